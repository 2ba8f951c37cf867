"""Rows to stdout as a table, CSV or JSON."""

import csv
import json
import sys
from collections.abc import Sequence

from bearingdb.options import Format
from schemas.relations.base import Record


def print_rows(rows: Sequence[Record], columns: Sequence[str], form: Format) -> None:
    if form is Format.json:
        print(json.dumps([{name: row.get(name) for name in columns} for row in rows], ensure_ascii=False, default=str))
        return
    writer = csv.writer(sys.stdout, lineterminator="\n", delimiter="," if form is Format.csv else "\t")
    writer.writerow(columns)
    writer.writerows([row.get(name) for name in columns] for row in rows)
