-- Topic: Linear bushings, slewing rings, track rollers and loose needles

INSERT INTO factor_curve
SELECT factor, method, unnest(xs), unnest(ys), source FROM (VALUES
    ('linear_rating_by_hardness', 'koyo', [51, 53, 55, 57, 59, 60], [0.52, 0.64, 0.76, 0.88, 0.97, 1],
        'koyo.txt:17677'),
    ('slewing_f0', 'urb', [0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06], [61.6, 60.8, 59.9, 59.1, 58.3, 57.3, 56.7],
        'urb.txt:22033'),
    ('slewing_rating_by_hardness', 'ball', [35, 40, 45, 50, 55, 58], [0.4, 0.5, 0.6, 0.75, 0.95, 1], 'urb.txt:22047'),
    ('slewing_rating_by_hardness', 'roller', [35, 40, 45, 50, 55], [0.5, 0.65, 0.8, 0.95, 1], 'urb.txt:22047'),
    ('needle_fc_z', 'koyo', range(6, 61), [
        0.267, 0.336, 0.400, 0.459, 0.514, 0.565, 0.613, 0.658, 0.701, 0.742, 0.781, 0.818, 0.853, 0.887, 0.919,
        0.951, 0.981, 1.011, 1.039, 1.067, 1.094, 1.120, 1.145, 1.170, 1.195, 1.219, 1.242, 1.265, 1.288, 1.310,
        1.331, 1.353, 1.374, 1.394, 1.415, 1.435, 1.454, 1.474, 1.493, 1.512, 1.531, 1.549, 1.568, 1.586, 1.604,
        1.621, 1.639, 1.656, 1.673, 1.690, 1.707, 1.724, 1.740, 1.757, 1.773], 'koyo.txt:51368')
) AS printed(factor, method, xs, ys, source);

INSERT INTO factor_range VALUES
    ('track_roller_safety', 'koyo', 'undemanding', 0.7, 1, 'koyo.txt:47706'),
    ('track_roller_safety', 'koyo', 'normal', 1, 1.5, 'koyo.txt:47706'),
    ('track_roller_safety', 'koyo', 'shock', 1.5, 2.5, 'koyo.txt:47706');

CREATE MACRO _linear_derating(hardness_hrc, contact_factor, temperature_factor, load_factor) AS
    _curve('linear_rating_by_hardness', 'koyo', hardness_hrc) * temperature_factor * contact_factor / load_factor;

-- Distance that a linear ball bushing travels in its life. Its rating is the load for 50 km. URB's example takes a
-- contact factor of 0.81 for two bushings on one shaft.
-- Formula: L = 50 (fH fT fC C / (fW P))³, with fH from the hardness of the shaft
-- Returns: km
-- Source: urb.txt:21528, koyo.txt:17667
-- Example: linear_life(0.882, 0.49) = 291.6
CREATE MACRO linear_life(
    c_kn, p_kn, hardness_hrc := 60, contact_factor := 1, temperature_factor := 1, load_factor := 1
) AS 50 * pow(_linear_derating(hardness_hrc, contact_factor, temperature_factor, load_factor) * c_kn / p_kn, 3);

-- The dynamic rating that lets a linear ball bushing travel a distance. URB's example prints the factors as a sum
-- and uses them as a product, as this does.
-- Formula: C = fW P (L / 50)^(1/3) / (fH fT fC)
-- Returns: kN
-- Source: urb.txt:21553
-- Example: required_linear_rating(0.245, 6000, contact_factor := 0.81) = 1.4919
CREATE MACRO required_linear_rating(
    p_kn, life_km, hardness_hrc := 60, contact_factor := 1, temperature_factor := 1, load_factor := 1
) AS p_kn * cbrt(life_km / 50) / _linear_derating(hardness_hrc, contact_factor, temperature_factor, load_factor);

-- Distance that a slide travels in a time. A cycle is one stroke out and one back.
-- Formula: 2 × stroke × cycles a minute × 60 × hours
-- Returns: km
-- Source: urb.txt:21549
-- Example: linear_travel(10000, 1000, 5) = 6000
CREATE MACRO linear_travel(life_h, stroke_mm, cycles_per_min) AS 120e-6 * stroke_mm * cycles_per_min * life_h;

-- Time that a slide takes to travel a distance.
-- Formula: Lh = 1000 L / (120 × stroke in m × cycles a minute)
-- Returns: hours
-- Source: urb.txt:21536
-- Example: linear_hours(292, 50, 50) = 973.33
CREATE MACRO linear_hours(life_km, stroke_mm, cycles_per_min) AS life_km / linear_travel(1, stroke_mm, cycles_per_min);

-- Life of a listed linear ball bushing. The load is that on one bushing, straight over a row of balls.
-- Formula: `linear_life`, and `linear_hours` where the stroke and its rate are given
-- Returns: one row of manufacturer, designation, c_kn, c0_kn, life_km, life_h, static_safety and warnings
-- Source: urb.txt:21528, koyo.txt:17667
-- Example: life_km FROM bushing_life('URB', 'LM 20', 0.49) = 289.6
CREATE MACRO bushing_life(
    maker, designation, p_kn, stroke_mm := NULL, cycles_per_min := NULL, hardness_hrc := 60, contact_factor := 1,
    temperature_factor := 1, load_factor := 1
) AS TABLE
    WITH travelled AS (
        SELECT *, linear_life(c_kn, in_p_kn, hardness_hrc := in_hardness_hrc, contact_factor := in_contact_factor,
            temperature_factor := in_temperature_factor, load_factor := in_load_factor) AS life_km
        FROM _bearing_of_type(_arguments(), 'linear_ball')
    )
    SELECT manufacturer, product AS designation, c_kn, c0_kn, life_km,
        linear_hours(life_km, in_stroke_mm, in_cycles_per_min) AS life_h,
        static_safety(c0_kn, in_p_kn * in_load_factor) AS static_safety,
        CASE WHEN complete THEN concat_ws('; ',
            CASE WHEN in_p_kn * in_load_factor > c0_kn THEN 'the static safety is below 1' END,
            CASE WHEN c_kn IS NULL THEN 'no dynamic rating is printed, so there is no life' END,
            CASE WHEN (in_stroke_mm IS NULL) <> (in_cycles_per_min IS NULL)
                THEN 'a life in hours needs both stroke_mm and cycles_per_min' END,
            CASE WHEN suspect THEN 'suspect source figures: see the table finding' END, spelling_note) END AS warnings
    FROM travelled;

CREATE MACRO _bearing_of_type(asked, wanted_type) AS TABLE
    SELECT named.*, f.element, f.c_kn, f.c0_kn, b.outside_diameter_mm AS outside, b.suspect,
        b.second_dynamic_rating_kn IS NOT NULL AS rated_as_wheel, b.second_static_rating_kn AS wheel_static_kn,
        coalesce(b.grease_speed_rpm, b.limiting_speed_rpm) AS top_speed
    FROM _named_bearing(asked) AS named
    LEFT JOIN bearing AS b ON b.manufacturer = named.manufacturer AND b.designation = named.product
    LEFT JOIN bearing_factor AS f ON f.manufacturer = named.manufacturer AND f.designation = named.product
    WHERE CASE WHEN complete AND b.bearing_type <> wanted_type THEN _refuse(concat(
        named.product, ' is a ', b.bearing_type, ' bearing and not a ', wanted_type, '; use bearing_life'))
        ELSE true END;

-- Static axial rating of a slewing ring from its rolling elements, of which `element_count` lie in one row.
-- Formula: balls f0 fH Z Dw² sin α; rollers 220 fH (1 - γ) Z Dw Lw sin α; in N, with γ = Dw cos α / T and f0 by γ
-- Returns: kN
-- Source: urb.txt:22017
-- Example: slewing_static_rating('ball', 100, 30, 1000, 45) = 3805.8
CREATE MACRO slewing_static_rating(
    element, element_count, element_diameter_mm, pitch_diameter_mm, contact_angle_deg, element_length_mm := NULL,
    hardness_hrc := 60
) AS _on_pitch_circle(element_count, element_diameter_mm, pitch_diameter_mm,
    1e-3 * element_count * element_diameter_mm * sin(radians(contact_angle_deg))
    * _curve('slewing_rating_by_hardness', element, hardness_hrc) * CASE
        WHEN element = 'roller' THEN 220 * (1 - _gamma(element_diameter_mm, pitch_diameter_mm, contact_angle_deg))
            * coalesce(element_length_mm, _refuse('rollers need element_length_mm'))
        WHEN _gamma(element_diameter_mm, pitch_diameter_mm, contact_angle_deg) > _curve_end('slewing_f0', 'urb')
            THEN _refuse('the table of f0 ends at Dw cos α / T = 0.06; these balls are too large for a slewing ring')
        ELSE _curve('slewing_f0', 'urb', _gamma(element_diameter_mm, pitch_diameter_mm, contact_angle_deg))
            * element_diameter_mm END);

-- The tilting moment that a slewing ring carries at rest, with no axial load.
-- Formula: Mr = C0a T / 4
-- Returns: kN m
-- Source: urb.txt:22068
-- Example: slewing_moment_rating(4000, 1380) = 1380
CREATE MACRO slewing_moment_rating(c0_kn, pitch_diameter_mm) AS c0_kn * pitch_diameter_mm / 4000;

-- Axial load and tilting moment on a slewing ring, from weights and their distances from its axis. A counterweight
-- has a negative arm.
-- Formula: Fa = Σ F and Mr = Σ F l, both times the load factor
-- Returns: a struct of axial_kn and moment_knm
-- Source: urb.txt:22149
-- Example: (slewing_loads([40, 20], [20000, -12000])).moment_knm = 560
CREATE MACRO slewing_loads(forces_kn, arms_mm, load_factor := 1) AS _same_length(
    forces_kn, arms_mm, 'forces_kn and arms_mm', {
        'axial_kn': load_factor * list_sum(forces_kn),
        'moment_knm': load_factor * list_dot_product(forces_kn, arms_mm) / 1000});

-- Speed of a track roller that runs along its track.
-- Formula: n = v / (π D)
-- Returns: 1/min
-- Source: koyo.txt:47671
-- Example: track_roller_speed(0.6096, 30) = 388.08
CREATE MACRO track_roller_speed(speed_m_s, outside_diameter_mm) AS speed_m_s / surface_speed(outside_diameter_mm, 1);

-- The greatest load under which a track roller's life may be calculated. `permissible_kn` is the permissible dynamic
-- load, where the maker prints one.
-- Formula: the lesser of Cw / 2 and Fr perm
-- Returns: kN
-- Source: koyo.txt:47653, urb.txt:26223
-- Example: track_roller_limit(9.85) = 4.925
CREATE MACRO track_roller_limit(c_kn, permissible_kn := NULL) AS CASE
    WHEN permissible_kn < c_kn / 2 THEN permissible_kn ELSE c_kn / 2 END;

-- Static safety of a track roller as a wheel, from its permissible static load. `factor_range` has the least values.
-- Formula: fs = 0.7 F0r perm / P0
-- Returns: a factor
-- Source: koyo.txt:47694
-- Example: track_roller_safety(10, 5) = 1.4
CREATE MACRO track_roller_safety(permissible_kn, p0_kn) AS 0.7 * permissible_kn / p0_kn;

-- Life and limits of a listed track roller that runs on a track, from its ratings as a wheel.
-- Formula: `l10h` at `track_roller_speed`, held to `track_roller_limit` and `track_roller_safety`
-- Returns: one row of manufacturer, designation, c_kn, rpm, l10h_h, life_km, greatest_load_kn, static_safety,
-- least_static_safety and warnings
-- Source: koyo.txt:47663
-- Example: l10h_h FROM track_roller_life('Koyo', 'KRV30', 4.45, 0.6096) = 607
CREATE MACRO track_roller_life(maker, designation, fr_kn, speed_m_s, duty := 'normal') AS TABLE
    WITH rolling AS (
        SELECT *, track_roller_speed(in_speed_m_s, outside) AS turns,
            CASE WHEN rated_as_wheel THEN c_kn END AS wheel_kn,
            track_roller_safety(wheel_static_kn, in_fr_kn) AS safety,
            CASE WHEN complete THEN _low('track_roller_safety', 'koyo', in_duty) END AS least_safety
        FROM _bearing_of_type(_arguments(), 'track_roller')
    )
    SELECT manufacturer, product AS designation, wheel_kn AS c_kn, turns AS rpm,
        l10h(wheel_kn, in_fr_kn, turns, element) AS l10h_h,
        l10(wheel_kn, in_fr_kn, element) * pi() * outside AS life_km,
        track_roller_limit(wheel_kn) AS greatest_load_kn, safety AS static_safety, least_safety AS least_static_safety,
        CASE WHEN complete THEN concat_ws('; ',
            CASE WHEN wheel_kn IS NULL THEN 'no rating as a wheel is printed, so there is no life' END,
            CASE WHEN in_fr_kn > track_roller_limit(wheel_kn)
                THEN 'the load is above half the rating as a wheel, where the life formula no longer holds' END,
            CASE WHEN safety < least_safety THEN concat('the static safety is below ', least_safety)
                WHEN safety IS NULL THEN 'no static load as a wheel is printed, so the static safety is unchecked' END,
            CASE WHEN turns > top_speed THEN concat('the speed is above the limit of ', top_speed::BIGINT, ' rpm') END,
            CASE WHEN suspect THEN 'suspect source figures: see the table finding' END,
            'check the load against the permissible dynamic load in the catalogue, which is not on file',
            spelling_note) END AS warnings
    FROM rolling;

-- Dynamic rating of a full complement of loose needle rollers. The effective length leaves out the ends: it is
-- 0.4 mm less than the length of a 3 mm needle with flat ends.
-- Formula: C = fc Z^(3/4) (i Lwe)^(7/9) Dwe^(29/27), with fc Z^(3/4) from Koyo's table
-- Returns: kN
-- Source: koyo.txt:51417
-- Example: needle_complement_rating(28, 3, 17.4) = 34.367
CREATE MACRO needle_complement_rating(needles, element_diameter_mm, effective_length_mm, row_count := 1) AS
    _curve('needle_fc_z', 'koyo', needles) * pow(row_count * effective_length_mm, 7 / 9)
    * pow(element_diameter_mm, 29 / 27);

-- Static rating of a full complement of loose needle rollers. Without a pitch diameter, the needles touch.
-- Formula: C0 = 0.044 (1 - Dwe/Dpw) i Z Lwe Dwe
-- Returns: kN
-- Source: koyo.txt:51443
-- Example: needle_complement_static_rating(28, 3, 17.4, pitch_diameter_mm := 27) = 57.165
CREATE MACRO needle_complement_static_rating(
    needles, element_diameter_mm, effective_length_mm, pitch_diameter_mm := NULL, row_count := 1
) AS _on_pitch_circle(needles, element_diameter_mm, pitch_diameter_mm,
    0.044 * (1 - coalesce(element_diameter_mm / pitch_diameter_mm, sin(pi() / needles)))
    * row_count * needles * effective_length_mm * element_diameter_mm);
