"""The words and figures around a typed number. Each must be accounted for, or it stands against a drop-in."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from schemas.designation.basic_number import standard_numbers
from schemas.designation.reading import Part, unknown
from schemas.designation.table import Features, features
from schemas.designation.words import kind_of

BRANDS = ("brand", "other_brand")
# Kinds of word that name a feature but not its code.
VAGUE = (
    "closure", "snap_ring", "bore_taper", "construction", "arrangement", "special_features", "tolerance_class",
    "clearance_group",
)  # fmt: skip
OBJECTIONS = {
    "part": "names a part of a bearing, or something that goes with one",
    "other_design": "may name a special design",
    "other_product": "names another product",
    "other_part": "names another part",
    "housing": "names a housing, which is no part of this bearing",
    "accessory": "goes with a tapered bore, which the number does not name",
    **dict.fromkeys(VAGUE, "names a feature without its code"),
}
SECOND_NUMBER = "is the number of another bearing"
# Only these types are made in a design of their own for vibrating screens.
_SCREEN_TYPES = ("spherical_roller", "cylindrical_roller")
_COUNT = re.compile(r"X\d\d?|\d\d?X")
_LENGTH = re.compile(r"(\d+(?:\.\d+)?)(MM)?")
_FIGURE_AND_UNIT = re.compile(r"[\d.]+([^\W\d]+)")
_SHORTEST_NUMBER = 4  # three digits are too often something else to be called a second number
_SHORTEST_STOCK_NUMBER = 8  # longer than any bearing's number


class Token(NamedTuple):
    text: str
    gap: str  # the separators before it
    kind: str | None


def tokens(runs: list[re.Match[str]]) -> list[Token]:
    """Two runs that make one term, such as INNER RING, are one token."""
    found: list[Token] = []
    end = 0
    for run in runs:
        gap, end = run.string[end : run.start()], run.end()
        if found and gap in (" ", "-") and (kind := kind_of(f"{found[-1].text}_{run[0]}")):
            found[-1] = Token(f"{found[-1].text} {run[0]}", found[-1].gap, kind)
        else:
            found.append(Token(run[0], gap, kind_of(run[0])))
    return found


def word(text: str, meaning: str = "description", found: Features | None = None) -> Part:
    return Part(text, "word", meaning, found or {})


def known_word(token: Token, in_application: bool, bearing_type: str) -> Part:
    """A word of the vocabulary. What it objects to may yet be settled by the number: see `settled`."""
    kind = token.kind or ""
    if "=" in kind:
        found = features(kind)
        if found.get("special_features") == "vibrating_screen" and bearing_type not in _SCREEN_TYPES:
            return word(token.text)
        return word(token.text, " ".join(found.values()).replace("_", " "), found)
    if kind in OBJECTIONS and not (in_application and kind == "other_product"):
        return unknown(token.text, OBJECTIONS[kind])
    return word(token.text, "brand" if kind in BRANDS else "description")


def figure(previous: Token | None, token: Token, following: Token | None) -> Part | None:
    """A token with digits that its neighbours explain: a count, a length, a rating or a labelled figure."""
    before, after = previous and previous.kind, following and following.kind
    length = _LENGTH.fullmatch(token.text)
    if length and (length[2] or before == "dimension" or (following and following.text == "MM")):
        return word(token.text, "length", {"length_mm": float(length[1])})
    joined = _FIGURE_AND_UNIT.fullmatch(token.text)
    has_unit = kind_of(joined[1]) == "unit" if joined else bool(length) and after == "unit"
    is_count = _COUNT.fullmatch(token.text) or (length and previous and previous.text in ("X", "SET"))
    if has_unit or is_count:
        return word(token.text, "quantity")
    is_stock_number = token.text.isdigit() and len(token.text) >= _SHORTEST_STOCK_NUMBER and token.gap != "-"
    return word(token.text) if before == "label" or is_stock_number else None


def is_bearing_number(text: str) -> bool:
    return len(text) >= _SHORTEST_NUMBER and any(number.believable for number in standard_numbers(text, 0))


def with_neighbours(found: list[Token]) -> Iterator[tuple[Token | None, Token, Token | None]]:
    return zip([None, *found], found, [*found[1:], None], strict=False)


def settled(part: Part, found: Features) -> Part:
    """SEALED beside 2RS, SLEEVE beside K and PILLOW BLOCK beside UCP205 only repeat the number."""
    if part.kind != "unknown" or (kind := kind_of(part.text.replace(" ", "_"))) is None:
        return part
    is_tapered = found.get("bore_form") == "tapered"
    repeats = {
        "accessory": is_tapered,
        "housing": "unit" in found.get("construction", ""),
        "bore_taper": is_tapered or found["bearing_type"] == "tapered_roller",
        "construction": any(build in found.get("construction", "") for build in ("flanged", "unit")),
    }
    return word(part.text) if repeats.get(kind, kind in VAGUE and kind in found) else part
