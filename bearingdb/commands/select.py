"""`bearingdb select`: the bearings that meet a duty."""

import sys
from typing import Annotated

import typer

from bearingdb.calculations import Calculator, rounded
from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import display, print_rows
from schemas.relations.base import Record
from warehouse.connection import open_warehouse

PANEL = "Calculate"

_OPTIONS = {
    "fr_kn": "--fr", "fa_kn": "--fa", "rpm": "--rpm", "life_h": "--life", "bore_mm": "--bore", "temp_c": "--temp",
    "min_bore_mm": "--min-bore", "max_bore_mm": "--max-bore", "max_outside_diameter_mm": "--max-outside",
    "max_width_mm": "--max-width", "bearing_type": "--type", "load_factor": "--load-factor", "rank_by": "--rank-by",
    "lubricant": "--lubricant", "min_static_safety": "--min-static-safety",
}  # fmt: skip
_SIZES = ("bore_mm", "outside_diameter_mm", "width_mm")


def command(
    rpm: Annotated[float, typer.Option(help="Speed in 1/min.")],
    life: Annotated[float, typer.Option(metavar="HOURS", help="The basic life L10h to reach.")],
    fr: Annotated[float, typer.Option(metavar="KN", help="Radial load.")] = 0,
    fa: Annotated[float, typer.Option(metavar="KN", help="Axial load.")] = 0,
    bore: Annotated[float | None, typer.Option(metavar="MM", help="Exactly this bore.")] = None,
    min_bore: Annotated[float | None, typer.Option(metavar="MM", help="Least bore.")] = None,
    max_bore: Annotated[float | None, typer.Option(metavar="MM", help="Greatest bore.")] = None,
    max_outside: Annotated[float | None, typer.Option(metavar="MM", help="Greatest outside diameter.")] = None,
    max_width: Annotated[float | None, typer.Option(metavar="MM", help="Greatest width.")] = None,
    bearing_type: Annotated[str | None, typer.Option("--type", help="Such as deep_groove_ball.")] = None,
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="Only this maker's bearings.")] = None,
    load_factor: Annotated[float, typer.Option(help="Factor for shock: 1 to 1.2 if smooth, up to 3 if severe.")] = 1,
    temp: Annotated[float | None, typer.Option(metavar="°C", help="Operating temperature.")] = None,
    lubricant: Annotated[str | None, typer.Option(metavar="grease|oil", help="Which speed limit applies.")] = None,
    min_static_safety: Annotated[float, typer.Option(help="Least C0/P0.")] = 1,
    rank_by: Annotated[str, typer.Option(metavar="size|mass|life", help="What puts a bearing first.")] = "size",
    limit: Annotated[int, typer.Option(min=0, help="How many to list; 0 for all.")] = 20,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """List the bearings of all makers that reach a life, compared on the ISO basis.

    Example: bearingdb select --fr 3.5 --fa 1 --rpm 800 --life 20000 --bore 40
    """
    with open_warehouse(db) as connection:
        calculator = Calculator(connection, _OPTIONS)
        rows = calculator.rows(
            "select_bearings", fr, fa, rpm, life, bore_mm=bore, min_bore_mm=min_bore, max_bore_mm=max_bore,
            max_outside_diameter_mm=max_outside, max_width_mm=max_width, bearing_type=bearing_type,
            maker=None if maker is None else calculator.known_maker(maker), load_factor=load_factor, temp_c=temp,
            lubricant=lubricant, min_static_safety=min_static_safety, rank_by=rank_by,
        )  # fmt: skip
        columns = [column[0] for column in connection.description]
    shown = rows[: limit or None]
    if form is not Format.table:
        print_rows(shown, columns, form)
    elif shown:
        _print_candidates(shown)
    if not rows:
        print("No bearing meets this duty within these limits; relax one of them.", file=sys.stderr)
    elif len(shown) < len(rows):
        print(f"These are the first {len(shown)} of {len(rows):,}; --limit 0 lists them all.", file=sys.stderr)


def _print_candidates(rows: list[Record]) -> None:
    """Warnings are long and repeat, so they are numbered notes under the table."""
    notes: dict[str, int] = {}
    lines = []
    for row in rows:
        marks = [notes.setdefault(note, len(notes) + 1) for note in filter(None, row["warnings"].split("; "))]
        figures = {
            "P": row["p_kn"],
            "C needed": row["required_c_kn"],
            "C": row["iso_c_kn"] or row["c_kn"],
            "L10h": row["iso_l10h_h"] or row["l10h_h"],
            "s0": row["static_safety"],
        }
        lines.append(
            {
                "bearing": f"{row['manufacturer']} {row['designation']}" + "".join(f" [{mark}]" for mark in marks),
                "type": row["bearing_type"].replace("_", " "),
                "size": "x".join("?" if row[name] is None else f"{row[name]:.4g}" for name in _SIZES),
                **{heading: figure and rounded(figure) for heading, figure in figures.items()},
            }
        )
    print_rows(lines, list(lines[0]), Format.table)
    print("\nSizes in mm, loads in kN, life in hours. C and L10h are on the ISO basis.")
    for note, mark in notes.items():
        print(display(f"[{mark}] {note}"))
