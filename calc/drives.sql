-- Tangential force of a gear, belt or chain. The load factor is that for shock times that for the belt or gear;
-- `factor_range` has both.
-- Formula: Kt = 19100 W / (Dp n), times the load factor
-- Returns: kN
-- Source: koyo.txt:956
-- Example: tangential_force(150, 360, 1000) = 7.9583
CREATE MACRO tangential_force(power_kw, pitch_diameter_mm, rpm, load_factor := 1) AS
    19100 * power_kw / (pitch_diameter_mm * rpm) * load_factor;

-- Radial and axial force of a spur or helical gear; with a cone angle, of a straight or spiral bevel gear. Give a
-- driving spiral gear a positive helix angle when it is right-handed and turns clockwise, or left-handed and turns
-- anticlockwise, seen from behind; give the gear it drives the opposite sign. A negative force points the other way.
-- Formula: Kr = Kt (tan α cos δ + sin β sin δ) / cos β; Ka = Kt (tan α sin δ - sin β cos δ) / cos β; without a
-- cone, Ka = Kt |tan β|
-- Returns: a struct of radial_kn and axial_kn
-- Source: koyo.txt:1029
-- Example: (gear_forces(7.958, 20)).radial_kn = 2.8965
CREATE MACRO gear_forces(kt_kn, pressure_angle_deg, helix_angle_deg := 0, cone_angle_deg := 0) AS {
    'radial_kn': kt_kn * (tan(radians(pressure_angle_deg)) * cos(radians(cone_angle_deg))
        + sin(radians(helix_angle_deg)) * sin(radians(cone_angle_deg))) / cos(radians(helix_angle_deg)),
    'axial_kn': kt_kn * CASE WHEN cone_angle_deg = 0 THEN abs(tan(radians(helix_angle_deg))) ELSE
        (tan(radians(pressure_angle_deg)) * sin(radians(cone_angle_deg))
        - sin(radians(helix_angle_deg)) * cos(radians(cone_angle_deg))) / cos(radians(helix_angle_deg)) END};

-- Load on one of a shaft's two bearings from forces in one plane.
-- Formula: Σ F a / span, times the load factor
-- Returns: kN, with its sign
-- Source: koyo.txt:1064
-- Example: support_reaction([7.958, 15.917], [265, 115], 360, load_factor := 1.8) = 19.697
CREATE MACRO support_reaction(forces_kn, arms_mm, span_mm, load_factor := 1) AS _same_length(
    forces_kn, arms_mm, 'forces_kn and arms_mm', load_factor * list_dot_product(forces_kn, arms_mm) / span_mm);

-- Resultant of forces at right angles to each other.
-- Formula: √(Σ F²)
-- Returns: kN
-- Source: koyo.txt:1620
-- Example: resultant_force([23.278, -5.721]) = 23.971
CREATE MACRO resultant_force(forces_kn) AS sqrt(list_dot_product(forces_kn, forces_kn));
