"""The wheel, unpacked outside the checkout."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parent.parent


def test_the_wheel_holds_every_data_file_and_runs_outside_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    for package in ("bearingdb", "calc", "extract", "pipelines", "schemas", "warehouse"):
        sources = [path for path in (ROOT / package).rglob("*.*") if "__pycache__" not in path.parts]
        assert [path for path in sources if not (tmp_path / "site" / path.relative_to(ROOT)).exists()] == []
    tables = tmp_path / "site" / "extract" / "catalogues" / "nfb" / "nfb.txt.gz"
    command = [sys.executable, "-m", "bearingdb", "extract", tables, "--maker", "NFB", "--format", "json"]
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    run = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path, env=environment, check=True)
    assert "6308-2RS" in [row["designation"] for row in json.loads(run.stdout)]
