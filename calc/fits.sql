CREATE MACRO _of_ring(bore_mm, outside_diameter_mm, result) AS CASE WHEN outside_diameter_mm <= bore_mm
    THEN _refuse(concat('outside_diameter_mm must exceed bore_mm; got ', outside_diameter_mm, ' and ', bore_mm))
    ELSE result END;

CREATE MACRO _dm(bore_mm, outside_diameter_mm) AS (bore_mm + outside_diameter_mm) / 2;

-- Estimates of the raceway diameters and of the rolling element's, from the boundary dimensions.
CREATE MACRO _inner_raceway(bore_mm, outside_diameter_mm, element) AS
    bore_mm + (outside_diameter_mm - bore_mm) / CASE WHEN element = 'ball' THEN 5 ELSE 4 END;

CREATE MACRO _outer_raceway(bore_mm, outside_diameter_mm, element) AS
    outside_diameter_mm - (outside_diameter_mm - bore_mm) / CASE WHEN element = 'ball' THEN 5 ELSE 4 END;

CREATE MACRO _element_diameter(bore_mm, outside_diameter_mm, element) AS
    (outside_diameter_mm - bore_mm) * CASE WHEN element = 'ball' THEN 0.3 ELSE 0.25 END;

-- How much less a hollow shaft stretches a ring than a solid one.
CREATE MACRO _hollow_share(bore_mm, raceway_mm, shaft_bore_mm) AS CASE WHEN shaft_bore_mm >= bore_mm
    THEN _refuse(concat('shaft_bore_mm must be below bore_mm; got ', shaft_bore_mm, ' and ', bore_mm))
    ELSE (1 - pow(shaft_bore_mm / bore_mm, 2)) / (1 - pow(shaft_bore_mm / raceway_mm, 2)) END;

-- Growth of the inner raceway, and shrinkage of the outer one, per unit of interference.
CREATE MACRO _inner_growth(bore_mm, raceway_mm, shaft_bore_mm) AS
    bore_mm / raceway_mm * _hollow_share(bore_mm, raceway_mm, shaft_bore_mm);

CREATE MACRO _outer_shrinkage(outside_mm, raceway_mm, housing_mm) AS raceway_mm / outside_mm * CASE
    WHEN housing_mm IS NULL THEN 1
    WHEN housing_mm <= outside_mm THEN _refuse(concat(
        'housing_diameter_mm must exceed outside_diameter_mm; got ', housing_mm, ' and ', outside_mm))
    ELSE (1 - pow(outside_mm / housing_mm, 2)) / (1 - pow(raceway_mm / housing_mm, 2)) END;

CREATE MACRO _smoothing(bore_mm, finish) AS bore_mm / (bore_mm + CASE WHEN finish = 'ground' THEN 2 ELSE 3 END);

-- Mean diameter of a bearing.
-- Formula: dm = (d + D) / 2
-- Returns: mm
-- Source: koyo.txt:1376
-- Example: mean_diameter(40, 90) = 65
CREATE MACRO mean_diameter(bore_mm, outside_diameter_mm) AS
    _of_ring(bore_mm, outside_diameter_mm, _dm(bore_mm, outside_diameter_mm));

-- Interference of a ring on its seat, from the deviations of both. A negative value is play.
-- Formula: the extremes of both tolerances; the probable value lies a third of their sum below the greatest
-- Returns: a struct of min_um, max_um and probable_um
-- Source: krw.txt:4152, krw.txt:4259
-- Example: (interference('shaft', 13, 2, 0, -12)).max_um = 25
CREATE MACRO interference(seat, seat_upper_um, seat_lower_um, ring_upper_um, ring_lower_um) AS CASE
    WHEN seat_upper_um < seat_lower_um OR ring_upper_um < ring_lower_um THEN _refuse(concat(
        'an upper deviation must not be below its lower one; got ', seat_upper_um, '/', seat_lower_um, ' and ',
        ring_upper_um, '/', ring_lower_um))
    WHEN seat = 'shaft' THEN _spread(seat_lower_um - ring_upper_um, seat_upper_um - ring_lower_um)
    ELSE _spread(ring_lower_um - seat_upper_um, ring_upper_um - seat_lower_um) END;

CREATE MACRO _spread(least_um, most_um) AS
    {'min_um': least_um, 'max_um': most_um, 'probable_um': most_um - (most_um - least_um) / 3};

-- What is left of a measured interference once mounting has smoothed the shaft.
-- Formula: Δ d / (d + 2) when ground, Δ d / (d + 3) when turned
-- Returns: µm
-- Source: koyo.txt:2969
-- Example: effective_interference(21, 40) = 20
CREATE MACRO effective_interference(interference_um, bore_mm, finish := 'ground') AS
    interference_um * _smoothing(bore_mm, finish);

-- The measured interference that keeps an inner ring tight under a rotating load. Koyo prints Fr outside the root,
-- which gives hundreds of µm; this is the customary form, and no printed example confirms it.
-- Formula: with Fr in N, 0.08 √(d Fr / B) up to Fr = 0.25 C0, else 0.02 Fr / B; plus 0.0015 Δt d; divided by the
-- share that `effective_interference` leaves
-- Returns: µm
-- Source: koyo.txt:2946, koyo.txt:2969, koyo.txt:2990
-- Example: required_interference(3.5, 24, 40, 23, temp_rise_c := 20) = 7.814
CREATE MACRO required_interference(fr_kn, c0_kn, bore_mm, width_mm, temp_rise_c := 0, finish := 'ground') AS (
    CASE WHEN fr_kn <= 0.25 * c0_kn THEN 0.08 * sqrt(bore_mm * 1000 * fr_kn / width_mm) ELSE 20 * fr_kn / width_mm END
    + 0.0015 * temp_rise_c * bore_mm) / _smoothing(bore_mm, finish);

-- Greatest stress in an inner ring on a steel shaft. Koyo keeps it below 120 MPa, and the interference below d/1000.
-- Formula: σ = (E/2) (Δ/d) (1 + d²/Di²) (1 - d0²/d²) / (1 - d0²/Di²), with E = 208000 MPa
-- Returns: MPa
-- Source: koyo.txt:3010, koyo.txt:3028
-- Example: fit_stress(20, 40, 90, 'ball') = 85.28
CREATE MACRO fit_stress(effective_um, bore_mm, outside_diameter_mm, element, shaft_bore_mm := 0) AS
    _of_ring(bore_mm, outside_diameter_mm, 104 * effective_um / bore_mm
        * (1 + pow(bore_mm / _inner_raceway(bore_mm, outside_diameter_mm, element), 2))
        * _hollow_share(bore_mm, _inner_raceway(bore_mm, outside_diameter_mm, element), shaft_bore_mm));

-- Force to press an inner ring on, or pull it off.
-- Formula: 9.8e-3 fk Δ B (1 - d²/Di²) (1 - d0²/d²) / (1 - d0²/Di²), with fk by operation
-- Returns: kN
-- Source: koyo.txt:4901
-- Example: press_force(20, 40, 50, 23) = 6.4915
CREATE MACRO press_force(
    effective_um, bore_mm, ring_diameter_mm, width_mm, operation := 'press_on', shaft_bore_mm := 0
) AS CASE WHEN ring_diameter_mm <= bore_mm
    THEN _refuse(concat('ring_diameter_mm must exceed bore_mm; got ', ring_diameter_mm, ' and ', bore_mm))
    ELSE 9.8e-3 * _low('press_fk', 'koyo', operation) * effective_um * width_mm
        * (1 - pow(bore_mm / ring_diameter_mm, 2)) * _hollow_share(bore_mm, ring_diameter_mm, shaft_bore_mm) END;

-- Radial clearance after mounting, for steel seats. A negative interference counts as none, and a negative result
-- is preload. NFB takes a flat 80 % of the inner and 60 % of the outer interference, and URB up to 80 % of both.
-- Formula: S0 - reduction - Δi (d/Di) (1 - d0²/d²) / (1 - d0²/Di²) - Δo (De/D) (1 - D²/Dh²) / (1 - De²/Dh²)
-- Returns: µm
-- Source: koyo.txt:3408, koyo.txt:27712, nfb.txt:333, urb.txt:165
-- Example: mounted_clearance(24, 40, 90, 'ball', inner_um := 15) = 12
CREATE MACRO mounted_clearance(
    clearance_um, bore_mm, outside_diameter_mm, element, inner_um := 0, outer_um := 0, reduction_um := 0,
    shaft_bore_mm := 0, housing_diameter_mm := NULL, method := 'koyo'
) AS _of_ring(bore_mm, outside_diameter_mm, clearance_um - reduction_um
    - greatest(inner_um, 0) * coalesce(_high('clearance_loss_of_interference', method, 'inner'),
        _inner_growth(bore_mm, _inner_raceway(bore_mm, outside_diameter_mm, element), shaft_bore_mm))
    - greatest(outer_um, 0) * coalesce(_high('clearance_loss_of_interference', method, 'outer'),
        _outer_shrinkage(
            outside_diameter_mm, _outer_raceway(bore_mm, outside_diameter_mm, element), housing_diameter_mm)));

-- Radial clearance in operation. Unless told, the rolling elements are as warm as the inner ring.
-- Formula: S - 12.5e-3 (Di t1 + 2 Dw t2), with t1 and t2 measured from the outer ring
-- Returns: µm
-- Source: koyo.txt:3411
-- Example: operating_clearance(12, 40, 90, 'ball', 5) = 7
CREATE MACRO operating_clearance(
    clearance_um, bore_mm, outside_diameter_mm, element, inner_warmer_c, elements_warmer_c := NULL
) AS _of_ring(bore_mm, outside_diameter_mm, clearance_um - 12.5e-3 * (
    _inner_raceway(bore_mm, outside_diameter_mm, element) * inner_warmer_c
    + 2 * _element_diameter(bore_mm, outside_diameter_mm, element) * coalesce(elements_warmer_c, inner_warmer_c)));

-- Axial clearance of a tapered roller bearing of two or four rows. URB's figure is half of Koyo's.
-- Formula: Koyo 1.5 Δr / e; URB Δr / (2 tan α), with tan α = e / 1.5
-- Returns: µm
-- Source: koyo.txt:3797, urb.txt:12519
-- Example: axial_clearance(100, 0.3) = 500
CREATE MACRO axial_clearance(radial_um, e, method := 'koyo') AS
    radial_um / e * CASE WHEN method = 'koyo' THEN 1.5 ELSE 0.75 END;

-- How much further to drive a cylindrical roller bearing up a 1:12 seat, and so to shorten its spacer.
-- Formula: 12 (measured - wanted - outer loss) / K, with K the growth of the raceway per unit of interference
-- Returns: mm
-- Source: koyo.txt:89972
-- Example: spacer_correction(25, 5, 70, 110) = 0.27429
CREATE MACRO spacer_correction(
    measured_um, wanted_um, bore_mm, outside_diameter_mm, outer_loss_um := 0, shaft_bore_mm := 0
) AS _of_ring(bore_mm, outside_diameter_mm, 12e-3 * (measured_um - wanted_um - outer_loss_um)
    / _inner_growth(bore_mm, _inner_raceway(bore_mm, outside_diameter_mm, 'roller'), shaft_bore_mm));
