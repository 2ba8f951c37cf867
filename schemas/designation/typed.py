"""A designation as people type it: among other words, with any separators or none."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from schemas.designation.basic_number import BasicNumber, inch_numbers, named_numbers, other_numbers, standard_numbers
from schemas.designation.context import NO_NUMBER, STRANGE_PREFIX, Place, objection, unknown_digits
from schemas.designation.description import settled, tokens
from schemas.designation.grammar import prefix_parts, prefix_splits, runs, scope_of, unnamed_angle
from schemas.designation.lead import lead_parts
from schemas.designation.old import (
    LARGEST_UNSIGNED_MM,
    NO_COUNTERPART_REASON,
    SHORTEST_DISTINCT,
    SHORTEST_OLD_NUMBER,
    TWIN_DOUBT,
    has_no_counterpart,
    old_numbers,
)
from schemas.designation.reading import Part, Reading, add_up, unknown, with_defaults
from schemas.designation.rewrites import CYRILLIC, NEUTRAL_CODES, OLD_SIGN, compiled
from schemas.designation.second_number import SAME_BEARING, is_same_bearing, merged
from schemas.designation.special_bore import special_bore
from schemas.designation.tail import covered_text, tail_parts
from schemas.designation.tidying import LONGEST_TEXT, brand_in, tidy, without_sizes
from schemas.designation.words import brand_of, is_western
from schemas.relations.base import Record
from schemas.relations.bearing import FEATURE_NAMES

__all__ = [
    "Setting",
    "Typed",
    "brand_in",
    "decode",
    "doubted_as_old",
    "is_old",
    "number_part",
    "read_text",
    "read_typed",
    "tidy",
]

# Bearings with shields or seals are seldom larger, so 6082RS is 608 2RS.
LARGEST_CLOSED_BORE_MM = 130
# What speaks for a reading: per code, per character of its number and per closed side, each up to a limit.
_PER_CODE, _MOST_CODES = 0.5, 2
_PER_CHARACTER, _MOST_CHARACTERS = 0.3, 5
_PER_CLOSED_SIDE = 0.4
_PER_UNKNOWN_CHARACTER, _MOST_UNKNOWN_CHARACTERS = -0.4, 4
_TOO_LARGE_TO_BE_CLOSED, _OLD_SYSTEM, _GIVEN_TWICE = -2, 5, 20
_LONGEST_LETTERS = 6  # of a prefix and the type together

_TOKEN = re.compile(r"(?<!\w)[A-Z\d]\w*")
_STRANGE_LETTERS = re.compile(r"[A-Z]{1,4}(?=\d)")
_SAYS_TAPERED = re.compile("TAPER|KEGELROLLEN|КОНИЧЕСК|КОНІЧН|圆锥")


class Setting(NamedTuple):
    """What a text as a whole says of its number."""

    brand: str | None
    has_old_sign: bool
    is_cyrillic: bool
    is_listed: bool = False  # its maker is on file, which only a warehouse can tell


class Typed(NamedTuple):
    readings: list[Reading]  # likeliest first
    setting: Setting
    refusal: str = NO_NUMBER  # why there are none
    expects_old: bool = False  # it stands in a list of old numbers


class _Sighting(NamedTuple):
    start: int
    prefixes: tuple[Part, ...]
    number: BasicNumber

    @property
    def is_old(self) -> bool:
        return self.number.part.kind == "old_number"


def decode(text: str, maker: str | None = None) -> list[Record]:
    """The readings of a bearing number, likeliest first, in the feature columns of `bearing`; [] if there is none."""
    return [
        {
            "designation": reading.designation,
            "brand": reading.maker,
            **{name: reading.features.get(name) for name in FEATURE_NAMES},
            "parts": [{"text": part.text, "kind": part.kind, "meaning": part.meaning} for part in reading.parts],
            "reason": reading.reason,
        }
        for reading in read_typed(text, maker)
    ]


def read_typed(text: str, maker: str | None = None) -> list[Reading]:
    return read_text(text, maker).readings


@lru_cache(maxsize=2_000)
def read_text(text: str, maker: str | None = None) -> Typed:
    capitals = text[:LONGEST_TEXT].upper()
    text = without_sizes(tidy(text))
    setting = Setting(
        brand_of(maker) or brand_in(text),
        bool(compiled(OLD_SIGN).search(f"{capitals} {(maker or '').upper()}")),
        bool(compiled(CYRILLIC).search(capitals)),
    )
    sightings = list(_sightings(text, setting.brand))
    scored: list[tuple[float, Reading]] = []
    refusal, taken_from, taken_to = NO_NUMBER, 0, 0
    for sighting in sightings:
        if taken_from < sighting.start < taken_to:
            continue
        later = (other for other in sightings if other.start >= sighting.number.end)
        second = next((other for other in later if is_same_bearing(sighting.number, other.number)), None)
        place = _place(text, sighting.start)
        reading = _reading(place, sighting, second, setting.brand)
        why_not = objection(place, sighting.number, reading)
        if not why_not and not second:
            why_not = _wrong_system(text, sighting, reading, setting)
        if why_not:
            refusal = why_not if refusal == NO_NUMBER else refusal
        else:
            scored.append((_likelihood(text, sighting, reading, setting) + (_GIVEN_TWICE if second else 0), reading))
            taken_from, taken_to = sighting.start, max(taken_to, (second or sighting).number.end)
    readings = _worth_mentioning([reading for _, reading in sorted(scored, key=lambda item: -item[0])])
    return Typed(_with_old_twin(readings, setting), setting, refusal)


def _sightings(text: str, brand: str | None) -> Iterator[_Sighting]:
    for token in _TOKEN.finditer(text):
        if token[0].isalpha() and len(token[0]) > _LONGEST_LETTERS:
            continue
        found = False
        for code, start in prefix_splits(text, token.start()):
            for number in numbers_at(text, start):
                prefixes = prefix_parts(code, scope_of(number, brand)) if number.believable else None
                if prefixes is not None:
                    found = True
                    yield _Sighting(token.start(), prefixes, number)
        if not found and (strange := _STRANGE_LETTERS.match(text, token.start())):
            for number in standard_numbers(text, strange.end()):
                if number.believable:
                    yield _Sighting(token.start(), (unknown(strange[0], STRANGE_PREFIX),), number)


def numbers_at(text: str, start: int) -> Iterator[BasicNumber]:
    for system in (standard_numbers, named_numbers, inch_numbers, other_numbers, old_numbers):
        yield from system(text, start)


def _place(text: str, start: int) -> Place:
    found = runs(text[:start])
    return Place(text, start, tokens(found), found[-1].string[found[-1].end() :] if found else text[:start])


def _reading(place: Place, sighting: _Sighting, second: _Sighting | None, brand: str | None) -> Reading:
    text, number = place.text, sighting.number
    bearing_type, scope = number.part.features["bearing_type"], scope_of(number, brand)
    tail, bore = special_bore(text[number.end : second.start if second else None], number)
    after = tail_parts(tail, scope, bearing_type)
    parts = [*lead_parts(place.lead, bearing_type), *sighting.prefixes, number.part, *after, *bore]
    if second:
        its_tail = tail_parts(text[second.number.end :], scope_of(second.number, brand), bearing_type)
        parts = merged(parts, [*second.prefixes, second.number.part, *its_tail], second.number.part)
    features = add_up(parts)
    if "unknown_suffix" in features:
        parts = [settled(part, features) for part in parts]
        features = add_up(parts)
    if "unknown_suffix" not in features:
        features.setdefault("contact_angle_deg", unnamed_angle(number, scope._replace(maker=scope.maker or "KOYO")))
    if "arrangement" not in features:
        features.pop("assembled_width_mm", None)
    codes = next((place for place, part in enumerate(after) if part.kind == "word"), len(after))
    later_codes = [part.text for part in (*after[codes:], *bore) if part.kind == "suffix"]
    return Reading(
        tuple(parts),
        with_defaults({**features, "number_system": number.system}),
        " ".join([text[place.start : number.end] + covered_text(tail, after[:codes]), *later_codes]),
        brand,
        lengths_mm=tuple(part.features["length_mm"] for part in parts if "length_mm" in part.features),
    )


def _wrong_system(text: str, sighting: _Sighting, reading: Reading, setting: Setting) -> str | None:
    """An old reading needs a sign of it, or no Western brand and digits that are hardly anything else."""
    digits = sighting.number.part.text
    if not sighting.is_old:
        if setting.has_old_sign and has_no_counterpart(digits):
            return NO_COUNTERPART_REASON.format(digits)
        return None
    if setting.has_old_sign:
        return None
    if len(digits) < SHORTEST_OLD_NUMBER:
        return NO_NUMBER
    if is_western(setting.brand):
        return f"{digits} is no number of {setting.brand}'s; add the word GOST if it is an old Chinese or GOST number"
    if len(digits) >= SHORTEST_DISTINCT:
        return None
    is_cone_too = len(digits) == SHORTEST_OLD_NUMBER and (reading.features["bore_mm"] or 0) > LARGEST_UNSIGNED_MM
    return NO_NUMBER if is_cone_too or reading.reason or not _has_neutral_codes(reading) else None


def _has_neutral_codes(reading: Reading) -> bool:
    codes = " ".join(part.text for part in reading.parts if part.kind in ("suffix", "prefix"))
    return bool(compiled(NEUTRAL_CODES).fullmatch(codes))


def _likelihood(text: str, sighting: _Sighting, reading: Reading, setting: Setting) -> float:
    features, printed = reading.features, sighting.number.part.text
    score = _PER_CODE * min(_MOST_CODES, sum(part.kind in ("suffix", "prefix") for part in reading.parts))
    score += _PER_UNKNOWN_CHARACTER * min(_MOST_UNKNOWN_CHARACTERS, len(features.get("unknown_suffix", "")))
    score += _PER_CHARACTER * min(_MOST_CHARACTERS, len(printed))
    if features["closed_sides"] and features["bearing_type"] != "insert_ball":
        if len(printed) > SHORTEST_OLD_NUMBER:
            score += _PER_CLOSED_SIDE * features["closed_sides"]
        if (features.get("bore_mm") or 0) > LARGEST_CLOSED_BORE_MM:
            score += _TOO_LARGE_TO_BE_CLOSED
    if sighting.is_old:
        is_named = features["bearing_type"] == "tapered_roller" and _SAYS_TAPERED.search(text)
        score += _OLD_SYSTEM if setting.has_old_sign or is_named else -_OLD_SYSTEM
    return score


def _worth_mentioning(ranked: list[Reading]) -> list[Reading]:
    """7205 may be an old number, but 7205 BEP is not."""
    distinct: dict[str, Reading] = {}
    for reading in ranked:
        is_unlikely = unknown_digits(reading) > unknown_digits(ranked[0])
        if is_old(reading) and not is_old(ranked[0]):
            is_unlikely |= not _has_neutral_codes(ranked[0]) or ranked[0].features["closed_sides"] > 0
        if not is_unlikely:
            distinct.setdefault(reading.features["base_number"], reading)
    return list(distinct.values())


def is_old(reading: Reading) -> bool:
    return number_part(reading).kind == "old_number"


def number_part(reading: Reading) -> Part:
    return next(part for part in reading.parts if part.kind in ("basic_number", "old_number"))


def _with_old_twin(readings: list[Reading], setting: Setting) -> list[Reading]:
    """Marks a number that means another bearing in the old system, where nothing in the text tells which is meant."""
    if not readings or is_old(readings[0]) or setting.has_old_sign or setting.brand:
        return readings
    best, digits = readings[0], number_part(readings[0]).text
    is_given_twice = any(part.meaning == SAME_BEARING for part in best.parts)
    if is_given_twice or best.features["closed_sides"] or not _has_neutral_codes(best):
        return readings
    twins = [number.part.features["base_number"] for number in old_numbers(digits, 0)]
    if has_no_counterpart(digits):
        twins = ["another bearing"]
    if not twins or best.features["base_number"] in twins:
        return readings
    best = best._replace(old_twin=twins[0])
    return [doubted_as_old(best) if setting.is_cyrillic else best, *readings[1:]]


def doubted_as_old(reading: Reading) -> Reading:
    """For a text or a list in which old numbers are to be expected."""
    doubt = TWIN_DOUBT.format(number_part(reading).text, reading.old_twin)
    return reading._replace(doubt=doubt) if reading.old_twin else reading
