"""The words around a typed number: brands, the word for a bearing, other products, units."""

import re
from functools import cache, lru_cache

from schemas.designation.table import rows

WORD = re.compile(r"[^\W\d]+")

_SCRIPT_CHANGE = re.compile(r"(?<=[^\W\dA-Z])(?=[A-Z\d])|(?<=[A-Z\d])(?=[^\W\dA-Z])")
_SHORT_CYRILLIC = re.compile("(?<![А-Я])[А-Я]{1,3}(?![А-ЯІ])")
_LETTERS_AT_DIGITS = re.compile(r"(?<![A-Z\d])([A-Z]{3,})(?=\d)|(?<=\d)([A-Z]{3,})(?![A-Z\d])")
# These are suffixes too, so they are brands only when they stand alone.
_ALSO_CODES = ("NKE", "FV")
# No prefix or type letters are longer, so more letters before the first number are a word.
_LONGEST_LETTERS = 6


@cache
def words_of(*kinds: str) -> list[str]:
    return [word for kind, words in rows("words") if kind in kinds for word in words.split()]


@cache
def _vocabulary() -> tuple[dict[str, str], list[tuple[str, str, str]]]:
    """The whole words with their kinds, and the stems with their letters and kinds."""
    listed = [(word, kind) for kind, words in rows("words") for word in words.split()]
    stems = [(word, word.strip("*"), kind) for word, kind in listed if "*" in word]
    return {word: kind for word, kind in reversed(listed) if "*" not in word}, stems


@lru_cache(maxsize=20_000)
def kind_of(word: str) -> str | None:
    """The kind that lists the word as it stands, or else the first that lists a stem of it."""
    whole, stems = _vocabulary()
    if word in whole or len(word) < 2 or not word.isalpha():
        return whole.get(word)
    for stem, core, kind in stems:
        if core in word and (stem[0] == "*" or word.startswith(core)) and (stem[-1] == "*" or word.endswith(core)):
            return kind
    return None


def brands() -> list[str]:
    return words_of("brand")


@cache
def brand_of(maker: str | None) -> str | None:
    """The brand whose codes a maker uses: `SKF Explorer` and `skf2024` are SKF."""
    return next((word for word in re.findall("[A-Z]+", (maker or "").upper()) if word in brands()), None)


def is_western(brand: str | None) -> bool:
    return brand in words_of("western_brand")


def set_apart(text: str) -> str:
    """Puts a space between a number and a word that is stuck to it, as in SKF6205 and 6205ZZKOYO."""
    if not text.isascii():
        text = _SCRIPT_CHANGE.sub(_part_scripts, text)
    return _LETTERS_AT_DIGITS.sub(_part_word, text)


def _part_scripts(place: re.Match[str]) -> str:
    """A few Cyrillic letters among the digits are a suffix, not a word."""
    is_suffix = any(place.start() in letters.span() for letters in _SHORT_CYRILLIC.finditer(place.string))
    return "" if is_suffix else " "


def _part_word(letters: re.Match[str]) -> str:
    is_first = not any(char.isdigit() for char in letters.string[: letters.start()])
    return _parted(letters[0], is_before=bool(letters[1]), is_first=is_first)


@lru_cache(maxsize=2_000)
def _parted(word: str, is_before: bool, is_first: bool) -> str:
    for brand in brands():
        if brand not in _ALSO_CODES and (word.startswith(brand) if is_before else word.endswith(brand)):
            return word.replace(brand, f" {brand} ")
    is_word = kind_of(word) in ("bearing", "old_system") or (is_before and is_first and len(word) > _LONGEST_LETTERS)
    return f" {word} " if is_word else word


def without_words(text: str) -> str:
    """What is left of a text when brands and the word for a bearing are taken out."""
    dropped = ("brand", "other_brand", "bearing")
    return WORD.sub(lambda word: " " if kind_of(word[0]) in dropped else word[0], text).strip()
