"""Figures as people type them: with a decimal comma, grouped thousands, a fraction or a unit."""

import re
from collections.abc import Mapping
from contextlib import suppress

from schemas.errors import InputError
from schemas.physics import MM_PER_INCH

KN_PER_UNIT = {
    "kn": 1, "n": 1e-3, "dan": 1e-2, "kgf": 9.80665e-3, "kp": 9.80665e-3, "lbf": 4.4482216e-3, "lb": 4.4482216e-3,
    "кн": 1, "н": 1e-3,
}  # fmt: skip
MM_PER_UNIT = {"mm": 1, "мм": 1, "cm": 10, **dict.fromkeys(("in", "inch", "inches", '"', "″", "''"), MM_PER_INCH)}

_WITH_UNIT = re.compile(r"(.*[\d.])\s*(\D*)", re.DOTALL)
_FRACTION = re.compile(r"(?:(\d{1,4})[ -])?(\d{1,3})/([1-9]\d{0,2})")
_ONE_GROUP = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,'\s])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")


def read_number(text: str) -> float:
    text = text.strip().replace("−", "-")
    with suppress(ValueError):
        return float(text)
    if _ONE_GROUP.fullmatch(text):
        raise _ambiguous(text)
    if fraction := _FRACTION.fullmatch(text):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    grouped = _GROUPED.fullmatch(text)
    try:
        return float((text.replace(grouped[1], "") if grouped else text).replace(",", "."))
    except ValueError:
        raise InputError(f"{text[:40]!r} is not a number; write one such as 3.5 or 1500.") from None


def read_load_kn(text: str) -> float:
    """A bare figure is in kN."""
    figure, factor = _split_unit(text, KN_PER_UNIT, "kN, N, daN, kgf or lbf")
    # Nobody gives newtons to three decimals, but much of Europe groups thousands with a point.
    if factor != 1 and _ONE_GROUP.fullmatch(figure):
        raise _ambiguous(figure)
    return _without_noise(read_number(figure) * factor)


def read_length_mm(text: str) -> float:
    """A bare figure is in mm."""
    figure, factor = _split_unit(text, MM_PER_UNIT, "mm or in")
    return _without_noise(read_number(figure) * factor)


def _split_unit(text: str, factors: Mapping[str, float], choices: str) -> tuple[str, float]:
    parts = _WITH_UNIT.fullmatch(text.strip())
    if not parts or not parts[2]:
        return text.strip(), 1
    if parts[2].lower() not in factors:
        raise InputError(f"{text[:40]!r} has an unknown unit; use {choices}.")
    return parts[1], factors[parts[2].lower()]


def _ambiguous(figure: str) -> InputError:
    thousands = re.sub("[.,]", "", figure)
    decimal = f"{float(figure.replace(',', '.')):g}"
    return InputError(f"{figure!r} can mean {decimal} or {thousands}; write it in one of these two ways.")


def _without_noise(value: float) -> float:
    return float(f"{value:.12g}")
