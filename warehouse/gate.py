"""The publishing gate: losses that more likely come from a damaged source than from a new edition."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from schemas.relations.base import Record
from schemas.relations.quality import UNCLAIMED

CATALOGUE_SHRINKS = 0.10  # of a file's records of one relation
SECTION_SHRINKS = 0.25  # of a section's records
REJECTIONS_JUMP = 0.10  # of a section's loaded rows; of the file's for rows that no section claims
FEWEST_ROWS = 5  # a smaller loss is no sign of damage, unless a section goes with it
_NAMED = 3


class Edition(NamedTuple):
    """One maker's rows of `refresh_source` and of `coverage`."""

    sources: Sequence[Record]
    coverage: Sequence[Record]

    def coverage_of(self, source: Record | None) -> list[Record]:
        return [row for row in self.coverage if source and row["source_file"] == source["source_file"]]


def objections(maker: str, earlier: Edition, later: Edition, bundled_profile: bool) -> list[str]:
    """What speaks against publishing. Each file is held against itself, so that none can hide another's loss.

    Only what the user changed is judged: a release may recut its own sections. `bundled_profile` says that the later
    catalogue which is named for the maker is read with the bundled profile.
    """
    gone, found = [], []
    for was, now in _pairs(earlier.sources, later.sources):
        if was and not was["bundled"] and (not now or now["bundled"]):
            gone.append(f"{maker}'s catalogue {was['source_file']} is not in the sources folder")
        elif now and not now["bundled"]:
            owner = maker if _is_named_for_maker(now) or len(later.sources) == 1 else now["source_file"]
            before, after = earlier.coverage_of(was), later.coverage_of(now)
            if was and _is_named_for_maker(was) and any(source["bundled"] for source in later.sources):
                before = []  # a replacement has become a supplement, and the bundled tables are back
            is_shipped = bundled_profile and _is_named_for_maker(now)
            found += _objections_to(maker, owner, _Change(was, now, before, after), is_shipped)
    return gone or found


def is_missing(section: Record) -> bool:
    """For a row of `coverage`: the profile describes it, and the file does not hold it."""
    return section["first_line"] is None and section["relation"] is not None and not section["records"]


def is_sharp_loss(lost: int, had: int) -> bool:
    return _is_sharp(lost, had, CATALOGUE_SHRINKS)


def losses(owner: str, earlier: Sequence[Record], later: Sequence[Record]) -> list[str]:
    """From one file's rows of `coverage` before and after."""
    had, has = _totals(earlier, "section", "records"), _totals(later, "section", "records")
    found = []
    if vanished := [section for section, records in had.items() if records and not has[section]]:
        found.append(f"{owner} lost {_sections(vanished)}")
    for section, records in had.items():
        if has[section] and _is_sharp(records - has[section], records, SECTION_SHRINKS):
            found.append(f"{owner}'s section '{section}' shrank from {records} to {has[section]} records")
    return found or _rejections(owner, earlier, later) or _shrunk_relations(owner, earlier, later)


class _Change(NamedTuple):
    """A file's rows of `refresh_source` and of `coverage`, in the earlier run and in this one."""

    was: Record | None
    now: Record
    before: list[Record]
    after: list[Record]

    def keeps(self, column: str) -> bool:
        return self.was is not None and self.was[column] == self.now[column]


def _objections_to(maker: str, owner: str, change: _Change, has_bundled_profile: bool) -> list[str]:
    before, after = change.before, change.after
    if has_bundled_profile and change.keeps("checksum"):
        return []
    is_recut = change.was and not change.keeps("profile_checksum") and not change.keeps("checksum")
    if not is_recut:
        return losses(owner, before, after) or _not_found(maker, before, after)
    # The sections are not those of the earlier run, so only the totals can be compared.
    was_excerpt = any(map(is_missing, before))
    missing = _not_found(maker, list(filter(is_missing, before)), after)
    if has_bundled_profile and was_excerpt:
        missing = []
    return missing or _shrunk_relations(owner, before, after)


def _stem(source: Record) -> str:
    return str(source["source_file"]).rpartition(".")[0].casefold()


def _is_named_for_maker(source: Record) -> bool:
    """The bundled tables, or the file that stands in their place."""
    return _stem(source) == str(source["manufacturer"]).casefold()


# How a file is known again, surest first: unchanged, renamed, a new edition, and a renamed new edition.
_MARKS: tuple[Callable[[Record], object], ...] = (
    lambda source: (_stem(source), source["checksum"]),
    lambda source: (source["bundled"], source["checksum"]),
    _stem,
    lambda source: (source["bundled"], source["profile_checksum"]),
)


def _pairs(earlier: Sequence[Record], later: Sequence[Record]) -> Iterator[tuple[Record | None, Record | None]]:
    """Each file with its successor. A file that came or went stands with None."""
    earlier, later = list(earlier), list(later)
    for mark in _MARKS:
        for was in list(earlier):
            if now := next((source for source in later if mark(source) == mark(was)), None):
                earlier.remove(was)
                later.remove(now)
                yield was, now
    yield from ((was, None) for was in earlier)
    yield from ((None, now) for now in later)


def _not_found(maker: str, earlier: Sequence[Record], later: Sequence[Record]) -> list[str]:
    """A section with no earlier count can be held only against the profile that describes it."""
    known = {row["section"] for row in earlier}
    by_file: dict[str, list[str]] = {}
    for row in later:
        if is_missing(row) and row["section"] not in known:
            by_file.setdefault(row["source_file"], []).append(row["section"])
    return [f"{file} lacks {_sections(names)} of {maker}'s profile" for file, names in by_file.items()]


def _rejections(owner: str, earlier: Sequence[Record], later: Sequence[Record]) -> list[str]:
    was, now = _totals(earlier, "section", "rows_rejected"), _totals(later, "section", "rows_rejected")
    loaded = _totals(earlier, "section", "rows_loaded")
    loaded[UNCLAIMED] = loaded.total()
    return [
        f"rejected rows in {owner}'s section '{section}' rose from {was[section]} to {now[section]}"
        for section, rows in loaded.items()
        if rows and _is_sharp(now[section] - was[section], rows, REJECTIONS_JUMP)
    ]


def _shrunk_relations(owner: str, earlier: Sequence[Record], later: Sequence[Record]) -> list[str]:
    lost = _totals(earlier, "section", "records") - _totals(later, "section", "records")
    had, has = _totals(earlier, "relation", "records"), _totals(later, "relation", "records")
    found = []
    for relation, records in had.items():
        if is_sharp_loss(records - has[relation], records):
            worst = max((row["section"] for row in earlier if row["relation"] == relation), key=lost.__getitem__)
            found.append(f"{owner}'s {relation} records fell from {records} to {has[relation]}, most in '{worst}'")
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
