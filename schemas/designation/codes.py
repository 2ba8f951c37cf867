"""Prefixes and suffixes: what a code means for one maker and family, and how a run of codes divides."""

import re
from functools import cache, lru_cache
from itertools import combinations
from typing import NamedTuple

from schemas.designation.reading import LISTS, Part, unknown
from schemas.designation.rewrites import MOST_CODES_IN_A_RUN
from schemas.designation.table import features, rows, spelled_out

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
    "wide_spherical": "wide_spherical spherical radial",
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
    # After an old number. On the types that are made with a tapered bore, a K may mean that or a change of design.
    "old": "old old_cylindrical_bore",
    "old_groove": "old_groove old old_cylindrical_bore",
    "old_aligning": "old",
    "old_spherical": "old_spherical old",
}
LONGEST_CODE = 8
LONGEST_RUN = 40
# An unknown letter is cheaper than a code, so that no code is picked out of the middle of a strange word.
_CODE_COST, _FIRST_CODE_COST, _UNKNOWN_PART_COST, _UNKNOWN_LETTER_COST = 1, 0.5, 1.5, 0.9
_ARRANGEMENT_BONUS = 0.1  # CDF is C DF, not CD F
_DIVISIONS_KEPT = 3
_DIGITS_AS_MARKS = str.maketrans("0123456789", "#" * 10)


class Scope(NamedTuple):
    maker: str | None
    family: str


class Codes(NamedTuple):
    literal: dict[str, list[str]]  # a code may hold # for a digit
    patterns: list[tuple[re.Pattern[str], list[str]]]

    def row_of(self, code: str) -> list[str] | None:
        return self.literal.get(code) or self.literal.get(code.translate(_DIGITS_AS_MARKS))


def families_of(family: str) -> set[str]:
    return {"*", *FAMILIES.get(family, family).split()}


@cache
def rows_for(table: str, family: str) -> list[list[str]]:
    families = families_of(family)
    return [row for row in rows(table) if families.intersection(row[1].split())]


def makers_of_row(row: list[str]) -> list[str]:
    return row[2].upper().replace("!", "").split()


@cache
def codes(table: str, scope: Scope) -> Codes:
    fitting = rows_for(table, scope.family)
    own = [row for row in fitting if scope.maker in makers_of_row(row)]
    found = Codes({}, [])
    for row in own + [row for row in fitting if "!" not in row[2]]:
        is_borrowed = scope.maker is not None and row[2] != "*" and row not in own
        for code in spelled_out(row[0]):
            if code.startswith("~"):
                found.patterns.append((re.compile(code[1:]), row))
            elif len(code) > 1 or not is_borrowed:
                found.literal.setdefault(code, row)
    return found


def prefix(text: str, scope: Scope) -> Part | None:
    row = codes("prefixes", scope).literal.get(text)
    return Part(text, "prefix", row[4], features(row[3], text)) if row else None


def suffix(text: str, row: list[str]) -> Part:
    return Part(text, "suffix", row[4], features(row[3], text))


@cache
def joined_runs(scope: Scope) -> dict[str, tuple[Part, ...]]:
    """The runs of joined.txt whose codes the maker has, by their letters."""
    families, literal = families_of(scope.family), codes("suffixes", scope).literal
    runs = (run.split(".") for row in rows("joined") if families & set(row[0].split()) for run in spelled_out(row[1]))
    return {
        "".join(run): tuple(suffix(code, literal[code]) for code in run)
        for run in runs
        if "".join(run) not in literal and all(code in literal for code in run)
    }


def is_of_letters(parts: tuple[Part, ...]) -> bool:
    return all(len(part.text) == 1 for part in parts)


@lru_cache(maxsize=20_000)
def divide(run: str, scope: Scope) -> tuple[Part, ...]:
    """Unseparated codes, parted. Where no division is whole and consistent, as little as possible is left unknown."""
    if len(run) > LONGEST_RUN:
        return (unknown(run),)
    whole = _longest_first(run, scope, MOST_CODES_IN_A_RUN)
    if whole and not any(contradict(one, other) for one, other in combinations(whole, 2)):
        return whole
    return _with_unknown_parts(run, scope)


@lru_cache(maxsize=20_000)
def _longest_first(run: str, scope: Scope, most_codes: int) -> tuple[Part, ...] | None:
    """The first whole division when longer codes are tried first, which is the one that SQL finds too."""
    if not run or not most_codes:
        return None if run else ()
    starts: list[tuple[Part, ...]] = [(part,) for part in _codes_at(run, 0, scope)]
    starts += [parts for text, parts in joined_runs(scope).items() if run.startswith(text) and not is_of_letters(parts)]
    for parts in sorted(starts, key=_length, reverse=True):
        if (rest := _longest_first(run[_length(parts) :], scope, most_codes - 1)) is not None:
            return (*parts, *rest)
    return None


def _length(parts: tuple[Part, ...]) -> int:
    return sum(len(part.text) for part in parts)


def _with_unknown_parts(run: str, scope: Scope) -> tuple[Part, ...]:
    best: dict[int, list[tuple[float, tuple[Part, ...]]]] = {len(run): [(0, ())]}
    for start in reversed(range(len(run))):
        options = [
            (cost + _cost_of_code(part, start), (part, *rest))
            for part in _codes_at(run, start, scope)
            if not _ends_inside_a_number(run, start + len(part.text))
            for cost, rest in best[start + len(part.text)]
            if not any(contradict(part, later) for later in rest) and not _starts_strange_code(part, rest)
        ]
        options += [
            (cost + _UNKNOWN_PART_COST + _UNKNOWN_LETTER_COST * (end - start), (unknown(run[start:end]), *rest))
            for end in range(start + 1, len(run) + 1)
            if not run[end - 1 : end + 1].isdigit() or end == len(run)
            for cost, rest in best[end][:1]
        ]
        best[start] = sorted(options, key=lambda option: option[0])[:_DIVISIONS_KEPT]
    return best[0][0][1]


def _cost_of_code(part: Part, start: int) -> float:
    cost = _CODE_COST if start else _FIRST_CODE_COST
    return cost - _ARRANGEMENT_BONUS if "arrangement" in part.features else cost


def _codes_at(run: str, start: int, scope: Scope) -> list[Part]:
    known = codes("suffixes", scope)
    texts = (run[start:end] for end in range(min(len(run), start + LONGEST_CODE), start, -1))
    found = [suffix(text, row) for text in texts if (row := known.row_of(text))]
    return found + [suffix(match[0], row) for pattern, row in known.patterns if (match := pattern.match(run, start))]


def _ends_inside_a_number(run: str, end: int) -> bool:
    """No code does, unless a code such as 2RS or 5K follows."""
    return run[end : end + 1].isdigit() and not re.match("[25][A-Z]", run[end:])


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
