"""A user's parts list: where its header is, and which column to read."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from bearingdb.parts_columns import (
    BEARING_HEADING,
    OTHER_HEADING,
    PART_HEADING,
    SURE,
    Candidate,
    Cells,
    Recogniser,
    bearing_columns,
    brand_column,
    code_columns,
)
from extract.readers.sheet.grid import Grid
from extract.readers.sheet.model import cell_text
from schemas.errors import InputError

HEADER_ROWS = 30
# A column of bare figures is read unasked only if no other column reaches this share of its score.
_CLOSE_SHARE = 0.6
# Another column is mentioned from this share on, unless it holds bare figures.
_MENTIONED_SHARE = 0.2
# Headings that say nothing of what their column holds.
_GENERAL_HEADING = re.compile(
    r"\b(?:numbers?|no|nr|num|codes?|refs?|references?|sku|id|items?|sizes?|lists?|stock|\w*nummer|référence"
    r"|referencia|c[oó]digo|codice|номер|артикул)\b",
    re.IGNORECASE,
)
_FIGURE = re.compile(r"[-+]?[\d.,]+")
# `Bearing 2` is a heading; `KLNJ 1/2` and `Bearing XLJ 15` are parts.
_PART_FIGURES = re.compile(r"\d.*\d")


class PartsList(NamedTuple):
    sheet: str
    columns: list[str]
    rows: Sequence[Cells]
    number_column: int
    brand_column: int | None = None
    code_columns: Sequence[int] = ()  # joined to the number
    other_bearing_columns: Sequence[int] = ()  # not read


def find_parts_list(grid: Grid, recognise: Recogniser, column: str | None = None) -> PartsList | None:
    """None when the sheet has no such column, or none that holds bearing numbers."""
    places, rows = _without_empty_columns(grid)
    header = named_column = None
    if column is not None:
        position = _column_at(column)
        named_column = places.index(position) if position in places else None
        # A cell of data may read 2 or B as well, so only the first row outranks a position.
        if cell := _cell_named(rows if named_column is None else rows[:1], column):
            header, named_column = cell
        if named_column is None:
            return None
    if header is None:
        header = _header_row(rows, named_column, recognise)
    headings = [" ".join(name.split()) for name in rows[header]] if header is not None else [""] * len(places)
    body = rows if header is None else rows[header + 1 :]
    columns = [heading or f"column_{place + 1}" for place, heading in zip(places, headings, strict=True)]
    others: list[int] = []
    if named_column is not None:
        number_column = named_column
    elif candidates := bearing_columns(body, headings, recognise):
        number_column, others = _choose(candidates, body, columns, places)
    else:
        return None
    brand = brand_column(body, number_column)
    codes = code_columns(body, headings, number_column, brand)
    return PartsList(grid.name, columns, body, number_column, brand, codes, others)


def list_of_texts(values: Any, column: str | int | None = None) -> PartsList:
    """From any sequence of values, or from the named column of a data frame."""
    if hasattr(values, "columns"):
        if column not in list(values.columns):
            raise InputError(
                f"Name the data frame's column of bearing numbers with column=; it has {list(values.columns)}."
            )
        values = values[column]
    return PartsList("", ["text"], [[as_cell(value)] for value in values], number_column=0)


def as_cell(value: object) -> str:
    """A data frame holds 6205 as 6205.0, and an empty cell as one of several values."""
    is_missing = not isinstance(value, str) and str(value) in ("None", "nan", "<NA>", "NaT")
    return "" if is_missing else cell_text(value)


def _without_empty_columns(grid: Grid) -> tuple[list[int], list[Cells]]:
    """The places of the columns in use, and their cells. One stray cell can make a sheet 16,384 columns wide."""
    columns = zip(*(row.cells for row in grid.rows), strict=True)
    places = [place for place, cells in enumerate(columns) if "".join(cells).strip()]
    return places, [[row.cells[place] for place in places] for row in grid.rows]


def _choose(
    candidates: list[Candidate], rows: Sequence[Cells], columns: list[str], places: list[int]
) -> tuple[int, list[int]]:
    """The column to read, and the others that hold bearings too."""
    best, *others = [it for it in candidates if not it.is_sizes] or candidates
    if best.is_figures and (fuller := next((it for it in others if _repeats(rows, best.place, it.place)), None)):
        others.remove(fuller)
        if not fuller.is_figures:
            best = fuller  # `6205` beside `Bearing 6205 2RS`
    others = [it for it in others if not _repeats(rows, it.place, best.place)]
    # Without a heading, 6204, 6205, 6206 beside other figures may be stock numbers or the bearings.
    is_unnamed = not PART_HEADING.search(columns[best.place])
    rivals = [it for it in others if it.score >= _CLOSE_SHARE * best.score or (it.is_running and is_unnamed)]
    if best.is_figures and not best.is_headed and rivals:
        first, second = sorted([best.place, rivals[0].place])
        raise InputError(
            f"Both {columns[first]!r} and {columns[second]!r} may hold the bearing numbers; choose with "
            f"--column {places[first] + 1} or --column {places[second] + 1}."
        )
    mentioned = (
        it.place
        for it in others
        if it.is_headed or it.score >= (_CLOSE_SHARE if it.is_figures else _MENTIONED_SHARE) * best.score
    )
    return best.place, sorted(place for place in mentioned if not OTHER_HEADING.search(columns[place]))


def _repeats(rows: Sequence[Cells], short: int, long: int) -> bool:
    """Whether every cell of one column is a part of the other's."""
    return all(row[short].strip() in row[long] for row in rows)


def _cell_named(rows: Sequence[Cells], name: str) -> tuple[int, int] | None:
    wanted = name.casefold().split()
    places = (
        (row, place)
        for row, cells in enumerate(rows[:HEADER_ROWS])
        for place, cell in enumerate(cells)
        if wanted and cell.casefold().split() == wanted
    )
    return next(places, None)


def _column_at(column: str) -> int | None:
    """From a column's number or letter to its place, from 0."""
    if re.fullmatch(r"\d{1,5}", column):
        return int(column) - 1
    if re.fullmatch("[A-Za-z]{1,2}", column):
        return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(column.upper()[::-1])) - 1
    return None


def _header_row(rows: Sequence[Cells], column: int | None, recognise: Recogniser) -> int | None:
    """The fullest row of headings above the first bearing. A title has fewer cells."""
    if column is None:
        candidates = bearing_columns(rows, [""] * len(rows[0]), recognise)
        column = candidates[0].place if candidates else None
    top = rows[:HEADER_ROWS]
    filled = [sum(bool(cell.strip()) for cell in cells) for cells in top]
    is_wide = sum(count > 1 for count in filled) > len(top) / 2
    certainty = recognise([cells[column] for cells in top]) if column is not None else []
    first_bearing = next(
        (row for row, sure in enumerate(certainty) if sure > SURE and (filled[row] > 1 or not is_wide)), len(top)
    )

    def likelihood(row: int) -> tuple[bool, int, int]:
        cells = top[row] if column is None else [top[row][column]]
        is_headed = any(map(_is_heading, cells)) and filled[row] * 2 > max(filled)
        return is_headed, filled[row], row if is_headed else -row

    headers = [row for row in range(first_bearing) if _may_be_header(top[row], top[row + 1 :], column, is_wide)]
    return max(headers, key=likelihood, default=None)


def _may_be_header(cells: Cells, below: Sequence[Cells], column: int | None, is_wide: bool) -> bool:
    """In doubt a line is a part: a heading that is kept costs a row, but a part that is dropped is not ordered."""
    texts = [cell.strip() for cell in cells if cell.strip()]
    if sum(bool(_FIGURE.fullmatch(text)) for text in texts) * 3 >= len(texts):
        return False
    if column is not None and _PART_FIGURES.search(cells[column]):
        return False
    if not is_wide:
        return _is_heading(texts[0] if column is None else cells[column])
    # A place or a unit recurs down its column. A heading recurs only with its whole row.
    others = [row for row in below if row != cells]
    if any(cell.strip() and cell == row[place] for row in others for place, cell in enumerate(cells)):
        return sum(map(_is_heading, texts)) * 2 > len(texts)
    return any(map(_is_heading, texts)) or not any(map(_PART_FIGURES.search, texts))


def _is_heading(text: str) -> bool:
    """The last word decides: `Bearing number` is a heading, and `Bearing grease` a part."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"\(.*\)", "", text))
    if not words or _PART_FIGURES.search(text):
        return False
    return any(it.search(words[-1]) for it in (BEARING_HEADING, PART_HEADING, OTHER_HEADING, _GENERAL_HEADING))
