-- Topic: The description of a shaft

-- One row per key that the description of a shaft may have.
CREATE TABLE shaft_key (
    part VARCHAR,       -- Where the key stands: shaft (the top level), bearings, steps, forces or drives.
    key VARCHAR,        -- The key.
    accepts VARCHAR,    -- text, list, number, positive, non_negative, angle, or the choices, separated by commas.
    required BOOLEAN,   -- True when every item of that part needs the key.
    meaning VARCHAR     -- What it says.
);

INSERT INTO shaft_key VALUES
    ('shaft', 'bearings', 'list', true, 'the two bearings'),
    ('shaft', 'steps', 'list', true, 'the steps of the duty cycle, one for a steady duty'),
    ('shaft', 'drives', 'list', false, 'gears, pulleys and sprockets'),
    ('shaft', 'name', 'text', false, 'a title'),
    ('shaft', 'life_h', 'positive', false, 'the life that each bearing must reach on the ISO basis'),
    ('shaft', 'load_factor', 'positive', false, 'the factor for shocks, by which all forces are multiplied'),
    ('shaft', 'reliability_pct', 'positive', false, 'the reliability for the modified life'),
    ('shaft', 'lubricant', 'grease, oil', false, 'which speed limit applies'),
    ('shaft', 'temp_c', 'number', false, 'the operating temperature'),
    ('shaft', 'nu_mm2s', 'positive', false, 'the viscosity of the oil in operation'),
    ('shaft', 'nu40_mm2s', 'positive', false, 'the viscosity at 40 °C'),
    ('shaft', 'viscosity_grade', 'positive', false, 'the ISO VG grade, instead of the viscosities'),
    ('shaft', 'nu100_mm2s', 'positive', false, 'the viscosity at 100 °C'),
    ('shaft', 'cleanliness', 'text', false, 'the cleanliness, as for bearing_life'),
    ('shaft', 'service', 'text', false, 'what is asked of the running, as for bearing_life'),
    ('shaft', 'ec', 'non_negative', false, 'the contamination factor'),
    ('bearings', 'name', 'text', true, 'a name such as A'),
    ('bearings', 'x_mm', 'number', false, 'the middle of its width'),
    ('bearings', 'load_centre_x_mm', 'number', false, 'its point of support, instead of x_mm'),
    ('bearings', 'takes_thrust', '+x, -x, both, none', false, 'the direction in which the shaft may push on it'),
    ('bearings', 'maker', 'text', false, 'its maker'),
    ('bearings', 'designation', 'text', false, 'its number'),
    ('bearings', 'clearance_group', 'text', false, 'its clearance group'),
    ('bearings', 'bearing_type', 'text', false, 'its type, for your own ratings or an open position'),
    ('bearings', 'c_kn', 'positive', false, 'your own dynamic rating'),
    ('bearings', 'c0_kn', 'positive', false, 'your own static rating'),
    ('bearings', 'cu_kn', 'positive', false, 'your own fatigue load limit'),
    ('bearings', 'e', 'positive', false, 'your own e'),
    ('bearings', 'x', 'positive', false, 'your own radial factor beyond e'),
    ('bearings', 'y', 'positive', false, 'your own axial factor beyond e'),
    ('bearings', 'y1', 'positive', false, 'your own axial factor up to e, which marks two opposed rows'),
    ('bearings', 'y0', 'positive', false, 'your own static axial factor'),
    ('bearings', 'f0', 'positive', false, 'your own factor f0'),
    ('bearings', 'contact_angle_deg', 'angle', false, 'your own contact angle'),
    ('bearings', 'row_count', 'positive', false, 'the rows of your own bearing'),
    ('bearings', 'ring_design', 'text', false, 'the ribs of your own cylindrical roller bearing, such as NJ'),
    ('bearings', 'bore_mm', 'positive', false, 'the bore, for your own ratings or an open position'),
    ('bearings', 'outside_diameter_mm', 'positive', false, 'the outside diameter, for your own ratings'),
    ('bearings', 'max_outside_diameter_mm', 'positive', false, 'the room at an open position'),
    ('bearings', 'max_width_mm', 'positive', false, 'the room at an open position'),
    ('steps', 'rpm', 'non_negative', true, 'the speed, 0 for standstill'),
    ('steps', 'share', 'non_negative', false, 'its share of the time, in any unit'),
    ('steps', 'forces', 'list', false, 'the forces on the shaft'),
    ('steps', 'power_kw', 'non_negative', false, 'the power that passes through the drives'),
    ('steps', 'turns', '+x, -x', false, 'the sense of rotation by the right hand, +x unless given'),
    ('steps', 'name', 'text', false, 'a name'),
    ('forces', 'x_mm', 'number', false, 'where it acts along the shaft'),
    ('forces', 'y_mm', 'number', false, 'where it acts, off the axis'),
    ('forces', 'z_mm', 'number', false, 'where it acts, off the axis'),
    ('forces', 'fx_kn', 'number', false, 'its axial part'),
    ('forces', 'fy_kn', 'number', false, 'its part along y'),
    ('forces', 'fz_kn', 'number', false, 'its part along z'),
    ('forces', 'name', 'text', false, 'a name'),
    ('drives', 'kind',
        'spur_gear, helical_gear, bevel_gear, timing_belt, v_belt, flat_belt_tensioned, flat_belt, chain', true,
        'what it is'),
    ('drives', 'x_mm', 'number', true, 'the middle of its teeth or grooves'),
    ('drives', 'pitch_diameter_mm', 'positive', true, 'its pitch diameter, the mean one for a bevel gear'),
    ('drives', 'towards_deg', 'number', false, 'where the mesh or the other wheel lies, from +y (0) towards +z (90)'),
    ('drives', 'power', 'in, out', false, 'whether the power enters or leaves the shaft at this gear'),
    ('drives', 'power_pct', 'non_negative', false, 'its share of the power, 100 unless given'),
    ('drives', 'pressure_angle_deg', 'angle', false, 'the normal pressure angle, 20 unless given'),
    ('drives', 'helix_angle_deg', 'angle', false, 'the helix or spiral angle'),
    ('drives', 'hand', 'right, left', false, 'the hand of the helix or spiral'),
    ('drives', 'cone_angle_deg', 'angle', false, 'the pitch cone angle of a bevel gear'),
    ('drives', 'apex', '+x, -x', false, 'the side on which the apex of its cone lies'),
    ('drives', 'factor', 'positive', false, 'the belt or gear factor, by default the highest for a belt, 1 for a gear'),
    ('drives', 'name', 'text', false, 'a name');

-- Each item of a list of the description, with its number from 1.
CREATE MACRO _items(doc, list_key) AS list_transform(
    coalesce(from_json(json_extract(doc, list_key), '["JSON"]'), []),
    lambda item_, number_: {'item': item_, 'number': number_});

CREATE MACRO _text(item, item_key) AS json_extract_string(item, item_key);

CREATE MACRO _number(item, item_key) AS try_cast(json_extract_string(item, item_key) AS DOUBLE);

CREATE MACRO _has(item, item_key) AS json_extract_string(item, item_key) IS NOT NULL;

CREATE MACRO _direction(written) AS CASE written WHEN '+x' THEN 1 WHEN '-x' THEN -1 END;

CREATE MACRO _is_open(item) AS NOT _has(item, 'designation') AND NOT _has(item, 'c_kn');

-- Every mapping of a description: the part that it belongs to, and its place for a message.
CREATE MACRO _shaft_parts(doc) AS flatten([
    [{'part': 'shaft', 'place': '', 'item': doc}],
    flatten(list_transform(['bearings', 'drives', 'steps'], lambda part_: list_transform(_items(doc, part_),
        lambda entry_: {'part': part_, 'place': concat(part_, ' ', entry_.number, ': '), 'item': entry_.item}))),
    flatten(list_transform(_items(doc, 'steps'), lambda step_: list_transform(_items(step_.item, 'forces'),
        lambda entry_: {'part': 'forces', 'place': concat('steps ', step_.number, ', forces ', entry_.number, ': '),
            'item': entry_.item})))]);

-- What is wrong with the description of a shaft, the most basic fault first. `shaft_key` lists the keys. The other
-- functions for shafts refuse a description that has a fault.
-- Formula: each key against `shaft_key`, and the keys of each part against each other
-- Returns: rows of rank and fault
-- Source: `shaft_key`
-- Example: count(*) FROM shaft_faults('{"bearings": [], "steps": [{"rpm": -1}]}') = 2
CREATE MACRO shaft_faults(description) AS TABLE
    WITH parts AS (
        SELECT in_description AS doc, unnest(_shaft_parts(in_description), recursive := true)
        FROM _arguments() WHERE complete
    ), judged AS (
        SELECT place, unnest(flatten([
            [{'rank': 1, 'fault': CASE WHEN json_type(item) <> 'OBJECT'
                THEN concat('write keys and values here, such as ', known.keys[1].key, ': ...') END}],
            list_transform(list_filter(json_keys(item), lambda key_: NOT list_contains(known.names, key_)),
                lambda key_: {'rank': 2, 'fault': concat(
                    key_, ' is no key here; choose from ', array_to_string(known.names, ', '))}),
            list_transform(known.keys, lambda known_: {'rank': 3, 'fault': _value_fault(item, known_)}),
            [{'rank': 4, 'fault': CASE parts.part
                WHEN 'shaft' THEN _shaft_fault(item)
                WHEN 'bearings' THEN _bearing_fault(item, doc)
                WHEN 'steps' THEN _step_fault(item, doc)
                WHEN 'drives' THEN _drive_fault(item) END}]]), recursive := true)
        FROM parts JOIN (
            SELECT part, list(key ORDER BY rowid) AS names,
                list({'key': key, 'accepts': accepts, 'required': required, 'meaning': meaning} ORDER BY rowid) AS keys
            FROM shaft_key GROUP BY part) AS known ON known.part = parts.part
    )
    SELECT rank, concat(place, fault) AS fault FROM judged WHERE fault IS NOT NULL ORDER BY 1, 2;

CREATE MACRO _value_fault(item, known) AS CASE
    WHEN NOT _has(item, known.key) THEN CASE WHEN known.required
        THEN concat(known.key, ' is missing; give ', known.meaning) END
    WHEN NOT coalesce(CASE known.accepts
        WHEN 'list' THEN json_type(item, known.key) = 'ARRAY'
        WHEN 'text' THEN json_type(item, known.key) NOT IN ('ARRAY', 'OBJECT')
        WHEN 'number' THEN abs(_number(item, known.key)) <= 1e12
        WHEN 'positive' THEN _number(item, known.key) BETWEEN 1e-12 AND 1e12
        WHEN 'non_negative' THEN _number(item, known.key) BETWEEN 0 AND 1e12
        WHEN 'angle' THEN _number(item, known.key) >= 0 AND _number(item, known.key) < 90
        ELSE list_contains(string_split(known.accepts, ', '), _text(item, known.key)) END, false)
    THEN concat(known.key, ' is ', left(_text(item, known.key), 40), '; write ', CASE known.accepts
        WHEN 'list' THEN 'a list' WHEN 'text' THEN 'one word or number'
        WHEN 'number' THEN 'a number with a decimal point and no unit'
        WHEN 'positive' THEN 'a positive number with a decimal point and no unit'
        WHEN 'non_negative' THEN 'zero or a positive number, with a decimal point and no unit'
        WHEN 'angle' THEN 'an angle from 0 to under 90' ELSE 'one of ' || known.accepts END) END;

CREATE MACRO _shaft_fault(doc) AS CASE
    WHEN json_array_length(doc, 'bearings') <> 2
        THEN concat('bearings lists ', json_array_length(doc, 'bearings'), '; give two, and a set as one number')
    WHEN json_array_length(doc, 'steps') = 0 THEN 'steps is empty; give one step with its rpm and its forces'
    WHEN _text(doc, '$.bearings[0].name') = _text(doc, '$.bearings[1].name')
        THEN 'both bearings have one name; give each its own'
    WHEN list_max(list_transform(_items(doc, 'steps'), lambda step_: coalesce(_number(step_.item, 'share'), 1))) = 0
        THEN 'share is 0 in every step; give some step a positive one' END;

CREATE MACRO _bearing_fault(item, doc) AS CASE
    WHEN _text(item, 'name') = 'system' THEN 'the name system is that of both bearings together; choose another'
    WHEN _has(item, 'x_mm') = _has(item, 'load_centre_x_mm') THEN 'give either x_mm or load_centre_x_mm'
    WHEN _has(item, 'bearing_type') AND NOT list_contains(_bearing_types(), _text(item, 'bearing_type'))
        THEN concat('bearing_type is ', _text(item, 'bearing_type'), '; write one of ',
            array_to_string(_bearing_types(), ', '))
    WHEN _has(item, 'designation') AND NOT _has(item, 'maker') THEN 'maker is missing; a designation needs it'
    WHEN _has(item, 'c_kn') AND NOT _has(item, 'bearing_type') THEN 'bearing_type is missing; your own c_kn needs it'
    WHEN _has(item, 'designation') THEN _stray_key(item, ['name', 'x_mm', 'load_centre_x_mm', 'takes_thrust', 'maker',
        'designation', 'clearance_group'], 'a listed bearing')
    WHEN _has(item, 'c_kn') THEN _stray_key(item, ['name', 'x_mm', 'load_centre_x_mm', 'takes_thrust', 'bearing_type',
        'c_kn', 'c0_kn', 'cu_kn', 'e', 'x', 'y', 'y1', 'y0', 'f0', 'contact_angle_deg', 'row_count', 'ring_design',
        'bore_mm', 'outside_diameter_mm'], 'your own ratings')
    WHEN NOT _has(item, 'bore_mm') THEN 'give a designation, your own c_kn, or a bore_mm for which to propose bearings'
    WHEN NOT _has(doc, 'life_h') THEN 'this position is open, so give the required life as life_h at the top level'
    ELSE _stray_key(item, ['name', 'x_mm', 'load_centre_x_mm', 'takes_thrust', 'maker', 'bearing_type', 'bore_mm',
        'max_outside_diameter_mm', 'max_width_mm'], 'an open position') END;

CREATE MACRO _bearing_types() AS ['deep_groove_ball', 'angular_contact_ball', 'four_point_ball', 'self_aligning_ball',
    'insert_ball', 'cylindrical_roller', 'needle_roller', 'tapered_roller', 'spherical_roller'];

CREATE MACRO _stray_key(item, allowed, context) AS
    list_filter(json_keys(item), lambda key_: NOT list_contains(allowed, key_))[1]
    || concat(' does not go with ', context, '; leave it out');

CREATE MACRO _step_fault(item, doc) AS CASE
    WHEN NOT _has(item, 'share') AND len(list_filter(_items(doc, 'steps'), lambda step_: _has(step_.item, 'share'))) > 0
        THEN 'share is missing; give it for every step, or for none if they last equally long'
    WHEN json_array_length(doc, 'drives') > 0 AND NOT _has(item, 'power_kw') AND _number(item, 'rpm') > 0
        THEN 'power_kw is missing; the drives need it, if only as 0'
    WHEN _has(item, 'power_kw') AND coalesce(json_array_length(doc, 'drives'), 0) = 0
        THEN 'power_kw acts through drives; list them at the top level, or leave it out'
    WHEN _number(item, 'power_kw') > 0 AND _number(item, 'rpm') = 0
        THEN 'power_kw needs a speed; give the loads at standstill as forces' END;

CREATE MACRO _drive_fault(item) AS CASE
    WHEN _text(item, 'kind') NOT LIKE '%gear' THEN _stray_key(item,
        ['kind', 'name', 'x_mm', 'pitch_diameter_mm', 'towards_deg', 'power', 'power_pct', 'factor'], 'a belt or chain')
    WHEN NOT _has(item, 'power') THEN 'power is missing; write in for a driven gear and out for a driving one'
    WHEN _text(item, 'kind') = 'spur_gear' AND _number(item, 'helix_angle_deg') > 0
        THEN 'a spur gear has no helix_angle_deg; write the kind helical_gear'
    WHEN _text(item, 'kind') = 'helical_gear' AND NOT _has(item, 'helix_angle_deg')
        THEN 'helix_angle_deg is missing; a helical gear needs it'
    WHEN _number(item, 'helix_angle_deg') > 0 AND NOT _has(item, 'hand') THEN 'hand is missing; write right or left'
    WHEN _text(item, 'kind') = 'bevel_gear' AND NOT coalesce(_number(item, 'cone_angle_deg') > 0
        AND _has(item, 'apex'), false)
        THEN 'a bevel gear needs a positive cone_angle_deg, and apex as +x or -x'
    WHEN _text(item, 'kind') <> 'bevel_gear' AND (_has(item, 'cone_angle_deg') OR _has(item, 'apex'))
        THEN 'only a bevel gear has a cone_angle_deg and an apex; leave them out' END;

CREATE MACRO _sound_shaft(asked) AS TABLE
    SELECT in_description AS doc FROM asked
    CROSS JOIN LATERAL (SELECT arg_min(fault, (rank, fault)) AS fault FROM shaft_faults(in_description)) AS worst
    WHERE CASE WHEN fault IS NOT NULL THEN _refuse(fault) ELSE complete END;
