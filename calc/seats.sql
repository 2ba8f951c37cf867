-- Interference of a listed bearing on a shaft (a zone in small letters) or in a housing (capitals). A negative
-- value is play. The tolerance class is the bearing's own, else the normal one.
-- Formula: `interference` of the zone's deviations and those of the ring's mean diameter
-- Returns: one row of manufacturer, designation, seat, zone, size_mm, tolerance_class, seat_upper_um, seat_lower_um,
-- ring_upper_um, ring_lower_um, min_interference_um, max_interference_um, probable_interference_um, source and warnings
-- Source: the maker's rows of `fit` and `tolerance`, else the consensus
-- Example: max_interference_um FROM seat_fit('URB', '6308', 'k5') = 25
CREATE MACRO seat_fit(maker, designation, zone, tolerance_class := NULL) AS TABLE
    WITH seated AS (
        SELECT *, _zone(in_zone) AS asked_zone, in_zone = lower(in_zone) AS on_shaft, _class() AS class,
            CASE WHEN in_zone = lower(in_zone) THEN bore ELSE outside END AS seat_size,
            _ring_fault(in_zone = lower(in_zone)) AS ring_fault
        FROM _seated_bearing(_known_class(_known(_arguments(), fit, t.zone, _zone(in_zone), 'zone')))
    ), fitted AS (
        SELECT *, CASE WHEN (of_seat).high >= (of_seat).low AND (of_ring).high >= (of_ring).low
            THEN interference(CASE WHEN on_shaft THEN 'shaft' ELSE 'housing' END,
                (of_seat).high, (of_seat).low, (of_ring).high, (of_ring).low) END AS spread
        FROM _look_up(
            _look_up(seated, manufacturer, asked_zone, seat_size, 'zone ' || asked_zone, 1, of_seat),
            manufacturer,
            CASE WHEN ring_fault IS NULL
                THEN _tolerance_key(
                    own_family, tolerance_variant, class, CASE WHEN on_shaft THEN 'dmp' ELSE 'Dmp' END) END,
            seat_size, concat('the ring', ' in class ' || class), 1, of_ring)
    )
    SELECT manufacturer, product AS designation,
        CASE WHEN complete THEN CASE WHEN on_shaft THEN 'shaft' ELSE 'housing' END END AS seat,
        CASE WHEN complete THEN asked_zone END AS zone, seat_size AS size_mm,
        CASE WHEN complete THEN class END AS tolerance_class,
        (of_seat).high AS seat_upper_um, (of_seat).low AS seat_lower_um,
        (of_ring).high AS ring_upper_um, (of_ring).low AS ring_lower_um,
        (spread).min_um AS min_interference_um, (spread).max_um AS max_interference_um,
        (spread).probable_um AS probable_interference_um,
        nullif(concat_ws('; ', 'seat: ' || (of_seat).origin, 'ring: ' || (of_ring).origin), '') AS source,
        CASE WHEN complete THEN concat_ws('; ', ring_fault, (of_seat).note, (of_ring).note, bearing_note) END
            AS warnings
    FROM fitted;

CREATE MACRO _known_class(asked) AS TABLE
    FROM _known(asked, tolerance, t.tolerance_class, upper(in_tolerance_class), 'tolerance class');

CREATE MACRO _known_group(asked) AS TABLE
    FROM _known(asked, clearance, t.clearance_group, upper(in_clearance_group), 'clearance group');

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

-- How far to drive a listed bearing up its tapered seat, how much clearance that takes, and the least that must be
-- left. The makers differ, so a bearing whose maker prints no table gets a row from each that does.
-- Formula: a look-up by type, taper and bore
-- Returns: rows of manufacturer, designation, taper, min_reduction_um, max_reduction_um, min_drive_up_mm,
-- max_drive_up_mm, residual_cn_um, residual_c3_um, residual_c4_um, source and warnings
-- Source: `drive_up`
-- Example: min_reduction_um FROM bearing_drive_up('Koyo', '22328RZK') = 65
CREATE MACRO bearing_drive_up(maker, designation, mounted_on := 'shaft') AS TABLE
    WITH seated AS (FROM _seated_bearing(_arguments())), offered AS (
        SELECT seated.*, d.* EXCLUDE (manufacturer), d.manufacturer = seated.manufacturer AS is_own,
            -- Only the two widest series of spherical roller bearings have the flatter taper.
            coalesce(own_taper, CASE WHEN regexp_matches(product, '^24[0189]') THEN '1:30' ELSE '1:12' END) AS own
        FROM seated
        JOIN (SELECT *, _origin() AS origin FROM drive_up) AS d ON d.bearing_type = type AND _in_range(bore)
        WHERE coalesce(d.mounted_on = in_mounted_on, true)
    )
    SELECT manufacturer, product AS designation, own AS taper, min_reduction_um, max_reduction_um, min_drive_up_mm,
        max_drive_up_mm, residual_cn_um, residual_c3_um, residual_c4_um, origin AS source,
        concat_ws('; ',
            CASE WHEN form <> 'tapered' THEN 'the figures are for the form of this bearing with a tapered bore' END,
            CASE WHEN NOT is_own THEN concat(manufacturer,
                ' prints no table for this bearing, so this is borrowed') END,
            CASE WHEN suspect THEN 'this row of the table is suspect' END, bearing_note) AS warnings
    FROM offered WHERE coalesce(taper = own, true)
    QUALIFY is_own OR NOT bool_or(is_own) OVER ()
    UNION ALL BY NAME FROM _no_rows(seated)
    ORDER BY source;

-- Deviations of a seat zone at a size. Without a maker, the consensus.
-- Formula: a look-up
-- Returns: one row of over_mm, up_to_mm, upper_um, lower_um, source and warnings
-- Source: `fit` and `fit_consensus`
-- Example: upper_um FROM zone_limits(40, 'k5') = 13
CREATE MACRO zone_limits(size_mm, zone, maker := NULL) AS TABLE
    FROM _limits(_look_up(
        _known_maker(_known(_arguments(), fit, t.zone, _zone(in_zone), 'zone')), asked_maker,
        _zone(in_zone), in_size_mm, 'zone ' || in_zone, 1, found), upper_um, lower_um);

CREATE MACRO _limits(looked_up, high_name, low_name) AS TABLE
    SELECT (found).over_mm AS over_mm, (found).up_to_mm AS up_to_mm, (found).high AS high_name, (found).low AS low_name,
        (found).origin AS source, CASE WHEN complete THEN concat((found).note) END AS warnings
    FROM looked_up;

-- One tolerance of a bearing at a size. Without a maker, the consensus.
-- Formula: a look-up
-- Returns: one row of over_mm, up_to_mm, upper_um, lower_um, source and warnings
-- Source: `tolerance` and `tolerance_consensus`
-- Example: lower_um FROM tolerance_limits(40, 'dmp', tolerance_class := 'P6') = -10
CREATE MACRO tolerance_limits(
    size_mm, symbol, tolerance_class := 'P0', family := 'radial', variant := NULL, maker := NULL
) AS TABLE
    FROM _limits(_look_up(
        _known_maker(_known_class(_known(_known(_known(_arguments(), tolerance, t.symbol, in_symbol, 'symbol'),
            tolerance, t.family, in_family, 'family'), tolerance, t.variant, in_variant, 'variant'))),
        asked_maker, _tolerance_key(in_family, in_variant,
            CASE WHEN in_family <> 'insert' AND in_variant IS DISTINCT FROM 'inch' THEN upper(in_tolerance_class) END,
            in_symbol),
        in_size_mm, concat(in_symbol, ' in class ', in_tolerance_class), 1, found), upper_um, lower_um);

-- Internal clearance of a type of bearing at a bore, before mounting. Without a maker, the consensus.
-- Formula: a look-up
-- Returns: one row of over_mm, up_to_mm, max_um, min_um, source and warnings
-- Source: `clearance` and `clearance_consensus`
-- Example: min_um FROM clearance_limits(40, 'deep_groove_ball', clearance_group := 'C3') = 15
CREATE MACRO clearance_limits(
    bore_mm, bearing_type, clearance_group := 'CN', bore_form := 'cylindrical', direction := 'radial', variant := NULL,
    maker := NULL
) AS TABLE
    FROM _limits(_look_up(
        _known_maker(_known_group(_known(_arguments(), clearance, t.variant, in_variant, 'variant'))),
        asked_maker,
        _clearance_key(in_bearing_type, in_variant, in_bore_form, in_direction, upper(in_clearance_group)),
        in_bore_mm, concat('clearance ', in_clearance_group), 1, found), max_um, min_um);
