-- Topic: Friction, heat and speed

-- Friction torque from a constant coefficient; `factor_range` has it as `friction_mu`. KRW takes the resultant of
-- Fr and Fa as the load.
-- Formula: M = μ F d / 2, with F in N
-- Returns: N·mm
-- Source: krw.txt:2960, koyo.txt:2858
-- Example: friction_torque(0.0015, 3.5, 40) = 105
CREATE MACRO friction_torque(mu, p_kn, bore_mm) AS 500 * mu * p_kn * bore_mm;

-- The part of the friction torque that the lubricant causes. KRW's whole torque is M0 + M1 + Ma.
-- Formula: M0 = f0 1e-7 (ν n)^(2/3) dm³, with 160 for the power when ν n is below 2000
-- Returns: N·mm
-- Source: krw.txt:2992
-- Example: viscous_torque(2, 100, 2200, 140) = 2000
CREATE MACRO viscous_torque(friction_f0, nu_mm2s, rpm, dm_mm) AS friction_f0 * 1e-7 * pow(dm_mm, 3)
    * CASE WHEN nu_mm2s * rpm < 2000 THEN 160 ELSE pow(nu_mm2s * rpm, 2 / 3) END;

-- The part of the friction torque that the load causes.
-- Formula: M1 = f1 P1 dm, with P1 in N
-- Returns: N·mm
-- Source: krw.txt:3071
-- Example: load_torque(0.00041, 20, 140) = 1148
CREATE MACRO load_torque(friction_f1, p1_kn, dm_mm) AS 1000 * friction_f1 * p1_kn * dm_mm;

-- The part of the friction torque that thrust causes at the ribs of a cylindrical roller bearing.
-- Formula: Ma = 0.06 fa Fa dm, with Fa in N
-- Returns: N·mm
-- Source: krw.txt:3093
-- Example: rib_torque(0.05, 6, 140) = 2520
CREATE MACRO rib_torque(friction_fa, fa_kn, dm_mm) AS 60 * friction_fa * fa_kn * dm_mm;

-- Power lost to friction.
-- Formula: M n π / 30000
-- Returns: W
-- Source: krw.txt:2984
-- Example: friction_power(3148, 2200) = 725.2
CREATE MACRO friction_power(torque_nmm, rpm) AS torque_nmm * rpm * pi() / 30000;

-- Heat that a bearing gives off to its surroundings.
-- Formula: q (t - ta)/50 Kt 2e-3 π dm B, with q = 20 min(1, (dm B / 4000)^-0.34)
-- Returns: W
-- Source: krw.txt:3294, krw.txt:3210
-- Example: convection_heat(140, 34, 70) = 563.81
CREATE MACRO convection_heat(dm_mm, width_mm, temp_c, ambient_c := 20, kt := 1) AS
    20 * least(1, pow(dm_mm * width_mm / 4000, -0.34)) * (temp_c - ambient_c)
        / 50 * kt * 2e-3 * pi() * dm_mm * width_mm;

-- Heat that flows through a bearing's two seats.
-- Formula: kq π (D + d) B (t - ta)
-- Returns: W
-- Source: krw.txt:3519
-- Example: seat_heat(100, 180, 34, 70) = 598.16
CREATE MACRO seat_heat(bore_mm, outside_diameter_mm, width_mm, temp_c, ambient_c := 20, kq_kw_m2k := 0.4) AS _of_ring(
    bore_mm, outside_diameter_mm,
    1e-3 * kq_kw_m2k * pi() * (outside_diameter_mm + bore_mm) * width_mm * (temp_c - ambient_c));

-- Heat that circulating oil carries away.
-- Formula: 30 V Δt
-- Returns: W
-- Source: krw.txt:3312
-- Example: oil_heat(0.5, 6) = 90
CREATE MACRO oil_heat(oil_lpm, oil_warming_c) AS 30 * oil_lpm * oil_warming_c;

-- The temperature at which friction makes as much heat as the bearing gives off, found by bisection between the
-- ambient temperature and 400 °C. No argument may be a subquery.
-- Formula: friction_power(viscous_torque(t) + M1) = convection_heat(t) + the heat that oil carries away
-- Returns: °C
-- Source: krw.txt:3137
-- Example: operating_temperature(140, 34, 2200, 100, 11, 2, 1148, oil_heat_w := 90) = 58.455
CREATE MACRO operating_temperature(
    dm_mm, width_mm, rpm, nu40_mm2s, nu100_mm2s, friction_f0, load_torque_nmm, ambient_c := 20, kt := 1, oil_heat_w := 0
) AS _of_oil(nu40_mm2s, nu100_mm2s, CASE
    WHEN _heat_surplus(400e0, dm_mm, width_mm, rpm, nu40_mm2s, nu100_mm2s, friction_f0, load_torque_nmm, ambient_c, kt,
        oil_heat_w) > 0 THEN _refuse(concat('the bearing would run above 400 °C; got rpm ', rpm))
    ELSE _balanced_temperature(dm_mm, width_mm, rpm, nu40_mm2s, nu100_mm2s, friction_f0, load_torque_nmm, ambient_c, kt,
        oil_heat_w) END);

-- Each step is half as long as the one before, and is taken if the bearing would still warm up at its end.
CREATE MACRO _balanced_temperature(dm_mm, width_mm, rpm, nu40, nu100, friction_f0, load_nmm, ambient, cooling, oil_w) AS
    list_reduce(
        list_concat([ambient], list_transform(range(1, 25), lambda halving_: (400 - ambient) / pow(2, halving_))),
        lambda reached_, step_: reached_ + CASE WHEN _heat_surplus(reached_ + step_, dm_mm, width_mm, rpm, nu40, nu100,
            friction_f0, load_nmm, ambient, cooling, oil_w) > 0 THEN step_ ELSE 0 END);

CREATE MACRO _heat_surplus(temp_c, dm_mm, width_mm, rpm, nu40, nu100, friction_f0, load_nmm, ambient, cooling, oil_w) AS
    friction_power(viscous_torque(friction_f0, _walther(nu40, nu100, temp_c), rpm, dm_mm) + load_nmm, rpm)
    - convection_heat(dm_mm, width_mm, temp_c, ambient_c := ambient, kt := cooling) - oil_w;

-- Lubricant parameter KL for `thermal_speed`.
-- Formula: the power of M0 at the reference speed, over the heat removed
-- Returns: a ratio
-- Source: krw.txt:3442
-- Example: thermal_kl(3600, 2, 27, 140, 840) = 0.52069
CREATE MACRO thermal_kl(reference_rpm, friction_f0, nu_mm2s, dm_mm, heat_w) AS
    friction_power(viscous_torque(friction_f0, nu_mm2s, reference_rpm, dm_mm), reference_rpm) / heat_w;

-- Load parameter KP for `thermal_speed`.
-- Formula: the power of M1 at the reference speed, over the heat removed
-- Returns: a ratio
-- Source: krw.txt:3483
-- Example: thermal_kp(3600, 0.0003, 30, 140, 840) = 0.56549
CREATE MACRO thermal_kp(reference_rpm, friction_f1, p1_kn, dm_mm, heat_w) AS
    friction_power(load_torque(friction_f1, p1_kn, dm_mm), reference_rpm) / heat_w;

-- Thermally permissible speed, capped by the mechanical limit where one is given. KRW's closed form approximates
-- the root, and is far too high when KP is large against KL.
-- Formula: fn nθ, where KL fn^(5/3) + KP fn = 1; closed form fn = 0.98 KL^-0.6 (exp(-0.64 KL^-0.45 KP^0.77) + 0.072)
-- Returns: 1/min
-- Source: krw.txt:3435, krw.txt:3541
-- Example: thermal_speed(3600, 0.52, 0.565) = 3383.6
CREATE MACRO thermal_speed(reference_rpm, kl, kp, limiting_rpm := NULL, method := 'exact') AS
    least(limiting_rpm, reference_rpm * CASE WHEN method = 'closed_form'
        THEN 0.98 * pow(kl, -0.6) * (exp(-0.64 * pow(kl, -0.45) * pow(kp, 0.77)) + 0.072)
        -- Newton's method from above, on a convex function. The state is [fn, KL, KP], because a lambda cannot
        -- hold an argument that the caller gave as a subquery.
        ELSE list_reduce(
            list_concat([[1 / greatest(pow(kl, 0.6), kp), kl, kp]], [[0e0], [0e0], [0e0], [0e0], [0e0]]),
            lambda state_, round_: [
                (1 + 2 / 3 * state_[2] * pow(state_[1], 5 / 3))
                    / (5 / 3 * state_[2] * pow(state_[1], 2 / 3) + state_[3]),
                state_[2], state_[3]])[1] END);

-- A printed speed limit corrected for a heavy or a combined load.
-- Formula: f1 f2 n
-- Returns: 1/min
-- Source: koyo.txt:2820, fv.txt:851
-- Example: corrected_speed(6000, 0.8, 0.9) = 4320
CREATE MACRO corrected_speed(limiting_rpm, load_level_factor, combined_load_factor) AS
    limiting_rpm * load_level_factor * combined_load_factor;

-- Surface speed at a diameter: of a seal's lip, which Koyo keeps below 15 m/s, or of a track roller's rim.
-- Formula: π d n / 60000
-- Returns: m/s
-- Source: koyo.txt:2840
-- Example: surface_speed(50, 4000) = 10.472
CREATE MACRO surface_speed(diameter_mm, rpm) AS pi() * diameter_mm * rpm / 60000;
