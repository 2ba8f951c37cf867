"""Pairs the rows of facing pages of which one has lost a row or gained one."""

from math import inf, log
from statistics import median

from extract.listing.by_order.row import Row
from extract.listing.plausibility import Figures, misfits
from extract.listing.symbols import NUMBERS

# An alignment must be better by this much than any other that pairs a row differently.
_MARGIN = 0.25
# Costs are counted in impossible figures. Equal bore marks take this much off, and unequal ones add it.
_BORE_MARKS = 0.5


def realign(left: list[Row], right: list[Row]) -> list[tuple[Row, Row]]:
    """The witnesses are the bore marks, and the masses against the sizes. A row in doubt gets no partner."""
    if not left or not right:
        return []
    costs = _costs(left, right)
    if len(left) <= len(right):
        return [(left[one], right[other]) for one, other in _sure_pairs(costs, right)]
    flipped = [list(column) for column in zip(*costs, strict=True)]
    return [(left[other], right[one]) for one, other in _sure_pairs(flipped, left)]


def _costs(left: list[Row], right: list[Row]) -> list[list[float]]:
    lefts, rights = _figures(left), _figures(right)
    ends = [*zip(lefts, rights, strict=False), *zip(reversed(lefts), reversed(rights), strict=False)]
    usual = median([share for one, other in ends if (share := _mass_share({**other, **one}))] or [1.0])

    def cost(one: int, other: int) -> float:
        figures = {**rights[other], **lefts[one]}
        marks = left[one].value("d"), right[other].value("d")
        by_marks = 0.0
        if None not in marks:
            by_marks = -_BORE_MARKS if marks[0] == marks[1] else _BORE_MARKS
        return by_marks + len(misfits(figures)) + min(1, abs(log((_mass_share(figures) or usual) / usual)))

    return [[cost(one, other) for other in range(len(right))] for one in range(len(left))]


def _figures(rows: list[Row]) -> list[Figures]:
    found: list[Figures] = []
    for row in rows:
        group = {"d": found[-1]["d"]} if found and "d" in found[-1] else {}
        printed = {symbol: token.value for (symbol, _), token in row.cells.items() if symbol in NUMBERS and token.value}
        found.append(group | printed)
    return found


def _mass_share(figures: Figures) -> float | None:
    if not figures.keys() >= {"d", "D", "B", "mass"} or figures["D"] <= figures["d"]:
        return None
    return abs(figures["mass"] / ((figures["D"] ** 2 - figures["d"] ** 2) * figures["B"]))


def _sure_pairs(costs: list[list[float]], longer: list[Row]) -> list[tuple[int, int]]:
    """Each row of the shorter page has a partner, in order."""
    before = _cheapest(costs)
    after = [row[::-1] for row in _cheapest([row[::-1] for row in costs[::-1]])][::-1]
    best = min(before[-1])
    pairs = []
    for one, own in enumerate(costs):
        totals = [before[one][other] + after[one][other] - cost for other, cost in enumerate(own)]
        near = [other for other, total in enumerate(totals) if total <= best + _MARGIN]
        if all(longer[other].cells == longer[near[0]].cells for other in near):
            pairs.append((one, totals.index(min(totals))))
    return pairs


def _cheapest(costs: list[list[float]]) -> list[list[float]]:
    """For each pair, the least cost of an alignment of the rows so far that ends with it."""
    table: list[list[float]] = []
    for own in costs:
        least, row = inf if table else 0.0, []
        for other, cost in enumerate(own):
            row.append(least + cost)
            if table:
                least = min(least, table[-1][other])
        table.append(row)
    return table
