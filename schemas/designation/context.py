"""Whether some characters in a text are a bearing's number, or a length, a standard or another product's number."""

import re

from schemas.designation.basic_number import BasicNumber
from schemas.designation.reading import Reading
from schemas.designation.words import WORD, kind_of

_WORD_BEFORE = re.compile(r"(\w+)([^\w,;]*)$")
_UNIT_OR_DECIMALS = re.compile(r" ?([^\W\d]+)(?![\w/])|[.,]\d\d(?![\w,])")
# Unlike 1200 or 2205, these digits are seldom anything else.
_DISTINCTIVE_DIGITS = re.compile(r"6\d{3}|\d{5,}")


def unknown_digits(reading: Reading) -> int:
    return sum(char.isdigit() for char in reading.features.get("unknown_suffix", ""))


def is_meant(text: str, start: int, number: BasicNumber, reading: Reading) -> bool:
    suffixes = [part for part in reading.parts if part.kind == "suffix"]
    if any(part.features.get("closed_sides") == 2 for part in suffixes):
        return True
    if reading.parts[0].kind == "unknown" and text.startswith(reading.parts[0].text, start):
        return False
    kinds_before = {kind_of(word) for word in WORD.findall(text[:start])}
    kinds = kinds_before | {kind_of(word) for word in WORD.findall(text[number.end :])}
    is_bare, is_old = number.part.text.isdigit(), number.part.kind == "old_number"
    if is_bare and _is_other_figure(text, start, number, bool(suffixes), "bearing" in kinds):
        return False
    names_other_product = "other_product" in kinds or "other_product_if_first" in kinds_before
    # Most figures of three digits are some old number, as in "bearing grease 400 g".
    if "bearing" in kinds and not (is_old and names_other_product and len(number.part.text) < 5):
        return True
    if names_other_product:
        return False
    if kinds & {"brand", "old_system"}:
        return True
    if text[number.end : number.end + 1] in ("-", ".") and not suffixes and unknown_digits(reading) > 2:
        return False
    is_followed_by_codes = all(
        part.kind == "suffix" or (part.kind == "unknown" and part.text.isalpha() and not is_old)
        for part in reading.parts
        if part.kind != "prefix" and part is not number.part
    )
    if is_followed_by_codes and not re.search(r"\w", text[:start]):
        return True
    is_distinctive = not is_bare or _DISTINCTIVE_DIGITS.fullmatch(number.part.text)
    return not is_old and bool(is_distinctive or any(len(part.text) > 1 for part in suffixes))


def _is_other_figure(text: str, start: int, number: BasicNumber, has_suffix: bool, says_bearing: bool) -> bool:
    before = _WORD_BEFORE.search(text, 0, start)
    previous, gap = (before[1], before[2]) if before else ("", "")
    if kind_of(previous) in ("bearing", "brand"):
        return False
    after = _UNIT_OR_DECIMALS.match(text, number.end)
    if after and (not after[1] or kind_of(after[1]) == "unit" or (after[1] in ("V", "W") and not has_suffix)):
        return True
    is_dated_standard = kind_of(previous) == "old_system" and text.startswith("-", number.end)
    if kind_of(previous) == "label" or is_dated_standard:
        return True
    # The middle of a longer stock number; GOST, though, writes the tolerance class first, as in 6-180306.
    is_gost = says_bearing and number.part.kind == "old_number" and len(previous) < 3
    return gap in ("-", ".", "/") and not previous.isalpha() and not has_suffix and not is_gost
