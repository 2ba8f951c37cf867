"""What the columns of a user's parts list hold: bearing numbers, their brand, or codes that belong to the number."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from schemas.designation.typed import brand_in, decode, tidy

Cells = Sequence[str]
# How surely each of some texts names a bearing, from 0 to 1.
Recogniser = Callable[[list[str]], list[float]]

SAMPLE_ROWS = 150
SURE = 0.5  # above this, a text is taken for a bearing
_SIZE_CERTAINTY = 0.6  # what a size alone gets, or a long figure that may be an old number
# In a column of bare figures, chance makes a bearing of up to half of all prices and codes.
_LEAST_SHARE_OF_FIGURES = 0.6
# Plant codes, cost centres and speeds are round; few bearings are (6200 has a bore of 10 mm).
_ROUND_FIGURE_WEIGHT = 0.3
_BEARING_HEADING_WEIGHT, _PART_HEADING_WEIGHT, _OTHER_HEADING_WEIGHT = 3, 2, 0.3
_RUNNING_NUMBER_WEIGHT = 0.1
_RUNNING_SHARE = 0.8  # of the steps between rows that are +1

BEARING_HEADING = re.compile(
    r"design|bearing|\bbrg|lager(?!ort|platz|bestand|fach)|roulement|rodamiento|rolamento|cuscinett|łożysk|ložisk"
    r"|rulman|rulment|подшипник|підшипник|обознач|轴承|drive.end|^N?DE$",
    re.IGNORECASE,
)
PART_HEADING = re.compile(
    r"\b(?:parts?|spares?|mpn|pn|models?|types?|typ|names?|products?|materials?|articles?|\w*teile?|\w*texts?"
    r"|descri\w*|artik\w*|art[ií]c\w*|bezeichn\w*|benennung|nazwa|наимен\w*|номенклатура|назва\w*)\b|型号",
    re.IGNORECASE,
)
OTHER_HEADING = re.compile(
    r"\b(?:plant|site|werk|cost|kosten\w*|account|qty|quantity|menge|anzahl|stück|bestand|count|amount|total|value"
    r"|\w*price|\w*preis|prix|precio|preço|prezzo|cena|eur|usd|gbp|date|datum|fecha|year|jahr|ordered|speed|rpm"
    r"|drehzahl|hours|weight|mass|gewicht|bin|shelf|rack|location|lagerort|lagerplatz|store|vendor|supplier"
    r"|tag|asset|equipment|machine|frame|zip|postcode|phone"
    r"|cantidad|quantit[éà]|quantidade|цена|ціна|кол\w*|кількість|сумма|дата|склад|цех)\b",
    re.IGNORECASE,
)
_CODE_HEADING = re.compile(r"seal|shield|closure|suffix|clearance|dichtung|nachsetz|уплотн|зазор", re.IGNORECASE)
_DATE = re.compile(
    r"(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:\d\d)?\d\d)(?:[ T]\d\d?:.*)?"
    r"|(?:19|20)\d\d[-/.](?:0?\d|1[012])|(?:0?\d|1[012])[-/.](?:19|20)\d\d"
)
_AMOUNT = re.compile(r"[-+$€£]?\s*\d[\d\s.,']*[.,]\d\d?\s*[$€£]?|[$€£]\s*[\d.,]+|[\d.,]+\s*[$€£]")
_NO_CODE = re.compile(r"[-–—/.]*|n/?a|none|no|open|offen|std|standard|normal", re.IGNORECASE)
_LONGEST_CODE = 16


class Candidate(NamedTuple):
    place: int
    score: float
    is_figures: bool  # bare figures, which any price or code resembles
    is_sizes: bool
    is_headed: bool  # its heading speaks of bearings
    is_running: bool  # its figures count up by one


def sample(rows: Sequence[Cells]) -> Sequence[Cells]:
    return rows[:: max(1, len(rows) // SAMPLE_ROWS)]


def bearing_columns(rows: Sequence[Cells], headings: Cells, recognise: Recogniser) -> list[Candidate]:
    """The columns that may hold bearing numbers, likeliest first."""
    sampled = sample(rows)
    texts = list({cell.strip() for row in sampled for cell in row if _may_be_number(cell.strip())})
    certainty = dict(zip(texts, recognise(texts), strict=True))
    candidates = []
    for place, heading in enumerate(headings):
        # Each text counts once, so that a code on every row is one vote.
        weights = {text: certainty.get(text, 0) for row in sampled if (text := row[place].strip())}
        if max(weights.values(), default=0) > SURE:
            cells = [row[place].strip() for row in rows]
            candidates.append(_weigh(place, heading, weights, cells, is_alone=len(headings) == 1))
    return sorted((it for it in candidates if it.score), key=lambda it: -it.score)


def _may_be_number(text: str) -> bool:
    return any(map(str.isdigit, text)) and not _DATE.fullmatch(text) and not _AMOUNT.fullmatch(text)


def _weigh(place: int, heading: str, weights: dict[str, float], cells: list[str], is_alone: bool) -> Candidate:
    sure = [text for text, weight in weights.items() if weight > SURE]
    is_figures = all(map(str.isdecimal, sure))
    is_sizes = not is_figures and sum(weights[text] <= _SIZE_CERTAINTY for text in sure) * 2 > len(sure)
    is_other = bool(OTHER_HEADING.search(heading))
    is_headed = bool(BEARING_HEADING.search(heading)) and not is_other
    score = sum(
        weight * _ROUND_FIGURE_WEIGHT if text.isdecimal() and text.endswith("00") else weight
        for text, weight in weights.items()
    )
    is_running = not is_headed and _is_running_number(cells)
    is_part = bool(PART_HEADING.search(heading))
    is_constant = len(weights) == 1 and sum(map(bool, cells)) > 2
    if is_headed:
        score *= _BEARING_HEADING_WEIGHT
    elif is_other:
        score *= 0 if is_figures else _OTHER_HEADING_WEIGHT
    elif is_figures and not is_alone and (_are_chance_figures(weights) or (is_constant and not is_part)):
        score = 0
    elif is_running:
        score *= _RUNNING_NUMBER_WEIGHT
    elif is_part:
        score *= _PART_HEADING_WEIGHT
    return Candidate(place, score, is_figures, is_sizes, is_headed, is_running)


def _are_chance_figures(weights: dict[str, float]) -> bool:
    figures = [weight for text, weight in weights.items() if text.isdecimal() or _AMOUNT.fullmatch(text)]
    return sum(weight > SURE for weight in figures) < _LEAST_SHARE_OF_FIGURES * len(figures)


def _is_running_number(cells: list[str]) -> bool:
    """Stock numbers 6001, 6002, 6003 look like bearings."""
    numbers = [int(cell) for cell in cells if re.fullmatch(r"\d{1,11}", cell)]
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    return len(steps) > 1 and len(numbers) > len(cells) / 2 and steps.count(1) > _RUNNING_SHARE * len(steps)


def brand_column(rows: Sequence[Cells], number_column: int) -> int | None:
    sampled = sample(rows)
    for place in range(len(rows[0]) if rows else 0):
        cells = [tidy(row[place]) for row in sampled if row[place].strip()]
        if place != number_column and sum(brand_in(cell) == cell for cell in cells) * 2 > len(cells):
            return place
    return None


def code_columns(rows: Sequence[Cells], headings: Cells, number_column: int, brand: int | None) -> list[int]:
    """The columns that hold the number's seal, clearance or precision code: straight after it, or headed so."""
    places = []
    is_next = True
    for place in [*range(number_column + 1, len(headings)), *range(number_column)]:
        if place == brand:
            continue
        is_next = is_next and place > number_column
        if is_next or _CODE_HEADING.search(headings[place]):
            codes = {code for row in rows if (code := code_in(row[place]))}
            if _are_codes(sorted(codes)[:SAMPLE_ROWS], headings[place]):
                places.append(place)
            elif codes:
                is_next = False
    return places


def code_in(cell: str) -> str:
    """Empty for a cell that says that there is none."""
    return "" if _NO_CODE.fullmatch(cell.strip()) else cell.strip()


def _are_codes(codes: list[str], heading: str) -> bool:
    known = sum(map(_is_code, codes))
    if _CODE_HEADING.search(heading):
        return known > 0
    return known * 2 > len(codes) and not OTHER_HEADING.search(heading)


def _is_code(text: str) -> bool:
    """Only codes that change what is ordered count: the unit EA and the bin K would read as suffixes too."""
    if len(text) > _LONGEST_CODE or re.search(r"\d{3}", text):
        return False
    return any(
        not reading["unknown_suffix"]
        and (reading["closed_sides"] or reading["clearance_group"] or reading["tolerance_class"])
        for reading in decode(f"6205 {text}")[:1]
    )
