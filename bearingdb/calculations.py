"""Calls the warehouse's macros for the commands, and prints their steps like a catalogue's worked example."""

import re
from collections.abc import Iterable, Mapping, Sequence
from math import floor, log10
from typing import NamedTuple

import duckdb

from bearingdb.options import Format
from bearingdb.output import display, print_rows, say
from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.ddl import literal
from warehouse.equivalence import makers_of


class CaseColumn(NamedTuple):
    """An argument that `Calculator.rows_of_cases` takes from each case."""

    name: str


Argument = str | float | bool | list[float] | CaseColumn | None

_FIGURE_IN_WARNING = re.compile(r"(?: of(?: about)?| =|: KRW's rule allows) [\d.e-]+ (?:kN|rpm)")
_REFUSAL = re.compile(r"Invalid Input Error: \w+: (.*)")


class Step(NamedTuple):
    step: str
    working: str
    value: float | str | None
    unit: str = ""


class TargetLife(NamedTuple):
    """The range of basic lives that a catalogue recommends for a machine."""

    machine: str
    least_h: float
    aim_h: float


class Calculator:
    def __init__(self, connection: duckdb.DuckDBPyConnection, options: Mapping[str, str]) -> None:
        """`options` gives the command's option for a macro's parameter, so that an error names what the user typed."""
        self.connection = connection
        self.options = options

    def rows(self, macro: str, *arguments: Argument, **named: Argument) -> list[Record]:
        return self._fetch(f"FROM {_call(macro, arguments, named)}")

    def value(self, macro: str, *arguments: Argument, **named: Argument) -> float | None:
        value: float | None = self._fetch(f"SELECT {_call(macro, arguments, named)} AS value")[0]["value"]
        return value

    def rows_of_cases(
        self, cases: Sequence[Mapping[str, float | None]], macro: str, *arguments: Argument, **named: Argument
    ) -> list[Record]:
        """The macro's row for each case, in their order, from one query."""
        values = ", ".join(f"({at}, {', '.join(map(_sql, case.values()))})" for at, case in enumerate(cases))
        return self._fetch(
            f"""SELECT answer.* FROM (VALUES {values}) AS cases(place, {", ".join(cases[0])}),
            {_call(macro, arguments, named)} AS answer ORDER BY cases.place"""
        )

    def target_life(self, machine: str) -> TargetLife:
        name = re.sub(r"[\s-]+", "_", machine.strip().lower())
        ranges = fetch_records(self.connection, "FROM factor_range WHERE factor = 'target_life_h' ORDER BY applies_to")
        names = list(dict.fromkeys(row["applies_to"] for row in ranges))
        if name not in names:
            raise InputError(f"There is no target life for '{display(machine)}'; choose from {', '.join(names)}.")
        hours = self.value("target_life", name)
        chosen = next(row for row in ranges if (row["applies_to"], row["high"]) == (name, hours))
        return TargetLife(name.replace("_", " "), chosen["low"], chosen["high"])

    def known_maker(self, maker: str) -> str:
        makers = {name.lower(): name for name in makers_of(self.connection)}
        if maker.strip().lower() not in makers:
            raise InputError(f"There is no maker '{display(maker)}'; choose from {', '.join(makers.values())}.")
        return makers[maker.strip().lower()]

    def _fetch(self, query: str) -> list[Record]:
        try:
            return fetch_records(self.connection, query)
        except duckdb.InvalidInputException as error:
            if not (refusal := _REFUSAL.match(str(error))):
                raise
            reason = display(re.sub(r"\w+", lambda word: self.options.get(word[0], word[0]), refusal[1]))
            raise InputError(f"{reason[0].upper()}{reason[1:]}.") from None


def _call(macro: str, arguments: Iterable[Argument], named: Mapping[str, Argument]) -> str:
    """With literals, because binding parameters makes DuckDB import pandas."""
    given = (f"{name} := {_sql(value)}" for name, value in named.items() if value is not None)
    return f"{macro}({', '.join([*map(_sql, arguments), *given])})"


def _sql(value: Argument) -> str:
    if value is None:
        return "NULL"
    if isinstance(value, CaseColumn):
        return f"cases.{value.name}"
    return literal(str(value).encode(errors="replace").decode())


def rounded(value: float) -> float:
    """To four figures, which is as much as a rating carries."""
    return round(value, 3 - floor(log10(abs(value)))) if value else 0.0


def figure(value: float | None) -> str:
    return "?" if value is None else display(rounded(value))


def warnings_without_figures(warnings: str | None) -> list[str]:
    """The parts of a macro's `warnings`, each worded so that it serves all the bearings or steps that have it."""
    return [_FIGURE_IN_WARNING.sub("", part) for part in (warnings or "").split("; ") if part]


def print_steps(title: str, steps: Iterable[Step], notes: Iterable[tuple[str, str | None]]) -> None:
    """A step without a value is left out. Each note is a label and a text of parts joined by semicolons."""
    say(f"{display(title)}\n")
    shown = [
        step._replace(value=rounded(step.value) if isinstance(step.value, float) else step.value)._asdict()
        for step in steps
        if step.value is not None
    ]
    print_rows(shown, Step._fields, Format.table)
    lines = dict.fromkeys(f"{label}: {display(part)}" for label, text in notes if text for part in text.split("; "))
    if lines:
        say("\n".join(["", *lines]))
