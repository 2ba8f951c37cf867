import sys
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import print_rows
from schemas.errors import InputError

PANEL = "Inspect"

_RUN_COLUMNS = ("run_id", "published_at", "restored_run_id", "package_version", "bearings", "rows_rejected", "changes")
_ROWS_TO_READ = 100


def command(
    run: Annotated[int | None, typer.Option(metavar="ID", help="The run to show; without it, the last.")] = None,
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="Only this maker's changes.")] = None,
    runs: Annotated[bool, typer.Option("--runs", help="List the refreshes instead.")] = False,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Show the bearings and table values that a refresh added, removed or changed.

    Example: bearingdb changes --maker KRW
    """
    from schemas.relations.history import DATA_CHANGE, REFRESH_RUN
    from warehouse.connection import fetch_records, open_warehouse

    with open_warehouse(db) as connection:
        history = {row["run_id"]: row for row in fetch_records(connection, "FROM refresh_run ORDER BY run_id")}
        if runs:
            print_rows(list(history.values()), _RUN_COLUMNS if form is Format.table else REFRESH_RUN.column_names, form)
            return
        run = max(history) if run is None else run
        if run not in history:
            raise InputError(f"There is no run {run}; `bearingdb changes --runs` lists them.")
        rows = fetch_records(connection, f"FROM data_change WHERE run_id = {run} ORDER BY change <> 'changed', rowid")
        if maker:
            known = fetch_records(
                connection, "SELECT manufacturer FROM coverage UNION SELECT manufacturer FROM data_change"
            )
            names = sorted(row["manufacturer"] for row in known)
            if maker.casefold() not in map(str.casefold, names):
                raise InputError(f"There is no maker '{maker}'; choose from {', '.join(names)}.")
            rows = [row for row in rows if row["manufacturer"].casefold() == maker.casefold()]
    count = f"{len(rows):,} change{'' if len(rows) == 1 else 's'}" if run > 1 else "the first, with nothing to compare"
    earlier = [number for number, row in history.items() if number < run and row["changes"]]
    hint = f" The last changes before it: --run {earlier[-1]}." if earlier and not rows else ""
    print(f"Run {run} of {history[run]['published_at']} UTC: {count}.{hint}", file=sys.stderr)
    if form is not Format.table:
        print_rows(rows, DATA_CHANGE.column_names, form)
    elif rows:
        print_rows(rows[:_ROWS_TO_READ], DATA_CHANGE.column_names[1:], form)
        if len(rows) > _ROWS_TO_READ:
            print(f"These are the first {_ROWS_TO_READ}; --format csv gives them all.", file=sys.stderr)
