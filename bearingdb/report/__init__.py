"""The warehouse as one HTML file that works offline."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from bearingdb.report.content import choose_products, count_pairs, read_content, without_quotes
from bearingdb.report.page import render
from schemas.errors import InputError
from warehouse.query import known_maker
from warehouse.spreadsheet import replacing

MOST_BYTES = 10_000_000
# Pairs grow with the square of the makers. More would not fit, so they are refused before they fill the memory.
MOST_PAIRS = 4_000_000


class Written(NamedTuple):
    bearings: int
    size: int
    quotes_lines: bool


def write_report(
    connection: DuckDBPyConnection, path: Path, makers: Sequence[str] = (), most_bytes: int = MOST_BYTES
) -> Written:
    """A page that would pass `most_bytes` loses its quoted catalogue lines; if that is not enough, none is written."""
    if path.is_file() and path.stat().st_size and path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{path} exists and was left alone; name a new file, or one that ends in .html.")
    too_large = InputError(
        f"The page would be larger than {most_bytes / 1e6:g} MB; choose fewer makers with --maker, once for each."
    )
    with replacing(path) as draft, connection.cursor() as cursor:
        draft.touch()  # a folder that cannot be written is reported before the work
        bearings = choose_products(cursor, [known_maker(cursor, maker) for maker in makers])
        if count_pairs(cursor) > MOST_PAIRS:
            raise too_large
        content = read_content(cursor)
        page = render(content)
        quotes_lines = len(page) <= most_bytes
        if not quotes_lines:
            page = render(without_quotes(content))
        if len(page) > most_bytes:
            raise too_large
        draft.write_bytes(page)
    return Written(bearings, len(page), quotes_lines)
