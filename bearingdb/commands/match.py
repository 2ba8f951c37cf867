"""`bearingdb match`: the substitutes for a whole parts list."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from schemas.errors import InputError

PANEL = "Look up"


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
    from bearingdb.output import display, print_rows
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
