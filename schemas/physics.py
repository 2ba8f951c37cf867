"""Rough figures that a bearing of a given size and type must have. They tell units and columns apart.

The forms follow ISO 281 and ISO 76, with the rolling elements' size taken from the cross-section.
Real ratings lie within a factor of about two of them, and N, kgf and kN lie ten or more apart.
"""

import re
from math import log, pi
from typing import NamedTuple

MM_PER_INCH = 25.4
STEEL_KG_PER_MM3 = 7.85e-6
OF_TWO_WIDTHS = ("track_roller", "needle_roller")  # types whose inner ring may be a little wider than the outer
SAME_SIZE_MM = 0.35  # makers round a width such as 60.3 differently
SAME_STATIC_RATING = 0.08  # within this share, two bearings of one size have much the same rolling elements

# Factors for the dynamic and the static rating in kN.
_BALL = {
    "angular_contact_ball": (0.09, 0.026),
    "four_point_ball": (0.09, 0.033),
    "self_aligning_ball": (0.05, 0.0063),
    "thrust_ball": (0.15, 0.115),
    "angular_contact_thrust_ball": (0.08, 0.055),
}
_RADIAL_BALL = (0.06, 0.016)
_ROLLER, _THRUST_ROLLER, _PLAIN = (0.12, 0.06), (0.2, 0.25), (0.08, 0.25)
# ISO 15: D = d + f * d ** 0.9, from diameter series 7 to 4, with room for the smallest and the odd sizes.
_SERIES_FACTORS = (0.2, 3.3)
DIAMETER_FACTORS = {"7": 0.34, "8": 0.45, "9": 0.62, "0": 0.84, "1": 1.12, "2": 1.48, "3": 1.92, "4": 2.56}
# ISO 15: B = f * (D - d) / 2, by width series.
WIDTH_FACTORS = {"0": 0.64, "1": 0.88, "2": 1.15, "3": 1.5, "4": 2.0, "5": 2.7, "6": 3.6}
_SMALL_SIZES_MM = 5  # what a bearing of 20 mm has beyond that rule
# By type, how a standard number begins. The digit after it is the diameter series; an X marks a size off the plan.
_BEFORE_THE_SERIES = {
    "deep_groove_ball": "16|6[123]?",
    "angular_contact_ball": "71?|3",
    "self_aligning_ball": "[12]",
    "cylindrical_roller": r"N(?:U|J|UP|F|NU|N|CF)? ?\d?",
    "spherical_roller": "2[1-4]",
    "tapered_roller": "3[0-3]",
}
_DIAMETER_SERIES = {
    bearing_type: re.compile(rf"(?:{start})([0-489])(?:\d\d|/\d+)(?![\dX]|/\d)", re.IGNORECASE)
    for bearing_type, start in _BEFORE_THE_SERIES.items()
}


class Span(NamedTuple):
    """Where a length can lie, as shares of the outside diameter."""

    least: float
    most: float
    above_bore: bool = False
    within_half_width: bool = False


DETAIL_SPANS = {
    "inner_ring_width_mm": Span(0.004, 4),
    "outer_ring_width_mm": Span(0.004, 4),
    "chamfer_mm": Span(0, 0.12, within_half_width=True),
    "second_chamfer_mm": Span(0, 0.12, within_half_width=True),
    "fillet_mm": Span(0, 0.12, within_half_width=True),
    "under_rollers_mm": Span(0.15, 0.9999, above_bore=True),
    "over_rollers_mm": Span(0.4, 1, above_bore=True),
    "shaft_abutment_mm": Span(0.15, 1, above_bore=True),
    "housing_abutment_mm": Span(0.3, 1.1, above_bore=True),
    "load_centre_mm": Span(-0.5, 3),
    "shaft_abutment_max_mm": Span(0.15, 1, above_bore=True),
    "second_shaft_abutment_mm": Span(0.15, 1, above_bore=True),
    "housing_abutment_min_mm": Span(0.3, 1.1, above_bore=True),
    "second_housing_abutment_max_mm": Span(0.3, 1.1, above_bore=True),
    "second_housing_abutment_min_mm": Span(0.3, 1.1, above_bore=True),
    "second_fillet_mm": Span(0, 0.12, within_half_width=True),
    "cage_gap_mm": Span(0, 0.25),
    "second_cage_gap_mm": Span(0, 0.25),
}
F0_RANGE = (5, 20)


def likely_ratings(bearing_type: str, bore: float, outside: float, width: float) -> tuple[float, float]:
    section, pitch = (outside - bore) / 2, (outside + bore) / 2
    if bearing_type.endswith("ball"):
        dynamic, static = _BALL.get(bearing_type, _RADIAL_BALL)
        return dynamic * section**1.13 * pitch**0.67, static * section * pitch
    if bearing_type == "plain":
        return _PLAIN[0] * width * pitch, _PLAIN[1] * width * pitch
    if bearing_type.endswith("thrust"):
        length = max(width, section / 2)
        return _THRUST_ROLLER[0] * length**0.78 * pitch**0.75 * section**0.32, _THRUST_ROLLER[1] * length * pitch
    return _ROLLER[0] * width**0.78 * pitch**0.75 * section**0.32, _ROLLER[1] * width * pitch


def likely_mass(bore: float, outside: float, width: float) -> float:
    return 0.65 * STEEL_KG_PER_MM3 * pi / 4 * (outside**2 - bore**2) * width


def width_limits(bearing_type: str) -> tuple[float, float]:
    """As multiples of the cross-section's height (D - d) / 2, with room for sets and for thrust cages."""
    if "thrust" in bearing_type:
        return (0.6 if bearing_type.endswith("ball") else 0.08), 6
    return 0.3, (8 if bearing_type.endswith("ball") else 25)


def has_standard_section(bore: float, outside: float) -> bool:
    return bool(_SERIES_FACTORS[0] <= (outside - bore) / bore**0.9 <= _SERIES_FACTORS[1] + 4 / bore)


def planned_section(diameter_series: str, bore: float) -> float:
    """D - d by the rule behind the ISO 15 plan."""
    return float(DIAMETER_FACTORS[diameter_series] * bore**0.9)


def off_series(designation: str, bearing_type: str, bore: float, outside: float) -> float | None:
    """How far D lies from what the digit before the bore code stands for, as the logarithm of a factor.

    None where it cannot be told: small sizes are rounded too much.
    """
    series = _DIAMETER_SERIES[bearing_type].match(designation) if bearing_type in _DIAMETER_SERIES else None
    if not series or not 20 <= bore < outside:
        return None
    return abs(log((outside - bore) / (planned_section(series[1], bore) + _SMALL_SIZES_MM * 20 / bore)))
