"""The wheel, unpacked outside the checkout."""

import json
import os
import subprocess
import sys
import zipfile

import pytest
from hatchling.builders.wheel import WheelBuilder

from hatch_build import FOLDERS
from tests.editions import ROOT

SCRIPT = """
import json, sys
import extract
import bearingdb
rows = bearingdb.extract(sys.argv[1], "Acme")
count = bearingdb.connect(sys.argv[2]).execute("SELECT count(*) FROM bearing").fetchone()[0]
print(json.dumps([extract.OWNER, len(rows) > 0, count > 0, bearingdb.decode("6308-2RS")[0]["closure"]]))
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    return folder / "site"


@pytest.fixture
def python(site, tmp_path):
    """Runs in a user's project, whose own modules have the names of our folders."""
    for name in FOLDERS:
        (tmp_path / f"{name}.py").write_text("OWNER = 'user'")

    def run(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(site)}
        done = subprocess.run([sys.executable, *arguments], capture_output=True, cwd=tmp_path, env=environment)
        assert done.returncode == 0, done.stderr.decode()
        return json.loads(done.stdout)

    return run


def test_the_wheel_holds_every_file_in_one_package(site):
    assert [path.name for path in site.iterdir() if path.suffix != ".dist-info"] == ["bearingdb"]
    for name, home in {"bearingdb": site, **dict.fromkeys(FOLDERS, site / "bearingdb" / "_internal")}.items():
        sources = [path for path in (ROOT / name).rglob("*.*") if "__pycache__" not in path.parts]
        assert [path for path in sources if not (home / path.relative_to(ROOT)).exists()] == []


def test_a_script_uses_the_api_beside_modules_of_its_own(python, warehouse_path):
    answers = python("-c", SCRIPT, ROOT / "docs" / "examples" / "acme.pdf", warehouse_path)
    assert answers == ["user", True, True, "contact_seal"]


def test_the_installed_command_reads_its_bundled_tables(python, site):
    [tables] = site.rglob("nfb.txt.gz")
    rows = python("-m", "bearingdb", "extract", tables, "--maker", "NFB", "--format", "json")
    assert "6308-2RS" in [row["designation"] for row in rows]
