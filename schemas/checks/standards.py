"""Checks on tolerance, clearance and fit tables, each within one printed table."""

from collections.abc import Callable

import pandas as pd

from schemas.checks.rule import Rule
from schemas.iso286 import INTERMEDIATE_STEPS, ZONE, grade_um, main_step

Mask = Callable[[pd.DataFrame], "pd.Series[bool]"]

TABLE = ["manufacturer", "catalogue", "section"]
_TOLERANCE = [*TABLE, "family", "variant", "tolerance_class", "symbol"]
_CLEARANCE = [*TABLE, "bearing_type", "variant", "bore_form", "direction", "clearance_group"]
_FIT = [*TABLE, "zone"]
_DRIVE_UP = [*TABLE, "taper", "mounted_on"]
_SIZE = ["over_mm", "up_to_mm"]
RANGE = "over {over_mm} up to {up_to_mm} mm"

_CLASS_RANK = {"P0": 0, "P6": 1, "P5": 2, "P4": 3, "P2": 4, "4": 0, "2": 1, "3": 2, "0": 3, "00": 4}
_GROUP_RANK = {"C1": 1, "C2": 2, "CN": 3, "C3": 4, "C4": 5, "C5": 6}
# Widths are no closer in a finer class: those of tapered bearings are wider, to leave stock for grinding.
_WIDTHS = ("Bs", "Cs", "Ts", "T1s", "T2s", "Ws")


class Runs:
    """Rows with the same key, in the order of one column."""

    def __init__(self, frame: pd.DataFrame, key: list[str], order: "pd.Series[float]") -> None:
        self._order = order.sort_values(kind="stable").index
        self._run = frame.groupby(key, dropna=False, sort=False).ngroup().loc[self._order]

    def beside(self, values: "pd.Series[float]", step: int) -> "pd.Series[float]":
        """For each row, the value of the row `step` places before it in its run."""
        return values.loc[self._order].groupby(self._run).shift(step).reindex(values.index)

    def greatest_before(self, values: "pd.Series[float]") -> "pd.Series[float]":
        return self.beside(values.loc[self._order].groupby(self._run).cummax().reindex(values.index), 1)

    def out_of_order(self, values: "pd.Series[float]") -> "pd.Series[bool]":
        """Where values should not fall: a spike, if its neighbours are in order without it, or else the dip."""
        before, after, next_after = (self.beside(values, step) for step in (1, -1, -2))
        spike = (values > after) & (values > next_after) & ~(after < before)
        return spike | ((values < before) & (self.beside(spike.astype(float), 1) != 1))


def _overlaps(key: list[str]) -> Mask:
    def broken(frame: pd.DataFrame) -> "pd.Series[bool]":
        start, end = frame["over_mm"], frame["up_to_mm"].fillna(float("inf"))
        runs = Runs(frame, key, start)
        return (runs.beside(end, 1) > start) | (runs.beside(start, -1) < end)

    return broken


def _leaves_gap(frame: pd.DataFrame) -> "pd.Series[bool]":
    """Judged by the whole table, since a single column may have dashes for a range."""
    starts = set(zip(frame["section"], frame["over_mm"], strict=True))
    followed = pd.Series([end in starts for end in zip(frame["section"], frame["up_to_mm"], strict=True)], frame.index)
    return ~followed & (frame["up_to_mm"] < frame.groupby(TABLE, dropna=False)["over_mm"].transform("max"))


def _band(frame: pd.DataFrame) -> "pd.Series[float]":
    width = frame["upper_um"] - frame["lower_um"].fillna(0)
    return width.where(width >= 0)


def _narrows_with_size(frame: pd.DataFrame) -> "pd.Series[bool]":
    return Runs(frame, _TOLERANCE, frame["over_mm"]).out_of_order(_band(frame))


def _wider_than_coarser_class(frame: pd.DataFrame) -> "pd.Series[bool]":
    rank = frame["tolerance_class"].map(_CLASS_RANK).astype(float)
    band = _band(frame).where(rank.notna() & ~frame["symbol"].isin(_WIDTHS))
    key = [name for name in (*_TOLERANCE, *_SIZE) if name != "tolerance_class"]
    return band > Runs(frame, key, rank).beside(band, 1)


def _below_mean_variation(frame: pd.DataFrame) -> "pd.Series[bool]":
    key = [name for name in (*_TOLERANCE, *_SIZE) if name != "symbol"]
    mean = frame["upper_um"].where(frame["symbol"].isin(("Vdmp", "VDmp")))
    mean = frame.assign(mean=mean).groupby(key, dropna=False, sort=False)["mean"].transform("min")
    return frame["symbol"].isin(("Vdp", "VDp")) & (frame["upper_um"] < mean)


def _clearance_falls_with_size(frame: pd.DataFrame) -> "pd.Series[bool]":
    runs = Runs(frame, _CLEARANCE, frame["over_mm"])
    return runs.out_of_order(frame["min_um"]) | runs.out_of_order(frame["max_um"])


def _below_smaller_group(frame: pd.DataFrame) -> "pd.Series[bool]":
    rank = frame["clearance_group"].map(_GROUP_RANK).astype(float)
    runs = Runs(frame, [name for name in (*_CLEARANCE, *_SIZE) if name != "clearance_group"], rank)
    least, most = (frame[name].where(rank.notna()) for name in ("min_um", "max_um"))
    return (least <= runs.beside(least, 1)) | (most <= runs.beside(most, 1))


def _zone_parts(frame: pd.DataFrame) -> tuple["pd.Series[str]", "pd.Series[float]"]:
    parts = {zone: ZONE.fullmatch(zone) for zone in frame["zone"].dropna().unique()}
    letters = {zone: found[1] if found else "" for zone, found in parts.items()}
    grades = {zone: int(found[2]) if found else 0 for zone, found in parts.items()}
    return frame["zone"].map(letters).fillna("").astype(str), frame["zone"].map(grades).fillna(0)


def _not_a_zone_of_the_seat(frame: pd.DataFrame) -> "pd.Series[bool]":
    letter, _ = _zone_parts(frame)
    return (letter == "") | (letter.str.islower() != (frame["seat"] == "shaft"))


def _short_of_grade(frame: pd.DataFrame) -> "pd.Series[float]":
    """By how much a zone is narrower than its IT grade; a js zone may round each half of an odd grade down."""
    letter, grade = _zone_parts(frame)
    widths = [grade_um(int(it), size) for it, size in zip(grade, frame["up_to_mm"], strict=True)]
    short = (pd.Series(widths, index=frame.index, dtype=float) - (frame["upper_um"] - frame["lower_um"])).round(3)
    return short.mask((letter.str.lower() == "js") & short.between(0, (grade >= 7) * 0.9 + 0.1), 0)


def _older_it5(frame: pd.DataFrame) -> "pd.Series[bool]":
    """Older tables give IT5 above 500 mm as 29, 32 and 36 µm, where ISO 286 has 32, 36 and 40."""
    older = frame["up_to_mm"].map({630: 29, 800: 32, 1000: 36})
    return (_zone_parts(frame)[1] == 5) & (frame["upper_um"] - frame["lower_um"] == older)


def _on_wrong_side(frame: pd.DataFrame) -> "pd.Series[bool]":
    letter, _ = _zone_parts(frame)
    letter, shaft = letter.str.lower(), frame["seat"] == "shaft"
    # Mirrored for housings, so that `tight` is the limit that gives the most interference.
    tight = frame["upper_um"].where(shaft, -frame["lower_um"])
    loose = frame["lower_um"].where(shaft, -frame["upper_um"])
    return (
        (letter.isin(tuple("abcdefg")) & (tight >= 0))
        | ((letter == "h") & (tight != 0))
        | ((letter == "js") & (tight != -loose))
        | ((letter == "j") & ((tight <= 0) | (loose >= 0)))
        | (letter.isin(tuple("kmnprstu")) & ((tight <= 0) | (shaft & (loose < 0))))
    )


def _spans_steps(frame: pd.DataFrame) -> "pd.Series[bool]":
    def spans(letter: str, over: float, up_to: float) -> bool:
        first = 30 if letter in ("a", "b", "c") else 50 if letter in ("r", "s", "t", "u") else float("inf")
        return not main_step(over, up_to) or any(max(over, first) < step < up_to for step in INTERMEDIATE_STEPS)

    rows = zip(_zone_parts(frame)[0].str.lower(), frame["over_mm"], frame["up_to_mm"], strict=True)
    return pd.Series([spans(*row) for row in rows], index=frame.index)


def _drive_up_off_taper(frame: pd.DataFrame) -> "pd.Series[bool]":
    """Driving a ring up a 1:k taper by s widens its bore by s/k, and its raceway by about three quarters of that."""
    slope = frame["taper"].map({"1:12": 12, "1:30": 30})
    least, most = (frame[f"{end}_drive_up_mm"] * 1000 / slope / frame[f"{end}_reduction_um"] for end in ("min", "max"))
    # The tables for ball bearings allow for a long settling of the seat before the clearance changes.
    too_far = ((least > 2) | (most > 2)) & ~frame["bearing_type"].str.endswith("_ball", na=False)
    return (least < 1) | (most < 1) | too_far


_RANGE_ORDER = Rule(
    "range_order",
    "over_mm,up_to_mm",
    f"No size lies {RANGE}.",
    lambda frame: (frame["over_mm"] >= frame["up_to_mm"]) | (frame["over_mm"] < 0),
    impossible=True,
)
LIMIT_ORDER = Rule(
    "limit_order",
    "upper_um,lower_um",
    "The upper limit {upper_um} µm is below the lower one, {lower_um} µm.",
    lambda frame: frame["upper_um"] < frame["lower_um"].fillna(0),
    impossible=True,
)


def range_rules(key: list[str]) -> list[Rule]:
    overlap = f"The range {RANGE} overlaps another of its table."
    return [_RANGE_ORDER, Rule("range_overlap", "over_mm,up_to_mm", overlap, _overlaps(key))]


_GAP = Rule("range_gap", "up_to_mm", "The next range of the table does not start at {up_to_mm} mm.", _leaves_gap)
_LIMITS = "upper_um,lower_um"
_TOLERANCE_ROW = "{symbol} " + RANGE
_CLEARANCE_ROW = "{clearance_group} " + RANGE + ", {min_um} to {max_um} µm,"
_FIT_ROW = "{zone} " + RANGE + ", {upper_um} / {lower_um} µm,"

STANDARDS_RULES: dict[str, list[Rule]] = {
    "tolerance": [
        *range_rules(_TOLERANCE),
        _GAP,
        LIMIT_ORDER,
        Rule("grows_with_size", _LIMITS, f"{_TOLERANCE_ROW} breaks the rise of its column.", _narrows_with_size),
        Rule(
            "class_order",
            _LIMITS,
            _TOLERANCE_ROW + " is wider in class {tolerance_class} than in the coarser class.",
            _wider_than_coarser_class,
        ),
        Rule(
            "variation_order",
            "upper_um",
            _TOLERANCE_ROW + " is {upper_um} µm, less than the variation of the mean diameter.",
            _below_mean_variation,
        ),
    ],
    "clearance": [
        *range_rules(_CLEARANCE),
        _GAP,
        Rule(
            "limit_order",
            "min_um,max_um",
            f"{_CLEARANCE_ROW} is negative or has its minimum above its maximum.",
            lambda frame: (frame["min_um"] > frame["max_um"]) | (frame["min_um"] < 0),
            impossible=True,
        ),
        Rule(
            "grows_with_size",
            "min_um,max_um",
            f"{_CLEARANCE_ROW} breaks the rise of its column.",
            _clearance_falls_with_size,
        ),
        Rule(
            "group_order", "min_um,max_um", f"{_CLEARANCE_ROW} is not above the group before it.", _below_smaller_group
        ),
    ],
    "fit": [
        *range_rules(_FIT),
        LIMIT_ORDER,
        Rule("zone_of_seat", "zone", "{zone} is not a zone of a {seat}.", _not_a_zone_of_the_seat, impossible=True),
        Rule(
            "fit_width",
            _LIMITS,
            f"{_FIT_ROW} is not as wide as its IT grade.",
            lambda frame: (_short_of_grade(frame).abs() > 0) & ~_older_it5(frame),
            impossible=True,
        ),
        Rule("older_it5", _LIMITS, f"{_FIT_ROW} has an older IT5, narrower than that of ISO 286.", _older_it5),
        Rule(
            "zone_position", _LIMITS, f"{_FIT_ROW} does not lie where its letter says.", _on_wrong_side, impossible=True
        ),
        Rule(
            "zone_step",
            "over_mm,up_to_mm",
            f"{_FIT_ROW} cannot hold throughout: ISO 286 changes the zone within that range.",
            _spans_steps,
            impossible=True,
        ),
    ],
    "fit_recommendation": [
        _RANGE_ORDER,
        Rule("zone_of_seat", "zone", "{zone} is not a zone of a {seat}.", _not_a_zone_of_the_seat, impossible=True),
    ],
    "drive_up": [
        *range_rules(_DRIVE_UP),
        Rule(
            "limit_order",
            "min_reduction_um,max_reduction_um,min_drive_up_mm,max_drive_up_mm",
            f"A minimum is above its maximum {RANGE}.",
            lambda frame: (
                (frame["min_reduction_um"] > frame["max_reduction_um"])
                | (frame["min_drive_up_mm"] > frame["max_drive_up_mm"])
            ),
            impossible=True,
        ),
        Rule(
            "drive_up_against_taper",
            "min_drive_up_mm,max_drive_up_mm",
            "{min_drive_up_mm} to {max_drive_up_mm} mm on a {taper} taper cannot give the printed reduction.",
            _drive_up_off_taper,
        ),
        Rule(
            "group_order",
            "residual_cn_um,residual_c3_um,residual_c4_um",
            f"The residual clearances {RANGE} do not rise from group to group.",
            lambda frame: (
                (frame["residual_cn_um"] >= frame["residual_c3_um"])
                | (frame["residual_c3_um"] >= frame["residual_c4_um"])
            ),
        ),
    ],
}
