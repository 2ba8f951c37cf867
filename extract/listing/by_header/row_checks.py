"""Why a row under recognised headings is still no bearing: no profile vouches for what stands in its cells."""

import re
from itertools import pairwise

from extract.listing.by_header.figures import figure
from extract.listing.by_header.numbers import meanings
from extract.listing.by_header.physics import likely_ratings, off_series, width_limits
from extract.listing.by_order.plausibility import Figures

_FAR_OFF = 7  # a rating this many times off what its size suggests is in another unit or column
_MOST_OFF_SERIES = 0.4  # standard sizes lie within 0.3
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


def _holds_two_numbers(name: str) -> bool:
    """Words of one build, as against a number and its suffix: 29332R 29432R, but not NU 2220 VL0241."""
    numbers = [(found[1], found[2]) for word in name.split() if (found := _NUMBER.match(word))]
    return any(
        digits == other_digits or (letters == other_letters and len(digits) == len(other_digits) > 3)
        for (letters, digits), (other_letters, other_digits) in pairwise(numbers)
    )


def check_series(name: str, figures: Figures) -> None:
    bore, outside = figures["d"], figures.get("D", 0)
    offs = [off_series(one, bore, outside) for one in meanings(name) if one.has_bore(bore)]
    if offs and all(off is not None and off > _MOST_OFF_SERIES for off in offs):
        message = f"An outside diameter of {outside:g} mm cannot go with the series that the designation spells."
        raise RefusedError("diameter_series", message)


def check_ratings(figures: Figures, bearing_type: str) -> None:
    bore, outside, width = figures["d"], figures.get("D", 0), figures.get("B")
    if not width or outside <= bore:
        return  # the schema's checks speak to these
    least, most = width_limits(bearing_type)
    if not least < 2 * width / (outside - bore) < most:
        raise RefusedError("width_for_size", f"A width of {width:g} mm cannot go with these diameters.")
    for role, likely in zip(("C", "C0"), likely_ratings(bearing_type, bore, outside, width), strict=True):
        if not 1 / _FAR_OFF < figures.get(role, likely) / likely < _FAR_OFF:
            message = f"{role} comes to {figures[role]:g} kN, where this size has about {likely:.2g}; check its unit."
            raise RefusedError("rating_for_size", message)
