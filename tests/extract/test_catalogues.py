"""The five catalogues, bundled and in full."""

import csv
import gzip
import os
import random
import re
from dataclasses import replace
from itertools import permutations
from pathlib import Path

import pytest

from extract.bundle import tables_only
from extract.catalogue import extract_source
from extract.profile.loader import load_profile
from extract.readers.text import lines_of, read_text
from extract.source import BUNDLED_MAKERS, bundled_source
from schemas.errors import InputError
from schemas.relations.quality import UNCLAIMED

COUNTS = Path(__file__).with_name("section_counts.csv")
COUNTED = ("manufacturer", "section", "rows_loaded", "rows_rejected", "rows_ignored", "records")
each_maker = pytest.mark.parametrize("maker", BUNDLED_MAKERS)


def without(extraction, *columns):
    return {
        relation: [{name: value for name, value in record.items() if name not in columns} for record in records]
        for relation, records in extraction.items()
    }


def test_row_counts_are_pinned(extractions):
    """After an intended change, run with BEARINGDB_REPIN=1 and read the diff."""
    counted = [[str(row[name]) for name in COUNTED] for found in extractions.values() for row in found["coverage"]]
    if os.environ.get("BEARINGDB_REPIN"):
        with COUNTS.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows([COUNTED, *counted])
    assert counted == list(csv.reader(COUNTS.read_text(encoding="utf-8").splitlines()))[1:]


@each_maker
def test_every_row_is_claimed_and_every_section_and_correction_matches(extractions, maker):
    assert UNCLAIMED not in [row["section"] for row in extractions[maker]["coverage"]]
    stale = [row for row in extractions[maker]["finding"] if row["rule"] in ("section_not_found", "stale_correction")]
    assert stale == []


@each_maker
def test_the_bundled_tables_give_the_records_of_the_full_text(extractions, full_catalogues, maker):
    source = bundled_source(maker)
    full = replace(source, path=full_catalogues / source.file_name)
    assert extract_source(full) == extractions[maker]
    reduced = tables_only(read_text(full.path), load_profile(source.profile))
    assert (reduced == gzip.decompress(source.path.read_bytes()).decode()) is True, "run make bundle"


@pytest.mark.parametrize(
    ("maker", "encoding", "newline"),
    [
        ("KRW", "utf-16", "\r\n"),
        ("NFB", "utf-8-sig", "\r\n"),
        ("FV", "utf-16-be", "\n"),
        ("URB", "utf-8", "\r\n"),
        ("Koyo", "utf-8-sig", "\n"),
    ],
)
def test_a_new_edition_with_every_line_moved_gives_the_same_records(extractions, tmp_path, maker, encoding, newline):
    source, chance = bundled_source(maker), random.Random(1)
    moved = ["A new foreword.", ""]
    for line in read_text(source.path):
        moved.append(line.printed)
        if not line.printed and chance.random() < 0.1:
            moved += ["A remark that the new edition adds, on page 12.", ""]
    path = tmp_path / source.file_name
    path.write_bytes(newline.join(moved).encode(encoding))
    assert unplaced(extract_source(replace(source, path=path))) == unplaced(extractions[maker])


def unplaced(extraction):
    records = without(extraction, "source_line", "first_line", "last_line")
    for finding in records["finding"]:
        finding["message"] = re.sub(r"^Line \d+", "Another line", finding["message"])
    return records


@pytest.mark.parametrize(("maker", "other"), list(permutations(BUNDLED_MAKERS, 2)))
def test_another_makers_catalogue_is_refused(maker, other):
    with pytest.raises(InputError, match="this maker's catalogue"):
        extract_source(replace(bundled_source(maker), path=bundled_source(other).path))


def test_bundling_blanks_prose_and_keeps_line_numbers():
    text = "Bearings\nThese bearings carry heavy loads at high speeds, and they need little care.\nd\tD\tB\n25\t52\t15"
    reduced = tables_only(lines_of(text), load_profile(bundled_source("NFB").profile))
    assert reduced == "Bearings\n\nd\tD\tB\n25\t52\t15"
