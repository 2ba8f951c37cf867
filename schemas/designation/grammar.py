"""Prefixes, basic number and suffixes put together."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from schemas.designation.basic_number import BasicNumber
from schemas.designation.codes import Scope, contradict, divide, prefix
from schemas.designation.reading import Part, unknown
from schemas.designation.table import Features, rows, spelled_out

# Gaps within a code that only Python closes; the common ones are among CODE_REWRITES.
_GAP = re.compile(
    r"CL\.(?=\d)|(?<=[^A-Z\d])[CP][ -](?=[0-6](?![\dA-Z]))"
    r"|(?<![A-Z\d])(?:2[ .,-](?=RS|ZR?\b|RZ|NSE)|W[ -](?=33)|Z (?=Z\b)|RS (?=RS\b))"
)
_RUN = re.compile(r"(?:[^\W_]|(?<=\d\d)\.(?=\d(?!\w))|(?<=[AR]\d\d)\.(?=\d\d))+")
LONGEST_PREFIX = 5
BRANDS_OF_30_DEGREES = ("KOYO", "KRW", "NSK", "NTN", "NACHI")


class OwnFamily(NamedTuple):
    """Bearings on which codes mean other things than on the rest of their type."""

    name: str
    bearing_type: str
    row_count: int | None = None
    starts: tuple[str, ...] = ("",)  # of the basic number
    below_mm: float | None = None


OWN_FAMILIES = (
    # MC3 is a clearance of its own on a 608, but a brass cage and C3 on a 6319.
    OwnFamily("miniature", "deep_groove_ball", below_mm=10),
    OwnFamily("miniature", "deep_groove_ball", starts=("67", "618", "619"), below_mm=20),
    OwnFamily("two_row_angular", "angular_contact_ball", row_count=2),
    OwnFamily("four_row_cylindrical", "cylindrical_roller", row_count=4),
    OwnFamily("wide_spherical", "spherical_roller", starts=("240", "241", "248", "249")),
)
OLD_FAMILIES = {
    "deep_groove_ball": "old_groove",
    "self_aligning_ball": "old_aligning",
    "spherical_roller": "old_spherical",
}


def family_of(features: Features, row_count: int | None = None) -> str:
    bearing_type: str = features["bearing_type"]
    for own in OWN_FAMILIES:
        if (
            own.bearing_type == bearing_type
            and own.row_count in (None, row_count or features.get("row_count"))
            and features.get("base_number", "").startswith(own.starts)
            and (own.below_mm is None or 0 < (features.get("bore_mm") or 0) < own.below_mm)
        ):
            return own.name
    return bearing_type


def scope_of(number: BasicNumber, brand: str | None, row_count: int | None = None) -> Scope:
    if number.part.kind == "old_number":
        return Scope(brand, OLD_FAMILIES.get(number.part.features["bearing_type"], "old"))
    return Scope(brand, family_of(number.part.features, row_count))


@cache
def prefix_codes() -> frozenset[str]:
    return frozenset(code for row in rows("prefixes") for code in spelled_out(row[0]))


def prefix_splits(text: str, start: int) -> Iterator[tuple[str, int]]:
    """Each prefix that the text may start with, and where the basic number would then begin."""
    yield "", start
    for end in range(start + 1, min(start + LONGEST_PREFIX + 1, len(text))):
        code = text[start:end]
        if code in prefix_codes() and (not code.isdigit() or text[end] == "-"):
            yield code, end + (text[end] in " .-")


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
    return 30.0 if is_single_row and scope.maker in BRANDS_OF_30_DEGREES else None
