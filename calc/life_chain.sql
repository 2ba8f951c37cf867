-- The stages from a bearing's equivalent loads to its lives. Each takes a relation and adds columns to it.

-- Needs in_rpm, in_temp_c and in_lubricant beside the columns of _equivalent_loads().
CREATE MACRO _basic_lives(loaded) AS TABLE
    WITH ruled AS (
        SELECT *, CASE WHEN rules IN ('koyo', 'fv', 'urb', 'krw') THEN rules ELSE 'fv' END AS heat_rules,
            CASE WHEN rules = 'koyo' AND c0_kn IS NOT NULL
                THEN minimum_thrust(c0_kn, in_rpm, type, fr_kn := in_fr_kn) END
                AS own_minimum_thrust,
            _low('minimum_load_of_c', rules, minimum_load_kind) AS own_minimum_share
        FROM loaded
    ), limited AS (
        SELECT *,
            CASE WHEN rule IS NULL OR in_temp_c > _hottest(heat_rules) THEN NULL
                WHEN in_temp_c > 150 THEN _temperature_factor(in_temp_c, element, heat_rules) ELSE 1 END AS heat_factor,
            coalesce(own_minimum_thrust, coalesce(iso_c_kn, c_kn)
                * coalesce(own_minimum_share, _low('minimum_load_of_c', 'krw', element))) AS least_p,
            CASE in_lubricant
                WHEN 'grease' THEN coalesce(grease_speed_rpm, limiting_speed_rpm, oil_speed_rpm)
                ELSE coalesce(oil_speed_rpm, limiting_speed_rpm, grease_speed_rpm) END AS top_speed,
            CASE WHEN p > c0_kn THEN 'C0'
                WHEN rule = 'filling_slot' AND p > c0_kn / 2 THEN 'C0/2'
                WHEN p > c_kn / 2 THEN 'C/2'
                WHEN rules = 'koyo' AND type = 'needle_roller' AND p > c_kn / 3 THEN 'C/3' END AS overload
        FROM ruled
    )
    SELECT *,
        l10h(heat_factor * c_kn, p, in_rpm, element) AS printed_life,
        l10h(heat_factor * iso_c_kn, p, in_rpm, element) AS iso_life,
        static_safety(c0_kn, p0) AS s0,
        concat_ws('; ',
            direction_fault,
            CASE WHEN overload IS NOT NULL THEN concat('P is above ', overload,
                CASE WHEN overload LIKE 'C0%' AND p > c_kn / 2 THEN ' and above C/2' END,
                ', where the life formula no longer holds') END,
            CASE WHEN p0 > c0_kn THEN 'the static safety is below 1' END,
            CASE WHEN CASE WHEN is_thrust THEN in_fa_kn ELSE p END < least_p THEN concat(
                'the load is below the minimum of ', greatest(round(least_p, 3), 0.001), ' kN',
                CASE WHEN coalesce(own_minimum_thrust, own_minimum_share) IS NULL AND rules NOT IN ('krw', 'fv')
                    THEN ', by a rule borrowed from KRW and FV' END) END,
            CASE
                WHEN in_rpm > top_speed THEN concat('the speed is above the limit of ', top_speed::BIGINT, ' rpm')
                WHEN in_lubricant IS NULL AND in_rpm > grease_speed_rpm
                    THEN concat('the speed is above the limit with grease of ', grease_speed_rpm::BIGINT, ' rpm')
                WHEN in_rpm > reference_speed_rpm
                    THEN concat('the speed is above the thermal reference speed of ', reference_speed_rpm::BIGINT,
                        ' rpm')
                WHEN in_lubricant = 'grease' AND coalesce(grease_speed_rpm, limiting_speed_rpm) IS NULL
                    AND top_speed > 0
                    THEN 'only a speed limit with oil is printed, and that with grease is lower'
                WHEN top_speed IS NULL THEN 'no speed limit is printed, so the speed is unchecked' END,
            CASE WHEN heat_factor IS NULL
                THEN concat('the temperature is beyond the table of ', heat_rules, ', so there is no life')
                WHEN in_temp_c > 150 AND heat_rules <> rules THEN 'the temperature factor is borrowed from FV' END,
            nullif(load_notes, '')) AS life_notes,
        concat('basic life by ISO 281; ', load_method,
            CASE WHEN in_temp_c > 150 THEN concat('; temperature factor of ', heat_rules) END) AS life_method
    FROM limited;

-- Needs the arguments of bearing_life beside the columns of _basic_lives().
CREATE MACRO _modified_lives(lived) AS TABLE
    WITH oiled AS (
        SELECT *,
            CASE WHEN in_method IN ('iso', 'koyo') THEN '2007' ELSE '1990' END AS a1_edition,
            -- A raised rating already counts the cleaner steel that aISO would count again.
            in_method = 'iso' AND iso_c_kn IS NOT NULL AS on_iso_basis,
            coalesce(in_nu_mm2s, viscosity_at(in_nu40_mm2s, in_nu100_mm2s, in_temp_c)) AS nu,
            rated_viscosity(_dm(bore, outside), in_rpm) AS nu1,
            coalesce(in_ec, contamination_factor(coalesce(in_cleanliness, 'normal'), _dm(bore, outside))) AS cleanness
        FROM lived
    ), filmed AS (
        SELECT *, nu / nu1 AS film,
            CASE WHEN in_condition_factor IS NOT NULL THEN 'the given factor'
                WHEN nu / nu1 >= 0.1 AND in_method = 'urb' THEN 'a23'
                WHEN nu / nu1 >= 0.1 AND cu_kn / p IS NOT NULL THEN 'aISO' END AS model,
            CASE WHEN on_iso_basis THEN iso_life ELSE printed_life END AS base_life,
            CASE WHEN complete THEN a1(in_reliability_pct, edition := a1_edition) END AS reliability_share
        FROM oiled
    )
    SELECT *,
        CASE model
            WHEN 'a23' THEN a23(film)
            WHEN 'aISO' THEN a_iso(film, cleanness, cu_kn, p, element, thrust := is_thrust,
                ep_additives := in_ep_additives)
            ELSE in_condition_factor END AS condition_share,
        concat_ws('; ',
            nullif(life_notes, ''),
            CASE WHEN model IS NULL THEN CASE
                WHEN film < 0.1 THEN 'kappa is below 0.1, where there is no modified life'
                WHEN nu IS NOT NULL THEN 'the figures for a modified life are missing'
                WHEN in_ec IS NOT NULL OR in_cleanliness IS NOT NULL THEN 'a modified life needs a viscosity' END END,
            CASE WHEN model = 'aISO' THEN cu_note END,
            CASE WHEN model = 'aISO' AND in_ec IS NULL AND in_cleanliness IS NULL
                THEN concat('ec = ', cleanness, ' is assumed, for normal cleanliness') END,
            CASE WHEN model IS NOT NULL THEN CASE
                WHEN iso_c_kn IS NULL THEN concat(model, ' is applied to a rating that may already be raised')
                WHEN c_kn > iso_c_kn AND on_iso_basis
                    THEN concat('the printed rating is raised above ISO 281, so ', model,
                        ' is applied to the ISO-basis life')
                WHEN c_kn > iso_c_kn THEN concat(model, ' is applied on top of a rating raised above ISO 281') END END
        ) AS all_notes,
        concat(life_method, '; a1 of ', a1_edition, ' and ' || model, ' on the ',
            CASE WHEN on_iso_basis THEN 'ISO-basis' ELSE 'printed' END, ' rating') AS full_method
    FROM filmed;
