-- What the calculations need of each bearing is settled here once, so that a query has little left to plan.

-- One row per bearing: the rule and factors that the calculations use for it, and a note on each figure that its
-- maker does not print. e and y follow the load for deep groove and 15° ball bearings, and are NULL for them.
CREATE TABLE bearing_factor (
    manufacturer VARCHAR,      -- The maker.
    designation VARCHAR,       -- The product, as in `bearing`.
    element VARCHAR,           -- ball or roller; NULL where ISO 281 gives no life, as for a plain bearing.
    is_thrust BOOLEAN,         -- True when the ratings are axial.
    rule VARCHAR,              -- The row of `load_rule` that applies.
    e DOUBLE,                  -- Ratio Fa/Fr at which the factors change.
    x1 DOUBLE,                 -- Radial factor up to e.
    y1 DOUBLE,                 -- Axial factor up to e.
    x2 DOUBLE,                 -- Radial factor beyond e.
    y2 DOUBLE,                 -- Axial factor beyond e.
    x0 DOUBLE,                 -- Static radial factor.
    y0 DOUBLE,                 -- Static axial factor.
    f0 DOUBLE,                 -- Calculation factor f0, where the rule needs it.
    rib_rule VARCHAR,          -- For a cylindrical roller bearing that takes thrust, KRW's row of `load_rule`.
    rib_limit_kn DOUBLE,       -- For the same, the thrust that its ribs and its rating allow.
    c_kn DOUBLE,               -- Dynamic rating as printed; of a track roller, that as a wheel.
    iso_c_kn DOUBLE,           -- The same on the ISO 281 basis; NULL if the basis is unknown.
    c0_kn DOUBLE,              -- Static rating; of a track roller, that as a wheel.
    cu_kn DOUBLE,              -- Fatigue load limit.
    minimum_load_kind VARCHAR, -- The case of `minimum_load_of_c` in `factor_range` that fits best.
    thrust_note VARCHAR,       -- What had to be borrowed or assumed to count an axial load.
    cu_note VARCHAR,           -- Set when the fatigue load limit is an estimate.
    source_note VARCHAR        -- What is doubted, missing or unknown about the ratings.
);

INSERT INTO bearing_factor
WITH typed AS (
    SELECT *,
        (bore_mm + outside_diameter_mm) / 2 AS dm_mm,
        coalesce(construction, '') AS build,
        coalesce(base_number, designation) AS number,
        CASE
            WHEN bearing_type IN ('plain', 'linear_ball', 'slewing') THEN NULL
            WHEN bearing_type LIKE '%ball' THEN 'ball'
            WHEN bearing_type = 'track_roller' AND construction LIKE '%ball%' THEN 'ball'
            ELSE 'roller'
        END AS element,
        bearing_type LIKE '%thrust%' OR bearing_type = 'screw_down' AS is_thrust,
        -- Rows that face each other share the thrust. Those of a tandem set act as one row.
        coalesce(arrangement, '') NOT IN ('DT', 'TT', 'QT') AND coalesce(
            row_count > 1 OR arrangement IS NOT NULL OR y2 IS NOT NULL
            OR regexp_matches(construction, 'matched_pair|double_cup|double_cone'), false) AS opposed,
        coalesce(second_rating_kind = 'track_roller' AND second_dynamic_rating_kn IS NOT NULL, false) AS as_wheel
    FROM bearing
), angled AS (
    SELECT *,
        -- A printed e tells the contact angle, and so does the series of a two-row bearing.
        coalesce(contact_angle_deg, CASE
            WHEN e >= 1.3 THEN 45 WHEN e >= 1.1 THEN 40 WHEN e >= 0.84 THEN 32 WHEN e >= 0.75 THEN 30
            WHEN e >= 0.6 THEN 25 WHEN e > 0 THEN 15
            WHEN regexp_matches(designation, '^5[23]\d\d') THEN 24
            WHEN regexp_matches(number, '^3[23]\d\d$') THEN 32 END) AS angle,
        -- e Y is a constant of each rule, so any one of them gives the others.
        CASE WHEN bearing_type = 'self_aligning_ball' THEN 0.63 ELSE 0.675 END AS e_y1,
        CASE WHEN bearing_type = 'self_aligning_ball' THEN 0.975
            WHEN bearing_type = 'tapered_roller' AND NOT opposed THEN 0.6 ELSE 1.005 END AS e_y2,
        CASE WHEN bearing_type = 'tapered_roller' AND NOT opposed THEN 0.33 ELSE 0.66 END AS e_y0,
        CASE WHEN opposed OR bearing_type IN ('spherical_roller', 'self_aligning_ball') THEN y2 ELSE y END AS own_y2
    FROM typed
), ruled AS (
    SELECT *,
        CASE
            WHEN element IS NULL THEN NULL
            WHEN build LIKE '%filling_slot%' AND bearing_type = 'deep_groove_ball' THEN 'filling_slot'
            WHEN bearing_type IN ('deep_groove_ball', 'insert_ball') THEN 'deep_groove'
            WHEN bearing_type = 'self_aligning_ball' THEN 'self_aligning'
            WHEN bearing_type = 'four_point_ball' AND regexp_matches(designation, '^Q ?\d') THEN 'four_point_q'
            WHEN bearing_type = 'four_point_ball' THEN 'four_point'
            -- An angle between the tabulated ones takes the next smaller, whose axial factor is the higher.
            WHEN bearing_type = 'angular_contact_ball' AND opposed THEN 'angular_' || CASE
                WHEN angle >= 45 THEN 45 WHEN angle >= 40 THEN 40 WHEN angle >= 32 THEN 32 WHEN angle >= 30 THEN 30
                WHEN angle >= 25 OR angle IS NULL THEN 25 WHEN angle >= 24 THEN 24 ELSE 15 END || '_pair'
            WHEN bearing_type = 'angular_contact_ball' THEN 'angular_' || CASE
                WHEN angle >= 40 THEN 40 WHEN angle >= 30 THEN 30 WHEN angle >= 25 OR angle IS NULL THEN 25 ELSE 15 END
            WHEN bearing_type = 'tapered_roller' THEN CASE WHEN opposed THEN 'tapered_pair' ELSE 'tapered' END
            WHEN bearing_type = 'spherical_roller' THEN
                CASE WHEN row_count = 1 OR regexp_matches(number, '^20[234]\d\d$') THEN 'barrel' ELSE 'spherical' END
            WHEN bearing_type = 'spherical_roller_thrust' THEN 'spherical_thrust'
            WHEN is_thrust THEN 'axial_only'
            ELSE 'radial_only'
        END AS rule,
        coalesce(e, e_y2 / nullif(own_y2, 0), e_y1 / nullif(y1, 0),
            CASE WHEN bearing_type = 'tapered_roller' THEN 0.6 / nullif(y, 0) END) AS own_e,
        bearing_type = 'cylindrical_roller' AND regexp_matches(
            coalesce(ring_design, regexp_extract(number, '^[A-Z]*')), '^(NJ[GP]?|WJP?|NUP|NUJ|NH|NP|NC?F|NC|NNC?F|NNC)$'
        ) AS has_ribs,
        regexp_extract(number, '^(618|619|160|6[0234])(\d|\d\d|/\d+)$', 1) AS groove_series
    FROM angled
), lender AS (
    -- Of several lenders, the one with the lowest e or f0 gives the highest equivalent load.
    SELECT rule, grouping(number) = 0 AS by_number, number, bore_mm, outside_diameter_mm, width_mm,
        min({'e': own_e, 'name': manufacturer || ' ' || designation}) FILTER (own_e > 0) AS lends_e,
        min({'f0': f0, 'name': manufacturer || ' ' || designation}) FILTER (f0 > 0) AS lends_f0
    FROM ruled WHERE NOT coalesce(suspect, false) AND (own_e > 0 OR f0 > 0)
    GROUP BY GROUPING SETS
        ((rule, number, bore_mm, outside_diameter_mm), (rule, bore_mm, outside_diameter_mm, width_mm))
), doubt AS (
    SELECT manufacturer, designation, replace(rtrim(min(message), '.'), ';', ',') AS message
    FROM finding WHERE severity = 'suspect' GROUP BY ALL
), borrowed AS (
    SELECT b.*, doubt.message AS doubt,
        b.rule IN ('self_aligning', 'tapered', 'tapered_pair', 'spherical') AS by_row,
        b.rule IN ('deep_groove', 'angular_15', 'angular_15_pair') AS by_load,
        b.rule LIKE 'angular%' AND b.rule NOT LIKE 'angular_15%' AND b.e > 0 AND b.own_y2 > 0 AS prints_angular,
        coalesce(twin.lends_e, alike.lends_e) AS lent_e,
        coalesce(twin.lends_f0, alike.lends_f0) AS lent_f0,
        _curve('f0_by_dm', groove_series, dm_mm) AS series_f0,
        coalesce(nullif(b.own_e, 0), (twin.lends_e).e, (alike.lends_e).e) AS row_e
    FROM ruled AS b
    LEFT JOIN (SELECT * EXCLUDE (width_mm) FROM lender WHERE by_number) AS twin
        USING (rule, number, bore_mm, outside_diameter_mm)
    LEFT JOIN (FROM lender WHERE NOT by_number) AS alike USING (rule, bore_mm, outside_diameter_mm, width_mm)
    LEFT JOIN doubt USING (manufacturer, designation)
)
SELECT manufacturer, designation, element, is_thrust, rule,
    CASE WHEN by_row THEN row_e WHEN prints_angular THEN b.e ELSE r.e END,
    r.x1,
    CASE WHEN by_row THEN coalesce(r.y1, b.y1, e_y1 / row_e)
        WHEN prints_angular AND opposed THEN coalesce(b.y1, r.y1) ELSE r.y1 END,
    r.x2,
    CASE WHEN by_row THEN coalesce(own_y2, e_y2 / row_e) WHEN prints_angular THEN own_y2 ELSE r.y2 END,
    r.x0,
    CASE WHEN by_row THEN coalesce(b.y0, e_y0 / row_e) WHEN prints_angular THEN coalesce(b.y0, r.y0) ELSE r.y0 END,
    -- The table by series is KRW's, and so comes before another maker's bearing for KRW alone.
    CASE WHEN by_load
        THEN coalesce(f0, CASE WHEN manufacturer = 'KRW' THEN series_f0 END, lent_f0.f0, series_f0, 12) END,
    CASE WHEN has_ribs THEN CASE
        WHEN regexp_matches(number, '^[A-Z]+ ?50(\d\d|/)') THEN 'cylindrical_50v'
        WHEN regexp_matches(number, '^[A-Z]+ ?30(\d\d|/)') THEN 'cylindrical_30v'
        WHEN regexp_matches(number, '^[A-Z]+ ?2[239](\d\d|/)') THEN 'cylindrical_wide'
        ELSE 'cylindrical_narrow' END END,
    CASE WHEN has_ribs THEN least(0.1 * coalesce(iso_dynamic_rating_kn, dynamic_rating_kn), rib_thrust_limit(
        dm_mm, width_mm, build := CASE WHEN row_count > 1 THEN 'multi_row'
            WHEN build LIKE '%full_complement%' THEN 'full_complement' ELSE 'caged' END)) END,
    CASE WHEN as_wheel THEN second_dynamic_rating_kn ELSE dynamic_rating_kn END,
    iso_dynamic_rating_kn * CASE WHEN as_wheel THEN second_dynamic_rating_kn / dynamic_rating_kn ELSE 1 END,
    CASE WHEN as_wheel THEN coalesce(second_static_rating_kn, static_rating_kn) ELSE static_rating_kn END,
    coalesce(fatigue_limit_kn, static_rating_kn * CASE
        WHEN element = 'roller' THEN pow(least(1, 100 / dm_mm), 0.3) / 8.2
        WHEN bearing_type = 'self_aligning_ball' THEN sqrt(least(1, 100 / dm_mm)) / 35.5
        WHEN element = 'ball' THEN sqrt(least(1, 100 / dm_mm)) / 22 END),
    CASE
        WHEN bearing_type = 'needle_roller' AND build LIKE '%full_complement%' THEN 'full_complement_needle'
        WHEN bearing_type = 'cylindrical_roller' AND row_count = 2 THEN 'two_row_cylindrical'
        ELSE bearing_type
    END,
    nullif(concat_ws('; ',
        CASE WHEN by_load AND f0 IS NULL THEN CASE
            WHEN series_f0 IS NOT NULL AND (manufacturer = 'KRW' OR lent_f0 IS NULL)
                THEN concat('f0 = ', round(series_f0, 1), ' is borrowed from KRW''s table by series')
            WHEN lent_f0 IS NOT NULL THEN concat('f0 = ', lent_f0.f0, ' is borrowed from ', lent_f0.name)
            ELSE 'f0 = 12 is assumed, as none is printed' END END,
        CASE WHEN by_row THEN CASE
            WHEN row_e IS NULL THEN 'no e or Y is printed or can be borrowed, so an axial load cannot be counted'
            WHEN nullif(own_e, 0) IS NULL
                THEN concat('e = ', round(row_e, 2), ' and with it Y are borrowed from ', lent_e.name)
            WHEN abs(b.e * own_y2 / e_y2 - 1) > 0.15 OR abs(b.e * b.y1 / e_y1 - 1) > 0.15
                THEN 'suspect source figures: the printed e and Y do not fit each other'
            WHEN b.e IS NULL OR own_y2 IS NULL OR b.y0 IS NULL OR (r.y1 IS NULL AND b.y1 IS NULL)
                THEN 'some of e, Y and Y0 are not printed and are derived from the others' END END,
        CASE WHEN opposed AND arrangement NOT IN ('DB', 'DF')
            THEN concat('the factors of a pair are assumed for the set ', arrangement) END,
        CASE WHEN rule LIKE 'angular%' AND NOT coalesce(prints_angular, false) THEN CASE
            WHEN angle IS NULL THEN 'a contact angle of 25° is assumed, as none is known'
            WHEN contact_angle_deg IS NULL
                THEN concat('a contact angle of ', angle, '° is assumed from e or the series')
            WHEN angle <> rule[9:10]::INTEGER
                THEN concat('the factors for ', rule[9:10], '° are assumed for a contact angle of ', angle, '°') END END
    ), ''),
    CASE WHEN fatigue_limit_kn IS NULL THEN 'the fatigue load limit is not printed and is assumed from C0' END,
    nullif(concat_ws('; ',
        CASE WHEN suspect THEN concat('suspect source figures: ', coalesce(doubt, 'see the table finding')) END,
        CASE WHEN dynamic_rating_kn IS NULL AND NOT as_wheel THEN 'no dynamic rating is printed, so there is no life'
            WHEN iso_dynamic_rating_kn IS NULL
                THEN 'the rating basis is unknown, so the life may not compare with ISO 281' END,
        CASE WHEN static_rating_kn IS NULL THEN 'no static rating is printed, so the static safety is unchecked' END
    ), '')
FROM borrowed AS b LEFT JOIN load_rule AS r USING (rule)
ORDER BY manufacturer, designation;
