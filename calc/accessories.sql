-- Topic: Data sheets, accessories and housed units

-- What `bearing_accessories` reads: for each bearing, the parts that a catalogue prints with it or that its number names.
CREATE TABLE lookup_accessory (
    of_maker VARCHAR,    -- The bearing's maker.
    of_bearing VARCHAR,  -- The bearing, as `bearing` names it.
    kind VARCHAR,        -- What the part is.
    accessory VARCHAR,   -- The part's number.
    made_by VARCHAR,     -- The maker whose number that is.
    evidence VARCHAR,    -- stated: the bearing's maker prints the pairing; derived: it follows from numbers and sizes.
    printed_in VARCHAR   -- Where the pairing, or else the part, is printed.
);

INSERT INTO lookup_accessory
SELECT s.manufacturer, s.designation, p.kind, min(p.accessory), s.manufacturer, 'stated', min(p.printed_in)
FROM (SELECT *, _origin() AS printed_in FROM bearing_accessory) AS p
JOIN bearing_spelling AS s ON s.manufacturer = p.manufacturer AND s.spelling_key = spelling_key(p.designation)
GROUP BY s.manufacturer, s.designation, p.kind, spelling_key(p.accessory) ORDER BY ALL;

-- Sleeves and plummer blocks go by the boundary dimensions, so one maker's pairing holds for every bearing of that
-- basic number and form of bore. The bearing's own maker is preferred where it makes the part.
INSERT INTO lookup_accessory
WITH paired AS (
    SELECT base_number, coalesce(bore_form, 'cylindrical') AS form, kind, accessory, made_by, printed_in,
        _part_key(accessory) AS part
    FROM lookup_accessory JOIN bearing ON manufacturer = of_maker AND designation = of_bearing
    WHERE kind IN ('adapter_sleeve', 'withdrawal_sleeve', 'plummer_block') AND number_system = 'standard'
), votes AS (
    SELECT *, count(DISTINCT made_by) OVER (PARTITION BY base_number, form, part) AS makers FROM paired
)
SELECT b.manufacturer, b.designation, p.kind, coalesce(own.designation, p.accessory),
    coalesce(own.manufacturer, p.made_by), 'derived', p.printed_in
FROM bearing AS b
JOIN votes AS p ON p.base_number = b.base_number AND p.form = coalesce(b.bore_form, 'cylindrical')
LEFT JOIN accessory AS own ON own.manufacturer = b.manufacturer AND _part_key(own.designation) = p.part
ANTI JOIN lookup_accessory AS known
    ON known.of_maker = b.manufacturer AND known.of_bearing = b.designation AND known.kind = p.kind
QUALIFY row_number() OVER (PARTITION BY b.manufacturer, b.designation, p.kind
    ORDER BY p.makers DESC, p.made_by, p.accessory, own.designation, p.printed_in) = 1
ORDER BY ALL;

-- An angle ring bears the number of its bearing. A snap ring goes by the outside diameter, and the thin series 18
-- and 19 have rings of their own.
INSERT INTO lookup_accessory
WITH wanted AS (
    SELECT manufacturer, designation, manufacturer AS of_part,
        'HJ' || nullif(regexp_extract(spelling_key(designation), '^N[UJ](\d+E?)(?:[^\dE]|$)', 1), '') AS part
    FROM bearing WHERE bearing_type = 'cylindrical_roller'
    UNION ALL
    SELECT manufacturer, designation, NULL,
        printf(CASE WHEN regexp_matches(base_number, '^61[89]') THEN 'SR%g' ELSE 'SP%g' END, outside_diameter_mm)
    FROM bearing WHERE snap_ring = 'groove' AND number_system = 'standard' AND bearing_type = 'deep_groove_ball'
)
SELECT w.manufacturer, w.designation, a.kind, a.designation, a.manufacturer, 'derived', a.printed_in
FROM wanted AS w
JOIN (SELECT *, _origin() AS printed_in FROM accessory) AS a
    ON spelling_key(a.designation) = w.part AND coalesce(a.manufacturer = w.of_part, true)
ANTI JOIN lookup_accessory AS known
    ON known.of_maker = w.manufacturer AND known.of_bearing = w.designation AND known.kind = a.kind
-- Koyo's rings for its reinforced design R are stated, and must not be taken for the plain design's.
WHERE NOT regexp_matches(w.designation, '^N[UJ] ?\d+R')
ORDER BY ALL;

-- Koyo's H316X is the H316 of the others.
CREATE MACRO _part_key(number) AS regexp_replace(spelling_key(number), 'X$', '');

-- The sleeves, rings and plummer blocks that go with a listed bearing. Where its maker prints no pairing, the
-- part is the one that another maker prints with the same basic number, and the evidence is `derived`.
-- Formula: a look-up
-- Returns: rows of manufacturer, designation, kind, accessory, made_by, evidence, shaft_mm, thread, lock_nut,
-- lock_washer, mass_kg, source and warnings
-- Source: `bearing_accessory` and `accessory`
-- Example: min(accessory) FILTER (kind = 'adapter_sleeve') FROM bearing_accessories('Koyo', '22216RZK') = H316X
CREATE MACRO bearing_accessories(maker, designation) AS TABLE
    WITH named AS (FROM _named_bearing(_arguments()))
    SELECT manufacturer, product AS designation, kind, accessory, made_by, evidence, shaft_mm, thread, lock_nut,
        lock_washer, mass_kg, printed_in AS source,
        concat_ws('; ', CASE WHEN is_suspect THEN 'the part has suspect source figures' END, spelling_note) AS warnings
    FROM _accessories(named)
    UNION ALL BY NAME FROM _no_rows(named)
    ORDER BY kind, accessory;

CREATE MACRO _accessories(bearings) AS TABLE
    SELECT named_row.*, paired.*, part.shaft_mm, part.thread, part.lock_nut, part.lock_washer, part.mass_kg,
        part.suspect AS is_suspect
    FROM bearings AS named_row
    JOIN lookup_accessory AS paired ON of_maker = named_row.manufacturer AND of_bearing = named_row.product
    LEFT JOIN accessory AS part
        ON part.manufacturer = made_by AND spelling_key(part.designation) = spelling_key(paired.accessory)
    QUALIFY row_number() OVER (PARTITION BY of_maker, of_bearing, made_by, paired.accessory
        ORDER BY part.source_file, part.source_line) = 1;

-- The housed units that can replace one, the unit itself included. They have its type of housing and its shaft, and
-- either its mounting sizes or its housing's number. A drop-in agrees in both, in the bolts, the material and the
-- series of the insert, and has at least 90 % of its rating; `differences` says what else differs. A number that is no
-- listed unit gives no rows.
-- Formula: heights agree within 0.2 mm, and distances within 0.5 mm; the slotted holes of a pillow block within 1.5 mm
-- Returns: rows of manufacturer, designation, grade, differences, rating_ratio, is_the_original, housing,
-- insert_designation, shaft_mm, centre_height_mm, bolt_spacing_mm, bolt_size, mass_kg and source
-- Source: `housed_unit`
-- Example: min(insert_designation) FILTER (is_the_original) FROM unit_equivalents('UCP205', maker := 'URB') = UC205
CREATE MACRO unit_equivalents(designation, maker := NULL) AS TABLE
    WITH original AS (
        SELECT asked_maker, listed AS o
        FROM _known_maker(_arguments()) AS asked
        JOIN _rated_units() AS listed
            ON listed.number = spelling_key(in_designation) AND coalesce(listed.manufacturer = asked_maker, true)
        -- Without a maker, the number means the unit whose sizes are known.
        QUALIFY row_number() OVER (ORDER BY listed.mounting_size IS NULL, listed.suspect, listed.manufacturer) = 1
    ), compared AS (
        SELECT c.*, c.rating / o.rating AS rating_ratio,
            c.number = o.number AND c.manufacturer IS NOT DISTINCT FROM asked_maker AS is_the_original,
            c.number = o.number AS same_number, c.manufacturer = o.manufacturer AND c.number = o.number AS is_itself,
            c.number = o.number OR c.housing_number = o.housing_number AS same_housing,
            c.mounting_size + o.mounting_size IS NOT NULL AS is_measured,
            nullif(concat_ws('; ',
                _size_difference('centre height', c.centre_height_mm, o.centre_height_mm, 0.2),
                _size_difference('bolt spacing', c.bolt_spacing_mm, o.bolt_spacing_mm,
                    CASE WHEN o.housing = 'pillow_block' THEN 1.5 ELSE 0.5 END),
                _size_difference('bolt circle', c.bolt_circle_mm, o.bolt_circle_mm, 0.5),
                _size_difference('guide spacing', c.guide_spacing_mm, o.guide_spacing_mm, 0.5),
                _size_difference('outside diameter', c.outside_diameter_mm, o.outside_diameter_mm, 0.2)), '') AS misfit,
            nullif(concat_ws('; ',
                CASE WHEN c.mounting_size IS NULL THEN 'its mounting sizes are not known'
                    WHEN o.mounting_size IS NULL THEN 'the mounting sizes of the original are not known' END,
                -- A spigot or the width of a guide slot is not on file, and shows only in the housing's number.
                CASE WHEN NOT coalesce(same_housing, false) THEN 'another housing, whose other sizes may differ' END,
                CASE WHEN c.bolt_size <> o.bolt_size THEN concat('bolts ', c.bolt_size, ', not ', o.bolt_size) END,
                CASE WHEN c.material <> o.material
                    THEN replace(concat(c.material, ' housing, not ', o.material), '_', ' ') END,
                CASE WHEN c.insert_series <> o.insert_series
                    THEN concat('insert ', c.insert_designation, ', not ', o.insert_designation) END,
                CASE WHEN c.rating < 0.9 * o.rating
                    THEN concat('rating ', round(100 * c.rating / o.rating)::INTEGER, ' % of the original''s') END,
                CASE WHEN c.suspect THEN 'its source figures are suspect' END), '') AS other_differences
        FROM original JOIN _rated_units() AS c ON c.housing = o.housing
        -- The shaft of a unit with an adapter depends on the sleeve, and Koyo prints none for the unit.
        WHERE abs(c.shaft_mm - o.shaft_mm) < 0.01 OR c.insert_number = o.insert_number
    )
    SELECT manufacturer, compared.designation,
        CASE WHEN is_itself OR coalesce(misfit, other_differences) IS NULL THEN 'drop_in' ELSE 'near' END AS grade,
        CASE WHEN is_itself THEN '' ELSE concat_ws('; ', misfit, other_differences) END AS differences,
        round(rating_ratio, 2) AS rating_ratio, is_the_original, housing, insert_designation, shaft_mm,
        centre_height_mm, bolt_spacing_mm, bolt_size, mass_kg, printed_in AS source
    FROM compared WHERE same_housing OR is_measured AND misfit IS NULL
    ORDER BY grade, NOT same_number, misfit IS NOT NULL, NOT is_measured, len(differences), 1, 2;

CREATE MACRO _size_difference(name, theirs, ours, tolerance) AS CASE
    WHEN abs(theirs - ours) > tolerance + 1e-9 THEN printf('%s %g mm, not %g', name, theirs, ours) END;

CREATE MACRO _rated_units() AS TABLE
    SELECT u.*, spelling_key(u.designation) AS number, spelling_key(housing_designation) AS housing_number,
        spelling_key(insert_designation) AS insert_number,
        regexp_extract(spelling_key(insert_designation), '^[A-Z]+?[X\d]', 0) AS insert_series,
        coalesce(centre_height_mm, bolt_spacing_mm, bolt_circle_mm, guide_spacing_mm, u.outside_diameter_mm)
            AS mounting_size,
        b.iso_dynamic_rating_kn AS rating
    FROM (SELECT *, _origin() AS printed_in FROM housed_unit) AS u
    LEFT JOIN bearing_spelling AS s
        ON s.manufacturer = u.manufacturer AND s.spelling_key = spelling_key(u.insert_designation)
    LEFT JOIN bearing AS b ON b.manufacturer = s.manufacturer AND b.designation = s.designation;
