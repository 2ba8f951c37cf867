-- Topic: Mounting

-- Greatest stress in an outer ring in a steel housing. Koyo keeps it below 120 MPa.
-- Formula: σ = E (Δ/D) (1 - D²/Dh²) / (1 - De²/Dh²), with E = 208000 MPa
-- Returns: MPa
-- Source: koyo.txt:3024
-- Example: outer_ring_stress(20, 40, 90, 'ball') = 46.222
CREATE MACRO outer_ring_stress(interference_um, bore_mm, outside_diameter_mm, element, housing_diameter_mm := NULL) AS
    _of_ring(bore_mm, outside_diameter_mm,
        208 * interference_um / _outer_raceway(bore_mm, outside_diameter_mm, element) * _outer_shrinkage(
            outside_diameter_mm, _outer_raceway(bore_mm, outside_diameter_mm, element), housing_diameter_mm));

-- Temperature to which a bearing is heated so that it slides onto its shaft. Koyo adds 20 to 30 °C for the cooling
-- on the way, and heats no bearing above 120 °C.
-- Formula: ambient + Δ / (12.5e-6 d) + cooling
-- Returns: °C
-- Source: koyo.txt:4926
-- Example: mounting_temperature(48, 90, cooling_c := 0) = 62.667
CREATE MACRO mounting_temperature(interference_um, bore_mm, ambient_c := 20, cooling_c := 30) AS
    ambient_c + interference_um / (12.5e-3 * bore_mm) + cooling_c;

-- How much a shaft grows between its bearings, which the floating bearing must take up. Koyo gives 11 to 12 millionths
-- per °C for steel.
-- Formula: Δl = α Δt l
-- Returns: mm
-- Source: koyo.txt:77983
-- Example: shaft_growth(1000, 50) = 0.6
CREATE MACRO shaft_growth(span_mm, warmer_c, expansion_per_c := 12e-6) AS expansion_per_c * warmer_c * span_mm;

-- Axial clearance of a deep groove ball bearing. `groove_offset_mm` is the two groove radii less the ball diameter.
-- Formula: Δa = √(Δr (4 m0 - Δr))
-- Returns: µm
-- Source: koyo.txt:3791
-- Example: ball_axial_clearance(15, 0.4) = 154.19
CREATE MACRO ball_axial_clearance(radial_um, groove_offset_mm) AS CASE WHEN radial_um > 2000 * groove_offset_mm
    THEN _refuse(concat('radial_um must be below twice groove_offset_mm; got ', radial_um, ' and ', groove_offset_mm))
    ELSE sqrt(radial_um * (4000 * groove_offset_mm - radial_um)) END;

-- One zone for each seat of a listed bearing, from those of `recommended_zones`. A zone for special conditions is
-- taken only when they are asked for. Without a load, it is taken as normal. A seat of no ISO zone is named by its
-- deviations.
-- Formula: first the zones printed for this ring load and these conditions, then that for general use, then that which
-- suits a floating or a located ring, then the usual grade (IT6 for shafts, IT7 for housings)
-- Returns: rows of manufacturer, designation, seat, zone, ring_load, load_level, load_case, reason, source
-- and warnings
-- Source: `fit_recommendation`
-- Example: max(zone) FROM chosen_zones('Koyo', '6308', p_kn := 3.5) = k5
CREATE MACRO chosen_zones(
    maker, designation, p_kn := NULL, rotating := 'inner', floating := false, shocks := false
) AS TABLE
    WITH ring_loads AS (
        SELECT named.*, seats.seat AS asked_seat, CASE
            WHEN in_rotating = 'indeterminate' THEN 'indeterminate'
            WHEN (seats.seat = 'shaft') = (in_rotating = 'inner') THEN 'rotating' ELSE 'stationary' END AS asked_load
        FROM _named_bearing(_arguments()) AS named
        CROSS JOIN (VALUES ('shaft'), ('housing')) AS seats(seat)
    ), offered AS (
        SELECT z.* REPLACE (coalesce(z.zone, printf('%+g/%+g', z.upper_um, z.lower_um)) AS zone),
            in_p_kn, in_floating, in_shocks,
            regexp_matches(z.load_case, 'heat|quiet|stiffness|accura|split|simple|in a thin') AS is_special,
            z.load_case LIKE '%shock%' AS for_shocks,
            regexp_matches(z.load_case, '(must|should) slide|floating|sliding') AS for_floating,
            try_cast(regexp_extract(z.zone, '\d+') AS INTEGER) AS grade
        FROM ring_loads CROSS JOIN LATERAL recommended_zones(
            ring_loads.manufacturer, product, asked_seat, asked_load, p_kn := in_p_kn,
            load_level := CASE WHEN in_shocks THEN 'heavy' WHEN in_p_kn IS NULL THEN 'normal' END) AS z
    )
    SELECT offered.manufacturer, offered.designation, offered.seat, offered.zone, offered.ring_load, offered.load_level,
        offered.load_case,
        concat(
            CASE WHEN offered.load_case LIKE '%sleeve%' THEN 'A sleeve clamps the ring'
                WHEN offered.ring_load = 'rotating' THEN 'The ring turns against the load, so it must be tight'
                WHEN offered.ring_load = 'stationary' THEN 'The load stands still on the ring, so it may be loose'
                WHEN offered.ring_load = 'axial_only' THEN 'The load is axial'
                ELSE 'The direction of the load changes' END,
            '. ', recommended_by, ' names ', offered.zone, ' for: ', offered.load_case, '.',
            CASE WHEN offered.load_level IS NULL THEN NULL
                WHEN in_shocks THEN ' Shocks count as a heavy load.'
                WHEN in_p_kn IS NULL THEN ' A normal load is assumed.' END) AS reason,
        offered.source, offered.warnings
    FROM offered
    LEFT JOIN (SELECT DISTINCT manufacturer, seat, zone, load_case, ring_load FROM fit_recommendation) AS printed
        ON printed.manufacturer = recommended_by AND printed.seat = offered.seat AND printed.zone = offered.zone
        AND printed.load_case = offered.load_case AND printed.ring_load = offered.ring_load
    QUALIFY row_number() OVER (PARTITION BY offered.manufacturer, offered.designation, offered.seat ORDER BY
        printed.zone IS NULL, is_special, for_shocks <> in_shocks, offered.load_case <> 'general use',
        for_floating <> in_floating, abs(grade - CASE WHEN offered.seat = 'shaft' THEN 6 ELSE 7 END),
        recommended_by, offered.zone, offered.load_case) = 1
    ORDER BY offered.seat DESC;

-- Independent sizes seldom all lie at one limit: their half spans add as squares, which covers 99.7 % of mountings.
CREATE MACRO _probable(middle, first_span, second_span, third_span) AS {
    'low': middle - sqrt(pow(first_span, 2) + pow(second_span, 2) + pow(third_span, 2)) / 2,
    'high': middle + sqrt(pow(first_span, 2) + pow(second_span, 2) + pow(third_span, 2)) / 2};

CREATE MACRO _probable_interference(fit) AS _probable(
    (fit.min_interference_um + fit.max_interference_um) / 2,
    fit.seat_upper_um - fit.seat_lower_um, fit.ring_upper_um - fit.ring_lower_um, 0);

-- The share of a normal distribution below zero, in per cent, from its range of six standard deviations. The
-- logistic curve with the slope 1.702 follows the normal one within a per cent.
CREATE MACRO _share_below_zero(low, high) AS
    round(100 / (1 + exp(1.702 * 3 * (low + high) / (high - low))))::INTEGER;

CREATE MACRO _if_often(share_pct, fault) AS CASE WHEN share_pct >= _low('mounting_limit', 'bearingdb', 'warn_pct')
    THEN concat('in about ', share_pct, ' % of mountings ', fault) END;

CREATE MACRO _tight(interference_um) AS CASE WHEN interference_um < 0 THEN 0 ELSE interference_um END;

-- A listed bearing on its seats, worked out: the interference of each, the clearance that is left, the stress in the
-- rings and the temperature for mounting. A seat without a zone counts as loose. Each range is given twice: with all
-- sizes at their limits, and as is probable. A warning goes by the probable one, and is given from 5 % of
-- mountings up. A tapered bore loses the clearance of its drive-up.
-- Formula: `seat_fit`, `mounted_clearance` and `operating_clearance`; a probable range is the mean, plus and minus
-- the root of the summed squares of the half spans
-- Returns: rows of manufacturer, designation, seat, zone, size_mm, tolerance_class, seat_upper_um, seat_lower_um,
-- ring_upper_um, ring_lower_um, min_interference_um, max_interference_um, probable_interference_um, source, warnings,
-- required_interference_um, clearance_group, min_clearance_um, min_mounted_clearance_um, min_operating_clearance_um,
-- max_clearance_um, max_mounted_clearance_um, max_operating_clearance_um, clearance_direction,
-- min_probable_interference_um, max_probable_interference_um, min_probable_clearance_um, max_probable_clearance_um,
-- ring_stress_mpa, mounting_temp_c and clearance_source
-- Source: koyo.txt:3404
-- Example: max_probable_interference_um FROM bearing_fit('URB', '6308', shaft_zone := 'k5') = 21.639
CREATE MACRO bearing_fit(
    maker, designation, shaft_zone := NULL, housing_zone := NULL, tolerance_class := NULL, clearance_group := NULL,
    fr_kn := NULL, inner_warmer_c := NULL, shaft_bore_mm := 0, housing_diameter_mm := NULL
) AS TABLE
    WITH ring AS (
        SELECT named.*, b.bore_mm AS bore, b.outside_diameter_mm AS outside, b.bore_form = 'tapered' AS is_tapered,
            coalesce(b.inner_ring_width_mm, b.width_mm) AS inner_width, f.element, f.c0_kn, f.is_thrust
        FROM _named_bearing(_arguments()) AS named
        JOIN bearing AS b ON b.manufacturer = named.manufacturer AND b.designation = named.product
        JOIN bearing_factor AS f ON f.manufacturer = named.manufacturer AND f.designation = named.product
    ), seated AS (
        SELECT ring.*, on_shaft, in_housing, play, drive,
            _probable_interference(on_shaft) AS shaft_range, _probable_interference(in_housing) AS housing_range,
            1 - mounted_clearance(1, bore, outside, element, inner_um := effective_interference(1, bore),
                shaft_bore_mm := in_shaft_bore_mm) AS inner_loss,
            1 - mounted_clearance(1, bore, outside, element, outer_um := 1,
                housing_diameter_mm := in_housing_diameter_mm) AS outer_loss,
            -operating_clearance(0, bore, outside, element, in_inner_warmer_c) AS heat_loss
        FROM ring
        CROSS JOIN LATERAL seat_fit(
            in_maker, in_designation, in_shaft_zone, tolerance_class := in_tolerance_class, seat := 'shaft') AS on_shaft
        CROSS JOIN LATERAL seat_fit(
            in_maker, in_designation, in_housing_zone, tolerance_class := in_tolerance_class, seat := 'housing'
        ) AS in_housing
        CROSS JOIN LATERAL bearing_clearance(in_maker, in_designation, clearance_group := in_clearance_group) AS play
        CROSS JOIN LATERAL (
            SELECT min(min_reduction_um) AS low, max(max_reduction_um) AS high
            FROM bearing_drive_up(in_maker, in_designation)) AS drive
    ), lost AS (
        SELECT *,
            _inner_ring_loss(on_shaft.min_interference_um, drive.low) AS least_inner,
            _inner_ring_loss(on_shaft.max_interference_um, drive.high) AS most_inner,
            _inner_ring_loss(shaft_range.low, drive.low) AS low_inner,
            _inner_ring_loss(shaft_range.high, drive.high) AS high_inner,
            _outer_ring_loss(in_housing.min_interference_um) AS least_outer,
            _outer_ring_loss(in_housing.max_interference_um) AS most_outer,
            _outer_ring_loss(housing_range.low) AS low_outer, _outer_ring_loss(housing_range.high) AS high_outer
        FROM seated
    ), left_over AS (
        SELECT *,
            play.min_um - most_inner - most_outer AS least_mounted,
            play.max_um - least_inner - least_outer AS most_mounted,
            _probable(
                (play.min_um + play.max_um - low_inner - high_inner - low_outer - high_outer) / 2
                    - coalesce(heat_loss, 0),
                play.max_um - play.min_um, high_inner - low_inner, high_outer - low_outer) AS running
        FROM lost
    ), per_seat AS (
        SELECT left_over.*, sides.is_shaft, CASE WHEN is_shaft THEN on_shaft ELSE in_housing END AS fit,
            CASE WHEN is_shaft THEN shaft_range ELSE housing_range END AS probable,
            CASE WHEN in_fr_kn IS NOT NULL AND c0_kn IS NOT NULL AND element IS NOT NULL AND NOT is_thrust
                THEN required_interference(in_fr_kn, c0_kn, bore, inner_width)
                    / _hollow_share(bore, _inner_raceway(bore, outside, element), in_shaft_bore_mm) END AS needed,
            CASE WHEN is_thrust OR element IS NULL THEN NULL
                WHEN is_shaft THEN fit_stress(effective_interference(_tight(on_shaft.max_interference_um), bore),
                    bore, outside, element, shaft_bore_mm := in_shaft_bore_mm)
                ELSE outer_ring_stress(_tight(in_housing.max_interference_um), bore, outside, element,
                    housing_diameter_mm := in_housing_diameter_mm) END AS stress,
            CASE WHEN is_shaft AND shaft_range.low + shaft_range.high > 0
                THEN mounting_temperature(on_shaft.max_interference_um, bore) END AS heated_to
        FROM left_over CROSS JOIN (VALUES (true), (false)) AS sides(is_shaft)
    )
    SELECT manufacturer, product AS designation, fit.seat, fit.zone, fit.size_mm, fit.tolerance_class,
        fit.seat_upper_um, fit.seat_lower_um, fit.ring_upper_um, fit.ring_lower_um, fit.min_interference_um,
        fit.max_interference_um, fit.probable_interference_um, fit.source,
        concat_ws('; ',
            _if_often(_share_below_zero(running.low, running.high),
                'the bearing runs preloaded, so consider a larger clearance group'),
            CASE WHEN is_shaft THEN _if_often(_share_below_zero(probable.low - needed, probable.high - needed),
                'the shaft fit is looser than the load needs') END,
            CASE WHEN stress > _high('mounting_limit', 'koyo', 'ring_stress_mpa') THEN concat('at the greatest ',
                'interference the stress in the ring exceeds ',
                _high('mounting_limit', 'koyo', 'ring_stress_mpa')::INTEGER, ' MPa') END,
            CASE WHEN heated_to > _high('mounting_limit', 'koyo', 'heating_c') THEN concat('heating above ',
                _high('mounting_limit', 'koyo', 'heating_c')::INTEGER,
                ' °C softens the rings, so press the bearing on or cool the shaft') END,
            CASE WHEN play.direction = 'axial'
                THEN 'the clearance is axial, and what the fits leave is not worked out' END,
            nullif(fit.warnings, ''), nullif(play.warnings, '')) AS warnings,
        needed AS required_interference_um, play.clearance_group,
        play.min_um AS min_clearance_um, least_mounted AS min_mounted_clearance_um,
        least_mounted - heat_loss AS min_operating_clearance_um,
        play.max_um AS max_clearance_um, most_mounted AS max_mounted_clearance_um,
        most_mounted - heat_loss AS max_operating_clearance_um, play.direction AS clearance_direction,
        probable.low AS min_probable_interference_um, probable.high AS max_probable_interference_um,
        running.low AS min_probable_clearance_um, running.high AS max_probable_clearance_um,
        nullif(stress, 0) AS ring_stress_mpa, heated_to AS mounting_temp_c, play.source AS clearance_source
    FROM per_seat WHERE fit.zone IS NOT NULL
    ORDER BY is_shaft DESC;

-- The radial clearance that an interference takes.
CREATE MACRO _inner_ring_loss(interference_um, drive_up_um) AS CASE
    WHEN play.direction <> 'radial' THEN NULL
    WHEN is_tapered THEN drive_up_um
    WHEN in_shaft_zone IS NULL THEN 0
    ELSE _tight(interference_um) * inner_loss END;

CREATE MACRO _outer_ring_loss(interference_um) AS CASE
    WHEN in_housing_zone IS NULL THEN 0 ELSE _tight(interference_um) * outer_loss END;

INSERT INTO factor_range VALUES
    ('mounting_limit', 'koyo', 'ring_stress_mpa', 120, 120, 'koyo.txt:3010'),
    ('mounting_limit', 'koyo', 'heating_c', 120, 120, 'koyo.txt:4926'),
    ('mounting_limit', 'bearingdb', 'warn_pct', 5, 5, 'our choice: rarer faults come with the recommended fits too');
