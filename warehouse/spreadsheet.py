"""Rows to CSV and XLSX files in which no cell becomes a formula."""

import csv
import datetime
import json
import math
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any, TextIO

from schemas.errors import InputError
from schemas.relations.base import Record

Sheet = tuple[Sequence[Record], Sequence[str]]

_MAX_ROWS = 1_048_575
_MAX_CELL_CHARACTERS = 32_767
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_HARMLESS = re.compile(r"\s*[-+](?:\d+(?:[.,]\d+)?)?\s*")
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def jsonable(value: Any) -> Any:
    """Numbers stay numbers; JSON has no NaN or infinity, so those become null."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    if isinstance(value, list | tuple):
        return [jsonable(item) for item in value]
    if isinstance(value, dict):
        return {str(key): jsonable(item) for key, item in value.items()}
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else str(value)


def as_text(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, bool | list | tuple | dict):
        return json.dumps(jsonable(value), ensure_ascii=False)
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else str(value)


def dump_csv(file: TextIO, rows: Sequence[Record], columns: Sequence[str]) -> None:
    """Text that a spreadsheet program would run as a formula gets a leading apostrophe."""
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(map(_csv_cell, columns))
    writer.writerows([_csv_cell(row.get(name)) for name in columns] for row in rows)


def _csv_cell(value: Any) -> str:
    if not isinstance(value, str):
        return as_text(value)
    guarded = f"'{value}" if _FORMULA.match(value) and not _HARMLESS.fullmatch(value) else value
    # The csv module leaves a bare carriage return unquoted, and it would start a new row.
    return guarded.replace("\r\n", "\n").replace("\r", "\n")


def write_csv(path: Path, rows: Sequence[Record], columns: Sequence[str]) -> None:
    """UTF-8, with the byte-order mark that Excel needs when there is anything beyond ASCII."""
    texts = (value for row in (columns, *(row.values() for row in rows)) for value in row if isinstance(value, str))
    encoding = "utf-8" if all(text.isascii() for text in texts) else "utf-8-sig"
    with replacing(path) as draft, draft.open("w", encoding=encoding, errors="replace", newline="") as file:
        dump_csv(file, rows, columns)


def write_xlsx(path: Path, rows: Sequence[Record], columns: Sequence[str]) -> None:
    write_workbook(path, {"Sheet1": (rows, columns)})


def write_workbook(path: Path, sheets: Mapping[str, Sheet]) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    def cell(sheet: Any, value: Any) -> Any:
        if value is None or (isinstance(value, int | float | Decimal) and math.isfinite(value)):
            return value
        if isinstance(value, datetime.date) and not getattr(value, "tzinfo", None):
            return value
        text = _NOT_XML.sub("\ufffd", as_text(value))
        if not text.startswith(("=", "#")):
            return text
        forced = WriteOnlyCell(sheet, text)
        forced.data_type = "s"  # openpyxl would store a formula or an error
        return forced

    for rows, _ in sheets.values():
        _check_fits(path, rows)
    with replacing(path) as draft, draft.open("wb") as file:
        workbook = Workbook(write_only=True)
        for title, (rows, columns) in sheets.items():
            sheet = workbook.create_sheet(title)
            # A streamed sheet states no extent by itself, and readers then take rows that end empty for short ones.
            sheet.calculate_dimension = partial(str, f"A1:{get_column_letter(len(columns) or 1)}{len(rows) + 1}")
            sheet.freeze_panes = "A2"
            for position, name in enumerate(columns, start=1):
                longest = max([len(name), *(len(as_text(row.get(name))) for row in rows[:200])])
                sheet.column_dimensions[get_column_letter(position)].width = min(longest, 60) + 2
            sheet.append([cell(sheet, name) for name in columns])
            for row in rows:
                sheet.append([cell(sheet, row.get(name)) for name in columns])
        workbook.save(file)


def _check_fits(path: Path, rows: Sequence[Record]) -> None:
    if len(rows) > _MAX_ROWS:
        raise InputError(f"{path} would need {len(rows):,} rows, more than a sheet holds; write CSV instead.")
    if any(isinstance(value, str) and len(value) > _MAX_CELL_CHARACTERS for row in rows for value in row.values()):
        raise InputError(f"{path} would need a cell of over {_MAX_CELL_CHARACTERS:,} characters; write CSV instead.")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft that takes the place of `path` only once it is complete."""
    target = path.resolve()
    if target.exists() and not target.is_file():
        raise InputError(f"{path} is not an ordinary file; name a file to write.")
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        try:
            yield draft
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path} cannot be written ({error.strerror}); choose another place.") from None
