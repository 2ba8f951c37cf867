"""Sections that name the columns of one table, which they know by its first row. Inference drafts them."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Self

from pydantic import Field, PositiveInt, model_validator

from extract.ledger import Ledger
from extract.lines import Line
from extract.profile.section import Patterns
from extract.ranges.by_first_row.figures import Figure
from extract.ranges.by_first_row.finding import find_range_tables
from extract.ranges.by_first_row.placing import confirmed, placed
from extract.ranges.by_first_row.table import Layout, RangeTable, Row, TableKey
from extract.ranges.columns import SKIP, Column, Item, Reading
from extract.ranges.kinds import BearingTypes, ClearanceSection, FitSection, ToleranceSection
from extract.ranges.table import RangeSection
from schemas.standard_limits import standard_limits, subject_of

ALTERNATIVE = " or "
_LEAST_ZONES_ON_A_LINE = 2
_KEYS_OF_OTHER_SECTIONS = frozenset(
    ("start", "end", "tables", "repeats", "skip", "notation", "dual_units", "split_signs", "two_lines", "transposed",
     "interleaved", "facing", "repairs", "zones_in_rows")
)  # fmt: skip


class FirstRowSection(RangeSection):
    """`columns` names the figures after the range, in order. One that offers several names is left unread."""

    start: Patterns = Field(default_factory=list)
    first_row: str = Field(min_length=1)
    arranged: Layout = "one_line"
    ranges_from: str | None = None
    occurrence: PositiveInt = 1
    doubt: str | None = None  # why the table is not read; a person completes the section and deletes this

    @model_validator(mode="after")
    def _has_only_its_own_keys(self) -> Self:
        if foreign := self.model_fields_set & _KEYS_OF_OTHER_SECTIONS:
            raise ValueError(f"{min(foreign)}: a section with `first_row` does not take this key")
        return self

    @property
    def key(self) -> TableKey:
        return TableKey(self.first_row, self.arranged, self.ranges_from, self.occurrence)

    def layout(self, columns: list[Column]) -> list[Item]:
        items = []
        for column in columns:
            if ALTERNATIVE in column.read:
                first = column.model_copy(update={"read": column.read.split(ALTERNATIVE)[0].split(" (")[0]})
                items += [Item(column, SKIP, item.roles) for item in super().layout([first])]
            else:
                items += super().layout([column])
        return items

    def read_table(self, table: RangeTable, ledger: Ledger) -> None:
        items = self.layout(self.columns)
        width = sum(len(item.roles) for item in items)
        if self.doubt or width != table.width:
            why = self.doubt or f"its rows have {table.width} figures after the range, and `columns` names {width}"
            message = (
                f"The {self.relation} table {_place(table)} is not read: {why}; complete '{self.name}' in the profile."
            )
            ledger.notice("ambiguous_table", message, table.lines[:1])
            for line in table.lines:
                ledger.ignore(line, "the table is in doubt")
            return
        if undecided := [column for column in self.columns if ALTERNATIVE in column.read]:
            message = (
                f"{len(undecided)} of the columns of the {self.relation} table {_place(table)} could have several "
                f"names and are not read; keep one name for each in the profile's '{self.name}'."
            )
            ledger.notice("ambiguous_column", message, table.lines[:1])
        for line in table.passed_over:
            ledger.ignore(line, "a further line of a size range, such as its inches or interferences")
        for row in table.rows:
            self._read_row(row, items, table.width, ledger)

    def _read_row(self, row: Row, items: list[Item], width: int, ledger: Ledger) -> None:
        is_full = len(row.figures) == width
        figures = dict(enumerate(row.figures)) if is_full else self._placed(row, items)
        entries_before = len(ledger.entries)
        for item, start in zip(items, accumulate((len(item.roles) for item in items), initial=0), strict=False):
            own = {role: figures.get(start + at) for at, role in enumerate(item.roles) if role != "_"}
            if item.shares_lower:
                own["lower"] = figures.get(start - 1)
            printed = {role: figure for role, figure in own.items() if figure and figure.value is not None}
            if not item.is_read or not printed:
                continue
            lines = tuple(
                {
                    line.number: line for line in (*(one.line for one in printed.values()), row.line, *row.spanned)
                }.values()
            )
            if len(printed) < len(own):
                if is_full:
                    ledger.reject(lines, "one_limit", f"Only one of the limits of {item.name} is printed.")
                continue
            reading = Reading(item, row.size, {role: figure.value for role, figure in printed.items()}, lines)
            for record in self.records(reading):
                self.enter(record, reading, ledger)
        if is_full and len(ledger.entries) == entries_before:
            ledger.ignore(row.line, "a size range with no value in the columns that are read")

    def _placed(self, row: Row, items: list[Item]) -> dict[int, Figure]:
        return placed(row.figures, self._expected(row, items))

    def _expected(self, row: Row, items: list[Item]) -> list[set[float]]:
        """What the makers agree on for each column of this row, in the table's unit."""
        per_unit = self.in_um(1.0) or 1.0
        expected = []
        for item in items:
            records = self.records(Reading(item, row.size, {"upper": 0, "lower": 0}, ())) if item.is_read else ()
            subjects = (subject_of(str(self.relation), record) for record in records)
            subjects = (subject for subject in subjects if standard_limits().has_consensus(subject, row.size_mm))
            known = {limits for subject in subjects for limits in standard_limits().limits_at(subject, row.size_mm)}
            for role in item.roles:
                values = (upper if role == "upper" else lower for upper, lower in known if role != "_")
                expected.append({round(value / per_unit, 6) for value in values if value is not None})
        return expected


class ToleranceByFirstRow(FirstRowSection, ToleranceSection):
    family: str = ""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not (self.doubt or self.family) or (not self.doubt and ALTERNATIVE in self.family):
            raise ValueError("family: give one, such as radial, tapered_metric or thrust")
        return self


class ClearanceByFirstRow(FirstRowSection, ClearanceSection):
    bearing_type: BearingTypes = Field(default_factory=list)

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not (self.doubt or self.bearing_type):
            raise ValueError("bearing_type: give one, such as deep_groove_ball")
        return self


class FitByFirstRow(FirstRowSection, FitSection):
    def _placed(self, row: Row, items: list[Item]) -> dict[int, Figure]:
        """A zone that spans the finer steps of its neighbours is centred on them, and so stands on a line nearby.

        The limits of a zone differ from step to step, so a pair that ISO 286 has for this size belongs to this row.
        """
        found = super()._placed(row, items)
        expected = self._expected(row, items)
        for above, below in [*pairwise(row.nearby), *zip(row.nearby, row.nearby, strict=True)]:
            upper_line, lower_line = (min(line.readings[:2], key=len) for line in (above, below))
            uppers, lowers = confirmed(upper_line, expected[0::2]), confirmed(lower_line, expected[1::2])
            if len(zones := uppers.keys() & lowers.keys()) >= _LEAST_ZONES_ON_A_LINE:
                for zone in zones:
                    found |= {2 * zone: upper_line[uppers[zone]], 2 * zone + 1: lower_line[lowers[zone]]}
        return found


FIRST_ROW_KINDS: dict[str, type[FirstRowSection]] = {
    "tolerance": ToleranceByFirstRow,
    "clearance": ClearanceByFirstRow,
    "fit": FitByFirstRow,
}


def claim_range_tables(sections: Sequence[FirstRowSection], lines: Sequence[Line]) -> dict[str, RangeTable]:
    """The table of each section that has one in the file, by the section's name."""
    if not sections:
        return {}
    tables = {table.key: table for table in find_range_tables(lines, {section.first_row for section in sections})}
    return {section.name: tables[section.key] for section in sections if section.key in tables}


def _place(table: RangeTable) -> str:
    line = table.rows[0].line
    return f"at line {line.number}" + (f" (page {line.page})" if line.page else "")
