"""What each parameter means and accepts. A macro's guards and its reference entry both come from here."""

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
    refused_when: str = ""  # SQL, with {0} for the value

    def missing(self, value: str) -> str:
        return f"{value} IS NULL" + (f" OR list_count({value}) < len({value})" if self.type.endswith("[]") else "")


def sql_text(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def parameters_of(macro: Macro) -> list[Parameter]:
    """An entry `macro.parameter` overrides the entry `parameter`."""
    entries = _entries()
    return [_parameter(name, *(entries.get(f"{macro.name}.{name}") or entries[name])) for name in macro.defaults]


@cache
def _entries() -> dict[str, list[Any]]:
    text = (FOLDER / "parameters.yaml").read_text(encoding="utf-8")
    entries: dict[str, list[Any]] = yaml.safe_load(text)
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
            choices = ", ".join(map(sql_text, domain))
            accepts = "one of " + ", ".join(map(str, domain))
            return Parameter(name, meaning, "VARCHAR", accepts, f"{{0}} NOT IN ({choices})")
        case {"list_of": kind}:
            low, high, words = OPEN_RANGES[kind]
            refused = f"len({{0}}) = 0 OR list_min({{0}}) < {low:e} OR list_max({{0}}) > {high:e}"
            return Parameter(name, meaning, "DOUBLE[]", f"a list of one or more items, each {words}", refused)
        case {"from": low, "to": high}:
            words = f"from {low} to {high}"
        case _:
            low, high, words = OPEN_RANGES[domain]
    return Parameter(name, meaning, "DOUBLE", words, f"{{0}} NOT BETWEEN {low:e} AND {high:e}")
