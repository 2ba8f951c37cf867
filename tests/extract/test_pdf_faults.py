"""The ten faults that users of PDF table finders report, and the others that real catalogues have."""

import pypdfium2 as pdfium
import pytest

from extract.preview import extract_file
from extract.readers import read_lines
from tests.extract.samples import EXPECTED, HEADER, ROWS, TABLE, UNITS, figures_in, main_figures, messages
from tests.extract.typeset import PITCH, SIZE, Book, font, width


@pytest.fixture
def book(tmp_path):
    return Book(tmp_path / "table.pdf")


def grid(book, edges, top, rows):
    """Returns the places of the upright and the level rules."""
    book.canvas.setLineWidth(0.4)
    return edges, [top + PITCH - 2.5 - PITCH * index for index in range(rows + 1)]


def test_outer_columns_without_side_borders(book):
    top = book.y
    xs, ys = grid(book, book.table(TABLE), top, len(TABLE))
    book.canvas.lines([(x, ys[0], x, ys[-1]) for x in xs[1:-1]] + [(xs[0], y, xs[-1], y) for y in ys])
    assert figures_in(book.save()) == EXPECTED


def test_first_row_without_a_top_rule(book):
    top = book.y
    xs, ys = grid(book, book.table(TABLE), top, len(TABLE))
    book.canvas.lines([(x, ys[2], x, ys[-1]) for x in xs] + [(xs[0], y, xs[-1], y) for y in ys[3:]])
    assert figures_in(book.save()) == EXPECTED


@pytest.mark.parametrize("on_first_page", [5, 11])
def test_table_that_runs_over_the_page(book, on_first_page):
    edges = Book.edges(TABLE)
    book.table(TABLE[:on_first_page], ruled=True, like=edges)
    book.line("Page 1 of 2").turn().line("Acme data sheet").table(TABLE[on_first_page:], ruled=True, like=edges)
    extraction = extract_file(book.save(), "Acme")
    assert main_figures(extraction) == EXPECTED
    assert [row["source_page"] for row in extraction["listing"]] == [1] * (on_first_page - 2) + [2] * (
        12 - on_first_page
    )


@pytest.mark.parametrize("pitch", [PITCH, 2 * PITCH])
@pytest.mark.parametrize("place", [0, 0.5, 1])
def test_merged_bore_cell_at_the_top_middle_or_foot_of_its_group(book, place, pitch):
    top = book.y - 2 * pitch
    edges = book.table([HEADER, UNITS, *([row[0], "", *row[2:]] for row in ROWS)], pitch=pitch)
    for bore in dict.fromkeys(row[1] for row in ROWS):
        group = [index for index, row in enumerate(ROWS) if row[1] == bore]
        book.text(edges[1] + 4.5, top - pitch * (group[0] + place * (len(group) - 1)), bore)
    assert figures_in(book.save()) == EXPECTED


@pytest.mark.parametrize(("ruled", "gap"), [(True, 0), (True, 2), (False, 0), (False, 2)])
def test_number_that_touches_the_text_of_the_next_column(book, ruled, gap):
    top = book.y
    edges = book.table([row[:-1] for row in TABLE], align="right")
    wall = edges[-1] - 4.5
    for index, text in enumerate(["Closure", "", *["Sealed"] * len(ROWS)]):
        book.text(wall + gap, top - index * PITCH, text)
    if ruled:
        book.canvas.line(wall + gap / 2, top + PITCH, wall + gap / 2, book.y)
    assert figures_in(book.save()) == EXPECTED


OTHER = [["d", "D", "B", "r", "Bearing", "C_r", "C_0r"], ["mm", ">", ">", ">", "", "N", ">"]]
OTHER += [
    ["40", "80", "18", "1.1", "NU 208", "55 500", "55 500"],
    ["45", "85", "19", "1.1", "NU 209", "63 000", "66 500"],
    ["50", "90", "20", "1.1", "NU 210", "69 000", "76 500"],
    ["55", "100", "21", "1.5", "NU 211", "86 500", "98 500"],
]
BOTH = EXPECTED | {
    "NU 208": (40, 80, 18, 55.5, 55.5),
    "NU 209": (45, 85, 19, 63, 66.5),
    "NU 210": (50, 90, 20, 69, 76.5),
    "NU 211": (55, 100, 21, 86.5, 98.5),
}


def test_two_tables_one_above_the_other(book):
    book.table(TABLE)
    book.y += PITCH
    book.table(OTHER)
    assert figures_in(book.save()) == BOTH


@pytest.mark.parametrize("pitch", [PITCH, 1.37 * PITCH])
def test_two_tables_side_by_side(book, pitch):
    top = book.y
    edges = book.table(TABLE)
    book.y = top
    book.table(OTHER, x=edges[-1] + 30, pitch=pitch)
    assert figures_in(book.save()) == BOTH


def test_one_table_in_two_halves_side_by_side(book):
    top = book.y
    edges = book.table(TABLE[:8])
    book.y = top
    book.table(TABLE[:2] + TABLE[8:], x=edges[-1])
    assert figures_in(book.save()) == EXPECTED


def test_table_beside_running_text(book):
    top = book.y
    for index in range(14):
        book.text(30, top - 8.3 * index, "Bearings of this series are supplied with 2 seals and grease")
    book.table(TABLE, x=300)
    assert figures_in(book.save()) == EXPECTED


def test_invisible_lines(book):
    top = book.y
    edges = book.table(OTHER)
    book.canvas.setStrokeColorRGB(1, 1, 1)
    for x in (edges[4] + 4.5 + width("NU") + 1, edges[5] + 4.5 + width("55") + 1, edges[1] + 8):
        book.canvas.line(x, top + PITCH, x, book.y)
    book.canvas.rect(edges[6] + 4.5 + width("55") + 1, book.y, 40, 200, stroke=0, fill=0)
    assert figures_in(book.save()) == {name: BOTH[name] for name in BOTH.keys() - EXPECTED.keys()}


@pytest.mark.parametrize("angle", [90, 270])
def test_vertical_header(book, angle):
    book.y -= 80
    foot = book.y + PITCH
    edges = book.table(ROWS)
    labels = ["Designation", "Bore", "Outside diameter", "Width", "Dynamic load", "Static load", "Mass"]
    for edge, label in zip(edges, labels, strict=False):
        book.canvas.saveState()
        book.canvas.translate(*((edge + 11, foot) if angle == 90 else (edge + 6, foot + width(label))))
        book.canvas.rotate(angle)
        book.text(0, 0, label)
        book.canvas.restoreState()
    path = book.save()
    assert list(read_lines(path)[0].cells) == labels
    assert figures_in(path) == EXPECTED


@pytest.mark.parametrize("shift", [0, 0.3, 0.7])
@pytest.mark.parametrize("unit", ["page", "letter"])
def test_bold_by_overprinting(book, shift, unit):
    top, plain = book.y, book.text
    if unit == "letter":

        def doubled(x, y, text):
            for letter in text.replace("_", ""):
                plain(x, y, letter)
                plain(x + shift, y, letter)
                x += width(letter)

        book.text = doubled
    book.table(TABLE)
    if unit == "page":
        book.y = top
        book.table(TABLE, x=30 + shift)
    assert figures_in(book.save()) == EXPECTED


def with_text_map(path, code, meant):
    """Rewrites what the embedded font says that a glyph means."""
    data = path.read_bytes()
    entry = f"<{ord(code):04X}>".encode()
    assert data.count(b"> " + entry) == 1
    path.write_bytes(data.replace(b"> " + entry, f"> <{ord(meant):04X}>".encode()))
    return path


@pytest.mark.parametrize("wrong", ["2", ")", " "])
def test_minus_sign_that_the_font_calls_something_else(tmp_path, wrong):
    book = Book(tmp_path / "signs.pdf", pageCompression=0)
    book.table("over|up to|high|low\n10|18|0|−8\n18|30|0|−10\n30|50|+2|−12", align="right")
    lines = read_lines(with_text_map(book.save(), "−", wrong))
    assert [line.cells[-1] for line in lines if line.is_row] == ["-8", "-10", "-12"]


def test_plus_sign_that_the_font_calls_a_digit_is_not_read(tmp_path):
    book = Book(tmp_path / "signs.pdf", pageCompression=0)
    book.table("10|18|0|8\n30|50|+2|12")
    lines = read_lines(with_text_map(book.save(), "+", "1"))
    assert [bool(line.unreadable) for line in lines if line.text] == [False, True]


def test_cell_with_an_unmapped_glyph_is_rejected(book):
    top = book.y
    edges = book.table([*TABLE[:6], [*ROWS[4][:4], "", *ROWS[4][5:]], *TABLE[7:]])
    book.canvas.setFont("Times-Roman", SIZE)
    book.canvas.drawString(edges[4] + 4.5, top - 6 * PITCH, "14.8")
    font_entry = b"/BaseFont /Times-Roman /Encoding "
    data = book.save().read_bytes().replace(font_entry + b"/WinAnsiEncoding", font_entry + b"<</Differences[52/g17]>>")
    book.path.write_bytes(data)
    extraction = extract_file(book.path, "Acme")
    assert main_figures(extraction) == {name: row for name, row in EXPECTED.items() if name != "6205"}
    assert [finding["designation"] for finding in extraction["finding"]] == ["6205"]


def test_private_code_is_never_read_as_a_digit(tmp_path):
    book = Book(tmp_path / "private.pdf", pageCompression=0)
    book.table([*TABLE[:-1], [*ROWS[-1][:4], "7½.1", *ROWS[-1][5:]]])
    extraction = extract_file(with_text_map(book.save(), "½", "\uf034"), "Acme")
    assert "6311" not in main_figures(extraction)
    assert messages(extraction, "garbled_cell") == ["C is printed as '7\ufffd.1', which is no number."]


@pytest.mark.parametrize("angle", [90, 180, 270])
@pytest.mark.parametrize("page_is_turned_back", [False, True])
def test_rotated_page(tmp_path, angle, page_is_turned_back):
    book = Book(tmp_path / "turned.pdf", page=(600, 600))
    book.canvas.translate(300, 300)
    book.canvas.rotate(angle)
    book.canvas.translate(-300, -300)
    book.table(TABLE, ruled=True, gutter=2)
    document = pdfium.PdfDocument(book.save().read_bytes())
    document[0].set_rotation(angle * page_is_turned_back)
    document.save(book.path)
    assert figures_in(book.path) == EXPECTED


def test_header_above_tall_rows(book):
    book.table([row[::-1] for row in TABLE], pitch=3 * PITCH)
    assert figures_in(book.save()) == EXPECTED


def test_mark_in_a_cell_of_its_own_stays_and_the_page_number_is_no_row(book):
    book.table([[*row, "●", "1"] for row in ROWS], gutter=25)
    book.line("26")
    lines = [line for line in read_lines(book.save()) if line.is_row]
    assert [line.cells[-2] for line in lines] == ["●"] * len(ROWS)


def test_user_unit(tmp_path):
    book = Book(tmp_path / "scaled.pdf")
    book.canvas.scale(0.1, 0.1)
    book.table(TABLE, ruled=True)
    data = book.save().read_bytes()
    assert data.count(b"/Rotate 0 /Trans <<\n\n>>") == 1
    book.path.write_bytes(data.replace(b"/Rotate 0 /Trans <<\n\n>>", b"/Rotate 0 /UserUnit 10 "))
    assert figures_in(book.path) == EXPECTED


def test_footnote_marks_bullets_and_cont(book):
    rows = [[*row] for row in ROWS]
    rows[0][0], rows[1][4], rows[2][0], rows[3][0] = "6004^1)", "13.5^2", "• 6304", "6005 *"
    rows[1][1], rows[2][1], rows[4][1] = "cont.", "", "25 cont."
    book.table([HEADER, UNITS, *rows])
    assert figures_in(book.save()) == EXPECTED


def test_hidden_text_is_left_out_and_white_on_colour_is_kept(book):
    top = book.y
    book.canvas.setFillColorRGB(0, 0, 0.6)
    book.canvas.rect(20, top - PITCH - 3, 400, 2 * PITCH + 2, stroke=0, fill=1)
    book.canvas.setFillColorRGB(1, 1, 1)
    edges = book.table(TABLE[:2], like=Book.edges(TABLE))
    book.y += PITCH
    book.table([["9999"] * 7] * len(ROWS), like=edges)
    book.y = top - 2 * PITCH
    book.canvas.setFillColorRGB(0, 0, 0)
    book.table(ROWS, like=edges)
    book.y = top - 2 * PITCH
    book.table([["1", "2", "3"]] * 4, x=900)
    assert figures_in(book.save()) == EXPECTED


def test_letter_spaced_and_typewritten_text(book):
    text = book.canvas.beginText(30, book.y)
    text.setFont("Courier", 8)
    for row in [["Bearing", "d", "D", "B", "Cr N", "Cor N"], *([*row[:4], *thousands(row[4:6])] for row in ROWS)]:
        text.textLine("".join(cell.rjust(9) for cell in row))
    book.canvas.drawText(text)
    assert figures_in(book.save()) == EXPECTED
    spaced = Book(book.path)
    spaced.text = lambda x, y, cell: spaced.canvas.drawString(x, y, cell.replace("_", ""), charSpace=1.1)
    spaced.canvas.setFont(font(), SIZE)
    spaced.table(TABLE, gutter=25)
    assert figures_in(spaced.save()) == EXPECTED


def thousands(cells):
    return [f"{round(float(cell) * 1000):,}".replace(",", " ") for cell in cells]


@pytest.mark.parametrize(("ruled", "bores"), [(False, ["cont.", "", "25"]), (True, ["", "20 (cont.)", "25"])])
def test_a_group_that_runs_on_to_the_next_page_loses_no_row(book, ruled, bores):
    edges = book.table([HEADER, UNITS, ROWS[0]], ruled=ruled, like=Book.edges(TABLE))
    rest = [[row[0], bore, *row[2:]] for row, bore in zip(ROWS[1:], [*bores, *[""] * len(ROWS)], strict=False)]
    book.turn().table([HEADER, UNITS, *rest], ruled=ruled, like=edges)
    assert figures_in(book.save()) == EXPECTED
