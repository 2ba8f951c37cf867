"""A data sheet: one bearing, with each figure beside its label or on the line below it."""

import re
from collections.abc import Iterator, Sequence
from typing import Annotated, ClassVar, NamedTuple

from pydantic import ConfigDict, Field

from extract.ledger import Ledger
from extract.lines import Line
from extract.listing.by_header.figures import Mark, figure, speeds_of, unit_in
from extract.listing.by_header.heading import heading_of
from extract.listing.record import Cell, ListingMaker
from extract.listing.settings import ListingSettings, one_of
from extract.listing.symbols import FIGURES, SPEEDS
from extract.listing.units import scales_for

_VALUE = re.compile(
    r"(?<![^\s:=≈])\d[\d.,]*(?: \d{3}(?![\d.,]))*(?: ?(?:mm|мм|kN|кН|N|kgf|kg|кг|g|lbf|lbs?|in)\b|(?!\S))"
)
_LIMIT = re.compile(r"(?:[\s:=≈]|\b(?:min|max)\b\.?)+$")


class Labelled(NamedTuple):
    label: str
    value: str
    line: Line

    def cell(self, symbol: str, decimal_mark: str) -> Cell:
        value = speeds_of([self.value])[0] if symbol in SPEEDS else figure(self.value, decimal_mark)
        units = (unit_in(self.value), *heading_of((self.label,)).units)
        return Cell(self.value, value, next((unit for unit in units if unit in scales_for(symbol)), None))


def labelled_figures(lines: Sequence[Line]) -> Iterator[Labelled]:
    above = ""
    for line in lines:
        values = list(_VALUE.finditer(line.text))
        # The same figure may follow in a second unit.
        is_one_figure = len(values) == 1 or (len(values) == 2 and all(unit_in(value[0]) for value in values))
        if is_one_figure and (label := _LIMIT.sub("", line.text[: values[0].start()]) or above):
            yield Labelled(label, values[0][0], line)
        above = "" if values else _LIMIT.sub("", line.text) or above


class DataSheetSection(ListingSettings):
    model_config = ConfigDict(coerce_numbers_to_str=True)
    relation: ClassVar[str] = "listing"

    name: str
    designation: str
    decimal_mark: Mark = "."
    labels: dict[Annotated[str, one_of(*FIGURES)], str] = Field(min_length=1)  # as printed, by what they stand for

    def parse(self, lines: Sequence[Line], ledger: Ledger) -> None:
        named = next(
            (line for line in lines if re.search(rf"(?<!\w){re.escape(self.designation)}(?!\w)", line.text)), None
        )
        if named is None:
            ledger.notice("section_not_found", f"The file does not print {self.designation}.")
            return
        ledger.first_line = named.number
        printed = {one.label: one for one in reversed(list(labelled_figures(lines)))}
        found = {symbol: printed[label] for symbol, label in self.labels.items() if label in printed}
        for label in sorted(set(self.labels.values()) - printed.keys()):
            ledger.notice("unread_column", f"The data sheet has no figure labelled '{label}'.", [named])
        cells = {symbol: one.cell(symbol, self.decimal_mark) for symbol, one in found.items()}
        ListingMaker(self, ledger).enter(self.designation, cells, [named, *(one.line for one in found.values())])
