"""A sheet as its user sees it: numbered rows of text."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from schemas.errors import InputError

MEGABYTE = 1_000_000
MAX_CELLS = 20_000_000


@dataclass(slots=True)
class Row:
    number: int  # as a spreadsheet program shows it, from 1
    cells: tuple[str, ...]  # untouched text, padded to the grid's width
    line: int  # where it starts in the file; differs from `number` after a CSV cell of several lines
    written_cells: int  # before padding


@dataclass(frozen=True)
class Merge:
    """Row numbers and cell indexes that one cell covers. Only the top left one holds the text."""

    rows: range
    columns: range


@dataclass(frozen=True)
class Grid:
    """Empty rows are left out; the others keep their numbers."""

    name: str
    rows: list[Row]
    merges: Sequence[Merge] = ()
    separator: str | None = None  # of a CSV file
    position: int | None = None  # of a sheet in its workbook, from 1


def cell_text(value: object) -> str:
    """A workbook's value as it was typed."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return format(Decimal(f"{value:.15g}"), "f")  # a spreadsheet keeps 15 digits; the rest is binary noise
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)


def check_size(row_count: int, width: int, path: Path) -> None:
    if row_count * width > MAX_CELLS:
        raise InputError(f"{path} spans more than the limit of {MAX_CELLS:,} cells; delete stray cells or split it.")


def padded(rows: list[Row], path: Path) -> list[Row]:
    """The rows that hold anything, all as wide as the last column in use."""
    ends = [_filled_width(row.cells) for row in rows]
    kept = [row for row, end in zip(rows, ends, strict=True) if end]
    width = max(ends, default=0)
    check_size(len(kept), width, path)
    for row in kept:
        row.cells = row.cells[:width] + ("",) * (width - len(row.cells))
    return kept


def _filled_width(cells: tuple[str, ...]) -> int:
    width = len(cells)
    while width and not cells[width - 1].strip():
        width -= 1
    return width
