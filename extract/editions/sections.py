"""What each section of a profile reads from a file, in a form in which two profiles or two editions compare."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from extract.catalogue import parse
from extract.ledger import Entry, Ledger
from extract.lines import Line
from extract.listing.symbols import FIGURES
from extract.profile.text import Item, ProfileText
from extract.source import Source
from schemas.relations.base import SOURCE, Record

HALF = 0.5
UNLIKE_SHARE = 0.3  # of the rows; a misprint that one reading mends touches fewer, and a moved column more
_PLACE = {column.name for column in SOURCE} | {"manufacturer", "suspect"}


@dataclass(eq=False)
class SectionReading:
    item: Item
    ledger: Ledger | None = field(repr=False)

    @property
    def name(self) -> str:
        return str(self.item.keys["name"])

    @property
    def relation(self) -> str | None:
        return self.ledger.relation if self.ledger else None

    @cached_property
    def entries(self) -> list[Entry]:
        return [entry for entry in self.ledger.entries if entry.relation == self.relation] if self.ledger else []

    @property
    def listings(self) -> list[Record]:
        return [entry.record for entry in self.entries if entry.relation == "listing"]

    @cached_property
    def lines_loaded(self) -> set[int]:
        return {line for entry in self.entries for line in entry.lines}

    @cached_property
    def lines_seen(self) -> set[int]:
        return self.lines_loaded | self.ledger.rejected | self.ledger.ignored.keys() if self.ledger else set()

    @property
    def share_loaded(self) -> float:
        return len(self.lines_loaded) / max(len(self.lines_seen), 1)

    @cached_property
    def identities(self) -> set[Hashable]:
        """What its rows are about, in any edition: designations, or the words that name a table's limits."""
        return {
            entry.record.get("designation")
            or frozenset(item for item in _values(entry).items() if isinstance(item[1], str))
            for entry in self.entries
        }

    def is_mostly_in(self, lines: set[int]) -> bool:
        own = self.lines_loaded or self.lines_seen
        return bool(own) and len(own & lines) >= HALF * len(own)

    def stands_after(self, other: "SectionReading") -> bool:
        is_comparable = self.relation == other.relation and self.lines_seen and other.lines_seen
        return bool(is_comparable and min(self.lines_seen) > min(other.lines_seen))


def read_sections(source: Source, lines: list[Line]) -> list[SectionReading]:
    """In the order of the profile, which is one file."""
    ledgers = {ledger.section: ledger for ledger in parse(source, lines, must_fit=False)}
    items = ProfileText.read(source.profile).items("sections")
    return [SectionReading(item, ledgers.get(str(item.keys.get("name")))) for item in items]


def most_alike(section: SectionReading, others: Iterable[SectionReading]) -> SectionReading | None:
    """The one that shares most rows with it, if those are half the rows of either."""
    shared = {other: len(section.identities & other.identities) for other in others}
    alike = [
        other
        for other, count in shared.items()
        if count and count >= HALF * min(len(section.identities), len(other.identities))
    ]
    return max(alike, key=lambda other: (shared[other], -len(other.identities)), default=None)


def unlike_fields(section: SectionReading, others: Sequence[SectionReading]) -> set[str]:
    """The columns for which two readings of one file give other values, or only one gives any, in many rows."""
    own, theirs = _by_line([section]), _by_line(others)
    common = own.keys() & theirs.keys()
    unlike = Counter(
        name
        for line in common
        for name in own[line].keys() | theirs[line].keys()
        if own[line].get(name) != theirs[line].get(name)
    )
    return {name for name, count in unlike.items() if count > UNLIKE_SHARE * len(common)}


def columns_of(section: SectionReading, lines: set[int]) -> dict[str, list[object]]:
    """Each figure's values down these lines."""
    rows = _by_line([section])
    return {name: [rows[line].get(name) for line in sorted(lines)] for name in FIGURES.values()}


def _by_line(sections: Iterable[SectionReading]) -> dict[int, dict[str, set[object]]]:
    rows: dict[int, dict[str, set[object]]] = {}
    for section in sections:
        for entry in section.entries:
            row = rows.setdefault(entry.lines[0], {})
            for name, value in _values(entry).items():
                row.setdefault(name, set()).add(value)
    return rows


def _values(entry: Entry) -> Record:
    """What was read from the cells, as against what the profile states."""
    names = ("designation", *FIGURES.values()) if entry.relation == "listing" else entry.record.keys() - _PLACE
    return {name: entry.record[name] for name in names if entry.record.get(name) is not None}
