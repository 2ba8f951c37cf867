"""A parts list matched against the catalogues: one row per part and maker, or one per part."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from math import ceil
from pathlib import Path
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from bearingdb.cell_values import Value, typed_column
from bearingdb.parts_columns import code_in
from bearingdb.parts_list import PartsList, find_parts_list
from extract.readers.sheet.grid import read_grids
from schemas.designation.typed import brand_in, tidy
from schemas.errors import InputError
from schemas.progress import QUIET_SECONDS, ProgressBar
from schemas.relations.base import Record
from warehouse.equivalence.search import Answer, Ask, recognise, search, why_none

_CANDIDATE_COLUMNS = ["original", "manufacturer", "designation", "grade", "differences", "rating_ratio", "evidence"]
_SIZE_COLUMNS = ["bore_mm", "outside_diameter_mm", "assembled_width_mm"]
_PER_MAKER_COLUMNS = [*_CANDIDATE_COLUMNS, "reason", "order_as", "interchange_key", "notes"]
_PER_PART_COLUMNS = [*_PER_MAKER_COLUMNS, "lines_with_key", "other_drop_ins", "bearing_type", *_SIZE_COLUMNS]
_PLACE_COLUMNS = ["input_sheet", "input_row"]
_GRADES = ("drop_in", "near", "same_size")
# Texts per step of the progress bar. Each step costs a few queries whatever its size.
_TEXTS_PER_STEP = 3000


class Matches(NamedTuple):
    rows: list[Record]
    columns: list[str]


def read_parts_lists(
    connection: DuckDBPyConnection, path: Path, column: str | None, data: bytes | None = None
) -> list[PartsList]:
    """One for each sheet that holds bearing numbers. With `data`, the path only names it."""
    found = (find_parts_list(grid, partial(recognise, connection), column) for grid in read_grids(path, data))
    if lists := [parts for parts in found if parts]:
        return lists
    if column is not None:
        raise InputError(f"{path} has no column {column!r}; give --column a heading, a letter or a number from 1.")
    raise InputError(f"No column of {path} holds bearing numbers; name the one to read with --column.")


def match_parts(
    connection: DuckDBPyConnection,
    lists: list[PartsList],
    approved: Sequence[str] = (),
    *,
    per_part: bool = False,
    keep_numbers: bool = False,
) -> Matches:
    """`approved` limits the substitutes to these makers, the preferred first. `keep_numbers` types the user's cells."""
    asks_by_list = [list(_asks(parts)) for parts in lists]
    outcomes = _outcomes_by_ask(connection, [ask for asks in asks_by_list for ask in asks], approved, per_part)
    own_columns = _PER_PART_COLUMNS if per_part else _PER_MAKER_COLUMNS
    rows = []
    users_columns: dict[str, None] = {}
    for parts, asks in zip(lists, asks_by_list, strict=True):
        names = _distinct(parts.columns, [*_PLACE_COLUMNS, *own_columns])
        users_columns |= dict.fromkeys(names)
        users_rows = _typed_rows(parts) if keep_numbers else parts.rows
        for number, (cells, ask) in enumerate(zip(users_rows, asks, strict=True), start=1):
            given = {"input_sheet": parts.sheet, "input_row": number, **dict(zip(names, cells, strict=True))}
            rows += [given | outcome for outcome in outcomes[ask]]
    if per_part:
        lines = Counter(row["interchange_key"] for row in rows)
        for row in rows:
            row["lines_with_key"] = lines[row["interchange_key"]] if row["interchange_key"] else None
    place_columns = _PLACE_COLUMNS if len(lists) > 1 else ["input_row"]
    return Matches(rows, [*place_columns, *users_columns, *own_columns])


def _outcomes_by_ask(
    connection: DuckDBPyConnection, asks: list[Ask], approved: Sequence[str], per_part: bool
) -> dict[Ask, list[Record]]:
    distinct = list(dict.fromkeys(asks))
    outcomes = {}
    steps = ceil(len(distinct) / _TEXTS_PER_STEP)
    with ProgressBar("Matching", len(distinct), quiet_seconds=0 if steps > 1 else QUIET_SECONDS) as bar:
        for start in range(steps):
            # `search` judges from its texts which number system a list uses, so each step samples the whole list.
            step = distinct[start::steps]
            for ask, answer in zip(step, search(connection, step, best_per_maker=True), strict=True):
                outcomes[ask] = _outcomes(ask, answer, approved, per_part)
            bar.advance(len(step))
    return outcomes


def _outcomes(ask: Ask, answer: Answer, approved: Sequence[str], per_part: bool) -> list[Record]:
    part: Record = {"interchange_key": answer.interchange_key, "notes": " ".join(answer.notes) or None}
    if per_part and answer.original:
        part |= {name: answer.original[name] for name in ("bearing_type", *_SIZE_COLUMNS)}
    if not answer.candidates:
        return [part | {"reason": why_none(ask, answer)}]
    aside = f"; the text can also be read as {', '.join(answer.other_readings)}" if answer.other_readings else ""
    part["original"] = answer.candidates[0]["original"] + aside
    candidates = [it for it in answer.candidates if not approved or it["manufacturer"] in approved]
    if not candidates:
        makers = ", ".join(it["manufacturer"] for it in answer.candidates)
        return [part | {"reason": f"no approved maker lists this size; it is listed by {makers}"}]
    if per_part:
        best, *others = sorted(candidates, key=partial(_preference, approved))
        drop_ins = [
            f"{it['manufacturer']} {it.get('order_as') or it['designation']}"
            for it in others
            if it["grade"] == "drop_in"
        ]
        part["other_drop_ins"] = "; ".join(drop_ins) or None
        candidates = [best]
    return [{name: it.get(name) for name in (*_CANDIDATE_COLUMNS, "order_as")} | part for it in candidates]


def _preference(approved: Sequence[str], candidate: Record) -> tuple[int, int]:
    """Among drop-ins the user's order of makers decides, and without one a substitute goes before the bearing in
    hand. Otherwise the warehouse's order stands, since of two near bearings one differs less.
    """
    grade = _GRADES.index(candidate["grade"])
    if candidate["grade"] != "drop_in":
        return grade, 0
    return grade, approved.index(candidate["manufacturer"]) if approved else bool(candidate.get("is_the_original"))


def _asks(parts: PartsList) -> Iterator[Ask]:
    for cells in parts.rows:
        text = cells[parts.number_column]
        for place in parts.code_columns:
            code = code_in(cells[place])
            if code and text.strip() and code.upper() not in text.upper():
                text = f"{text} {code}"
        if parts.brand_column is None or brand_in(tidy(text)):
            yield Ask(text)
        else:
            yield Ask(text, brand_in(tidy(cells[parts.brand_column])))


def _typed_rows(parts: PartsList) -> list[tuple[Value, ...]]:
    """The bearing number stays text, as 6205 must look like 6205 2RS to a filter or a look-up."""
    columns = zip(*parts.rows, strict=True)
    typed = [cells if place == parts.number_column else typed_column(cells) for place, cells in enumerate(columns)]
    return list(zip(*typed, strict=True))


def _distinct(columns: list[str], own_columns: list[str]) -> list[str]:
    """The user's headings, changed only where one repeats or is among ours."""
    names: list[str] = []
    for column in columns:
        name = stem = f"input_{column}" if column in own_columns else column
        repeat = 1
        while name in names or name in own_columns:
            repeat += 1
            name = f"{stem}_{repeat}"
        names.append(name)
    return names
