"""The sizes that a designation spells."""

import re
from functools import cache

from extract.cells import number
from schemas.physics import MM_PER_INCH

_ISO = (
    re.compile(r"[A-Z .]*\d{1,3} ?/(?P<mm>\d+(?:[.,]\d+)?)"),
    re.compile(r"(?:SS ?|F|WF?)?[16]\d(?P<mm>\d)(?!\d)"),
    re.compile(r"[A-Z .]*\d{1,3} ?(?P<code>\d\d)(?!\d)"),
)
_SMALL_BORES = {0: 10.0, 1: 12.0, 2: 15.0, 3: 17.0}
_FIRST_WRITTEN_BORE = 500
_DOUBLE_DIRECTION = re.compile(r"5[24](?P<centre>[234]\d\d)")
# ISO 104: the bore of the centre washer, by the bore that the code spells. Series 4 has a table of its own.
_CENTRE_BORES = {
    15: 10, 20: 15, 25: 20, 30: 25, 35: 30, 40: 30, 45: 35, 50: 40, 55: 45, 60: 50, 65: 55, 70: 55, 75: 60, 80: 65,
    85: 70, 90: 75, 100: 85, 110: 95, 120: 100, 130: 110, 140: 120, 150: 130, 160: 140, 170: 150, 180: 150, 190: 160,
    200: 170, 220: 190,
}  # fmt: skip
_HEAVY_CENTRE_BORES = {
    25: 15, 30: 20, 35: 25, 40: 30, 45: 35, 50: 40, 55: 45, 60: 50, 65: 50, 70: 55, 75: 60, 80: 65, 85: 65, 90: 70,
    100: 80, 110: 90, 120: 95, 130: 100, 140: 110, 150: 120, 160: 130, 170: 135, 180: 140,
}  # fmt: skip
_NAMED = {"iso": _ISO, "iso_double_direction": (_DOUBLE_DIRECTION,)}


def coded_bore(designation: str, codes: list[str]) -> float | None:
    """By the first pattern that matches. One without a size group says that such numbers spell no bore."""
    for pattern in _compiled(tuple(codes)):
        if match := pattern.match(designation):
            return _bore_of({name: number(text) for name, text in match.groupdict().items() if text})
    return None


def bore_code_of(bore: float) -> str:
    """How a standard number of 10 mm bore or more ends."""
    codes = {mm: code for code, mm in _SMALL_BORES.items()}
    if bore in codes:
        return f"{codes[bore]:02}"
    return f"{bore / 5:02g}" if bore % 5 == 0 and bore < _FIRST_WRITTEN_BORE else f"/{bore:g}"


@cache
def _compiled(codes: tuple[str, ...]) -> list[re.Pattern[str]]:
    return [pattern for code in codes for pattern in _NAMED.get(code) or [re.compile(code)]]


def _bore_of(groups: dict[str, float | None]) -> float | None:
    if (code := groups.get("code")) is not None:
        return _SMALL_BORES.get(int(code), code * 5)
    if (centre := groups.get("centre")) is not None:
        series, code = divmod(int(centre), 100)
        bore = (_HEAVY_CENTRE_BORES if series == 4 else _CENTRE_BORES).get(int(_SMALL_BORES.get(code, code * 5)))
        return float(bore) if bore else None
    if (sixteenths := groups.get("sixteenths")) is not None:
        return round(sixteenths / 16 * MM_PER_INCH, 3)
    return groups.get("mm")
