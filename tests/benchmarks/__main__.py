"""Prints every measure beside its limit: `python -m tests.benchmarks [AREA ...]`. Exits 1 when one is missed."""

import pkgutil
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from extract.catalogue import extract_source
from extract.source import bundled_sources
from warehouse.build import build_warehouse

PREFIX = "bench_"


def line_of(measure):
    limits = {"at most": measure.at_most, "at least": measure.at_least}
    limit = ", ".join(f"{words} {value:g}" for words, value in limits.items() if value is not None)
    verdict = "" if measure.met else " MISSED"
    rounded = float(f"{measure.value:.3g}")
    return f"| {measure.name} | {rounded:,g} {measure.unit}{verdict} | {limit} | {measure.detail} |"


def main(wanted):
    modules = pkgutil.iter_modules([str(Path(__file__).parent)])
    areas = [module.name.removeprefix(PREFIX) for module in modules if module.name.startswith(PREFIX)]
    if unknown := set(wanted) - set(areas):
        sys.exit(f"There is no benchmark named {min(unknown)}; choose from {', '.join(areas)}.")
    met = True
    with tempfile.TemporaryDirectory() as folder:
        warehouse = Path(folder) / "bearings.duckdb"
        build_warehouse(map(extract_source, bundled_sources()), warehouse)
        print("| Measure | Result | Limit | From |\n|---|---|---|---|")
        for area in wanted or areas:
            scratch = Path(folder) / area
            scratch.mkdir()
            for measure in import_module(f"tests.benchmarks.{PREFIX}{area}").measures(warehouse, scratch):
                print(line_of(measure), flush=True)
                met &= measure.met
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main(sys.argv[1:])
