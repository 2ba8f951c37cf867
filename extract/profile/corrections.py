"""A correction is a record: which row, what is printed, what is right, and the evidence."""

from functools import cached_property
from typing import Self, TypeVar

from pydantic import model_validator

from extract.ledger import Entry, Ledger
from extract.profile.section import Settings
from schemas.relations import EXTRACTED

Value = float | str | None
T = TypeVar("T")


class Correction(Settings):
    """Rows are found by content. With no `right`, the printed value is kept and marked suspect."""

    section: str
    row: dict[str, Value | list[Value]]
    field: str | list[str]
    printed: Value | list[Value]
    right: Value | list[Value] = None  # an explicit null withholds the printed value
    reject: bool = False
    evidence: str

    @model_validator(mode="after")
    def _names_real_columns(self) -> Self:
        known = {name for relation in EXTRACTED.values() for name in relation.column_names}
        if unknown := {*_each(self.field), *self.row} - known:
            raise ValueError(f"no relation has a column {min(unknown)}")
        for key in self.model_fields_set & {"printed", "right"}:
            if len(_each(getattr(self, key))) != len(_each(self.field)):
                raise ValueError(f"{key} needs one value for each field")
        return self

    @cached_property
    def as_printed(self) -> dict[str, Value]:
        return dict(zip(_each(self.field), _each(self.printed), strict=True))

    def matches(self, entry: Entry) -> bool:
        return all(entry.record.get(name) == value for name, value in self.as_printed.items()) and all(
            entry.record.get(name) in _each(wanted) for name, wanted in self.row.items()
        )

    def apply(self, entry: Entry, ledger: Ledger) -> None:
        for place, (field, value) in enumerate(self.as_printed.items()):
            printed = f"{field} is printed as {_shown(value)}"
            if self.reject:
                ledger.withdraw(entry, "correction", f"{printed}: {self.evidence}", field)
                return
            if "right" not in self.model_fields_set:
                ledger.report("suspect", "doubted_value", f"{printed}: {self.evidence}", entry.record, field)
            elif (right := _each(self.right)[place]) != value:
                entry.record[field] = right
                outcome = "is withheld" if right is None else f"should be {_shown(right)}"
                message = f"{printed} and {outcome}: {self.evidence}"
                ledger.report("corrected", "correction", message, entry.record, field)


def correct(ledger: Ledger, corrections: list[Correction]) -> None:
    # All are matched against the print before any is applied, so that two values can swap.
    matched = [(fix, [entry for entry in ledger.entries if fix.matches(entry)]) for fix in corrections]
    for fix, entries in matched:
        for entry in entries:
            fix.apply(entry, ledger)
            if "designation" in fix.as_printed or fix.reject:
                _carry_references(entry, fix, ledger)
        if not entries:
            row = ", ".join(f"{name} {' or '.join(map(_shown, _each(value)))}" for name, value in fix.row.items())
            printed = ", ".join(f"{name} as {_shown(value)}" for name, value in fix.as_printed.items())
            ledger.notice("stale_correction", f"No row with {row} prints {printed} any more.")


def _carry_references(entry: Entry, fix: Correction, ledger: Ledger) -> None:
    """The cross-references of a bearing share its fate."""
    for other in ledger.entries:
        if other.relation == "interchange" and other is not entry and other.lines[-1] == entry.lines[0]:
            if fix.reject:
                ledger.withdraw(other, "correction", "The bearing that the reference belongs to is rejected.")
            else:
                other.record["designation"] = entry.record["designation"]


def _each(wanted: T | list[T]) -> list[T]:
    return wanted if isinstance(wanted, list) else [wanted]


def _shown(value: Value) -> str:
    return f"{value:.10g}" if isinstance(value, float) else value or "nothing"
