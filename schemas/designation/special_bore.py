"""A deep groove ball bearing of a standard size, bored for an inch shaft: 6203-2RS-3/4, or 6203-2RS-12."""

import re

from schemas.designation.basic_number import MM_PER_SIXTEENTH, BasicNumber
from schemas.designation.reading import Part

_FRACTION = re.compile(r"[ /-]+(\d\d?)/(2|4|8|16)(?![\w/])(?: ?(?:\"|INCH|IN\b))?(?: BORE)?")
# Other figures after the dash are sixteenths with some makers and millimetres with others.
_SIXTEENTHS = re.compile(r"-(8|10|12)(?![\w/])")
# The inner ring leaves no room for a bore that is further from the standard one.
_LEAST_SHARE, _MOST_SHARE = 0.7, 1.3


def special_bore(tail: str, number: BasicNumber) -> tuple[str, list[Part]]:
    """The tail without the bore, and the bore as a part if there is one."""
    standard = number.part.features.get("bore_mm")
    if number.system != "standard" or number.part.features["bearing_type"] != "deep_groove_ball" or not standard:
        return tail, []
    if match := _FRACTION.search(tail):
        sixteenths = 16 * int(match[1]) / int(match[2])
    elif match := _SIXTEENTHS.search(tail):
        sixteenths = int(match[1])
    else:
        return tail, []
    bore = round(sixteenths * MM_PER_SIXTEENTH, 4)
    if not _LEAST_SHARE <= bore / standard <= _MOST_SHARE:
        return tail, []
    found = {"bore_mm": bore, "special_features": "special_bore"}
    part = Part(match[0].strip(" /-"), "suffix", f"special bore, {bore:g} mm", found)
    return tail[: match.start()] + tail[match.end() :], [part]
