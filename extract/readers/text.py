"""Catalogue text: one line per printed line, cells separated by tabs."""

import gzip
import re
import zlib
from pathlib import Path

from extract.cells import clean
from extract.lines import Line
from extract.readers.unicode import is_binary, is_placeholder, unicode_form
from schemas.errors import InputError

PAGE_END = re.compile(r"-- (\d+) of \d+ --")


def read_text(path: Path) -> list[Line]:
    data = path.read_bytes()
    if path.suffix == ".gz":
        try:
            data = gzip.decompress(data)
        except (OSError, EOFError, zlib.error):
            raise InputError(f"{path} is a damaged gzip file; fetch it again.") from None
    return lines_of(decode(data, path))


def decode(data: bytes, path: Path) -> str:
    """Unicode text with plain newlines. A legacy code page is refused: a guess could change a sign or a symbol."""
    encoding = unicode_form(data) or "utf-8"
    if is_binary(data, encoding):
        raise InputError(f"{path} is a binary file, not catalogue text; give a .txt, .pdf, .csv or .xlsx catalogue.")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, errors="replace").count("\n") + 1
        raise InputError(
            f"{path} is not valid {encoding.removesuffix('-sig').upper()} text at line {line}; "
            "it is cut off or in a legacy code page, so save it again as UTF-8."
        ) from None
    return text.replace("\r\n", "\n") if "\n" in text else text.replace("\r", "\n")


def _cell(printed: str) -> str:
    """A control character in the place of a cell reads as the dash that catalogues print for an empty one."""
    return "-" if not printed.isprintable() and is_placeholder(printed) else clean(printed)


def lines_of(text: str) -> list[Line]:
    lines = []
    unpaged: list[Line] = []
    for number, printed in enumerate(text.split("\n"), start=1):
        printed = printed.rstrip("\r ")
        line = Line(number, tuple(map(_cell, printed.split("\t"))), printed)
        lines.append(line)
        unpaged.append(line)
        if page_end := PAGE_END.fullmatch(printed):
            for earlier in unpaged:
                earlier.page = int(page_end[1])
            unpaged = []
    return lines
