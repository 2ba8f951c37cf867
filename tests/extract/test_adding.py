"""From a new maker's file to a query."""

import json

import duckdb
import pytest
from PIL import Image

from extract.adding import add_catalogue
from extract.catalogue import extract_source
from extract.discovery import discover
from extract.source import bundled_source
from schemas.errors import InputError
from tests.extract.samples import EXPECTED, HEADER, ROWS, TABLE, main_figures, write_csv
from tests.extract.typeset import Book
from warehouse.build import build_warehouse


@pytest.fixture
def pdf(tmp_path):
    book = Book(tmp_path / "Acme 2024.pdf").line("Deep groove ball bearings")
    book.table(TABLE)
    return book.save()


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "catalogues"


def add(path, folder, maker="Acme Bearings", profile=None, replace=False):
    return add_catalogue(path, maker, folder, profile, replace)


def names(folder):
    return sorted(entry.name for entry in folder.iterdir())


def test_added_maker_reaches_equivalents_and_selection(cli, pdf, folder, tmp_path):
    run = cli("add", pdf, "--maker", "Acme Bearings", "--sources", folder)
    assert (run.returncode, names(folder)) == (0, ["acme-bearings.pdf", "acme-bearings.yaml"])
    assert "Next: bearingdb refresh --sources" in run.stdout
    build_warehouse([extract_source(one) for one in discover(folder, [bundled_source("NFB")])], tmp_path / "w.duckdb")
    with duckdb.connect(tmp_path / "w.duckdb", read_only=True) as db:
        grades = db.sql("SELECT manufacturer, designation, grade FROM equivalents('6205', maker := 'NFB')").fetchall()
        chosen = db.sql("SELECT DISTINCT manufacturer FROM select_bearings(2, 0, 1500, 20000)").fetchall()
    assert ("Acme Bearings", "6205", "drop_in") in grades
    assert ("Acme Bearings",) in chosen


def test_new_edition_keeps_the_edited_profile_and_may_move_its_tables(pdf, folder, tmp_path):
    profile = add(pdf, folder).profile
    profile.write_text(profile.read_text() + "defaults: {rating_basis: unknown}\n")
    book = Book(tmp_path / "next.pdf").line("Foreword").turn().line("Ball bearings, edition 2")
    book.table([*TABLE, ["6312", "60", "130", "31", "85.2", "52", "1.7"]], x=90, align="right", ruled=True)
    add(book.save(), folder, replace=True)
    (source,) = discover(folder, [])
    extraction = extract_source(source)
    assert main_figures(extraction) == EXPECTED | {"6312": (60, 130, 31, 85.2, 52)}
    assert {(row["rating_basis"], row["source_page"]) for row in extraction["listing"]} == {("unknown", 2)}


def test_nothing_is_overwritten_unasked(pdf, folder, tmp_path):
    profile = add(pdf, folder).profile
    edited = profile.read_text() + "# checked\n"
    profile.write_text(edited)
    add(pdf, folder)
    add(write_csv(tmp_path / "more.csv", [HEADER, *ROWS]), folder)
    assert names(folder) == ["acme-bearings-2.csv", "acme-bearings-2.yaml", "acme-bearings.pdf", "acme-bearings.yaml"]
    assert profile.read_text() == edited
    assert {source.maker for source in discover(folder, [])} == {"Acme Bearings"}


def test_file_without_bearings_leaves_no_trace(tmp_path, folder):
    with pytest.raises(InputError, match="no table of rolling bearings"):
        add(write_csv(tmp_path / "sales.csv", [["year", "a", "b"], ["2020", "1", "2"]]), folder)
    assert not folder.exists()


def test_name_cannot_leave_the_folder(pdf, folder):
    assert add(pdf, folder, maker="../O'Brien: #1").file == folder / "o-brien-1.pdf"
    assert discover(folder, [])[0].maker == "../O'Brien: #1"


def test_extract_prints_rows_on_stdout_and_counts_on_stderr(cli, pdf):
    run = cli("extract", pdf, "--maker", "Acme", "--format", "json")
    assert main_figures({"listing": json.loads(run.stdout)}) == EXPECTED
    assert run.stderr.startswith("10 listing rows; 0 rejected")
    coverage = json.loads(cli("extract", pdf, "--maker", "Acme", "--table", "coverage", "--format", "json").stdout)
    assert [row["rows_loaded"] for row in coverage] == [10]


def test_extract_needs_no_prefect_and_refuses_in_one_sentence(cli, tmp_path):
    run = cli("extract", tmp_path / "missing.pdf", "--maker", "Acme", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert (run.returncode, run.stdout) == (2, "")
    assert " prefect" not in run.stderr
    assert run.stderr.endswith("missing.pdf is not a file; check the path.\n")


def test_picture_marks_the_columns_where_they_stand(cli, pdf, tmp_path):
    run = cli("extract", pdf, "--maker", "Acme", "--show-page", 1, cwd=tmp_path)
    picture = Image.open(tmp_path / run.stdout.strip()).convert("RGB")
    scale = picture.width / 842
    edges = Book.edges(TABLE)
    inside, between = (picture.getpixel((int(x * scale), int(76.5 * scale))) for x in (edges[2] + 7, edges[2]))
    assert inside[1] > inside[0] + 10
    assert between == (255, 255, 255)
    assert "has 1 page" in cli("extract", pdf, "--maker", "Acme", "--show-page", 2, cwd=tmp_path).stderr
