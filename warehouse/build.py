"""Extracted records to a complete warehouse file."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import duckdb

from schemas.relations import EXTRACTED
from schemas.relations.base import Record
from warehouse.ddl import create_table, insert


def create_file(path: Path) -> duckdb.DuckDBPyConnection:
    """A writable connection to a file in a storage format that DuckDB 1.2 reads."""
    return duckdb.connect(
        str(path), config={"storage_compatibility_version": "v1.2.0", "autoinstall_known_extensions": False}
    )


def build_warehouse(extractions: Sequence[Mapping[str, Sequence[Record]]], path: Path) -> None:
    """Write a new file at `path`, which must not exist yet."""
    with create_file(path) as connection:
        load(connection, extractions)


def load(connection: duckdb.DuckDBPyConnection, extractions: Sequence[Mapping[str, Sequence[Record]]]) -> None:
    for relation in EXTRACTED.values():
        create_table(connection, relation)
        for extraction in extractions:
            insert(connection, relation, extraction.get(relation.name, []))
