"""Lines to tables with a heading per column. Facing pages are joined, and tables set side by side are parted."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from statistics import mode
from typing import NamedTuple

from extract.lines import Line
from extract.listing.by_header.figures import figure, range_in
from extract.listing.by_header.heading import Heading, heading_of
from extract.listing.by_header.numbers import designation_in, meanings
from extract.listing.units import same_length
from extract.readers.pdf.layout import Block, PlacedLine

_TITLE_LINES = 60
_THREE_SIZES = re.compile(r"([\d.,]+) ?[xXхХ*] ?([\d.,]+) ?[xXхХ*] ?([\d.,]+)(?: ?(?:mm|мм))?")


class Row(NamedTuple):
    cells: tuple[str, ...]
    lines: tuple[Line, ...]  # two where the row runs over facing pages


@dataclass(frozen=True)
class Table:
    headings: tuple[Heading, ...]
    rows: list[Row]
    title: tuple[str, ...]  # the text above it on its page, header included
    caption: tuple[str, ...]  # the part of that which follows the previous table
    block: Block | None = None
    origins: tuple[tuple[Block, int] | None, ...] = ()  # where in a PDF each column stands

    @property
    def first_line(self) -> Line:
        return self.rows[0].lines[0]

    @property
    def lines(self) -> list[Line]:
        return [line for row in self.rows for line in row.lines]

    def column(self, index: int) -> list[str]:
        return [row.cells[index] for row in self.rows]

    def only(self, columns: list[int]) -> "Table":
        rows = [Row(tuple(row.cells[index] for index in columns), row.lines) for row in self.rows]
        headings = tuple(self.headings[index] for index in columns)
        origins = tuple(self.origins[index] for index in columns if self.origins)
        return replace(self, headings=headings, origins=origins, rows=[row for row in rows if any(row.cells)])


def find_tables(lines: list[Line]) -> list[Table]:
    tables: list[Table] = []
    for _, page in groupby(lines, key=lambda line: line.page):
        for table in _tables_of_page(list(page)):
            tables.append(_continued(table, tables[-1]) if tables else table)
    return [
        _with_sizes_apart(part) for table in _with_facing_pages(tables) for part in _side_by_side(table) if part.rows
    ]


def _with_sizes_apart(table: Table) -> Table:
    """Dealers write 25x52x15, always in the order d, D, B."""
    for at in range(len(table.headings)):
        if _THREE_SIZES.fullmatch(table.rows[0].cells[at]) and not _has_sizes(table.headings):
            rows = [
                Row(
                    (
                        *cells[:at],
                        *(sizes.groups() if (sizes := _THREE_SIZES.fullmatch(cells[at])) else [""] * 3),
                        *cells[at + 1 :],
                    ),
                    lines,
                )
                for cells, lines in table.rows
            ]
            headings = (*table.headings[:at], *(heading_of((symbol,)) for symbol in "dDB"), *table.headings[at + 1 :])
            return replace(table, headings=headings, rows=rows, origins=())
    return table


def _tables_of_page(lines: list[Line]) -> Iterator[Table]:
    title: tuple[str, ...] = ()
    caption: list[str] = []
    for header, body in _blocks(lines) if any(isinstance(line, PlacedLine) for line in lines) else _runs(lines):
        caption += [line.text for line in header if line.text]
        block = body[0].block if body and isinstance(body[0], PlacedLine) else None
        if block:
            body = [line for line in body if isinstance(line, PlacedLine) and line.in_columns]
        if not body:
            continue
        width = len(block.columns) if block else mode([len(line.cells) for line in body if len(line.cells) > 1] or [1])
        # Text that was converted from print has lost cells wherever a line is shorter or longer than the others.
        labels = [cells for cells in _labels(header, block) if len(cells) == width]
        columns = [tuple(dict.fromkeys(cells[at] for cells in labels if cells[at])) for at in range(width)]
        rows = [Row((*line.cells, *[""] * width)[:width], (line,)) for line in body if len(line.cells) in (1, width)]
        origins = tuple((block, at) for at in range(width) if block)
        # A page's heading holds for all its tables. A sheet or a text may go on to anything.
        title = (*(title if block else ()), *caption)[-_TITLE_LINES:]
        yield Table(tuple(map(heading_of, columns)), rows, title, tuple(caption[-_TITLE_LINES:]), block, origins)
        caption = []


def _blocks(lines: list[Line]) -> Iterator[tuple[list[Line], list[Line]]]:
    for block, group in groupby(lines, key=lambda line: line.block if isinstance(line, PlacedLine) else None):
        own = list(group)
        header = [line for line in own if not block or (isinstance(line, PlacedLine) and line.spread)]
        yield header, own[len(header) :]


def _runs(lines: list[Line]) -> Iterator[tuple[list[Line], list[Line]]]:
    """In a sheet or in text, any line that holds no figures ends a run of rows."""
    header: list[Line] = []
    for is_body, group in groupby((line for line in lines if line.text), key=_holds_figures):
        if is_body:
            yield header, list(group)
        else:
            header = list(group)


def _holds_figures(line: Line) -> bool:
    texts = [cell for cell in line.cells if cell and figure(cell) is None and None in range_in(cell, ".")]
    figures = sum(map(bool, line.cells)) - len(texts)
    if any(map(_THREE_SIZES.fullmatch, texts)):
        return True
    if figures < 2:
        return figures == 1 and not texts  # a bore that heads its group
    # Notes and sums to the side of a sheet's table can put figures into its header line.
    return figures > len(texts) or sum(heading_of((cell,)).is_known for cell in texts) < max(2, figures)


def _labels(header: list[Line], block: Block | None) -> list[tuple[str, ...]]:
    if block:
        return [line.spread for line in header if isinstance(line, PlacedLine)]
    return [line.cells for line in header[-6:] if sum(map(bool, line.cells)) > 1]


def has_header(table: Table) -> bool:
    known = sum(bool(heading.symbol or heading.units) for heading in table.headings)
    subjects = {heading.subject for heading in table.headings} - {None}
    names = {heading.name for heading in table.headings if heading.name and not heading.name[0].isdigit()}
    return known >= 2 or len(subjects) >= 3 or len(names) > max(2, 0.7 * len(table.headings))


def _continued(table: Table, before: Table) -> Table:
    """A table without a header takes that of the table before it, if their columns line up."""
    if has_header(table) or (table.first_line.page or 0) - (before.rows[-1].lines[0].page or 0) > 1:
        return table
    width = len(before.headings)
    if table.block and before.block:
        places = [_same_column(column, before.block) for column in table.block.columns]
        if None in places or len(set(places)) < len(places) or len(places) < 0.6 * width:
            return table
    elif len(table.headings) <= width and table.first_line.page == before.first_line.page:
        places = list(range(len(table.headings)))
    else:
        return table
    rows = []
    for row in table.rows:
        placed = dict(zip(places, row.cells, strict=True))
        rows.append(Row(tuple(placed.get(index, "") for index in range(width)), row.lines))
    origins = tuple((table.block, places.index(at)) if table.block and at in places else None for at in range(width))
    title, caption = (*before.title, *table.title)[-_TITLE_LINES:], (*before.caption, *table.caption)[-_TITLE_LINES:]
    return Table(before.headings, rows, title, caption, before.block, origins)


def _same_column(column: tuple[float, float], block: Block) -> int | None:
    overlaps = [min(column[1], right) - max(column[0], left) for left, right in block.columns]
    return overlaps.index(max(overlaps)) if max(overlaps) > 0 else None


def _has_sizes(headings: tuple[Heading, ...]) -> bool:
    meant = {heading.symbol or heading.subject for heading in headings}
    return "D" in meant and not meant.isdisjoint({"d", "Fw"})


def _with_facing_pages(tables: list[Table]) -> Iterator[Table]:
    by_page: dict[int | None, list[int]] = {}
    for index, table in enumerate(tables):
        by_page.setdefault(table.first_line.page, []).append(index)
    used = set()
    for index, left in enumerate(tables):
        if index in used:
            continue
        if left.block and _has_sizes(left.headings):
            for other in by_page.get((left.first_line.page or 0) + 1, []):
                if other not in used and (spread := _spread(left, tables[other])):
                    used.add(other)
                    left = spread
                    break
        yield left


def _spread(left: Table, right: Table) -> Table | None:
    """Rows of facing pages stand at the same height, and the columns that both pages print agree."""
    if not left.block or not right.block or _has_sizes(right.headings) or not has_header(right):
        return None
    heights = [[_height(row) for row in table.rows] for table in (left, right)]
    reach = 0.4 * left.block.size
    same_count = len(heights[0]) == len(heights[1])
    shift = heights[1][0] - heights[0][0] if same_count and abs(heights[1][0] - heights[0][0]) < 8 * reach else 0.0
    partners = [
        next((row for row, y in zip(right.rows, heights[1], strict=True) if abs(y - shift - height) < reach), None)
        for height in heights[0]
    ]
    matched = sum(partner is not None for partner in partners)
    if matched < 0.9 * max(sum(row.lines[0].is_row for row in table.rows) for table in (left, right)):
        return None
    blank = Row(("",) * len(right.headings), ())
    rows = [
        Row(row.cells + (partner or blank).cells, row.lines + (partner or blank).lines)
        for row, partner in zip(left.rows, partners, strict=True)
    ]
    spread = Table(
        left.headings + right.headings, rows, left.title, left.caption, left.block, left.origins + right.origins
    )
    return spread if _repeats_agree(spread, len(left.headings)) else None


def _height(row: Row) -> float:
    line = row.lines[0]
    return line.baseline if isinstance(line, PlacedLine) else 0.0


def _repeats_agree(table: Table, left_width: int) -> bool:
    for subject in ("d", "designation"):
        keys = [at for at, heading in enumerate(table.headings) if (heading.symbol or heading.subject) == subject]
        for repeat in [at for at in keys if at >= left_width][:1]:
            pairs = [
                [(row.cells[first], row.cells[repeat]) for row in table.rows if row.cells[first] and row.cells[repeat]]
                for first in keys
                if first < left_width
                and (
                    table.headings[first].name == table.headings[repeat].name or (subject, repeat) == ("d", left_width)
                )
            ]
            allowed = 0.2 if subject == "d" else 0.5
            if pairs and all(sum(_differ(*pair) for pair in both) > allowed * len(both) for both in pairs):
                return False
    return True


def _differ(one: str, other: str) -> bool:
    """A bore may be repeated in inches, or with `cont.`."""
    sizes = sorted(size for size in (figure(one), figure(other)) if size)
    return sizes[0] != sizes[1] and not same_length(sizes[1], sizes[0], 0.005) if len(sizes) == 2 else one != other


def _side_by_side(table: Table) -> Iterator[Table]:
    """Of the places with sizes and designations on both sides, a second table begins at the most marked one."""
    filled = [at for at, heading in enumerate(table.headings) if heading.labels or any(table.column(at))]
    names = [table.headings[at].name for at in filled]
    seams = []
    for place in range(4, len(filled) - 3):
        sides = filled[:place], filled[place:]
        if all(_has_sizes(tuple(table.headings[at] for at in side)) for side in sides):
            starts_alike = names[:4] == names[place : place + 4]
            if starts_alike or all(any(_holds_designations(table, at) for at in side) for side in sides):
                seams.append((starts_alike, _gap(table, filled[place - 1], filled[place]), -place))
    if seams and (seam := max(seams))[:2] > (False, 1):
        yield table.only(filled[: -seam[2]])
        yield from _side_by_side(table.only(filled[-seam[2] :]))
    else:
        yield table if len(filled) == len(table.headings) else table.only(filled)


def _holds_designations(table: Table, at: int) -> bool:
    names = [designation_in(cell) for cell in table.column(at)[:20] if cell]
    return not table.headings[at].symbol and sum(bool(name and meanings(name)) for name in names) > len(names) / 2


def _gap(table: Table, before: int, after: int) -> float:
    """In a sheet the columns from one to the other, in a PDF the gutter in letter sizes."""
    one, other = (table.origins[at] if table.origins else None for at in (before, after))
    if one and other and one[0] == other[0]:
        return (other[0].columns[other[1]][0] - one[0].columns[one[1]][1]) / one[0].size
    return after - before
