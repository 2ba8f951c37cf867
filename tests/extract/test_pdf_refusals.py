"""Files that cannot be read get one sentence that names the cause."""

import pickle

import pypdfium2 as pdfium
import pytest
from PIL import Image
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.utils import ImageReader

from extract.preview import extract_file
from extract.readers import MAX_FILE_MB, read_lines, start_reading
from extract.readers.pdf.document import MAX_PAGES, number_lines
from extract.readers.pdf.pages import _second_reading, read_pages
from schemas.errors import InputError
from tests.extract.samples import EXPECTED, TABLE, figures_in, main_figures, messages
from tests.extract.typeset import Book


def table_pdf(path, pages=1, **options):
    book = Book(path, **options)
    for _ in range(pages):
        book.table(TABLE)
        book.turn()
    return book.save()


def scan(book, with_ocr):
    book.canvas.drawImage(ImageReader(Image.new("L", (40, 30), 200)), 0, 0, *book.page)
    if with_ocr:
        text = book.canvas.beginText(30, 500)
        text.setTextRenderMode(3)
        text.textLines("Bearing  d  D  B  C  C0\n6208  40  80  18  32.5  19\n6209  45  85  19  35.1  21.6")
        book.canvas.drawText(text)
    return book.turn()


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "is empty"), (b"<html>404</html>", "is not a PDF"), (b"%PDF-1.4\n1 0 obj\n<<", "damaged or cut-off")],
)
def test_broken_file(tmp_path, content, cause):
    (tmp_path / "a.pdf").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_lines(tmp_path / "a.pdf")


def test_password_is_needed_only_where_it_guards_reading(tmp_path):
    with pytest.raises(InputError, match="is encrypted"):
        read_lines(table_pdf(tmp_path / "a.pdf", encrypt="secret"))
    assert figures_in(table_pdf(tmp_path / "b.pdf", encrypt=StandardEncryption("", "owner", canCopy=0))) == EXPECTED


@pytest.mark.parametrize("with_ocr", [False, True])
def test_scan(tmp_path, with_ocr):
    with pytest.raises(InputError, match="is a scan"):
        read_lines(scan(Book(tmp_path / "a.pdf"), with_ocr).save())


def test_scanned_page_in_a_good_file_is_a_finding(tmp_path):
    book = scan(Book(tmp_path / "a.pdf"), with_ocr=True)
    book.table(TABLE)
    extraction = extract_file(book.save(), "Acme")
    assert main_figures(extraction) == EXPECTED
    assert [message[:25] for message in messages(extraction, "unread_page")] == ["Page 1 is a scanned image"]


def test_blank_pages(tmp_path):
    with pytest.raises(InputError, match="has no text"):
        read_lines(Book(tmp_path / "a.pdf").turn().save())


def test_limits(tmp_path):
    with (tmp_path / "large.pdf").open("wb") as file:
        file.truncate(MAX_FILE_MB * 1024 * 1024 + 1)
    with pytest.raises(InputError, match="larger than the limit"):
        read_lines(tmp_path / "large.pdf")
    document = pdfium.PdfDocument.new()
    for _ in range(MAX_PAGES + 1):
        document.new_page(10, 10).close()
    document.save(tmp_path / "long.pdf")
    with pytest.raises(InputError, match="20,001 pages, above the limit"):
        read_lines(tmp_path / "long.pdf")


def test_pdf_is_known_by_its_content(tmp_path):
    assert figures_in(table_pdf(tmp_path / "download.txt")) == EXPECTED


def test_worker_processes_and_batches_from_bytes_give_the_same_lines(tmp_path):
    path = table_pdf(tmp_path / "a.pdf", pages=101)
    batches = [read_pages(path.read_bytes(), pages) for pages in (range(1, 8), range(8, 102))]
    assert read_lines(path) == number_lines(batches, path)


def test_lines_that_are_serialised_one_by_one_keep_their_tables(tmp_path):
    lines = read_lines(table_pdf(tmp_path / "a.pdf", pages=2))
    copies = [pickle.loads(pickle.dumps(line)) for line in lines]
    assert len({line.block for line in copies if getattr(line, "block", None)}) == 2


def test_pdfplumber_reads_the_same_words(tmp_path):
    words = [run.text for run in _second_reading(table_pdf(tmp_path / "a.pdf"), 1)]
    assert words == [part for row in TABLE for cell in row for part in cell.split("_") if part]


def test_reading_in_the_background_gives_the_lines_or_the_refusal(tmp_path):
    path = table_pdf(tmp_path / "a.pdf")
    assert start_reading(path).result() == read_lines(path)
    with pytest.raises(InputError, match="is encrypted"):
        start_reading(table_pdf(tmp_path / "b.pdf", encrypt="secret")).result()
