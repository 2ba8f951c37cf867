"""One way to read a designation: its parts, and the features that they add up to."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from schemas.designation.table import Features

# Features to which several parts can contribute. Their values are sorted and comma-separated.
LISTS = ("construction", "internal_design", "special_features", "preload")


class Part(NamedTuple):
    text: str
    kind: str  # prefix, basic_number, old_number, suffix, unknown or word
    meaning: str
    features: Features


class Reading(NamedTuple):
    parts: tuple[Part, ...]
    features: Features
    designation: str
    maker: str | None = None
    doubt: str | None = None  # why it may be the wrong reading, although all of the text is understood
    old_twin: str | None = None  # what the same digits mean in the old system
    lengths_mm: tuple[float, ...] = ()  # stated beside the number; each must be one of the bearing's

    @property
    def reason(self) -> str | None:
        """Why nothing can be a drop-in for it."""
        unknown_parts = (f"{part.text} {part.meaning}" for part in self.parts if part.kind == "unknown")
        return "; ".join(filter(None, (*unknown_parts, self.doubt))) or None


NOT_KNOWN = "is not known"


def unknown(text: str, meaning: str = NOT_KNOWN) -> Part:
    return Part(text, "unknown", meaning, {})


@lru_cache(maxsize=1_000)
def joined(*lists: str | None) -> str | None:
    return ",".join(sorted({item for items in lists if items for item in items.split(",")})) or None


def add_up(parts: Iterable[Part]) -> Features:
    """A later part overrides an earlier one, and an unknown part is kept."""
    total: Features = {}
    for part in parts:
        if part.kind == "unknown":
            total["unknown_suffix"] = " ".join(filter(None, (total.get("unknown_suffix"), part.text)))
        for name, value in part.features.items():
            if name in LISTS and name in total:
                total[name] = joined(total[name], value)
            elif name == "cage" and name in total:
                total[name] = min(total[name], value)  # steel, which some design codes imply, sorts last
            else:
                total[name] = value
    return total


def with_defaults(features: Features) -> Features:
    """What a designation says by silence."""
    return {"bore_form": "cylindrical", "closure": "open", "closed_sides": 0, "oil_groove": False, **features}


def set_size(arrangement: str | None) -> int:
    return {"D": 2, "T": 3, "Q": 4}[arrangement[0]] if arrangement else 1
