"""Which figures of a reading cannot be what their columns say. This tells a row's right reading from the others."""

from math import pi

from extract.listing.symbols import INCH_TWINS, RACEWAY, SPEEDS
from extract.listing.units import same_length
from schemas.physics import STEEL_KG_PER_MM3

Figures = dict[str, float]

TWIN_TOLERANCE = 0.02  # between a size and its inch twin, which may be a nominal one
_FACTOR_RANGES = {"e": (0.1, 2.6), "Y": (0.2, 5), "Y1": (0.2, 9), "Y2": (0.3, 13), "Y0": (0.1, 9), "f0": (5, 20)}
# As shares of the outside diameter.
_SIZE_RANGES = {
    "d": (0.1, 0.9999), "B": (0.004, 4), "Bi": (0.004, 4), "Bo": (0.004, 4), "r": (0, 0.12), "r1": (0, 0.12),
    "ra": (0, 0.12), "Fw": (0.15, 0.9999), "Ew": (0.4, 1), RACEWAY: (0.15, 0.9999), "da": (0.15, 1),
    "Da": (0.3, 1.1), "a": (-0.5, 3),
}  # fmt: skip
DETAILS = frozenset(_SIZE_RANGES.keys() - {"d", "B"} | {"f0"})


def misfits(figures: Figures) -> list[str]:
    odd = [name for name, (low, high) in _FACTOR_RANGES.items() if not low <= figures.get(name, low) <= high]
    outside, bore, width = figures.get("D"), figures.get("d"), figures.get("B")
    if outside:
        odd += [
            name
            for name, value in figures.items()
            if (limits := _SIZE_RANGES.get(name)) and not limits[0] <= value / outside <= limits[1]
        ]
        if width and (mass := figures.get("mass")):
            disc = STEEL_KG_PER_MM3 * pi / 4 * outside**2 * width
            if not 0.005 * disc <= mass <= 4 * disc + 0.002:
                odd.append("mass")
    if bore:
        odd += [name for name in ("Fw", "Ew", RACEWAY, "da", "Da") if figures.get(name, bore) < bore]
    if width:
        odd += [name for name in ("r", "r1", "ra") if figures.get(name, 0) > width / 2]
    for name in SPEEDS:
        if (speed := figures.get(name)) is not None and (speed < 10 or speed % 1 or speed * (outside or 1) > 8e6):
            odd.append(name)
    if figures.get("grease", 0) > figures.get("oil", 1e9):
        odd.append("oil")
    if (dynamic := figures.get("C")) and (static := figures.get("C0")) and not 0.15 <= static / dynamic <= 15:
        odd.append("C0")
    if figures.get("Cu", 0) > 0.3 * figures.get("C0", 1e9):
        odd.append("Cu")
    return odd + [
        twin
        for twin, name in INCH_TWINS.items()
        if not same_length(figures.get(name), figures.get(twin), TWIN_TOLERANCE)
    ]
