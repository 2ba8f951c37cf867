"""A designation as people type it: among other words, with any separators or none."""

import re
from collections.abc import Iterator
from functools import cache

from schemas.designation.basic_number import BasicNumber, inch_numbers, other_numbers, standard_numbers
from schemas.designation.codes import Scope, divide
from schemas.designation.grammar import consistent, prefix_parts, prefix_splits, runs, scope_of, unnamed_angle
from schemas.designation.reading import Part, Reading, add_up, unknown, with_defaults
from schemas.designation.table import rows
from schemas.designation.text import plain
from schemas.designation.words import WORD, brand_of, kind_of, set_apart
from schemas.relations.base import Record
from schemas.relations.bearing import FEATURE_NAMES

LONGEST_TEXT = 400
# Bearings with shields or seals are seldom larger, so 6082RS is 608 2RS.
LARGEST_CLOSED_BORE_MM = 130
WORD_FEATURES = {
    "stainless": {"construction": "stainless"},
    "ceramic": {"construction": "ceramic"},
    "insulated": {"special_features": "insulated"},
}

_TOKEN = re.compile(r"(?<!\w)[A-Z\d]\w*")
_SIZE = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)?(?: ?(?:MM)? ?[X*] ?\d+(?:[.,]\d+)?){2}(?: ?MM)?")
_WORD_BEFORE = re.compile(r"(\w+)([^\w,;]*)$")
_UNIT_AFTER = re.compile(r" ?([^\W\d]+)(?!\w)|[.,]\d\d(?!\w)")
# A spreadsheet shows 6205 as 6205.0 or 6,205.
_FORMATTED_NUMBER = re.compile(r"'?(\d{0,3})(?:(?<=\d)[, '])?(\d{3})(?:[.,]0+)?")
_STRANGE_PREFIX = re.compile(r"[A-Z]{1,4}(?=\d)")


def decode(text: str, maker: str | None = None) -> list[Record]:
    """Every reading of a bearing number, likeliest first, as the feature columns of `bearing`; none if it holds none."""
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
    number = _FORMATTED_NUMBER.fullmatch(tidied)
    return number[1] + number[2] if number else tidied


def brand_in(text: str) -> str | None:
    """`text` is tidy."""
    return next((word for word in re.findall(r"\w+", text) if kind_of(word) == "brand"), None)


def read_typed(text: str, maker: str | None = None) -> list[Reading]:
    text = tidy(text)
    brand = brand_of(maker) or brand_in(text)
    # A size is no number: 2205 is not in 120x2205x30. K 25x30x13 is one, though.
    text = _SIZE.sub(lambda size: size[0] if re.search(r"\b(K|R?NAO) $", text[: size.start()]) else ";", text)
    scored, taken_up_to = [], 0
    for token in _TOKEN.finditer(text):
        if token.start() < taken_up_to:
            continue
        for prefixes, number, is_old in _numbers(text, token, brand):
            reading = _reading(text, token.start(), prefixes, number, scope_of(number, brand))
            if _is_meant(text, token.start(), number, reading, is_old):
                scored.append((_likelihood(text, number, reading, is_old), reading))
                taken_up_to = max(taken_up_to, number.end)
    ranked = [reading for _, reading in sorted(scored, key=lambda item: -item[0])]
    distinct = {}
    for reading in ranked:
        distinct.setdefault(reading.features["base_number"], reading)
    return [it for it in distinct.values() if it is ranked[0] or _unknown_digits(it) <= _unknown_digits(ranked[0])]


def _unknown_digits(reading: Reading) -> int:
    return sum(char.isdigit() for char in reading.features.get("unknown_suffix", ""))


def _numbers(
    text: str, token: re.Match[str], brand: str | None
) -> Iterator[tuple[tuple[Part, ...], BasicNumber, bool]]:
    found = False
    for code, start in prefix_splits(text, token.start()):
        for number in (*standard_numbers(text, start), *inch_numbers(text, start), *other_numbers(text, start)):
            prefixes = prefix_parts(code, scope_of(number, brand)) if number.believable else None
            if prefixes is not None:
                found = True
                yield prefixes, number, False
    if not found and (strange := _STRANGE_PREFIX.match(text, token.start())):
        for number in standard_numbers(text, strange.end()):
            if number.believable:
                yield (unknown(strange[0]),), number, False
    for number in _old_numbers(text, token.start()):
        yield (), number, True


@cache
def _old_series() -> dict[str, str]:
    return {old: new for old, new in rows("old_numbers")}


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
    before = [_word(word) for word in WORD.findall(text[:start])]
    tail = text[number.end :]
    after, length = _tail(tail, scope)
    parts = [*(word for word in before if word.features), *prefixes, number.part, *after]
    features = add_up(parts)
    said_closed = [word.text for word in (*before, *after) if kind_of(word.text) == "closed"]
    if said_closed and "closure" not in features:
        parts = [*(part for part in parts if part.text != said_closed[0]), unknown(said_closed[0])]
        features = add_up(parts)
    if "unknown_suffix" not in features:
        features.setdefault("contact_angle_deg", unnamed_angle(number, scope._replace(maker=scope.maker or "KOYO")))
    if "arrangement" not in features:
        features.pop("assembled_width_mm", None)
    codes = [part.text for part in after[length:] if part.kind != "word"]
    designation = " ".join([text[start : number.end] + _joined_tail(tail, after[:length]), *codes])
    return Reading(tuple(parts), with_defaults({**features, "number_system": number.system}), designation, scope.maker)


def _joined_tail(tail: str, parts: tuple[Part, ...]) -> str:
    """The start of `tail` that these parts cover, with its separators."""
    remaining = sum(char.isalnum() for part in parts for char in part.text)
    for place, char in enumerate(tail):
        if not remaining:
            return tail[:place]
        remaining -= char.isalnum()
    return tail


def _word(word: str) -> Part:
    kind = kind_of(word)
    meaning = kind if kind in ("brand", *WORD_FEATURES) else "description"
    return Part(word, "word", meaning, WORD_FEATURES.get(kind or "", {}))


def _tail(tail: str, scope: Scope) -> tuple[tuple[Part, ...], int]:
    """The parts after the basic number, and how many of them come before the first word."""
    parts: list[Part] = []
    in_description = False
    found = runs(tail)
    for run, following in zip(found, [*(run[0] for run in found[1:]), ""], strict=False):
        codes = divide(run[0], scope)
        is_code = all(part.kind == "suffix" for part in codes)
        is_word = run.start() > 0 and _is_word(run[0], following, is_code, in_description)
        if is_word:
            parts.append(_word(run[0]))
            in_description |= kind_of(run[0]) != "brand"
        else:
            # Codes are not looked for in a strange word that stands apart.
            parts += codes if is_code or run.start() == 0 or not run[0].isalpha() else [unknown(run[0])]
    return consistent(parts), next((place for place, part in enumerate(parts) if part.kind == "word"), len(parts))


def _is_word(run: str, following: str, is_code: bool, in_description: bool) -> bool:
    if is_code:
        is_listed_word = kind_of(run) is not None and (len(run) > 2 or in_description or _reads_as_word(following))
        return is_listed_word or (in_description and len(run) == 1)
    is_quantity = kind_of(run.lstrip("0123456789") or following) == "unit" or re.fullmatch(r"X\d\d?|\d\d?X", run)
    return in_description or bool(is_quantity) or kind_of(run) not in (None, "label") or _reads_as_word(run)


def _reads_as_word(run: str) -> bool:
    if not run.isalpha() or kind_of(run) == "brand":
        return False
    return run[0] > "Я" or (len(run) > 3 and (not run.isascii() or bool(re.search("[AEIOUY]", run[1:]))))


def _is_meant(text: str, start: int, number: BasicNumber, reading: Reading, is_old: bool) -> bool:
    """Whether these characters are a bearing's number rather than a length, a standard or another product's number."""
    is_evident = any(part.kind == "suffix" and part.features.get("closed_sides") == 2 for part in reading.parts)
    if reading.parts[0].kind == "unknown" and not is_evident:
        return False
    before = _WORD_BEFORE.search(text, 0, start)
    previous, gap = (before[1], before[2]) if before else ("", " ")
    kinds_before = {kind_of(word) for word in WORD.findall(text[:start])}
    kinds = kinds_before | {kind_of(word) for word in WORD.findall(text[number.end :])}
    if is_evident:
        return True
    is_bare = number.part.text.isdigit()
    after = _UNIT_AFTER.match(text, number.end)
    has_suffix = any(part.kind == "suffix" for part in reading.parts)
    if is_bare and after and (not after[1] or kind_of(after[1]) == "unit" or (after[1] in "VW" and not has_suffix)):
        return False
    if is_bare and (kind_of(previous) == "label" or (previous in ("GOST", "ГОСТ") and text[number.end :][:1] == "-")):
        return False
    # The middle of a longer stock number.
    if gap in ("-", ".", "/") and not previous.isalpha() and not has_suffix and start > 0 and is_bare:
        return False
    if "bearing" in kinds:
        return True
    if "other_product" in kinds or "other_product_if_first" in kinds_before:
        return False
    is_distinctive = not is_old and (not is_bare or re.fullmatch(r"6\d{3}|\d{5,}", number.part.text) is not None)
    is_explained = kinds <= {"brand", "old_system", "filler", "unit", None} and (
        "brand" in kinds or "old_system" in kinds
    )
    stands_alone = not previous and all(part.kind == "suffix" for part in reading.parts[1:])
    has_code = any(part.kind == "suffix" and len(part.text) > 1 for part in reading.parts)
    if text[number.end : number.end + 1] in ("-", ".", "/") and not has_suffix and _unknown_digits(reading) > 2:
        return is_explained or number.system != "standard" or text[number.end] == "/"
    return is_distinctive or is_explained or stands_alone or (has_code and not is_old)


def _likelihood(text: str, number: BasicNumber, reading: Reading, is_old: bool) -> float:
    features = reading.features
    score = 0.5 * min(2, sum(part.kind in ("suffix", "prefix") for part in reading.parts))
    score -= 0.4 * min(4, len(features.get("unknown_suffix", "")))
    score += 0.3 * min(5, len(number.part.text))
    if features["closed_sides"] and features["bearing_type"] != "insert_ball":
        score += 0.4 * features["closed_sides"] * (len(number.part.text) > 3)
        score -= 2 * ((features.get("bore_mm") or 0) > LARGEST_CLOSED_BORE_MM)
    if is_old:
        score += 3 if any(kind_of(word) == "old_system" for word in WORD.findall(text)) else -3
    return score
