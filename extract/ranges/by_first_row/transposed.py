"""Tables whose size ranges run across the top, with a line for each limit."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from extract.ranges.by_first_row.chains import LEAST_ROWS, is_chain, size_in
from extract.ranges.by_first_row.figures import Figure, FigureLine, Figures, with_both_limits
from extract.ranges.by_first_row.table import Layout, RangeTable, Row, TableKey
from extract.ranges.columns import Size
from extract.size_steps import SIZE_STEPS

_LABEL_LINES = 5  # more lines of words than this end the table
_LABEL_FIGURES = 4  # a label such as `series 7 8 9` reads as figures


class Head(NamedTuple):
    sizes: list[Size]
    start: int  # indexes in the stretch
    end: int


class _Column(NamedTuple):
    figures: Figures  # one for each size
    heading: str
    is_second: bool = False  # of two that share a line


def heads_in(stretch: list[FigureLine]) -> list[Head]:
    heads: list[Head] = []
    for at in range(len(stretch)):
        if (not heads or at >= heads[-1].end) and (head := _head_at(stretch, at)):
            heads.append(head)
    return heads


def _head_at(stretch: list[FigureLine], at: int) -> Head | None:
    """The lower ends on one line and the upper ends on one of the next two, or both ends of each range together."""
    first = stretch[at].readings[0]
    if len(first) < LEAST_ROWS - 1 or 2 * sum(figure.value in SIZE_STEPS for figure in first) < len(first):
        return None
    for below in range(at + 1, min(at + 3, len(stretch))):
        up_tos = stretch[below].readings[0]
        overs = first if len(first) == len(up_tos) else (first[0]._replace(value=None), *first)
        if len(overs) == len(up_tos) and (sizes := _sizes(overs, up_tos)):
            return Head(sizes, at, below + 1)
    ends = first if len(first) % 2 == 0 else (first[0]._replace(value=None), *first)
    sizes = _sizes(ends[0::2], ends[1::2])
    # Clearance groups also begin where the last one ends, but not at the usual steps throughout.
    return Head(sizes, at, at + 1) if sizes and _are_usual(sizes) and not _is_a_row(stretch, at) else None


def _sizes(overs: Figures, up_tos: Figures) -> list[Size] | None:
    sizes = [size for ends in zip(overs, up_tos, strict=True) if (size := size_in(ends))]
    return sizes if len(sizes) == len(overs) and is_chain(sizes) else None


def _are_usual(sizes: list[Size]) -> bool:
    is_unbroken = all(one.up_to == other.over for one, other in pairwise(sizes))
    return is_unbroken and all(size.over in SIZE_STEPS for size in sizes[1:])


def _is_a_row(stretch: list[FigureLine], at: int) -> bool:
    """It follows a line like itself, or begins a chain of ranges with the next."""
    own = stretch[at].readings[0]
    if at and len(stretch[at - 1].readings[0]) == len(own):
        return True
    return any(line.readings[0] and line.readings[0][0].value == own[1].value for line in stretch[at + 1 : at + 2])


def body_of(head: Head, stretch: list[FigureLine], limit: int) -> list[FigureLine]:
    """The lines from the head to the last that holds figures, before the index `limit`."""
    end = head.end
    for at in range(head.end, limit):
        if at - end >= _LABEL_LINES + (_LABEL_LINES if end == head.end else 0):
            break
        if stretch[at].line.page != stretch[head.start].line.page:
            break
        if _holds_limits(stretch[at]):
            end = at + 1
    return stretch[head.end : end]


def _holds_limits(line: FigureLine) -> bool:
    return line.holds_figures and len(line.readings[0]) >= LEAST_ROWS


def transposed_tables(head: Head, first: FigureLine, body: list[FigureLine]) -> Iterator[RangeTable]:
    """Where the ranges start again, a second table stands beside the first."""
    count = len(head.sizes)
    cuts = [0, *(at for at in range(1, count) if head.sizes[at].over < head.sizes[at - 1].over), count]
    columns = list(_columns(body, count, may_end_early=len(cuts) == 2))
    orders: dict[Layout, list[_Column]] = {"transposed": columns}
    if any(column.is_second for column in columns):
        orders["transposed_interleaved"] = _limits_only(columns)
    for layout, own in orders.items():
        for part, (start, end) in enumerate(pairwise(cuts) if own else ()):
            rows = [
                Row(head.sizes[at], tuple(column.figures[at] for column in own), first.line) for at in range(start, end)
            ]
            headings = [column.heading for column in own]
            yield RangeTable(TableKey(first.text, layout), rows, len(own), first.place, body[-1].place, part, headings)


def _limits_only(columns: list[_Column]) -> list[_Column]:
    """Each limit is followed by an interference, and the lines between two limits hold probable interferences."""
    return [column for column, following in pairwise(columns) if following.is_second]


def _columns(body: list[FigureLine], count: int, may_end_early: bool) -> Iterator[_Column]:
    labels: list[str] = []
    for line in body:
        labels.append(line.label)
        if not _holds_limits(line):
            continue
        heading, labels = " ".join(labels), []
        readings = [with_both_limits(figures) for figures in line.readings]
        figures = next((own for own in readings if len(own) in (count, 2 * count)), min(readings[:2], key=len))
        if len(figures) == 2 * count:
            yield _Column(figures[0::2], heading)
            yield _Column(figures[1::2], heading, is_second=True)
        elif count <= len(figures) <= count + _LABEL_FIGURES:
            yield _Column(figures[-count:], heading)
        elif len(figures) < count and may_end_early:
            yield _Column(figures + (Figure(None, line.line, 0),) * (count - len(figures)), heading)
