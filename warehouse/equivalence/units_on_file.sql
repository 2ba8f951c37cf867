-- Housed units enter the same tables, so that the macro answers for them at no cost in planning. Units of one number
-- share an envelope if they mount alike; `unit_equivalents` also weighs those that differ.
CREATE TEMP TABLE unit AS
WITH listed AS (
    SELECT u.*, spelling_key(u.designation) AS printed_key, b.iso_dynamic_rating_kn,
        coalesce(u.centre_height_mm, u.bolt_spacing_mm, u.bolt_circle_mm, u.guide_spacing_mm) IS NOT NULL AS is_measured
    FROM housed_unit u
    LEFT JOIN bearing_spelling s
        ON s.manufacturer = u.manufacturer AND s.spelling_key = spelling_key(u.insert_designation)
    LEFT JOIN bearing b ON b.manufacturer = s.manufacturer AND b.designation = s.designation
), numbered AS (
    SELECT *, $first_id + row_number() OVER (ORDER BY manufacturer, designation, source_file) AS bearing_id,
        row_number() OVER (PARTITION BY printed_key ORDER BY NOT is_measured, suspect, manufacturer) AS standing
    FROM listed
), alike AS (
    SELECT u.*, CASE WHEN u.is_measured AND u.housing = f.housing AND abs(u.shaft_mm - f.shaft_mm) < $diameter AND NOT coalesce(
            abs(u.centre_height_mm - f.centre_height_mm) > $seat OR abs(u.outside_diameter_mm - f.outside_diameter_mm) > $seat
            OR abs(u.bolt_spacing_mm - f.bolt_spacing_mm) > CASE u.housing WHEN 'pillow_block' THEN $slots ELSE $holes END
            OR abs(u.bolt_circle_mm - f.bolt_circle_mm) > $holes OR abs(u.guide_spacing_mm - f.guide_spacing_mm) > $holes
            OR u.bolt_size <> f.bolt_size OR u.material <> f.material, false
        ) THEN f.bearing_id ELSE u.bearing_id END AS envelope_id
    FROM numbered u JOIN numbered f ON f.printed_key = u.printed_key AND f.standing = 1
)
SELECT bearing_id, envelope_id, standing,
    manufacturer, designation, printed_key, printed_key AS design_number, printed_key AS base_number,
    'housed_unit' AS bearing_type, 'housed unit' AS type_said, shaft_mm AS bore_mm, mass_kg, iso_dynamic_rating_kn,
    suspect AS is_doubted, 'its insert is ' || insert_designation AS remark
FROM alike;

INSERT INTO bearing_envelope BY NAME SELECT * EXCLUDE (standing), 'CN' AS clearance_group FROM unit ORDER BY bearing_id;

INSERT INTO bearing_original BY NAME
SELECT bearing_id AS original_id, bearing_id, bearing_id AS own_id, 0 AS likeness, [0] AS rivals, 1 AS rates_below,
    envelope_id, manufacturer || ' ' || designation AS label, []::INTEGER[] AS stated_ids, base_number, design_number,
    bearing_type, type_said, iso_dynamic_rating_kn AS rating_kn, is_doubted
FROM unit ORDER BY bearing_id;

INSERT INTO bearing_lookup BY NAME
SELECT printed_key AS lookup_key, upper(manufacturer) AS lookup_brand, standing AS lookup_standing,
    bearing_id AS original_id, $spelling AS lookup_tier, $printed AS lookup_bare_tier, $everyone AS lookup_audiences,
    $rest_clearance AS lookup_least_rest, $rest_clearance AS lookup_most_rest, $catalogued AS lookup_family,
    '' AS lookup_traits
FROM unit ORDER BY lookup_key, standing;

DROP TABLE unit
