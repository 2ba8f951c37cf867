"""The earlier Chinese and GOST numbers, which are digits alone and often look like numbers of today."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from schemas.designation.basic_number import BasicNumber, standard_numbers
from schemas.designation.codes import divide
from schemas.designation.grammar import scope_of
from schemas.designation.reading import Part, add_up
from schemas.designation.table import rows

NO_COUNTERPART = "?"
NO_COUNTERPART_REASON = "the GOST number {} has no counterpart among today's numbers"
TWIN_DOUBT = "as a GOST number {} is {}: add the word GOST, or else the brand"
SHORTEST_OLD_NUMBER = 3
SMALL_BORE_CODES = "3456789"
# Most figures of up to four digits are some old number, so these need more to speak for them.
SHORTEST_DISTINCT = 5
# The three-digit numbers of larger bearings are rarer than the inch cones of the same digits.
LARGEST_UNSIGNED_MM = 150

_DIGITS = re.compile(r"\d{2,7}(?![\d/])")


@cache
def old_series() -> dict[tuple[str, int], str]:
    """Today's number with # for the bore code, by the digits before that code and its length."""
    return {
        (digits, 1 if "@" in today else 2): today.replace("@", "#")
        for cell, today in rows("old_numbers")
        for digits in cell.split()
    }


def old_numbers(text: str, start: int) -> Iterator[BasicNumber]:
    if digits := _DIGITS.match(text, start):
        for number in _counterparts(digits[0]):
            yield number._replace(end=digits.end())


@lru_cache(maxsize=5_000)
def _counterparts(digits: str) -> tuple[BasicNumber, ...]:
    found = []
    for length in (2, 1):
        template, code = old_series().get((digits[:-length], length), NO_COUNTERPART), digits[-length:]
        if template == NO_COUNTERPART or (length == 1 and code not in SMALL_BORE_CODES):
            continue
        today = template.replace("#", code)
        for number in standard_numbers(today, 0):
            if number.believable:
                scope = scope_of(number, None)
                suffixes = [part for run in today[number.end :].split() for part in divide(run, scope)]
                meaning = f"old Chinese or GOST number for {today}"
                found.append(
                    number._replace(part=Part(digits, "old_number", meaning, add_up((number.part, *suffixes))))
                )
    return tuple(found)


def has_no_counterpart(digits: str) -> bool:
    """Whether these digits are an old number of a size or build that today's series lack."""
    return old_series().get((digits[:-2], 2)) == NO_COUNTERPART
