import pytest
from openpyxl import Workbook

from extract.lines import tables_in
from extract.readers.sheet.lines import read_sheet


def read(tmp_path, text):
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    return read_sheet(tmp_path / "a.csv")


def test_titles_margins_and_empty_rows_leave_one_clean_table(tmp_path):
    lines = read(
        tmp_path, ';Ratings;;;\n\n;No.;d;C;n\n;="6205";\u00a025;14,8;12\u00a0000\n;;;;\n;\'6305;25;23,4;9 500\n'
    )
    (table,) = tables_in(lines)
    assert lines[0].cells == ("Ratings",)
    assert [(line.number, line.cells) for line in table] == [
        (3, ("No.", "d", "C", "n")),
        (4, ("6205", "25", "14,8", "12 000")),
        (6, ("6305", "25", "23,4", "9 500")),
    ]


@pytest.mark.parametrize("header", ["No.,d,D,C", "No.,d,D,C,mass,note"])
def test_a_row_shifted_by_an_unquoted_decimal_comma_is_distrusted(tmp_path, header):
    rest = "" if header.endswith("C") else ",1,"
    lines = read(tmp_path, f"{header}\n6205,25,52,14{rest}\n6305,25,62,23,4{rest}\n6405,25,80,36{rest}\n")
    assert [bool(line.unreadable) for line in lines] == [False, False, True, False]


def test_merged_cells(tmp_path):
    workbook = Workbook()
    sheet = workbook.active
    for row in (
        ["Title"],
        ["d", "Ratings, kN", None, "No."],
        [None, "C", "C0"],
        [25, 14, 7, 6205],
        [None, 23, None, 6305],
    ):
        sheet.append(row)
    for area in ("A1:D1", "A2:A3", "B2:C2", "A4:A5", "B5:C5"):
        sheet.merge_cells(area)
    workbook.save(tmp_path / "a.xlsx")
    assert [line.cells for line in read_sheet(tmp_path / "a.xlsx")] == [
        ("Title",),
        ("d", "Ratings, kN", "Ratings, kN", "No."),
        ("d", "C", "C0", ""),
        ("25", "14", "7", "6205"),
        ("25", "23", "", "6305"),
    ]


def test_sheets_are_separate_tables_with_distinct_line_numbers(tmp_path):
    workbook = Workbook()
    for sheet in (workbook.active, workbook.create_sheet("Second")):
        sheet.append(["No.", "d", "D", "B"])
        sheet.append([6205, 25, 52, 15])
    workbook.save(tmp_path / "a.xlsx")
    tables = tables_in(read_sheet(tmp_path / "a.xlsx"))
    assert [[(line.page, line.number) for line in table] for table in tables] == [
        [(1, 1), (1, 2)],
        [(2, 10001), (2, 10002)],
    ]


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("nsk_tapered_mahota.csv", 75),
        ("skf_dgbb_newtons_gentegl.csv", 55),
        ("skf_dgbb_blank_bores.xlsx", 66),
        ("skf_dgbb_webpaste.xlsx", 20),
    ],
)
def test_files_saved_by_others(outside_files, name, rows):
    assert sum(line.is_row and not line.unreadable for line in read_sheet(outside_files / name)) == rows


def test_numbers_in_export_dress_become_plain(tmp_path):
    _, line = read(tmp_path, "a;b;c;d;e;f;g\n1.48E+01;7,8E-02;１４．８;25\0;22205E;2E-2;" + "x" * 99)
    assert line.cells[:6] == ("14.8", "0.078", "14.8", "25", "22205E", "2E-2")
