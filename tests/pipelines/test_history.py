"""What outlives a refresh: the history, the previous warehouse and the user's own objects."""

import json
import os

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


def test_tables_with_a_sequence_and_a_foreign_key_survive_a_restore(published, cli):
    write(
        published,
        """CREATE SEQUENCE ids;
        CREATE TABLE stock (id INT PRIMARY KEY DEFAULT nextval('ids'), designation TEXT);
        CREATE TABLE withdrawal (stock_id INT REFERENCES stock (id));
        INSERT INTO stock (designation) VALUES ('6308'); INSERT INTO withdrawal VALUES (1)""",
    )
    refresh(published, force=True)
    assert cli("restore", db=published).returncode == 0
    assert rows(published, "SELECT designation FROM withdrawal JOIN stock ON id = stock_id") == [("6308",)]


def test_tables_that_call_our_macros_survive_with_their_constraints(published):
    write(
        published,
        """CREATE SCHEMA plant; CREATE SEQUENCE ids;
        CREATE MACRO twice_the_life(c) AS 2 * l10(c, 2, 'ball');
        CREATE TABLE plant.duty (
            id INT PRIMARY KEY DEFAULT nextval('ids'), c_kn DOUBLE CHECK (l10(c_kn, 2, 'ball') > 1),
            life AS (l10(c_kn, 2, 'ball')), dm DOUBLE DEFAULT mean_diameter(40, 90)
        );
        CREATE TABLE plant.shift (duty INT REFERENCES plant.duty (id));
        CREATE TABLE indirect (c_kn DOUBLE, life AS (twice_the_life(c_kn)));
        CREATE INDEX by_duty ON plant.shift (duty);
        COMMENT ON TABLE plant.shift IS 'Our shifts'; COMMENT ON COLUMN plant.shift.duty IS 'Its duty';
        INSERT INTO plant.duty (c_kn) VALUES (20); INSERT INTO plant.shift VALUES (1);
        INSERT INTO indirect VALUES (20)""",
    )
    before = set(rows(published, CATALOG))
    refresh(published, force=True)
    store = Store(published)
    with store.locked(print):
        store.restore(print)
    assert set(rows(published, CATALOG)) == before
    write(published, "INSERT INTO plant.duty (c_kn) VALUES (40)")
    assert rows(published, "FROM plant.duty") == [(1, 20, 1000, 65), (2, 40, 8000, 65)]
    assert rows(published, "SELECT life, (SELECT index_name FROM duckdb_indexes()) FROM indirect") == [
        (2000, "by_duty")
    ]
    for refused in ("INSERT INTO plant.duty (c_kn) VALUES (1)", "INSERT INTO plant.shift VALUES (9)"):
        with pytest.raises(duckdb.ConstraintException):
            write(published, refused)


def test_a_refresh_keeps_the_files_owner_group_and_mode(published):
    owner, group = (1234, 2345) if os.geteuid() == 0 else (os.geteuid(), max(os.getgroups(), default=os.getegid()))
    os.chown(published, owner, group)
    published.chmod(0o640)
    refresh(published, force=True)
    assert (published.stat().st_uid, published.stat().st_gid, published.stat().st_mode & 0o777) == (owner, group, 0o640)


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
        store.restore(print)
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
