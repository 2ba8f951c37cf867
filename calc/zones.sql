-- Topic: Tolerances, fits and clearances of listed bearings

-- What `recommended_zones` reads: the rows of `fit_recommendation` and `seat_deviation`, once for each type of
-- bearing and each kind of ring load that they hold for.
CREATE TABLE lookup_seat (
    recommended_by VARCHAR,  -- The maker.
    of_seat VARCHAR,         -- shaft or housing.
    of_variant VARCHAR,      -- The special table; empty for the ordinary one.
    of_type VARCHAR,         -- Type of bearing.
    of_ring_load VARCHAR,    -- How the load moves against the ring.
    of_classes VARCHAR,      -- Comma-separated tolerance classes of the bearing; NULL for any.
    level VARCHAR,           -- Size of the load; NULL for any.
    load_case VARCHAR,       -- The operating conditions in a few words.
    over_mm DOUBLE,          -- Lower end of the size range, excluded.
    up_to_mm DOUBLE,         -- Upper end of the size range, included; NULL when open.
    zone VARCHAR,            -- ISO 286 zone; NULL where the maker gives deviations.
    upper_um DOUBLE,         -- Upper deviation, where the maker gives no zone.
    lower_um DOUBLE,         -- Lower deviation, where the maker gives no zone.
    is_suspect BOOLEAN,      -- True for a row that a check doubts.
    printed_in VARCHAR       -- Where the row is printed.
);

INSERT INTO lookup_seat
WITH printed AS (
    FROM fit_recommendation UNION ALL BY NAME FROM seat_deviation
), typed AS (
    SELECT *, unnest(coalesce(string_split(replace(bearing_types, ' ', ''), ','), list_concat(
        ['deep_groove_ball', 'angular_contact_ball', 'four_point_ball', 'self_aligning_ball', 'cylindrical_roller',
            'needle_roller', 'tapered_roller', 'spherical_roller', 'toroidal_roller', 'combined'],
        CASE WHEN variant = 'sleeve' THEN ['insert_ball'] ELSE [] END))) AS type
    FROM printed
)
SELECT manufacturer, seat, coalesce(variant, ''), type,
    unnest(CASE WHEN ring_load IS NULL THEN ['rotating', 'stationary', 'indeterminate', 'axial_only']
        ELSE [ring_load] END),
    tolerance_classes, load_level, load_case, over_mm, up_to_mm, zone, upper_um, lower_um, coalesce(suspect, false),
    _origin()
FROM typed ORDER BY ALL;

-- The seats that the maker recommends for a load case; the other makers' when it recommends none. The level of
-- load follows from p_kn by the limits on P/C that the table prints, or else by URB's. With neither p_kn nor
-- load_level, all levels show. Inch tapered, roll neck and miniature seats are no ISO 286 zones: their rows have
-- deviations and no zone. A bearing that carries axial load only gets the seat for that, whatever the ring load.
-- Formula: the rows of `fit_recommendation` and `seat_deviation` that cover the bearing's type, build and size
-- Returns: rows of manufacturer, designation, seat, zone, ring_load, load_level, load_case, recommended_by, source,
-- warnings, upper_um and lower_um
-- Source: `fit_recommendation` and `seat_deviation`; levels koyo.txt:3110, fv.txt:2047
-- Example: min(zone) FROM recommended_zones('Koyo', '6308', 'shaft', 'rotating', p_kn := 3.5) = k5
CREATE MACRO recommended_zones(
    maker, designation, seat, ring_load, p_kn := NULL, load_level := NULL, variant := NULL
) AS TABLE
    WITH seated AS (
        SELECT *, in_seat AS asked_seat, in_ring_load AS asked_load, in_variant AS asked_variant
        FROM _seated_bearing(_known(_arguments(), lookup_seat, t.of_variant, in_variant, 'variant'))
    ), related AS (
        SELECT *, CASE WHEN recommended_by = 'FV' OR recommended_by = 'Koyo' AND manufacturer = 'Koyo'
                THEN lower(recommended_by) ELSE 'urb' END AS levels,
            CASE WHEN type = 'tapered_roller' THEN type WHEN type LIKE '%ball' THEN 'ball' ELSE 'roller' END AS family,
            in_p_kn / CASE WHEN is_own THEN c_kn ELSE coalesce(iso_c_kn, c_kn) END AS share,
            try_cast(regexp_extract(load_case, 'P/C (?:above|from) ([\d.]+)', 1) AS DOUBLE) AS above_share,
            try_cast(regexp_extract(load_case, 'P/C (?:below|up to|from \S+ to) ([\d.]+)', 1) AS DOUBLE) AS top_share
        FROM _offered_seats(_seat_tables(seated))
    ), levelled AS (
        SELECT *, coalesce(in_load_level, CASE
            WHEN share <= _low('normal_load_of_c', levels, family) THEN 'light'
            WHEN share <= _high('normal_load_of_c', levels, family) THEN 'normal'
            WHEN share IS NOT NULL THEN 'heavy' END) AS asked_level
        FROM related
    ), matching AS (
        FROM levelled
        WHERE CASE WHEN in_load_level IS NULL AND share + coalesce(above_share, top_share) IS NOT NULL
            THEN share > coalesce(above_share, 0) AND share <= coalesce(top_share, share)
            ELSE coalesce(level = asked_level, true) END
        QUALIFY rank() OVER (PARTITION BY of_variant ORDER BY is_suspect, NOT is_own) = 1
    )
    SELECT manufacturer, product AS designation, asked_seat AS seat, zone, of_ring_load AS ring_load,
        levels AS load_level, load_case, recommended_by, printed_in AS source,
        concat_ws('; ',
            CASE WHEN NOT is_own THEN concat(manufacturer, ' names no zone for this case, so this is borrowed') END,
            CASE WHEN is_suspect THEN 'this recommendation is suspect' END,
            CASE WHEN of_ring_load <> asked_load THEN 'this bearing carries axial load only' END,
            CASE WHEN zone IS NULL THEN 'the seat is given by its deviations and is no ISO 286 zone' END,
            bearing_note) AS warnings,
        seat_upper_um AS upper_um, seat_lower_um AS lower_um
    FROM _seat_cases(matching)
    UNION ALL BY NAME FROM _no_rows(seated)
    ORDER BY 8, 6, 4, 7;

-- Needs asked_seat, asked_load and asked_variant beside the columns of _described(). Gives a row for each table
-- of seats that holds for the bearing.
CREATE MACRO _seat_tables(bearings) AS TABLE
    SELECT *, CASE WHEN asked_seat = 'shaft' THEN bore ELSE outside END AS seat_size, _own_class() AS seat_class,
        CASE WHEN type LIKE '%thrust%' AND type <> 'spherical_roller_thrust' THEN 'axial_only' ELSE asked_load END
            AS seat_load
    FROM _for_each(bearings, CASE WHEN asked_variant IS NOT NULL THEN [asked_variant] ELSE _seat_variants() END,
        2, seat_variant, variant_at)
    WHERE complete;

-- Adds the columns of `lookup_seat`.
CREATE MACRO _offered_seats(seat_tables) AS TABLE
    SELECT sought.*, offer.*, recommended_by = manufacturer AS is_own
    FROM seat_tables AS sought JOIN lookup_seat AS offer
        ON of_seat = asked_seat AND of_variant = seat_variant AND of_type = type AND of_ring_load = seat_load
    WHERE _in_range(seat_size) AND (of_classes IS NULL OR asked_variant IS NOT NULL
        OR list_contains(string_split(of_classes, ','), seat_class));

-- The tables of seats that hold for a bearing; '' is the ordinary one. The zones are for metric rings, since inch
-- rings have tolerances of the other sign.
CREATE MACRO _seat_variants() AS CASE
    WHEN form = 'tapered' AND asked_seat = 'shaft' THEN ['sleeve']
    WHEN tolerance_variant = 'J series' AND asked_seat = 'shaft' AND own_class = 'PC' THEN ['J series, class PC']
    WHEN tolerance_variant = 'J series' THEN ['J series']
    WHEN own_family = 'tapered_inch' THEN [CASE WHEN own_rows = 4 THEN 'inch roll neck' ELSE 'inch tapered' END]
    WHEN is_inch AND tolerance_variant IS NULL OR regexp_matches(build, 'thin_section|stud') THEN []
    WHEN type = 'tapered_roller' AND own_rows = 4 THEN ['', 'roll neck']
    WHEN type = 'angular_contact_thrust_ball' THEN ['spindle']
    WHEN type = 'needle_roller_thrust' THEN [CASE WHEN regexp_matches(product, '^AXZ? ') THEN 'AX series' ELSE '' END]
    WHEN type = 'thrust_ball' AND asked_seat = 'housing' THEN ['', 'high accuracy']
    WHEN regexp_matches(product, '^RAXF? 7') THEN ['RAX 700']
    WHEN build LIKE '%cage_assembly%' THEN ['cage assembly']
    WHEN build LIKE '%drawn_cup%' THEN [CASE WHEN build LIKE '%full_comp%' THEN 'full drawn cup' ELSE 'drawn cup' END]
    WHEN build LIKE '%no_inner_ring%' AND asked_seat = 'shaft'
        THEN [CASE WHEN build LIKE '%full_comp%' THEN 'full complement without inner ring' ELSE 'no inner ring' END]
    WHEN type = 'needle_roller' AND build LIKE '%full_comp%' THEN ['full complement needle']
    WHEN type = 'deep_groove_ball' AND bore < 10 THEN ['', 'miniature']
    ELSE [''] END;

-- One row for each load case and seat among offered seats, with the seat's deviations.
CREATE MACRO _seat_cases(offers) AS TABLE
    WITH gathered AS (
        SELECT manufacturer, product, complete, bearing_note, asked_seat, asked_load, of_ring_load, seat_size, zone,
            upper_um, lower_um, recommended_by, is_own, is_suspect,
            concat(load_case, CASE WHEN asked_variant IS NOT NULL THEN ', class ' || of_classes END) AS load_case,
            string_agg(DISTINCT level, ', ' ORDER BY level) AS levels, min(printed_in) AS printed_in
        FROM offers GROUP BY ALL
    )
    SELECT *, coalesce(upper_um, (found).high) AS seat_upper_um, coalesce(lower_um, (found).low) AS seat_lower_um
    FROM _look_up((SELECT *, row_number() OVER () AS case_id FROM gathered),
        manufacturer, zone, seat_size, 'the zone', case_id, found);
