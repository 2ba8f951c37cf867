-- Topic: Lubrication

-- The viscosity that a bearing needs at its operating temperature.
-- Formula: ν1 = 45000 n^-0.83 dm^-0.5 below 1000 1/min, else 4500 (n dm)^-0.5
-- Returns: mm²/s
-- Source: the equations of ISO 281:2007 behind the charts at koyo.txt:857 and krw.txt:2484
-- Example: rated_viscosity(65, 800) = 21.737
CREATE MACRO rated_viscosity(dm_mm, rpm) AS
    CASE WHEN rpm < 1000 THEN 45000 * pow(rpm, -0.83) ELSE 4500 / sqrt(rpm) END / sqrt(dm_mm);

-- Viscosity ratio κ.
-- Formula: κ = ν / ν1
-- Returns: a ratio
-- Source: koyo.txt:857, krw.txt:2484
-- Example: viscosity_ratio(20, 65, 800) = 0.9201
CREATE MACRO viscosity_ratio(nu_mm2s, dm_mm, rpm) AS nu_mm2s / rated_viscosity(dm_mm, rpm);

-- Viscosity of an oil at a temperature, from the two values of its data sheet.
-- Formula: lg lg(ν + 0.8) is linear in lg T, with T in kelvin
-- Returns: mm²/s
-- Source: krw.txt:3180
-- Example: viscosity_at(68, 8.5, 70) = 19.876
CREATE MACRO viscosity_at(nu40_mm2s, nu100_mm2s, temp_c) AS _of_oil(nu40_mm2s, nu100_mm2s, CASE
    WHEN _walther(nu40_mm2s, nu100_mm2s, temp_c) > 1e30 THEN _refuse(concat('the oil is solid at temp_c ', temp_c))
    ELSE _walther(nu40_mm2s, nu100_mm2s, temp_c) END);

CREATE MACRO _of_oil(nu40_mm2s, nu100_mm2s, result) AS CASE WHEN nu100_mm2s >= nu40_mm2s
    THEN _refuse(concat('nu100_mm2s must be below nu40_mm2s; got ', nu100_mm2s, ' and ', nu40_mm2s)) ELSE result END;

CREATE MACRO _walther(nu40, nu100, temp_c) AS pow(10, log10(nu40 + 0.8)
    * pow(log10(nu100 + 0.8) / log10(nu40 + 0.8), ln((temp_c + 273.15) / 313.15) / ln(373.15 / 313.15))) - 0.8;

-- Viscosity of a mineral oil at a temperature, from its ISO VG grade alone. A viscosity index of about 95 is assumed.
-- Formula: ν40 = VG and ν100 = 0.555 VG^0.652, then as `viscosity_at`
-- Returns: mm²/s
-- Source: fitted to the readings of the chart at krw.txt:3180 and koyo.txt:4385; the grades are at urb.txt:2636
-- Example: grade_viscosity(68, 70) = 20.177
CREATE MACRO grade_viscosity(viscosity_grade, temp_c) AS
    viscosity_at(viscosity_grade, _mineral_nu100(viscosity_grade), temp_c);

CREATE MACRO _mineral_nu100(grade) AS 0.555 * pow(grade, 0.652);

-- The temperature up to which the catalogues' relubrication intervals hold, taken where none is given.
CREATE MACRO _usual_temp_c() AS 70;

-- Of an oil given by its data sheet or by its grade; NULL without either.
CREATE MACRO _oil_viscosity(nu40, nu100, grade, temp_c) AS _walther(
    coalesce(nu40, grade), coalesce(nu100, _mineral_nu100(grade)), coalesce(temp_c, _usual_temp_c()));

-- Life of the grease in a sealed or shielded ball bearing. T, N and P/C are raised to the lower ends of their
-- ranges (`grease_life` in `factor_range`), and refused above the upper ends. URB prints the constants of
-- `koyo_special` and no ranges, so it gets those too; its leading constant is 5.8 to 6.1, by grease.
-- Formula: lg L = 6.1 - 4.4e-6 N - k (P/C - r) - (0.021 - 1.8e-8 N) T, with N = n dm; k = 3.125 and r = 0.04 for
-- `koyo`, else 2.5 and 0.05
-- Returns: h
-- Source: koyo.txt:4057, koyo.txt:77132, koyo.txt:104737, urb.txt:2480
-- Example: grease_life(33.5, 800, 1, 12.8, 40, method := 'koyo_insert') = 34849
CREATE MACRO grease_life(dm_mm, rpm, p_kn, c_kn, temp_c, method := 'koyo', grease_constant := 6.1) AS _grease_life(
    dm_mm * rpm, p_kn / c_kn, temp_c, replace(method, 'urb', 'koyo_special'), grease_constant);

CREATE MACRO _grease_life(n_dm, p_over_c, temp_c, method, leading) AS pow(10, leading
    - 4.4e-6 * _grease_range(n_dm, 'n_dm', method)
    - _low('grease_life', method, 'slope')
        * (_grease_range(p_over_c, 'p_over_c', method) - _low('grease_life', method, 'p_over_c'))
    - (0.021 - 1.8e-8 * _grease_range(n_dm, 'n_dm', method)) * _grease_range(temp_c, 'temp_c', method));

CREATE MACRO _grease_range(amount, name, method) AS CASE WHEN amount > _high('grease_life', method, name)
    THEN _refuse(concat('the formula holds up to ', name, ' ', _high('grease_life', method, name), '; got ', amount))
    ELSE greatest(amount, _low('grease_life', method, name)) END;

-- Interval between relubrications with grease. The type factor is the safe end of the maker's range unless given;
-- with URB's 20 to 40, the result is the service life of the grease in a deep groove ball bearing. URB's factors
-- for heat and severity serve both methods, as KRW prints none as figures.
-- Formula: URB k0 (14e6 / (n √d) - 4 d); KRW 1.4e9 / (kf dm n); times the severity, and halved for each
-- 15 °C above 70
-- Returns: h
-- Source: urb.txt:2367, krw.txt:3855
-- Example: relubrication_interval(40, 80, 1500, 'deep_groove_ball') = 13157
CREATE MACRO relubrication_interval(
    bore_mm, outside_diameter_mm, rpm, bearing_type, temp_c := 70, severity := 1, type_factor := NULL, method := 'urb'
) AS _of_ring(bore_mm, outside_diameter_mm, severity * pow(0.5, greatest(temp_c - 70, 0) / 15) * CASE
    WHEN method = 'krw' THEN 1.4e9 / (_dm(bore_mm, outside_diameter_mm) * rpm)
        / _type_factor(type_factor, _high('relubrication_type_factor', 'krw', bearing_type), bearing_type, method)
    WHEN _urb_interval(bore_mm, rpm) <= 0
        THEN _refuse(concat('a bore of ', bore_mm, ' mm runs too fast for grease; got rpm ', rpm))
    ELSE _urb_interval(bore_mm, rpm)
        * _type_factor(type_factor, _low('relubrication_type_factor', 'urb', bearing_type), bearing_type, method) END);

CREATE MACRO _urb_interval(bore_mm, rpm) AS 14e6 / (rpm * sqrt(bore_mm)) - 4 * bore_mm;

CREATE MACRO _type_factor(given, printed, bearing_type, method) AS coalesce(given, printed,
    _refuse(concat(method, ' prints no factor for ', bearing_type, '; give type_factor or another method')));

-- Grease for the first fill of a bearing.
-- Formula: d^2.5 / 900 for balls, d^2.5 / 350 for rollers
-- Returns: g
-- Source: urb.txt:2348
-- Example: grease_fill(40, 'ball') = 11.244
CREATE MACRO grease_fill(bore_mm, element) AS pow(bore_mm, 2.5) / CASE WHEN element = 'ball' THEN 900 ELSE 350 END;

-- Grease for one relubrication: the upper end of URB's range.
-- Formula: K D B, with K from 0.002 (weekly) to 0.0055 (every two to three years)
-- Returns: g
-- Source: urb.txt:2451
-- Example: grease_top_up(80, 18, 'yearly') = 6.48
CREATE MACRO grease_top_up(outside_diameter_mm, width_mm, period) AS
    _high('grease_top_up_k', 'urb', period) * outside_diameter_mm * width_mm;

-- Oil flow that carries away all the heat of friction, by Koyo. Half to two thirds of it is usually enough.
-- Formula: 1.88e-4 μ d n P / (60 c ρ ΔT), with P in N
-- Returns: l/min
-- Source: koyo.txt:4153
-- Example: oil_flow(0.0015, 100, 3000, 20, 10) = 1.6667
CREATE MACRO oil_flow(mu, bore_mm, rpm, p_kn, oil_warming_c, heat_capacity_kj_kgk := 1.88, density_g_cm3 := 0.9) AS
    0.188 * mu * bore_mm * rpm * p_kn / (60 * heat_capacity_kj_kgk * density_g_cm3 * oil_warming_c);

-- Oil flow by the size of the bearing, by KRW. Tapered and angular contact bearings are asymmetric.
-- Formula: f D / 1000, with f by purpose and by whether D/d exceeds 1.5
-- Returns: l/min
-- Source: krw.txt:3321, krw.txt:3375
-- Example: oil_flow_krw(100, 180, 'cooling') = 7.2
CREATE MACRO oil_flow_krw(bore_mm, outside_diameter_mm, purpose) AS _of_ring(bore_mm, outside_diameter_mm,
    outside_diameter_mm / 1000 * CASE WHEN outside_diameter_mm > 1.5 * bore_mm
        THEN _high('oil_flow_thin_to_thick_section', 'krw', purpose)
        ELSE _low('oil_flow_thin_to_thick_section', 'krw', purpose) END);

-- Oil mist that a bearing needs, at a mist pressure of 5 kPa.
-- Formula: 0.11 d rows
-- Returns: l/min
-- Source: koyo.txt:4184
-- Example: oil_mist_flow(200, 4) = 88
CREATE MACRO oil_mist_flow(bore_mm, row_count) AS 0.11 * bore_mm * row_count;
