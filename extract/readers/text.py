"""Catalogue text: one line per printed line, cells separated by tabs."""

import codecs
import gzip
import re
import zlib
from pathlib import Path

from extract.cells import clean
from extract.lines import Line
from schemas.errors import InputError

PAGE_END = re.compile(r"-- (\d+) of \d+ --")
_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a\x1c-\x1f]")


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
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_encoding(data)
    text = data.decode(encoding, errors="replace")
    if len(_CONTROL.findall(text[:100_000])) > min(len(text), 100_000) / 100:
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


def _unmarked_encoding(data: bytes) -> str:
    sample = data[:4000]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) < len(sample) / 40:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8-sig"


def lines_of(text: str) -> list[Line]:
    lines = []
    unpaged: list[Line] = []
    for number, printed in enumerate(text.split("\n"), start=1):
        printed = printed.rstrip("\r ")
        line = Line(number, tuple(map(clean, printed.split("\t"))), printed)
        lines.append(line)
        unpaged.append(line)
        if page_end := PAGE_END.fullmatch(printed):
            for earlier in unpaged:
                earlier.page = int(page_end[1])
            unpaged = []
    return lines
