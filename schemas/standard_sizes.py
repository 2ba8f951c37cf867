"""The standard sizes: for each basic number that makers share, what the bundled catalogues print for it.

They name columns and raise doubts. No figure of theirs is ever served as a maker's own.
`make sizes` rewrites standard_sizes.csv, which holds one vote for each number and maker.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from statistics import median
from typing import NamedTuple

VOTES_FILE = Path(__file__).with_suffix(".csv")


class Vote(NamedTuple):
    """One maker's plainest single bearing of a basic number. The dynamic rating is on the ISO 281 basis."""

    base_number: str
    manufacturer: str
    bearing_type: str
    bore_mm: float
    outside_diameter_mm: float
    width_mm: float
    dynamic_rating_kn: float | None
    static_rating_kn: float | None
    mass_kg: float | None

    @property
    def sizes(self) -> tuple[float, float, float]:
        return self.bore_mm, self.outside_diameter_mm, self.width_mm


class StandardSize(NamedTuple):
    """The sizes that most makers print, with the median ratings and mass of those makers."""

    base_number: str
    bearing_type: str
    bore_mm: float
    outside_diameter_mm: float
    width_mm: float
    dynamic_rating_kn: float | None
    static_rating_kn: float | None
    mass_kg: float | None
    votes: tuple[Vote, ...]  # of all makers, dissenters included
    agreeing: int  # how many of them print these sizes; a tie goes to the first maker in the alphabet


@cache
def standard_size(base_number: str, without: str | None = None) -> StandardSize | None:
    """`base_number` is in ISO form, as in `bearing`. `without` names a maker whose vote is left out."""
    votes = tuple(vote for vote in map(_vote, _lines_by_number().get(base_number, ())) if vote.manufacturer != without)
    if not votes:
        return None
    (bearing_type, sizes), count = Counter((vote.bearing_type, vote.sizes) for vote in votes).most_common(1)[0]
    agreeing = [vote for vote in votes if (vote.bearing_type, vote.sizes) == (bearing_type, sizes)]
    return StandardSize(
        base_number,
        bearing_type,
        *sizes,
        _typical(vote.dynamic_rating_kn for vote in agreeing),
        _typical(vote.static_rating_kn for vote in agreeing),
        _typical(vote.mass_kg for vote in agreeing),
        votes,
        count,
    )


def standard_sizes(without: str | None = None) -> Iterator[StandardSize]:
    for base_number in _lines_by_number():
        if size := standard_size(base_number, without):
            yield size


@cache
def _lines_by_number() -> dict[str, list[str]]:
    """Lines are parsed only when asked for, so that one look-up costs a command next to nothing."""
    lines: dict[str, list[str]] = {}
    for line in VOTES_FILE.read_text(encoding="utf-8").splitlines()[1:]:
        lines.setdefault(line.partition(",")[0], []).append(line)
    return lines


def _vote(line: str) -> Vote:
    base_number, maker, bearing_type, bore, outside, width, *others = line.split(",")
    dynamic, static, mass = (float(cell) if cell else None for cell in others)
    return Vote(base_number, maker, bearing_type, float(bore), float(outside), float(width), dynamic, static, mass)


def _typical(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value]
    return median(known) if known else None
