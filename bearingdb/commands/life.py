from collections.abc import Iterator
from typing import Annotated

import typer

from bearingdb.calculations import Calculator, Step, figure, print_steps
from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import print_rows
from schemas.relations.base import Record
from warehouse.connection import open_warehouse

PANEL = "Calculate"

_OPTIONS = {
    "fr_kn": "--fr", "fa_kn": "--fa", "rpm": "--rpm", "load_factor": "--load-factor", "temp_c": "--temp",
    "reliability_pct": "--reliability", "lubricant": "--lubricant", "nu_mm2s": "--viscosity", "ec": "--ec",
    "nu40_mm2s": "--viscosity-40", "nu100_mm2s": "--viscosity-100", "cleanliness": "--cleanliness",
    "method": "--method",
}  # fmt: skip


def command(
    designation: Annotated[str, typer.Argument(help="The bearing's number, in any spelling.")],
    rpm: Annotated[float, typer.Option(help="Speed in 1/min.")],
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="Its maker.", show_default="each")] = None,
    fr: Annotated[float, typer.Option(metavar="KN", help="Radial load.")] = 0,
    fa: Annotated[float, typer.Option(metavar="KN", help="Axial load.")] = 0,
    load_factor: Annotated[float, typer.Option(help="Factor for shock: 1 to 1.2 if smooth, up to 3 if severe.")] = 1,
    reliability: Annotated[float, typer.Option(metavar="PCT", help="From 90 to 99.95.")] = 90,
    temp: Annotated[float | None, typer.Option(metavar="°C", help="Operating temperature.")] = None,
    lubricant: Annotated[str | None, typer.Option(metavar="grease|oil", help="Which speed limit applies.")] = None,
    viscosity: Annotated[float | None, typer.Option(metavar="MM²/S", help="At the operating temperature.")] = None,
    viscosity_40: Annotated[float | None, typer.Option(metavar="MM²/S", help="At 40 °C; needs --temp.")] = None,
    viscosity_100: Annotated[float | None, typer.Option(metavar="MM²/S", help="At 100 °C; needs --temp.")] = None,
    cleanliness: Annotated[
        str | None,
        typer.Option(metavar="LEVEL", help="laboratory, very_clean, normal, slight, typical, heavy or extreme."),
    ] = None,
    ec: Annotated[float | None, typer.Option(help="Contamination factor, instead of --cleanliness.")] = None,
    ep_additives: Annotated[bool, typer.Option("--ep-additives", help="The lubricant has proven ones.")] = False,
    method: Annotated[str, typer.Option(metavar="NAME", help="Whose rules: iso, koyo, krw, urb, fv or nfb.")] = "iso",
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Work out a bearing's life under a load, step by step. A viscosity adds the modified life.

    Example: bearingdb life 6308 --maker Koyo --fr 3.5 --fa 1 --rpm 800
    """
    from warehouse.dossier import split_maker

    with open_warehouse(db) as connection:
        maker, designation = split_maker(connection, designation, maker)
        rows = Calculator(connection, _OPTIONS).rows_by_maker(
            "bearing_life", maker, designation, fr, fa, rpm, load_factor=load_factor, reliability_pct=reliability,
            temp_c=temp, lubricant=lubricant, nu_mm2s=viscosity, nu40_mm2s=viscosity_40, nu100_mm2s=viscosity_100,
            cleanliness=cleanliness, ec=ec, ep_additives=ep_additives, method=method.lower(),
        )  # fmt: skip
    if form is not Format.table:
        print_rows(rows, list(rows[0]), form)
        return
    for index, row in enumerate(rows):
        print(end="\n" if index else "")
        print_steps(
            f"{row['manufacturer']} {row['designation']}, {row['bearing_type'].replace('_', ' ')}",
            [*_load_steps(row, fr, fa, load_factor), *_life_steps(row, rpm, reliability)],
            [("Method", row["method"]), ("Warning", row["warnings"])],
        )


def _load_steps(row: Record, fr: float, fa: float, load_factor: float) -> Iterator[Step]:
    yield Step("Dynamic rating C", "as printed", row["c_kn"], "kN")
    if row["iso_c_kn"] != row["c_kn"]:
        yield Step("ISO-basis rating", "C as ISO 281 rates it", row["iso_c_kn"], "kN")
    yield Step("Static rating C0", "as printed", row["c0_kn"], "kN")
    if fa:
        yield Step("Factor f0", "", row["f0"])
        yield Step("Relative axial load", "the key to the table of e and Y", row["relative_load"])
        if row["e"] is not None:
            side = "above" if fa > row["e"] * fr else "not above"
            yield Step("Limit e", f"Fa/Fr = {figure(fa)}/{figure(fr)} is {side} it", row["e"])
    working = f"{figure(row['x'])} × {figure(fr)} + {figure(row['y'])} × {figure(fa)}"
    if load_factor != 1:
        working = f"{figure(load_factor)} × ({working})"
    yield Step("Equivalent load P", f"X Fr + Y Fa: {working}", row["p_kn"] or "unknown", "kN")
    yield Step("Static load P0", "X0 Fr + Y0 Fa", row["p0_kn"], "kN")
    yield Step("Static safety s0", "C0 / P0", row["static_safety"])
    yield Step("Minimum load", "", row["minimum_load_kn"], "kN")
    yield Step("Speed limit", "as printed", row["speed_limit_rpm"], "1/min")


def _life_steps(row: Record, rpm: float, reliability: float) -> Iterator[Step]:
    rating = figure(row["c_kn"])
    if row["temperature_factor"] != 1:
        rating = f"{figure(row['temperature_factor'])} × {rating}"
        yield Step("Temperature factor", "on C", row["temperature_factor"])
    exponent = "3" if row["element"] == "ball" else "(10/3)"
    yield Step("Basic life L10", f"({rating} / {figure(row['p_kn'])})^{exponent}", row["l10_mrev"], "million rev.")
    yield Step("Basic life L10h", f"10^6 L10 / (60 × {figure(rpm)})", row["l10h_h"] or "unknown", "h")
    if row["iso_l10h_h"] != row["l10h_h"]:
        yield Step("ISO-basis life", "compares between makers", row["iso_l10h_h"], "h")
    on_iso_basis = row["iso_l10h_h"] != row["l10h_h"] and "ISO-basis" in row["method"]
    base = "ISO-basis life" if on_iso_basis else "L10h"
    if reliability != 90:
        yield Step("Reliability factor a1", f"for {figure(reliability)} %", row["a1"])
        yield Step("Life Lnh", f"a1 × {base}", row["lnh_h"], "h")
    if row["nu_mm2s"] is not None:
        yield Step("Viscosity ν", "at the operating temperature", row["nu_mm2s"], "mm²/s")
        yield Step("Rated viscosity ν1", f"for dm = {figure(row['dm_mm'])} mm", row["nu1_mm2s"], "mm²/s")
        yield Step("Viscosity ratio κ", "ν / ν1", row["kappa"])
    if row["ec"] is not None:
        yield Step("Contamination factor ec", "", row["ec"])
        yield Step("Fatigue load limit Cu", "", row["cu_kn"], "kN")
    yield Step("Life factor a", "from κ" if row["ec"] is None else "from κ and ec Cu / P", row["condition_factor"])
    yield Step("Modified life Lnmh", f"a1 × a × {base}", row["lnmh_h"], "h")
