"""A batch of PDF pages to lines. Run as a module, it is the worker process of `read_pdf`."""

import gc
import io
import pickle
import re
import sys
import threading
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import pypdfium2 as pdfium

from extract.lines import Line
from extract.readers.pdf import thresholds
from extract.readers.pdf.artwork import Box, read_artwork
from extract.readers.pdf.layout import lay_out, plain_line
from extract.readers.pdf.ruled import add_ruled_rows
from extract.readers.pdf.text import (
    UNMAPPED,
    Glyph,
    Run,
    Style,
    read_glyphs,
    runs_of,
    turn_of,
    upright,
)
from extract.readers.pdf.words import printed_lines

if TYPE_CHECKING:
    from pdfplumber.page import Page

PDFIUM = threading.RLock()  # the library must not be entered by two threads at once
SCANNED = "is a scanned image with no text of its own; text laid over a scan by OCR is not trusted"
DAMAGED = "is damaged and cannot be read"

_OBJECTS_BETWEEN_COLLECTIONS = 200_000  # glyphs are many and form no cycles
_NUMBER = re.compile(r"\d+")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def read_pages(pdf: bytes | Path, pages: Sequence[int]) -> list[Line]:
    """The lines of these pages, which count from 1. `number_lines` completes the batches of a file."""
    with PDFIUM, closing(pdfium.PdfDocument(pdf)) as document:
        return [line for number in pages for line in _read_page(document, pdf, number)]


def _read_page(document: pdfium.PdfDocument, pdf: bytes | Path, number: int) -> list[Line]:
    try:
        page = document[number - 1]
    except pdfium.PdfiumError:
        return _lines(_second_reading(pdf, number), [], number) or [_unread(number, DAMAGED)]
    with closing(page), closing(page.get_textpage()) as text:
        content = text.get_text_bounded()
        if _is_prose(content) and not any(page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE], max_depth=2)):
            return [plain_line([line], number) for line in content.splitlines() if line.strip()]
        artwork = read_artwork(page)
        runs = [
            run for run in runs_of(read_glyphs(page, text)) if not run.style.white or _shows(run, artwork.backgrounds)
        ]
    if _unmapped(runs) > thresholds.MOST_UNMAPPED_SHARE * len(runs):
        other = _second_reading(pdf, number)
        runs = other if other and not _unmapped(other) else runs
    lines = _lines(runs, artwork.rules, number)
    characters = sum(len(run.text) for run in runs)
    if artwork.image_share > thresholds.LEAST_SCAN_SHARE and characters < thresholds.MOST_CHARACTERS_OF_A_SCAN:
        lines.append(_unread(number, SCANNED))
    return lines


def _is_prose(content: str) -> bool:
    """Too few numbers for even one row of a table, so the positions of the words are not worth fetching."""
    has_few_numbers = len(_NUMBER.findall(content)) < thresholds.LEAST_NUMBERS_OF_A_TABLE
    return len(content) > thresholds.LEAST_PROSE_CHARACTERS and has_few_numbers and not _CONTROL.search(content)


def _shows(run: Run, backgrounds: list[Box]) -> bool:
    left, bottom, right, top = run.box
    x, y = (left + right) / 2, (bottom + top) / 2
    return any(box[0] <= x <= box[2] and box[1] <= y <= box[3] for box in backgrounds)


def _unmapped(runs: list[Run]) -> int:
    return sum(UNMAPPED in run.text for run in runs)


def _lines(runs: list[Run], rules: list[Box], number: int) -> list[Line]:
    """Each direction that holds much of the page's text is read by itself. Other text counts as turned labels."""
    weights: Counter[int] = Counter()
    for run in runs:
        weights[run.style.turn] += thresholds.WEIGHT_OF_A_FIGURE if run.text[0].isdigit() else 1
    turns = [
        turn
        for rank, (turn, weight) in enumerate(weights.most_common())
        if rank == 0 or weight > thresholds.WEIGHT_OF_A_TURNED_TABLE
    ]
    lines = []
    for turn in turns:
        own = [run for run in runs if run.style.turn == turn or (turn == turns[0] and run.style.turn not in turns)]
        printed = printed_lines(own, rules, turn)
        laid_out = lay_out(printed, number, turn)
        add_ruled_rows(laid_out, printed, rules, turn)
        lines += laid_out
    return lines


def _unread(number: int, why: str) -> Line:
    return Line(0, (), "", number, f"Page {number} {why}.")


def _second_reading(pdf: bytes | Path, number: int) -> list[Run]:
    """pdfplumber parses pages and fonts by other means, and reads some that PDFium cannot."""
    import pdfplumber

    try:
        with pdfplumber.open(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf, pages=[number]) as document:
            return runs_of(glyph for page in document.pages for glyph in _plumbed_glyphs(page))
    except Exception:  # pdfminer raises almost anything on a damaged file
        return []


def _plumbed_glyphs(page: "Page") -> Iterator[Glyph]:
    styles: dict[Style, Style] = {}
    for char in page.chars:
        along_x, along_y, _, _, x, y = char["matrix"]
        if (turn := turn_of(along_x, along_y)) is None or not (0 <= x <= page.width and 0 <= y <= page.height):
            continue
        length, size = (char["height"], char["width"]) if turn % 2 else (char["width"], char["height"])
        style = Style(0, char["fontname"], round(size, 3), turn, white=False)
        left, baseline = upright(x, y, turn)
        text = UNMAPPED if char["text"].startswith("(cid:") or _CONTROL.search(char["text"]) else char["text"]
        if text and style.size:
            yield Glyph(" " if text.isspace() else text, left, left + length, baseline, styles.setdefault(style, style))


if __name__ == "__main__":
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    file, first, last = sys.argv[1:]
    pickle.dump(read_pages(Path(file), range(int(first), int(last) + 1)), sys.stdout.buffer)
