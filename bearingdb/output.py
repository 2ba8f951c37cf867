"""Rows to stdout as a table, CSV or JSON. With no terminal library, data is never markup and a query starts fast."""

import json
import os
import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, TextIO

from bearingdb.options import Format
from bearingdb.table import TextColumn, lay_out, record_lines, wrap
from schemas.relations.base import Record
from warehouse.spreadsheet import as_text, dump_csv, jsonable

# Escape sequences and direction overrides in data would act on the terminal.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_USUAL_WIDTH = 80
# What a catalogue would print above these columns.
SHORT_HEADINGS = {
    "manufacturer": "maker", "bearing_type": "type", "bore_mm": "d", "outside_diameter_mm": "D", "width_mm": "B",
    "assembled_width_mm": "B", "dynamic_rating_kn": "C, kN", "iso_dynamic_rating_kn": "ISO C, kN",
    "static_rating_kn": "C0, kN", "mass_kg": "kg", "source_page": "page", "source_line": "line",
    "source_file": "file", "rows_seen": "seen", "rows_loaded": "loaded", "rows_rejected": "rejected",
    "rows_ignored": "ignored",
}  # fmt: skip


def print_rows(
    rows: Sequence[Record], columns: Sequence[str], form: Format, headings: Mapping[str, str] | None = None
) -> None:
    """`headings` renames columns in a table. CSV and JSON always carry the columns' own names."""
    if form is Format.json:
        objects = (json.dumps({name: jsonable(row.get(name)) for name in columns}, ensure_ascii=False) for row in rows)
        print("[" + ",\n ".join(objects) + "]")
    elif form is Format.csv:
        dump_csv(sys.stdout, rows, columns)
    else:
        sys.stdout.writelines(f"{line}\n" for line in table_lines(rows, columns, terminal_width(), headings))


def print_record(record: Record) -> None:
    """One row for reading: a line per column that has a value."""
    shown = {name: display(value) for name, value in record.items() if value is not None}
    sys.stdout.writelines(f"{line}\n" for line in record_lines(list(shown), list(shown.values()), terminal_width()))


def say(text: str = "", file: TextIO | None = None) -> None:
    """Prints prose, broken between words on a terminal. An indented line keeps its indent."""
    file = file or sys.stdout
    room = terminal_width(file)
    for line in map(display, text.split("\n")):
        indent = line[: len(line) - len(line.lstrip())]
        print(*(wrap(line, room, indent) if room else [line]), sep="\n", file=file)


def note(text: str) -> None:
    """Prose that is no part of the data, and so goes to stderr."""
    sys.stdout.flush()
    say(text, sys.stderr)


def terminal_width(file: TextIO | None = None) -> int | None:
    """None for a pipe, where a row stays on one line however long."""
    file = file or sys.stdout
    if not file.isatty():
        return None
    stated = os.environ.get("COLUMNS", "")
    return (int(stated) if stated.isdecimal() else os.get_terminal_size(file.fileno()).columns) or _USUAL_WIDTH


def display(value: Any) -> str:
    if isinstance(value, float):
        # Twelve digits drop binary noise, as in 0.1 + 0.2, and nothing that a catalogue prints.
        return f"{value:.0f}" if 1e11 <= abs(value) < 1e18 else f"{value:.12g}"
    if isinstance(value, list | tuple):
        return "; ".join(map(display, value))
    return _CONTROL.sub(lambda found: " " if found[0].isspace() else ascii(found[0])[1:-1], as_text(value))


def table_lines(
    rows: Sequence[Record], columns: Sequence[str], room: int | None, headings: Mapping[str, str] | None = None
) -> Iterator[str]:
    text_columns = [
        TextColumn(
            heading=display((headings or {}).get(name, name)),
            cells=[display(row.get(name)) for row in rows],
            is_numeric=any(_is_number(row.get(name)) for row in rows),
        )
        for name in columns
    ]
    return lay_out(text_columns, room)


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)
