import sys
from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated

import typer

from bearingdb.calculations import Calculator, Step, figure, print_steps
from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import display, print_rows
from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.connection import fetch_records, open_warehouse
from warehouse.ddl import literal

PANEL = "Calculate"

_OPTIONS = {"fr_kn": "--fr", "p_kn": "--fr", "inner_warmer_c": "--inner-warmer"}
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


def command(
    designation: Annotated[str, typer.Argument(help="The bearing's number, in any spelling.")],
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="Its maker.", show_default="each")] = None,
    shaft: Annotated[str | None, typer.Option(metavar="ZONE", help="Zone of the shaft, such as k5.")] = None,
    housing: Annotated[str | None, typer.Option(metavar="ZONE", help="Zone of the housing, such as H7.")] = None,
    tolerance_class: Annotated[str | None, typer.Option("--class", help="Tolerance class, such as P6.")] = None,
    clearance: Annotated[str | None, typer.Option(metavar="GROUP", help="Clearance group, such as C3.")] = None,
    fr: Annotated[float | None, typer.Option(metavar="KN", help="Radial load.")] = None,
    rotating: Annotated[Rotating, typer.Option(help="The ring that turns against the load.")] = Rotating.inner,
    inner_warmer: Annotated[
        float | None, typer.Option(metavar="°C", help="How much warmer the inner ring runs than the outer.")
    ] = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Work out a bearing's interference and the clearance that is left. Without a zone, list the recommended ones.

    Example: bearingdb fit 6308 --maker Koyo --shaft k5 --housing H7 --clearance C3
    """
    from warehouse.dossier import split_maker

    for option, zone, example in (("--shaft", shaft, "k5"), ("--housing", housing, "H7")):
        if zone is not None and zone.islower() != example.islower():
            letters = "small letters" if example.islower() else "capitals"
            raise InputError(f"'{zone}' is no zone for {option}; write it in {letters}, such as {example}.")
    with open_warehouse(db) as connection:
        maker, designation = split_maker(connection, designation, maker)
        calculator = Calculator(connection, _OPTIONS)
        bearings = calculator.rows_by_maker("bearing_clearance", maker, designation, clearance_group=clearance)
        zones = [zone for zone in (shaft, housing) if zone is not None]
        if not zones:
            _print_advice(calculator, bearings, rotating, fr, form)
            return
        results = []
        for bearing in bearings:
            seats = [
                calculator.rows(
                    "seat_fit", bearing["manufacturer"], designation, zone, tolerance_class=tolerance_class
                )[0]
                for zone in zones
            ]
            play = _play(calculator, bearing, seats, fr if rotating is not Rotating.outer else None, inner_warmer)
            results += [seat | play | {"warnings": _joined(seat["warnings"], bearing["warnings"])} for seat in seats]
            if form is Format.table:
                print(end="" if bearing is bearings[0] else "\n")
                _print_working(calculator, bearing, seats, play)
    if form is not Format.table:
        print_rows(results, list(results[0]), form)


def _joined(*texts: str) -> str:
    return "; ".join(dict.fromkeys(part for text in texts for part in text.split("; ") if part))


def _figures(calculator: Calculator, bearing: Record) -> Record:
    return fetch_records(
        calculator.connection,
        f"""SELECT bore_mm, outside_diameter_mm, coalesce(inner_ring_width_mm, width_mm) AS width_mm, element, c0_kn,
            is_thrust
        FROM bearing JOIN bearing_factor USING (manufacturer, designation)
        WHERE manufacturer = {literal(bearing["manufacturer"])} AND designation = {literal(bearing["designation"])}""",
    )[0]


def _print_advice(
    calculator: Calculator, bearings: list[Record], rotating: Rotating, fr: float | None, form: Format
) -> None:
    rows = [
        row
        for bearing in bearings
        for seat, turning in _RING_LOADS[rotating].items()
        for ring_load in (("axial_only", turning) if _figures(calculator, bearing)["is_thrust"] else (turning,))
        for row in calculator.rows(
            "recommended_zones", bearing["manufacturer"], bearing["designation"], seat, ring_load, p_kn=fr
        )
    ]
    if form is not Format.table:
        print_rows(rows, ("manufacturer", "designation", *_ADVICE), form)
    elif rows:
        print_rows(rows, ("manufacturer", "seat", "zone", "load_case", "source"), form)
        for warning in filter(None, _joined(*(row["warnings"] or "" for row in rows)).split("; ")):
            print(f"Warning: {display(warning)}")
    found = "These are the recommended zones" if rows else "No catalogue recommends a zone for this case"
    print(f"{found}; --shaft and --housing work out a fit.", file=sys.stderr)


def _play(
    calculator: Calculator, clearance: Record, seats: list[Record], fr: float | None, inner_warmer: float | None
) -> Record:
    """The least clearance meets the greatest interference, and the greatest the least."""
    bearing = _figures(calculator, clearance)
    radial_load = None if bearing["is_thrust"] or not bearing["element"] else fr
    bore = bearing["bore_mm"]
    ring = bore, bearing["outside_diameter_mm"], bearing["element"]
    play: Record = {
        "required_interference_um": calculator.value(
            "required_interference", radial_load, bearing["c0_kn"], bore, bearing["width_mm"]
        ),
        "clearance_group": clearance["clearance_group"],
    }
    for end, opposite in (("min", "max"), ("max", "min")):
        tight = {"shaft": 0, "housing": 0} | {seat["seat"]: seat[f"{opposite}_interference_um"] for seat in seats}
        mounted = None
        if clearance["direction"] == "radial" and None not in tight.values():
            inner = calculator.value("effective_interference", max(tight["shaft"], 0), bore)
            mounted = calculator.value(
                "mounted_clearance", clearance[f"{end}_um"], *ring, inner_um=inner, outer_um=tight["housing"]
            )
        play[f"{end}_clearance_um"] = clearance[f"{end}_um"]
        play[f"{end}_mounted_clearance_um"] = mounted
        play[f"{end}_operating_clearance_um"] = calculator.value("operating_clearance", mounted, *ring, inner_warmer)
    return play


def _print_working(calculator: Calculator, bearing: Record, seats: list[Record], play: Record) -> None:
    steps = [step for seat in seats for step in _seat_steps(seat, play)]
    steps += _clearance_steps(bearing, play)
    notes = [*seats, bearing]
    if any(seat["seat"] == "shaft" and seat["min_interference_um"] is None for seat in seats):
        for row in calculator.rows("bearing_drive_up", bearing["manufacturer"], bearing["designation"]):
            steps += _drive_up_steps(row)
            notes.append(row)
    warnings = [row["warnings"] for row in notes]
    if min(play["min_mounted_clearance_um"] or 0, play["min_operating_clearance_um"] or 0) < 0:
        warnings.append("at worst the bearing runs preloaded, so consider a larger clearance group")
    needed, least = play["required_interference_um"], seats[0]["min_interference_um"]
    if seats[0]["seat"] == "shaft" and None not in (needed, least) and least < needed:
        warnings.append("at worst the shaft fit is looser than the load needs")
    print_steps(
        f"{bearing['manufacturer']} {bearing['designation']}",
        steps,
        [*(("Source", row["source"]) for row in notes), *(("Warning", text) for text in warnings)],
    )


def _span(low: float | None, high: float | None) -> str | None:
    return None if low is None or high is None else f"{figure(round(low, 1))} to {figure(round(high, 1))}"


def _seat_steps(seat: Record, play: Record) -> Iterator[Step]:
    name, ring = ("Shaft", "Bore") if seat["seat"] == "shaft" else ("Housing", "Outside diameter")
    size = f"{display(seat['size_mm'])} mm"
    yield Step(f"{name} {seat['zone']}", size, _span(seat["seat_lower_um"], seat["seat_upper_um"]), "µm")
    tolerance = f"class {seat['tolerance_class']}" if seat["tolerance_class"] else ""
    yield Step(ring, tolerance, _span(seat["ring_lower_um"], seat["ring_upper_um"]), "µm")
    extremes = _span(seat["min_interference_um"], seat["max_interference_um"])
    yield Step(f"{name} interference", "negative is play", extremes, "µm")
    yield Step("Probable interference", "a third of the span below the top", seat["probable_interference_um"], "µm")
    if seat["seat"] == "shaft":
        yield Step("Required interference", "for the load, on a ground shaft", play["required_interference_um"], "µm")


def _clearance_steps(bearing: Record, play: Record) -> Iterator[Step]:
    for step, working, stage in (
        (f"Clearance {bearing['clearance_group']}", f"{bearing['direction']}, before mounting", ""),
        ("Mounted clearance", "less the fits, on solid steel seats", "mounted_"),
        ("Operating clearance", "less the warmer inner ring", "operating_"),
    ):
        yield Step(step, working, _span(play[f"min_{stage}clearance_um"], play[f"max_{stage}clearance_um"]), "µm")


def _drive_up_steps(row: Record) -> Iterator[Step]:
    yield Step("Clearance reduction", row["source"], _span(row["min_reduction_um"], row["max_reduction_um"]), "µm")
    if row["min_drive_up_mm"] is not None:
        drive_up = f"{figure(row['min_drive_up_mm'])} to {figure(row['max_drive_up_mm'])}"
        yield Step("Axial drive-up", f"taper {row['taper']}", drive_up, "mm")
