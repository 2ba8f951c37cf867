SELECT first(base_number ORDER BY number_system <> 'standard', base_number) AS base_number, min(bore_mm) AS bore_mm,
    min(outside_diameter_mm) AS outside_diameter_mm, min(assembled_width_mm) AS assembled_width_mm, $design,
    build AS construction $cells
FROM (
    SELECT b.*, e.envelope_id, e.steep <> '' AS is_steep,
        nullif(trim(regexp_replace(concat(construction, ','), '\b($descriptive),', '', 'g'), ','), '') AS build
    FROM bearing b JOIN bearing_envelope e USING (manufacturer, designation)
)
GROUP BY envelope_id, $design, build, is_steep
ORDER BY ALL
