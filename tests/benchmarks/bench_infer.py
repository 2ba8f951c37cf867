"""Inference on a whole general catalogue against a full refresh, and on ten times that text.

The catalogue is SKF's of 3 MB where BEARINGDB_CORPUS names its folder, and else the bundled tables of URB.
"""

import gzip
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from extract.source import bundled_source
from tests.benchmarks.measure import Measure, run_process

COMMAND = [sys.executable, "-m", "bearingdb"]


def catalogue():
    if corpus := os.environ.get("BEARINGDB_CORPUS"):
        return Path(corpus, "skf_ru_general.txt").read_bytes()
    return gzip.decompress(bundled_source("URB").path.read_bytes())


def measures(warehouse: Path, scratch: Path) -> Iterator[Measure]:
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PREFECT_")}
    environment["XDG_CACHE_HOME"] = str(scratch / "cache")
    text = catalogue()

    def infer(copies):
        path = scratch / f"{copies}.txt"
        path.write_bytes(b"\n".join([text] * copies))
        return run_process([*COMMAND, "extract", path, "--maker", "Acme", "--table", "coverage"])

    def refresh(name):
        return run_process([*COMMAND, "refresh", "--db", scratch / f"{name}.duckdb"], environment)[0]

    refresh("first")  # in which Prefect creates its database
    full, (seconds, megabytes) = refresh("timed"), infer(1)
    name = f"inferring {len(text) / 1e6:.1f} MB of text"
    yield Measure(f"{name} / full refresh", seconds / full, "x", 1, detail=f"{seconds:.1f} s / {full:.1f} s")
    yield Measure(f"{name}, memory", megabytes, "MB", 1000)
    tenfold, megabytes = infer(10)
    yield Measure(
        "inferring ten times the text / once",
        tenfold / seconds,
        "x",
        12,
        detail=f"{tenfold:.0f} s, {megabytes:,.0f} MB",
    )
