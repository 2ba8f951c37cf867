"""A warehouse's relations and macros, as its own comments describe them."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from schemas.relations.base import UNITS, Record
from warehouse.connection import fetch_records

_OWN = "database_name = current_database() AND schema_name = 'main' AND NOT internal"


@dataclass(frozen=True)
class Described:
    name: str
    kind: str  # table or view
    comment: str | None
    columns: list[Record]  # name, type, unit, comment


def relations(connection: DuckDBPyConnection) -> list[Described]:
    found = connection.execute(
        f"""SELECT table_name, 'table', comment FROM duckdb_tables() WHERE {_OWN}
            UNION ALL SELECT view_name, 'view', comment FROM duckdb_views() WHERE {_OWN} ORDER BY 1"""
    ).fetchall()
    described = {name: Described(name, kind, comment, []) for name, kind, comment in found}
    for column in fetch_records(
        connection,
        f"""SELECT table_name, column_name AS name, data_type AS type, comment
            FROM duckdb_columns() WHERE {_OWN} ORDER BY column_index""",
    ):
        stem, _, ending = column["name"].rpartition("_")
        described[column.pop("table_name")].columns.append({**column, "unit": UNITS.get(ending) if stem else None})
    return list(described.values())


def macros(connection: DuckDBPyConnection) -> list[Record]:
    return fetch_records(
        connection,
        f"""SELECT function_name AS name, parameters, function_type = 'table_macro' AS gives_table, comment
            FROM duckdb_functions() WHERE {_OWN} ORDER BY name, parameters""",
    )
