-- Sizes that differ only by rounding fall into one group: first by bore, then by outside diameter, then by width.
WITH sized AS (
    SELECT *, bore_mm - lag(bore_mm) OVER (ORDER BY bore_mm) AS step
    FROM (
        SELECT DISTINCT bore_mm, outside_diameter_mm, assembled_width_mm FROM bearing
        WHERE bore_mm + outside_diameter_mm + assembled_width_mm IS NOT NULL
    )
), by_bore AS (
    SELECT * EXCLUDE (step), count(*) FILTER (step > $diameter) OVER (ORDER BY bore_mm) AS bore_group FROM sized
), outer_steps AS (
    SELECT *, outside_diameter_mm - lag(outside_diameter_mm) OVER within_bore AS step
    FROM by_bore WINDOW within_bore AS (PARTITION BY bore_group ORDER BY outside_diameter_mm)
), by_outer AS (
    SELECT * EXCLUDE (step),
        count(*) FILTER (coalesce(step > $diameter, true)) OVER (ORDER BY bore_group, outside_diameter_mm) AS outer_group
    FROM outer_steps
), width_steps AS (
    SELECT *, assembled_width_mm - lag(assembled_width_mm) OVER within_outer AS step
    FROM by_outer WINDOW within_outer AS (PARTITION BY outer_group ORDER BY assembled_width_mm)
)
-- A bearing that lacks a size is alone in a group with a negative number.
SELECT manufacturer, designation, row_number() OVER (ORDER BY size_group, manufacturer, designation) AS bearing_id,
    coalesce(size_group, -bearing_id) AS envelope_id
FROM bearing LEFT JOIN (
    SELECT *, count(*) FILTER (coalesce(step > $width, true)) OVER (ORDER BY outer_group, assembled_width_mm) AS size_group
    FROM width_steps
) USING (bore_mm, outside_diameter_mm, assembled_width_mm)
