"""Which column and which rows of a parts list are read."""

from pathlib import Path

import pytest

from bearingdb.matching import read_parts_lists
from schemas.errors import InputError


@pytest.fixture
def read(db):
    def run(text, column=None):
        [parts] = read_parts_lists(db, Path("parts.csv"), column, text.replace(" | ", "\n").encode())
        return parts

    return run


@pytest.mark.parametrize(
    ("text", "heading"),
    [
        ("Plant,Material | 1200,Bearing 22218 EK | 1200,V-belt SPZ 1250 | 1200,Oil seal 25x47x7", "Material"),
        ("Zakład,Opis | 6205,SKF 22218 EK | 6205,Pasek SPZ 1250 | 6205,Smar", "Opis"),
        ("BU,Text | 1200,Bearing 22218 EK | 1300,6205 2RS | 2200,Grease | 6200,Belt", "Text"),
        ("Bearing,Unit price | 6204,629 | 6205,712 | 6206,955 | 6207,1210 | 6208,1305", "Bearing"),
        ("Type,Speed | 6204,1200 | 6205,3200 | 6206,1205 | 6207,2205", "Type"),
        ("Ref,Kč | 6204,629 | 6205,712 | 6206,95 | 6207,84 | 6208,1305", "Ref"),
        ("Part,Ordered | 6205-2RS,2026/03/04 | 6308 ZZ,2026/04/13 | V-belt SPZ 1250,2026/06/21", "Part"),
        ("Part,When | 6205-2RS,11/10/2026 | Belt,12/11/26 | Hose,2026-06-21 08:00", "Part"),
        ("Part,When | 6205-2RS,2026/03 | Belt,2026/04 | Hose,2025/11", "Part"),
        ("Asset,Tag,Part | 7205,P-6201,6205-2RS | 7310,P-6202,NU 210 | 3205,P-6305,Seal", "Part"),
        ("Type,Qty | 6205,2 | 6205,1 | 6205,4", "Type"),
        ("No,Name | 6001,Belt | 6002,6205 ZZ | 6003,Hose | 6004,NU 210", "Name"),
        ("Code,Name | 6205,Bearing 6205 2RS | 6308,Bearing 6308 ZZ | 22218,Bearing 22218 EK", "Name"),
        ("Code,Size | 6205,25x52x15 | 6308,40x90x23 | XY 1,20x47x14", "Code"),
    ],
)  # fmt: skip
def test_codes_prices_and_dates_are_not_taken_for_bearings(read, text, heading):
    parts = read(text)
    assert parts.columns[parts.number_column] == heading
    assert len(parts.rows) == text.count("|")
    assert not parts.other_bearing_columns


@pytest.mark.parametrize("text", ["X,Y | 6205,6310 | 6308,7205 | 22218,1206", "6204,629 | 6205,1210 | 6206,1305"])
def test_two_columns_of_likely_figures_get_a_question(read, text):
    with pytest.raises(InputError, match="--column 1 or --column 2"):
        read(text)
    assert read(text, "2").number_column == 1


def test_a_list_with_only_a_plant_code_is_refused(read):
    with pytest.raises(InputError, match="No column"):
        read("Plant,Text | 1200,Gloves | 1300,Paint")


@pytest.mark.parametrize("first", ["KLNJ 1/2", "Bearing XLJ 15", "Coupling", "Bearing grease"])
@pytest.mark.parametrize("pattern", ["{} | 6205 | 6308", "{},2 | 6205,1 | 6308,4", "{},Mill | 6205,Fan | 6308,Mill"])
def test_a_first_line_that_is_no_heading_stays(read, first, pattern):
    assert [cells[0] for cells in read(pattern.format(first)).rows] == [first, "6205", "6308"]


@pytest.mark.parametrize("first", ["Bearing", "Part No.", "Kugellager", "Bearing 2", "Артикул", "Size (ISO)"])
def test_a_heading_is_no_part(read, first):
    assert read(f"{first} | 6205 | 6308").columns == [first]


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("No,A,B,C | 6205,2RS,C3,EA | 6308,ZZ,,EA | 6309,,,PC", [1, 2]),
        ("No,Make,Seals | 6205,SKF,2Z | 6308,FAG,rubber | 6309,SKF,felt", [2]),
        ("Seal,No,Qty,Clearance | 2RS,6205,1,C3 | ZZ,6308,2,", [3, 0]),
        ("No,Unit | 6205,EA | 6308,M", []),
        ("No,Bin | 6205,C3 | 6308,C4", []),
        ("No,Where | 6205,C3 | 6308,A1 | 6309,B7", []),
    ],
)
def test_only_columns_of_codes_are_joined(read, text, joined):
    assert read(text).code_columns == joined
