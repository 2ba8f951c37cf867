"""`bearingdb limits`: a tolerance, clearance or fit table at one size."""

from enum import StrEnum
from itertools import groupby
from typing import Annotated

import typer
from duckdb import DuckDBPyConnection

from bearingdb.options import DEFAULT_DB, BearingTypeOption, DbOption, Format, FormatOption, completer
from bearingdb.output import note, print_rows, say
from bearingdb.quantities import read_length_mm
from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.connection import open_warehouse
from warehouse.ddl import literal
from warehouse.query import fetch, known_maker, one_of

PANEL = "Look up"

_HEADINGS = {
    "clearance_group": "group", "bore_form": "bore",
    "upper_um": "upper, µm", "lower_um": "lower, µm", "min_um": "min, µm", "max_um": "max, µm",
}  # fmt: skip
_LEFT_OUT_OF_TABLES = ("over_mm", "up_to_mm", "warnings")
_TITLE_COLUMNS = ("seat", "bearing_type", "variant", "tolerance_class", "direction")
# These only divide the ordinary bearings among them.
_EVERYDAY_VARIANTS = ("series", "single-row", "double-row", "four-row")
_NORMAL_CLASS = {"radial": "P0", "tapered_metric": "P0", "thrust": "P0", "tapered_inch": "4"}
_EVERY_CLASS = "all"
_LARGEST_MM = 1e5


class Kind(StrEnum):
    tolerance = "tolerance"
    clearance = "clearance"
    fit = "fit"


def command(
    kind: Annotated[Kind, typer.Argument(metavar="TABLE", help="tolerance, clearance or fit.")],
    size: Annotated[str, typer.Argument(metavar="SIZE", help="The bore or diameter in mm, or 1.5in.")],
    family: Annotated[
        str | None,
        typer.Option(
            autocompletion=completer(*_NORMAL_CLASS, "insert"),
            help="For tolerances: radial (the default), tapered_metric, tapered_inch, thrust or insert.",
        ),
    ] = None,
    tolerance_class: Annotated[
        str | None, typer.Option("--class", help="For tolerances: a class such as P6, or all; else the normal one.")
    ] = None,
    bearing_type: BearingTypeOption = None,
    zone: Annotated[list[str] | None, typer.Option(help="For fits: only this zone; can be repeated.")] = None,
    special: Annotated[bool, typer.Option("--special", help="Also the tables for special designs.")] = False,
    maker: Annotated[str | None, typer.Option(help="This maker's figures in place of the consensus.")] = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Print the tolerances, clearance groups or seat zones for one size.

    Example: bearingdb limits clearance 40 --type deep-groove-ball
    """
    options = {"--family": family, "--class": tolerance_class, "--type": bearing_type, "--zone": zone}
    _refuse_foreign_options(kind, [name for name, value in options.items() if value])
    size_mm = read_length_mm(size)
    if not 0 < size_mm < _LARGEST_MM:
        raise InputError(f"{size} is no size of a bearing; give a diameter in mm, such as 40.")
    with open_warehouse(db) as connection:
        arguments = {"maker": maker and known_maker(connection, maker), "bearing_type": bearing_type}
        if kind is Kind.tolerance:
            arguments |= _tolerance_arguments(connection, family, tolerance_class)
        named = "".join(f", {name} := {literal(value)}" for name, value in arguments.items() if value)
        rows, columns = fetch(connection, f"FROM {kind}_table({size_mm!r}{named})")
    if zone:
        rows = _of_zones(rows, zone, size_mm)
    if not special:
        rows = _ordinary(kind, rows)
    if not rows:
        raise InputError(f"The {kind} tables have nothing for {size_mm:g} mm; check the size and the options.")
    if form is Format.table:
        _print_table(kind, rows, columns, size_mm)
    else:
        print_rows(rows, columns, form)


def _refuse_foreign_options(kind: Kind, given: list[str]) -> None:
    own = {Kind.tolerance: ("--family", "--class"), Kind.clearance: ("--type",), Kind.fit: ("--zone",)}[kind]
    if foreign := [name for name in given if name not in own]:
        raise InputError(f"A {kind} table takes no {foreign[0]}; narrow it with {' or '.join(own)}.")


def _tolerance_arguments(
    connection: DuckDBPyConnection, family: str | None, tolerance_class: str | None
) -> dict[str, str | None]:
    printed = connection.execute("SELECT DISTINCT family, tolerance_class FROM tolerance ORDER BY ALL").fetchall()
    family = one_of((family or "radial").replace("-", "_"), sorted({name for name, _ in printed}), "family")
    if tolerance_class is None:
        return {"family": family, "tolerance_class": _NORMAL_CLASS.get(family)}
    classes = [name for of_family, name in printed if of_family == family and name]
    chosen = one_of(tolerance_class, [*classes, _EVERY_CLASS], f"{family} class")
    return {"family": family, "tolerance_class": None if chosen == _EVERY_CLASS else chosen}


def _of_zones(rows: list[Record], zones: list[str], size_mm: float) -> list[Record]:
    """The case of a zone tells its seat, so it counts."""
    known = [row["zone"] for row in rows]
    wanted = [zone.replace(" ", "").replace("Js", "JS") for zone in zones]
    if rows and (missing := [zone for zone in wanted if zone not in known]):
        raise InputError(f"The tables have no zone {missing[0]!r} at {size_mm:g} mm; they have {', '.join(known)}.")
    return [row for row in rows if row["zone"] in wanted]


def _ordinary(kind: Kind, rows: list[Record]) -> list[Record]:
    """A special table of clearances stays where the type of bearing has no ordinary one."""
    if kind is not Kind.clearance:
        return [row for row in rows if not row.get("variant") or row["variant"].startswith(_EVERYDAY_VARIANTS)]
    covered = {row["bearing_type"] for row in rows if row["variant"] is None}
    return [row for row in rows if row["variant"] is None or row["bearing_type"] not in covered]


def _print_table(kind: Kind, rows: list[Record], columns: list[str], size_mm: float) -> None:
    """What all rows of a table share goes into its title."""
    shown = [name for name in columns if name not in (*_TITLE_COLUMNS, *_LEFT_OUT_OF_TABLES)]
    for index, (title, table) in enumerate(groupby(rows, key=_title)):
        if index:
            say()
        say(", ".join([f"{kind.capitalize()} at {size_mm:g} mm", *title]))
        short = [row | {"source": row["source"].removeprefix("consensus of ")} for row in table]
        print_rows(short, shown, Format.table, headings=_HEADINGS)
    if kind is Kind.tolerance:
        note(f"Limits of the outer ring are for an outside diameter of {size_mm:g} mm, the others for that bore.")
    for warning in dict.fromkeys(row["warnings"] for row in rows):
        if "suspect" in warning or "disagree" in warning:
            note(f"Warning: {warning}.")


def _title(row: Record) -> list[str]:
    words = row | {"tolerance_class": row.get("tolerance_class") and f"class {row['tolerance_class']}"}
    return [str(words[name]).replace("_", " ") for name in _TITLE_COLUMNS if words.get(name)]
