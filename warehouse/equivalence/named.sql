-- From `asked` (ask_id, asked_key, asked_maker) to `named`: the catalogued bearing that each text names.
tried AS (
    -- A text is tried whole, and then without the precision and clearance at its end.
    SELECT ask_id, upper(trim(asked_maker)) AS brand, asked_key,
        unnest([asked_key, nullif(regexp_replace(asked_key, '(P[2456])?(C[1-5NM])?$', ''), asked_key)]) AS tried_key
    FROM asked
), hit AS (
    SELECT t.*, k.manufacturer, k.designation, k.kind, k.owner, k.printed, coalesce(upper(k.owner) = t.brand, false) AS is_own
    FROM tried t JOIN (
        SELECT spelling_key, manufacturer, designation, kind, manufacturer AS owner, NULL AS printed FROM bearing_spelling
        UNION ALL
        SELECT spelling_key, manufacturer, designation, if(certain, 'reference', 'uncertain_reference'), other_brand,
            other_designation
        FROM cross_reference WHERE sizes_agree IS NOT false
    ) k ON k.spelling_key = t.tried_key
    WHERE t.brand IS NULL OR upper(k.owner) = t.brand OR NOT list_contains($makers, t.brand)
), best AS (
    SELECT h.* EXCLUDE (manufacturer, designation), b.*, substr(asked_key, length(tried_key) + 1) AS wanted
    FROM hit h JOIN bearing_envelope b USING (manufacturer, designation)
    QUALIFY rank() OVER (
        PARTITION BY ask_id ORDER BY is_own DESC, tried_key DESC,
            list_position(['printed', 'variant', 'reference', 'short', 'old_number', 'uncertain_reference'], kind), suspect
    ) = 1
), named AS (
    -- Where several makers print the number, the highest rating sets the bar.
    SELECT * EXCLUDE (tried_key, brand, owner, printed, is_own, wanted) REPLACE (
            coalesce(nullif(regexp_extract(wanted, 'C.'), ''), clearance_group) AS clearance_group,
            coalesce(nullif(regexp_extract(wanted, 'P.'), ''), tolerance_class) AS tolerance_class
        ),
        is_own AND printed IS NULL AS is_in_hand,
        concat_ws(' ', owner, coalesce(printed, designation), nullif(wanted, '')) AS label,
        CASE
            WHEN kind = 'reference' THEN concat(manufacturer, ' states ', designation, ' for it, but its own figures are not on file')
            WHEN printed IS NOT NULL THEN concat(manufacturer, ' prints it near ', designation, ', perhaps for another row')
            WHEN min(envelope_id) OVER per_ask <> max(envelope_id) OVER per_ask
                THEN 'the number names bearings of more than one size; name the maker'
        END AS doubt,
        CASE
            WHEN kind = 'old_number' THEN concat('read as the old number of ', manufacturer, ' ', designation)
            WHEN brand IS NOT NULL AND NOT is_own THEN concat(brand, ' is not on file: compared with ', manufacturer, ' ', designation)
        END AS remark
    FROM best
    WINDOW per_ask AS (PARTITION BY ask_id)
    QUALIFY row_number() OVER (
        PARTITION BY ask_id, envelope_id ORDER BY oil_groove, iso_dynamic_rating_kn DESC NULLS LAST, manufacturer, designation
    ) = 1
)
