"""The checks of a stored macro's arguments: NULL gives NULL, and a value out of range an error that names it."""

from collections.abc import Iterable, Mapping

from calc.parameters import Parameter, parameters_of, sql_text
from calc.source import Macro
from calc.subqueries import ARGUMENT_ROW


def guarded(macro: Macro, values: Mapping[str, str], body: str) -> str:
    """The body of a scalar macro behind its checks. `values` has the SQL for each parameter."""
    refusals = " ".join(_refusal(macro, parameter, values[parameter.name]) for parameter in parameters_of(macro))
    return f"CASE WHEN {_incomplete(macro, values)} THEN NULL {refusals} ELSE {body} END"


def argument_row(macro: Macro) -> str:
    """DuckDB pastes an argument as text. Used where a table is in scope, a caller's column `designation` would
    silently become that table's. So each argument of a table macro is used once, here, where no table is."""
    parameters = parameters_of(macro)
    values = {parameter.name: f"in_{parameter.name}" for parameter in parameters}
    casts = ", ".join(f"{parameter.name}::{parameter.type}" for parameter in parameters)
    incomplete = _incomplete(macro, values)
    numbers = {
        parameter: list(parameter.bounds) for parameter in parameters if parameter.bounds and parameter.type == "DOUBLE"
    }
    words = {parameter: list(parameter.choices) for parameter in parameters if parameter.choices}
    refusals = [
        _listed_refusals(macro, numbers, "DOUBLE", "check_[1] NOT BETWEEN check_[2][1] AND check_[2][2]"),
        _listed_refusals(macro, words, "VARCHAR", "NOT list_contains(check_[2], check_[1])"),
        *(_refusal(macro, each, values[each.name]) for each in parameters if each.type == "DOUBLE[]"),
    ]
    return (
        f"SELECT *, NOT ({incomplete}) AS complete FROM (SELECT {casts}) "
        f"AS {ARGUMENT_ROW}({', '.join(values.values())}) "
        f"WHERE CASE WHEN {incomplete} THEN true {' '.join(refusals)} ELSE true END"
    )


def _incomplete(macro: Macro, values: Mapping[str, str]) -> str:
    needed = (parameter for parameter in parameters_of(macro) if macro.defaults[parameter.name] != "NULL")
    return " OR ".join(parameter.missing(values[parameter.name]) for parameter in needed)


def _complaint(macro: Macro, parameter: Parameter) -> str:
    return sql_text(f"{macro.name}: {parameter.name} must be {parameter.accepts}; got ")


def _refusal(macro: Macro, parameter: Parameter, value: str) -> str:
    refused = parameter.refused(value)
    return refused and f"WHEN {refused} THEN error(concat({_complaint(macro, parameter)}, {value}::VARCHAR))"


def _listed_refusals(macro: Macro, accepted: Mapping[Parameter, Iterable[object]], sql_type: str, refused: str) -> str:
    """One check for many arguments, which plans faster than one for each. An item is (value, accepted, complaint)."""
    if not accepted:
        return ""
    values = ", ".join(f"in_{parameter.name}" for parameter in accepted)
    domains = ", ".join(f"[{', '.join(map(str, domain))}]" for domain in accepted.values())
    complaints = ", ".join(_complaint(macro, parameter) for parameter in accepted)
    checks = f"list_zip([{values}], {sql_text(f'[{domains}]')}::{sql_type}[][], [{complaints}])"
    refuse = f"CASE WHEN {refused} THEN error(concat(check_[3], check_[1]::VARCHAR)) END"
    return f"WHEN len(list_filter({checks}, lambda check_: {refuse})) > 0 THEN false"
