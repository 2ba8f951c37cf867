"""A user's parts list: which column holds the bearing numbers, and where the header is."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from extract.readers.sheet.grid import Grid
from schemas.designation.typed import brand_in, tidy

Cells = Sequence[str]
# How surely each of some texts names a bearing, from 0 to 1.
Recogniser = Callable[[list[str]], list[float]]

SAMPLE_ROWS = 150
HEADER_ROWS = 30
_HEADING = re.compile(
    r"design|bearing|part|number|descri|item|model|type|lager|bezeichn|roulement|rodamiento|rolamento|cuscinett"
    r"|подшипник|обознач|наимен|型号|轴承",
    re.IGNORECASE,
)
_BEARING_HEADING = re.compile(
    r"design|bearing|lager(?!ort|platz)|roulement|rodamiento|rolamento|подшипник", re.IGNORECASE
)
_FIGURE = re.compile(r"[-+]?[\d.,]+")


class PartsList(NamedTuple):
    sheet: str
    columns: list[str]
    rows: list[Cells]
    number_column: int
    brand_column: int | None


def find_parts_list(grid: Grid, recognise: Recogniser, column: str | None = None) -> PartsList | None:
    """None when the sheet has no such column, or none that holds bearing numbers."""
    rows = [row.cells for row in grid.rows]
    header = None
    if column is None:
        number_column = _likeliest_column(rows, recognise)
    else:
        number_column = _column_at(column, len(rows[0]))
        # A cell of data may read 2 or B as well, so only the first row outranks a position.
        if place := _cell_named(rows if number_column is None else rows[:1], column):
            header, number_column = place
    if number_column is None:
        return None
    if header is None:
        header = _header_row(rows, number_column, recognise)
    names = rows[header] if header is not None else [""] * len(rows[0])
    body: list[Cells] = list(rows if header is None else rows[header + 1 :])
    columns = [" ".join(name.split()) or f"column_{place}" for place, name in enumerate(names, start=1)]
    return PartsList(grid.name, columns, body, number_column, _brand_column(body, number_column))


def _sample(rows: Sequence[Cells]) -> Sequence[Cells]:
    return rows[:: max(1, len(rows) // SAMPLE_ROWS)]


def _likeliest_column(rows: Sequence[Cells], recognise: Recogniser) -> int | None:
    sample = _sample(rows)
    texts = list({cell for row in sample for cell in row if any(char.isdigit() for char in cell)})
    certainty = dict(zip(texts, recognise(texts), strict=True))
    scores = []
    for place in range(len(rows[0])):
        weights = [certainty.get(row[place], 0) for row in sample]
        score = sum(weights) if max(weights) > 0.5 else 0
        if _is_running_number([row[place] for row in rows]):
            score *= 0.1
        if any(_BEARING_HEADING.search(row[place]) and not certainty.get(row[place]) for row in rows[:3]):
            score *= 1.3
        scores.append(score)
    return scores.index(max(scores)) if max(scores) else None


def _is_running_number(cells: list[str]) -> bool:
    """Stock numbers 6001, 6002, 6003 look like bearings."""
    numbers = [int(cell) for cell in cells if cell.strip().isdecimal() and len(cell) < 12]
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    return len(steps) > 1 and len(numbers) > len(cells) / 2 and steps.count(1) > 0.8 * len(steps)


def _cell_named(rows: Sequence[Cells], name: str) -> tuple[int, int] | None:
    wanted = name.casefold().split()
    places = (
        (row, place)
        for row, cells in enumerate(rows[:HEADER_ROWS])
        for place, cell in enumerate(cells)
        if wanted and cell.casefold().split() == wanted
    )
    return next(places, None)


def _column_at(column: str, width: int) -> int | None:
    """A column's number, from 1, or its letter."""
    if column.isdecimal():
        place = int(column) - 1
    elif re.fullmatch("[A-Za-z]{1,2}", column):
        place = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(column.upper()[::-1])) - 1
    else:
        return None
    return place if 0 <= place < width else None


def _header_row(rows: Sequence[Cells], column: int, recognise: Recogniser) -> int | None:
    """The fullest row of words above the first bearing. A title has fewer cells."""
    top = rows[:HEADER_ROWS]
    filled = [sum(bool(cell.strip()) for cell in cells) for cells in top]
    certainty = recognise([cells[column] for cells in top])
    is_wide = sum(count > 1 for count in filled) > len(top) / 2
    first = next(
        (row for row, sure in enumerate(certainty) if sure > 0.5 and (filled[row] > 1 or not is_wide)), len(top)
    )
    worded = [
        row
        for row in range(first)
        if sum(bool(_FIGURE.fullmatch(cell.strip())) for cell in top[row]) * 3 < filled[row]
        and not re.search(r"\d{3}", top[row][column])
    ]

    def likelihood(row: int) -> tuple[bool, int, int]:
        is_heading = bool(_HEADING.search(top[row][column])) and filled[row] * 2 > max(filled)
        return is_heading, filled[row], row if is_heading else -row

    return max(worded, key=likelihood, default=None)


def _brand_column(rows: Sequence[Cells], number_column: int) -> int | None:
    sample = _sample(rows)
    for place in range(len(rows[0]) if rows else 0):
        cells = [tidy(row[place]) for row in sample if row[place].strip()]
        if place != number_column and sum(brand_in(cell) == cell for cell in cells) * 2 > len(cells):
            return place
    return None
