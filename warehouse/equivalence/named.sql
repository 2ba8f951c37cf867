-- `asked` has ask_id, asked_key and asked_brand, which is empty when no maker is given.
SELECT b.* REPLACE (
        coalesce(wanted, clearance_group) AS clearance_group,
        coalesce(lookup_stated_ids, stated_ids) AS stated_ids
    ),
    ask_id, lookup_kind AS kind, is_own AND lookup_label IS NULL AS is_in_hand,
    concat_ws(' ', coalesce(lookup_label, manufacturer || ' ' || designation), wanted) AS label,
    coalesce(lookup_doubt, CASE WHEN lookup_is_ambiguous AND NOT is_own THEN 'the number names several sizes: give its maker' END) AS doubt,
    lookup_remark AS remark
FROM (
    SELECT *, lookup_brand = asked_brand AS is_own, CASE WHEN lookup_key <> asked_key THEN right(asked_key, 2) END AS wanted
    -- A text is tried whole, and then without a clearance at its end.
    FROM (SELECT *, unnest([asked_key, regexp_replace(asked_key, 'C[1-5NM]$', '')]) AS tried_key FROM asked)
    JOIN bearing_lookup ON lookup_key = tried_key
    -- A maker that is on file must list the number itself; for any other, a catalogued bearing stands in.
    WHERE lookup_brand = asked_brand OR asked_brand = '' OR asked_brand NOT IN ($brands)
    $best_only
) JOIN bearing_envelope b USING (bearing_id)
