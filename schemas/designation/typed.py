"""A designation as people type it: among other words, with any separators or none."""

import re
from collections.abc import Iterator
from functools import cache

from schemas.designation.basic_number import BasicNumber, inch_numbers, other_numbers, standard_numbers
from schemas.designation.codes import Scope, divide
from schemas.designation.context import is_meant, unknown_digits
from schemas.designation.grammar import prefix_parts, prefix_splits, scope_of, unnamed_angle
from schemas.designation.reading import Part, Reading, add_up, unknown, with_defaults
from schemas.designation.table import rows
from schemas.designation.tail import covered_text, tail_parts, word_part
from schemas.designation.text import plain
from schemas.designation.words import WORD, brand_of, kind_of, set_apart
from schemas.relations.base import Record
from schemas.relations.bearing import FEATURE_NAMES

LONGEST_TEXT = 400
# Bearings with shields or seals are seldom larger, so 6082RS is 608 2RS.
LARGEST_CLOSED_BORE_MM = 130
VAGUE_WORDS = (
    "closure",
    "snap_ring",
    "bore_taper",
    "construction",
    "arrangement",
    "special_features",
    "tolerance_class",
)

_TOKEN = re.compile(r"(?<!\w)[A-Z\d]\w*")
_SIZE = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)?(?: ?(?:MM)? ?[X*] ?\d+(?:[.,]\d+)?){2}(?: ?MM)?")
# A spreadsheet shows 6205 as 6205.0 or 6,205.
_FORMATTED_NUMBER = re.compile(r"'?(\d{0,3})(?:(?<=\d)[, '])?(\d{3})(?:[.,]0+)?")
_DATE = re.compile(r"(?<![\w./])\d\d?([/.])\d\d?\1(?:19|20)?\d\d(?![\w/])")
_REWRITES = (
    (re.compile(r"(?<=\d)O(?=\d)"), "0"),
    (re.compile(r"\bO[ -]RING"), "ORING"),
    (re.compile(r"\bN\.([UJF])\."), r"N\1"),
    # SKF writes /2 after the cone and the cup for a closer width: HM 89449/2/410/2.
    (re.compile(r"(?<=\d{4})/2(/\d{3,})(?:/2(?!\w))?"), r"\1"),
)
_STRANGE_PREFIX = re.compile(r"[A-Z]{1,4}(?=\d)")


def decode(text: str, maker: str | None = None) -> list[Record]:
    """The readings of a bearing number, likeliest first, in the feature columns of `bearing`; [] if there is none."""
    return [
        {
            "designation": reading.designation,
            "brand": reading.maker,
            **{name: reading.features.get(name) for name in FEATURE_NAMES},
            "parts": [{"text": part.text, "kind": part.kind, "meaning": part.meaning} for part in reading.parts],
        }
        for reading in read_typed(text, maker)
    ]


def tidy(text: str) -> str:
    tidied = " ".join(set_apart(plain(text[:LONGEST_TEXT])).split())
    for pattern, replacement in _REWRITES:
        tidied = pattern.sub(replacement, tidied)
    number = _FORMATTED_NUMBER.fullmatch(tidied)
    return number[1] + number[2] if number else tidied


def brand_in(text: str) -> str | None:
    """`text` is tidy."""
    return next((word for word in re.findall(r"\w+", text) if kind_of(word) == "brand"), None)


def read_typed(text: str, maker: str | None = None) -> list[Reading]:
    text = _DATE.sub(";", tidy(text))
    brand = brand_of(maker) or brand_in(text)
    # A size is no number: 2205 is not in 120x2205x30. K 25x30x13 is one, though.
    text = _SIZE.sub(lambda size: size[0] if re.search(r"\b(K|R?NAO) $", text[: size.start()]) else ";", text)
    scored, taken_up_to = [], 0
    for token in _TOKEN.finditer(text):
        if token.start() < taken_up_to:
            continue
        for prefixes, number in _numbers(text, token, brand):
            reading = _reading(text, token.start(), prefixes, number, scope_of(number, brand))
            if is_meant(text, token.start(), number, reading):
                scored.append((_likelihood(text, number, reading), reading))
                taken_up_to = max(taken_up_to, number.end)
    ranked = [reading for _, reading in sorted(scored, key=lambda item: -item[0])]
    distinct: dict[str, Reading] = {}
    for reading in ranked:
        distinct.setdefault(reading.features["base_number"], reading)
    return [it for it in distinct.values() if it is ranked[0] or _is_worth_mentioning(it, ranked[0])]


def _is_worth_mentioning(other: Reading, best: Reading) -> bool:
    """7205 may be an old number, but 7205 BEP is not."""
    is_old = any(part.kind == "old_number" for part in other.parts)
    has_codes = any(part.kind == "suffix" for part in best.parts)
    return unknown_digits(other) <= unknown_digits(best) and not (is_old and has_codes)


def _numbers(text: str, token: re.Match[str], brand: str | None) -> Iterator[tuple[tuple[Part, ...], BasicNumber]]:
    found = False
    for code, start in prefix_splits(text, token.start()):
        for number in (*standard_numbers(text, start), *inch_numbers(text, start), *other_numbers(text, start)):
            prefixes = prefix_parts(code, scope_of(number, brand)) if number.believable else None
            if prefixes is not None:
                found = True
                yield prefixes, number
    if not found and (strange := _STRANGE_PREFIX.match(text, token.start())):
        for number in standard_numbers(text, strange.end()):
            if number.believable:
                yield (unknown(strange[0]),), number
    for number in _old_numbers(text, token.start()):
        yield (), number


def _says_old(text: str) -> bool:
    return any(kind_of(word) == "old_system" for word in WORD.findall(text))


@cache
def _old_series() -> dict[str, str]:
    return {row[0]: row[1] for row in rows("old_numbers")}


def _old_numbers(text: str, start: int) -> Iterator[BasicNumber]:
    digits = re.compile(r"\d{3,7}(?![\d/])").match(text, start)
    if digits and (template := _old_series().get(digits[0][:-2])):
        today = template.replace("#", digits[0][-2:])
        for number in standard_numbers(today, 0):
            if number.believable:
                suffixes = divide(today[number.end :].strip(), scope_of(number, None))
                meaning = f"old Chinese or GOST number for {today}"
                part = Part(digits[0], "old_number", meaning, add_up((number.part, *suffixes)))
                yield number._replace(part=part, end=digits.end())


def _reading(text: str, start: int, prefixes: tuple[Part, ...], number: BasicNumber, scope: Scope) -> Reading:
    before = [word_part(word) for word in WORD.findall(text[:start])]
    tail = text[number.end :]
    after, length = tail_parts(tail, scope)
    parts = [*(word for word in before if word.features), *prefixes, number.part, *after]
    features = add_up(parts)
    # "Sealed" does not say with what, so without the code it stays an open question.
    vague = [
        word.text
        for word in (*before, *after)
        if (kind := kind_of(word.text, VAGUE_WORDS))
        and kind not in features
        and (kind, features["bearing_type"]) != ("bore_taper", "tapered_roller")
    ]
    if vague:
        parts = [*(part for part in parts if part.text != vague[0]), unknown(vague[0])]
        features = add_up(parts)
    if "unknown_suffix" not in features:
        features.setdefault("contact_angle_deg", unnamed_angle(number, scope._replace(maker=scope.maker or "KOYO")))
    if "arrangement" not in features:
        features.pop("assembled_width_mm", None)
    codes = [part.text for part in after[length:] if part.kind != "word"]
    designation = " ".join([text[start : number.end] + covered_text(tail, after[:length]), *codes, *vague[:1]])
    return Reading(tuple(parts), with_defaults({**features, "number_system": number.system}), designation, scope.maker)


def _likelihood(text: str, number: BasicNumber, reading: Reading) -> float:
    features = reading.features
    score = 0.5 * min(2, sum(part.kind in ("suffix", "prefix") for part in reading.parts))
    score -= 0.4 * min(4, len(features.get("unknown_suffix", "")))
    score += 0.3 * min(5, len(number.part.text))
    if features["closed_sides"] and features["bearing_type"] != "insert_ball":
        score += 0.4 * features["closed_sides"] * (len(number.part.text) > 3)
        score -= 2 * ((features.get("bore_mm") or 0) > LARGEST_CLOSED_BORE_MM)
    if number.part.kind == "old_number":
        score += 3 if _says_old(text) else -3
    return score
