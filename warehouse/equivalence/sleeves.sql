SELECT DISTINCT of_maker, of_bearing, accessory
FROM lookup_accessory SEMI JOIN (VALUES $bearings) wanted(maker, number) ON of_maker = maker AND of_bearing = number
WHERE kind LIKE '%sleeve' ORDER BY ALL
