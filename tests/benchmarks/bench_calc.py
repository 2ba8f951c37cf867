"""The stored calculations against NumPy and a Python function, and the two heaviest table macros."""

import math
import sys
from collections.abc import Iterator
from pathlib import Path

import duckdb

from tests.benchmarks.measure import Measure, best_seconds, run_process

ROWS = 5_000_000
LOAD_CASES = 100_000


def measures(warehouse: Path, scratch: Path) -> Iterator[Measure]:
    with duckdb.connect(str(warehouse), read_only=True) as connection:
        yield from _formula(connection)
        yield _one_call(connection, warehouse)
        yield _selection(connection)
        yield _load_cases(connection)


def _formula(connection):
    connection.execute(
        f"""CREATE TEMP TABLE duty AS SELECT 20 + (range % 977)::DOUBLE AS c, 1 + (range % 89)::DOUBLE / 7 AS p,
        100 + (range % 2999)::DOUBLE AS n FROM range({ROWS})"""
    )
    yield from _ratios(connection, "ball", 3)
    yield from _ratios(connection, "roller", 10 / 3)


def _ratios(connection, element, exponent):
    def python_l10h(c_kn: float, p_kn: float, rpm: float) -> float:
        return (c_kn / p_kn) ** exponent * 1e6 / (60 * rpm)

    def total(call):
        return connection.execute(f"SELECT sum({call}) FROM duty").fetchall()[0][0]

    columns = connection.execute("FROM duty").fetchnumpy().values()
    stored = f"l10h(c, p, n, '{element}')"
    if not math.isclose(total(stored), python_l10h(*columns).sum(), rel_tol=1e-6):
        raise AssertionError("l10h and NumPy disagree")
    connection.create_function(f"python_{element}", python_l10h)
    macro = best_seconds(lambda: total(stored), runs=5)
    numpy = best_seconds(lambda: python_l10h(*columns).sum(), runs=5)
    python = best_seconds(lambda: total(f"python_{element}(c, p, n)"), runs=1)
    name = f"l10h of 5 million {element} bearings"
    yield Measure(f"{name}, time against NumPy", macro / numpy, "x", at_most=3, detail=f"{macro:.3f} s, {numpy:.3f} s")
    yield Measure(
        f"{name}, speed-up over a Python function", python / macro, "x", at_least=20, detail=f"{python:.1f} s"
    )


def _one_call(connection, warehouse):
    query = "FROM bearing_life('Koyo', '6308', 3.5, 1, 800)"
    call = best_seconds(lambda: connection.execute(query).fetchall(), runs=7)
    only_open = [sys.executable, "-c", "import duckdb, sys; duckdb.connect(sys.argv[1], read_only=True)", warehouse]
    process = min(run_process(only_open)[0] for _ in range(5))
    name = "one bearing_life call, time against a process that only opens the file"
    return Measure(name, call / process, "x", at_most=1 / 3, detail=f"{call:.3f} s, {process:.3f} s")


def _selection(connection):
    query = "FROM select_bearings(3.5, 1, 800, 20000)"
    seconds = best_seconds(lambda: connection.execute(query).fetchall())
    detail = f"{len(connection.execute(query).fetchall()):,} candidates fetched"
    return Measure("select_bearings over the whole warehouse, with planning", seconds, "s", at_most=0.5, detail=detail)


def _load_cases(connection):
    """Every case has its own loads, as DuckDB would work out equal cases only once."""
    connection.execute(
        f"""CREATE TEMP TABLE load_case AS
        SELECT manufacturer AS maker, designation, 1 + row_number() OVER () / 1e4 AS fr_kn, 0.5 AS fa_kn, 800 AS rpm
        FROM bearing_factor, range(100) AS copies WHERE element IS NOT NULL
        ORDER BY copies.range, maker, designation LIMIT {LOAD_CASES}"""
    )
    query = """CREATE OR REPLACE TEMP TABLE result AS
        SELECT life.* FROM load_case, bearing_life(maker, designation, fr_kn, fa_kn, rpm, nu_mm2s := 20) AS life"""
    seconds = best_seconds(lambda: connection.execute(query))
    return Measure("bearing_life over 100,000 load cases", seconds, "s", at_most=5, detail="every column stored")
