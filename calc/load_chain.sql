-- The stages from a duty to a bearing's equivalent loads. Each takes a relation and adds columns to it.

-- The caller's maker and designation become the product's, or an error. Incomplete arguments find nothing.
CREATE MACRO _named_bearing(asked) AS TABLE
    FROM _found_bearing(asked)
    WHERE CASE WHEN complete AND product IS NULL THEN _refuse(_no_such_bearing()) ELSE true END;

-- Catalogues rarely list a clearance group or a tolerance class, so the number is also tried without them.
CREATE MACRO _found_bearing(asked) AS TABLE
    WITH split AS (
        SELECT *, CASE WHEN complete THEN spelling_key(in_designation) END AS full_key, _key_parts(full_key) AS parts
        FROM asked
    ), matched AS (
        SELECT *, list_position(member_keys, full_key) AS whole,
            coalesce(list_position(member_keys, full_key), list_position(member_keys, family_key)) AS member
        FROM split LEFT JOIN spelling_family ON family_maker = lower(trim(in_maker))
            AND family_key = CASE WHEN parts.number = '' THEN full_key ELSE parts.number END
    )
    SELECT * EXCLUDE (full_key, parts, whole, member, family_maker, family_key, family_owner, member_keys,
            member_products, member_kinds),
        CASE WHEN member IS NOT NULL THEN family_owner END AS manufacturer, member_products[member] AS product,
        -- A shorter spelling may stand for a stronger design, as NU208 does for NU208E.
        CASE WHEN member_kinds[member] = 'short'
            THEN concat(in_designation, ' is taken as ', member_products[member]) END AS spelling_note,
        CASE WHEN whole IS NULL AND parts.class <> '' THEN 'P' || parts.class END AS typed_class,
        CASE WHEN whole IS NULL THEN 'C' || nullif(parts.joined || parts.clearance, '') END AS typed_clearance
    FROM matched;

CREATE MACRO _key_parts(key) AS regexp_extract(
    key, '^(.*?\d.*?)(?:P(6X|[02456])([2-5])?)?(?:C([1-5NM]))?$', ['number', 'class', 'joined', 'clearance']);

CREATE MACRO _no_such_bearing() AS
    concat('no bearing ', in_designation, ' of maker ', in_maker, '; check both against the table bearing');

-- Adds the figures of the named bearing, and `refusal` where there is none or no life can be asked of it.
CREATE MACRO _rated_bearing(asked, lenient) AS TABLE
    SELECT * EXCLUDE (listed_by, listed_as, speciality, mass, is_suspect, own_closure, is_usual, design_angle,
        extras, typed_class), CASE
        WHEN NOT complete THEN NULL
        WHEN product IS NULL THEN _no_such_bearing()
        WHEN in_fr_kn + in_fa_kn = 0 THEN _no_load()
        WHEN element IS NULL
            THEN concat('ISO 281 does not cover ', manufacturer, ' ', product, ', a ', type, ' bearing') END AS refusal
    FROM _found_bearing(asked) AS named
    LEFT JOIN bearing_figure ON listed_by = manufacturer AND listed_as = product
    WHERE CASE WHEN lenient OR refusal IS NULL THEN true ELSE _refuse(refusal) END;

CREATE MACRO _no_load() AS 'fr_kn or fa_kn must be positive; got 0 for both';

-- The bearing alone, with the ratings as printed: the columns that _as_mounted() gives for a set or a soft raceway.
CREATE MACRO _as_printed(bearings_found) AS TABLE
    SELECT *, printed_c AS c, printed_iso_c AS iso_c, printed_c0 AS c0, false AS opposed_set FROM bearings_found;

-- Needs in_fr_kn, in_fa_kn, in_load_factor, in_method and in_clearance_group beside the columns of _as_printed().
CREATE MACRO _equivalent_loads(cases) AS TABLE
    WITH chosen AS (
        SELECT *,
            -- Whose rules apply where ISO has none.
            CASE WHEN in_method = 'iso' THEN coalesce(lower(manufacturer), 'iso') ELSE in_method END AS rules,
            CASE WHEN opposed_set THEN pair_rule WHEN rules = 'krw' THEN coalesce(rib_rule, rule) ELSE rule END
                AS used_rule,
            CASE WHEN rules IN ('koyo', 'fv', 'urb', 'krw') THEN rules ELSE 'fv' END AS heat_rules,
            CASE WHEN rule = 'deep_groove' AND in_method IN ('krw', 'fv')
                THEN in_method || ' ' || _groove_clearance(coalesce(in_clearance_group, typed_clearance, own_clearance))
                ELSE 'iso' END AS groove_table,
            _relative_load(in_fa_kn, c0, groove_f0, CASE WHEN rule = 'deep_groove' THEN in_method END)
                * CASE WHEN rule = 'angular_15_pair' OR rule = 'angular_15' AND opposed_set THEN 2 ELSE 1 END
                AS relative_load
        FROM cases
    ), factored AS (
        SELECT *,
            CASE WHEN used_rule = rib_rule THEN rib_factors[1]
                WHEN rule_e IS NOT NULL OR groove_f0 IS NULL THEN rule_e
                WHEN rule = 'deep_groove' THEN _curve('deep_groove_e', groove_table, _table_load())
                ELSE _curve('angular_15_e', 'iso', _table_load()) END AS switch_ratio,
            CASE WHEN used_rule = 'angular_15_pair' THEN _curve('angular_15_pair_y1', 'iso', _table_load())
                WHEN opposed_set THEN pair_factors[1] ELSE rule_y1 END AS low_y,
            CASE WHEN groove_table <> 'iso' THEN _low('deep_groove_x', 'krw', right(groove_table, 2))
                WHEN used_rule = rib_rule THEN rib_factors[2]
                WHEN opposed_set THEN pair_factors[2] ELSE x2 END AS high_x,
            CASE WHEN used_rule = 'angular_15_pair' THEN _curve('angular_15_pair_y2', 'iso', _table_load())
                WHEN used_rule = rib_rule THEN rib_factors[3]
                WHEN opposed_set THEN pair_factors[3]
                WHEN y2 IS NOT NULL OR groove_f0 IS NULL THEN y2
                WHEN rule = 'deep_groove' THEN _curve('deep_groove_y', groove_table, _table_load())
                ELSE _curve('angular_15_y', 'iso', _table_load()) END AS high_y
        FROM chosen
    ), applied AS (
        SELECT *,
            -- A printed e is rounded. A bearing that runs against a partner switches where the two formulas meet, if
            -- that comes first, as in pair_loads.
            in_fa_kn > switch_ratio * in_fr_kn
                OR pair_rule <> used_rule AND high_x * in_fr_kn + high_y * in_fa_kn > in_fr_kn AS beyond_e,
            CASE WHEN beyond_e THEN high_x ELSE x1 END AS applied_x,
            CASE WHEN beyond_e THEN high_y
                WHEN in_fa_kn = 0 THEN coalesce(low_y, 0) WHEN switch_ratio IS NOT NULL THEN low_y END AS applied_y,
            CASE WHEN opposed_set THEN pair_factors[4] ELSE x0 END AS applied_x0,
            CASE WHEN in_fa_kn = 0 THEN 0 WHEN opposed_set THEN pair_factors[5] ELSE rule_y0 END AS applied_y0,
            CASE WHEN is_thrust OR rule = 'four_point_q' THEN 0 ELSE in_fr_kn END AS least_load
        FROM factored
    )
    SELECT * EXCLUDE (rule_e, x1, rule_y1, x2, y2, x0, rule_y0, rib_rule, rib_factors, pair_factors, low_y, high_x,
            beyond_e, applied_x0, applied_y0, least_load, used_rule, groove_table, typed_clearance, own_clearance),
        _floored_load(in_fr_kn, in_fa_kn, applied_x, applied_y, least_load) * in_load_factor AS p,
        _floored_load(in_fr_kn, in_fa_kn, applied_x0, applied_y0, least_load) * in_load_factor AS p0,
        in_fr_kn * in_load_factor AS radial, in_fa_kn * in_load_factor AS axial,
        concat('loads by rule ', used_rule, CASE WHEN rule = 'deep_groove' THEN ', table ' || groove_table END)
            AS load_method
    FROM applied;

-- The tables end at C4, and know no group below the normal one.
CREATE MACRO _groove_clearance(code) AS
    CASE WHEN code = 'C3' THEN 'C3' WHEN code IN ('C4', 'C5') THEN 'C4' ELSE 'CN' END;

-- Without C0, the first row of a table has the highest axial factor.
CREATE MACRO _table_load() AS coalesce(relative_load, 0e0);

-- The first five of _quantities(), which need no speed: their amounts, and their units.
CREATE MACRO _load_amounts() AS [axial, radial, axial, axial, axial * _rounded_y_margin()];

-- Lets an induced thrust pass that the caller worked out with a rounded Y.
CREATE MACRO _rounded_y_margin() AS 1.01;

CREATE MACRO _load_units() AS [
    radial, axial, least(rib_limit, _rib_thrust_per_radial_load() * radial), c0, induced_thrust(radial, high_y)];

-- NULL when a factor is unknown, or when the bearing carries none of the load.
CREATE MACRO _floored_load(fr, fa, radial_factor, axial_factor, least_load) AS CASE
    WHEN radial_factor * fr + axial_factor * fa > 0
        THEN greatest(least_load, radial_factor * fr + axial_factor * fa) END;
