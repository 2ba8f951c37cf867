-- What the rules ask of a substitute is worked out here, once, so that `equivalents` has less to plan.
WITH stated AS (
    SELECT unnest([own.bearing_id, other.bearing_id]) AS bearing_id, unnest([other.bearing_id, own.bearing_id]) AS stated_id
    FROM cross_reference r
    JOIN envelope own USING (manufacturer, designation)
    JOIN envelope other ON other.manufacturer = r.listed_manufacturer AND other.designation = r.listed_designation
    WHERE r.certain
), doubted AS (
    -- No grade rests on the side figures, so a doubt about them is only said. A tapered bearing's e tells its angle.
    SELECT manufacturer, designation, bool_and(regexp_full_match(coalesce(f.field, ''),
        '(($side_figures' || CASE WHEN b.bearing_type = 'tapered_roller' THEN '' ELSE '|e' END || '),?)+')) AS only_aside
    FROM finding f JOIN bearing b USING (manufacturer, designation) WHERE f.severity = 'suspect' GROUP BY ALL
), flagged AS (
    SELECT b.*, e.bearing_id, e.envelope_id, e.feature_set,
        b.suspect AND NOT coalesce(d.only_aside, false) AS is_doubted,
        b.bearing_type = 'tapered_roller' AS is_tapered,
        format('rated {} % above other makers'' with no stated factor', round(100 * (b.rating_above_peers - 1))::INTEGER)
            AS high_rating
    FROM bearing b JOIN envelope e USING (manufacturer, designation) LEFT JOIN doubted d USING (manufacturer, designation)
)
SELECT b.bearing_id, b.envelope_id, b.manufacturer, b.designation, b.base_number, b.number_system, b.bearing_type,
    replace(b.bearing_type, '_', ' ') AS type_said, b.bore_mm, b.outside_diameter_mm, b.width_mm, b.assembled_width_mm,
    b.dynamic_rating_kn, b.iso_dynamic_rating_kn, b.static_rating_kn, b.grease_speed_rpm, b.mass_kg, b.chamfer_mm,
    b.second_chamfer_mm, b.under_rollers_mm, b.inner_ring_width_mm, b.outer_ring_width_mm, b.clearance_group,
    coalesce(b.tolerance_class, 'P0') AS tolerance_class, t.* EXCLUDE (feature_set, meets),
    spelling_key(b.designation) AS printed_key,
    coalesce(n.design_number, b.base_number) AS peer_number,
    -- ISO's 313 series is 303..DJ at Koyo and NSK; no other bearings have this angle.
    CASE WHEN t.steep = '28.8' THEN regexp_replace(b.base_number, '^303', '313')
        ELSE coalesce(n.design_number, b.base_number) END AS design_number,
    coalesce(s.stated_ids, []) AS stated_ids, b.is_doubted,
    -- Whether number and figures say enough of a design to pair it with a bearing of another number. The other
    -- types have one standard number per size, so a second number there is a special or a misprint.
    coalesce(b.row_count > 0, b.bearing_type = 'needle_roller') AND CASE b.bearing_type
        WHEN 'tapered_roller' THEN b.e IS NOT NULL
        WHEN 'cylindrical_roller' THEN b.number_system <> 'house' OR coalesce(b.row_count = 4 AND b.under_rollers_mm > 0, false)
        WHEN 'deep_groove_ball' THEN b.number_system <> 'house'
        WHEN 'needle_roller' THEN b.number_system <> 'house'
        ELSE false END AS is_described,
    concat('|', t.meets, regexp_replace(x.offers, '=[^|]*', '', 'g')) AS supplies, coalesce(x.offers, '') AS offers,
    CASE WHEN b.is_tapered THEN b.e END AS tapered_e,
    CASE WHEN b.bearing_type = 'insert_ball' THEN coalesce(b.inner_ring_width_mm, b.width_mm) END AS insert_width_mm,
    CASE WHEN b.row_count = 1 THEN t.slots END AS limiting_slots,
    CASE WHEN b.row_count > 1 THEN t.slots END AS harmless_slots,
    nullif(t.specials, '') AS some_specials, nullif(t.extras, '') AS some_extras, nullif(t.unknown, '') AS some_unknown,
    t.ring_design IS NULL AS lacks_ring_design, t.taper IS NULL AS lacks_taper,
    b.bearing_type LIKE 'angular%' AS needs_angle,
    coalesce(b.row_count = 4, false) AS is_four_row,
    coalesce(b.is_tapered AND b.row_count = 1, false) AS is_single_row_tapered,
    NOT coalesce(b.is_tapered AND b.row_count = 1 AND b.number_system = 'standard', false) AS has_fitted_rings,
    coalesce(b.row_count > 1 AND b.bearing_type LIKE '%roller', false) AS has_unstated_holes,
    CASE t.snap_ring WHEN 'ring' THEN 'has a snap ring, to be taken off' ELSE 'has a snap ring groove' END AS snap_ring_said,
    nullif(concat_ws('; ',
        CASE WHEN b.suspect AND NOT b.is_doubted THEN 'a figure of it that the grade does not use is suspect' END,
        b.high_rating
    ), '') AS remark,
    'the original is ' || b.high_rating AS figure_remark
FROM flagged b
JOIN ($trait_sets) t USING (feature_set)
LEFT JOIN ($design_numbers) n USING (base_number)
LEFT JOIN ($offers) x
    ON x.manufacturer = b.manufacturer AND x.feature_set = b.feature_set AND x.series = left(b.base_number, $series_length)
    AND b.number_system = 'standard'
LEFT JOIN (SELECT bearing_id, list(DISTINCT stated_id ORDER BY stated_id) AS stated_ids FROM stated GROUP BY ALL) s
    USING (bearing_id)
ORDER BY b.bearing_id
