"""Which objects in a file are a refresh's, and which the user's."""

from collections.abc import Collection
from typing import NamedTuple

import duckdb

from warehouse.ddl import identifier

_CATALOG = """
SELECT DISTINCT kind, schema_name, name FROM (
    SELECT 'TABLE' AS kind, table_name AS name, schema_name, database_name, internal FROM duckdb_tables()
    UNION ALL SELECT 'VIEW', view_name, schema_name, database_name, internal FROM duckdb_views()
    UNION ALL SELECT if(function_type = 'macro', 'MACRO', 'MACRO TABLE'), function_name, schema_name, database_name,
        internal FROM duckdb_functions()
    UNION ALL SELECT 'SEQUENCE', sequence_name, schema_name, database_name, false FROM duckdb_sequences()
    UNION ALL SELECT 'TYPE', type_name, schema_name, database_name, internal FROM duckdb_types()
    UNION ALL SELECT 'SCHEMA', schema_name, schema_name, database_name, internal FROM duckdb_schemas()
) WHERE database_name = current_database() AND NOT internal
"""
# DuckDB can lose sight of what a table depends on, and a table whose sequence is gone can no longer be dropped.
_DROP_ORDER = ("VIEW", "TABLE", "MACRO TABLE", "MACRO", "SEQUENCE", "TYPE", "SCHEMA")


class Object(NamedTuple):
    kind: str
    schema_name: str
    name: str


def all_objects(connection: duckdb.DuckDBPyConnection) -> set[Object]:
    return {Object(*row) for row in connection.execute(_CATALOG).fetchall()}


def built_objects(connection: duckdb.DuckDBPyConnection) -> set[Object]:
    return {Object(*row) for row in connection.execute("SELECT kind, schema_name, name FROM refresh_object").fetchall()}


def user_objects(connection: duckdb.DuckDBPyConnection) -> set[Object]:
    return all_objects(connection) - built_objects(connection)


def register_objects(connection: duckdb.DuckDBPyConnection) -> None:
    """Record everything that the file holds now as built."""
    connection.execute(f"INSERT INTO refresh_object {_CATALOG} ORDER BY ALL")


def drop_objects(connection: duckdb.DuckDBPyConnection, objects: Collection[Object]) -> None:
    """Nothing beyond `objects` is dropped."""
    for kind in _DROP_ORDER:
        _drop_in_rounds(connection, sorted(item for item in objects if item.kind == kind))


def _drop_in_rounds(connection: duckdb.DuckDBPyConnection, pending: list[Object]) -> None:
    """One that another depends on waits for a later round."""
    while pending:
        blocked = {}
        for item in pending:
            name = identifier(item.name) if item.kind == "SCHEMA" else identifier(item.schema_name, item.name)
            try:
                connection.execute(f"DROP {item.kind} IF EXISTS {name}")
            except (duckdb.DependencyException, duckdb.CatalogException) as error:
                blocked[item] = error
        if len(blocked) == len(pending):
            raise blocked[pending[0]]
        pending = list(blocked)
