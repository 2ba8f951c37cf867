"""`bearingdb sql`"""

import signal
import sys
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption

PANEL = "Look up"


def command(
    query: Annotated[str, typer.Argument(help="DuckDB SQL, or - to read it from standard input.")],
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Run any query, read-only. Of several statements, the last one is printed.

    Example: bearingdb sql "FROM bearing WHERE bore_mm = 25 LIMIT 5" --format json
    """
    from bearingdb.output import print_rows
    from warehouse.connection import open_warehouse
    from warehouse.user_sql import run_query

    # DuckDB can go on computing after Python has seen Ctrl-C. Nothing is being written, so the process may just end.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if query == "-":
        query = sys.stdin.buffer.read().decode("utf-8-sig", errors="replace")
    with open_warehouse(db, as_stored=True) as connection:
        rows, columns = run_query(connection, query)
    print_rows(rows, columns, form)
