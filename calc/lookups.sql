-- Look-ups in the standard tables, by way of `lookup_limit`.

CREATE MACRO _origin() AS concat(manufacturer, ', ', source_file, CASE
    WHEN source_page IS NOT NULL AND source_file ILIKE '%.pdf' THEN concat(' page ', source_page)
    ELSE concat(':', source_line) END);

-- A table and its consensus as rows of `lookup_limit`.
CREATE MACRO _offered(own, consensus, key, low_value, high_value) AS TABLE
    SELECT manufacturer, key, over_mm, up_to_mm, low_value, high_value, coalesce(suspect, false), _origin(), source_line
    FROM own WHERE coalesce(low_value, high_value) IS NOT NULL
    UNION ALL
    SELECT NULL, key, over_mm, up_to_mm, low_value, high_value, makers_agreeing * 2 <= makers_printing,
        concat('consensus of ', makers_agreeing, ' of ', makers_printing, ' makers'), NULL
    FROM consensus WHERE coalesce(low_value, high_value) IS NOT NULL;

CREATE MACRO _tolerance_key(family, variant, class, symbol) AS concat_ws(' ', family, variant, class, symbol);

CREATE MACRO _clearance_key(type, variant, form, direction, clearance) AS
    concat_ws(' ', type, variant, form, direction, clearance);

CREATE MACRO _in_range(size) AS coalesce(over_mm, 0) < size AND size <= coalesce(up_to_mm, size);

-- Adds the struct `result` to each row of `asked`, whose rows `per` tells apart. The maker's own row is taken
-- unless it is suspect, then the consensus, and a suspect row only when there is nothing else. `note` says which.
CREATE MACRO _look_up(asked, own_maker, key, size, what, per, result) AS TABLE
    SELECT asked_row.*, {
        'low': low_um, 'high': high_um, 'over_mm': over_mm, 'up_to_mm': up_to_mm, 'origin': origin,
        'note': CASE
            WHEN NOT complete OR key IS NULL THEN NULL
            WHEN origin IS NULL THEN concat('the tables give no agreed figure for ', what, ' at ' || size || ' mm')
            WHEN doubted AND printed_by IS NOT NULL THEN concat('the figure for ', what, ' is suspect')
            WHEN doubted THEN concat('the makers disagree on ', what)
            WHEN printed_by IS NULL AND count(printed_by) OVER (PARTITION BY per) > 0
                THEN concat(own_maker, '''s figure for ', what, ' is suspect, so the consensus is used')
            WHEN printed_by IS NULL AND own_maker IS NOT NULL
                THEN concat(own_maker, ' prints no table of ', what, ' for this size, so the consensus is used') END
    } AS result
    FROM asked AS asked_row
    LEFT JOIN lookup_limit
        ON topic = key AND complete AND _in_range(size) AND (printed_by IS NULL OR printed_by = own_maker)
    QUALIFY row_number() OVER (PARTITION BY per ORDER BY doubted, printed_by IS NULL, printed_at, low_um, high_um) = 1;

-- DuckDB drops a branch that it can prove empty, and the guards in it. This branch is always empty too, but not
-- provably, so a bad argument is an error and never just an empty answer.
CREATE MACRO _no_rows(checked) AS TABLE
    SELECT NULL::VARCHAR AS manufacturer FROM checked HAVING count(*) + random() < 0;

-- Refuses a value that no maker's table holds at any size.
CREATE MACRO _known(asked, relation, name, value, what) AS TABLE
    SELECT asked_row.*
    FROM asked AS asked_row LEFT JOIN (SELECT DISTINCT name AS known_value FROM relation AS t) ON known_value = value
    WHERE CASE WHEN complete AND value IS NOT NULL AND known_value IS NULL
        THEN _refuse(concat('unknown ', what, ' ', value, '; no maker prints it')) ELSE true END;

-- Adds asked_maker: an optional in_maker as the warehouse spells it.
CREATE MACRO _known_maker(asked) AS TABLE
    SELECT asked_row.*, known.manufacturer AS asked_maker
    FROM asked AS asked_row
    LEFT JOIN (SELECT manufacturer FROM coverage UNION SELECT manufacturer FROM bearing) AS known
        ON lower(known.manufacturer) = lower(trim(in_maker))
    WHERE CASE WHEN complete AND in_maker IS NOT NULL AND known.manufacturer IS NULL
        THEN _refuse(concat('no maker ', in_maker, '; the table bearing lists them')) ELSE true END;

-- A zone's case tells its seat. Js7 is an old spelling of JS7.
CREATE MACRO _zone(typed) AS replace(replace(typed, ' ', ''), 'Js', 'JS');

-- The named bearing, with what decides its tables.
CREATE MACRO _seated_bearing(asked) AS TABLE
    WITH described AS (
        SELECT named.*, b.bearing_type AS type, b.bore_mm AS bore, b.outside_diameter_mm AS outside,
            coalesce(b.bore_form, 'cylindrical') AS form, b.bore_taper AS own_taper,
            b.dynamic_rating_kn AS c_kn, b.iso_dynamic_rating_kn AS iso_c_kn, coalesce(b.construction, '') AS build,
            coalesce(b.row_count, 1) AS own_rows, b.arrangement, b.contact_angle_deg AS angle, f.rule,
            coalesce(b.number_system = 'inch' OR b.construction LIKE '%inch%', false) AS is_inch,
            coalesce(typed_clearance, b.clearance_group) AS own_clearance,
            coalesce(typed_class, b.tolerance_class) AS own_class,
            nullif(concat_ws('; ', CASE WHEN b.suspect THEN 'the bearing has suspect source figures' END,
                spelling_note), '') AS bearing_note
        FROM _named_bearing(asked) AS named
        LEFT JOIN bearing AS b ON b.manufacturer = named.manufacturer AND b.designation = named.product
        LEFT JOIN bearing_factor AS f ON f.manufacturer = named.manufacturer AND f.designation = named.product
    ), varied AS (
        SELECT *, CASE
            WHEN type = 'tapered_roller' AND regexp_matches(product, '^J[A-Z]*\d') THEN 'J series'
            WHEN type = 'cylindrical_roller' AND is_inch THEN 'inch'
            WHEN type = 'spherical_roller_thrust' THEN 'spherical roller'
            WHEN type = 'angular_contact_thrust_ball' AND build LIKE '%double_direction%'
                THEN 'double-direction angular contact' END AS tolerance_variant
        FROM described
    )
    SELECT *, CASE
            WHEN type IN ('plain', 'linear_ball', 'slewing', 'track_roller', 'screw_down', 'backing') THEN NULL
            WHEN type = 'insert_ball' THEN 'insert'
            WHEN type = 'tapered_roller' AND is_inch AND tolerance_variant IS NULL THEN 'tapered_inch'
            WHEN type = 'tapered_roller' THEN 'tapered_metric'
            WHEN tolerance_variant IS NULL AND (is_inch OR build LIKE '%thin_section%'
                OR type IN ('angular_contact_thrust_ball', 'needle_roller_thrust')) THEN NULL
            WHEN type LIKE '%thrust%' THEN 'thrust'
            ELSE 'radial'
        END AS own_family
    FROM varied;

-- The tables of insert bearings and of inch cylindrical roller bearings know no classes.
CREATE MACRO _class() AS coalesce(upper(in_tolerance_class), own_class, CASE
    WHEN own_family = 'insert' OR tolerance_variant = 'inch' THEN NULL
    WHEN own_family = 'tapered_inch' THEN '4'
    WHEN tolerance_variant = 'J series' THEN 'PK'
    ELSE 'P0' END);

-- Why the tables say nothing about the ring on a seat, or NULL when they do.
CREATE MACRO _ring_fault(on_shaft) AS CASE
    WHEN regexp_matches(build, 'cage_assembly|drawn_cup') THEN 'this bearing has no ring that the tables cover'
    WHEN own_family IS NULL THEN concat('the tolerance tables do not cover this ', type, ' bearing')
    WHEN on_shaft AND build LIKE '%no_inner_ring%' THEN 'this bearing has no inner ring'
    WHEN on_shaft AND form = 'tapered' THEN 'a tapered bore gets its fit by drive-up, not from the zone' END;

-- The seat zones that the maker recommends for a load case; the other makers' when it recommends none. The level
-- of load follows from p_kn by the limits on P/C that the table prints, or else by URB's. With neither p_kn nor
-- load_level, all levels show.
-- Formula: the rows of `fit_recommendation` that cover the bearing's type and size
-- Returns: rows of manufacturer, designation, seat, zone, ring_load, load_level, load_case, recommended_by, source
-- and warnings
-- Source: `fit_recommendation`; levels koyo.txt:3110, fv.txt:2047
-- Example: min(zone) FROM recommended_zones('Koyo', '6308', 'shaft', 'rotating', p_kn := 3.5) = k5
CREATE MACRO recommended_zones(
    maker, designation, seat, ring_load, p_kn := NULL, load_level := NULL, variant := NULL
) AS TABLE
    WITH seated AS (
        SELECT *, CASE WHEN in_seat = 'shaft' THEN bore ELSE outside END AS seat_size,
            CASE WHEN type = 'tapered_roller' THEN type WHEN type LIKE '%ball' THEN 'ball' ELSE 'roller' END AS family,
            coalesce(in_variant, CASE WHEN form = 'tapered' AND in_seat = 'shaft' THEN 'sleeve'
                WHEN tolerance_variant = 'J series' THEN 'J series' END) AS use
        FROM _seated_bearing(_known(_arguments(), fit_recommendation, t.variant, in_variant, 'variant'))
    ), offered AS (
        SELECT seated.*, r.zone, r.load_case, r.load_level AS level, r.manufacturer AS recommended_by, r.origin,
            coalesce(r.suspect, false) AS doubted, r.manufacturer = seated.manufacturer AS is_own,
            CASE WHEN r.manufacturer = 'FV' OR r.manufacturer = 'Koyo' AND seated.manufacturer = 'Koyo'
                THEN lower(r.manufacturer) ELSE 'urb' END AS levels,
            in_p_kn / CASE WHEN r.manufacturer = seated.manufacturer THEN c_kn ELSE coalesce(iso_c_kn, c_kn) END
                AS share,
            try_cast(regexp_extract(r.load_case, 'P/C (?:above|from) ([\d.]+)', 1) AS DOUBLE) AS above_share,
            try_cast(regexp_extract(r.load_case, 'P/C (?:below|up to|from \S+ to) ([\d.]+)', 1) AS DOUBLE) AS top_share
        FROM seated JOIN (SELECT *, _origin() AS origin FROM fit_recommendation) AS r
            ON r.seat = in_seat AND r.variant IS NOT DISTINCT FROM use AND coalesce(r.ring_load = in_ring_load, true)
            AND _in_range(seat_size) AND complete
            AND coalesce(list_contains(string_split(replace(r.bearing_types, ' ', ''), ','), type),
                own_family IN ('radial', 'tapered_metric'))
        -- The zones are for metric rings; inch bearings have tolerances of the other sign.
        WHERE _ring_fault(in_seat = 'shaft' AND form <> 'tapered') IS NULL AND own_family <> 'tapered_inch'
    ), levelled AS (
        SELECT *, coalesce(in_load_level, CASE
            WHEN share <= _low('normal_load_of_c', levels, family) THEN 'light'
            WHEN share <= _high('normal_load_of_c', levels, family) THEN 'normal'
            WHEN share IS NOT NULL THEN 'heavy' END) AS asked_level
        FROM offered
    ), matching AS (
        FROM levelled
        WHERE CASE WHEN in_load_level IS NULL AND share + coalesce(above_share, top_share) IS NOT NULL
            THEN share > coalesce(above_share, 0) AND share <= coalesce(top_share, share)
            ELSE coalesce(level = asked_level, true) END
        QUALIFY is_own OR NOT bool_or(is_own) OVER ()
    )
    SELECT manufacturer, product AS designation, in_seat AS seat, matching.zone, in_ring_load AS ring_load,
        string_agg(DISTINCT level, ', ' ORDER BY level) AS load_level, load_case, recommended_by, min(origin) AS source,
        concat_ws('; ',
            CASE WHEN NOT is_own THEN concat(manufacturer, ' names no zone for this case, so this is borrowed') END,
            CASE WHEN doubted THEN 'this recommendation is suspect' END, bearing_note) AS warnings
    FROM matching GROUP BY ALL
    UNION ALL BY NAME FROM _no_rows(seated)
    ORDER BY 8, 6, 4, 7;

-- The main tolerances of a listed bearing: mean bore and outside diameter, width, and the runout of both rings.
-- Formula: a look-up by the bore, or by the outside diameter for the outer ring
-- Returns: rows of manufacturer, designation, tolerance_class, symbol, size_mm, upper_um, lower_um, source and warnings
-- Source: the maker's rows of `tolerance`, else the consensus
-- Example: min(lower_um) FILTER (symbol = 'Dmp') FROM bearing_tolerance('Koyo', '6308') = -15
CREATE MACRO bearing_tolerance(maker, designation, tolerance_class := NULL) AS TABLE
    WITH listed AS (
        SELECT *, _class() AS class, unnest(CASE
            WHEN own_family = 'thrust' THEN ['dmp', 'Dmp']
            WHEN type = 'tapered_roller' AND own_rows = 1 THEN ['dmp', 'Dmp', 'Ts', 'Kia', 'Kea']
            WHEN type = 'tapered_roller' THEN ['dmp', 'Dmp', 'Kia', 'Kea']
            ELSE ['dmp', 'Dmp', 'Bs', 'Kia', 'Kea'] END) AS limited
        FROM _seated_bearing(_known_class(_arguments()))
    ), sized AS (
        SELECT *, _ring_fault(limited = 'dmp') AS ring_fault,
            -- The inch tables give both runouts by the outside diameter.
            CASE WHEN limited IN ('Dmp', 'Kea') OR limited = 'Kia' AND own_family = 'tapered_inch'
                THEN outside ELSE bore END AS ring_size
        FROM listed WHERE complete
    )
    SELECT manufacturer, product AS designation, class AS tolerance_class, limited AS symbol, ring_size AS size_mm,
        (found).high AS upper_um, (found).low AS lower_um, (found).origin AS source,
        concat_ws('; ', ring_fault, (found).note, bearing_note) AS warnings
    FROM _look_up(sized, manufacturer,
        CASE WHEN ring_fault IS NULL THEN _tolerance_key(own_family, tolerance_variant, class, limited) END,
        ring_size, concat(limited, ' in class ' || class), limited, found)
    ORDER BY list_position(['dmp', 'Dmp', 'Bs', 'Ts', 'Kia', 'Kea'], limited);

-- Internal clearance of a listed bearing before mounting. The group is the bearing's own, else CN. The clearance
-- is axial for four-point and angular contact ball bearings, else radial.
-- Formula: a look-up by type, form of bore and bore
-- Returns: one row of manufacturer, designation, clearance_group, direction, bore_mm, min_um, max_um, source and
-- warnings
-- Source: the maker's rows of `clearance`, else the consensus
-- Example: max_um FROM bearing_clearance('Koyo', '6308', clearance_group := 'C3') = 33
CREATE MACRO bearing_clearance(maker, designation, clearance_group := NULL, variant := NULL) AS TABLE
    WITH seated AS (
        SELECT *, coalesce(upper(in_clearance_group), own_clearance, 'CN') AS asked_group,
            CASE WHEN type IN ('four_point_ball', 'angular_contact_ball') THEN 'axial' ELSE 'radial' END AS way,
            coalesce(in_variant, CASE
                WHEN rule = 'barrel' THEN 'single-row'
                WHEN tolerance_variant = 'inch' THEN 'inch'
                WHEN type <> 'angular_contact_ball' THEN NULL
                WHEN arrangement IN ('DB', 'DF') THEN concat('matched pair ', angle::INTEGER, '°')
                WHEN own_rows = 2 AND angle = 45 THEN 'double-row 33D'
                WHEN own_rows = 2 THEN 'double-row' END) AS table_variant,
            CASE WHEN in_variant IS NULL AND (rule = 'tapered' OR rule LIKE 'angular___')
                    THEN 'the clearance of this bearing is set in mounting'
                WHEN type LIKE '%thrust%' THEN 'the clearance of a thrust bearing is set in mounting'
                WHEN regexp_matches(build, 'cage_assembly|drawn_cup|no_inner_ring')
                    THEN 'the clearance of this bearing depends on its seats'
                WHEN build LIKE '%thin_section%' THEN 'the clearance tables do not cover thin-section bearings'
            END AS fault
        FROM _seated_bearing(_known_group(_known(_arguments(), clearance, t.variant, in_variant, 'variant')))
    )
    SELECT manufacturer, product AS designation, CASE WHEN complete THEN asked_group END AS clearance_group,
        CASE WHEN complete THEN way END AS direction, bore AS bore_mm, (found).low AS min_um, (found).high AS max_um,
        (found).origin AS source,
        CASE WHEN complete THEN concat_ws('; ', fault, (found).note, bearing_note) END AS warnings
    FROM _look_up(seated, manufacturer,
        CASE WHEN fault IS NULL THEN _clearance_key(type, table_variant, form, way, asked_group) END,
        bore, concat('clearance ', asked_group), 1, found);
