WITH $cuts, with_system AS (
    SELECT *, CASE WHEN lookup_key IS NULL AND regexp_matches(head, '^[^(]*\d$$') THEN $pattern_of_head END AS pattern_id
    FROM tried LEFT JOIN basic_number
        ON lookup_key = tried_key AND contains(lookup_audiences, audience)
        AND rest_class BETWEEN lookup_least_rest AND lookup_most_rest
), candidates AS (
    SELECT n.brand, n.with_gaps, n.head, n.rest, n.preference, n.doubt, n.number_kind,
        CASE WHEN n.lookup_key IS NOT NULL THEN n.lookup_tier WHEN regexp_matches(n.rest, p.followed_by) THEN $number END AS tier,
        coalesce(n.family, p.family) AS family, coalesce(n.features, p.features) AS features,
        coalesce(n.meaning, p.meaning) AS meaning,
        CASE WHEN p.pattern IS NULL THEN n.base_number
            ELSE regexp_replace(regexp_replace(n.head, '(^|\D)[ .-]+', '\1', 'g'), '[ .-]+(\D)', '\1', 'g') END AS base_number,
        CASE WHEN p.pattern IS NULL THEN n.bore_mm
            WHEN p.has_bore_code THEN $bore_of_code[regexp_replace(n.head, p.pattern, p.bore_group)::INTEGER + 1]
            ELSE regexp_replace(n.head, p.pattern, p.bore_group)::DOUBLE END AS bore_mm
    FROM with_system n LEFT JOIN number_pattern p USING (pattern_id)
), likeliest AS (
    -- An aggregate gives its row even when there is no candidate.
    SELECT unnest(min({
        tier: tier, preference: preference, family: family, features: features, base_number: base_number,
        bore_mm: bore_mm, meaning: meaning, number_kind: number_kind, doubt: doubt, head: head, rest: rest,
        brand: brand, with_gaps: with_gaps
    }) FILTER (tier IS NOT NULL))
    FROM candidates
), $codes, with_entries AS (
    SELECT *, [{text: token, entry: $entry_of_token} FOR token IN tokens] AS found FROM with_tokens
), added_up AS (
    SELECT *, $added_up AS said,
        list_aggr([it.text FOR it IN found IF it.entry IS NULL], 'string_agg', ' ') AS strange,
        [
            {text: rtrim(it.text, '<'), meaning: coalesce(it.entry.meaning, $not_known),
                kind: CASE WHEN it.entry IS NULL THEN 'unknown' WHEN it.text LIKE '%<' THEN 'prefix' ELSE 'suffix' END}
            FOR it IN found IF it.text <> '@'
        ] AS code_parts
    FROM with_entries
), judged AS (
    SELECT *, CASE WHEN tier IS NULL THEN $no_number WHEN base_number IS NULL THEN doubt
        WHEN said.closure = '' THEN 'the codes after the number contradict each other'
        WHEN regexp_matches(strange, $unreadable) THEN format(
            '{} is neither a code nor a brand; `bearingdb decode` reads descriptions and second numbers too', replace(strange, '<', '')
        ) END AS refusal
    FROM added_up
), reading AS (
    SELECT refusal, doubt, CASE WHEN refusal IS NULL THEN {
        designation: with_gaps, brand: nullif(brand, ''), $features,
        parts: [
            {text: part.text, kind: part.kind, meaning: part.meaning} FOR part IN flatten([
                [it FOR it IN code_parts IF it.kind = 'prefix'],
                [{text: head, meaning: meaning, kind: coalesce(number_kind, 'basic_number')}],
                [it FOR it IN code_parts IF it.kind <> 'prefix']
            ])
        ]
    } END AS fields, strange
    FROM judged
)
SELECT fields.*, coalesce(refusal, strange || ' ' || $not_known, doubt) AS reason FROM reading
