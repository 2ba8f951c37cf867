"""Installs bearingdb with the lowest and with the newest versions that it declares, and compares their answers."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "docs" / "examples"
RESOLUTIONS = ("lowest-direct", "highest")
CALLS = [
    ["refresh"],
    ["extract", EXAMPLES / "acme.pdf", "--maker", "ACME"],
    ["show", "6308", "--maker", "Koyo"],
    ["equivalents", "SKF 6205-2RSH/C3"],
    ["match", EXAMPLES / "parts.csv"],
    ["find", "25x52x15"],
    ["life", "6308", "--maker", "Koyo", "--fr", "3.5", "--fa", "1", "--rpm", "800"],
    ["fit", "6308", "--maker", "Koyo", "--fr", "3.5"],
    ["select", "--fr", "3.5", "--rpm", "800", "--life", "20000", "--bore", "40"],
    ["shaft", EXAMPLES / "gearbox.yaml"],
    ["sql", "FROM equivalents('NU 208 ECP')"],
]
WRITING_CALLS = [["--help"], ["match", EXAMPLES / "parts.csv", "--output", "matched.xlsx"], ["export", "exported"]]


def run(command, folder):
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "BEARINGDB"))}
    words = [str(word) for word in command]
    done = subprocess.run(words, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{folder.name}: `{' '.join(words)}` failed:\n{done.stderr}")
    return done.stdout


def answers(resolution, folder):
    folder.mkdir()
    uv = [sys.executable, "-m", "uv", "--quiet"]
    run([*uv, "venv", "--python", sys.executable, "venv"], folder)
    install = ["pip", "install", "--python", "venv", "--resolution", resolution, "--refresh-package", "bearingdb"]
    # Named as a requirements file, the project's dependencies count as direct ones.
    run([*uv, *install, "--requirements", ROOT / "pyproject.toml", ROOT], folder)
    versions = run([*uv[:-1], "pip", "freeze", "--python", "venv"], folder).split()
    print(resolution, *(line for line in versions if line.startswith(("duckdb=", "prefect=", "pandas=", "typer="))))
    command = folder / "venv" / "bin" / "bearingdb"
    printed = [run([command, *call, "--format", "json"], folder) for call in CALLS]
    for call in WRITING_CALLS:
        run([command, *call], folder)
    return [json.loads(text, parse_float=lambda number: f"{float(number):.6g}") for text in printed]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        lowest, newest = (answers(resolution, Path(scratch, resolution)) for resolution in RESOLUTIONS)
    if differing := [call[0] for call, low, new in zip(CALLS, lowest, newest, strict=True) if low != new]:
        sys.exit(f"The lowest and the newest versions answer differently: {', '.join(differing)}")
    print(f"The lowest and the newest versions agree on {len(CALLS)} commands.")
