-- The figures that a number which is not on file borrows: one row per basic number and build, from its peers.
WITH peer AS (
    SELECT *, marks & ~$reinforced AS build_marks, marks & $reinforced > 0 AS is_reinforced,
        is_doubted::INTEGER * 4 + (unknown <> '')::INTEGER * 2 + (specials <> '')::INTEGER AS oddness
    FROM bearing_envelope WHERE envelope_id > 0
), plainest AS (
    FROM peer QUALIFY oddness = min(oddness) OVER (PARTITION BY peer_number, bearing_type, build_marks)
), votes AS (
    SELECT peer_number, bearing_type, build_marks, envelope_id, count(DISTINCT manufacturer) AS makers,
        min({length: length(designation), id: bearing_id}).id AS model_id
    FROM plainest GROUP BY ALL
), usual_size AS (
    SELECT *, count(*) OVER (PARTITION BY peer_number, bearing_type, build_marks, makers) > 1 AS is_contested
    FROM votes
    QUALIFY row_number() OVER (PARTITION BY peer_number, bearing_type, build_marks ORDER BY makers DESC, envelope_id) = 1
), by_maker AS (
    SELECT model_id, is_contested, build_marks, upper(manufacturer) AS brand, max(tapered_e) AS e,
        max(iso_dynamic_rating_kn) FILTER (NOT is_doubted) AS best,
        max(iso_dynamic_rating_kn) FILTER (NOT is_doubted AND NOT is_reinforced) AS ordinary,
        max(iso_dynamic_rating_kn) FILTER (NOT is_doubted AND is_reinforced) AS reinforced
    FROM plainest JOIN usual_size USING (peer_number, bearing_type, build_marks, envelope_id) GROUP BY ALL
), sorted AS (
    SELECT model_id, is_contested, build_marks,
        list_sort(list(e) FILTER (e IS NOT NULL)) AS es,
        list_sort(list(best) FILTER (best IS NOT NULL)) AS bests,
        list_sort(list(ordinary) FILTER (ordinary IS NOT NULL)) AS ordinaries,
        list_sort(list(reinforced) FILTER (reinforced IS NOT NULL)) AS reinforceds,
        list_sort(list({brand: brand, rating: ordinary}) FILTER (ordinary IS NOT NULL)) AS own_ordinary,
        list_sort(list({brand: brand, rating: reinforced}) FILTER (reinforced IS NOT NULL)) AS own_reinforced
    FROM by_maker GROUP BY ALL
), medians AS (
    -- Of two middle values the higher is taken.
    SELECT *, es[len(es) // 2 + 1] AS e, bests[len(bests) // 2 + 1] AS best,
        ordinaries[len(ordinaries) // 2 + 1] AS ordinary, reinforceds[len(reinforceds) // 2 + 1] AS reinforced
    FROM sorted
), rated AS (
    SELECT model_id, is_contested, e, build_marks AS likeness, coalesce(ordinary, best) AS rating_kn,
        map_from_entries(own_ordinary) AS own_ratings
    FROM medians
    UNION ALL
    -- A reinforced cylindrical roller bearing carries up to half as much again as an ordinary one, so without a
    -- reinforced peer its rating is unknown. Of the other types, the strongest on file is of today's design.
    SELECT model_id, is_contested, e, build_marks + $reinforced,
        CASE WHEN reinforced IS NOT NULL THEN greatest(reinforced, best)
            WHEN m.bearing_type <> 'cylindrical_roller' THEN bests[-1] END,
        map_from_entries(own_reinforced)
    FROM medians JOIN bearing_envelope m ON m.bearing_id = model_id
)
SELECT $first_id + dense_rank() OVER (ORDER BY m.peer_number, m.bearing_type) AS original_id, m.peer_number, r.*,
    m.bearing_type, m.number_system, list_sort(list(likeness) OVER (PARTITION BY m.peer_number, m.bearing_type)) AS rivals
FROM rated r JOIN bearing_envelope m ON m.bearing_id = model_id
