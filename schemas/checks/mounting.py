"""Checks on the tables of chamfers, seats and preloads, each within one printed table."""

import pandas as pd

from schemas.checks.rule import Rule
from schemas.checks.standards import LIMIT_ORDER, RANGE, TABLE, Mask, Runs, range_rules

_CHAMFER = [*TABLE, "family", "variant", "chamfer_mm"]
_DEVIATION = [*TABLE, "seat", "variant", "tolerance_classes", "ring_load", "load_level", "load_case"]
_FINISH = [*TABLE, "seat", "tolerance_class", "feature"]
_SERIES = [*TABLE, "series", "contact_angle_deg"]
_LEVEL_RANK = {"slight": 0, "light": 1, "medium": 2, "heavy": 3}
_WIDEST_CHAMFER = 5  # times the smallest; ISO 582 reaches 4.7 at 0.3 mm


def _falls_with(order: str, key: list[str], value: str) -> Mask:
    return lambda frame: Runs(frame, key, frame[order]).out_of_order(frame[value])


def _chamfer_out_of_proportion(frame: pd.DataFrame) -> "pd.Series[bool]":
    radial, axial, least = frame["max_radial_mm"], frame["max_axial_mm"], frame["chamfer_mm"]
    return (radial <= least) | (axial < radial) | (radial > _WIDEST_CHAMFER * least)


def _seat_narrows(frame: pd.DataFrame) -> "pd.Series[bool]":
    """A band less than half as wide as a smaller seat's. Roll neck tables narrow a little by design."""
    band = frame["upper_um"] - frame["lower_um"]
    return 2 * band < Runs(frame, _DEVIATION, frame["over_mm"]).greatest_before(band)


def _below_lighter_level(frame: pd.DataFrame) -> "pd.Series[bool]":
    runs = Runs(frame, [*_SERIES, "bore_mm"], frame["level"].map(_LEVEL_RANK).astype(float))
    return frame["preload_kn"] <= runs.beside(frame["preload_kn"], 1)


MOUNTING_RULES: dict[str, list[Rule]] = {
    "chamfer_limit": [
        *range_rules(_CHAMFER),
        Rule(
            "limit_order",
            "max_radial_mm,max_axial_mm",
            "{max_radial_mm} and {max_axial_mm} mm are no limits of a chamfer of {chamfer_mm} mm.",
            _chamfer_out_of_proportion,
            impossible=True,
        ),
    ],
    "seat_deviation": [
        *range_rules(_DEVIATION),
        LIMIT_ORDER,
        Rule("grows_with_size", "upper_um,lower_um", f"The seat {RANGE} is closer than a smaller one.", _seat_narrows),
    ],
    "seat_finish": [
        *range_rules(_FINISH),
        Rule(
            "grows_with_size",
            "max_um",
            f"The {{feature}} {RANGE} breaks the rise of its column.",
            _falls_with("over_mm", _FINISH, "max_um"),
        ),
    ],
    "preload": [
        Rule("level_order", "preload_kn", "The {level} preload is not above the lighter one.", _below_lighter_level),
    ],
}
