-- What a text stands for: the surest row of `bearing_lookup` that one of its tries matches.
-- `tried` has tried_key, preference, rest, rest_class, brand, named, audience and with_gaps.
surest AS (
    SELECT $keys min({
        tier: CASE WHEN lookup_brand = named THEN $own WHEN named = '' THEN lookup_bare_tier ELSE lookup_tier END,
        preference: preference, standing: lookup_standing, original_id: original_id, traits: lookup_traits,
        family: lookup_family, found_key: lookup_key, rest: rest, brand: brand, named: named, with_gaps: with_gaps,
        remark: lookup_remark, doubt: CASE WHEN lookup_brand = named THEN lookup_own_doubt ELSE lookup_doubt END
    }) AS best
    FROM tried JOIN bearing_lookup ON lookup_key = tried_key
    WHERE (lookup_brand = named OR contains(lookup_audiences, audience))
        AND rest_class BETWEEN lookup_least_rest AND lookup_most_rest $condition
    $group_by
), chosen AS (
    SELECT $keys unnest(best) FROM surest
)
