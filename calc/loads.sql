-- Topic: Loads

CREATE MACRO _under_load(fr_kn, fa_kn, result) AS CASE WHEN fr_kn + fa_kn = 0
    THEN _refuse('fr_kn or fa_kn must be positive; got 0 for both') ELSE result END;

-- Fa > e Fr, and not Fa/Fr > e, so that a purely axial load works.
CREATE MACRO _equivalent(fr_kn, fa_kn, e, x1, y1, x2, y2) AS
    CASE WHEN fa_kn > e * fr_kn THEN x2 * fr_kn + y2 * fa_kn ELSE x1 * fr_kn + y1 * fa_kn END;

-- Dynamic equivalent load from given factors; `load_rule` has them for every type. Without e, x and y always apply.
-- Formula: P = X Fr + Y Fa when Fa/Fr > e, else Fr + Y1 Fa; times the load factor
-- Returns: kN
-- Source: ISO 281; koyo.txt:11974, krw.txt:13381
-- Example: equivalent_load(30, 19, 0.67, 2.9, e := 0.35, y1 := 1.9, load_factor := 1.2) = 90.24
CREATE MACRO equivalent_load(fr_kn, fa_kn, x, y, e := NULL, y1 := 0, load_factor := 1) AS _under_load(fr_kn, fa_kn,
    load_factor * _equivalent(fr_kn, fa_kn, e, CASE WHEN e IS NULL THEN x ELSE 1 END,
        CASE WHEN e IS NULL THEN y ELSE y1 END, x, y));

-- Static equivalent load from given factors; `load_rule` has them for every type.
-- Formula: P0 = X0 Fr + Y0 Fa, and never below Fr
-- Returns: kN
-- Source: ISO 76; koyo.txt:1270
-- Example: static_load(3.5, 4, 0.6, 0.5) = 4.1
CREATE MACRO static_load(fr_kn, fa_kn, x0, y0) AS _under_load(fr_kn, fa_kn, greatest(fr_kn, x0 * fr_kn + y0 * fa_kn));

-- Dynamic equivalent load of a deep groove ball bearing.
-- Formula: P = 0.56 Fr + Y Fa when Fa/Fr > e, and never below Fr; e and Y interpolated over f0 Fa/C0
-- Returns: kN
-- Source: ISO 281; koyo.txt:5400
-- Example: deep_groove_load(3.5, 1, 24, 13.2) = 3.7831
CREATE MACRO deep_groove_load(fr_kn, fa_kn, c0_kn, f0) AS _under_load(fr_kn, fa_kn, greatest(fr_kn, _equivalent(
    fr_kn, fa_kn, _curve('deep_groove_e', 'iso', f0 * fa_kn / c0_kn), 1, 0,
    0.56, _curve('deep_groove_y', 'iso', f0 * fa_kn / c0_kn))));

-- Load factors of a deep groove ball bearing, for `equivalent_load`. KRW and FV print their own tables by
-- clearance group; FV's ignores f0, and URB prints the like for insert bearings. The ISO table knows no groups.
-- Formula: interpolated over the relative load f0 Fa/C0, or Fa/C0 for FV; level beyond the ends of the table
-- Returns: a struct of relative_load, e, x, y and method
-- Source: koyo.txt:5400, krw.txt:8735, fv.txt:8382
-- Example: (deep_groove_factors(1, 24, 13.2)).y = 1.8231
CREATE MACRO deep_groove_factors(fa_kn, c0_kn, f0, method := 'iso', clearance_group := 'CN') AS {
    'relative_load': _relative_load(fa_kn, c0_kn, f0, method),
    'e': _curve('deep_groove_e', _groove_table(method, clearance_group), _relative_load(fa_kn, c0_kn, f0, method)),
    'x': _low('deep_groove_x', 'krw', CASE WHEN method = 'iso' THEN 'CN' ELSE clearance_group END),
    'y': _curve('deep_groove_y', _groove_table(method, clearance_group), _relative_load(fa_kn, c0_kn, f0, method)),
    'method': _groove_table(method, clearance_group)};

CREATE MACRO _relative_load(fa_kn, c0_kn, f0, method) AS fa_kn / c0_kn * CASE WHEN method = 'fv' THEN 1 ELSE f0 END;

CREATE MACRO _groove_table(method, clearance_group) AS
    CASE WHEN method = 'iso' THEN 'iso' ELSE method || ' ' || clearance_group END;

-- Axial force that a radial load induces in a single-row tapered roller or angular contact ball bearing.
-- Formula: S = Fr / (2 Y); URB takes 1.14 Fr for 40° ball bearings
-- Returns: kN
-- Source: koyo.txt:1165, urb.txt:5719
-- Example: induced_thrust(6.8, 1.48) = 2.2973
CREATE MACRO induced_thrust(fr_kn, y, method := 'koyo') AS
    fr_kn * CASE WHEN method = 'urb_40' THEN 1.14 ELSE 0.5 / y END;

-- Loads on two opposed single-row bearings, set with neither clearance nor preload. Bearing b carries a positive
-- external force, and bearing a a negative one. A bearing may have no radial load. P is what `bearing_life` makes of
-- the same Fr and Fa.
-- Formula: FaA = max(SA, SB - Ka), FaB = max(SB, SA + Ka), P = max(Fr, X Fr + Y Fa)
-- Returns: a struct of p_a_kn, p_b_kn, fa_a_kn and fa_b_kn
-- Source: koyo.txt:1184, urb.txt:12619
-- Example: (pair_loads(5.2, 6.8, 1.6, 1.48, 1.6)).p_b_kn = 7.493
CREATE MACRO pair_loads(fr_a_kn, fr_b_kn, y_a, y_b, ka_kn, x := 0.4, method := 'koyo') AS {
    'p_a_kn': greatest(fr_a_kn, x * fr_a_kn + y_a * _pair_thrust(fr_a_kn, y_a, fr_b_kn, y_b, -ka_kn, method)),
    'p_b_kn': greatest(fr_b_kn, x * fr_b_kn + y_b * _pair_thrust(fr_b_kn, y_b, fr_a_kn, y_a, ka_kn, method)),
    'fa_a_kn': _pair_thrust(fr_a_kn, y_a, fr_b_kn, y_b, -ka_kn, method),
    'fa_b_kn': _pair_thrust(fr_b_kn, y_b, fr_a_kn, y_a, ka_kn, method)};

CREATE MACRO _pair_thrust(own_kn, own_y, other_kn, other_y, external_kn, rule) AS greatest(
    induced_thrust(own_kn, own_y, method := rule), induced_thrust(other_kn, other_y, method := rule) + external_kn);

-- Static safety. `factor_range` has the values that each maker asks for.
-- Formula: s0 = C0 / P0
-- Returns: a factor
-- Source: koyo.txt:1308, krw.txt:2223
-- Example: static_safety(24, 3.5) = 6.857
CREATE MACRO static_safety(c0_kn, p0_kn) AS c0_kn / p0_kn;

-- The static load rating that gives a static safety. URB prints the temperature factor as a multiplier, which
-- would ask less of a hot bearing; here it divides.
-- Formula: C0 = s0 P0 / f0t, with f0t = 1 up to 150 °C
-- Returns: kN
-- Source: koyo.txt:1308, urb.txt:809
-- Example: required_static_rating(12, 2) = 24
CREATE MACRO required_static_rating(p0_kn, s0, temp_c := 20) AS
    s0 * p0_kn / _curve('static_rating_by_temperature', 'urb', temp_c);

-- The least load that keeps the rolling elements from skidding, as a share of the dynamic rating. KRW and FV give
-- it for `ball` and `roller`; the other kinds are those of `minimum_load_of_c` in `factor_range`.
-- Formula: 0.01 C for balls and 0.02 C for rollers, unless the method says otherwise
-- Returns: kN
-- Source: krw.txt:3637, fv.txt:724, koyo.txt:38708, urb.txt:7339
-- Example: minimum_load(40.8, 'ball') = 0.408
CREATE MACRO minimum_load(c_kn, kind, method := 'krw') AS c_kn * coalesce(_low('minimum_load_of_c', method, kind),
    _refuse(concat(method, ' gives no minimum load for ', kind, '; see minimum_load_of_c in factor_range')));

-- The least axial load of a thrust bearing, by Koyo. For cylindrical rollers Koyo prints two figures, and this is
-- the higher.
-- Formula: in N, with u = (n/1000)² (C0/1000)²: balls 5.1e-3 u; spherical rollers max(C0/2000, 1.8 Fr + 1.33e-4 u);
-- needle and cylindrical rollers C0/2200
-- Returns: kN
-- Source: koyo.txt:3963, koyo.txt:3967, koyo.txt:38712, koyo.txt:49663
-- Example: minimum_thrust(100, 2000, 'thrust_ball') = 0.204
CREATE MACRO minimum_thrust(c0_kn, rpm, bearing_type, fr_kn := 0) AS CASE bearing_type
    WHEN 'thrust_ball' THEN 5.1e-6 * pow(rpm / 1000 * c0_kn, 2)
    WHEN 'spherical_roller_thrust' THEN greatest(c0_kn / 2000, 1.8 * fr_kn + 1.33e-7 * pow(rpm / 1000 * c0_kn, 2))
    WHEN 'needle_roller_thrust' THEN c0_kn / 2200
    WHEN 'cylindrical_roller_thrust' THEN c0_kn / 2200 END;

-- The axial load that the ribs of a cylindrical roller bearing can support.
-- Formula: K dm B / 1000, with K = 6.5 caged, 5.5 full complement, 3 multi-row
-- Returns: kN
-- Source: krw.txt:10258
-- Example: rib_thrust_limit(140, 34) = 30.94
CREATE MACRO rib_thrust_limit(dm_mm, width_mm, build := 'caged') AS
    _low('rib_support_k', 'krw', build) * dm_mm * width_mm / 1000;

CREATE MACRO _rib_thrust_per_radial_load() AS 0.4;

-- Permissible axial load of a cylindrical roller bearing with ribs on both rings, by KRW.
-- Formula: the least of 0.1 C, 0.4 Fr, the rib limit and, given a viscosity, 1e-3 √(fb dm n ν (D² - d²) / 7)
-- Returns: kN
-- Source: krw.txt:10213, krw.txt:10240, krw.txt:3104
-- Example: permissible_thrust(100, 180, 34, 250, 30, 1000, nu_mm2s := 27) = 7.62
CREATE MACRO permissible_thrust(
    bore_mm, outside_diameter_mm, width_mm, c_kn, fr_kn, rpm, nu_mm2s := NULL, build := 'caged'
) AS _of_ring(bore_mm, outside_diameter_mm, least(
    0.1 * c_kn, _rib_thrust_per_radial_load() * fr_kn,
    rib_thrust_limit(_dm(bore_mm, outside_diameter_mm), width_mm, build := build),
    1e-3 * sqrt(_low('rib_film_fb', 'krw', build) * _dm(bore_mm, outside_diameter_mm) * rpm * nu_mm2s
        * (pow(outside_diameter_mm, 2) - pow(bore_mm, 2)) / 7)));

-- Permissible axial load of a cylindrical roller bearing, by Koyo.
-- Formula: 9.8e-3 fa fb fp dm², with fa by duty and fb by diameter series
-- Returns: kN
-- Source: koyo.txt:1336
-- Example: permissible_thrust_koyo(80, 0.062, 3, duty := 'intermittent') = 7.7773
CREATE MACRO permissible_thrust_koyo(dm_mm, fp, diameter_series, duty := 'continuous') AS
    9.8e-3 * fp * pow(dm_mm, 2) * _low('rib_duty_fa', 'koyo', duty) * _low('rib_series_fb', 'koyo', diameter_series);

-- The axial load that an adapter sleeve holds on a shaft without a shoulder.
-- Formula: 3e-3 B d
-- Returns: kN
-- Source: urb.txt:4849
-- Example: sleeve_thrust_limit(50, 23) = 3.45
CREATE MACRO sleeve_thrust_limit(bore_mm, width_mm) AS 3e-3 * width_mm * bore_mm;
