-- Other brands' numbers, each with the bearing that a catalogue prints for it.
SELECT $first_id + row_number() OVER (ORDER BY r.spelling_key, r.other_brand, b.bearing_id) AS original_id,
    r.spelling_key, r.other_brand AS brand, b.bearing_id, r.other_brand || ' ' || r.other_designation AS label,
    CASE WHEN r.certain THEN 'reference' ELSE 'uncertain_reference' END AS kind,
    format(CASE WHEN r.certain THEN '{} states {} for it, but its own figures are not on file'
        ELSE '{} prints it near {}, perhaps for another row' END, manufacturer, designation) AS doubt,
    list_sort(coalesce(list(b.bearing_id) FILTER (r.certain) OVER (PARTITION BY r.spelling_key, r.other_brand), []))
        AS stated_ids
FROM cross_reference r JOIN bearing_envelope b USING (manufacturer, designation) WHERE r.sizes_agree IS NOT false
