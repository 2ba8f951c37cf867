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
_ONE_FIGURE = re.compile(r"[-+±]? ?\d[\d.,]*(?: \d{3})?|-\.?")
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
    for is_stream, group in groupby(filled, key=lambda item: len(item[1].cells) == 1 and not item[1].is_row):
        run = list(group)
        figures = [at for at, (_, line) in enumerate(run) if _ONE_FIGURE.fullmatch(line.text)] if is_stream else []
        done = 0
        for row in _stream_rows([run[at][1].text for at in figures]) if len(figures) >= _LEAST_STREAM else ():
            own = [run[figures[at]][1] for at in row]
            yield from ((place, line.text, (line,)) for place, line in run[done : figures[row.start]])
            yield run[figures[row.start]][0], " ".join(line.text for line in own), own
            done = figures[row[-1]] + 1
        yield from ((place, line.text, (line,)) for place, line in run[done:])


def _stream_rows(texts: list[str]) -> Iterator[range]:
    """The cells of each row in a stream of figures, or of each column if the stream runs down them."""
    sizes = [_size(text) for text in texts]
    at = 0
    while at < len(sizes) - 1:
        starts = (_column_starts(sizes, at) or _row_starts(sizes, at)) if sizes[at + 1] in SIZE_STEPS else []
        yield from (range(start, end) for start, end in pairwise(starts))
        at = starts[-1] if starts else at + 1


def _size(text: str) -> float:
    digits = text.rstrip(".").replace(" ", "").replace(",", ".")
    if digits == "-":
        return 0
    if re.fullmatch(r"[1-3]\.\d\d0", digits):
        return float(digits.replace(".", ""))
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
    end = min(starts[-1] + stride, len(sizes))
    # The last row may be short, and must not take in the start of the next table.
    following = (at for at in range(starts[-1] + 2, end) if max(_row_starts(sizes, at), default=0) > end + stride)
    return [*starts, next(following, end)]


def _column_starts(sizes: list[float], first: int) -> list[int]:
    """All lower ends, then all upper ends, then each column of values."""
    end = first + 1
    while end < len(sizes) and is_step_pair(sizes[end - 1], sizes[end]):
        end += 1
    length = end - first
    if length < _LEAST_COLUMN or sizes[first + 1 : end] != sizes[end : end + length - 1]:
        return []
    starts = list(range(first, min(len(sizes), first + _WIDEST_ROW * length) + 1, length))
    # Limits never shrink by half down a column, and the first column that does belongs to something else.
    for count, start in enumerate(starts[:-1]):
        if any(0 < later < earlier / 2 for earlier, later in pairwise(sizes[start : start + length])):
            return starts[: count + 1]
    return starts
