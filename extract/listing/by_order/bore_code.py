"""The sizes that a designation spells."""

import re
from functools import cache

from extract.cells import number
from extract.listing.units import MM_PER_INCH

_ISO = (
    re.compile(r"[A-Z .]*\d{1,3} ?/(?P<mm>\d+(?:[.,]\d+)?)"),
    re.compile(r"(?:SS ?|F|WF?)?[16]\d(?P<mm>\d)(?!\d)"),
    re.compile(r"[A-Z .]*\d{1,3} ?(?P<code>\d\d)(?!\d)"),
)
_SMALL_BORES = {0: 10.0, 1: 12.0, 2: 15.0, 3: 17.0}


def coded_bore(designation: str, codes: list[str]) -> float | None:
    """By the first pattern that matches. One without a size group says that such numbers spell no bore."""
    for pattern in _compiled(tuple(codes)):
        if match := pattern.match(designation):
            return _bore_of({name: number(text) for name, text in match.groupdict().items() if text})
    return None


@cache
def _compiled(codes: tuple[str, ...]) -> list[re.Pattern[str]]:
    return [pattern for code in codes for pattern in (_ISO if code == "iso" else [re.compile(code)])]


def _bore_of(groups: dict[str, float | None]) -> float | None:
    if (code := groups.get("code")) is not None:
        return _SMALL_BORES.get(int(code), code * 5)
    if (sixteenths := groups.get("sixteenths")) is not None:
        return round(sixteenths / 16 * MM_PER_INCH, 3)
    return groups.get("mm")
