"""A catalogue in a CSV file or a workbook as lines of clean cells."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from statistics import mode

from extract.cells import clean, number
from extract.lines import Line, SheetLine
from extract.readers.sheet.grid import Grid, Row, read_grids
from extract.readers.unicode import is_placeholder

# Line numbers are unique in a file, so each further sheet starts at a multiple of this: line 10012 is its row 12.
_SHEET_STEP = 10_000
# Exports write this form exactly, which no designation has.
_SCIENTIFIC = re.compile(r"-?\d(?:[.,]\d+)?[Ee][-+]0\d")
_PLAIN = {0: None} | {wide: wide - 0xFEE0 for wide in range(ord("！"), ord("～") + 1)}
_FORCED_TEXT = re.compile(r"""="([^"]*)"|'([-+]?\d[^']*)""")


def read_sheet(path: Path) -> list[Line]:
    """A line per row that holds anything. In a workbook, `page` is the sheet's position."""
    lines: list[Line] = []
    for grid in read_grids(path):
        offset = 0
        if lines:
            offset = (lines[-1].number // _SHEET_STEP + 1) * _SHEET_STEP
            lines.append(Line(offset, (clean(grid.name),), grid.name, grid.position))
        lines.extend(_lines(grid, offset))
    return lines


def _lines(grid: Grid, offset: int) -> Iterator[Line]:
    table = [[_clean(cell) for cell in row.cells] for row in grid.rows]
    _spread_merged_cells(grid, table)
    margin = next((index for index, column in enumerate(zip(*table, strict=True)) if any(column)), 0)
    header_cells = 0
    usual_cells = mode(row.written_cells for row in grid.rows)
    previous: Line | None = None
    for row, cells in zip(grid.rows, table, strict=True):
        is_title = not any(cells[margin + 1 :])
        printed = "\t".join(" ".join(cell.splitlines()) for cell in row.cells).rstrip("\t")
        kept = tuple(cells[margin : margin + 1 if is_title else None])
        line = SheetLine(offset + row.line, kept, printed, grid.position, sheet=clean(grid.name))
        if not line.is_row and not is_title:
            continues_header = previous is not None and previous.in_table and not previous.is_row
            header_cells = max(row.written_cells, header_cells if continues_header else 0)
        elif grid.separator == "," and header_cells and _overflows(row, header_cells, usual_cells):
            line.unreadable = "The row has more cells than its header, as when a decimal comma is not quoted."
        previous = line
        yield line


def _overflows(row: Row, header_cells: int, usual_cells: int) -> bool:
    """A separator that ends every row is harmless; a surplus empty cell in one row means that it has shifted."""
    return row.written_cells > max(header_cells, usual_cells) or any(map(str.strip, row.cells[header_cells:]))


def _clean(cell: str) -> str:
    """Also undoes what exports do to a number: `="6205"`, `'6205`, `1.48E+01`, full-width digits, NUL padding."""
    if is_placeholder(cell):
        return ""
    text = clean(cell if cell.isascii() and cell.isprintable() else cell.translate(_PLAIN))
    if _SCIENTIFIC.fullmatch(text):
        return format(Decimal(text.replace(",", ".")), "f")
    forced = _FORCED_TEXT.fullmatch(text)
    return (forced[1] or forced[2] or "") if forced else text


def _spread_merged_cells(grid: Grid, table: list[list[str]]) -> None:
    """A merged cell holds for every row that it covers, and a merged label for every column.

    A figure is not copied sideways, where it would become another quantity; nor is a title.
    """
    numbers = [row.number for row in grid.rows]
    for merge in grid.merges:
        top, end = bisect_left(numbers, merge.rows.start), bisect_left(numbers, merge.rows.stop)
        left = merge.columns.start
        if top == end or numbers[top] != merge.rows.start or left >= len(table[top]):
            continue
        text = table[top][left]
        in_body = any(number(cell, "space_thousands") is not None for cell in table[top])
        is_title = not any(table[top][:left]) and not any(table[top][merge.columns.stop :]) and left == 0
        right = left + 1 if in_body or is_title else min(merge.columns.stop, len(table[top]))
        for cells in table[top:end]:
            cells[left:right] = [text] * (right - left)
