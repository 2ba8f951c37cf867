"""Opens a warehouse for reading, and tells one from any other file."""

from functools import lru_cache
from pathlib import Path

import duckdb

from schemas.errors import BearingdbError, InputError
from schemas.relations.base import Record
from schemas.version import FORMAT_VERSION, PACKAGE_VERSION


class BusyError(BearingdbError):
    """Another program has the file open for writing."""


class DamagedError(InputError):
    """DuckDB cannot open the file, or cannot replay the log beside it."""


def open_warehouse(path: Path, as_stored: bool = False) -> duckdb.DuckDBPyConnection:
    """In today's format. `as_stored` takes an older one as it is, for a user's own queries and for the history."""
    if not path.exists():
        raise InputError(f"There is no warehouse at {path}; run `bearingdb refresh` or name one with --db.")
    connection = open_database(path)
    try:
        version = require_warehouse(connection, path)
    except BaseException:
        connection.close()
        raise
    if as_stored or version == FORMAT_VERSION:
        return connection
    from warehouse.upgrade import upgraded_copy

    with connection:  # which keeps writers out while it is copied
        return open_database(upgraded_copy(path))


def open_database(path: Path) -> duckdb.DuckDBPyConnection:
    """Any DuckDB file, read-only."""
    # DuckDB would open a CSV file too, and fetch an extension for an SQLite one.
    if not path.is_file() or _first_bytes(path.absolute(), path.stat().st_ctime_ns)[8:] != b"DUCK":
        raise _foreign(path)
    try:
        connection = duckdb.connect(str(path.absolute()), read_only=True)
    except duckdb.Error as error:
        if "Conflicting lock" in str(error) or isinstance(error, duckdb.ConnectionException):
            raise BusyError(
                f"{path} is open for writing in another program or connection; close that, or open it read-only there."
            ) from None
        if "WAL" in str(error):
            raise DamagedError(f"The log {path}.wal cannot be replayed; `bearingdb refresh` sets it aside.") from None
        raise DamagedError(
            f"{path} cannot be opened ({first_line(error)}); move it away, then run `bearingdb restore` or `refresh`."
        ) from None
    connection.execute("SET autoinstall_known_extensions = false")
    return connection


def require_warehouse(connection: duckdb.DuckDBPyConnection, path: Path) -> int:
    """The version of its format."""
    try:
        [(version,)] = connection.execute("SELECT max(format_version)::INTEGER FROM refresh_run").fetchall()
    except (duckdb.CatalogException, duckdb.BinderException, duckdb.ConversionException):
        version = None
    if version is None:
        raise _foreign(path)
    if version > FORMAT_VERSION:
        raise InputError(
            f"{path} has the newer format {version}, and bearingdb {PACKAGE_VERSION} knows only format "
            f"{FORMAT_VERSION}; upgrade bearingdb."
        )
    return int(version)


def fetch_records(connection: duckdb.DuckDBPyConnection, query: str) -> list[Record]:
    result = connection.execute(query)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def first_line(error: BaseException) -> str:
    return str(error).partition("\n")[0].rstrip(".!")


@lru_cache
def _first_bytes(path: Path, changed_at: int) -> bytes:
    """Read only once, since closing a file drops the lock of any connection that this process has to it."""
    try:
        with path.open("rb") as file:
            return file.read(12)
    except OSError as error:
        raise InputError(f"{path} cannot be read ({error.strerror}); check its permissions.") from None


def _foreign(path: Path) -> InputError:
    return InputError(f"{path} is not a bearingdb warehouse and was left alone; name another file with --db.")
