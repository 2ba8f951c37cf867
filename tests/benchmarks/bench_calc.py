"""The stored calculations against NumPy and a Python function, and the two heaviest table macros."""

from collections.abc import Iterator
from pathlib import Path

import duckdb
import numpy as np

from tests.benchmarks.measure import Measure, best_seconds

ROWS = 5_000_000
# A Python function costs the same for each row, so it is timed on a share of them and scaled up.
PYTHON_ROWS = 250_000
LOAD_CASES = 100_000


def measures(warehouse: Path, scratch: Path) -> Iterator[Measure]:
    with duckdb.connect(str(warehouse), read_only=True) as connection:
        yield from _formula(connection)
        yield _selection(connection)
        yield _load_cases(connection)


def _python_l10h(c_kn: float, p_kn: float, rpm: float) -> float:
    return (c_kn / p_kn) ** (10 / 3) * 1e6 / (60 * rpm)


def _formula(connection):
    connection.execute(
        f"""CREATE TEMP TABLE duty AS SELECT 20 + (range % 977)::DOUBLE AS c, 1 + (range % 89)::DOUBLE / 7 AS p,
        100 + (range % 2999)::DOUBLE AS n FROM range({ROWS})"""
    )
    c, p, n = connection.execute("FROM duty").fetchnumpy().values()
    query = "SELECT sum(l10h(c, p, n, 'roller')) FROM duty"
    if not np.isclose(connection.execute(query).fetchone()[0], _python_l10h(c, p, n).sum()):
        raise AssertionError("l10h and NumPy disagree")
    connection.create_function("python_l10h", _python_l10h)
    macro = best_seconds(lambda: connection.execute(query).fetchall())
    numpy = best_seconds(lambda: _python_l10h(c, p, n).sum())
    by_row = f"SELECT sum(python_l10h(c, p, n)) FROM (FROM duty LIMIT {PYTHON_ROWS})"
    python = best_seconds(lambda: connection.execute(by_row).fetchall(), runs=1) * ROWS / PYTHON_ROWS
    yield Measure(
        "l10h over 5 million rows, against NumPy", macro / numpy, "x", at_most=3,
        detail=f"{macro:.3f} s against {numpy:.3f} s",
    )  # fmt: skip
    yield Measure(
        "l10h, speed-up over a Python function in DuckDB", python / macro, "x", at_least=20,
        detail=f"{python:.1f} s, scaled from {PYTHON_ROWS:,} rows, against {macro:.3f} s",
    )  # fmt: skip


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
