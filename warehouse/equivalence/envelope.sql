-- Sizes that differ only by rounding fall into one group: first by bore, then by outside diameter, then by width.
WITH insert_steps AS (
    -- Some makers count an insert's collar in its width, so inserts go by their inner ring.
    SELECT *, ring_mm - lag(ring_mm) OVER (PARTITION BY round(bore_mm, 1), outside_diameter_mm ORDER BY ring_mm) AS step
    FROM (
        SELECT manufacturer, designation, bore_mm, outside_diameter_mm, coalesce(inner_ring_width_mm, width_mm) AS ring_mm
        FROM bearing WHERE bearing_type = 'insert_ball'
    )
), insert_groups AS (
    SELECT *, count(*) FILTER (coalesce(step > $insert_width, true)) OVER (
        ORDER BY round(bore_mm, 1), outside_diameter_mm, ring_mm
    ) AS insert_group
    FROM insert_steps WHERE ring_mm IS NOT NULL
), measured AS (
    SELECT manufacturer, designation, b.outside_diameter_mm, dense_rank() OVER (ORDER BY $features) AS feature_set,
        -- A roller on a stud has no bore.
        coalesce(b.bore_mm, CASE WHEN b.construction LIKE '%stud%' THEN 0 END) AS bore_mm,
        coalesce(i.ring_mm, b.assembled_width_mm) AS assembled_width_mm
    FROM bearing b LEFT JOIN (
        SELECT manufacturer, designation, max(ring_mm) OVER (PARTITION BY insert_group) AS ring_mm FROM insert_groups
    ) i USING (manufacturer, designation)
), sized AS (
    SELECT *, bore_mm - lag(bore_mm) OVER (ORDER BY bore_mm) AS step
    FROM (
        SELECT DISTINCT bore_mm, outside_diameter_mm, assembled_width_mm FROM measured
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
    coalesce(size_group, -bearing_id) AS envelope_id, feature_set
FROM measured LEFT JOIN (
    SELECT *, count(*) FILTER (coalesce(step > $width, true)) OVER (ORDER BY outer_group, assembled_width_mm) AS size_group
    FROM width_steps
) USING (bore_mm, outside_diameter_mm, assembled_width_mm)
