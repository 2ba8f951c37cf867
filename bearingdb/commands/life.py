"""`bearingdb life`: the life and the lubrication of one bearing."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import typer

from bearingdb import duty_options as shared
from bearingdb.calculations import Argument, Calculator
from bearingdb.life_case import LifeCalculation, Subject, listed_subjects, own_subject
from bearingdb.life_steps import Asked, print_cycle, print_steady
from bearingdb.options import (
    DEFAULT_DB,
    DbOption,
    Format,
    FormatOption,
    length_option,
    load_option,
    number_option,
    read_bearing_type,
)
from bearingdb.output import print_rows
from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.connection import open_warehouse

PANEL = "Calculate"

_OWN, _MOUNTING = "Your own ratings", "Sets and mounting"
_OPTIONS = shared.OPTION_NAMES | {
    "reliability_pct": "--reliability", "ec": "--ec", "nu40_mm2s": "--viscosity-40", "nu100_mm2s": "--viscosity-100",
    "cleanliness": "--cleanliness", "iso_4406": "--cleanliness", "filtered": "--filtered", "method": "--method",
    "c_kn": "--c", "c0_kn": "--c0", "outside_diameter_mm": "--outside", "width_mm": "--width", "e": "--e", "y": "--y",
    "f0": "--f0", "contact_angle_deg": "--contact-angle", "row_count": "--rows", "ring_design": "--ribs",
    "bearings": "--set", "arrangement": "--arrangement", "preload": "--preload", "shaft_zone": "--shaft-zone",
    "stabilisation": "--stabilisation", "amplitude_deg": "--oscillation", "cycles_per_min": "--rpm",
    "ambient_c": "--ambient",
}  # fmt: skip


def _word(help_text: str, metavar: str, panel: str, *names: str) -> Any:
    return typer.Option(*names, metavar=metavar, help=help_text, rich_help_panel=panel)


def _number(help_text: str, metavar: str, panel: str, *names: str) -> Any:
    return number_option(help_text, *names, metavar=metavar, rich_help_panel=panel)


def command(
    designation: Annotated[
        list[str] | None, typer.Argument(help="The bearing's number, of any brand and in any spelling.")
    ] = None,
    rpm: Annotated[float | None, number_option("Speed in 1/min; 0 for a bearing at rest.", metavar="RPM")] = None,
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="Its maker.", show_default="each")] = None,
    fr: shared.RadialLoad = 0,
    fa: shared.AxialLoad = 0,
    cycle: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A duty cycle: CSV with fr_kn, fa_kn, rpm and share.")
    ] = None,
    oscillation: Annotated[
        float | None, number_option("Swing to each side; --rpm then counts swings there and back.", metavar="DEGREES")
    ] = None,
    machine: shared.Machine = None,
    load_factor: shared.LoadFactor = 1,
    service: shared.Service = "normal",
    reliability: Annotated[float, _number("From 90 to 99.95.", "PCT", shared.CONDITIONS)] = 90,
    temp: shared.Temperature = None,
    ambient: Annotated[float, _number("Temperature of the surroundings.", "°C", shared.CONDITIONS)] = 20,
    misalignment: shared.Misalignment = None,
    hardness: shared.Hardness = None,
    method: Annotated[str, _word("Whose rules: iso, koyo, krw, urb, fv or nfb.", "NAME", shared.CONDITIONS)] = "iso",
    lubricant: shared.Lubricant = None,
    vg: shared.ViscosityGrade = None,
    viscosity: shared.Viscosity = None,
    viscosity_40: Annotated[float | None, _number("At 40 °C; needs --temp.", "MM²/S", shared.LUBRICATION)] = None,
    viscosity_100: Annotated[float | None, _number("At 100 °C; needs --temp.", "MM²/S", shared.LUBRICATION)] = None,
    cleanliness: Annotated[
        str | None,
        _word(
            "laboratory, very_clean, normal, slight, typical, heavy or extreme, or an ISO 4406 code such as 17/15/12.",
            "LEVEL",
            shared.LUBRICATION,
        ),
    ] = None,
    filtered: Annotated[
        bool,
        typer.Option("--filtered", help="The oil circulates through a filter.", rich_help_panel=shared.LUBRICATION),
    ] = False,
    ec: Annotated[float | None, _number("Contamination factor, 0 to 1.", "NUMBER", shared.LUBRICATION)] = None,
    ep_additives: Annotated[
        bool, typer.Option("--ep-additives", help="The lubricant has proven ones.", rich_help_panel=shared.LUBRICATION)
    ] = False,
    count: Annotated[float | None, _number("Bearings side by side, 2 to 4.", "COUNT", _MOUNTING, "--set")] = None,
    arrangement: Annotated[str | None, _word("Of a set; DB unless given.", "DB|DF|DT", _MOUNTING)] = None,
    preload: Annotated[str, _word("light, medium or heavy; lowers the speed limit.", "KIND", _MOUNTING)] = "light",
    shaft_zone: Annotated[str | None, _word("Under an insert bearing: j6, or h6 to h9.", "ZONE", _MOUNTING)] = None,
    stabilisation: Annotated[str | None, _word("Of the rings against heat: S0 to S4.", "CODE", _MOUNTING)] = None,
    c: Annotated[float | None, load_option("Dynamic rating of one bearing.", "--c", rich_help_panel=_OWN)] = None,
    c0: Annotated[float | None, load_option("Static rating of one bearing.", "--c0", rich_help_panel=_OWN)] = None,
    bearing_type: Annotated[str | None, _word("In place of a number, as are the rest.", "TYPE", _OWN, "--type")] = None,
    bore: Annotated[float | None, length_option("Bore d.", rich_help_panel=_OWN)] = None,
    outside: Annotated[float | None, length_option("Outside diameter D.", rich_help_panel=_OWN)] = None,
    width: Annotated[float | None, length_option("Width B.", rich_help_panel=_OWN)] = None,
    e: Annotated[float | None, _number("Ratio Fa/Fr at which the factors change.", "NUMBER", _OWN, "--e")] = None,
    y: Annotated[float | None, _number("Axial factor beyond e.", "NUMBER", _OWN, "--y")] = None,
    f0: Annotated[float | None, _number("Calculation factor of a ball bearing.", "NUMBER", _OWN, "--f0")] = None,
    contact_angle: Annotated[float | None, _number("Of an angular contact bearing.", "DEGREES", _OWN)] = None,
    rows: Annotated[float | None, _number("Rows of rolling elements.", "COUNT", _OWN)] = None,
    ribs: Annotated[str | None, _word("Of a cylindrical roller bearing, such as NJ.", "CODE", _OWN)] = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Work out a bearing's life and lubrication, step by step. A viscosity adds the modified life.

    Example: bearingdb life 6308 --maker Koyo --fr 3.5 --fa 1 --rpm 800 --vg 68
    """
    _check_duty(rpm, cycle, has_load=bool(fr or fa), swings=oscillation is not None)
    ratings = {"c_kn": c, "c0_kn": c0}
    description = {
        "bearing_type": bearing_type, "bore_mm": bore, "outside_diameter_mm": outside, "width_mm": width, "e": e,
        "y": y, "f0": f0, "contact_angle_deg": contact_angle, "row_count": rows, "ring_design": ribs,
    }  # fmt: skip
    conditions = {
        "load_factor": load_factor, "service": service.lower(), "reliability_pct": reliability, "temp_c": temp,
        "misalignment_arcmin": misalignment, "hardness_hrc": hardness, "method": method.lower(),
        "lubricant": lubricant and lubricant.lower(), "viscosity_grade": vg, "nu_mm2s": viscosity,
        "nu40_mm2s": viscosity_40, "nu100_mm2s": viscosity_100, **_cleanliness(cleanliness, filtered=filtered),
        "ec": ec, "ep_additives": ep_additives, "bearings": count, "arrangement": arrangement and arrangement.upper(),
        "preload": preload.lower(), "shaft_zone": shaft_zone, "stabilisation": stabilisation and stabilisation.upper(),
    }  # fmt: skip
    with open_warehouse(db) as connection:
        calculator = Calculator(connection, _OPTIONS)
        subjects = _subjects(calculator, " ".join(designation or ()), maker, ratings, description)
        speed = rpm if oscillation is None else calculator.value("oscillation_speed", rpm, oscillation)
        mounting = ", of the set" if count or arrangement else ""
        if hardness is not None:
            mounting += ", for the hardness"
        of_c, of_c0 = (("as printed" if own is None else "as given") + mounting for own in (c, c0))
        target = None if machine is None else calculator.target_life(machine)
        asked = Asked(fr, fa, speed or 0, load_factor, reliability, (of_c, of_c0), rpm, oscillation, target)
        results = _results(LifeCalculation(calculator, conditions, ambient), subjects, asked, cycle)
    _print(results, asked, form)


def _check_duty(rpm: float | None, cycle: Path | None, *, has_load: bool, swings: bool) -> None:
    if cycle is None and rpm is None:
        raise InputError("The speed is missing; add --rpm, which may be 0, or give a duty cycle with --cycle.")
    if cycle is not None and (rpm is not None or has_load or swings):
        raise InputError("--cycle gives the loads and speeds; leave out --fr, --fa, --rpm and --oscillation.")


def _cleanliness(text: str | None, *, filtered: bool) -> dict[str, Argument]:
    if text is not None and "/" in text:
        return {"iso_4406": "".join(text.split()), "filtered": filtered}
    if filtered:
        raise InputError("--filtered goes with an ISO 4406 code; add one, such as --cleanliness 17/15/12.")
    return {"cleanliness": text and "_".join(text.lower().replace("-", " ").split())}


def _subjects(
    calculator: Calculator, text: str, maker: str | None, ratings: Mapping[str, Argument], description: Record
) -> list[Subject]:
    given = {name: value for name, value in description.items() if value is not None}
    if not text.strip():
        if maker is not None:
            raise InputError("--maker goes with a bearing's number; add the number.")
        typed = given.pop("bearing_type", None)
        return [own_subject(typed and read_bearing_type(typed), {**ratings, **given})]
    if given:
        raise InputError(f"The number tells {_OPTIONS[next(iter(given))]}; leave out one of the two.")
    subjects = listed_subjects(calculator, text, maker, ratings)
    # With both ratings given, the makers no longer differ in anything that matters.
    return subjects if None in ratings.values() else subjects[:1]


def _results(
    calculation: LifeCalculation, subjects: list[Subject], asked: Asked, cycle: Path | None
) -> list[list[Record]]:
    """For each bearing its row, or with a duty cycle its rows."""
    if cycle is None:
        results = [[calculation.steady(subject, asked.fr, asked.fa, asked.rpm)] for subject in subjects]
    else:
        from bearingdb.duty_cycle import read_duty_cycle

        steps = read_duty_cycle(cycle)
        results = [calculation.over_cycle(subject, steps) for subject in subjects]
    for row in (row for rows in results for row in rows):
        if asked.amplitude_deg:
            rating = row["c_kn"] and row["temperature_factor"] and row["c_kn"] * row["temperature_factor"]
            swings = (rating, row["p_kn"], asked.amplitude_deg, row["element"])
            row["l10_mcycles"] = calculation.calculator.value("oscillation_life", *swings)
        if asked.target:
            row["target_life_h"] = asked.target.aim_h
    return results


def _print(results: list[list[Record]], asked: Asked, form: Format) -> None:
    if form is not Format.table:
        print_rows([row for rows in results for row in rows], list(results[0][0]), form)
        return
    for index, rows in enumerate(results):
        print(end="\n" if index else "")
        if len(rows) > 1:
            print_cycle(rows, asked)
        else:
            print_steady(rows[0], asked)
