"""What the tables by size range share: their traits, and the way from lines to readings."""

from collections.abc import Iterator
from typing import Literal, Self

from pydantic import Field, model_validator

from extract.cells import Notation
from extract.ledger import Ledger
from extract.lines import Line
from extract.profile.section import Section
from extract.ranges.columns import OUTSIDE_RANGE, RANGE, REST, SKIP, Column, Columns, Item, Limits, Reading
from extract.ranges.figures import Row, figures_in, with_signs_joined
from extract.ranges.repairs import Repair, repaired
from extract.ranges.rows import read_row
from extract.ranges.transposed import read_transposed
from schemas.relations.base import Record


class RangeSection(Section):
    columns: Columns = Field(min_length=1)
    limits: Limits | None = None
    variant: str | None = None
    unit: Literal["um", "mm"] = "um"
    notation: Notation = "plain"
    dual_units: bool = False  # each cell repeats its figure in inches
    split_signs: bool = False  # a lone dash is the sign of the next figure
    two_lines: bool = False  # lower limits stand on a line of their own
    transposed: bool = False
    interleaved: bool = False  # transposed: each limit is followed by a figure derived from it
    facing: Columns = Field(default_factory=list)  # a second table whose rows take the first's ranges, by order
    repairs: list[Repair] = Field(default_factory=list)

    def items_of(self, column: Column) -> list[Item]:
        """The items that a column names; ValueError if it names something else."""
        raise NotImplementedError

    def records(self, reading: Reading) -> Iterator[Record]:
        """The records of one reading, without their range."""
        raise NotImplementedError

    @model_validator(mode="after")
    def _layout_is_sound(self) -> Self:
        names = [item.name for item in self.layout(self.columns)]
        self.layout(self.facing)
        if REST in names[:-1] or (self.transposed and REST in names):
            raise ValueError("columns: `rest` can only be the last column of a table that is not transposed")
        if names.count(RANGE) > 1 and not self.transposed:
            raise ValueError("columns: a row has one `range`; pass over another with `skip 2`")
        if self.transposed and RANGE not in names:
            raise ValueError("columns: a transposed table needs its `range`")
        return self

    def layout(self, columns: list[Column]) -> list[Item]:
        items = []
        for column in columns:
            word, *count = column.read.split()
            if word in (RANGE, OUTSIDE_RANGE):
                roles = tuple((column.limits or "lower upper").split())
                if not {"lower", "upper"} <= set(roles):
                    raise ValueError("columns: a range has a lower and an upper end")
                items.append(Item(column, word, roles))
            elif word in (SKIP, REST):
                if len(count) > 1 or not all(map(str.isdigit, count)):
                    raise ValueError(f"columns: '{column.read}' should be `skip` and a number of figures")
                items.append(Item(column, word, ("_",) * int(count[0] if count else 1)))
            else:
                items += self.items_of(column)
        return items

    def roles(self, column: Column, usual: Limits) -> tuple[str, ...]:
        limits = column.limits or self.limits or usual
        return ("lower", "upper") if limits == "boundaries" else tuple(limits.split())

    def in_um(self, value: float | None) -> float | None:
        return round(value * 1000, 3) if value and self.unit == "mm" else value

    def parse(self, lines: list[Line], ledger: Ledger) -> None:
        readings = self.read(lines, ledger)
        for reading in readings:
            printed = [value is not None for value in reading.limits.values()]
            if all(printed):
                for record in self.records(reading):
                    self.enter(record, reading, ledger)
            elif any(printed):
                ledger.reject(reading.lines, "one_limit", f"Only one of the limits of {reading.item.name} is printed.")
            else:
                for line in reading.lines:
                    ledger.ignore(line, "a size range with dashes for all its values")

    def enter(self, record: Record, reading: Reading, ledger: Ledger) -> None:
        sized = {**record, "over_mm": reading.size.over, "up_to_mm": reading.size.up_to}
        ledger.load(str(self.relation), sized, reading.lines)

    def read(self, lines: list[Line], ledger: Ledger) -> list[Reading]:
        return self.read_rows(self.layout(self.columns), self.rows(lines, ledger), ledger)

    def rows(self, lines: list[Line], ledger: Ledger) -> list[Row]:
        """The lines that hold figures, repaired."""
        rows = []
        held = [line for line in lines if line.is_row or (self.transposed and line.in_table)]
        for line, text in zip(held, repaired(held, self.repairs, ledger), strict=True):
            cells = with_signs_joined(text.split("\t")) if self.split_signs else text.split("\t")
            kept = 1 if self.dual_units else None
            figures = [figure for cell in cells for figure in figures_in(cell, self.notation)[:kept]]
            if line.is_row or len(figures) > 1:
                rows.append(Row(line, figures))
        return rows

    def read_rows(self, items: list[Item], rows: list[Row], ledger: Ledger) -> list[Reading]:
        if self.transposed:
            return read_transposed(items, rows, ledger, step=2 if self.interleaved else 1)
        if self.two_lines:
            return _on_two_lines(items, rows)
        if self.facing:
            return _with_facing(items, self.layout(self.facing), rows)
        return [reading for row in rows for reading in read_row(items, row) or ()]


def _on_two_lines(items: list[Item], rows: list[Row]) -> list[Reading]:
    readings: list[Reading] = []
    at = 0
    while at + 1 < len(rows):
        found = read_row(items, rows[at], below=rows[at + 1])
        readings += found or ()
        at += 2 if found else 1
    return readings


def _with_facing(left_items: list[Item], right_items: list[Item], rows: list[Row]) -> list[Reading]:
    """The facing table is read only when it has exactly as many rows as the first."""
    left = [read_row(left_items, row) for row in rows]
    readings = [reading for found in left for reading in found or ()]
    half = len(rows) // 2
    if len(rows) % 2 == 0 and all(left[:half]) and not any(left[half:]):
        for found, row in zip(left[:half], rows[half:], strict=True):
            readings += (found and read_row(right_items, row, size=found[0].size)) or ()
    return readings
