"""Tables with one size range to a row. A row that does not fill the layout exactly gives nothing."""

from collections.abc import Iterator

from extract.ranges.columns import OUTSIDE_RANGE, RANGE, REST, Item, Reading, Size, size_from
from extract.ranges.figures import Figure, Row


class _Misfit(Exception):
    pass


class _Cursor:
    def __init__(self, figures: list[Figure]) -> None:
        self._figures = figures
        self._at = 0

    def take(self) -> Figure:
        if self.spent:
            raise _Misfit
        self._at += 1
        return self._figures[self._at - 1]

    def take_if_symmetric(self) -> Figure | None:
        return self.take() if not self.spent and self._figures[self._at].symmetric else None

    def last(self) -> Figure:
        return self._figures[self._at - 1]

    @property
    def spent(self) -> bool:
        return self._at == len(self._figures)


def read_row(items: list[Item], row: Row, below: Row | None = None, size: Size | None = None) -> list[Reading] | None:
    """`below` holds the lower limits of a row on two lines; `size` is the range of a row that prints none."""
    required = [item for item in items if not item.column.optional]
    for layout in (items, required) if len(required) < len(items) else (items,):
        try:
            return list(_readings(layout, row, below, size or _size(layout, row.figures)))
        except _Misfit:
            continue
    return None


def _size(items: list[Item], figures: list[Figure]) -> Size:
    """The range is counted from the end of the row that is nearer to it."""
    at = next((index for index, item in enumerate(items) if item.name == RANGE), None)
    if at is None:
        return Size(items[0].column.over_mm, items[0].column.up_to_mm)
    before, after = (sum(len(item.roles) for item in side) for side in (items[:at], items[at + 1 :]))
    width = len(items[at].roles)
    start = before if before <= after or items[-1].name == REST else max(len(figures) - after - width, 0)
    if (size := size_from(items[at].roles, figures[start : start + width])) is None:
        raise _Misfit
    return size


def _readings(items: list[Item], row: Row, below: Row | None, size: Size) -> Iterator[Reading]:
    first = _Cursor(row.figures)
    second = _Cursor(below.figures) if below else first
    lines = (row.line, below.line) if below else (row.line,)
    outside = None
    for item in items:
        if item.name == REST:
            return
        if not item.column.printed_for(size):
            continue
        if item.is_read:
            yield Reading(item, item.column.size_of(size), _limits(item, first, second), lines, outside)
        else:
            passed = [(second if item.column.second_line else first).take() for _ in item.roles]
            outside = size_from(item.roles, passed) if item.name == OUTSIDE_RANGE else outside
    if not (first.spent and second.spent):
        raise _Misfit


def _limits(item: Item, first: _Cursor, second: _Cursor) -> dict[str, float | None]:
    if item.shares_lower:
        return {"lower": first.last().value, "upper": first.take().value}
    if len(item.roles) > 1 and (both := first.take_if_symmetric()):
        if second is not first:
            second.take_if_symmetric()
        return {"upper": both.value, "lower": -(both.value or 0)}
    figures = [first.take()]
    if figures[0].value is None and item.column.one_cell:
        return dict.fromkeys(item.roles)
    figures += [second.take() for _ in item.roles[1:]]
    if any(figure.symmetric for figure in figures):
        raise _Misfit
    return {role: figure.value for role, figure in zip(item.roles, figures, strict=True) if role != "_"}
