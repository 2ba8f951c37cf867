"""A parts list matched against the catalogues: one row per input row and maker."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from duckdb import DuckDBPyConnection

from bearingdb.parts_list import PartsList, find_parts_list
from extract.readers.sheet.grid import read_grids
from schemas.designation.typed import brand_in, tidy
from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.equivalence.search import Answer, Ask, recognise, search, why_none

CANDIDATE_COLUMNS = ["original", "manufacturer", "designation", "grade", "differences", "rating_ratio", "evidence"]
_OWN_COLUMNS = ["input_sheet", "input_row", *CANDIDATE_COLUMNS, "reason"]


def read_parts_lists(connection: DuckDBPyConnection, path: Path, column: str | None) -> list[PartsList]:
    """One for each sheet that holds bearing numbers."""
    found = (find_parts_list(grid, partial(recognise, connection), column) for grid in read_grids(path))
    if lists := [parts for parts in found if parts]:
        return lists
    if column is not None:
        raise InputError(f"{path} has no column {column!r}; give --column a heading, a letter or a number from 1.")
    raise InputError(f"No column of {path} holds bearing numbers; name the one to read with --column.")


def match_parts(connection: DuckDBPyConnection, lists: list[PartsList]) -> tuple[list[Record], list[str]]:
    """The rows and their columns."""
    asks = list(dict.fromkeys(ask for parts in lists for ask in _asks(parts)))
    answers = search(connection, asks, best_per_maker=True)
    outcomes = {ask: _outcomes(ask, answer) for ask, answer in zip(asks, answers, strict=True)}
    rows = []
    users_columns: dict[str, None] = {}
    for parts in lists:
        names = _distinct(parts.columns)
        users_columns |= dict.fromkeys(names)
        for number, (cells, ask) in enumerate(zip(parts.rows, _asks(parts), strict=True), start=1):
            given = {"input_sheet": parts.sheet, "input_row": number, **dict(zip(names, cells, strict=True))}
            rows += [given | outcome for outcome in outcomes[ask]]
    return rows, [*_OWN_COLUMNS[len(lists) == 1 : 2], *users_columns, *_OWN_COLUMNS[2:]]


def _outcomes(ask: Ask, answer: Answer) -> list[Record]:
    if not answer.candidates:
        return [{"reason": why_none(ask, answer)}]
    aside = f"; the text can also be read as {', '.join(answer.other_readings)}" if answer.other_readings else ""
    return [
        {name: candidate.get(name) for name in CANDIDATE_COLUMNS} | {"original": candidate["original"] + aside}
        for candidate in answer.candidates
    ]


def _asks(parts: PartsList) -> Iterator[Ask]:
    for cells in parts.rows:
        text = cells[parts.number_column]
        has_brand = parts.brand_column is None or brand_in(tidy(text))
        yield Ask(text, None if has_brand else brand_in(tidy(cells[parts.brand_column or 0])))


def _distinct(columns: list[str]) -> list[str]:
    """The user's headings, changed only where one repeats or is among ours."""
    names: list[str] = []
    for column in columns:
        name = stem = f"input_{column}" if column in _OWN_COLUMNS else column
        repeat = 1
        while name in names or name in _OWN_COLUMNS:
            repeat += 1
            name = f"{stem}_{repeat}"
        names.append(name)
    return names
