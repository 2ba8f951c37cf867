"""Rows from all tables of one layout, and what has been worked out about each column so far."""

from collections.abc import Callable, Iterable

from extract.infer import thresholds
from extract.infer.measures import Values
from extract.listing.by_header.figures import figures_of, is_blank, unit_in
from extract.listing.by_header.heading import Heading
from extract.listing.by_header.section import SKIP, UNSURE, Column
from extract.listing.by_header.tables import Table
from extract.listing.units import KN_PER_UNIT

_MOST_ROWS = 300


class NotReadError(Exception):
    """Why a table that looks like a bearing table gives no section."""


class OtherMakersError(NotReadError):
    """The table's bearings are not this maker's, however it is read."""


class Sample:
    def __init__(self, tables: list[Table], decimal_mark: str) -> None:
        rows = [row.cells for table in tables for row in table.rows if row.lines[0].is_row or not table.block]
        self.headings: tuple[Heading, ...] = tables[0].headings
        self.title = " ".join(tables[0].title)
        self.is_pdf = tables[0].block is not None
        self.decimal_mark = decimal_mark
        self.roles: dict[int, tuple[str, str | None]] = {}
        # Runs of neighbouring rows, from all over the tables.
        stride = 1 + len(rows) // _MOST_ROWS
        self.keep([cells for index, cells in enumerate(rows) if index // 10 % stride == 0])

    def keep(self, rows: list[tuple[str, ...]]) -> None:
        self.rows = rows
        self.cells = [[row[at] for row in rows] for at in range(len(self.headings))]
        self.values: list[Values] = [figures_of(cells, self.decimal_mark) for cells in self.cells]
        self._numeric = [
            any(values) and sum(value is not None for value in values) >= self._numeric_share(at) * len(self.filled(at))
            for at, values in enumerate(self.values)
        ]

    def _numeric_share(self, at: int) -> float:
        """Under a unit of force, the cells that are no numbers are spoilt ones, as when a spreadsheet made dates."""
        is_force = bool(KN_PER_UNIT.keys() & self.headings[at].units) or self.headings[at].subject in ("C", "C0")
        return thresholds.NUMERIC_RATINGS if is_force else thresholds.NUMERIC

    def filled(self, at: int) -> list[str]:
        return [cell for cell in self.cells[at] if not is_blank(cell)]

    def share(self, at: int, test: Callable[[str], object]) -> float:
        cells = self.filled(at)
        return sum(bool(test(cell)) for cell in cells) / len(cells) if cells else 0.0

    def is_numeric(self, at: int) -> bool:
        return self._numeric[at]

    def free(self) -> list[int]:
        """Columns of numbers that have no role yet."""
        return [at for at, numeric in enumerate(self._numeric) if numeric and at not in self.roles]

    def with_symbol(self, *symbols: str) -> list[int]:
        return [at for at in self.free() if self.headings[at].symbol in symbols]

    def with_subject(self, *subjects: str | None) -> list[int]:
        """Only where no symbol speaks."""
        return [at for at in self.free() if not self.headings[at].symbol and self.headings[at].subject in subjects]

    def units(self, at: int) -> tuple[str, ...]:
        in_cells = next(filter(None, map(unit_in, self.cells[at][:5])), None)
        return (in_cells,) if in_cells else self.headings[at].units

    def assign(self, at: int, role: str, unit: str | None = None) -> None:
        self.roles[at] = role, unit

    def doubt(self, places: Iterable[int], *roles: str, unit: str | None = None) -> None:
        for at in places:
            self.assign(at, UNSURE.join(roles), unit)

    def place(self, role: str) -> int | None:
        return next((at for at, (known, _) in self.roles.items() if known == role), None)

    def columns(self) -> list[Column]:
        roles = [self.roles.get(at, (SKIP, None)) for at in range(len(self.headings))]
        return [
            Column(header=heading.name, read=role, unit=unit)
            for heading, (role, unit) in zip(self.headings, roles, strict=True)
        ]
