"""The record of refreshes, which each new file takes over from the one it replaces."""

from dataclasses import dataclass
from datetime import UTC, datetime

import duckdb

from schemas.relations.base import Record
from schemas.relations.history import DATA_CHANGE, HISTORY, REFRESH_RUN, REFRESH_SOURCE
from schemas.version import FORMAT_VERSION, PACKAGE_VERSION
from warehouse.changes import record_changes
from warehouse.connection import fetch_records
from warehouse.ddl import copy_rows, create_table, identifier, insert


@dataclass(frozen=True)
class Inputs:
    """What a refresh read. `sources` are records of `refresh_source`."""

    checksum: str | None = None
    sources_folder: str | None = None
    sources: tuple[Record, ...] = ()


def start_history(connection: duckdb.DuckDBPyConnection, inputs: Inputs) -> None:
    """A file is built as run 1."""
    for relation in HISTORY.values():
        create_table(connection, relation)
    [counts] = fetch_records(
        connection,
        "SELECT (SELECT count(*) FROM bearing) AS bearings, (SELECT count(*) FROM listing) AS listings, "
        "(SELECT coalesce(sum(rows_rejected), 0) FROM coverage) AS rows_rejected",
    )
    run = {
        "run_id": 1,
        "published_at": _now(),
        "package_version": PACKAGE_VERSION,
        "format_version": FORMAT_VERSION,
        "checksum": inputs.checksum,
        "sources_folder": inputs.sources_folder,
        "changes": 0,
    }
    insert(connection, REFRESH_RUN, [run | counts])
    insert(connection, REFRESH_SOURCE, [{"run_id": 1, **source} for source in inputs.sources])


def continue_history(connection: duckdb.DuckDBPyConnection, earlier: str) -> None:
    """Make the file's only run follow those of the database attached as `earlier`, and record what it changed."""
    [(run_id,)] = connection.execute(f"SELECT max(run_id) + 1 FROM {identifier(earlier)}.refresh_run").fetchall()
    for relation in (REFRESH_RUN, REFRESH_SOURCE, DATA_CHANGE):
        connection.execute(
            f"CREATE TEMP TABLE latest AS SELECT * REPLACE ({run_id} AS run_id) FROM {relation.name};"
            f"DELETE FROM {relation.name}"
        )
        copy_rows(connection, earlier, relation)
        connection.execute(f"INSERT INTO {relation.name} FROM latest; DROP TABLE latest")
    record_changes(connection, earlier, run_id)
    connection.execute(
        f"UPDATE refresh_run SET changes = (SELECT count(*) FROM data_change WHERE run_id = {run_id}) "
        f"WHERE run_id = {run_id}"
    )


def mark_restored(connection: duckdb.DuckDBPyConnection) -> None:
    """Reduce the history to the last run, as a restore of it that happens now."""
    run_id = last_run(connection)["run_id"]
    connection.execute(
        f"DELETE FROM data_change; DELETE FROM refresh_source WHERE run_id <> {run_id};"
        f"DELETE FROM refresh_run WHERE run_id <> {run_id};"
        f"UPDATE refresh_run SET restored_run_id = coalesce(restored_run_id, run_id), published_at = '{_now()}'"
    )


def last_run(connection: duckdb.DuckDBPyConnection) -> Record:
    return fetch_records(connection, "FROM refresh_run ORDER BY run_id DESC LIMIT 1")[0]


def _now() -> datetime:
    return datetime.now(UTC).replace(tzinfo=None, microsecond=0)
