"""What a printed designation says about type and bore, before it is known to be one."""

import re
from functools import lru_cache
from typing import NamedTuple

from extract.listing.by_header.vocabulary import BEARING
from schemas.designation.basic_number import BasicNumber, inch_numbers, other_numbers, standard_numbers
from schemas.designation.grammar import prefix_splits
from schemas.designation.text import plain
from schemas.designation.words import brands

_MARKS = re.compile(r"^(?:[*►▶•■#+>] ?|\(?\d\) )+|(?: ?[*►▶•■#]| \(?\d\)|\(\d\))+$")
_SAVED_AS_FLOAT = re.compile(r"(\d+)\.0")
_CODE = re.compile(r"(?=.*\d)[^\W_][\w ./+,()×-]{1,39}")
SET = re.compile(r"\d.*D[BFT](?![A-Z]{3})")
_OWN_BORE = re.compile(r"/(?!2[RZ/]|2$)\d{1,3}(?![\dRZ])")
_LARGEST_HALF_BORE = 3  # mm
_PROSE = re.compile(r"[^\W\dA-ZА-Я_]{4}")


class Meaning(NamedTuple):
    bearing_type: str
    bore_mm: float | None
    base_number: str
    construction: str | None

    def has_bore(self, bore_mm: float | None, tolerance: float = 0.02) -> bool:
        return self.bore_mm is not None and bore_mm is not None and abs(self.bore_mm - bore_mm) <= tolerance


@lru_cache(maxsize=1 << 16)
def designation_in(cell: str) -> str | None:
    """The cell without footnote marks, a leading brand or the word for bearing, if it looks like a designation."""
    text = _MARKS.sub("", cell)
    while (parts := text.partition(" "))[2] and (parts[0].upper() in brands() or BEARING.match(parts[0])):
        text = parts[2]
    if whole := _SAVED_AS_FLOAT.fullmatch(text):
        return whole[1]
    return text if _CODE.fullmatch(text) and not _PROSE.search(text) else None


@lru_cache(maxsize=1 << 16)
def meanings(designation: str) -> tuple[Meaning, ...]:
    """Every believable reading: 6205 is a ball bearing of 25 mm, but 32205 could also be an inch cone."""
    text = plain(designation)
    numbers = [
        number
        for _, start in prefix_splits(text, 0)
        for number in (*standard_numbers(text, start), *other_numbers(text, start))
    ]
    numbers += [number for number in inch_numbers(text, 0) if number.system == "inch"]
    found = (number.part.features for number in numbers if number.believable and not _has_own_bore(text, number))
    return tuple(
        dict.fromkeys(
            Meaning(one["bearing_type"], one.get("bore_mm"), one["base_number"], one.get("construction"))
            for one in found
        )
    )


def _has_own_bore(text: str, number: BasicNumber) -> bool:
    """22205/20, 628/8 and 681X do not have the bores of 22205, 628 and 681."""
    bore = number.part.features.get("bore_mm")
    is_half_size = bore is not None and bore <= _LARGEST_HALF_BORE and text[number.end :].lstrip().startswith("X")
    return is_half_size or (number.system != "inch" and _OWN_BORE.match(text, number.end) is not None)
