"""One printed table to rows: second lines joined, stacked designations dealt out, dittos filled."""

from collections.abc import Sequence
from itertools import pairwise

from extract.cells import number
from extract.lines import Line
from extract.listing.by_order.layout import Layout
from extract.listing.by_order.reading import RowReader
from extract.listing.by_order.row import Row
from extract.listing.by_order.stacks import awaited_rows, deal_stacks
from extract.listing.by_order.tokens import NUMBER
from extract.listing.units import same_length
from schemas.physics import MM_PER_INCH

# A line repeats the one above in inches if so many of its figures are those sizes, to this share.
_FEWEST_TWINS = 2
_TWIN_TOLERANCE = 0.002
_SMALLEST_SIZE_MM = 0.1  # below it, rounding makes any two figures alike


def read_table(table: list[Line], reader: RowReader, layouts: list[Layout]) -> list[Row]:
    settings = reader.settings
    rows: list[Row] = []
    above: Sequence[str] = ()
    awaited = 0
    for line in table:
        # A sparse row is not known as one by its figures, but a header never follows the rows.
        if not line.is_row and not (rows and any(character.isdigit() for character in line.text)):
            continue
        cells = reader.cells_of(line)
        if settings.inch_lines and rows and (metric := _in_millimetres(cells, above)):
            _add_inch_line(rows, reader.read(line, metric, layouts))
            continue
        above = cells
        spilt: list[Row] = []
        if settings.spills and layouts is settings.layouts["facing"]:
            cells, spilt = _without_spill(line, cells, reader, layouts[0])
        row = reader.read(line, cells, layouts, awaited > 0)
        if rows and not row.first_name() and _complete_from_second_line(rows[-1], line, cells, reader):
            continue
        if line.is_row or row.layout:
            rows += [row, *spilt]
            awaited = max(awaited - 1, awaited_rows(row, reader.tokenizer)) if settings.stacked else 0
    if settings.stacked:
        deal_stacks(rows, reader.tokenizer)
    _fill_dittos(rows, settings.ditto)
    return rows


def _add_inch_line(rows: list[Row], row: Row) -> None:
    """With a designation it is a bearing of the sizes above it; without, it is part of that row."""
    if row.first_name():
        row.lines.append(rows[-1].lines[0])
        rows.append(row)
    else:
        rows[-1].lines += row.lines


def _complete_from_second_line(row: Row, line: Line, cells: Sequence[str], reader: RowReader) -> bool:
    if not reader.settings.second_line or len(row.lines) > 1:
        return False
    second = reader.read(line, cells, reader.settings.layouts["second_line"])
    if not second.refusal:
        row.cells.update(second.cells)
        row.lines.append(line)
    return not second.refusal


def _without_spill(line: Line, cells: Sequence[str], reader: RowReader, layout: Layout) -> tuple[list[str], list[Row]]:
    """The last cell may hold the figures of the following rows too."""
    *before, last = "\t".join(cells).rstrip("\t").split("\t")
    own, *others = reader.tokenizer.tokens([last])
    if any(token.value is None for token in (own, *others)):
        return list(cells), []
    return [*before, own.text], [Row([line], layout, {(reader.settings.spills or "", ""): token}) for token in others]


def _in_millimetres(cells: Sequence[str], above: Sequence[str]) -> list[str] | None:
    """If the line repeats the sizes above it in inches: the line with those sizes in their place."""
    metric = [(cell, size) for cell in above if (size := number(cell))]
    restated, twins = list(cells), 0
    for at, cell in enumerate(cells):
        if "." in cell and (inches := number(cell)):
            twin = next((text for text, size in metric if same_length(size, inches, _TWIN_TOLERANCE)), None)
            if twin and inches * MM_PER_INCH > _SMALLEST_SIZE_MM:
                restated[at] = twin
                twins += 1
        elif any(map(str.isalpha, cell)):
            break  # the sizes end at the designation
    return restated if twins >= _FEWEST_TWINS else None


def _fill_dittos(rows: list[Row], symbols: list[str]) -> None:
    for above, row in pairwise(rows):
        for symbol in symbols:
            token = above.cells.get((symbol, ""))
            if row.layout and (symbol, "") not in row.cells and token and token.kinds & NUMBER:
                row.cells[symbol, ""] = token
                row.lines += [line for line in above.lines[-1:] if line not in row.lines]
