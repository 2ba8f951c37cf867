-- The stages from a duty to a bearing's equivalent loads. Each takes a relation and adds columns to it.

-- The caller's maker and designation become the product's, or an error. Incomplete arguments find nothing.
-- Catalogues rarely list a clearance group or a tolerance class, so the number is also tried without them.
CREATE MACRO _named_bearing(asked) AS TABLE
    WITH keyed AS (
        SELECT *, lower(trim(in_maker)) AS maker_key,
            CASE WHEN complete THEN spelling_key(in_designation) END AS full_key
        FROM asked
    ), split AS (
        SELECT *, regexp_extract(full_key, '^(.*?\d.*?)(?:P(6X|[02456])([2-5])?)?(?:C([1-5NM]))?$',
            ['number', 'class', 'joined', 'clearance']) AS parts
        FROM keyed
    )
    SELECT split.*, coalesce(whole.manufacturer, bare.manufacturer) AS manufacturer,
        coalesce(whole.designation, bare.designation) AS product,
        -- A shorter spelling may stand for a stronger design, as NU208 does for NU208E.
        CASE WHEN coalesce(whole.kind, bare.kind) = 'short'
            THEN concat(in_designation, ' is taken as ', coalesce(whole.designation, bare.designation))
        END AS spelling_note,
        CASE WHEN whole.designation IS NULL THEN 'P' || nullif(parts.class, '') END AS typed_class,
        CASE WHEN whole.designation IS NULL
            THEN 'C' || nullif(parts.joined || parts.clearance, '') END AS typed_clearance
    FROM split
    LEFT JOIN bearing_spelling AS whole ON lower(whole.manufacturer) = maker_key AND whole.spelling_key = full_key
    LEFT JOIN bearing_spelling AS bare ON lower(bare.manufacturer) = maker_key AND bare.spelling_key = parts.number
    WHERE CASE WHEN complete AND coalesce(whole.designation, bare.designation) IS NULL THEN _refuse(concat(
        'no bearing ', in_designation, ' of maker ', in_maker, '; check both against the table bearing'))
        ELSE true END;

CREATE MACRO _figures() AS TABLE
    SELECT f.* EXCLUDE (designation), f.designation AS product, b.bearing_type AS type, b.bore_mm AS bore,
        b.outside_diameter_mm AS outside, coalesce(b.assembled_width_mm, b.width_mm) AS width, b.mass_kg,
        b.grease_speed_rpm, b.oil_speed_rpm, b.limiting_speed_rpm, b.reference_speed_rpm,
        b.clearance_group AS own_clearance, coalesce(b.suspect, false) AS suspect,
        rib.e AS rib_e, rib.x2 AS rib_x, rib.y2 AS rib_y
    FROM bearing_factor AS f
    JOIN bearing AS b ON b.manufacturer = f.manufacturer AND b.designation = f.designation
    LEFT JOIN load_rule AS rib ON rib.rule = f.rib_rule;

CREATE MACRO _rated_bearing(asked) AS TABLE
    SELECT named.*, figures.* EXCLUDE (manufacturer, product)
    FROM _named_bearing(asked) AS named
    LEFT JOIN _figures() AS figures ON figures.manufacturer = named.manufacturer AND figures.product = named.product
    WHERE CASE
        WHEN complete AND in_fr_kn + in_fa_kn = 0 THEN _refuse('fr_kn or fa_kn must be positive; got 0 for both')
        WHEN complete AND element IS NULL THEN _refuse(concat(
            'ISO 281 does not cover ', named.manufacturer, ' ', named.product, ', a ', type, ' bearing'))
        ELSE true END;

-- Needs in_fr_kn, in_fa_kn, in_load_factor, in_method and in_clearance_group beside the columns of _rated_bearing().
CREATE MACRO _equivalent_loads(cases) AS TABLE
    WITH chosen AS (
        SELECT *,
            -- Whose rules apply where ISO has none.
            CASE WHEN in_method = 'iso' THEN lower(manufacturer) ELSE in_method END AS rules,
            CASE WHEN rule = 'deep_groove' AND in_method IN ('krw', 'fv')
                THEN in_method ELSE 'iso' END AS groove_method,
            CASE coalesce(in_clearance_group, typed_clearance, own_clearance)
                WHEN 'C3' THEN 'C3' WHEN 'C4' THEN 'C4' WHEN 'C5' THEN 'C4' ELSE 'CN' END AS groove_clearance
        FROM cases
    ), related AS (
        SELECT *,
            coalesce(rules = 'krw' AND rib_rule IS NOT NULL, false) AS counts_ribs,
            _groove_table(groove_method, groove_clearance) AS groove_table,
            _relative_load(in_fa_kn, c0_kn, f0, groove_method) * CASE WHEN rule = 'angular_15_pair' THEN 2 ELSE 1 END
                AS relative_load,
            -- Without C0, the first row of a table has the highest axial factor.
            coalesce(_relative_load(in_fa_kn, c0_kn, f0, groove_method), 0)
                * CASE WHEN rule = 'angular_15_pair' THEN 2 ELSE 1 END AS table_load
        FROM chosen
    ), factored AS (
        SELECT *,
            CASE WHEN rule = 'deep_groove' THEN _curve('deep_groove_e', groove_table, table_load)
                WHEN rule LIKE 'angular_15%' THEN _curve('angular_15_e', 'iso', table_load)
                WHEN counts_ribs THEN rib_e ELSE e END AS switch_ratio,
            CASE WHEN rule = 'angular_15_pair'
                THEN _curve('angular_15_pair_y1', 'iso', table_load) ELSE y1 END AS low_y,
            CASE WHEN groove_method <> 'iso' THEN _low('deep_groove_x', 'krw', groove_clearance)
                WHEN counts_ribs THEN rib_x ELSE x2 END AS high_x,
            CASE WHEN rule = 'deep_groove' THEN _curve('deep_groove_y', groove_table, table_load)
                WHEN rule = 'angular_15' THEN _curve('angular_15_y', 'iso', table_load)
                WHEN rule = 'angular_15_pair' THEN _curve('angular_15_pair_y2', 'iso', table_load)
                WHEN counts_ribs THEN rib_y ELSE y2 END AS high_y
        FROM related
    ), switched AS (
        -- A printed e is rounded. A bearing that runs against a partner switches where the two formulas meet, if
        -- that comes first, as in pair_loads.
        SELECT *, in_fa_kn > switch_ratio * in_fr_kn
            OR regexp_matches(rule, '^(tapered|angular_\d+)$') AND high_x * in_fr_kn + high_y * in_fa_kn > in_fr_kn
            AS beyond_e
        FROM factored
    ), applied AS (
        SELECT *,
            CASE WHEN beyond_e THEN high_x ELSE x1 END AS applied_x,
            CASE WHEN beyond_e THEN high_y
                WHEN in_fa_kn = 0 THEN coalesce(low_y, 0) WHEN switch_ratio IS NOT NULL THEN low_y END AS applied_y,
            CASE WHEN in_fa_kn = 0 AND rule IS NOT NULL THEN coalesce(y0, 0) ELSE y0 END AS applied_y0,
            CASE WHEN is_thrust OR rule = 'four_point_q' THEN 0 ELSE in_fr_kn END AS least_load
        FROM switched
    )
    SELECT *,
        _floored_load(in_fr_kn, in_fa_kn, applied_x, applied_y, least_load) * in_load_factor AS p,
        _floored_load(in_fr_kn, in_fa_kn, x0, applied_y0, least_load) * in_load_factor AS p0,
        CASE
            WHEN rule = 'radial_only' AND in_fa_kn > 0 AND rib_rule IS NULL THEN CASE WHEN type = 'combined'
                THEN 'the thrust is not counted: check it against the axial rating of this combined bearing'
                ELSE 'this bearing cannot take thrust, and the axial load is not counted' END
            WHEN rib_rule IS NOT NULL
                AND in_fa_kn * in_load_factor > least(rib_limit_kn, 0.4 * in_fr_kn * in_load_factor)
                THEN concat('the ribs cannot take this thrust: KRW''s rule allows ',
                    round(least(rib_limit_kn, 0.4 * in_fr_kn * in_load_factor), 2), ' kN')
            WHEN rule = 'filling_slot' AND in_fa_kn > 0.6 * in_fr_kn
                THEN 'a bearing with filling slots cannot take thrust above 0.6 Fr'
            WHEN rule = 'axial_only' AND in_fr_kn > 0
                THEN 'this bearing cannot take a radial load, and the radial load is not counted'
            WHEN rule = 'spherical_thrust' AND in_fr_kn > 0.55 * in_fa_kn
                THEN 'this bearing cannot take a radial load above 0.55 Fa'
        END AS direction_fault,
        concat_ws('; ',
            CASE WHEN in_fa_kn > 0 THEN thrust_note END,
            CASE WHEN in_fa_kn > 0 AND f0 IS NOT NULL AND c0_kn IS NULL THEN 'the highest axial factor is assumed' END,
            CASE WHEN rule = 'four_point' AND in_fa_kn < 1.2 * in_fr_kn
                OR rule = 'four_point_q' AND in_fa_kn <= 0.8 * in_fr_kn
                THEN 'too little thrust for a four-point bearing to roll on two points' END,
            source_note, spelling_note) AS load_notes,
        concat('loads by rule ', CASE WHEN counts_ribs THEN rib_rule ELSE rule END,
            CASE WHEN rule = 'deep_groove' THEN concat(', table ', groove_table) END) AS load_method
    FROM applied;

-- NULL when a factor is unknown, or when the bearing carries none of the load.
CREATE MACRO _floored_load(fr, fa, radial_factor, axial_factor, least_load) AS CASE
    WHEN radial_factor * fr + axial_factor * fa > 0
        THEN greatest(least_load, radial_factor * fr + axial_factor * fa) END;
