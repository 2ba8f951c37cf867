"""The basic numbers that a text can start with: standard series, inch pairs and the makers' own."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from schemas.designation import inch
from schemas.designation.reading import Part
from schemas.designation.rewrites import DOUBLE_CLOSURE
from schemas.designation.table import Features, features, rows

SMALL_BORES = {"00": 10.0, "01": 12.0, "02": 15.0, "03": 17.0}
# Below 500 mm only these bores are written out after a slash.
SLASHED_BORES = (22, 28, 32)
# Two-digit codes run from 10 mm to below 500 mm, and above 110 mm in steps of ten.
SMALLEST_CODED_MM, LARGEST_CODED_MM, LARGEST_ODD_BORE_MM = 10, 500, 110
UNCODED_BORES = (0, LARGEST_CODED_MM)
MM_PER_SIXTEENTH = 25.4 / 16

_SERIES_START = re.compile(
    r"(SL[ .-]?\d\d|U[CK] X|[A-Z]*)[ .,-]{0,3}(\d+(?: \d\d(?!\d))?)(?: ?/ ?(\d+(?:\.\d(?![\dRZ]))?))?"
)
_DOUBLE_CLOSURE = re.compile(DOUBLE_CLOSURE)
_NON_STANDARD_SIZE = re.compile(r"-?X[123](?![\dRZ])")
_INCH_SHAFT = re.compile(r"-(?!2[RFZ])(\d\d?)(?!\d)")
_INCH_BALL = re.compile(r"(R[ -]?\d{1,4}?|16\d\d)(?:(?!\d)|(?=2[RZ]))(?: ?A)?")
_INCH_BALL_FEATURES = {"bearing_type": "deep_groove_ball", "row_count": 1, "construction": "inch"}
_CLOSURE = re.compile(r"[ .-]?(?:ZZ|2Z|2?RS|DD|VV|LL)")
_HOUSE = re.compile(
    r"(?:\d+(?=[A-Z][A-Z/]*\d)|[A-Z]{1,2}\d(?=[A-Z]+\d{3}))?"  # digits inside the letters: 20NQ3020, N2R5510
    r"[A-Z .+/-]*\d+(?:(?:[X/.]| (?=\d+(?![\dA-Z])))\d+(?![RZ]))*"  # further sizes: AX 4 17 30
    r"(?:-\d+(?![\dRZ]))?"  # a design number: 305270-1
)


class BasicNumber(NamedTuple):
    part: Part
    end: int
    system: str  # standard, shared, inch or house
    believable: bool = True


class Series(NamedTuple):
    iso_start: str
    bores: tuple[float, float] | None
    features: Features


def bore_of(code: str) -> float:
    return SMALL_BORES.get(code, int(code) * 5.0)


def coded_bore(code: str) -> tuple[float, bool]:
    """The bore of a code such as 05, 8 or /22, and whether bearings are made with that code."""
    if code[0] == "/":
        bore = float(code[1:])
        return bore, bore < SMALLEST_CODED_MM or (bore >= LARGEST_CODED_MM and bore % 10 == 0) or bore in SLASHED_BORES
    bore = bore_of(code) if len(code) == 2 else float(code)
    return bore, bore <= LARGEST_ODD_BORE_MM or bore % 10 == 0


@cache
def all_series() -> dict[tuple[str, str], list[Series]]:
    """By type letters and series digits."""
    table: dict[tuple[str, str], list[Series]] = {}
    for all_letters, all_digits, bearing_type, bores, cell in rows("series"):
        least, _, most = bores.partition("-")
        for letters in all_letters.split():
            printed, _, iso = letters.strip("-").partition(">")
            shared = {"bearing_type": bearing_type, "row_count": 1, **features(cell, printed)}
            for digits in all_digits.split():
                series, _, iso_series = digits.strip("-").partition(">")
                entry = Series(
                    (iso or printed) + (iso_series or series), (float(least), float(most)) if most else None, shared
                )
                table.setdefault((printed, series), []).append(entry)
    return table


def standard_numbers(text: str, start: int) -> Iterator[BasicNumber]:
    match = _SERIES_START.match(text, start)
    if not match:
        return
    letters, slashed = match[1] and re.sub("[ .-]", "", match[1]), match[3]
    first, _, second = match[2].partition(" ")
    first_end = match.start(2) + len(first)
    splits = [(first[:-2], first[-2:], first_end), (first[:-1], first[-1:], first_end)]
    if slashed and not second and not _DOUBLE_CLOSURE.match(text, match.start(3)):
        splits.insert(0, (first, "/" + slashed, match.end()))
        if _DOUBLE_CLOSURE.match(text, match.end() - 1):
            splits.insert(0, (first, "/" + slashed[:-1], match.end() - 1))
    if second:
        splits.append((first, second, match.end(2)))
    # In 60042RS the last digit belongs to the seals. In 6032ZZ it does not.
    if _DOUBLE_CLOSURE.match(text, first_end - 1) or (len(first) > 4 and text.startswith("2ZZ", first_end - 1)):
        splits.insert(1, (first[:-3], first[-3:-1], first_end - 1))
        splits.append((first[:-2], first[-2:-1], first_end - 1))
    for digits, code, end in splits:
        for series in all_series().get((letters, digits), ()):
            if len(code) > 1 or (code and code != "0" and series.bores and series.bores[0] < SMALLEST_CODED_MM):
                yield _standard(text, start, end, letters + digits, code, series)


def _standard(text: str, start: int, end: int, printed: str, code: str, series: Series) -> BasicNumber:
    bore, believable = coded_bore(code)
    least, most = series.bores or UNCODED_BORES
    # 688 and 618/8 differ in width once they are sealed, so a one-digit code keeps its series.
    base = (series.iso_start if len(code) > 1 else printed) + code
    if series.features["bearing_type"] == "insert_ball" and (shaft := _INCH_SHAFT.match(text, end)):
        base, bore, end = base + shaft[0], round(int(shaft[1]) * MM_PER_SIXTEENTH, 4), shaft.end()
    meaning = f"series {series.iso_start}" + (f", bore {bore:g} mm" if series.bores else "")
    if size := _NON_STANDARD_SIZE.match(text, end):
        base, end, meaning = base + size[0][-2:], size.end(), meaning + ", but not of the standard size"
    found = {**series.features, "base_number": base, "bore_mm": bore if series.bores else None}
    believable = believable and (" " not in text[start:end] or not printed.isdigit() or code[0] == "/")
    believable = believable and min(least, 1 if code[0] == "/" else least) <= bore <= most
    return BasicNumber(Part(text[start:end], "basic_number", meaning, found), end, "standard", believable)


def inch_numbers(text: str, start: int) -> Iterator[BasicNumber]:
    """A cone with its cups, or either alone."""
    rings, end = inch.rings_at(text, start)
    if not rings:
        return
    cone, cup = rings[0].digits, rings[-1].digits
    are_two_bearings = cone < cup and _is_standard(cone) and _is_standard(cup)
    believable = inch.is_lettered(rings) or (inch.is_pair(rings, "-" in text[start:end]) and not are_two_bearings)
    meaning = "inch series, cone and cup" if len(rings) > 1 else "inch series, a cone or cup alone"
    part = Part(text[start:end], "basic_number", meaning, inch.features_of(rings))
    yield BasicNumber(part, end, "inch" if len(rings) > 1 else "house", believable)


def named_numbers(text: str, start: int) -> Iterator[BasicNumber]:
    """Numbers that are names from a list: the inch ball series, and the sets of a cone and cup."""
    rings, end = inch.set_at(text, start)
    if rings:
        found = inch.features_of(rings)
        meaning = f"the set of cone and cup {found['base_number']}"
        yield BasicNumber(Part(text[start:end], "basic_number", meaning, found), end, "inch")
    if match := _INCH_BALL.match(text, start):
        for end in dict.fromkeys((match.end(), match.end(1))):
            if (name := _compact(text[start:end])) in inch_balls():
                found = {**_INCH_BALL_FEATURES, "base_number": name, "bore_mm": inch_balls()[name]}
                meaning = f"inch series, bore {found['bore_mm']:g} mm"
                yield BasicNumber(Part(text[start:end], "basic_number", meaning, found), end, "shared")
                return


@cache
def inch_balls() -> dict[str, float]:
    return {name: float(bore) for bore, names in rows("inch_balls") for name in names.split()}


def _is_standard(digits: str) -> bool:
    return any(number.believable for number in standard_numbers(digits, 0))


def expanded(cell: str, size: str = r"\d+(?:\.\d+(?![RZ]))?") -> str:
    """A pattern of numbers.txt as a regular expression."""
    return cell.replace("~", "[ .-]?").replace("#", size)


@cache
def _any_pattern(first: str) -> re.Pattern[str]:
    """One try instead of many, for the typed texts that hold no such number."""
    cells = (re.sub(r"\?P<\w+>", "?:", expanded(row[0])) for row in number_rows(None, first))
    return re.compile("|".join(cells))


@cache
def _pattern(cell: str) -> re.Pattern[str]:
    return re.compile(rf"(?:{expanded(cell)})(?:(?!\d)|(?=2[RZ]))")


def _may_match(cell: str, first: str) -> bool:
    """Most patterns start with a fixed letter, which spares compiling and trying them."""
    return cell[0] == first or not cell[0].isalnum()


@cache
def number_rows(bearing_type: str | None = None, first: str | None = None) -> list[list[str]]:
    """The rows of numbers.txt for a table of that type or for typed text, and for a number that starts so."""
    fitting = (
        row for row in rows("numbers") if (bearing_type in row[1].split() if bearing_type else row[2] != "listed")
    )
    return [row for row in fitting if first is None or _may_match(row[0], first)]


def other_numbers(text: str, start: int, bearing_type: str | None = None) -> Iterator[BasicNumber]:
    for number in named_numbers(text, start):
        # R8 and 1621 could be anything, unless a table gives the type or a closure follows.
        is_of_type = bearing_type == number.part.features["bearing_type"]
        if is_of_type or (bearing_type is None and _CLOSURE.match(text, number.end)):
            yield number
    if bearing_type is None and not _any_pattern(text[start : start + 1]).match(text, start):
        return
    for cell, types, use, feature_cell, meaning in number_rows(bearing_type, text[start : start + 1]):
        if match := _pattern(cell).match(text, start):
            groups = match.groupdict()
            found = {"bearing_type": bearing_type or types.split()[0], **features(feature_cell)}
            found["base_number"] = _compact(match[0])
            if "bore" in groups or "code" in groups:
                found["bore_mm"] = float(groups["bore"]) if "bore" in groups else bore_of(groups["code"])
            if "ring" in groups:
                found["ring_design"] = groups["ring"]
            part = Part(match[0], "basic_number", meaning, found)
            yield BasicNumber(part, match.end(), "shared" if use == "shared" else "house")


def house_number(text: str, bearing_type: str) -> BasicNumber:
    """For a listed number of no known system: everything up to the end of its first block of digits."""
    printed = match[0] if (match := _HOUSE.match(text)) else text
    found = {"bearing_type": bearing_type, "base_number": _compact(printed)}
    return BasicNumber(Part(printed, "basic_number", "the maker's own number", found), len(printed), "house")


def _compact(number: str) -> str:
    return re.sub(r"(?<!\d)[ .-]+|[ .-]+(?!\d)", "", number)
