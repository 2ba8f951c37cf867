"""A text that gives one bearing twice: an old number with today's in brackets, or a number and its equivalent."""

from schemas.designation.basic_number import BasicNumber
from schemas.designation.names import design_number
from schemas.designation.reading import LISTS, Part, add_up, unknown

SAME_BEARING = "the same bearing under another number"
# A bearing with one of these does not replace one without.
_SHAPES = ("closure", "closed_sides", "bore_form", "arrangement")
# Today's number may spell these out for an old one, but for a number of today they are further demands.
_DEMANDS = ("construction", "snap_ring", "oil_groove", "clearance_group", "tolerance_class", "special_features")


def is_same_bearing(one: BasicNumber, other: BasicNumber) -> bool:
    return design_number(one.part.features["base_number"]) == design_number(other.part.features["base_number"])


def merged(first: list[Part], second: list[Part], second_number: Part) -> list[Part]:
    """The demands of both. Where the second contradicts the first or asks for more, it is not known which holds."""
    one, other = add_up(first), add_up(second)
    free = (*LISTS, "cage", "base_number", "unknown_suffix")
    differs = any(name not in free and one.get(name, value) != value for name, value in other.items())
    is_translation = any(part.kind == "old_number" for part in first)
    demands = _SHAPES if is_translation else (*_SHAPES, *_DEMANDS)
    asks_more = any(name in other and name not in one for name in demands)
    own = {name: value for name, value in second_number.features.items() if name not in one}
    echo = Part(second_number.text, "word", SAME_BEARING, own)
    parts = [*first, *(echo if part is second_number else part for part in second)]
    if differs or asks_more:
        parts.append(unknown(second_number.text, "is given with other features than the first number"))
    return parts
