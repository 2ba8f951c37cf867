"""Prints the working of `bearingdb life`, step by step."""

from collections.abc import Iterator
from typing import NamedTuple

from bearingdb.calculations import Step, TargetLife, figure, print_steps, rounded
from bearingdb.options import Format
from bearingdb.output import print_rows, say
from schemas.relations.base import Record

_STEP_HEADINGS = {
    "step": "step", "share": "share", "fr_kn": "Fr, kN", "fa_kn": "Fa, kN", "rpm": "1/min", "p_kn": "P, kN",
    "static_safety": "s0", "l10h_h": "L10h, h", "lnmh_h": "Lnmh, h",
}  # fmt: skip


class Asked(NamedTuple):
    """What the working shows beside the macros' results."""

    fr: float
    fa: float
    rpm: float  # for a swinging motion, the steady speed that rolls as far
    load_factor: float
    reliability: float
    ratings_origin: tuple[str, str]  # of C and of C0
    swings_per_min: float | None
    amplitude_deg: float | None
    target: TargetLife | None


def print_steady(row: Record, asked: Asked) -> None:
    steps = [*_rating_steps(row, asked), *_load_steps(row, asked)]
    if asked.rpm:
        steps += [*_life_steps(row, asked), *_target_steps(row, asked), *_lubrication_steps(row)]
    method = row["method"] if asked.rpm else "at rest, only the static safety by ISO 76 counts"
    print_steps(_title(row), steps, _notes(row, method))


def print_cycle(rows: list[Record], asked: Asked) -> None:
    *steps, whole = rows
    say(f"{_title(whole)}\n")
    columns = [name for name in _STEP_HEADINGS if any(step[name] is not None for step in steps)]
    lines = [{name: step[name] and rounded(step[name]) for name in columns} | {"step": step["step"]} for step in steps]
    print_rows(lines, columns, Format.table, _STEP_HEADINGS)
    print()
    working = [*_rating_steps(whole, asked), *_cycle_steps(whole, asked), *_target_steps(whole, asked)]
    print_steps("The whole cycle", [*working, *_lubrication_steps(whole)], _notes(whole, whole["method"]))


def _title(row: Record) -> str:
    name = f"{row['manufacturer']} {row['designation']}" if row["designation"] else "Your own ratings"
    return f"{name}, {row['bearing_type'].replace('_', ' ')}"


def _notes(row: Record, method: str) -> list[tuple[str, str | None]]:
    return [
        ("Method", method),
        ("Method", row["lubrication_method"]),
        ("Warning", row["warnings"]),
        ("Warning", row["lubrication_warnings"]),
    ]


def _rating_steps(row: Record, asked: Asked) -> Iterator[Step]:
    of_c, of_c0 = asked.ratings_origin
    yield Step("Dynamic rating C", of_c, row["c_kn"], "kN")
    if row["iso_c_kn"] != row["c_kn"]:
        yield Step("ISO-basis rating", "C as ISO 281 rates it", row["iso_c_kn"], "kN")
    yield Step("Static rating C0", of_c0, row["c0_kn"], "kN")


def _load_steps(row: Record, asked: Asked) -> Iterator[Step]:
    if asked.rpm:
        yield from _dynamic_load_steps(row, asked.fr, asked.fa, asked.load_factor)
    yield Step("Static load P0", "X0 Fr + Y0 Fa", row["p0_kn"], "kN")
    yield Step("Static safety s0", "C0 / P0", row["static_safety"] or (None if asked.rpm else "unknown"))
    if asked.rpm:
        yield Step("Minimum load", "", row["minimum_load_kn"], "kN")
        yield Step("Speed limit", "", row["speed_limit_rpm"], "1/min")


def _dynamic_load_steps(row: Record, fr: float, fa: float, load_factor: float) -> Iterator[Step]:
    if fa:
        yield Step("Factor f0", "", row["f0"])
        yield Step("Relative axial load", "the key to e and Y", row["relative_load"])
        if row["e"] is not None:
            side = "above" if fa > row["e"] * fr else "not above"
            yield Step("Limit e", f"Fa/Fr = {figure(fa)}/{figure(fr)} is {side} it", row["e"])
    working = f"{figure(row['x'])} × {figure(fr)} + {figure(row['y'])} × {figure(fa)}"
    if load_factor != 1:
        working = f"{figure(load_factor)} × ({working})"
    yield Step("Equivalent load P", f"X Fr + Y Fa: {working}", row["p_kn"] or "unknown", "kN")


def _life_steps(row: Record, asked: Asked) -> Iterator[Step]:
    rating = figure(row["c_kn"])
    if row["temperature_factor"] != 1:
        rating = f"{figure(row['temperature_factor'])} × {rating}"
        yield Step("Temperature factor", "on C", row["temperature_factor"])
    exponent = "3" if row["element"] == "ball" else "(10/3)"
    yield Step("Basic life L10", f"({rating} / {figure(row['p_kn'])})^{exponent}", row["l10_mrev"], "10^6 rev")
    if asked.amplitude_deg:
        swing = figure(asked.amplitude_deg)
        yield Step("Life in swings", f"L10 × 90 / {swing}", row["l10_mcycles"], "10^6")
        yield Step("Equivalent speed", f"{figure(asked.swings_per_min)} × {swing} / 90", asked.rpm, "1/min")
    yield Step("Basic life L10h", f"10^6 L10 / (60 × {figure(asked.rpm)})", row["l10h_h"] or "unknown", "h")
    if row["iso_l10h_h"] != row["l10h_h"]:
        yield Step("ISO-basis life", "compares between makers", row["iso_l10h_h"], "h")
    on_iso_basis = row["iso_l10h_h"] != row["l10h_h"] and "ISO-basis" in row["method"]
    base = "ISO-basis life" if on_iso_basis else "L10h"
    if asked.reliability != 90:
        yield Step("Reliability factor a1", f"for {figure(asked.reliability)} %", row["a1"])
        yield Step("Life Lnh", f"a1 × {base}", row["lnh_h"], "h")
    yield from _modified_life_steps(row, base)


def _modified_life_steps(row: Record, base: str) -> Iterator[Step]:
    if row["nu_mm2s"] is not None:
        yield Step("Viscosity ν", "at the operating temperature", row["nu_mm2s"], "mm²/s")
        yield Step("Rated viscosity ν1", f"for dm = {figure(row['dm_mm'])} mm", row["nu1_mm2s"], "mm²/s")
        yield Step("Viscosity ratio κ", "ν / ν1", row["kappa"])
    if row["ec"] is not None:
        yield Step("Contamination ec", "", row["ec"])
        yield Step("Fatigue load limit Cu", "", row["cu_kn"], "kN")
    yield Step("Life factor a", "from κ" if row["ec"] is None else "from κ and ec Cu / P", row["condition_factor"])
    yield Step("Modified life Lnmh", f"a1 × a × {base}", row["lnmh_h"], "h")
    yield from _comparable_life_step(row)


def _comparable_life_step(row: Record) -> Iterator[Step]:
    if figure(row["iso_lnmh_h"]) != figure(row["lnmh_h"]):
        yield Step("ISO-basis Lnmh", "with ISO's Cu; compares makers", row["iso_lnmh_h"], "h")


def _cycle_steps(whole: Record, asked: Asked) -> Iterator[Step]:
    yield Step("Mean load Pm", "of the steps that turn under load", whole["p_kn"], "kN")
    yield Step("Mean speed", "of the same steps", whole["rpm"], "1/min")
    yield Step("Static safety s0", "the least of all steps", whole["static_safety"])
    yield Step("Basic life L10h", "Σ t / Σ (t / L), idle time included", whole["l10h_h"] or "unknown", "h")
    if whole["iso_l10h_h"] != whole["l10h_h"]:
        yield Step("ISO-basis life", "compares between makers", whole["iso_l10h_h"], "h")
    if asked.reliability != 90:
        yield Step("Life Lnh", f"for {figure(asked.reliability)} %", whole["lnh_h"], "h")
    yield Step("Modified life Lnmh", "with each step's own factor a", whole["lnmh_h"], "h")
    yield from _comparable_life_step(whole)


def _target_steps(row: Record, asked: Asked) -> Iterator[Step]:
    if asked.target is None:
        return
    machine, least_h, aim_h = asked.target
    yield Step("Target life", f"{machine}: {figure(least_h)} to {figure(aim_h)} h", aim_h, "h")
    if life_h := row["iso_l10h_h"] or row["l10h_h"]:
        verdict = "reached" if life_h >= aim_h else "in the range" if life_h >= least_h else "not reached"
        yield Step("Life over target", verdict, life_h / aim_h)


def _lubrication_steps(row: Record) -> Iterator[Step]:
    at = f"at {figure(row['lubrication_temp_c'])} °C"
    yield Step("Viscosity needed", at, row["needed_nu_mm2s"], "mm²/s")
    yield Step("Oil or base oil", f"the thinnest that gives it {at}", row["oil_grade"], "ISO VG")
    yield Step("Grease, first fill", row["grease"] or "", row["grease_fill_g"], "g")
    yield Step("Relubrication interval", at, row["relubrication_h"], "h")
    yield Step("Grease to add", "each time", row["grease_top_up_g"], "g")
    yield Step("Grease life", f"greased for life, {at}", row["grease_life_h"], "h")
    yield Step("Friction torque", "without that of seals", row["friction_torque_nmm"], "N·mm")
    yield Step("Heat of friction", "", row["friction_w"], "W")
    if row["running_temp_c"] is not None:
        yield Step("Running temperature", "from friction alone, roughly", round(row["running_temp_c"]), "°C")
