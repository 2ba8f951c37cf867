"""The size of the report, and what it costs to write."""

import sys

from tests.benchmarks.measure import Measure, run_process


def measures(warehouse, scratch):
    page = scratch / "report.html"
    seconds, megabytes = run_process([sys.executable, "-m", "bearingdb", "report", "--output", page, "--db", warehouse])
    yield Measure("report, size of the page", page.stat().st_size / 1e6, "MB", at_most=10)
    yield Measure("report, as a whole process", seconds, "s", detail=f"{megabytes:.0f} MB at the peak")
