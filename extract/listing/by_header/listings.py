"""Rows of a product table to listings."""

import re
from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import Self

from pydantic import model_validator

from extract.ledger import Ledger
from extract.listing.by_header.figures import carried, figures_of, is_blank, speeds_of, unit_in
from extract.listing.by_header.numbers import designation_in, meanings
from extract.listing.by_header.physics import off_series
from extract.listing.by_header.row_checks import RefusedError, check_designation, check_ratings, check_series
from extract.listing.by_header.section import HeadedSection
from extract.listing.by_header.tables import Row, Table
from extract.listing.by_header.vocabulary import types_named
from extract.listing.by_order.plausibility import DETAILS, Figures, misfits, same_length
from extract.listing.by_order.settings import Features
from extract.listing.by_order.symbols import FIGURES, FORCES, KG_PER_UNIT, KN_PER_UNIT, MM_PER_INCH, SPEEDS
from schemas.relations.base import Record

TEXT_ROLES = ("designation", "prefix", "tail", "cup", "variant", "type")
RING_DESIGN = re.compile(r"N(?:UP|U|J|F|H)?(?![A-Z])")
MAIN = ("d", "D", "B", "C", "C0")

_MM_PER_UNIT = {"mm": 1.0, "in": MM_PER_INCH}
_TAPER_CODE = re.compile(r"K(?:30)?|\W")


def scales_for(role: str) -> dict[str, float]:
    """What one of each unit that a role may have is in the warehouse's unit."""
    if role in FORCES:
        return KN_PER_UNIT
    if role == "mass":
        return KG_PER_UNIT
    return _MM_PER_UNIT if FIGURES.get(role, "").endswith("_mm") else {}


class ListingSection(HeadedSection, Features):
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
        self._figures: list[Figures] = [{} for _ in table.rows]
        for role, place in self._places.items():
            cells = table.column(place)
            values = speeds_of(cells) if role in SPEEDS else figures_of(cells, section.decimal_mark)
            for figures, cell, value in zip(self._figures, cells, values, strict=True):
                # A spreadsheet's zero stands for a figure that is not known.
                if value or (value == 0 and role in ("d", "D", "B")):
                    figures[role] = _converted(value, role, unit_in(cell) or section.headings[place].unit)
        self._twins = {index for index in range(1, len(table.rows)) if self._is_inch_twin(index)}
        self._names = [[] if index in self._twins else self._names_of(row) for index, row in enumerate(table.rows)]
        for twin in self._twins:
            self._names[twin - 1] = self._names[twin - 1] or self._names_of(table.rows[twin])
        self._bores = [None if index in self._twins else one.get("d") for index, one in enumerate(self._figures)]
        self._stated = section.model_dump(include=set(Features.model_fields) - {"without"}, exclude_none=True)
        self._stated["construction"] = ",".join(sorted(section.construction)) or None

    def read(self) -> None:
        above = carried(self._bores)
        below = carried(self._bores[::-1])[::-1]
        from_the_top = self._bores_open_their_groups()
        for index, row in enumerate(self._rows):
            if index in self._twins:
                for line in row.lines:
                    self._ledger.ignore(line, "the row above in inches")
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
        figures = {**self._shared_figures(index), **self._figures[index]}
        garbled = [role for role, at in self._places.items() if role not in figures and _is_garbled(row.cells[at])]
        if spoilt := [role for role in garbled if role in MAIN]:
            message = f"{spoilt[0]} is printed as '{row.cells[self._places[spoilt[0]]]}', which is no number."
            self._ledger.reject(row.lines, "garbled_cell", message, names[0])
            return
        bearing_type = None
        for name in names:
            own = dict(figures)
            if _TAPER_CODE.sub("", name) != _TAPER_CODE.sub("", names[0]):
                # Seals and ribs change speed and mass, and the table does not say by how much.
                own = {role: value for role, value in own.items() if role not in (*SPEEDS, "mass")}
            unmarked = _unmarked_bore(name, bores, own) if self._section.iso_numbers and "d" not in own else None
            try:
                own["d"] = (
                    _raceway_as_bore(name, names, own)
                    or unmarked
                    or self._bore(name, bores, from_the_top or self._bores[index] is not None)
                )
                check_designation(name, own)
                bearing_type = self._type(name, own["d"], row, bearing_type)
                check_ratings(own, bearing_type)
                if self._section.iso_numbers:
                    check_series(name, own)
            except RefusedError as refusal:
                self._ledger.reject(row.lines, refusal.args[0], refusal.args[1], name)
            else:
                record = self._load(name, bearing_type, own, row, garbled)
                if unmarked:
                    message = f"The row stands in the group of bore {bores[0]:g}; its bore code gives {unmarked:g}."
                    self._ledger.report("corrected", "group_bore", message, record, FIGURES["d"])

    def _shared_figures(self, index: int) -> Figures:
        """Cells that are merged over the variants of one bearing stand on one of their rows only."""
        blank = [role for role in MAIN[1:] if role in self._places and not self._rows[index].cells[self._places[role]]]
        if "D" not in blank:
            return {}
        bases = {meaning.base_number for meaning in meanings(self._names[index][0])}
        for other in sorted(range(max(0, index - 6), min(len(self._rows), index + 7)), key=lambda at: abs(at - index)):
            known = self._figures[other]
            if "D" in known and any(one.base_number in bases for name in self._names[other] for one in meanings(name)):
                return {role: known[role] for role in blank if role in known}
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

    def _type(self, name: str, bore: float, row: Row, of_first_name: str | None) -> str:
        readings = meanings(name) if self._section.iso_numbers else ()
        coded = [one.bearing_type for one in readings if one.has_bore(bore)]
        possible = coded or [one.bearing_type for one in readings if one.bore_mm is None or "/" in name]
        worded = [kind for at in self._texts["type"] for kind in types_named(row.cells[at])]
        stated = next(iter(worded), None) or of_first_name or self._section.bearing_type
        if found := stated if stated in possible or not possible else possible[0]:
            return found
        raise RefusedError("unknown_type", "The designation does not tell the type; give the section a bearing_type.")

    def _load(self, name: str, bearing_type: str, figures: Figures, row: Row, garbled: list[str]) -> Record:
        odd = {role: figures.pop(role) for role in set(misfits(figures)) & DETAILS}
        values = {FIGURES[role]: value for role, value in figures.items() if role not in self._section.without}
        holds_name = [at < len(row.lines[0].cells) for at in self._texts["designation"][:1]] != [False]
        lines = row.lines if holds_name else row.lines[::-1]
        stated = {"rating_basis": "iso_281", **self._stated, "bearing_type": bearing_type, "precedence": 0}
        if self._section.iso_numbers and not stated["construction"]:
            # The checks allow a drawn cup or a cage less mass than a bearing with rings.
            stated["construction"] = next(
                (one.construction for one in meanings(name) if one.bearing_type == bearing_type), None
            )
        record = self._ledger.load("listing", {"designation": name, **stated, **values}, lines)
        for role in garbled:
            message = f"{role} is printed as '{row.cells[self._places[role]]}', which is no number."
            self._ledger.report("rejected", "garbled_cell", message, record, FIGURES[role])
        for role, value in sorted(odd.items()):
            message = f"{role} cannot be {value:g} at this size."
            self._ledger.report("rejected", "impossible_detail", message, record, FIGURES[role])
        return record


def _is_garbled(cell: str) -> bool:
    return not is_blank(cell) and bool(cell.strip("0., "))


def _converted(value: float, role: str, unit: str | None) -> float:
    scale = scales_for(role).get(unit or "", 1.0)
    if scale == 1:
        return value
    # 0.9843 inch is the rounded form of 25 mm.
    if scale == MM_PER_INCH and abs(value * scale - round(value * scale)) < (
        0.002 if round(value, 3) != value else 0.013
    ):
        return float(round(value * scale))
    return float(f"{value * scale:.6g}")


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
            coded, *marked = (off_series(one, bore, figures.get("D", 0)) for bore in (one.bore_mm, *marks))
            if coded is not None and coded < 0.15 and all(off is None or off > coded + 0.1 for off in marked):
                return one.bore_mm
    return None
