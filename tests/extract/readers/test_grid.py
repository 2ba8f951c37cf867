import csv
import datetime
import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from extract.readers.sheet.csv_file import read_csv
from extract.readers.sheet.grid import MAX_FILE_BYTES, MAX_UNPACKED_BYTES, read_grids
from schemas.errors import InputError

TABLE = [("Bearing", "d", "C"), ("6205 2RS", "25", "14,8"), ("6305", "25", "23,4")]


def cells_of(tmp_path, data):
    path = tmp_path / "list.csv"
    path.write_bytes(data if isinstance(data, bytes) else data.encode())
    (grid,) = read_grids(path)
    return [row.cells for row in grid.rows]


def as_csv(rows, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def saved(workbook, tmp_path):
    workbook.save(tmp_path / "list.xlsx")
    return tmp_path / "list.xlsx"


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_any_separator_and_unicode_form(tmp_path, separator, encoding):
    assert cells_of(tmp_path, as_csv(TABLE, separator).encode(encoding)) == TABLE


@pytest.mark.parametrize(
    ("encoding", "words"),
    [
        ("cp1252", "Größe Ø25 µm"),
        ("cp1252", "Désignation à côté"),
        ("cp1252", "12\u00a0000"),
        ("cp1252", "Descrição"),
        ("cp1250", "Łożysko kulkowe, ilość"),
        ("cp1250", "Ložisko kuličkové, počet"),
        ("cp1251", "Подшипник 6205 С3, кН"),
        ("cp1254", "Rulman açıklaması"),
        ("cp1253", "Ρουλεμάν ποσότητα"),
        ("cp850", "Größe für Lüfter"),
        ("mac_roman", "Größe für Lüfter"),
        ("cp866", "Подшипник шариковый"),
        ("koi8_r", "Подшипник шариковый"),
        ("cp932", "深溝玉軸受 呼び番号 ベアリング ６２０５"),
        ("gbk", "深沟球轴承 型号 数量 备注 电机"),
    ],
)
def test_legacy_code_pages(tmp_path, encoding, words):
    assert cells_of(tmp_path, f"part;note\r\n6205;{words}\r\n".encode(encoding))[1] == ("6205", words)


@pytest.mark.parametrize(
    ("text", "last_row"),
    [
        ("sep=:\na:b\n1,5:2\n", ("1,5", "2")),
        ("Stock, May 2024\n\nname;C;C0\n6205;14,8;7,8\n", ("6205", "14,8", "7,8")),
        ("6205;14,8;7,8\n6305;23,4;11,6\n", ("6305", "23,4", "11,6")),
        ("name,note,n\n6205,fan; left,1\n6305,pump; right,2\n", ("6305", "pump; right", "2")),
        ("Bearing\n6205\n6206\nBall bearing, 6305\n", ("Ball bearing, 6305",)),
        ("Bearing\nBall, 6205\nBall, 6305\n", ("Ball, 6305",)),
        ("Stock list\nname,n\n6205,1\n", ("6205", "1")),
        ('name, note\n6205, "fan, left"\n', ("6205", "fan, left")),
        ("Title\nover, to, min, max\n18, 30, 5, 20\n30, 40, 6, 20\n40, 50, 6, 23\n", ("40", " 50", " 6", " 23")),
        ("a,b\r1,2\r", ("1", "2")),
        ("a,b\n1,2\n\x1a", ("1", "2")),
        ("a,b,,\n \u00a06205 ,2,,\n,,,\n", (" \u00a06205 ", "2")),
        ('a,b\n"1/2 bore,R8\n6205,2\n', ("6205", "2")),
        ('a,b,c\n"x, y","1/2" bore,\n', ("x, y", '"1/2" bore', "")),
    ],
)
def test_awkward_csv(tmp_path, text, last_row):
    assert cells_of(tmp_path, text)[-1] == last_row


def test_rows_keep_their_place(tmp_path):
    (tmp_path / "a.csv").write_text('a,b\n\n"x\ny",1\nz,2\n')
    assert [(row.number, row.line) for row in read_grids(tmp_path / "a.csv")[0].rows] == [(1, 1), (3, 3), (4, 5)]


@given(
    st.lists(st.tuples(st.just("6205"), st.text('ab1 ,;|\t\n"é'), st.just("2")), min_size=1),
    st.sampled_from(",;\t|"),
)
def test_cell_text_survives(tmp_path_factory, rows, separator):
    data = f"sep={separator}\n{as_csv(rows, separator)}".encode()
    assert [row.cells for row in read_csv(data, tmp_path_factory.getbasetemp()).rows] == rows


def test_xlsx_values_become_the_text_that_was_typed(tmp_path):
    workbook = Workbook()
    workbook.active.append([6205, 6205.0, 0.1 + 0.2, 0.00001, 608, datetime.datetime(2024, 5, 1), True, " x", "=A1*2"])
    workbook.active["E1"].number_format = "00000"
    (grid,) = read_grids(saved(workbook, tmp_path))
    assert grid.rows[0].cells == ("6205", "6205", "0.3", "0.00001", "00608", "2024-05-01", "TRUE", " x", "=A1*2")


def test_a_formula_gives_its_cached_value(tmp_path):
    workbook = Workbook()
    workbook.active.append([25, "=A1*2"])
    calculated = tmp_path / "calculated.xlsx"
    with zipfile.ZipFile(saved(workbook, tmp_path)) as source, zipfile.ZipFile(calculated, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</f>", b"</f><v>50</v>"))
    assert read_grids(calculated)[0].rows[0].cells == ("25", "50")


def test_every_visible_sheet_with_content_is_read_whatever_the_file_is_called(tmp_path):
    workbook = Workbook()
    for name in ("Fans", "Old", "Pumps"):
        workbook.create_sheet(name)["B3"] = name
    workbook["Old"].sheet_state = "hidden"
    grids = read_grids(saved(workbook, tmp_path).rename(tmp_path / "list.csv"))
    assert [(grid.name, grid.rows[0].number, grid.rows[0].cells) for grid in grids] == [
        ("Fans", 3, ("", "Fans")),
        ("Pumps", 3, ("", "Pumps")),
    ]


def zipped(name):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr(name, "<")
    return data.getvalue()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf;;\r\n\r\n", "empty"),
        (bytes(range(256)) * 9, "not a spreadsheet"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged workbook"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
        (zipped("xl/workbook.xml"), "damaged"),
        (zipped("xl/workbook.xml")[:40], "damaged"),
        (zipped("content.xml"), "damaged workbook"),
        (zipped("word/document.xml"), "another kind"),
        (b"%PDF-1.7", "PDF"),
        (b"<html><table>", "web page"),
        ("a\nПодшипник".encode()[:-1], "cut off .* line 2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_name_the_cause(tmp_path, data, cause):
    with pytest.raises(InputError, match=rf"list\.csv .*{cause}"):
        cells_of(tmp_path, data)


def test_a_missing_file_or_a_folder_is_refused(tmp_path):
    for path in (tmp_path, tmp_path / "missing.csv"):
        with pytest.raises(InputError, match="cannot be read"):
            read_grids(path)


def test_limits(tmp_path):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(MAX_FILE_BYTES + 1)
    with pytest.raises(InputError, match="limit of 100 MB"):
        read_grids(tmp_path / "large.csv")

    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w") as archive:
        archive.writestr("xl/workbook.xml", "")
        archive.getinfo("xl/workbook.xml").file_size = MAX_UNPACKED_BYTES + 1
    with pytest.raises(InputError, match="limit of 500 MB"):
        read_grids(tmp_path / "packed.xlsx")

    workbook = Workbook()
    workbook.active["XFD1"] = "stray"
    for row in range(2, 1300):
        workbook.active.cell(row, 1, "6205")
    with pytest.raises(InputError, match="20,000,000 cells"):
        read_grids(saved(workbook, tmp_path))
