"""What each parameter means and accepts. A macro's guards and its reference entry both come from here."""

from collections import ChainMap
from dataclasses import dataclass
from functools import cache
from typing import Any

import yaml

from calc.source import FOLDER, Macro
from schemas.relations.listing import BEARING_TYPES

# Finite ends keep out inf and NaN, and keep every power that the formulas take within a double.
LARGEST = 1e30
OPEN_RANGES = {
    "positive": (1 / LARGEST, LARGEST, "a positive number"),
    "non_negative": (0.0, LARGEST, "zero or a positive number"),
    "number": (-LARGEST, LARGEST, "a finite number"),
}


@dataclass(frozen=True)
class Parameter:
    name: str
    meaning: str
    type: str
    accepts: str = ""
    bounds: tuple[float, float] | None = None  # of a number, or of each item of a list
    choices: tuple[str, ...] = ()

    def refused(self, value: str) -> str:
        """SQL that is true for a value that is not accepted; empty if all are."""
        if self.choices:
            return f"{value} NOT IN ({', '.join(map(sql_text, self.choices))})"
        if self.bounds is None:
            return ""
        low, high = self.bounds
        if self.type == "DOUBLE[]":
            return f"len({value}) = 0 OR list_min({value}) < {low:e} OR list_max({value}) > {high:e}"
        return f"{value} NOT BETWEEN {low:e} AND {high:e}"

    def missing(self, value: str) -> str:
        return f"{value} IS NULL" + (f" OR list_count({value}) < len({value})" if self.type == "DOUBLE[]" else "")


def sql_text(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def parameters_of(macro: Macro) -> list[Parameter]:
    """The YAML file named like the macro's topic overrides parameters.yaml, and `macro.parameter` overrides
    `parameter`."""
    entries = ChainMap(_entries(macro.topic), _entries("parameters"))
    parameters = []
    for name in macro.defaults:
        entry = entries.get(f"{macro.name}.{name}") or entries.get(name)
        if entry is None:
            raise ValueError(f"Describe the parameter {name} of {macro.name} in {macro.topic}.yaml")
        parameters.append(_parameter(name, *entry))
    return parameters


@cache
def _entries(stem: str) -> dict[str, list[Any]]:
    file = FOLDER / f"{stem}.yaml"
    entries: dict[str, list[Any]] = yaml.safe_load(file.read_text(encoding="utf-8")) if file.exists() else {}
    return entries


def _parameter(name: str, domain: Any, meaning: str) -> Parameter:
    match domain:
        case "text":
            return Parameter(name, meaning, "VARCHAR")
        case "flag":
            return Parameter(name, meaning, "BOOLEAN")
        case "bearing_type":
            return _parameter(name, list(BEARING_TYPES), meaning)
        case list():
            choices = tuple(map(str, domain))
            return Parameter(name, meaning, "VARCHAR", f"one of {', '.join(choices)}", choices=choices)
        case {"list_of": kind}:
            low, high, words = OPEN_RANGES[kind]
            return Parameter(name, meaning, "DOUBLE[]", f"a list of one or more items, each {words}", (low, high))
        case {"type": sql_type, "accepts": words}:
            return Parameter(name, meaning, sql_type, words)
        case {"from": low, "to": high}:
            words = f"from {low} to {high}"
        case _:
            low, high, words = OPEN_RANGES[domain]
    return Parameter(name, meaning, "DOUBLE", words, (low, high))
