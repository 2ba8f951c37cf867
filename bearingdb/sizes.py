"""Sizes as people type them: `25x52x15`, `25x52`, `25x`, `x52x15`, `20-25x47-52`, `3/4x1-5/8 in`."""

import re
from math import inf

from duckdb import DuckDBPyConnection

from bearingdb.quantities import MM_PER_UNIT, read_number
from schemas.errors import InputError
from schemas.physics import MM_PER_INCH
from warehouse.sizes import Size, Span, nearest_sizes

_TIMES = re.compile(r"[x×х*]")
_UNIT = re.compile("|".join(map(re.escape, sorted(MM_PER_UNIT, key=len, reverse=True))))
_FIGURE = r"(?:\d{1,3}[ -])?\d{1,3}/[1-9]\d?|\d{1,5}(?:[.,]\d+)?|[.,]\d+"
_ONE_FIGURE = re.compile(_FIGURE)
_RANGE = re.compile(rf"({_FIGURE})? *(?:-|–|\.\.\.?|to) *({_FIGURE})?")
_VULGAR_FRACTIONS = {"¼": "1/4", "½": "1/2", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}


def read_size(text: str) -> Size:
    """A unit after the last figure holds for all that have none. Without any unit, a fraction means inches."""
    parts = _TIMES.split(text.lower())
    filled = [part for part in parts if part.strip(" ?")]
    if not filled or len(parts) > len(Size._fields):
        raise _no_size(text)
    last_unit = _UNIT.search(filled[-1])
    if last_unit:
        mm_per_unit = MM_PER_UNIT[last_unit[0]]
    elif re.search(f"[/{''.join(_VULGAR_FRACTIONS)}]", text) and not _UNIT.search(text.lower()):
        mm_per_unit = MM_PER_INCH
    else:
        mm_per_unit = 1
    spans = [_span(part, mm_per_unit, text) if part in filled else None for part in parts]
    return Size(*spans)


def read_span(text: str) -> Span:
    """One dimension, such as `25`, `20-25`, `20-` or `1 in`."""
    span, *others = read_size(text)
    if span is None or any(others):
        raise _no_size(text)
    return span


def size_advice(connection: DuckDBPyConnection, text: str) -> str | None:
    """The remedy for a text that is a size but names no bearing; None for any other text."""
    try:
        size = read_size(text)
    except InputError:
        return None
    if not _TIMES.search(text.lower()):
        return None
    is_one_size = all(span and span.low_mm == span.high_mm for span in size)
    if is_one_size and (nearest := nearest_sizes(connection, size)):
        return f"the nearest sizes are {', '.join(nearest)}"
    return "`bearingdb find` searches by one, two or three sizes and by ranges"


def _span(part: str, mm_per_unit: float, text: str) -> Span:
    if unit := _UNIT.search(part):
        mm_per_unit = MM_PER_UNIT[unit[0]]
    figures = _UNIT.sub("", part)
    for sign, fraction in _VULGAR_FRACTIONS.items():
        figures = figures.replace(sign, f" {fraction}")
    figures = " ".join(figures.split())

    def in_mm(figure: str) -> float:
        # In a size, 19,050 is a decimal figure: no bearing is 19 m wide.
        return round(read_number(figure.replace(",", ".")) * mm_per_unit, 4)

    if _ONE_FIGURE.fullmatch(figures):
        return Span(in_mm(figures), in_mm(figures))
    ends = _RANGE.fullmatch(figures)
    if not ends or not any(ends.groups()):
        raise _no_size(text)
    return Span(*sorted([in_mm(ends[1]) if ends[1] else 0, in_mm(ends[2]) if ends[2] else inf]))


def _no_size(text: str) -> InputError:
    return InputError(
        f"{text[:40]!r} is not a size; give bore x outside diameter x width, as in 25x52x15, 25x52, 20-25x47-52 "
        'or "1x2x0.5 in".'
    )
