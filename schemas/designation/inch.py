"""Inch tapered roller bearings, whose number is that of a cone and that of its cups."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from schemas.designation.table import Features, rows

_RING = r"(J?(?:EE|EL|EH|LL|LM|HM|HH|[LMH])|NA|[JA])?[ -]?(\d{2,6})((?:(?!CL)[A-Z]){0,3})(?:(?![A-Z\d])|(?=CL))"
_CONE = re.compile(rf"K?-?{_RING}")
_CUP = re.compile(rf"(?: ?[/-] ?| (?=[A-Z]{{1,3}} ?\d{{4}}))(?:K-?)?{_RING}")
_SET = re.compile(r"SET[ -]?(\d{1,3})(?![\dA-Z])")
# Within a series the cups end in 10 to 29, and the cones above that.
_LOWEST_CUP, _HIGHEST_CUP = 10, 29
# These letters mark the cone alone, and their series are numbered in other ways.
_IRREGULAR = ("EE", "NA")
_LONG_NUMBER = 5


class Ring(NamedTuple):
    letters: str
    digits: str
    suffix: str

    @property
    def name(self) -> str:
        return "".join(self)


def rings_at(text: str, start: int) -> tuple[list[Ring], int]:
    """The cone and its cups, and where they end. LM11949/10, LM11949/11910 and LM11910/LM11949 are one pair."""
    cone = _CONE.match(text, start)
    if not cone:
        return [], start
    rings, end = [Ring(cone[1] or "", cone[2], cone[3])], cone.end()
    while cup := _CUP.match(text, end):
        rings.append(_completed(Ring(cup[1] or "", cup[2], cup[3]), rings[-1]))
        end = cup.end()
    return rings[::-1] if _is_cup_first(rings) else rings, end


def _completed(cup: Ring, before: Ring) -> Ring:
    if cup.letters:
        return cup
    if len(cup.digits) <= min(3, len(before.digits) - 2):
        return Ring(before.letters, before.digits[: -len(cup.digits)] + cup.digits, cup.suffix)
    is_of_the_series = before.letters not in _IRREGULAR and cup.digits[:-2] == before.digits[:-2]
    return cup._replace(letters=before.letters) if is_of_the_series else cup


def _is_cup_first(rings: list[Ring]) -> bool:
    first, last = rings[0], rings[-1]
    is_regular = is_lettered(rings) or (not first.letters and len(first.digits) == _LONG_NUMBER)
    if len(rings) != 2 or not is_regular or first.letters in _IRREGULAR or first.digits[:-2] != last.digits[:-2]:
        return False
    return _LOWEST_CUP <= int(first.digits[-2:]) <= _HIGHEST_CUP < int(last.digits[-2:])


def features_of(rings: list[Ring]) -> Features:
    found: Features = {"bearing_type": "tapered_roller", "row_count": 1}
    cone, *cups = rings
    if cone.suffix.endswith("R"):
        cone = cone._replace(suffix=cone.suffix[:-1])
        found["internal_design"] = "reinforced"
    double_cone, double_cup = "D" in cone.suffix, any("D" in cup.suffix for cup in cups)
    if double_cone or double_cup:
        found["row_count"] = 4 if len(cups) > 1 else 2
        if len(cups) == 1 and double_cone != double_cup:
            found["construction"] = "double_cone" if double_cone else "double_cup"
    elif cups and cups[0].suffix.startswith("B"):
        found["construction"] = "flanged"
    found["base_number"] = "/".join(ring.name for ring in (cone, *cups))
    return found


def is_lettered(rings: list[Ring]) -> bool:
    """Series letters and a long number are hardly anything else."""
    cone = rings[0]
    has_letters = len(cone.letters) > 1 or (len(rings) > 1 and cone.letters == rings[1].letters != "")
    return has_letters and len(cone.digits) >= _LONG_NUMBER


def is_pair(rings: list[Ring], has_dash: bool) -> bool:
    """Whether the digits alone look like a cone and cup of one series. 1200-1450 is a range."""
    cone, cup = rings[0].digits, rings[-1].digits
    is_of_one_series = len(cone) == len(cup) > 2 and cone[:-3] == cup[:-3] and cone[0] == cup[0]
    return is_of_one_series and cone != cup and (len(cone) >= _LONG_NUMBER or not has_dash)


@cache
def sets() -> dict[str, str]:
    return {row[0]: row[1] for row in rows("inch_sets")}


def set_at(text: str, start: int) -> tuple[list[Ring], int]:
    match = _SET.match(text, start)
    if not match or match[1] not in sets():
        return [], start
    return rings_at(sets()[match[1]], 0)[0], match.end()


def spellings(base_number: str) -> Iterator[str]:
    """The ways to write a pair that `rings_at` and `set_at` read as that pair."""
    yield base_number
    yield base_number.replace("/", " ")
    rings, _ = rings_at(base_number, 0)
    if len(rings) == 2:
        cone, cup = rings
        shorter = [cup.digits + cup.suffix, cup.digits[-2:] + cup.suffix, cup.digits[-3:] + cup.suffix]
        for text in dict.fromkeys([*(f"{cone.name}/{short}" for short in shorter), f"{cup.name}/{cone.name}"]):
            if text != base_number and rings_at(text, 0)[0] == rings:
                yield text
    yield from (f"SET{number}" for number, pair in sets().items() if pair == base_number)
