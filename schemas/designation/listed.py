"""A designation as a catalogue lists it, where the table gives the type and the bore."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from schemas.designation import inch
from schemas.designation.basic_number import BasicNumber, house_number, inch_numbers, other_numbers, standard_numbers
from schemas.designation.codes import Scope, synonyms
from schemas.designation.grammar import prefix_parts, prefix_splits, scope_of, suffix_parts
from schemas.designation.reading import Part, add_up
from schemas.designation.table import Features
from schemas.designation.text import plain
from schemas.designation.words import brand_of


class Listed(NamedTuple):
    prefixes: tuple[Part, ...]
    number: BasicNumber
    suffixes: tuple[Part, ...]
    scope: Scope

    @property
    def features(self) -> Features:
        return {**add_up((*self.prefixes, self.number.part, *self.suffixes)), "number_system": self.number.system}

    @property
    def identity(self) -> tuple[str, ...]:
        """Equal for two spellings of one product: 22330MBK and 22330 K.MB."""
        codes = [part.text for part in self.suffixes]
        is_understood = all(part.kind == "suffix" for part in self.suffixes)
        number = self.number.part
        base = number.features["base_number"] + number.features.get("internal_design", "")
        return (*(part.text for part in self.prefixes), base, *(sorted(codes) if is_understood else codes))

    def other_spellings(self) -> Iterator[tuple[str, bool]]:
        """How else people write this product; True marks a spelling that leaves out codes of no bearing on fit."""
        base = self.number.part.features["base_number"]
        bases = {self.number.part.text, base}
        if self.number.system == "inch":
            bases = set(inch_spellings(base))
        elif self.number.system != "standard":
            return
        elif base[:3] in ("618", "619", "718", "719") and base[3:].isdigit():
            bases.add(base[0] + base[2:])
        start = "".join(part.text for part in self.prefixes)
        is_reinforced_cone = "internal_design" in self.number.part.features
        for tail, is_short in _tails(_Hashed(self.suffixes), self.scope):
            for number in sorted(bases):
                yield f"{start}{number} {tail}", is_short or is_reinforced_cone


def inch_spellings(base_number: str) -> list[str]:
    """The ways to write a cone and cup, but for those that are another bearing's number, as 942/32 is."""
    return [text for text in inch.spellings(base_number) if text == base_number or not _is_other_number(text)]


def _is_other_number(text: str) -> bool:
    if not text[0].isdigit() or "/" not in text:
        return False
    others = (*standard_numbers(text, 0), *other_numbers(text, 0))
    return any(other.believable and other.end == len(text) for other in others)


class _Hashed(tuple[Part, ...]):
    def __hash__(self) -> int:
        return hash(tuple(part.text for part in self))


@lru_cache(maxsize=5_000)
def _tails(suffixes: _Hashed, scope: Scope) -> list[tuple[str, bool]]:
    def without(*names: str) -> list[Part]:
        return [part for part in suffixes if part.kind == "unknown" or not set(part.features) <= set(names)]

    tails: dict[str, bool] = {}
    for parts in (list(suffixes), without("cage"), without("cage", "internal_design", "oil_groove")):
        codes = [part.text for part in parts]
        spellings = [codes, codes[::-1]] if len(codes) == 2 and parts[0].kind == parts[1].kind == "suffix" else [codes]
        for place, part in enumerate(parts):
            if "closure" in part.features:
                spellings += [[*codes[:place], code, *codes[place + 1 :]] for code in synonyms(part, scope)]
        for spelling in spellings:
            tails.setdefault(" ".join(spelling), len(parts) < len(suffixes))
    return list(tails.items())


def read_listed(
    designation: str, maker: str, bearing_type: str, bore_mm: float | None = None, row_count: int | None = None
) -> Listed:
    """Never fails: what fits no number system of this type is the maker's own number."""
    text, brand = plain(designation), brand_of(maker)
    fallback = None
    for code, number in _numbers(text, bearing_type, bore_mm):
        scope = scope_of(number, brand, row_count)
        if (prefixes := prefix_parts(code, scope)) is None:
            continue
        reading = Listed(prefixes, number, suffix_parts(text[number.end :], scope), scope)
        coded_bore = number.part.features.get("bore_mm")
        if number.system != "standard" or coded_bore is None or bore_mm is None or abs(coded_bore - bore_mm) < 0.1:
            return reading
        fallback = fallback or reading
    if fallback:
        return fallback
    number = house_number(text, bearing_type)
    scope = scope_of(number, brand, row_count)
    return Listed((), number, suffix_parts(text[number.end :], scope), scope)


def _numbers(text: str, bearing_type: str, bore_mm: float | None) -> Iterator[tuple[str, BasicNumber]]:
    if bearing_type == "tapered_roller" and "/" in text:
        # 320/32 and 452/500 are a series and its bore.
        others = (*standard_numbers(text, 0), *other_numbers(text, 0, bearing_type))
        if not any("/" in other.part.text and other.part.features.get("bore_mm") == bore_mm for other in others):
            yield from (("", number) for number in inch_numbers(text, 0) if number.system == "inch")
    for code, start in prefix_splits(text, 0):
        for number in standard_numbers(text, start):
            if number.part.features["bearing_type"] == bearing_type:
                yield code, number
    for code, start in prefix_splits(text, 0):
        for number in other_numbers(text, start, bearing_type):
            yield code, number
