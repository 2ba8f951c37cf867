"""Checks on housed units and accessories."""

from collections.abc import Callable

import pandas as pd

from schemas.checks.rule import Rule
from schemas.part_numbers import UnitNumber, read_part, read_unit

# Limits with a margin round what ISO 113 and JIS B 1559 lay down, as multiples of the shaft's diameter plus 10 mm.
_CENTRE_HEIGHT = (0.75, 3.5)
_BOLT_SPACING = (0.9, 5.5)
# A sleeve's wall is at most 5 mm thick, or a sixteenth of the bearing's bore (ISO 2982).
_SLEEVE_STEP_MM, _SLEEVE_STEP_SHARE = 10.0, 0.125
_SIZES_NOT_MADE = [f"X{code}" for code in (19, *range(21, 100))]  # the series runs to X18, and then has X20
_SHAFT_ROUNDING_MM = 0.05
_STEEL_KG_PER_MM3 = 7.85e-6
_MASS_OF_FULL_RING = (0.12, 1.5)  # a sleeve with its nut fills the least of its envelope
_MASS_ROUNDING_KG = 0.001


def _of_number(numbers: "pd.Series[str]", value: Callable[[UnitNumber], float | str | None]) -> "pd.Series[float]":
    read = (read_unit(text) if isinstance(text, str) else None for text in numbers)
    return pd.Series([value(number) if number else None for number in read], index=numbers.index).infer_objects()


def _insert_of_another_size(frame: pd.DataFrame) -> "pd.Series[bool]":
    unit, insert = (_of_number(frame[name], lambda n: n.bore_mm) for name in ("designation", "insert_designation"))
    return (unit.astype(float) - insert.astype(float)).abs() > 0


def _shaft_against_code(frame: pd.DataFrame) -> "pd.Series[bool]":
    bore = _of_number(frame["designation"], lambda number: number.bore_mm).astype(float)
    on_sleeve = _of_number(frame["designation"], lambda number: number.takes_sleeve).astype(bool)
    step = bore - frame["shaft_mm"]
    return (on_sleeve & _is_no_sleeve(bore, step)) | (~on_sleeve & (step.abs() > _SHAFT_ROUNDING_MM))


def _is_no_sleeve(bore: "pd.Series[float]", step: "pd.Series[float]") -> "pd.Series[bool]":
    return (step <= 0) | (step > (bore * _SLEEVE_STEP_SHARE).clip(lower=_SLEEVE_STEP_MM))


def _out_of_proportion(name: str, limits: tuple[float, float]) -> Rule:
    def broken(frame: pd.DataFrame) -> "pd.Series[bool]":
        ratio = frame[name] / (frame["shaft_mm"] + 10)
        return (ratio < limits[0]) | (ratio > limits[1])

    return Rule("size_for_shaft", name, f"{name} {{{name}}} does not suit a shaft of {{shaft_mm}} mm.", broken)


def _bore_against_code(frame: pd.DataFrame) -> "pd.Series[bool]":
    parts = [read_part(text) if isinstance(text, str) else None for text in frame["designation"]]
    coded = pd.Series([part.bearing_bore_mm if part else None for part in parts], index=frame.index, dtype=float)
    return (coded - frame["bore_mm"]).abs() > 0


def _mass_against_ring(frame: pd.DataFrame) -> "pd.Series[bool]":
    inside = frame["shaft_mm"].fillna(frame["bore_mm"])
    ring = 0.785 * (frame["outside_diameter_mm"] ** 2 - inside**2) * frame["width_mm"] * _STEEL_KG_PER_MM3
    least, most = (ring.where(frame["kind"] != "lock_washer") * share for share in _MASS_OF_FULL_RING)
    return (frame["mass_kg"] < least - _MASS_ROUNDING_KG) | (frame["mass_kg"] > most + _MASS_ROUNDING_KG)


def _not_positive(frame: pd.DataFrame) -> "pd.Series[bool]":
    return (frame[[name for name in frame if str(name).endswith(("_mm", "_kg"))]] <= 0).any(axis="columns")


_POSITIVE = Rule("not_positive", "designation", "A size or the mass is not positive.", _not_positive, impossible=True)

PARTS_RULES: dict[str, list[Rule]] = {
    "housed_unit": [
        _POSITIVE,
        Rule(
            "insert_of_unit",
            "designation,insert_designation",
            "The insert {insert_designation} is of another size than the unit.",
            _insert_of_another_size,
            impossible=True,
        ),
        Rule(
            "number_of_unit",
            "designation",
            "{designation} is the number of the insert, not of a unit.",
            lambda frame: frame["designation"].str.replace(" ", "") == frame["insert_designation"].str.replace(" ", ""),
            impossible=True,
        ),
        Rule(
            "size_of_series",
            "designation",
            "The medium series X has no such size.",
            lambda frame: _of_number(frame["designation"], lambda number: number.size).isin(_SIZES_NOT_MADE),
        ),
        Rule("shaft_code", "shaft_mm", "The number does not stand for a shaft of {shaft_mm} mm.", _shaft_against_code),
        _out_of_proportion("centre_height_mm", _CENTRE_HEIGHT),
        _out_of_proportion("bolt_spacing_mm", _BOLT_SPACING),
    ],
    "accessory": [
        _POSITIVE,
        Rule(
            "size_order",
            "bore_mm,outside_diameter_mm",
            "The outside diameter {outside_diameter_mm} mm is not above the bore {bore_mm} mm.",
            lambda frame: frame["outside_diameter_mm"] <= frame["bore_mm"],
            impossible=True,
        ),
        Rule("bore_code", "bore_mm", "The number does not stand for a bore of {bore_mm} mm.", _bore_against_code),
        Rule(
            "sleeve_wall",
            "shaft_mm,bore_mm",
            "No sleeve leads from a shaft of {shaft_mm} mm to a bore of {bore_mm} mm.",
            lambda frame: _is_no_sleeve(frame["bore_mm"], frame["bore_mm"] - frame["shaft_mm"]),
        ),
        Rule("mass_for_size", "mass_kg", "{mass_kg} kg does not suit a steel ring of this size.", _mass_against_ring),
    ],
}
