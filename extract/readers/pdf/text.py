"""The visible text of one PDF page as short runs of glyphs, and its upright rules.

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

UNMAPPED = "\ufffd"
Box = tuple[float, float, float, float]  # left, bottom, right, top, in the page's own coordinates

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
            on_page(self.right, self.baseline - 0.7 * self.style.size, turn),
        )
        return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)


def upright(x: float, y: float, turn: int) -> tuple[float, float]:
    return ((x, -y), (y, x), (-x, y), (-y, -x))[turn]


def on_page(x: float, y: float, turn: int) -> tuple[float, float]:
    return upright(x, y, turn)  # each of the four mappings is a reflection, and so its own inverse


def turn_of(along_x: float, along_y: float) -> int | None:
    """None for slanting text, such as a watermark."""
    quarters = math.atan2(along_y, along_x) / (math.pi / 2)
    return round(quarters) % 4 if abs(quarters - round(quarters)) < 0.03 else None


def runs_of(glyphs: Iterable[Glyph]) -> list[Run]:
    runs: list[Run] = []
    last: Glyph | None = None
    for glyph in _true_to_size(list(glyphs)):
        text, left, right, baseline, style, starts_word = glyph
        if text == " ":
            if last:
                runs[-1].spaced = True
            continue
        if last and last.style.turn == style.turn and abs(baseline - last.baseline) < 0.15 * style.size:
            same_instruction = last.style is style
            ligature = same_instruction and text.isalpha() and left == last.left
            if text == last.text and abs(left - last.left) < 0.15 * style.size and not ligature:
                continue  # bold, imitated by printing each glyph twice
            run = runs[-1]
            touches = -0.3 < (left - run.right) / style.size < (0.11 if starts_word else 0.22)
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
    for glyph in glyphs[:: 1 + len(glyphs) // 300]:
        if glyph.text.isalnum() and glyph.right > glyph.left:
            widths.setdefault(glyph.style.font, []).append((glyph.right - glyph.left) / glyph.style.size)
    scales = {font: width / 0.55 for font, found in widths.items() if not 0.15 < (width := median(found)) < 1.6}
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
        leads = any(0 < other.left - run.left < 2.2 * run.style.size for other in runs[index + 1 : index + 2])
        run.text = run.text.strip(_BULLETS) or (run.text if run.text in "○●" and not leads else "")
        if run.text == UNMAPPED and run.style.font not in in_use:
            follows_closely = kept and abs(run.left - kept[-1].right) < 0.3 * run.style.size
            if not follows_closely and not any(_could_take_a_sign(other.text) for other in runs[index + 1 : index + 2]):
                continue
        if run.text and not _DINGBATS.search(run.style.font):
            kept.append(run)
    return kept


def _could_take_a_sign(text: str) -> bool:
    return re.fullmatch(r"\d{1,3}|\d+[.,]\d+", text) is not None


def read_glyphs(page: pdfium.PdfPage, text: pdfium.PdfTextPage) -> Iterator[Glyph]:
    """In the order of drawing. Text that is off the page, invisible or slanting is left out."""
    handle = text.raw
    page_left, page_bottom, page_right, page_top = page.get_bbox()
    x, y, cell = ctypes.c_double(), ctypes.c_double(), raw.FS_RECTF()
    styles: dict[int, Style | None] = {}
    shapes: dict[tuple[str, int, float], str] = {}
    word_start = 0
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, index)
        if code in (32, 10, 13) and raw.FPDFText_IsGenerated(handle, index):
            word_start = index + 1
            continue
        instruction = raw.FPDFText_GetTextObject(handle, index)
        if not instruction:
            continue
        key = ctypes.addressof(instruction.contents)
        if key not in styles:
            styles[key] = _style(handle, index, instruction, len(styles))
        if (style := styles[key]) is None:
            continue
        raw.FPDFText_GetCharOrigin(handle, index, x, y)
        if not (page_left <= x.value <= page_right and page_bottom <= y.value <= page_top):
            continue
        raw.FPDFText_GetLooseCharBox(handle, index, cell)
        left, baseline = upright(x.value, y.value, style.turn)
        right = (cell.right, cell.top, -cell.left, -cell.bottom)[style.turn]
        # Two glyphs that a font calls by one name differ in width.
        shape = style.font, code, round((right - left) / style.size, 2)
        if shape not in shapes:
            shapes[shape] = _character(handle, index, code, style, baseline, shape[2])
        if shapes[shape]:
            yield Glyph(shapes[shape], left, right, baseline, style, index == word_start)


def _style(handle: Any, index: int, instruction: Any, number: int) -> Style | None:
    matrix = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(handle, index, matrix)
    size = raw.FPDFText_GetFontSize(handle, index)
    turn = turn_of(matrix.a * size, matrix.b * size)
    size = abs(size * (matrix.c if turn in (1, 3) else matrix.d))
    mode = raw.FPDFTextObj_GetTextRenderMode(instruction)
    white, transparent = _paint(raw.FPDFPageObj_GetFillColor, instruction)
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
    if character.isspace() and height < 0.02:
        return " "
    if raw.FPDFText_HasUnicodeMapError(handle, index) or unicodedata.category(character) in ("Cc", "Co", "Cs", "Cn"):
        return " " if height < 0.02 and advance < 0.4 else UNMAPPED
    if character in "16" and 0.3 < height < 0.66 and abs(width - height) < 0.05:
        return UNMAPPED  # the square ink of + or ±, from a font of signs
    if 0.02 <= height < 0.15 and width > 0.2 and 0.1 < lift < 0.45 and character not in _DASH_LIKE:
        return "-"
    if character.isspace():
        return " "
    return "" if character in "\u200b\ufeff" else character


def _paint(getter: Any, item: Any) -> tuple[bool, bool]:
    """Whether a colour is white, and whether it is fully transparent."""
    red, green, blue, alpha = (ctypes.c_uint() for _ in range(4))
    if not getter(item, red, green, blue, alpha):
        return False, False
    return min(red.value, green.value, blue.value) > 250, alpha.value == 0


@dataclass
class Artwork:
    rules: list[Box]
    backgrounds: list[Box]  # whatever white text would show against
    image_share: float  # of the page's area


def read_artwork(page: pdfium.PdfPage) -> Artwork:
    artwork = Artwork([], [], 0.0)
    left, bottom, right, top = page.get_bbox()
    items = (raw.FPDFPage_GetObject(page.raw, index) for index in range(raw.FPDFPage_CountObjects(page.raw)))
    _collect(items, pdfium.PdfMatrix(), artwork, max((right - left) * (top - bottom), 1e-9))
    return artwork


def _collect(items: Iterable[Any], placed: pdfium.PdfMatrix, artwork: Artwork, page_area: float) -> None:
    edges = [ctypes.c_float() for _ in range(4)]
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    for item in items:
        kind = raw.FPDFPageObj_GetType(item)
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            continue
        if kind == raw.FPDF_PAGEOBJ_FORM:
            inner = (raw.FPDFFormObj_GetObject(item, index) for index in range(raw.FPDFFormObj_CountObjects(item)))
            _collect(inner, _matrix(item).multiply(placed), artwork, page_area)
            continue
        raw.FPDFPageObj_GetBounds(item, *edges)
        box: Box = placed.on_rect(*(edge.value for edge in edges))
        width, height = box[2] - box[0], box[3] - box[1]
        if kind != raw.FPDF_PAGEOBJ_PATH:
            artwork.backgrounds.append(box)
            artwork.image_share += width * height / page_area if kind == raw.FPDF_PAGEOBJ_IMAGE else 0
            continue
        raw.FPDFPath_GetDrawMode(item, fill, stroke)
        filled = fill.value and not any(_paint(raw.FPDFPageObj_GetFillColor, item))
        if filled:
            artwork.backgrounds.append(box)
        if stroke.value and not any(_paint(raw.FPDFPageObj_GetStrokeColor, item)):
            artwork.rules += _straight_strokes(item, _matrix(item).multiply(placed))
        elif filled and min(width, height) < max(width, height) / 6:
            artwork.rules.append(box)


def _matrix(item: Any) -> pdfium.PdfMatrix:
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, matrix)
    return pdfium.PdfMatrix.from_raw(matrix)


def _straight_strokes(path: Any, placed: pdfium.PdfMatrix) -> list[Box]:
    strokes = []
    x, y = ctypes.c_float(), ctypes.c_float()
    start = (0.0, 0.0)
    for index in range(raw.FPDFPath_CountSegments(path)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_BEZIERTO:
            return []  # a drawing
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        end = placed.on_point(x.value, y.value)
        if kind == raw.FPDF_SEGMENT_LINETO and min(abs(end[0] - start[0]), abs(end[1] - start[1])) < 0.01:
            strokes.append((min(start[0], end[0]), min(start[1], end[1]), max(start[0], end[0]), max(start[1], end[1])))
        start = end
    return strokes
