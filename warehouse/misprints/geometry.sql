-- Figures that follow from others in their row.

-- The load centre of a single-row angular contact ball bearing: a = B/2 + dm/2 tan(angle). Where the printed a is that
-- of another usual angle, either of the two may be the misprint.
INSERT INTO doubt BY NAME
WITH placed AS (
    SELECT *, (bore_mm + outside_diameter_mm) / 4 AS pitch_radius,
        width_mm / 2 + pitch_radius * tan(radians(contact_angle_deg)) AS centre,
        degrees(atan((load_centre_mm - width_mm / 2) / pitch_radius)) AS implied_angle
    FROM examined
    WHERE bearing_type = 'angular_contact_ball' AND row_count = 1 AND NOT coalesce(width_is_of_set, false)
), off AS (
    FROM placed WHERE abs(load_centre_mm - centre) > $centre_rounding_mm + $centre_share * centre
)
SELECT listing_id, 'load_centre' AS rule, 'load_centre_mm' AS field, load_centre_mm AS printed,
    round(centre, 1) AS expected, printf('a contact angle of %g degrees gives', contact_angle_deg) AS reason
FROM off
UNION ALL
SELECT listing_id, 'load_centre', 'contact_angle_deg', contact_angle_deg, usual, 'the printed load centre gives'
FROM off, unnest($usual_angles_deg) angles(usual)
WHERE abs(implied_angle - usual) <= $angle_rounding_deg AND usual <> contact_angle_deg;

-- That of a tapered roller bearing, whose e is 1.5 tan(angle), and whose rollers lie a little off the middle of T.
INSERT INTO doubt BY NAME
SELECT listing_id, 'load_centre' AS rule, 'load_centre_mm' AS field, load_centre_mm AS printed,
    round(width_mm * $roller_middle + (bore_mm + outside_diameter_mm) / 4 * e / 1.5, 1) AS expected,
    printf('e = %g gives about', e) AS reason
FROM examined
WHERE bearing_type = 'tapered_roller' AND row_count = 1 AND arrangement IS NULL
    AND abs(printed - expected) > $tapered_centre_share * width_mm;

-- Bounds that one size sets to another.
INSERT INTO doubt BY NAME
WITH radial AS (FROM examined WHERE bearing_type NOT LIKE '%thrust%' AND construction NOT LIKE '%flanged%')
SELECT listing_id, 'size_bound' AS rule, 'fillet_mm' AS field, fillet_mm AS printed,
    greatest(chamfer_mm, second_chamfer_mm) AS expected, 'a fillet must clear the chamfer of' AS reason
FROM examined WHERE is_standard AND printed > $fillet_rounding * expected
UNION ALL
SELECT listing_id, 'size_bound', 'housing_abutment_mm', housing_abutment_mm, outside_diameter_mm,
    'a housing shoulder lies below the outside diameter of'
FROM radial WHERE housing_abutment_mm >= outside_diameter_mm
UNION ALL
SELECT listing_id, 'size_bound', 'shaft_abutment_mm', shaft_abutment_mm, bore_mm, 'a shaft shoulder lies above the bore of'
FROM radial WHERE shaft_abutment_mm <= bore_mm
UNION ALL
SELECT listing_id, 'size_bound', 'outer_ring_width_mm', outer_ring_width_mm, width_mm, 'a cup is no wider than its bearing of'
FROM radial WHERE bearing_type = 'tapered_roller' AND row_count = 1 AND is_standard AND outer_ring_width_mm > width_mm;
