-- The stages from a bearing and its duty to its lives and the limits that it breaks. Each takes a relation and adds
-- columns to it.

-- Refuses arguments that do not go together.
CREATE MACRO _sound_case(rated) AS TABLE
    FROM rated WHERE CASE
        WHEN NOT complete OR refusal IS NOT NULL THEN true
        WHEN in_nu40_mm2s IS NOT NULL AND in_viscosity_grade IS NOT NULL
            THEN _refuse('give nu40_mm2s or viscosity_grade, not both')
        WHEN in_nu_mm2s IS NULL AND coalesce(in_nu40_mm2s, in_nu100_mm2s) IS NOT NULL
            AND in_nu40_mm2s + in_nu100_mm2s + in_temp_c IS NULL
            THEN _refuse(concat('nu40_mm2s, nu100_mm2s and temp_c go together; add ', CASE
                WHEN in_nu40_mm2s IS NULL THEN 'nu40_mm2s' WHEN in_nu100_mm2s IS NOT NULL THEN 'temp_c'
                ELSE 'nu100_mm2s, or give viscosity_grade for a mineral oil' END))
        WHEN in_nu100_mm2s >= in_nu40_mm2s THEN _of_oil(in_nu40_mm2s, in_nu100_mm2s, true)
        WHEN in_bearings % 1 > 0 OR in_bearings = 1 AND in_arrangement IS NOT NULL
            THEN _refuse(concat('bearings must be a whole number, and at least 2 with arrangement; got ', in_bearings))
        WHEN own_set_kind <> 'single' AND (in_bearings > 1 OR in_arrangement IS NOT NULL)
            THEN _refuse(concat(product, ' is a set already; name its single bearing, or leave out the set'))
        WHEN in_shaft_zone IS NOT NULL AND NOT list_contains(traits, 'set_screws')
            THEN _refuse('shaft_zone lowers only the speed of an insert bearing with set screws; leave it out')
        ELSE true END;

-- The ratings and the speed limits of the bearing as it is used: with the caller's own ratings, as a set, on a soft
-- raceway, preloaded, or loose on its shaft.
CREATE MACRO _as_mounted(rated) AS TABLE
    WITH counted AS (
        SELECT *, _units_in_set() AS units_in_set,
            set_rating(1e0, _units_in_set(), element)
                * coalesce(_curve('rating_by_hardness', 'koyo', in_hardness_hrc), 1e0) AS c_factor,
            -- The speed printed for a set is already that of the set, under a light preload.
            coalesce(_low('speed_factor_of_set', 'urb', concat(
                    [own_set_kind, coalesce(in_arrangement, 'DB'), 'three', 'four'][_units_in_set()::BIGINT],
                    '_', in_preload)) / _low('speed_factor_of_set', 'urb', own_set_kind || '_light'), 1e0)
                * coalesce(_low('speed_factor_of_insert', 'koyo', in_shaft_zone), 1e0) AS speed_scale
        FROM rated
    )
    SELECT * EXCLUDE (c_factor, printed_c, printed_iso_c, oil_limit, in_nu40_mm2s, in_nu100_mm2s, in_preload,
            in_shaft_zone, in_bearings, in_arrangement, in_c0_kn),
        coalesce(in_c_kn, printed_c) * c_factor AS c, coalesce(in_c_kn, printed_iso_c) * c_factor AS iso_c,
        coalesce(in_c0_kn, printed_c0) * units_in_set
            * coalesce(_curve('rating_by_hardness', 'koyo_static', in_hardness_hrc), 1e0) AS c0,
        units_in_set > 1 AND pair_rule IS NOT NULL AND in_arrangement IS DISTINCT FROM 'DT' AS opposed_set,
        speed_scale * CASE WHEN in_lubricant = 'grease' THEN coalesce(grease_limit, oil_limit)
            ELSE coalesce(oil_limit, grease_limit) END AS top_speed,
        CASE WHEN in_rpm > 0 THEN in_rpm END AS turning_speed,
        coalesce(in_nu_mm2s, _oil_viscosity(in_nu40_mm2s, in_nu100_mm2s, in_viscosity_grade, in_temp_c)) AS nu
    FROM counted;

CREATE MACRO _units_in_set() AS coalesce(in_bearings, CASE WHEN in_arrangement IS NULL THEN 1e0 ELSE 2e0 END);

-- Needs in_rpm and in_temp_c beside the columns of _equivalent_loads().
CREATE MACRO _basic_lives(loaded) AS TABLE
    WITH heated AS (
        SELECT *,
            CASE WHEN rule IS NULL OR in_temp_c > _hottest(heat_rules) THEN NULL
                WHEN in_temp_c > _full_rating_up_to_c() THEN _temperature_factor(in_temp_c, element, heat_rules)
                ELSE 1e0 END AS heat_factor,
            coalesce(CASE WHEN rules = 'koyo' AND c0 IS NOT NULL
                    THEN minimum_thrust(c0, in_rpm, type, fr_kn := in_fr_kn) END,
                coalesce(iso_c, c) * _low('minimum_load_of_c', rules, minimum_load_kind)) AS own_minimum
        FROM loaded
    )
    SELECT *,
        l10h(heat_factor * c, p, turning_speed, element) AS printed_life,
        l10h(heat_factor * iso_c, p, turning_speed, element) AS iso_life,
        static_safety(c0, p0) AS s0,
        coalesce(own_minimum, coalesce(iso_c, c) * _low('minimum_load_of_c', 'krw', element)) AS least_p
    FROM heated;

CREATE MACRO _full_rating_up_to_c() AS 150;

-- Adds `broken`, the list of _broken_limits().
CREATE MACRO _checked(with_lives) AS TABLE
    WITH measured AS (
        SELECT *,
            list_concat(_load_amounts(), [
                axial, p, p, CASE WHEN is_thrust THEN in_fa_kn ELSE p END, s0,
                in_rpm, in_rpm, in_rpm, in_rpm, in_rpm,
                in_temp_c, nu, in_misalignment_arcmin, coalesce(in_hardness_hrc, 0)]) AS amounts,
            list_concat(_load_units(), [
                switch_ratio * radial, c0, c, least_p, 1e0,
                top_speed, speed_scale * grease_limit, reference_speed, open_speed,
                1 / surface_speed(lip_diameter, 1e0),
                1e0, 1e0, 1e0, 1e0]) AS units,
            in_rpm / top_speed AS speed_share,
            list_concat(traits, [
                in_service, in_lubricant, in_stabilisation,
                CASE WHEN in_rpm = 0 THEN 'at_rest' ELSE 'turning' END,
                CASE WHEN in_rpm > top_speed THEN 'too_fast' END,
                CASE WHEN rules = 'koyo' THEN 'koyo' END,
                CASE WHEN own_minimum IS NULL AND rules NOT IN ('krw', 'fv') THEN 'borrowed_minimum' END,
                CASE WHEN units_in_set > 1 OR own_set_kind <> 'single' THEN 'in_set' END,
                CASE WHEN opposed_set THEN 'opposed_set' END,
                CASE WHEN in_polyamide_cage THEN 'polyamide_cage' END,
                CASE WHEN in_hardness_hrc IS NOT NULL THEN 'hardness_given' END]) AS words
        FROM with_lives
    )
    SELECT *, _broken_limits() AS broken FROM measured CROSS JOIN _all_limits();

CREATE MACRO _life_notes() AS [
    CASE WHEN in_rpm > 0 THEN speed_note END,
    CASE WHEN heat_factor IS NULL
        THEN concat('the temperature is beyond the table of ', heat_rules, ', so there is no life')
        WHEN in_temp_c > _full_rating_up_to_c() AND heat_rules <> rules
        THEN 'the temperature factor is borrowed from FV' END,
    CASE WHEN in_viscosity_grade IS NOT NULL AND coalesce(in_temp_c, in_nu_mm2s) IS NULL
        THEN concat(_usual_temp_c(), ' °C is assumed for the viscosity') END,
    CASE WHEN in_fa_kn > 0 THEN thrust_note END,
    CASE WHEN in_c_kn IS NULL THEN source_note END,
    spelling_note];

CREATE MACRO _life_method() AS concat('basic life by ISO 281; ', load_method,
    CASE WHEN units_in_set > 1 THEN concat('; a set of ', units_in_set::INTEGER) END,
    CASE WHEN in_temp_c > _full_rating_up_to_c() THEN '; temperature factor of ' || heat_rules END);

-- Needs the arguments of bearing_life beside the columns of _basic_lives().
CREATE MACRO _modified_lives(with_lives) AS TABLE
    WITH with_viscosity AS (
        SELECT *,
            CASE WHEN in_method IN ('iso', 'koyo') THEN '2007' ELSE '1990' END AS a1_edition,
            -- A raised rating already counts the cleaner steel that aISO would count again.
            in_method = 'iso' AND iso_c IS NOT NULL AS on_iso_basis,
            _dm(bore, outside) AS pitch_diameter,
            rated_viscosity(_dm(bore, outside), turning_speed) AS nu1,
            nu / nu1 AS film_ratio,
            coalesce(printed_cu * (c0 / printed_c0), printed_cu, c0 * cu_share) AS cu,
            CASE WHEN in_iso_4406 IS NOT NULL
                THEN _oil_class_or_refusal(in_iso_4406, in_filtered) END AS oil_class
        FROM with_lives
    )
    SELECT *,
        coalesce(in_ec, _oil_contamination(oil_class, film_ratio, pitch_diameter),
            contamination_factor(coalesce(in_cleanliness, 'normal'), pitch_diameter)) AS contamination,
        CASE WHEN in_condition_factor IS NOT NULL THEN 'the given factor'
            WHEN film_ratio >= _least_kappa() AND in_method = 'urb' THEN 'a23'
            WHEN film_ratio >= _least_kappa() AND cu / p IS NOT NULL THEN 'aISO' END AS model,
        CASE WHEN on_iso_basis THEN iso_life ELSE printed_life END AS base_life,
        CASE WHEN complete THEN a1(in_reliability_pct, edition := a1_edition) END AS reliability_share
    FROM with_viscosity;

CREATE MACRO _least_kappa() AS 0.1;

-- aISO with the bearing's own Cu, and with that of ISO 281.
CREATE MACRO _a_isos() AS list_transform(
    list_transform([cu, c0 * cu_share], lambda cu_: _fatigue_ratio(contamination, cu_, p, element, is_thrust)),
    lambda ratio_: CASE WHEN film_ratio >= _least_kappa() AND ratio_ IS NOT NULL
        THEN _a_iso_with_additives(film_ratio, ratio_, contamination, element, in_ep_additives) END);

CREATE MACRO _modified_notes() AS CASE
    WHEN in_rpm = 0 THEN NULL
    WHEN model IS NULL THEN [CASE
        WHEN film_ratio < _least_kappa() THEN 'kappa is below 0.1, where there is no modified life'
        WHEN nu IS NOT NULL THEN 'the figures for a modified life are missing'
        WHEN in_ec IS NOT NULL OR coalesce(in_cleanliness, in_iso_4406) IS NOT NULL
            THEN 'a modified life needs a viscosity' END]
    ELSE [
        CASE WHEN model = 'aISO' THEN cu_note END,
        CASE WHEN model = 'aISO' AND in_ec IS NULL AND coalesce(in_cleanliness, in_iso_4406) IS NULL
            THEN concat('ec = ', contamination, ' is assumed, for normal cleanliness') END,
        CASE WHEN iso_c IS NULL THEN model || ' is applied to a rating that may already be raised'
            WHEN c > iso_c AND on_iso_basis
                THEN concat('the printed rating is raised above ISO 281, so ', model,
                    ' is applied to the ISO-basis life')
            WHEN c > iso_c THEN model || ' is applied on top of a rating raised above ISO 281' END] END;

-- The columns of bearing_life, from a relation like that of _rated_bearing().
CREATE MACRO _life_row(rated) AS TABLE
    WITH with_factors AS (
        SELECT *, _a_isos() AS a_isos, CASE WHEN model = 'a23' THEN a23(film_ratio) END AS a23_factor
        FROM _modified_lives(_basic_lives(_equivalent_loads(_as_mounted(_sound_case(rated)))))
    )
    SELECT manufacturer, product AS designation, type AS bearing_type, element, c AS c_kn, iso_c AS iso_c_kn,
        c0 AS c0_kn, cu AS cu_kn, groove_f0 AS f0, relative_load, CASE WHEN switch_ratio > 0 THEN switch_ratio END AS e,
        applied_x AS x,
        applied_y AS y, p AS p_kn, p0 AS p0_kn, s0 AS static_safety, least_p AS minimum_load_kn,
        top_speed AS speed_limit_rpm, heat_factor AS temperature_factor,
        l10(heat_factor * c, p, element) AS l10_mrev, printed_life AS l10h_h, iso_life AS iso_l10h_h,
        reliability_share AS a1, reliability_share * base_life AS lnh_h,
        pitch_diameter AS dm_mm, nu AS nu_mm2s, nu1 AS nu1_mm2s, film_ratio AS kappa,
        CASE WHEN model = 'aISO' THEN contamination END AS ec,
        _condition_share() AS condition_factor,
        modified_life(base_life, reliability_share, _condition_share()) AS lnmh_h,
        CASE WHEN complete AND refusal IS NULL THEN concat(_life_method(), '; a1 of ', a1_edition, ' and ' || model,
            ' on the ', CASE WHEN in_c_kn IS NOT NULL THEN 'given' WHEN on_iso_basis THEN 'ISO-basis'
                ELSE 'printed' END, ' rating') END AS method,
        CASE WHEN complete THEN coalesce(refusal, _warnings(list_concat(_life_notes(), _modified_notes()))) END
            AS warnings,
        modified_life(iso_life, reliability_share, coalesce(in_condition_factor, a_isos[2])) AS iso_lnmh_h,
        CASE WHEN complete THEN p * heat_factor IS NOT NULL AND NOT _has_severity('rules_out') END AS within_limits,
        bore AS bore_mm, outside AS outside_diameter_mm, width AS width_mm, own_series AS series,
        list_contains(traits, 'greased_for_life') AS greased_for_life
    FROM _checked(with_factors);

CREATE MACRO _condition_share() AS coalesce(in_condition_factor, a23_factor, a_isos[1]);
