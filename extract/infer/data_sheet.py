"""A section for the data sheet of one bearing. Its labels propose, and the bearing's size confirms."""

import re
from collections.abc import Iterator
from math import log

from extract.infer import thresholds
from extract.infer.titles import title_in
from extract.lines import Line
from extract.listing.by_header.figures import Mark, decimal_marks
from extract.listing.by_header.heading import heading_of
from extract.listing.by_header.numbers import designation_in, meanings
from extract.listing.by_shape.cells import CellReader
from extract.listing.by_shape.layout import RATINGS, is_bearing_name
from extract.listing.by_shape.names import sizes_named
from extract.listing.by_shape.rows import has_sizes
from extract.listing.data_sheet import DataSheetSection, Labelled, labelled_figures
from extract.listing.symbols import SPEEDS
from extract.listing.units import converted
from schemas.physics import likely_ratings

_BY_SYMBOL = {
    "d": "d", "D": "D", "B": "B", "T": "T", "H": "T", "C": "C", "Cr": "C", "Ca": "C", "C0": "C0", "C0r": "C0",
    "C0a": "C0", "Pu": "Cu", "Cu": "Cu", "Cur": "Cu", "f0": "f0", "e": "e", "Y": "Y", "Y0": "Y0", "Y1": "Y1",
    "Y2": "Y2", "r": "r", "r1,2": "r", "da": "da", "Da": "Da", "ra": "ra", "m": "mass", "nG": "limiting",
    "nB": "reference",
}  # fmt: skip
_BY_SUBJECT = {"H": "T"} | {subject: subject for subject in ("d", "D", "B", "C", "C0", "Cu", "mass", *SPEEDS)}
_OF_A_PART = re.compile(
    r"deviation|toleran|run-?out|shoulder|recess|raceway|abutment|carbon|gross|factor(?!.*[efY]\d?$)", re.I
)
_RING_WIDTH = re.compile(r"(?:inner|outer).ring|cone|cup", re.IGNORECASE)
_NAME_LINES = 40  # a data sheet names its bearing at the top


def infer_data_sheet(lines: list[Line]) -> DataSheetSection | None:
    """None unless the file labels one bore, one outside diameter and a width, and names a bearing for them."""
    printed = [one for one in labelled_figures(lines) if not _OF_A_PART.search(one.label)]
    mark: Mark = next(iter(decimal_marks(one.value for one in printed)), ".")
    by_symbol: dict[str, list[Labelled]] = {}
    for one in printed:
        if symbol := _symbol_of(one):
            by_symbol.setdefault(symbol, []).append(one)
    if total := by_symbol.pop("T", None):
        by_symbol["B"] = total

    def value(symbol: str, one: Labelled) -> float:
        cell = one.cell(symbol, mark)
        return converted(symbol, cell.value or 0, cell.unit, cell.text)

    if not by_symbol.keys() >= {"d", "D", "B"}:
        return None
    bore, outside, width = (value(symbol, by_symbol[symbol][0]) for symbol in "dDB")
    same_label = [one for one in by_symbol["D"] if one.label == by_symbol["D"][0].label]
    if not 0 < bore < outside or not width or len({value("D", one) for one in same_label}) > 1:
        return None
    for name, bearing_type in _names(lines[:_NAME_LINES], bore, outside):
        for symbol, likely in zip(RATINGS, likely_ratings(bearing_type, bore, outside, width), strict=True):
            fitting = [one for one in by_symbol.get(symbol, []) if one.cell(symbol, mark).unit and value(symbol, one)]
            by_symbol[symbol] = [
                one for one in fitting if abs(log(value(symbol, one) / likely)) < thresholds.PHYSICS_OFFSET
            ]
        labels = {symbol: own[0].label for symbol, own in by_symbol.items() if own}
        return DataSheetSection(
            name="data sheet", designation=name, bearing_type=bearing_type, decimal_mark=mark, labels=labels
        )
    return None


def _symbol_of(one: Labelled) -> str | None:
    heading = heading_of((one.label,))
    symbol = _BY_SYMBOL.get(heading.symbol or "") or (
        None if heading.symbol else _BY_SUBJECT.get(heading.subject or "")
    )
    if symbol == "B" and not heading.symbol and _RING_WIDTH.search(one.label):
        return None
    return symbol


def _names(lines: list[Line], bore: float, outside: float) -> Iterator[tuple[str, str]]:
    """With their types, the surest first: of a standard size, with the bore's code, or so labelled."""
    reader = CellReader(lines)
    names = [cell.text for line in lines for cell in reader.read(line)[0] if is_bearing_name(cell)]
    yield from (
        (name, size.bearing_type)
        for name in names
        for size in sizes_named(name)
        if has_sizes(size, name, outside, None)
    )
    yield from ((name, one.bearing_type) for name in names for one in meanings(name) if one.has_bore(bore))
    if title := title_in([line.text for line in reversed(lines)]):
        for line in lines:
            if (
                len(line.cells) == 2
                and heading_of(line.cells[:1]).subject == "designation"
                and designation_in(line.cells[1])
            ):
                yield line.cells[1], title.bearing_type
