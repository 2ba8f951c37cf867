"""Rewrites the coverage table of docs/data-quality.md from a warehouse: python -m tests.coverage_table WAREHOUSE."""

import re
import sys
from pathlib import Path

from warehouse.connection import open_warehouse

PAGE = Path(__file__).parents[1] / "docs" / "data-quality.md"
HEADINGS = ("Maker", "Products", "Declared", "Suspect", "Table rows", "Loaded", "Rejected", "Ignored by rule")
_TABLE = re.compile(r"^\| Maker \| Products .*\n(?:\|.*\n)+", re.MULTILINE)
_COUNTS = """
    WITH products AS (
        SELECT manufacturer, count(*) AS total, count(declared_by), count_if(suspect) FROM bearing GROUP BY 1
    ), table_rows AS (
        SELECT manufacturer, sum(rows_seen), sum(rows_loaded), sum(rows_rejected), sum(rows_ignored)
        FROM coverage GROUP BY 1
    )
    FROM products JOIN table_rows USING (manufacturer) ORDER BY total DESC
"""


def render(connection):
    """The page with today's table in it."""
    counts = connection.execute(_COUNTS).fetchall()
    counts.append(("All", *map(sum, zip(*(row[1:] for row in counts), strict=True))))
    rows = [HEADINGS, ["---"] * len(HEADINGS), *([maker, *(f"{count:,}" for count in row)] for maker, *row in counts)]
    table = "".join(f"| {' | '.join(row)} |\n" for row in rows)
    page, tables = _TABLE.subn(lambda _: table, PAGE.read_text(encoding="utf-8"))
    assert tables == 1
    return page


if __name__ == "__main__":
    with open_warehouse(Path(sys.argv[1])) as opened:
        PAGE.write_text(render(opened), encoding="utf-8")
