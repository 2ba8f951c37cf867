"""What outlives a refresh: the history, the previous warehouse and the user's own objects."""

import json

import duckdb
import pytest

from schemas.errors import RefreshError
from tests.editions import SECOND, directly, put, rating, refresh, rows
from warehouse.store import Store

OWN_OBJECTS = """
CREATE TYPE shelf AS ENUM ('low', 'high');
CREATE SEQUENCE ticket START 7;
CREATE TABLE machine (name VARCHAR PRIMARY KEY);
CREATE TABLE "spare ""parts" (
    id INTEGER DEFAULT nextval('ticket'), machine VARCHAR REFERENCES machine (name), part VARCHAR, place shelf
);
CREATE INDEX by_part ON "spare ""parts" (part);
COMMENT ON TABLE machine IS 'Our machines';
INSERT INTO machine VALUES ('pump');
INSERT INTO "spare ""parts" (machine, part, place) VALUES ('pump', '6308', 'low');
CREATE SCHEMA plant;
CREATE TABLE plant.bearing AS SELECT 'ours' AS note;
CREATE VIEW rated AS SELECT dynamic_rating_kn FROM bearing JOIN "spare ""parts" ON part = designation;
CREATE MACRO scaled(value, factor := 2) AS value * factor;
CREATE MACRO plant.of_bore(size) AS TABLE SELECT designation FROM main.bearing WHERE bore_mm = size;
"""
OWN_ANSWERS = """
SELECT (FROM rated), scaled(4), (SELECT count(*) FROM plant.of_bore(40)), (FROM plant.bearing),
    (SELECT comment FROM duckdb_tables() WHERE table_name = 'machine'),
    (SELECT count(*) FROM duckdb_indexes() WHERE index_name = 'by_part')
"""
CATALOG = """
SELECT table_name, column_name, comment FROM duckdb_columns() WHERE NOT internal
UNION ALL SELECT table_name, sql, comment FROM duckdb_tables()
UNION ALL SELECT view_name, NULL, comment FROM duckdb_views() WHERE NOT internal
UNION ALL SELECT function_name, parameters::VARCHAR, comment FROM duckdb_functions() WHERE NOT internal
"""


def write(db, statements):
    with duckdb.connect(str(db)) as connection:
        connection.execute(statements)


def test_users_objects_survive_refreshes_and_a_restore(published, sources, cli):
    built = set(rows(published, CATALOG))
    write(published, OWN_OBJECTS)
    put(sources, SECOND)
    refresh(published)
    assert rows(published, OWN_ANSWERS) == [(41.5, 8, 2, "ours", "Our machines", 1)]
    assert built <= set(rows(published, CATALOG))
    assert rows(published, "SELECT designation FROM equivalents('6308')") == [("6308",)]

    write(published, """INSERT INTO "spare ""parts" (machine, part) VALUES ('pump', 'seal')""")
    assert cli("restore", db=published).returncode == 0
    assert rows(published, OWN_ANSWERS) == [(40.8, 8, 2, "ours", "Our machines", 1)]
    assert rows(published, 'SELECT id, part FROM "spare ""parts"') == [(7, "6308"), (8, "seal")]


def test_a_users_name_that_a_release_takes_stops_the_refresh(published):
    write(published, "DELETE FROM refresh_object WHERE name = 'drive_up'")
    with pytest.raises(RefreshError, match=r"An object of yours .*drive_up"):
        refresh(published, force=True)


def test_a_table_made_during_a_refresh_survives(published):
    def stage(name, work, *arguments):
        if name == "publish":
            write(published, "CREATE TABLE late AS SELECT 1")
        return directly(name, work, *arguments)

    refresh(published, stage=stage, force=True)
    assert rows(published, "FROM late") == [(1,)]


def test_a_restore_is_a_run_of_the_history_and_can_be_undone(published, sources, cli):
    assert cli("restore", db=published).returncode == 2
    put(sources, SECOND)
    refresh(published)
    assert "to run 1" in cli("restore", db=published).stdout
    assert rating(published) == 40.8
    assert "to run 2" in cli("restore", db=published).stdout
    assert rating(published) == 41.5
    assert rows(published, "SELECT run_id, restored_run_id FROM refresh_run") == [(1, None), (2, None), (3, 1), (4, 2)]
    assert rows(published, "SELECT run_id, new_value FROM data_change") == [(2, "41.5"), (3, "40.8"), (4, "41.5")]
    assert not refresh(published).published


def test_a_deleted_warehouse_can_be_restored(published):
    refresh(published, force=True)
    published.unlink()
    store = Store(published)
    with store.locked(print):
        store.restore()
    assert rating(published) == 40.8


def test_the_changes_command(published, sources, cli):
    put(sources, SECOND)
    refresh(published)
    refresh(published, force=True)
    quiet = cli("changes", "--format", "json", db=published)
    assert json.loads(quiet.stdout) == []
    assert "--run 2" in quiet.stderr
    [change] = json.loads(cli("changes", "--run", 2, "--maker", "acme", "--format", "json", db=published).stdout)
    assert (change["key"], change["old_value"], change["new_value"]) == ("6308", "40.8", "41.5")
    runs = json.loads(cli("changes", "--runs", "--format", "json", db=published).stdout)
    assert [run["changes"] for run in runs] == [0, 1, 0]
    for mistake, remedy in ((["--run", 9], "--runs"), (["--maker", "Bolt"], "Acme")):
        refused = cli("changes", *mistake, db=published)
        assert refused.returncode == 2
        assert remedy in refused.stderr
