"""What follows a typed number: its codes, told apart from description, brand and quantity."""

import re
from functools import lru_cache

from schemas.designation.codes import Scope, divide, joined_runs
from schemas.designation.description import (
    BRANDS,
    SECOND_NUMBER,
    Token,
    figure,
    is_bearing_number,
    known_word,
    tokens,
    with_neighbours,
    word,
)
from schemas.designation.grammar import consistent, runs
from schemas.designation.reading import Part, add_up, unknown
from schemas.designation.rewrites import DIVIDES_BY_CHANCE, compiled
from schemas.designation.text import in_latin

# "With", as it is shortened in English, Spanish and Portuguese.
_WITH = re.compile(r" [WC]/(?= |[A-Z]{4})")
_VOWEL = re.compile("[AEIOUY]")
_LONGEST_CODE_WORD = 2  # EA, DA and ON are codes as well as words
_SHORTEST_WORD = 4
_LONGEST_COUNT = 2


def covered_text(tail: str, parts: tuple[Part, ...]) -> str:
    """The start of `tail` that these parts cover, with its separators."""
    remaining = sum(char.isalnum() for part in parts for char in part.text)
    for place, char in enumerate(tail):
        if not remaining:
            return tail[:place]
        remaining -= char.isalnum()
    return tail


@lru_cache(maxsize=20_000)
def tail_parts(tail: str, scope: Scope, bearing_type: str) -> tuple[Part, ...]:
    parts: list[Part] = []
    in_description = in_application = False
    for previous, token, following in with_neighbours(tokens(runs(_WITH.sub(" WITH ", tail)))):
        codes = _codes(token.text, scope)
        if not token.gap and not previous:
            found = list(codes or _unknown_code(token.text, scope))
        elif token.kind and not (codes and _is_code_though_listed(token, following, in_description)):
            found = [known_word(token, in_application, bearing_type)]
            in_description |= token.kind not in (*BRANDS, "old_system")
            in_application |= token.kind in ("purpose", "machine")
        elif explained := _explained_figure(previous, token, following, parts, bool(codes)):
            found = [explained]
        elif in_application:
            found = _in_application(token.text, codes)
        elif codes and not (in_description and len(token.text) == 1):
            found = list(codes)
        else:
            found = list(_unknown_code(token.text, scope))
        parts += found
    return consistent(parts)


def _codes(run: str, scope: Scope) -> tuple[Part, ...] | None:
    """The codes of a run that is nothing else. Many words can be spelt with codes: B-R-A-S-S, MA-ST-ER, U-C-P."""
    run = in_latin(run)
    if run in joined_runs(scope):
        return joined_runs(scope)[run]
    codes = divide(run, scope)
    if any(part.kind != "suffix" for part in codes):
        return None
    return None if compiled(DIVIDES_BY_CHANCE).match("".join(f"{part.text} " for part in codes)) else codes


def _is_code_though_listed(token: Token, following: Token | None, in_description: bool) -> bool:
    if token.kind in BRANDS:
        return False
    is_followed_by_a_word = following is not None and following.kind not in BRANDS and _reads_as_word(following.text)
    return len(token.text) <= _LONGEST_CODE_WORD and not in_description and not is_followed_by_a_word


def _explained_figure(
    previous: Token | None, token: Token, following: Token | None, parts: list[Part], is_code: bool
) -> Part | None:
    if token.text == "X" and following and following.text.isdigit():
        return word(token.text, "quantity")
    if not token.text[-1].isdigit() and (is_code or token.text.isalpha()):
        return None
    # A labelled figure runs on over dashes, as in DIN 625-1, and a count may stand in brackets.
    runs_on = token.gap in ("-", ".") and previous and previous.text.isdigit() and parts[-1].kind == "word"
    is_count = "(" in token.gap and len(token.text) <= _LONGEST_COUNT
    if token.text.isdigit() and (runs_on or is_count):
        return word(token.text)
    return None if is_code and not token.text.isdigit() else figure(previous, token, following)


def _in_application(run: str, codes: tuple[Part, ...] | None) -> list[Part]:
    """Machines have tags such as P2 and C1, so only the codes that are seldom a tag count as codes there."""
    if is_bearing_number(run):
        return [unknown(run, SECOND_NUMBER)]
    found = add_up(codes or ())
    if not codes or len(run) == 1 or (not found.keys() - {"cage"} and codes[0].text.isalpha()):
        return [word(run)]
    if not found or found.get("closed_sides") == 2 or found.get("clearance_group") in ("C3", "C4"):
        return list(codes)
    return [unknown(run, "may be a code of the bearing or the tag of a machine")]


def _unknown_code(run: str, scope: Scope) -> tuple[Part, ...]:
    """Known codes are picked out of a strange run only where it is no word and some of it is truly unknown."""
    if is_bearing_number(run):
        return (unknown(run, SECOND_NUMBER),)
    parts = divide(in_latin(run), scope)
    has_long_code = any(part.kind == "suffix" and len(part.text) > 1 for part in parts)
    is_partly_known = has_long_code and any(part.kind == "unknown" for part in parts)
    return parts if is_partly_known and not _reads_as_word(run) else (unknown(run),)


def _reads_as_word(run: str) -> bool:
    if not run.isalpha():
        return False
    return run[0] > "Я" or (len(run) >= _SHORTEST_WORD and (not run.isascii() or bool(_VOWEL.search(run, 1))))
