"""Rows to CSV and XLSX files in which no cell becomes a formula."""

import codecs
import csv
import datetime
import errno
import io
import json
import math
import os
import re
import tempfile
import traceback
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import Any, TextIO

from schemas.errors import InputError
from schemas.progress import ProgressBar
from schemas.relations.base import Record

Sheet = tuple[Sequence[Record], Sequence[str]]

_MAX_ROWS = 1_048_575
_MAX_COLUMNS = 16_384
_MAX_CELL_CHARACTERS = 32_767
_ROWS_FOR_WIDTH, _WIDEST_COLUMN, _FILTER_BUTTON_WIDTH = 200, 60, 3
_CELL_FORMATS = {
    "heading": {"bold": True},
    "date": {"num_format": "yyyy-mm-dd"},
    "datetime": {"num_format": "yyyy-mm-dd hh:mm:ss"},
}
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


def dump_csv(file: TextIO, rows: Iterable[Record], columns: Sequence[str]) -> None:
    """Text that a spreadsheet program would run as a formula gets a leading apostrophe."""
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(map(_csv_cell, columns))
    writer.writerows([_csv_cell(row.get(name)) for name in columns] for row in rows)


def _csv_cell(value: Any) -> Any:
    if value is None or type(value) is float:
        return value
    return _guarded(value) if isinstance(value, str) else as_text(value)


@lru_cache(maxsize=100_000)  # most texts of a large table repeat
def _guarded(value: str) -> str:
    guarded = f"'{value}" if _FORMULA.match(value) and not _HARMLESS.fullmatch(value) else value
    # The csv module leaves a bare carriage return unquoted, and it would start a new row.
    return guarded.replace("\r\n", "\n").replace("\r", "\n")


def write_csv(path: Path, rows: Iterable[Record], columns: Sequence[str]) -> None:
    """UTF-8, with the byte-order mark that Excel needs when there is anything beyond ASCII."""
    with replacing(path) as draft:
        with draft.open("w", encoding="utf-8", errors="replace", newline="") as file:
            dump_csv(file, rows, columns)
        if not (data := draft.read_bytes()).isascii():
            with draft.open("wb") as marked:
                marked.writelines([codecs.BOM_UTF8, data])


def write_xlsx(path: Path, rows: Sequence[Record], columns: Sequence[str]) -> None:
    write_workbook(path, {"Sheet1": (rows, columns)})


def write_workbook(path: Path, sheets: Mapping[str, Sheet]) -> None:
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    for rows, columns in sheets.values():
        _check_fits(path, rows, columns)
    # The archive is made in memory: one that a full disk cuts short complains again when Python discards it.
    archive = io.BytesIO()
    with replacing(path) as draft, tempfile.TemporaryDirectory(prefix=".sheets-", dir=draft.parent) as scratch:
        workbook = Workbook(archive, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        formats = {name: workbook.add_format(settings) for name, settings in _CELL_FORMATS.items()}
        with ProgressBar(f"Writing {path.name}", sum(len(rows) for rows, _ in sheets.values())) as bar:
            for title, (rows, columns) in sheets.items():
                _write_sheet(workbook.add_worksheet(title), rows, columns, formats, bar)
        try:
            workbook.close()
        except FileCreateError as error:
            [cause] = error.args
            traceback.clear_frames(cause.__traceback__)  # closes the half-made archive while its buffer is open
            raise cause from None
        draft.write_bytes(archive.getbuffer())


def _write_sheet(
    sheet: Any, rows: Sequence[Record], columns: Sequence[str], formats: Mapping[str, Any], bar: ProgressBar
) -> None:
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows), max(len(columns) - 1, 0))
    for place, name in enumerate(columns):
        longest = max([len(name), *(len(as_text(row.get(name))) for row in rows[:_ROWS_FOR_WIDTH])])
        sheet.set_column(place, place, min(longest, _WIDEST_COLUMN) + _FILTER_BUTTON_WIDTH)
        _write_text(sheet, 0, place, name, formats["heading"])
    for number, row in enumerate(rows, start=1):
        for place, value in enumerate(map(row.get, columns)):
            if value is None or value == "":
                continue
            if isinstance(value, bool):
                sheet.write_boolean(number, place, value)
            elif isinstance(value, int | float | Decimal) and math.isfinite(value):
                sheet.write_number(number, place, value)
            elif isinstance(value, datetime.date) and not getattr(value, "tzinfo", None):
                sheet.write_datetime(number, place, value, formats[type(value).__name__])
            else:
                _write_text(sheet, number, place, as_text(value))
        bar.advance()


def _write_text(sheet: Any, row: int, place: int, text: str, *cell_format: Any) -> None:
    text = _NOT_XML.sub("\ufffd", text)
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for its own markup, and write it unescaped.
        sheet.write_rich_string(row, place, text[0], text[1], text[2:], *cell_format)
    else:
        sheet.write_string(row, place, text, *cell_format)


def _check_fits(path: Path, rows: Sequence[Record], columns: Sequence[str]) -> None:
    if len(rows) > _MAX_ROWS:
        raise InputError(f"{path} would need {len(rows):,} rows, more than a sheet holds; write CSV instead.")
    if len(columns) > _MAX_COLUMNS:
        raise InputError(f"{path} would need {len(columns):,} columns, more than a sheet holds; write CSV instead.")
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
        remedy = "free some space" if error.errno in (errno.ENOSPC, errno.EDQUOT) else "choose another place"
        raise InputError(f"{path} cannot be written ({error.strerror}); {remedy}.") from None
