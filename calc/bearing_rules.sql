-- The stages from what is printed of a bearing to its rule and factors. Each takes a relation and adds columns to it.
-- They run over all bearings at a refresh, and over the caller's own figures in `rated_life`.

-- Needs type, bore, outside, product, number, build, own_rows, own_set, ribs, printed_angle, printed_e, printed_y,
-- printed_y1 and printed_y2.
CREATE MACRO _ruled(described) AS TABLE
    WITH typed AS (
        SELECT *,
            _dm(bore, outside) AS dm,
            CASE
                WHEN type IN ('plain', 'linear_ball', 'slewing') THEN NULL
                WHEN type LIKE '%ball' OR type = 'track_roller' AND build LIKE '%ball%' THEN 'ball'
                ELSE 'roller'
            END AS element,
            type LIKE '%thrust%' OR type = 'screw_down' AS is_thrust,
            -- Rows that face each other share the thrust. Those of a tandem set act as one row.
            coalesce(own_set, '') NOT IN ('DT', 'TT', 'QT') AND coalesce(
                own_rows > 1 OR own_set IS NOT NULL OR printed_y2 IS NOT NULL
                OR regexp_matches(build, 'matched_pair|double_cup|double_cone'), false) AS opposed
        FROM described
    ), angled AS (
        SELECT *,
            -- A printed e tells the contact angle, and so does the series of a two-row bearing.
            coalesce(printed_angle, CASE
                WHEN printed_e >= 1.3 THEN 45 WHEN printed_e >= 1.1 THEN 40 WHEN printed_e >= 0.84 THEN 32
                WHEN printed_e >= 0.75 THEN 30 WHEN printed_e >= 0.6 THEN 25 WHEN printed_e > 0 THEN 15
                WHEN regexp_matches(product, '^5[23]\d\d') THEN 24
                WHEN regexp_matches(number, '^3[23]\d\d$') THEN 32 END) AS angle,
            -- e Y is a constant of each rule, so any one of them gives the others.
            CASE WHEN type = 'self_aligning_ball' THEN 0.63 ELSE _two_row_e_y1() END AS e_y1,
            CASE WHEN type = 'self_aligning_ball' THEN 0.975
                WHEN type = 'tapered_roller' AND NOT opposed THEN 0.6 ELSE _two_row_e_y2() END AS e_y2,
            CASE WHEN type = 'tapered_roller' AND NOT opposed THEN 0.33 ELSE _two_row_e_y0() END AS e_y0,
            CASE WHEN opposed OR type IN ('spherical_roller', 'self_aligning_ball') THEN printed_y2 ELSE printed_y END
                AS own_y2
        FROM typed
    )
    SELECT *,
        CASE
            WHEN element IS NULL THEN NULL
            WHEN build LIKE '%filling_slot%' AND type = 'deep_groove_ball' THEN 'filling_slot'
            WHEN type IN ('deep_groove_ball', 'insert_ball') THEN 'deep_groove'
            WHEN type = 'self_aligning_ball' THEN 'self_aligning'
            WHEN type = 'four_point_ball' AND regexp_matches(product, '^Q ?\d') THEN 'four_point_q'
            WHEN type = 'four_point_ball' THEN 'four_point'
            -- An angle between the tabulated ones takes the next smaller, whose axial factor is the higher.
            WHEN type = 'angular_contact_ball' AND opposed THEN 'angular_' || CASE
                WHEN angle >= 45 THEN 45 WHEN angle >= 40 THEN 40 WHEN angle >= 32 THEN 32 WHEN angle >= 30 THEN 30
                WHEN angle >= 25 OR angle IS NULL THEN 25 WHEN angle >= 24 THEN 24 ELSE 15 END || '_pair'
            WHEN type = 'angular_contact_ball' THEN 'angular_' || CASE
                WHEN angle >= 40 THEN 40 WHEN angle >= 30 THEN 30 WHEN angle >= 25 OR angle IS NULL THEN 25 ELSE 15 END
            WHEN type = 'tapered_roller' THEN CASE WHEN opposed THEN 'tapered_pair' ELSE 'tapered' END
            WHEN type = 'spherical_roller' THEN
                CASE WHEN own_rows = 1 OR regexp_matches(number, '^20[234]\d\d$') THEN 'barrel' ELSE 'spherical' END
            WHEN type = 'spherical_roller_thrust' THEN 'spherical_thrust'
            WHEN is_thrust THEN 'axial_only'
            ELSE 'radial_only'
        END AS rule,
        coalesce(printed_e, e_y2 / nullif(own_y2, 0), e_y1 / nullif(printed_y1, 0),
            CASE WHEN type = 'tapered_roller' THEN 0.6 / nullif(printed_y, 0) END) AS own_e,
        type = 'cylindrical_roller' AND regexp_matches(
            coalesce(ribs, regexp_extract(number, '^[A-Z]*')), '^(NJ[GP]?|WJP?|NUP|NUJ|NH|NP|NC?F|NC|NNC?F|NNC)$'
        ) AS has_ribs
    FROM angled;

CREATE MACRO _two_row_e_y1() AS 0.675;

CREATE MACRO _two_row_e_y2() AS 1.005;

CREATE MACRO _two_row_e_y0() AS 0.66;

-- Needs, beside the columns of _ruled(): manufacturer, ring_width, printed_y0, printed_f0, printed_c, printed_iso_c,
-- printed_c0, series_f0, and the structs lent_e and lent_f0 of what another bearing lends.
CREATE MACRO _with_factors(ruled) AS TABLE
    WITH sourced AS (
        SELECT *,
            rule IN ('self_aligning', 'tapered', 'tapered_pair', 'spherical') AS by_row,
            rule IN ('deep_groove', 'angular_15', 'angular_15_pair') AS by_load,
            rule LIKE 'angular%' AND rule NOT LIKE 'angular_15%' AND printed_e > 0 AND own_y2 > 0 AS prints_angular,
            coalesce(nullif(own_e, 0), (lent_e).factor) AS row_e,
            CASE WHEN regexp_matches(rule, '^(tapered|angular_\d+)$') THEN rule || '_pair' END AS pair_rule,
            CASE WHEN has_ribs THEN CASE
                WHEN regexp_matches(number, '^[A-Z]+ ?50(\d\d|/)') THEN 'cylindrical_50v'
                WHEN regexp_matches(number, '^[A-Z]+ ?30(\d\d|/)') THEN 'cylindrical_30v'
                WHEN regexp_matches(number, '^[A-Z]+ ?2[239](\d\d|/)') THEN 'cylindrical_wide'
                ELSE 'cylindrical_narrow' END END AS rib_rule
        FROM ruled
    )
    SELECT b.*,
        CASE WHEN by_row THEN row_e WHEN prints_angular THEN printed_e ELSE r.e END AS rule_e,
        r.x1 AS x1,
        CASE WHEN by_row THEN coalesce(r.y1, printed_y1, e_y1 / row_e)
            WHEN prints_angular AND opposed THEN coalesce(printed_y1, r.y1) ELSE r.y1 END AS rule_y1,
        r.x2 AS x2,
        CASE WHEN by_row THEN coalesce(own_y2, e_y2 / row_e) WHEN prints_angular THEN own_y2 ELSE r.y2 END AS y2,
        r.x0 AS x0,
        CASE WHEN by_row THEN coalesce(printed_y0, e_y0 / row_e)
            WHEN prints_angular THEN coalesce(printed_y0, r.y0) ELSE r.y0 END AS rule_y0,
        -- The table by series is KRW's, and so comes before another maker's bearing for KRW alone.
        CASE WHEN by_load THEN coalesce(
            printed_f0, CASE WHEN manufacturer = 'KRW' THEN series_f0 END, (lent_f0).factor, series_f0, 12) END
            AS groove_f0,
        CASE WHEN has_ribs THEN [rib.e, rib.x2, rib.y2] END AS rib_factors,
        CASE WHEN has_ribs THEN least(0.1 * coalesce(printed_iso_c, printed_c), rib_thrust_limit(
            dm, ring_width, build := CASE WHEN own_rows > 1 THEN 'multi_row'
                WHEN build LIKE '%full_complement%' THEN 'full_complement' ELSE 'caged' END)) END AS rib_limit,
        CASE WHEN b.rule = 'tapered'
            THEN [_two_row_e_y1() / row_e, pair.x2, _two_row_e_y2() / row_e, pair.x0, _two_row_e_y0() / row_e]
            WHEN pair_rule IS NOT NULL THEN [pair.y1, pair.x2, pair.y2, pair.x0, pair.y0] END AS pair_factors,
        _fatigue_share(type, element, dm) AS cu_share,
        CASE
            WHEN type = 'needle_roller' AND build LIKE '%full_complement%' THEN 'full_complement_needle'
            WHEN type = 'cylindrical_roller' AND own_rows = 2 THEN 'two_row_cylindrical'
            ELSE type
        END AS minimum_load_kind,
        [type, element,
            CASE WHEN is_thrust THEN 'thrust' ELSE 'radial' END,
            CASE WHEN has_ribs THEN 'ribs' END,
            CASE WHEN opposed OR b.rule = 'spherical' THEN 'two_rows' END,
            CASE WHEN pair_rule IS NOT NULL THEN 'one_way' END,
            CASE WHEN by_row AND row_e IS NULL THEN 'no_axial_factor' END,
            CASE WHEN b.rule IN ('filling_slot', 'four_point', 'four_point_q', 'radial_only', 'axial_only')
                THEN b.rule END,
            -- Diameter series 8, 9 and 0. In ISO 15, D - d is 0.84 d^0.9 for series 0 and 1.12 d^0.9 for series 1.
            CASE WHEN type = 'deep_groove_ball' AND (outside - bore < pow(bore, 0.9)
                OR regexp_matches(number, '^((6[123][89]|160|630)(\d\d|/[\d.]+)|6[089](\d\d?|/[\d.]+))$'))
                THEN 'light_series' END
        ] AS rule_traits,
        nullif(concat_ws('; ',
            CASE WHEN by_load AND printed_f0 IS NULL THEN CASE
                WHEN series_f0 IS NOT NULL AND (manufacturer = 'KRW' OR lent_f0 IS NULL)
                    THEN concat('f0 = ', round(series_f0, 1), ' is borrowed from KRW''s table by series')
                WHEN lent_f0 IS NOT NULL THEN concat('f0 = ', (lent_f0).factor, ' is borrowed from ', (lent_f0).name)
                ELSE 'f0 = 12 is assumed, as none is known' END END,
            CASE WHEN by_load AND printed_c0 IS NULL THEN 'the highest axial factor is assumed' END,
            CASE WHEN by_row THEN CASE
                WHEN row_e IS NULL THEN 'no e or Y is known or can be borrowed, so an axial load cannot be counted'
                WHEN nullif(own_e, 0) IS NULL
                    THEN concat('e = ', round(row_e, 2), ' and with it Y are borrowed from ', (lent_e).name)
                -- Rounding to two figures explains a few per cent.
                WHEN abs(printed_e * own_y2 / e_y2 - 1) > 0.15 OR abs(printed_e * printed_y1 / e_y1 - 1) > 0.15
                    THEN 'suspect source figures: the printed e and Y do not fit each other'
                WHEN printed_e IS NULL OR own_y2 IS NULL OR printed_y0 IS NULL OR (r.y1 IS NULL AND printed_y1 IS NULL)
                    THEN 'some of e, Y and Y0 are not given and are derived from the others' END END,
            CASE WHEN opposed AND own_set NOT IN ('DB', 'DF')
                THEN concat('the factors of a pair are assumed for the set ', own_set) END,
            CASE WHEN b.rule LIKE 'angular%' AND NOT coalesce(prints_angular, false) THEN CASE
                WHEN angle IS NULL THEN 'a contact angle of 25° is assumed, as none is known'
                WHEN printed_angle IS NULL
                    THEN concat('a contact angle of ', angle::INTEGER, '° is assumed from e or the series')
                WHEN angle <> b.rule[9:10]::INTEGER THEN concat(
                    'the factors for ', b.rule[9:10], '° are assumed for a contact angle of ', angle, '°') END END
        ), '') AS thrust_note
    FROM sourced AS b
    LEFT JOIN load_rule AS r ON r.rule = b.rule
    LEFT JOIN load_rule AS rib ON rib.rule = b.rib_rule
    LEFT JOIN load_rule AS pair ON pair.rule = b.pair_rule;

-- Cu/C0 by the simplified method of ISO 281:2007, annex B.
CREATE MACRO _fatigue_share(type, element, dm) AS CASE
    WHEN element = 'roller' THEN pow(least(1, 100 / dm), 0.3) / 8.2
    WHEN type = 'self_aligning_ball' THEN sqrt(least(1, 100 / dm)) / 35.5
    WHEN element = 'ball' THEN sqrt(least(1, 100 / dm)) / 22 END;
