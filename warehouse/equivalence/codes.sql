-- From `rest` to its codes, divided as schemas/designation/codes.py divides them: longer codes are tried first.
with_codes AS (
    SELECT t.*, [
        entry FOR entry IN f.$entries IF contains(t.probe, entry.code) AND NOT contains(entry.not_for, t.brand_mark)
    ] AS present
    FROM (
        SELECT *, rest || '@' || translate(rest, '0123456789', '##########') AS probe, '<' || brand || '>' AS brand_mark
        FROM $source
    ) t $join code_family f USING (family)
), with_pattern AS (
    SELECT *, [entry.code FOR entry IN present] AS known,
        format('^{}$$', repeat(format('({})?', list_aggr([entry.pattern FOR entry IN present], 'string_agg', '|')), $most_codes))
            AS division
    FROM with_codes
), with_tokens AS (
    -- A word, or a run that divides only by chance, stays whole and so unknown. @ stands for what silence implies.
    SELECT *, regexp_extract_all(concat(list_aggr([
        CASE WHEN list_contains(known, run) THEN run WHEN contains($words, '<' || run || '>') THEN run || '<'
            ELSE regexp_replace(regexp_replace(run, division, $groups), $by_chance, run) END
        FOR run IN regexp_extract_all(rest, '[^ -/:;=-@\[-`{-~]+')
    ], 'string_agg', ' '), ' @'), '\S+') AS tokens
    FROM with_pattern
)
