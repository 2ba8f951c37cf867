"""Queries to records. Values go in as literals, because binding a parameter makes DuckDB import pandas."""

from typing import Any

from duckdb import DuckDBPyConnection

from schemas.errors import InputError
from schemas.relations.base import Record


def fetch(connection: DuckDBPyConnection, query: Any) -> tuple[list[Record], list[str]]:
    """The rows and the column names of SQL text or a parsed statement. A repeated name is numbered."""
    result = connection.execute(query)
    columns: list[str] = []
    for name, *_ in result.description or ():
        unique, repeat = name, 0
        while unique in columns:
            repeat += 1
            unique = f"{name}_{repeat}"
        columns.append(unique)
    return [dict(zip(columns, row, strict=True)) for row in result.fetchall()], columns


def one_of(typed: str, known: list[str], kind: str) -> str:
    """The known name that the user means, in whatever case it was typed."""
    for name in known:
        if name.casefold() == typed.strip().casefold():
            return name
    raise InputError(f"The warehouse has no {kind} {typed!r}; it has {', '.join(known) or 'none'}.")


def known_maker(connection: DuckDBPyConnection, typed: str) -> str:
    query = "SELECT manufacturer FROM coverage UNION SELECT manufacturer FROM listing ORDER BY 1"
    return one_of(typed, [name for (name,) in connection.execute(query).fetchall()], "maker")
