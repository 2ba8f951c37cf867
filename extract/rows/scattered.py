"""Tables of housed units whose merged cells have slid, so that a line's sizes may be those of another unit.

Every unit number is read wherever it stands. A line's sizes are taken only when the width of the insert, which the
line prints among them, shows that they belong to the unit beside them.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby, takewhile
from typing import ClassVar, Self

from pydantic import Field, model_validator

from extract.cells import number
from extract.ledger import Entry, Ledger
from extract.lines import Line
from extract.profile.section import Section, Settings
from schemas.part_numbers import UnitNumber, read_unit
from schemas.physics import MM_PER_INCH
from schemas.relations.base import Record
from schemas.relations.parts import HOUSED_UNIT

_WITNESS = "B"
_SIZES = {name for name in HOUSED_UNIT.column_names if name.endswith("_mm")}
_INCH_AND_MM = re.compile(r"(?:(?P<whole>\d+(?:\.\d+)?) )?(?:(?P<part>\d+/[1-9]\d*) )?(?P<mm>\d+(?:\.\d)?)")
_BOLT = re.compile(r"\bM\d+")
_INCH_ROUNDING_MM = 1.0  # sizes are rounded to a 32nd of an inch and to a whole millimetre
_SAME_WIDTH_MM = 0.05
_FEWEST_CELLS = 6  # the small tables of tolerances quote numbers too
_UNCONFIRMED = "unconfirmed_sizes"  # a record carries its evidence under this key until `confirm_sizes`


class Series(Settings):
    housing: str
    material: str = "cast_iron"
    insert: str  # these two: the letters with which the numbers of the unit's parts begin
    housing_letters: str = ""
    sizes: str = ""  # the columns of sizes in their order; B is the insert's width, and _ any other
    mass_after: int | None = None  # cells from the number to the mass, in a table with a line for each unit

    @model_validator(mode="after")
    def _sizes_are_columns(self) -> Self:
        names = self.sizes.split()
        if unknown := {*names} - {*_SIZES, _WITNESS, "_"}:
            raise ValueError(f"sizes: '{min(unknown)}' is none of {', '.join(sorted(_SIZES))}, {_WITNESS} or _")
        if names and _WITNESS not in names:
            raise ValueError(f"sizes: {_WITNESS}, the width of the insert, is missing")
        return self


@dataclass(frozen=True)
class _Offer:
    """The sizes that stand beside a unit's number."""

    line: Line
    sizes: Record
    insert_width: float
    shaft_agrees: bool


@dataclass
class _Evidence:
    housing: tuple[str, ...]  # equal for all units in one housing
    offers: list[_Offer]


class ScatteredUnitSection(Section):
    relation: ClassVar[str | None] = "housed_unit"

    series: dict[str, Series] = Field(min_length=1)  # by the letters of the unit's number
    suffix: re.Pattern[str] = re.compile("")  # numbers with another suffix are passed over
    insert_suffix: re.Pattern[str] = re.compile("")  # a suffix that the insert carries too

    def parse(self, lines: list[Line], ledger: Ledger) -> None:
        table = [line for line in lines if len(line.cells) >= _FEWEST_CELLS]
        words = {word for line in table for word in line.text.split()}
        units: dict[str, Record] = {}
        above: dict[str, UnitNumber] = {}
        for line in table:
            named = self._units_in(line)
            for text, unit in named.items():
                if text not in units:
                    units[text] = ledger.load("housed_unit", self._record(text, unit, line, words), [line])
            # Millimetres may stand on a line of their own, below the inches and the number.
            beside = named or above
            if len({unit.size for unit in beside.values()}) == 1:
                text, unit = next(iter(beside.items()))
                if offer := _offer(line, self.series[unit.letters], unit):
                    units[text][_UNCONFIRMED].offers.append(offer)
            above = named
        for line in lines:
            if line.is_row:
                ledger.ignore(line, "tolerances of housings, units with covers, and lines that name no further unit")

    def _units_in(self, line: Line) -> dict[str, UnitNumber]:
        read = ((word, read_unit(word)) for word in line.text.split() if word[0].isalpha())
        return {
            word: unit
            for word, unit in read
            if unit and unit.letters in self.series and self.suffix.fullmatch(unit.suffix)
        }

    def _record(self, text: str, unit: UnitNumber, line: Line, words: set[str]) -> Record:
        series = self.series[unit.letters]
        inch = f"-{unit.sixteenths}" if unit.sixteenths else ""
        of_insert = unit.suffix if self.insert_suffix.fullmatch(unit.suffix) else ""
        housing = (series.housing_letters, unit.size, "" if of_insert else unit.suffix)
        return {
            "designation": text,
            "housing": series.housing,
            "material": series.material,
            "housing_designation": "".join(housing) if series.housing_letters and "".join(housing) in words else None,
            "insert_designation": f"{series.insert}{unit.size}{inch}{of_insert}",
            "shaft_mm": None if unit.takes_sleeve else unit.bore_mm,
            "mass_kg": _cell_after(line, text, series.mass_after),
            _UNCONFIRMED: _Evidence((*housing, series.material), []),
        }


def _cell_after(line: Line, text: str, distance: int | None) -> float | None:
    if distance is None or text not in line.cells:
        return None
    return number("".join(line.cells[line.cells.index(text) + distance :][:1]))


def _offer(line: Line, series: Series, unit: UnitNumber) -> _Offer | None:
    """The sizes end before the bolt or the first number. The first cell of a line is the shaft's."""
    names = series.sizes.split()
    cells = list(takewhile(lambda cell: not re.search("[A-Z]", cell) or "x" in cell, line.cells[1:]))
    figures = [_millimetres(cell) for cell in cells]
    while figures and figures[-1] is None:
        figures.pop()
    if not names or len(figures) < len(names):
        return None
    cells, figures = cells[len(figures) - len(names) : len(figures)], figures[-len(names) :]
    sizes: Record = {name: figure for name, figure in zip(names, figures, strict=True) if name != "_"}
    if "" in cells or None in sizes.values():
        return None
    if bolt := _BOLT.search(line.text):
        sizes["bolt_size"] = bolt[0]
    shaft = number(line.cells[0].partition(" ")[0])
    return _Offer(line, sizes, sizes.pop(_WITNESS), shaft == unit._replace(sixteenths=None).bore_mm)


def _millimetres(cell: str) -> float | None:
    """Of `127`, or of `5 127` and `1 3/16 30.2` where the inches agree."""
    found = _INCH_AND_MM.fullmatch(cell)
    if found is None:
        return None
    inches = float(found["whole"] or 0) + float(Fraction(found["part"] or 0))
    mm = float(found["mm"])
    return mm if not inches or abs(inches * MM_PER_INCH - mm) <= _INCH_ROUNDING_MM else None


def confirm_sizes(ledgers: list[Ledger]) -> None:
    """Give the units of each housing the sizes on which all its confirmed lines agree."""
    widths: dict[str, set[float]] = defaultdict(set)
    for entry in (entry for ledger in ledgers for entry in ledger.entries):
        if entry.relation == "listing" and entry.record["bearing_type"] == "insert_ball":
            printed = (entry.record.get(name) for name in ("width_mm", "inner_ring_width_mm"))
            widths[entry.record["designation"]].update(filter(None, printed))
    for ledger in ledgers:
        units = [(entry, entry.record.pop(_UNCONFIRMED)) for entry in ledger.entries if _UNCONFIRMED in entry.record]
        confirmed: dict[tuple[str, ...], list[_Offer]] = defaultdict(list)
        for housing, offer in _confirmed(units, widths):
            confirmed[housing].append(offer)
        for entry, evidence in units:
            offers = confirmed.get(evidence.housing)
            if offers and all(offer.sizes == offers[0].sizes for offer in offers):
                _take(entry, offers[0])


def _confirmed(
    units: list[tuple[Entry, _Evidence]], widths: dict[str, set[float]]
) -> Iterator[tuple[tuple[str, ...], _Offer]]:
    """Where the insert of the next or the last housing is as wide, the line's shaft must agree as well."""
    groups = [list(group) for _, group in groupby(units, key=lambda unit: unit[1].housing)]
    group_widths = [
        {width for entry, _ in group for width in widths[entry.record["insert_designation"]]} for group in groups
    ]
    for at, group in enumerate(groups):
        neighbours = set().union(*group_widths[max(at - 1, 0) : at], *group_widths[at + 1 : at + 2])
        for _, evidence in group:
            for offer in evidence.offers:
                if _is_among(offer, group_widths[at]) and (offer.shaft_agrees or not _is_among(offer, neighbours)):
                    yield evidence.housing, offer


def _is_among(offer: _Offer, widths: set[float]) -> bool:
    return any(abs(offer.insert_width - width) <= _SAME_WIDTH_MM for width in widths)


def _take(entry: Entry, offer: _Offer) -> None:
    entry.record.update(offer.sizes)
    if offer.line.number not in entry.lines:
        entry.lines += (offer.line.number,)
        entry.record["source_text"] += "\n" + offer.line.printed
