-- Topic: Tolerances, fits and clearances of listed bearings

-- All tolerances of a family of bearings at one size. The size is the bore for the symbols of the inner ring and of
-- the width, and the outside diameter for those of the outer ring. Without a maker, the consensus.
-- Formula: a look-up for each variant, class and symbol
-- Returns: rows of variant, tolerance_class, symbol, meaning, over_mm, up_to_mm, upper_um, lower_um, source and warnings
-- Source: `tolerance` and `tolerance_consensus`
-- Example: min(lower_um) FILTER (symbol = 'dmp' AND variant IS NULL) FROM tolerance_table(40, tolerance_class := 'P6') = -10
CREATE MACRO tolerance_table(size_mm, family := 'radial', tolerance_class := NULL, maker := NULL) AS TABLE
    WITH asked AS (
        FROM _known_maker(_known_class(_known(_arguments(), tolerance, t.family, in_family, 'family')))
    ), printed AS (
        SELECT asked.*, of_variant, class, limited
        FROM asked JOIN (SELECT DISTINCT t.family AS of_family, t.variant AS of_variant, t.tolerance_class AS class,
            t.symbol AS limited FROM tolerance AS t) ON of_family = in_family
        WHERE coalesce(class = upper(in_tolerance_class), true)
    )
    SELECT of_variant AS variant, class AS tolerance_class, limited AS symbol, _symbol_meaning(limited) AS meaning,
        (found).over_mm AS over_mm, (found).up_to_mm AS up_to_mm, (found).high AS upper_um, (found).low AS lower_um,
        (found).origin AS source, concat((found).note) AS warnings
    FROM _look_up(printed, asked_maker, _tolerance_key(in_family, of_variant, class, limited), in_size_mm,
        limited, (of_variant, class, limited), found)
    WHERE (found).origin IS NOT NULL
    ORDER BY of_variant NULLS FIRST,
        list_position(['P0', 'P6X', 'P6', 'P5', 'P4', 'SP', 'P2', 'UP', '4', '2', '3', '0', '00'], class), class,
        lower_um IS NULL, lower(limited), limited DESC;

-- The symbols of ISO 492 and ISO 199.
CREATE MACRO _symbol_meaning(name) AS CASE name
    WHEN 'dmp' THEN 'bore' WHEN 'ds' THEN 'single bore diameter' WHEN 'd1mp-dmp' THEN 'taper'
    WHEN 'Dmp' THEN 'outside diameter' WHEN 'Ds' THEN 'single outside diameter'
    WHEN 'Fw' THEN 'diameter under the rollers' WHEN 'Ew' THEN 'diameter over the rollers'
    WHEN 'Bs' THEN 'ring width' WHEN 'Cs' THEN 'outer ring width' WHEN 'Ts' THEN 'overall width or height'
    WHEN 'Vdp' THEN 'bore variation in a plane' WHEN 'Vdmp' THEN 'mean bore variation'
    WHEN 'VDp' THEN 'outside variation in a plane' WHEN 'VDmp' THEN 'mean outside variation'
    WHEN 'VBs' THEN 'inner width variation' WHEN 'VCs' THEN 'outer width variation'
    WHEN 'Kia' THEN 'inner ring runout' WHEN 'Kea' THEN 'outer ring runout'
    WHEN 'Sia' THEN 'inner axial runout' WHEN 'Sea' THEN 'outer axial runout'
    WHEN 'Sd' THEN 'face runout to the bore' WHEN 'SD' THEN 'outside tilt to the face'
    WHEN 'Si' THEN 'washer thickness variation' END;

-- All clearance groups at one bore, for one type of bearing or for all. Without a maker, the consensus.
-- Formula: a look-up for each type, variant, form of bore and group
-- Returns: rows of bearing_type, variant, bore_form, direction, clearance_group, over_mm, up_to_mm, min_um, max_um,
-- source and warnings
-- Source: `clearance` and `clearance_consensus`
-- Example: min(max_um) FILTER (clearance_group = 'C3') FROM clearance_table(40, bearing_type := 'deep_groove_ball') = 33
CREATE MACRO clearance_table(bore_mm, bearing_type := NULL, maker := NULL) AS TABLE
    WITH asked AS (FROM _known_maker(_arguments())), printed AS (
        SELECT asked.*, groups.*
        FROM asked
        JOIN (SELECT DISTINCT t.bearing_type AS type, t.variant AS of_variant, t.bore_form AS form, t.direction AS way,
            t.clearance_group AS of_group FROM clearance AS t) AS groups ON coalesce(type = in_bearing_type, true)
    ), offered AS (
        FROM _look_up(printed, asked_maker, _clearance_key(type, of_variant, form, way, of_group), in_bore_mm,
            'clearance ' || of_group, (type, of_variant, form, way, of_group), found)
        WHERE (found).origin IS NOT NULL
        UNION ALL BY NAME FROM _no_rows(asked)
    )
    SELECT type AS bearing_type, of_variant AS variant, form AS bore_form, way AS direction,
        of_group AS clearance_group, (found).over_mm AS over_mm, (found).up_to_mm AS up_to_mm, (found).low AS min_um,
        (found).high AS max_um, (found).origin AS source, concat((found).note) AS warnings
    FROM offered
    ORDER BY type, of_variant NULLS FIRST, way, form, of_group LIKE '%NA', min_um, of_group;

-- The deviations of all seat zones at one size, from loose to tight. Without a maker, the consensus.
-- Formula: a look-up for each zone
-- Returns: rows of seat, zone, over_mm, up_to_mm, upper_um, lower_um, source and warnings
-- Source: `fit` and `fit_consensus`
-- Example: min(upper_um) FILTER (zone = 'k5') FROM fit_table(40) = 13
CREATE MACRO fit_table(size_mm, maker := NULL) AS TABLE
    WITH printed AS (
        SELECT asked.*, zones.*
        FROM _known_maker(_arguments()) AS asked CROSS JOIN (SELECT DISTINCT seat, zone FROM fit) AS zones
    )
    SELECT seat, zone, (found).over_mm AS over_mm, (found).up_to_mm AS up_to_mm, (found).high AS upper_um,
        (found).low AS lower_um, (found).origin AS source, concat((found).note) AS warnings
    FROM _look_up(printed, asked_maker, zone, in_size_mm, 'zone ' || zone, zone, found)
    WHERE (found).origin IS NOT NULL
    ORDER BY seat DESC, replace(lower(regexp_extract(zone, '^\D+')), 'js', 'i'), len(zone), zone;
