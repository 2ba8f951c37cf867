"""A warehouse in one line per maker."""

import duckdb

from schemas.relations.base import Record
from warehouse.connection import fetch_records

# The columns for people. Programs also get `suspect` and `corrected`, which count findings rather than bearings.
SUMMARY_HEADINGS = {
    "manufacturer": "maker",
    "source_file": "file",
    "bearings": "bearings",
    "suspect_bearings": "suspect bearings",
    "table_values": "table values",
    "rows_rejected": "rejected rows",
    "changes": "changes",
}

_PER_MAKER = """
SELECT manufacturer, source_file, coalesce(bearings, 0) AS bearings, table_values, rows_rejected,
    coalesce(suspect, 0) AS suspect, coalesce(corrected, 0) AS corrected, coalesce(changes, 0) AS changes,
    coalesce(suspect_bearings, 0) AS suspect_bearings
FROM (
    SELECT manufacturer, string_agg(DISTINCT source_file, ', ' ORDER BY source_file) AS source_file,
        coalesce(sum(records) FILTER (relation <> 'listing'), 0) AS table_values, sum(rows_rejected) AS rows_rejected
    FROM coverage GROUP BY ALL
)
LEFT JOIN (
    SELECT manufacturer, count(*) AS bearings, count_if(suspect) AS suspect_bearings FROM bearing GROUP BY ALL
) USING (manufacturer)
LEFT JOIN (
    SELECT manufacturer, count_if(severity = 'suspect') AS suspect, count_if(severity = 'corrected') AS corrected
    FROM finding GROUP BY ALL
) USING (manufacturer)
LEFT JOIN (
    SELECT manufacturer, count(*) AS changes FROM data_change
    WHERE run_id = (SELECT max(run_id) FROM refresh_run) GROUP BY ALL
) USING (manufacturer)
ORDER BY lower(manufacturer)
"""


def per_maker(connection: duckdb.DuckDBPyConnection) -> list[Record]:
    return fetch_records(connection, _PER_MAKER)
