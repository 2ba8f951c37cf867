"""Prefixes and suffixes: what a code means for one maker and family, and how a run of codes divides."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from schemas.designation.reading import LISTS, Part, unknown
from schemas.designation.table import features, rows

FAMILIES = {
    "deep_groove_ball": "groove ball radial",
    "miniature": "miniature groove ball radial",
    "angular_contact_ball": "angular ball radial",
    "two_row_angular": "two_row_angular ball radial",
    "four_point_ball": "four_point ball radial",
    "self_aligning_ball": "aligning ball radial",
    "cylindrical_roller": "cylindrical radial",
    "four_row_cylindrical": "four_row cylindrical radial",
    "needle_roller": "needle",
    "tapered_roller": "tapered radial",
    "spherical_roller": "spherical radial",
    "toroidal_roller": "toroidal",
    "thrust_ball": "thrust",
    "angular_contact_thrust_ball": "angular_thrust",
    "cylindrical_roller_thrust": "roller_thrust",
    "needle_roller_thrust": "roller_thrust",
    "tapered_roller_thrust": "roller_thrust",
    "spherical_roller_thrust": "spherical_thrust",
    "insert_ball": "insert",
    "track_roller": "track",
    "linear_ball": "linear",
}
LONGEST_CODE = 8
LONGEST_RUN = 40


class Scope(NamedTuple):
    maker: str | None
    family: str


class Codes(NamedTuple):
    literal: dict[str, list[str]]
    patterns: list[tuple[re.Pattern[str], list[str]]]


@cache
def codes(table: str, scope: Scope) -> Codes:
    families = {"*", *FAMILIES.get(scope.family, scope.family).split()}
    fitting = [row for row in rows(table) if families.intersection(row[1].split())]
    own = [row for row in fitting if scope.maker in row[2].upper().replace("!", "").split()]
    found = Codes({}, [])
    for row in own + [row for row in fitting if "!" not in row[2]]:
        is_borrowed = scope.maker is not None and row[2] != "*" and row not in own
        for code in row[0].split():
            if code.startswith("~"):
                found.patterns.append((re.compile(code[1:]), row))
            elif len(code) > 1 or not is_borrowed:
                found.literal.setdefault(code, row)
    return found


def prefix(text: str, scope: Scope) -> Part | None:
    row = codes("prefixes", scope).literal.get(text)
    return Part(text, "prefix", row[4], features(row[3], text)) if row else None


@lru_cache(maxsize=20_000)
def divide(run: str, scope: Scope) -> tuple[Part, ...]:
    """The division of unseparated codes with the fewest parts and the least left unknown. CDF is C DF, not CD F."""
    if len(run) > LONGEST_RUN:
        return (unknown(run),)
    best: dict[int, list[tuple[float, tuple[Part, ...]]]] = {len(run): [(0, ())]}
    for start in reversed(range(len(run))):
        options = [
            (cost + (1 if start else 0.5) - 0.1 * ("arrangement" in part.features), (part, *rest))
            for part in _codes_at(run, start, scope)
            for cost, rest in best[start + len(part.text)]
            if not any(contradict(part, later) for later in rest) and not _starts_strange_code(part, rest)
        ]
        # An unknown letter is cheaper than a code, so that no code is picked out of the middle of a strange word.
        options += [
            (cost + 1.5 + 0.9 * (end - start), (unknown(run[start:end]), *rest))
            for end in range(start + 1, len(run) + 1)
            if not run[end - 1 : end + 1].isdigit() or end == len(run)
            for cost, rest in best[end][:1]
        ]
        best[start] = sorted(options, key=lambda option: option[0])[:3]
    return best[0][0][1]


def _codes_at(run: str, start: int, scope: Scope) -> list[Part]:
    literal, patterns = codes("suffixes", scope)
    ends = range(min(len(run), start + LONGEST_CODE), start, -1)
    found = [(run[start:end], literal[run[start:end]]) for end in ends if run[start:end] in literal]
    found += [(match[0], row) for pattern, row in patterns if (match := pattern.match(run, start))]
    # No code ends in the middle of a number, unless a code such as 2RS follows.
    return [
        Part(code, "suffix", row[4], features(row[3], code))
        for code, row in found
        if not re.match(r"\d(?![A-Z])|[^25]", run[start + len(code) :]) or not run[start + len(code)].isdigit()
    ]


def _starts_strange_code(part: Part, rest: tuple[Part, ...]) -> bool:
    """The N of an unknown NU is no snap ring groove."""
    return len(part.text) == 1 and bool(rest) and rest[0].kind == "unknown" and rest[0].text.isalpha()


def contradict(one: Part, other: Part) -> bool:
    """Two codes that set one feature differently cannot both be read rightly."""
    return any(
        name not in LISTS and name != "cage" and other.features.get(name, value) != value
        for name, value in one.features.items()
    )


def synonyms(part: Part, scope: Scope) -> list[str]:
    """The codes of shields and seals that say just what this one says."""
    literal = codes("suffixes", scope).literal
    return [code for code, row in literal.items() if row[3] == literal[part.text][3]]
