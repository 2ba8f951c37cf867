"""A user's own SQL, run so that it changes no file and downloads nothing."""

import re

import duckdb
from duckdb import DuckDBPyConnection

from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.query import fetch

# A read-only connection still lets COPY, EXPORT, ATTACH and INSTALL write elsewhere, so statements are screened.
# CREATE is for temporary objects, as the connection refuses the rest; MULTI is how PIVOT is parsed.
_ALLOWED = {"SELECT", "EXPLAIN", "CREATE", "SET", "CALL", "PRAGMA", "TRANSACTION", "MULTI"}
# EXPLAIN ANALYZE runs its statement, and a persistent secret is a file.
_HIDDEN_WRITE = re.compile(
    r"\s*(?:explain\s*(?:analy[sz]e|verbose|\([^)]*\)|\s)*)?"
    r"(?:copy|export|attach|force|install|load|update|create\s+(?:or\s+replace\s+)?persistent)\b",
    re.IGNORECASE,
)
_COMMENT = re.compile(r"--[^\n]*|/\*.*?\*/", re.DOTALL)
_READ_ONLY = (
    "`bearingdb sql` only reads; for a file, redirect `--format csv` or run `bearingdb export`, "
    "and for tables of your own, open the warehouse in DuckDB."
)
_ERROR_KIND = re.compile(r"^[\w ]*Error: ")


def run_query(connection: DuckDBPyConnection, text: str) -> tuple[list[Record], list[str]]:
    """The result of the last statement."""
    connection.execute("SET autoinstall_known_extensions = false; SET autoload_known_extensions = false")
    connection.execute("SET lock_configuration = true")
    try:
        statements = connection.extract_statements(text.encode(errors="replace").decode())
        if not statements:
            raise InputError("The query is empty; try: bearingdb sql 'FROM bearing LIMIT 5'.")
        for statement in statements:
            _screen(statement)
        return [fetch(connection, statement) for statement in statements][-1]
    except duckdb.Error as error:
        raise InputError(_explain(error)) from None


def _screen(statement: duckdb.Statement) -> None:
    if statement.type.name not in _ALLOWED:
        raise InputError(_READ_ONLY)
    if statement.type.name in ("EXPLAIN", "CREATE", "MULTI") and _HIDDEN_WRITE.match(
        _COMMENT.sub(" ", statement.query)
    ):
        raise InputError(_READ_ONLY)


def _explain(error: duckdb.Error) -> str:
    """DuckDB's own words and suggestions on one line, without its echo of the query."""
    message = " ".join(_ERROR_KIND.sub("", str(error).split("\nLINE ")[0]).split()).rstrip(".!")
    if "read-only mode" in message:
        return _READ_ONLY
    if "extension" in message.lower() and re.search(r"\b(?:INSTALL|install|loaded)\b", message):
        return "The query needs a DuckDB extension, and `bearingdb sql` downloads none; run it in DuckDB's shell."
    if isinstance(error, duckdb.CatalogException | duckdb.BinderException):
        return f"The query failed: {message} (`SHOW TABLES` and `DESCRIBE bearing` list the names)."
    return f"The query failed: {message}; correct it and run it again."
