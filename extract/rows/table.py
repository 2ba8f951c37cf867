"""The way from the lines of a table to its records, for any relation."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, groupby, product
from typing import Annotated, ClassVar, Self

from pydantic import BeforeValidator, Field, model_validator

from extract.cells import number
from extract.ledger import Ledger
from extract.lines import Line
from extract.profile.section import Section, Settings, as_list
from extract.ranges.repairs import Repair, repaired
from extract.rows.layout import FIGURE, Cells, Layout
from schemas.relations import EXTRACTED
from schemas.relations.base import MANUFACTURER, SOURCE, SUSPECT, Column, Record

Value = float | str | None
Values = dict[str, Value | list[Value]]  # a list gives one record for each of its values
Texts = Annotated[list[str], BeforeValidator(as_list)]


class Case(Settings):
    """Holds from the row that `at` matches up to the next case."""

    at: re.Pattern[str]
    values: Values = Field(default_factory=dict)
    ignore: str | None = None


@dataclass
class Row:
    lines: list[Line]
    cells: Cells
    values: Values


class RowSection(Section):
    text_patterns: ClassVar[dict[str, str]] = {}  # what the kind's cells of text hold, unless a profile says otherwise

    columns: Texts = Field(min_length=1)  # of several layouts, the first that fits reads the row
    facing: Texts = Field(default_factory=list)  # a second table that continues the rows of the first, by order
    joined_on: str | None = None  # the facing rows go by this column, which both tables print, and not by order
    patterns: dict[str, re.Pattern[str]] = Field(default_factory=dict)
    values: Values = Field(default_factory=dict)
    variants: dict[str, Values] = Field(default_factory=dict)  # by the tag after a column's @
    by_designation: dict[re.Pattern[str], Values] = Field(default_factory=dict)
    cases: list[Case] = Field(default_factory=list)
    ditto: Texts = Field(default_factory=list)  # printed once for a group of rows
    scale: dict[str, float] = Field(default_factory=dict)  # from the printed unit to the column's
    rewrite: dict[re.Pattern[str], str] = Field(default_factory=dict)  # notation, where a repair mends a misprint
    repairs: list[Repair] = Field(default_factory=list)

    @cached_property
    def readable(self) -> dict[str, Column]:
        automatic = (MANUFACTURER, SUSPECT, *SOURCE)
        return {column.name: column for column in EXTRACTED[str(self.relation)].columns if column not in automatic}

    @cached_property
    def layouts(self) -> tuple[list[Layout], list[Layout]]:
        """Those of `columns`, and those of `facing`."""
        patterns = {name: FIGURE if column.type == "DOUBLE" else r"[^\t]+" for name, column in self.readable.items()}
        patterns |= {"_figure": FIGURE, **self.text_patterns}
        patterns |= {name: pattern.pattern for name, pattern in self.patterns.items()}
        return [Layout(text, patterns) for text in self.columns], [Layout(text, patterns) for text in self.facing]

    @model_validator(mode="after")
    def _names_real_columns(self) -> Self:
        try:
            columns = [column for side in self.layouts for layout in side for column in layout.columns]
            for pattern, replacement in self.rewrite.items():
                pattern.sub(replacement, "")
        except (re.error, IndexError) as error:
            raise ValueError(f"a pattern or its replacement is not valid: {error}") from None
        stated = [self.values, *self.variants.values(), *self.by_designation.values()]
        stated += [case.values for case in self.cases]
        named = {*self.ditto, *self.scale, *filter(None, [self.joined_on]), *chain.from_iterable(stated)}
        if unknown := named - {*self.readable}:
            raise ValueError(f"{self.relation} has no column {min(unknown)}")
        for name, value in (pair for values in stated for record in _each_choice(values) for pair in record.items()):
            if isinstance(value, str) and self.readable[name].type == "DOUBLE":
                raise ValueError(f"{name} must be a number, not '{value}'")
        if tags := {tag for column in columns for tag in column.tags if tag} - {*self.variants}:
            raise ValueError(f"columns: the tag '{min(tags)}' is not listed under variants")
        return self

    def parse(self, lines: list[Line], ledger: Ledger) -> None:
        for row in self.rows(lines, ledger):
            records = list(self.records(row))
            for record in records:
                self.enter(record, row.lines, ledger)
            if not records:
                ledger.ignore(row.lines[0], "a row with dashes for its values")

    def enter(self, record: Record, lines: list[Line], ledger: Ledger) -> None:
        ledger.load(str(self.relation), record, lines)

    def rows(self, lines: list[Line], ledger: Ledger) -> list[Row]:
        own, facing = self.layouts
        held = [line for line in lines if line.in_table]
        found: list[tuple[bool, Row]] = []
        above: dict[str, str] = {}
        for line, text, case in zip(held, repaired(held, self.repairs, ledger), self._cases(held, ledger), strict=True):
            for pattern, replacement in self.rewrite.items():
                text = pattern.sub(replacement, text)
            if case.ignore:
                if line.is_row:
                    ledger.ignore(line, case.ignore)
            elif cells := _first_fit(own, text):
                cells[None] = above | cells[None]
                above = {name: cells[None][name] for name in self.ditto if name in cells[None]}
                found.append((False, Row([line], cells, self.values | case.values)))
            elif cells := _first_fit(facing, text):
                found.append((True, Row([line], cells, {})))
            elif line.is_row:
                above = {}  # the unread row may have opened a new group
        return _joined_on(self.joined_on, found, ledger) if self.joined_on else _joined(found, ledger)

    def _cases(self, lines: list[Line], ledger: Ledger) -> list[Case]:
        """The case of each line. Where one is not found, nothing tells where the others end."""
        current = Case(at=re.compile(""))
        waiting, cases = list(self.cases), []
        for line in lines:
            if waiting and waiting[0].at.search(line.text):
                current = waiting.pop(0)
            cases.append(current)
        if waiting:
            ledger.notice("case_not_found", f"No row matches '{waiting[0].at.pattern}' any more.", lines[:1])
            return [Case(at=current.at, ignore="the table's load cases were not found")] * len(lines)
        return cases

    def records(self, row: Row) -> Iterator[Record]:
        """One for each tag. A record with a dash where its relation needs a value is left out."""
        tags = [tag for tag in row.cells if tag is not None or len(row.cells) == 1]
        for tag in tags:
            cells = row.cells[None] | row.cells[tag]
            stated = row.values | self.variants.get(str(tag), {})
            for pattern, values in self.by_designation.items():
                if pattern.search(cells.get("designation", "")):
                    stated = stated | values
            printed = {name: self._value(name, cell) for name, cell in cells.items()}
            if any(
                value is None and self.readable[name].required
                for name, value in printed.items()
                if name in self.readable
            ):
                continue
            for record in _each_choice(stated):
                record |= printed
                if "over_mm" in self.readable:
                    record["over_mm"] = record.get("over_mm") or 0.0
                yield record

    def _value(self, name: str, cell: str) -> Value:
        if cell == "-":
            return None
        if name not in self.readable or self.readable[name].type != "DOUBLE":
            return cell
        value = number(cell, "space_thousands")
        return value and round(value * self.scale.get(name, 1), 9)


def _first_fit(layouts: list[Layout], text: str) -> Cells | None:
    return next((cells for layout in layouts if (cells := layout.read(text))), None)


def _each_choice(values: Values) -> Iterator[Record]:
    choices = (value if isinstance(value, list) else [value] for value in values.values())
    return (dict(zip(values, choice, strict=True)) for choice in product(*choices))


def _joined(found: list[tuple[bool, Row]], ledger: Ledger) -> list[Row]:
    """A facing table is read only when it has exactly as many rows as the table before it."""
    rows: list[Row] = []
    page: list[Row] = []
    for is_facing, group in groupby(found, key=lambda pair: pair[0]):
        run = [row for _, row in group]
        if not is_facing:
            page = run
            rows += run
        elif len(run) == len(page):
            for row, rest in zip(page, run, strict=True):
                row.lines += rest.lines
                row.cells[None] |= rest.cells[None]
        else:
            for rest in run:
                ledger.reject(rest.lines, "table_shape", f"The facing table has {len(run)} rows, not {len(page)}.")
    return rows


def _joined_on(column: str, found: list[tuple[bool, Row]], ledger: Ledger) -> list[Row]:
    """A row takes the cells of the facing rows that print its value of the column, provided that those agree."""
    rows = [row for is_facing, row in found if not is_facing]
    by_value: dict[str | None, list[Row]] = {}
    for rest in (row for is_facing, row in found if is_facing):
        by_value.setdefault(rest.cells[None].get(column), []).append(rest)
        ledger.ignore(rest.lines[0], "sizes that repeat those of another row, or that differ from them")
    for row in rows:
        matches = by_value.get(row.cells[None].get(column, ""), [])
        if matches and all(rest.cells == matches[0].cells for rest in matches):
            row.lines += matches[0].lines
            row.cells[None] |= matches[0].cells[None]
    return rows
