"""Checks on bearings: what geometry forbids, and what no bearing of that size and type comes near."""

from math import pi
from typing import NamedTuple

import pandas as pd

from schemas.checks.rule import Rule
from schemas.physics import STEEL_KG_PER_MM3
from schemas.relations.listing import FIGURES

_POSITIVE = [column.name for column in FIGURES[:11]]  # from the bore to the mass

# Shares of a solid steel ring of the bearing's size.
_HEAVIEST, _LIGHTEST = 1.03, 0.25
_OVERHANG = 1.5  # allowed on top for a stud, a flange or a seat
_LARGEST_SET = 4.0
_MASS_ROUNDING = 0.6  # of the last printed digit
_SAME_BORE_MM = 0.02
_LEAST_FATIGUE_LIMIT, _MOST_FATIGUE_LIMIT = 0.01, 0.25  # Cu / C0
# ISO 281 and ISO 76 tie each Y to e by the contact angle, so that e Y is constant.
_SINGLE_ROW_ROLLER = {"y": 0.6, "y0": 0.33}
_MULTI_ROW_ROLLER = {"y1": 0.675, "y2": 1.005, "y0": 0.66}
_SELF_ALIGNING_BALL = {"y1": 0.63, "y2": 0.975}
_FACTOR_TOLERANCE = 0.07
_FACTOR_ROUNDING = 0.05  # Y may be printed to one decimal


class _Bounds(NamedTuple):
    """They lie well outside what the five bundled catalogues print."""

    least_pressure: float  # C0 / (dm B), in N/mm2
    most_pressure: float
    least_ratio: float  # C0 / C
    most_ratio: float


_RATING_BOUNDS = {
    "deep_groove_ball": _Bounds(2, 60, 0.15, 4.5),
    "angular_contact_ball": _Bounds(2, 120, 0.25, 5),
    "four_point_ball": _Bounds(5, 90, 0.5, 5),
    "self_aligning_ball": _Bounds(2, 30, 0.15, 1),
    "cylindrical_roller": _Bounds(5, 150, 0.5, 5),
    "needle_roller": _Bounds(10, 220, 0.5, 6),
    "tapered_roller": _Bounds(15, 150, 0.6, 4.5),
    "spherical_roller": _Bounds(15, 130, 0.7, 4),
    "thrust_ball": _Bounds(20, 250, 0.9, 12),
    "cylindrical_roller_thrust": _Bounds(50, 900, 1.5, 12),
    "spherical_roller_thrust": _Bounds(100, 500, 1.5, 8),
    "insert_ball": _Bounds(2, 40, 0.3, 1.5),
    "angular_contact_thrust_ball": _Bounds(5, 100, 0.8, 8),
    "needle_roller_thrust": _Bounds(40, 2500, 1, 15),
    "tapered_roller_thrust": _Bounds(30, 1500, 1.5, 12),
    "track_roller": _Bounds(4, 250, 0.3, 8),
    "combined": _Bounds(8, 150, 0.5, 5),
    "backing": _Bounds(3, 250, 0.5, 7),
    "slewing": _Bounds(3, 300, 0.5, 15),
}


def _bounds(frame: pd.DataFrame) -> pd.DataFrame:
    """Those of each row's type, as columns; NaN for a type that has none."""
    by_type = pd.DataFrame(list(_RATING_BOUNDS.values()), index=list(_RATING_BOUNDS))
    return by_type.reindex(frame.bearing_type).set_axis(frame.index)


def _built(frame: pd.DataFrame, pattern: str) -> "pd.Series[bool]":
    return frame.construction.fillna("").str.contains(pattern)


def _set_size(frame: pd.DataFrame) -> "pd.Series[float]":
    """How many times the printed width the ratings and the mass may span."""
    return frame.width_is_of_set.map({False: _LARGEST_SET}).astype(float).fillna(1.0)


def _share_of_solid_ring(frame: pd.DataFrame) -> "pd.Series[float]":
    width = frame[["width_mm", "inner_ring_width_mm", "outer_ring_width_mm"]].max(axis=1)
    ring = STEEL_KG_PER_MM3 * pi / 4 * (frame.outside_diameter_mm**2 - frame.bore_mm**2) * width
    return frame.mass_kg / ring


def _too_heavy(frame: pd.DataFrame) -> "pd.Series[bool]":
    overhanging = _built(frame, "stud|unit|sphered_seat|flanged|snap_ring|split|yoke")
    overhanging |= frame.bearing_type == "combined"  # the thrust part is larger than D
    allowed = _HEAVIEST * _set_size(frame) * overhanging.map({True: _OVERHANG, False: 1.0})
    # A mass is printed to its last digit only.
    rounding = _MASS_ROUNDING * frame.mass_kg.map(
        lambda mass: 10.0 ** -max(1, len(f"{mass:f}".rstrip("0").partition(".")[2]))
    )
    is_heavier = _share_of_solid_ring(frame) * (1 - rounding / frame.mass_kg) > allowed
    return is_heavier & ~_built(frame, "rod_end")  # the shank outweighs the head


def _rating_unlike_size(frame: pd.DataFrame) -> "pd.Series[bool]":
    width = frame.outer_ring_width_mm.where(_built(frame, "wide_inner_ring")).fillna(frame.width_mm)
    area = (frame.bore_mm + frame.outside_diameter_mm) / 2 * width
    pressure = 1000 * frame.static_rating_kn / area
    bounds = _bounds(frame)
    return (pressure < bounds.least_pressure) | (pressure > bounds.most_pressure * _set_size(frame))


def _ratings_unlike_each_other(frame: pd.DataFrame) -> "pd.Series[bool]":
    ratio = frame.static_rating_kn / frame.dynamic_rating_kn
    bounds = _bounds(frame)
    return (ratio < bounds.least_ratio) | (ratio > bounds.most_ratio)


def _fatigue_limit_unlike_rating(frame: pd.DataFrame) -> "pd.Series[bool]":
    share = frame.fatigue_limit_kn / frame.static_rating_kn
    return (share < _LEAST_FATIGUE_LIMIT) | (share > _MOST_FATIGUE_LIMIT)


def _off(frame: pd.DataFrame, products: dict[str, float]) -> "pd.Series[bool]":
    """Rows that print the first of these factors and break the product of any."""
    broken = [
        (frame.e * frame[name] / product - 1).abs() > _FACTOR_TOLERANCE + _FACTOR_ROUNDING / frame[name]
        for name, product in products.items()
    ]
    return frame[next(iter(products))].notna() & pd.concat(broken, axis=1).any(axis=1)


def _factors_unlike_e(frame: pd.DataFrame) -> "pd.Series[bool]":
    ball = frame.bearing_type == "self_aligning_ball"
    roller = frame.bearing_type.isin(["tapered_roller", "spherical_roller"])
    roller_is_off = _off(frame, _SINGLE_ROW_ROLLER) | _off(frame, _MULTI_ROW_ROLLER)
    return (roller & roller_is_off) | (ball & _off(frame, _SELF_ALIGNING_BALL))


LISTING_RULES = [
    Rule(
        "no_outside_diameter",
        "outside_diameter_mm",
        "The row prints no outside diameter.",
        lambda frame: frame.outside_diameter_mm.isna(),
        impossible=True,
    ),
    Rule(
        "outside_not_above_bore",
        "outside_diameter_mm,bore_mm",
        "The outside diameter {outside_diameter_mm} does not exceed the bore {bore_mm}.",
        lambda frame: frame.outside_diameter_mm <= frame.bore_mm,
        impossible=True,
    ),
    Rule(
        "not_positive",
        ",".join(_POSITIVE[:5]),
        "A size, rating, speed or mass is zero or negative.",
        lambda frame: (frame[_POSITIVE] <= 0).any(axis=1),
        impossible=True,
    ),
    Rule(
        "bore_code",
        "bore_mm,designation",
        "The bore is {bore_mm}, but the designation spells {coded_bore_mm}.",
        lambda frame: (frame.bore_mm - frame.coded_bore_mm).abs() > _SAME_BORE_MM,
        impossible=True,
    ),
    Rule("mass_above_solid_ring", "mass_kg", "{mass_kg} kg is more than a solid steel ring of that size.", _too_heavy),
    Rule(
        "mass_too_low",
        "mass_kg",
        "{mass_kg} kg is too little for a steel bearing of that size.",
        lambda frame: (_share_of_solid_ring(frame) < _LIGHTEST) & ~_built(frame, "cage_assembly|drawn_cup|ceramic"),
    ),
    Rule(
        "rating_for_size",
        "static_rating_kn",
        "A static rating of {static_rating_kn} kN is not plausible for this size and type.",
        _rating_unlike_size,
    ),
    Rule(
        "rating_ratio",
        "dynamic_rating_kn,static_rating_kn",
        "The ratings {dynamic_rating_kn} and {static_rating_kn} kN do not belong together in this type.",
        _ratings_unlike_each_other,
    ),
    Rule(
        "fatigue_limit",
        "fatigue_limit_kn",
        "A fatigue limit of {fatigue_limit_kn} kN does not go with a static rating of {static_rating_kn} kN.",
        _fatigue_limit_unlike_rating,
    ),
    Rule("e_against_y", "e,y,y1,y2,y0", "The axial load factors do not follow from e = {e}.", _factors_unlike_e),
    Rule(
        "grease_above_oil",
        "grease_speed_rpm,oil_speed_rpm",
        "The speed with grease, {grease_speed_rpm}, exceeds that with oil, {oil_speed_rpm}.",
        lambda frame: frame.grease_speed_rpm > frame.oil_speed_rpm,
    ),
]
