import csv
import subprocess
import sys

import pytest
from openpyxl import load_workbook

from schemas.errors import InputError
from warehouse.spreadsheet import replacing, write_csv, write_xlsx

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t=1"]


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_csv_guards_formulas_and_leaves_figures_alone(tmp_path):
    values = [*FORMULAS, "-12", "+0,5", "-", -1.5, None, True, "a\r=1"]
    write_csv(tmp_path / "a.csv", [{"=h": value} for value in values], ["=h"])
    guarded = [f"'{text}" for text in ("=h", *FORMULAS)]
    assert [cell for (cell,) in read_csv(tmp_path / "a.csv")] == [
        *guarded,
        "-12",
        "+0,5",
        "-",
        "-1.5",
        "",
        "true",
        "a\n=1",
    ]


@pytest.mark.parametrize(("text", "marked"), [("um", False), ("µm", True)])
def test_csv_is_marked_as_utf8_where_excel_needs_it(tmp_path, text, marked):
    write_csv(tmp_path / "a.csv", [{"unit": text}], ["unit"])
    assert (tmp_path / "a.csv").read_bytes().startswith(b"\xef\xbb\xbf") == marked


def test_xlsx_keeps_text_as_text_and_numbers_as_numbers(tmp_path):
    texts = [*FORMULAS, "#N/A", "0608", "<r><t>a</t></r>", "<r>&</r>", "mailto:a@b", "{=1}"]
    write_xlsx(tmp_path / "a.xlsx", [{"=h": value} for value in (*texts, -1.5, 7, "a\x07", ["x"])], ["=h"])
    cells = [(cell.value, cell.data_type) for (cell,) in load_workbook(tmp_path / "a.xlsx").active]
    assert cells == [*((text, "s") for text in ("=h", *texts)), (-1.5, "n"), (7, "n"), ("a\ufffd", "s"), ('["x"]', "s")]


def test_xlsx_refuses_text_that_it_would_cut(tmp_path):
    with pytest.raises(InputError, match="write CSV"):
        write_xlsx(tmp_path / "a.xlsx", [{"a": "x" * 40_000}], ["a"])


def test_an_interrupted_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as draft:
        draft.write_text("half")
        raise KeyboardInterrupt
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("a.csv", "old")]


@pytest.mark.parametrize("write", [write_csv, write_xlsx])
def test_an_unwritable_place_is_the_users_mistake(tmp_path, write):
    for path in (tmp_path, tmp_path / "missing" / "a"):
        with pytest.raises(InputError):
            write(path, [], ["a"])


def test_a_row_that_ends_empty_is_as_wide_as_the_header(tmp_path):
    write_xlsx(tmp_path / "a.xlsx", [{"a": 1}], ["a", "b"])
    workbook = load_workbook(tmp_path / "a.xlsx", read_only=True)
    assert list(workbook.active.values) == [("a", "b"), (1, None)]
    workbook.close()


WRITE_TOO_MUCH = """
import resource, sys
from pathlib import Path
from schemas.errors import InputError
from warehouse.spreadsheet import write_xlsx
import xlsxwriter
resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))
for count in (1, 40, 2000):  # the limit is met in the archive, in a part of it, and among the rows
    try:
        write_xlsx(Path(sys.argv[1]), [{"a": f"row {number}"} for number in range(count)], ["a"])
    except InputError as error:
        print(error)
"""


def test_a_full_disk_gets_one_sentence_and_leaves_nothing(tmp_path):
    command = [sys.executable, "-c", WRITE_TOO_MUCH, tmp_path / "a.xlsx"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.stdout.count("cannot be written"), done.stderr) == (3, "")
    assert list(tmp_path.iterdir()) == []
