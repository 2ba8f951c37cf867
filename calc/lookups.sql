-- Look-ups in the standard tables, by way of `lookup_limit`.

CREATE MACRO _origin() AS concat(manufacturer, ', ', source_file, CASE
    WHEN source_page IS NOT NULL AND source_file ILIKE '%.pdf' THEN concat(' page ', source_page)
    ELSE concat(':', source_line) END);

-- A table and its consensus as rows of `lookup_limit`.
CREATE MACRO _offered(own, consensus, key, low_value, high_value) AS TABLE
    SELECT manufacturer, key, over_mm, up_to_mm, low_value, high_value, coalesce(suspect, false), _origin(), source_line
    FROM own WHERE coalesce(low_value, high_value) IS NOT NULL
    UNION ALL
    SELECT NULL, key, over_mm, up_to_mm, low_value, high_value, makers_agreeing * 2 <= makers_printing,
        concat('consensus of ', makers_agreeing, ' of ', makers_printing, ' makers'), NULL
    FROM consensus WHERE coalesce(low_value, high_value) IS NOT NULL;

CREATE MACRO _tolerance_key(family, variant, class, symbol) AS concat_ws(' ', family, variant, class, symbol);

CREATE MACRO _clearance_key(type, variant, form, direction, clearance) AS
    concat_ws(' ', type, variant, form, direction, clearance);

CREATE MACRO _in_range(size) AS coalesce(over_mm, 0) < size AND size <= coalesce(up_to_mm, size);

-- Repeats each row for the `items` of a list that is at most `longest`. Older versions of DuckDB take minutes to
-- unnest a list in many wide rows.
CREATE MACRO _for_each(source_rows, items, longest, item, item_at) AS TABLE
    SELECT * EXCLUDE (all_items), all_items[item_at] AS item
    FROM (SELECT *, items AS all_items FROM source_rows) CROSS JOIN range(1, longest + 1) AS places(item_at)
    WHERE item_at <= len(all_items);

-- Adds the struct `result` to each row of `asked`, whose rows `per` tells apart. The maker's own row is taken
-- unless it is suspect, then the consensus, and a suspect row only when there is nothing else. `note` says which.
CREATE MACRO _look_up(asked, own_maker, key, size, what, per, result) AS TABLE
    SELECT asked_row.* EXCLUDE (sought_maker, sought_at), {
        'low': low_um, 'high': high_um, 'over_mm': over_mm, 'up_to_mm': up_to_mm, 'origin': origin, 'topic': topic,
        'is_own': printed_by IS NOT NULL AND NOT doubted,
        'note': CASE
            WHEN NOT complete OR key IS NULL THEN NULL
            WHEN origin IS NULL THEN concat('the tables give no agreed figure for ', what, ' at ' || size || ' mm')
            WHEN doubted AND printed_by IS NOT NULL THEN concat('the figure for ', what, ' is suspect')
            WHEN printed_by IS NULL AND count(printed_by) OVER (PARTITION BY per) > 0
                THEN concat(own_maker, '''s figure for ', what, ' is suspect, so the consensus is used')
            WHEN doubted THEN concat('the makers disagree on ', what)
            WHEN printed_by IS NULL AND own_maker IS NOT NULL
                THEN concat(own_maker, ' prints no table of ', what, ' for this size, so the consensus is used') END
    } AS result
    FROM _for_each(asked, [own_maker, NULL], 2, sought_maker, sought_at) AS asked_row
    -- Plain comparisons only: with any other condition, older versions of DuckDB compare every row with every row.
    LEFT JOIN lookup_limit
        ON topic = CASE WHEN complete THEN key END AND printed_by IS NOT DISTINCT FROM sought_maker
        AND coalesce(over_mm, 0) < size AND size <= coalesce(up_to_mm, 'infinity'::DOUBLE)
    QUALIFY row_number() OVER (PARTITION BY per ORDER BY origin IS NULL,
        CASE WHEN printed_by IS NULL THEN 1 WHEN doubted THEN 2 ELSE 0 END, printed_at, low_um, high_um) = 1;

-- The same for up to three keys, the most special first. A table of the maker's own goes before the consensus of any.
CREATE MACRO _look_up_first(asked, own_maker, keys, size, what, per, result) AS TABLE
    SELECT * EXCLUDE (tried_key, tried_at)
    FROM _look_up(_for_each(asked, coalesce(keys, [NULL]), 3, tried_key, tried_at),
        own_maker, tried_key, size, what, (per, tried_at), result)
    QUALIFY row_number() OVER (PARTITION BY per ORDER BY (result).origin IS NULL, NOT (result).is_own, tried_at) = 1;

-- DuckDB drops a branch that it can prove empty, and the guards in it. This branch is always empty too, but not
-- provably, so a bad argument is an error and never just an empty answer.
CREATE MACRO _no_rows(checked) AS TABLE
    SELECT NULL::VARCHAR AS manufacturer FROM checked HAVING count(*) + random() < 0;

-- Refuses a value that no maker's table holds at any size.
CREATE MACRO _known(asked, relation, name, value, what) AS TABLE
    SELECT asked_row.*
    FROM asked AS asked_row LEFT JOIN (SELECT DISTINCT name AS known_value FROM relation AS t) ON known_value = value
    WHERE CASE WHEN complete AND value IS NOT NULL AND known_value IS NULL
        THEN _refuse(concat('unknown ', what, ' ', value, '; no maker prints it')) ELSE true END;

-- Adds asked_maker: an optional in_maker as the warehouse spells it.
CREATE MACRO _known_maker(asked) AS TABLE
    SELECT asked_row.*, known.manufacturer AS asked_maker
    FROM asked AS asked_row
    LEFT JOIN (SELECT manufacturer FROM coverage UNION SELECT manufacturer FROM bearing) AS known
        ON lower(known.manufacturer) = lower(trim(in_maker))
    WHERE CASE WHEN complete AND in_maker IS NOT NULL AND known.manufacturer IS NULL
        THEN _refuse(concat('no maker ', in_maker, '; the table bearing lists them')) ELSE true END;

-- A zone's case tells its seat. Js7 is an old spelling of JS7.
CREATE MACRO _zone(typed) AS replace(replace(typed, ' ', ''), 'Js', 'JS');

-- The named bearing, with what decides its tables.
CREATE MACRO _seated_bearing(asked) AS TABLE
    FROM _described(_named_bearing(asked));

-- All bearings in the form of `_named_bearing`.
CREATE MACRO _every_bearing() AS TABLE
    SELECT true AS complete, manufacturer, designation AS product, NULL::VARCHAR AS spelling_note,
        NULL::VARCHAR AS typed_class, NULL::VARCHAR AS typed_clearance
    FROM bearing;

CREATE MACRO _described(named_rows) AS TABLE
    WITH described AS (
        SELECT named.*, b.bearing_type AS type, b.bore_mm AS bore, b.outside_diameter_mm AS outside,
            coalesce(b.bore_form, 'cylindrical') AS form,
            -- Only the two widest series of spherical roller bearings have the flatter taper.
            coalesce(b.bore_taper, CASE WHEN regexp_matches(product, '^24[0189]') THEN '1:30' ELSE '1:12' END)
                AS own_taper,
            b.dynamic_rating_kn AS c_kn, b.iso_dynamic_rating_kn AS iso_c_kn, coalesce(b.construction, '') AS build,
            coalesce(b.row_count, 1) AS own_rows, b.arrangement, b.contact_angle_deg AS angle, f.rule,
            coalesce(b.number_system = 'inch' OR b.construction LIKE '%inch%', false) AS is_inch,
            coalesce(typed_clearance, b.clearance_group) AS own_clearance,
            coalesce(typed_class, b.tolerance_class) AS own_class,
            nullif(concat_ws('; ', CASE WHEN b.suspect THEN 'the bearing has suspect source figures' END,
                spelling_note), '') AS bearing_note
        FROM named_rows AS named
        LEFT JOIN bearing AS b ON b.manufacturer = named.manufacturer AND b.designation = named.product
        LEFT JOIN bearing_factor AS f ON f.manufacturer = named.manufacturer AND f.designation = named.product
    ), varied AS (
        SELECT *, CASE
            WHEN type = 'tapered_roller' AND own_rows = 1 AND regexp_matches(product, '^J[A-Z]*\d') THEN 'J series'
            WHEN type = 'cylindrical_roller' AND is_inch THEN 'inch'
            WHEN type = 'spherical_roller_thrust' THEN 'spherical roller'
            WHEN type <> 'angular_contact_thrust_ball' THEN NULL
            WHEN build LIKE '%double_direction%' THEN 'double-direction angular contact'
            WHEN build LIKE '%matched_pair%' THEN 'high-speed matched pair'
            WHEN build LIKE '%precision%' THEN 'ball screw support' END AS tolerance_variant
        FROM described
    )
    SELECT *, CASE
            WHEN type IN ('plain', 'linear_ball', 'slewing', 'track_roller', 'screw_down', 'backing') THEN NULL
            WHEN type = 'insert_ball' THEN 'insert'
            WHEN type = 'tapered_roller' AND is_inch AND tolerance_variant IS NULL THEN 'tapered_inch'
            WHEN type = 'tapered_roller' THEN 'tapered_metric'
            WHEN tolerance_variant IS NULL AND (is_inch OR build LIKE '%thin_section%'
                OR type IN ('angular_contact_thrust_ball', 'needle_roller_thrust')) THEN NULL
            WHEN type LIKE '%thrust%' THEN 'thrust'
            ELSE 'radial'
        END AS own_family
    FROM varied;

-- The bearing's own class, else the coarsest in which it is made. The tables of insert bearings and of inch
-- cylindrical roller bearings know no classes.
CREATE MACRO _own_class() AS coalesce(own_class, CASE
    WHEN own_family = 'insert' OR tolerance_variant = 'inch' THEN NULL
    WHEN own_family = 'tapered_inch' THEN '4'
    WHEN tolerance_variant = 'J series' THEN 'PK'
    WHEN tolerance_variant = 'ball screw support' THEN 'P5Z'
    WHEN build LIKE '%precision%' THEN 'P5'
    ELSE 'P0' END);

CREATE MACRO _class() AS coalesce(upper(in_tolerance_class), _own_class());

-- Why the tables give no tolerances of the inner ring, or of the outer one; NULL when they do.
CREATE MACRO _missing_ring(is_inner) AS CASE
    WHEN regexp_matches(build, 'cage_assembly|drawn_cup') THEN 'this bearing has no ring that the tables cover'
    WHEN own_family IS NULL THEN concat('the tolerance tables do not cover this ', type, ' bearing')
    WHEN is_inner AND build LIKE '%no_inner_ring%' THEN 'this bearing has no inner ring' END;

-- Why the tables say nothing about the ring on a seat, or NULL when they do.
CREATE MACRO _ring_fault(on_shaft) AS coalesce(_missing_ring(on_shaft),
    CASE WHEN on_shaft AND form = 'tapered' THEN 'a tapered bore gets its fit by drive-up, not from the zone' END);
