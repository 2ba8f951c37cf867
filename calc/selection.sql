-- Topic: Life and selection of listed bearings

-- The bearings of all makers that reach a life on the ISO basis and that no row of `application_limit` rules out. A
-- rating of unknown basis counts as printed, with a warning. The smallest come first, and of one size the
-- longest-lived on the ISO basis; suspect rows come last. Bearings with a `speciality` in `bearing_factor` are
-- listed with specials, or when bearing_type names their type. Track rollers and combined, backing, screw-down and
-- angular contact thrust bearings must be named, and inch bearings are also listed for an exact bore_mm. A design is
-- one size of a kind, whoever makes it and however it is sealed or caged. variant_rank is 1 for its plainest bearing.
-- design_rank is 1 for the best design of a kind: ordinary before special, then without a caution, then with a printed
-- standard number and a cylindrical bore, then by rank.
-- Formula: as `bearing_life`
-- Returns: rows of rank, manufacturer, designation, bearing_type, bore_mm, outside_diameter_mm, width_mm, mass_kg,
-- c_kn, iso_c_kn, required_c_kn, p_kn, p0_kn, l10h_h, iso_l10h_h, static_safety, speed_limit_rpm, method, warnings,
-- closure, speciality, kind, design_rank, variant_rank, caution and within_limits
-- Source: ISO 281; koyo.txt:1454
-- Example: min(bore_mm) FROM select_bearings(3.5, 1, 800, 20000, bore_mm := 40, max_width_mm := 23) = 40
CREATE MACRO select_bearings(
    fr_kn, fa_kn, rpm, life_h, bore_mm := NULL, min_bore_mm := NULL, max_bore_mm := NULL,
    max_outside_diameter_mm := NULL, max_width_mm := NULL, bearing_type := NULL, maker := NULL, load_factor := 1,
    temp_c := NULL, lubricant := NULL, min_static_safety := NULL, rank_by := 'size', closure := NULL,
    specials := false, service := 'normal', nu_mm2s := NULL, viscosity_grade := NULL, misalignment_arcmin := NULL,
    hardness_hrc := NULL, keep_ruled_out := false
) AS TABLE
    WITH duty AS (FROM _sound_duty(_arguments())), lasting AS (
        FROM _basic_lives(_equivalent_loads(_as_mounted(_candidates(duty))))
        WHERE coalesce(iso_life, printed_life) >= in_life_h
    ), judged AS (
        SELECT *,
            -- The caller's own static safety takes the place of the table's.
            coalesce(s0 >= in_min_static_safety, true) AND len(list_filter(broken, lambda limit_:
                limit_.severity = 'rules_out' AND (limit_.quantity <> 's0' OR in_min_static_safety IS NULL))) = 0
                AS acceptable,
            _has_severity('caution') OR is_suspect AS needs_caution,
            concat(type, CASE WHEN type IN ('angular_contact_ball', 'tapered_roller') AND pair_rule IS NULL
                THEN '_pair' END) AS own_kind_name,
            _warnings(_life_notes()) AS notes
        FROM _checked(lasting)
    ), ranked AS (
        SELECT *, row_number() OVER (ORDER BY
            NOT acceptable, is_suspect,
            CASE in_rank_by WHEN 'size' THEN outside WHEN 'mass' THEN mass END NULLS LAST,
            CASE in_rank_by WHEN 'size' THEN width END NULLS LAST,
            iso_life DESC NULLS LAST, printed_life DESC, manufacturer, product) AS place,
            -- Each outweighs all that follow it.
            8 * (NOT acceptable)::INTEGER + 4 * _is_special()::INTEGER + 2 * needs_caution::INTEGER
                + (NOT is_usual)::INTEGER AS drawbacks
        FROM judged WHERE acceptable OR in_keep_ruled_out
    ), folded AS (
        SELECT *,
            row_number() OVER (PARTITION BY own_kind_name, bore, outside, width, design_angle
                ORDER BY drawbacks, extras, top_speed IS NULL, iso_life IS NULL, notes <> '', place) AS variant_place,
            min(drawbacks * 1e9 + place) OVER (PARTITION BY own_kind_name, bore, outside, width, design_angle)
                AS design_merit
        FROM ranked
    )
    SELECT place AS rank, manufacturer, product AS designation, type AS bearing_type, bore AS bore_mm,
        outside AS outside_diameter_mm, width AS width_mm, mass AS mass_kg, c AS c_kn, iso_c AS iso_c_kn,
        required_rating(p, in_life_h, in_rpm, element) / heat_factor AS required_c_kn, p AS p_kn, p0 AS p0_kn,
        printed_life AS l10h_h, iso_life AS iso_l10h_h, s0 AS static_safety, top_speed AS speed_limit_rpm,
        _life_method() AS method, notes AS warnings, own_closure AS closure, speciality, own_kind_name AS kind,
        dense_rank() OVER (PARTITION BY own_kind_name ORDER BY design_merit) AS design_rank,
        variant_place AS variant_rank, needs_caution AS caution, acceptable AS within_limits
    FROM folded
    UNION ALL BY NAME FROM _no_rows(duty)
    ORDER BY rank;

CREATE MACRO _sound_duty(asked) AS TABLE
    FROM _known_maker(asked) WHERE CASE
        WHEN NOT complete THEN false
        WHEN in_fr_kn + in_fa_kn = 0 THEN _refuse(_no_load())
        WHEN in_bearing_type IN ('plain', 'linear_ball', 'slewing') THEN _refuse(_not_covered())
        WHEN in_min_bore_mm > in_max_bore_mm THEN _refuse(concat(
            'min_bore_mm must not exceed max_bore_mm; got ', in_min_bore_mm, ' and ', in_max_bore_mm))
        ELSE true END;

-- An exact bore says by itself whether an inch bearing is wanted.
CREATE MACRO _is_special() AS speciality IS NOT NULL AND (speciality <> 'inch' OR in_bore_mm IS NULL);

-- The bearings within the caller's sizes and filters, with the arguments of bearing_life that a selection lacks.
CREATE MACRO _candidates(duty) AS TABLE
    SELECT *, listed_by AS manufacturer, listed_as AS product,
        'iso' AS in_method, 'light' AS in_preload, false AS in_polyamide_cage,
        NULL::VARCHAR AS in_clearance_group, NULL::VARCHAR AS in_arrangement, NULL::VARCHAR AS in_shaft_zone,
        NULL::VARCHAR AS in_stabilisation, NULL::DOUBLE AS in_bearings, NULL::DOUBLE AS in_c_kn,
        NULL::DOUBLE AS in_c0_kn, NULL::DOUBLE AS in_nu40_mm2s, NULL::DOUBLE AS in_nu100_mm2s,
        NULL::VARCHAR AS typed_clearance, NULL::VARCHAR AS spelling_note
    FROM duty CROSS JOIN bearing_figure
    WHERE element IS NOT NULL
        AND CASE WHEN in_bearing_type IS NOT NULL THEN type = in_bearing_type
            WHEN in_specials THEN speciality IS DISTINCT FROM type
            ELSE NOT _is_special() END
        AND (in_closure IS NULL OR own_closure = in_closure OR in_closure = 'closed' AND own_closure <> 'open'
            OR in_closure = 'sealed' AND own_closure LIKE '%seal')
        AND (in_maker IS NULL OR listed_by = asked_maker)
        AND (in_bore_mm IS NULL OR abs(bore - in_bore_mm) < 0.005)
        AND (in_min_bore_mm IS NULL OR bore >= in_min_bore_mm)
        AND (in_max_bore_mm IS NULL OR bore <= in_max_bore_mm)
        AND (in_max_outside_diameter_mm IS NULL OR outside <= in_max_outside_diameter_mm)
        AND (in_max_width_mm IS NULL OR width <= in_max_width_mm);
