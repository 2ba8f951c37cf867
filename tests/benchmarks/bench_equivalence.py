"""One answer as a query and as a process, and a long parts list."""

import csv
import random
import sys
from collections.abc import Iterator
from pathlib import Path

import duckdb

from tests.benchmarks.measure import Measure, best_seconds, run_process
from warehouse.ddl import literal

LINES = 15_000


def measures(warehouse: Path, scratch: Path) -> Iterator[Measure]:
    with duckdb.connect(str(warehouse), read_only=True) as connection:
        seconds = best_seconds(lambda: connection.execute("FROM equivalents('6308-2RS')").fetchall(), runs=9)
        numbers = [number for (number,) in connection.execute("SELECT designation FROM bearing ORDER BY 1").fetchall()]
        typed = best_seconds(lambda: connection.execute("FROM equivalents('SKF 22216 EK/C3')").fetchall(), runs=9)
        parts = parts_list(scratch / "parts.csv", numbers)
        join = f"SELECT count(differences) FROM read_csv({literal(str(parts))}, all_varchar = true), equivalents(Part)"
        joined = best_seconds(lambda: connection.execute(join).fetchall(), runs=2)
    yield Measure("equivalents() on an open connection", 1000 * seconds, "ms", at_most=30)
    yield Measure("equivalents(), a typed number / a catalogued one", typed / seconds, "x", at_most=2)
    yield Measure(f"equivalents() in a join of {LINES:,} typed numbers", joined, "s", at_most=5)

    command = [sys.executable, "-m", "bearingdb"]
    opening = [sys.executable, "-c", f"import duckdb; duckdb.connect({str(warehouse)!r}, read_only=True)"]
    asking = [*command, "equivalents", "6308-2RS", "--db", warehouse]
    opened, asked = map(min, zip(*((run_process(opening)[0], run_process(asking)[0]) for _ in range(7)), strict=True))
    detail = f"{asked:.2f} s / {opened:.2f} s"
    yield Measure("bearingdb equivalents / opening the file", asked / opened, "x", at_most=2, detail=detail)

    for ending in ("csv", "xlsx"):
        seconds, megabytes = run_process(
            [*command, "match", parts, "--output", scratch / f"out.{ending}", "--db", warehouse]
        )
        yield Measure(f"match, {LINES:,} different lines to {ending}", seconds, "s", at_most=10)
        yield Measure(f"match, {LINES:,} different lines to {ending}, memory", megabytes, "MB", at_most=1000)


def parts_list(path, numbers):
    """Catalogued numbers, most of them with a brand or more words and codes, so that they must be decoded."""
    chance = random.Random(1)
    frames = ["{}", "{}", "Bearing {}", "SKF {}/C3", "{} NSK", "Rolamento {} P6"]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["Item", "Part", "Qty"])
        for item, number in enumerate(chance.sample(numbers, LINES), start=1):
            writer.writerow([item, chance.choice(frames).format(number), chance.randint(1, 400)])
    return path
