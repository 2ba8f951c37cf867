-- A maker that is on file but does not list the unit is asked as no maker.
WITH listed AS (
    SELECT ask_id, number AS unit_number, max(CASE WHEN u.manufacturer = a.maker THEN a.maker END) AS unit_maker
    FROM ($asked) a JOIN housed_unit u ON spelling_key(u.designation) = spelling_key(a.number) GROUP BY ALL
)
SELECT ask_id, e.* FROM listed, unit_equivalents(unit_number, maker := unit_maker) e
ORDER BY ask_id, grade, NOT is_the_original, length(coalesce(differences, '')), manufacturer, designation
