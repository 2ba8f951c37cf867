"""Why a cell under the heading of designations holds none: no pattern vouches for it."""

import re
from itertools import pairwise

from extract.listing.by_header.figures import figure
from extract.listing.by_header.numbers import meanings
from extract.listing.plausibility import Figures

_NUMBER = re.compile(r"([A-Z]*)-?(\d{3,})")
_FIGURE_BESIDE = re.compile(r"^\d+[.,]\d+ \d+$|\d{4}\S* \d+[.,]\d+$")
_TOO_SHORT = re.compile(r"\d(?:\W\d)?")


class RefusedError(Exception):
    """The rule by which a row is rejected, and the reason."""


def check_designation(name: str, figures: Figures) -> None:
    bore, outside = figures["d"], figures.get("D", 0)
    if _holds_two_numbers(name) or _FIGURE_BESIDE.search(name):
        raise RefusedError("designation_cell", "The cell holds more than one designation, or a figure beside it.")
    value = figure(name) if "/" not in name else None
    is_measure = value is not None and (not name.isdigit() or bore <= value <= outside)
    if _TOO_SHORT.fullmatch(name) or (is_measure and not any(one.has_bore(bore) for one in meanings(name))):
        raise RefusedError("designation_cell", "The cell holds a figure where the designation belongs.")


def is_one_designation(name: str) -> bool:
    return not (_holds_two_numbers(name) or _FIGURE_BESIDE.search(name) or _TOO_SHORT.fullmatch(name))


def _holds_two_numbers(name: str) -> bool:
    """Words of one build, as against a number and its suffix: 29332R 29432R, but not NU 2220 VL0241."""
    numbers = [(found[1], found[2]) for word in name.split() if (found := _NUMBER.match(word))]
    return any(
        digits == other_digits or (letters == other_letters and len(digits) == len(other_digits) > 3)
        for (letters, digits), (other_letters, other_digits) in pairwise(numbers)
    )
