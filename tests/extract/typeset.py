"""Sets tables into PDFs, in the ways that makers do."""

from functools import cache
from itertools import groupby
from pathlib import Path

import reportlab
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.pdfmetrics import getFont, registerFont, stringWidth
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

SIZE, PITCH, GUTTER = 7, 10, 9
PAGE = (842, 595)
SYSTEM_FONT = Path("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf")


@cache
def font():
    """With Greek and Cyrillic letters where the system has such a font."""
    file = SYSTEM_FONT if SYSTEM_FONT.exists() else Path(reportlab.__file__).parent / "fonts" / "Vera.ttf"
    registerFont(TTFont("Table", str(file)))
    return "Table"


@cache
def font_for(letter):
    if ord(letter) in getFont(font()).face.charToGlyph:
        return font()
    registerFont(UnicodeCIDFont("STSong-Light"))
    return "STSong-Light"


def pieces(text):
    return [(name, "".join(letters)) for name, letters in groupby(text, key=font_for)]


def width(text):
    return sum(stringWidth(piece, name, SIZE) for name, piece in pieces(text))


def rows_of(text):
    """`a|b` is two cells. `C_0` has a subscript and `6205^1)` a footnote mark."""
    return [[cell.strip() for cell in line.split("|")] for line in text.strip("\n").splitlines()]


class Book:
    def __init__(self, path, page=PAGE, scripts=True, **options):
        self.path, self.page, self.scripts = path, page, scripts
        self.canvas = Canvas(str(path), pagesize=page, **options)
        self.y = page[1] - 30

    def text(self, x, y, text):
        base, mark, script = text.partition("_") if "_" in text else text.partition("^")
        base, mark = (base, mark) if self.scripts else (text, "")
        for name, piece in pieces(base):
            self.canvas.setFont(name, SIZE)
            self.canvas.drawString(x, y, piece)
            x += width(piece)
        if mark:
            self.canvas.setFont(font(), SIZE * 0.7)
            self.canvas.drawString(x, y + (-1.5 if mark == "_" else 2.5), script)

    def line(self, text, x=30):
        self.text(x, self.y, text)
        self.y -= 1.6 * PITCH
        return self

    def table(self, rows, x=30, align="left", ruled=False, pitch=PITCH, gutter=GUTTER, like=None):
        """A cell of `>` lets its left neighbour span it. Returns the columns' edges."""
        rows = rows_of(rows) if isinstance(rows, str) else rows
        edges = like or self.edges(rows, x, gutter)
        for row in rows:
            if self.y < 25:
                self.turn()
            for at, cell in enumerate(row):
                if cell not in ("", ">"):
                    end = next((later for later in range(at + 1, len(row)) if row[later] != ">"), len(row))
                    room = edges[end] - edges[at] - gutter - width(cell)
                    self.text(
                        edges[at] + gutter / 2 + room * {"left": 0, "centre": 0.5, "right": 1}[align], self.y, cell
                    )
            if ruled:
                walls = [edge for edge, cell in zip(edges, [*row, *[""] * len(edges)], strict=False) if cell != ">"]
                self.canvas.setLineWidth(0.3)
                self.canvas.grid(walls, [self.y - 2.5, self.y - 2.5 + pitch])
            self.y -= pitch
        self.y -= pitch
        return edges

    @staticmethod
    def edges(rows, x=30, gutter=GUTTER):
        widths = [8.0] * max(map(len, rows))
        spans = []
        for row in rows:
            for at, cell in enumerate(row):
                end = next((later for later in range(at + 1, len(row)) if row[later] != ">"), len(row))
                spans += [(end - at, at, width(cell))] if cell != ">" else []
        for count, at, needed in sorted(spans):
            extra = max(0, needed - sum(widths[at : at + count]) - gutter * (count - 1)) / count
            widths[at : at + count] = [one + extra for one in widths[at : at + count]]
        return [x + sum(widths[:at]) + gutter * at for at in range(len(widths) + 1)]

    def turn(self):
        self.canvas.showPage()
        self.y = self.page[1] - 30
        return self

    def save(self):
        self.canvas.save()
        return self.path


def typeset_lines(lines, path, ruled):
    """A catalogue's lines, on pages wide enough for any of its tables. Each table starts a page if it needs one."""
    book = Book(path, page=(6000, 1200), scripts=False)
    for in_table, run in groupby(lines, key=lambda line: line.in_table):
        rows = [[cell + " " * (cell == ">") for cell in line.cells] for line in run if line.text]
        if in_table and book.y - PITCH * len(rows) < 25:
            book.turn()
        if rows:
            book.table(rows, ruled=ruled and in_table, align="centre" if in_table else "left", gutter=14)
            book.y -= 3 * PITCH * in_table
    return book.save()
