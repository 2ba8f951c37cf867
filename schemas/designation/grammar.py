"""Prefixes, basic number and suffixes put together."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from schemas.designation.basic_number import BasicNumber
from schemas.designation.codes import Scope, contradict, divide, prefix
from schemas.designation.reading import Part, unknown
from schemas.designation.table import Features, rows

# Codes that people write with a gap: 2 RS, C 3, W-33, ABEC 5, + H 313. The C of 7204C-5, though, is the number's.
_GAP = re.compile(
    r"CL\.(?=\d)|(?<=[^A-Z\d])[CP][ -](?=[0-6](?![\dA-Z]))"
    r"|(?:(?<=\+)|(?<=\+ ))(?:H[AEJS]?|AHX?|OH|U) (?=\d{3})"
    r"|(?<![A-Z\d])(?:2[ .,-](?=RS|Z|RZ|NSE)|W[ -](?=33)|ABEC[ -]|Z (?=Z\b)|RS (?=RS\b))"
)
_RUN = re.compile(r"(?:[^\W_]|(?<=\d\d)\.(?=\d(?!\w))|(?<=[AR]\d\d)\.(?=\d\d))+")
# Codes mean other things on these than on the single-row bearing.
_OWN_FAMILIES: dict[tuple[str, int | None], str] = {
    ("angular_contact_ball", 2): "two_row_angular",
    ("cylindrical_roller", 4): "four_row_cylindrical",
}


def scope_of(number: BasicNumber, brand: str | None, row_count: int | None = None) -> Scope:
    family: str = number.part.features["bearing_type"]
    # MC3 is a clearance of its own on a 608, but a brass cage and C3 on a 6319.
    if family == "deep_groove_ball" and _is_miniature(number.part.features):
        return Scope(brand, "miniature")
    row_count = row_count or number.part.features.get("row_count")
    return Scope(brand, _OWN_FAMILIES.get((family, row_count), family))


def _is_miniature(features: Features) -> bool:
    is_thin: bool = features["base_number"].startswith(("67", "618", "619"))
    return bool(0 < (features.get("bore_mm") or 0) < (20 if is_thin else 10))


@cache
def _prefix_codes() -> frozenset[str]:
    return frozenset(code for row in rows("prefixes") for code in row[0].split())


def prefix_splits(text: str, start: int) -> Iterator[tuple[str, int]]:
    """Each prefix that the text may start with, and where the basic number would then begin."""
    yield "", start
    for end in range(start + 1, min(start + 6, len(text))):
        if text[start:end] in _prefix_codes():
            yield text[start:end], end + (text[end] in " .-")


def prefix_parts(code: str, scope: Scope) -> tuple[Part, ...] | None:
    """None when the family has no such prefix."""
    if not code:
        return ()
    part = prefix(code, scope)
    return (part,) if part else None


def runs(tail: str) -> list[re.Match[str]]:
    return list(_RUN.finditer(_GAP.sub(lambda gap: gap[0][:-1], tail)))


def consistent(parts: list[Part]) -> tuple[Part, ...]:
    """A code that contradicts an earlier one (ZZ after 2RS) is not understood."""
    kept: list[Part] = []
    for part in parts:
        kept.append(unknown(part.text) if any(contradict(part, earlier) for earlier in kept) else part)
    return tuple(kept)


@lru_cache(maxsize=20_000)
def suffix_parts(tail: str, scope: Scope) -> tuple[Part, ...]:
    return consistent([part for run in runs(tail) for part in divide(run[0], scope)])


def unnamed_angle(number: BasicNumber, scope: Scope) -> float | None:
    """The contact angle of a single-row angular contact bearing whose number names none."""
    is_single_row = scope.family == "angular_contact_ball" and number.system == "standard"
    return 30.0 if is_single_row and scope.maker in ("KOYO", "KRW", "NSK", "NTN", "NACHI") else None
