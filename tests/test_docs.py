"""Runs what the docs show: `sql` and `python` blocks, and the `bearingdb` lines of `sh` blocks.

A page runs from top to bottom in a folder of its own that holds bearings.duckdb and docs/examples.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path
from urllib.parse import unquote

import duckdb
import pytest

from bearingdb.cli import COMMANDS

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^ *```(\w*)[^\n]*\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"(?:\.venv/bin/)?(bearingdb\b.*)", re.DOTALL)


def examples(markdown):
    for language, block in FENCE.findall(markdown):
        if language in ("sql", "python"):
            yield language, textwrap.dedent(block)
        elif language in ("sh", "bash", "shell"):
            yield from (("sh", found[1]) for line in shell_lines(block) if (found := COMMAND.fullmatch(line)))


def shell_lines(block):
    """Whole commands: a backslash or an open quote continues a line."""
    pending = ""
    for line in block.splitlines():
        pending += line
        try:
            shlex.split(pending, comments=True)
        except ValueError:
            pending += "\n"
        else:
            yield pending.strip()
            pending = ""
    assert not pending, f"unfinished command: {pending}"


def run_examples(markdown, folder):
    environment = {name: value for name, value in os.environ.items() if name != "BEARINGDB_PATH"}
    environment["PYTHONPATH"] = str(ROOT)
    define = f'set -o pipefail; bearingdb() {{ {shlex.quote(sys.executable)} -m bearingdb "$@"; }}\n'
    for language, code in examples(markdown):
        if language == "sql":
            with duckdb.connect(str(folder / "bearings.duckdb"), read_only=True) as connection:
                for statement in connection.extract_statements(code):
                    connection.execute(statement).fetchall()
            continue
        command = [sys.executable, "-c", code] if language == "python" else ["bash", "-c", define + code]
        done = subprocess.run(
            command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=900
        )
        cut_short_by_head = "| head" in code and done.returncode in (1, 141) and not done.stderr
        assert done.returncode == 0 or cut_short_by_head, f"{code}\n{done.stderr}"


@pytest.mark.parametrize(
    "page", [page for page in PAGES if any(examples(page.read_text(encoding="utf-8")))], ids=lambda page: page.name
)
def test_the_examples_run(page, warehouse_path, tmp_path, monkeypatch):
    shutil.copy(warehouse_path, tmp_path / "bearings.duckdb")
    shutil.copytree(ROOT / "docs/examples", tmp_path / "docs/examples")
    monkeypatch.chdir(tmp_path)
    run_examples(page.read_text(encoding="utf-8"), tmp_path)


@pytest.mark.parametrize(
    "block", ["sql\nFROM nowhere", "python\nimport nowhere", "sh\nbearingdb sql \\\n 'FROM\nnowhere' | cat"]
)
def test_a_broken_example_fails(block, tmp_path):
    duckdb.connect(str(tmp_path / "bearings.duckdb")).close()
    with pytest.raises((AssertionError, duckdb.CatalogException), match="nowhere"):
        run_examples(f"```{block}\n```\n", tmp_path)


def test_the_answer_in_the_readme_is_the_one_that_the_command_gives(cli, warehouse_path):
    blocks = FENCE.findall((ROOT / "README.md").read_text(encoding="utf-8"))
    place = [language for language, _ in blocks].index("text")
    printed = cli(*shlex.split(blocks[place - 1][1])[1:], db=warehouse_path).stdout
    lines = [" ".join(line.split()) for line in printed.splitlines()]
    for quoted in blocks[place][1].removesuffix("...\n").splitlines():
        assert any(line.startswith(" ".join(quoted.split())) for line in lines), quoted


def test_every_command_is_documented():
    text = "\n".join(page.read_text(encoding="utf-8") for page in PAGES if page.name != "data-dictionary.md")
    assert [name for name in COMMANDS if not re.search(rf"bearingdb {name}\b", text)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!\w+:)([^)#\s]+)", FENCE.sub("", page.read_text(encoding="utf-8")))
    assert [target for target in targets if not (page.parent / unquote(target)).exists()] == []
