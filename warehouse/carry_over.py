"""Joins a newly built warehouse with the user's own objects of the file that it replaces."""

import shutil
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path

import duckdb

from schemas.errors import RefreshError
from warehouse.connection import open_database
from warehouse.ddl import identifier, literal, open_writable
from warehouse.objects import Object, built_objects, drop_objects, user_objects

# Names under which files are attached, which no schema of a user will have.
EARLIER, _BUILT = "_bearingdb_earlier", "_bearingdb_built"

_CALLERS_OF_OUR_MACROS = """
WITH owner AS (
    SELECT table_oid AS oid, schema_name, table_name FROM duckdb_tables()
    UNION ALL SELECT index_oid, schema_name, table_name FROM duckdb_indexes()
)
SELECT DISTINCT owner.schema_name, owner.table_name
FROM duckdb_functions() macro
JOIN refresh_object ours ON ours.name = macro.function_name AND ours.schema_name = macro.schema_name
JOIN duckdb_dependencies() dependency ON dependency.objid = macro.function_oid
JOIN owner ON owner.oid = dependency.refobjid
WHERE macro.database_name = current_database()
"""
_FOREIGN_KEYS = """
SELECT schema_name, table_name, referenced_table FROM duckdb_constraints()
WHERE database_name = current_database() AND referenced_table <> table_name
"""
_OF_TABLE = "database_name = current_database() AND schema_name = $schema AND table_name = $table"


@dataclass(frozen=True)
class _TableDefinition:
    table: Object
    create: str
    stored_columns: list[str]
    afterwards: list[str]  # indexes and comments


def with_user_objects(built: Path, earlier: Path, warehouse: Path) -> Path:
    """Our objects move into a copy of the user's file, so that theirs seldom have to be written anew.

    The result lies beside `built`. `warehouse` is the name by which the user knows the earlier file.
    """
    with open_database(earlier) as connection:
        kept, outdated = user_objects(connection), built_objects(connection)
    if not kept:
        return built
    merged = built.with_name("merged.duckdb")
    shutil.copyfile(earlier, merged)
    with open_writable(merged) as connection:
        try:
            # DuckDB replaces no macro that a column, default or check calls, so such tables are made again.
            callers = [_definition(connection, table) for table in _tables_that_call_us(connection)]
            drop_objects(connection, outdated | {caller.table for caller in callers})
            connection.execute(f"CHECKPOINT; ATTACH {literal(str(built))} AS {_BUILT} (READ_ONLY)")
            connection.execute(f"COPY FROM DATABASE {_BUILT} TO merged")
            connection.execute(f"ATTACH {literal(str(earlier))} AS {EARLIER} (READ_ONLY)")
            for caller in callers:
                _make_again(connection, caller)
            connection.execute("CHECKPOINT")
        except (duckdb.CatalogException, duckdb.DependencyException, duckdb.IntegrityError) as error:
            reason = " ".join(str(error).partition("Use DROP")[0].split()).rstrip(".!")
            raise RefreshError(
                f"An object of yours in {warehouse} stands in the way ({reason}); rename, change or drop it."
            ) from None
    return merged


def _tables_that_call_us(connection: duckdb.DuckDBPyConnection) -> list[Object]:
    """With the tables whose foreign keys lead to them, each after those that it refers to."""
    tables = {Object("TABLE", *row) for row in connection.execute(_CALLERS_OF_OUR_MACROS).fetchall()}
    parents: dict[Object, set[Object]] = {}
    for schema, child, parent in connection.execute(_FOREIGN_KEYS).fetchall():
        parents.setdefault(Object("TABLE", schema, child), set()).add(Object("TABLE", schema, parent))
    ordered = []
    for table in TopologicalSorter({table: set() for table in tables} | parents).static_order():
        if table in tables or parents.get(table, set()) & tables:
            tables.add(table)
            ordered.append(table)
    return ordered


def _definition(connection: duckdb.DuckDBPyConnection, table: Object) -> _TableDefinition:
    def catalog(columns: str, function: str) -> list[tuple[str, str]]:
        names = {"schema": table.schema_name, "table": table.name}
        return connection.execute(f"SELECT {columns} FROM {function}() WHERE {_OF_TABLE}", names).fetchall()

    name = identifier(table.schema_name, table.name)
    [(create, table_comment)] = catalog("sql, comment", "duckdb_tables")
    columns = catalog("column_name, comment", "duckdb_columns")
    comments = {f"TABLE {name}": table_comment}
    comments |= {f"COLUMN {name}.{identifier(column)}": text for column, text in columns}
    afterwards = [statement for statement, _ in catalog("sql, comment", "duckdb_indexes")]
    afterwards += [f"COMMENT ON {target} IS {literal(text)}" for target, text in comments.items() if text]
    stored = [column for column, _ in columns if not _is_generated(connection, name, column)]
    return _TableDefinition(table, create, stored, afterwards)


def _is_generated(connection: duckdb.DuckDBPyConnection, table: str, column: str) -> bool:
    """The catalog does not say, but the binder refuses a value for such a column."""
    try:
        connection.execute(f"EXPLAIN INSERT INTO {table} ({identifier(column)}) VALUES (NULL)")
    except duckdb.BinderException:
        return True
    return False


def _make_again(connection: duckdb.DuckDBPyConnection, definition: _TableDefinition) -> None:
    name = identifier(definition.table.schema_name, definition.table.name)
    columns = ", ".join(map(identifier, definition.stored_columns))
    connection.execute(definition.create)
    connection.execute(f"INSERT INTO {name} ({columns}) SELECT {columns} FROM {EARLIER}.{name}")
    for statement in definition.afterwards:
        connection.execute(statement)
