"""Tables with their comments, and a quick way to fill them."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from schemas.relations.base import Record, Relation


def open_writable(path: Path) -> DuckDBPyConnection:
    """A new file gets a storage format that DuckDB 1.2 reads."""
    return duckdb.connect(
        str(path), config={"storage_compatibility_version": "v1.2.0", "autoinstall_known_extensions": False}
    )


def literal(text: str) -> str:
    """Text as an SQL string, for the statements that take no parameters."""
    return "'" + text.replace("'", "''") + "'"


def identifier(*names: str) -> str:
    return ".".join('"' + name.replace('"', '""') + '"' for name in names)


def create_table(connection: DuckDBPyConnection, relation: Relation) -> None:
    columns = ", ".join(
        f"{identifier(column.name)} {column.type}{' NOT NULL' if column.required else ''}"
        for column in relation.columns
    )
    connection.execute(f"CREATE TABLE {identifier(relation.name)} ({columns})")
    descriptions = {column.name: column.description for column in relation.columns}
    comment(connection, "TABLE", relation.name, relation.description, descriptions)


def comment(
    connection: DuckDBPyConnection, kind: str, name: str, text: str, columns: Mapping[str, str] | None = None
) -> None:
    """`kind` is TABLE, VIEW, MACRO or MACRO TABLE."""
    statements = [f"COMMENT ON {kind} {identifier(name)} IS {literal(text)}"]
    for column, description in (columns or {}).items():
        statements.append(f"COMMENT ON COLUMN {identifier(name, column)} IS {literal(description)}")
    connection.execute(";".join(statements))


def insert(connection: DuckDBPyConnection, relation: Relation, records: Sequence[Record]) -> None:
    """Append records in order. A column that a record lacks is NULL; a key that is no column is passed over."""
    if records:
        used = set().union(*records)
        types = {column.name: column.type for column in relation.columns if column.name in used}
        connection.execute(f"INSERT INTO {identifier(relation.name)} BY NAME {rows_from(types)}", [as_lines(records)])


def copy_rows(connection: DuckDBPyConnection, database: str, relation: Relation) -> None:
    """Append the relation's rows from an attached warehouse, whose format may lack the relation or some columns."""
    place = ", ".join(map(literal, (database, "main", relation.name)))
    there = connection.execute(
        f"SELECT column_name FROM duckdb_columns() WHERE [database_name, schema_name, table_name] = [{place}] "
        f"AND table_name IN (SELECT name FROM {identifier(database, 'main', 'refresh_object')})"
    ).fetchall()
    if shared := [identifier(name) for (name,) in there if name in relation.column_names]:
        source = identifier(database, "main", relation.name)
        connection.execute(f"INSERT INTO {identifier(relation.name)} BY NAME SELECT {', '.join(shared)} FROM {source}")


def rows_from(types: Mapping[str, str]) -> str:
    """A query with these columns, whose one parameter is `as_lines`. DuckDB takes that far quicker than objects."""
    return f"""SELECT unnest(from_json(line, {literal(json.dumps(types))}))
        FROM (SELECT unnest(string_split(?, chr(10))) AS line)"""


def as_lines(records: Sequence[Record]) -> str:
    from pydantic_core import to_json  # readers of a warehouse import this module, and must not pay for it

    return b"\n".join(to_json(record, inf_nan_mode="null") for record in records).decode()
