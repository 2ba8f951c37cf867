"""A PDF page with the columns drawn on it as they were found, and what the profile reads from each."""

from contextlib import closing
from itertools import groupby
from pathlib import Path

import pdfplumber
import pypdfium2 as pdfium

from extract.lines import Line
from extract.listing.by_header.section import SKIP, HeadedSection, claim_tables
from extract.readers.pdf.layout import Block, PlacedLine
from extract.readers.pdf.pages import PDFIUM
from extract.readers.pdf.text import on_page
from schemas.errors import InputError

_LONGER_SIDE = 1800  # pixels
_READ, _SKIPPED, _UNSURE = (0, 130, 60), (110, 110, 110), (220, 30, 30)


def draw_page(path: Path, number: int, lines: list[Line], sections: list[HeadedSection], picture: Path) -> None:
    """Green columns are read, red ones are ambiguous, and grey ones are found but not named by a heading's section."""
    roles = {
        origin: column
        for section, tables in zip(sections, claim_tables(sections, lines).values(), strict=True)
        for table in tables
        for origin, column in zip(table.origins, section.headings, strict=False)
        if column.read != SKIP
    }
    rows = [line for line in lines if line.page == number and isinstance(line, PlacedLine) and not line.spread]
    with PDFIUM, closing(pdfium.PdfDocument(path)) as document:
        image = _image(path, number)
        converter = pdfium.PdfPosConv(document[number - 1], (0, 0, *image.original.size, 0))
        for block, group in groupby(rows, key=lambda row: row.block):
            assert isinstance(block, Block)
            heights = [row.baseline for row in group]
            for index, (left, right) in enumerate(block.columns):
                corners = [(left, heights[0] - block.size), (right, heights[-1] + block.size / 3)]
                xs, ys = zip(*(converter.to_bitmap(*on_page(*corner, block.turn)) for corner in corners), strict=True)
                column = roles.get((block, index))
                colour = _SKIPPED if not column else _UNSURE if column.is_unsure else _READ
                box = (min(xs) - 2, min(ys), max(xs) + 2, max(ys))
                image.draw.rectangle(box, fill=(*colour, 35), outline=colour, width=2)
                if column:
                    label = "\n".join(filter(None, (column.read, column.unit)))
                    image.draw.text(
                        (box[0], box[3] + 4), label, fill=colour, font_size=18, stroke_width=3, stroke_fill="white"
                    )
    try:
        image.save(picture, quantize=False)
    except OSError as error:
        raise InputError(f"{picture} cannot be written ({error.strerror}); run this in another folder.") from None


def _image(path: Path, number: int) -> "pdfplumber.display.PageImage":
    try:
        with pdfplumber.open(path, pages=[number]) as document:
            page = document.pages[0]
            return page.to_image(resolution=72 * _LONGER_SIDE / max(page.width, page.height), antialias=True)
    except Exception as error:  # pdfminer raises almost anything on a damaged file
        raise InputError(f"Page {number} of {path} cannot be drawn ({error}); the file may be damaged.") from None
