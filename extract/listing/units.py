"""Printed units to the warehouse's: mm, kN and kg."""

from extract.listing.symbols import ADDED_MASS, FIGURES, FORCES, RACEWAY
from schemas.physics import MM_PER_INCH

MM_PER_UNIT = {"mm": 1.0, "in": MM_PER_INCH}
KN_PER_UNIT = {"kN": 1.0, "N": 0.001, "daN": 0.01, "kgf": 0.00980665, "lbf": 0.004448222}
KG_PER_UNIT = {"kg": 1.0, "g": 0.001, "lb": 0.45359237}

_INCH_DECIMALS = (3, 4)  # a spreadsheet drops the zero of 1.850, and keeps every digit of 25 / 25.4
_FINEST_FRACTION = 64
_ROUNDING_MM = 0.03  # half the last digit of an inch size with three decimals, and of a size in mm with two


def scales_for(symbol: str) -> dict[str, float]:
    """What one of each unit that a figure may have is in the warehouse's unit, which comes first."""
    if symbol in FORCES:
        return KN_PER_UNIT
    if symbol in ("mass", ADDED_MASS):
        return KG_PER_UNIT
    return MM_PER_UNIT if symbol == RACEWAY or FIGURES.get(symbol, "").endswith("_mm") else {}


def converted(symbol: str, value: float, unit: str | None, printed: str = "") -> float:
    scale = scales_for(symbol).get(unit, 1.0) if unit else 1.0
    if scale == 1:
        return value
    return millimetres(value, printed) if unit == "in" else float(f"{value * scale:.6g}")


def millimetres(inches: float, printed: str = "") -> float:
    """The roundest size that would be printed as these inches: 2.047 is 52 mm, but 1.375 is exactly 1 3/8."""
    exact = inches * MM_PER_INCH
    if not (inches * _FINEST_FRACTION).is_integer():
        shown = (printed or f"{inches:f}".rstrip("0")).replace(",", ".").partition(".")[2]
        fewest, most = _INCH_DECIMALS
        decimals = min(max(sum(map(str.isdigit, shown)), fewest), most)
        for places in range(3):
            if round(round(exact, places) / MM_PER_INCH, decimals) == round(inches, decimals):
                return round(exact, places)
    return round(exact, 3)


def same_length(mm: float | None, inches: float | None, tolerance: float) -> bool:
    return mm is None or inches is None or abs(mm - inches * MM_PER_INCH) <= tolerance * mm + _ROUNDING_MM
