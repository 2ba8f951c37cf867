"""The basic numbers that a text can start with: standard series, inch pairs and the makers' own."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from schemas.designation.reading import Part
from schemas.designation.table import Features, features, rows

SMALL_BORES = {"00": 10.0, "01": 12.0, "02": 15.0, "03": 17.0}
# Below 500 mm only these bores are written out after a slash.
SLASHED_BORES = (22, 28, 32)
MM_PER_SIXTEENTH = 25.4 / 16

_SERIES_START = re.compile(r"(SL[ .-]?\d\d|[A-Z]*)[ .,-]{0,3}(\d+(?: \d\d(?!\d))?)(?: ?/ ?(\d+(?:\.\d(?![\dRZ]))?))?")
_DOUBLE_CLOSURE = re.compile(r"2(?:R[SZUDK]|Z(?!Z)|NS|NK|HRS|BRS|[LC]S|ELS|DU)")
_NON_STANDARD_SIZE = re.compile(r"[ -]?X[123](?![\dRZ])")
_INCH_SHAFT = re.compile(r"-(?!2[RFZ])(\d\d?)(?!\d)")
_INCH_PART = r"(J?(?:EE|EL|EH|LL|LM|HM|HH|[LMH])|NA|[JA])?[ -]?(\d{2,6})((?:(?!CL)[A-Z]){0,3})(?:(?![A-Z\d])|(?=CL))"
_INCH_CONE = re.compile(rf"K?-?{_INCH_PART}")
_INCH_CUP = re.compile(rf"(?: ?[/-] ?| (?=[A-Z]{{1,3}} ?\d{{4}}))(?:K-?)?{_INCH_PART}")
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


class _Series(NamedTuple):
    iso_start: str
    bores: tuple[float, float] | None
    features: Features


def bore_of(code: str) -> float:
    return SMALL_BORES.get(code, int(code) * 5.0)


@cache
def _series() -> dict[tuple[str, str], list[_Series]]:
    table: dict[tuple[str, str], list[_Series]] = {}
    for all_letters, all_digits, bearing_type, bores, cell in rows("series"):
        least, _, most = bores.partition("-")
        for letters in all_letters.split():
            printed, _, iso = letters.strip("-").partition(">")
            shared = {"bearing_type": bearing_type, "row_count": 1, **features(cell, printed)}
            for digits in all_digits.split():
                series, _, iso_series = digits.strip("-").partition(">")
                entry = _Series(
                    (iso or printed) + (iso_series or series), (float(least), float(most)) if most else None, shared
                )
                table.setdefault((printed, series), []).append(entry)
    return table


def standard_numbers(text: str, start: int) -> Iterator[BasicNumber]:
    match = _SERIES_START.match(text, start)
    if not match:
        return
    letters, slashed = re.sub("[ .-]", "", match[1]) if match[1][:2] == "SL" else match[1], match[3]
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
        for series in _series().get((letters, digits), ()):
            if len(code) > 1 or (code and code != "0" and series.bores and series.bores[0] < 10):
                yield _standard(text, start, end, letters + digits, code, series)


def _standard(text: str, start: int, end: int, printed: str, code: str, series: _Series) -> BasicNumber:
    if code[0] == "/":
        bore = float(code[1:])
        believable = bore < 10 or (bore >= 500 and bore % 10 == 0) or bore in SLASHED_BORES
    else:
        bore = bore_of(code) if len(code) == 2 else float(code)
        believable = bore <= 110 or bore % 10 == 0
    least, most = series.bores or (0, 500)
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
    """A cone and its cups. A cup may be cut to its last digits: LM11949/10 is LM11949/LM11910."""
    cone = _INCH_CONE.match(text, start)
    if not cone:
        return
    parts, end = [(cone[1] or "", cone[2], cone[3])], cone.end()
    while cup := _INCH_CUP.match(text, end):
        letters, digits, _ = parts[-1]
        is_cut = not cup[1] and len(cup[2]) <= min(3, len(digits) - 2)
        parts.append((letters, digits[: -len(cup[2])] + cup[2], cup[3]) if is_cut else (cup[1] or "", cup[2], cup[3]))
        end = cup.end()
    found: Features = {"bearing_type": "tapered_roller", "row_count": 1}
    if parts[0][2].endswith("R"):
        parts[0] = (*parts[0][:2], parts[0][2][:-1])
        found["internal_design"] = "reinforced"
    double_cone, double_cup = "D" in parts[0][2], any("D" in cup[2] for cup in parts[1:])
    if double_cone or double_cup:
        found["row_count"] = 4 if len(parts) > 2 else 2
        if len(parts) == 2 and double_cone != double_cup:
            found["construction"] = "double_cone" if double_cone else "double_cup"
    elif len(parts) > 1 and parts[1][2].startswith("B"):
        found["construction"] = "flanged"
    found["base_number"] = "/".join("".join(part) for part in parts)
    cone_digits, cup_digits = parts[0][1], parts[-1][1]
    lettered = len(parts[0][0]) > 1 or (len(parts) > 1 and parts[0][0] == parts[1][0] != "")
    paired = len(parts) > 1 and len(cone_digits) == len(cup_digits) > 2 and cone_digits[:-3] == cup_digits[:-3]
    paired = paired and cone_digits != cup_digits and cone_digits[0] == cup_digits[0]
    # Shorter figures with a dash between them are a range, as in 1200-1450.
    paired = paired and (len(cone_digits) > 4 or "-" not in text[start:end])
    paired = paired and not (cone_digits < cup_digits and _is_standard(cone_digits) and _is_standard(cup_digits))
    meaning = "inch series, cone and cup" if len(parts) > 1 else "inch series, a cone or cup alone"
    part = Part(text[start:end], "basic_number", meaning, found)
    yield BasicNumber(part, end, "inch" if len(parts) > 1 else "house", paired or (lettered and len(cone_digits) > 4))


def _is_standard(digits: str) -> bool:
    return any(number.believable for number in standard_numbers(digits, 0))


@cache
def _pattern(cell: str) -> re.Pattern[str]:
    expanded = cell.replace("~", "[ .-]?").replace("#", r"\d+(?:\.\d+(?![RZ]))?")
    return re.compile(rf"(?:{expanded})(?:(?!\d)|(?=2[RZ]))")


@cache
def _number_rows(bearing_type: str | None) -> list[list[str]]:
    return [row for row in rows("numbers") if (bearing_type in row[1].split() if bearing_type else row[2] != "listed")]


def other_numbers(text: str, start: int, bearing_type: str | None = None) -> Iterator[BasicNumber]:
    for cell, types, use, feature_cell, meaning in _number_rows(bearing_type):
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
