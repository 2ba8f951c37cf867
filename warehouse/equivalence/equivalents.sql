WITH $cuts, $chosen, $codes, with_pairs AS (
    SELECT *, list_aggr([
        coalesce(replace(($entry_of_token).pairs, '*', token), concat('unknown>', token, '|')) FOR token IN tokens
    ], 'string_agg', '') AS code_traits
    FROM with_tokens
), asked AS (
    SELECT original_id, named AS brand, rest, doubt, remark, tier = $own AS is_own,
        ltrim(concat_ws(' ', brand, with_gaps)) AS typed_label, 
        CASE WHEN NOT regexp_matches(code_traits, $unreadable) THEN traits || code_traits END AS traits,
        CASE WHEN tier = $printed THEN found_key ELSE '' END AS bare_key
    FROM with_pairs
), $graded
SELECT $columns FROM graded WHERE NOT is_the_original ORDER BY $best_first
