-- Every series with each bore code that it is made in, and the numbers that are known by name.
WITH coded AS MATERIALIZED (
    SELECT s.start || c.code AS lookup_key, s.is_old, s.bearing_type, s.family, s.features, s.traits,
        s.shape_traits, s.implies_nothing, s.base_start || c.code AS base_number, s.other_start || c.code AS other_name,
        CASE WHEN s.is_coded THEN c.bore_mm END AS bore_mm,
        replace(replace(s.meaning, '#', c.code), '@', format('{:g}', c.bore_mm)) AS meaning
    FROM ($series) s JOIN ($bore_codes) c USING (code_kind)
    WHERE CASE WHEN c.bore_mm >= s.least_mm THEN c.bore_mm <= s.most_mm END
), today AS MATERIALIZED (
    FROM coded WHERE NOT is_old
    UNION ALL BY NAME
    SELECT spelling_key(spelling) AS lookup_key, false AS is_old, * EXCLUDE (spelling) FROM ($named)
), old AS MATERIALIZED (
    SELECT o.*, t.base_number AS twin FROM coded o LEFT JOIN today t USING (lookup_key) WHERE o.is_old
), names AS (
    SELECT *, unnest(list_distinct([base_number, other_name])) AS today_name FROM old WHERE base_number IS NOT NULL
), admitted AS (
    SELECT *, $number AS tier, $everyone AS audiences FROM today
    UNION ALL BY NAME
    -- Among Cyrillic letters a number of both systems may be either.
    SELECT t.*, $old AS tier, 'cyrillic' AS audiences, $rest_neutral AS most_rest,
        format($twin_doubt, o.lookup_key, coalesce(o.base_number, 'another bearing')) AS doubt
    FROM today t JOIN old o USING (lookup_key) WHERE t.base_number IS DISTINCT FROM o.base_number
    UNION ALL BY NAME
    SELECT * EXCLUDE (twin), $old AS tier,
        CASE WHEN twin IS NULL AND length(lookup_key) >= $shortest_distinct THEN 'old cyrillic' ELSE 'old' END AS audiences,
        CASE WHEN base_number IS NULL THEN format($no_counterpart, lookup_key) END AS doubt
    FROM old WHERE base_number IS NOT NULL OR twin IS NOT NULL
    UNION ALL BY NAME
    -- With no sign of the old system, only digits that are nothing else are an old number.
    SELECT * EXCLUDE (twin), $number AS tier, 'any cyrillic' AS audiences,
        CASE WHEN length(lookup_key) < $shortest_distinct THEN $rest_neutral END AS most_rest
    FROM old
    WHERE twin IS NULL AND base_number IS NOT NULL AND length(lookup_key) >= $shortest_old
        AND NOT (length(lookup_key) = $shortest_old AND bore_mm > $largest_unsigned)
    UNION ALL BY NAME
    -- An old number with today's in brackets is one key, which ends inside the brackets. Today's codes follow it.
    SELECT n.* EXCLUDE (twin, today_name) REPLACE (
            n.lookup_key || n.today_name AS lookup_key, t.family AS family, n.traits || n.shape_traits AS traits
        ), $old AS tier, $everyone AS audiences, $rest_in_brackets AS least_rest
    FROM names n JOIN today t ON t.lookup_key = n.today_name
    UNION ALL BY NAME
    SELECT * EXCLUDE (twin, today_name) REPLACE (today_name || lookup_key AS lookup_key),
        $old AS tier, $everyone AS audiences, $rest_in_brackets AS least_rest
    FROM names WHERE implies_nothing
)
SELECT lookup_key, tier AS lookup_tier, audiences AS lookup_audiences,
    coalesce(least_rest, $rest_clearance) AS lookup_least_rest, coalesce(most_rest, $rest_in_brackets) AS lookup_most_rest,
    CASE WHEN is_old THEN 'old_number' ELSE 'basic_number' END AS number_kind, base_number, bearing_type, bore_mm, family, features,
    traits, meaning, doubt
FROM admitted
