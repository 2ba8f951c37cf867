WITH hit AS (
    SELECT k.*, b.bearing_id, b.envelope_id, b.oil_groove, b.iso_dynamic_rating_kn,
        2 * list_position(['printed', 'variant', 'reference', 'short', 'old_number', 'uncertain_reference'], kind)
            + b.suspect::INTEGER AS standing
    FROM (
        SELECT spelling_key, manufacturer, designation, kind, manufacturer AS brand, NULL AS label FROM bearing_spelling
        WHERE kind <> 'old_number'
        UNION ALL
        SELECT spelling_key(alias), manufacturer, designation, 'old_number', manufacturer, NULL FROM bearing
        WHERE alias IS NOT NULL
        UNION ALL
        SELECT spelling_key, manufacturer, designation, CASE WHEN certain THEN 'reference' ELSE 'uncertain_reference' END,
            other_brand, other_brand || ' ' || other_designation
        FROM cross_reference WHERE sizes_agree IS NOT false
    ) k JOIN bearing_envelope b USING (manufacturer, designation)
), contested AS (
    SELECT spelling_key, standing, true AS is_ambiguous FROM hit GROUP BY ALL HAVING min(envelope_id) < max(envelope_id)
), stated AS (
    SELECT spelling_key, brand, list(bearing_id ORDER BY bearing_id) AS stated_ids FROM hit WHERE kind = 'reference' GROUP BY ALL
)
SELECT spelling_key, upper(brand), kind,
    -- Where several makers print the number, the highest rating sets the bar.
    row_number() OVER (
        PARTITION BY spelling_key
        ORDER BY standing, oil_groove, iso_dynamic_rating_kn DESC NULLS LAST, bearing_id, brand, label
    ) AS rank,
    coalesce(is_ambiguous, false), label,
    CASE kind
        WHEN 'reference' THEN format('{} states {} for it, but its own figures are not on file', manufacturer, designation)
        WHEN 'uncertain_reference' THEN format('{} prints it near {}, perhaps for another row', manufacturer, designation)
        WHEN 'old_number' THEN CASE WHEN is_ambiguous THEN 'the old number is printed on several sizes' END
    END,
    CASE WHEN label IS NOT NULL THEN coalesce(stated_ids, []) END,
    CASE WHEN kind = 'old_number' THEN format('read as the old number of {} {}', manufacturer, designation) END,
    bearing_id
FROM hit LEFT JOIN contested USING (spelling_key, standing) LEFT JOIN stated USING (spelling_key, brand)
ORDER BY spelling_key, rank
