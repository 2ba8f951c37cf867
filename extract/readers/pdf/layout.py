"""Finds the tables among a page's printed lines, and puts their words in columns by position."""

import math
import re
from dataclasses import dataclass
from itertools import pairwise, zip_longest
from statistics import median
from typing import NamedTuple

from extract.cells import clean
from extract.lines import Line
from extract.readers.pdf import thresholds
from extract.readers.pdf.columns import (
    Extent,
    columns_of,
    covered_columns,
    nearest_column,
    overlap_of,
    phrases_of,
    strips_of,
)
from extract.readers.pdf.text import UNMAPPED
from extract.readers.pdf.words import PrintedLine, Word

_CELL_OF_ITS_OWN = re.compile(r"^[-+−–—]?[\d.,]*\d$|^[-−–—]$|\d{3}")  # not the prefix or suffix of a designation


@dataclass(frozen=True)
class Block:
    """One table on one page. It compares by value, because lines travel between processes one by one."""

    columns: tuple[Extent, ...]
    size: float
    turn: int
    page: int
    top: float  # the baseline of its first row


class RuledRow(NamedTuple):
    """A row as its table's rules enclose it. It may take in several lines."""

    cells: tuple[str, ...]
    headings: tuple[str, ...]  # all that stands above each cell
    top: float
    bottom: float


@dataclass(slots=True)
class PlacedLine(Line):
    """A line of a PDF table."""

    block: Block | None = None
    baseline: float = 0.0
    spread: tuple[str, ...] = ()  # in a header only: the text above each column, however many columns it spans
    in_columns: bool = False  # `cells` has one entry for each of the block's columns
    ruled: tuple[RuledRow, ...] = ()  # in a ruled table by size range: the rows that begin with this line


def lay_out(lines: list[PrintedLine], page: int, turn: int) -> list[Line]:
    """Lines in reading order, not yet numbered."""
    result: list[Line] = []
    done = 0
    for first, last in _bands(lines):
        above, body = lines[done:first], lines[first:last]
        done = last
        if (cut := _seam(body)) is not None:
            for left, right in ((-math.inf, cut), (cut, math.inf)):
                side = [part for line in above + body if (part := line.between(left, right)).words]
                result += lay_out(side, page, turn)
        else:
            result += _table(above, body, page, turn)
            if last == len(lines) or lines[last].baseline - body[-1].baseline > thresholds.ROW_GAP * body[-1].size:
                result.append(plain_line([""], page))  # as in text, an empty line ends a table
    return result + _plain(lines[done:], page)


def without_page_breaks_in_tables(lines: list[Line]) -> list[Line]:
    """A table that runs straight on to the next page is one table."""
    return [
        line
        for index, line in enumerate(lines)
        if line.text
        or line.unreadable
        or not 0 < index < len(lines) - 1
        or not _runs_on(lines[index - 1], lines[index + 1])
    ]


def _runs_on(last: Line, first: Line) -> bool:
    if not (isinstance(last, PlacedLine) and isinstance(first, PlacedLine) and last.block and first.block):
        return False
    lined_up = (
        any(left < other_right and other_left < right for other_left, other_right in last.block.columns)
        for left, right in first.block.columns
    )
    return last.page != first.page and not first.spread and all(lined_up)


def _bands(lines: list[PrintedLine]) -> list[tuple[int, int]]:
    """Stretches from a table's first row to its last. A header or a wide gap ends one; a short note does not."""
    bands: list[tuple[int, int]] = []
    for index, line in enumerate(lines):
        if not line.is_row:
            if bands and bands[-1][1] == index and _is_sparse_row(line, lines[index - 1], line is lines[-1]):
                bands[-1] = (bands[-1][0], index + 1)
        elif bands and _continues(lines[slice(*bands[-1])], lines[bands[-1][1] : index], line):
            bands[-1] = (bands[-1][0], index + 1)
        else:
            bands.append((index, index + 1))
    return bands


def _is_sparse_row(line: PrintedLine, above: PrintedLine, ends_page: bool) -> bool:
    reach = thresholds.LAST_LINE_GAP if ends_page else thresholds.SPARSE_ROW_GAP
    return line.baseline - above.baseline < reach * line.size and line.holds_no_words


def _continues(band: list[PrintedLine], between: list[PrintedLine], row: PrintedLine) -> bool:
    last = band[-1]
    if row.baseline - last.baseline > thresholds.GROUP_GAP * row.size or len(between) > thresholds.NOTE_LINES:
        return False
    labels = (sum(not any(map(str.isdigit, cell.text)) for cell in line.cells) for line in between)
    if max(labels, default=0) >= thresholds.LABELS_OF_A_HEADER:
        return False
    if row.baseline - last.baseline < thresholds.ROW_GAP * row.size:
        return True
    # After a gap, only a row that keeps to the columns belongs to the same table.
    above = [cell for line in band[-thresholds.COMPARED_ROWS :] for cell in line.cells]
    left, right = min(cell.left for cell in above), max(cell.right for cell in above)
    shared = [cell for cell in row.cells if left <= cell.right and cell.left <= right]
    return sum(
        any(_in_line(cell, other) for other in above) for cell in shared
    ) >= thresholds.LEAST_SHARE_IN_LINE * len(shared)


def _in_line(cell: Word, other: Word) -> bool:
    """Flush left, flush right, centred, or a digit off, as where decimal points line up."""
    left, right = cell.left - other.left, cell.right - other.right
    return (
        min(abs(left), abs(right), abs(left + right) / 2) < thresholds.FLUSH * cell.size
        or max(abs(left), abs(right)) < thresholds.A_DIGIT_OFF * cell.size
    )


def _seam(body: list[PrintedLine]) -> float | None:
    """Where a table ends and another table, or running text, with lines of its own begins beside it."""
    strips = strips_of([cell for line in body for cell in line.cells], 0)
    # Cells that are centred on several rows have lines of their own too, but no wider gutter.
    best = thresholds.SEAM_GUTTERS * median([after - before for (_, before), (after, _) in pairwise(strips)] or [0])
    seam = None
    for (_, before), (after, _) in pairwise(strips):
        left = [line for line in body if line.cells[0].left < after]
        right = [line for line in body if line.cells[-1].left >= after]
        both = len(left) + len(right) - len(body)
        if min(len(left), len(right)) - both < max(2, thresholds.LEAST_SHARE_OF_OWN_LINES * min(len(left), len(right))):
            continue
        sides = [line.between(-math.inf, after) for line in left], [line.between(after, math.inf) for line in right]
        if all(map(_stands_alone, sides)) and after - before > best:
            best, seam = after - before, (before + after) / 2
    return seam


def _stands_alone(lines: list[PrintedLine]) -> bool:
    """Most lines are rows, or running text."""
    fullness = (max(line.figures, len(line.words) - len(line.cells)) for line in lines)
    return sum(count >= thresholds.LEAST_FIGURES_OF_A_ROW for count in fullness) > len(lines) / 2


def _table(above: list[PrintedLine], body: list[PrintedLine], page: int, turn: int) -> list[Line]:
    rows = [line for line in body if line.is_row]
    size = median(row.size for row in rows)
    body = _with_centred_cells(body)
    block = Block(tuple(columns_of([line for line in body if line.is_row] or rows)), size, turn, page, body[0].baseline)
    start = _header_start(above, body[0].baseline, size, _pitch(body))
    return [
        *_plain(above[:start], page),
        *(_heading(line, block, page) for line in above[start:]),
        *(_row(line, block, page) for line in body),
    ]


def _pitch(body: list[PrintedLine]) -> float:
    return min((below - above for above, below in pairwise(line.baseline for line in body if line.is_row)), default=0)


def _header_start(above: list[PrintedLine], below: float, size: float, pitch: float) -> int:
    """Symbols may stand well below the words that explain them, but a drawing's labels above those are no header."""
    start, has_words = len(above), False
    while start and len(above) - start < thresholds.HEADER_LINES:
        line = above[start - 1]
        words = sum(len(cell.text) > thresholds.LONGEST_SYMBOL for cell in line.cells)
        if start == len(above) or (words > 1 and not has_words):
            room = thresholds.HEADER_GAP
        else:
            room = thresholds.DRAWING_GAP if has_words and not words else thresholds.HEADER_LINE_GAP
        if below - line.baseline > max(room * size, thresholds.HEADER_LINE_GAP_IN_PITCHES * pitch):
            break
        start, below, has_words = start - 1, line.baseline, has_words or words > 1
    return start


def _with_centred_cells(body: list[PrintedLine]) -> list[PrintedLine]:
    """A cell that is centred on two rows lies between their baselines, and goes to the upper one."""
    merged: list[PrintedLine] = []
    pitch = _pitch(body)
    for line in body:
        reach = max(thresholds.CENTRED_CELL * line.size, thresholds.CENTRED_CELL_IN_PITCHES * pitch)
        if merged and line.baseline - (last := merged[-1]).baseline < reach:
            clash = any(overlap_of(word, (other.left, other.right)) > 0 for word in line.words for other in last.words)
            if not clash:
                words = sorted(last.words + line.words, key=lambda word: word.left)
                merged[-1] = PrintedLine((last if last.is_row else line).baseline, last.size, words)
                continue
        merged.append(line)
    return merged


def _row(line: PrintedLine, block: Block, page: int) -> Line:
    columns = list(block.columns)
    cells = [""] * len(columns)
    index = 0
    for word in line.words if line.is_row else line.cells:
        if not (word.joined and word.text.islower()):  # a description that overflows its column stays whole
            index = nearest_column(word, columns)
        if not word.joined and _CELL_OF_ITS_OWN.search(cells[index]) and _CELL_OF_ITS_OWN.search(word.text):
            # The row does not keep to the columns. Joining 480 and 600 would make up a figure.
            return _placed([cell.text for cell in line.cells], line, block, page, ())
        cells[index] = f"{cells[index]} {word.text}" if cells[index] else word.text
    return _placed(cells, line, block, page, (), in_columns=True)


def _heading(line: PrintedLine, block: Block, page: int) -> Line:
    columns = list(block.columns)
    spread = [""] * len(columns)
    for phrase in phrases_of(line, columns):
        for index in covered_columns(phrase, columns, block.size):
            spread[index] = f"{spread[index]} {phrase.text}".strip()
    return _placed([cell.text for cell in line.cells], line, block, page, tuple(map(clean, spread)))


def _placed(
    cells: list[str], line: PrintedLine, block: Block, page: int, spread: tuple[str, ...], in_columns: bool = False
) -> Line:
    printed = " \t".join(cells).rstrip()
    clean_cells = tuple(map(clean, cells))
    return PlacedLine(0, clean_cells, printed, page, _fault(printed), block, line.baseline, spread, in_columns)


def _plain(lines: list[PrintedLine], page: int) -> list[Line]:
    """A table too sparse to be found as one stays among these, and is set off by the gaps around it."""
    result = []
    for line, below in zip_longest(lines, lines[1:]):
        result.append(plain_line([cell.text for cell in line.cells], page))
        if not below or below.baseline - line.baseline > thresholds.PARAGRAPH_GAP * line.size:
            result.append(plain_line([""], page))
    return result


def plain_line(cells: list[str], page: int) -> Line:
    printed = " \t".join(cells)
    return Line(0, tuple(map(clean, cells)), printed, page, _fault(printed))


def _fault(printed: str) -> str | None:
    if UNMAPPED in printed:
        return "A cell holds glyphs that the PDF maps to no character, or one figure printed over another."
    return None
