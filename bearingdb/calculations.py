"""Calls the warehouse's macros for the commands, and prints their steps like a catalogue's worked example."""

import re
from collections.abc import Iterable, Mapping
from math import floor, log10
from typing import NamedTuple

import duckdb

from bearingdb.options import Format
from bearingdb.output import display, print_rows
from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.ddl import literal
from warehouse.equivalence import makers_of

Argument = str | float | bool | None

_REFUSAL = re.compile(r"Invalid Input Error: \w+: (.*)")


class UnknownBearingError(InputError):
    """The maker lists no such bearing."""


class Step(NamedTuple):
    step: str
    working: str
    value: float | str | None
    unit: str = ""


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

    def rows_by_maker(
        self, macro: str, maker: str | None, designation: str, *arguments: Argument, **named: Argument
    ) -> list[Record]:
        """Of the one maker, or of each that lists the bearing."""
        rows = []
        for name in makers_of(self.connection) if maker is None else [self.known_maker(maker)]:
            try:
                rows += self.rows(macro, name, designation, *arguments, **named)
            except UnknownBearingError:
                continue
        if not rows:
            nobody = "No maker lists" if maker is None else f"{self.known_maker(maker)} does not list"
            raise InputError(f"{nobody} '{display(designation)}'; {self._advice(maker, designation)}.")
        return rows

    def _advice(self, maker: str | None, designation: str) -> str:
        alike = fetch_records(
            self.connection,
            f"""SELECT DISTINCT designation FROM bearing
            WHERE spelling_key(base_number) = spelling_key({_sql(designation)})
            AND manufacturer = coalesce({_sql(maker and self.known_maker(maker))}, manufacturer)
            ORDER BY length(designation), designation LIMIT 6""",
        )
        names = ", ".join(display(row["designation"]) for row in alike)
        return f"try {names}" if alike else "`bearingdb equivalents` finds similar bearings"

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
            if refusal[1].startswith("no bearing "):
                raise UnknownBearingError(refusal[1]) from None
            reason = display(re.sub(r"\w+", lambda word: self.options.get(word[0], word[0]), refusal[1]))
            raise InputError(f"{reason[0].upper()}{reason[1:]}.") from None


def _call(macro: str, arguments: Iterable[Argument], named: Mapping[str, Argument]) -> str:
    """With literals, because binding parameters makes DuckDB import pandas."""
    given = (f"{name} := {_sql(value)}" for name, value in named.items() if value is not None)
    return f"{macro}({', '.join([*map(_sql, arguments), *given])})"


def _sql(value: Argument) -> str:
    if value is None:
        return "NULL"
    return literal(str(value).encode(errors="replace").decode())


def rounded(value: float) -> float:
    """To four figures, which is as much as a rating carries."""
    return round(value, 3 - floor(log10(abs(value)))) if value else 0.0


def figure(value: float | None) -> str:
    return "?" if value is None else display(rounded(value))


def print_steps(title: str, steps: Iterable[Step], notes: Iterable[tuple[str, str | None]]) -> None:
    """A step without a value is left out. Each note is a label and a text of parts joined by semicolons."""
    print(f"{display(title)}\n")
    shown = [
        step._replace(value=rounded(step.value) if isinstance(step.value, float) else step.value)._asdict()
        for step in steps
        if step.value is not None
    ]
    print_rows(shown, Step._fields, Format.table)
    lines = dict.fromkeys(f"{label}: {display(part)}" for label, text in notes if text for part in text.split("; "))
    if lines:
        print("", *lines, sep="\n")
