"""`bearingdb equivalents`: the substitutes for one bearing."""

import sys
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from schemas.errors import InputError

PANEL = "Look up"
_TABLE_COLUMNS = ["manufacturer", "designation", "grade", "rating_ratio", "evidence", "differences"]
_SIZE_COLUMNS = ["manufacturer", "designation", "bearing_type", "iso_dynamic_rating_kn", "static_rating_kn", "mass_kg"]


def command(
    text: Annotated[list[str], typer.Argument(metavar="TEXT", help="A bearing number, or a size such as 25x52x15.")],
    maker: Annotated[str | None, typer.Option(help="The brand of the bearing in hand, if the text names none.")] = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """List the substitutes for a bearing, graded and best first.

    Example: bearingdb equivalents "6308 2RS" --maker Koyo
    """
    from bearingdb.output import display, print_rows
    from warehouse.connection import open_warehouse
    from warehouse.equivalence.search import COLUMNS, Ask, closest_numbers, search, why_none

    ask = Ask(" ".join(text), maker)
    with open_warehouse(db) as connection:
        (answer,) = search(connection, [ask])
        if not answer.candidates:
            closest = ", ".join(closest_numbers(connection, ask.text))
            remedy = f"the closest numbers are {closest}" if closest else "try its size, such as 25x52x15"
            raise InputError(display(f"Nothing found for {ask.text[:80]!r}: {why_none(ask, answer)}; {remedy}."))
    rows = [row for row in answer.candidates if not row.get("is_the_original")]
    if original := answer.original:
        sizes = (display(original[name]) or "?" for name in ("bore_mm", "outside_diameter_mm", "assembled_width_mm"))
        heading = f"{original['label']}: {original['bearing_type'].replace('_', ' ')}, {'x'.join(sizes)}."
        print(display(heading + ("" if rows else " No other bearing on file has this size.")), file=sys.stderr)
    if answer.other_readings:
        print(display(f"The text can also be read as {', '.join(answer.other_readings)}."), file=sys.stderr)
    shown = _TABLE_COLUMNS if answer.original else _SIZE_COLUMNS
    print_rows(rows, shown if form is Format.table else COLUMNS, form)
