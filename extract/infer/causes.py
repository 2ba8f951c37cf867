"""Why a table that looks like a bearing table gives no bearings, and what its owner can do."""

import re
from collections.abc import Iterator
from itertools import pairwise

from extract.infer import thresholds
from extract.infer.measures import mostly
from extract.lines import Line
from extract.listing.by_header.numbers import meanings
from extract.listing.by_shape.blocks import Block
from extract.listing.by_shape.names import sizes_named, standard_widths
from extract.listing.by_shape.rows import Row
from extract.readers.pdf.layout import PlacedLine

_FEWEST_ROWS = 3
_NAME = re.compile(r"[A-Z\d][-/. A-Z\d]{3,24}")
_WIDTH_REACH = 3
NO_DESIGNATIONS = (
    "it has the sizes of bearings but no designations, and no facing page is proven to hold them; "
    "put each designation into its row"
)
NO_SIZES = (
    "it has designations, but their sizes and ratings stand in a separate block or are missing; "
    "give the original PDF, or a sheet with one bearing a row"
)


def place_of(line: Line) -> str:
    return f"on page {line.page}" if isinstance(line, PlacedLine) else f"at line {line.number}"


def unread_blocks(blocks: list[Block]) -> Iterator[tuple[Line, str]]:
    for block in blocks:
        rows = block.full_rows
        if (
            len(rows) >= _FEWEST_ROWS
            and _has_sizes(rows)
            and not mostly(map(_has_code, rows), thresholds.WITNESS_SHARE)
        ):
            yield block.first_line, NO_DESIGNATIONS


def names_apart(lines: list[Line]) -> Line | None:
    """The first of a run of lines that begin with standard numbers, in a file that gives no rows."""
    named = [line for line in lines if line.text and _is_named(line)]
    runs = zip(named, named[thresholds.OWN_VOTE - 1 :], strict=False)
    return next((first for first, last in runs if last.number - first.number < 2 * thresholds.OWN_VOTE), None)


def _is_named(line: Line) -> bool:
    """Lengths and speeds look like numbers too, but are round."""
    first = next(cell for cell in line.cells if cell)
    is_round = first.isdigit() and int(first) % 5 == 0
    return _NAME.fullmatch(first) is not None and not is_round and bool(meanings(first) and sizes_named(first))


def _has_code(row: Row) -> bool:
    return any(cell.is_code for cell in row.cells)


def _has_sizes(rows: list[Row]) -> bool:
    """A bore may be printed once for its group."""
    bore, standard = 0.0, 0
    for row in rows:
        values = [cell.value or 0.0 for cell in row.cells[: 2 + _WIDTH_REACH]]
        for at, (own, outside) in enumerate(pairwise([bore, *values[:2]])):
            if standard_widths().get((own, outside), set()).intersection(values[at + 1 : at + 1 + _WIDTH_REACH]):
                bore, standard = own, standard + 1
                break
    return 2 * standard > len(rows)
