-- The inch pairs that hold a cone or a cup. Koyo marks a reinforced cone with an R, which the basic number lacks.
SELECT ask_id, manufacturer, designation, 'near' AS grade, 'derived' AS evidence, 'type, one ring' AS agreement,
    CASE WHEN is_cone THEN 'cone' ELSE 'cup' END AS which,
    format('only the {} {} is named; this pair holds it', which, ring) AS differences,
    $figures, concat_ws(' ', which, ring) AS original
FROM ($asked) JOIN (
    SELECT *, ring = split_part(base_number, '/', 1) AS is_cone
    FROM (SELECT *, unnest(list_distinct(string_split(base_number, '/'))) AS ring FROM bearing_envelope WHERE number_system = 'inch')
) USING (ring)
$best_only ORDER BY ask_id, $order
