"""What a PDF page shows besides text: its upright rules, and whatever white text would show against."""

import ctypes
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from extract.readers.pdf import calls

Box = tuple[float, float, float, float]  # left, bottom, right, top, in the page's own coordinates

_LEAST_WHITE = 251  # of 255, in each of red, green and blue
_RULE_SLENDERNESS = 6  # a filled shape that is so many times longer than wide is a rule
_UPRIGHT_POINTS = 0.01  # how far the ends of an upright or level stroke may be out of line


class Paint(NamedTuple):
    is_white: bool
    is_transparent: bool


@dataclass
class Artwork:
    rules: list[Box]
    backgrounds: list[Box]
    image_share: float  # of the page's area


def paint_of(getter: Any, item: Any) -> Paint:
    red, green, blue, alpha = ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint()
    if not getter(item, red, green, blue, alpha):
        return Paint(is_white=False, is_transparent=False)
    return Paint(min(red.value, green.value, blue.value) >= _LEAST_WHITE, alpha.value == 0)


def read_artwork(page: pdfium.PdfPage) -> Artwork:
    artwork = Artwork([], [], 0.0)
    left, bottom, right, top = page.get_bbox()
    items = (raw.FPDFPage_GetObject(page.raw, index) for index in range(raw.FPDFPage_CountObjects(page.raw)))
    _collect(items, None, artwork, (right - left) * (top - bottom) or 1)
    return artwork


def _collect(items: Iterable[Any], placed: pdfium.PdfMatrix | None, artwork: Artwork, page_area: float) -> None:
    """`placed` maps the coordinates of a form to those of the page."""
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    for item in items:
        kind = raw.FPDFPageObj_GetType(item)
        if kind == raw.FPDF_PAGEOBJ_FORM:
            inner = (raw.FPDFFormObj_GetObject(item, index) for index in range(raw.FPDFFormObj_CountObjects(item)))
            _collect(inner, _matrix(item, placed), artwork, page_area)
        elif kind == raw.FPDF_PAGEOBJ_PATH:
            raw.FPDFPath_GetDrawMode(item, fill, stroke)
            is_stroked = stroke.value and not any(paint_of(raw.FPDFPageObj_GetStrokeColor, item))
            if is_stroked:
                artwork.rules += _straight_strokes(item, placed)
            if fill.value and not any(paint_of(raw.FPDFPageObj_GetFillColor, item)):
                artwork.backgrounds.append(box := _bounds(item, placed))
                short, long = sorted((box[2] - box[0], box[3] - box[1]))
                if not is_stroked and short * _RULE_SLENDERNESS < long:
                    artwork.rules.append(box)
        elif kind != raw.FPDF_PAGEOBJ_TEXT:
            artwork.backgrounds.append(box := _bounds(item, placed))
            if kind == raw.FPDF_PAGEOBJ_IMAGE:
                artwork.image_share += (box[2] - box[0]) * (box[3] - box[1]) / page_area


def _bounds(item: Any, placed: pdfium.PdfMatrix | None) -> Box:
    left, bottom, right, top = ctypes.c_float(), ctypes.c_float(), ctypes.c_float(), ctypes.c_float()
    raw.FPDFPageObj_GetBounds(item, left, bottom, right, top)
    box = left.value, bottom.value, right.value, top.value
    return placed.on_rect(*box) if placed else box


def _matrix(item: Any, placed: pdfium.PdfMatrix | None) -> pdfium.PdfMatrix:
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, matrix)
    own = pdfium.PdfMatrix.from_raw(matrix)
    return own.multiply(placed) if placed else own


def _straight_strokes(path: Any, placed: pdfium.PdfMatrix | None) -> list[Box]:
    handle = calls.address_of(path)
    segments = []
    for index in range(raw.FPDFPath_CountSegments(path)):
        segment = calls.get_path_segment(handle, index)
        if (kind := calls.get_segment_type(segment)) == raw.FPDF_SEGMENT_BEZIERTO:
            return []  # a drawing
        segments.append((segment, kind))
    matrix = _matrix(path, placed)
    x, y = ctypes.c_float(), ctypes.c_float()
    strokes = []
    start = (0.0, 0.0)
    for segment, kind in segments:
        calls.get_segment_point(segment, ctypes.addressof(x), ctypes.addressof(y))
        end = matrix.on_point(x.value, y.value)
        if kind == raw.FPDF_SEGMENT_LINETO and min(abs(end[0] - start[0]), abs(end[1] - start[1])) < _UPRIGHT_POINTS:
            strokes.append((min(start[0], end[0]), min(start[1], end[1]), max(start[0], end[0]), max(start[1], end[1])))
        start = end
    return strokes
