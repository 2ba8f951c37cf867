-- What the calculations need of each bearing is settled here once, so that a query has little left to plan.

-- One row per bearing: the rule and factors that the calculations use for it, and a note on each figure that its
-- maker does not print. e and y follow the load for deep groove and 15° ball bearings, and are NULL for them.
CREATE TABLE bearing_factor (
    manufacturer VARCHAR,      -- The maker.
    designation VARCHAR,       -- The product, as in `bearing`.
    element VARCHAR,           -- ball or roller; NULL where ISO 281 gives no life, as for a plain bearing.
    is_thrust BOOLEAN,         -- True when the ratings are axial.
    rule VARCHAR,              -- The row of `load_rule` that applies.
    e DOUBLE,                  -- Ratio Fa/Fr at which the factors change.
    x1 DOUBLE,                 -- Radial factor up to e.
    y1 DOUBLE,                 -- Axial factor up to e.
    x2 DOUBLE,                 -- Radial factor beyond e.
    y2 DOUBLE,                 -- Axial factor beyond e.
    x0 DOUBLE,                 -- Static radial factor.
    y0 DOUBLE,                 -- Static axial factor.
    f0 DOUBLE,                 -- Calculation factor f0, where the rule needs it.
    rib_rule VARCHAR,          -- For a cylindrical roller bearing that takes thrust, KRW's row of `load_rule`.
    rib_limit_kn DOUBLE,       -- For the same, the thrust that its ribs and its rating allow.
    c_kn DOUBLE,               -- Dynamic rating as printed; of a track roller, that as a wheel.
    iso_c_kn DOUBLE,           -- The same on the ISO 281 basis; NULL if the basis is unknown.
    c0_kn DOUBLE,              -- Static rating; of a track roller, that as a wheel.
    cu_kn DOUBLE,              -- Fatigue load limit.
    minimum_load_kind VARCHAR, -- The case of `minimum_load_of_c` in `factor_range` that fits best.
    thrust_note VARCHAR,       -- What had to be borrowed or assumed to count an axial load.
    cu_note VARCHAR,           -- Set when the fatigue load limit is an estimate.
    source_note VARCHAR,       -- What is doubted, missing or unknown about the ratings.
    traits VARCHAR[],          -- The words by which the rows of `application_limit` apply to it.
    speciality VARCHAR         -- Why `select_bearings` lists it only on request; NULL for an ordinary bearing.
);

-- Internal: what `bearing_life` and `select_bearings` read of each bearing, in one row. No column is named like a
-- parameter of theirs, since DuckDB would paste the argument in its place.
CREATE TABLE bearing_figure (
    listed_by VARCHAR,          -- The maker.
    listed_as VARCHAR,          -- The product, as in `bearing`.
    element VARCHAR,            -- As in `bearing_factor`.
    is_thrust BOOLEAN,          -- As in `bearing_factor`.
    rule VARCHAR,               -- As in `bearing_factor`.
    rule_e DOUBLE,              -- e of `bearing_factor`.
    x1 DOUBLE,                  -- As in `bearing_factor`.
    rule_y1 DOUBLE,             -- y1 of `bearing_factor`.
    x2 DOUBLE,                  -- As in `bearing_factor`.
    y2 DOUBLE,                  -- As in `bearing_factor`.
    x0 DOUBLE,                  -- As in `bearing_factor`.
    rule_y0 DOUBLE,             -- y0 of `bearing_factor`.
    groove_f0 DOUBLE,           -- f0 of `bearing_factor`.
    rib_rule VARCHAR,           -- As in `bearing_factor`.
    rib_limit DOUBLE,           -- rib_limit_kn of `bearing_factor`.
    printed_c DOUBLE,           -- c_kn of `bearing_factor`.
    printed_iso_c DOUBLE,       -- iso_c_kn of `bearing_factor`.
    printed_c0 DOUBLE,          -- c0_kn of `bearing_factor`.
    printed_cu DOUBLE,          -- cu_kn of `bearing_factor`.
    minimum_load_kind VARCHAR,  -- As in `bearing_factor`.
    thrust_note VARCHAR,        -- As in `bearing_factor`.
    cu_note VARCHAR,            -- As in `bearing_factor`.
    source_note VARCHAR,        -- As in `bearing_factor`.
    cu_share DOUBLE,            -- Cu/C0 by ISO 281, which puts the fatigue load limits of all makers on one basis.
    type VARCHAR,               -- The bearing type.
    bore DOUBLE,                -- Bore d in mm.
    outside DOUBLE,             -- Outside diameter D in mm.
    width DOUBLE,               -- Width as mounted, in mm.
    own_series VARCHAR,         -- ISO series as the tables of friction name it, such as 62, NU22 or 302.
    own_set_kind VARCHAR,       -- single, or of a set that is listed as one product: DB, DF, DT, three or four.
    own_clearance VARCHAR,      -- Clearance group, where the number names one.
    grease_limit DOUBLE,        -- Speed limit with grease, else the mechanical one.
    oil_limit DOUBLE,           -- Speed limit with oil, else the mechanical one; NULL if closed on both sides.
    reference_speed DOUBLE,     -- Thermal reference speed.
    open_speed DOUBLE,          -- Of a sealed bearing for which only that of the open one is printed.
    speed_note VARCHAR,         -- Set when the speed limit is borrowed or missing.
    lip_diameter DOUBLE,        -- Estimated diameter in mm on which a contact seal rubs.
    rib_factors DOUBLE[],       -- e, x2 and y2 of rib_rule.
    pair_rule VARCHAR,          -- For a bearing that takes thrust one way, the rule for two of it opposed.
    pair_factors DOUBLE[],      -- y1, x2, y2, x0 and y0 of such a pair.
    traits VARCHAR[],           -- As in `bearing_factor`.
    speciality VARCHAR,         -- As in `bearing_factor`.
    mass DOUBLE,                -- Mass in kg.
    is_suspect BOOLEAN,         -- True when a printed figure is doubted.
    own_closure VARCHAR,        -- open, or the closure on both sides; NULL when one side is closed.
    is_usual BOOLEAN,           -- True for a printed number that is not one maker's own, with a cylindrical bore.
    design_angle DOUBLE,        -- Contact angle of an angular contact ball bearing.
    extras INTEGER              -- How many features it has beyond the plainest bearing of its size.
);

-- Internal: `bearing_spelling` grouped by the number without its tolerance class and clearance group, so that one
-- join finds a designation both as it is typed and without them.
CREATE TABLE spelling_family (
    family_maker VARCHAR,        -- The maker in small letters.
    family_key VARCHAR,          -- The spelling key without class and clearance.
    family_owner VARCHAR,        -- The maker.
    member_keys VARCHAR[],       -- The spelling keys.
    member_products VARCHAR[],   -- The product that each names.
    member_kinds VARCHAR[]       -- The kind of each spelling.
);

INSERT INTO spelling_family
SELECT lower(manufacturer), family, manufacturer, list(spelling_key), list(designation), list(kind)
FROM (
    SELECT *, unnest(list_distinct([spelling_key, nullif((_key_parts(spelling_key)).number, '')])) AS family
    FROM bearing_spelling ORDER BY manufacturer, spelling_key
)
GROUP BY manufacturer, family ORDER BY family, manufacturer;

INSERT INTO bearing_figure
WITH listed AS (
    SELECT * EXCLUDE (bearing_type, bore_mm, outside_diameter_mm, e, y, y1, y2, y0, f0, contact_angle_deg, row_count,
            ring_design, arrangement, closure, cage),
        bearing_type AS type, bore_mm AS bore, outside_diameter_mm AS outside,
        coalesce(assembled_width_mm, width_mm) AS width, width_mm AS ring_width, e AS printed_e, y AS printed_y,
        y1 AS printed_y1, y2 AS printed_y2, y0 AS printed_y0, f0 AS printed_f0, contact_angle_deg AS printed_angle,
        row_count AS own_rows, ring_design AS ribs, arrangement AS own_set, closure AS own_closure, cage AS own_cage,
        designation AS product, coalesce(construction, '') AS build, coalesce(base_number, designation) AS number,
        coalesce(special_features, '') AS features,
        coalesce(second_rating_kind = 'track_roller' AND second_dynamic_rating_kn IS NOT NULL, false) AS as_wheel
    FROM bearing
), rated AS (
    SELECT *,
        CASE WHEN as_wheel THEN second_dynamic_rating_kn ELSE dynamic_rating_kn END AS printed_c,
        iso_dynamic_rating_kn * CASE WHEN as_wheel THEN second_dynamic_rating_kn / dynamic_rating_kn ELSE 1 END
            AS printed_iso_c,
        CASE WHEN as_wheel THEN coalesce(second_static_rating_kn, static_rating_kn) ELSE static_rating_kn END
            AS printed_c0,
        regexp_extract(number, '^(618|619|160|6[0234])(\d|\d\d|/\d+)$', 1) AS groove_series,
        -- The table of speeds of insert bearings is by bore number, diameter series and seal.
        regexp_extract(number, '^(?:UC|UK|UEL|NA|ER|RB|SA|SB)([23X])(\d\d)', ['series', 'bore_number']) AS insert_code
    FROM _ruled(listed)
), lender AS (
    -- Where several bearings could lend a factor, the lowest e or f0 gives the highest equivalent load.
    SELECT rule, grouping(number) = 0 AS by_number, number, bore, outside, ring_width,
        min({'factor': own_e, 'name': manufacturer || ' ' || product}) FILTER (own_e > 0) AS lends_e,
        min({'factor': printed_f0, 'name': manufacturer || ' ' || product}) FILTER (printed_f0 > 0) AS lends_f0
    FROM rated WHERE NOT coalesce(suspect, false) AND (own_e > 0 OR printed_f0 > 0)
    GROUP BY GROUPING SETS ((rule, number, bore, outside), (rule, bore, outside, ring_width))
), doubt AS (
    SELECT manufacturer, designation, replace(rtrim(min(message), '.'), ';', ',') AS message
    FROM finding WHERE severity = 'suspect' GROUP BY ALL
), borrowed AS (
    SELECT b.*, doubt.message AS doubt,
        coalesce(twin.lends_e, alike.lends_e) AS lent_e,
        coalesce(twin.lends_f0, alike.lends_f0) AS lent_f0,
        _curve('f0_by_dm', groove_series, dm) AS series_f0,
        CASE WHEN type = 'insert_ball' THEN _curve('insert_speed_by_bore_number',
            insert_code.series || CASE WHEN features LIKE '%extra_seal_lips%' THEN ' extra lips' ELSE '' END,
            try_cast(insert_code.bore_number AS DOUBLE)) END AS insert_speed
    FROM rated AS b
    LEFT JOIN (SELECT * EXCLUDE (ring_width) FROM lender WHERE by_number) AS twin USING (rule, number, bore, outside)
    LEFT JOIN (FROM lender WHERE NOT by_number) AS alike USING (rule, bore, outside, ring_width)
    LEFT JOIN doubt USING (manufacturer, designation)
), limited AS (
    SELECT *, coalesce(grease_speed_rpm, limiting_speed_rpm, round(insert_speed)) AS grease_limit,
        -- A bearing that is closed on both sides runs on its own grease.
        CASE WHEN closed_sides IS DISTINCT FROM 2 THEN coalesce(oil_speed_rpm, limiting_speed_rpm) END AS oil_limit
    FROM _with_factors(borrowed)
)
SELECT manufacturer, product, element, is_thrust, rule, rule_e, x1, rule_y1, x2, y2, x0, rule_y0, groove_f0, rib_rule,
    rib_limit, printed_c, printed_iso_c, printed_c0, coalesce(fatigue_limit_kn, printed_c0 * cu_share),
    minimum_load_kind, thrust_note,
    CASE WHEN fatigue_limit_kn IS NULL THEN 'the fatigue load limit is not printed and is assumed from C0' END,
    nullif(concat_ws('; ',
        CASE WHEN suspect THEN concat('suspect source figures: ', coalesce(doubt, 'see the table finding')) END,
        CASE WHEN printed_c IS NULL THEN 'no dynamic rating is printed, so there is no life'
            WHEN iso_dynamic_rating_kn IS NULL
                THEN 'the rating basis is unknown, so the life may not compare with ISO 281' END,
        CASE WHEN static_rating_kn IS NULL THEN 'no static rating is printed, so the static safety is unchecked' END,
        CASE WHEN rating_above_peers IS NOT NULL THEN concat('this range is rated ',
            round(100 * (rating_above_peers - 1))::INTEGER,
            ' % above other makers'' with no stated factor, so its life may be overstated') END,
        CASE WHEN declared_by IS NOT NULL
            THEN 'this number is not printed but follows from a rule of its catalogue, so ask whether it is made' END
    ), ''),
    cu_share, type, bore, outside, width, _series(type, number),
    CASE left(own_set, 1) WHEN 'D' THEN own_set WHEN 'T' THEN 'three' WHEN 'Q' THEN 'four' ELSE 'single' END,
    clearance_group, grease_limit, oil_limit, reference_speed_rpm, open_speed_rpm,
    CASE WHEN coalesce(grease_limit, oil_limit) IS NULL AND open_speed_rpm IS NOT NULL THEN concat(
            'only the open bearing''s speed of ', open_speed_rpm::BIGINT, ' rpm is printed, and seals lower it')
        WHEN coalesce(grease_limit, oil_limit) IS NULL THEN 'no speed limit is printed, so the speed is unchecked'
        WHEN coalesce(grease_speed_rpm, limiting_speed_rpm) IS NULL AND insert_speed > 0 AND manufacturer <> 'Koyo'
            THEN 'the speed limit is borrowed from Koyo''s table for insert bearings' END,
    -- With this share of the section, Koyo's printed limits for sealed ball bearings come out at 15 m/s.
    CASE WHEN own_closure IS DISTINCT FROM 'contact_seal' THEN NULL
        WHEN type IN ('needle_roller', 'track_roller') THEN bore ELSE bore + 0.3 * (outside - bore) END,
    rib_factors, pair_rule, pair_factors,
    list_sort(list_distinct(list_concat(rule_traits, [
        CASE WHEN own_closure LIKE '%seal' THEN 'rubber_seal' END,
        CASE WHEN closed_sides = 2 OR type = 'insert_ball' THEN 'greased_for_life' END,
        CASE WHEN own_cage = 'polyamide' THEN 'polyamide_cage' END,
        CASE WHEN regexp_matches(features, 'special_environment|high_temperature') THEN 'special_environment' END,
        nullif(regexp_extract(features, 'heat_stabilised_(S\d)', 1), ''),
        CASE WHEN _lacks_a_ring(build) THEN 'lacks_a_ring' END,
        CASE WHEN build LIKE '%drawn_cup%' THEN 'drawn_cup' END,
        CASE WHEN build LIKE '%full_complement%' THEN 'full_complement' END,
        CASE WHEN build LIKE '%sphered_seat%' THEN 'sphered_seat' END,
        CASE WHEN build LIKE '%cylindrical_outside%' THEN 'cylindrical_outside' END,
        CASE WHEN type = 'insert_ball' AND bore_form = 'cylindrical' AND NOT regexp_matches(number, '^(NA|SA|UEL)')
            THEN 'set_screws' END,
        CASE WHEN coalesce(grease_speed_rpm, oil_speed_rpm) IS NOT NULL THEN 'speed_by_lubricant' END,
        CASE WHEN grease_limit IS NULL AND oil_limit IS NOT NULL THEN 'oil_speed_only' END,
        'series_' || _series(type, number)]))),
    CASE
        WHEN type IN ('track_roller', 'combined', 'backing', 'screw_down', 'angular_contact_thrust_ball') THEN type
        WHEN _lacks_a_ring(build) THEN 'lacks_a_ring'
        WHEN regexp_matches(features, 'special_environment|solid_lubricant') THEN 'special_environment'
        WHEN regexp_matches(build, _special_builds()) THEN regexp_extract(build, _special_builds())
        WHEN tolerance_class IN ('P5', 'P4', 'P2', 'SP', 'UP')
            OR type = 'angular_contact_ball' AND angle <= 25 AND (own_set IS NOT NULL OR NOT opposed) THEN 'precision'
        WHEN own_set NOT IN ('DB', 'DF') THEN 'set'
        WHEN own_rows > 2 OR own_rows = 2 AND type IN ('deep_groove_ball', 'cylindrical_roller') THEN 'multi_row'
        WHEN build LIKE '%inch%' OR number_system = 'inch' THEN 'inch'
    END,
    mass_kg, coalesce(suspect, false), CASE WHEN own_closure = 'open' OR closed_sides = 2 THEN own_closure END,
    number_system IN ('standard', 'shared') AND declared_by IS NULL AND bore_form IS DISTINCT FROM 'tapered',
    CASE WHEN type = 'angular_contact_ball' THEN angle END,
    list_count([snap_ring, special_features, clearance_group, tolerance_class, unknown_suffix, declared_by,
        construction, nullif(own_closure, 'open'), nullif(bore_form, 'cylindrical'), nullif(own_set, 'DB'),
        nullif(ribs, 'NU')])
FROM limited
ORDER BY manufacturer, product;

INSERT INTO bearing_factor
SELECT listed_by, listed_as, element, is_thrust, rule, rule_e, x1, rule_y1, x2, y2, x0, rule_y0, groove_f0, rib_rule,
    rib_limit, printed_c, printed_iso_c, printed_c0, printed_cu, minimum_load_kind, thrust_note, cu_note, source_note,
    traits, speciality
FROM bearing_figure;

CREATE MACRO _lacks_a_ring(build) AS regexp_matches(build, 'cage_assembly|drawn_cup|no_inner_ring|no_outer_ring');

CREATE MACRO _special_builds() AS
    'precision|ceramic|stainless|thin_section|split|flanged|unit|filling_slot|full_complement|wide_inner_ring';

-- The basic number without its bore code. All rib arrangements of a cylindrical roller bearing count as NU.
CREATE MACRO _series(type, number) AS nullif(CASE
    WHEN type = 'cylindrical_roller' THEN
        'NU' || nullif(regexp_extract(number, '^(?:N|NU|NJ|NUP|NF|NH|NP) ?(\d\d?)(\d\d|/[\d.]+)$', 1), '')
    WHEN type IN ('deep_groove_ball', 'self_aligning_ball', 'tapered_roller', 'spherical_roller')
        THEN regexp_extract(number, '^(\d{2,3}?)(\d\d|/[\d.]+)$', 1) END, '');
