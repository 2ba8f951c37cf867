"""Whether some characters in a text are a bearing's number, or a length, a standard or another product's number."""

import re
from typing import NamedTuple

from schemas.designation.basic_number import BasicNumber
from schemas.designation.description import BRANDS, OBJECTIONS, Token
from schemas.designation.lead import other_thing, product_code
from schemas.designation.reading import Reading
from schemas.designation.words import WORD, kind_of

NO_NUMBER = "no bearing number recognised"
STRANGE_PREFIX = "is no known prefix"

_UNIT_OR_DECIMALS = re.compile(r" ?([^\W\d]+)(?![\w/])|[.,]\d\d(?![\w,])")
# Unlike 1200 or 2205, these digits are seldom anything else.
_DISTINCTIVE_DIGITS = re.compile(r"6\d{3}|\d{5,}")
_ANOTHER_FIGURE = re.compile(r"\b\d|\d{3}")
_MOST_DIGITS_OF_A_CODE = 2  # more after a dash make the whole a stock number or a date


class Place(NamedTuple):
    """Where a number stands in a text."""

    text: str
    start: int
    lead: list[Token]
    gap: str  # between the lead and the number


def unknown_digits(reading: Reading) -> int:
    return sum(char.isdigit() for char in reading.features.get("unknown_suffix", ""))


def objection(place: Place, number: BasicNumber, reading: Reading) -> str | None:
    """Why this is no bearing's number here, or None if it is one."""
    is_closed = any(part.kind == "suffix" and part.features.get("closed_sides") == 2 for part in reading.parts)
    kinds = {kind_of(word) for word in WORD.findall(place.text)}
    if not is_closed and _is_other_figure(place, number, reading):
        return NO_NUMBER
    if thing := other_thing(place.lead, is_unit="unit" in reading.features.get("construction", "")):
        return f"the text is about another product ({thing})"
    if is_closed:
        return None
    strange = [part.text for part in reading.parts if part.kind == "unknown" and part.meaning == STRANGE_PREFIX]
    if code := product_code(place.lead, place.gap) or "".join(strange):
        return f"{code} before the number is no known prefix or brand, so the number is taken for another product's"
    if "bearing" in kinds:
        return None
    if others := [part.text for part in reading.parts if part.meaning == OBJECTIONS["other_product"]]:
        return f"the text is about another product ({others[0]})"
    return None if kinds & {*BRANDS, "old_system"} or _speaks_for_itself(place, number, reading) else NO_NUMBER


def _speaks_for_itself(place: Place, number: BasicNumber, reading: Reading) -> bool:
    """For a text that names neither a brand nor a bearing."""
    codes = [part.text for part in reading.parts if part.kind == "suffix"]
    runs_on = place.text[number.end : number.end + 1] in ("-", ".")
    if runs_on and not codes and unknown_digits(reading) > _MOST_DIGITS_OF_A_CODE:
        return False
    if not place.lead and not _ANOTHER_FIGURE.search(reading.features.get("unknown_suffix", "")):
        return True
    is_distinctive = not number.part.text.isdigit() or _DISTINCTIVE_DIGITS.fullmatch(number.part.text)
    has_codes = any(len(code) > 1 for code in codes) or (bool(codes) and not reading.reason)
    return bool(is_distinctive or has_codes)


def _is_other_figure(place: Place, number: BasicNumber, reading: Reading) -> bool:
    previous = place.lead[-1] if place.lead and not place.gap.strip(" -./:#(") else Token("", "", None)
    if previous.kind in ("label", "other_part", "dimension"):
        return number.part.text.isdigit()
    if not number.part.text.isdigit():
        return False
    has_suffix = any(part.kind == "suffix" for part in reading.parts)
    after = _UNIT_OR_DECIMALS.match(place.text, number.end)
    if after and previous.kind not in ("bearing", *BRANDS):
        is_electric = after[1] in ("V", "W") and not has_suffix
        if not after[1] or is_electric or (kind_of(after[1]) == "unit" and not has_suffix):
            return True
    # The middle of a longer stock number.
    return place.gap in ("-", ".", "/") and not previous.text.isalpha() and not has_suffix
