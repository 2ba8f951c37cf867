WITH stated AS (
    SELECT unnest([own.bearing_id, other.bearing_id]) AS bearing_id, unnest([other.bearing_id, own.bearing_id]) AS stated_id
    FROM cross_reference r
    JOIN envelope own USING (manufacturer, designation)
    JOIN envelope other ON other.manufacturer = r.listed_manufacturer AND other.designation = r.listed_designation
    WHERE r.certain
)
SELECT bearing_id, envelope_id, dense_rank() OVER (ORDER BY $features), $is_described, $is_doubted,
    coalesce(stated_ids, []), $copied
FROM bearing
JOIN envelope USING (manufacturer, designation)
LEFT JOIN (SELECT bearing_id, list(DISTINCT stated_id ORDER BY stated_id) AS stated_ids FROM stated GROUP BY ALL) USING (bearing_id)
ORDER BY bearing_id
