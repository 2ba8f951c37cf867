-- Topic: Life

CREATE MACRO _life_exponent(element) AS
    CASE element WHEN 'ball' THEN 3e0 WHEN 'roller' THEN _roller_exponent() END;

CREATE MACRO _roller_exponent() AS 10 / 3;

-- Basic rating life in revolutions.
-- Formula: L10 = (C/P)^p, with p = 3 for balls and 10/3 for rollers
-- Returns: millions of revolutions
-- Source: ISO 281; koyo.txt:670
-- Example: l10(68.8, 5.2, 'roller') = 5477.9
CREATE MACRO l10(c_kn, p_kn, element) AS CASE element
    -- Both forms are faster than pow().
    WHEN 'ball' THEN (c_kn / p_kn) * (c_kn / p_kn) * (c_kn / p_kn)
    WHEN 'roller' THEN exp(ln(c_kn / p_kn) * _roller_exponent()) END;

-- Basic rating life in hours.
-- Formula: L10h = 10^6 L10 / (60 n)
-- Returns: h
-- Source: ISO 281; koyo.txt:670
-- Example: l10h(50.9, 3.5, 800, 'ball') = 64078
CREATE MACRO l10h(c_kn, p_kn, rpm, element) AS l10(c_kn, p_kn, element) * (1e6 / 60) / rpm;

-- Basic rating life of a wheel bearing as a distance.
-- Formula: π Dwheel L10
-- Returns: km
-- Source: koyo.txt:674, krw.txt:2329
-- Example: l10km(100, 10, 800, 'ball') = 2513274
CREATE MACRO l10km(c_kn, p_kn, wheel_mm, element) AS pi() * wheel_mm * l10(c_kn, p_kn, element);

-- The dynamic load rating that reaches a life.
-- Formula: C = P (60 n L10h / 10^6)^(1/p)
-- Returns: kN
-- Source: koyo.txt:693
-- Example: required_rating(2, 10000, 1600, 'ball') = 19.73
CREATE MACRO required_rating(p_kn, life_h, rpm, element) AS
    p_kn * pow(60e-6 * rpm * life_h, 1 / _life_exponent(element));

-- Speed factor fn of the catalogues' nomograms, in which fh = fn C/P.
-- Formula: fn = (33⅓ / n)^(1/p)
-- Returns: a factor
-- Source: koyo.txt:26042, krw.txt:2357
-- Example: speed_factor(500, 'roller') = 0.44379
CREATE MACRO speed_factor(rpm, element) AS pow(100 / 3 / rpm, 1 / _life_exponent(element));

-- Life factor fh of the catalogues' nomograms, which KRW calls fL.
-- Formula: fh = (L10h / 500)^(1/p)
-- Returns: a factor
-- Source: koyo.txt:26042, krw.txt:2357
-- Example: life_factor(20000, 'ball') = 3.42
CREATE MACRO life_factor(life_h, element) AS pow(life_h / 500, 1 / _life_exponent(element));

-- Basic rating life of a bearing that swings to either side of a middle position. Do not also reduce the load.
-- Formula: L10 · 180 / (2 γ)
-- Returns: millions of cycles
-- Source: urb.txt:542
-- Example: oscillation_life(30, 10, 15, 'ball') = 162
CREATE MACRO oscillation_life(c_kn, p_kn, amplitude_deg, element) AS l10(c_kn, p_kn, element) * 90 / amplitude_deg;

-- The steady speed that rolls as far as a swinging motion does, to use with `bearing_life` or `l10h`.
-- Formula: n = cycles · γ / 90
-- Returns: 1/min
-- Source: urb.txt:542
-- Example: oscillation_speed(60, 15) = 10
CREATE MACRO oscillation_speed(cycles_per_min, amplitude_deg) AS cycles_per_min * amplitude_deg / 90;

-- Life factor for reliability. Koyo prints the edition of 2007, the other four makers that of 1990. The formula
-- gives their tables before rounding.
-- Formula: w = (ln(100/R) / ln(100/90))^(2/3); a1 = 0.95 w + 0.05 in 2007, and w in 1990
-- Returns: a factor
-- Source: ISO 281; koyo.txt:775, krw.txt:2473
-- Example: a1(96) = 0.5549
CREATE MACRO a1(reliability_pct, edition := 2007) AS
    _a1_floor(edition) + (1 - _a1_floor(edition)) * pow(ln(100 / reliability_pct) / ln(100 / 90), 2 / 3);

CREATE MACRO _a1_floor(edition) AS CASE WHEN edition = '2007' THEN 5e-2 ELSE 0e0 END;

-- Life factor for lubrication, contamination and the fatigue load limit; KRW calls it aDIN. A kappa above 4
-- counts as 4, and the factor is at most 50. With EP additives, kappa below 1 and ec of at least 0.2, the factor
-- for kappa = 1 applies, up to 3.
-- Formula: x = ec Cu/P, divided by 3 for thrust balls and 2.5 for thrust rollers; for balls
-- 0.1 (1 - (2.5671 - A/κ^g)^0.83 x^(1/3))^-9.3; for rollers 0.1 (1 - (1.5859 - A/κ^g) x^0.4)^-9.185
-- Returns: a factor
-- Source: the equations of ISO 281:2007 behind the charts at koyo.txt:749 and krw.txt:2455; additives krw.txt:2754
-- Example: a_iso(0.9217, 0.5, 1.85, 3.78, 'ball') = 7.722
CREATE MACRO a_iso(kappa, ec, cu_kn, p_kn, element, thrust := false, ep_additives := false) AS
    _a_iso_with_additives(kappa, _fatigue_ratio(ec, cu_kn, p_kn, element, thrust), ec, element, ep_additives);

CREATE MACRO _a_iso_with_additives(kappa, ratio, ec, element, ep_additives) AS greatest(_a_iso(kappa, ratio, element),
    CASE WHEN ep_additives AND kappa < 1 AND ec >= 0.2 THEN least(3, _a_iso(1e0, ratio, element)) END);

CREATE MACRO _fatigue_ratio(ec, cu_kn, p_kn, element, thrust) AS
    ec * cu_kn / p_kn / CASE WHEN NOT thrust THEN 1e0 WHEN element = 'ball' THEN 3e0 ELSE 25e-1 END;

-- The floor of the bracket keeps the power finite; the cap of 50 is reached long before it.
CREATE MACRO _a_iso(kappa, ratio, element) AS least(50, 0.1 * CASE WHEN element = 'ball'
    THEN pow(greatest(0.1, 1 - pow(greatest(0, 2.5671 - _film(kappa, 2.2649, 1.9987)), 0.83) * cbrt(ratio)), -9.3)
    ELSE pow(greatest(0.1, 1 - greatest(0, 1.5859 - _film(kappa, 1.3993, 1.2348)) * pow(ratio, 0.4)), -9.185) END);

CREATE MACRO _film(kappa, thin, thick) AS CASE
    WHEN kappa < 0.4 THEN thin / pow(kappa, 0.054381)
    WHEN kappa < 1 THEN thick / pow(kappa, 0.19087)
    ELSE thick / pow(least(kappa, 4), 0.071739) END;

-- URB's life factor for material and lubrication, the forerunner of aISO.
-- Formula: interpolated over κ, from 0.45 at 0.1 to 2.5 at 4 and above
-- Returns: a factor
-- Source: urb.txt:731
-- Example: a23(1.5) = 1.3
CREATE MACRO a23(kappa) AS _curve('a23_by_kappa', 'urb', kappa);

-- Modified rating life. The second factor is aISO, a23, or a2 times a3 by judgement.
-- Formula: Lnm = a1 · a · L10
-- Returns: the unit of `life`
-- Source: koyo.txt:749, urb.txt:731, fv.txt:793
-- Example: modified_life(50900, 0.55, 7.7) = 215561
CREATE MACRO modified_life(life, reliability_factor, condition_factor) AS life * reliability_factor * condition_factor;

-- Contamination factor ec: the lower end of the range for a level of cleanliness.
-- Formula: from `factor_range`, by whether dm is below 100 mm
-- Returns: a factor
-- Source: ISO 281; koyo.txt:839
-- Example: contamination_factor('normal', 65) = 0.5
CREATE MACRO contamination_factor(cleanliness, dm_mm) AS CASE WHEN dm_mm < 100
    THEN _low('ec_below_dm_100', 'iso', cleanliness) ELSE _low('ec_from_dm_100', 'iso', cleanliness) END;

-- Contamination factor ec of an oil from its ISO 4406 code, such as -/15/12 or 17/15/12. Of the classes -/13/10,
-- -/15/12, -/17/14, -/19/16 and, without a filter in the circuit, -/21/18, the first that covers both the second and
-- the third number is taken. A kappa above 4 counts as 4.
-- Formula: ec = min(1, c1 κ^0.68 dm^0.55) (1 - c2 / dm^(1/3)), and never below 0; c1 and c2 from `factor_range`
-- Returns: a factor
-- Source: ISO 281:2007, annex A
-- Example: oil_contamination_factor('-/15/12', 1, 65, filtered := true) = 0.32252
CREATE MACRO oil_contamination_factor(iso_4406, kappa, dm_mm, filtered := false) AS
    _oil_contamination(_oil_class_or_refusal(iso_4406, filtered), kappa, dm_mm);

CREATE MACRO _oil_class_or_refusal(code, filtered) AS coalesce(_oil_class(code, filtered), _refuse(concat(
    'iso_4406 must be a code such as -/15/12, up to -/21/18, or up to -/19/16 with filtered; got ', code)));

-- The case in `factor_range`; NULL for a code that is malformed or dirtier than the last class.
CREATE MACRO _oil_class(code, filtered) AS CASE WHEN filtered THEN 'filtered_' ELSE 'unfiltered_' END || (
    CASE WHEN filtered THEN ['13', '15', '17', '19'] ELSE ['13', '15', '17', '19', '21'] END)[
        CASE WHEN regexp_matches(code, '^([-–]/|\d\d?/)?\d\d?/\d\d?$') THEN greatest(1,
            (split_part(code, '/', -2)::INTEGER - 10) // 2, (split_part(code, '/', -1)::INTEGER - 7) // 2) END];

CREATE MACRO _oil_contamination(class, kappa, dm_mm) AS CASE WHEN class IS NOT NULL THEN
    least(1, _low('ec_c1_by_iso_4406', 'iso', class) * pow(least(kappa, 4), 0.68) * pow(dm_mm, 0.55))
        * greatest(0, 1 - _low('ec_c2_by_iso_4406', 'iso', class) / cbrt(dm_mm)) END;

-- The basic life that a machine is usually designed for: the upper end of the recommended range. Koyo's table comes
-- first, then URB's and KRW's. `factor_range` has the names and both ends as `target_life_h`.
-- Formula: from `factor_range`
-- Returns: h
-- Source: koyo.txt:905, urb.txt:515, krw.txt:2828
-- Example: target_life('fan') = 30000
CREATE MACRO target_life(machine) AS coalesce(
    _high('target_life_h', 'koyo', machine), _high('target_life_h', 'urb', machine),
    _high('target_life_h', 'krw', machine),
    _refuse(concat('no target life for ', machine, '; factor_range lists the machines as target_life_h')));

-- Dynamic load rating of a hot bearing. Koyo and FV agree and print a factor on the rating. URB and KRW print a
-- factor on the life, whose p-th root is taken.
-- Formula: ft C, with ft = 1 up to 150 °C
-- Returns: kN
-- Source: koyo.txt:730, fv.txt:826, urb.txt:761, krw.txt:2199
-- Example: rating_at_temperature(67.4, 175, 'ball') = 64.03
CREATE MACRO rating_at_temperature(c_kn, temp_c, element, method := 'fv') AS CASE
    WHEN temp_c > _hottest(method)
        THEN _refuse(concat('the table of ', method, ' ends at ', _hottest(method), ' °C; got temp_c ', temp_c))
    ELSE c_kn * _temperature_factor(temp_c, element, method) END;

CREATE MACRO _hottest(method) AS
    coalesce(_curve_end('rating_by_temperature', method), _curve_end('life_by_temperature', method));

CREATE MACRO _temperature_factor(temp_c, element, method) AS coalesce(
    _curve('rating_by_temperature', method, temp_c),
    pow(_curve('life_by_temperature', method, temp_c), 1 / _life_exponent(element)));

-- Factor on the load rating for a raceway softer than 58 HRC; the method `koyo_static` gives that on C0.
-- Formula: interpolated in `factor_curve`
-- Returns: a factor
-- Source: koyo.txt:38949, koyo.txt:38971, fv.txt:835
-- Example: hardness_factor(50, method := 'fv') = 0.63
CREATE MACRO hardness_factor(hardness_hrc, method := 'koyo') AS _curve('rating_by_hardness', method, hardness_hrc);
