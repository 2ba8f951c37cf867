"""Checks that find a row read from the wrong columns or in the wrong unit. They reject it."""

import pandas as pd

from schemas.checks.rule import Rule
from schemas.physics import likely_ratings, off_series, width_limits

# How many times a rating is off what its size suggests. One that is ten times off is a misprint, and only doubted.
ALL_FAR_OFF = 7
ONE_FAR_OFF = 50
_NO_RINGS = ("linear_ball", "backing")  # bushings and rolls are long and lightly rated
MOST_OFF_SERIES = 0.4  # standard sizes lie within 0.3


def _sized(frame: pd.DataFrame) -> pd.DataFrame:
    """The rows whose sizes can be compared. Other rules speak to the rest."""
    is_ring = (frame.bore_mm > 0) & (frame.outside_diameter_mm > frame.bore_mm)
    return frame[is_ring & (frame.width_mm > 0) & frame.bearing_type.notna() & ~frame.bearing_type.isin(_NO_RINGS)]


def _width_unlike_section(frame: pd.DataFrame) -> "pd.Series[bool]":
    rows = _sized(frame)
    limits = pd.DataFrame(map(width_limits, rows.bearing_type), rows.index, ["least", "most"])
    share = 2 * rows.width_mm / (rows.outside_diameter_mm - rows.bore_mm)
    return ((share <= limits.least) | (share >= limits.most)).reindex(frame.index, fill_value=False)


def _ratings_in_another_unit(frame: pd.DataFrame) -> "pd.Series[bool]":
    rows, ratings = _sized(frame), ["dynamic_rating_kn", "static_rating_kn"]
    likely = map(likely_ratings, rows.bearing_type, rows.bore_mm, rows.outside_diameter_mm, rows.width_mm)
    ratio = rows[ratings] / pd.DataFrame(likely, rows.index, ratings, dtype=float)
    off = ratio.where(ratio >= 1, 1 / ratio)
    return ((off.min(axis=1) >= ALL_FAR_OFF) | (off.max(axis=1) >= ONE_FAR_OFF)).reindex(frame.index, fill_value=False)


def _outside_of_another_series(frame: pd.DataFrame) -> "pd.Series[bool]":
    rows = frame[(frame.coded_bore_mm == frame.bore_mm) & frame.designation.notna()]
    off = map(off_series, rows.designation, rows.bearing_type, rows.bore_mm, rows.outside_diameter_mm)
    return (pd.Series(list(off), rows.index, dtype=float) > MOST_OFF_SERIES).reindex(frame.index, fill_value=False)


PROPORTION_RULES = [
    Rule(
        "width_for_size",
        "width_mm",
        "A width of {width_mm} mm cannot go with these diameters.",
        _width_unlike_section,
        impossible=True,
    ),
    Rule(
        "rating_unit",
        "dynamic_rating_kn,static_rating_kn",
        "The ratings come to {dynamic_rating_kn} and {static_rating_kn} kN, far from any of this size; "
        "check their unit.",
        _ratings_in_another_unit,
        impossible=True,
    ),
    Rule(
        "diameter_series",
        "outside_diameter_mm,designation",
        "An outside diameter of {outside_diameter_mm} mm cannot go with the series that the designation spells.",
        _outside_of_another_series,
        impossible=True,
    ),
]
