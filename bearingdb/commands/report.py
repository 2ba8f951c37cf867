"""`bearingdb report`"""

from pathlib import Path
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption
from bearingdb.output import note

PANEL = "Inspect"


def command(
    output: Annotated[Path, typer.Option(metavar="FILE", help="The page to write.")] = Path("bearings.html"),
    maker: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Only this maker's bearings; can be repeated.")
    ] = None,
    db: DbOption = DEFAULT_DB,
) -> None:
    """Write one HTML page that finds and compares substitutes offline, small enough to mail.

    Example: bearingdb report --output bearings.html
    """
    from bearingdb.report import write_report
    from warehouse.connection import open_warehouse

    with open_warehouse(db) as connection:
        written = write_report(connection, output, maker or ())
    if left_out := written.detail.left_out:
        note(f"To stay small enough, the page {', and '.join(left_out)}; with --maker it has room for more.")
    note(f"Wrote {output}: {written.bearings:,} bearings in {written.size / 1e6:.1f} MB.")
