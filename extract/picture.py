"""A PDF page with the columns drawn on it as they were found, and what the profile reads from each."""

from contextlib import closing
from itertools import groupby
from pathlib import Path

import pdfplumber
import pypdfium2 as pdfium

from extract.lines import Line
from extract.listing.by_header.section import SKIP, Column, claim_tables
from extract.listing.by_shape.blocks import find_blocks
from extract.listing.by_shape.layout import SKIP as SKIPPED_CELL
from extract.listing.by_shape.section import ShapedSection, claim_blocks
from extract.profile.loader import Profile
from extract.readers.pdf.layout import Block, PlacedLine
from extract.readers.pdf.pages import PDFIUM
from extract.readers.pdf.text import on_page
from schemas.errors import InputError

Origin = tuple[Block, int]  # a column of a table on a page

_LONGER_SIDE = 1800  # pixels
_READ, _SKIPPED, _UNSURE = (0, 130, 60), (110, 110, 110), (220, 30, 30)


def draw_page(path: Path, number: int, lines: list[Line], profile: Profile | None, picture: Path) -> None:
    """Green columns are read, red ones are ambiguous, and grey ones are found but not named by a drafted section."""
    roles = _shaped_columns(profile, lines, number) | _headed_columns(profile, lines) if profile else {}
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


def _headed_columns(profile: Profile, lines: list[Line]) -> dict[Origin | None, Column]:
    return {
        origin: column
        for section, tables in zip(profile.headed, claim_tables(profile.headed, lines).values(), strict=True)
        for table in tables
        for origin, column in zip(table.origins, section.headings, strict=False)
        if column.read != SKIP
    }


def _shaped_columns(profile: Profile, lines: list[Line], number: int) -> dict[Origin | None, Column]:
    sections = [section for section in profile.shaped if isinstance(section, ShapedSection)]
    claimed = claim_blocks(sections, find_blocks(lines)) if sections else {}
    rows = [(section, row) for section in sections for block in claimed[section.name] for row in block.rows]
    columns: dict[Origin | None, Column] = {}
    for section, row in rows:
        named = section.read_row(row) if any(line.page == number for line in row.lines) else None
        for role, unit, cell in named.placed if named else ():
            if role != SKIPPED_CELL and isinstance(cell.line, PlacedLine) and cell.line.block and cell.line.in_columns:
                columns[cell.line.block, cell.column] = Column(header="", read=role, unit=unit)
    return columns


def _image(path: Path, number: int) -> "pdfplumber.display.PageImage":
    try:
        with pdfplumber.open(path, pages=[number]) as document:
            page = document.pages[0]
            return page.to_image(resolution=72 * _LONGER_SIDE / max(page.width, page.height), antialias=True)
    except Exception as error:  # pdfminer raises almost anything on a damaged file
        raise InputError(f"Page {number} of {path} cannot be drawn ({error}); the file may be damaged.") from None
