"""Opens a warehouse for reading."""

from pathlib import Path

import duckdb

from schemas.errors import InputError


def open_warehouse(path: Path) -> duckdb.DuckDBPyConnection:
    if not path.is_file():
        raise InputError(f"There is no warehouse at {path}; run `bearingdb refresh` or name one with --db.")
    return duckdb.connect(str(path), read_only=True)
