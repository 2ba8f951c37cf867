"""`bearingdb find`: bearings by size, with no load case."""

from enum import StrEnum
from typing import Annotated

import typer

from bearingdb.makers import known_makers
from bearingdb.options import DEFAULT_DB, BearingTypeOption, ClosureOption, DbOption, Format, FormatOption
from bearingdb.output import SHORT_HEADINGS, note, print_rows
from bearingdb.sizes import read_size, read_span
from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.connection import open_warehouse
from warehouse.sizes import FOUND_COLUMNS, Size, Wanted, find_bearings, nearest_bearings, size_text

PANEL = "Look up"
_ROWS_TO_READ = 40
_MARKS = {
    "suspect": ("(!)", "A check doubts a figure of this bearing; `bearingdb show` says which."),
    "declared_by": ("(r)", "The catalogue offers this variant by a rule, and does not print its number."),
}


class Order(StrEnum):
    type = "type"
    size = "size"
    rating = "rating"
    mass = "mass"


def command(
    size: Annotated[
        list[str] | None,
        typer.Argument(metavar="[SIZE]", help='d x D x B in mm: 25x52x15, 25x52, x52x15, 20-25x47-52, "1x2x1/2 in".'),
    ] = None,
    bore: Annotated[str | None, typer.Option(metavar="MM", help="A bore or a range: 25, 20-25, 20-, 1in.")] = None,
    outside: Annotated[str | None, typer.Option(metavar="MM", help="Likewise the outside diameter.")] = None,
    width: Annotated[str | None, typer.Option(metavar="MM", help="Likewise the width as mounted.")] = None,
    bearing_type: BearingTypeOption = None,
    closure: ClosureOption = None,
    maker: Annotated[list[str] | None, typer.Option(help="Only this maker; can be repeated.")] = None,
    nearest: Annotated[bool, typer.Option("--nearest", help="List nearby sizes even if this one exists.")] = False,
    sort: Annotated[Order, typer.Option(help="What puts a bearing first.")] = Order.type,
    limit: Annotated[
        int | None,
        typer.Option(min=0, help="How many to list; 0 for all.", show_default=f"{_ROWS_TO_READ} in a table"),
    ] = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Find bearings by size, type, closure and maker. A size that nobody lists gives the nearest ones.

    Example: bearingdb find 24.9x52x15 --type "deep groove ball" --closure sealed
    """
    asked = _asked_size(" ".join(size or ()), (bore, outside, width))
    if not (any(asked) or bearing_type or closure or maker):
        raise InputError("There is nothing to search for; give a size such as 25x52x15, or --type or --maker.")
    with open_warehouse(db) as connection:
        wanted = Wanted(asked, bearing_type, closure, known_makers(connection, maker or ()))
        rows = [] if nearest and any(asked) else find_bearings(connection, wanted, sort)
        rows = rows or nearest_bearings(connection, wanted, sort)
    if not rows:
        note("No bearing on file fits this or comes near it; widen a range or leave out a filter.")
    elif all(row["off_by_mm"] for row in rows):
        note(f"No bearing on file fits this exactly. The nearest size is {size_text(rows[0])}.")
    if limit is None:
        limit = _ROWS_TO_READ if form is Format.table else 0
    shown = rows[: limit or None]
    if form is not Format.table:
        print_rows(shown, FOUND_COLUMNS, form)
    elif shown:
        _print_table(shown)
    if len(shown) < len(rows):
        note(f"These are the first {len(shown)} of {len(rows):,}; --limit 0 lists them all.")


def _asked_size(text: str, options: tuple[str | None, ...]) -> Size:
    spans = list(read_size(text) if text else Size())
    for place, option in enumerate(options):
        if option is None:
            continue
        if spans[place]:
            raise InputError(f"--{Size._fields[place]} repeats a figure of {text[:40]!r}; give it only once.")
        spans[place] = read_span(option)
    bore, outside, width = spans
    if bore and outside and bore.low_mm > outside.high_mm:
        note("The bore would exceed the outside diameter, so the two are taken in the other order.")
        return Size(outside, bore, width)
    return Size(bore, outside, width)


def _print_table(rows: list[Record]) -> None:
    lines = [
        row
        | {
            "designation": " ".join([row["designation"], *(mark for name, (mark, _) in _MARKS.items() if row[name])]),
            "bearing_type": row["bearing_type"].replace("_", " "),
            "size": size_text(row),
            "iso_dynamic_rating_kn": row["iso_dynamic_rating_kn"] and float(f"{row['iso_dynamic_rating_kn']:.4g}"),
        }
        for row in rows
    ]
    columns = ["manufacturer", "designation", "bearing_type", "size", "iso_dynamic_rating_kn", "static_rating_kn"]
    if any(row["off_by_mm"] for row in rows):
        columns.append("off_by_mm")
    print_rows(lines, columns, Format.table, SHORT_HEADINGS | {"size": "d x D x B", "off_by_mm": "off by, mm"})
    for name, (mark, meaning) in _MARKS.items():
        if any(row[name] for row in rows):
            note(f"{mark} {meaning}")
