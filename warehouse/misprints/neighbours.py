"""How far a figure lies outside those of the bearings that are nearest to it in size."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Marks = NDArray[np.bool_]
Places = NDArray[np.intp]

NEIGHBOURS = 4  # two on either side, within a series
FEWEST_NEIGHBOURS = 3
# Sizes are compared as logarithms. A step to another series counts for more than a step along one.
SHAPE_WEIGHT = 2.5
FARTHEST = 1.2
# In the ISO 15 plan, the section of a series grows with this power of the bore.
SECTION_EXPONENT = 0.9


class Deviation(NamedTuple):
    """In natural logarithms, positive for a high figure. NaN where there is no figure or too few neighbours."""

    offset: Floats  # from the neighbours' median
    gap: Floats  # beyond all neighbours; 0 between them
    spread: Floats  # from the lowest neighbour to the highest
    gap_but_one: Floats  # the same two without the neighbour that comes closest, which may be misprinted too
    spread_but_one: Floats


class Neighbours:
    """Rows of one design and one size count as one neighbour, since they tend to repeat each other's misprints."""

    def __init__(self, design: Floats, bore: Floats, outside: Floats, width: Floats) -> None:
        rows = np.column_stack([design, bore, outside, width])
        sizes, size_of_row = np.unique(rows, axis=0, return_inverse=True)
        self._size_of_row = size_of_row.ravel()
        self._count = len(sizes)
        self._nearest = np.full((self._count, NEIGHBOURS), self._count)  # one past the end stands for none
        points = _points(*sizes[:, 1:].T)
        for members in np.split(np.arange(self._count), np.flatnonzero(np.diff(sizes[:, 0])) + 1):
            if len(members) > NEIGHBOURS:
                self._link(members, points[members])

    def _link(self, members: Places, points: Floats) -> None:
        distance = np.diag(np.full(len(members), np.inf))
        for axis in points.T:
            distance += np.abs(axis[:, None] - axis)
        nearest = np.argpartition(distance, NEIGHBOURS - 1, axis=1)[:, :NEIGHBOURS]
        is_near = np.take_along_axis(distance, nearest, axis=1) <= FARTHEST
        self._nearest[members] = np.where(is_near, members[nearest], self._count)

    def deviation(self, logarithms: Floats, trusted: Marks) -> Deviation:
        """Every row is judged, but only the trusted ones serve as neighbours."""
        lows, highs = np.full((2, self._count + 1), np.nan)
        usable = trusted & np.isfinite(logarithms)
        np.fmin.at(lows, self._size_of_row[usable], logarithms[usable])
        np.fmax.at(highs, self._size_of_row[usable], logarithms[usable])
        rows = np.flatnonzero(np.isfinite(logarithms))
        sizes, size_of_row = np.unique(self._size_of_row[rows], return_inverse=True)
        lows, highs = lows[self._nearest[sizes]], highs[self._nearest[sizes]]
        counts = np.isfinite(lows).sum(axis=1)
        lows[counts < FEWEST_NEIGHBOURS] = highs[counts < FEWEST_NEIGHBOURS] = np.nan
        # NaN sorts last, so both begin with their extreme.
        rising, falling, middles = np.sort(lows), -np.sort(-highs), np.sort((lows + highs) / 2)
        each = np.arange(len(sizes))
        median = (middles[each, (counts - 1) // 2] + middles[each, counts // 2]) / 2
        own = logarithms[rows]
        offset = own - median[size_of_row]
        low, next_low = rising[size_of_row, :2].T
        high, next_high = falling[size_of_row, :2].T
        found = Deviation(*np.full((len(Deviation._fields), len(logarithms)), np.nan))
        found.offset[rows] = offset
        found.gap[rows] = own - np.clip(own, low, high)
        found.spread[rows] = high - low
        found.gap_but_one[rows] = own - np.where(offset > 0, next_high, next_low)
        found.spread_but_one[rows] = np.where(offset > 0, next_high - low, high - next_low)
        return found


def _points(bore: Floats, outside: Floats, width: Floats) -> Floats:
    """Size, diameter series and width series."""
    section = outside - bore
    shape = np.log(section / bore**SECTION_EXPONENT), np.log(width / section)
    return np.column_stack([np.log(bore + outside), *(SHAPE_WEIGHT * axis for axis in shape)])
