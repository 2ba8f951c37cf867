"""`bearingdb changes`: what a refresh added, removed or changed."""

from collections import Counter
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import note, print_rows
from schemas.errors import InputError
from schemas.relations.base import Record

PANEL = "Inspect"

_RUN_COLUMNS = ("run_id", "published_at", "restored_run_id", "package_version", "bearings", "rows_rejected", "changes")
_CHANGE_COLUMNS = ("manufacturer", "key", "what", "values")
_HEADINGS = {
    "run_id": "run", "published_at": "published, UTC", "restored_run_id": "restores", "package_version": "version",
    "rows_rejected": "rejected", "manufacturer": "maker",
}  # fmt: skip
_ROWS_TO_READ = 20


def command(
    run: Annotated[int | None, typer.Option(metavar="ID", help="The run to show; without it, the last.")] = None,
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="Only this maker's changes.")] = None,
    runs: Annotated[bool, typer.Option("--runs", help="List the refreshes instead.")] = False,
    show_all: Annotated[bool, typer.Option("--all", help="List every row in the table, as CSV and JSON do.")] = False,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Show the bearings and table values that a refresh added, removed or changed.

    Example: bearingdb changes --maker KRW
    """
    from schemas.relations.history import DATA_CHANGE, REFRESH_RUN
    from warehouse.connection import fetch_records, open_warehouse

    with open_warehouse(db, as_stored=True) as connection:
        history = {row["run_id"]: row for row in fetch_records(connection, "FROM refresh_run ORDER BY run_id")}
        if runs:
            columns = _RUN_COLUMNS if form is Format.table else REFRESH_RUN.column_names
            print_rows(list(history.values()), columns, form, _HEADINGS)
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
    note(f"Run {run} of {history[run]['published_at']} UTC: {count}.{hint}")
    if form is not Format.table:
        print_rows(rows, DATA_CHANGE.column_names, form)
    elif rows:
        _print_changes(rows, None if show_all else _ROWS_TO_READ)


def _print_changes(rows: list[Record], limit: int | None) -> None:
    """A list that is cut short is preceded by the counts of the whole."""
    shown = rows[:limit]
    if len(shown) < len(rows):
        counts = Counter((row["manufacturer"], row["relation"], row["change"]) for row in rows)
        totals: dict[tuple[str, str], Record] = {}
        for (maker, relation, change), count in sorted(counts.items()):
            totals.setdefault((maker, relation), {"maker": maker, "relation": relation})[change] = count
        print_rows(list(totals.values()), ["maker", "relation", "added", "removed", "changed"], Format.table)
        print()
    print_rows(list(map(_in_short, shown)), _CHANGE_COLUMNS, Format.table, _HEADINGS)
    if len(shown) < len(rows):
        note(f"These are the first {len(shown)}; --all or --format csv gives them all.")


def _in_short(row: Record) -> Record:
    """A whole row that came or went has too many values for a table; CSV and JSON give them."""
    key = row["key"] if row["relation"] == "bearing" else f"{row['relation']} {row['key']}"
    if row["change"] != "changed":
        return row | {"key": key, "what": row["change"]}
    values = f"{row['old_value'] or 'none'} -> {row['new_value'] or 'none'}"
    return row | {"key": key, "what": row["field"], "values": values}
