"""The stretches of a file that may hold a table by size range, as lines of figures. The rest is never parsed."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from extract.lines import Line
from extract.ranges.by_first_row.figures import Cell, FigureLine
from extract.size_steps import SIZE_STEPS, is_step_pair, step_pairs_in

_LINK_LINES = 12  # the next range of a table stands within so many lines
_MARGIN_LINES = 70  # the figures may stand in a block of their own, this far from their ranges
_LEAST_STREAM = 9  # three rows of a range and one figure
_WIDEST_ROW = 80
_LEAST_COLUMN = 4
_ONE_FIGURE = re.compile(r"[-+±]? ?\d[\d.,]*(?: \d{3})?|-")
_TWO_FIGURES = re.compile(r"\d\D{1,13}\d\d")
_INCH_STEP = re.compile(r"\b304[.,]8")


def stretches_of(lines: Sequence[Line]) -> list[list[FigureLine]]:
    rows = list(_rows(lines))
    spans: list[list[int]] = []
    ended_at: dict[float, int] = {}
    for at, (_, text, _) in enumerate(rows):
        if not _TWO_FIGURES.search(text):
            continue
        pairs = step_pairs_in(text)
        if _INCH_STEP.search(text) or any(at - ended_at.get(over, -_LINK_LINES) < _LINK_LINES for over, _ in pairs):
            if spans and at - _MARGIN_LINES <= spans[-1][1]:
                spans[-1][1] = at + _MARGIN_LINES
            else:
                spans.append([max(0, at - _MARGIN_LINES), at + _MARGIN_LINES])
        ended_at.update((up_to, at) for _, up_to in pairs)
    return [[_figure_line(place, own) for place, _, own in rows[start:end]] for start, end in spans]


def _figure_line(place: int, lines: Sequence[Line]) -> FigureLine:
    return FigureLine([Cell(text, line) for line in lines for text in line.cells], place)


def _rows(lines: Sequence[Line]) -> Iterator[tuple[int, str, Sequence[Line]]]:
    """The place, text and lines of each printed row. In a text with one cell a line, a row has many lines."""
    filled = ((place, line) for place, line in enumerate(lines) if line.text and line.text != ".")
    for is_stream, group in groupby(filled, key=lambda item: bool(_ONE_FIGURE.fullmatch(item[1].text))):
        run = list(group)
        cuts = _cuts([line.text for _, line in run]) if is_stream and len(run) >= _LEAST_STREAM else []
        if not cuts:
            yield from ((place, line.text, (line,)) for place, line in run)
        for start, end in pairwise([*cuts, len(run)]):
            own = [line for _, line in run[start:end]]
            yield run[start][0], " ".join(line.text for line in own), own


def _cuts(texts: list[str]) -> list[int]:
    """Where rows begin in a stream of cells, or columns if it runs down them. Empty if it holds no ranges."""
    sizes = [_size(text) for text in texts]
    starts: set[int] = set()
    at = 0
    while at < len(sizes) - 1:
        found = (_column_starts(sizes, at) or _row_starts(sizes, at)) if sizes[at + 1] in SIZE_STEPS else []
        starts.update(found)
        at = found[-1] if found else at + 1
    return sorted({0, *starts} - {len(sizes)}) if starts else []


def _size(text: str) -> float:
    digits = text.replace(" ", "").replace(",", ".")
    if digits == "-":
        return 0
    return float(digits) if re.fullmatch(r"\d+(?:\.\d+)?", digits) else -1


def _begins_row(sizes: list[float], at: int) -> bool:
    return at + 1 < len(sizes) and is_step_pair(sizes[at], sizes[at + 1])


def _row_starts(sizes: list[float], first: int) -> list[int]:
    """Ends with the place after the last row. Rows get shorter where empty cells are dropped."""

    def follows(at: int, stride: int) -> bool:
        return _begins_row(sizes, at + stride) and sizes[at + stride] == sizes[at + 1]

    if not _begins_row(sizes, first):
        return []
    strides = range(2, _WIDEST_ROW)
    stride = next((one for one in strides if follows(first, one) and follows(first + one, one)), 0)
    if not stride:
        return []
    starts = [first]
    while nearest := [one for one in strides if follows(starts[-1], one) and stride / 3 < one < 2 * stride]:
        stride = min(nearest, key=lambda one: abs(one - stride))
        starts.append(starts[-1] + stride)
    return [*starts, min(starts[-1] + stride, len(sizes))]


def _column_starts(sizes: list[float], first: int) -> list[int]:
    """All lower ends, then all upper ends, then each column of values."""
    end = first + 1
    while end < len(sizes) and is_step_pair(sizes[end - 1], sizes[end]):
        end += 1
    length = end - first
    if length < _LEAST_COLUMN or sizes[first + 1 : end] != sizes[end : end + length - 1]:
        return []
    return list(range(first, len(sizes) + 1, length))
