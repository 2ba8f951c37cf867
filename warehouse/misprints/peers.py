"""How a figure compares with those that other makers print for the same bearing."""

from typing import NamedTuple

import numpy as np

from warehouse.misprints.neighbours import Floats, Marks


class Peers(NamedTuple):
    """In natural logarithms, positive for a high figure. NaN where no other maker prints the bearing."""

    makers: Floats  # how many others print it
    offset: Floats  # from their mean
    gap: Floats  # beyond all of them; 0 between them


def compare_with_peers(logarithms: Floats, trusted: Marks, number: Floats, maker: Floats) -> Peers:
    """`number` and `maker` are keys; a bearing with no number that makers share has NaN. A maker has one vote."""
    rows = np.flatnonzero(np.isfinite(logarithms) & np.isfinite(number))
    found = Peers(*np.full((len(Peers._fields), len(logarithms)), np.nan))
    if not len(rows):
        return found
    numbers, makers = (np.unique(key[rows], return_inverse=True)[1] for key in (number, maker))
    sums, counts = np.zeros((2, numbers.max() + 1, makers.max() + 1))
    np.add.at(sums, (numbers, makers), logarithms[rows] * trusted[rows])
    np.add.at(counts, (numbers, makers), trusted[rows].astype(float))
    theirs = (sums / counts)[numbers]
    theirs[np.arange(len(rows)), makers] = np.nan
    own = logarithms[rows]
    found.makers[rows] = np.isfinite(theirs).sum(axis=1)
    found.offset[rows] = own - np.nansum(theirs, axis=1) / found.makers[rows]
    found.gap[rows] = own - np.clip(own, np.fmin.reduce(theirs, axis=1), np.fmax.reduce(theirs, axis=1))
    return found
