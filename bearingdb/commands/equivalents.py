"""`bearingdb equivalents`: the substitutes for one bearing."""

from collections import Counter
from typing import TYPE_CHECKING, Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import display, note, print_rows
from schemas.errors import InputError
from schemas.relations.base import Record

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

    from warehouse.equivalence.search import Answer

PANEL = "Look up"
# A table holds every drop-in, and this many of the others.
_RUNNERS_UP = 5
_SIZE_HEADINGS = {
    "bearing_type": "type",
    "iso_dynamic_rating_kn": "ISO C, kN",
    "static_rating_kn": "C0, kN",
    "mass_kg": "kg",
}
_GRADED_HEADINGS = {"manufacturer": "maker", "rating_ratio": "rating"}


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
    from warehouse.equivalence.search import COLUMNS, Ask, search

    ask = Ask(" ".join(text), maker)
    with open_warehouse(db) as connection:
        (answer,) = search(connection, [ask])
        if maker and not brand_of(maker) and not answer.typed.setting.is_listed:
            note(f"No maker {maker!r} is known, so the number is read as any maker's.")
        if not answer.candidates:
            raise InputError(_why_nothing(connection, answer))
    rows = [row for row in answer.candidates if not row.get("is_the_original")]
    _describe(answer, has_rows=bool(rows))
    if form is not Format.table:
        print_rows(rows, COLUMNS, form)
    elif not answer.original and not answer.notes:
        print_rows(rows, ["manufacturer", "designation", *_SIZE_HEADINGS], form, headings=_SIZE_HEADINGS)
    elif rows:
        _print_graded(rows, show_all, answer.original)


def _why_nothing(connection: "DuckDBPyConnection", answer: "Answer") -> str:
    from bearingdb.sizes import size_advice
    from warehouse.equivalence.search import closest_numbers, why_none

    text = answer.ask.text
    nothing, reason = f"Nothing found for {text[:80]!r}", why_none(answer.ask, answer)
    if advice := size_advice(connection, text):
        return display(f"{nothing}: no catalogue on file lists just this size; {advice}.")
    closest = ", ".join(closest_numbers(connection, text))
    remedy = f"the closest numbers are {closest}" if closest else "try its size, such as 25x52x15"
    return display(f"{nothing}: {reason}; {remedy}.")


def _describe(answer: "Answer", has_rows: bool) -> None:
    if original := answer.original:
        sizes = (display(original[name]) or "?" for name in ("bore_mm", "outside_diameter_mm", "assembled_width_mm"))
        note(f"{original['label']}: {original['bearing_type'].replace('_', ' ')}, {'x'.join(sizes)}.")
    for sentence in answer.notes:
        note(sentence)
    if not has_rows:
        note("Nothing else on file has this size.")
    if answer.other_readings:
        note(f"The text can also be read as {', '.join(answer.other_readings)}.")


def _print_graded(rows: list[Record], show_all: bool, original: Record | None) -> None:
    drop_ins = sum(row["grade"] == "drop_in" for row in rows)
    shown = rows if show_all else rows[: drop_ins + _RUNNERS_UP]
    label = original["label"] if original else None
    shown = [_as_shown(row, label) for row in shown]
    evidence = ["evidence"] if any(row["evidence"] == "stated" for row in shown) else []
    columns = ["manufacturer", "designation", "grade", "rating_ratio", *evidence, "differences"]
    print_rows(shown, columns, Format.table, headings=_GRADED_HEADINGS)
    if not drop_ins:
        note("None of them is a drop-in.")
    if left_out := Counter(row["grade"] for row in rows[len(shown) :]):
        counts = " and ".join(f"{count} {grade}" for grade, count in left_out.items())
        note(f"--all lists {counts} more.")


def _as_shown(row: Record, label: str | None) -> Record:
    """The table has no column for `order_as`, and marks the listing that a number without a maker was taken for."""
    differences = row["differences"]
    if row.get("order_as"):
        codes = row["order_as"].removeprefix(row["designation"])
        differences = differences.replace(f"order as{codes}", f"order as {row['order_as']}")
    if label == f"{row['manufacturer']} {row['designation']}":
        differences = "; ".join(filter(None, ("the listing that the others are compared with", differences)))
    return row | {"differences": differences}
