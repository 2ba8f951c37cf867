"""Reads one line by a section's layouts. Where a line fits in several ways, only what they agree on is kept."""

from collections.abc import Sequence
from operator import itemgetter
from typing import NamedTuple

from extract.lines import Line
from extract.listing.by_order.bore_code import coded_bore
from extract.listing.by_order.layout import Key, Layout
from extract.listing.by_order.row import BORE, Row
from extract.listing.by_order.settings import RatingSettings
from extract.listing.by_order.tokens import DASH, Token, Tokenizer
from extract.listing.plausibility import Figures, misfits
from extract.listing.record import Note
from extract.listing.symbols import NAME_PIECES, NUMBERS
from extract.listing.units import scales_for

Cells = dict[Key, Token]
_ESSENTIAL = frozenset({"D", "B", "C", "C0", *NAME_PIECES})
# A group's bore mark may stand a row early or late, so a bore counts against a reading only if it is this far off.
_FAR_FROM_CODED_BORE = 0.35


class _Fit(NamedTuple):
    """One way in which a line fits a layout."""

    layout: Layout
    cells: Cells


class _Rank(NamedTuple):
    """The least is the best."""

    impossible_figures: int
    unexpected_designations: int
    misplaced_bore: bool
    place_of_layout: int


class RowReader:
    def __init__(self, settings: RatingSettings) -> None:
        self.settings = settings
        self.tokenizer = Tokenizer(settings.all_patterns, settings.notation, settings.dual_cells, settings.stacked)
        self.scale = {symbol: scales_for(symbol)[unit] for symbol, unit in settings.default_units.items()}

    def cells_of(self, line: Line) -> Sequence[str]:
        if not self.settings.rewrite:
            return line.cells
        text = "\t".join(line.cells)
        for pattern, replacement in self.settings.rewrite.items():
            text = pattern.sub(replacement, text)
        return [cell.strip() for cell in text.split("\t")]

    def read(self, line: Line, cells: Sequence[str], layouts: list[Layout], awaited: bool = False) -> Row:
        """`awaited`: a stack of designations above is waiting for this row, so it is expected to have none."""
        stacked = self.settings.stacked
        readings = self._readings(cells, layouts, names_optional=stacked)
        if not readings and not stacked:
            readings = self._readings(cells, layouts, names_optional=True)
            readings = [reading for reading in readings if not _name_count(reading.cells)]
        if not readings:
            return Row([line], refusal=("unread_row", "The row does not fit the section's layout."))
        if len(readings) > 1:
            ranks = [self._rank(reading, layouts, bool(cells[0]), awaited) for reading in readings]
            best = min(ranks)
            readings = [reading for reading, rank in zip(readings, ranks, strict=True) if rank == best]
        return _agreed(line, readings)

    def _rank(self, reading: _Fit, layouts: list[Layout], starts_at_margin: bool, awaited: bool) -> _Rank:
        names = _name_count(reading.cells) if self.settings.stacked else 0
        # A facing page has too few sizes to tell a bore mark by physics, so its place in the line counts.
        is_facing = layouts is self.settings.layouts["facing"]
        return _Rank(
            self.misfit(reading.cells),
            names if awaited else -names,
            is_facing and (BORE in reading.cells) != starts_at_margin,
            layouts.index(reading.layout),
        )

    def misfit(self, cells: Cells) -> int:
        figures: Figures = {}
        faults, name = 0, None
        for (symbol, _), token in cells.items():
            if token.value is not None and symbol in NUMBERS:
                figures.setdefault(symbol, token.value * self.scale.get(symbol, 1))
            elif symbol in NUMBERS:
                faults += token.garbled
            if symbol == "no" and name is None and not token.kinds & DASH:
                name = token.text
        if name and (bore := coded_bore(name, self.settings.bore_code)):
            faults += abs(figures.setdefault("d", bore) - bore) > _FAR_FROM_CODED_BORE * bore
        return faults + len(misfits(figures))

    def _readings(self, cells: Sequence[str], layouts: list[Layout], names_optional: bool) -> list[_Fit]:
        readings = []
        tokenized: dict[bool, tuple[list[Token], tuple[int, ...]]] = {}
        for layout in layouts:
            if layout.keeps_blanks not in tokenized:
                tokens = self.tokenizer.tokens(cells, layout.keeps_blanks)
                tokenized[layout.keeps_blanks] = tokens, tuple(map(itemgetter(1), tokens))
            tokens, kinds = tokenized[layout.keeps_blanks]
            for placement in layout.placements(kinds, names_optional):
                readings.append(_Fit(layout, {key: tokens[at] for key, at in placement}))
        return readings


def _name_count(cells: Cells) -> int:
    return sum(symbol in NAME_PIECES and not token.kinds & DASH for (symbol, _), token in cells.items())


def _agreed(line: Line, readings: list[_Fit]) -> Row:
    layout, cells = readings[0]
    if len(readings) == 1:
        return Row([line], layout, cells)
    printed = [{key: token for key, token in found.items() if not token.kinds & DASH} for _, found in readings]
    disputed = {key for found in printed[1:] for key, _ in found.items() ^ printed[0].items()}
    if len({tuple(token for (symbol, _), token in found.items() if symbol == "no") for found in printed}) == 1:
        # The same designations in other unlabelled columns are the same reading.
        disputed = {key for key in disputed if not (key[0] == "no" and key[1].startswith("#"))}
    symbols = sorted({symbol for symbol, _ in disputed})
    row = Row([line], layout, {key: token for key, token in cells.items() if key not in disputed})
    if _ESSENTIAL.intersection(symbols):
        row.refusal = "ambiguous_row", f"The row can be read in several ways, which differ in {', '.join(symbols)}."
    elif symbols:
        message = f"A cell is missing or surplus, so {', '.join(symbols)} cannot be placed."
        row.notes.append(Note("rejected", "ambiguous_cell", message, symbols))
    return row
