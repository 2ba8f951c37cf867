"""CSV and XLSX files as people save them, to grids of text. The format is told by content, not by name."""

from pathlib import Path

from extract.readers.sheet.csv_file import read_csv
from extract.readers.sheet.model import MEGABYTE, Grid, Row
from schemas.errors import InputError

__all__ = ["Grid", "Row", "read_grids"]

MAX_FILE_BYTES = 100 * MEGABYTE

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_grids(path: Path) -> list[Grid]:
    """One grid per visible sheet that holds anything; a CSV file is one sheet."""
    data = _read(path)
    if data.startswith(_OLD_OFFICE):
        if _ENCRYPTED in data:
            raise InputError(f"{path} is encrypted; save a copy without the password.")
        raise InputError(f"{path} is an old .xls workbook or another Office file; save it as .xlsx or CSV.")
    if data.startswith(b"%PDF"):
        raise InputError(f"{path} is a PDF, not a spreadsheet; give a CSV or XLSX file.")
    if data.startswith(_ZIP):
        from extract.readers.sheet.xlsx import read_xlsx  # openpyxl is slow to import

        grids = read_xlsx(data, path)
    else:
        grids = [read_csv(data, path)]
    if filled := [grid for grid in grids if grid.rows]:
        return filled
    raise InputError(f"{path} is empty; give a file that holds a table on a visible sheet.")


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
