"""What grading compares of a design, as words.

A code, a number and a whole bearing each have their traits. Those of a typed text are put together from its parts'.
"""

import re
from typing import NamedTuple

from schemas.designation.reading import set_size
from schemas.designation.table import Features
from warehouse.equivalence.pairs import Pair, Pairs

# Words in `construction` that describe a range rather than a fit or a function, or that have a trait of their own.
DESCRIPTIVE = ("inch", "thin_section", "precision", "matched_pair", "snap_ring", "steep_angle", "filling_slot", "ball")
# Special features that do no harm where they are not needed.
_HARMLESS = re.compile("heat_|locating_|universal_|oil_holes|matched_rings|insulated|case_hardened|pin_hole")
_CLASSES = ("P0", "P6X", "2", "P6", "3", "P5", "SP", "0", "P4", "UP", "P2")
_LEAST_PRECISION_CLASS = "P5"
_MATCHING_SETTINGS = {
    **dict.fromkeys(("CB", "UA"), "axial clearance"),
    **dict.fromkeys(("GA", "UL", "GL", "SUL"), "light preload"),
    **dict.fromkeys(("GB", "UM", "GM", "SUM"), "medium preload"),
    **dict.fromkeys(("GC", "SUH"), "heavy preload"),
}
_SIDES = {1: " on one side", 2: " on both sides"}

# Which peers a number that is not on file takes its figures from: each mark outweighs all those before it.
_MARKS_OF_RATING = ("reinforced", "15", "20", "25", "35", "40", "45", "ceramic", "stainless")
_MARKS_OF_SIZE = (
    "steep 20", "steep 28.5", "steep 28.8", "steep_angle", "cylindrical_tread", "full_complement", "flanged",
    "seat_washer", "closed", "set of 2", "set of 3", "set of 4",
)  # fmt: skip
WEIGHTS = {mark: 2**place for place, mark in enumerate((*_MARKS_OF_RATING, *_MARKS_OF_SIZE))}
# Peers that differ by this much are built otherwise, and lend their size but not their rating.
OTHER_BUILD = WEIGHTS[_MARKS_OF_SIZE[0]]


class Trait(NamedTuple):
    name: str
    meaning: str
    default: str | None = None
    is_list: bool = False


TRAITS = (
    Trait("angle", "Contact angle in degrees, of any but a tapered roller bearing."),
    Trait("arrangement", "The set's arrangement.", "single bearing"),
    Trait("bore_form", "Cylindrical or tapered.", "cylindrical"),
    Trait("build", "What sets it apart in fit or function, such as `flanged`.", "ordinary build", is_list=True),
    Trait("cage", "The cage's material.", "standard"),
    Trait("clearance", "Clearance group.", "CN"),
    Trait("closure", "Shields or seals, and on how many sides.", "open"),
    Trait("design", "Internal design.", "standard", is_list=True),
    Trait("extras", "Special features that do no harm where they are not needed.", "", is_list=True),
    Trait("likeness", "Weights of the marks by which a number finds its peers.", "0", is_list=True),
    Trait("needs", "What a substitute must have or offer to order, in the words for its lack.", "", is_list=True),
    Trait("oil_groove", "`yes` for an oil groove and holes.", ""),
    Trait("precision", "A letter that ranks the tolerance class.", "a"),
    Trait("preload", "Code of a preload or special clearance.", "none", is_list=True),
    Trait("ring_design", "Which ring has the ribs or is split."),
    Trait("row_count", "Rows of rolling elements."),
    Trait("sides", "How many sides are closed.", "0"),
    Trait("slots", "`yes` for filling slots.", ""),
    Trait("snap_ring", "`groove` or `ring`.", ""),
    Trait("specials", "Special features that rule it out where they are not needed.", "", is_list=True),
    Trait("steep", "Of a tapered roller bearing with a steep angle: the angle, or `yes`.", ""),
    Trait("taper", "Taper of a tapered bore."),
    Trait("unknown", "Codes that are not known.", "", is_list=True),
)
PAIRS = Pairs(
    names=tuple(trait.name for trait in TRAITS),
    lists=tuple(trait.name for trait in TRAITS if trait.is_list),
    defaults=tuple((trait.name, trait.default) for trait in TRAITS if trait.default),
)


class Need(NamedTuple):
    """A feature that a substitute may have although the original lacks it, but not the other way round."""

    name: str
    say: str


SNAP_RING = Need("snap_ring", "no snap ring")
SNAP_GROOVE = Need("snap_groove", "no snap ring groove")
OIL_GROOVE = Need("oil_groove", "its number names no oil groove and holes")
TOLERANCE_CLASS = Need("tolerance_class", "lower precision than {}")
PRECISION_RANGE = Need("precision_range", "not listed as a precision bearing")
MATCHING = Need("universal_matching", "not made for universal matching")
MATCHING_SETTING = Need("matching_setting", "not made for universal matching with {}")
SPECIAL = Need("special_feature", "the original has: {}")


def _listed(features: Features, name: str) -> list[str]:
    return features[name].split(",") if features.get(name) else []


def traits_of(features: Features) -> list[Pair]:
    """Only what these features state."""
    construction, specials = _listed(features, "construction"), _listed(features, "special_features")
    angle = f"{features['contact_angle_deg']:g}" if features.get("contact_angle_deg") else None
    is_steep = "steep_angle" in construction
    closure, tolerance_class = features.get("closure"), features.get("tolerance_class")
    single = {
        "angle": None if is_steep or features.get("bearing_type") == "tapered_roller" else angle,
        "arrangement": features.get("arrangement"),
        "bore_form": features.get("bore_form"),
        "cage": features.get("cage"),
        "clearance": features.get("clearance_group"),
        "closure": closure
        and closure.replace("noncontact", "non-contact") + _SIDES.get(features.get("closed_sides", 0), ""),
        "oil_groove": "yes" if features.get("oil_groove") else None,
        "precision": tolerance_class and chr(ord("a") + _class_rank(tolerance_class)),
        "ring_design": features.get("ring_design"),
        "row_count": features.get("row_count"),
        "sides": features.get("closed_sides") or None,
        "slots": "yes" if "filling_slot" in construction else None,
        "snap_ring": features.get("snap_ring"),
        "steep": (angle or "yes") if is_steep else None,
        "taper": features.get("bore_taper"),
    }
    lists = {
        "build": [build for build in construction if build not in DESCRIPTIVE],
        "design": _listed(features, "internal_design"),
        "extras": [special for special in specials if _HARMLESS.search(special)],
        "likeness": [WEIGHTS[mark] for mark in _marks(features, angle, is_steep) if mark in WEIGHTS],
        "needs": needs_of(features),
        "preload": [] if "universal_matching" in specials else _listed(features, "preload"),
        "specials": [special for special in specials if not _HARMLESS.search(special)],
        "unknown": (features.get("unknown_suffix") or "").split(),
    }
    pairs = [(name, value) for name, value in single.items() if value is not None]
    pairs += [(name, value) for name, values in lists.items() for value in values]
    return [(name, str(value).replace("_", " ")) for name, value in pairs]


def _class_rank(tolerance_class: str | None) -> int:
    return _CLASSES.index(tolerance_class) if tolerance_class in _CLASSES else 0


def _marks(features: Features, angle: str | None, is_steep: bool) -> list[str]:
    marks = [*_listed(features, "construction"), *_listed(features, "special_features")]
    marks += [f"set of {set_size(features.get('arrangement'))}"]
    if "reinforced" in _listed(features, "internal_design"):
        marks.append("reinforced")
    if features.get("closure") not in (None, "open"):
        marks.append("closed")
    if angle and (is_steep or features.get("bearing_type") != "tapered_roller"):
        marks.append(f"steep {angle}" if is_steep else angle)
    return marks


def needs_of(features: Features) -> list[str]:
    needs = []
    if features.get("snap_ring"):
        needs.append((SNAP_RING if features["snap_ring"] == "ring" else SNAP_GROOVE).say)
    if features.get("oil_groove"):
        needs.append(OIL_GROOVE.say)
    if _class_rank(features.get("tolerance_class")):
        needs.append(TOLERANCE_CLASS.say.format(features["tolerance_class"]))
    if "precision" in _listed(features, "construction"):
        needs.append(PRECISION_RANGE.say)
    for special in _listed(features, "special_features"):
        if special != "universal_matching":
            needs.append(SPECIAL.say.format(special.replace("_", " ")))
        elif setting := features.get("preload"):
            needs.append(MATCHING_SETTING.say.format(_MATCHING_SETTINGS.get(setting, f"the setting {setting}")))
        else:
            needs.append(MATCHING.say)
    return needs


def needs_met_by(features: Features) -> list[str]:
    """Its own needs and the lesser ones: a snap ring sits in a groove, and class 4 is closer than class 5."""
    met = needs_of(features)
    rank = _class_rank(features.get("tolerance_class"))
    if "precision" in _listed(features, "construction") and not features.get("tolerance_class"):
        rank = _class_rank(_LEAST_PRECISION_CLASS)
    met += [TOLERANCE_CLASS.say.format(lower) for lower in _CLASSES[1 : rank + 1]]
    if rank >= _class_rank(_LEAST_PRECISION_CLASS):
        met.append(PRECISION_RANGE.say)
    if features.get("snap_ring"):
        met.append(SNAP_GROOVE.say)
    if "universal_matching" in _listed(features, "special_features"):
        met.append(MATCHING.say)
    return list(dict.fromkeys(met))


def as_text(features: Features, *, gives_way: bool = False) -> str:
    return PAIRS.text(traits_of(features), gives_way=gives_way)


def likeness_of(features: Features) -> int:
    return sum({int(weight) for name, weight in traits_of(features) if name == "likeness"})


def trait_columns(features: Features) -> dict[str, str | None]:
    """The traits of a bearing on file, as SQL reads them out of `as_text`."""
    values: dict[str, list[str]] = {}
    for name, value in sorted(set(traits_of(features))):
        values.setdefault(name, []).append(value)
    return {it.name: ", ".join(values[it.name]) if it.name in values else it.default for it in TRAITS}
