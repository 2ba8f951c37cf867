"""Text with one cell a line, cut into rows: at the witnesses, and between them where the same figures come round."""

from collections import Counter
from itertools import pairwise
from math import log
from statistics import fmean, mode
from typing import NamedTuple

from extract.listing.by_shape.cells import DASH, Cell, Cells, groupings
from extract.listing.by_shape.names import sizes_named, standard_widths
from extract.listing.by_shape.rows import Row, is_same_size, widths_of

_SHORTEST_ROW, _LONGEST_ROW = 3, 32
_RAGGED = 3  # how many cells a row may have more or fewer than the usual
_COMPARED = 5  # cells at the start of two rows
_WIDTH_REACH = 4
_UNLIKE = 1.5  # the distance of two cells that have nothing in common
_ALIKE_LEAD = 0.65  # a page number or a title's figures may stand there instead
_ALIKE = 0.8  # the mean distance up to which two runs of cells are the same columns


class _Head(NamedTuple):
    """The first cell of a row by which it was recognised."""

    at: int
    bore: float | None = None
    reach: int = 0  # how many cells further on stands the last one by which it was recognised


def rows_of_stream(pieces: Cells, needs_names: bool = False) -> list[Row]:
    cells = tuple(cell._replace(odds=None) for cell in next(groupings(pieces))[1])
    heads = _heads_by_name(cells)
    if len(heads) < 2:
        if needs_names:
            return []
        heads = max(heads, _heads_by_size(cells), key=len)
    if not heads:
        heads = [_Head(0)]
    lead = _lead(cells, heads)
    starts = [_start(cells, head, lead) for head in heads]
    lengths = [after - head.at for head, after in zip(heads, starts[1:], strict=False)]
    is_dense = len(lengths) > 1 and mode(lengths) <= _LONGEST_ROW
    length = _commonest_short(lengths) if is_dense else _period(cells) - lead
    cuts = _cuts_before(cells, heads[0].at, starts[0], length, lead)
    for head, start, end in zip(heads, starts, [*starts[1:], len(cells)], strict=True):
        cuts += [start, *_cuts_between(cells, head.at, end, length, lead)]
    rows = [cells[start:end] for start, end in pairwise([*cuts, len(cells)]) if end > start]
    if len(rows) > 2 and rows[-1][-1].line.number > rows[-1][-2].line.number + 1 and rows[-1][-1].text.isdigit():
        rows[-1] = rows[-1][:-1]  # a page number, which stands apart
    return [Row(row) for row in rows]


def _commonest_short(lengths: list[int]) -> int:
    """Where every other row is no witness, the commonest length is that of two rows."""
    usual = mode(lengths)
    return next((one for one in sorted(lengths) if abs(2 * one - usual) <= 1 and one >= _SHORTEST_ROW), usual)


def _heads_by_name(cells: Cells) -> list[_Head]:
    """The next row may repeat a bearing's sizes, so the names vote on how far from them their own sizes stand."""
    offsets: dict[int, dict[int, float]] = {}
    for at, cell in enumerate(cells):
        for size in sizes_named(cell.text) if cell.could_be_name else ():
            widths = widths_of(size, cell.text)
            for other in range(max(0, at - _LONGEST_ROW // 2), min(len(cells), at + _LONGEST_ROW // 2)):
                if other != at and is_same_size(cells[other].value, size.outside_diameter_mm):
                    near = cells[other + 1 : other + 1 + _WIDTH_REACH]
                    if any(is_same_size(one.value, width) for one in near for width in widths):
                        offsets.setdefault(at, {})[other - at] = size.bore_mm
    votes = Counter(offset for own in offsets.values() for offset in own)
    if not votes:
        return []
    # Ragged rows spread their votes over neighbouring offsets.
    names_for = {one: sum(any(abs(one - mine) <= 1 for mine in own) for own in offsets.values()) for one in votes}
    usual = max(votes, key=lambda one: (names_for[one], votes[one], -abs(one)))
    heads: list[_Head] = []
    last_end = -1
    for at, own in offsets.items():
        offset = min(own, key=lambda one: abs(one - usual))
        head = _Head(min(at, at + offset), own[offset], abs(offset))
        if offset * usual > 0 and abs(offset - usual) <= 2 * _RAGGED and head.at > last_end:
            heads.append(head)
            last_end = max(at, at + offset)
    return heads


def _heads_by_size(cells: Cells) -> list[_Head]:
    """For a page whose names stand on the facing one: a bore, and after it diameters and widths that go with it."""
    heads: list[_Head] = []
    for at in range(1, len(cells)):
        if heads and at - heads[-1].at < _SHORTEST_ROW:
            continue
        following = {cell.value for cell in cells[at + 1 : at + _WIDTH_REACH]}
        group = heads[-1].bore if heads else None
        for bore in (cells[at - 1].value, group):
            is_in_order = bore and bore >= (group or 0)
            if bore and is_in_order and following & standard_widths().get((bore, cells[at].value or 0), set()):
                heads.append(_Head(at, bore))
                break
    return heads if len(heads) * 2 * _LONGEST_ROW > len(cells) and len(heads) > 1 else []


def _lead(cells: Cells, heads: list[_Head]) -> int:
    """How many cells stand before the head in each row, a bore aside. The first row shows it."""
    first = [cell for cell in cells[: heads[0].at] if not is_same_size(cell.value, heads[0].bore)]
    if len(heads) < 2:
        return len(first) if len(first) <= _COMPARED else 0
    room = min(after.at - one.at - max(one.reach + 1, _SHORTEST_ROW) for one, after in pairwise(heads))
    if not 0 < len(first) <= room:
        return 0
    second = [cell for cell in cells[: heads[1].at] if not is_same_size(cell.value, heads[1].bore)][-len(first) :]
    return len(first) if _distance(tuple(first), tuple(second)) < _ALIKE_LEAD else 0


def _start(cells: Cells, head: _Head, lead: int) -> int:
    start = max(0, head.at - lead)
    has_bore = any(is_same_size(cell.value, head.bore) for cell in cells[max(0, start - 1) : head.at])
    return max(0, start - has_bore)


def _cuts_before(cells: Cells, head: int, end: int, length: int, lead: int) -> list[int]:
    """The rows above the first one that was recognised."""
    if end < max(_SHORTEST_ROW, length + lead - _RAGGED):
        return []
    like = cells[head : head + _COMPARED]
    first = min(range(lead, lead + _RAGGED), key=lambda at: _distance(like, cells[at : at + _COMPARED]))
    return [max(0, first - lead - 1), *_cuts_between(cells, first, end, length, lead)]


def _cuts_between(cells: Cells, head: int, end: int, length: int, lead: int) -> list[int]:
    cuts = []
    step = length + lead
    while end - head >= length + max(_SHORTEST_ROW, 0.6 * step):
        like = cells[head : head + min(_COMPARED, length)]
        places = range(head + max(_SHORTEST_ROW, step - _RAGGED), min(head + step + _RAGGED + 1, end - 1))
        if not places:
            break
        usual = head + step
        found = min(places, key=lambda at: _distance(like, cells[at : at + len(like)]) + abs(at - usual) / 30)
        before, first = cells[found - lead - 1].value, cells[found - lead].value
        is_bore = found > head + step - _RAGGED and bool(before and first and first / 5 < before < first)
        # The cell before may as well end the row above, if that row's own predecessor ends alike.
        ends_row = found <= usual and _cell_distance(cells[found - lead - 1], cells[end - 1]) < _ALIKE
        cuts.append(found - lead - (is_bore and not ends_row))
        head = found
    return cuts


def _period(cells: Cells) -> int:
    """The shortest length at which the cells come round about as well as at any."""
    lengths = range(_SHORTEST_ROW, min(_LONGEST_ROW, len(cells) // 2) + 1)
    sample = cells[: 6 * _LONGEST_ROW]
    distances = {length: _distance(sample, sample[length:]) for length in lengths}
    best = min(distances.values(), default=_UNLIKE)
    return next((length for length, one in distances.items() if one <= 1.15 * best < _ALIKE), len(cells))


def _distance(ones: Cells, others: Cells) -> float:
    return fmean(map(_cell_distance, ones, others)) if ones and others else _UNLIKE


def _cell_distance(one: Cell, other: Cell) -> float:
    if one.value and other.value:
        return min(abs(log(one.value / other.value)), _UNLIKE)
    if one.is_code and other.is_code:
        return 0.0
    if DASH in (one.text, other.text):
        return 0.0 if one.text == other.text else _UNLIKE / 2
    return _UNLIKE / 3 if one.could_be_name and other.could_be_name else _UNLIKE
