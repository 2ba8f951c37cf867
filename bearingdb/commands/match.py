"""`bearingdb match`: the substitutes for a whole parts list."""

import sys
from collections import Counter
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import display, note, print_rows, say, table_lines, terminal_width
from schemas.errors import InputError
from schemas.relations.base import Record

if TYPE_CHECKING:
    from bearingdb.parts_list import PartsList

PANEL = "Look up"
_HEADINGS = {"input_sheet": "sheet", "input_row": "row", "manufacturer": "maker", "rating_ratio": "C ratio"}
_INDENT = "  "


def command(
    file: Annotated[Path, typer.Argument(help="A parts list as CSV, XLSX, XLS, XLSB or ODS; - for standard input.")],
    column: Annotated[
        str | None, typer.Option(help="Heading, letter or number of the column with the bearing numbers.")
    ] = None,
    approved: Annotated[
        list[str] | None,
        typer.Option(metavar="MAKERS", help="Only substitutes of these makers, the preferred first: URB,Koyo."),
    ] = None,
    per_part: Annotated[bool, typer.Option("--per-part", help="One row per part, with its best substitute.")] = False,
    no_join: Annotated[
        bool, typer.Option("--no-join", help="Leave out seal and clearance codes that stand in the next columns.")
    ] = False,
    output: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a .csv or .xlsx file instead of printing.")
    ] = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Find each maker's best substitute for every row of a parts list.

    Example: bearingdb match parts.xlsx --per-part --approved URB,Koyo --output substitutes.xlsx
    """
    from bearingdb.makers import known_makers
    from bearingdb.matching import match_parts, read_parts_lists
    from warehouse.connection import open_warehouse
    from warehouse.spreadsheet import write_csv, write_xlsx

    writers = {".csv": write_csv, ".xlsx": write_xlsx}
    ending = output and output.suffix.lower()
    if output and ending not in writers:
        raise InputError(f"{output} is neither .csv nor .xlsx; give --output one of those endings.")
    if output and output.exists() and any(given.exists() and output.samefile(given) for given in (file, db)):
        raise InputError(f"{output} is an input of this command; give --output another name.")
    # CSV has no types, and the JSON of one row per maker has always carried the user's cells as text.
    keep_numbers = ending == ".xlsx" or (per_part and form is Format.json and not output)
    with open_warehouse(db) as connection:
        makers = known_makers(connection, approved or ())
        if str(file) == "-":
            lists = read_parts_lists(connection, Path("standard input"), column, _read_standard_input())
        else:
            lists = read_parts_lists(connection, file, column)
        if no_join:
            lists = [parts._replace(code_columns=()) for parts in lists]
        rows, columns = match_parts(connection, lists, makers, per_part=per_part, keep_numbers=keep_numbers)
    if output:
        writers[output.suffix.lower()](output, rows, columns)
    elif form is not Format.table:
        print_rows(rows, columns, form)
    elif per_part:
        _print_per_part(rows, lists)
    else:
        _print_by_input_row(rows, columns)
    for parts in lists:
        own_rows = [row for row in rows if row["input_sheet"] == parts.sheet]
        note((f"{parts.sheet}: " if len(lists) > 1 else "") + " ".join(_summary(parts, own_rows)))


def _read_standard_input() -> bytes:
    if sys.stdin is None:
        raise InputError("Standard input is closed; pipe the list in, or name its file.")
    if sys.stdin.isatty():
        note("Paste the list, then press Ctrl-D on an empty line.")
    return sys.stdin.buffer.read()


def _summary(parts: "PartsList", rows: list[Record]) -> list[str]:
    drop_ins = len({row["input_row"] for row in rows if row.get("grade") == "drop_in"})
    sentences = [
        f"{len(parts.rows):,} rows read from column {parts.columns[parts.number_column]!r}: {drop_ins:,} with a "
        f"drop-in, {sum('reason' in row for row in rows):,} with no candidate."
    ]
    for place in parts.code_columns:
        sentences.append(f"The codes in {parts.columns[place]!r} are read as part of the number.")
    for place in parts.other_bearing_columns:
        sentences.append(f"{parts.columns[place]!r} holds bearings too; run again with --column to read it.")
    keys = {row["input_row"]: row["interchange_key"] for row in rows if row["interchange_key"]}
    if shared := sum(lines for lines in Counter(keys.values()).values() if lines > 1):
        sentences.append(f"{shared:,} rows are interchangeable with another; the column interchange_key groups them.")
    return sentences


def _to_order(row: Record) -> Record:
    return row | {"to order": row.get("order_as") or row.get("designation")}


def _print_per_part(rows: list[Record], lists: list["PartsList"]) -> None:
    texts = (cells[parts.number_column] for parts in lists for cells in parts.rows)
    lines = [
        _to_order(row) | {"part": text, "differences": row.get("reason") or row["differences"]}
        for row, text in zip(rows, texts, strict=True)
    ]
    place = ["input_sheet", "input_row"] if len(lists) > 1 else ["input_row"]
    print_rows(lines, [*place, "part", "manufacturer", "to order", "grade", "differences"], Format.table, _HEADINGS)


def _print_by_input_row(rows: list[Record], columns: list[str]) -> None:
    """The user's cells once, and the candidates under them."""
    given = columns[: columns.index("original")]
    shown = ["manufacturer", "to order", "grade", "rating_ratio", "differences"]
    room = terminal_width()
    for _, group in groupby(rows, key=lambda row: (row["input_sheet"], row["input_row"])):
        candidates = list(map(_to_order, group))
        first = candidates[0]
        say(" | ".join(filter(None, (display(first.get(name)) for name in given))))
        say(_INDENT + display(first.get("reason") or f"taken as {first['original']}"))
        if first["notes"]:
            say(_INDENT + display(first["notes"]))
        if "reason" not in first:
            for line in table_lines(candidates, shown, room and room - len(_INDENT), _HEADINGS):
                print(_INDENT + line)
        print()
