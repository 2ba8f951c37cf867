"""What the number of a sleeve, an angle ring or a housed unit says by itself."""

import re
from typing import NamedTuple

from schemas.designation.basic_number import bore_of
from schemas.physics import MM_PER_INCH

_INCH_BORE_REACH_MM = 7  # an inch bore lies within a quarter of an inch of its metric size

PART_LETTERS = {
    "HJ": "angle_ring",
    "SNU?": "plummer_block",
    "AO?HX?": "withdrawal_sleeve",
    "O?H[ESA]?": "adapter_sleeve",
}
_SIZED_PART = re.compile(
    "(?:" + "|".join(f"(?P<{kind}>{letters})" for letters, kind in PART_LETTERS.items()) + ")"
    r" ?\d{1,3}?(?:(?P<code>\d\d)|/(?P<mm>\d+))(?:[ /]?[A-Z]{1,2})?"
)
_UNIT = re.compile(
    r"(?P<letters>[A-Z]+?) ?(?P<size>[023X]\d\d|08)(?:-(?P<sixteenths>\d\d?)(?!\d))?(?P<suffix>[A-Z][A-Z\d]*)?(?:-\d+)?"
)
_SPELLED_RING = re.compile(r"[A-Z]+ ?(\d+(?:,\d+)?)[xX ](\d+(?:,\d+)?)[xX ](\d+(?:,\d+)?)")


class Part(NamedTuple):
    kind: str
    bearing_bore_mm: float


class UnitNumber(NamedTuple):
    """UCP205-16E has the letters UCP, the size 205, a bore of 16 sixteenths of an inch, and the suffix E."""

    letters: str
    size: str
    sixteenths: int | None
    suffix: str

    @property
    def bore_mm(self) -> float:
        if self.sixteenths:
            return round(self.sixteenths * MM_PER_INCH / 16, 4)
        return float(self.size) if len(self.size) == 2 else bore_of(self.size[1:])

    @property
    def takes_sleeve(self) -> bool:
        return self.letters.startswith("UK")


def read_part(text: str) -> Part | None:
    """Sleeves, angle rings and plummer blocks end in the bore code of their bearing: H316 is for 80 mm."""
    found = _SIZED_PART.fullmatch(text)
    if found is None:
        return None
    kind = next(kind for kind in PART_LETTERS.values() if found[kind])
    return Part(kind, float(found["mm"]) if found["mm"] else bore_of(found["code"]))


def spelled_sizes(text: str) -> list[float] | None:
    """Bore, outside diameter and width of a ring whose number spells them, as JR5x8x12 and IM 8 12 12,4 do."""
    found = _SPELLED_RING.match(text)
    return [float(size.replace(",", ".")) for size in found.groups()] if found else None


def read_unit(text: str) -> UnitNumber | None:
    """Units, their inserts and their housings are numbered alike."""
    found = _UNIT.fullmatch(text)
    if found is None:
        return None
    metric = UnitNumber(found["letters"], found["size"], None, found["suffix"] or "")
    inch = metric._replace(sixteenths=int(found["sixteenths"] or 0) or None)
    # The 90 of SBPTH201-90 is the travel of a take-up frame.
    return inch if abs(inch.bore_mm - metric.bore_mm) <= _INCH_BORE_REACH_MM else metric
