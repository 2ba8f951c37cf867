"""Checks that no single catalogue can make: a standard number has one envelope, and much the same ratings."""

from duckdb import DuckDBPyConnection

from schemas.relations.base import SOURCE

_SIZE_TOLERANCE_MM = 0.35  # makers round a width such as 60.3 differently
_RATING_FACTOR = 1.6  # how far a rating must lie from all the others'; designs of different decades differ less

# Sets, and numbers whose suffix says that their sizes are not the standard's, are left out.
_COMPARABLE = """
    CREATE TEMP TABLE compared AS
    SELECT rowid AS row_id, manufacturer, bore_mm, outside_diameter_mm, width_mm, iso_dynamic_rating_kn,
           static_rating_kn,
           hash(base_number, bearing_type, row_count, closure = 'open', special_features,
                coalesce(construction, '') LIKE '%flanged%') AS size_group,
           hash(size_group, internal_design, contact_angle_deg, construction) AS design_group
    FROM bearing
    WHERE number_system = 'standard' AND arrangement IS NULL
      AND NOT regexp_matches(designation, '\\d[A-Z]?(X[123]|Y[AB])')
"""

_ODD_SIZES = f"""
    WITH size AS (UNPIVOT compared ON bore_mm, outside_diameter_mm, width_mm INTO NAME field VALUE mm),
    printed AS (SELECT DISTINCT size_group, field, manufacturer, mm FROM size),
    backed AS (
        SELECT own.size_group, own.field, own.mm, count(DISTINCT ally.manufacturer) AS makers,
               string_agg(DISTINCT ally.manufacturer, ', ' ORDER BY ally.manufacturer) AS names
        FROM (SELECT DISTINCT size_group, field, mm FROM printed) own
        JOIN printed ally USING (size_group, field)
        WHERE abs(own.mm - ally.mm) <= {_SIZE_TOLERANCE_MM} GROUP BY ALL
    )
    SELECT row_id, field, CASE WHEN rival.makers > own.makers THEN 'suspect' ELSE 'notice' END AS severity,
           'size_unlike_others' AS rule,
           printf('%s is %g, but %g for the same basic number of %s.', field, own.mm, rival.mm, rival.names) AS message
    FROM size JOIN backed own USING (size_group, field, mm) JOIN backed rival USING (size_group, field)
    WHERE abs(own.mm - rival.mm) > {_SIZE_TOLERANCE_MM} AND rival.makers >= own.makers AND rival.names <> own.names
    QUALIFY row_number() OVER (PARTITION BY row_id, field ORDER BY rival.makers DESC, rival.mm) = 1
"""

_ODD_RATINGS = f"""
    WITH rating AS (UNPIVOT compared ON iso_dynamic_rating_kn, static_rating_kn INTO NAME field VALUE kn),
    typical AS (SELECT design_group, field, manufacturer, median(kn) AS kn FROM rating GROUP BY ALL),
    others AS (
        SELECT design_group, field, own.manufacturer, min(other.kn) AS least, max(other.kn) AS most, count(*) AS makers
        FROM typical own JOIN typical other USING (design_group, field)
        WHERE other.manufacturer <> own.manufacturer GROUP BY ALL
    )
    SELECT row_id, replace(field, 'iso_', '') AS field, 'suspect' AS severity, 'rating_unlike_others' AS rule,
           printf('%s is %g, where %d other makers have %g to %g.', field, kn, makers, least, most) AS message
    FROM rating JOIN others USING (design_group, field, manufacturer)
    WHERE makers > 1 AND (kn > {_RATING_FACTOR} * most OR kn < least / {_RATING_FACTOR})
"""


def check_bearings(connection: DuckDBPyConnection) -> None:
    """The odd one out is marked suspect. Where makers are evenly split, each gets a notice."""
    source = ", ".join(column.name for column in SOURCE)
    connection.execute(f"""
        {_COMPARABLE};
        CREATE TEMP TABLE odd AS
        SELECT manufacturer, designation, 'bearing' AS relation, {source}, verdict.*
        FROM (({_ODD_SIZES}) UNION ALL ({_ODD_RATINGS})) verdict JOIN bearing ON bearing.rowid = row_id;

        INSERT INTO finding BY NAME SELECT * EXCLUDE (row_id) FROM odd ORDER BY manufacturer, designation, rule, field;
        UPDATE bearing SET suspect = true WHERE rowid IN (SELECT row_id FROM odd WHERE severity = 'suspect');
        UPDATE listing SET suspect = true FROM odd
        WHERE odd.severity = 'suspect' AND (listing.manufacturer, listing.source_line, listing.designation)
            = (odd.manufacturer, odd.source_line, odd.designation);
        DROP TABLE odd;
        DROP TABLE compared;
    """)
