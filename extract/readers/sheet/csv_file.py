"""A CSV file with any of the usual separators."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from extract.readers.sheet.encoding import decode
from extract.readers.sheet.model import Grid, Row, padded
from schemas.errors import InputError

_DECLARED = re.compile(r'"?sep=([^"\r\n])"?[,;\t]*\s*', re.IGNORECASE)
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table)", re.IGNORECASE)
_FIGURES_IN_A_ROW = re.compile(r"\d(?:, -?[\d.]+){3}")
_SEPARATORS = "\t;|,"
_SAMPLE_LINES = 300
_CLOSE_SCORE = 0.75  # separators that score this share of the best are told apart by the number of cells
_COMMA_HANDICAP_CELLS = 1.5


def read_csv(data: bytes, path: Path) -> Grid:
    text = decode(data, path).lstrip("\ufeff").rstrip("\x1a\x00")
    if _MARKUP.match(text):
        raise InputError(f"{path} is a web page or XML, not a table of cells; open it and save it as CSV or XLSX.")
    lines = io.StringIO(text.replace("\r\r\n", "\r\n"), newline="").readlines()
    declared = _DECLARED.fullmatch(lines[0]) if lines else None
    separator = declared[1] if declared else _find_separator(lines)
    rows = [
        Row(number, tuple(cells), index + 1, len(cells))
        for number, (index, cells) in enumerate(_records(lines, separator, start=1 if declared else 0), start=1)
    ]
    return Grid(path.stem, padded(rows, path), separator=separator)


def _records(lines: list[str], separator: str, start: int = 0) -> Iterator[tuple[int, list[str]]]:
    """Each record with the index of its first line. A stray quote spoils its own line, never the lines after it."""
    spaced = _has_spaced_quotes(lines[start : start + _SAMPLE_LINES], separator)
    index = start
    while index < len(lines):
        start = index
        remaining = map(lines.__getitem__, range(start, len(lines)))
        reader = csv.reader(remaining, delimiter=separator, strict=True, skipinitialspace=spaced)
        try:
            for cells in reader:
                yield index, cells
                index = start + reader.line_num
        except csv.Error:
            yield index, _split_leniently(lines[index].rstrip("\r\n"), separator)
            index += 1


def _has_spaced_quotes(sample: list[str], separator: str) -> bool:
    """Whether it is typed as in `a, "b, c"`. Other spaces after a separator are the user's text, and stay."""
    mark = re.escape(separator)
    spaced_quote = re.compile(rf'^[^"]*{mark} +"[^"]*" *(?:{mark}|\r?$)')
    return separator != " " and any(map(spaced_quote.match, sample))


def _split_leniently(line: str, separator: str) -> list[str]:
    mark = re.escape(separator)
    cells = re.findall(rf'{mark}(?: *"((?:[^"]|"")*+)" *(?={mark}|$)|([^{mark}]*))', separator + line)
    return [quoted.replace('""', '"') or bare for quoted, bare in cells]


def _find_separator(lines: list[str]) -> str:
    """The one that splits the most rows alike. A comma is also a decimal mark, so it has to win clearly."""
    sample = list(islice((line for line in lines if line.strip()), _SAMPLE_LINES))
    shapes = {separator: _shape(sample, separator) for separator in _SEPARATORS}
    best = max(score for score, _ in shapes.values())
    if not best:
        return "\t"  # a single column, whose commas belong to its text
    close = [separator for separator in _SEPARATORS if shapes[separator][0] >= _CLOSE_SCORE * best]
    return max(close, key=lambda separator: shapes[separator][1] - (_COMMA_HANDICAP_CELLS if separator == "," else 0))


def _shape(sample: list[str], separator: str) -> tuple[int, int]:
    """How well the separator splits the sample, and the usual number of cells."""
    widths = [len(cells) for _, cells in _records(sample, separator)]
    split = Counter(width for width in widths if width > 1)
    if not split:
        return 0, 1
    if separator == "," and _commas_are_text(sample, widths):
        return 0, 1
    width, alike = split.most_common(1)[0]
    return split.total() + alike, width


def _commas_are_text(sample: list[str], widths: list[int]) -> bool:
    """In a single column, some lines have a comma and some none; in a table only titles and totals have none."""
    if 2 * sum(bool(_FIGURES_IN_A_ROW.search(line)) for line in sample) > len(sample):
        return False
    first = next(index for index, width in enumerate(widths) if width > 1)
    body = widths[first:]
    if first and 2 * sum(width > 1 for width in body) <= len(body):
        return True
    few_split = 2 * sum(width > 1 for width in widths) <= len(widths)
    return (first == 1 or few_split) and not any(re.search(r",(?! )", line) for line in sample)
