"""Bearings by size, type, closure and maker, and the sizes that come nearest to a measured one."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from schemas.closures import CLOSURE_GROUPS
from schemas.relations.base import Record
from schemas.relations.listing import BEARING_TYPES
from warehouse.connection import fetch_records
from warehouse.ddl import literal
from warehouse.equivalence.rules import SAME_DIAMETER_MM, SAME_WIDTH_MM

SIZE_COLUMNS = ("bore_mm", "outside_diameter_mm", "assembled_width_mm")
SIZE_SLACK_MM = (SAME_DIAMETER_MM, SAME_DIAMETER_MM, SAME_WIDTH_MM)
FOUND_COLUMNS = (
    "manufacturer", "designation", "bearing_type", "bore_mm", "outside_diameter_mm", "width_mm", "assembled_width_mm",
    "closure", "closed_sides", "bore_form", "dynamic_rating_kn", "iso_dynamic_rating_kn", "static_rating_kn",
    "grease_speed_rpm", "oil_speed_rpm", "limiting_speed_rpm", "mass_kg", "suspect", "declared_by",
    "off_by_mm",
)  # fmt: skip
NEAREST_SIZES = 5
# A size counts as near while each figure is within this share of the measured one, or within this many mm.
NEAR_SHARE, NEAR_MM = 0.1, 1.5

_BY_TYPE = f"list_position([{', '.join(map(literal, BEARING_TYPES))}], bearing_type)"
_BY_SIZE = ", ".join(SIZE_COLUMNS)
ORDERS = {
    "type": f"{_BY_TYPE}, {_BY_SIZE}",
    "size": f"{_BY_SIZE}, {_BY_TYPE}",
    "rating": "coalesce(iso_dynamic_rating_kn, dynamic_rating_kn) DESC NULLS LAST",
    "mass": "mass_kg NULLS LAST",
}


class Span(NamedTuple):
    """Both ends are included; they are equal for one figure."""

    low_mm: float = 0
    high_mm: float = inf


class Size(NamedTuple):
    bore: Span | None = None
    outside: Span | None = None
    width: Span | None = None


class Wanted(NamedTuple):
    size: Size
    bearing_type: str | None = None
    closure: str | None = None  # a key of CLOSURE_GROUPS
    makers: Sequence[str] = ()


def find_bearings(connection: DuckDBPyConnection, wanted: Wanted, order: str = "type") -> list[Record]:
    return _listed(connection, f"FROM ({_measured(wanted)}) WHERE off_by_mm = 0", order)


def nearest_bearings(connection: DuckDBPyConnection, wanted: Wanted, order: str = "type") -> list[Record]:
    """The bearings of the few sizes that come nearest, nearest first. Sizes count as far as they are asked for."""
    asked = [(column, span) for column, span in zip(SIZE_COLUMNS, wanted.size, strict=True) if span]
    if not asked:
        return []
    is_near = " AND ".join(
        f"{_gap(column, span)} <= greatest({NEAR_MM}, {NEAR_SHARE} * {column})" for column, span in asked
    )
    sizes = ", ".join(column for column, _ in asked)
    # A caliper reads tenths of a millimetre. Of sizes that it cannot tell apart, the commoner is the likelier.
    query = f"""SELECT *, dense_rank() OVER (ORDER BY round(off_by_mm, 1), bearings DESC, {sizes}) AS size_rank
        FROM (SELECT *, count(*) OVER (PARTITION BY {sizes}) AS bearings FROM ({_measured(wanted)}) WHERE {is_near})
        QUALIFY size_rank <= {NEAREST_SIZES}"""
    return _listed(connection, query, order, first="size_rank, ")


def nearest_sizes(connection: DuckDBPyConnection, size: Size) -> list[str]:
    """Such as `25x52x15`, nearest first."""
    return list(dict.fromkeys(map(size_text, nearest_bearings(connection, Wanted(size), "size"))))[:NEAREST_SIZES]


def size_text(bearing: Record) -> str:
    return "x".join("?" if bearing[column] is None else f"{bearing[column]:g}" for column in SIZE_COLUMNS)


def _measured(wanted: Wanted) -> str:
    """`off_by_mm` adds up how far each size lies outside its span. It is NULL if an asked size is not printed."""
    gaps = [
        f"CASE WHEN {_gap(column, span)} <= {slack} THEN 0 ELSE {_gap(column, span)} END"
        for column, span, slack in zip(SIZE_COLUMNS, wanted.size, SIZE_SLACK_MM, strict=True)
        if span
    ]
    choices = {
        "bearing_type": [wanted.bearing_type] if wanted.bearing_type else [],
        "closure": CLOSURE_GROUPS[wanted.closure] if wanted.closure else [],
        "manufacturer": wanted.makers,
    }
    tests = [f"{column} IN ({', '.join(map(literal, values))})" for column, values in choices.items() if values]
    return f"""SELECT *, round(({" + ".join(gaps) or 0})::DOUBLE, 3) AS off_by_mm
        FROM bearing WHERE {" AND ".join(tests) or "true"}"""


def _gap(column: str, span: Span) -> str:
    low, high = (f"'{end}'::DOUBLE" for end in span)
    return f"abs({column} - least(greatest({column}, {low}), {high}))"


def _listed(connection: DuckDBPyConnection, query: str, order: str, first: str = "") -> list[Record]:
    return fetch_records(
        connection,
        f"""SELECT {", ".join(FOUND_COLUMNS)} FROM ({query})
        ORDER BY {first}{ORDERS[order]}, suspect, declared_by IS NOT NULL,
            length(designation), designation, manufacturer""",
    )
