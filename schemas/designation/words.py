"""The words around a typed number: brands, the word for a bearing, other products, units."""

import re
from functools import cache, lru_cache

from schemas.designation.table import rows

WORD = re.compile(r"[^\W\d]+")

_SCRIPT_CHANGE = re.compile(r"(?<=[^\W\dA-Z])(?=[A-Z\d])|(?<=[A-Z\d])(?=[^\W\dA-Z])")
_LETTERS_AT_DIGITS = re.compile(r"(?<![A-Z\d])([A-Z]{3,})(?=\d)|(?<=\d)([A-Z]{3,})(?![A-Z\d])")
# These are suffixes too, so they are brands only when they stand alone.
_ALSO_CODES = ("NKE", "FV")


@cache
def _vocabulary(kinds: tuple[str, ...] = ()) -> tuple[dict[str, str], list[tuple[str, str]]]:
    listed = [(word, kind) for kind, words in rows("words") if kind in kinds or not kinds for word in words.split()]
    return {word: kind for word, kind in reversed(listed) if "*" not in word}, [it for it in listed if "*" in it[0]]


@lru_cache(maxsize=10_000)
def kind_of(word: str, among: tuple[str, ...] = ()) -> str | None:
    """The first kind that lists the word. SEAL is another product, but `among` features it is a closure."""
    whole, stems = _vocabulary(among)
    if word in whole or len(word) < 2:
        return whole.get(word)
    for stem, kind in stems:
        core = stem.strip("*")
        if core in word and (stem[0] == "*" or word.startswith(core)) and (stem[-1] == "*" or word.endswith(core)):
            return kind
    return None


@cache
def brands() -> list[str]:
    return [word for word, kind in _vocabulary()[0].items() if kind == "brand"]


@cache
def brand_of(maker: str | None) -> str | None:
    """The brand whose codes a maker uses: `SKF Explorer` and `skf2024` are SKF."""
    return next((word for word in re.findall("[A-Z]+", (maker or "").upper()) if word in brands()), None)


def set_apart(text: str) -> str:
    """Puts a space between a number and a word that is stuck to it, as in SKF6205 and 6205ZZKOYO."""
    if not text.isascii():
        text = _SCRIPT_CHANGE.sub(_part_scripts, text)
    return _LETTERS_AT_DIGITS.sub(_part_word, text)


def _part_scripts(place: re.Match[str]) -> str:
    """A Cyrillic letter after the digits is a suffix, not a word."""
    return "" if re.match("[А-Я]{1,3}(?![А-Я])", place.string[place.start() :]) else " "


def _part_word(letters: re.Match[str]) -> str:
    word, is_before = letters[0], bool(letters[1])
    for brand in brands():
        if brand not in _ALSO_CODES and (word.startswith(brand) if is_before else word.endswith(brand)):
            return word.replace(brand, f" {brand} ")
    return f" {word} " if kind_of(word) == "bearing" or (is_before and len(word) > 6) else word


def without_words(text: str) -> str:
    """What is left of a text when brands and the word for a bearing are taken out."""
    return WORD.sub(lambda word: " " if kind_of(word[0]) in ("brand", "bearing") else word[0], text).strip()
