"""The rows of a block to listings: one for each name in a row, with a doubt where a standard size disagrees."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from math import log
from statistics import median

from extract.ledger import Ledger
from extract.lines import Line
from extract.listing.by_header.numbers import SET, designation_in, meanings
from extract.listing.by_header.row_checks import is_one_designation
from extract.listing.by_shape.blocks import Block, is_full
from extract.listing.by_shape.bores import group_bores
from extract.listing.by_shape.cells import Cell
from extract.listing.by_shape.layout import CUP, RATINGS, NamedRow, expected_ratings, figures_in, is_bearing_name
from extract.listing.by_shape.names import (
    ACCESSORY_REASON,
    CLOSURE_CODE,
    RING_DESIGN,
    gost_number,
    grouping_damage,
    is_accessory,
    main_digits,
    sizes_named,
    spelled_sizes,
    spells_bore,
    spreadsheet_damage,
)
from extract.listing.by_shape.rows import ROUNDED_WIDTH_MM, Row, has_sizes, is_same_size, widths_of
from extract.listing.by_shape.section import ShapedSection
from extract.listing.plausibility import misfits
from extract.listing.record import ListingMaker, Note
from extract.listing.symbols import SPEEDS
from extract.listing.units import converted
from schemas.physics import likely_mass
from schemas.relations.base import Record
from schemas.standard_sizes import StandardSize

_FAR_FROM_STANDARD = log(2.45)
_FAR_FROM_ITS_TABLE = log(1.9)
_FAR_FROM_A_CLOSE_TABLE, _PER_SCATTER = log(1.5), 3
_FAR_FROM_OTHER_DESIGNS = log(3.5)
_MASS_SHARES = (0.3, 1.9)  # of the likely mass; beyond them another column has slid into its place
_NARROWEST = 0.7  # of the standard width; inserts and open miniature bearings come near it
_SMALLEST_FIXED_MM = 10  # the bore from which a number has one width
_OF_MANY_WIDTHS = ("insert_ball", "track_roller", "plain")
_SEALED = re.compile("Z|RS|RU|DD|VV|LL|CS")
_LIGHTER = 0.8
_SHARING_REACH = 2  # rows
_TAPER_CODE = re.compile(r"K(?:30)?|\W")
_OTHER_MATERIAL = re.compile(r"(?:SS?|W|HYB|HC)(?=[ .-]?[FM]?R?[ .]?\d)")
_SHORTEST_PLAIN_NAME = 5  # digits, for a number that spells nothing; shorter ones are as likely figures


def read_blocks(section: ShapedSection, blocks: list[Block], ledger: Ledger, taken: set[int]) -> None:
    """`taken` are the numbers of the lines that other sections read."""
    for block in blocks:
        _BlockReader(section, block, ledger).read(taken)


def is_version_of(name: str, first: str) -> bool:
    """Another seal, cage or bore of the same bearing. A pair has neither the width nor the ratings of its bearings."""
    return main_digits(name) == main_digits(first) and bool(SET.search(name)) == bool(SET.search(first))


def lender_of(rows: list[Row], readings: list[NamedRow | None], at: int) -> int | None:
    """The nearest row of the same standard size that prints the ratings which this row leaves out."""
    row, own = rows[at], readings[at]
    if own and any(role in own.layout.roles for role in RATINGS):
        return None
    sizes = [size for cell in row.cells if is_bearing_name(cell) for size in sizes_named(cell.text)]
    envelopes = {(size.bearing_type, size.outside_diameter_mm, size.width_mm) for size in sizes}
    for distance in range(1, _SHARING_REACH + 1):
        lenders = {
            other: (named.figures["C"], named.figures.get("C0"))
            for other in (at - distance, at + distance)
            if 0 <= other < len(readings) and (named := readings[other]) and named.standard
            if (named.standard.bearing_type, named.figures["D"], named.figures.get("B")) in envelopes
            if "C" in named.figures and len(row.cells) <= len(named.row.cells) - len(RATINGS)
        }
        if lenders:
            return min(lenders) if len(set(lenders.values())) == 1 else None
    return None


class _BlockReader:
    def __init__(self, section: ShapedSection, block: Block, ledger: Ledger) -> None:
        self._section, self._block, self._ledger = section, block, ledger
        self._is_gost = section.numbers == "gost"
        self._maker = ListingMaker(section, ledger)
        self._readings = [section.read_row(row) for row in block.rows]
        self._bores = group_bores(block.rows, self._readings, self._is_gost)
        offsets = [_rating_offsets(named) for named in self._readings if named]
        self._usual_offsets = {role: median([one[role] for one in offsets if role in one] or [0.0]) for role in RATINGS}
        scatter = median([abs(one[role] - self._usual_offsets[role]) for one in offsets for role in one] or [0.0])
        self._usual_spread = min(_FAR_FROM_ITS_TABLE, _FAR_FROM_A_CLOSE_TABLE + _PER_SCATTER * scatter)

    def read(self, taken: set[int]) -> None:
        if not any(self._readings):
            return
        for at, (row, named) in enumerate(zip(self._block.rows, self._readings, strict=True)):
            if any(line.number in taken for line in row.lines):
                continue
            lender = lender_of(self._block.rows, self._readings, at) if self._section.shared_ratings else None
            if lender is not None:
                self._enter_sharing(at, lender)
            elif named:
                self._enter_row(replace(named, cells=dict(named.cells)), self._bores[at], row.lines)
            elif is_full(row):
                self._pass_over(row)
        for line in self._block.twins:
            if line.number not in taken:
                self._ledger.ignore(line, "the row above in inches")

    def _pass_over(self, row: Row) -> None:
        codes = [cell.text for cell in row.cells if cell.is_code]
        if codes and all(map(is_accessory, codes)) and not row.witnesses:
            for line in row.lines:
                self._ledger.ignore(line, ACCESSORY_REASON)
        else:
            self._ledger.reject(row.lines, "unread_row", "The row fits none of the section's layouts.")

    def _enter_sharing(self, at: int, lender: int) -> None:
        row, named = self._block.rows[at], self._readings[lender]
        assert named
        names = [cell for cell in row.cells if is_bearing_name(cell) and is_version_of(cell.text, named.names[0].text)]
        cells = {role: cell for role, cell in named.cells.items() if role in ("D", "B", "Cu", *RATINGS)}
        if names:
            shared = replace(named, row=row, names=names, alias=None, cells=cells)
            self._enter_row(shared, self._bores[lender], [*row.lines, *named.row.lines])

    def _enter_row(self, named: NamedRow, bore: float | None, lines: list[Line]) -> None:
        first = named.names[0].text
        line, column = named.names[0].line, named.names[0].column
        if damage := spreadsheet_damage(first, line.printed, bore) or grouping_damage(first, line.cells[column], bore):
            self._ledger.reject(lines, "spreadsheet_damage", damage, first)
        elif not bore or bore >= named.figures["D"]:
            self._ledger.reject(
                lines, "no_bore", "Neither the row, its group nor its designation gives the bore.", first
            )
        elif not self._is_designation(named, bore):
            self._ledger.reject(
                lines, "designation_cell", "The cell holds a figure where the designation belongs.", first
            )
        else:
            self._add_facing_figures(named)
            self._withhold_strays(named, bore)
            lines = lines + list({cell.line.number: cell.line for cell in named.row.facing}.values())
            names = dict(self._names(named))
            for name, cell in names.items():
                self._enter(
                    name,
                    next(iter(names)),
                    named,
                    bore,
                    list({one.number: one for one in (cell.line, *lines)}.values()),
                )

    def _is_designation(self, named: NamedRow, bore: float) -> bool:
        cell = named.names[0]
        if named.standard or cell.is_code:
            return designation_in(cell.text) is not None and (
                CUP in named.layout.roles or is_one_designation(cell.text)
            )
        is_round = cell.text.endswith("00")
        is_long = len(cell.text) >= _SHORTEST_PLAIN_NAME or self._is_gost or bool(meanings(cell.text))
        return spells_bore(cell.text, bore) or (is_long and not is_round)

    def _names(self, named: NamedRow) -> Iterator[tuple[str, Cell]]:
        first = named.names[0].text
        for cell in named.names:
            name = designation_in(cell.text)
            if not name or (cell.text != first and not is_version_of(name, first)):
                continue
            stem, _, last = name.rpartition(" ")
            seals = [code for code in cell.codes if CLOSURE_CODE.fullmatch(code)] if self._section.seal_codes else []
            if self._section.seal_codes and stem and CLOSURE_CODE.fullmatch(last):
                name, seals = stem, [last, *seals]
            yield name, cell
            yield from ((f"{name} {code}", cell) for code in seals)
            if ring := RING_DESIGN.match(name):
                yield from ((code + name[ring.end() :], cell) for code in cell.codes if RING_DESIGN.fullmatch(code))

    def _add_facing_figures(self, named: NamedRow) -> None:
        for layout in self._section.facing_layouts if named.row.facing else ():
            if placed := layout.place(named.row.facing):
                cells = {role: cell for role, cell in figures_in(placed).items() if cell.value}
                named.cells = {**cells, **named.cells}
                return

    def _withhold_strays(self, named: NamedRow, bore: float) -> None:
        """A row that lacks one cell and has another too many keeps its shape, but has details in the wrong places."""
        figures = {
            role: converted(role, one.value, one.unit, one.text) for role, one in named.cells.items() if one.value
        }
        strays = set(misfits({**figures, "d": bore})) | named.cells.keys() - figures.keys()
        if "mass" in figures and "B" in figures:
            likely = likely_mass(bore, figures["D"], figures["B"])
            if not _MASS_SHARES[0] < figures["mass"] / likely < _MASS_SHARES[1]:
                strays.add("mass")
        if strays.intersection(SPEEDS):
            strays.update(SPEEDS)
        for role in sorted(strays.intersection(named.cells) - {"d", "D", "B", *RATINGS}):
            message = f"{role} cannot be '{named.cells.pop(role).text}' at this size, and is left out."
            self._ledger.notice("stray_detail", message, named.row.lines)

    def _enter(self, name: str, first: str, named: NamedRow, bore: float, lines: list[Line]) -> None:
        cells = dict(named.cells)
        outside, width = named.figures["D"], named.figures.get("B")
        sizes = () if self._is_gost else sizes_named(name)
        standard = next((size for size in sizes if has_sizes(size, name, outside, width)), None)
        if (
            standard
            and not is_same_size(standard.bore_mm, bore)
            and (name != first or not spells_bore(name, standard.bore_mm))
        ):
            # RNA 4905 shares its row with NA 4905, and has the raceway for a bore.
            printed = [cell.value for *_, cell in named.placed if is_same_size(cell.value, standard.bore_mm)]
            if not printed and name != first:
                return
            bore = next(filter(None, printed), bore)
        if name != first:
            if sizes and not standard and named.standard:
                return  # a cage or a wider version, whose sizes the row does not print
            if _TAPER_CODE.sub("", name) != _TAPER_CODE.sub("", first):
                # Seals and ribs change speed and mass, and the table does not say by how much.
                cells = {role: cell for role, cell in cells.items() if role not in (*SPEEDS, "mass")}
            elif _has_second_mass(named):
                del cells["mass"]
            if _OTHER_MATERIAL.match(name) and not _OTHER_MATERIAL.match(first):
                cells = {role: cell for role, cell in cells.items() if role not in (*RATINGS, "Cu")}
        known = self._known(name, named, bore)
        if not known["bearing_type"]:
            message = "The designation does not tell the type; give the section a bearing_type."
            self._ledger.reject(lines, "unknown_type", message, name)
        else:
            self._maker.enter(
                name,
                cells,
                lines,
                bore_mm=bore,
                known=known,
                notes=list(self._doubts(name, named, bore, known["bearing_type"])),
            )

    def _known(self, name: str, named: NamedRow, bore: float) -> Record:
        """What the names tell. A standard number decides the type, whatever the title says."""
        readings = () if self._is_gost else meanings(name)
        coded = [one for one in readings if one.has_bore(bore)] or [one for one in readings if one.bore_mm is None]
        types = [one.bearing_type for one in coded]
        if named.standard and (named.standard.bearing_type in types or not types):
            types = [named.standard.bearing_type]
        elif self._is_gost and (number := gost_number(name)):
            types = [number.bearing_type]
        stated = self._maker.stated(name)[0]
        own_type = stated.get("bearing_type")
        bearing_type = own_type if own_type in types or not types else types[0]
        known: Record = {"bearing_type": bearing_type, "alias": named.alias}
        if readings and not coded and all(one.bearing_type == bearing_type for one in readings):
            known["coded_bore_mm"] = readings[0].bore_mm
        if not stated["construction"]:
            known["construction"] = next((one.construction for one in coded if one.bearing_type == bearing_type), None)
        if named.standard and SET.search(f"{name} {named.alias or ''}"):
            known["width_is_of_set"] = not is_same_size(named.figures.get("B"), named.standard.width_mm)
        return known

    def _doubts(self, name: str, named: NamedRow, bore: float, bearing_type: str) -> Iterator[Note]:
        outside = named.figures["D"]
        sizes = [size for size in sizes_named(name) if size.bearing_type == bearing_type]
        if sizes and meanings(name) and not self._is_gost:
            alike = [size for size in sizes if has_sizes(size, name, outside, None)]
            if not alike:
                yield _unlike_standard("D", outside, sizes[0].outside_diameter_mm)
            elif not any(is_same_size(size.bore_mm, bore) or spells_bore(name, bore) for size in alike):
                yield _unlike_standard("d", bore, alike[0].bore_mm)
            elif (width := named.figures.get("B")) and not any(_could_be_width(width, size, name) for size in alike):
                yield _unlike_standard("B", width, alike[0].width_mm)
        elif spelled := spelled_sizes(name):
            for symbol, printed, own in zip("dDB", (bore, outside, named.figures.get("B")), spelled, strict=True):
                if printed and abs(printed - own) > ROUNDED_WIDTH_MM:
                    message = f"{symbol} is read as {printed:g} mm, where the designation spells {own:g}."
                    yield Note("suspect", "unlike_standard", message, [symbol])
        for role, offset in _rating_offsets(named).items():
            # A GOST number alone gives the size, but its design may have other balls or rollers.
            is_other_design = self._is_gost and not named.alias
            is_well_known = named.standard is not None and named.standard.agreeing > 1
            in_table = self._usual_spread if is_well_known else _FAR_FROM_ITS_TABLE
            limits = (_FAR_FROM_OTHER_DESIGNS,) * 2 if is_other_design else (_FAR_FROM_STANDARD, in_table)
            if abs(offset) > limits[0] or abs(offset - self._usual_offsets[role]) > limits[1]:
                message = f"{role} is printed as {named.cells[role].text}, far from other makers' rating of this size."
                yield Note("suspect", "unlike_standard", message, [role])


def _has_second_mass(named: NamedRow) -> bool:
    """That of the version with a tapered bore, which is a little lighter."""
    masses = [(one.value, other.value) for (role, _, one), (*_, other) in pairwise(named.placed) if role == "mass"]
    return "mass" in named.cells and any(one and other and _LIGHTER < other / one < 1 for one, other in masses)


def _could_be_width(width: float, size: StandardSize, name: str) -> bool:
    """Seals, collars and a second bearing make one wider than the standard, but nothing makes it much narrower."""
    if any(abs(width - known) < ROUNDED_WIDTH_MM for known in widths_of(size, name)):
        return True
    is_plain = not (SET.search(name) or _SEALED.search(name)) and name[0] != "W"
    is_fixed = size.agreeing > 1 and size.bearing_type not in _OF_MANY_WIDTHS and size.bore_mm >= _SMALLEST_FIXED_MM
    return not (is_plain and is_fixed) and width > _NARROWEST * size.width_mm


def _unlike_standard(symbol: str, printed: float, standard: float) -> Note:
    message = f"{symbol} is printed as {printed:g} mm, where other makers print {standard:g}."
    return Note("suspect", "unlike_standard", message, [symbol])


def _rating_offsets(named: NamedRow) -> dict[str, float]:
    """The logarithm of each printed rating over the standard one."""
    if not named.standard:
        return {}
    expected = expected_ratings(named.standard, f"{named.names[0].text} {named.alias or ''}")
    pairs = zip(RATINGS, expected, strict=True)
    return {role: log(named.figures[role] / likely) for role, likely in pairs if role in named.figures}
