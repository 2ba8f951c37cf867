import json
from functools import partial

import openpyxl
import pytest

from bearingdb.matching import match_parts, read_parts_lists
from schemas.errors import InputError
from tests.small_warehouse import small_warehouse  # noqa: F401
from warehouse.connection import open_warehouse

CLEAN = "Stock,Größe,Qty\n6001,V-belt SPZ 1250,205\n6002,SKF 6205-2RSH/C3,100\n6003,6305,2\n6004,,1\n6005,6410,4\n"


@pytest.fixture
def match(small, tmp_path):
    def run(content, column=None):
        path = tmp_path / "parts"
        if isinstance(content, bytes):
            path.write_bytes(content)
        else:
            content.save(path)
        with open_warehouse(small) as connection:
            rows, columns = match_parts(connection, read_parts_lists(connection, path, column))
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
        (3, "6003", "NFB", "near"),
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


def test_the_equivalents_command_answers_or_suggests(cli, small):
    done = cli("equivalents", "6205", "2RS", "C3", "--maker", "NFB", "--format", "json", db=small)
    assert [(row["manufacturer"], row["differences"]) for row in json.loads(done.stdout)] == [("FV", "order as C3")]
    refused = cli("equivalents", "63055", db=small)
    assert refused.returncode == 2 and "closest numbers are 6305" in refused.stderr


def test_a_second_number_in_a_cell_is_mentioned(match):
    assert "also be read as 6410" in match(b"Bearings\nDE 6305 and NDE 6410\n")[0]["original"]


def test_the_table_of_equivalents_holds_the_drop_ins_and_counts_what_it_leaves_out(cli, warehouse_path):
    cli = partial(cli, db=warehouse_path)
    every = json.loads(cli("equivalents", "6205-2RS", "--format", "json").stdout)
    drop_ins = sum(row["grade"] == "drop_in" for row in every)
    brief = cli("equivalents", "6205-2RS")
    assert brief.stdout.count("drop_in") == drop_ins and "same_size" not in brief.stdout
    assert "same_size more" in brief.stderr
    assert len(cli("equivalents", "6205-2RS", "--all").stdout.splitlines()) == len(every) + 2


def test_an_unknown_maker_is_mentioned(cli, small):
    assert "No maker 'Kojo' is known" in cli("equivalents", "6305", "--maker", "Kojo", db=small).stderr


def test_the_table_of_matches_gives_the_users_cells_once(cli, small, tmp_path):
    (tmp_path / "parts.csv").write_text(CLEAN)
    text = cli("match", tmp_path / "parts.csv", db=small).stdout
    assert text.count("2 | 6002 | SKF 6205-2RSH/C3 | 100") == 1
    assert "order as C3" in text and "no bearing number recognised" in text
