import datetime
import json
import subprocess
import sys

import openpyxl
import pytest

from bearingdb.cell_values import typed_column
from bearingdb.matching import match_parts, read_parts_lists
from schemas.errors import InputError
from tests.small_warehouse import small_warehouse  # noqa: F401
from warehouse.connection import open_warehouse

CLEAN = "Stock,Größe,Qty\n6001,V-belt SPZ 1250,205\n6002,SKF 6205-2RSH/C3,100\n6003,6305,2\n6004,,1\n6005,6410,4\n"


@pytest.fixture
def match(small, tmp_path):
    def run(content, column=None, **options):
        path = tmp_path / "parts"
        if isinstance(content, bytes):
            path.write_bytes(content)
        else:
            content.save(path)
        with open_warehouse(small) as connection:
            rows, columns = match_parts(connection, read_parts_lists(connection, path, column), **options)
        return [{name: row.get(name) for name in columns} for row in rows]

    return run


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def test_every_row_comes_out_with_candidates_or_a_reason(match):
    rows = match(CLEAN.encode())
    assert [(row["input_row"], row["Stock"], row["manufacturer"], row["grade"] or row["reason"]) for row in rows] == [
        (1, "6001", None, "no bearing number recognised"),
        (2, "6002", "FV", "drop_in"),
        (2, "6002", "NFB", "drop_in"),
        (3, "6003", "NFB", "drop_in"),
        (4, "6004", None, "no number given"),
        (5, "6005", None, "no catalogue on file lists 6410 (deep groove ball)"),
    ]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.replace(",", ";").encode("cp1252"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        ("Spare bearings for line 6205,,\n\n" + CLEAN.replace("\n", "\n,,\n")).encode("utf-8-sig"),
        workbook(Parts=[[int(it) if it.isdigit() else it for it in line.split(",")] for line in CLEAN.splitlines()]),
    ],
)
def test_a_file_as_people_save_it_gives_the_same_result(match, content):
    assert match(content) == match(CLEAN.encode())


@pytest.mark.parametrize("column", ["stock", "A", "1"])
def test_the_column_can_be_named(match, column):
    assert match(CLEAN.encode(), column)[0]["reason"] == "no catalogue on file lists 6001 (deep groove ball)"


def test_a_list_without_a_header_loses_no_row(match):
    assert [row["column_1"] for row in match(b"6305\n6410\n")] == ["6305", "6410"]


def test_the_users_headings_survive_beside_ours_and_a_brand_column_is_used(match):
    row = match(b"designation,grade,grade,Make\n6205-2RS,a,b,FV\n")[0]
    assert [row[name] for name in ("input_designation", "input_grade", "input_grade_2")] == ["6205-2RS", "a", "b"]
    assert row["original"] == "FV 6205-2RS"


def test_every_sheet_with_bearings_is_read(match):
    rows = match(workbook(Notes=[["Read me"]], Fans=[["Part"], ["6305"]], Pumps=[["No"], ["6410"]]))
    assert [(row["input_sheet"], row["input_row"]) for row in rows] == [("Fans", 1), ("Pumps", 1)]


@pytest.mark.parametrize(("column", "words"), [(None, "holds bearing numbers"), ("Colour", "has no column")])
def test_a_list_without_bearings_is_refused(match, column, words):
    with pytest.raises(InputError, match=words):
        match(b"Name,Qty\nGloves,100\nPaint,205\n", column)


def test_the_output_holds_no_formula_and_never_replaces_the_input(cli, small, tmp_path):
    parts = tmp_path / "parts.csv"
    parts.write_text("Part,Note\n6305,=1+1\n")
    assert cli("match", parts, "--output", tmp_path / "out.xlsx", db=small).returncode == 0
    note = openpyxl.load_workbook(tmp_path / "out.xlsx").active["C2"]
    assert (note.value, note.data_type) == ("=1+1", "s")
    assert cli("match", parts, "--output", parts, db=small).returncode == 2
    assert parts.read_text() == "Part,Note\n6305,=1+1\n"


def test_a_second_number_in_a_cell_is_mentioned(match):
    assert "also be read as 6410" in match(b"Bearings\nDE 6305 and NDE 6410\n")[0]["original"]


def test_the_table_of_matches_gives_the_users_cells_once(cli, small, tmp_path):
    (tmp_path / "parts.csv").write_text(CLEAN)
    text = cli("match", tmp_path / "parts.csv", db=small).stdout
    assert text.count("2 | 6002 | SKF 6205-2RSH/C3 | 100") == 1
    assert "C3" in text and "no bearing number recognised" in text


def test_approved_makers_limit_the_substitutes_and_their_order_decides(match):
    parts = b"Part\nSKF 6205-2RSH\n6305\n"
    assert [(row["manufacturer"], row["reason"]) for row in match(parts, approved=["FV"])] == [
        ("FV", None),
        (None, "no approved maker lists this size; it is listed by NFB"),
    ]
    for makers in (["FV", "NFB"], ["NFB", "FV"]):
        best = match(parts, approved=makers, per_part=True)[0]
        assert (best["manufacturer"], best["other_drop_ins"].split()[0]) == tuple(makers)


def test_one_row_per_part_shows_the_duplicates(match):
    texts = ["SKF 6205-2RSH", "BRG 6205 DDU NSK", "6205LLU", "6205 ZZ", "Gloves"]
    rows = match("\n".join(["Part", *texts]).encode(), per_part=True)
    assert [(row["Part"], row["lines_with_key"]) for row in rows] == list(zip(texts, [3, 3, 3, 1, None], strict=True))
    assert [rows[0][name] for name in ("bore_mm", "outside_diameter_mm", "assembled_width_mm")] == [25, 52, 15]


def test_a_list_of_several_steps_gives_the_same_rows(match, monkeypatch):
    whole = match(CLEAN.encode())
    monkeypatch.setattr("bearingdb.matching._TEXTS_PER_STEP", 2)
    assert match(CLEAN.encode()) == whole


def test_a_code_in_the_next_column_is_part_of_the_number(match):
    rows = match(b"Bearing,Seal,Unit\n6205,2RS,EA\n6205,-,EA\n6205 2RS,2RS,EA\n", per_part=True)
    assert [row["grade"] for row in rows] == ["drop_in", "near", "drop_in"]


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["4", "", "12.50", "n/a"], [4, None, 12.5, "n/a"]),
        (["1,5", "1,250"], [1.5, 1.25]),
        (["1.200", "3", "0,5"], ["1.200", 3, 0.5]),
        (["00417", "10417"], None),
        (["1.1", "1.10"], None),
        (["4006381333931", "+49", "1E5"], None),
        (["2026-03-04", "2026-13-01"], [datetime.date(2026, 3, 4), "2026-13-01"]),
    ],
)
def test_cells_become_numbers_only_where_nothing_is_lost(cells, values):
    assert typed_column(cells) == (values or cells)


def test_a_workbook_gets_numbers_a_filter_and_no_empty_columns(cli, small, tmp_path):
    book = workbook(Parts=[["Part", "Qty"], [6305, 4], ["6205-2RS", 2]])
    book["Parts"]["XFD3"] = "stray"
    book.save(tmp_path / "parts.xlsx")
    done = cli("match", tmp_path / "parts.xlsx", "--per-part", "--output", tmp_path / "out.xlsx", db=small)
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert [row[:4] for row in sheet.values] == [
        ("input_row", "Part", "Qty", "column_16384"),
        (1, "6305", 4, None),
        (2, "6205-2RS", 2, "stray"),
    ]
    assert sheet.auto_filter.ref == sheet.dimensions
    assert done.stderr.startswith("2 rows read from column 'Part'")


def test_standard_input_is_read_and_a_second_bearing_column_is_named(small):
    command = [sys.executable, "-m", "bearingdb", "match", "-", "--db", small, "--per-part", "--format", "json"]
    parts = "Drive end,Non-drive end,Qty\n6205-2RS,6305 C3,2\n"
    done = subprocess.run(command, input=parts, capture_output=True, text=True, check=True)
    assert [(row["grade"], row["Qty"]) for row in json.loads(done.stdout)] == [("drop_in", 2)]
    assert "'Non-drive end' holds bearings too" in done.stderr
