"""The publishing gate: losses that more likely come from a damaged source than from a new edition."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from schemas.relations.base import Record
from schemas.relations.quality import UNCLAIMED

CATALOGUE_SHRINKS = 0.10  # of a maker's records of one relation
SECTION_SHRINKS = 0.25  # of a section's records
REJECTIONS_JUMP = 0.10  # of a section's loaded rows; of the maker's for rows that no section claims
FEWEST_ROWS = 5  # a smaller loss is no sign of damage, unless a section goes with it
_NAMED = 3


class Edition(NamedTuple):
    """One maker's rows of `refresh_source` and of `coverage`."""

    sources: Sequence[Record]
    coverage: Sequence[Record]

    def named_for_maker(self) -> Record | None:
        """The bundled tables, or the file that stands in their place."""
        named = (
            row for row in self.sources if row["source_file"].lower().startswith(f"{row['manufacturer'].lower()}.")
        )
        return next(named, None)

    def coverage_without(self, source: Record | None) -> list[Record]:
        return [row for row in self.coverage if not source or row["source_file"] != source["source_file"]]


def objections(maker: str, earlier: Edition, later: Edition, bundled_profile: bool) -> list[str]:
    """What speaks against publishing. Only what the user changed is judged: a release may recut its own sections.

    `bundled_profile` says that the later catalogue which is named for the maker is read with the bundled profile.
    """
    if not earlier.sources:  # counts of unknown origin, as in a file that no refresh published, are no baseline
        earlier = Edition([], [])
    if gone := _gone(earlier, later):
        return [f"{maker}'s catalogue {gone['source_file']} is not in the sources folder"]
    was, now = earlier.named_for_maker(), later.named_for_maker()
    ships = now["bundled"] if now else bool(was and was["bundled"])
    same_file, same_profile = (was and now and was[key] == now[key] for key in ("checksum", "profile_checksum"))
    if ships or (bundled_profile and same_file):
        before, after = earlier.coverage_without(was), later.coverage_without(now)
        return losses(maker, before, after) or _not_found(maker, before, after)
    if bundled_profile and not same_profile:  # the sections are not those of the earlier run
        lost = _totals(earlier.coverage, "section", "records") - _totals(later.coverage, "section", "records")
        excerpt = any(map(is_missing, earlier.coverage))
        missing = [] if excerpt else _not_found(maker, [], later.coverage)
        return missing or _shrunk_relations(maker, earlier.coverage, later.coverage, lost)
    return losses(maker, earlier.coverage, later.coverage) or _not_found(maker, earlier.coverage, later.coverage)


def is_missing(section: Record) -> bool:
    """For a row of `coverage`: the profile describes it, and the file does not hold it."""
    return section["first_line"] is None and section["relation"] is not None


def losses(maker: str, earlier: Sequence[Record], later: Sequence[Record]) -> list[str]:
    """From one maker's rows of `coverage` before and after."""
    had, has = _totals(earlier, "section", "records"), _totals(later, "section", "records")
    found = []
    if vanished := [section for section, records in had.items() if records and not has[section]]:
        found.append(f"{maker} lost {_sections(vanished)}")
    for section, records in had.items():
        if has[section] and _is_sharp(records - has[section], records, SECTION_SHRINKS):
            found.append(f"{maker}'s section '{section}' shrank from {records} to {has[section]} records")
    return found or _rejections(maker, earlier, later) or _shrunk_relations(maker, earlier, later, had - has)


def _gone(earlier: Edition, later: Edition) -> Record | None:
    """A user's file that gave way to the bundled tables, or to nothing. One that was only renamed is not gone."""
    was, now = earlier.named_for_maker(), later.named_for_maker()
    if was and now and now["bundled"] and not was["bundled"]:
        return was
    if all(row["bundled"] for row in later.sources):
        return next((row for row in earlier.sources if not row["bundled"]), None)
    return None


def _not_found(maker: str, earlier: Sequence[Record], later: Sequence[Record]) -> list[str]:
    """A section with no earlier count can be held only against the profile that describes it."""
    known = {row["section"] for row in earlier}
    by_file: dict[str, list[str]] = {}
    for row in later:
        if is_missing(row) and row["section"] not in known:
            by_file.setdefault(row["source_file"], []).append(row["section"])
    return [f"{file} lacks {_sections(names)} of {maker}'s profile" for file, names in by_file.items()]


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
