"""Measures on columns of figures, in which a cell may be empty."""

from collections.abc import Iterable
from statistics import median

from extract.infer import thresholds

Values = list[float | None]


def ratios(values: Values, others: Values) -> list[float]:
    return [value / other for value, other in zip(values, others, strict=True) if value and other]


def typical_ratio(values: Values, others: Values) -> float:
    return median(ratios(values, others) or [0.0])


def mostly(tests: Iterable[bool], share: float = thresholds.MOSTLY) -> bool:
    results = list(tests)
    return bool(results) and sum(results) >= share * len(results)
