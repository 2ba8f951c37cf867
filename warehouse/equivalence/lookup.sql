WITH hit AS MATERIALIZED (
    SELECT k.*, b.bearing_id, coalesce(k.referred_id, b.bearing_id) AS original_id, b.envelope_id, b.oil_groove,
        b.iso_dynamic_rating_kn, b.traits,
        2 * list_position(['printed', 'variant', 'reference', 'short', 'old_number', 'uncertain_reference'], kind)
            + b.is_doubted::INTEGER AS standing
    FROM (
        SELECT spelling_key, manufacturer, designation, kind, manufacturer AS brand, NULL AS referred_id
        FROM bearing_spelling WHERE kind <> 'old_number'
        UNION ALL
        SELECT spelling_key(alias), manufacturer, designation, 'old_number', manufacturer, NULL FROM bearing
        WHERE alias IS NOT NULL
        UNION ALL
        SELECT spelling_key, manufacturer, designation, kind, brand, original_id
        FROM referred JOIN bearing_envelope USING (bearing_id)
    ) k JOIN bearing_envelope b USING (manufacturer, designation)
), placed AS (
    SELECT *,
        -- Where several makers print the number, the median rating sets the bar; of two middle ones, the lower.
        abs(iso_dynamic_rating_kn - median_kn) AS off_median
    FROM hit JOIN (
        SELECT spelling_key, standing, min(envelope_id) < max(envelope_id) AS is_ambiguous FROM hit GROUP BY ALL
    ) USING (spelling_key, standing) JOIN (
        SELECT spelling_key, standing, oil_groove, quantile_disc(iso_dynamic_rating_kn, 0.5) AS median_kn
        FROM hit GROUP BY ALL
    ) USING (spelling_key, standing, oil_groove)
), ranked AS (
    SELECT *, row_number() OVER (
        PARTITION BY spelling_key ORDER BY standing, oil_groove, off_median, bearing_id, brand, original_id
    ) AS rank
    FROM placed
), designs AS (
    SELECT DISTINCT original_id, peer_number, bearing_type, number_system = 'house' AS is_house FROM design
), numbers AS MATERIALIZED (
    SELECT n.*, d.original_id FROM basic_number n
    LEFT JOIN (
        SELECT base_number, bearing_type, arg_min(original_id, preference) AS original_id
        FROM ($peers) JOIN designs USING (peer_number) GROUP BY ALL
    ) d USING (base_number, bearing_type)
), entries AS (
    SELECT spelling_key AS lookup_key, upper(brand) AS lookup_brand, rank AS lookup_rank, bearing_id, original_id,
        $spelling AS lookup_tier, CASE WHEN kind = 'printed' THEN $printed ELSE $spelling END AS lookup_bare_tier,
        -- A maker that is on file must list the number itself; for any other, a catalogued bearing stands in.
        CASE WHEN kind <> 'old_number' THEN 'old western cyrillic any'
            WHEN spelling_key IN (SELECT lookup_key FROM basic_number WHERE number_kind <> 'old_number') THEN ''
            ELSE 'old cyrillic any' END AS lookup_audiences,
        $rest_clearance AS lookup_least_rest, $rest_clearance AS lookup_most_rest, $catalogued AS lookup_family,
        traits AS lookup_traits,
        CASE WHEN kind = 'old_number' AND is_ambiguous THEN 'the old number is printed on several sizes' END
            AS lookup_own_doubt,
        CASE WHEN is_ambiguous AND referred_id IS NULL THEN 'the number names several sizes: give its maker' END
            AS lookup_doubt,
        CASE WHEN kind = 'old_number' THEN format('read as the old number of {} {}', manufacturer, designation) END
            AS lookup_remark
    FROM ranked
    UNION ALL BY NAME
    -- A reading whose bearing is not on file stays if it keeps another reading of the same digits from being taken.
    SELECT lookup_key, original_id, lookup_tier, lookup_tier AS lookup_bare_tier, lookup_audiences, lookup_least_rest,
        lookup_most_rest, family AS lookup_family, traits AS lookup_traits, doubt AS lookup_doubt,
        CASE WHEN number_kind = 'old_number' AND lookup_least_rest = $rest_clearance THEN 'read as the ' || meaning END
            AS lookup_remark
    FROM numbers
    WHERE original_id IS NOT NULL OR (lookup_tier = $old AND lookup_least_rest = $rest_clearance AND lookup_key IN (
        SELECT spelling_key FROM hit UNION SELECT lookup_key FROM numbers WHERE original_id IS NOT NULL
    ))
    UNION ALL BY NAME
    -- The commands read the number in Python, and ask for its peers by name.
    SELECT format($design_key, bearing_type, peer_number) AS lookup_key, original_id, $everyone AS lookup_audiences,
        CASE WHEN bool_and(is_house) THEN $house_design ELSE $number END AS lookup_tier,
        CASE WHEN bool_and(is_house) THEN $house_design ELSE $number END AS lookup_bare_tier,
        $rest_clearance AS lookup_least_rest, $rest_clearance AS lookup_most_rest
    FROM designs GROUP BY ALL
)
SELECT lookup_key, lookup_brand, lookup_rank::INTEGER AS lookup_rank, coalesce(lookup_rank, 0)::INTEGER AS lookup_standing,
    bearing_id, original_id::INTEGER AS original_id, lookup_tier, lookup_bare_tier, lookup_audiences, lookup_least_rest,
    lookup_most_rest, lookup_family, lookup_traits, lookup_own_doubt, lookup_doubt, lookup_remark
FROM entries ORDER BY lookup_key, lookup_standing, lookup_tier, lookup_audiences, original_id, lookup_traits
