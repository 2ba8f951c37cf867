"""Ranges whose dynamic ratings stand clearly above other makers' for the same bearings, with no factor stated.

Equal sizes and an equal static rating mean equal rolling elements, for which ISO 281 gives an equal dynamic rating.
"""

from duckdb import DuckDBPyConnection

from schemas.physics import SAME_SIZE_MM, SAME_STATIC_RATING

CLEARLY_ABOVE = 1.10  # the median ratio; a third more life for a ball bearing
LIKE_PEERS = 1.05  # the bundled ranges on ISO 281 have medians up to this, and three quarters of a high one exceed it
FEWEST_NUMBERS = 5
# A bearing is judged with the narrowest of these that is clearly high or clearly like its peers.
_RANGES = (
    "manufacturer, source_file, bearing_type, rating_basis, section, design, series",
    "manufacturer, source_file, bearing_type, rating_basis, section, design",
    "manufacturer, source_file, bearing_type, rating_basis",
)

_RATIOS = f"""
    CREATE TEMP TABLE rated AS
    SELECT rowid AS row_id, manufacturer, source_file, bearing_type, rating_basis, coalesce(section, '') AS section,
        coalesce(internal_design, '') AS design, regexp_replace(base_number, '(/[\\d.]+|\\d\\d)$', '') AS series,
        base_number, outside_diameter_mm, width_mm, dynamic_rating_kn, iso_dynamic_rating_kn, static_rating_kn,
        number_system <> 'house' AND arrangement IS NULL AND NOT suspect AS is_comparable
    FROM bearing WHERE dynamic_rating_kn IS NOT NULL;

    CREATE TEMP TABLE ratio AS
    WITH peer AS (
        SELECT DISTINCT manufacturer, base_number, bearing_type, outside_diameter_mm, width_mm, iso_dynamic_rating_kn,
            static_rating_kn
        FROM rated WHERE is_comparable AND iso_dynamic_rating_kn IS NOT NULL
    ), by_maker AS (
        SELECT own.row_id, median(own.dynamic_rating_kn / peer.iso_dynamic_rating_kn) AS ratio
        FROM rated own JOIN peer USING (base_number, bearing_type)
        WHERE own.is_comparable AND own.manufacturer <> peer.manufacturer
            AND own.rating_basis IN ('iso_281', 'unknown')
            AND abs(own.outside_diameter_mm - peer.outside_diameter_mm) <= {SAME_SIZE_MM}
            AND abs(own.width_mm - peer.width_mm) <= {SAME_SIZE_MM}
            AND abs(own.static_rating_kn / peer.static_rating_kn - 1) <= {SAME_STATIC_RATING}
        GROUP BY own.row_id, peer.manufacturer
    )
    FROM rated JOIN (SELECT row_id, median(ratio) AS ratio FROM by_maker GROUP BY row_id) USING (row_id)
"""


def mark_high_ratings(connection: DuckDBPyConnection) -> None:
    verdicts = " UNION ALL ".join(
        f"""SELECT row_id, {breadth} AS breadth, middle FROM rated JOIN (
            SELECT {columns}, median(ratio) AS middle FROM ratio GROUP BY ALL
            HAVING count(DISTINCT base_number) >= {FEWEST_NUMBERS} AND (
                middle < {LIKE_PEERS} OR (middle >= {CLEARLY_ABOVE} AND quantile_cont(ratio, 0.25) >= {LIKE_PEERS}))
        ) USING ({columns})"""
        for breadth, columns in enumerate(_RANGES)
    )
    connection.execute(f"""
        {_RATIOS};
        UPDATE bearing SET rating_above_peers = round(middle, 2)
        FROM (SELECT row_id, arg_min(middle, breadth) AS middle FROM ({verdicts}) GROUP BY row_id) verdict
        WHERE bearing.rowid = row_id AND middle >= {CLEARLY_ABOVE};
        DROP TABLE ratio;
        DROP TABLE rated
    """)
