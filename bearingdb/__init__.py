"""Bearing makers' catalogues as one DuckDB warehouse.

Each function imports what it needs when it is called, so that a query pays for neither Prefect nor pandas.
"""

import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from schemas.errors import BearingdbError, InputError, RefreshError
from schemas.version import PACKAGE_VERSION

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

__all__ = [
    "BearingdbError",
    "InputError",
    "RefreshError",
    "connect",
    "decode",
    "equivalents",
    "extract",
    "match",
    "refresh",
]
__version__ = PACKAGE_VERSION

_PathLike = str | os.PathLike[str]


def connect(db: _PathLike | None = None) -> "DuckDBPyConnection":
    """Open the warehouse read-only: `db`, else the file that BEARINGDB_PATH names, else bearings.duckdb."""
    from warehouse.connection import open_warehouse

    return open_warehouse(_warehouse_path(db), as_stored=True)


def refresh(
    db: _PathLike | None = None,
    *,
    sources: _PathLike | None = None,
    force: bool = False,
    accept_changes: bool = False,
    dask: str | None = None,
) -> list[dict[str, Any]]:
    """Do what `bearingdb refresh` does, and return its summary with one record per maker.

    It runs in a process of its own, which leaves the caller's environment and Prefect settings alone.
    Raises InputError for a file that cannot be used, and RefreshError when nothing could be published.
    """
    import json
    import subprocess

    options = {"db": _warehouse_path(db), "sources": sources and Path(sources), "dask": dask, "format": "json"}
    arguments = [f"--{name}={value}" for name, value in options.items() if value is not None]
    if force:
        arguments.append("--force")
    if accept_changes:
        arguments.append("--accept-changes")
    search_path = os.pathsep.join(str(Path(entry).absolute()) for entry in sys.path)
    run = subprocess.run(
        [sys.executable, "-P", "-m", __name__, "refresh", *arguments],
        env={**os.environ, "PYTHONPATH": search_path, "PYTHONIOENCODING": "utf-8"},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if run.returncode:
        message = run.stderr.strip().rpartition("\n")[2] or f"The refresh ended with status {run.returncode}."
        raise (InputError if run.returncode == InputError.exit_status else RefreshError)(message)
    summary: list[dict[str, Any]] = json.loads(run.stdout)
    return summary


def extract(
    file: _PathLike, maker: str, *, table: str = "listing", profile: _PathLike | None = None
) -> list[dict[str, Any]]:
    """The validated records of one catalogue file, with the warehouse's columns for `table`. Needs no warehouse.

    A bundled maker's name selects its profile; for any other the layout is inferred, unless `profile` is given.
    """
    from extract.preview import extract_file
    from schemas.relations import EXTRACTED

    if table not in EXTRACTED:
        raise InputError(f"There is no table '{table}'; choose from {', '.join(EXTRACTED)}.")
    records = extract_file(Path(file), maker, Path(profile) if profile else None)[table]
    columns = EXTRACTED[table].column_names
    return [{name: record.get(name) for name in columns} for record in records]


def decode(text: str, maker: str | None = None) -> list[dict[str, Any]]:
    """What a bearing number means: its readings, likeliest first, or none. Needs no warehouse."""
    from schemas.designation import typed

    return typed.decode(text, maker)


def equivalents(text: str, maker: str | None = None, *, db: _PathLike | None = None) -> list[dict[str, Any]]:
    """The substitutes for a number as people type it, graded and best first, as `bearingdb equivalents` lists them.

    `maker` is the brand of the bearing in hand. A bearing that has no substitute gives an empty list; a text that
    names no bearing on file raises InputError with the reason. `match` gives such a text a row instead.
    """
    from bearingdb.parts_list import as_cell
    from warehouse.connection import open_warehouse
    from warehouse.equivalence.search import COLUMNS, Ask, search, why_none

    ask = Ask(as_cell(text), maker)
    with open_warehouse(_warehouse_path(db)) as connection:
        (answer,) = search(connection, [ask])
    if not answer.candidates:
        raise InputError(f"Nothing found for {ask.text[:80]!r}: {why_none(ask, answer)}.")
    return [{name: row.get(name) for name in COLUMNS} for row in answer.candidates if not row.get("is_the_original")]


def match(
    parts: _PathLike | Iterable[object],
    *,
    column: str | int | None = None,
    approved: str | Iterable[str] = (),
    per_part: bool = False,
    db: _PathLike | None = None,
) -> list[dict[str, Any]]:
    """The rows of `bearingdb match`, for the path of a parts list or for texts, such as a DataFrame's column.

    Texts come back in the column `text`, and `input_row` counts them from 1. `approved` limits the substitutes to
    some makers, the preferred first. With `per_part` there is exactly one row for each part, in the order given.
    """
    from bearingdb.makers import known_makers
    from bearingdb.matching import match_parts, read_parts_lists
    from bearingdb.parts_list import list_of_texts
    from warehouse.connection import open_warehouse

    with open_warehouse(_warehouse_path(db)) as connection:
        makers = known_makers(connection, [approved] if isinstance(approved, str) else approved)
        if isinstance(parts, str | os.PathLike):
            lists = read_parts_lists(connection, Path(parts), None if column is None else str(column))
        else:
            lists = [list_of_texts(parts, column)]
        rows, columns = match_parts(connection, lists, makers, per_part=per_part, keep_numbers=per_part)
    return [{name: row.get(name) for name in columns} for row in rows]


def _warehouse_path(db: _PathLike | None) -> Path:
    return Path(db or os.environ.get("BEARINGDB_PATH") or "bearings.duckdb")
