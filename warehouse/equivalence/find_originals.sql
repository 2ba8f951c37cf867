WITH tried AS (
    SELECT *, coalesce(design_key, spelling_key(spelling)) AS tried_key, $rest_clearance AS rest_class, '' AS brand,
        '' AS with_gaps
    FROM ($tries)
), $chosen
SELECT ask_id, tier, original_id, traits, found_key, rest, doubt, remark FROM chosen ORDER BY ask_id
