WITH printed AS (
    SELECT i.manufacturer, own.designation, i.other_brand, spelling_key(i.other_designation) AS spelling_key,
        min(i.other_designation) AS other_designation, bool_or(i.certain) AS certain
    FROM interchange i
    JOIN bearing_spelling own ON own.manufacturer = i.manufacturer AND own.spelling_key = spelling_key(i.designation)
    GROUP BY ALL
)
SELECT p.manufacturer, p.designation, p.other_brand, p.other_designation, p.spelling_key,
    s.manufacturer AS listed_manufacturer, s.designation AS listed_designation,
    CASE WHEN own.envelope_id > 0 AND other.envelope_id > 0 THEN own.envelope_id = other.envelope_id END AS sizes_agree,
    p.certain AND sizes_agree IS NOT false AS certain
FROM printed p
LEFT JOIN (FROM bearing_spelling WHERE kind IN ('printed', 'variant')) s
    ON upper(s.manufacturer) = upper(p.other_brand) AND s.spelling_key = p.spelling_key
LEFT JOIN envelope own ON own.manufacturer = p.manufacturer AND own.designation = p.designation
LEFT JOIN envelope other ON other.manufacturer = s.manufacturer AND other.designation = s.designation
ORDER BY ALL
