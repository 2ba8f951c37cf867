"""A file's lines to blocks: runs of rows, each with the text around it. No profile is needed to find them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from statistics import median

from extract.lines import Line
from extract.listing.by_shape.cells import DASH, CellReader, Cells
from extract.listing.by_shape.facing import joined, witness_share
from extract.listing.by_shape.names import sizes_named
from extract.listing.by_shape.rows import Row, is_same_size
from extract.listing.by_shape.streams import rows_of_stream
from extract.listing.units import same_length
from extract.readers.text import PAGE_END

FEWEST_FIGURES = 3  # of a row; a shorter line may still hold a name or a group's bore
_WORDS_BETWEEN_TABLES = 3
_CELLS_A_LINE_IN_A_STREAM = 2.2
_RAGGED_LINES = 0.75  # the shorter lines of a block against its longer ones
_WHOLE_ROWS = 0.65  # the share of a block's cells that its witnesses hold
_GAIN = 0.2
_SHORTEST_STREAM = 5
_TEXT_LINES = 90
_FACING_REACH = 2  # blocks; a small table of load factors may stand between two halves
_STATIC_RATING = re.compile(r"\b[CС]_? ?[0oOо][ra]?\b")
_SIDE_BY_SIDE_SHARE = 0.25  # the right table may be much the shorter
_INCH_TOLERANCE = 0.005


@dataclass(eq=False)
class Block:
    rows: list[Row]
    before: list[Line] = field(default_factory=list)  # the text above it, on its page
    after: list[Line] = field(default_factory=list)
    twins: list[Line] = field(default_factory=list)  # lines that repeat the row above in inches
    facing_text: list[Line] = field(default_factory=list)
    is_spread: bool = False  # its rows run on over the facing page

    @property
    def full_rows(self) -> list[Row]:
        return [row for row in self.rows if is_full(row)]

    @cached_property
    def names_ratings(self) -> bool:
        return any(_STATIC_RATING.search(line.text) for line in self.before + self.after)

    @property
    def first_line(self) -> Line:
        return self.rows[0].pieces[0].line


def is_full(row: Row) -> bool:
    return sum(cell.value is not None for cell in row.pieces) >= FEWEST_FIGURES


def find_blocks(lines: Sequence[Line]) -> list[Block]:
    reader = CellReader(lines)
    blocks = [block for page in _pages(lines) for block in _blocks_of_page(page, reader)]
    return [part for block in _with_facing_pages(blocks) for part in _side_by_side(block)]


def _pages(lines: Sequence[Line]) -> Iterator[list[Line]]:
    page: list[Line] = []
    for line in lines:
        is_break = line.printed == "---" or PAGE_END.fullmatch(line.printed) is not None
        if page and (is_break or line.page != page[-1].page or line.printed.startswith("\f")):
            yield page
            page = []
        if line.text and not is_break:
            page.append(line)
    yield page


def _blocks_of_page(lines: list[Line], reader: CellReader) -> list[Block]:
    blocks = [block for run in _runs(lines, reader) if (block := _block(run)).full_rows]
    place = {line.number: at for at, line in enumerate(lines)}
    spans = [(place[one.full_rows[0].lines[0].number], place[one.full_rows[-1].lines[-1].number]) for one in blocks]
    ends, starts = [-1, *(end for _, end in spans)], [*(start for start, _ in spans), len(lines)]
    for index, (block, (start, end)) in enumerate(zip(blocks, spans, strict=True)):
        block.before = lines[ends[index] + 1 : start][-_TEXT_LINES:]
        block.after = lines[end + 1 : starts[index + 1]][:_TEXT_LINES]
    return blocks


def _runs(lines: list[Line], reader: CellReader) -> Iterator[list[Cells]]:
    """Lines of cells with next to no words between them."""
    run: list[Cells] = []
    words_since = 0
    for line in lines:
        cells, words = reader.read(line)
        filled = sum(cell.text != DASH for cell in cells)
        if filled and (words < filled or sum(cell.value is not None for cell in cells) > FEWEST_FIGURES > words / 4):
            run.append(cells)
            words_since = 0
        elif cells and not filled and not words:
            if run and not words_since:
                run.append(cells)
        else:
            words_since += words + filled
            if run and words_since >= _WORDS_BETWEEN_TABLES:
                yield run
                run = []
    if run:
        yield run


def _block(run: list[Cells]) -> Block:
    pieces = tuple(cell for cells in run for cell in cells)
    rows = [Row(cells) for cells in run]
    in_witnesses = sum(len(row.pieces) for row in rows if is_full(row) and row.witnesses)
    if _SHORTEST_STREAM <= len(pieces) < _CELLS_A_LINE_IN_A_STREAM * len(run) and 3 * in_witnesses < len(pieces):
        return Block(rows_of_stream(pieces))
    block = _block_of_lines(rows)
    return _rewrapped(block, pieces) or block


def _rewrapped(block: Block, pieces: Cells) -> Block | None:
    """Rows that break into several lines, if cutting them anew makes clearly more of them whole witnesses."""
    lengths = sorted(len(row.pieces) for row in block.full_rows)
    is_ragged = bool(lengths) and lengths[len(lengths) // 4] < _RAGGED_LINES * lengths[-1 - len(lengths) // 4]
    needed = max(_WHOLE_ROWS, _GAIN + sum(len(row.pieces) for row in block.full_rows if row.witnesses) / len(pieces))
    if not is_ragged or block.twins or needed > 1:
        return None
    rows = rows_of_stream(pieces, needs_names=True)
    whole = [len(row.pieces) for row in rows if row.witnesses]
    usual = median(whole or [0])
    is_better = sum(length for length in whole if length * _RAGGED_LINES < usual) >= needed * len(pieces)
    return Block(rows) if is_better else None


def _block_of_lines(rows: list[Row]) -> Block:
    block = Block([])
    for above, row in zip([None, *rows], rows, strict=False):
        if above and _is_inch_twin(row, above):
            block.twins += row.lines
            if any(cell.is_code for cell in row.pieces) and block.rows and not any(one.is_code for one in above.pieces):
                block.rows[-1] = Row(block.rows[-1].pieces + tuple(cell for cell in row.pieces if cell.is_code))
        elif block.rows and (whole_row := _unwrapped(block.rows[-1], row)):
            block.rows[-1] = whole_row
        else:
            block.rows.append(row)
    return block


def _is_inch_twin(row: Row, above: Row) -> bool:
    inches = [cell.value for cell in row.cells[:4] if cell.value][:2]
    sizes = [cell.value for cell in above.cells[:7] if cell.value]
    if len(inches) < 2 or all(size.is_integer() for size in inches):
        return False
    return all(any(same_length(size, one, _INCH_TOLERANCE) for size in sizes) for one in inches)


def _unwrapped(above: Row, row: Row) -> Row | None:
    """A standard number on a line of its own belongs to the nameless row beside it that prints its sizes."""
    short, full = sorted((above, row), key=is_full)
    if is_full(short) or not is_full(full) or full.witnesses or any(cell.is_code for cell in full.pieces):
        return None
    if not any(sizes_named(cell.text) for cell in short.pieces if cell.could_be_name):
        return None
    whole = Row(above.pieces + row.pieces)
    return whole if whole.witnesses else None


def _with_facing_pages(blocks: list[Block]) -> Iterator[Block]:
    used: set[Block] = set()
    for index, left in enumerate(blocks):
        if left in used:
            continue
        for right in blocks[index + 1 : index + 1 + _FACING_REACH]:
            has_ratings_right = right.names_ratings and not left.names_ratings
            if right not in used and (rows := joined(left.full_rows, right.full_rows, has_ratings_right)):
                used.add(right)
                left.is_spread = rows != left.full_rows
                left.rows = rows if left.is_spread else left.rows
                left.facing_text = right.before + right.after
                left.twins += right.twins
                break
        yield left


def _side_by_side(block: Block) -> Iterator[Block]:
    """Two tables that share their lines, known by two witnesses of different sizes in one row."""
    rows = block.full_rows
    cuts = [cut for row in rows if (cut := _second_table(row))] if witness_share(rows) > 1 / 2 else []
    if len(cuts) < max(2, _SIDE_BY_SIDE_SHARE * len(rows)):
        yield block
        return
    halves: tuple[list[Row], list[Row]] = ([], [])
    for row in rows:
        cells = tuple(cell._replace(odds=None) for cell in (row.witnesses[0].cells if row.witnesses else row.cells))
        cut = _second_table(row) or max(cuts, key=cuts.count)
        for half, own in zip(halves, (cells[:cut], cells[cut:]), strict=True):
            if own:
                half.append(Row(own))
    for half in halves:
        if (part := Block(half, block.before, block.after)).full_rows:
            yield from _side_by_side(part)


def _second_table(row: Row) -> int | None:
    """Where the second bearing's cells begin: as far before its name or sizes as the first bearing's do."""
    for one, other in pairwise(row.witnesses):
        first, second = (min(witness.name_at, witness.outside_at) for witness in (one, other))
        if one.size != other.size and second > max(one.name_at, one.width_at):
            lead = sum(not is_same_size(cell.value, one.size.bore_mm) for cell in one.cells[:first])
            has_bore = any(
                is_same_size(cell.value, other.size.bore_mm) for cell in one.cells[second - lead - 1 : second]
            )
            return second - lead - has_bore
    return None
