"""Checks on bearings: what geometry forbids, and what no bearing of that size and type comes near."""

from math import pi

import pandas as pd

from schemas.checks.rule import Rule
from schemas.physics import STEEL_KG_PER_MM3
from schemas.relations.listing import FIGURES

_POSITIVE = [column.name for column in FIGURES[:11]]

# Per type: least and greatest static rating per projected area of the rolling elements' pitch circle
# (C0 / (dm * B), in N/mm2), then of C0 / C. The bounds lie well outside what the five catalogues print.
_RATING_BOUNDS = {
    "deep_groove_ball": (2, 60, 0.15, 4.5),
    "angular_contact_ball": (2, 120, 0.25, 5),
    "four_point_ball": (5, 90, 0.5, 5),
    "self_aligning_ball": (2, 30, 0.15, 1),
    "cylindrical_roller": (5, 150, 0.5, 5),
    "needle_roller": (10, 220, 0.5, 6),
    "tapered_roller": (15, 150, 0.6, 4.5),
    "spherical_roller": (15, 130, 0.7, 4),
    "thrust_ball": (20, 250, 0.9, 12),
    "cylindrical_roller_thrust": (50, 900, 1.5, 12),
    "spherical_roller_thrust": (100, 500, 1.5, 8),
    "insert_ball": (2, 40, 0.3, 1.5),
    "angular_contact_thrust_ball": (5, 100, 0.8, 8),
    "needle_roller_thrust": (40, 2500, 1, 15),
    "tapered_roller_thrust": (30, 1500, 1.5, 12),
    "track_roller": (4, 250, 0.3, 8),
    "combined": (8, 150, 0.5, 5),
    "backing": (3, 250, 0.5, 7),
    "slewing": (3, 300, 0.5, 15),
}


def _bound(frame: pd.DataFrame, place: int) -> "pd.Series[float]":
    return frame.bearing_type.map({name: bounds[place] for name, bounds in _RATING_BOUNDS.items()}).astype(float)


def _built(frame: pd.DataFrame, pattern: str) -> "pd.Series[bool]":
    return frame.construction.fillna("").str.contains(pattern)


def _set_size(frame: pd.DataFrame) -> "pd.Series[float]":
    """How many times the printed width the ratings and the mass may span."""
    return frame.width_is_of_set.map({False: 4.0}).astype(float).fillna(1.0)


def _share_of_solid_ring(frame: pd.DataFrame) -> "pd.Series[float]":
    width = frame[["width_mm", "inner_ring_width_mm", "outer_ring_width_mm"]].max(axis=1)
    ring = STEEL_KG_PER_MM3 * pi / 4 * (frame.outside_diameter_mm**2 - frame.bore_mm**2) * width
    return frame.mass_kg / ring


def _too_heavy(frame: pd.DataFrame) -> "pd.Series[bool]":
    overhanging = _built(frame, "stud|unit|sphered_seat|flanged|snap_ring|split|yoke")
    overhanging |= frame.bearing_type == "combined"  # the thrust part is larger than D
    allowed = 1.03 * _set_size(frame) * (1 + 0.5 * overhanging)
    # A mass is printed to its last digit only.
    rounding = 0.6 * frame.mass_kg.map(lambda mass: 10.0 ** -max(1, len(f"{mass:f}".rstrip("0").partition(".")[2])))
    is_heavier = _share_of_solid_ring(frame) * (1 - rounding / frame.mass_kg) > allowed
    return is_heavier & ~_built(frame, "rod_end")  # the shank outweighs the head


def _rating_unlike_size(frame: pd.DataFrame) -> "pd.Series[bool]":
    width = frame.outer_ring_width_mm.where(_built(frame, "wide_inner_ring")).fillna(frame.width_mm)
    area = (frame.bore_mm + frame.outside_diameter_mm) / 2 * width
    pressure = 1000 * frame.static_rating_kn / area
    return (pressure < _bound(frame, 0)) | (pressure > _bound(frame, 1) * _set_size(frame))


def _ratings_unlike_each_other(frame: pd.DataFrame) -> "pd.Series[bool]":
    ratio = frame.static_rating_kn / frame.dynamic_rating_kn
    return (ratio < _bound(frame, 2)) | (ratio > _bound(frame, 3))


def _off(product: "pd.Series[float]", factor: "pd.Series[float]", expected: float) -> "pd.Series[bool]":
    """ISO 281 ties each Y to e by the contact angle. Y may be rounded to one decimal."""
    return (product / expected - 1).abs() > 0.07 + 0.05 / factor


def _factors_unlike_e(frame: pd.DataFrame) -> "pd.Series[bool]":
    ball = frame.bearing_type == "self_aligning_ball"
    roller = frame.bearing_type.isin(["tapered_roller", "spherical_roller"])
    e, y, y1, y2, y0 = (frame[name] for name in ("e", "y", "y1", "y2", "y0"))
    single_row = _off(e * y, y, 0.6) | (y.notna() & _off(e * y0, y0, 0.33))
    multi_row = _off(e * y1, y1, 0.675) | _off(e * y2, y2, 1.005)
    static = y1.notna() & _off(e * y0, y0, 0.66)
    return (roller & (single_row | multi_row | static)) | (ball & (_off(e * y1, y1, 0.63) | _off(e * y2, y2, 0.975)))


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
        lambda frame: (frame.bore_mm - frame.coded_bore_mm).abs() > 0.02,
        impossible=True,
    ),
    Rule("mass_above_solid_ring", "mass_kg", "{mass_kg} kg is more than a solid steel ring of that size.", _too_heavy),
    Rule(
        "mass_too_low",
        "mass_kg",
        "{mass_kg} kg is too little for a steel bearing of that size.",
        lambda frame: (_share_of_solid_ring(frame) < 0.25) & ~_built(frame, "cage_assembly|drawn_cup|ceramic"),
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
        lambda frame: ~(frame.fatigue_limit_kn / frame.static_rating_kn).fillna(0.1).between(0.01, 0.25),
    ),
    Rule("e_against_y", "e,y,y1,y2,y0", "The axial load factors do not follow from e = {e}.", _factors_unlike_e),
    Rule(
        "grease_above_oil",
        "grease_speed_rpm,oil_speed_rpm",
        "The speed with grease, {grease_speed_rpm}, exceeds that with oil, {oil_speed_rpm}.",
        lambda frame: frame.grease_speed_rpm > frame.oil_speed_rpm,
    ),
]
