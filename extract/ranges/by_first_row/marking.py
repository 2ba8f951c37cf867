"""Marks the limits that cannot be trusted, since no person has checked the names of an inferred table's columns."""

from collections.abc import Sequence
from typing import NamedTuple

from extract.ledger import Entry, Ledger
from schemas.relations.base import Record
from schemas.standard_limits import Limits, Subject, limits_of, standard_limits, subject_of

# A column that differs from the consensus in more than this share of its rows may be another one altogether.
_MOST_DIFFERING = 0.25
_A_STEP_BELOW = 0.6  # of a range's upper end


class _Limit(NamedTuple):
    record: Record
    subject: Subject
    size_mm: float  # within its range

    @property
    def standard(self) -> set[Limits]:
        return standard_limits().limits_at(self.subject, self.size_mm)

    @property
    def has_consensus(self) -> bool:
        return standard_limits().has_consensus(self.subject, self.size_mm)

    def holds_for(self, size_mm: float) -> bool:
        return bool(self.record["over_mm"] < size_mm <= (self.record["up_to_mm"] or size_mm))

    def shown(self, limits: Limits) -> str:
        figures = [f"{value:g}" for value in limits if value is not None]
        return (" to ".join(reversed(figures)) if self.subject.relation == "clearance" else " / ".join(figures)) + " µm"

    def mark(self, ledger: Ledger, rule: str, why: str) -> None:
        name = f"{self.subject.name} {self.subject.tolerance_class}".strip()
        message = (
            f"{name} over {self.record['over_mm']:g} mm is printed as {self.shown(limits_of(self.record))}, {why}."
        )
        fields = "min_um,max_um" if self.subject.relation == "clearance" else "upper_um,lower_um"
        ledger.report("suspect", rule, message, self.record, fields)


def _limit(entry: Entry) -> _Limit:
    record = entry.record
    return _Limit(record, subject_of(entry.relation, record), record["up_to_mm"] or record["over_mm"] + 1)


def mark_doubtful_limits(ledgers: Sequence[Ledger]) -> None:
    """For all sections of one file that have `first_row`, after their corrections."""
    earlier: dict[Subject, list[_Limit]] = {}
    for ledger in sorted(ledgers, key=lambda ledger: ledger.first_line or 0):
        columns: dict[Subject, list[_Limit]] = {}
        for limit in map(_limit, ledger.entries):
            columns.setdefault(limit.subject, []).append(limit)
        for subject, column in columns.items():
            _mark_departures(column, ledger)
            _mark_open_ranges(column, ledger)
            _mark_contradictions(column, earlier.get(subject, []), ledger)
            if sum(bool(limit.record.get("suspect")) for limit in column) <= len(column) / 2:
                earlier.setdefault(subject, []).extend(column)


def _mark_departures(column: list[_Limit], ledger: Ledger) -> None:
    unconfirmed = [limit for limit in column if limits_of(limit.record) not in limit.standard]
    known = [limit for limit in column if limit.standard]
    differing = sum(bool(limit.standard) for limit in unconfirmed)
    # A column that has nothing in common with one maker's limits was named by its header, and is this maker's own.
    is_own = differing > (1 - _MOST_DIFFERING) * len(known) and not any(limit.has_consensus for limit in known)
    for limit in unconfirmed:
        if limit.has_consensus:
            usual = " or ".join(sorted(map(limit.shown, limit.standard)))
            limit.mark(ledger, "differs_from_consensus", f"but the bundled makers print {usual}")
        elif not is_own and (limit.standard or differing > _MOST_DIFFERING * len(known)):
            limit.mark(ledger, "column_differs", "in a column that departs from what a bundled maker prints")


def _mark_open_ranges(column: list[_Limit], ledger: Ledger) -> None:
    """A lower end that was lost looks like an open one, but smaller sizes then have other limits."""
    for limit in column:
        if limit.record["over_mm"] == 0 and not limit.record.get("suspect"):
            smaller = limit._replace(size_mm=_A_STEP_BELOW * limit.size_mm)
            if smaller.has_consensus and limits_of(limit.record) not in smaller.standard:
                limit.mark(ledger, "open_range", "but smaller sizes have other limits, so its lower end may be lost")


def _mark_contradictions(column: list[_Limit], earlier: list[_Limit], ledger: Ledger) -> None:
    """A file's general tables come first. A later one with other limits is for special bearings, or misprinted."""
    for limit in column:
        first = next((other.record for other in earlier if other.holds_for(limit.size_mm)), None)
        if first and limits_of(first) != limits_of(limit.record) and not limit.record.get("suspect"):
            limit.mark(
                ledger, "printed_twice", f"but as {limit.shown(limits_of(first))} at line {first['source_line']}"
            )
