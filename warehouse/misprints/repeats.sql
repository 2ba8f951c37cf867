-- Figures that a maker prints twice, or that its other rows or the other makers put far out of reach.

-- A served rating that another listing contradicts, unless an erratum settles it or that listing is the doubted one.
-- Between a maker's files, only a newer edition is held against an older one.
INSERT INTO doubt BY NAME
WITH repeated AS (
    SELECT listing_id, manufacturer, product, catalogue, source_file, source_line, suspect, bore_mm, width_mm,
        bearing_type, width_is_of_set, static_rating_kn, dynamic_rating_kn, coalesce(source_rank, 0) AS source_rank,
        list_extract($basis_factors, list_position($bases, coalesce(rating_basis, 'unknown'))) AS basis_factor
    FROM examined
    LEFT JOIN (SELECT manufacturer, source_file, max(source_rank) AS source_rank FROM coverage GROUP BY ALL)
        USING (manufacturer, source_file)
    QUALIFY count(*) OVER (PARTITION BY manufacturer, product) > 1
), rating AS (
    SELECT *, CASE field WHEN 'dynamic_rating_kn' THEN basis_factor ELSE 1 END AS factor
    FROM (UNPIVOT repeated ON dynamic_rating_kn, static_rating_kn INTO NAME field VALUE kn)
)
SELECT served.listing_id, 'repeat_disagrees' AS rule, field, served.kn AS printed,
    round(other.kn * coalesce(served.factor / other.factor, 1), 2) AS expected,
    printf('%s, line %s, has', other.catalogue, coalesce(other.source_line::VARCHAR, 'unknown')) AS reason
FROM rating served JOIN rating other USING (manufacturer, product, field, bearing_type)
JOIN bearing b ON (b.manufacturer, b.designation, b.source_file, b.source_line)
    = (served.manufacturer, served.product, served.source_file, served.source_line)
WHERE greatest(printed / expected, expected / printed) > CASE
        WHEN served.source_rank = other.source_rank THEN $repeat_factor
        WHEN served.source_rank > greatest(other.source_rank, 0) THEN $edition_factor END
    AND (served.factor IS NULL) = (other.factor IS NULL) AND abs(served.bore_mm - other.bore_mm) <= $same_size_mm
    AND abs(served.width_mm - other.width_mm) <= $same_size_mm AND NOT coalesce(other.suspect, false)
    AND (other.listing_id, field) NOT IN (SELECT (listing_id, field) FROM doubt)
    AND (served.manufacturer, product, field) NOT IN (
        SELECT (manufacturer, designation, field) FROM figure_source WHERE reason = 'erratum')
QUALIFY row_number() OVER (PARTITION BY served.listing_id, field ORDER BY other.listing_id) = 1;

-- A rating far beyond those of all other makers, even if its whole table is so.
INSERT INTO doubt BY NAME
WITH comparable AS (
    SELECT listing_id, manufacturer, dynamic_rating_kn / iso_dynamic_rating_kn AS basis_factor,
        iso_dynamic_rating_kn AS dynamic_rating_kn, static_rating_kn,
        hash(base_number, bearing_type, row_count, closure = 'open', special_features, internal_design,
            contact_angle_deg, construction) AS design
    FROM examined WHERE is_standard AND arrangement IS NULL
), rating AS (
    SELECT *, CASE field WHEN 'dynamic_rating_kn' THEN basis_factor ELSE 1 END AS factor
    FROM (UNPIVOT comparable ON dynamic_rating_kn, static_rating_kn INTO NAME field VALUE kn)
), typical AS (
    SELECT design, field, manufacturer, median(kn) AS kn FROM rating GROUP BY ALL
), others AS (
    SELECT design, field, own.manufacturer, min(other.kn) AS least, max(other.kn) AS most, count(*) AS makers
    FROM typical own JOIN typical other USING (design, field)
    WHERE other.manufacturer <> own.manufacturer GROUP BY ALL
)
SELECT listing_id, 'rating_unlike_others' AS rule, field, round(kn * factor, 2) AS printed,
    round((least + most) / 2 * factor, 1) AS expected, printf('%d other makers have about', makers) AS reason
FROM rating JOIN others USING (design, field, manufacturer)
WHERE makers > 1 AND (kn > $rating_factor * most OR kn < least / $rating_factor);

-- A bearing with contact seals and the speed of the open one, in a table where seals otherwise cost speed.
INSERT INTO doubt BY NAME
WITH speed AS (
    UNPIVOT (SELECT listing_id, manufacturer, source_file, section, base_number, closure, grease_speed_rpm,
        limiting_speed_rpm FROM examined WHERE is_standard AND closure IN ('open', 'contact_seal'))
    ON grease_speed_rpm, limiting_speed_rpm INTO NAME field VALUE rpm
), compared AS (
    SELECT listing_id, field, rpm, open_rpm,
        median(rpm / open_rpm) OVER (PARTITION BY manufacturer, source_file, section, field) AS usual_share
    FROM speed JOIN (
        SELECT manufacturer, source_file, section, base_number, field, max(rpm) AS open_rpm
        FROM speed WHERE closure = 'open' GROUP BY ALL
    ) USING (manufacturer, source_file, section, base_number, field)
    WHERE closure = 'contact_seal'
)
SELECT listing_id, 'repeated_speed' AS rule, field, rpm AS printed, round(open_rpm * usual_share, -2) AS expected,
    'the open bearing is no faster, and the other sealed ones of its table suggest about' AS reason
FROM compared WHERE rpm >= open_rpm AND usual_share < $slower_share;

-- The same speed with grease as with oil, in a table where grease otherwise costs speed.
INSERT INTO doubt BY NAME
WITH compared AS (
    SELECT *, median(grease_speed_rpm / oil_speed_rpm) OVER (PARTITION BY manufacturer, source_file, section) AS usual_share
    FROM examined WHERE closure = 'open' AND grease_speed_rpm > 0 AND oil_speed_rpm > 0
)
SELECT listing_id, 'repeated_speed' AS rule, 'grease_speed_rpm' AS field, grease_speed_rpm AS printed,
    round(oil_speed_rpm * usual_share, -1) AS expected, 'that is the speed with oil, and its table suggests about' AS reason
FROM compared WHERE grease_speed_rpm = oil_speed_rpm AND usual_share < $slower_share;
