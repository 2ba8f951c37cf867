import duckdb
import pandas as pd
import pytest

import bearingdb
from tests.editions import ENVIRONMENT, put, python


def test_importing_the_package_loads_no_heavy_library():
    loaded, _ = python("import sys, bearingdb; print(*sys.modules)").communicate()
    assert "bearingdb" in loaded.split()
    assert not {"duckdb", "pandas", "prefect"} & set(loaded.split())


def test_connect_follows_the_environment_and_is_read_only(warehouse_path, monkeypatch):
    monkeypatch.setenv("BEARINGDB_PATH", str(warehouse_path))
    with bearingdb.connect() as connection:
        assert connection.execute("SELECT count(*) > 0 FROM bearing").fetchone() == (True,)
        with pytest.raises(duckdb.InvalidInputException, match="read-only"):
            connection.execute("DELETE FROM bearing")


def test_connect_says_how_to_get_a_warehouse(tmp_path):
    with pytest.raises(bearingdb.InputError, match="bearingdb refresh"):
        bearingdb.connect(tmp_path / "none.duckdb")


def test_extract_gives_whole_records(tmp_path):
    file, profile = put(tmp_path) / "acme.txt", tmp_path / "acme.yaml"
    [record] = [one for one in bearingdb.extract(str(file), "Acme", profile=profile) if one["designation"] == "6308"]
    assert (record["dynamic_rating_kn"], record["fatigue_limit_kn"], record["source_line"]) == (40.8, None, 15)
    assert len(bearingdb.extract(file, "Acme", table="coverage", profile=profile)) == 2
    with pytest.raises(bearingdb.InputError, match="choose from listing"):
        bearingdb.extract(file, "Acme", table="prices")


def test_decode_reads_a_number():
    assert bearingdb.decode("6308-2RS")[0]["closure"] == "contact_seal"


DEPLOY = """
from prefect.deployments.runner import EntrypointType
from prefect.flows import load_flow_from_entrypoint
from bearingdb.flows import refresh
entrypoint = refresh.to_deployment("weekly", entrypoint_type=EntrypointType.MODULE_PATH).entrypoint
print(entrypoint, load_flow_from_entrypoint(entrypoint).name)
"""


def test_a_deployment_stores_the_public_name_of_the_flow(tmp_path):
    environment = ENVIRONMENT | {"PREFECT_HOME": str(tmp_path), "DO_NOT_TRACK": "1"}
    printed, complaint = python(DEPLOY, env=environment, cwd=tmp_path).communicate()
    assert printed == "bearingdb.flows.refresh bearingdb-refresh\n", complaint


def test_equivalents_reads_a_number_as_people_type_it(warehouse_path):
    best, *others = bearingdb.equivalents("bearing SKF 6205-2RSH/C3", db=warehouse_path)
    assert (best["grade"], best["bore_mm"], others[-1]["grade"]) == ("drop_in", 25, "same_size")
    with pytest.raises(bearingdb.InputError, match="Nothing found for 'gloves'"):
        bearingdb.equivalents("gloves", db=warehouse_path)


def test_match_takes_texts_a_data_frame_or_a_file(warehouse_path, tmp_path):
    frame = pd.DataFrame({"Part": [6205.0, None, 6308.0]})
    options = {"approved": "URB", "per_part": True, "db": warehouse_path}
    rows = bearingdb.match(frame["Part"], **options)
    assert [(row["text"], row["manufacturer"]) for row in rows] == [("6205", "URB"), ("", None), ("6308", "URB")]
    assert bearingdb.match(frame, column="Part", **options) == rows
    (tmp_path / "parts.csv").write_text("Part,Qty\n6205,4\n")
    [row] = bearingdb.match(tmp_path / "parts.csv", **options)
    assert (row["Qty"], row["designation"]) == (4, rows[0]["designation"])
