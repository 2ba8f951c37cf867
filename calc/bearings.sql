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
    WITH measured AS (
        SELECT *, _load_amounts() AS amounts, _load_units() AS units, traits AS words, NULL::DOUBLE AS speed_share
        FROM _equivalent_loads(_as_printed(_rated_bearing(_arguments(), false)))
    ), checked AS (
        SELECT *, _broken_limits() AS broken FROM measured CROSS JOIN _all_limits()
    )
    SELECT manufacturer, product AS designation, type AS bearing_type, relative_load, nullif(switch_ratio, 0) AS e,
        applied_x AS x, applied_y AS y, p AS p_kn, p0 AS p0_kn, static_safety(c0, p0) AS static_safety,
        CASE WHEN complete THEN load_method END AS method,
        CASE WHEN complete THEN _warnings([CASE WHEN in_fa_kn > 0 THEN thrust_note END, source_note, spelling_note]) END
            AS warnings
    FROM checked;

-- Life of a listed bearing under a load, with every step on the way and a warning for each row of
-- `application_limit` that the case breaks. l10h_h is on the printed rating and iso_l10h_h on the ISO-basis rating.
-- lnh_h adds the reliability. lnmh_h adds lubrication and cleanliness, and needs a viscosity or condition_factor.
-- Both start from the ISO-basis life, unless the method is a maker's or the basis is unknown. iso_lnmh_h also takes
-- the fatigue load limit from ISO 281 and not from the maker, so that it compares between makers. At 0 rpm there is
-- no life, and the static safety is judged as at rest. within_limits is false where `select_bearings` would drop the
-- bearing whatever its life.
-- Formula: L10h = l10h(ft C, P, n); Lnh = a1 L10h; Lnmh = a1 a L10h, with a = aISO, or a23 by the method `urb`
-- Returns: one row of manufacturer, designation, bearing_type, element, c_kn, iso_c_kn, c0_kn, cu_kn, f0,
-- relative_load, e, x, y, p_kn, p0_kn, static_safety, minimum_load_kn, speed_limit_rpm, temperature_factor, l10_mrev,
-- l10h_h, iso_l10h_h, a1, lnh_h, dm_mm, nu_mm2s, nu1_mm2s, kappa, ec, condition_factor, lnmh_h, method, warnings,
-- iso_lnmh_h, within_limits, bore_mm, outside_diameter_mm, width_mm, series and greased_for_life
-- Source: ISO 281; koyo.txt:1372
-- Example: l10h_h FROM bearing_life('Koyo', '6308', 3.5, 1, 800) = 50741
CREATE MACRO bearing_life(
    maker, designation, fr_kn, fa_kn, rpm, load_factor := 1, reliability_pct := 90, temp_c := NULL, lubricant := NULL,
    nu_mm2s := NULL, nu40_mm2s := NULL, nu100_mm2s := NULL, cleanliness := NULL, ec := NULL, ep_additives := false,
    condition_factor := NULL, clearance_group := NULL, method := 'iso', viscosity_grade := NULL, iso_4406 := NULL,
    filtered := false, service := 'normal', misalignment_arcmin := NULL, hardness_hrc := NULL, bearings := NULL,
    arrangement := NULL, preload := 'light', shaft_zone := NULL, stabilisation := NULL, polyamide_cage := false,
    c_kn := NULL, c0_kn := NULL, keep_unknown := false
) AS TABLE
    FROM _life_row(_rated_bearing(_arguments(), in_keep_unknown));

-- Life of a bearing that is not on file, from its type and ratings, which are taken to be on the ISO basis. Factors
-- that are left out come from the rule of the type. A modified life needs bore_mm and outside_diameter_mm.
-- Formula: as `bearing_life`
-- Returns: one row of manufacturer, designation, bearing_type, element, c_kn, iso_c_kn, c0_kn, cu_kn, f0,
-- relative_load, e, x, y, p_kn, p0_kn, static_safety, minimum_load_kn, speed_limit_rpm, temperature_factor, l10_mrev,
-- l10h_h, iso_l10h_h, a1, lnh_h, dm_mm, nu_mm2s, nu1_mm2s, kappa, ec, condition_factor, lnmh_h, method, warnings,
-- iso_lnmh_h, within_limits, bore_mm, outside_diameter_mm, width_mm, series and greased_for_life
-- Source: ISO 281
-- Example: l10h_h FROM rated_life('tapered_roller', 43, 3.931, 1.229, 600, e := 0.38, y := 1.6) = 80706
CREATE MACRO rated_life(
    bearing_type, c_kn, fr_kn, fa_kn, rpm, c0_kn := NULL, cu_kn := NULL, e := NULL, x := NULL, y := NULL, y1 := NULL,
    y0 := NULL, f0 := NULL, contact_angle_deg := NULL, row_count := NULL, ring_design := NULL, bore_mm := NULL,
    outside_diameter_mm := NULL, width_mm := NULL, limiting_rpm := NULL,
    load_factor := 1, reliability_pct := 90, temp_c := NULL, lubricant := NULL,
    nu_mm2s := NULL, nu40_mm2s := NULL, nu100_mm2s := NULL, cleanliness := NULL, ec := NULL, ep_additives := false,
    condition_factor := NULL, clearance_group := NULL, method := 'iso', viscosity_grade := NULL, iso_4406 := NULL,
    filtered := false, service := 'normal', misalignment_arcmin := NULL, hardness_hrc := NULL, bearings := NULL,
    arrangement := NULL, preload := 'light', shaft_zone := NULL, stabilisation := NULL, polyamide_cage := false
) AS TABLE
    WITH described AS (
        SELECT *, in_bearing_type AS type, in_bore_mm AS bore,
            in_outside_diameter_mm AS outside, in_width_mm AS width, in_width_mm AS ring_width,
            NULL::VARCHAR AS manufacturer, NULL::VARCHAR AS product, NULL::VARCHAR AS number, '' AS build,
            in_row_count AS own_rows, NULL::VARCHAR AS own_set, upper(in_ring_design) AS ribs,
            in_contact_angle_deg AS printed_angle, in_e AS printed_e, in_y AS printed_y, in_y1 AS printed_y1,
            CASE WHEN in_row_count > 1 OR in_y1 > 0 OR in_bearing_type IN ('spherical_roller', 'self_aligning_ball')
                THEN in_y END AS printed_y2,
            in_y0 AS printed_y0, in_f0 AS printed_f0, in_c_kn AS printed_c, in_c_kn AS printed_iso_c,
            in_c0_kn AS printed_c0, in_cu_kn AS printed_cu, NULL::DOUBLE AS series_f0,
            NULL::STRUCT(factor DOUBLE, name VARCHAR) AS lent_e, NULL::STRUCT(factor DOUBLE, name VARCHAR) AS lent_f0
        FROM _arguments()
        WHERE CASE WHEN NOT complete THEN true
            WHEN in_fr_kn + in_fa_kn = 0 THEN _refuse(_no_load())
            WHEN in_bearing_type IN ('plain', 'linear_ball', 'slewing') THEN _refuse(_not_covered())
            ELSE _of_ring(in_bore_mm, in_outside_diameter_mm, true) END
    ), completed AS (
        SELECT * EXCLUDE (rule_e, rule_y1, x2, y2, rule_y0),
            coalesce(in_e, rule_e) AS rule_e, coalesce(in_y1, rule_y1) AS rule_y1, coalesce(in_x, x2) AS x2,
            coalesce(in_y, y2) AS y2, coalesce(in_y0, rule_y0) AS rule_y0,
            rule_traits AS traits, in_limiting_rpm AS grease_limit, in_limiting_rpm AS oil_limit,
            CASE WHEN in_cu_kn IS NULL THEN 'the fatigue load limit is assumed from C0' END AS cu_note,
            CASE WHEN in_c0_kn IS NULL AND in_rpm = 0 THEN 'the static safety needs a static rating' END
                AS spelling_note,
            NULL::DOUBLE AS reference_speed, NULL::DOUBLE AS open_speed, NULL::DOUBLE AS lip_diameter,
            NULL::VARCHAR AS own_series, NULL::VARCHAR AS own_clearance, NULL::VARCHAR AS typed_clearance,
            NULL::VARCHAR AS speed_note, 'single' AS own_set_kind,
            NULL::VARCHAR AS source_note, NULL::VARCHAR AS refusal
        FROM _with_factors(_ruled(described))
    )
    -- An incomplete case keeps its row, with NULL in every column.
    SELECT CASE WHEN warnings IS NOT NULL THEN COLUMNS(*) END FROM _life_row(completed);

CREATE MACRO _not_covered() AS concat('ISO 281 does not cover the bearing_type ', in_bearing_type);
