"""Prints the rows of `select_bearings` for reading: the best design of each kind, then the others."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from math import inf

from bearingdb.calculations import rounded, warnings_without_figures
from bearingdb.options import Format
from bearingdb.output import note, print_rows, say
from schemas.relations.base import Record

# The order in which a designer tries them: the cheapest and simplest to mount first. Any other follows.
_KINDS = {
    "deep_groove_ball": "deep groove",
    "cylindrical_roller": "cylindrical",
    "angular_contact_ball_pair": "angular 2-row",
    "angular_contact_ball": "angular",
    "tapered_roller": "tapered",
    "spherical_roller": "spherical",
    "self_aligning_ball": "self-aligning",
    "insert_ball": "insert",
    "tapered_roller_pair": "tapered 2-row",
    "four_point_ball": "four-point",
    "needle_roller": "needle",
}
_ONE_WAY = ("angular_contact_ball", "tapered_roller")
_SIZES = ("bore_mm", "outside_diameter_mm", "width_mm")
# Lives beyond this tell only that fatigue is no concern.
_LONGEST_SHOWN_H = 1e7
# A type that needs this much more outside diameter than another is no longer the one to try first.
_BULKY = 4 / 3
_REASONS_SHOWN = 3
_COLUMNS = ("type", "bearing", "d×D×B", "L10h", "s0", "more", "notes")

Design = list[Record]  # its variants, the plainest first


def print_designs(rows: list[Record], limit: int, *, with_variants: bool, under_thrust: bool) -> None:
    best, others = _designs(rows, _kinds_in_order(under_thrust=under_thrust))
    if with_variants:
        best, others = [], [[row] for design in best + others for row in design]
    total = len(best) + len(others)
    if limit:
        best, others = best[:limit], others[: max(0, limit - len(best))]
    notes: dict[str, int] = {}
    remarks = [_remarks(design[0]) for design in best + others]
    on_all = [text for text in remarks[0] if all(text in texts for texts in remarks)]
    lines = [_line(design, notes, on_all) for design in best + others]
    if best and others:
        lines.insert(len(best), {})
    print_rows(lines, [name for name in _COLUMNS if any(line.get(name) for line in lines)], Format.table)
    numbered = (f"[{mark}] {text}" for text, mark in notes.items())
    say("\n".join(["", *_legend(best, others, under_thrust), *(f"[all] {text}" for text in on_all), *numbered]))
    if len(best) + len(others) < total:
        note(f"These are the first {len(best) + len(others)} of {total:,}; --limit 0 lists them all.")


def why_ruled_out(rows: list[Record]) -> str:
    """The commonest warnings of the bearings that reach the life but break a limit."""
    if not rows:
        return ""
    counts = Counter(text for row in rows for text in warnings_without_figures(row["warnings"]))
    reasons = "".join(f"\n  {text} ({count})" for text, count in counts.most_common(_REASONS_SHOWN))
    found = f"{len(rows):,} would reach the life but break a limit"
    return f"{found}. Their commonest warnings are:{reasons}" if reasons else f"{found} of static safety."


def _kinds_in_order(*, under_thrust: bool) -> list[str]:
    """Ribs take thrust by sliding, so under thrust the types that roll it come before cylindrical rollers."""
    return sorted(_KINDS, key=lambda kind: under_thrust and kind == "cylindrical_roller")


def _designs(rows: list[Record], kinds: list[str]) -> tuple[list[Design], list[Design]]:
    """The best of each kind, and the others. Of a single kind, all count as others."""
    grouped: dict[tuple[str, int], Design] = defaultdict(list)
    for row in sorted(rows, key=lambda row: row["variant_rank"]):
        grouped[row["kind"], row["design_rank"]].append(row)
    designs = sorted(grouped.values(), key=lambda design: (design[0]["design_rank"], *_preference(design[0], kinds)))
    if len({design[0]["kind"] for design in designs}) == 1:
        return [], designs
    best = [design for design in designs if design[0]["design_rank"] == 1]
    others = designs[len(best) :]
    smallest_mm = min(_outside_mm(design) for design in best if design[0]["kind"] != "needle_roller")
    best.sort(key=lambda design: (design[0]["caution"], _is_bulky(design, smallest_mm)))
    return best, sorted(others, key=lambda design: design[0]["caution"])


def _outside_mm(design: Design) -> float:
    return design[0]["outside_diameter_mm"] or inf


def _is_bulky(design: Design, smallest_mm: float) -> bool:
    """A deep groove ball bearing that does the job is the first choice at any size."""
    return design[0]["kind"] != "deep_groove_ball" and _outside_mm(design) > _BULKY * smallest_mm


def _preference(row: Record, kinds: list[str]) -> tuple[bool, int, int]:
    return row["caution"], kinds.index(row["kind"]) if row["kind"] in kinds else len(kinds), row["rank"]


def _remarks(row: Record) -> list[str]:
    if row["speciality"] in (None, row["bearing_type"], "lacks_a_ring"):
        return warnings_without_figures(row["warnings"])
    return [*warnings_without_figures(row["warnings"]), f"a special design: {row['speciality'].replace('_', ' ')}"]


def _line(design: Design, notes: dict[str, int], on_all: list[str]) -> Record:
    """Remarks are long and repeat, so they become numbered notes under the table."""
    row = design[0]
    marks = sorted({notes.setdefault(text, len(notes) + 1) for text in _remarks(row) if text not in on_all})
    life_h = row["iso_l10h_h"] or row["l10h_h"]
    return {
        "type": _KINDS.get(row["kind"], row["kind"].replace("_roller", "").replace("_", " ")),
        "bearing": f"{row['manufacturer']} {row['designation']}",
        "d×D×B": "x".join("?" if row[name] is None else f"{row[name]:.4g}" for name in _SIZES),
        "L10h": rounded(life_h) if life_h < _LONGEST_SHOWN_H else ">10^7",
        "s0": row["static_safety"] and round(row["static_safety"], 1),
        "more": len(design) - 1 or None,
        "notes": ",".join(map(str, marks)),
    }


def _legend(best: list[Design], others: list[Design], under_thrust: bool) -> Iterator[str]:
    if best:
        yield "The best of each type comes first" + (", and the next best after the gap." if others else ".")
    yield "Sizes are in mm, and L10h is in hours on the ISO basis."
    if any(len(design) > 1 for design in best + others):
        yield "'more' counts the other makers and variants of that size; --variants lists them."
    if any(design[0]["kind"] in _ONE_WAY for design in best + others):
        yield "A single tapered or angular bearing needs an opposed one, whose thrust `bearingdb shaft` counts."
    if under_thrust and any(design[0]["kind"] == "cylindrical_roller" for design in best + others):
        yield "A cylindrical bearing takes thrust on its ribs: NJ and NF one way, NUP both ways."
