-- Topic: Life and selection of listed bearings

-- Equivalent loads and static safety of a listed bearing, turning or at rest.
-- Formula: P = X Fr + Y Fa and P0 = X0 Fr + Y0 Fa, with the factors of `bearing_factor`
-- Returns: one row of manufacturer, designation, bearing_type, relative_load, e, x, y, p_kn, p0_kn, static_safety,
-- method and warnings
-- Source: ISO 281 and ISO 76; see `load_rule`
-- Example: p_kn FROM bearing_load('Koyo', '6308', 3.5, 1) = 3.7831
CREATE MACRO bearing_load(
    maker, designation, fr_kn, fa_kn, load_factor := 1, clearance_group := NULL, method := 'iso'
) AS TABLE
    SELECT manufacturer, product AS designation, type AS bearing_type, relative_load, nullif(switch_ratio, 0) AS e,
        applied_x AS x, applied_y AS y, p AS p_kn, p0 AS p0_kn, static_safety(c0_kn, p0) AS static_safety,
        CASE WHEN complete THEN load_method END AS method,
        CASE WHEN complete THEN concat_ws('; ', direction_fault, nullif(load_notes, '')) END AS warnings
    FROM _equivalent_loads(_rated_bearing(_arguments()));

-- Life of a listed bearing under a load, with every step on the way. l10h_h is on the printed rating and iso_l10h_h
-- on the ISO-basis rating. lnh_h adds the reliability. lnmh_h adds lubrication and cleanliness, and needs nu_mm2s,
-- or nu40_mm2s with nu100_mm2s and temp_c, or condition_factor. Both start from the ISO-basis life, unless the
-- method is a maker's or the basis is unknown.
-- Formula: L10h = l10h(ft C, P, n); Lnh = a1 L10h; Lnmh = a1 a L10h, with a = aISO, or a23 by the method `urb`
-- Returns: one row of manufacturer, designation, bearing_type, element, c_kn, iso_c_kn, c0_kn, cu_kn, f0,
-- relative_load, e, x, y, p_kn, p0_kn, static_safety, minimum_load_kn, speed_limit_rpm, temperature_factor, l10_mrev,
-- l10h_h, iso_l10h_h, a1, lnh_h, dm_mm, nu_mm2s, nu1_mm2s, kappa, ec, condition_factor, lnmh_h, method and warnings
-- Source: ISO 281; koyo.txt:1372
-- Example: l10h_h FROM bearing_life('Koyo', '6308', 3.5, 1, 800) = 50741
CREATE MACRO bearing_life(
    maker, designation, fr_kn, fa_kn, rpm, load_factor := 1, reliability_pct := 90, temp_c := NULL, lubricant := NULL,
    nu_mm2s := NULL, nu40_mm2s := NULL, nu100_mm2s := NULL, cleanliness := NULL, ec := NULL, ep_additives := false,
    condition_factor := NULL, clearance_group := NULL, method := 'iso'
) AS TABLE
    SELECT manufacturer, product AS designation, type AS bearing_type, element, c_kn, iso_c_kn, c0_kn, cu_kn, f0,
        relative_load, nullif(switch_ratio, 0) AS e, applied_x AS x, applied_y AS y, p AS p_kn, p0 AS p0_kn,
        s0 AS static_safety, least_p AS minimum_load_kn, top_speed AS speed_limit_rpm, heat_factor
            AS temperature_factor,
        l10(heat_factor * c_kn, p, element) AS l10_mrev, printed_life AS l10h_h, iso_life AS iso_l10h_h,
        reliability_share AS a1, reliability_share * base_life AS lnh_h,
        _dm(bore, outside) AS dm_mm, nu AS nu_mm2s, nu1 AS nu1_mm2s, film AS kappa,
        CASE WHEN model = 'aISO' THEN cleanness END AS ec, condition_share AS condition_factor,
        modified_life(base_life, reliability_share, condition_share) AS lnmh_h,
        CASE WHEN complete THEN full_method END AS method, CASE WHEN complete THEN all_notes END AS warnings
    FROM _modified_lives(_basic_lives(_equivalent_loads(_rated_bearing(_whole_oil(_arguments())))));

CREATE MACRO _whole_oil(asked) AS TABLE
    FROM asked WHERE CASE
        WHEN NOT complete OR in_nu_mm2s IS NOT NULL OR coalesce(in_nu40_mm2s, in_nu100_mm2s) IS NULL THEN true
        WHEN in_nu40_mm2s + in_nu100_mm2s + in_temp_c IS NULL THEN _refuse(concat(
            'nu40_mm2s, nu100_mm2s and temp_c go together; got ', [in_nu40_mm2s, in_nu100_mm2s, in_temp_c]::VARCHAR))
        ELSE _of_oil(in_nu40_mm2s, in_nu100_mm2s, true) END;

-- The bearings of all makers that reach a life on the ISO basis, and that can take the load's direction, its size
-- and the speed. A rating of unknown basis counts as printed, with a warning. The smallest come first, and of one
-- size the longest-lived on the ISO basis; suspect rows come last. Track rollers and combined, backing and
-- screw-down bearings are listed only when bearing_type names them.
-- Formula: as `bearing_life`
-- Returns: rows of rank, manufacturer, designation, bearing_type, bore_mm, outside_diameter_mm, width_mm, mass_kg,
-- c_kn, iso_c_kn, required_c_kn, p_kn, p0_kn, l10h_h, iso_l10h_h, static_safety, speed_limit_rpm, method and warnings
-- Source: ISO 281; koyo.txt:1454
-- Example: min(bore_mm) FROM select_bearings(3.5, 1, 800, 20000, bore_mm := 40, max_width_mm := 23) = 40
CREATE MACRO select_bearings(
    fr_kn, fa_kn, rpm, life_h, bore_mm := NULL, min_bore_mm := NULL, max_bore_mm := NULL,
    max_outside_diameter_mm := NULL, max_width_mm := NULL, bearing_type := NULL, maker := NULL, load_factor := 1,
    temp_c := NULL, lubricant := NULL, min_static_safety := 1, rank_by := 'size'
) AS TABLE
    WITH checked AS (FROM _sound_duty(_arguments()))
    SELECT row_number() OVER (ORDER BY
            suspect,
            CASE in_rank_by WHEN 'size' THEN outside WHEN 'mass' THEN mass_kg END NULLS LAST,
            CASE in_rank_by WHEN 'size' THEN width END NULLS LAST,
            iso_life DESC NULLS LAST, printed_life DESC, manufacturer, product) AS rank,
        manufacturer, product AS designation, type AS bearing_type, bore AS bore_mm, outside AS outside_diameter_mm,
        width AS width_mm, mass_kg, c_kn, iso_c_kn,
        required_rating(p, in_life_h, in_rpm, element) / heat_factor AS required_c_kn, p AS p_kn, p0 AS p0_kn,
        printed_life AS l10h_h, iso_life AS iso_l10h_h, s0 AS static_safety, top_speed AS speed_limit_rpm,
        life_method AS method, life_notes AS warnings
    FROM _basic_lives(_equivalent_loads(_within_limits(checked)))
    WHERE coalesce(iso_life, printed_life) >= in_life_h AND direction_fault IS NULL AND overload IS NULL
        AND coalesce(s0 >= in_min_static_safety, true) AND coalesce(in_rpm <= top_speed, true)
    UNION ALL BY NAME FROM _no_rows(checked)
    ORDER BY rank;

CREATE MACRO _sound_duty(asked) AS TABLE
    FROM _known_maker(asked) WHERE CASE
        WHEN NOT complete THEN false
        WHEN in_fr_kn + in_fa_kn = 0 THEN _refuse('fr_kn or fa_kn must be positive; got 0 for both')
        WHEN in_bearing_type IN ('plain', 'linear_ball', 'slewing')
            THEN _refuse(concat('ISO 281 does not cover the bearing_type ', in_bearing_type))
        WHEN in_min_bore_mm > in_max_bore_mm THEN _refuse(concat(
            'min_bore_mm must not exceed max_bore_mm; got ', in_min_bore_mm, ' and ', in_max_bore_mm))
        ELSE true END;

CREATE MACRO _within_limits(duty) AS TABLE
    SELECT *, 'iso' AS in_method, NULL::VARCHAR AS in_clearance_group, NULL::VARCHAR AS typed_clearance,
        NULL::VARCHAR AS spelling_note
    FROM duty CROSS JOIN _figures() AS figures
    WHERE CASE WHEN in_bearing_type IS NULL THEN type NOT IN ('track_roller', 'combined', 'backing', 'screw_down')
            ELSE type = in_bearing_type END
        AND element IS NOT NULL
        AND (in_maker IS NULL OR manufacturer = asked_maker)
        AND (in_bore_mm IS NULL OR abs(bore - in_bore_mm) < 0.005)
        AND (in_min_bore_mm IS NULL OR bore >= in_min_bore_mm)
        AND (in_max_bore_mm IS NULL OR bore <= in_max_bore_mm)
        AND (in_max_outside_diameter_mm IS NULL OR outside <= in_max_outside_diameter_mm)
        AND (in_max_width_mm IS NULL OR width <= in_max_width_mm);
