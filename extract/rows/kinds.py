"""The kinds of table that need nothing but their relation."""

from typing import ClassVar

from extract.rows.table import RowSection

UNIT_NUMBER = r"[A-Z]+ ?[\dX]\d\d[-A-Z\d]*"


class UnitSection(RowSection):
    relation: ClassVar[str | None] = "housed_unit"
    text_patterns: ClassVar[dict[str, str]] = {
        "designation": UNIT_NUMBER,
        "insert_designation": UNIT_NUMBER,
        "housing_designation": UNIT_NUMBER,
        "bolt_size": r"M\d+",
    }


class ChamferSection(RowSection):
    relation: ClassVar[str | None] = "chamfer_limit"


class SeatDeviationSection(RowSection):
    relation: ClassVar[str | None] = "seat_deviation"


class SeatFinishSection(RowSection):
    relation: ClassVar[str | None] = "seat_finish"


class PreloadSection(RowSection):
    relation: ClassVar[str | None] = "preload"
