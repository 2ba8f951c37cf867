"""The columns of a table as a profile declares them, and what is read from them."""

import math
import re
from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple

from pydantic import BeforeValidator, Field

from extract.lines import Line
from extract.profile.section import Settings
from extract.ranges.figures import Figure
from schemas.iso286 import main_step

# The order of an item's figures; `_` is one to pass over. `boundaries`: each maximum is the next item's minimum.
Limits = Literal[
    "upper lower", "lower upper", "upper", "lower", "upper _", "upper _ lower", "upper _ lower _", "lower _ upper _",
    "boundaries",
]  # fmt: skip
RANGE, OUTSIDE_RANGE, SKIP, REST, ZONES = "range", "outside_range", "skip", "rest", "zones"

_VARIANT = re.compile(r"(.*\S)\s*\((.+)\)")


class Size(NamedTuple):
    over: float
    up_to: float | None


class Column(Settings):
    """Neighbouring columns that are read alike."""

    read: str = Field(pattern=r"\S")
    limits: Limits | None = None
    variant: str | None = None
    bore_form: Literal["cylindrical", "tapered"] | None = None
    over_mm: float = 0  # these two: the sizes for which the columns are printed at all
    up_to_mm: float | None = None
    optional: bool = False  # a row has all the optional columns or none
    second_line: bool = False  # for `skip` in a row on two lines
    one_cell: bool = False  # both limits share a cell, so one dash stands for the two
    main_step: bool = False  # holds for the whole ISO 286 main step in which the row's range lies

    def printed_for(self, size: Size) -> bool:
        return size.over >= self.over_mm and (size.up_to or math.inf) <= (self.up_to_mm or math.inf)

    def size_of(self, size: Size) -> Size:
        step = main_step(size.over, size.up_to) if self.main_step else None
        return Size(*step) if step else size


def _from_text(column: object) -> object:
    """`Vdp P0 P6 (series 7-9)` is short for a mapping with `read` and `variant`."""
    if not isinstance(column, str):
        return column
    named = _VARIANT.fullmatch(column)
    return {"read": named[1], "variant": named[2]} if named else {"read": column}


Columns = list[Annotated[Column, BeforeValidator(_from_text)]]


@dataclass(frozen=True)
class Item:
    """One thing with limits, such as a symbol in a class; or the range; or a figure to pass over."""

    column: Column
    name: str
    roles: tuple[str, ...]
    tolerance_class: str = ""
    shares_lower: bool = False  # its minimum is the figure before it

    @property
    def is_read(self) -> bool:
        return self.name not in (RANGE, OUTSIDE_RANGE, SKIP, REST)


class Reading(NamedTuple):
    item: Item
    size: Size
    limits: dict[str, float | None]  # by role; None for a dash
    lines: tuple[Line, ...]
    outside: Size | None = None


def size_from(roles: tuple[str, ...], figures: list[Figure]) -> Size | None:
    """A dash is an open end."""
    if len(figures) != len(roles) or any(figure.symmetric or (figure.value or 0) < 0 for figure in figures):
        return None
    ends = {role: figure.value for role, figure in zip(roles, figures, strict=True)}
    return Size(ends["lower"] or 0.0, ends["upper"])
