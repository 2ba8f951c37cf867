"""What follows a typed number: its codes, told apart from description, brand and quantity."""

import re

from schemas.designation.codes import Scope, divide
from schemas.designation.grammar import consistent, runs
from schemas.designation.reading import Part, add_up, unknown
from schemas.designation.words import kind_of

WORD_FEATURES = {
    "stainless": {"construction": "stainless"},
    "ceramic": {"construction": "ceramic"},
    "insulated": {"special_features": "insulated"},
}
# "With", as it is shortened in English, Spanish and Portuguese.
_WITH = re.compile(r" [WC]/(?= |[A-Z]{4})")


def covered_text(tail: str, parts: tuple[Part, ...]) -> str:
    """The start of `tail` that these parts cover, with its separators."""
    remaining = sum(char.isalnum() for part in parts for char in part.text)
    for place, char in enumerate(tail):
        if not remaining:
            return tail[:place]
        remaining -= char.isalnum()
    return tail


def word_part(word: str) -> Part:
    kind = kind_of(word)
    meaning = kind if kind in ("brand", *WORD_FEATURES) else "description"
    return Part(word, "word", meaning, WORD_FEATURES.get(kind or "", {}))


def tail_parts(tail: str, scope: Scope) -> tuple[tuple[Part, ...], int]:
    """The parts after the basic number, and how many of them come before the first word."""
    parts: list[Part] = []
    in_description = False
    found = runs(_WITH.sub(" WITH ", tail))
    for run, following in zip(found, [*(run[0] for run in found[1:]), ""], strict=False):
        codes = divide(run[0], scope)
        is_code = all(part.kind == "suffix" for part in codes)
        if is_code and run.start() > 0 and _reads_as_word(run[0]):
            is_code = not _divides_by_chance(codes)
        is_word = run.start() > 0 and _is_word(run[0], following, is_code, in_description)
        if is_word or (run[0].isdigit() and run.string[: run.start()].endswith("(")):
            parts.append(word_part(run[0]))
            in_description |= kind_of(run[0]) != "brand"
        else:
            # Codes are not looked for in a strange word that stands apart.
            parts += codes if is_code or run.start() == 0 or not run[0].isalpha() else [unknown(run[0])]
    return consistent(parts), next((place for place, part in enumerate(parts) if part.kind == "word"), len(parts))


def _divides_by_chance(codes: tuple[Part, ...]) -> bool:
    """Many words can be spelt with codes: B-R-A-S-S would have an oil groove, and TH-RU-ST a seal."""
    features = add_up(codes)
    return len(codes) > 1 and (
        sum(len(code.text) == 1 for code in codes) > 2
        or (len(codes) > 3 and "arrangement" not in features)
        or (features.get("closed_sides") == 1 and not features.keys() & {"snap_ring", "clearance_group"})
    )


def _is_word(run: str, following: str, is_code: bool, in_description: bool) -> bool:
    if is_code:
        is_listed_word = kind_of(run) is not None and (len(run) > 2 or in_description or _reads_as_word(following))
        return is_listed_word or (in_description and len(run) == 1)
    is_quantity = kind_of(run.lstrip("0123456789") or following) == "unit" or re.fullmatch(
        r"X\d\d? \w*|\d\d?X \w*|X \d+", f"{run} {following}"
    )
    return in_description or bool(is_quantity) or kind_of(run) not in (None, "label") or _reads_as_word(run)


def _reads_as_word(run: str) -> bool:
    if not run.isalpha() or kind_of(run) == "brand":
        return False
    return run[0] > "Я" or (len(run) > 3 and (not run.isascii() or bool(re.search("[AEIOUY]", run[1:]))))
