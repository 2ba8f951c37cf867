"""The visible text of one PDF page as short runs of glyphs.

PDFium supplies the glyph boxes, at about a tenth of pdfplumber's cost. All distances are measured in the
font's size, so neither the page's scale nor its /UserUnit matters.
"""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from statistics import median
from typing import Any, NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from extract.readers.pdf import calls, thresholds
from extract.readers.pdf.artwork import Box, paint_of

UNMAPPED = "\ufffd"

_SEPARATORS = frozenset(map(ord, " \r\n"))
_DINGBATS = re.compile(r"dings|dingbat", re.IGNORECASE)
_BULLETS = "▶►▸▷▲△▼▽■□▪●○•◆◇★☆◦‣†‡※"
_DASH_LIKE = frozenset("-‐‑‒–—―−－_~=≈ー一.,·'\"`¯˜ˉ")


class Style(NamedTuple):
    """What all glyphs of one drawing instruction share."""

    instruction: int
    font: str
    size: float
    turn: int  # quarter turns, anticlockwise
    white: bool


class Glyph(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    style: Style
    starts_word: bool = True  # False where it is known not to, as in letter-spaced text


@dataclass(slots=True)
class Run:
    """Glyphs that touch. Seen so that the text reads upright, x grows to the right and y downwards."""

    text: str
    left: float
    right: float
    baseline: float
    style: Style
    spaced: bool = False  # a space character follows

    @property
    def box(self) -> Box:
        turn = self.style.turn
        (x0, y0), (x1, y1) = (
            on_page(self.left, self.baseline, turn),
            on_page(self.right, self.baseline - thresholds.CAPITAL_HEIGHT * self.style.size, turn),
        )
        return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)


def upright(x: float, y: float, turn: int) -> tuple[float, float]:
    return ((x, -y), (y, x), (-x, y), (-y, -x))[turn]


def on_page(x: float, y: float, turn: int) -> tuple[float, float]:
    return upright(x, y, turn)  # each of the four mappings is a reflection, and so its own inverse


def turn_of(along_x: float, along_y: float) -> int | None:
    """None for slanting text, such as a watermark."""
    quarters = math.atan2(along_y, along_x) / (math.pi / 2)
    return round(quarters) % 4 if abs(quarters - round(quarters)) < thresholds.MOST_SLANT else None


def runs_of(glyphs: Iterable[Glyph]) -> list[Run]:
    runs: list[Run] = []
    last: Glyph | None = None
    for glyph in _true_to_size(list(glyphs)):
        text, left, right, baseline, style, starts_word = glyph
        if text == " ":
            if last:
                runs[-1].spaced = True
            continue
        if (
            last
            and last.style.turn == style.turn
            and abs(baseline - last.baseline) < thresholds.SAME_PLACE * style.size
        ):
            same_instruction = last.style is style
            ligature = same_instruction and text.isalpha() and left == last.left
            if text == last.text and abs(left - last.left) < thresholds.SAME_PLACE * style.size and not ligature:
                continue  # bold, imitated by printing each glyph twice
            run = runs[-1]
            widest_gap = thresholds.LETTER_GAP if starts_word else thresholds.SPACED_LETTER_GAP
            touches = -thresholds.MOST_KERNING < (left - run.right) / style.size < widest_gap
            if ligature or (same_instruction and touches and not run.spaced):
                run.text += text
                run.right = right
                last = glyph
                continue
        runs.append(Run(text, left, right, baseline, style))
        last = glyph
    return _without_marks(runs)


def _true_to_size(glyphs: list[Glyph]) -> list[Glyph]:
    """A font that is drawn by the file itself (Type 3) can state any size, so its letters' widths tell."""
    widths: dict[str, list[float]] = {}
    for glyph in glyphs[:: 1 + len(glyphs) // thresholds.SAMPLED_GLYPHS]:
        if glyph.text.isalnum() and glyph.right > glyph.left:
            widths.setdefault(glyph.style.font, []).append((glyph.right - glyph.left) / glyph.style.size)
    scales = {
        font: width / thresholds.USUAL_LETTER_WIDTH
        for font, found in widths.items()
        if not thresholds.LEAST_LETTER_WIDTH < (width := median(found)) < thresholds.MOST_LETTER_WIDTH
    }
    if not scales:
        return glyphs
    styles = {glyph.style for glyph in glyphs}
    resized = {style: style._replace(size=style.size * scales.get(style.font, 1)) for style in styles}
    return [glyph._replace(style=resized[glyph.style]) for glyph in glyphs]


def _without_marks(runs: list[Run]) -> list[Run]:
    """Bullets go. So does an unmapped glyph before a name, if its font prints nothing else: it is a bullet too."""
    in_use = {run.style.font for run in runs if run.text != UNMAPPED}
    kept: list[Run] = []
    for index, run in enumerate(runs):
        # A mark that stands alone fills a cell, and says that a version is made.
        following = runs[index + 1 : index + 2]
        if run.text in "○●":
            reach = thresholds.BULLET_REACH * run.style.size
            run.text = "" if any(0 < other.left - run.left < reach for other in following) else run.text
        else:
            run.text = run.text.strip(_BULLETS)
        if run.text == UNMAPPED and run.style.font not in in_use:
            follows_closely = kept and abs(run.left - kept[-1].right) < thresholds.SIGN_GAP * run.style.size
            if not follows_closely and not any(_could_take_a_sign(other.text) for other in following):
                continue
        if run.text and not _DINGBATS.search(run.style.font):
            kept.append(run)
    return kept


def _could_take_a_sign(text: str) -> bool:
    return re.fullmatch(r"\d{1,3}|\d+[.,]\d+", text) is not None


def read_glyphs(page: pdfium.PdfPage, text: pdfium.PdfTextPage) -> Iterator[Glyph]:
    """In the order of drawing. Text that is off the page, invisible or slanting is left out."""
    handle, address = text.raw, calls.address_of(text.raw)
    page_left, page_bottom, page_right, page_top = page.get_bbox()
    origin_x, origin_y, cell = ctypes.c_double(), ctypes.c_double(), raw.FS_RECTF()
    x_address, y_address, cell_address = map(ctypes.addressof, (origin_x, origin_y, cell))
    styles: dict[int, Style | None] = {}
    shapes: dict[tuple[str, int, int], str] = {}
    word_start = 0
    for index in range(text.count_chars()):
        code = calls.get_unicode(address, index)
        if code in _SEPARATORS and calls.is_generated(address, index):
            word_start = index + 1
            continue
        if not (instruction := calls.get_text_object(address, index)):
            continue
        if instruction not in styles:
            styles[instruction] = _style(handle, index, ctypes.cast(instruction, raw.FPDF_PAGEOBJECT), len(styles))
        if (style := styles[instruction]) is None:
            continue
        calls.get_char_origin(address, index, x_address, y_address)
        x, y = origin_x.value, origin_y.value
        if not (page_left <= x <= page_right and page_bottom <= y <= page_top):
            continue
        calls.get_loose_char_box(address, index, cell_address)
        if style.turn:
            left, baseline = upright(x, y, style.turn)
            right = (cell.right, cell.top, -cell.left, -cell.bottom)[style.turn]
        else:
            left, baseline, right = x, -y, cell.right
        # Two glyphs that a font calls by one name differ in width.
        advance = (right - left) / style.size
        shape = style.font, code, round(100 * advance)
        if (character := shapes.get(shape)) is None:
            character = shapes[shape] = _character(handle, index, code, style, baseline, advance)
        if character:
            yield Glyph(character, left, right, baseline, style, index == word_start)


def _style(handle: Any, index: int, instruction: Any, number: int) -> Style | None:
    matrix = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(handle, index, matrix)
    size = raw.FPDFText_GetFontSize(handle, index)
    turn = turn_of(matrix.a * size, matrix.b * size)
    size = abs(size * (matrix.c if turn in (1, 3) else matrix.d))
    mode = raw.FPDFTextObj_GetTextRenderMode(instruction)
    white, transparent = paint_of(raw.FPDFPageObj_GetFillColor, instruction)
    if turn is None or not size or transparent or mode == raw.FPDF_TEXTRENDERMODE_INVISIBLE:
        return None
    font = raw.FPDFTextObj_GetFont(instruction)
    name = ctypes.create_string_buffer(128)
    raw.FPDFFont_GetBaseFontName(font, name, len(name))
    # Subsets of one typeface share its name but not their codes.
    identity = f"{name.value.decode('latin-1')} {ctypes.addressof(font.contents)}"
    return Style(number, identity, size, turn, white and mode == raw.FPDF_TEXTRENDERMODE_FILL)


def _character(handle: Any, index: int, code: int, style: Style, baseline: float, advance: float) -> str:
    """What a glyph stands for. Its ink overrules a font that calls its minus sign `2`, `)` or a blank."""
    if raw.FPDFText_IsHyphen(handle, index):
        return "-"
    character = chr(code) if code <= 0x10FFFF else UNMAPPED
    left, right, bottom, top = (ctypes.c_double() for _ in range(4))
    raw.FPDFText_GetCharBox(handle, index, left, right, bottom, top)
    (x0, y0), (x1, y1) = upright(left.value, bottom.value, style.turn), upright(right.value, top.value, style.turn)
    width, height, lift = abs(x1 - x0) / style.size, abs(y1 - y0) / style.size, (baseline - max(y0, y1)) / style.size
    if character.isspace() and height < thresholds.NO_INK:
        return " "
    if raw.FPDFText_HasUnicodeMapError(handle, index) or unicodedata.category(character) in ("Cc", "Co", "Cs", "Cn"):
        return " " if height < thresholds.NO_INK and advance < thresholds.WIDEST_SPACE else UNMAPPED
    is_square = abs(width - height) < thresholds.PLUS_SQUARENESS
    if character in "16" and is_square and thresholds.LEAST_PLUS_HEIGHT < height < thresholds.MOST_PLUS_HEIGHT:
        return UNMAPPED  # the square ink of + or ±, from a font of signs
    is_a_bar = thresholds.NO_INK <= height < thresholds.MOST_MINUS_HEIGHT and width > thresholds.LEAST_MINUS_WIDTH
    if is_a_bar and thresholds.LEAST_MINUS_LIFT < lift < thresholds.MOST_MINUS_LIFT and character not in _DASH_LIKE:
        return "-"
    if character.isspace():
        return " "
    return "" if character in "\u200b\ufeff" else character
