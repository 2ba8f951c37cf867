"""The warehouse as one HTML file that works offline."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from bearingdb.makers import known_makers
from bearingdb.report.content import ContentReader, choose_products, count_pairs
from bearingdb.report.detail import DETAILS, Detail
from bearingdb.report.page import render
from schemas.errors import InputError
from schemas.progress import ProgressBar
from warehouse.spreadsheet import replacing

MOST_BYTES = 10_000_000
# Pairs grow with the square of the makers and take about four bytes each. More than this are not even tried.
MOST_PAIRS = 1_500_000


class Written(NamedTuple):
    bearings: int
    size: int
    detail: Detail


def write_report(
    connection: DuckDBPyConnection, path: Path, makers: Sequence[str] = (), most_bytes: int = MOST_BYTES
) -> Written:
    """In the fullest detail that stays within `most_bytes`. If even the least does not, nothing is written."""
    if path.is_file() and path.stat().st_size and path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{path} exists and was left alone; name a new file, or one that ends in .html.")
    with replacing(path) as draft, connection.cursor() as cursor, ProgressBar("Writing the report") as bar:
        draft.touch()  # a folder that cannot be written is reported before the work
        bearings = choose_products(cursor, known_makers(cursor, makers))
        all_pairs_may_fit = count_pairs(cursor) <= MOST_PAIRS
        reader = ContentReader(cursor, bar)
        for detail in DETAILS:
            if detail.has_all_pairs and not all_pairs_may_fit:
                continue
            page = render(reader.read(detail))
            if len(page) <= most_bytes:
                draft.write_bytes(page)
                return Written(bearings, len(page), detail)
        raise InputError(
            f"The page would be larger than {most_bytes / 1e6:g} MB; choose fewer makers with --maker, once for each."
        )
