"""A typed text brought to one spelling, before any number is sought in it."""

import re
from functools import lru_cache

from schemas.designation.rewrites import CODE_REWRITES, GOST_STANDARD, PACKING, compiled, starred_brand
from schemas.designation.text import plain
from schemas.designation.words import kind_of, set_apart

LONGEST_TEXT = 400

_SIZE = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)?(?: ?(?:MM)? ?[X*] ?\d+(?:[.,]\d+)?){2}(?: ?MM)?")
_LETTERS_OF_A_SIZED_NUMBER = re.compile(r"\b(K|R?NAO) $")
# A spreadsheet shows 6205 as 6205.0 or 6,205.
_FORMATTED_NUMBER = re.compile(r"'?(\d{0,3})(?:(?<=\d)[, '])?(\d{3})(?:[.,]0+)?")
_DATE = re.compile(r"(?<![\w./])(?:\d\d?([/.])\d\d?\1(?:19|20)?\d\d|(?:19|20)\d\d([/.-])\d\d?\2\d\d?)(?![\w/])")
_GOST_PLAIN_BEARING = re.compile(r"Ш[СC][ПЛ]? ?(?=\d)")
_REWRITES = (
    (re.compile(r"(?<=\d)O(?=\d)"), "0"),
    (re.compile(r"\bO[ -]RING"), "ORING"),
    (re.compile(r"\bN\.([UJF])\."), r"N\1"),
    (re.compile(r"\bP/N\b"), "PN"),
    # SKF writes /2 after the cone and the cup for a closer width: HM 89449/2/410/2.
    (re.compile(r"(?<=\d{4})/2(/\d{3,})(?:/2(?!\w))?"), r"\1"),
    (re.compile(r"\b(?:CUP|CONE) ?(?:AND|[&/+]) ?(?:CUP|CONE)\b"), "COMPLETE"),
    # The number of a lock nut or its washer: MB would be a cage.
    (re.compile(r"(?:(?<=NUT)|(?<=WASHER))\W+(?:KML?|MBL?|AN|AW|N|W)[ -]?\d\d?\b"), ""),
)


@lru_cache(maxsize=20_000)
def tidy(text: str) -> str:
    text = PACKING(text[:LONGEST_TEXT].upper())
    if "*" in text:
        text = starred_brand()(text)
    text = _GOST_PLAIN_BEARING.sub("GE", compiled(GOST_STANDARD).sub("GOST", text))
    text = set_apart(plain(text))
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    for rewrite in CODE_REWRITES:
        text = rewrite(text)
    text = " ".join(text.split())
    number = _FORMATTED_NUMBER.fullmatch(text)
    return number[1] + number[2] if number else text


def brand_in(text: str) -> str | None:
    """`text` is tidy."""
    return next((word for word in re.findall(r"\w+", text) if kind_of(word) == "brand"), None)


def without_sizes(text: str) -> str:
    """A size or a date is no number: 2205 is not in 120x2205x30. K 25x30x13 is one, though."""

    def kept(size: re.Match[str]) -> str:
        return size[0].replace("*", "X") if _LETTERS_OF_A_SIZED_NUMBER.search(size.string, 0, size.start()) else ";"

    text = _DATE.sub(";", text)
    return _SIZE.sub(kept, text) if "X" in text or "*" in text else text
