"""A refresh against an empty Prefect flow, with nothing to do, and with ten times the sources.

Where BEARINGDB_CORPUS names a folder of other makers' catalogues, a refresh with those added is timed too.
"""

import json
import os
import re
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

import bearingdb
from extract.adding import add_catalogue
from extract.source import bundled_sources
from tests.benchmarks.measure import Measure, best_seconds, run_process

EMPTY_FLOW = "from prefect import flow\n@flow\ndef empty(): pass\nempty()"
MOST_EMPTY_FLOWS = 1.75


def measures(warehouse: Path, scratch: Path) -> Iterator[Measure]:
    """Both sides are timed after a first run, in which Prefect creates its database."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PREFECT_")}
    for_prefect = environment | {
        "PREFECT_HOME": str(scratch / "prefect"),
        "PREFECT_SERVER_EPHEMERAL_ENABLED": "true",
        "PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS": "120",
        "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
        "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
        "DO_NOT_TRACK": "1",
    }
    environment["XDG_CACHE_HOME"] = str(scratch / "cache")

    def refresh(name, *options):
        command = [sys.executable, "-m", "bearingdb", "refresh", "--db", scratch / f"{name}.duckdb", *options]
        return run_process(command, environment)

    def empty_flow():
        return run_process([sys.executable, "-c", EMPTY_FLOW], for_prefect)[0]

    # In turns, so that a slow minute of the machine hits both sides.
    (first_empty, (first, _)), *later = ((empty_flow(), refresh(f"fresh{number}")) for number in range(4))
    empty = min(seconds for seconds, _ in later)
    seconds, megabytes = min(seconds for _, (seconds, _) in later), max(peak for _, (_, peak) in later)
    detail = f"{seconds:.1f} s / {empty:.1f} s"
    yield Measure("full refresh / empty flow", seconds / empty, "x", MOST_EMPTY_FLOWS, detail=detail)
    detail = f"{first:.1f} s / {first_empty:.1f} s"
    yield Measure("the same, first ever run", first / first_empty, "x", MOST_EMPTY_FLOWS, detail=detail)
    yield Measure("full refresh, memory of all processes", megabytes, "MB", 1500)
    yield Measure("refresh with nothing changed", min(refresh("fresh0")[0] for _ in range(3)), "s", 2)

    tenfold, megabytes = refresh("tenfold", "--sources", further_makers(scratch / "sources", copies=9))
    yield Measure("ten times the sources / full refresh", tenfold / seconds, "x", 10, detail=f"{tenfold:.0f} s")
    yield Measure("ten times the sources, memory of all processes", megabytes, "MB", 4000)
    with bearingdb.connect(scratch / "tenfold.duckdb") as connection:
        answer = best_seconds(lambda: connection.execute("FROM equivalents('6308-2RS')").fetchall())
    yield Measure("ten times the sources, equivalents()", 1000 * answer, "ms", 300)

    if corpus := os.environ.get("BEARINGDB_CORPUS"):
        longer, megabytes = refresh("corpus", "--sources", corpus_makers(Path(corpus), scratch / "corpus"))
        growth = rows_seen(scratch / "corpus.duckdb") / rows_seen(scratch / "fresh0.duckdb")
        detail = f"{longer:.0f} s and {megabytes:,.0f} MB for {growth:.1f} times the rows"
        yield Measure(
            "other makers added, time per row / full refresh", longer / seconds / growth, "x", 1, detail=detail
        )
        page = scratch / "corpus.html"
        run_process([sys.executable, "-m", "bearingdb", "report", "--db", scratch / "corpus.duckdb", "--output", page])
        yield Measure("other makers added, size of the report", page.stat().st_size / 1e6, "MB")


def rows_seen(warehouse):
    with bearingdb.connect(warehouse) as connection:
        return connection.execute("SELECT sum(rows_seen) FROM coverage").fetchall()[0][0]


def corpus_makers(corpus, folder):
    """Each catalogue with labelled bearings, under a maker's name of its own."""
    labels = map(json.loads, (corpus / "expected.jsonl").read_text(encoding="utf-8").splitlines())
    files = {label["file"] for label in labels if label["table"] == "listing" and label.get("min_rows")}
    for number, file in enumerate(sorted(files), start=1):
        add_catalogue(corpus / file, f"Maker{number}", folder)
    return folder


def further_makers(folder, copies):
    """Each bundled catalogue and its profile again, under other makers' names."""
    for source in bundled_sources():
        for number in range(2, copies + 2):
            maker = f"{source.maker}{number}"
            profile = shutil.copytree(source.profile, folder / maker, ignore=shutil.ignore_patterns("*.gz"))
            main = profile / "profile.yaml"
            main.write_text(re.sub(r"(?m)^maker: .*", f"maker: {maker}", main.read_text()))
            shutil.copyfile(source.path, folder / f"{maker}.txt.gz")
    return folder
