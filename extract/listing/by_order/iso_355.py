"""Names a tapered roller bearing that has lost its designation, but prints its ISO 355 series and its sizes."""

import re
from typing import NamedTuple

from extract.listing.by_order.bore_code import bore_code_of
from extract.listing.by_order.row import Row
from extract.listing.by_order.tokens import ANY, DASH, Token
from extract.listing.record import Note
from schemas.physics import SAME_SIZE_MM
from schemas.standard_sizes import standard_size

_SERIES = ("iso355", "")
_NUMBER = re.compile(r"(?P<series>3\d\d)(?P<bore>\d\d|/\d+)(?P<suffix>[A-Z]*)")
# The first digit of a series gives the contact angle. Up to this one, the angle leaves no trace in the number.
_STEEPEST_NORMAL = 4
_BALL_SERIES = {"9": "619", "0": "60", "2": "62", "3": "63"}  # by diameter series


class _Named(NamedTuple):
    bore: float
    angle: int
    series: str
    suffix: str
    width_letter: str


def name_by_iso_355(rows: list[Row]) -> None:
    """The sizes give the basic number, and the nearest printed number of that series and angle gives the suffix.

    Where either is lacking, the row gets the designation of ISO 355 itself, such as T4CB140.
    """
    coded = [row for row in rows if _SERIES in row.cells and not row.cells[_SERIES].kinds & DASH and not row.refusal]
    named = [
        _Named(row.bore or 0, _angle(row), match["series"], match["suffix"], row.cells[_SERIES].text[-1])
        for row in coded
        if (match := _NUMBER.fullmatch(row.first_name() or ""))
    ]
    for row in coded:
        if row.first_name() or not row.bore:
            continue
        series = row.cells[_SERIES].text
        name = _makers_number(row, named) or f"T{series}{round(row.bore):03}"
        row.cells["no", "#00"] = Token(name, ANY)
        message = f"The row prints no designation. Its ISO 355 series {series} and its sizes are those of {name}."
        row.notes.append(Note("corrected", "recovered_designation", message))


def _angle(row: Row) -> int:
    digit = row.cells[_SERIES].text[:1]
    return max(int(digit) if digit.isdigit() else 0, _STEEPEST_NORMAL)


def _makers_number(row: Row, named: list[_Named]) -> str | None:
    bore = row.bore or 0
    alike = [other for other in named if other.angle == _angle(row)]
    code = bore_code_of(bore)
    series = {other.series for other in alike if _has_sizes(row, other.series + code)} or _sole_series(row, code, alike)
    if not series:
        return None
    model = min((other for other in alike if other.series in series), key=lambda other: abs(other.bore - bore))
    return model.series + code + model.suffix


def _has_sizes(row: Row, number: str) -> bool:
    size = standard_size(number)
    if not size or size.outside_diameter_mm != row.value("D"):
        return False
    return abs(size.width_mm - (row.value("B") or 0)) <= SAME_SIZE_MM


def _sole_series(row: Row, code: str, alike: list[_Named]) -> set[str]:
    """For a number that no maker on file prints: the series that has its width letter and its outside diameter."""
    found = {
        other.series
        for other in alike
        if other.width_letter == row.cells[_SERIES].text[-1]
        and not standard_size(other.series + code)
        and (ball := standard_size(_BALL_SERIES.get(other.series[-1], "") + code))
        and ball.outside_diameter_mm == row.value("D")
    }
    return found if len(found) == 1 else set()
