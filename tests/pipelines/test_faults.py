"""Whatever goes wrong, the warehouse is the old one or the new one, and the next refresh succeeds."""

import signal
import sqlite3
from contextlib import closing

import duckdb
import pytest

from pipelines.refresh import Refresh, Request
from pipelines.schedule import next_run
from schemas.errors import InputError
from tests.editions import SECOND, put, python, rating, refresh, rows
from warehouse.connection import BusyError, open_warehouse

REFRESH = """
import os, signal, sys
from pathlib import Path
from schemas.errors import BearingdbError
from tests.editions import directly, refresh
stage = directly
{preparation}
try:
    print(refresh(Path(sys.argv[1]), stage=stage).published)
except BearingdbError as error:
    sys.exit(str(error))
"""
KILL_AFTER_STAGE = """
def stage(name, work, *arguments):
    result = work(*arguments)
    if name.startswith(sys.argv[2]):
        os.kill(os.getpid(), signal.SIGKILL)
    return result
"""
KILL_BEFORE_OPERATION = """
sys.addaudithook(
    lambda event, arguments: event == sys.argv[2] and str(arguments[1]).endswith(sys.argv[3])
    and os.kill(os.getpid(), signal.SIGKILL)
)
"""
# No file may grow beyond the limit from the named stage on, which is what a writer sees of a full disk.
FILL_DISK = """
import resource
def stage(name, work, *arguments):
    if name.startswith(sys.argv[2]):
        resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[3]),) * 2)
    return work(*arguments)
"""
HOLD_OPEN = """
import duckdb, sys
connection = duckdb.connect(sys.argv[1], read_only=sys.argv[2] == "reading")
print("open", flush=True)
for query in sys.stdin:
    print(connection.execute(query).fetchall(), flush=True)
"""


def ask(process, query):
    print(query, file=process.stdin, flush=True)
    return process.stdout.readline().strip()


def holder(db, mode):
    process = python(HOLD_OPEN, db, mode)
    assert process.stdout.readline() == "open\n"
    return process


def assert_recovers(db):
    refresh(db)
    assert rating(db) == 41.5
    assert rows(db, "SELECT run_id, changes FROM refresh_run") == [(1, 0), (2, 1)]
    assert not list(db.parent.glob("*.state/scratch"))


@pytest.fixture
def outdated(published, sources):
    put(sources, SECOND)
    return published


def test_a_kill_at_any_stage_loses_nothing(outdated):
    def kill(preparation, *arguments):
        process = python(REFRESH.format(preparation=preparation), outdated, *arguments)
        process.communicate()
        assert process.returncode == -signal.SIGKILL, arguments
        return outdated.read_bytes()

    before = outdated.read_bytes()
    for stage in ("read", "extract", "check", "build"):
        assert kill(KILL_AFTER_STAGE, stage) == before, stage
    for target in ("previous.duckdb", "bearings.duckdb"):
        assert kill(KILL_BEFORE_OPERATION, "os.rename", target) == before, target
    kill(KILL_AFTER_STAGE, "publish")
    assert rating(outdated) == 41.5
    assert_recovers(outdated)


def test_a_full_disk_gets_one_sentence(outdated):
    before = outdated.read_bytes()
    for stage, limit in (("read", 100), ("build", 100_000), ("publish", 100_000)):
        _, complaint = python(REFRESH.format(preparation=FILL_DISK), outdated, stage, limit).communicate()
        assert complaint.count("\n") == 1, stage
        assert "free space" in complaint
        assert outdated.read_bytes() == before
    assert_recovers(outdated)


def test_of_two_refreshes_at_once_one_publishes(outdated):
    processes = [python(REFRESH.format(preparation=""), outdated) for _ in range(2)]
    assert sorted(process.communicate() for process in processes) == [("False\n", ""), ("True\n", "")]
    assert_recovers(outdated)


def test_a_reader_blocks_nothing_and_keeps_its_own_edition(outdated):
    with holder(outdated, "reading") as reader:
        assert_recovers(outdated)
        assert ask(reader, "SELECT dynamic_rating_kn FROM bearing WHERE designation = '6308'") == "[(40.8,)]"


def test_a_writer_is_not_robbed_of_its_file(outdated):
    with holder(outdated, "writing") as writer:
        ask(writer, "CREATE TABLE stock AS SELECT 3 AS pieces")
        with pytest.raises(BusyError, match="open for writing"):
            refresh(outdated)
    assert_recovers(outdated)
    assert rows(outdated, "FROM stock") == [(3,)]


def test_a_second_connection_does_not_let_a_writer_in(published):
    with open_warehouse(published), open_warehouse(published):
        assert "Conflicting lock" in python(HOLD_OPEN, published, "writing").communicate()[1]


def test_what_a_crashed_writer_committed_survives(outdated):
    log = outdated.with_name("bearings.duckdb.wal")
    with holder(outdated, "writing") as writer:
        ask(writer, "CREATE TABLE stock AS SELECT 3 AS pieces")
        writer.kill()
    stale = log.read_bytes()
    assert_recovers(outdated)
    assert not log.exists()
    assert rows(outdated, "FROM stock") == [(3,)]

    log.write_bytes(stale)  # now the log of a file that is gone
    assert refresh(outdated).published
    assert not log.exists()
    assert rows(outdated, "FROM stock") == [(3,)]


@pytest.mark.parametrize("keep_warehouse", [True, False])
def test_a_log_of_rubbish_does_no_harm(outdated, sources, keep_warehouse):
    if not keep_warehouse:
        outdated.unlink()
    log = outdated.with_name("bearings.duckdb.wal")
    log.write_bytes(b"not a log" * 100)
    refresh(outdated, sources)
    assert not log.exists()
    assert rating(outdated) == 41.5


def write_duckdb(path, statement="CREATE TABLE bearing AS SELECT 1 AS mine"):
    with duckdb.connect(str(path)) as connection:
        connection.execute(statement)


def write_sqlite(path):
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("CREATE TABLE mine (a)")


@pytest.mark.parametrize(
    "write",
    [
        write_duckdb,
        lambda path: write_duckdb(path, "CREATE TABLE refresh_run AS SELECT 1 AS mine"),
        write_sqlite,
        lambda path: path.write_text("part,pieces\n6308,3\n"),
    ],
    ids=["duckdb", "duckdb with a name of ours", "sqlite", "text"],
)
def test_someone_elses_file_is_never_overwritten(tmp_path, sources, write):
    db = tmp_path / "theirs.db"
    write(db)
    before = db.read_bytes()
    with pytest.raises(InputError, match="is not a bearingdb warehouse"):
        Refresh(Request(db, sources, force=True, accept_changes=True)).look()
    with pytest.raises(InputError, match="is not a bearingdb warehouse"):
        refresh(db, sources, force=True, accept_changes=True)
    assert db.read_bytes() == before


def test_a_schedule_that_cannot_write_its_lock_gets_one_sentence(published, cli):
    (published.parent / "bearings.duckdb.state" / "prefect" / "lock").mkdir(parents=True)
    refused = cli("schedule", "--cron", "0 6 * * 1", db=published)
    assert (refused.returncode, refused.stderr.count("\n")) == (2, 1)
    assert "cannot be written" in refused.stderr


@pytest.mark.parametrize(("cron", "second"), [("@daily", 0), ("0 6 ? * MON", 0), ("* * * * * 15", 15)])
def test_the_next_run_of_each_spelling_that_prefect_takes(cron, second):
    assert next_run(cron, "Asia/Tokyo").second == second


def test_a_folder_is_no_warehouse(tmp_path, sources):
    with pytest.raises(InputError, match="is not a bearingdb warehouse"):
        Refresh(Request(tmp_path, sources)).look()


@pytest.mark.parametrize("with_log", [False, True])
def test_a_damaged_warehouse_is_refused_with_a_remedy(outdated, with_log):
    if with_log:
        outdated.with_name("bearings.duckdb.wal").write_bytes(b"not a log")
    outdated.write_bytes(outdated.read_bytes()[:20_000])
    with pytest.raises(InputError, match=r"cannot be opened .* move it away"):
        refresh(outdated)


def test_a_newer_format_is_neither_read_nor_replaced(outdated):
    write_duckdb(outdated, "UPDATE refresh_run SET format_version = format_version + 1")
    for action in (open_warehouse, refresh):
        with pytest.raises(InputError, match=r"newer format .* upgrade bearingdb"):
            action(outdated)
