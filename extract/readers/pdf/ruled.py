"""The cells of a ruled table by size range, from pdfplumber's table finder.

In such tables two limits share a cell, and a cell or a heading spans several rows or columns, which lines of words
cannot show. The finder is given the rules and words that PDFium has read, so that the page is parsed once.
"""

from collections import defaultdict
from collections.abc import Iterator
from statistics import median
from typing import Any, NamedTuple

from extract.cells import clean
from extract.lines import Line
from extract.readers.pdf.artwork import Box
from extract.readers.pdf.columns import nearest_column, strips_of
from extract.readers.pdf.layout import PlacedLine, RuledRow
from extract.readers.pdf.text import upright
from extract.readers.pdf.words import PrintedLine
from extract.size_steps import step_pairs_in

Edge = dict[str, Any]  # as pdfplumber has it

_LEAST_LINKS = 2  # ranges that begin where another ends
_LEAST_RULES = 3  # in each direction
_MOST_RULES = 400  # after merging; more make a chart, on which the finder takes minutes
# In sizes of the font:
_SNAP = 0.35  # rules that lie or end closer than this meet
_MIDDLE_OF_A_LETTER = 0.3  # above its baseline


class _Cell(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float
    text: str


def add_ruled_rows(lines: list[Line], printed: list[PrintedLine], rules: list[Box], turn: int) -> None:
    """Each row that the rules enclose is attached to the first of `lines` that stands in it."""
    placed = [line for line in lines if isinstance(line, PlacedLine) and not line.spread]
    if len(rules) < 2 * _LEAST_RULES or not _has_size_ranges(placed):
        return
    size = median(line.size for line in printed)
    for boxes in _tables(rules, turn, _SNAP * size):
        cells = [_Cell(*box, _text_in(box, printed)) for box in boxes]
        left, right = min(cell.left for cell in cells), max(cell.right for cell in cells)
        own = [
            line
            for line in placed
            if line.block and line.block.columns[0][0] < right and left < line.block.columns[-1][1]
        ]
        for row in _rows(cells):
            if first := next((line for line in own if row.top < line.baseline <= row.bottom), None):
                first.ruled += (row,)


def _has_size_ranges(lines: list[PlacedLine]) -> bool:
    pairs = {pair for line in lines for pair in step_pairs_in(line.text)}
    return len({over for over, _ in pairs} & {up_to for _, up_to in pairs}) >= _LEAST_LINKS


def _tables(rules: list[Box], turn: int, snap: float) -> list[list[Box]]:
    edges = []
    for rule in rules:
        (x0, y0), (x1, y1) = upright(rule[0], rule[1], turn), upright(rule[2], rule[3], turn)
        if abs(y1 - y0) > abs(x1 - x0):
            edges.append(_vertical((x0 + x1) / 2, min(y0, y1), max(y0, y1)))
        else:
            edges.append(_horizontal((y0 + y1) / 2, min(x0, x1), max(x0, x1)))
    if min(sum(edge["orientation"] == direction for edge in edges) for direction in "vh") < _LEAST_RULES:
        return []
    from pdfplumber import table  # slow to import, and most pages do not come this far

    edges = table.merge_edges(edges, snap, snap, snap, snap)
    if len(edges) > _MOST_RULES:
        return []
    edges = table.merge_edges([*edges, *_open_sides(edges, snap)], snap, snap, snap, snap)
    return table.cells_to_tables(table.intersections_to_cells(table.edges_to_intersections(edges, snap, snap)))


def _vertical(x: float, top: float, bottom: float) -> Edge:
    return {"orientation": "v", "x0": x, "x1": x, "top": top, "bottom": bottom, "height": bottom - top, "width": 0}


def _horizontal(y: float, left: float, right: float) -> Edge:
    return {"orientation": "h", "x0": left, "x1": right, "top": y, "bottom": y, "height": 0, "width": right - left}


def _open_sides(edges: list[Edge], snap: float) -> Iterator[Edge]:
    """The finder loses the outer cells of a table that has no frame, so one is drawn where its longest rules end."""
    for direction, start, end, across, draw in (
        ("h", "x0", "x1", "top", _vertical),
        ("v", "top", "bottom", "x0", _horizontal),
    ):
        alike: dict[tuple[int, int], list[Edge]] = defaultdict(list)
        for edge in edges:
            if edge["orientation"] == direction:
                alike[round(edge[start] / snap), round(edge[end] / snap)].append(edge)
        for own in alike.values():
            if len(own) >= _LEAST_RULES:
                places = [edge[across] for edge in own]
                yield from (draw(own[0][side], min(places), max(places)) for side in (start, end))


def _text_in(box: Box, printed: list[PrintedLine]) -> str:
    """Words are read line by line. Figures are read down each column, where several share the cell."""
    left, top, right, bottom = box
    lines = [line for line in printed if top < line.baseline - _MIDDLE_OF_A_LETTER * line.size <= bottom]
    words = [word for line in lines for word in line.words if left < (word.left + word.right) / 2 <= right]
    if len(lines) > 1 and not any(letter.isalpha() for word in words for letter in word.text):
        phrases = [cell for line in lines for cell in line.between(left - line.size / 2, right).cells]
        columns = strips_of(phrases, 0)
        words.sort(key=lambda word: nearest_column(word, columns))
    return clean(" ".join(word.text for word in words))


def _rows(cells: list[_Cell]) -> Iterator[RuledRow]:
    """A merged cell is part of every row that it spans, and a merged heading stands over every column below it."""
    header: list[_Cell] = []
    in_body = False
    for top in sorted({cell.top for cell in cells}):
        row = sorted(cell for cell in cells if cell.top <= top < cell.bottom)
        filled = [cell for cell in row if cell.text]
        if 2 * sum(any(map(str.isalpha, cell.text)) for cell in filled) > len(filled):
            header, in_body = [*([] if in_body else header), *filled], False
        elif filled:
            in_body = True
            headings = (
                " ".join(
                    dict.fromkeys(
                        above.text for above in header if above.left < (cell.left + cell.right) / 2 < above.right
                    )
                )
                for cell in row
            )
            span = min(cell.top for cell in filled), max(cell.bottom for cell in filled)
            yield RuledRow(tuple(cell.text for cell in row), tuple(headings), *span)
