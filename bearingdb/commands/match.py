"""`bearingdb match`: the substitutes for a whole parts list."""

import sys
from itertools import groupby
from pathlib import Path
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import display, print_rows, table_lines, terminal_width
from schemas.errors import InputError
from schemas.relations.base import Record

PANEL = "Look up"
_CANDIDATE = ["manufacturer", "designation", "grade", "rating_ratio", "differences"]


def command(
    file: Annotated[Path, typer.Argument(help="A parts list, CSV or XLSX.")],
    column: Annotated[
        str | None, typer.Option(help="Heading, letter or number of the column with the bearing numbers.")
    ] = None,
    output: Annotated[Path | None, typer.Option(help="Write a .csv or .xlsx file instead of printing.")] = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Find each maker's best substitute for every row of a parts list.

    Example: bearingdb match parts.xlsx --output substitutes.xlsx
    """
    from bearingdb.matching import match_parts, read_parts_lists
    from warehouse.connection import open_warehouse
    from warehouse.spreadsheet import write_csv, write_xlsx

    writers = {".csv": write_csv, ".xlsx": write_xlsx}
    if output and output.suffix.lower() not in writers:
        raise InputError(f"{output} is neither .csv nor .xlsx; give --output one of those endings.")
    if output and output.exists() and any(given.exists() and output.samefile(given) for given in (file, db)):
        raise InputError(f"{output} is an input of this command; give --output another name.")
    with open_warehouse(db) as connection:
        lists = read_parts_lists(connection, file, column)
        rows, columns = match_parts(connection, lists)
    if output:
        writers[output.suffix.lower()](output, rows, columns)
    elif form is Format.table:
        _print_by_input_row(rows, columns)
    else:
        print_rows(rows, columns, form)
    for parts in lists:
        own = [row for row in rows if row["input_sheet"] == parts.sheet]
        drop_ins = len({row["input_row"] for row in own if row.get("grade") == "drop_in"})
        summary = (
            f"{parts.sheet + ': ' if len(lists) > 1 else ''}{len(parts.rows):,} rows read from column "
            f"{parts.columns[parts.number_column]!r}: {drop_ins:,} with a drop-in, "
            f"{sum('reason' in row for row in own):,} with no candidate."
        )
        print(display(summary), file=sys.stderr)


def _print_by_input_row(rows: list[Record], columns: list[str]) -> None:
    """The user's cells once, and the candidates under them."""
    given = columns[: columns.index("original")]
    room = terminal_width()
    for _, group in groupby(rows, key=lambda row: (row["input_sheet"], row["input_row"])):
        candidates = list(group)
        first = candidates[0]
        print(" | ".join(filter(None, (display(first.get(name)) for name in given))))
        print(display(f"  {first['reason']}" if "reason" in first else f"  taken as {first['original']}"))
        if "reason" not in first:
            print(*(f"  {line}" for line in table_lines(candidates, _CANDIDATE, room and room - 2)), sep="\n")
        print()
