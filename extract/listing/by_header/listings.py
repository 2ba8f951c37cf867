"""Rows of a product table to listings."""

import re
from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import Self

from pydantic import model_validator

from extract.ledger import Ledger
from extract.lines import Line
from extract.listing.by_header.figures import carried, figures_of, is_blank, speeds_of, unit_in
from extract.listing.by_header.numbers import SET, Meaning, designation_in, meanings
from extract.listing.by_header.row_checks import RefusedError, check_designation
from extract.listing.by_header.section import HeadedSection
from extract.listing.by_header.tables import Row, Table
from extract.listing.by_header.vocabulary import types_named
from extract.listing.by_shape.names import ACCESSORY_REASON, RING_DESIGN, is_accessory, sizes_named, spreadsheet_damage
from extract.listing.plausibility import Figures
from extract.listing.record import Cell, ListingMaker, Note
from extract.listing.settings import ListingSettings
from extract.listing.symbols import FIGURES, FORCES, SPEEDS
from extract.listing.units import KN_PER_UNIT, same_length, scales_for
from schemas.physics import off_series
from schemas.relations.base import Record

TEXT_ROLES = ("designation", "prefix", "tail", "cup", "variant", "type")
GROUPED_SHARE = 0.2  # of the rows of a table of groups, at the least, print no bore of their own
MAIN = ("d", "D", "B", "C", "C0")

_TAPER_CODE = re.compile(r"K(?:30)?|\W")


class ListingSection(HeadedSection, ListingSettings):
    """`bearing_type` holds for the rows whose designation does not tell their type."""

    relation = "listing"

    iso_numbers: bool = True  # whether designations follow the usual series and bore codes

    def units_for(self, role: str) -> Sequence[str] | None:
        return list(scales_for(role)) if role in FIGURES or role in TEXT_ROLES else None

    @model_validator(mode="after")
    def _reads_each_figure_once(self) -> Self:
        if twice := [role for role in FIGURES if len(self.places(role)) > 1]:
            raise ValueError(f"headings: two columns are read as {twice[0]}; skip one")
        return self

    def parse(self, tables: list[Table], ledger: Ledger) -> None:
        for heading, column in zip(tables[0].headings, self.headings, strict=True):
            printed = [unit for unit in heading.units if unit in KN_PER_UNIT]
            if column.read in FORCES and column.unit in KN_PER_UNIT and printed and column.unit not in printed:
                message = f"The column '{column.header}' is headed {printed[0]}, but is read as {column.unit}."
                ledger.notice("unit_overruled", message, [tables[0].first_line])
        super().parse(tables, ledger)

    def read_table(self, table: Table, ledger: Ledger) -> None:
        _TableReader(self, table, ledger).read()


def full_name(cells: Sequence[str], number: int, prefix: Sequence[int], tail: Sequence[int]) -> str | None:
    """A designation that is set in several columns: NU | 205 | EW."""
    if not designation_in(cells[number]):
        return None
    pieces = [cells[at] for at in (*prefix, number, *tail) if not is_blank(cells[at])]
    return designation_in(re.sub(r" (?=[-/.])|(?<=[-/]) ", "", " ".join(pieces)))


class _TableReader:
    def __init__(self, section: ListingSection, table: Table, ledger: Ledger) -> None:
        self._section, self._rows, self._ledger = section, table.rows, ledger
        self._texts = {role: section.places(role) for role in TEXT_ROLES}
        self._places = {role: places[0] for role in FIGURES if (places := section.places(role))}
        self._maker = ListingMaker(section, ledger)
        self._cells: list[dict[str, Cell]] = [{} for _ in table.rows]
        for role, place in self._places.items():
            texts = table.column(place)
            values = speeds_of(texts) if role in SPEEDS else figures_of(texts, section.decimal_mark)
            for cells, text, value in zip(self._cells, texts, values, strict=True):
                # A spreadsheet's zero stands for a figure that is not known.
                if value or (value == 0 and role in ("d", "D", "B")) or (value is None and _is_garbled(text)):
                    cells[role] = Cell(text, value, unit_in(text) or section.headings[place].unit)
        self._figures = [self._figures_in(cells) for cells in self._cells]
        self._twins = {index for index in range(1, len(table.rows)) if self._is_inch_twin(index)}
        self._names = [[] if index in self._twins else self._names_of(row) for index, row in enumerate(table.rows)]
        for twin in self._twins:
            self._names[twin - 1] = self._names[twin - 1] or self._names_of(table.rows[twin])
        self._bores = [None if index in self._twins else one.get("d") for index, one in enumerate(self._figures)]

    def _figures_in(self, cells: dict[str, Cell]) -> Figures:
        return {role: value for role, cell in cells.items() if (value := self._maker.figure(role, cell)) is not None}

    def read(self) -> None:
        above = carried(self._bores)
        below = carried(self._bores[::-1])[::-1]
        from_the_top = self._bores_open_their_groups()
        for index, row in enumerate(self._rows):
            if index in self._twins:
                for line in row.lines:
                    self._ledger.ignore(line, "the row above in inches")
            elif self._names[index] and all(map(is_accessory, self._names[index])):
                for line in row.lines:
                    self._ledger.ignore(line, ACCESSORY_REASON)
            elif self._names[index]:
                bores = [above[index]] if self._bores[index] else [above[index], below[index]]
                self._enter(index, [bore for bore in bores if bore], from_the_top)
            elif row.lines[0].is_row:
                self._ledger.reject(row.lines, "no_designation", "The row prints no designation that can be read.")

    def _bores_open_their_groups(self) -> bool:
        """As against standing in their middle. A group also opens where the outside diameters start again."""
        rows = [
            (bore, one["D"])
            for bore, one, names in zip(self._bores, self._figures, self._names, strict=True)
            if names and "D" in one
        ]
        printed = [bore for bore, _ in rows if bore]
        if len(printed) > (1 - GROUPED_SHARE) * len(rows) and printed != sorted(printed):
            return False  # a list in which a bore is missing, not a table of groups
        openings = [bore is not None for (_, before), (bore, outside) in pairwise(rows) if outside < before]
        first_named = next((index for index, names in enumerate(self._names) if names), 0)
        return any(self._bores[:first_named]) or (bool(self._bores[first_named]) and sum(openings) >= len(openings) / 2)

    def _is_inch_twin(self, index: int) -> bool:
        metric, inch = self._figures[index - 1].get("D"), self._figures[index].get("D")
        return bool(metric and inch) and same_length(metric, inch, 0.005)

    def _names_of(self, row: Row) -> list[str]:
        texts, cells = self._texts, row.cells
        if not texts["designation"]:
            return []
        first = full_name(cells, texts["designation"][0], texts["prefix"], texts["tail"])
        for cup in texts["cup"]:
            first = f"{first}/{number}" if first and (number := designation_in(cells[cup])) else None
        names = [first, *(designation_in(cells[at]) for at in texts["designation"][1:])]
        for code in [cells[at] for at in texts["variant"] if first and not is_blank(cells[at])]:
            if not RING_DESIGN.fullmatch(code):
                names.append(None if code in str(first) else f"{first} {code}")
            elif ring := RING_DESIGN.match(str(first)):
                names.append(code + ring.string[ring.end() :])
        return list(dict.fromkeys(name for name in names if name))

    def _enter(self, index: int, bores: list[float], from_the_top: bool) -> None:
        row, names = self._rows[index], self._names[index]
        cells = {**self._shared_cells(index), **self._cells[index]}
        if spoilt := [role for role in MAIN if role in cells and cells[role].value is None]:
            message = f"{spoilt[0]} is printed as '{cells[spoilt[0]].text}', which is no number."
            self._ledger.reject(row.lines, "garbled_cell", message, names[0])
            return
        figures = self._figures_in(cells)
        bearing_type = None
        for name in names:
            own = cells
            if _TAPER_CODE.sub("", name) != _TAPER_CODE.sub("", names[0]):
                # Seals and ribs change speed and mass, and the table does not say by how much.
                own = {role: cell for role, cell in cells.items() if role not in (*SPEEDS, "mass")}
            unmarked = _unmarked_bore(name, bores, figures) if self._section.iso_numbers and "d" not in own else None
            try:
                bore = (
                    _raceway_as_bore(name, names, figures)
                    or unmarked
                    or self._bore(name, bores, from_the_top or self._bores[index] is not None)
                )
                if damage := spreadsheet_damage(name, row.lines[0].printed, bore):
                    raise RefusedError("spreadsheet_damage", damage)
                check_designation(name, {**figures, "d": bore})
                known = self._known(name, bore, row, bearing_type)
            except RefusedError as refusal:
                self._ledger.reject(row.lines, refusal.args[0], refusal.args[1], name)
                continue
            bearing_type = known["bearing_type"]
            if self._section.iso_numbers and any(one.has_bore(bore) for one in meanings(name)):
                known["coded_bore_mm"] = next(one.bore_mm for one in meanings(name) if one.has_bore(bore))
            if SET.search(name) and any(size.width_mm == figures.get("B") for size in sizes_named(name)):
                known["width_is_of_set"] = self._maker.stated(name)[0].get("width_is_of_set", False)
            notes = []
            if unmarked:
                message = f"The row stands in the group of bore {bores[0]:g}; its bore code gives {unmarked:g}."
                notes.append(Note("corrected", "group_bore", message, ["d"]))
            self._maker.enter(name, own, self._lines_of(row), bore_mm=bore, known=known, notes=notes)

    def _shared_cells(self, index: int) -> dict[str, Cell]:
        """Cells that are merged over the variants of one bearing stand on one of their rows only."""
        blank = [role for role in MAIN[1:] if role in self._places and not self._rows[index].cells[self._places[role]]]
        if "D" not in blank:
            return {}
        bases = {meaning.base_number for meaning in meanings(self._names[index][0])}
        for other in sorted(range(max(0, index - 6), min(len(self._rows), index + 7)), key=lambda at: abs(at - index)):
            known = self._figures[other]
            if "D" in known and any(one.base_number in bases for name in self._names[other] for one in meanings(name)):
                return {role: self._cells[other][role] for role in blank if role in known}
        return {}

    def _bore(self, name: str, printed: list[float], first_holds: bool) -> float:
        """A bore that is printed once for a group may stand above the row or, if centred, below it."""
        readings = meanings(name) if self._section.iso_numbers else ()
        coded = [meaning.bore_mm for meaning in readings if meaning.bore_mm]
        for bore in printed:
            if any(meaning.has_bore(bore) for meaning in readings) or re.search(rf"/{bore:g}(?!\d)", name):
                return bore
        if coded and "d" not in self._places:
            if len(set(coded)) == 1:
                return coded[0]
        elif printed and coded and len(coded) == len(readings):
            raise RefusedError("bore_code", f"The bore is {printed[0]:g}, but the designation spells {coded[0]:g}.")
        elif printed and first_holds:
            return printed[0]
        raise RefusedError("no_bore", "Neither the row, its group nor its designation gives the bore.")

    def _known(self, name: str, bore: float, row: Row, of_first_name: str | None) -> Record:
        """What the designation and the row tell beside the figures."""
        stated, _ = self._maker.stated(name)
        readings = meanings(name) if self._section.iso_numbers else ()
        worded = [kind for at in self._texts["type"] for kind in types_named(row.cells[at])]
        bearing_type = _type(name, readings, bore, next(iter(worded), of_first_name or stated.get("bearing_type")))
        # The checks allow a drawn cup or a cage less mass than a bearing with rings.
        construction = next((one.construction for one in readings if one.bearing_type == bearing_type), None)
        return {"bearing_type": bearing_type, "construction": stated["construction"] or construction}

    def _lines_of(self, row: Row) -> Sequence[Line]:
        """The line that prints the designation comes first."""
        if self._texts["designation"][0] < len(row.lines[0].cells):
            return row.lines
        return row.lines[::-1]


def _type(name: str, readings: Sequence[Meaning], bore: float, stated: str | None) -> str:
    coded = [one.bearing_type for one in readings if one.has_bore(bore)]
    possible = coded or [one.bearing_type for one in readings if one.bore_mm is None or "/" in name]
    if found := stated if stated in possible or not possible else possible[0]:
        return found
    raise RefusedError("unknown_type", "The designation does not tell the type; give the section a bearing_type.")


def _is_garbled(cell: str) -> bool:
    return not is_blank(cell) and bool(cell.strip("0., "))


def _raceway_as_bore(name: str, names: list[str], figures: Figures) -> float | None:
    """RNA 4905 shares a row with NA 4905, but has no inner ring: its bore is the raceway Fw."""
    if not any("no_inner_ring" in (one.construction or "") for one in meanings(name)):
        return None
    if "Fw" not in figures and any(one.bore_mm for other in names for one in meanings(other) if not one.construction):
        raise RefusedError("no_bore", "The bearing has no inner ring, and the row gives only the bore of that ring.")
    return figures.get("Fw")


def _unmarked_bore(name: str, marks: list[float], figures: Figures) -> float | None:
    """The bore of a group that lost its mark: the code lies between the marks around it, and D agrees with it alone."""
    for one in meanings(name) if marks else ():
        if one.bore_mm and marks[0] < one.bore_mm < min(marks[1:], default=inf):
            coded, *marked = (
                off_series(one.base_number, one.bearing_type, bore, figures.get("D", 0))
                for bore in (one.bore_mm, *marks)
            )
            if coded is not None and coded < 0.15 and all(off is None or off > coded + 0.1 for off in marked):
                return one.bore_mm
    return None
