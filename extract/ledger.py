"""The account of one section: every table row ends up loaded, rejected with a reason, or ignored by a rule."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from extract.lines import Line
from schemas.relations.base import Record


@dataclass
class Entry:
    """A record with the numbers of all the lines that it was read from."""

    relation: str
    record: Record
    lines: tuple[int, ...]


@dataclass
class Ledger:
    manufacturer: str
    catalogue: str
    section: str
    source_file: str
    relation: str | None
    first_line: int | None = None
    source_rank: int = 0
    entries: list[Entry] = field(default_factory=list)
    findings: list[Record] = field(default_factory=list)
    rejected: set[int] = field(default_factory=set)
    ignored: dict[int, str] = field(default_factory=dict)
    old_numbers: dict[str, str] = field(default_factory=dict)  # by designation, for listings of other sections

    def load(self, relation: str, values: Record, lines: Sequence[Line]) -> Record:
        """The first of `lines` becomes the record's `source_line`."""
        record = {**values, **self.source(lines)}
        self.entries.append(Entry(relation, record, tuple(line.number for line in lines)))
        return record

    def reject(self, lines: Sequence[Line], rule: str, message: str, designation: str | None = None) -> None:
        self.rejected.update(line.number for line in lines)
        self.report("rejected", rule, message, {**self.source(lines), "designation": designation})

    def ignore(self, line: Line, reason: str) -> None:
        self.ignored[line.number] = reason

    def notice(self, rule: str, message: str, lines: Sequence[Line] = ()) -> None:
        self.report("notice", rule, message, self.source(lines))

    def report(self, severity: str, rule: str, message: str, record: Record, fields: str | None = None) -> None:
        """A finding about a record. `suspect` also marks the record."""
        if severity == "suspect":
            record["suspect"] = True
        about = {name: record.get(name) for name in (*self.source(()), "designation")}
        self.findings.append(
            {
                **about,
                "severity": severity,
                "rule": rule,
                "relation": self.relation,
                "field": fields,
                "message": message,
            }
        )

    def withdraw(self, entry: Entry, rule: str, message: str, fields: str | None = None) -> None:
        """Reject a record that was already entered."""
        self.entries = [other for other in self.entries if other is not entry]
        self.rejected.update(entry.lines)
        self.report("rejected", rule, message, entry.record, fields)

    def loaded_lines(self) -> set[int]:
        return {number for entry in self.entries for number in entry.lines}

    def coverage(self) -> Record:
        loaded = self.loaded_lines()
        rejected = self.rejected - loaded
        ignored = self.ignored.keys() - loaded - rejected
        return {
            "manufacturer": self.manufacturer,
            "catalogue": self.catalogue,
            "section": self.section,
            "relation": self.relation,
            "source_file": self.source_file,
            "first_line": self.first_line,
            "last_line": max(loaded | rejected | ignored, default=None),
            "rows_seen": len(loaded | rejected | ignored),
            "rows_loaded": len(loaded),
            "rows_rejected": len(rejected),
            "rows_ignored": len(ignored),
            "records": sum(entry.relation == self.relation for entry in self.entries),
            "ignored_because": "; ".join(sorted({self.ignored[number] for number in ignored})) or None,
            "source_rank": self.source_rank or None,
        }

    def source(self, lines: Sequence[Line]) -> Record:
        return {
            "manufacturer": self.manufacturer,
            "catalogue": self.catalogue,
            "section": self.section,
            "source_file": self.source_file,
            "source_line": lines[0].number if lines else None,
            "source_page": lines[0].page if lines else None,
            "source_text": "\n".join({line.number: line.printed for line in lines}.values()) or None,
        }
