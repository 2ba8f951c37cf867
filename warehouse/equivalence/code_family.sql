SELECT family,
    [{code: it.code, pattern: it.pattern, not_for: it.not_for, pairs: it.traits} FOR it IN entries] AS trait_codes,
    [{code: it.code, pattern: it.pattern, not_for: it.not_for, pairs: it.features, meaning: it.meaning} FOR it IN entries]
        AS feature_codes
FROM ($families)
