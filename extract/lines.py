"""What every reader delivers: lines of cells that know their place in the file."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby

_FIGURE_CELLS_OF_A_ROW = 3
# In a line with no tabs, a row has this many figures, and they are this share of its words.
_FIGURES_OF_A_ROW, _SHARE_OF_FIGURES = 4, 0.6

_FIGURE = re.compile(r"(?<!\S)\(?[-+±]?\d[\d.,]*\)?(?!\S)")
_FIGURE_CELL = re.compile(r"[-+±(\d][-+±\d.,()/ ]*")
_DIGIT = re.compile(r"\d")
_WORD = re.compile(r"[^\W\dA-Z_]{3,}")


@dataclass(slots=True)
class Line:
    """`cells` are clean and keep empty ones in place; `printed` is the line as it stands in the file."""

    number: int
    cells: tuple[str, ...]
    printed: str
    page: int | None = None
    unreadable: str | None = None  # why a reader distrusts the line, such as unmapped glyphs
    text: str = field(init=False)
    is_row: bool = field(init=False)

    def __post_init__(self) -> None:
        self.text = " ".join(cell for cell in self.cells if cell)
        self.is_row = _holds_figures(self.cells, self.text)

    @property
    def in_table(self) -> bool:
        return self.is_row or len(self.cells) > 1


@dataclass(slots=True)
class SheetLine(Line):
    """A row of a workbook or CSV file, whose cells keep their columns."""

    sheet: str = ""  # its name, which may be all the title that a table has


def _holds_figures(cells: tuple[str, ...], text: str) -> bool:
    if not _DIGIT.search(text):
        return False
    filled = [cell for cell in cells if cell and cell != "-"]
    figure_cells = sum(1 for cell in filled if _FIGURE_CELL.fullmatch(cell))
    if figure_cells >= _FIGURE_CELLS_OF_A_ROW:
        return True
    if (
        figure_cells
        and len(cells) >= _FIGURE_CELLS_OF_A_ROW
        and not _WORD.search(text)
        and all(map(_DIGIT.search, filled))
    ):
        return True
    figures = len(_FIGURE.findall(text))
    return figures >= _FIGURES_OF_A_ROW and figures >= _SHARE_OF_FIGURES * (text.count(" ") + 1 - text.count(" - "))


def tables_in(lines: Iterable[Line]) -> Iterator[list[Line]]:
    """Runs of table lines, header included, that hold at least one row."""
    for in_table, group in groupby(lines, key=lambda line: line.in_table):
        table = list(group)
        if in_table and any(line.is_row for line in table):
            yield table
