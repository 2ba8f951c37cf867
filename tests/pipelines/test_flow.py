"""The commands as a user runs them, on Prefect and the bundled tables. A server is costly: keep these few."""

import json
import os
import signal
import socket
import subprocess
import sys
import threading
import time
import urllib.request
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import psutil
import pytest

import bearingdb
from extract.source import BUNDLED_MAKERS
from tests.editions import ENVIRONMENT, SECOND, put, rating, rows

PATIENCE_S = 240


def start(*arguments, cwd, **environment):
    return subprocess.Popen(
        [sys.executable, "-m", "bearingdb", *map(str, arguments)],
        cwd=cwd,
        env={**ENVIRONMENT, "STARTED_IN": str(cwd), **environment},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits it ignored
    )


def run(*arguments, cwd, **environment):
    process = start(*arguments, cwd=cwd, **environment)
    stdout, stderr = process.communicate(timeout=PATIENCE_S)
    return SimpleNamespace(status=process.returncode, stdout=stdout, stderr=stderr)


def started_in(folder):
    found = []
    for process in psutil.process_iter():
        with suppress(psutil.Error):
            found += [process] if process.environ().get("STARTED_IN") == str(folder) else []
    return found


def eventually(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.3)
    return result


@pytest.fixture(scope="module")
def plant(tmp_path_factory):
    """A first refresh, in a folder whose settings files point Prefect at a socket that nobody must call."""
    folder = tmp_path_factory.mktemp("plant")
    put(folder / "catalogues")
    with socket.create_server(("127.0.0.1", 0)) as decoy:
        address = f"http://127.0.0.1:{decoy.getsockname()[1]}"
        (folder / ".env").write_text(f"PREFECT_API_URL={address}/api\nPREFECT_LOGGING_LEVEL=DEBUG\n")
        (folder / "prefect.toml").write_text(f'[api]\nurl = "{address}/api"\n')
        first = run("refresh", "--sources", "catalogues", cwd=folder, HTTP_PROXY=address)
        decoy.setblocking(False)
        with pytest.raises(BlockingIOError):
            decoy.accept()
    return SimpleNamespace(folder=folder, db=folder / "bearings.duckdb", first=first)


def test_a_refresh_shows_progress_and_a_summary_and_no_noise(plant):
    assert plant.first.status == 0, plant.first.stderr
    makers = sorted([*BUNDLED_MAKERS, "Acme"], key=str.lower)
    summary = plant.first.stdout.splitlines()
    assert [line.split()[0] for line in summary[2 : 2 + len(makers)]] == makers
    assert summary[-1].startswith("Next: bearingdb ")
    progress = [line.split()[0].rstrip(":") for line in plant.first.stderr.splitlines()]
    assert sorted(progress) == sorted(["Reading", *makers, "Building"])
    eventually(lambda: not started_in(plant.folder))


def test_an_unchanged_refresh_imports_neither_prefect_nor_pandas(plant):
    again = run("refresh", cwd=plant.folder, PYTHONPROFILEIMPORTTIME="1")
    assert "is up to date" in again.stdout
    assert f"sources folder is {plant.folder / 'catalogues'}" in again.stdout
    imported = {line.rpartition("|")[2].strip() for line in again.stderr.splitlines()}
    assert "duckdb" in imported
    assert not imported & {"prefect", "pandas"}


def test_the_python_api_returns_the_summary_and_raises_the_sentence(plant):
    summary = bearingdb.refresh(plant.db)
    with bearingdb.connect(plant.db) as connection:
        assert connection.execute("SELECT count(*) FROM bearing").fetchone() == (
            sum(row["bearings"] for row in summary),
        )
    with pytest.raises(bearingdb.InputError, match=r"^The sources folder .*nowhere cannot be read"):
        bearingdb.refresh(plant.db, sources=plant.folder / "nowhere")


def test_another_makers_file_gets_one_sentence(plant):
    before = plant.db.read_bytes()
    wrong = plant.folder / "catalogues" / "krw.txt"
    wrong.write_text(SECOND)
    refused = run("refresh", cwd=plant.folder)
    wrong.unlink()
    assert (refused.status, refused.stdout) == (2, "")
    assert refused.stderr.splitlines()[-1].startswith(f"{wrong} holds none of the tables")
    assert "Traceback" not in refused.stderr
    assert plant.db.read_bytes() == before


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGTERM, signal.SIGINT])
def test_a_stopped_refresh_leaves_no_process(plant, stop):
    before = plant.db.read_bytes()
    with start("refresh", "--force", cwd=plant.folder) as process:
        assert process.stderr.readline().startswith("Reading")
        assert len(started_in(plant.folder)) > 2
        (os.killpg if stop == signal.SIGINT else os.kill)(process.pid, stop)  # Ctrl-C goes to the whole group
        assert "Traceback" not in process.communicate(timeout=PATIENCE_S)[1]
    eventually(lambda: not started_in(plant.folder))
    assert plant.db.read_bytes() == before


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        (["--cron", "0 6 30 2 *"], "cron expression"),
        (["--cron", "0 6 * * *", "--timezone", "Europe/Atlantis"], "time zone"),
    ],
)
def test_a_mistake_in_a_timetable_gets_one_sentence(tmp_path, options, complaint):
    refused = run("schedule", *options, cwd=tmp_path)
    assert (refused.status, refused.stderr.count("\n")) == (2, 1)
    assert complaint in refused.stderr
    eventually(lambda: not started_in(tmp_path))


class Unauthorised(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_error(401)

    do_POST = do_GET


def test_a_users_server_that_refuses_or_is_down_gets_one_sentence(tmp_path):
    with HTTPServer(("127.0.0.1", 0), Unauthorised) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        api = f"http://127.0.0.1:{server.server_port}/api"
        refused = run("refresh", cwd=tmp_path, PREFECT_API_URL=api)
        server.shutdown()
    assert refused.status == 1
    assert "Traceback" not in refused.stderr
    assert "status 401" in refused.stderr
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        api = f"http://127.0.0.1:{closed.getsockname()[1]}/api"
        refused = run("schedule", "--cron", "0 6 * * *", cwd=tmp_path, PREFECT_API_URL=api)
    assert (refused.status, refused.stderr.count("\n")) == (2, 1)


def test_a_schedule_retries_a_failed_read_and_publishes_a_changed_source(plant):
    source = plant.folder / "catalogues" / "acme.txt"
    source.unlink()
    source.symlink_to(plant.folder / "on a share that is away.txt")
    with start("schedule", "--cron", "* * * * * */15", "--timezone", "Asia/Tokyo", cwd=plant.folder) as schedule:
        try:
            address = schedule.stdout.readline().split()[-1]
            assert address.startswith("http://127.0.0.1:")
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert b"<html" in direct.open(address).read().lower()

            def listed(kind):
                return json.load(direct.open(f"{address}/api/{kind}/filter", data=b""))

            eventually(
                lambda: any(task["name"] == "read acme.txt" and task["run_count"] > 1 for task in listed("task_runs"))
            )
            (plant.folder / "new edition").write_text(SECOND)
            (plant.folder / "new edition").replace(source)
            [artifact] = eventually(
                lambda: [item for item in listed("artifacts") if "Published" in item["description"]]
            )
            assert {row["manufacturer"]: row["changes"] for row in json.loads(artifact["data"])}["Acme"] == 1
            eventually(
                lambda: {"extract koyo.txt", "check Koyo", "publish"} <= {task["name"] for task in listed("task_runs")}
            )
        finally:
            schedule.terminate()
            _, said = schedule.communicate(timeout=PATIENCE_S)
    assert schedule.returncode == 0
    assert "Traceback" not in said
    eventually(lambda: not started_in(plant.folder))
    assert rating(plant.db) == 41.5
    assert rows(plant.db, "SELECT key, field FROM data_change") == [("6308", "dynamic_rating_kn")]
