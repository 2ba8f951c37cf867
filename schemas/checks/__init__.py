"""pandera schemas, built from the column definitions and the engineering rules."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import pandas as pd
import pandera.pandas as pa
from pandera.errors import SchemaErrors

from schemas.checks.listing import LISTING_RULES
from schemas.checks.mounting import MOUNTING_RULES
from schemas.checks.parts import PARTS_RULES
from schemas.checks.proportions import PROPORTION_RULES
from schemas.checks.rule import Rule
from schemas.checks.standards import STANDARDS_RULES
from schemas.relations.base import Column, Record, Relation

RULES = {"listing": [*LISTING_RULES, *PROPORTION_RULES], **STANDARDS_RULES, **MOUNTING_RULES, **PARTS_RULES}
_DTYPES = {
    "VARCHAR": "object",
    "DOUBLE": "float64",
    "INTEGER": "Int64",
    "BOOLEAN": "boolean",
    "TIMESTAMP": "datetime64[us]",
}


@dataclass(frozen=True)
class Fault:
    index: int
    rule: str
    fields: str
    message: str
    impossible: bool


def _to_frame(relation: Relation, records: list[Record]) -> pd.DataFrame:
    """All the relation's columns, in order and typed."""
    return pd.DataFrame(
        {
            column.name: pd.Series([record.get(column.name) for record in records], dtype=_DTYPES[column.type])
            for column in relation.columns
        }
    )


def schema_of(relation: Relation) -> pa.DataFrameSchema:
    return pa.DataFrameSchema(
        {column.name: _column_schema(column) for column in relation.columns},
        checks=[pa.Check(_passes(rule), name=rule.name, ignore_na=False) for rule in RULES.get(relation.name, [])],
        strict=True,
        name=relation.name,
    )


def check_records(relation: Relation, records: list[Record]) -> list[Fault]:
    """Every fault of every record, the impossible ones first."""
    if not records:
        return []
    try:
        schema_of(relation).validate(_to_frame(relation, records), lazy=True, inplace=True)
    except SchemaErrors as errors:
        cases = errors.failure_cases
        if cases["index"].isna().any():
            raise  # a fault of the schema or of a check, not of a row
    else:
        return []
    rules = {rule.name: rule for rule in RULES.get(relation.name, [])}
    faults = set()
    for index, check, column in zip(cases["index"], cases["check"], cases["column"], strict=True):
        if rule := rules.get(check):
            message = rule.message.format_map(_Shown(records[index]))
            faults.add(Fault(index, rule.name, rule.fields, message, rule.impossible))
        else:
            message = f"{column} cannot be {_Shown(records[index])[column]}."
            faults.add(Fault(index, "invalid_value", column, message, impossible=True))
    return sorted(faults, key=lambda fault: (not fault.impossible, fault.index, fault.rule, fault.fields))


def _column_schema(column: Column) -> pa.Column:
    checks = [pa.Check.isin(column.values)] if column.values else []
    if column.type == "DOUBLE":
        checks.append(pa.Check(lambda values: values.abs() < math.inf, name="finite"))
    return pa.Column(_DTYPES[column.type], checks, nullable=not column.required, description=column.description)


def _passes(rule: Rule) -> Callable[[pd.DataFrame], "pd.Series[bool]"]:
    return lambda frame: ~rule.broken(frame).fillna(False).astype(bool)


class _Shown:
    def __init__(self, record: Record) -> None:
        self._record = record

    def __getitem__(self, name: str) -> str:
        value = self._record.get(name)
        return "missing" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)
