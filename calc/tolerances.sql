-- Topic: Tolerances, fits and clearances of listed bearings

-- The main tolerances of a listed bearing: mean bore and outside diameter, width or height, and the runout of both
-- rings. A tapered bore adds the deviation of its taper, and a needle roller bearing without inner ring that of the
-- diameter under its rollers. The class is the bearing's own, else the coarsest in which it is made.
-- Formula: a look-up by the bore, or by the outside diameter for the outer ring
-- Returns: rows of manufacturer, designation, tolerance_class, symbol, size_mm, upper_um, lower_um, source and warnings
-- Source: the maker's rows of `tolerance`, else the consensus
-- Example: min(lower_um) FILTER (symbol = 'Dmp') FROM bearing_tolerance('Koyo', '6308') = -15
CREATE MACRO bearing_tolerance(maker, designation, tolerance_class := NULL) AS TABLE
    SELECT manufacturer, product AS designation, class AS tolerance_class, printed_symbol AS symbol,
        ring_size AS size_mm, (found).high AS upper_um, (found).low AS lower_um, (found).origin AS source,
        concat_ws('; ', ring_fault, (found).note, table_note, bearing_note) AS warnings
    FROM _tolerances((SELECT *, _class() AS class FROM _seated_bearing(_known_class(_arguments()))))
    ORDER BY limited_at;

-- Needs `class` beside the columns of _described(). Gives a row for each symbol that is limited.
CREATE MACRO _tolerances(bearings) AS TABLE
    WITH listed AS (
        SELECT *, list_filter([
            'dmp',
            CASE WHEN form = 'tapered' THEN 'd1mp-dmp' END,
            CASE WHEN type = 'needle_roller' AND build LIKE '%no_inner_ring%' THEN 'Fw' END,
            'Dmp',
            CASE WHEN type = 'thrust_ball' AND build LIKE '%double_direction%' THEN 'T1s'
                WHEN tolerance_variant IN ('high-speed matched pair', 'ball screw support') THEN 'Bs'
                WHEN own_family = 'thrust' OR type = 'tapered_roller' THEN 'Ts' ELSE 'Bs' END,
            CASE WHEN own_family IS DISTINCT FROM 'thrust' THEN 'Kia' END,
            CASE WHEN own_family IS DISTINCT FROM 'thrust' THEN 'Kea' END
        ], lambda name: name IS NOT NULL) AS symbols
        FROM bearings WHERE complete
    ), sized AS (
        SELECT *, _missing_ring(limited IN ('dmp', 'Kia')) AS ring_fault,
            -- The inch tables give both runouts by the outside diameter.
            CASE WHEN limited IN ('Dmp', 'Kea') OR limited = 'Kia' AND own_family = 'tapered_inch'
                THEN outside ELSE bore END AS ring_size
        FROM _for_each(listed, symbols, 7, limited, limited_at)
    )
    SELECT *, coalesce(string_split((found).topic, ' ')[-1], limited) AS printed_symbol,
        CASE WHEN type = 'thrust_ball' AND build LIKE '%sphered_seat%' AND limited IN ('Ts', 'T1s')
            THEN 'the table of heights is for bearings with a flat seat' END AS table_note
    FROM _look_up_first(sized, manufacturer, CASE WHEN ring_fault IS NULL THEN _ring_keys(limited) END,
        ring_size, concat(limited, ' in class ' || class), (manufacturer, product, limited), found);

-- The keys under which the tables may hold a tolerance of this bearing, the most special first.
CREATE MACRO _ring_keys(symbol) AS CASE
    WHEN symbol = 'Fw' THEN ['radial needle without inner ring Fw']
    WHEN form = 'tapered' AND symbol IN ('dmp', 'd1mp-dmp') THEN _tapered_bore_keys(symbol)
    WHEN type = 'tapered_roller' AND symbol = 'Ts' THEN _overall_width_keys()
    WHEN own_family = 'thrust' AND tolerance_variant IS NULL AND symbol IN ('Ts', 'T1s') THEN _height_keys(symbol)
    -- The rings of a set are ground to match, which leaves their widths a wider tolerance.
    WHEN own_family = 'radial' AND symbol = 'Bs' AND arrangement IS NOT NULL
        THEN list_transform(['matched', 'matched precision angular'],
            lambda name: _tolerance_key('radial', name, class, 'Bs'))
    WHEN own_family = 'tapered_metric' AND own_rows > 1
        THEN [_tolerance_key(own_family, 'multi-row', class, symbol), _tolerance_key(own_family, NULL, class, symbol)]
    -- The finest classes limit each single diameter, and so the mean one.
    ELSE [_tolerance_key(own_family, tolerance_variant, class, symbol),
        _tolerance_key(own_family, tolerance_variant, class, replace(symbol, 'mp', 's'))] END;

CREATE MACRO _tapered_bore_keys(symbol) AS CASE
    WHEN own_family = 'insert' THEN [_tolerance_key('insert', 'tapered bore 1:12', NULL, symbol)]
    ELSE [_tolerance_key('radial', 'tapered bore ' || own_taper, class, symbol),
        _tolerance_key('radial', 'precision tapered bore', class, symbol),
        _tolerance_key('radial', 'tapered bore', class, replace(replace(symbol, 'dmp', 'ds'), '-ds', '-dmp'))] END;

-- Above a bore of 304.8 mm the inch tables also go by the outside diameter. Cones whose number starts with NA have
-- a table of their own.
CREATE MACRO _overall_width_keys() AS list_transform(CASE
        WHEN own_rows = 4 THEN ['four-row']
        WHEN own_family = 'tapered_metric' THEN [CASE WHEN own_rows = 2 THEN 'double-row' ELSE tolerance_variant END]
        WHEN own_rows = 2 AND product LIKE 'NA%' THEN ['double-row TNA']
        ELSE list_transform(
            ['', CASE WHEN outside <= 508 THEN ', D up to 508 mm' ELSE ', D over 508 mm' END,
                CASE WHEN outside <= 2133.6 THEN ', D up to 2133.6 mm' ELSE '' END],
            lambda sizes: CASE WHEN own_rows = 2 THEN 'double-row' ELSE 'single-row' END || sizes) END,
    lambda name: _tolerance_key(own_family, name, class, 'Ts'));

-- URB calls the height Hs. The ordinary tables of heights are for ball bearings alone, and hold for every class.
CREATE MACRO _height_keys(symbol) AS CASE
    WHEN symbol = 'T1s' THEN ['thrust P0 T1s', 'thrust double direction Hs']
    WHEN type = 'thrust_ball' THEN ['thrust P0 Ts', 'thrust single direction Hs']
    WHEN type = 'cylindrical_roller_thrust' AND build = '' THEN ['thrust cylindrical roller Ts']
    ELSE [_tolerance_key('thrust', type, class, 'Ts')] END;

-- Internal clearance of a listed bearing before mounting. The group is the bearing's own, else the normal one. The
-- clearance is axial for four-point and angular contact ball bearings, unless the maker prints a radial one.
-- Formula: a look-up by type, form of bore and bore
-- Returns: one row of manufacturer, designation, clearance_group, direction, bore_mm, min_um, max_um, source and
-- warnings
-- Source: the maker's rows of `clearance`, else the consensus
-- Example: max_um FROM bearing_clearance('Koyo', '6308', clearance_group := 'C3') = 33
CREATE MACRO bearing_clearance(maker, designation, clearance_group := NULL, variant := NULL) AS TABLE
    SELECT manufacturer, product AS designation, CASE WHEN complete THEN printed_group END AS clearance_group,
        CASE WHEN complete THEN printed_way END AS direction, bore AS bore_mm, (found).low AS min_um,
        (found).high AS max_um, (found).origin AS source,
        CASE WHEN complete THEN concat_ws('; ', fault, (found).note, bearing_note) END AS warnings
    FROM _clearances((
        SELECT *, coalesce(upper(in_clearance_group), own_clearance, 'CN') AS asked_group, in_variant AS asked_variant
        FROM _seated_bearing(_known_group(_known(_arguments(), clearance, t.variant, in_variant, 'variant')))));

-- Needs asked_group and asked_variant beside the columns of _described().
CREATE MACRO _clearances(bearings) AS TABLE
    WITH tabled AS (
        SELECT *, CASE WHEN type IN ('four_point_ball', 'angular_contact_ball') THEN 'axial' ELSE 'radial' END AS way,
            CASE WHEN asked_variant IS NOT NULL THEN [asked_variant] ELSE _clearance_variants() END AS table_variants,
            CASE WHEN asked_variant IS NULL AND (rule = 'tapered' OR rule LIKE 'angular___')
                    THEN 'the clearance of this bearing is set in mounting'
                WHEN type LIKE '%thrust%' THEN 'the clearance of a thrust bearing is set in mounting'
                WHEN regexp_matches(build, 'cage_assembly|drawn_cup|no_inner_ring')
                    THEN 'the clearance of this bearing depends on its seats'
                WHEN build LIKE '%thin_section%' THEN 'the clearance tables do not cover thin-section bearings'
                WHEN asked_variant IS NULL AND arrangement IS NOT NULL AND build LIKE '%precision%'
                    THEN 'a matched set of precision bearings is made with a preload'
            END AS fault
        FROM bearings
    )
    SELECT *, coalesce(string_split((found).topic, ' ')[-1], asked_group) AS printed_group,
        coalesce(string_split((found).topic, ' ')[-2], way) AS printed_way
    FROM _look_up_first(tabled, manufacturer, CASE WHEN fault IS NULL THEN _clearance_keys() END,
        bore, concat('clearance ', asked_group), (manufacturer, product, asked_group), found);

-- NULL stands for the ordinary table.
CREATE MACRO _clearance_variants() AS CASE
    WHEN regexp_matches(asked_group, '^M\d$') THEN ['miniature']
    WHEN asked_group IN ('CM', 'CT') THEN ['motor']
    WHEN rule = 'barrel' THEN ['single-row']
    WHEN tolerance_variant = 'inch' THEN ['inch']
    WHEN type = 'cylindrical_roller' AND asked_group LIKE '%NA' THEN [NULL, 'precision']
    WHEN type = 'cylindrical_roller' AND own_rows = 4 THEN [CASE WHEN manufacturer = 'FV' THEN 'four-row' END, NULL]
    WHEN type = 'cylindrical_roller' AND product LIKE 'SL04%' THEN ['full complement SL04', NULL]
    WHEN type = 'cylindrical_roller' AND own_rows = 2 THEN [NULL, 'double-row']
    WHEN type <> 'angular_contact_ball' THEN [NULL]
    WHEN arrangement IN ('DB', 'DF') THEN [concat('matched pair ', angle::INTEGER, '°')]
    WHEN own_rows = 2 AND build LIKE '%split%' THEN ['double-row 33D']
    WHEN own_rows = 2 THEN ['double-row']
    ELSE [NULL] END;

-- Koyo's double-row angular contact bearings have the radial groups CD2, CDN and CD3. URB calls the normal
-- clearance of a pair CB.
CREATE MACRO _clearance_keys() AS list_concat(
    list_transform(table_variants, lambda name: _clearance_key(type, name, form, way, asked_group)),
    CASE WHEN type <> 'angular_contact_ball' THEN []
        WHEN table_variants = ['double-row'] AND (manufacturer = 'Koyo' OR asked_group LIKE 'CD_')
            THEN [_clearance_key(type, 'double-row', form, 'radial', 'CD' || asked_group[-1])]
        WHEN asked_group = 'CN' THEN [_clearance_key(type, table_variants[1], form, way, 'CB')]
        ELSE [] END);
