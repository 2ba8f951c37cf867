"""Pairs a page of sizes and ratings with a facing page of designations, by what each number says of its size.

Such pages print one run of equal rows for all the variants of a design, and a row lost or doubled inside a run shifts
the rest of the page. So runs are paired, not rows: sizes with ISO numbers, then each rating with a design.
"""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cache
from itertools import accumulate, groupby
from math import log
from statistics import mode
from typing import NamedTuple, TypeVar

from extract.listing.by_order.bore_code import coded_bore
from extract.listing.by_order.layout import Key
from extract.listing.by_order.row import BORE, Row
from extract.listing.by_order.tokens import NUMBER, Token
from schemas.physics import WIDTH_FACTORS, planned_section

Pair = tuple[Row, Row]
Item = TypeVar("Item")

# Type, width series, diameter series and bore; then the letter of the design, which K for a tapered bore may precede.
_NUMBER = re.compile(
    r"(?P<number>\d(?P<width>[0-6])(?P<diameter>[0-47-9])(?:\d\d|/\d+))[ .]*(?:K(?:30)?[ .]*)?(?P<design>.?)"
)
_MOST_OFF_PLAN = 0.3  # standard sizes are rounded, small ones generously
_MOST_ROWS_APART = 5


class _Number(NamedTuple):
    """The rows of one basic number."""

    rows: list[Row]
    start: int
    bore: float
    series: tuple[str, str]


class _Size(NamedTuple):
    """The rows of one outside diameter and width, in runs of one rating."""

    runs: list[list[Row]]
    start: int
    outside: float
    width: float


def by_series(left: list[Row], right: list[Row]) -> list[Pair]:
    """A designation whose rating is not settled gets no partner. One left row may serve several."""
    pairs: list[Pair] = []
    for size, number in _matched(list(_sizes(left)), list(_numbers(right))):
        for run, named in _designs(size.runs, number.rows):
            pairs += zip(_serving(run, len(named)), named, strict=False)
        for run in size.runs:
            for row in run:  # the match has proved the bore, whatever the group mark says
                row.cells[BORE] = Token(f"{number.bore:g}", NUMBER, number.bore)
    return pairs


def _runs(items: Iterable[Item], key: Callable[[Item], Hashable]) -> list[list[Item]]:
    return [list(run) for _, run in groupby(items, key)]


def _sizes(page: list[Row]) -> Iterator[_Size]:
    def size_of(run: list[Row]) -> tuple[float, float]:
        return run[0].value("D") or 0, mode(row.value("B") or 0 for row in reversed(run))

    read = [row for row in page if not row.refusal and all(map(row.value, ("D", "B", "C")))]
    start = 0
    for runs in _runs(_runs(read, lambda row: (row.value("D"), row.value("C"))), size_of):
        yield _Size(runs, start, *size_of(runs[0]))
        start += sum(map(len, runs))


def _numbers(page: list[Row]) -> Iterator[_Number]:
    read = [(row, match) for row in page if not row.refusal and (match := _NUMBER.match(row.first_name() or ""))]
    for at in range(1, len(read) - 1):
        above, own, below = (match["number"] for _, match in read[at - 1 : at + 2])
        if above == below and own[:3] == above[:3]:  # a misprinted bore code does not end its run
            read[at] = read[at][0], read[at - 1][1]
    start = 0
    for run in _runs(read, lambda entry: entry[1]["number"]):
        match = run[0][1]
        if bore := coded_bore(match["number"], ["iso"]):
            yield _Number([row for row, _ in run], start, bore, (match["width"], match["diameter"]))
        start += len(run)


def _fit(size: _Size, number: _Number) -> float:
    """Near 1 for the size that the number spells, 0 for one that it cannot mean."""
    if size.outside <= number.bore or abs(size.start - number.start) > _MOST_ROWS_APART:
        return 0
    section = size.outside - number.bore
    off = (
        abs(log(section / planned_section(number.series[1], number.bore))),
        abs(log(size.width / (WIDTH_FACTORS[number.series[0]] * section / 2))),
    )
    return 1 - sum(off) if max(off) <= _MOST_OFF_PLAN else 0


def _matched(sizes: list[_Size], numbers: list[_Number]) -> Iterator[tuple[_Size, _Number]]:
    """The best fitting pairs that keep the order of both pages."""

    @cache
    def best(one: int, other: int) -> tuple[float, tuple[tuple[int, int], ...]]:
        if one == len(sizes) or other == len(numbers):
            return 0, ()
        ways = [best(one + 1, other), best(one, other + 1)]
        if fit := _fit(sizes[one], numbers[other]):
            total, rest = best(one + 1, other + 1)
            ways.append((total + fit, ((one, other), *rest)))
        return max(ways)

    return ((sizes[one], numbers[other]) for one, other in best(0, 0)[1])


def _designs(runs: list[list[Row]], named: list[Row]) -> Iterable[tuple[list[Row], list[Row]]]:
    """Each rating with its designations, if the facing page falls into as many designs as there are ratings."""
    by_letter = _runs(named, _design_letter)
    for designs in (by_letter, _runs(named, lambda row: (_design_letter(row), row.value("Y0")))):
        if len(designs) == len(runs):
            return zip(runs, designs, strict=True)
    # More ratings than designs: the rows pair off only if every design ends where a rating does.
    rows = [row for run in runs for row in run]
    if len(rows) == len(named) and set(accumulate(map(len, by_letter))) <= set(accumulate(map(len, runs))):
        return [(rows, named)]
    return []


def _design_letter(row: Row) -> str:
    match = _NUMBER.match(row.first_name() or "")
    return match["design"] if match else ""


def _serving(run: list[Row], count: int) -> list[Row]:
    """A row for each of so many designations. Of a run that is too short or too long, only its majority can serve."""
    if len(run) == count:
        return run

    def figures(row: Row) -> frozenset[tuple[Key, Token]]:
        return frozenset(cell for cell in row.cells.items() if cell[0] != BORE)

    usual = mode(map(figures, run))
    alike = [row for row in run if figures(row) == usual]
    return (alike + alike[-1:] * count)[:count] if 2 * len(alike) > len(run) else []
