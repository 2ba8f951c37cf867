"""Files to lines of cells. A PDF is told by its content, the other formats by the file's name."""

from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from extract.lines import Line
from extract.readers.text import read_text
from schemas.errors import InputError

MAX_FILE_MB = 1000
SHEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")


def read_lines(path: Path) -> list[Line]:
    if is_pdf(path):
        from extract.readers.pdf.document import read_pdf

        return read_pdf(path)
    if path.suffix.lower() in SHEET_SUFFIXES:
        from extract.readers.sheet.lines import read_sheet

        return read_sheet(path)
    lines = read_text(path)
    if not any(line.text for line in lines):
        raise InputError(f"{path} is empty; give a file that holds the catalogue's tables.")
    return lines


def start_reading(path: Path) -> Future[list[Line]]:
    """Lets the caller import the rest of the product while other processes read the pages of a PDF."""
    lines: Future[list[Line]] = Future()
    if not is_pdf(path):
        lines.set_result(read_lines(path))
        return lines
    from extract.readers.pdf.document import read_pdf

    pool = ThreadPoolExecutor(1)
    lines = pool.submit(read_pdf, path)
    pool.shutdown(wait=False)
    return lines


def is_pdf(path: Path) -> bool:
    """Refuses a file that is missing, unreadable, empty or too large."""
    if not path.is_file():
        raise InputError(f"{path} is not a file; check the path.")
    if path.stat().st_size > MAX_FILE_MB * 1024 * 1024:
        raise InputError(f"{path} is larger than the limit of {MAX_FILE_MB:,} MB; split it into parts.")
    try:
        with path.open("rb") as file:
            start = file.read(5)
    except OSError as error:
        raise InputError(f"{path} cannot be read ({error.strerror}); check its permissions.") from None
    if not start:
        raise InputError(f"{path} is empty; give a file that holds the catalogue's tables.")
    return start == b"%PDF-" or path.suffix.lower() == ".pdf"
