"""Rewrites schemas/standard_sizes.csv from a warehouse: the one named, or else one built from the bundled tables."""

import sys
import tempfile
from pathlib import Path

from extract.source import BUNDLED_MAKERS
from schemas.standard_sizes import VOTES_FILE, Vote
from warehouse.connection import open_warehouse

# `suspect` plays no part, since the search for misprints that sets it reads these votes.
PLAINEST_BEARINGS = """
SELECT base_number, manufacturer, bearing_type, bore_mm, outside_diameter_mm, width_mm,
       iso_dynamic_rating_kn, static_rating_kn, mass_kg
FROM bearing
WHERE number_system IN ('standard', 'shared', 'inch') AND arrangement IS NULL AND list_contains(?, manufacturer)
  AND bore_mm IS NOT NULL AND width_mm IS NOT NULL AND NOT contains(base_number, ',')
  AND NOT regexp_matches(coalesce(construction, ''), 'matched_pair|unit')
QUALIFY row_number() OVER (
    PARTITION BY base_number, manufacturer
    ORDER BY closure <> 'open', regexp_matches(coalesce(construction, ''), 'stainless|ceramic|flanged'),
             static_rating_kn IS NULL, length(designation), designation
) = 1
ORDER BY base_number, manufacturer
"""


def render(connection):
    def cell(value):
        return f"{value:.7g}" if isinstance(value, float) else value or ""

    rows = connection.execute(PLAINEST_BEARINGS, [list(BUNDLED_MAKERS)]).fetchall()
    rounded = [(*row[:6], *(value and float(f"{value:.4g}") for value in row[6:])) for row in rows]
    return "".join(",".join(map(cell, row)) + "\n" for row in [Vote._fields, *rounded])


def rewrite(warehouse):
    with open_warehouse(warehouse) as connection:
        VOTES_FILE.write_text(render(connection), encoding="utf-8", newline="\n")


def main():
    if len(sys.argv) > 1:
        rewrite(Path(sys.argv[1]))
        return
    from extract.catalogue import extract_source
    from extract.source import bundled_sources
    from warehouse.build import build_warehouse

    with tempfile.TemporaryDirectory() as scratch:
        warehouse = Path(scratch) / "bearings.duckdb"
        build_warehouse([extract_source(source) for source in bundled_sources()], warehouse)
        rewrite(warehouse)


if __name__ == "__main__":
    main()
