"""The rows of the shaft's macros, printed in the order in which one would work them out."""

from collections.abc import Mapping

from bearingdb.calculations import figure, rounded
from bearingdb.options import Format
from bearingdb.output import print_rows, say
from schemas.relations.base import Record

SYSTEM = "system"

_FORCES = {
    "step": "step", "name": "force", "x_mm": "x", "y_mm": "y", "z_mm": "z", "tangential_kn": "Kt",
    "fx_kn": "Fx", "fy_kn": "Fy", "fz_kn": "Fz",
}  # fmt: skip
_LOADS = {
    "step": "step", "bearing": "at", "load_y_kn": "Fy", "load_z_kn": "Fz", "fr_kn": "Fr", "induced_kn": "induced",
    "fa_kn": "Fa", "e": "e", "x": "X", "y": "Y", "p_kn": "P",
}  # fmt: skip
_LIVES = {
    "step": "step", "bearing": "at", "rpm": "rpm", "share": "share", "p_kn": "P", "l10h_h": "L10h",
    "iso_l10h_h": "ISO L10h", "lnmh_h": "Lnmh", "static_safety": "s0",
}  # fmt: skip
_PROPOSALS = {
    "manufacturer": "maker", "designation": "number", "bearing_type": "type", "outside_diameter_mm": "D",
    "width_mm": "B", "p_kn": "P", "iso_l10h_h": "ISO L10h", "static_safety": "s0",
}  # fmt: skip


def print_working(rows: list[Record], forces: list[Record]) -> None:
    cycle = [row for row in rows if row["step"] is None]
    steps = [row for row in rows if row["step"] is not None and row["bearing"] != SYSTEM]
    bearings = [row for row in cycle if row["bearing"] != SYSTEM]
    for bearing in bearings:
        say(f"{bearing['bearing']}: {_described(bearing)}, supports the shaft at x = {figure(bearing['support_x_mm'])}")
    _print_table("Forces on the shaft, in mm and kN", forces, _FORCES)
    _print_table("Loads on the bearings, in kN", steps, _LOADS)
    if any(row["c_kn"] for row in bearings):
        several = len(steps) > len(bearings)
        lives = [*steps, *({**row, "step": "all"} for row in cycle)] if several else cycle
        _print_table("Lives, in hours", lives, _LIVES)
    _print_warnings([(row["bearing"], row["warnings"]) for row in bearings])


def print_proposals(position: str, life_h: float, proposals: list[Record]) -> None:
    """The types stand in the order of their smallest bearing."""
    by_type: dict[str, list[Record]] = {}
    for row in proposals:
        if row["best_of_maker"]:
            by_type.setdefault(row["bearing_type"], []).append(row)
    shown = [row for rows in by_type.values() for row in rows]
    if not shown:
        say(f"\nNo bearing on file reaches {figure(life_h)} h at {position}; allow another bore, type or size.")
        return
    named = [row | {"bearing_type": row["bearing_type"].replace("_", " ")} for row in shown]
    title = f"For {position}, {len(proposals)} bearings reach {figure(life_h)} h. The smallest of each type and maker"
    _print_table(title, named, _PROPOSALS)
    if any(row["warnings"] for row in shown):
        say("Name one in the file for its working and its warnings.")


def _described(bearing: Record) -> str:
    if bearing["designation"]:
        return f"{bearing['manufacturer']} {bearing['designation']}"
    return f"your {bearing['bearing_type'].replace('_', ' ')} bearing" if bearing["c_kn"] else "open"


def _print_table(title: str, rows: list[Record], headings: Mapping[str, str]) -> None:
    """Without the columns that say nothing."""
    if not rows:
        return
    say(f"\n{title}")
    shown = [{name: rounded(value) if isinstance(value, float) else value for name, value in r.items()} for r in rows]
    print_rows(shown, [name for name in headings if any(row[name] for row in rows)], Format.table, headings)


def _print_warnings(warnings: list[tuple[str, str]]) -> None:
    lines = [f"Warning, {name}: {part}" for name, text in warnings for part in text.split("; ") if part]
    if lines:
        say("\n" + "\n".join(lines))
