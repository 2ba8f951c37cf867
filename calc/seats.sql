-- Topic: Seats of listed bearings

-- Interference of a listed bearing on a shaft (a zone in small letters) or in a housing (capitals). A negative
-- value is play. The tolerance class is the bearing's own, else the normal one. A seat of no ISO zone is given by
-- its deviations in µm, as '+38/+25', together with `seat`.
-- Formula: `interference` of the zone's deviations and those of the ring's mean diameter
-- Returns: one row of manufacturer, designation, seat, zone, size_mm, tolerance_class, seat_upper_um, seat_lower_um,
-- ring_upper_um, ring_lower_um, min_interference_um, max_interference_um, probable_interference_um, source and warnings
-- Source: the maker's rows of `fit` and `tolerance`, else the consensus
-- Example: max_interference_um FROM seat_fit('URB', '6308', 'k5') = 25
CREATE MACRO seat_fit(maker, designation, zone, tolerance_class := NULL, seat := NULL) AS TABLE
    WITH named AS (
        SELECT *, _zone(in_zone) AS asked_zone, _class() AS class, _written_limits(in_zone) AS written,
            coalesce(in_seat = 'shaft', in_zone = lower(in_zone)) AS on_shaft
        FROM _seated_bearing(_known_class(_known(
            _arguments(), fit, t.zone, CASE WHEN _written_limits(in_zone) IS NULL THEN _zone(in_zone) END, 'zone')))
        WHERE CASE
            WHEN complete AND _written_limits(in_zone) IS NOT NULL AND in_seat IS NULL
                THEN _refuse('a seat that is given by its deviations needs seat := shaft or housing')
            WHEN _written_limits(in_zone) IS NULL AND (in_seat = 'shaft') <> (in_zone = lower(in_zone))
                THEN _refuse(concat(
                in_zone, ' is no zone of a ', in_seat, '; a shaft has small letters (k5) and a housing capitals (H7)'))
            ELSE true END
    ), seated AS (
        SELECT *, CASE WHEN on_shaft THEN bore ELSE outside END AS seat_size, _ring_fault(on_shaft) AS ring_fault
        FROM named
    ), limited AS (
        SELECT *, coalesce(list_max(written), (of_seat).high) AS seat_high,
            coalesce(list_min(written), (of_seat).low) AS seat_low
        FROM _look_up_first(
            _look_up(seated, manufacturer, CASE WHEN written IS NULL THEN asked_zone END, seat_size,
                'zone ' || asked_zone, 1, of_seat),
            manufacturer,
            CASE WHEN ring_fault IS NULL THEN _ring_keys(CASE WHEN on_shaft THEN 'dmp' ELSE 'Dmp' END) END,
            seat_size, concat('the ring', ' in class ' || class), 1, of_ring)
    ), fitted AS (
        SELECT *, CASE WHEN seat_high >= seat_low AND (of_ring).high >= (of_ring).low
            THEN interference(CASE WHEN on_shaft THEN 'shaft' ELSE 'housing' END,
                seat_high, seat_low, (of_ring).high, (of_ring).low) END AS spread
        FROM limited
    )
    SELECT manufacturer, product AS designation,
        CASE WHEN complete THEN CASE WHEN on_shaft THEN 'shaft' ELSE 'housing' END END AS seat,
        CASE WHEN complete THEN asked_zone END AS zone, seat_size AS size_mm,
        CASE WHEN complete THEN class END AS tolerance_class,
        seat_high AS seat_upper_um, seat_low AS seat_lower_um,
        (of_ring).high AS ring_upper_um, (of_ring).low AS ring_lower_um,
        (spread).min_um AS min_interference_um, (spread).max_um AS max_interference_um,
        (spread).probable_um AS probable_interference_um,
        nullif(concat_ws('; ', 'seat: ' || (of_seat).origin, 'ring: ' || (of_ring).origin), '') AS source,
        CASE WHEN complete THEN concat_ws('; ', ring_fault, (of_seat).note, (of_ring).note, bearing_note) END
            AS warnings
    FROM fitted;

CREATE MACRO _written_limits(typed) AS CASE WHEN regexp_full_match(_zone(typed), '[+-]?[\d.]+/[+-]?[\d.]+')
    THEN try_cast(string_split(_zone(typed), '/') AS DOUBLE[]) END;

CREATE MACRO _known_class(asked) AS TABLE
    FROM _known(asked, tolerance, t.tolerance_class, upper(in_tolerance_class), 'tolerance class');

CREATE MACRO _known_group(asked) AS TABLE
    FROM _known(asked, clearance, t.clearance_group, upper(in_clearance_group), 'clearance group');

-- How far to drive a listed bearing up its tapered seat, how much clearance that takes, and the least that must be
-- left. The makers differ, so a bearing whose maker prints no table gets a row from each that does.
-- Formula: a look-up by type, taper and bore
-- Returns: rows of manufacturer, designation, taper, min_reduction_um, max_reduction_um, min_drive_up_mm,
-- max_drive_up_mm, residual_cn_um, residual_c3_um, residual_c4_um, source and warnings
-- Source: `drive_up`
-- Example: min_reduction_um FROM bearing_drive_up('Koyo', '22328RZK') = 65
CREATE MACRO bearing_drive_up(maker, designation, mounted_on := 'shaft') AS TABLE
    WITH seated AS (FROM _seated_bearing(_arguments())), offered AS (
        SELECT seated.*, d.* EXCLUDE (manufacturer), d.manufacturer = seated.manufacturer AS is_own
        FROM seated
        JOIN (SELECT *, _origin() AS origin FROM drive_up) AS d ON d.bearing_type = type AND _in_range(bore)
        WHERE coalesce(d.mounted_on = in_mounted_on, true)
    )
    SELECT manufacturer, product AS designation, own_taper AS taper, min_reduction_um, max_reduction_um,
        min_drive_up_mm, max_drive_up_mm, residual_cn_um, residual_c3_um, residual_c4_um, origin AS source,
        concat_ws('; ',
            CASE WHEN form <> 'tapered' THEN 'the figures are for the form of this bearing with a tapered bore' END,
            CASE WHEN NOT is_own THEN concat(manufacturer,
                ' prints no table for this bearing, so this is borrowed') END,
            CASE WHEN suspect THEN 'this row of the table is suspect' END, bearing_note) AS warnings
    FROM offered WHERE coalesce(taper = own_taper, true)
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
