"""A line as the sequence of its figures. Labels, bracketed notes and empty cells leave no trace."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from extract.cells import Notation, number
from extract.lines import Line


class Figure(NamedTuple):
    value: float | None  # None for a dash
    symmetric: bool = False  # printed with ±, so it is both limits


class Row(NamedTuple):
    line: Line
    figures: list[Figure]


DASH = Figure(None)

_BRACKETED = re.compile(r"\([^()]*\)")
_DIGITS: dict[Notation, str] = {
    "plain": r"\d+(?:[.,]\d+)?",
    "space_thousands": r"(?:[1-9](?: \d{3})+(?!\d)|\d+)(?:[.,]\d+)?",
    "comma_thousands": r"\d+(?:,\d{3})*(?:\.\d+)?",
}
_FIGURE = {notation: re.compile(rf"(?<!\S)([-+±]?) ?({digits})(?!\S)") for notation, digits in _DIGITS.items()}


@lru_cache(maxsize=1 << 14)
def figures_in(cell: str, notation: Notation) -> tuple[Figure, ...]:
    if cell == "-":
        return (DASH,)
    return tuple(
        Figure(number(sign.strip("±") + digits, notation), sign == "±")
        for sign, digits in _FIGURE[notation].findall(_BRACKETED.sub(" ", cell))
    )


def with_signs_joined(cells: Iterable[str]) -> list[str]:
    """For tables in which a lone dash is the minus sign of the next cell."""
    joined: list[str] = []
    for cell in cells:
        if joined and joined[-1] == "-":
            joined[-1] += cell
        else:
            joined.append(cell)
    return joined
