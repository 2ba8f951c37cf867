-- Every listing, with what its number says and the groups within which it can be compared.
CREATE TEMP TABLE examined AS
-- Materialized, or DuckDB may first pair every listing of a maker with every bearing of it.
WITH spelled AS MATERIALIZED (
    SELECT spelling_key AS key, bearing.* FROM bearing_spelling JOIN bearing USING (manufacturer, designation)
), doubted AS (
    SELECT manufacturer, source_file, source_line, designation, string_agg(field, ',') AS fields
    FROM finding WHERE severity = 'suspect' AND relation = 'listing' GROUP BY ALL
), decoded AS (
    SELECT l.rowid AS listing_row, l.* EXCLUDE (row_count, closure, contact_angle_deg, construction, source_text),
        coalesce(d.fields, '') AS doubted_fields, b.designation AS product, b.base_number, b.number_system, b.arrangement, b.internal_design, b.special_features,
        coalesce(l.row_count, b.row_count) AS row_count, coalesce(l.closure, b.closure) AS closure,
        coalesce(l.contact_angle_deg, b.contact_angle_deg) AS contact_angle_deg,
        coalesce(b.construction, '') AS construction,
        round(b.assembled_width_mm / b.width_mm) AS widths_in_set,
        CASE WHEN b.arrangement IS NULL THEN 1 ELSE greatest(2, widths_in_set) END AS bearings_in_set,
        l.dynamic_rating_kn * b.iso_dynamic_rating_kn / b.dynamic_rating_kn AS iso_dynamic_rating_kn
    FROM listing l
    JOIN spelled b ON b.manufacturer = l.manufacturer AND b.key = spelling_key(l.designation)
    LEFT JOIN doubted d
        ON (d.manufacturer, d.source_file, d.source_line, d.designation) = (l.manufacturer, l.source_file, l.source_line, l.designation)
    WHERE (l.declared_by IS NULL OR (l.source_file, l.source_line) = (b.source_file, b.source_line))
        AND l.outside_diameter_mm > l.bore_mm AND l.bore_mm > 0 AND l.width_mm > 0
)
SELECT row_number() OVER (ORDER BY listing_row) AS listing_id, *,
    -- X1, X2, X3, YA and YB say that a size is not the standard's.
    number_system = 'standard' AND NOT regexp_matches(designation, '\d[A-Z]?(X[123]|Y[AB])') AS is_standard,
    -- Bearings of one table and one design. Their figures vary smoothly with their size.
    hash(manufacturer, source_file, section, bearing_type, row_count, closure, contact_angle_deg, bearings_in_set,
        widths_in_set, replace(replace(construction, ',snap_ring', ''), 'snap_ring', ''),
        internal_design IS NOT DISTINCT FROM 'reinforced', number_system = 'standard', rating_basis) AS design_key,
    -- The same bearing at any maker. The ribs of a cylindrical roller bearing hardly change its figures.
    CASE WHEN (is_standard OR number_system IN ('inch', 'shared')) AND bearing_type <> 'plain' THEN hash(
        CASE WHEN is_standard AND bearing_type = 'cylindrical_roller' THEN ltrim(base_number, 'NUJPF') ELSE base_number END,
        bearing_type, row_count, round(bore_mm), round(outside_diameter_mm),
        regexp_extract_all(construction, 'full_complement|flanged|stainless|ceramic|no_inner_ring')) END AS number_key
FROM decoded
ORDER BY listing_id;

-- A message is made of a doubt: "<field> is <printed>, but <reason> <expected>."
CREATE TEMP TABLE doubt (
    listing_id BIGINT, rule VARCHAR, field VARCHAR, printed DOUBLE, expected DOUBLE, reason VARCHAR,
    severity VARCHAR DEFAULT 'suspect'
);

CREATE TEMP TABLE standard_vote AS
FROM read_csv($votes_file, header = true, sample_size = 100,
    types = {'base_number': 'VARCHAR', 'bore_mm': 'DOUBLE', 'outside_diameter_mm': 'DOUBLE', 'width_mm': 'DOUBLE'});
