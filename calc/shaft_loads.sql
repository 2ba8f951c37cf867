-- Topic: The loads of a shaft

INSERT INTO factor_range VALUES
    ('load_centre_share', 'bearingdb', 'tapered', 0.87, 0.87,
        'the median of (a - T/2) / (dm/2 tan α) over the single-row tapered bearings on file');

-- The forces on a shaft in each step: those given, and those of its gears, belts and chains, all times the load
-- factor. A belt or chain pulls towards the other wheel. kind and tangential_kn are NULL for a given force.
-- Formula: `tangential_force` and `gear_forces`, turned to where the mesh lies
-- Returns: rows of step, name, x_mm, y_mm, z_mm, fx_kn, fy_kn, fz_kn, kind and tangential_kn
-- Source: koyo.txt:956, koyo.txt:1029
-- Example: sum(fy_kn) FROM shaft_forces({'bearings': [{'name': 'A', 'x_mm': 0, 'maker': 'Koyo', 'designation':
-- '6308'}, {'name': 'B', 'x_mm': 200, 'maker': 'Koyo', 'designation': '6308'}], 'drives': [{'kind': 'v_belt', 'x_mm':
-- 260, 'pitch_diameter_mm': 200}], 'steps': [{'rpm': 955, 'power_kw': 10}]}) = 2.5
CREATE MACRO shaft_forces(description) AS TABLE
    SELECT step, force.* FROM (SELECT step, unnest(forces) AS force FROM _shaft_steps(_sound_shaft(_arguments())));

CREATE MACRO _shaft_steps(described) AS TABLE
    WITH listed AS (
        SELECT doc, coalesce(_number(doc, 'load_factor'), 1) AS shock, unnest(_items(doc, 'steps'), recursive := true)
        FROM described
    ), timed AS (
        SELECT *, number::INTEGER AS step, _number(item, 'rpm') AS rpm, coalesce(_number(item, 'share'), 1) AS share,
            nullif(_number(item, 'power_kw'), 0) AS power_kw, coalesce(_direction(_text(item, 'turns')), 1) AS sense
        FROM listed
    )
    SELECT doc, step, rpm, share, list_concat(
        list_transform(_items(item, 'forces'), lambda force_: _given_force(force_.item, force_.number, shock)),
        list_transform(
            list_transform(list_filter(_items(doc, 'drives'), lambda drive_: power_kw IS NOT NULL),
                lambda drive_: _drive(drive_.item, drive_.number, power_kw * shock, rpm, sense)),
            lambda drive_: _drive_force(drive_))) AS forces
    FROM timed;

CREATE MACRO _given_force(item, number, shock) AS {
    'name': coalesce(_text(item, 'name'), 'force ' || number),
    'x_mm': coalesce(_number(item, 'x_mm'), 0),
    'y_mm': coalesce(_number(item, 'y_mm'), 0),
    'z_mm': coalesce(_number(item, 'z_mm'), 0),
    'fx_kn': coalesce(_number(item, 'fx_kn'), 0) * shock,
    'fy_kn': coalesce(_number(item, 'fy_kn'), 0) * shock,
    'fz_kn': coalesce(_number(item, 'fz_kn'), 0) * shock,
    'kind': NULL::VARCHAR,
    'tangential_kn': NULL::DOUBLE};

-- `torque` is 1 where the gear turns the shaft about +x. `spiral` is the helix angle with the sign that
-- `gear_forces` takes, which is positive where the teeth are pushed towards the apex, or else towards +x.
CREATE MACRO _drive(item, number, power_kw, rpm, sense) AS {
    'name': coalesce(_text(item, 'name'), concat(replace(_text(item, 'kind'), '_', ' '), ' ', number)),
    'kind': _text(item, 'kind'),
    'x': _number(item, 'x_mm'),
    'radius': _number(item, 'pitch_diameter_mm') / 2,
    'towards': radians(coalesce(_number(item, 'towards_deg'), 0)),
    'kt': tangential_force(
        power_kw * coalesce(_number(item, 'power_pct'), 100) / 100, _number(item, 'pitch_diameter_mm'), rpm),
    'factor': coalesce(_number(item, 'factor'), _high('belt_factor', 'koyo', _text(item, 'kind')), 1),
    'torque': _torque_sense(item, sense),
    'pressure': coalesce(_number(item, 'pressure_angle_deg'), 20),
    'spiral': coalesce(_number(item, 'helix_angle_deg'), 0) * CASE _text(item, 'hand') WHEN 'left' THEN 1 ELSE -1 END
        * coalesce(_direction(_text(item, 'apex')), 1) * _torque_sense(item, sense),
    'cone': coalesce(_number(item, 'cone_angle_deg'), 0),
    'apex': _direction(_text(item, 'apex'))};

CREATE MACRO _torque_sense(item, sense) AS CASE _text(item, 'power') WHEN 'in' THEN sense ELSE -sense END;

CREATE MACRO _drive_force(drive) AS CASE WHEN drive.kind LIKE '%gear'
    THEN _turned_force(drive, drive.radius, -_tooth_forces(drive).radial_kn, drive.torque * drive.kt * drive.factor,
        coalesce(-drive.apex, sign(drive.spiral)) * _tooth_forces(drive).axial_kn)
    ELSE _turned_force(drive, 0, drive.kt * drive.factor, 0, 0) END;

CREATE MACRO _tooth_forces(drive) AS gear_forces(
    drive.kt * drive.factor, drive.pressure, helix_angle_deg := drive.spiral, cone_angle_deg := drive.cone);

CREATE MACRO _turned_force(drive, radius, outward, around, axial) AS {
    'name': drive.name,
    'x_mm': drive.x,
    'y_mm': _without_dust(radius * cos(drive.towards)),
    'z_mm': _without_dust(radius * sin(drive.towards)),
    'fx_kn': _without_dust(axial),
    'fy_kn': _without_dust(outward * cos(drive.towards) - around * sin(drive.towards)),
    'fz_kn': _without_dust(outward * sin(drive.towards) + around * cos(drive.towards)),
    'kind': drive.kind,
    'tangential_kn': drive.kt};

-- A force that cancels, or the cosine of a right angle, must be exactly zero, or it would count as a load.
CREATE MACRO _without_dust(amount) AS round(amount::DOUBLE, 10) + 0;

-- Each step with the sums of its forces, and their moments about x = 0. An axial force off the axis is a couple.
CREATE MACRO _step_sums(steps) AS TABLE
    SELECT * EXCLUDE (forces),
        _without_dust(coalesce(list_sum(list_transform(forces, lambda f_: f_.fx_kn)), 0)) AS sum_fx,
        coalesce(list_sum(list_transform(forces, lambda f_: f_.fy_kn)), 0) AS sum_fy,
        coalesce(list_sum(list_transform(forces, lambda f_: f_.fz_kn)), 0) AS sum_fz,
        coalesce(list_sum(list_transform(forces, lambda f_: f_.x_mm * f_.fy_kn - f_.y_mm * f_.fx_kn)), 0) AS moment_y,
        coalesce(list_sum(list_transform(forces, lambda f_: f_.x_mm * f_.fz_kn - f_.z_mm * f_.fx_kn)), 0) AS moment_z
    FROM steps;

-- A row per step and bearing. The arguments of `_named_bearing` are set, so that it finds a listed one.
CREATE MACRO _shaft_positions(steps) AS TABLE
    WITH placed AS (SELECT *, unnest(_items(doc, 'bearings'), recursive := true) FROM steps)
    SELECT * EXCLUDE (number), number AS place, _text(item, 'name') AS bearing, _is_open(item) AS is_open,
        coalesce(_text(item, 'takes_thrust'), 'none') AS takes,
        _text(item, 'maker') AS in_maker, _text(item, 'designation') AS in_designation,
        _has(item, 'designation') AS complete
    FROM placed;

-- Where each bearing supports the shaft, and the factor Y by which a radial load induces thrust in it. `design`
-- tells apart the shafts that are worked out at once.
CREATE MACRO _supports(positions) AS TABLE
    WITH known AS (
        SELECT p.*, f.rule, f.rib_rule, b.bore_mm AS bore, b.outside_diameter_mm AS outside,
            coalesce(b.assembled_width_mm, b.width_mm) AS width, b.arrangement IS NOT NULL AS is_set,
            coalesce(b.bearing_type, _text(item, 'bearing_type')) AS type,
            CASE WHEN product IS NOT NULL THEN regexp_matches(f.rule, '^(tapered|angular_\d+)$')
                ELSE _text(item, 'bearing_type') IN ('tapered_roller', 'angular_contact_ball') AND NOT _has(item, 'y1')
                    AND coalesce(_number(item, 'row_count'), 1) = 1 AND NOT is_open END AS is_one_way,
            -- At 15° Y follows the load, and its least value gives the most thrust.
            coalesce(f.y2, _number(item, 'y'), by_angle.y2,
                CASE WHEN f.rule = 'angular_15' OR by_angle.rule = 'angular_15' THEN 1 END,
                CASE WHEN _text(item, 'bearing_type') = 'tapered_roller' THEN 0.6 / _number(item, 'e') END) AS axial_y,
            b.load_centre_mm - b.width_mm / 2 AS printed_offset,
            (b.bore_mm + b.outside_diameter_mm) / 4 * CASE
                WHEN f.rule = 'tapered' THEN _low('load_centre_share', 'bearingdb', 'tapered') * f.e / 1.5
                ELSE tan(radians(coalesce(b.contact_angle_deg, try_cast(f.rule[9:10] AS DOUBLE)))) END AS likely_offset
        FROM positions AS p
        LEFT JOIN bearing AS b ON b.manufacturer = p.manufacturer AND b.designation = p.product
        LEFT JOIN bearing_factor AS f ON f.manufacturer = p.manufacturer AND f.designation = p.product
        LEFT JOIN load_rule AS by_angle ON by_angle.rule = 'angular_' || _number(item, 'contact_angle_deg')::INTEGER
    ), opposed AS (
        SELECT *, coalesce(is_one_way AND _direction(takes) IS NOT NULL, false) AS induces,
            CASE WHEN NOT is_set THEN coalesce(printed_offset, likely_offset) END AS centre_offset
        FROM known
    )
    SELECT *,
        -- The load centre lies on the side from which the thrust comes.
        coalesce(_number(item, 'load_centre_x_mm'), _number(item, 'x_mm')
            - CASE WHEN induces THEN _direction(takes) * coalesce(centre_offset, 0) ELSE 0 END) AS support_x,
        concat_ws('; ',
            CASE WHEN is_one_way AND NOT induces THEN concat('this bearing takes thrust one way only, so takes_thrust ',
                'should be +x or -x, and its induced thrust is not counted') END,
            CASE WHEN induces AND _has(item, 'x_mm') THEN CASE
                WHEN centre_offset IS NULL
                    THEN 'its load centre is unknown and is taken at x_mm, so give load_centre_x_mm'
                WHEN printed_offset IS NULL
                    THEN 'its load centre is not printed and is estimated from its angle' END END
        ) AS support_notes
    FROM opposed;

CREATE MACRO _of_partner(amount) AS
    CASE WHEN place = 1 THEN lead(amount) OVER (PARTITION BY design, step ORDER BY place)
        ELSE lag(amount) OVER (PARTITION BY design, step ORDER BY place) END;

-- The load on each bearing, in the direction in which the shaft presses on it.
CREATE MACRO _reactions(supports) AS TABLE
    WITH spanned AS (
        SELECT *, _of_partner(support_x) AS partner_x, _of_partner(takes) AS partner_takes,
            _of_partner(CASE WHEN induces THEN axial_y END) AS partner_y,
            _of_partner(is_open AND product IS NULL) AS partner_is_open
        FROM supports
    ), balanced AS (
        SELECT *,
            _without_dust((moment_y - partner_x * sum_fy) / nullif(support_x - partner_x, 0)) AS load_y,
            _without_dust((moment_z - partner_x * sum_fz) / nullif(support_x - partner_x, 0)) AS load_z,
            -- Against a bearing that takes thrust one way, one that takes both acts the other way.
            coalesce(_direction(takes), CASE WHEN takes = 'both' THEN -_direction(partner_takes) END) AS facing,
            coalesce(_direction(partner_takes), CASE WHEN partner_takes = 'both' THEN -_direction(takes) END)
                AS partner_facing
        FROM spanned
    ), radial AS (
        SELECT *, _resultant(load_y, load_z) AS fr, coalesce(facing = -partner_facing, false) AS is_opposed,
            CASE WHEN induces THEN induced_thrust(_resultant(load_y, load_z), axial_y) ELSE 0 END AS induced
        FROM balanced
    ), paired AS (
        SELECT *, _of_partner(induced) AS partner_induced, _of_partner(fr) AS partner_fr FROM radial
    )
    SELECT *,
        CASE WHEN induced + partner_induced IS NULL THEN NULL
            WHEN is_opposed THEN _pair_thrust(fr, CASE WHEN induces THEN axial_y ELSE 'inf' END, partner_fr,
                coalesce(partner_y, 'inf'), facing * sum_fx, 'koyo')
            WHEN takes = 'both' THEN abs(sum_fx)
            ELSE greatest(induced, coalesce(facing * sum_fx, 0)) END AS fa,
        CASE WHEN support_x = partner_x
                THEN 'both bearings support the shaft at one point; move x_mm or load_centre_x_mm apart'
            WHEN sum_fx <> 0 AND NOT (_holds(takes, sum_fx) OR _holds(partner_takes, sum_fx)) THEN concat(
                'steps ', step, ': no bearing takes the thrust of ', round(sum_fx, 3),
                    ' kN; set takes_thrust of one to ',
                CASE WHEN sum_fx > 0 THEN '+x' ELSE '-x' END, ' or both')
            WHEN induces AND axial_y IS NULL THEN concat('bearings ', place,
                ': no axial factor is known, so neither is its induced thrust; give its own ratings with y')
        END AS shaft_fault,
        concat_ws('; ', nullif(support_notes, ''),
            CASE WHEN takes = partner_takes AND sum_fx <> 0 AND takes <> 'none'
                THEN 'both bearings take this thrust in unknown shares, so each is checked with all of it' END,
            CASE WHEN induces AND NOT is_opposed AND induced > facing * sum_fx
                THEN 'no bearing opposes its induced thrust, so the shaft is not located' END,
            CASE WHEN is_opposed AND partner_is_open
                THEN 'the other position is open, and thrust that its bearing induces is not counted' END
        ) AS load_notes
    FROM paired;

CREATE MACRO _resultant(load_y, load_z) AS sqrt(load_y * load_y + load_z * load_z);

CREATE MACRO _holds(takes, thrust_kn) AS takes = 'both' OR coalesce(_direction(takes) * thrust_kn > 0, false);

CREATE MACRO _described_loads(asked) AS TABLE
    FROM _reactions(_supports((
        SELECT *, '' AS design FROM _named_bearing(_shaft_positions(_step_sums(_shaft_steps(_sound_shaft(asked))))))))
    WHERE CASE WHEN shaft_fault IS NOT NULL THEN _refuse(shaft_fault) ELSE true END;
