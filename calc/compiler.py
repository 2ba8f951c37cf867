"""Turns a macro of the .sql files into the self-contained, guarded one that is stored.

A stored macro cannot find another macro or a table after ATTACH without USE. So each call of one of our macros is
replaced by its body, and each look-up in a factor table by its figures. Guards are added once, around the
outermost macro: an error then names the function that the user called, and nesting does not multiply the checks.

Besides our macros, the files may call:

    _refuse(message)                           an error that names the stored macro
    _curve(factor, method, x)                  `factor_curve`, interpolated, and level beyond its ends
    _curve_end(factor, method)                 the last x of that curve
    _low(factor, method, case), _high(...)     `factor_range`; NULL for a case that it lacks
    _arguments()                               in a table macro, one row of its checked arguments, as in_<name>,
                                               and `complete`, false when a needed one is NULL
"""

import re
from collections.abc import Mapping

from duckdb import DuckDBPyConnection

from calc.factor_sql import Factors
from calc.guards import argument_row, guarded
from calc.parameters import parameters_of
from calc.source import Macro, macros
from calc.subqueries import without_with

STRING_OR_CALL = re.compile(r"'[^']*'|(?<![\w.])(\w+)\(")
STRING_OR_NAME = re.compile(r"'[^']*'|(?<![\w.])[a-z_]\w*\b(?!\(| :=)")
STRING_OR_PUNCTUATION = re.compile(r"'[^']*'|[()\[\]{},]")
ATOM = re.compile(r"'[^']*'|[\w.]+(::\w+(\[\])?)?")
NAMED_ARGUMENT = re.compile(r"(\w+) := (.*)", re.DOTALL)


class Compiler:
    def __init__(self, connection: DuckDBPyConnection) -> None:
        """The connection must already hold the factor tables."""
        self.factors = Factors(connection)

    def create_statement(self, macro: Macro) -> str:
        if macro.is_table:
            return f"CREATE OR REPLACE MACRO {macro.signature} AS TABLE {without_with(self.expand(macro.body, macro))}"
        values = {parameter.name: f"{parameter.name}::{parameter.type}" for parameter in parameters_of(macro)}
        body = self.expand(_substitute(macro.body, values), macro)
        return f"CREATE OR REPLACE MACRO {macro.signature} AS {guarded(macro, values, body)}"

    def expand(self, sql: str, stored: Macro | None = None) -> str:
        parts, done, position = [], 0, 0
        while found := STRING_OR_CALL.search(sql, position):
            name, position = found[1], found.end()
            if name and _is_pasted(name):
                arguments, position = read_arguments(sql, position)
                parts += [sql[done : found.start()], f"({self.expand(self._paste(name, arguments, stored), stored)})"]
                done = position
        return "".join([*parts, sql[done:]])

    def _paste(self, name: str, arguments: list[str], stored: Macro | None) -> str:
        in_table_macro = stored is not None and stored.is_table
        match name, arguments:
            case "_refuse", [message] if stored:
                return f"error(concat('{stored.name}: ', {message}))"
            case "_arguments", [] if stored:
                return argument_row(stored)
            case "_curve", [factor, method, x]:
                return self.factors.curve(factor, method, _enclosed(x), as_lists=in_table_macro)
            case "_curve_end", [factor, method]:
                return self.factors.curve_end(factor, method)
            case "_low" | "_high", [factor, method, case]:
                return self.factors.range_end(factor, method, case, high=name == "_high", as_lists=in_table_macro)
        macro = macros()[name]
        return _substitute(macro.body, _bind(macro, arguments))


def _is_pasted(name: str) -> bool:
    """A public table macro stays a call: it needs the warehouse's tables in reach anyway, and checks its arguments."""
    return name.startswith("_") or (name in macros() and not macros()[name].is_table)


def read_arguments(sql: str, start: int) -> tuple[list[str], int]:
    """The arguments of the call whose bracket opens just before `start`, and where the call ends."""
    arguments, depth = [], 0
    for found in STRING_OR_PUNCTUATION.finditer(sql, start):
        mark = found[0]
        if depth == 0 and mark in (",", ")"):
            arguments.append(sql[start : found.start()].strip())
            start = found.end()
            if mark == ")":
                return [argument for argument in arguments if argument], start
        depth += (mark in ("(", "[", "{")) - (mark in (")", "]", "}"))
    raise ValueError(f"A call is not closed: {sql[start : start + 60]}")


def _bind(macro: Macro, arguments: list[str]) -> dict[str, str]:
    named = {found[1]: found[2] for argument in arguments if (found := NAMED_ARGUMENT.fullmatch(argument))}
    required = [name for name, default in macro.defaults.items() if default is None]
    defaults = {name: default for name, default in macro.defaults.items() if default is not None}
    if named.keys() - defaults.keys():
        raise ValueError(f"{macro.signature} does not take {sorted(named)}")
    return dict(zip(required, arguments[: len(arguments) - len(named)], strict=True)) | defaults | named


def _substitute(body: str, values: Mapping[str, str]) -> str:
    return STRING_OR_NAME.sub(lambda found: _enclosed(values.get(found[0], found[0])), body)


def _enclosed(sql: str) -> str:
    return sql if ATOM.fullmatch(sql) else f"({sql})"
