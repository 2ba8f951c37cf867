WITH asked AS (
    SELECT bearing_id AS original_id, traits, '' AS brand, '' AS typed_label, '' AS rest,
        NULL::VARCHAR AS doubt, NULL::VARCHAR AS remark, true AS is_own, '' AS bare_key,
        manufacturer AS original_manufacturer, designation AS original_designation
    FROM bearing_envelope WHERE bearing_type <> 'housed_unit'
), $graded
SELECT original_manufacturer, original_designation, $columns FROM graded WHERE NOT is_itself
