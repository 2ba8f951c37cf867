-- Each original against the bearings of its envelope, by the rules of rules.py.
compared AS (
    SELECT $keys o.base_number AS original_base_number, o.design_number AS original_design_number,
        o.bearing_type AS original_type, o.sizes_mm AS original_sizes_mm, o.doubt AS original_doubt,
        coalesce(
            rtrim(o.label || ' ' || regexp_extract(o.rest, 'C.')),
            concat(o.typed_label, format(' (rating taken as {:.4g} kN from the catalogued {})', o.iso_dynamic_rating_kn, o.base_number))
        ) AS original,
        o.is_own AND c.bearing_id = o.own_id AS is_the_original,
        c.manufacturer, c.designation, c.bearing_type, c.bore_mm, c.outside_diameter_mm, c.width_mm,
        c.assembled_width_mm, c.dynamic_rating_kn, c.iso_dynamic_rating_kn, c.static_rating_kn, c.grease_speed_rpm,
        c.mass_kg, round($ratio, 3) AS rating_ratio,
        $is_itself AS is_itself, $is_stated AS is_stated, $is_same_number AS is_same_number,
        c.bearing_type = o.bearing_type AS is_same_type,
        CASE WHEN c.bearing_type = o.bearing_type THEN $obstacles
            ELSE format('{} instead of {}; ', c.type_said, o.type_said) END AS obstacles,
        CASE WHEN c.bearing_type = o.bearing_type THEN $remarks END AS remarks,
        CASE WHEN c.bearing_type = o.bearing_type THEN concat_ws(' ',
            CASE WHEN o.has_needs THEN list_aggr([
                split_part(offer, '=', 2) FOR offer IN string_split(c.offers, '|')
                IF list_contains(o.needs, split_part(offer, '=', 1))
            ], 'string_agg', ' ') END,
            CASE WHEN c.clearance_group IS NULL AND o.clearance <> 'CN' THEN o.clearance END
        ) END AS codes,
        -- Of the near ones, those that fit the same shaft, are closed on as many sides and are built alike lead.
        CASE WHEN c.bore_form <> o.bore_form THEN 300 WHEN c.sides <> o.sides THEN 200 WHEN c.build <> o.build THEN 100
            ELSE 0 END AS unlikeness
    FROM original_bearing o JOIN bearing_envelope c USING (envelope_id)
), graded AS (
    SELECT *,
        CASE WHEN NOT is_same_type THEN 'same_size' WHEN obstacles = '' THEN 'drop_in' ELSE 'near' END AS grade,
        rtrim(concat(obstacles, CASE WHEN codes <> '' THEN format('order as {}; ', codes) END, remarks), '; ') AS differences,
        CASE WHEN codes <> '' THEN concat_ws(' ', designation, codes) END AS order_as,
        CASE WHEN is_stated THEN 'stated' ELSE 'derived' END AS evidence,
        CASE WHEN NOT is_same_type THEN 'envelope' WHEN is_stated THEN 'envelope, type, printed cross-reference'
            WHEN is_same_number THEN 'envelope, type, basic number' ELSE 'envelope, type' END AS agreement,
        -- The grade and the number of obstacles, then how closely the two are tied, then how much there is to say.
        CASE WHEN NOT is_same_type THEN 900 WHEN obstacles = '' THEN 0 WHEN is_itself THEN 1
            ELSE 1 + unlikeness + len(string_split(obstacles, ';')) END * 100000
        + CASE WHEN is_itself THEN 0 WHEN is_stated THEN 20000 WHEN is_same_number THEN 40000 ELSE 60000 END
        + CASE WHEN codes <> '' AND codes NOT LIKE 'C_' THEN 10000 ELSE 0 END
        + strlen(concat(obstacles, remarks)) AS sort_order
    FROM compared
)
