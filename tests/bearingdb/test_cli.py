import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from bearingdb.cli import COMMANDS, build_app
from schemas.version import PACKAGE_VERSION
from tests.small_warehouse import small_warehouse  # noqa: F401

ROOT = Path(__file__).parents[2]


def start(*arguments, stdout=subprocess.PIPE):
    return subprocess.Popen(
        [sys.executable, "-m", "bearingdb", *map(str, arguments)],
        cwd=ROOT,
        stdout=stdout,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits it ignored
    )


def test_version(cli):
    assert cli("--version").stdout == f"bearingdb {PACKAGE_VERSION}\n"


def test_help_lists_every_command(cli):
    words = cli("--help").stdout.split()
    assert {module.stem for module in (ROOT / "bearingdb" / "commands").glob("[a-z]*.py")} == set(COMMANDS)
    assert set(COMMANDS) <= set(words)
    assert words.index("show") < words.index("sql") < words.index("quality")


@pytest.mark.parametrize("count", [1, 50_000])
def test_a_closed_pipe_is_no_error_to_report(small, count):
    with start("sql", f"FROM range({count})", "--db", small) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


@pytest.mark.parametrize("count", [1, 50_000])
def test_output_to_a_full_disk_gets_one_sentence(small, count):
    with Path("/dev/full").open("w") as full, start("sql", f"FROM range({count})", "--db", small, stdout=full) as run:
        [complaint] = run.stderr.readlines()
    assert complaint.startswith(b"The output is incomplete")
    assert run.returncode == 1


def test_ctrl_c_stops_a_query_quietly(small):
    with start("sql", "SELECT sum(hash(range)) FROM range(1_000_000_000_000)", "--db", small) as process:
        try:
            wait_until_open(process, small)
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=30) == (b"", b"")
        finally:
            process.kill()
    assert process.returncode == -signal.SIGINT


def wait_until_open(process, path):
    deadline = time.monotonic() + 60
    while str(path) not in (file.path for file in psutil.Process(process.pid).open_files()):
        assert time.monotonic() < deadline
        time.sleep(0.1)
    time.sleep(1)


def test_data_in_a_pipe_is_utf8_in_any_locale(cli, small):
    assert (
        cli("sql", "SELECT chr(181) AS a", "--format", "csv", db=small, env={"PYTHONIOENCODING": "ascii"}).stdout
        == "a\nµ\n"
    )


@pytest.mark.parametrize("arguments", [("sql", "FROM listing"), ("show", "6305"), ("quality", "--maker", "fv")])
def test_queries_import_no_heavy_library(cli, small, arguments):
    done = cli(*arguments, db=small, env={"PYTHONPROFILEIMPORTTIME": "1"})
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.returncode == 0
    assert imported & {"duckdb", "pandas", "prefect", "pydantic", "openpyxl", "rich"} == {"duckdb"}


def test_help_names_what_each_option_takes(capsys):
    for name in COMMANDS:
        build_app(name)([name, "--help"], prog_name="bearingdb", standalone_mode=False)
    text = capsys.readouterr().out
    assert "--format table|csv|json" in text
    assert not re.findall(r"<(?:str|float|int|path)\w*>|\{\w+\}", text)


@pytest.mark.parametrize(("typed", "offered"), [("equ", "equivalents"), ("quality --sev", "--severity")])
def test_the_shell_completes_commands_and_options(cli, typed, offered):
    words = {"COMP_WORDS": f"bearingdb {typed}", "COMP_CWORD": str(len(typed.split()))}
    assert cli(env={"_BEARINGDB_COMPLETE": "complete_bash", **words}).stdout.split() == [offered]
