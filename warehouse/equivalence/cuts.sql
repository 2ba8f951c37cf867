-- From a caller's text to each way of cutting it into a number and the rest.
-- Arguments are pasted in as text, so they are read only where no table's column can capture them.
capitals AS (
    SELECT upper(raw_text) AS typed_text, coalesce(upper(trim(raw_maker)), '') AS typed_maker,
        upper(concat(raw_maker, ' ', raw_text)) AS whole_text
    FROM (SELECT text::VARCHAR, maker::VARCHAR) AS given(raw_text, raw_maker)
), without_words AS (
    SELECT typed_maker, whole_text, regexp_extract(whole_text, $brands, ['brand', 'listed']) AS found,
        trim($folded, ' ,;:') AS as_typed,
        -- A maker's own number may start like a brand, as Koyo's KBC040 does.
        regexp_extract(typed_text, '^[A-Z]+\d[ -~]*$$') AS with_brand
    FROM capitals
), rewritten AS (
    SELECT found.brand, with_brand, as_typed, whole_text, $rewritten AS with_gaps,
        CASE WHEN typed_maker = '' THEN found.brand || found.listed ELSE typed_maker END AS named
    FROM without_words
), in_setting AS (
    SELECT brand, named, with_brand, as_typed, with_gaps, regexp_extract(with_gaps, $prefix, ['prefix', 'after']) AS parted,
        CASE WHEN regexp_matches(whole_text, $old_sign) THEN 'old' WHEN list_contains($makers, named) THEN 'listed'
            WHEN contains($western_brands, '<' || brand || '>') THEN 'western'
            WHEN brand = '' AND regexp_matches(whole_text, $cyrillic) THEN 'cyrillic' ELSE 'any' END AS audience
    FROM rewritten
), bodies AS (
    -- The text is tried whole, with and without its brand, then cut, then cut after its prefix, which a < marks.
    SELECT brand, named, audience, with_gaps,
        unnest([nullif(with_brand, as_typed), as_typed, with_gaps, parted.after]) AS body,
        unnest(['', '', '', parted.prefix || '< ']) AS lead,
        unnest([length(with_brand), length(as_typed), 1, 1]) AS first_cut
    FROM in_setting
), places AS (
    -- A cut falls after a run of digits, before the 2 of 2RS, before a final clearance, or at the end.
    -- It does not fall inside a code that starts with a digit, as in 625 2NS.
    SELECT *, unnest([
        place FOR place IN generate_series(first_cut, least(length(body), $longest_number))
        IF regexp_matches(substr(body, place), '^(?:\d(?:\D|2[RZ])|.(?:C[1-5NM])?$)')
            AND NOT regexp_matches(substr(body, place - 2), '^[^A-Z][ .,-]\d[A-Z]|^./$double_closure')
    ]) AS cut
    FROM bodies
), cut_text AS (
    SELECT brand, named, audience, with_gaps, left(body, cut) AS head, lead || substr(body, cut + 1) AS rest FROM places
), tried AS (
    SELECT *, $key AS tried_key, length(rest) AS preference,
        CASE WHEN regexp_matches(rest, '^[^(]*\)') THEN $rest_in_brackets
            WHEN regexp_full_match(rest, '[ /.,-]*(?:C[1-5NM])?') THEN $rest_clearance
            WHEN regexp_full_match(rest, $neutral_codes) THEN $rest_neutral ELSE $rest_any END AS rest_class
    FROM cut_text
)
