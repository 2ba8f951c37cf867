"""A row that goes on on the facing page, with no key to join the two."""

from collections.abc import Iterator
from itertools import groupby

from extract.lines import Line
from extract.listing.by_order.reading import RowReader
from extract.listing.by_order.realign import realign
from extract.listing.by_order.row import BORE, Row
from extract.listing.by_order.tables import read_table
from extract.listing.by_order.tokens import DASH
from extract.listing.record import Note

Spread = tuple[list[Row], list[Row]]
_MOST_ROWS_LOST = 4
_SAMPLED_ROWS = 8
# What speaks against a page being the left or the facing one, per row, counted in impossible figures.
_UNEXPECTED_SIDE = 0.75
_LOST_DESIGNATION = 0.5
_UNREAD_ROW = 8


def spreads(tables: list[list[Line]], reader: RowReader) -> Iterator[Spread]:
    """Each left page with its facing page. Either may be empty when the other stands alone."""
    pages: list[tuple[str, list[Row]]] = []
    for table in tables:
        side = _side(table, reader, expected="facing" if pages and pages[-1][0] == "columns" else "columns")
        pages.append((side, read_table(table, reader, reader.settings.layouts[side])))
    runs = [(side, [rows for _, rows in run]) for side, run in groupby(pages, key=lambda page: page[0])]
    if runs and runs[0][0] == "facing":
        runs.insert(0, ("columns", []))
    for (_, lefts), (_, rights) in zip(runs[::2], [*runs[1::2], ("facing", [])], strict=False):
        left_rows, right_rows = ([row for page in side for row in page] for side in (lefts, rights))
        if len(left_rows) == len(right_rows) or not lefts or not rights:
            yield left_rows, right_rows
        else:
            yield from ((page, []) for page in lefts[:-1])
            yield lefts[-1], rights[0]
            yield from (([], page) for page in rights[1:])


def _side(table: list[Line], reader: RowReader, expected: str) -> str:
    """The page whose layout fits the table better. Pages alternate unless the figures say otherwise."""
    sample = [line for line in table if line.is_row]
    sample = sample[:: 1 + len(sample) // _SAMPLED_ROWS]

    def misfit(side: str) -> float:
        rows = [reader.read(line, reader.cells_of(line), reader.settings.layouts[side]) for line in sample]
        surprise = 0 if side == expected else _UNEXPECTED_SIDE * len(rows)
        return surprise + sum(_cost(row, reader) for row in rows)

    return min(("columns", "facing"), key=misfit)


def _cost(row: Row, reader: RowReader) -> float:
    if not row.layout:
        return _UNREAD_ROW
    lacks_designation = row.layout.name_bits and not row.first_name()
    return reader.misfit(row.cells) + (_LOST_DESIGNATION if lacks_designation else 0)


def by_position(left: list[Row], right: list[Row]) -> list[tuple[Row, Row]]:
    """Row by row, if the bore marks say that the pages belong together."""
    marks = [{bore for row in page if (bore := row.value("d"))} for page in (left, right)]
    if 2 * len(marks[0] & marks[1]) < min(map(len, marks)):
        return []
    if len(left) == len(right):
        return list(zip(left, right, strict=True))
    return realign(left, right) if abs(len(left) - len(right)) <= _MOST_ROWS_LOST else []


def join(left: list[Row], right: list[Row], pairs: list[tuple[Row, Row]]) -> list[Row]:
    """The rows that can become bearings, and the rest with the reason why not."""
    used = {id(row) for pair in pairs for row in pair if not any(half.refusal for half in pair)}
    whole = [_joined(*pair) for pair in pairs if not any(half.refusal for half in pair)]
    reason = f"The row has no certain partner on the facing page ({len(left)} rows face {len(right)})."
    for row in (*left, *right):
        if id(row) in used:
            continue
        if row.first_name() and row.value("D") and not row.refusal:
            row.notes.append(Note("rejected", "facing_page", f"{reason} That page's figures are left out."))
        else:
            row.refusal = row.refusal or ("facing_page", reason)
        whole.append(row)
    return sorted(whole, key=lambda row: row.lines[0].number)


def _joined(left: Row, right: Row) -> Row:
    names = [(side.first_name() or "").replace(" ", "") for side in (left, right)]
    lines = left.lines + right.lines if names[0] or not names[1] else right.lines + left.lines
    printed = {key: token for key, token in left.cells.items() if not token.kinds & DASH or key not in right.cells}
    cells = {**{key: token for key, token in right.cells.items() if key != BORE}, **printed}
    row = Row(lines, left.layout, cells, notes=left.notes + right.notes, facing_bore=right.value("d"), joined=right)
    if all(names) and names[0] != names[1]:
        row.notes.append(Note("suspect", "facing_page", f"The facing page calls this row {right.first_name()}."))
    return row
