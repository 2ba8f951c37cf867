"""The publishing gate: losses that more likely come from a damaged source than from a new edition."""

from collections import Counter
from collections.abc import Sequence

from schemas.relations.base import Record
from schemas.relations.quality import UNCLAIMED

CATALOGUE_SHRINKS = 0.10  # of a maker's records of one relation
SECTION_SHRINKS = 0.25  # of a section's records
REJECTIONS_JUMP = 0.10  # of a section's loaded rows; of the maker's for rows that no section claims
FEWEST_ROWS = 5  # a smaller loss is no sign of damage, unless a section goes with it
_NAMED = 3


def losses(maker: str, earlier: Sequence[Record], later: Sequence[Record]) -> list[str]:
    """What speaks against publishing, from one maker's rows of `coverage` before and after."""
    had, has = _totals(earlier, "section", "records"), _totals(later, "section", "records")
    found = []
    if vanished := [section for section, records in had.items() if records and not has[section]]:
        found.append(f"{maker} lost {_sections(vanished)}")
    for section, records in had.items():
        if has[section] and _is_sharp(records - has[section], records, SECTION_SHRINKS):
            found.append(f"{maker}'s section '{section}' shrank from {records} to {has[section]} records")
    return found or _rejections(maker, earlier, later) or _shrunk_relations(maker, earlier, later, had - has)


def _rejections(maker: str, earlier: Sequence[Record], later: Sequence[Record]) -> list[str]:
    was, now = _totals(earlier, "section", "rows_rejected"), _totals(later, "section", "rows_rejected")
    loaded = _totals(earlier, "section", "rows_loaded")
    loaded[UNCLAIMED] = loaded.total()
    return [
        f"rejected rows in {maker}'s section '{section}' rose from {was[section]} to {now[section]}"
        for section, rows in loaded.items()
        if rows and _is_sharp(now[section] - was[section], rows, REJECTIONS_JUMP)
    ]


def _shrunk_relations(maker: str, earlier: Sequence[Record], later: Sequence[Record], lost: Counter[str]) -> list[str]:
    had, has = _totals(earlier, "relation", "records"), _totals(later, "relation", "records")
    found = []
    for relation, records in had.items():
        if _is_sharp(records - has[relation], records, CATALOGUE_SHRINKS):
            worst = max((row["section"] for row in earlier if row["relation"] == relation), key=lost.__getitem__)
            found.append(f"{maker}'s {relation} records fell from {records} to {has[relation]}, most in '{worst}'")
    return found


def _is_sharp(difference: int, whole: int, share: float) -> bool:
    return difference >= FEWEST_ROWS and difference > share * whole


def _totals(coverage: Sequence[Record], by: str, counted: str) -> Counter[str]:
    totals: Counter[str] = Counter()
    for row in coverage:
        totals[row[by]] += row[counted]
    return totals


def _sections(names: Sequence[str]) -> str:
    named = ", ".join(f"'{name}'" for name in names[:_NAMED])
    more = f" and {len(names) - _NAMED} more" if len(names) > _NAMED else ""
    return f"the section{'s' if len(names) > 1 else ''} {named}{more}"
