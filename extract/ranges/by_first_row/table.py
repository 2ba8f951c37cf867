"""A table as rows of figures, each with its size range, before anything is known of what the figures mean."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import mode
from typing import Literal, NamedTuple

from extract.lines import Line
from extract.ranges.by_first_row.figures import Figure, FigureLine, Figures
from extract.ranges.columns import Size

Layout = Literal["one_line", "lower_below", "upper_above", "transposed", "transposed_interleaved", "ruled"]

_ROWS_FOR_A_WIDER_TABLE = 5


class Row(NamedTuple):
    size: Size
    figures: Figures  # as many as the table has columns, unless the row does not keep to them
    line: Line  # that prints the range
    nearby: Sequence[FigureLine] = ()  # where limits stand on two lines: its own and those around it
    spanned: Sequence[Line] = ()  # in a ruled table, the lines that it takes in

    @property
    def size_mm(self) -> float:
        """A size within the range."""
        return self.size.up_to or self.size.over + 1


class TableKey(NamedTuple):
    """What a profile knows a table by."""

    first_row: str
    layout: Layout = "one_line"
    ranges_from: str | None = None  # the first row of the table that prints the ranges, if this one has none
    occurrence: int = 1  # among the file's tables that are alike in all the above


@dataclass
class RangeTable:
    key: TableKey
    rows: list[Row]
    width: int
    start: int  # the index of its first line among the file's
    end: int  # and of its last
    part: int = 0  # of tables that stand side by side
    headings: Sequence[str] = field(default_factory=tuple)  # of each column, where they are certain
    passed_over: Sequence[Line] = ()  # lines between its rows that repeat them in inches, or give interferences

    @property
    def full_rows(self) -> list[Row]:
        return [row for row in self.rows if len(row.figures) == self.width]

    @property
    def lines(self) -> list[Line]:
        lines = (
            line for row in self.rows for line in (row.line, *row.spanned, *(figure.line for figure in row.figures))
        )
        return sorted(
            {line.number: line for line in (*lines, *self.passed_over)}.values(), key=lambda line: line.number
        )


class Unsettled(NamedTuple):
    """A row that can still be read in several ways."""

    size: Size
    readings: list[Figures]
    line: FigureLine
    nearby: Sequence[FigureLine] = ()


def table_of(key: TableKey, unsettled: list[Unsettled]) -> RangeTable | None:
    """Columns are counted by order, or by cell where empty cells keep their place and that fits more rows."""
    width, figures = _by_order(unsettled)
    cell_width, by_cell = _by_cell(figures, [len(row.line.cells) for row in unsettled])
    full_by_cell, full_by_order = (
        sum(len(own) == cell_width for own in by_cell),
        sum(len(own) == width for own in figures),
    )
    if full_by_cell > full_by_order and 2 * cell_width > width:
        width, figures = cell_width, by_cell
    if not width:
        return None
    rows = [
        Row(row.size, own, row.line.line, row.nearby, row.line.spanned)
        for row, own in zip(unsettled, figures, strict=True)
    ]
    first, full = next((row, own) for row, own in zip(unsettled, figures, strict=True) if len(own) == width)
    above = first.line.headings
    headings = [above[figure.cell] if figure.cell < len(above) else "" for figure in full] if above else []
    return RangeTable(
        key,
        rows,
        width,
        unsettled[0].line.place,
        unsettled[-1].line.place + max(0, len(rows[-1].spanned) - 1),
        headings=headings,
    )


def _by_order(rows: list[Unsettled]) -> tuple[int, list[Figures]]:
    """The width that most rows can have. Where empty cells are dropped, a greater one that many have is better."""
    widths = [{len(figures) for figures in row.readings} for row in rows]
    possible = Counter(width for own in widths for width in own)
    likeliest = Counter(len(row.readings[0]) for row in rows)
    usual = max(possible, key=lambda width: (possible[width], likeliest[width], width))
    others = Counter(len(row.readings[0]) for row, own in zip(rows, widths, strict=True) if usual not in own)
    usual = max([usual, *(width for width, count in others.items() if count >= _ROWS_FOR_A_WIDER_TABLE)])
    return usual, [min(row.readings, key=lambda figures: len(figures) != usual) for row in rows]


def _by_cell(rows: list[Figures], cell_counts: list[int]) -> tuple[int, list[Figures]]:
    """Each cell gives its column's usual number of figures; an empty cell or a lone dash gives as many blanks."""
    usual_cells = mode(cell_counts)
    counts: dict[int, list[int]] = {}
    for figures, cell_count in zip(rows, cell_counts, strict=True):
        if cell_count == usual_cells:
            for cell, count in Counter(figure.cell for figure in figures if figure.value is not None).items():
                counts.setdefault(cell, []).append(count)
    room = {cell: mode(counts[cell]) for cell in sorted(counts)}
    width = sum(room.values())
    placed = []
    for figures, cell_count in zip(rows, cell_counts, strict=True):
        spread = _spread(figures, room) if cell_count == usual_cells and figures else None
        # A row that fails must not pass for a full one by the number of its figures.
        placed.append(spread or (figures if len(figures) != width else ()))
    return width, placed


def _spread(figures: Figures, room: dict[int, int]) -> Figures | None:
    spread: list[Figure] = []
    for cell, count in room.items():
        own = [figure for figure in figures if figure.cell == cell]
        if all(figure.value is None for figure in own):
            own = [Figure(None, figures[0].line, cell)] * count
        if len(own) != count:
            return None
        spread += own
    return tuple(spread)
