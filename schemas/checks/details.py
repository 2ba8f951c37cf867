"""Checks on a bearing's lesser figures. One that cannot be right is withheld, and the bearing stays."""

from collections.abc import Callable

import pandas as pd
import pandera.pandas as pa
from pandera.errors import SchemaErrors

from schemas.physics import DETAIL_SPANS, F0_RANGE, Span
from schemas.relations.base import Record

Passes = Callable[[pd.DataFrame], "pd.Series[bool]"]
_SIZES = ("bore_mm", "outside_diameter_mm", "width_mm")


def impossible_details(listings: list[Record]) -> list[tuple[int, str]]:
    """The place of each such figure: the index of its listing, and its column."""
    passes = {column: _lies_within(column, span) for column, span in DETAIL_SPANS.items()}
    passes["f0"] = lambda frame: frame.f0.isna() | frame.f0.between(*F0_RANGE)
    schema = pa.DataFrameSchema(checks=[pa.Check(test, name=name, ignore_na=False) for name, test in passes.items()])
    frame = pd.DataFrame(
        {name: [listing.get(name) for listing in listings] for name in (*_SIZES, *passes)}, dtype=float
    )
    try:
        schema.validate(frame, lazy=True, inplace=True)
    except SchemaErrors as errors:
        return sorted(set(zip(errors.failure_cases["index"], errors.failure_cases["check"], strict=True)))
    return []


def _lies_within(column: str, span: Span) -> Passes:
    def passes(frame: pd.DataFrame) -> "pd.Series[bool]":
        bore, outside, width = (frame[name].where(frame[name] > 0) for name in _SIZES)
        share = frame[column] / outside
        broken = (share < span.least) | (share > span.most)
        if span.above_bore:
            broken |= frame[column] < bore
        if span.within_half_width:
            broken |= frame[column] > width / 2
        return ~broken

    return passes
