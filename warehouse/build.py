"""Extracted records to a complete warehouse file."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import duckdb

from calc.install import install
from schemas.relations import EXTRACTED
from schemas.relations.base import Record
from warehouse.consensus import add_consensus
from warehouse.cross_checks import check_bearings
from warehouse.ddl import create_table, insert, open_writable
from warehouse.equivalence import add_equivalence
from warehouse.history import Inputs, start_history
from warehouse.objects import register_objects
from warehouse.peers import mark_high_ratings
from warehouse.resolve import resolve
from warehouse.superseded import drop_superseded

Extractions = Iterable[Mapping[str, Sequence[Record]]]

# In this order: each step reads what those before it made.
STEPS = (resolve, check_bearings, mark_high_ratings, add_consensus, drop_superseded, add_equivalence, install)


def build_warehouse(extractions: Extractions, path: Path, inputs: Inputs | None = None) -> None:
    """Write a new file at `path`, which must not exist yet."""
    with open_writable(path) as connection:
        connection.begin()  # else each of some thousand statements waits for the disk
        load(connection, extractions)
        for step in STEPS:
            step(connection)
        start_history(connection, inputs or Inputs())
        register_objects(connection)
        connection.commit()
        connection.execute("CHECKPOINT")  # closing would do it too, but keeps quiet when the disk is full


def load(connection: duckdb.DuckDBPyConnection, extractions: Extractions) -> None:
    for relation in EXTRACTED.values():
        create_table(connection, relation)
    for extraction in extractions:
        for relation in EXTRACTED.values():
            insert(connection, relation, extraction.get(relation.name, []))
