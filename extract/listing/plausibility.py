"""Which figures of a reading cannot be what their columns say. This tells a row's right reading from the others.

It rejects nothing: a figure that is odd in the best reading is left for the checks in `schemas.checks` to judge.
"""

from collections.abc import Iterator
from math import inf, pi

from extract.listing.symbols import FIGURES, INCH_TWINS, RACEWAY, SPEEDS
from extract.listing.units import same_length
from schemas.physics import DETAIL_SPANS, F0_RANGE, STEEL_KG_PER_MM3, Span

Figures = dict[str, float]

TWIN_TOLERANCE = 0.02  # between a size and its inch twin, which may be a nominal one
# All limits lie well outside what the five bundled catalogues print.
_FACTOR_RANGES = {"e": (0.1, 2.6), "Y": (0.2, 5), "Y1": (0.2, 9), "Y2": (0.3, 13), "Y0": (0.1, 9), "f0": F0_RANGE}
_SPANS = {
    "d": Span(0.1, 0.9999),
    "B": Span(0.004, 4),
    RACEWAY: DETAIL_SPANS["under_rollers_mm"],
    **{symbol: DETAIL_SPANS[column] for symbol, column in FIGURES.items() if column in DETAIL_SPANS},
}
_LIGHTEST, _HEAVIEST = 0.005, 4  # as shares of a solid disc: a thin cage, and a set or a unit
_MASS_ROUNDING_KG = 0.002
_SLOWEST_RPM = 10
_FASTEST_MM_RPM = 8e6  # speed times outside diameter
_LEAST_STATIC, _MOST_STATIC = 0.15, 15  # C0 / C
_MOST_FATIGUE_LIMIT = 0.3  # Cu / C0


def misfits(figures: Figures) -> list[str]:
    """A symbol stands in the list once for each limit that its figure breaks."""
    odd = [name for name, (low, high) in _FACTOR_RANGES.items() if not low <= figures.get(name, low) <= high]
    return [*odd, *_odd_sizes(figures), *_odd_speeds(figures), *_odd_ratings(figures), *odd_twins(figures)]


def odd_twins(figures: Figures) -> list[str]:
    """The inch figures that are not the size beside them."""
    return [
        twin
        for twin, size in INCH_TWINS.items()
        if twin in figures and not same_length(figures.get(size), figures[twin], TWIN_TOLERANCE)
    ]


def _odd_sizes(figures: Figures) -> Iterator[str]:
    outside, bore, width = figures.get("D"), figures.get("d"), figures.get("B")
    for name, value in figures.items():
        if span := _SPANS.get(name):
            if outside and not span.least <= value / outside <= span.most:
                yield name
            if (span.above_bore and bore and value < bore) or (span.within_half_width and width and value > width / 2):
                yield name
    if outside and width and (mass := figures.get("mass")):
        disc = STEEL_KG_PER_MM3 * pi / 4 * outside**2 * width
        if not _LIGHTEST * disc <= mass <= _HEAVIEST * disc + _MASS_ROUNDING_KG:
            yield "mass"


def _odd_speeds(figures: Figures) -> Iterator[str]:
    for name in SPEEDS:
        speed = figures.get(name)
        if speed is not None and (speed < _SLOWEST_RPM or speed % 1 or speed * figures.get("D", 1) > _FASTEST_MM_RPM):
            yield name
    if figures.get("grease", 0) > figures.get("oil", inf):
        yield "oil"


def _odd_ratings(figures: Figures) -> Iterator[str]:
    dynamic, static = figures.get("C"), figures.get("C0")
    if dynamic and static and not _LEAST_STATIC <= static / dynamic <= _MOST_STATIC:
        yield "C0"
    if figures.get("Cu", 0) > _MOST_FATIGUE_LIMIT * figures.get("C0", inf):
        yield "Cu"
