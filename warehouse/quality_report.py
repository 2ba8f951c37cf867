"""`coverage` and `finding`, summed and filtered."""

from duckdb import DuckDBPyConnection

from schemas.relations.base import Record
from schemas.relations.quality import UNCLAIMED
from warehouse.ddl import identifier, literal
from warehouse.query import fetch

Table = tuple[list[Record], list[str]]
Filters = dict[str, str | None]  # column to wanted value; None for any


def per_maker(connection: DuckDBPyConnection, filters: Filters) -> Table:
    return fetch(
        connection,
        f"""WITH covered AS (
                SELECT manufacturer, sum(rows_seen) AS rows_seen, sum(rows_loaded) AS rows_loaded,
                    sum(rows_rejected) AS rows_rejected, sum(rows_ignored) AS rows_ignored,
                    coalesce(sum(rows_seen) FILTER (section = {literal(UNCLAIMED)}), 0) AS rows_unclaimed
                FROM coverage WHERE {_where(filters)} GROUP BY manufacturer)
            SELECT manufacturer,
                (SELECT count(*) FROM bearing WHERE manufacturer = covered.manufacturer) AS bearings,
                (SELECT count(*) FROM bearing WHERE manufacturer = covered.manufacturer AND suspect)
                    AS suspect_bearings,
                covered.* EXCLUDE (manufacturer),
                (SELECT count(*) FROM finding WHERE manufacturer = covered.manufacturer) AS findings
            FROM covered ORDER BY lower(manufacturer)""",
    )


def per_rule(connection: DuckDBPyConnection, filters: Filters) -> Table:
    return fetch(
        connection,
        f"""SELECT severity, rule, sum(findings) AS findings,
                first(manufacturer ORDER BY findings DESC, manufacturer) AS most_at, max(findings) AS most
            FROM (SELECT manufacturer, severity, rule, count(*) AS findings
                FROM finding WHERE {_where(filters)} GROUP BY ALL)
            GROUP BY severity, rule
            ORDER BY list_position(['suspect', 'rejected', 'corrected'], severity), 3 DESC, rule""",
    )


def sections(connection: DuckDBPyConnection, filters: Filters) -> Table:
    order = "lower(manufacturer), source_file, first_line, section"
    return fetch(connection, f"FROM coverage WHERE {_where(filters)} ORDER BY {order}")


def findings(connection: DuckDBPyConnection, filters: Filters) -> Table:
    order = "lower(manufacturer), source_file, source_line, rule"
    return fetch(connection, f"FROM finding WHERE {_where(filters)} ORDER BY {order}")


def rules(connection: DuckDBPyConnection) -> list[str]:
    return [rule for (rule,) in connection.execute("SELECT DISTINCT rule FROM finding ORDER BY 1").fetchall()]


def _where(filters: Filters) -> str:
    tests = [f"{identifier(column)} = {literal(value)}" for column, value in filters.items() if value is not None]
    return " AND ".join(tests) or "true"
