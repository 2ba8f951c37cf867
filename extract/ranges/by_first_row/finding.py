"""Every way in which a file's lines can be read as tables by size range. Inference and profiles choose among them."""

from collections import Counter
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace
from itertools import groupby

from extract.lines import Line
from extract.ranges.by_first_row.chains import LEAST_ROWS, Chain, Link, chains_in, is_chain, size_in
from extract.ranges.by_first_row.figures import Cell, Figure, FigureLine, Figures, with_both_limits
from extract.ranges.by_first_row.screening import stretches_of
from extract.ranges.by_first_row.table import Layout, RangeTable, Row, TableKey, Unsettled, table_of
from extract.ranges.by_first_row.transposed import body_of, heads_in, transposed_tables
from extract.readers.pdf.layout import PlacedLine
from extract.size_steps import SIZE_STEPS

_NEARBY_LINES = 3
_LENDER_LINES = 120  # how far a block of figures may stand from its ranges
_LEADING_FIGURES = 6
_NEW_BLOCK_DROP = 0.6  # limits grow down a table, so a fall to this share begins the next one


def find_range_tables(lines: Sequence[Line], first_rows: Set[str] | None = None) -> list[RangeTable]:
    """With `first_rows`, stretches of the file that have none of them are passed over."""
    stretches = [
        stretch
        for stretch in stretches_of(lines)
        if first_rows is None or any(line.text in first_rows for line in stretch)
    ]
    tables = [table for stretch in stretches for table in _tables_in(stretch)]
    tables += _ruled_tables(lines)
    seen: Counter[TableKey] = Counter()
    for table in tables:
        seen[table.key] += 1
        table.key = table.key._replace(occurrence=seen[table.key])
        own = {line.number for line in table.lines}
        between = [line for line in lines[table.start : table.end] if line.is_row and line.number not in own]
        if 2 * len(between) >= len(table.rows):
            table.passed_over = between
    return tables


def _tables_in(stretch: list[FigureLine]) -> Iterator[RangeTable]:
    heads = heads_in(stretch)
    taken = {at for head in heads for at in range(head.start, head.end)}
    chains = chains_in(stretch, taken)
    starts = [*(head.start for head in heads), *(chain[0].at for chain in chains), len(stretch)]
    for head in heads:
        body = body_of(head, stretch, min(start for start in starts if start > head.start))
        taken.update(range(head.end, head.end + len(body)))
        yield from transposed_tables(head, stretch[head.start], body)
    ranged = taken | {link.at for chain in chains for link in chain}
    for chain in chains:
        taken.update(range(chain[0].at, chain[-1].at + 1))
        yield from _side_by_side(_on_one_line(chain, stretch, ranged, "one_line"))
        yield from _on_two_lines(chain, stretch, ranged)
    yield from _with_borrowed_ranges(stretch, chains, taken)


def _ruled_tables(lines: Sequence[Line]) -> Iterator[RangeTable]:
    """From the cells that a PDF's rules enclose, where two limits may share a cell and a cell may span rows."""
    placed = ((place, line) for place, line in enumerate(lines) if isinstance(line, PlacedLine))
    for _, group in groupby(placed, key=lambda item: item[1].page):
        page = list(group)
        stretch = [
            FigureLine(
                [Cell(text, line) for text in row.cells],
                place,
                row.headings,
                [other for _, other in page if row.top < other.baseline <= row.bottom and other.number >= line.number],
            )
            for place, line in page
            for row in line.ruled
        ]
        for chain in chains_in(stretch, set()):
            yield from _side_by_side(_on_one_line(chain, stretch, set(range(len(stretch))), "ruled"))


def _free_lines(stretch: list[FigureLine], places: range, ranged: set[int]) -> list[FigureLine]:
    """The lines at these places, as far as they hold figures and no range."""
    found = []
    for at in places:
        if not 0 <= at < len(stretch) or at in ranged or not stretch[at].holds_figures:
            break
        found.append(stretch[at])
    return found


def _on_one_line(chain: Chain, stretch: list[FigureLine], ranged: set[int], layout: Layout) -> RangeTable | None:
    """A range that has a line to itself takes the figures of the next."""
    rows = []
    for size, at, readings in chain:
        if not readings[0] and (below := _free_lines(stretch, range(at + 1, at + 2), ranged)):
            readings = below[0].readings
        rows.append(Unsettled(size, [with_both_limits(figures) for figures in readings], stretch[at]))
    if 2 * sum(not row.readings[0] for row in rows) > len(rows):
        return None
    return table_of(TableKey(stretch[chain[0].at].text, layout), rows)


def _side_by_side(table: RangeTable | None, part: int = 0) -> Iterator[RangeTable]:
    """A second chain of ranges within the rows begins a second table."""
    if table is None:
        return
    for at in range(1, table.width - 2):
        sized = [(size, row) for row in table.full_rows if (size := size_in(row.figures[at : at + 2]))]
        sizes = [size for size, _ in sized]
        if (
            is_chain(sizes)
            and all(size.up_to in SIZE_STEPS for size in sizes[:-1])
            and 2 * len(sizes) > len(table.rows)
        ):
            left = [row._replace(figures=row.figures[:at]) if len(row.figures) >= at else row for row in table.rows]
            yield replace(table, rows=left, width=at, part=part, headings=table.headings[:at])
            right = [row._replace(size=size, figures=row.figures[at + 2 :]) for size, row in sized]
            rest = replace(table, rows=right, width=table.width - at - 2, headings=table.headings[at + 2 :])
            yield from _side_by_side(rest, part + 1)
            return
    yield replace(table, part=part)


def _on_two_lines(chain: Chain, stretch: list[FigureLine], ranged: set[int]) -> Iterator[RangeTable]:
    """Upper limits over lower ones. The range stands on the upper line, or else below it."""
    layouts: tuple[Layout, ...] = ("lower_below", "upper_above")
    for layout in layouts:
        rows = [
            Unsettled(
                link.size,
                _stacked(link, stretch, ranged, layout) or [()],
                stretch[link.at],
                stretch[max(0, link.at - _NEARBY_LINES) : link.at + _NEARBY_LINES + 1],
            )
            for link in chain
        ]
        paired = [row for row in rows if row.readings[0]]
        if len(paired) >= LEAST_ROWS and (table := table_of(TableKey(rows[0].line.text, layout), paired)):
            read = {row.size: row for row in table.rows}
            table.rows = [read.get(row.size) or Row(row.size, (), row.line.line, row.nearby) for row in rows]
            yield table


def _stacked(link: Link, stretch: list[FigureLine], ranged: set[int], layout: Layout) -> list[Figures]:
    below = [line.readings for line in _free_lines(stretch, range(link.at + 1, link.at + 3), ranged)]
    has_limits = any(figure.sign != "±" and figure.value is not None for figure in link.readings[0])
    stack = [link.readings, *below] if has_limits else below
    if layout == "upper_above":
        above = _free_lines(stretch, range(link.at - 1, link.at), ranged)
        stack = [above[0].readings, *stack] if above else []
    # A ± figure is centred on the row, like the range.
    centred = () if has_limits else with_both_limits(tuple(one for one in link.readings[0] if one.sign))
    if len(stack) > 1:
        pairs = [
            _cell_over_cell(uppers, lowers) or _interleaved(uppers, lowers)
            for uppers in stack[0]
            for lowers in stack[1]
        ]
        if found := [figures + centred for figures in pairs if figures]:
            return found
    if layout == "upper_above":
        return []
    # A converter may set the lower line after the upper one, in one line.
    halves = ((figures[:at], figures[at:]) for figures in link.readings for at in range(1, len(figures)))
    return [
        figures for uppers, lowers in halves if _is_over(uppers, lowers) and (figures := _interleaved(uppers, lowers))
    ]


def _is_over(uppers: Figures, lowers: Figures) -> bool:
    return 2 * len(lowers) > len(uppers) >= len(lowers) and any(figure.sign for figure in lowers)


def _cell_over_cell(uppers: Figures, lowers: Figures) -> Figures | None:
    """Where empty cells keep their place, a column with one figure to a row may stand among those with two."""
    below = {figure.cell: figure for figure in lowers}
    cells = {figure.cell for figure in uppers}
    if not lowers or len(below) < len(lowers) or len(cells) < len(uppers) or not below.keys() & cells:
        return None
    if len(uppers[0].line.cells) != len(lowers[0].line.cells) or all(lowers[0].line.cells):
        return None
    pairs = ((upper, below.get(upper.cell, upper._replace(value=None))) for upper in uppers)
    return tuple(figure for pair in pairs for figure in (with_both_limits(pair[:1]) if pair[0].sign == "±" else pair))


def _interleaved(uppers: Figures, lowers: Figures) -> Figures | None:
    """Each upper limit with the lower one below it. Nothing stands below a ± figure, and perhaps not below a dash."""
    lowers = tuple(figure for figure in lowers if figure.value is not None)
    if len(lowers) != sum(figure.value is not None and figure.sign != "±" for figure in uppers) or not lowers:
        return None
    remaining = iter(lowers)
    figures: list[Figure] = []
    for upper in uppers:
        if upper.value is None:
            figures += [upper, upper]
        elif upper.sign == "±":
            figures += with_both_limits((upper,))
        else:
            figures += [upper, next(remaining)._replace(cell=upper.cell)]
    in_order = sum(
        (upper.value or 0) >= (lower.value or 0) for upper, lower in zip(figures[::2], figures[1::2], strict=True)
    )
    return tuple(figures) if in_order == 0 or 4 * in_order > len(figures) else None


def _with_borrowed_ranges(stretch: list[FigureLine], chains: list[Chain], taken: set[int]) -> Iterator[RangeTable]:
    """A block that prints no ranges, as on a facing page, with those of each nearby table that has as many rows."""

    def is_free(at: int) -> bool:
        return at not in taken and stretch[at].holds_figures and len(stretch[at].readings[0]) > 1

    for free, group in groupby(range(len(stretch)), key=is_free):
        run = list(group)
        if not free or len(run) < LEAST_ROWS:
            continue
        edges = {run[0], run[-1] + 1, *(at for at in run[1:] if _begins_block(stretch[at - 1], stretch[at]))}
        for start in sorted(edges):
            tried = set()
            for chain in sorted(chains, key=lambda chain: abs(chain[0].at - start)):
                sizes = tuple(link.size for link in chain)
                if start + len(chain) in edges and abs(chain[0].at - start) < _LENDER_LINES and sizes not in tried:
                    tried.add(sizes)
                    rows = [
                        Unsettled(size, [with_both_limits(figures) for figures in line.readings], line)
                        for size, line in zip(sizes, stretch[start:], strict=False)
                    ]
                    if table := table_of(TableKey(stretch[start].text, ranges_from=stretch[chain[0].at].text), rows):
                        yield table


def _begins_block(above: FigureLine, line: FigureLine) -> bool:
    before, after = (max(abs(one.value or 0) for one in own.readings[0][:_LEADING_FIGURES]) for own in (above, line))
    return after < _NEW_BLOCK_DROP * before or (after > 0 and before == 0)
