WITH printed AS (
    SELECT i.manufacturer, own.designation, i.other_brand, spelling_key(i.other_designation) AS spelling_key,
        min(i.other_designation) AS other_designation, bool_or(i.certain) AS certain
    FROM interchange i
    JOIN bearing_spelling own ON own.manufacturer = i.manufacturer AND own.spelling_key = spelling_key(i.designation)
    GROUP BY ALL
)
SELECT p.manufacturer, p.designation, p.other_brand, p.other_designation, p.spelling_key,
    p.certain AND coalesce(own.envelope_id = other.envelope_id, true) AS certain,
    s.manufacturer AS listed_manufacturer, s.designation AS listed_designation,
    own.envelope_id = other.envelope_id AS sizes_agree
FROM printed p
LEFT JOIN (FROM bearing_spelling WHERE kind IN ('printed', 'variant')) s
    ON upper(s.manufacturer) = upper(p.other_brand) AND s.spelling_key = p.spelling_key
LEFT JOIN envelope own ON own.manufacturer = p.manufacturer AND own.designation = p.designation
LEFT JOIN envelope other ON other.manufacturer = s.manufacturer AND other.designation = s.designation
ORDER BY ALL
