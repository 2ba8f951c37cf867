import struct
import zipfile
from pathlib import Path

import pytest

from extract.readers import read_lines
from extract.readers.sheet.grid import read_grids
from schemas.errors import InputError

XLS = Path(__file__).with_name("ratings.xls")  # a merged heading in row 2, a bearing in row 3, and a hidden sheet


def zipped(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def test_xls_keeps_row_numbers_and_merges_and_skips_hidden_sheets():
    assert [(line.number, line.cells) for line in read_lines(XLS)] == [
        (2, ("No.", "Ratings, kN", "Ratings, kN")),
        (3, ("6205", "14.8", "7,8")),
    ]


def test_ods(tmp_path):
    cells = (
        '<table:table-cell office:value-type="string"><text:p>6205 2RS</text:p></table:table-cell>'
        '<table:table-cell office:value-type="float" office:value="25"/>'
    )
    table = f'<table:table table:name="Fans"><table:table-row>{cells}</table:table-row></table:table>'
    parts = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest:manifest/>",
        "content.xml": f"<office:document-content>{table}</office:document-content>",
    }
    (grid,) = read_grids(zipped(tmp_path / "list.ods", parts))
    assert (grid.name, grid.rows[0].cells) == ("Fans", ("6205 2RS", "25"))


def record(kind, body=b""):
    head = bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])
    return head + bytes([len(body)]) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def test_xlsb(tmp_path):
    book = record(156, struct.pack("<II", 0, 1) + wide("rId1") + wide("Fans")) + record(144) + record(157, bytes(26))
    cells = record(6, bytes(8) + wide("6205 2RS")) + record(5, struct.pack("<IId", 1, 0, 25))
    sheet = record(129) + record(148, struct.pack("<4I", 0, 0, 0, 1)) + record(145) + record(0, bytes(17))
    relation = '<Relationships><Relationship Id="rId1" Type="{}" Target="{}"/></Relationships>'
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
    parts = {
        "_rels/.rels": relation.format(kind + "officeDocument", "xl/workbook.bin"),
        "xl/workbook.bin": book + record(132),
        "xl/_rels/workbook.bin.rels": relation.format(kind + "worksheet", "worksheets/sheet1.bin"),
        "xl/worksheets/sheet1.bin": sheet + cells + record(146),
    }
    assert read_lines(zipped(tmp_path / "list.xlsb", parts))[0].cells == ("6205 2RS", "25")


@pytest.mark.parametrize("length", [100, 700, 2000])
def test_a_cut_off_xls_is_refused(tmp_path, length):
    (tmp_path / "cut.xls").write_bytes(XLS.read_bytes()[:length])
    with pytest.raises(InputError, match="damaged workbook"):
        read_grids(tmp_path / "cut.xls")
