"""CSV files and workbooks as people save them, to grids of text. The format is told by content, not by name."""

import io
import re
import zipfile
from pathlib import Path

from extract.readers.sheet.csv_file import read_csv
from extract.readers.sheet.model import MEGABYTE, Grid, Row
from schemas.errors import InputError

__all__ = ["Grid", "Row", "read_grids"]

MAX_FILE_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 500 * MEGABYTE

_ZIP = b"PK\x03\x04"
_ZIP_PASSWORD_FLAG = 1
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_XLSX_PART = re.compile(r"xl/workbook\w*\.xml")
_XLSB_OR_ODS_PARTS = {"xl/workbook.bin", "content.xml"}
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_grids(path: Path, data: bytes | None = None) -> list[Grid]:
    """One grid per visible sheet that holds anything; a CSV file is one sheet. With `data`, `path` only names it."""
    if filled := [grid for grid in _grids(_read(path) if data is None else data, path) if grid.rows]:
        return filled
    raise InputError(f"{path} is empty; give a file that holds a table on a visible sheet.")


def _grids(data: bytes, path: Path) -> list[Grid]:
    """The workbook libraries are slow to import, so each is imported for its own format alone."""
    if data.startswith(b"%PDF"):
        raise InputError(f"{path} is a PDF, not a spreadsheet; give a CSV or XLSX file.")
    if data.startswith(_ZIP):
        parts = _archive_parts(data, path)
        if any(map(_XLSX_PART.fullmatch, parts)):
            from extract.readers.sheet.xlsx import read_xlsx

            return read_xlsx(data, path)
        if not parts & _XLSB_OR_ODS_PARTS:
            raise InputError(f"{path} is another kind of file (such as .docx or .zip); save it as .xlsx or CSV.")
    elif not data.startswith(_OLD_OFFICE):
        return [read_csv(data, path)]
    elif _ENCRYPTED in data:
        raise InputError(f"{path} is encrypted; save a copy without the password.")
    from extract.readers.sheet.other_workbooks import read_other_workbook

    return read_other_workbook(data, path)


def _archive_parts(data: bytes, path: Path) -> set[str]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError) as error:
        raise InputError(f"{path} is a damaged or incomplete workbook; fetch it or save it again.") from error
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise InputError(f"{path} unpacks to more than the limit of {MAX_UNPACKED_BYTES // MEGABYTE} MB; split it.")
    if any(member.flag_bits & _ZIP_PASSWORD_FLAG for member in members):
        raise InputError(f"{path} is encrypted; save a copy without the password.")
    return {member.filename for member in members}


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            too_large = path.stat().st_size > MAX_FILE_BYTES
            # A pipe has no size, so the read is bounded too.
            data = b"" if too_large else file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path} cannot be read ({error.strerror}); check the path.") from None
    if too_large or len(data) > MAX_FILE_BYTES:
        raise InputError(f"{path} is larger than the limit of {MAX_FILE_BYTES // MEGABYTE} MB; split it.")
    return data
