from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Annotated

import typer

from bearingdb.calculations import Calculator
from bearingdb.fit_working import joined, print_fit
from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption, length_option, load_option, number_option
from bearingdb.output import SHORT_HEADINGS, note, print_rows, say
from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.connection import open_warehouse
from warehouse.equivalence.identify import Identified, identify

PANEL = "Calculate"

_OPTIONS = {
    "fr_kn": "--fr",
    "fa_kn": "--fa",
    "p_kn": "--fr",
    "inner_warmer_c": "--inner-warmer",
    "shaft_zone": "--shaft",
    "housing_zone": "--housing",
    "shaft_bore_mm": "--shaft-bore",
    "housing_diameter_mm": "--housing-diameter",
    "bore_mm": "the bore",
    "outside_diameter_mm": "the outside diameter",
}
_ADVICE = ("seat", "zone", "ring_load", "load_level", "load_case", "source", "warnings")


class Rotating(StrEnum):
    inner = "inner"
    outer = "outer"
    indeterminate = "indeterminate"


_RING_LOADS = {
    Rotating.inner: {"shaft": "rotating", "housing": "stationary"},
    Rotating.outer: {"shaft": "stationary", "housing": "rotating"},
    Rotating.indeterminate: {"shaft": "indeterminate", "housing": "indeterminate"},
}


@dataclass(frozen=True)
class _Case:
    shaft: str | None = None
    housing: str | None = None
    tolerance_class: str | None = None
    clearance: str | None = None
    fr: float | None = None
    fa: float | None = None
    rotating: Rotating = Rotating.inner
    floating: bool = False
    shocks: bool = False
    inner_warmer: float | None = None
    shaft_bore: float | None = None
    housing_diameter: float | None = None

    def says_more_than(self, *fields: str) -> bool:
        return self != _Case(**{field: getattr(self, field) for field in fields})


def command(
    designation: Annotated[str, typer.Argument(help="The bearing's number, in any spelling.")],
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="Its maker.", show_default="each")] = None,
    shaft: Annotated[str | None, typer.Option(metavar="ZONE", help="Zone of the shaft: k5, or +38/+25 in µm.")] = None,
    housing: Annotated[str | None, typer.Option(metavar="ZONE", help="Zone of the housing, such as H7.")] = None,
    tolerance_class: Annotated[str | None, typer.Option("--class", help="Tolerance class, such as P6.")] = None,
    clearance: Annotated[str | None, typer.Option(metavar="GROUP", help="Clearance group, such as C3.")] = None,
    fr: Annotated[float | None, load_option("Radial load.")] = None,
    fa: Annotated[float | None, load_option("Axial load.")] = None,
    rotating: Annotated[Rotating, typer.Option(help="The ring that turns against the load.")] = Rotating.inner,
    floating: Annotated[bool, typer.Option("--floating", help="The bearing must slide on its loose seat.")] = False,
    shocks: Annotated[bool, typer.Option("--shocks", help="The load comes with heavy shocks.")] = False,
    inner_warmer: Annotated[
        float | None, number_option("How much warmer the inner ring runs than the outer.", metavar="°C")
    ] = None,
    shaft_bore: Annotated[float | None, length_option("Bore of a hollow shaft.")] = None,
    housing_diameter: Annotated[float | None, length_option("Outside diameter of a thin steel housing.")] = None,
    every_zone: Annotated[bool, typer.Option("--all", help="List all zones recommended for the load.")] = False,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Choose a bearing's seats for a load, or take those given, and work out the fit and the clearance that is left.

    With nothing but the number, it lists the recommended zones.

    Example: bearingdb fit 6308 --maker Koyo --fr 3.5 --clearance C3
    """
    case = _Case(
        shaft, housing, tolerance_class, clearance, fr, fa, rotating, floating, shocks, inner_warmer, shaft_bore,
        housing_diameter,
    )  # fmt: skip
    _check(case, every_zone)
    with open_warehouse(db) as connection:
        calculator = Calculator(connection, _OPTIONS)
        bearings = identify(connection, designation, maker)
        for bearing in bearings:
            if bearing.note:
                note(bearing.note)
        names_codes = any(bearing.clearance_group or bearing.tolerance_class for bearing in bearings)
        if every_zone or not (names_codes or case.says_more_than("rotating")):
            _print_advice(calculator, bearings, case, form)
            return
        fits = [rows for bearing in bearings if (rows := _worked_out(calculator, bearing, case))]
        if form is Format.table:
            for rows in fits:
                print(end="" if rows is fits[0] else "\n")
                print_fit(calculator, rows)
        else:
            columns = list(fits[0][0]) if fits else ["manufacturer", "designation", *_ADVICE]
            print_rows([row for rows in fits for row in rows], columns, form)


def _check(case: _Case, every_zone: bool) -> None:
    for option, zone, example in (("--shaft", case.shaft, "k5"), ("--housing", case.housing, "H7")):
        if zone is not None and "/" not in zone and zone.islower() != example.islower():
            letters = "small letters" if example.islower() else "capitals"
            raise InputError(f"'{zone}' is no zone for {option}; write it in {letters}, such as {example}.")
    if every_zone and case.says_more_than("fr", "fa", "rotating"):
        raise InputError("--all only lists zones, and takes just --fr, --fa and --rotating; leave it out to get a fit.")
    if (case.shaft or case.housing) and (case.floating or case.shocks):
        raise InputError("--floating and --shocks help to choose the zones; leave out them, or --shaft and --housing.")
    if case.shaft_bore is not None and case.housing and not case.shaft:
        raise InputError("--shaft-bore bears on the shaft's fit; add --shaft with its zone.")
    if case.housing_diameter is not None and case.shaft and not case.housing:
        raise InputError("--housing-diameter bears on the housing's fit; add --housing with its zone.")


def _equivalent_load(calculator: Calculator, bearing: Identified, case: _Case) -> float | None:
    if not case.fa:
        return case.fr
    [load] = calculator.rows("bearing_load", bearing.manufacturer, bearing.designation, case.fr or 0, case.fa)
    equivalent: float | None = load["p_kn"]
    return equivalent or case.fr


def _worked_out(calculator: Calculator, bearing: Identified, case: _Case) -> list[Record]:
    """A row per seat, with the reason for its zone where that was chosen here."""
    name = bearing.manufacturer, bearing.designation
    chosen: dict[str, Record] = {}
    if case.shaft or case.housing:
        if case.fa or (case.fr and (case.rotating is Rotating.outer or not case.shaft)):
            note("With zones given, only a radial load against which the inner ring turns is checked, on the shaft.")
    else:
        load = _equivalent_load(calculator, bearing, case)
        conditions = {"rotating": case.rotating.value, "floating": case.floating, "shocks": case.shocks}
        chosen = {row["seat"]: row for row in calculator.rows("chosen_zones", *name, p_kn=load, **conditions)}
        zones = {seat: row["zone"] for seat, row in chosen.items()}
        case = replace(case, shaft=zones.get("shaft"), housing=zones.get("housing"))
        for seat in ("shaft", "housing"):
            if seat not in zones:
                note(f"No catalogue recommends a {seat} zone for {' '.join(name)} in this case; --{seat} names one.")
    rows = calculator.rows(
        "bearing_fit",
        *name,
        shaft_zone=case.shaft,
        housing_zone=case.housing,
        tolerance_class=case.tolerance_class or bearing.tolerance_class,
        clearance_group=case.clearance or bearing.clearance_group,
        fr_kn=None if case.rotating is Rotating.outer else case.fr,
        inner_warmer_c=case.inner_warmer,
        shaft_bore_mm=case.shaft_bore,
        housing_diameter_mm=case.housing_diameter,
    )
    for row in rows:
        choice = chosen.get(row["seat"], {})
        row.update({column: choice.get(column) for column in ("ring_load", "load_level", "load_case", "reason")})
        row["source"] = joined(row["source"], f"zone: {choice['source']}" if choice else None) or None
        row["warnings"] = joined(row["warnings"], choice.get("warnings"))
        row["borrowed"] = bearing.note
    return rows


def _print_advice(calculator: Calculator, bearings: list[Identified], case: _Case, form: Format) -> None:
    rows: list[Record] = []
    for bearing in bearings:
        load = _equivalent_load(calculator, bearing, case)
        name = bearing.manufacturer, bearing.designation
        for seat, ring_load in _RING_LOADS[case.rotating].items():
            rows += calculator.rows("recommended_zones", *name, seat, ring_load, p_kn=load)
    if form is not Format.table:
        print_rows(rows, ("manufacturer", "designation", *_ADVICE, "upper_um", "lower_um"), form)
    elif rows:
        for row in rows:
            row["zone"] = row["zone"] or f"{row['upper_um']:+g}/{row['lower_um']:+g} µm"
        print_rows(rows, ("manufacturer", "seat", "zone", "load_case", "source"), form, headings=SHORT_HEADINGS)
        for warning in filter(None, joined(*(row["warnings"] for row in rows)).split("; ")):
            say(f"Warning: {warning}")
    found = "These are the recommended zones" if rows else "No catalogue recommends a zone for this case"
    note(f"{found}; --fr chooses one per seat, and --shaft and --housing work out a fit.")
