"""The PDFium functions that are called for every glyph or path, declared so that they take plain addresses.

pypdfium2 wraps each handle in a pointer object, which costs more than the call itself.
"""

import ctypes
from collections.abc import Callable
from typing import Any

import pypdfium2.raw as raw

_INT, _ADDRESS = ctypes.c_int, ctypes.c_void_p


def _declared(function: Any, result: Any, *parameters: Any) -> Callable[..., Any]:
    return ctypes.cast(function, ctypes.PYFUNCTYPE(result, *parameters))


def address_of(handle: Any) -> int:
    return ctypes.cast(handle, _ADDRESS).value or 0


get_unicode = _declared(raw.FPDFText_GetUnicode, ctypes.c_uint, _ADDRESS, _INT)
is_generated = _declared(raw.FPDFText_IsGenerated, _INT, _ADDRESS, _INT)
get_text_object = _declared(raw.FPDFText_GetTextObject, _ADDRESS, _ADDRESS, _INT)
get_char_origin = _declared(raw.FPDFText_GetCharOrigin, _INT, _ADDRESS, _INT, _ADDRESS, _ADDRESS)
get_loose_char_box = _declared(raw.FPDFText_GetLooseCharBox, _INT, _ADDRESS, _INT, _ADDRESS)
get_path_segment = _declared(raw.FPDFPath_GetPathSegment, _ADDRESS, _ADDRESS, _INT)
get_segment_type = _declared(raw.FPDFPathSegment_GetType, _INT, _ADDRESS)
get_segment_point = _declared(raw.FPDFPathSegment_GetPoint, _INT, _ADDRESS, _ADDRESS, _ADDRESS)
