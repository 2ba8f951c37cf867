SELECT ask_id, manufacturer, designation, 'same_size' AS grade, 'only a size was given' AS differences,
    'derived' AS evidence, 'envelope' AS agreement, $figures,
    format('{:g}x{:g}x{:g}', size[1], size[2], size[3]) AS original
FROM ($asked) JOIN bearing_envelope ON bore_mm BETWEEN size[1] - $diameter AND size[1] + $diameter
WHERE abs(outside_diameter_mm - size[2]) <= $diameter AND abs(assembled_width_mm - size[3]) <= $width
$best_only ORDER BY ask_id, $order
