-- From `asked` to the bearing that each text stands for, with its figures and traits.
-- `asked` has original_id, traits, brand, typed_label, rest, doubt, remark, is_own and bare_key.
-- A struct is made in one step and unnested in the next, or DuckDB would plan its expression once per field.
with_traits AS (
    SELECT $keys original_id, brand, typed_label, rest, doubt, remark, is_own, bare_key, $traits AS added_up FROM asked
), with_likeness AS (
    -- Codes that contradict each other leave no traits, and so no likeness and no original.
    SELECT * EXCLUDE (added_up), unnest(added_up),
        list_aggr(TRY_CAST(string_split(added_up.likeness, ', ') AS INTEGER[]), 'bit_or') AS wanted
    FROM with_traits
), original_bearing AS (
    SELECT b.*, $keys a.arrangement, a.bore_form, a.build, a.cage, a.clearance, a.closure, a.design, a.extras,
        a.oil_groove, a.precision, a.preload, a.sides, a.slots, a.snap_ring, a.specials, a.steep, a.unknown,
        a.remark, a.bare_key, a.typed_label, a.rest, a.is_own,
        nullif(a.angle, '') AS angle, nullif(a.ring_design, '') AS ring_design, nullif(a.row_count, '') AS row_count,
        nullif(a.taper, '') AS taper, a.ring_design = '' AS lacks_ring_design, a.taper = '' AS lacks_taper,
        nullif(a.unknown, '') || ' on the original' AS unknown_said,
        string_split(a.needs, ', ') AS needs, a.needs <> '' AS has_needs,
        coalesce(a.doubt, b.own_doubt) AS doubt,
        CASE WHEN xor(b.likeness, a.wanted) < b.rates_below THEN coalesce(b.own_ratings[a.brand], b.rating_kn) END
            AS iso_dynamic_rating_kn
    FROM with_likeness a JOIN bearing_original b USING (original_id)
    -- A basic number has a row for each of its builds. The most alike differs in the least weighty marks.
    WHERE xor(b.likeness, a.wanted) = list_min([xor(rival, a.wanted) FOR rival IN b.rivals])
)
