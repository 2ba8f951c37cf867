"""What a printed name is: a standard number, a GOST number, an accessory, or another version of its neighbour."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from extract.listing.by_header.numbers import meanings
from schemas.designation.basic_number import bore_of
from schemas.standard_sizes import StandardSize, standard_size, standard_sizes

ACCESSORY_REASON = "a sleeve, nut, ring or housing"
CLOSURE_CODE = re.compile(r"-?(?:2?-?(?:Z[ZSE]*|R[SZU][A-Z]?|RD|NSE|NKE)|VV?|DD?[UW]?|LL?[BUH])\d?")
RING_DESIGN = re.compile(r"N(?:UP|U|J|F|H)?(?![A-Z])")
# The class of an ISO 355 tapered bearing, which stands beside its number.
DIMENSION_SERIES = re.compile(r"[2-7][B-G][B-E]")

# Sleeves, nuts, washers, loose rings and housings. Longer numbers with these letters are cones and needle bearings.
_ACCESSORY = re.compile(
    r"(?:O?H[AE]?|AO?HX?|HJ|HM[LE]?|KM[A-Z]?|M[BS]L?|A[NWL]L?|S[RP]|FRB|TS[A-Z]|U|S(?:N[A-Z]?|D|AF|E|ON?[A-Z]?))"
    r"[ .-]?\d{1,4}(?!\d)|(?:[IJ]RZ?|[WGAL]S|ZW)[ .-]?\d|LR[ .]?\d+[xX]"
    r"|M\d{1,3}(?:[xX]|$)|S{0,2}(?:UC|UK|SB|SA|HC|NA)(?:P|F|T|HA|C)[A-Z]{0,2}[ .]?\d|(?:SY|FY|TU)[A-Z]{0,3}[ .]?\d"
)
_UNKNOWN_PREFIX = re.compile(r"[A-Z]{1,4}[ .-]?(?=\d{3})")
_CUP_LETTER = re.compile(r"(?<=\d{3}) (?=[A-Z]{1,2}/)|(?:(?<=/\d{3})|(?<=/\d{4})|(?<=/\d{5})) (?=[A-Z]\b)")
_RING_OF_NUMBER = re.compile(r"^N(?:UP|J|F|H|P|UJ|JP)?(?=\d)")
_SPELLED_SIZES = re.compile(r"[A-Z]+ ?" + " ?[xX] ?".join([r"(\d+(?:[.,]\d(?![\dA-Z]*RS))?)"] * 3))
_DIGITS = re.compile(r"\d{3,}|\d+")
_GOST = re.compile(r"(?:[A-ZА-Я]?\d{1,3}[A-ZА-Я]?-)?([1-9]\d{2,6})(?![\d/.,-])[ A-ZА-ЯЁ\d]*")
# The fourth digit from the right gives the type, and the two before it the design.
_GOST_TYPES = (
    "deep_groove_ball", "self_aligning_ball", "cylindrical_roller", "spherical_roller", "needle_roller",
    "cylindrical_roller", "angular_contact_ball", "tapered_roller", "thrust_ball", "cylindrical_roller_thrust",
)  # fmt: skip
_GOST_DESIGNS = {
    "116": "four_point_ball", "176": "four_point_ball", "178": "angular_contact_thrust_ball",
    "168": "angular_contact_thrust_ball", "019": "tapered_roller_thrust", "039": "spherical_roller_thrust",
    "999": "needle_roller_thrust",
}  # fmt: skip
# By ISO diameter series, the third digits from the right that GOST writes for it.
_GOST_SERIES = {"0": "1", "1": "17", "2": "25", "3": "36", "4": "4", "8": "8", "9": "9"}
_GOST_WITHOUT_INNER_RING = ("292", "262", "922", "024")
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d(?: .*)?|\d\d?[./]\d\d?[./]\d{4}|(?:\d{1,4}[-. ]+)?"
    r"(?:Jan|Feb|M[aä]r|Mrz|Apr|Ma[iy]|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz])[a-z]*\.?(?:[-. ]+\d{1,4})?"
)
_DAMAGE = "A spreadsheet has turned the designation into {}; format its column as text and enter it again."
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?[Ee]\+\d\d")


class Gost(NamedTuple):
    bearing_type: str
    bore_mm: float | None  # None without an inner ring
    series: str


@lru_cache(maxsize=1 << 16)
def sizes_named(name: str) -> tuple[StandardSize, ...]:
    """The standard sizes that the name can stand for. Rib designs share one, and unknown letters may precede it."""
    found = [
        standard_size(meaning.base_number) or standard_size(_RING_OF_NUMBER.sub("NU", meaning.base_number))
        # The A of 387/382 A belongs to the cup, and changes its size.
        for meaning in meanings(_CUP_LETTER.sub("", name))
    ]
    if not found and (prefix := _UNKNOWN_PREFIX.match(name)) and not _ACCESSORY.match(name):
        return sizes_named(name[prefix.end() :])
    return tuple(size for size in found if size)


@lru_cache(maxsize=1 << 16)
def gost_number(name: str) -> Gost | None:
    if not (match := _GOST.fullmatch(name)):
        return None
    digits = match[1].zfill(7)
    bore = None if digits[1:4] in _GOST_WITHOUT_INNER_RING else bore_of(digits[-2:])
    return Gost(_GOST_DESIGNS.get(digits[1:4], _GOST_TYPES[int(digits[3])]), bore, digits[4])


@lru_cache(maxsize=1 << 16)
def sizes_under_gost(name: str) -> dict[float, list[StandardSize]]:
    """By outside diameter, the standard sizes of the type, series and bore that a GOST number spells."""
    number = gost_number(name)
    return _sizes_by_gost_number().get(number, {}) if number else {}


@cache
def _sizes_by_gost_number() -> dict[Gost, dict[float, list[StandardSize]]]:
    sizes: dict[Gost, dict[float, list[StandardSize]]] = {}
    for size in sorted(standard_sizes(), key=lambda size: -size.agreeing):
        if "/" not in size.base_number and size.base_number[-3:].isdigit():
            for series in _GOST_SERIES.get(size.base_number[-3], ""):
                by_outside = sizes.setdefault(Gost(size.bearing_type, size.bore_mm, series), {})
                alike = by_outside.setdefault(size.outside_diameter_mm, [])
                if all(other.width_mm != size.width_mm for other in alike):
                    alike.append(size)
    return sizes


@cache
def inch_pair_digits() -> set[tuple[str, ...]]:
    """Of cone and cup."""
    pairs = [size.base_number.split("/") for size in standard_sizes() if size.bearing_type == "tapered_roller"]
    return {tuple(map(main_digits, pair)) for pair in pairs if len(pair) == 2}


@cache
def standard_widths() -> dict[tuple[float, float], set[float]]:
    """By bore and outside diameter, whatever the number."""
    widths = defaultdict(set)
    for size in standard_sizes():
        widths[size.bore_mm, size.outside_diameter_mm].add(size.width_mm)
    return dict(widths)


@lru_cache(maxsize=1 << 16)
def is_accessory(name: str) -> bool:
    if not _ACCESSORY.match(name):
        return False
    return all(meaning.construction == "unit" for meaning in meanings(name))


@lru_cache(maxsize=1 << 16)
def main_digits(name: str) -> str:
    return max(_DIGITS.findall(name), key=len, default="")


@lru_cache(maxsize=1 << 16)
def spelled_sizes(name: str) -> tuple[float, float, float] | None:
    """Bore, outside diameter and width, of a name such as K12X16X10BE."""
    if not (match := _SPELLED_SIZES.match(name)):
        return None
    bore, outside, width = (float(size.replace(",", ".")) for size in match.groups())
    return (bore, outside, width) if bore < outside else None


def spells_bore(name: str, bore: float) -> bool:
    """By a code of the ISO or the GOST system, or in millimetres among its digits."""
    if any(meaning.has_bore(bore) for meaning in meanings(name)):
        return True
    if number := gost_number(name):
        return number.bore_mm == bore
    digits = main_digits(name)
    has_code = name[0].isalpha() and len(digits) in (3, 4) and bore_of(digits[-2:]) == bore
    return has_code or re.search(rf"(?<!\d)0?{bore:g}(?![.,]\d+$)", name) is not None


def grouping_damage(name: str, printed_cell: str, bore: float | None) -> str | None:
    """The reason to reject the 208 of a cell in which a spreadsheet has written 22208 as 22 208."""
    thousands, *rest = printed_cell.split() or [""]
    if rest == [name] and thousands.isdigit() and any(one.has_bore(bore) for one in meanings(thousands + name)):
        return _DAMAGE.format("a number with grouped thousands")
    return None


def spreadsheet_damage(name: str, printed_row: str, bore: float | None) -> str | None:
    """The reason to reject a designation that a spreadsheet has changed: 22210E1 becomes 2.22E+05 or 222100."""
    if _DATE.fullmatch(name):
        return _DAMAGE.format("a date")
    if not name.isdigit() or not name.endswith("0") or any(meaning.has_bore(bore) for meaning in meanings(name)):
        return None
    is_exponent = any(float(text.replace(",", ".")) == int(name) for text in _EXPONENT.findall(printed_row))
    stems = [name[:end] for end in range(max(4, len(name.rstrip("0"))), len(name))]
    if is_exponent or any(meaning.has_bore(bore) for stem in stems for meaning in meanings(stem)):
        return _DAMAGE.format("a number with an exponent")
    return None
