"""Writes look-ups in `factor_curve` and `factor_range` as SQL expressions that need no table.

A table macro gets them as lists, which DuckDB plans several times faster than a long CASE. A scalar macro keeps the
CASE, which runs faster over many rows and, unlike a lambda, can hold an argument that the caller gave as a subquery.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from duckdb import DuckDBPyConnection

from calc.parameters import sql_text

Points = list[tuple[float, float]]


class Factors:
    """Every argument is SQL: a factor is a quoted name, and a method or a case may be any expression."""

    def __init__(self, connection: DuckDBPyConnection) -> None:
        self.curves: dict[str, dict[str, Points]] = defaultdict(lambda: defaultdict(list))
        self.ranges: dict[str, dict[str, dict[str, tuple[float, float]]]] = defaultdict(lambda: defaultdict(dict))
        for factor, method, x, value, _ in connection.execute("FROM factor_curve ORDER BY ALL").fetchall():
            self.curves[sql_text(factor)][sql_text(method)].append((x, value))
        for factor, method, case, low, high, _ in connection.execute("FROM factor_range ORDER BY ALL").fetchall():
            self.ranges[sql_text(factor)][sql_text(method)][sql_text(case)] = low, high

    def curve(self, factor: str, method: str, x: str, *, as_lists: bool) -> str:
        curves = self.curves[factor]
        if not as_lists:
            return _case(method, {key: _interpolation(points, x) for key, points in curves.items()})
        # The line is its first value, plus the change of slope at each point times the way that x has come since.
        first = _listed(method, {key: points[0][1] for key, points in curves.items()})
        places = _listed(method, {key: [at for at, _ in points] for key, points in curves.items()})
        bends = _listed(method, {key: _bends(points) for key, points in curves.items()})
        since = f"list_transform({places}, lambda place_: greatest({x} - place_, 0e0))"
        return f"CASE WHEN {x} IS NOT NULL THEN {first} + list_dot_product({bends}, {since}) END"

    def curve_end(self, factor: str, method: str) -> str:
        return _case(method, {key: _double(points[-1][0]) for key, points in self.curves[factor].items()})

    def range_end(self, factor: str, method: str, case: str, *, high: bool, as_lists: bool) -> str:
        by_method = {}
        for key, cases in self.ranges[factor].items():
            values = {label: ends[1] if high else ends[0] for label, ends in cases.items()}
            as_case = _case(case, {label: _double(value) for label, value in values.items()})
            by_method[key] = _listed(case, values) if as_lists else as_case
        return _case(method, by_method)


def _double(number: float) -> str:
    """With an exponent, DuckDB reads a DOUBLE and not a DECIMAL."""
    return repr(number) if "e" in repr(number) else f"{number!r}e0"


def _case(key: str, results: Mapping[str, str]) -> str:
    if key in results:
        return results[key]
    _require_some(key, results)
    return f"CASE {key} {' '.join(f'WHEN {label} THEN {result}' for label, result in results.items())} END"


def _listed(key: str, results: Mapping[str, float] | Mapping[str, list[float]]) -> str:
    if key in results:
        return _constant(results[key])
    _require_some(key, results)
    depth = "[][]" if any(isinstance(result, list) for result in results.values()) else "[]"
    labels = ", ".join(label.strip("'") for label in results)
    return f"('{list(results.values())}'::DOUBLE{depth})[list_position('[{labels}]'::VARCHAR[], {key})]"


def _constant(result: float | list[float]) -> str:
    return f"'{result}'::DOUBLE[]" if isinstance(result, list) else _double(result)


def _require_some(key: str, labels: Iterable[str]) -> None:
    if not labels:
        raise ValueError(f"A look-up of {key} names a factor that the tables lack")


def _bends(points: Points) -> list[float]:
    slopes = [0.0, *((y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(points)), 0.0]
    return [after - before for before, after in pairwise(slopes)]


def _interpolation(points: Points, x: str) -> str:
    def branches() -> Iterator[str]:
        yield f"WHEN {x} <= {_double(points[0][0])} THEN {_double(points[0][1])}"
        for (x0, y0), (x1, y1) in pairwise(points):
            slope = (y1 - y0) / (x1 - x0)
            yield f"WHEN {x} <= {_double(x1)} THEN {_double(y1)} + {_double(slope)} * ({x} - {_double(x1)})"
        yield f"WHEN {x} IS NOT NULL THEN {_double(points[-1][1])}"

    return f"CASE {' '.join(branches())} END"
