"""`bearingdb equivalents`: the substitutes for one bearing."""

import sys
from collections import Counter
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import display, print_rows
from schemas.errors import InputError
from schemas.relations.base import Record

PANEL = "Look up"
# A table holds every drop-in, and this many of the others.
_RUNNERS_UP = 5
_SIZE_HEADINGS = {
    "type": "bearing_type",
    "ISO C, kN": "iso_dynamic_rating_kn",
    "C0, kN": "static_rating_kn",
    "kg": "mass_kg",
}


def command(
    text: Annotated[list[str], typer.Argument(metavar="TEXT", help="A bearing number, or a size such as 25x52x15.")],
    maker: Annotated[str | None, typer.Option(help="The brand of the bearing in hand, if the text names none.")] = None,
    show_all: Annotated[bool, typer.Option("--all", help="List every row in the table, as CSV and JSON do.")] = False,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """List the substitutes for a bearing, graded and best first.

    Example: bearingdb equivalents "6308 2RS" --maker Koyo
    """
    from schemas.designation.words import brand_of
    from warehouse.connection import open_warehouse
    from warehouse.equivalence import makers_of
    from warehouse.equivalence.search import COLUMNS, Ask, closest_numbers, search, why_none

    ask = Ask(" ".join(text), maker)
    with open_warehouse(db) as connection:
        if maker and not brand_of(maker) and maker.upper() not in map(str.upper, makers_of(connection)):
            print(display(f"No maker {maker!r} is known, so the number is read as any maker's."), file=sys.stderr)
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
    if form is not Format.table:
        print_rows(rows, COLUMNS, form)
    elif not answer.original:
        headed = [row | {heading: row[name] for heading, name in _SIZE_HEADINGS.items()} for row in rows]
        print_rows(headed, ["manufacturer", "designation", *_SIZE_HEADINGS], form)
    elif rows:
        _print_graded(rows, show_all)


def _print_graded(rows: list[Record], show_all: bool) -> None:
    drop_ins = sum(row["grade"] == "drop_in" for row in rows)
    shown = rows if show_all else rows[: drop_ins + _RUNNERS_UP]
    evidence = ["evidence"] if any(row["evidence"] == "stated" for row in shown) else []
    print_rows(shown, ["manufacturer", "designation", "grade", "rating_ratio", *evidence, "differences"], Format.table)
    if not drop_ins:
        print("None of them is a drop-in.", file=sys.stderr)
    if left_out := Counter(row["grade"] for row in rows[len(shown) :]):
        counts = " and ".join(f"{count} {grade}" for grade, count in left_out.items())
        print(f"--all lists {counts} more.", file=sys.stderr)
