"""Rows of a clearance table to one record per bore range and group."""

import re
from collections.abc import Sequence
from typing import Literal, Self

from pydantic import model_validator

from extract.ledger import Ledger
from extract.listing.by_header.figures import Ends, figures_of, is_blank, range_in
from extract.listing.by_header.section import HeadedSection
from extract.listing.by_header.tables import Table
from schemas.relations.listing import BEARING_TYPES

_UM_PER_UNIT = {"um": 1.0, "mm": 1000.0}
_LIMIT = re.compile(r"(?P<tapered>tapered )?(?P<group>C[1-5NM]) (?P<end>min|max|range)")


class ClearanceSection(HeadedSection):
    """Columns are `over` and `up_to`, or `range`; and per group `C3 min` and `C3 max`, or `C3 range`.

    A group for a tapered bore is written `tapered C3 min`.
    """

    relation = "clearance"

    bearing_type: str | None = None
    direction: Literal["radial", "axial"] = "radial"
    variant: str | None = None

    def units_for(self, role: str) -> Sequence[str] | None:
        if _LIMIT.fullmatch(role):
            return list(_UM_PER_UNIT)
        return [] if role in ("over", "up_to", "range") else None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.bearing_type not in (None, *BEARING_TYPES):
            raise ValueError(f"bearing_type: '{self.bearing_type}' is none of {', '.join(BEARING_TYPES)}")
        if not self.places("range") and not (self.places("over") and self.places("up_to")):
            raise ValueError("headings: the bore needs the columns `over` and `up_to`, or `range`")
        return self

    def text_above(self, table: Table) -> Sequence[str]:
        return table.caption

    def read_table(self, table: Table, ledger: Ledger) -> None:
        if self.bearing_type is None:
            message = f"No words above the clearance table '{self.name}' name its bearing_type; give it in the profile."
            ledger.notice("ambiguous_table", message, [table.first_line])
            return
        limits = [match for column in self.headings if (match := _LIMIT.fullmatch(column.read))]
        groups = {
            (limit["group"], bool(limit["tapered"])): self._ends(table, limit[0].removesuffix(limit["end"]))
            for limit in limits
        }
        reached = 0.0
        for index, (over, up_to) in enumerate(self._ends(table, "", ("over", "up_to"))):
            row = table.rows[index]
            opens_table = index == 0 and all(is_blank(row.cells[at]) for at in self.places("over"))
            if up_to is None or (over is None and not opens_table):
                continue
            if up_to <= reached:
                return  # the bores start again under a subheading, so the rest is for other bearings
            reached = up_to
            for (group, tapered), ends in groups.items():
                if None not in ends[index]:
                    values = {
                        "bearing_type": self.bearing_type,
                        "variant": self.variant,
                        "bore_form": "tapered" if tapered else "cylindrical",
                        "direction": self.direction,
                        "clearance_group": group,
                        "over_mm": over or 0.0,
                        "up_to_mm": up_to,
                        "min_um": ends[index][0],
                        "max_um": ends[index][1],
                    }
                    ledger.load("clearance", values, row.lines)

    def _ends(self, table: Table, stem: str, names: tuple[str, str] = ("min", "max")) -> list[Ends]:
        places = self.places(f"{stem}range")[:1] or [at for name in names for at in self.places(stem + name)[:1]]
        if len(places) == 2:
            low, high = (figures_of(table.column(at), self.decimal_mark) for at in places)
            ends = list(zip(low, high, strict=True))
        elif self.places(f"{stem}range"):
            ends = [range_in(cell, self.decimal_mark) for cell in table.column(places[0])]
        else:
            return [(None, None)] * len(table.rows)
        scale = _UM_PER_UNIT[self.headings[places[0]].unit or "um"]
        return [(low and round(low * scale, 3), high and round(high * scale, 3)) for low, high in ends]
