"""Holds inference against the written profiles: `python -m tests.extract.agreement [MAKER ...]`.

Each bundled catalogue is read under a new name, with its own maker left out of the standard sizes. BEARINGDB_CATALOGUES
names a folder with the full texts; without it the bundled tables are read.
"""

import os
import re
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from math import isclose
from multiprocessing import get_context
from pathlib import Path

from extract.catalogue import extract_source
from extract.preview import extract_file
from extract.source import BUNDLED_MAKERS, bundled_source
from schemas import standard_sizes

FIGURES = ("bore_mm", "outside_diameter_mm", "width_mm", "dynamic_rating_kn", "static_rating_kn")


def inferred_without(maker):
    """The standard sizes are read once, so this needs a process of its own."""
    folder = os.environ.get("BEARINGDB_CATALOGUES")
    path = Path(folder, f"{maker.lower()}.txt") if folder else bundled_source(maker).path
    votes = standard_sizes.VOTES_FILE.read_text(encoding="utf-8").splitlines(keepends=True)
    with tempfile.TemporaryDirectory() as scratch:
        standard_sizes.VOTES_FILE = Path(scratch, "votes.csv")
        standard_sizes.VOTES_FILE.write_text("".join(line for line in votes if f",{maker}," not in line), "utf-8")
        return extract_file(path, "Unknown")


def verdicts(inferred, written):
    """For each inferred listing: how it stands to the written profile's listings of that line and designation."""

    def key(row):
        return row["source_line"], re.sub(r"\W", "", row["designation"])

    by_key = {}
    for row in written:
        by_key.setdefault(key(row), []).append(row)
    for row in inferred:
        own = by_key.get(key(row))
        if row["suspect"] or not own:
            yield "suspect" if row["suspect"] else "not in the profile", row, None
            continue
        other = min(own, key=lambda other: len(differences(row, other)))
        if differences(row, other):
            yield "differs", row, other
        else:
            lacks = any(other.get(name) and not row.get(name) for name in FIGURES)
            yield "lacks a figure" if lacks else "agrees", row, other


def differences(row, other, names=FIGURES):
    return [
        name
        for name in names
        if row.get(name) and other.get(name) and not isclose(row[name], other[name], rel_tol=0.004)
    ]


def main():
    total = Counter()
    for maker in sys.argv[1:] or BUNDLED_MAKERS:
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            inferred = process.submit(inferred_without, maker).result()["listing"]
        written = extract_source(bundled_source(maker))["listing"]
        counts = Counter(verdict for verdict, *_ in verdicts(inferred, written))
        print(maker, dict(counts), flush=True)
        total += counts
    print(dict(total))


if __name__ == "__main__":
    main()
