-- Topic: Lubrication

-- One row per kind of grease, with the temperatures and speeds that it suits.
CREATE TABLE grease_type (
    thickener VARCHAR,         -- The soap or other thickener.
    base_oil VARCHAR,          -- The kind of oil.
    min_temp_c DOUBLE,         -- Lowest operating temperature.
    max_temp_c DOUBLE,         -- Highest operating temperature.
    speeds VARCHAR,            -- The range of speeds that it suits.
    water_resistance VARCHAR,  -- How well it stands water.
    preference INTEGER,        -- `lubrication_plan` names the first that suits; NULL for one that it never names.
    source VARCHAR             -- Where it is printed.
);

INSERT INTO grease_type
SELECT *, 'koyo.txt:4303' FROM (VALUES
    ('lithium soap', 'mineral oil', -30, 120, 'medium to high', 'good', 1),
    ('lithium complex soap', 'mineral oil', -30, 150, 'low to high', 'good to excellent', 2),
    ('lithium soap', 'diester oil', -50, 130, 'high', 'good', 3),
    ('lithium soap', 'silicone oil', -50, 180, 'low to medium', 'good', 4),
    ('fluorine compound', 'synthetic oil', -40, 250, 'low to medium', 'good', 5),
    ('urea compound', 'mineral or synthetic oil', -30, 150, 'low to high', 'good to excellent', NULL),
    ('calcium soap', 'mineral oil', -10, 70, 'low to medium', 'good', NULL),
    ('calcium complex soap', 'mineral oil', -10, 130, 'low to medium', 'good', NULL),
    ('sodium soap', 'mineral oil', 0, 110, 'low to high', 'bad', NULL),
    ('bentonite', 'mineral oil', -10, 150, 'medium to high', 'good', NULL));

-- One row per condition of service that calls for another clearance group than the normal one.
CREATE TABLE clearance_advice (
    condition VARCHAR,          -- The condition of service.
    example VARCHAR,            -- A machine in which it is met.
    clearance_groups VARCHAR[], -- The groups that are used there.
    source VARCHAR              -- Where it is printed.
);

INSERT INTO clearance_advice
SELECT *, 'koyo.txt:3778' FROM (VALUES
    ('heavy or shock load with a large interference', 'railway axle', ['C3']),
    ('vibration or shock with both rings tight', 'vibrating screen', ['C3', 'C4']),
    ('vibration or shock with both rings tight', 'traction motor', ['C4']),
    ('vibration or shock with both rings tight', 'final drive of a tractor', ['C4']),
    ('a shaft that bends much', 'rear wheel of a car', ['C5']),
    ('a heated shaft and inner ring', 'dryer of a paper machine', ['C3', 'C4']),
    ('a heated shaft and inner ring', 'table roller of a rolling mill', ['C3']),
    ('both rings loose', 'roll neck', ['C2']),
    ('quiet running', 'very small motor', ['C1', 'C2', 'CM']),
    ('clearance set after mounting for little runout', 'lathe spindle', ['C9NA', 'C1NA']));

-- The lubrication of a listed bearing under a load: `lubrication_plan` with the figures of `bearing_life`.
-- Formula: as `lubrication_plan`
-- Returns: one row of manufacturer, designation, lubrication_temp_c, needed_nu_mm2s, oil_grade, grease, grease_fill_g,
-- grease_top_up_g, relubrication_h, grease_life_h, friction_torque_nmm, friction_w, running_temp_c,
-- lubrication_method and lubrication_warnings
-- Source: as `lubrication_plan`
-- Example: oil_grade FROM bearing_lubrication('Koyo', '6308', 3.5, 1, 800) = 100
CREATE MACRO bearing_lubrication(
    maker, designation, fr_kn, fa_kn, rpm, load_factor := 1, temp_c := NULL, lubricant := NULL, nu_mm2s := NULL,
    viscosity_grade := NULL, ambient_c := 20
) AS TABLE
    SELECT life.manufacturer, life.designation AS designation, plan.*
    FROM _arguments() AS asked,
        bearing_life(in_maker, in_designation, in_fr_kn, in_fa_kn, in_rpm, load_factor := in_load_factor) AS life,
        lubrication_plan(life.bearing_type, life.bore_mm, life.outside_diameter_mm, life.width_mm, life.c_kn, life.p_kn,
            in_rpm, fr_kn := in_fr_kn * in_load_factor, fa_kn := in_fa_kn * in_load_factor, e := life.e,
            static_safety := life.static_safety, series := life.series, greased_for_life := life.greased_for_life,
            temp_c := in_temp_c, lubricant := in_lubricant, nu_mm2s := in_nu_mm2s,
            viscosity_grade := in_viscosity_grade, ambient_c := in_ambient_c) AS plan;

-- The lubrication of a bearing, from its figures. oil_grade is the thinnest ISO VG mineral oil, or base oil of a
-- grease, that reaches both the rated viscosity and the least viscosity for the type at the operating temperature,
-- which is 70 °C unless given. An open bearing gets its grease quantities and interval, and a closed ball bearing the
-- life of its grease. Friction is by KRW's two terms where the series is in its table, else by a constant
-- coefficient; that of contact seals is not counted. running_temp_c is where an ordinary housing gives off that heat.
-- Formula: `rated_viscosity`, `grease_fill`, `grease_top_up`, `relubrication_interval`, `grease_life`,
-- `viscous_torque` with `load_torque` or else `friction_torque`, and `operating_temperature`
-- Returns: one row of lubrication_temp_c, needed_nu_mm2s, oil_grade, grease, grease_fill_g, grease_top_up_g,
-- relubrication_h, grease_life_h, friction_torque_nmm, friction_w, running_temp_c, lubrication_method and
-- lubrication_warnings
-- Source: koyo.txt:4378, urb.txt:2629, urb.txt:2367, koyo.txt:4057, krw.txt:3020, krw.txt:3137
-- Example: relubrication_h FROM lubrication_plan('deep_groove_ball', 40, 80, 18, 29.1, 2, 1500) = 13157
CREATE MACRO lubrication_plan(
    bearing_type, bore_mm, outside_diameter_mm, width_mm, c_kn, p_kn, rpm, fr_kn := NULL, fa_kn := NULL, e := NULL,
    static_safety := NULL, series := NULL, greased_for_life := false, temp_c := NULL, lubricant := NULL,
    nu_mm2s := NULL, nu40_mm2s := NULL, nu100_mm2s := NULL, viscosity_grade := NULL, ambient_c := 20
) AS TABLE
    SELECT temp AS lubrication_temp_c, needed_nu AS needed_nu_mm2s, best_grade AS oil_grade,
        CASE WHEN regreased THEN suited_grease END AS grease,
        CASE WHEN regreased THEN grease_fill(in_bore_mm, element) END AS grease_fill_g,
        grease_top_up(in_outside_diameter_mm, in_width_mm, _top_up_period(regrease_h)) AS grease_top_up_g,
        regrease_h AS relubrication_h, sealed_life AS grease_life_h,
        torque AS friction_torque_nmm, friction_power(torque, in_rpm) AS friction_w, running_temp AS running_temp_c,
        CASE WHEN complete THEN concat_ws('; ',
            CASE WHEN regrease_h IS NOT NULL THEN 'interval by ' || upper(interval_rules) END,
            CASE WHEN sealed_life IS NOT NULL THEN 'grease life by Koyo' END,
            CASE WHEN torque IS NULL THEN NULL WHEN series_f0 > 0 THEN 'friction by KRW''s terms M0 and M1'
                ELSE 'friction by a constant coefficient' END) END AS lubrication_method,
        CASE WHEN complete THEN concat_ws('; ',
            CASE WHEN best_grade IS NULL THEN 'no mineral oil is thick enough at this speed and temperature, so use '
                || 'the thickest that suits, with EP additives' END,
            CASE WHEN regreased AND suited_grease IS NULL THEN 'no grease in the table suits this temperature' END,
            CASE WHEN NOT regreased OR regrease_h IS NOT NULL THEN NULL
                WHEN temp > _hottest_interval_c()
                    THEN concat('no relubrication interval is printed above ', _hottest_interval_c(), ' °C')
                WHEN interval_rules IS NULL THEN 'no relubrication interval is printed for this type'
                ELSE 'the bearing runs too fast for the formula of the relubrication interval, so consider oil' END,
            CASE WHEN in_greased_for_life AND sealed_life IS NULL THEN CASE WHEN grease_rules IS NULL
                THEN 'a grease life is printed only for deep groove and insert bearings'
                ELSE 'the load, speed or temperature is beyond the range of the formula for grease life' END END,
            CASE WHEN torque IS NULL THEN 'no coefficient of friction is printed for this type'
                WHEN running_temp IS NULL THEN 'friction would heat the bearing beyond 400 °C'
                WHEN running_temp > temp + _temp_margin_c()
                    THEN concat('friction alone brings the bearing to about ', round(running_temp)::INTEGER,
                        ' °C, so it needs cooling or a calculation at that temperature') END) END
            AS lubrication_warnings
    FROM _with_friction(_with_grease(_with_oil(_arguments())));

CREATE MACRO _with_oil(asked) AS TABLE
    WITH described AS (
        SELECT *, CASE WHEN complete THEN coalesce(in_temp_c, _usual_temp_c()) END AS temp,
            CASE WHEN complete THEN _dm(in_bore_mm, in_outside_diameter_mm) END AS dm,
            CASE WHEN in_bearing_type LIKE '%ball' THEN 'ball' ELSE 'roller' END AS element,
            complete AND NOT in_greased_for_life AND in_lubricant IS DISTINCT FROM 'oil' AS regreased
        FROM asked
        WHERE CASE WHEN NOT complete THEN true
            WHEN (in_nu40_mm2s IS NULL) <> (in_nu100_mm2s IS NULL) AND in_nu_mm2s IS NULL
                THEN _refuse('nu40_mm2s and nu100_mm2s go together; add the other')
            ELSE _of_ring(in_bore_mm, in_outside_diameter_mm, _of_oil(in_nu40_mm2s, in_nu100_mm2s, true)) END
    ), needed AS (
        SELECT *, CASE WHEN complete THEN greatest(rated_viscosity(dm, in_rpm), list_max(list_transform(all_limits,
            lambda limit_: CASE WHEN limit_.quantity = 'viscosity, mm²/s'
                AND list_has_all(['turning', in_bearing_type], limit_.applies_to) THEN limit_.at_least END))) END
            AS needed_nu
        FROM described CROSS JOIN _all_limits()
    )
    SELECT * EXCLUDE (all_limits), list_filter(_oil_grades(),
        lambda grade_: _walther(grade_, _mineral_nu100(grade_), temp) >= needed_nu)[1] AS best_grade
    FROM needed;

CREATE MACRO _oil_grades() AS [10, 15, 22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500];

-- URB's interval where it prints a factor for the type, else KRW's.
CREATE MACRO _with_grease(with_oil) AS TABLE
    WITH ruled AS (
        SELECT *, replace(in_bearing_type, 'insert_ball', 'deep_groove_ball') AS like_type,
            CASE WHEN _low('relubrication_type_factor', 'urb', like_type) IS NOT NULL THEN 'urb'
                WHEN _high('relubrication_type_factor', 'krw', like_type) IS NOT NULL THEN 'krw' END AS interval_rules,
            CASE in_bearing_type WHEN 'deep_groove_ball' THEN 'koyo' WHEN 'insert_ball' THEN 'koyo_insert' END
                AS grease_rules,
            list_filter(greases, lambda grease_: temp BETWEEN grease_.coldest AND grease_.hottest)[1].name
                AS suited_grease
        FROM with_oil CROSS JOIN (
            SELECT list({'name': thickener || ' in ' || base_oil, 'coldest': min_temp_c, 'hottest': max_temp_c}
                ORDER BY preference) AS greases
            FROM grease_type WHERE preference IS NOT NULL)
    )
    SELECT * EXCLUDE (greases),
        CASE WHEN regreased AND temp <= _hottest_interval_c()
                AND (interval_rules = 'krw' OR interval_rules = 'urb' AND _urb_interval(in_bore_mm, in_rpm) > 0)
            THEN relubrication_interval(in_bore_mm, in_outside_diameter_mm, in_rpm, like_type, temp_c := temp,
                method := interval_rules) END AS regrease_h,
        CASE WHEN in_greased_for_life AND dm * in_rpm <= _high('grease_life', grease_rules, 'n_dm')
                AND in_p_kn / in_c_kn <= _high('grease_life', grease_rules, 'p_over_c')
                AND temp <= _high('grease_life', grease_rules, 'temp_c')
            THEN _grease_life(dm * in_rpm, in_p_kn / in_c_kn, temp, grease_rules, 6.1) END AS sealed_life
    FROM ruled;

CREATE MACRO _hottest_interval_c() AS 100;

-- URB's periods, with a week and a month of running round the clock.
CREATE MACRO _top_up_period(hours) AS CASE WHEN hours <= 168 THEN 'weekly' WHEN hours <= 730 THEN 'monthly'
    WHEN hours <= 8760 THEN 'yearly' WHEN hours > 8760 THEN 'two_to_three_years' END;

-- The heat balance is rough, so a smaller excess over the operating temperature is not worth a warning.
CREATE MACRO _temp_margin_c() AS 10;

CREATE MACRO _with_friction(with_grease) AS TABLE
    WITH factored AS (
        SELECT *, coalesce(in_fr_kn, CASE WHEN in_fa_kn IS NULL THEN in_p_kn ELSE 0 END) AS radial,
            coalesce(in_fa_kn, 0) AS axial,
            coalesce(_low('friction_f1', 'krw', in_series),
                CASE WHEN in_bearing_type = 'tapered_roller' THEN _low('friction_f1', 'krw', 'tapered_roller') END,
                _low('friction_f1_times_root_of_p0_over_c0', 'krw', in_series) / sqrt(in_static_safety),
                _low('friction_f1_times_cube_root_of_p0_over_c0', 'krw', in_series) / cbrt(in_static_safety)) AS f1,
            CASE WHEN in_lubricant = 'oil' THEN _high('friction_f0_grease_to_oil', 'krw', in_series)
                ELSE _low('friction_f0_grease_to_oil', 'krw', in_series) END AS printed_f0,
            -- The caller's oil, else the one that is recommended or the thickest.
            coalesce(in_nu40_mm2s, in_viscosity_grade, best_grade, list_max(_oil_grades())) AS oil_40,
            coalesce(in_nu100_mm2s, _mineral_nu100(oil_40)) AS oil_100
        FROM with_grease
    ), loaded AS (
        SELECT *, CASE WHEN f1 * printed_f0 IS NOT NULL THEN printed_f0 ELSE 0 END AS series_f0,
            CASE WHEN NOT complete THEN NULL WHEN f1 * printed_f0 IS NOT NULL
                THEN load_torque(f1, _friction_load(in_bearing_type, radial, axial, in_e, in_p_kn), dm)
                ELSE friction_torque(coalesce(_high('friction_mu', 'koyo', like_type),
                    _high('friction_mu', 'krw', like_type)), in_p_kn, in_bore_mm) END AS load_nmm
        FROM factored
    )
    SELECT *,
        load_nmm + viscous_torque(series_f0, coalesce(in_nu_mm2s, _walther(oil_40, oil_100, temp)), in_rpm, dm)
            AS torque,
        CASE WHEN _heat_surplus(400e0, dm, in_width_mm, in_rpm, oil_40, oil_100, series_f0, load_nmm, in_ambient_c,
                1e0, 0e0) <= 0
            THEN _balanced_temperature(dm, in_width_mm, in_rpm, oil_40, oil_100, series_f0, load_nmm, in_ambient_c,
                1e0, 0e0) END AS running_temp
    FROM loaded;

-- The load P1 of KRW's table.
CREATE MACRO _friction_load(type, radial, axial, limit_e, p) AS CASE type
    WHEN 'deep_groove_ball' THEN greatest(radial, 3 * axial - 0.1 * radial)
    WHEN 'tapered_roller' THEN greatest(radial, 4 * axial)
    WHEN 'spherical_roller' THEN CASE WHEN limit_e IS NULL THEN p
        WHEN axial > limit_e * radial THEN 1.6 * axial / limit_e
        ELSE radial * (1 + 0.6 * pow(axial / (limit_e * radial), 3)) END
    ELSE radial END;
