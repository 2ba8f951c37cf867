"""One way to read a designation: its parts, and the features that they add up to."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from schemas.designation.table import Features

# Features to which several parts can contribute. Their values are sorted and comma-separated.
LISTS = ("construction", "internal_design", "special_features", "preload")


class Part(NamedTuple):
    text: str
    kind: str  # prefix, basic_number, suffix, unknown or word
    meaning: str
    features: Features


class Reading(NamedTuple):
    parts: tuple[Part, ...]
    features: Features
    designation: str
    maker: str | None = None


def unknown(text: str) -> Part:
    return Part(text, "unknown", "not known", {})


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
            total[name] = joined(total[name], value) if name in LISTS and name in total else value
    return total


def with_defaults(features: Features) -> Features:
    """What a designation says by silence."""
    # The wide spherical series are made with 1:30, and some makers write a bare K for it.
    if features.get("bore_taper") == "1:12" and features["base_number"].startswith(("240", "241", "248", "249")):
        features = {**features, "bore_taper": None}
    return {"bore_form": "cylindrical", "closure": "open", "closed_sides": 0, "oil_groove": False, **features}


def set_size(arrangement: str | None) -> int:
    return {"D": 2, "T": 3, "Q": 4}[arrangement[0]] if arrangement else 1
