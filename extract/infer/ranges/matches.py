"""The standard columns that the columns of a table nearly equal."""

from collections import Counter
from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

from extract.infer.ranges import thresholds
from extract.ranges.by_first_row.table import RangeTable
from schemas.standard_limits import Limits, Subject, standard_limits

UM_PER_MM = 1000


class Match(NamedTuple):
    subject: Subject
    columns: range
    limits: str  # their order, as a profile writes it
    agreeing: int
    differing: int
    printed: int  # rows, with those for which nothing is known
    has_consensus: bool  # two makers or more print the standard column

    @property
    def share(self) -> float:
        return self.agreeing / (self.agreeing + self.differing)

    @property
    def is_proven(self) -> bool:
        return not self.differing and self.agreeing >= thresholds.ROWS_THAT_PROVE

    @property
    def score(self) -> float:
        full = thresholds.FULL_SCORE + (thresholds.SECOND_LIMIT if len(self.columns) == 2 else 0)
        differences = min(self.differing, thresholds.MOST_DIFFERENCES_COUNTED)
        return full * self.agreeing / self.printed - thresholds.PER_DIFFERENCE * differences


def units_of(table: RangeTable) -> list[str]:
    """A table with a column of small figures may be in mm. One that has only such columns is."""
    columns = ([abs(row.figures[at].value or 0) for row in table.full_rows] for at in range(table.width))
    small = [median(sizes) < thresholds.LARGEST_LIMIT_IN_MM for column in columns if (sizes := [*filter(None, column)])]
    if not any(small):
        return ["um"]
    return ["mm"] if all(small) else ["mm", "um"]


def matches_in(table: RangeTable, unit: str) -> list[Match]:
    scale = UM_PER_MM if unit == "mm" else 1
    rows = table.full_rows
    columns = [
        [None if (value := row.figures[at].value) is None else round(value * scale, 3) for row in rows]
        for at in range(table.width)
    ]
    sizes = [row.size_mm for row in rows]
    return [
        match
        for at in range(table.width)
        for span, order, limits in _ways_to_read(columns, at)
        for match in _matches(span, order, [(size, own) for size, own in zip(sizes, limits, strict=True) if own])
    ]


def _ways_to_read(columns: list[list[float | None]], at: int) -> Iterator[tuple[range, str, list[Limits | None]]]:
    """As a maximum, as a lower deviation whose upper one is 0, or with the next column as two limits."""
    own = columns[at]
    figures = [value for value in own if value]
    if figures and median(figures) > 0:
        yield range(at, at + 1), "upper", [None if value is None else (value, None) for value in own]
    elif figures:
        yield range(at, at + 1), "lower", [None if value is None else (0.0, value) for value in own]
    if at + 1 < len(columns):
        known = [
            (one, other)
            for one, other in zip(own, columns[at + 1], strict=True)
            if one is not None and other is not None
        ]
        rises = 2 * sum(one < other for one, other in known) > len(known)
        limits: list[Limits | None] = [
            None if one is None or other is None else ((other, one) if rises else (one, other))
            for one, other in zip(own, columns[at + 1], strict=True)
        ]
        yield range(at, at + 2), "lower upper" if rises else "upper lower", limits


def _matches(columns: range, order: str, printed: list[tuple[float, Limits]]) -> Iterator[Match]:
    standard = standard_limits()
    agreeing = Counter(subject for size, limits in printed for subject in set(standard.subjects_with(limits, size)))
    least = max(thresholds.LEAST_AGREEING_ROWS, thresholds.LEAST_SHARE_OF_ALL_ROWS * len(printed))
    for subject, count in sorted(agreeing.items()):
        if count < least or (order == "lower" and subject.relation != "tolerance"):
            continue
        compared = sum(bool(standard.limits_at(subject, size)) for size, _ in printed)
        is_agreed = standard.has_consensus(subject, printed[len(printed) // 2][0])
        match = Match(subject, columns, order, count, compared - count, len(printed), is_agreed)
        if match.share >= thresholds.LEAST_AGREEING_SHARE_OF_A_GROUP:
            yield match
