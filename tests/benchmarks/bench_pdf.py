"""`bearingdb extract` as a whole process, against the table finders that only deliver raw cells.

Camelot is timed where the Python named by BEARINGDB_CAMELOT_PYTHON, or else this one, can import it. With
BEARINGDB_OUTSIDE set, the comparison is repeated on real catalogue pages.
"""

import os
import subprocess
import sys
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

import duckdb
import pypdfium2 as pdfium

from extract.preview import extract_file
from tests.benchmarks.measure import Measure, run_process
from tests.extract.typeset import Book, rows_of

PAGES, ROWS_PER_PAGE = 48, 60
HEADER = rows_of("""
Principal dimensions|>|>|Basic load ratings|>|Limiting speeds|>|Mass|Designation
d|D|B|C_r|C_0r|Grease|Oil||
mm|||N||r/min||kg|
""")
PDFPLUMBER = """
import pdfplumber, sys
with pdfplumber.open(sys.argv[1]) as pdf:
    for page in pdf.pages:
        page.extract_tables()
        page.close()
"""
CAMELOT = "import camelot, sys; camelot.read_pdf(sys.argv[1], pages='all', flavor='stream')"


def measures(warehouse: Path, scratch: Path) -> Iterator[Measure]:
    rows = catalogue_rows(warehouse)
    small, large = (typeset(rows, pages, scratch / f"{pages}.pdf") for pages in (PAGES, 10 * PAGES))
    read = len(extract_file(small, "Acme")["listing"]) / (PAGES * ROWS_PER_PAGE)
    yield Measure("PDF: rows loaded of those typeset", 100 * read, "%", at_least=99.5)
    yield from against_table_finders(small, f"{PAGES} typeset pages")
    (seconds, _), (seconds_large, megabytes) = extract(small), extract(large)
    detail = f"{seconds_large:.1f} s against {seconds:.1f} s"
    yield Measure("PDF: time for ten times the pages", seconds_large / seconds, "x", at_most=12, detail=detail)
    yield Measure(f"PDF: memory of all processes at {10 * PAGES} pages", megabytes, "MB", at_most=1000)
    if outside := os.environ.get("BEARINGDB_OUTSIDE"):
        real = repeated(Path(outside, "skf_en_dgbb_5p.pdf"), scratch / "real.pdf")
        yield from against_table_finders(real, f"four SKF pages repeated to {PAGES}", at_most=0.25)


def against_table_finders(pdf, what, at_most=1):
    ours = extract(pdf)[0]
    theirs = min(run_process([sys.executable, "-c", PDFPLUMBER, pdf])[0] for _ in range(2))
    detail = f"{ours:.1f} s against {theirs:.1f} s"
    yield Measure(f"PDF: extract against pdfplumber, {what}", ours / theirs, "x", at_most=at_most, detail=detail)
    python = os.environ.get("BEARINGDB_CAMELOT_PYTHON", sys.executable)
    if subprocess.run([python, "-c", "import camelot"], capture_output=True, check=False).returncode == 0:
        camelot = run_process([python, "-c", CAMELOT, pdf])[0]
        detail = f"{ours:.1f} s against {camelot:.1f} s"
        yield Measure(f"PDF: extract against Camelot, {what}", ours / camelot, "x", detail=detail)


def extract(pdf):
    command = [sys.executable, "-m", "bearingdb", "extract", pdf, "--maker", "Acme", "--format", "json"]
    return min(run_process(command) for _ in range(2))


def catalogue_rows(warehouse):
    with duckdb.connect(str(warehouse), read_only=True) as db:
        found = db.sql("""
            SELECT bore_mm, outside_diameter_mm, width_mm, round(1000 * dynamic_rating_kn),
                round(1000 * static_rating_kn), grease_speed_rpm, oil_speed_rpm, mass_kg, designation
            FROM listing WHERE regexp_full_match(designation, '(6[023]|2[23][0-3])[0-9][0-9][A-Z]*') AND NOT suspect
            ORDER BY bore_mm, outside_diameter_mm, designation, manufacturer
        """).fetchall()
    return [[*(f"{value:,.10g}".replace(",", " ") for value in row[:-1]), row[-1]] for row in found if all(row)]


def typeset(rows, pages, path):
    book, supply = Book(path, page=(595, 842)), cycle(rows)
    for _ in range(pages):
        book.table([*HEADER, *islice(supply, ROWS_PER_PAGE)], align="right")
        book.turn()
    return book.save()


def repeated(original, path):
    document = pdfium.PdfDocument.new()
    document.import_pages(pdfium.PdfDocument(original), [0, 1, 2, 3] * (PAGES // 4))
    document.save(path)
    return path
