WITH catalogued AS (
    SELECT *, bearing_id AS original_id, manufacturer || ' ' || designation AS label, bearing_id AS own_id,
        iso_dynamic_rating_kn AS rating_kn
    FROM bearing_envelope
), originals AS (
    FROM catalogued
    UNION ALL BY NAME
    -- Another brand's number has the figures of the bearing that is printed for it.
    SELECT b.* REPLACE (r.original_id AS original_id, r.label AS label, 0 AS own_id, r.stated_ids AS stated_ids),
        r.doubt AS own_doubt
    FROM referred r JOIN catalogued b USING (bearing_id)
    UNION ALL BY NAME
    SELECT d.original_id, d.likeness AS design_likeness, d.rivals, d.rating_kn, d.own_ratings, d.e AS tapered_e,
        $other_build AS rates_below, 0 AS bearing_id, 0 AS own_id, []::INTEGER[] AS stated_ids, false AS is_doubted,
        CASE WHEN d.is_contested THEN 'the catalogues differ on its size' END AS own_doubt,
        m.is_described OR d.e IS NOT NULL AS is_described, m.envelope_id, m.base_number, m.design_number, m.bearing_type,
        m.type_said, m.bore_mm, m.outside_diameter_mm, m.assembled_width_mm, m.chamfer_mm, m.second_chamfer_mm
    FROM design d JOIN bearing_envelope m ON m.bearing_id = d.model_id
)
SELECT original_id::INTEGER AS original_id, coalesce(design_likeness, 0)::INTEGER AS likeness,
    coalesce(rivals, [0])::INTEGER[] AS rivals, coalesce(rates_below, $any_build)::INTEGER AS rates_below, bearing_id,
    own_id, envelope_id, label, own_doubt, figure_remark, stated_ids, base_number,
    design_number, bearing_type, type_said, [bore_mm, outside_diameter_mm, assembled_width_mm] AS sizes_mm, rating_kn,
    own_ratings, is_described, is_doubted, chamfer_mm, second_chamfer_mm, under_rollers_mm, inner_ring_width_mm,
    outer_ring_width_mm, insert_width_mm, tapered_e, tapered_e / $same_angle AS least_e, tapered_e * $same_angle AS most_e,
    static_rating_kn, static_rating_kn * $least_rating AS least_static_rating_kn,
    grease_speed_rpm, grease_speed_rpm * $least_speed AS least_grease_speed_rpm
FROM originals ORDER BY 1, 2
