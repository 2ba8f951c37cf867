-- Topic: Data sheets, accessories and housed units

-- What the tables say about a listed bearing: its tolerances and chamfers, its clearance groups or preloads, the
-- recommended seats and their finish, its abutments, the drive-up of a tapered bore, and its accessories. A figure
-- that no table gives has no row. The source also says when a figure is borrowed or suspect.
-- Formula: the look-ups of `bearing_tolerance`, `bearing_clearance`, `recommended_zones` and `bearing_accessories`
-- Returns: rows of topic, item, value, unit and source
-- Source: the maker's tables, else the consensus or another maker's
-- Example: min(value) FILTER (topic = 'clearance' AND item = 'C3, radial') FROM data_sheet('Koyo', '6308') = 15 to 33
CREATE MACRO data_sheet(maker, designation) AS TABLE
    SELECT topic, item, value, unit, source
    FROM (FROM _sheets(_seated_bearing(_arguments())) UNION ALL BY NAME FROM _no_rows(_named_bearing(_arguments())))
    ORDER BY _topic_order(topic), place, item, value;

-- The data sheets of all bearings at once. `position` orders the rows of a sheet. All topics together take some
-- seconds; a filter on the topic skips the others.
-- Formula: as `data_sheet`
-- Returns: rows of manufacturer, designation, position, topic, item, value, unit and source
-- Source: as `data_sheet`
-- Example: min(value) FILTER (designation = '22216RZK') FROM data_sheets() WHERE topic = 'chamfer' = 3 / 4.5
CREATE MACRO data_sheets() AS TABLE
    SELECT manufacturer, product AS designation,
        100 * _topic_order(topic) + row_number() OVER (PARTITION BY manufacturer, product, topic
            ORDER BY place, item, value) AS position,
        topic, item, value, unit, source
    FROM _sheets(_described(_every_bearing()));

CREATE MACRO _topic_order(name) AS list_position(
    ['tolerance', 'chamfer', 'clearance', 'preload', 'seat', 'seat finish', 'abutment', 'drive-up', 'accessory'], name);

-- Each part gives manufacturer, product, topic, place, item, value, unit and source.
CREATE MACRO _sheets(bearings) AS TABLE
    FROM _sheet_tolerances(bearings)
    UNION ALL BY NAME FROM _sheet_chamfers(bearings)
    UNION ALL BY NAME FROM _sheet_clearances(bearings)
    UNION ALL BY NAME FROM _sheet_preloads(bearings)
    UNION ALL BY NAME FROM _sheet_seats(bearings)
    UNION ALL BY NAME FROM _sheet_finish(bearings)
    UNION ALL BY NAME FROM _sheet_abutments(bearings)
    UNION ALL BY NAME FROM _sheet_drive_up(bearings)
    UNION ALL BY NAME FROM _sheet_accessories(bearings);

CREATE MACRO _deviations(high, low) AS replace(replace(printf('%+g / %+g;', high, low), '+0 ', '0 '), '+0;', '0;')[:-2];

CREATE MACRO _span(least, most) AS printf('%g to %g', least, most);

CREATE MACRO _if_suspect(doubt) AS CASE WHEN doubt THEN ' (suspect)' END;

CREATE MACRO _cited(looked_up) AS concat((looked_up).origin, _if_suspect((looked_up).note LIKE 'the figure % suspect'));

CREATE MACRO _sheet_tolerances(bearings) AS TABLE
    SELECT manufacturer, product, 'tolerance' AS topic, limited_at AS place,
        concat(CASE WHEN limited NOT IN ('Ts', 'T1s') THEN _symbol_meaning(limited)
            WHEN own_family = 'thrust' THEN 'height' ELSE 'overall width' END,
            ' ', printed_symbol, ', class ' || class) AS item,
        coalesce(_deviations((found).high, (found).low), printf('max. %g', (found).high)) AS value, 'µm' AS unit,
        concat(_cited(found), '; ' || table_note) AS source
    FROM _tolerances((SELECT *, _own_class() AS class FROM bearings)) WHERE (found).high IS NOT NULL;

-- The limits go by the bore, but those of a tapered bearing's cup by the outside diameter and are left out.
CREATE MACRO _sheet_chamfers(bearings) AS TABLE
    SELECT sheet.manufacturer, product, 'chamfer' AS topic, 1 AS place,
        printf('largest chamfer for r %g mm, radial / axial', limits.chamfer_mm) AS item,
        printf('%g / %g', max_radial_mm, max_axial_mm) AS value, 'mm' AS unit, printed_in AS source
    FROM bearings AS sheet
    JOIN bearing AS b ON b.manufacturer = sheet.manufacturer AND b.designation = product
    JOIN (SELECT *, _origin() AS printed_in FROM chamfer_limit) AS limits
        ON limits.family = own_family AND limits.chamfer_mm = b.chamfer_mm
    WHERE limits.variant IS NULL AND limits.suspect IS NOT TRUE AND _in_range(bore) AND NOT is_inch
        AND _missing_ring(true) IS NULL
    QUALIFY row_number() OVER (PARTITION BY sheet.manufacturer, product
        ORDER BY limits.manufacturer <> sheet.manufacturer, limits.manufacturer DESC, limits.source_line) = 1;

CREATE MACRO _sheet_clearances(bearings) AS TABLE
    SELECT manufacturer, product, 'clearance' AS topic, (found).low AS place,
        concat(printed_group, ', ', printed_way, CASE WHEN asked_group = own_clearance THEN ' (this bearing)' END)
            AS item,
        _span((found).low, (found).high) AS value, 'µm' AS unit, _cited(found) AS source
    FROM _clearances((
        SELECT *, NULL::VARCHAR AS asked_variant
        FROM _for_each(bearings, list_distinct(['C2', 'CN', 'C3', 'C4', 'C5', own_clearance]), 6, asked_group, nth)))
    WHERE (found).origin IS NOT NULL;

-- A preload is the maker's own choice, so none is borrowed.
CREATE MACRO _sheet_preloads(bearings) AS TABLE
    SELECT sheet.manufacturer, product, 'preload' AS topic, preload_kn AS place,
        concat(level, ', for a precision pair DB or DF') AS item, printf('%g', 1000 * preload_kn) AS value,
        'N' AS unit, concat(printed_in, _if_suspect(pair.suspect)) AS source
    FROM bearings AS sheet
    JOIN (SELECT *, _origin() AS printed_in FROM preload) AS pair
        ON pair.manufacturer = sheet.manufacturer AND pair.bore_mm = bore AND starts_with(product, series)
    WHERE type LIKE 'angular%' AND contact_angle_deg = angle AND coalesce(arrangement IN ('DB', 'DF'), true)
        AND (own_rows = 1 OR arrangement IS NOT NULL);

-- Where the maker is silent on a level of load, one other maker speaks for it.
CREATE MACRO _sheet_seats(bearings) AS TABLE
    WITH seats AS (
        SELECT *, NULL::VARCHAR AS asked_variant
        FROM bearings CROSS JOIN (VALUES ('shaft'), ('housing')) AS both_seats(asked_seat)
        CROSS JOIN (VALUES ('rotating'), ('stationary')) AS both_loads(asked_load)
    ), alike AS (
        -- Bearings with the same seat are looked up together, so `product` is a list until the last step.
        SELECT manufacturer, list_sort(list_distinct(list(product))) AS product, type, asked_seat, seat_size,
            seat_class, seat_load, seat_variant, asked_variant, complete, NULL AS asked_load, NULL AS bearing_note
        FROM _seat_tables(seats) GROUP BY ALL
    ), chosen AS (
        FROM _offered_seats(alike) CROSS JOIN (VALUES ('light'), ('normal'), ('heavy')) AS all_levels(any_level)
        WHERE coalesce(level = any_level, true)
        QUALIFY rank() OVER (PARTITION BY manufacturer, product, of_seat, of_ring_load, of_variant, any_level
            ORDER BY is_suspect, NOT is_own, recommended_by <> 'Koyo', recommended_by) = 1
    ), cases AS (
        SELECT manufacturer, product, asked_seat, load_case, zone, seat_upper_um, seat_lower_um, printed_in,
            is_suspect, min(levels) AS levels,
            CASE WHEN count(*) = 1 THEN replace(min(of_ring_load), '_', ' ') END AS ring_load
        FROM _seat_cases(chosen) GROUP BY ALL
    )
    SELECT manufacturer, unnest(product) AS product, 'seat' AS topic,
        10 * (asked_seat = 'housing')::INTEGER + 5 * (ring_load IS DISTINCT FROM 'rotating')::INTEGER
            + CASE WHEN levels LIKE '%light%' THEN 1 WHEN levels LIKE '%normal%' THEN 2 ELSE 3 END AS place,
        concat(asked_seat, CASE WHEN ring_load <> 'axial only' THEN concat(', ', ring_load, ' load') END, ': ',
            load_case) AS item,
        concat_ws(' ', zone, _deviations(seat_upper_um, seat_lower_um)) AS value,
        CASE WHEN seat_upper_um IS NOT NULL THEN 'µm' END AS unit, concat(printed_in, _if_suspect(is_suspect)) AS source
    FROM cases;

CREATE MACRO _sheet_finish(bearings) AS TABLE
    SELECT sheet.manufacturer, product, 'seat finish' AS topic, (seat = 'housing')::INTEGER AS place,
        concat(seat, ' ', replace(replace(feature, '_', ' '), 'roughness', 'roughness Ra')) AS item,
        printf('max. %g', max_um) AS value, 'µm' AS unit, printed_in AS source
    FROM bearings AS sheet
    JOIN (SELECT *, _origin() AS printed_in FROM seat_finish) AS finish ON finish.tolerance_class = _own_class()
    -- A seat that serves as a raceway, or carries a sleeve, has limits of its own.
    WHERE own_family IN ('radial', 'tapered_metric') AND _ring_fault(seat = 'shaft') IS NULL
        AND _in_range(CASE WHEN seat = 'shaft' THEN bore ELSE outside END) AND finish.suspect IS NOT TRUE
        AND (finish.variant IS NULL OR build LIKE '%precision%')
    QUALIFY row_number() OVER (PARTITION BY sheet.manufacturer, product, seat, feature
        ORDER BY finish.manufacturer <> sheet.manufacturer, finish.variant IS NULL, finish.manufacturer) = 1;

CREATE MACRO _sheet_abutments(bearings) AS TABLE
    WITH printed AS (
        SELECT sheet.manufacturer, product, b.printed_in, b.suspect, place, field, item, CASE field
            WHEN 'shaft_abutment_mm' THEN shaft_abutment_mm
            WHEN 'shaft_abutment_max_mm' THEN shaft_abutment_max_mm
            WHEN 'second_shaft_abutment_mm' THEN second_shaft_abutment_mm
            WHEN 'housing_abutment_min_mm' THEN housing_abutment_min_mm
            WHEN 'housing_abutment_mm' THEN housing_abutment_mm
            WHEN 'second_housing_abutment_min_mm' THEN second_housing_abutment_min_mm
            WHEN 'second_housing_abutment_max_mm' THEN second_housing_abutment_max_mm
            WHEN 'fillet_mm' THEN fillet_mm
            WHEN 'second_fillet_mm' THEN second_fillet_mm
            WHEN 'cage_gap_mm' THEN cage_gap_mm
            WHEN 'second_cage_gap_mm' THEN second_cage_gap_mm
        END AS size
        FROM bearings AS sheet
        JOIN (SELECT *, _origin() AS printed_in FROM bearing) AS b
            ON b.manufacturer = sheet.manufacturer AND b.designation = product
        CROSS JOIN (VALUES
            (1, 'shaft_abutment_mm', 'shaft shoulder da, min.'),
            (2, 'shaft_abutment_max_mm', 'shaft shoulder da, max.'),
            (3, 'second_shaft_abutment_mm', 'other shaft shoulder db, min.'),
            (4, 'housing_abutment_min_mm', 'housing shoulder Da, min.'),
            (5, 'housing_abutment_mm', 'housing shoulder Da, max.'),
            (6, 'second_housing_abutment_min_mm', 'other housing shoulder Db, min.'),
            (7, 'second_housing_abutment_max_mm', 'other housing shoulder Db, max.'),
            (8, 'fillet_mm', 'fillet ra, max.'),
            (9, 'second_fillet_mm', 'other fillet rb, max.'),
            (10, 'cage_gap_mm', 'room for the cage Sa, min.'),
            (11, 'second_cage_gap_mm', 'room for the cage Sb, min.')
        ) AS items(place, field, item)
    )
    SELECT printed.manufacturer, product, 'abutment' AS topic, place, item, printf('%g', size) AS value, 'mm' AS unit,
        concat(coalesce(other.printed_in, printed.printed_in),
            CASE WHEN suspect THEN ' (a figure of this row is suspect)' END) AS source
    FROM printed
    LEFT JOIN (SELECT *, _origin() AS printed_in FROM figure_source) AS other
        ON other.manufacturer = printed.manufacturer AND other.designation = product AND other.field = printed.field
    WHERE size IS NOT NULL;

CREATE MACRO _sheet_drive_up(bearings) AS TABLE
    WITH offered AS (
        SELECT sheet.manufacturer, product, own_taper, d.* EXCLUDE (manufacturer)
        FROM bearings AS sheet JOIN (SELECT *, _origin() AS printed_in FROM drive_up) AS d ON d.bearing_type = type
        WHERE form = 'tapered' AND _in_range(bore) AND coalesce(taper = own_taper, true)
        QUALIFY rank() OVER (PARTITION BY sheet.manufacturer, product
            ORDER BY d.suspect, d.manufacturer <> sheet.manufacturer, d.manufacturer DESC) = 1
    ), figures AS (
        SELECT *, unnest([
            {'place': 1, 'item': 'reduction of clearance', 'unit': 'µm',
                'value': _span(min_reduction_um, max_reduction_um)},
            {'place': 2, 'item': concat('axial drive-up, taper ', own_taper, ', on a ' || mounted_on), 'unit': 'mm',
                'value': _span(min_drive_up_mm, max_drive_up_mm)},
            {'place': 3, 'item': 'least clearance left, CN', 'unit': 'µm', 'value': printf('%g', residual_cn_um)},
            {'place': 4, 'item': 'least clearance left, C3', 'unit': 'µm', 'value': printf('%g', residual_c3_um)},
            {'place': 5, 'item': 'least clearance left, C4', 'unit': 'µm', 'value': printf('%g', residual_c4_um)}
        ], recursive := true)
        FROM offered
    )
    SELECT manufacturer, product, 'drive-up' AS topic, place, item, value, unit,
        min(concat(printed_in, _if_suspect(suspect))) AS source
    FROM figures WHERE value IS NOT NULL GROUP BY ALL;

CREATE MACRO _sheet_accessories(bearings) AS TABLE
    SELECT manufacturer, product, 'accessory' AS topic, 1 AS place,
        concat(replace(kind, '_', ' '), printf(' for a %g mm shaft', CASE WHEN NOT is_suspect THEN shaft_mm END))
            AS item,
        concat_ws(', ', CASE WHEN made_by = manufacturer THEN accessory ELSE concat(made_by, ' ', accessory) END,
            'nut ' || lock_nut, 'lock ' || lock_washer) AS value,
        NULL::VARCHAR AS unit, concat(printed_in, CASE WHEN evidence = 'derived' THEN ' (by its number)' END) AS source
    FROM _accessories(bearings);
