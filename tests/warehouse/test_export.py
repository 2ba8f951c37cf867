import json
import shutil

import duckdb
import pandas as pd
import pytest

from schemas.errors import InputError
from schemas.relations import EXTRACTED
from tests.small_warehouse import small_warehouse  # noqa: F401
from warehouse.connection import open_warehouse
from warehouse.export import export

READERS = {
    "parquet": lambda path, name: pd.read_parquet(path),
    "csv": lambda path, name: pd.read_csv(path),
    "xlsx": lambda path, name: pd.read_excel(path, sheet_name=name, engine="calamine"),
}


@pytest.fixture
def connection(small):
    with open_warehouse(small) as opened:
        yield opened


def resources(folder):
    return {each["name"]: each for each in json.loads((folder / "datapackage.json").read_text())["resources"]}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("form", READERS)
def test_the_files_hold_what_the_descriptor_says(connection, tmp_path, form):
    folder = tmp_path / "it's new"
    export(connection, folder, form)
    described = resources(folder)
    frames = {name: READERS[form](folder / each["path"], name) for name, each in described.items()}
    for name, frame in frames.items():
        assert list(frame) == [field["name"] for field in described[name]["schema"]["fields"]]
        assert (len(frame),) == connection.execute(f"SELECT count(*) FROM {name}").fetchone()
    assert sorted(frames["listing"]["static_rating_kn"]) == [7.85, 7.85, 7.88, 11.6]
    assert ("'" if form == "csv" else "") + "=1+1\t2\t3 µm" in list(frames["finding"]["source_text"])
    (bore,) = (field for field in described["listing"]["schema"]["fields"] if field["name"] == "bore_mm")
    assert (bore["type"], bore["unit"], bore["description"][:6]) == ("number", "mm", "Bore d")


def test_an_earlier_export_is_replaced_and_other_files_stay(connection, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    for form in ("csv", "parquet", "csv"):
        export(connection, tmp_path, form, ["LISTING"])
    assert {"notes.txt", "listing.csv", "listing.parquet"} < set(contents(tmp_path))
    assert [each["path"] for each in resources(tmp_path).values()] == ["listing.csv"]


@pytest.mark.parametrize("exported_before", [False, True])
@pytest.mark.parametrize("name", ["listing.csv", "datapackage.json"])
def test_a_users_file_or_edit_is_never_overwritten(connection, tmp_path, name, exported_before):
    if exported_before:
        export(connection, tmp_path, "csv")
    (tmp_path / name).write_text("mine")
    before = contents(tmp_path)
    with pytest.raises(InputError, match=name):
        export(connection, tmp_path, "csv")
    assert contents(tmp_path) == before


def test_mistakes(connection, tmp_path):
    (tmp_path / "file").write_text("mine")
    with pytest.raises(InputError, match="as a folder"):
        export(connection, tmp_path / "file", "csv")
    with pytest.raises(InputError, match="no table or view 'listings'"):
        export(connection, tmp_path, "csv", ["listings"])


def test_a_users_table_of_any_name_stays_inside_the_folder(small, tmp_path):
    with duckdb.connect(shutil.copy(small, tmp_path / "own.duckdb")) as own:
        own.execute('CREATE TABLE "../a b" (x INT); CREATE TABLE "../a/b" (x INT); CREATE VIEW v AS SELECT 1 AS x')
        names = {path.name for path in export(own, tmp_path, "csv")}
        assert {"___a_b.csv", "___a_b_2.csv"} <= names and "v.csv" not in names
        assert export(own, tmp_path, "csv", ["v"])[0].read_text() == "x\n1\n"


def test_the_command_names_what_it_wrote(cli, small, tmp_path):
    done = cli("export", "out", "--table", "listing", db=small, cwd=tmp_path)
    assert done.stdout.split() == ["out/listing.parquet", "out/datapackage.json"]


def test_the_default_has_the_substitutes_and_no_internal_table(connection, tmp_path):
    export(connection, tmp_path, "parquet")
    described = resources(tmp_path)
    assert {*EXTRACTED, "bearing", "equivalence", "design_by_maker"} <= set(described)
    assert "bearing_envelope" not in described
    assert export(connection, tmp_path, "parquet", ["bearing_envelope"])[0].exists()


def test_the_descriptor_names_the_keys_the_run_and_the_sources(connection, tmp_path):
    export(connection, tmp_path, "csv", ["bearing", "bearing_factor"])
    package, product = json.loads((tmp_path / "datapackage.json").read_text()), ["manufacturer", "designation"]
    schema = resources(tmp_path)["bearing_factor"]["schema"]
    assert schema["primaryKey"] == product
    assert schema["foreignKeys"] == [{"fields": product, "reference": {"resource": "bearing", "fields": product}}]
    [(published,)] = connection.execute("SELECT published_at FROM refresh_run").fetchall()
    assert (package["run"]["run_id"], package["run"]["published_at"]) == (1, f"{published:%Y-%m-%dT%H:%M:%S}Z")
    assert package["created"] >= package["run"]["published_at"]
    assert [source["file"] for source in package["sources"]] == ["fv.txt", "nfb.txt"]


def test_a_key_that_does_not_hold_is_not_stated(small, tmp_path):
    with duckdb.connect(shutil.copy(small, tmp_path / "own.duckdb")) as own:
        own.execute("INSERT INTO bearing FROM bearing")
        export(own, tmp_path, "csv", ["bearing", "bearing_spelling"])
    assert "primaryKey" not in resources(tmp_path)["bearing"]["schema"]
    assert "foreignKeys" not in resources(tmp_path)["bearing_spelling"]["schema"]


def test_frictionless_finds_the_csv_export_valid(connection, tmp_path):
    frictionless = pytest.importorskip("frictionless")
    export(connection, tmp_path, "csv")
    report = frictionless.validate(str(tmp_path / "datapackage.json"))
    assert report.flatten(["type", "message"]) == []
    assert report.stats["tasks"] == len(resources(tmp_path))
