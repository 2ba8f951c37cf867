import gc
import shlex
import signal
import sys
from pathlib import Path
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import print_rows, say

PANEL = "Build"

SourcesOption = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR",
        help="A folder of your own catalogues, which the warehouse remembers. A file named for a bundled maker "
        "(krw.txt, krw.pdf) replaces that maker's tables; any other comes with its profile.",
    ),
]
DaskOption = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Parse on the Dask cluster whose scheduler has this address.")
]


def command(
    sources: SourcesOption = None,
    force: Annotated[bool, typer.Option("--force", help="Parse and build again although nothing changed.")] = False,
    accept_changes: Annotated[
        bool, typer.Option("--accept-changes", help="Publish although sections are missing, shrank or were rejected.")
    ] = False,
    dask: DaskOption = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Build the warehouse from the catalogues and publish it.

    Example: bearingdb refresh --sources catalogues
    """
    from pipelines.launch import launch
    from pipelines.refresh import Request
    from warehouse.summary import SUMMARY_HEADINGS

    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    outcome = launch(Request(db.absolute(), sources and sources.resolve(), force, accept_changes, dask))
    gc.freeze()  # else the exit spends most of a second looking through Prefect's objects for garbage
    # For a person the verdict belongs with the table; a program gets nothing but the rows.
    prose = sys.stdout if form is Format.table else sys.stderr
    if outcome.published or form is not Format.table:
        columns = SUMMARY_HEADINGS if form is Format.table else outcome.makers[0]
        print_rows(outcome.makers, list(columns), form, SUMMARY_HEADINGS)
    if not outcome.published:
        folder = outcome.run["sources_folder"]
        reads = f"Its sources folder is {folder}" if folder else "It has no sources folder (--sources names one)"
        say(f"{outcome.headline(db)}\n{reads}; --force rebuilds it.", file=prose)
        return
    suggestion = "changes" if outcome.run["changes"] else "equivalents 6308-2RS"
    where = "" if db == DEFAULT_DB else f" --db {shlex.quote(str(db))}"
    say(f"\n{outcome.headline(db)}\nNext: bearingdb {suggestion}{where}", file=prose)
