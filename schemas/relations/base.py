"""A column is defined once; DDL, validation and the data dictionary derive from it."""

from dataclasses import dataclass
from typing import Any, Literal

Record = dict[str, Any]
SqlType = Literal["VARCHAR", "DOUBLE", "INTEGER", "INTEGER[]", "BOOLEAN", "TIMESTAMP"]

UNITS = {"mm": "mm", "um": "µm", "kn": "kN", "kg": "kg", "rpm": "1/min", "deg": "degrees"}


@dataclass(frozen=True)
class Column:
    name: str
    type: SqlType
    description: str
    required: bool = False
    values: tuple[str, ...] = ()

    @property
    def unit(self) -> str | None:
        """Names end in their unit."""
        return UNITS.get(self.name.rpartition("_")[2])


@dataclass(frozen=True)
class Relation:
    name: str
    description: str
    columns: tuple[Column, ...]

    @property
    def column_names(self) -> list[str]:
        return [column.name for column in self.columns]


MANUFACTURER = Column("manufacturer", "VARCHAR", "The maker whose catalogue prints the row.", required=True)
SUSPECT = Column("suspect", "BOOLEAN", "True when a check doubts a figure of the row; `finding` says why.")
SOURCE = (
    Column("catalogue", "VARCHAR", "The publication that prints the row.", required=True),
    Column("section", "VARCHAR", "The section of the maker's profile that read the row."),
    Column("source_file", "VARCHAR", "Name of the file that was read.", required=True),
    Column("source_line", "INTEGER", "Line of that file, from 1; for a bearing, the line of its designation."),
    Column("source_page", "INTEGER", "Page of that file, where it has pages."),
    Column("source_text", "VARCHAR", "The line as printed, followed by any other line that gave a figure."),
)
