-- The limits of application. `bearing_life` and `select_bearings` read this table each time they run.

-- One row per limit that the catalogues set to the use of a bearing. A row applies when the case has all the words
-- of applies_to and none of unless: the `traits` of `bearing_factor`, whose rules are followed, the service,
-- turning or at_rest, and what the caller states of the lubricant, cage and mounting.
CREATE TABLE application_limit (
    quantity VARCHAR,       -- What is limited, as a figure or as a ratio.
    at_least DOUBLE,        -- Its least value.
    at_most DOUBLE,         -- Its greatest value.
    applies_to VARCHAR[],   -- The case must have all of these words.
    unless VARCHAR[],       -- The case may have none of these words.
    speed_from DOUBLE,      -- If set, the limit holds only above this share of the speed limit.
    severity VARCHAR,       -- rules_out: `select_bearings` drops the bearing; caution: it comes later; or advice.
    warning VARCHAR,        -- What is said, with the limit in its unit for {}; NULL where another row says it.
    source VARCHAR,         -- Where the limit is printed.
    place INTEGER           -- Of the quantity in the list that the macros measure.
);

INSERT INTO application_limit
WITH load_limit(quantity, at_least, at_most, applies_to, unless, severity, source, warning) AS (VALUES
    ('Fa/Fr', NULL, 0, 'radial_only', 'ribs combined', 'rules_out', 'koyo.txt:8461',
        'this bearing cannot take thrust, and the axial load is not counted'),
    ('Fa/Fr', NULL, 0, 'combined', '', 'rules_out', 'koyo.txt:8461',
        'the thrust is not counted: check it against the axial rating of this combined bearing'),
    ('Fa/rib limit', NULL, 1, 'ribs', '', 'rules_out', 'krw.txt:10213',
        'the ribs cannot take this thrust: KRW''s rule allows {} kN'),
    ('Fa/Fr', NULL, 0.6, 'filling_slot', '', 'rules_out', 'urb.txt:4069',
        'a bearing with filling slots cannot take thrust above 0.6 Fr'),
    ('Fr/Fa', NULL, 0, 'axial_only', '', 'rules_out', 'koyo.txt:13154',
        'this bearing cannot take a radial load, and the radial load is not counted'),
    ('Fr/Fa', NULL, 0.55, 'spherical_roller_thrust', '', 'rules_out', 'koyo.txt:13458',
        'this bearing cannot take a radial load above 0.55 Fa'),
    ('Fa/Fr', 1.2, NULL, 'four_point', 'at_rest', 'rules_out', 'krw.txt:9602',
        'too little thrust for a four-point bearing to roll on two points'),
    ('Fa/Fr', 0.8, NULL, 'four_point_q', 'at_rest', 'rules_out', 'krw.txt:9595',
        'too little thrust for a four-point bearing to roll on two points'),
    ('Fa/C0', NULL, 0.5, 'deep_groove_ball', 'light_series', 'rules_out', 'krw.txt:8692',
        'the thrust is above the axial capacity of {} kN, which is 0.5 C0'),
    ('Fa/C0', NULL, 0.25, 'light_series', '', 'rules_out', 'krw.txt:8692',
        'the thrust is above the axial capacity of {} kN, which is 0.25 C0 in diameter series 8, 9 and 0'),
    ('Fa/C0', NULL, 0.5, 'insert_ball', '', 'rules_out', 'krw.txt:8692',
        'the thrust is above the axial capacity of {} kN, which is 0.5 C0'),
    ('Fa/(e Fr)', NULL, 1, 'turning spherical_roller two_rows', '', 'caution', 'koyo.txt:11978',
        'with Fa/Fr above e, the row that carries no thrust may skid'),
    ('Fa/(e Fr)', NULL, 1, 'turning tapered_roller two_rows', '', 'caution', 'koyo.txt:9488',
        'with Fa/Fr above e, the row that carries no thrust may skid'),
    ('Fa/induced thrust', 1, NULL, 'one_way', 'opposed_set', 'advice', 'koyo.txt:1165',
        'the radial load induces a thrust of about {} kN, which an opposed bearing must take'),
    ('Fa/Fr', 0.1, NULL, 'one_way no_axial_factor', 'opposed_set', 'advice', 'koyo.txt:1165',
        'the radial load induces a thrust, which an opposed bearing must take'),
    ('P/C0', NULL, 1, 'turning', 'filling_slot', 'rules_out', 'koyo.txt:664',
        'P is above C0, where the life formula no longer holds'),
    ('P/C0', NULL, 0.5, 'turning filling_slot', '', 'rules_out', 'urb.txt:4069',
        'P is above C0/2, where the life formula no longer holds'),
    ('P/C', NULL, 0.5, 'turning', '', 'rules_out', 'koyo.txt:664',
        'P is above C/2, where the life formula no longer holds'),
    ('P/C', NULL, 1 / 3, 'turning koyo needle_roller', '', 'rules_out', 'koyo.txt:38717',
        'P is above C/3, where the life formula no longer holds'),
    ('load/minimum load', 1, NULL, 'turning', 'borrowed_minimum', 'caution', 'krw.txt:3637',
        'the load is below the minimum of {} kN'),
    ('load/minimum load', 1, NULL, 'turning borrowed_minimum', '', 'caution', 'krw.txt:3637',
        'the load is below the minimum of {} kN, by a rule borrowed from KRW and FV')
), static_limit(at_least, applies_to, unless, source, subject) AS (VALUES
    (1, 'turning ball normal', '', 'koyo.txt:1318', 'a ball bearing in normal service'),
    (1.5, 'turning ball shock', '', 'koyo.txt:1318', 'a ball bearing under shock'),
    (2, 'turning ball precise', '', 'koyo.txt:1318', 'a ball bearing that must run true'),
    (1.5, 'turning roller normal', 'drawn_cup spherical_roller_thrust', 'koyo.txt:1318',
        'a roller bearing in normal service'),
    (3, 'turning roller shock', 'drawn_cup spherical_roller_thrust', 'koyo.txt:1318', 'a roller bearing under shock'),
    (3, 'turning roller precise', 'drawn_cup spherical_roller_thrust', 'koyo.txt:1318',
        'a roller bearing that must run true'),
    (0.5, 'at_rest ball normal', '', 'koyo.txt:1318', 'a ball bearing at rest'),
    (1, 'at_rest ball', 'normal', 'koyo.txt:1318', 'a ball bearing at rest in demanding service'),
    (1, 'at_rest roller normal', 'drawn_cup spherical_roller_thrust', 'koyo.txt:1318', 'a roller bearing at rest'),
    (2, 'at_rest roller', 'normal drawn_cup spherical_roller_thrust', 'koyo.txt:1318',
        'a roller bearing at rest in demanding service'),
    (3, 'drawn_cup', '', 'koyo.txt:38702', 'a drawn cup'),
    (4, 'spherical_roller_thrust', '', 'koyo.txt:1328', 'a spherical roller thrust bearing')
), speed_limit(quantity, at_most, applies_to, unless, speed_from, severity, source, warning) AS (VALUES
    ('n/speed limit', 1, '', '', NULL, 'rules_out', 'koyo.txt:2802', 'the speed is above the limit of {} rpm'),
    ('n/speed limit with grease', 1, '', 'grease oil too_fast', NULL, 'caution', 'koyo.txt:2802',
        'the speed is above the limit with grease of {} rpm'),
    ('n/speed limit', 0, 'grease oil_speed_only', 'too_fast', NULL, 'caution', 'koyo.txt:2802',
        'only a speed limit with oil is printed, and that with grease is lower'),
    ('n/speed limit', 0.8, 'koyo speed_by_lubricant', 'too_fast', NULL, 'advice', 'koyo.txt:2808',
        'the speed is above 80 % of its limit, where Koyo asks to be consulted'),
    ('n/reference speed', 1, '', 'too_fast', NULL, 'caution', 'krw.txt:3393',
        'the speed is above the thermal reference speed of {} rpm'),
    ('n/speed of the open bearing', 1, '', '', NULL, 'rules_out', 'koyo.txt:2840',
        'the speed is above even the open bearing''s limit of {} rpm'),
    ('lip speed, m/s', 15, '', '', NULL, 'rules_out', 'koyo.txt:2840',
        'the speed is above the seal''s limit of about {} rpm, at which its lip rubs at 15 m/s'),
    -- The corrections are charts. They are taken to matter from half the speed limit, and to rule a bearing out
    -- from the 80 % at which Koyo asks to be consulted.
    ('P/C', 1 / 16, 'koyo speed_by_lubricant', '', 0.5, 'caution', 'koyo.txt:2818',
        'the printed speed limit holds only up to P = C/16 = {} kN, and is lower under this load'),
    ('P/C', 0.1, 'speed_by_lubricant', 'koyo', 0.5, 'caution', 'fv.txt:843',
        'the printed speed limit holds only up to P = 0.1 C = {} kN, and is lower under this load'),
    ('P/C', 1 / 16, 'koyo speed_by_lubricant', '', 0.8, 'rules_out', 'koyo.txt:2818', NULL),
    ('P/C', 0.1, 'speed_by_lubricant', 'koyo', 0.8, 'rules_out', 'fv.txt:843', NULL),
    ('Fa/Fr', 0.25, 'radial speed_by_lubricant', '', 0.5, 'advice', 'koyo.txt:2818',
        'the printed speed limit holds only up to Fa = 0.25 Fr, and may be lower under this thrust')
), heat_limit(at_least, at_most, applies_to, unless, severity, source, warning) AS (VALUES
    (NULL, 120, '', 'S0 S1 S2 S3 S4 special_environment', 'advice', 'koyo.txt:732', 'ordinary rings hold their size '
        || 'only up to {} °C: order them stabilised (S0 to 150, S1 to 200, S2 to 250, S3 to 300 °C)'),
    (NULL, 150, 'S0', 'S1 S2 S3 S4', 'rules_out', 'koyo.txt:736', 'rings stabilised to S0 hold only up to {} °C'),
    (NULL, 200, 'S1', 'S2 S3 S4', 'rules_out', 'koyo.txt:736', 'rings stabilised to S1 hold only up to {} °C'),
    (NULL, 250, 'S2', 'S3 S4', 'rules_out', 'koyo.txt:736', 'rings stabilised to S2 hold only up to {} °C'),
    (NULL, 300, 'S3', 'S4', 'rules_out', 'krw.txt:979', 'rings stabilised to S3 hold only up to {} °C'),
    (NULL, 350, 'S4', '', 'rules_out', 'krw.txt:981', 'rings stabilised to S4 hold only up to {} °C'),
    (NULL, 120, 'rubber_seal', 'needle_roller insert_ball special_environment', 'rules_out', 'koyo.txt:4786',
        'nitrile rubber seals end at {} °C'),
    (-40, NULL, 'rubber_seal', 'needle_roller insert_ball special_environment', 'rules_out', 'koyo.txt:4786',
        'nitrile rubber seals end at {} °C'),
    (NULL, 110, 'rubber_seal needle_roller', '', 'rules_out', 'koyo.txt:47144',
        'the seals of needle roller bearings end at {} °C'),
    (-30, NULL, 'rubber_seal needle_roller', '', 'rules_out', 'koyo.txt:47144',
        'the seals of needle roller bearings end at {} °C'),
    (NULL, 100, 'insert_ball', '', 'rules_out', 'koyo.txt:76742',
        'the seals and grease of a standard insert bearing end at {} °C'),
    (-20, NULL, 'insert_ball', '', 'rules_out', 'koyo.txt:76742',
        'the seals and grease of a standard insert bearing end at {} °C'),
    (NULL, 120, 'greased_for_life', 'insert_ball special_environment', 'rules_out', 'koyo.txt:4303',
        'the standard grease of a sealed or shielded bearing ends at {} °C'),
    (NULL, 120, 'grease', 'greased_for_life', 'advice', 'koyo.txt:4303',
        'ordinary lithium grease ends at {} °C, and the table grease_type lists others'),
    (NULL, 120, 'polyamide_cage', '', 'rules_out', 'urb.txt:5658', 'a polyamide cage ends at {} °C'),
    (NULL, 120, 'special_environment', '', 'caution', 'koyo.txt:732',
        'above {} °C, check the range of this special bearing with its maker')
), viscosity_limit(at_least, applies_to, unless) AS (VALUES
    (13, 'turning', 'tapered_roller spherical_roller spherical_roller_thrust'), (20, 'turning tapered_roller', ''),
    (20, 'turning spherical_roller', ''), (32, 'turning spherical_roller_thrust', '')
-- Where a range is printed, its lower end.
), misalignment_limit(at_most, applies_to, unless, source) AS (VALUES
    (8, 'deep_groove_ball', 'two_rows filling_slot in_set', 'koyo.txt:5395'),
    (2, 'filling_slot', 'two_rows', 'urb.txt:4033'),
    (2, 'angular_contact_ball', 'two_rows in_set', 'koyo.txt:6612'),
    (2, 'cylindrical_roller', 'two_rows in_set sphered_seat', 'koyo.txt:8460'),
    (3, 'tapered_roller', 'two_rows in_set', 'koyo.txt:9486'),
    (1, 'tapered_roller two_rows', '', 'urb.txt:12485'),
    (1.7, 'needle_roller', 'in_set', 'koyo.txt:39139'),
    (0, 'two_rows', 'tapered_roller self_aligning_ball spherical_roller sphered_seat', 'koyo.txt:6612'),
    (0, 'in_set', 'two_rows', 'koyo.txt:6612'),
    (0, 'four_point_ball', '', 'urb.txt:7278'),
    (0, 'axial_only', 'sphered_seat', 'koyo.txt:13153'),
    (90, 'self_aligning_ball rubber_seal', '', 'urb.txt:4780'),
    (150, 'self_aligning_ball', 'rubber_seal series_13 series_23', 'urb.txt:4780'),
    (180, 'self_aligning_ball series_13', 'rubber_seal', 'urb.txt:4780'),
    (180, 'self_aligning_ball series_23', 'rubber_seal', 'urb.txt:4780'),
    (60, 'spherical_roller', 'series_222 series_223 series_230 series_231 series_232 series_239 series_240 series_241',
        'urb.txt:13682'),
    (90, 'series_222', '', 'urb.txt:13682'), (90, 'series_230', '', 'urb.txt:13682'),
    (90, 'series_231', '', 'urb.txt:13682'), (90, 'series_239', '', 'urb.txt:13682'),
    (120, 'series_223', '', 'urb.txt:13682'), (120, 'series_240', '', 'urb.txt:13682'),
    (150, 'series_232', '', 'urb.txt:13682'), (150, 'series_241', '', 'urb.txt:13682'),
    (120, 'spherical_roller_thrust', '', 'koyo.txt:13457'),
    (180, 'insert_ball', 'cylindrical_outside', 'koyo.txt:75560'),
    (8, 'cylindrical_outside', '', 'koyo.txt:5395')
), other_limit(quantity, at_least, at_most, applies_to, unless, severity, source, warning) AS (VALUES
    ('misalignment, arcmin', NULL, 0, 'sphered_seat', '', 'advice', 'urb.txt:17921',
        'a sphered seat takes up a fixed misalignment, but no limit is printed'),
    ('raceway hardness, HRC', 58, NULL, 'lacks_a_ring', 'hardness_given', 'advice', 'koyo.txt:38944',
        'this bearing lacks a ring, so the shaft or housing needs a ground raceway hardened to {} HRC'),
    ('raceway hardness, HRC', 58, NULL, 'hardness_given', '', 'advice', 'koyo.txt:38944',
        'the raceway is softer than {} HRC, so the ratings are reduced')
), printed AS (
    FROM load_limit
    UNION ALL BY NAME SELECT 's0' AS quantity, * EXCLUDE (subject), 'rules_out' AS severity,
        concat('the static safety is below {}, the least for ', subject) AS warning FROM static_limit
    UNION ALL BY NAME FROM speed_limit
    UNION ALL BY NAME SELECT 'temperature, °C' AS quantity, * FROM heat_limit
    UNION ALL BY NAME SELECT 'viscosity, mm²/s' AS quantity, *, 'rules_out' AS severity, 'koyo.txt:4378' AS source,
        'the viscosity is below {} mm²/s, the least for this type at its operating temperature' AS warning
    FROM viscosity_limit
    UNION ALL BY NAME SELECT 'misalignment, arcmin' AS quantity, *, 'rules_out' AS severity,
        CASE WHEN at_most = 0 THEN 'this bearing or set allows no misalignment'
            ELSE 'the misalignment is above the {} minutes of arc that this bearing allows' END AS warning
    FROM misalignment_limit
    UNION ALL BY NAME FROM other_limit
)
SELECT quantity, at_least, at_most, regexp_extract_all(applies_to, '\w+'), regexp_extract_all(unless, '\w+'),
    speed_from, severity, warning, source, list_position(_quantities(), quantity)
FROM printed;

-- In the order of the lists that _checked() makes. Each quantity is an amount over a unit.
CREATE MACRO _quantities() AS [
    'Fa/Fr', 'Fr/Fa', 'Fa/rib limit', 'Fa/C0', 'Fa/induced thrust', 'Fa/(e Fr)', 'P/C0', 'P/C',
    'load/minimum load', 's0',
    'n/speed limit', 'n/speed limit with grease', 'n/reference speed', 'n/speed of the open bearing', 'lip speed, m/s',
    'temperature, °C', 'viscosity, mm²/s', 'misalignment, arcmin', 'raceway hardness, HRC'];

-- `application_limit` as one row, to join to each case.
CREATE MACRO _all_limits() AS TABLE SELECT list(one_limit) AS all_limits FROM application_limit AS one_limit;

-- The limits that a case breaks, each with its quantity, severity and warning. Needs all_limits, the lists amounts
-- and units in the order of _quantities(), the list `words` that describes the case, and speed_share. The figures
-- are compared first, and the words one by one, as list_has_all() is ten times slower here.
CREATE MACRO _broken_limits() AS list_transform(
    list_filter(
        list_filter(all_limits, lambda limit_: amounts[limit_.place] > limit_.at_most * units[limit_.place]
            OR amounts[limit_.place] < limit_.at_least * units[limit_.place]),
        lambda limit_: len(list_filter(limit_.applies_to, lambda word_: NOT list_contains(words, word_))) = 0
            AND len(list_filter(limit_.unless, lambda word_: list_contains(words, word_))) = 0
            AND (limit_.speed_from IS NULL OR speed_share > limit_.speed_from)),
    lambda limit_: {
        'quantity': limit_.quantity, 'severity': limit_.severity,
        'warning': replace(limit_.warning, '{}',
            _figure(coalesce(limit_.at_most, limit_.at_least) * units[limit_.place]))});

CREATE MACRO _figure(number) AS printf(CASE WHEN number >= 1000 THEN '%.0f' ELSE '%.4g' END, number);

-- The warnings of `broken`, then a list of further notes, as one text.
CREATE MACRO _warnings(notes) AS coalesce(
    list_aggregate(list_concat(list_transform(broken, lambda limit_: limit_.warning), notes), 'string_agg', '; '), '');

CREATE MACRO _has_severity(wanted) AS list_contains(list_transform(broken, lambda limit_: limit_.severity), wanted);
