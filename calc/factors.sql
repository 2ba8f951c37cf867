-- The factor tables. Formula macros get their own copy of these figures when they are installed, so that they
-- need no table. citations.yaml turns a source into the place in the publication.

-- One row per point of a factor that the calculations interpolate linearly.
CREATE TABLE factor_curve (
    factor VARCHAR,  -- What the curve gives, and over what.
    method VARCHAR,  -- Whose curve it is, with the clearance group or series where there are several.
    x DOUBLE,        -- The argument.
    value DOUBLE,    -- The factor at that argument.
    source VARCHAR   -- Where it is printed.
);

INSERT INTO factor_curve
WITH deep_groove(clearance, e, y) AS (VALUES
    ('CN', [0.22, 0.24, 0.27, 0.31, 0.37, 0.44], [2.00, 1.80, 1.60, 1.40, 1.20, 1.00]),
    ('C3', [0.31, 0.33, 0.36, 0.41, 0.46, 0.54], [1.75, 1.62, 1.46, 1.30, 1.15, 1.00]),
    ('C4', [0.40, 0.42, 0.44, 0.48, 0.52, 0.56], [1.42, 1.36, 1.27, 1.16, 1.10, 1.00])
), deep_groove_fv(clearance, e, y) AS (VALUES
    ('CN', [0.22, 0.24, 0.27, 0.31, 0.37, 0.44], [2.00, 1.80, 1.60, 1.40, 1.20, 1.00]),
    ('C3', [0.31, 0.33, 0.36, 0.41, 0.46, 0.54], [1.75, 1.62, 1.46, 1.30, 1.14, 1.00]),
    ('C4', [0.40, 0.42, 0.44, 0.48, 0.53, 0.56], [1.42, 1.36, 1.27, 1.16, 1.05, 1.00])
), deep_groove_table(method, xs, e, y, source) AS (
    SELECT 'iso', [0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89],
        [0.19, 0.22, 0.26, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44],
        [2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00], 'koyo.txt:5400'
    UNION ALL SELECT 'krw ' || clearance, [0.31, 0.48, 0.86, 1.6, 3.1, 6.2], e, y, 'krw.txt:8735' FROM deep_groove
    UNION ALL SELECT 'fv ' || clearance, [0.025, 0.04, 0.07, 0.13, 0.25, 0.5], e, y, 'fv.txt:8382' FROM deep_groove_fv
), angular_15(factor, ys) AS (VALUES
    ('angular_15_e', [0.38, 0.40, 0.43, 0.46, 0.47, 0.50, 0.55, 0.56, 0.56]),
    ('angular_15_y', [1.47, 1.40, 1.30, 1.23, 1.19, 1.12, 1.02, 1.00, 1.00]),
    ('angular_15_pair_y1', [1.65, 1.57, 1.46, 1.38, 1.34, 1.26, 1.14, 1.12, 1.12]),
    ('angular_15_pair_y2', [2.39, 2.28, 2.11, 2.00, 1.93, 1.82, 1.66, 1.63, 1.63])
), curve(factor, method, xs, ys, source) AS (
    SELECT 'deep_groove_e', method, xs, e, source FROM deep_groove_table
    UNION ALL SELECT 'deep_groove_y', method, xs, y, source FROM deep_groove_table
    UNION ALL SELECT factor, 'iso', [0.178, 0.357, 0.714, 1.07, 1.43, 2.14, 3.57, 5.35, 7.14], ys, 'nfb.txt:658'
    FROM angular_15
    UNION ALL VALUES
    ('f0_by_dm', '63', [100, 200], [13, 14], 'krw.txt:8722'),
    ('f0_by_dm', '62', [100, 200], [14, 15], 'krw.txt:8722'),
    ('f0_by_dm', '60', [100, 200, 600, 800], [14, 16, 16, 15], 'krw.txt:8722'),
    ('f0_by_dm', '64', [100], [12], 'krw.txt:8722'),
    ('f0_by_dm', '160', [100], [16], 'krw.txt:8722'),
    ('f0_by_dm', '618', [100], [16], 'krw.txt:8722'),
    ('f0_by_dm', '619', [100], [16], 'krw.txt:8722'),
    ('insert_speed_by_bore_number', '2', range(4, 19),
        [5800, 5100, 4300, 3700, 3300, 3100, 2800, 2500, 2300, 2200, 2100, 2000, 1800, 1700, 1600], 'koyo.txt:77629'),
    ('insert_speed_by_bore_number', 'X', range(5, 19) || [20],
        [4300, 3700, 3300, 3100, 2800, 2500, 2300, 2200, 2100, 2000, 1800, 1700, 1600, 1500, 1300], 'koyo.txt:77629'),
    ('insert_speed_by_bore_number', '3', range(5, 23) || [24, 26, 28],
        [4600, 3900, 3400, 3100, 2700, 2400, 2300, 2100, 1900, 1800, 1700, 1600, 1500, 1400, 1400, 1300, 1200, 1100,
        1100, 1000, 910], 'koyo.txt:77629'),
    ('insert_speed_by_bore_number', '2 extra lips', range(4, 19),
        [2300, 2100, 960, 830, 750, 690, 640, 570, 520, 490, 460, 440, 410, 380, 360], 'koyo.txt:77629'),
    ('insert_speed_by_bore_number', 'X extra lips', range(5, 19) || [20],
        [960, 830, 750, 690, 640, 570, 520, 490, 460, 440, 410, 380, 360, 340, 300], 'koyo.txt:77629'),
    ('insert_speed_by_bore_number', '3 extra lips', range(7, 21) || [22, 24, 26, 28],
        [770, 690, 620, 550, 510, 470, 440, 410, 380, 360, 340, 320, 310, 280, 250, 240, 220, 200], 'koyo.txt:77629'),
    ('a23_by_kappa', 'urb', [0.1, 0.2, 0.5, 1, 1.5, 2, 3, 4], [0.45, 0.55, 0.75, 1, 1.3, 1.6, 2, 2.5], 'urb.txt:731'),
    ('rating_by_temperature', 'koyo', [150, 175, 200, 250], [1, 0.95, 0.90, 0.75], 'koyo.txt:730'),
    ('rating_by_temperature', 'fv', [150, 200, 250, 300], [1, 0.90, 0.75, 0.60], 'fv.txt:826'),
    ('life_by_temperature', 'urb', [150, 200, 250, 300], [1, 0.73, 0.42, 0.22], 'urb.txt:761'),
    ('life_by_temperature', 'krw', [150, 200, 250, 300, 350], [1, 0.86, 0.72, 0.55, 0.40], 'krw.txt:2199'),
    ('static_rating_by_temperature', 'urb', [150, 200, 250, 300], [1, 0.95, 0.85, 0.75], 'urb.txt:809'),
    ('rating_by_hardness', 'fv', [40, 45, 48, 50, 52, 54, 56, 58],
        [0.31, 0.43, 0.52, 0.63, 0.75, 0.84, 0.93, 1], 'fv.txt:835'),
    ('rating_by_hardness', 'koyo', [40, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58],
        [0.20, 0.31, 0.34, 0.37, 0.40, 0.44, 0.50, 0.60, 0.68, 0.75, 0.80, 0.85, 0.89, 0.94, 1], 'koyo.txt:38949'),
    ('rating_by_hardness', 'koyo_static', [40, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58],
        [0.32, 0.44, 0.47, 0.50, 0.53, 0.57, 0.61, 0.65, 0.68, 0.73, 0.78, 0.83, 0.88, 0.94, 1], 'koyo.txt:38971')
)
SELECT factor, method, unnest(xs), unnest(ys), source FROM curve;

-- One row per factor that a catalogue gives for a named case, as a value or a range. A calculation that reads a
-- range takes its safe end; the other factors are here to choose arguments from.
CREATE TABLE factor_range (
    factor VARCHAR,      -- What the row gives.
    method VARCHAR,      -- Whose figure it is.
    applies_to VARCHAR,  -- The case.
    low DOUBLE,          -- The value, or the lower end of the range.
    high DOUBLE,         -- The value, or the upper end of the range.
    source VARCHAR       -- Where it is printed.
);

-- A case is its name followed by one value, or by the two ends of a range.
INSERT INTO factor_range
WITH printed(factor, method, source, cases) AS (VALUES
    ('ec_below_dm_100', 'iso', 'koyo.txt:839',
        'laboratory 1, very_clean 0.6 0.8, normal 0.5 0.6, slight 0.3 0.5, typical 0.1 0.3, heavy 0 0.1, extreme 0'),
    ('ec_from_dm_100', 'iso', 'koyo.txt:839',
        'laboratory 1, very_clean 0.8 0.9, normal 0.6 0.8, slight 0.4 0.6, typical 0.2 0.4, heavy 0 0.1, extreme 0'),
    ('deep_groove_x', 'krw', 'krw.txt:8735', 'CN 0.56, C3 0.46, C4 0.44'),
    ('load_factor', 'koyo', 'koyo.txt:971', 'smooth 1 1.2, moderate 1.2 2, severe 2 3'),
    ('load_factor', 'krw', 'krw.txt:2373', 'smooth 1 1.2, moderate 1.2 1.5, severe 1.5 3'),
    ('load_factor', 'fv', 'fv.txt:716', 'smooth 1 1.2, moderate 1.2 1.8, severe 1.8 3'),
    ('load_factor_split_roller', 'fv', 'fv.txt:5604', 'smooth 1.1 1.3, moderate 1.3 2, severe 2 4'),
    ('belt_factor', 'koyo', 'koyo.txt:978',
        'timing_belt 1.3 2, v_belt 2 2.5, flat_belt_tensioned 2.5 3, flat_belt 4 5, chain 1.2 1.5'),
    ('gear_factor', 'koyo', 'koyo.txt:997', 'precision 1 1.1, normal 1.1 1.3'),
    ('target_life_h', 'koyo', 'koyo.txt:907',
        'household_appliance 4000 8000, conveyor 8000 12000, roll_neck 8000 12000, factory_motor 12000 20000,
        machine_tool 20000 30000, pump 40000 60000, large_motor 40000 60000, paper_machine 100000 200000,
        power_tool 4000 8000, agricultural_machine 4000 8000, hoist 4000 8000, construction_machine 8000 12000,
        elevator 8000 12000, small_motor 8000 12000, crane 8000 12000, gearbox 12000 20000, escalator 12000 20000,
        vibrating_screen 20000 30000, crusher 20000 30000, centrifuge 20000 30000, fan 20000 30000,
        woodworking_machine 20000 30000, coach_axle 20000 30000, compressor 40000 60000,
        essential_gearbox 40000 60000, mine_hoist 40000 60000, locomotive_axle 40000 60000,
        electric_motor 12000 20000, blower 20000 30000,
        traction_motor 40000 60000, water_supply 100000 200000, power_station 100000 200000'),
    ('target_life_h', 'urb', 'urb.txt:515',
        'printing_machine 20000 30000, textile_machine 40000 50000, rotary_kiln 50000 100000'),
    ('target_life_h', 'krw', 'krw.txt:2866',
        'rolling_mill_gearbox 20000 40000, roller_table 20000 40000, ship_shaft 30000 80000,
        wind_generator 100000 200000'),
    ('target_life_h', 'krw', 'krw.txt:2895',
        'conveyor_pulley 10000 30000, rope_sheave 8000 30000, agitator 40000 50000'),
    ('target_life_h', 'krw', 'krw.txt:2866', 'roll_neck 2000 10000'),
    ('static_safety_ball', 'koyo', 'koyo.txt:1322', 'precise 2, normal 1, shock 1.5, at_rest 0.5, at_rest_shock 1'),
    ('static_safety_roller', 'koyo', 'koyo.txt:1322',
        'precise 3, normal 1.5, shock 3, at_rest 1, at_rest_shock 2, spherical_roller_thrust 4, drawn_cup 3'),
    ('static_safety_ball', 'krw', 'krw.txt:2235', 'precise 1.8 2.6, normal 1 2, undemanding 0.6 1.5'),
    ('static_safety_roller', 'krw', 'krw.txt:2235', 'precise 3 4, normal 1 3, undemanding 0.7 1.5'),
    ('static_safety_ball', 'urb', 'urb.txt:851', 'precise 2, normal 1, undemanding 0.5, shock 1.5 2'),
    ('static_safety_roller', 'urb', 'urb.txt:851', 'precise 3 3.5, normal 1.5, undemanding 1, shock 2.5 4'),
    ('static_safety_ball', 'fv', 'fv.txt:704', 'normal 1 2, shock 2 3'),
    ('static_safety_roller', 'fv', 'fv.txt:704', 'normal 1 2, shock 2 3, spherical_roller_thrust 4'),
    ('minimum_load_of_c', 'krw', 'krw.txt:3637', 'ball 0.01, roller 0.02'),
    ('minimum_load_of_c', 'fv', 'fv.txt:724', 'ball 0.01, roller 0.02'),
    ('minimum_load_of_c', 'fv', 'fv.txt:9710', 'tapered_roller_thrust 0.01'),
    ('minimum_load_of_c', 'koyo', 'koyo.txt:38708', 'needle_roller 0.02, full_complement_needle 0.04'),
    ('minimum_load_of_c', 'urb', 'urb.txt:7339', 'four_point_ball 0.02'),
    ('minimum_load_of_c', 'urb', 'urb.txt:11514', 'two_row_cylindrical 0.04'),
    ('minimum_load_of_c', 'urb', 'urb.txt:17941', 'thrust_ball 0.04'),
    ('minimum_load_of_c', 'urb', 'urb.txt:19149', 'cylindrical_roller_thrust 0.05'),
    ('rib_support_k', 'krw', 'krw.txt:10258', 'caged 6.5, full_complement 5.5, multi_row 3'),
    ('rib_film_fb', 'krw', 'krw.txt:10244', 'caged 0.0048, full_complement 0.0061 0.0063, multi_row 0.0048'),
    ('rib_duty_fa', 'koyo', 'koyo.txt:1336', 'continuous 1, intermittent 2, momentary 3'),
    ('rib_series_fb', 'koyo', 'koyo.txt:1336', '9 0.6, 0 0.7, 2 0.8, 3 1, 4 1.2'),
    ('normal_load_of_c', 'koyo', 'koyo.txt:3110', 'ball 0.05 0.10, roller 0.05 0.10, tapered_roller 0.05 0.10'),
    ('normal_load_of_c', 'urb', 'urb.txt:1710', 'ball 0.06 0.12, roller 0.06 0.12, tapered_roller 0.06 0.12'),
    ('normal_load_of_c', 'fv', 'fv.txt:2047', 'ball 0.07 0.15, roller 0.08 0.18, tapered_roller 0.13 0.26'),
    ('press_fk', 'koyo', 'koyo.txt:4901',
        'press_on 4, pull_off 6, taper_on 5.5, taper_off 4.5, sleeve_in 10, sleeve_out 11'),
    ('clearance_loss_of_interference', 'nfb', 'nfb.txt:333', 'inner 0.8, outer 0.6'),
    ('clearance_loss_of_interference', 'urb', 'urb.txt:165', 'inner 0.6 0.8, outer 0.6 0.8'),
    ('speed_factor_by_preload', 'urb', 'urb.txt:5815',
        'single 0.8 1, DT 0.65 0.9, DB 0.55 0.8, DF 0.4 0.8, three 0.35 0.75, four 0.25 0.7'),
    ('speed_factor_of_set', 'urb', 'urb.txt:5815',
        'single_light 1, single_medium 0.9, single_heavy 0.8, DT_light 0.9, DT_medium 0.8, DT_heavy 0.65, DB_light 0.8,
        DB_medium 0.7, DB_heavy 0.55, DF_light 0.75, DF_medium 0.6, DF_heavy 0.4, three_light 0.7, three_medium 0.55,
        three_heavy 0.35, four_light 0.65, four_medium 0.45, four_heavy 0.25'),
    ('speed_factor_of_insert', 'koyo', 'koyo.txt:77675', 'j6 1, h6 1, h7 0.8, h8 0.5, h9 0.2'),
    ('ec_c1_by_iso_4406', 'iso', 'ISO 281:2007, annex A',
        'filtered_13 0.0864, filtered_15 0.0432, filtered_17 0.0288, filtered_19 0.0216, unfiltered_13 0.0864,
        unfiltered_15 0.0288, unfiltered_17 0.0133, unfiltered_19 0.00864, unfiltered_21 0.00411'),
    ('ec_c2_by_iso_4406', 'iso', 'ISO 281:2007, annex A',
        'filtered_13 0.5663, filtered_15 0.9987, filtered_17 1.6329, filtered_19 2.3362, unfiltered_13 0.6796,
        unfiltered_15 1.141, unfiltered_17 1.67, unfiltered_19 2.5164, unfiltered_21 3.8974'),
    ('friction_mu', 'krw', 'krw.txt:2974',
        'deep_groove_ball 0.0015, angular_contact_ball 0.002 0.0024, four_point_ball 0.0024,
        cylindrical_roller 0.0013 0.002, tapered_roller 0.0018, spherical_roller 0.002,
        cylindrical_roller_thrust 0.004'),
    ('friction_mu', 'koyo', 'koyo.txt:2876',
        'deep_groove_ball 0.001 0.0015, angular_contact_ball 0.0012 0.002, self_aligning_ball 0.0008 0.0012,
        cylindrical_roller 0.0008 0.0012, needle_roller 0.002 0.0035, tapered_roller 0.0017 0.0025,
        spherical_roller 0.002 0.0025, thrust_ball 0.001 0.0015, spherical_roller_thrust 0.002 0.0025'),
    ('friction_f0_grease_to_oil', 'krw', 'krw.txt:3020',
        '618 1 1.5, 619 1.17 1.75, 160 1.17 1.75, 60 1.17 1.75, 62 1.34 2, 63 1.34 2, 64 1.34 2,
        NU10 1.34 2, NU2 1.34 2, NU3 1.34 2, NU4 1.34 2, NU22 2 3, NU23 2.67 4, 222 2.67 4, 223 3 4.5, 230 3 4.5,
        239 3 4.5, 231 3.67 5.5, 232 4 6, 240 4.34 6.5, 241 4.67 7, 302 2 3, 303 2 3, 313 2 3, 329 3 4.5, 320 3 4.5,
        322 3 4.5, 323 3 4.5, 330 4 6, 331 4 6, 332 4 6'),
    ('friction_f1', 'krw', 'krw.txt:3020',
        'NU10 0.0002, NU2 0.0003, NU3 0.00035, NU4 0.0004, NU22 0.0004, NU23 0.0004, full_complement 0.00055,
        tapered_roller 0.0004, cylindrical_roller_thrust 0.0015'),
    ('friction_f1_times_root_of_p0_over_c0', 'krw', 'krw.txt:3020',
        '618 0.00045, 619 0.00067, 160 0.00067, 60 0.00067, 62 0.00089, 63 0.00089, 64 0.00089'),
    ('friction_f1_times_root_of_p0_over_c0', 'krw', 'krw.txt:3085',
        '231 0.0012, 240 0.0012, 230 0.00075, 239 0.00075, 232 0.0016, 241 0.0022'),
    ('friction_f1_times_cube_root_of_p0_over_c0', 'krw', 'krw.txt:3085', '222 0.0005, 223 0.0008'),
    ('grease_life', 'koyo', 'koyo.txt:4057', 'slope 3.125, p_over_c 0.04 0.16, temp_c 50 120, n_dm 125000 500000'),
    ('grease_life', 'koyo_insert', 'koyo.txt:77132', 'slope 2.5, p_over_c 0.05 0.2, temp_c 50 100, n_dm 125000 300000'),
    ('grease_life', 'koyo_special', 'koyo.txt:104737',
        'slope 2.5, p_over_c 0.05 0.2, temp_c 50 120, n_dm 125000 500000'),
    ('relubrication_type_factor', 'urb', 'urb.txt:2388',
        'deep_groove_ball 10, cylindrical_roller 5, needle_roller 5, angular_contact_ball 1, tapered_roller 1,
        thrust_ball 1'),
    ('relubrication_type_factor', 'krw', 'krw.txt:3876',
        'deep_groove_ball 0.9 1.1, angular_contact_ball 1.6 2, four_point_ball 1.6, cylindrical_roller 2 3.5,
        cylindrical_roller_thrust 90, tapered_roller 4, spherical_roller 7 12'),
    ('relubrication_severity', 'urb', 'urb.txt:2406', 'light 1, moderate 0.7 0.9, hard 0.4 0.7, very_hard 0.1 0.4'),
    ('grease_top_up_k', 'urb', 'urb.txt:2442',
        'weekly 0.0015 0.002, monthly 0.002 0.003, yearly 0.003 0.0045, two_to_three_years 0.0045 0.0055'),
    ('housing_fill', 'koyo', 'koyo.txt:4022', 'usual 0.33 0.5, slow 0.67 1'),
    ('housing_fill', 'urb', 'urb.txt:2342', 'usual 0.5 0.75'),
    ('oil_flow_thin_to_thick_section', 'krw', 'krw.txt:3321', 'lubrication 1 1.5'),
    ('oil_flow_thin_to_thick_section', 'krw', 'krw.txt:3375', 'cooling 25 40, cooling_asymmetric 200 250')
), split AS (
    SELECT *, string_split(unnest(regexp_split_to_array(cases, ',\s+')), ' ') AS words FROM printed
)
SELECT factor, method, words[1], words[2]::DOUBLE, words[-1]::DOUBLE, source FROM split;

-- One row per rule for the equivalent loads: P = x1 Fr + y1 Fa up to Fa/Fr = e, and x2 Fr + y2 Fa beyond it;
-- P0 = x0 Fr + y0 Fa. A NULL factor comes from the bearing's own row, or from `factor_curve`.
CREATE TABLE load_rule (
    rule VARCHAR,    -- Name of the rule; a pair is back to back or face to face, or one bearing of two rows.
    e DOUBLE,        -- Ratio Fa/Fr at which the factors change; 0 where they never do.
    x1 DOUBLE,       -- Radial factor up to e.
    y1 DOUBLE,       -- Axial factor up to e.
    x2 DOUBLE,       -- Radial factor beyond e.
    y2 DOUBLE,       -- Axial factor beyond e.
    x0 DOUBLE,       -- Static radial factor.
    y0 DOUBLE,       -- Static axial factor.
    source VARCHAR   -- Where it is printed.
);

INSERT INTO load_rule VALUES
    ('deep_groove',         NULL, 1,    0,    0.56, NULL, 0.6, 0.5,  'koyo.txt:5396'),
    ('filling_slot',        0,    1,    1,    1,    1,    1,   0.5,  'urb.txt:4069'),
    ('self_aligning',       NULL, 1,    NULL, 0.65, NULL, 1,   NULL, 'urb.txt:4841'),
    ('angular_15',          NULL, 1,    0,    0.44, NULL, 0.5, 0.46, 'nfb.txt:658'),
    ('angular_25',          0.68, 1,    0,    0.41, 0.87, 0.5, 0.38, 'urb.txt:5728'),
    ('angular_30',          0.80, 1,    0,    0.39, 0.76, 0.5, 0.33, 'koyo.txt:6618'),
    ('angular_40',          1.14, 1,    0,    0.35, 0.57, 0.5, 0.26, 'koyo.txt:6619'),
    ('angular_15_pair',     NULL, 1,    NULL, 0.72, NULL, 1,   0.92, 'nfb.txt:658'),
    ('angular_24_pair',     0.66, 1,    0.95, 0.68, 1.45, 1,   0.78, 'koyo.txt:6632'),
    ('angular_25_pair',     0.68, 1,    0.92, 0.67, 1.41, 1,   0.76, 'nfb.txt:667'),
    ('angular_30_pair',     0.80, 1,    0.78, 0.63, 1.24, 1,   0.66, 'krw.txt:9211'),
    ('angular_32_pair',     0.86, 1,    0.73, 0.62, 1.17, 1,   0.63, 'koyo.txt:6633'),
    ('angular_40_pair',     1.14, 1,    0.55, 0.57, 0.93, 1,   0.52, 'krw.txt:9144'),
    ('angular_45_pair',     1.33, 1,    0.47, 0.54, 0.81, 1,   0.46, 'urb.txt:7087'),
    ('four_point',          0.95, 1,    0.66, 0.6,  1.07, 1,   0.58, 'krw.txt:9609'),
    ('four_point_q',        0.64, 0.68, 1.5,  0.68, 1.5,  1,   0.79, 'krw.txt:9595'),
    ('radial_only',         0,    1,    0,    1,    0,    1,   0,    'koyo.txt:8461'),
    ('cylindrical_narrow',  0.11, 1,    0,    0.93, 0.69, 1,   0,    'krw.txt:10193'),
    ('cylindrical_wide',    0.17, 1,    0,    0.93, 0.45, 1,   0,    'krw.txt:10193'),
    ('cylindrical_30v',     0.23, 1,    0,    0.93, 0.33, 1,   0,    'krw.txt:10193'),
    ('cylindrical_50v',     0.08, 1,    0,    0.96, 0.5,  1,   0,    'krw.txt:10193'),
    ('tapered',             NULL, 1,    0,    0.4,  NULL, 0.5, NULL, 'koyo.txt:9487'),
    ('tapered_pair',        NULL, 1,    NULL, 0.67, NULL, 1,   NULL, 'fv.txt:5769'),
    ('spherical',           NULL, 1,    NULL, 0.67, NULL, 1,   NULL, 'koyo.txt:11974'),
    ('barrel',              0,    1,    9.5,  1,    9.5,  1,   5,    'krw.txt:13164'),
    ('axial_only',          0,    0,    1,    0,    1,    0,   1,    'koyo.txt:13154'),
    ('spherical_thrust',    0,    1.2,  1,    1.2,  1,    2.7, 1,    'koyo.txt:13458');
