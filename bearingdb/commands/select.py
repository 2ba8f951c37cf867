"""`bearingdb select`: the bearings that meet a duty."""

from typing import Annotated

import typer

from bearingdb import duty_options as shared
from bearingdb.calculations import Calculator, figure
from bearingdb.candidates import print_designs, why_ruled_out
from bearingdb.options import (
    DEFAULT_DB,
    BearingTypeOption,
    ClosureOption,
    DbOption,
    Format,
    FormatOption,
    length_option,
    number_option,
)
from bearingdb.output import note, print_rows
from schemas.errors import InputError
from warehouse.connection import open_warehouse

PANEL = "Calculate"

_SIZE = "Size"
_OPTIONS = shared.OPTION_NAMES | {
    "life_h": "--life", "min_bore_mm": "--min-bore", "max_bore_mm": "--max-bore", "max_width_mm": "--max-width",
    "max_outside_diameter_mm": "--max-outside", "rank_by": "--rank-by", "min_static_safety": "--min-static-safety",
}  # fmt: skip


def command(
    rpm: Annotated[float, number_option("Speed in 1/min.", metavar="RPM")],
    life: Annotated[float | None, number_option("The basic life L10h to reach.", metavar="HOURS")] = None,
    machine: shared.Machine = None,
    fr: shared.RadialLoad = 0,
    fa: shared.AxialLoad = 0,
    bore: Annotated[float | None, length_option("Exactly this bore.", rich_help_panel=_SIZE)] = None,
    min_bore: Annotated[float | None, length_option("Least bore.", rich_help_panel=_SIZE)] = None,
    max_bore: Annotated[float | None, length_option("Greatest bore.", rich_help_panel=_SIZE)] = None,
    max_outside: Annotated[float | None, length_option("Greatest outside diameter.", rich_help_panel=_SIZE)] = None,
    max_width: Annotated[float | None, length_option("Greatest width.", rich_help_panel=_SIZE)] = None,
    bearing_type: BearingTypeOption = None,
    closure: ClosureOption = None,
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="Only this maker's bearings.")] = None,
    specials: Annotated[
        bool, typer.Option("--specials", help="Add bearings without rings, precision bearings and other specials.")
    ] = False,
    variants: Annotated[bool, typer.Option("--variants", help="Give each variant and maker its own line.")] = False,
    load_factor: shared.LoadFactor = 1,
    service: shared.Service = "normal",
    min_static_safety: Annotated[
        float | None,
        number_option("Least C0/P0, in place of that for the type and service.", rich_help_panel=shared.CONDITIONS),
    ] = None,
    temp: shared.Temperature = None,
    misalignment: shared.Misalignment = None,
    hardness: shared.Hardness = None,
    lubricant: shared.Lubricant = None,
    vg: shared.ViscosityGrade = None,
    viscosity: shared.Viscosity = None,
    rank_by: Annotated[str, typer.Option(metavar="size|mass|life", help="What puts a bearing first.")] = "size",
    limit: Annotated[int, typer.Option(min=0, help="How many lines to list; 0 for all.")] = 20,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """List the bearings of all makers that reach a life within their limits, the best of each type first.

    Example: bearingdb select --fr 3.5 --fa 1 --rpm 800 --life 20000 --bore 40
    """
    if (life is None) == (machine is None):
        raise InputError("Give the life to reach in one way: in hours with --life, or by name with --machine.")
    with open_warehouse(db) as connection:
        calculator = Calculator(connection, _OPTIONS)
        if machine is not None:
            name, least_h, life = calculator.target_life(machine)
            note(f"Target life ({name}): {figure(least_h)} to {figure(life)} h. The upper end is taken.")
        named = {
            "bore_mm": bore, "min_bore_mm": min_bore, "max_bore_mm": max_bore, "max_outside_diameter_mm": max_outside,
            "max_width_mm": max_width, "bearing_type": bearing_type, "closure": closure,
            "maker": None if maker is None else calculator.known_maker(maker), "specials": specials,
            "load_factor": load_factor, "service": service.lower(), "min_static_safety": min_static_safety,
            "temp_c": temp, "misalignment_arcmin": misalignment, "hardness_hrc": hardness,
            "lubricant": lubricant and lubricant.lower(), "viscosity_grade": vg, "nu_mm2s": viscosity,
            "rank_by": rank_by,
        }  # fmt: skip
        rows = calculator.rows("select_bearings", fr, fa, rpm, life, **named)
        columns = [column[0] for column in connection.description]
        ruled_out = [] if rows else calculator.rows("select_bearings", fr, fa, rpm, life, **named, keep_ruled_out=True)
    if form is not Format.table:
        print_rows(rows[: limit or None], columns, form)
        if 0 < limit < len(rows):
            note(f"These are the first {limit} of {len(rows):,}; --limit 0 lists them all.")
    elif rows:
        print_designs(rows, limit, with_variants=variants, under_thrust=fa > 0)
    if not rows:
        note(f"No bearing meets this duty within these limits; relax one of them. {why_ruled_out(ruled_out)}".strip())
    if form is Format.table and not (specials or bearing_type):
        note("--specials adds bearings without rings, precision bearings and other special designs.")
