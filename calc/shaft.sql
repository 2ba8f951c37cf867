-- Topic: A whole shaft

-- The life of each bearing in each step. An unloaded bearing is given no load at all, since a load of zero is refused.
-- The empty union keeps DuckDB 2 from planning the loads anew for each step of the two lateral calls.
CREATE MACRO _step_lives(loaded) AS TABLE
    WITH duties AS (
        SELECT *, coalesce(fr + fa = 0 OR rpm = 0, false) AS is_idle, {
            'maker': manufacturer, 'number': product, 'fr': CASE WHEN fr + fa > 0 THEN fr END, 'fa': fa, 'rpm': rpm,
            'play': coalesce(_text(item, 'clearance_group'), typed_clearance), 'own': item, 'shaft': doc} AS duty
        FROM (FROM loaded UNION ALL BY NAME SELECT 1 AS step WHERE false) AS loads
    ), rated AS (
        SELECT duties.*,
            CASE WHEN product IS NOT NULL THEN _life_figures(listed) WHEN NOT is_open THEN _life_figures(own) END
                AS life
        FROM duties
        CROSS JOIN LATERAL bearing_life(duty.maker, duty.number, duty.fr, duty.fa, duty.rpm,
            clearance_group := duty.play,
            reliability_pct := coalesce(_number(duty.shaft, 'reliability_pct'), 90),
            temp_c := _number(duty.shaft, 'temp_c'), lubricant := _text(duty.shaft, 'lubricant'),
            nu_mm2s := _number(duty.shaft, 'nu_mm2s'), nu40_mm2s := _number(duty.shaft, 'nu40_mm2s'),
            nu100_mm2s := _number(duty.shaft, 'nu100_mm2s'), viscosity_grade := _number(duty.shaft, 'viscosity_grade'),
            cleanliness := _text(duty.shaft, 'cleanliness'), ec := _number(duty.shaft, 'ec'),
            service := coalesce(_text(duty.shaft, 'service'), 'normal')) AS listed
        CROSS JOIN LATERAL rated_life(
            _text(duty.own, 'bearing_type'), _number(duty.own, 'c_kn'), duty.fr, duty.fa, duty.rpm,
            c0_kn := _number(duty.own, 'c0_kn'), cu_kn := _number(duty.own, 'cu_kn'), e := _number(duty.own, 'e'),
            x := _number(duty.own, 'x'), y := _number(duty.own, 'y'), y1 := _number(duty.own, 'y1'),
            y0 := _number(duty.own, 'y0'), f0 := _number(duty.own, 'f0'),
            contact_angle_deg := _number(duty.own, 'contact_angle_deg'), row_count := _number(duty.own, 'row_count'),
            ring_design := _text(duty.own, 'ring_design'), bore_mm := _number(duty.own, 'bore_mm'),
            outside_diameter_mm := _number(duty.own, 'outside_diameter_mm'),
            reliability_pct := coalesce(_number(duty.shaft, 'reliability_pct'), 90),
            temp_c := _number(duty.shaft, 'temp_c'), lubricant := _text(duty.shaft, 'lubricant'),
            nu_mm2s := _number(duty.shaft, 'nu_mm2s'), nu40_mm2s := _number(duty.shaft, 'nu40_mm2s'),
            nu100_mm2s := _number(duty.shaft, 'nu100_mm2s'), viscosity_grade := _number(duty.shaft, 'viscosity_grade'),
            cleanliness := _text(duty.shaft, 'cleanliness'), ec := _number(duty.shaft, 'ec'),
            service := coalesce(_text(duty.shaft, 'service'), 'normal')) AS own
    )
    SELECT * EXCLUDE (duty),
        concat_ws('; ', nullif(load_notes, ''), nullif(life.warnings, ''), spelling_note) AS step_notes
    FROM rated;

CREATE MACRO _life_figures(life) AS {
    'element': life.element, 'c': life.c_kn, 'e': life.e, 'x': life.x, 'y': life.y, 'p': life.p_kn,
    'static_safety': life.static_safety, 'printed': life.l10h_h, 'iso': life.iso_l10h_h, 'modified': life.lnmh_h,
    'within_limits': life.within_limits, 'warnings': life.warnings};

-- An idle step uses up no life, but counts as time. One step of unknown life makes the whole unknown.
CREATE MACRO _cycle_life(hours) AS CASE WHEN bool_and(is_idle OR share = 0 OR hours IS NOT NULL) THEN
    duty_life(list(hours) FILTER (NOT is_idle AND share > 0), list(share) FILTER (NOT is_idle AND share > 0))
    * sum(share) / sum(share) FILTER (NOT is_idle) END;

CREATE MACRO _once_each(notes) AS
    array_to_string(list_sort(list_filter(list_distinct(flatten(notes)), lambda note_: note_ <> '')), '; ');

-- A row per bearing of each design, for the whole cycle, with its steps as a list.
CREATE MACRO _cycle_lives(stepped) AS TABLE
    SELECT design, place, bearing, is_open, manufacturer, product, type, bore, outside, width, support_x,
        _number(any_value(doc), 'life_h') AS wanted_h, max(life.element) AS element, max(life.c) AS c,
        _cycle_life(life.printed) AS printed, _cycle_life(life.iso) AS iso, _cycle_life(life.modified) AS modified,
        min(life.static_safety) AS least_safety, bool_and(is_idle OR share = 0) AS never_works,
        bool_and(coalesce(life.within_limits, fr + fa = 0) AND shaft_fault IS NULL) AS within_limits,
        sum(rpm * share) / sum(share) AS mean_rpm,
        CASE WHEN bool_and(is_idle OR life.p IS NOT NULL) AND NOT bool_and(is_idle OR share = 0) THEN mean_load(
            list(coalesce(life.p, 0) ORDER BY step), list(rpm ORDER BY step), list(share ORDER BY step),
            max(life.element)) END AS mean_p,
        _once_each(list(string_split(step_notes, '; '))) AS notes,
        list({'step': step, 'rpm': rpm, 'share': share, 'fr': fr, 'fa': fa, 'induced': induced, 'load_y': load_y,
            'load_z': load_z, 'reaction_x': -fa * coalesce(facing, sign(sum_fx)),
            'e': life.e, 'x': life.x, 'y': life.y, 'p': life.p, 'printed': life.printed,
            'iso': life.iso, 'modified': life.modified, 'static_safety': life.static_safety, 'idle': is_idle,
            'notes': step_notes} ORDER BY step) AS steps
    FROM stepped GROUP BY design, place, bearing, is_open, manufacturer, product, type, bore, outside, width, support_x;

-- The life of two bearings together. One that never works does not shorten it.
CREATE MACRO _both_lives(hours) AS CASE WHEN bool_and(line.idle OR hours IS NOT NULL) THEN system_life(
    list(hours) FILTER (NOT line.idle),
    CASE WHEN count(DISTINCT element) = 1 THEN max(element) ELSE 'mixed' END) END;

-- Loads and lives of the two bearings of a shaft, per step and for the whole cycle, and the life of both together.
-- x runs along the shaft, and x, y, z are right-handed. load_y_kn and load_z_kn are the load on the bearing, and its
-- reaction on the shaft is their opposite. `bearing` is a name or system. For the whole cycle step is NULL, and p_kn
-- and rpm are the means.
-- Formula: moments about the other bearing's load centre, with the couple of each axial force; thrust as in
-- `pair_loads`; then `bearing_life`, `duty_life` and `system_life`
-- Returns: rows of bearing, step, fr_kn, fa_kn, p_kn, l10h_h,
-- iso_l10h_h, warnings, lnmh_h, static_safety, manufacturer, designation, bearing_type, c_kn, rpm, share,
-- support_x_mm, load_y_kn, load_z_kn, axial_reaction_kn, induced_kn, e, x and y
-- Source: koyo.txt:1064, koyo.txt:1165
-- Example: max(fr_kn) FROM shaft({'bearings': [{'name': 'A', 'x_mm': 0, 'maker': 'Koyo', 'designation': '6308'},
-- {'name': 'B', 'x_mm': 200, 'maker': 'Koyo', 'designation': '6308'}], 'steps': [{'rpm': 800, 'forces': [{'x_mm': 50,
-- 'fy_kn': -4}]}]}) = 3
CREATE MACRO shaft(description) AS TABLE
    WITH lines AS (
        SELECT * EXCLUDE (steps), unnest(list_append(steps, {
            'step': NULL, 'rpm': mean_rpm, 'share': NULL, 'fr': NULL, 'fa': NULL, 'induced': NULL, 'load_y': NULL,
            'load_z': NULL, 'reaction_x': NULL,
            'e': NULL, 'x': NULL, 'y': NULL, 'p': mean_p, 'printed': printed, 'iso': iso,
            'modified': modified, 'static_safety': least_safety, 'idle': never_works,
            'notes': concat_ws('; ',
                CASE WHEN coalesce(iso, printed) < wanted_h
                    THEN concat('the life falls short of the required ', wanted_h::BIGINT, ' h') END,
                nullif(notes, ''))})) AS line
        FROM _cycle_lives(_step_lives(_described_loads(_arguments())))
    ), with_system AS (
        SELECT line.step AS step, bearing, min(place) AS place, grouping(bearing) = 1 AS is_system,
            CASE WHEN grouping(bearing) = 0 THEN any_value({'line': line, 'manufacturer': manufacturer,
                'product': product, 'type': type, 'c': c, 'support_x': support_x}) END AS own,
            _both_lives(line.printed) AS both_printed, _both_lives(line.iso) AS both_iso,
            _both_lives(line.modified) AS both_modified, min(line.static_safety) AS least_safety
        FROM lines GROUP BY GROUPING SETS ((line.step, bearing), (line.step))
    )
    SELECT coalesce(bearing, 'system') AS bearing, step, own.line.fr AS fr_kn, own.line.fa AS fa_kn, own.line.p AS p_kn,
        CASE WHEN is_system THEN both_printed ELSE own.line.printed END AS l10h_h,
        CASE WHEN is_system THEN both_iso ELSE own.line.iso END AS iso_l10h_h,
        coalesce(own.line.notes, '') AS warnings,
        CASE WHEN is_system THEN both_modified ELSE own.line.modified END AS lnmh_h, least_safety AS static_safety,
        own.manufacturer AS manufacturer, own.product AS designation, own.type AS bearing_type, own.c AS c_kn,
        own.line.rpm AS rpm, own.line.share AS share, own.support_x AS support_x_mm, own.line.load_y AS load_y_kn,
        own.line.load_z AS load_z_kn, own.line.reaction_x + 0 AS axial_reaction_kn,
        own.line.induced AS induced_kn, own.line.e AS e, own.line.x AS x, own.line.y AS y
    FROM with_system ORDER BY step NULLS LAST, is_system, place;

-- The bearings of all makers that reach the required life at the open positions of a shaft, within their limits in
-- every step. Each is worked out with its own load centre and induced thrust. Where both positions are open and take
-- thrust one way, both get the same bearing if their bores agree. The smallest come first, and
-- best_of_maker marks the first of each maker and type.
-- Formula: as `shaft`, once for each bearing of the bore
-- Returns: rows of bearing, rank, manufacturer, designation, bearing_type, bore_mm, outside_diameter_mm, width_mm,
-- c_kn, p_kn, l10h_h, iso_l10h_h, lnmh_h, static_safety, partner_iso_l10h_h, best_of_maker and warnings
-- Source: koyo.txt:1454
-- Example: min(bore_mm) FROM shaft_proposals({'life_h': 20000, 'bearings': [{'name': 'A', 'x_mm': 0, 'bore_mm': 40},
-- {'name': 'B', 'x_mm': 200, 'bore_mm': 40}], 'steps': [{'rpm': 800, 'forces': [{'x_mm': 50, 'fy_kn': -4}]}]}) = 40
CREATE MACRO shaft_proposals(description) AS TABLE
    WITH offered AS (
        SELECT *, unnest(_items(doc, 'bearings'), recursive := true)
        FROM _step_sums(_shaft_steps(_sound_shaft(_arguments())))
    ), designs AS (
        SELECT offered.* EXCLUDE (item, number), number AS open_place, item AS open_item,
            concat(number, ' ', b.manufacturer, ' ', b.designation) AS design,
            b.manufacturer AS tried_maker, b.designation AS tried_product
        FROM offered
        JOIN bearing AS b ON abs(b.bore_mm - _number(item, 'bore_mm')) < 0.005
        JOIN bearing_factor AS f ON f.manufacturer = b.manufacturer AND f.designation = b.designation
        WHERE _is_open(item) AND f.element IS NOT NULL AND NOT f.is_thrust AND NOT coalesce(b.suspect, false)
            AND coalesce(b.bearing_type = _text(item, 'bearing_type'), true)
            AND (f.speciality IS NULL OR f.speciality = _text(item, 'bearing_type'))
            AND coalesce(lower(b.manufacturer) = lower(_text(item, 'maker')), true)
            AND coalesce(b.outside_diameter_mm <= _number(item, 'max_outside_diameter_mm'), true)
            AND coalesce(coalesce(b.assembled_width_mm, b.width_mm) <= _number(item, 'max_width_mm'), true)
            AND _suits(coalesce(_text(item, 'takes_thrust'), 'none'), f.rule, f.rib_rule, b.ring_design)
    ), filled AS (
        SELECT * EXCLUDE (manufacturer, product),
            CASE WHEN _gets_tried() THEN tried_maker ELSE manufacturer END AS manufacturer,
            CASE WHEN _gets_tried() THEN tried_product ELSE product END AS product
        FROM _named_bearing(_shaft_positions(designs))
    ), tried AS (
        SELECT *, starts_with(design, place || ' ') AS is_tried,
            CASE WHEN place = 1 THEN lead(iso) OVER pair ELSE lag(iso) OVER pair END AS partner_iso
        FROM _cycle_lives(_step_lives(_reactions(_supports(filled))))
        WINDOW pair AS (PARTITION BY design ORDER BY place)
    ), ranked AS (
        SELECT *, row_number() OVER (
            PARTITION BY place ORDER BY outside, width, iso DESC NULLS LAST, length(product), manufacturer, product)
                AS rank
        FROM tried WHERE is_tried AND within_limits AND (never_works OR coalesce(iso, printed) >= wanted_h)
    )
    SELECT bearing, rank, manufacturer, product AS designation, type AS bearing_type, bore AS bore_mm,
        outside AS outside_diameter_mm, width AS width_mm, c AS c_kn, mean_p AS p_kn, printed AS l10h_h,
        iso AS iso_l10h_h, modified AS lnmh_h, least_safety AS static_safety, partner_iso AS partner_iso_l10h_h,
        rank = min(rank) OVER (PARTITION BY place, manufacturer, type) AS best_of_maker, notes AS warnings
    FROM ranked ORDER BY place, rank;

-- A locating bearing must hold the shaft even where no force asks it to, and a one-way bearing needs a partner.
CREATE MACRO _suits(takes, rule, rib_rule, ring_design) AS CASE
    WHEN regexp_matches(rule, '^(tapered|angular_\d+)$') THEN takes IN ('+x', '-x')
    WHEN rule = 'radial_only' AND takes = 'both' THEN rib_rule IS NOT NULL AND ring_design IN ('NUP', 'NH')
    WHEN rule = 'radial_only' THEN takes = 'none' OR rib_rule IS NOT NULL
    ELSE true END;

CREATE MACRO _gets_tried() AS place = open_place OR (is_open AND takes IN ('+x', '-x')
    AND _number(item, 'bore_mm') = _number(open_item, 'bore_mm') AND _text(open_item, 'takes_thrust') IN ('+x', '-x'));
