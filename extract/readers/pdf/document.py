"""A PDF to lines of cells that know their page."""

import math
import os
import pickle
import subprocess
import sys
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pypdfium2 as pdfium

from extract.lines import Line
from extract.readers.pdf import pages as pdf_pages
from extract.readers.pdf import thresholds
from extract.readers.pdf.layout import without_page_breaks_in_tables
from extract.readers.pdf.pages import DAMAGED, PDFIUM, SCANNED, read_pages
from schemas.errors import InputError
from schemas.progress import track

MAX_PAGES = 20_000
_PAGES_WORTH_A_PROCESS = 20
_LARGEST_BATCH = 100
_MOST_WORKERS = 8
_HEADER_BYTES = 1024  # viewers look this far for the mark of a PDF


def read_pdf(path: Path) -> list[Line]:
    return number_lines(_batches(path, count_pages(path)), path)


def count_pages(path: Path) -> int:
    """Refuses a file that is no readable PDF."""
    try:
        with PDFIUM, closing(pdfium.PdfDocument(path)) as document:
            pages = len(document)
    except pdfium.PdfiumError as error:
        if error.err_code in (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY):
            raise InputError(f"{path} is encrypted; open it with its password and save a copy without one.") from None
        if error.err_code == pdfium.raw.FPDF_ERR_SUCCESS:
            raise InputError(f"{path} is an empty PDF with no pages; fetch it again.") from None
        with path.open("rb") as file:
            if b"%PDF-" not in file.read(_HEADER_BYTES):
                raise InputError(f"{path} is not a PDF, whatever its name says; fetch it again.") from None
        raise InputError(f"{path} is a damaged or cut-off PDF that cannot be read; fetch it again.") from None
    if pages > MAX_PAGES:
        raise InputError(f"{path} has {pages:,} pages, above the limit of {MAX_PAGES:,}; split it into parts.")
    return pages


def number_lines(batches: Iterable[list[Line]], path: Path) -> list[Line]:
    """Joins the results of `read_pages`, given in page order, and refuses a file that has no readable text."""
    lines = without_page_breaks_in_tables([line for batch in batches for line in batch])
    for number, line in enumerate(lines, start=1):
        line.number = number
    faults = " ".join(line.unreadable for line in lines if line.unreadable and not line.text)
    legible = sum(len(line.text) for line in lines if not line.unreadable)
    if legible < thresholds.LEGIBLE_CHARACTERS_PER_SCAN * faults.count(SCANNED):
        raise InputError(f"{path} is a scan: its pages are images without text; ask the maker for the original PDF.")
    if not legible and DAMAGED in faults:
        raise InputError(f"{path} is a damaged PDF whose pages cannot be read; fetch it again.")
    if sum(line.text.count("\ufffd") for line in lines) > legible and not any(
        line.is_row and not line.unreadable for line in lines
    ):
        raise InputError(f"{path} has fonts with unmapped glyphs, so its text cannot be read; ask for another copy.")
    if not legible:
        raise InputError(f"{path} has no text: its pages are empty or drawn as outlines; ask for another copy.")
    return lines


def _batches(path: Path, pages: int) -> Iterator[list[Line]]:
    workers = min(_cores(), pages // _PAGES_WORTH_A_PROCESS)
    if not workers or (_cores() == 1 and pages <= _LARGEST_BATCH):
        yield read_pages(path, range(1, pages + 1))
        return
    size = min(_LARGEST_BATCH, math.ceil(pages / workers))
    spans = [(first, min(first + size - 1, pages)) for first in range(1, pages + 1, size)]
    pool = ThreadPoolExecutor(workers)
    try:
        yield from track(pool.map(lambda span: _in_a_process(path, *span), spans), f"Reading {path.name}", len(spans))
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return min(_MOST_WORKERS, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def _in_a_process(path: Path, first: int, last: int) -> list[Line]:
    # Not multiprocessing: forking is unsafe among Prefect's threads, and spawning runs the caller's script again.
    command = [sys.executable, "-P", "-m", pdf_pages.__name__, str(path.resolve()), str(first), str(last)]
    search_path = os.pathsep.join(
        filter(None, [str(Path(__file__).parents[__name__.count(".")]), os.environ.get("PYTHONPATH")])
    )
    worker = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONPATH": search_path}, check=False)
    if worker.returncode:
        cause = worker.stderr.decode(errors="replace").strip().rpartition("\n")[2] or f"status {worker.returncode}"
        raise InputError(f"{path} could not be read at pages {first} to {last} ({cause}); it may be damaged.")
    lines: list[Line] = pickle.loads(worker.stdout)
    return lines
