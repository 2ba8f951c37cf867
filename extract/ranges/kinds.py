"""The kinds of table by size range: what their columns name, and the records that they give."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Annotated, ClassVar, Literal

from pydantic import AfterValidator, BeforeValidator

from extract.ledger import Ledger
from extract.lines import Line, tables_in
from extract.profile.section import as_list
from extract.ranges.columns import ZONES, Column, Item, Reading, Size
from extract.ranges.labelled import read_labelled
from extract.ranges.table import RangeSection
from schemas.iso286 import ZONE, seat_of
from schemas.relations.base import Record
from schemas.relations.listing import BEARING_TYPES


def _known_type(name: str) -> str:
    if name not in BEARING_TYPES:
        raise ValueError(f"'{name}' is none of {', '.join(BEARING_TYPES)}")
    return name


BearingType = Annotated[str, AfterValidator(_known_type)]
BearingTypes = Annotated[list[BearingType], BeforeValidator(as_list)]


class ToleranceSection(RangeSection):
    """A column names a symbol, then its classes. `+` joins symbols or classes that share figures."""

    relation: ClassVar[str | None] = "tolerance"

    family: str
    tolerance_class: str | None = None

    def items_of(self, column: Column) -> list[Item]:
        symbol, *classes = column.read.split()
        roles = tuple((column.limits or "upper").split()) if _is_maximum(symbol) else self.roles(column, "upper lower")
        return [Item(column, symbol, roles, name) for name in classes or [self.tolerance_class or ""]]

    def records(self, reading: Reading) -> Iterator[Record]:
        item = reading.item
        variant = ", ".join(filter(None, (item.column.variant or self.variant, _outside(reading.outside))))
        for symbol in item.name.split("+"):
            for tolerance_class in item.tolerance_class.split("+"):
                yield {
                    "family": self.family,
                    "variant": variant or None,
                    "tolerance_class": tolerance_class or None,
                    "symbol": symbol,
                    "upper_um": self.in_um(reading.limits.get("upper", 0.0)),
                    "lower_um": self.in_um(reading.limits.get("lower", None if _is_maximum(symbol) else 0.0)),
                }


def _is_maximum(symbol: str) -> bool:
    """Variations and run-outs. All else is a deviation, whose other limit is 0 where only one is printed."""
    return symbol[0] in "VKS"


def _outside(size: Size | None) -> str | None:
    if size and size.over:
        return f"D over {size.over:g} mm"
    return f"D up to {size.up_to:g} mm" if size and size.up_to else None


class ClearanceSection(RangeSection):
    """A column names clearance groups."""

    relation: ClassVar[str | None] = "clearance"

    bearing_type: BearingTypes
    bore_form: Literal["cylindrical", "tapered"] = "cylindrical"
    direction: Literal["radial", "axial"] = "radial"

    def items_of(self, column: Column) -> list[Item]:
        roles, chained = self.roles(column, "lower upper"), (column.limits or self.limits) == "boundaries"
        if not {"lower", "upper"} <= set(roles) or (chained and self.transposed):
            raise ValueError(f"columns: '{column.read}' needs a lower and an upper limit for each group")
        return [
            Item(column, group, ("upper",), shares_lower=True) if chained and at else Item(column, group, roles)
            for at, group in enumerate(column.read.split())
        ]

    def records(self, reading: Reading) -> Iterator[Record]:
        for bearing_type in self.bearing_type:
            yield {
                "bearing_type": bearing_type,
                "variant": reading.item.column.variant or self.variant,
                "bore_form": reading.item.column.bore_form or self.bore_form,
                "direction": self.direction,
                "clearance_group": reading.item.name,
                "min_um": self.in_um(reading.limits["lower"]),
                "max_um": self.in_um(reading.limits["upper"]),
            }


class FitSection(RangeSection):
    """A column names zones; `zones` stands for those in the header of each table. The case tells the seat."""

    relation: ClassVar[str | None] = "fit"

    zones_in_rows: bool = False  # each pair of limits is followed by its zone in brackets

    def items_of(self, column: Column) -> list[Item]:
        roles = self.roles(column, "upper lower")
        if not {"lower", "upper"} <= set(roles):
            raise ValueError(f"columns: '{column.read}' needs a lower and an upper limit for each zone")
        if odd := [zone for zone in column.read.split() if not ZONE.fullmatch(zone) and column.read != ZONES]:
            raise ValueError(f"columns: '{odd[0]}' is not an ISO 286 zone such as k5 or H7")
        return [Item(column, zone, roles) for zone in column.read.split()]

    def read(self, lines: list[Line], ledger: Ledger) -> list[Reading]:
        if self.zones_in_rows:
            return read_labelled(self.layout(self.columns), lines, self.notation, ledger)
        if all(column.read != ZONES for column in self.columns):
            return super().read(lines, ledger)
        rows = self.rows(lines, ledger)
        readings: list[Reading] = []
        for table in tables_in(lines):
            zones = max((_zones_in(line) for line in table if not line.is_row), key=len, default="")
            columns = [c.model_copy(update={"read": zones}) if c.read == ZONES else c for c in self.columns]
            own = [row for row in rows if table[0].number <= row.line.number <= table[-1].number]
            readings += self.read_rows(self.layout(columns), own, ledger) if zones else ()
        return readings

    def records(self, reading: Reading) -> Iterator[Record]:
        yield {
            "seat": seat_of(reading.item.name),
            "zone": reading.item.name,
            "upper_um": self.in_um(reading.limits["upper"]),
            "lower_um": self.in_um(reading.limits["lower"]),
        }


def _zones_in(line: Line) -> str:
    return " ".join(zone for cell in line.cells if ZONE.fullmatch(zone := cell.replace(" ", "")))


_DRIVE_UP_ITEM = re.compile(r"reduction|residual_c[n34]|1:(?:12|30)(?:/shaft|/sleeve)?")


class DriveUpSection(RangeSection):
    """A column names `reduction`, tapers such as `1:12` or `1:30/sleeve`, or `residual_cn`, `_c3`, `_c4`."""

    relation: ClassVar[str | None] = "drive_up"

    bearing_type: BearingType

    def items_of(self, column: Column) -> list[Item]:
        if odd := [name for name in column.read.split() if not _DRIVE_UP_ITEM.fullmatch(name)]:
            raise ValueError(f"columns: '{odd[0]}' is not a reduction, a taper or a residual clearance")
        return [
            Item(column, name, ("lower",) if name.startswith("residual") else ("lower", "upper"))
            for name in column.read.split()
        ]

    def parse(self, lines: list[Line], ledger: Ledger) -> None:
        for _, row in groupby(self.read(lines, ledger), key=lambda reading: reading.size):
            readings = list(row)
            shared: Record = {"bearing_type": self.bearing_type}
            tapers: list[Record] = []
            for item, _, limits, *_ in readings:
                lower, upper = limits["lower"], limits.get("upper")
                if item.name == "reduction":
                    shared |= {"min_reduction_um": self.in_um(lower), "max_reduction_um": self.in_um(upper)}
                elif item.name.startswith("residual"):
                    shared[f"{item.name}_um"] = self.in_um(lower)
                elif lower or upper:
                    taper, _, seat = item.name.partition("/")
                    travel = {"min_drive_up_mm": lower, "max_drive_up_mm": upper}
                    tapers.append({"taper": taper, "mounted_on": seat or None, **travel})
            for record in tapers or [{}]:
                self.enter({**shared, **record}, readings[0], ledger)
