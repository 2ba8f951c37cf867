"""Rows to stdout as a table, CSV or JSON. With no terminal library, data is never markup and a query starts fast."""

import json
import re
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from bearingdb.options import Format
from schemas.relations.base import Record
from warehouse.spreadsheet import as_text, dump_csv, jsonable

_GAP = "  "
_NARROWEST_PROSE = 24
# Escape sequences and direction overrides in data would act on the terminal.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_SPACE_IN_FIGURE = re.compile(r"(?<=\d) (?=\d)")
_GLUE = "\x00"


def print_rows(rows: Sequence[Record], columns: Sequence[str], form: Format) -> None:
    if form is Format.json:
        objects = (json.dumps({name: jsonable(row.get(name)) for name in columns}, ensure_ascii=False) for row in rows)
        print("[" + ",\n ".join(objects) + "]")
    elif form is Format.csv:
        dump_csv(sys.stdout, rows, columns)
    else:
        sys.stdout.writelines(f"{line}\n" for line in table_lines(rows, columns, terminal_width()))


def print_record(record: Record) -> None:
    """One row for reading: a line per column that has a value."""
    shown = {name: display(value) for name, value in record.items() if value is not None}
    sys.stdout.writelines(f"{line}\n" for line in _record_lines(list(shown), list(shown.values()), terminal_width()))


def terminal_width() -> int | None:
    """None for a pipe, where a row stays on one line however long."""
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else None


def display(value: Any) -> str:
    if isinstance(value, float):
        # Twelve digits drop binary noise, as in 0.1 + 0.2, and nothing that a catalogue prints.
        return f"{value:.0f}" if 1e11 <= abs(value) < 1e18 else f"{value:.12g}"
    if isinstance(value, list | tuple):
        return "; ".join(map(display, value))
    return _CONTROL.sub(lambda found: " " if found[0].isspace() else ascii(found[0])[1:-1], as_text(value))


def table_lines(rows: Sequence[Record], columns: Sequence[str], room: int | None) -> Iterator[str]:
    """Prose wraps to fit the room. Where that is not enough, each row becomes a block of names and values."""
    header = [display(name) for name in columns]
    body = [[display(row.get(name)) for name in columns] for row in rows]
    texts = list(zip(header, *body, strict=True))
    widths = [max(map(_width, column)) for column in texts]
    if room and body and not _shrink(widths, texts, room):
        for index, cells in enumerate(body):
            yield from [""] if index else []
            yield from _record_lines(header, cells, room)
        return
    numeric = [any(_is_number(row.get(name)) for row in rows) for name in columns]
    for cells in (header, ["-" * width for width in widths], *body):
        for parts in zip_longest(*map(_wrap, cells, widths), fillvalue=""):
            yield _GAP.join(map(_pad, parts, widths, numeric)).rstrip()


def _shrink(widths: list[int], texts: list[tuple[str, ...]], room: int) -> bool:
    """Narrows the widest columns of prose, and tells whether the table then fits."""
    excess = sum(widths) + len(_GAP) * (len(widths) - 1) - room
    if excess <= 0:
        return True
    floors = [
        min(width, max(_NARROWEST_PROSE, *(_width(word) for text in column for word in _glued(text).split(" "))))
        for width, column in zip(widths, texts, strict=True)
    ]
    if sum(widths) - sum(floors) < excess:
        return False
    for _ in range(excess):
        widest = max((index for index, floor in enumerate(floors) if widths[index] > floor), key=widths.__getitem__)
        widths[widest] -= 1
    return True


def _record_lines(names: Sequence[str], cells: Sequence[str], room: int | None) -> Iterator[str]:
    indent = max(map(_width, names), default=0)
    for name, cell in zip(names, cells, strict=True):
        parts = _wrap(cell, max(room - indent - len(_GAP), _NARROWEST_PROSE)) if room else [cell]
        for index, part in enumerate(parts if cell else []):
            yield _pad("" if index else name, indent, False) + _GAP + part


def _wrap(text: str, width: int) -> list[str]:
    if _width(text) <= width:
        return [text]
    parts = textwrap.wrap(_glued(text), width, break_long_words=False, break_on_hyphens=False)
    return [part.replace(_GLUE, " ") for part in parts]


def _glued(text: str) -> str:
    """Keeps `12 000` and `6205 2RS` on one line."""
    return _SPACE_IN_FIGURE.sub(_GLUE, text)


def _pad(text: str, width: int, to_right: bool) -> str:
    padding = " " * (width - _width(text))
    return padding + text if to_right else text + padding


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(sign) else 1 + (unicodedata.east_asian_width(sign) in "WF") for sign in text)


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)
