-- Sizes that are fixed by a standard or by a part's number, and on which all who print them can therefore vote.
CREATE TEMP TABLE claim AS
WITH standard AS (
    SELECT listing_id, manufacturer, base_number, bearing_type, row_count, bore_mm, outside_diameter_mm, width_mm,
        inner_ring_width_mm, outer_ring_width_mm, contact_angle_deg, closure = 'open' AS is_open,
        hash(base_number, bearing_type, row_count, is_open, special_features, construction LIKE '%flanged%') AS number
    FROM examined WHERE is_standard AND arrangement IS NULL
), coded AS (
    -- The table of standard sizes votes for the numbers that this warehouse lacks.
    SELECT *, regexp_extract(base_number, $series_and_bore, 1) AS series,
        regexp_extract(base_number, $series_and_bore, 2) AS bore_code,
        right(series, 1) AS diameter_series, bearing_type LIKE '%thrust%' AS is_thrust,
        CASE WHEN bearing_type IN ('cylindrical_roller', 'needle_roller') OR base_number LIKE 'Q%'
                THEN lpad(series, 2, '0')
            WHEN series IN ('213', '12', '13', '62', '63', '64', '72', '73', '74') THEN '0' || diameter_series
            WHEN series IN ('60', '70') THEN '10'
            WHEN series = '160' THEN '00'
            WHEN series IN ('42', '43') THEN '2' || diameter_series
            WHEN bearing_type = 'spherical_roller' OR (is_thrust AND left(series, 2) IN ('29', '51', '59', '81', '87', '89'))
                OR series IN ('22', '23', '32', '33', '618', '619', '622', '623', '630', '718', '719')
                THEN right(series, 2) END AS dimension_series
    FROM (
        FROM standard UNION ALL BY NAME
        SELECT manufacturer, base_number, bearing_type, bore_mm, outside_diameter_mm, width_mm, true AS is_open
        FROM standard_vote ANTI JOIN examined USING (manufacturer, base_number)
        SEMI JOIN (SELECT DISTINCT bearing_type FROM standard) USING (bearing_type)
    )
    WHERE bore_mm >= 10 AND bearing_type NOT IN ('insert_ball', 'track_roller', 'angular_contact_thrust_ball')
), inch AS (
    SELECT *, split_part(base_number, '/', 1) AS cone, split_part(base_number, '/', 2) AS cup
    FROM examined WHERE number_system = 'inch' AND base_number LIKE '%_/_%'
)
SELECT listing_id, 'size_unlike_others' AS rule, field,
    hash(number, CASE WHEN field LIKE '%ring_width_mm' THEN contact_angle_deg END) AS subject, manufacturer AS voter, mm,
    'the same basic number of other makers has' AS reason
FROM (UNPIVOT standard ON bore_mm, outside_diameter_mm, width_mm, inner_ring_width_mm, outer_ring_width_mm
    INTO NAME field VALUE mm)
WHERE field NOT LIKE '%ring_width_mm' OR (bearing_type = 'tapered_roller' AND row_count = 1)
UNION ALL
SELECT listing_id, 'size_unlike_series', 'outside_diameter_mm', hash(is_thrust, diameter_series, bore_code),
    manufacturer || series, outside_diameter_mm, 'other bearings of this bore and diameter series have'
FROM coded WHERE series <> ''
UNION ALL
SELECT listing_id, 'size_unlike_series', 'width_mm', hash(is_thrust, dimension_series, bore_code),
    manufacturer || bearing_type, width_mm, 'other bearings of this bore and dimension series have'
FROM coded WHERE dimension_series <> '' AND base_number NOT LIKE 'K%'  -- a cage has no washers
    AND (is_open OR series IN ('60', '62', '63', '622', '623', '630'))
UNION ALL
SELECT listing_id, 'size_unlike_part', field, hash(cone), manufacturer || cup, mm, 'other rows with this cone have'
FROM (UNPIVOT inch ON bore_mm, inner_ring_width_mm INTO NAME field VALUE mm) WHERE field = 'bore_mm' OR row_count = 1
UNION ALL
SELECT listing_id, 'size_unlike_part', field, hash(cup), manufacturer || cone, mm, 'other rows with this cup have'
FROM (UNPIVOT inch ON outside_diameter_mm, outer_ring_width_mm INTO NAME field VALUE mm)
WHERE field = 'outside_diameter_mm' OR row_count = 1;

INSERT INTO doubt BY NAME
WITH vote AS (
    SELECT DISTINCT rule, field, subject, voter, mm FROM claim
    WINDOW disputed AS (PARTITION BY rule, field, subject) QUALIFY min(mm) OVER disputed < max(mm) OVER disputed
), planned AS (
    -- What the other sizes of a series suggest. It is too rough for a check, but decides a tie between makers.
    UNPIVOT (
        SELECT listing_id,
            bore_mm + pow(bore_mm, $section_exponent)
                * median((outside_diameter_mm - bore_mm) / pow(bore_mm, $section_exponent)) OVER series AS planned_outside,
            (outside_diameter_mm - bore_mm) * median(width_mm / (outside_diameter_mm - bore_mm)) OVER series AS planned_width
        FROM examined WHERE is_standard AND arrangement IS NULL AND bore_mm >= 10 AND bearing_type <> 'insert_ball'
        WINDOW series AS (PARTITION BY bearing_type, regexp_extract(base_number, $series_and_bore, 1))
        QUALIFY count(DISTINCT bore_mm) OVER series >= $sizes_in_plan
    ) ON planned_outside AS outside_diameter_mm, planned_width AS width_mm INTO NAME field VALUE planned_mm
), backed AS (
    SELECT rule, field, subject, own.mm, count(DISTINCT ally.voter) AS votes, bit_xor(DISTINCT hash(ally.voter)) AS voters
    FROM (SELECT DISTINCT rule, field, subject, mm FROM vote) own JOIN vote ally USING (rule, field, subject)
    WHERE abs(own.mm - ally.mm) <= $same_size_mm GROUP BY ALL
)
SELECT listing_id, rule, field, mm AS printed, rival.mm AS expected, reason,
    -- No standard fixes the width of an insert.
    CASE WHEN bearing_type = 'insert_ball' AND field = 'width_mm' THEN 'notice'
        WHEN rival.votes > own.votes OR abs(ln(mm / planned_mm)) > abs(ln(rival.mm / planned_mm)) + $off_plan
        THEN 'suspect' ELSE 'notice' END AS severity
FROM claim JOIN backed own USING (rule, field, subject, mm) JOIN backed rival USING (rule, field, subject)
JOIN (SELECT listing_id, bearing_type FROM examined) USING (listing_id) LEFT JOIN planned USING (listing_id, field)
WHERE rival.voters <> own.voters
AND abs(own.mm - rival.mm) > CASE WHEN field LIKE '%ring_width_mm' THEN $same_ring_width_mm ELSE $same_size_mm END
AND CASE rule
    WHEN 'size_unlike_others' THEN rival.votes >= own.votes
    WHEN 'size_unlike_part' THEN rival.votes > own.votes
    -- A type may depart from the plan, but then several makers print it so.
    ELSE own.votes = 1 AND rival.votes >= $series_votes END
QUALIFY row_number() OVER (PARTITION BY listing_id, field ORDER BY severity DESC, rule, rival.votes DESC, rival.mm) = 1;

-- A tie that another check has decided is none.
DELETE FROM doubt
WHERE severity = 'notice' AND (field, expected, printed) IN (SELECT (field, printed, expected) FROM doubt WHERE severity = 'suspect');

DROP TABLE claim;
