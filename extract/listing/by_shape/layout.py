"""A layout names the cells of one shape of row. Of a section's layouts, a row takes the one that fits it best."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from math import log

from extract.listing import record
from extract.listing.by_header.figures import speeds_of
from extract.listing.by_header.numbers import SET, meanings
from extract.listing.by_shape.cells import DASH, Cell, Cells, groupings
from extract.listing.by_shape.names import (
    DIMENSION_SERIES,
    gost_number,
    is_accessory,
    main_digits,
    sizes_named,
    sizes_under_gost,
    spelled_sizes,
)
from extract.listing.by_shape.rows import Row, has_sizes, is_same_size, pair_name
from extract.listing.plausibility import misfits
from extract.listing.symbols import FIGURES, SPEEDS
from extract.listing.units import converted, scales_for
from schemas.physics import likely_ratings, width_limits
from schemas.standard_sizes import StandardSize

SKIP, NAME, CUP, ALIAS = "_", "no", "cup", "alias"
RATINGS = ("C", "C0")
OF_A_PAIR = (1.62, 2.0)  # what two bearings carry, as multiples of one's C and C0

_ITEM = re.compile(r"(\w+)(?::(\w+))?(\?)?(?:\*([1-9]\d?))?")
# A reading's misfit adds up these, and for each rating the logarithm of its ratio to the expected one.
_NO_WITNESS, _OTHER_BORE, _NO_RATING, _ODD_DETAIL, _PER_GROUPING_ODDS = 2.0, 1.5, 0.45, 0.2, 0.1
_MOST_PER_RATING = 2.0
_CLEAR_FIT = 0.7
_FAR_FROM_PHYSICS = log(5)
_USUAL_BORE_SHARE = 0.6  # of the outside diameter, where nothing tells the bore yet


@dataclass(frozen=True)
class Layout:
    roles: tuple[str, ...]
    units: tuple[str | None, ...]
    optional: int | None = None  # the cell that only some rows print, such as a group's bore

    def __str__(self) -> str:
        items: list[str] = []
        for at, (role, unit) in enumerate(zip(self.roles, self.units, strict=True)):
            items.append(role + (f":{unit}" if unit else "") + ("?" if at == self.optional else ""))
        return re.sub(r"(?:(?<!\S)_ ){3,}", lambda run: f"_*{len(run[0]) // 2} ", " ".join(items) + " ").strip()

    def place(self, cells: Cells) -> Iterator[tuple[str, str | None, Cell]] | None:
        """Each cell with its role and unit, if the row has as many cells as the layout."""
        roles, units = self.roles, self.units
        if self.optional is not None and len(cells) == len(roles) - 1:
            roles, units = (
                roles[: self.optional] + roles[self.optional + 1 :],
                units[: self.optional] + units[self.optional + 1 :],
            )
        return zip(roles, units, cells, strict=True) if len(cells) == len(roles) else None


@cache
def parse_layout(text: str) -> Layout:
    """As in `d? D B _*2 C:N C0:N no`."""
    roles: list[str] = []
    units: list[str | None] = []
    optional = None
    for item in text.split():
        if not (match := _ITEM.fullmatch(item)) or match[1] not in (*FIGURES, SKIP, NAME, CUP, ALIAS):
            raise ValueError(f"'{item}' is nothing that a cell can hold")
        role, unit, is_optional, times = match.groups()
        if unit and unit not in scales_for(role):
            raise ValueError(f"{role} takes {', '.join(scales_for(role)) or 'no unit'}")
        if is_optional:
            if optional is not None:
                raise ValueError(f"'{text}' marks two cells with ?; write a layout for each shape of row")
            optional = len(roles)
        roles += [role] * int(times or 1)
        units += [unit] * int(times or 1)
    if twice := [role for role in FIGURES if roles.count(role) > 1]:
        raise ValueError(f"two cells are read as {twice[0]}; skip one with _")
    return Layout(tuple(roles), tuple(units), optional)


@dataclass
class NamedRow:
    """A row as one layout reads it."""

    row: Row
    layout: Layout
    placed: list[tuple[str, str | None, Cell]]  # each cell with its role and unit
    names: list[Cell]
    alias: str | None
    cells: dict[str, record.Cell]
    figures: dict[str, float]  # in the warehouse's units
    standard: StandardSize | None = None  # where the row is a witness
    misfit: float = 0.0


def best_reading(row: Row, layouts: Sequence[Layout], bearing_type: str | None, is_gost: bool) -> NamedRow | None:
    """Inference and the reading that follows it ask the same, so the row keeps the last answer."""
    fewest = len(row.pieces) - sum(cell.odds is not None for cell in row.pieces)
    fitting = [one for one in layouts if fewest <= len(one.roles) <= len(row.pieces) + (one.optional is not None)]
    question = fitting, bearing_type, is_gost
    if fitting and (row.answer is None or row.answer[0] != question):
        row.answer = question, _best_reading(row, *question)
    return row.answer[1] if fitting and row.answer else None


def _best_reading(row: Row, layouts: list[Layout], bearing_type: str | None, is_gost: bool) -> NamedRow | None:
    best = None
    for odds, cells in groupings(row.pieces):
        for layout in layouts:
            if (named := _named(row, layout, cells)) and _judge(named, bearing_type, is_gost):
                named.misfit += _PER_GROUPING_ODDS * odds
                if best is None or named.misfit < best.misfit:
                    best = named
        if best and best.misfit < _CLEAR_FIT + (0 if best.standard or row.witnesses else _NO_WITNESS):
            break
    return best


def figures_in(placed: Iterator[tuple[str, str | None, Cell]]) -> dict[str, record.Cell]:
    return {
        role: record.Cell(cell.text, speed_in(cell) if role in SPEEDS else cell.value, unit)
        for role, unit, cell in placed
        if role in FIGURES and cell.text != DASH
    }


def speed_in(cell: Cell) -> float | None:
    return speeds_of([cell.text])[0] if "." in cell.text or "," in cell.text else cell.value


def expected_ratings(size: StandardSize, name: str) -> tuple[float, float]:
    likely = likely_ratings(size.bearing_type, size.bore_mm, size.outside_diameter_mm, size.width_mm)
    dynamic, static = size.dynamic_rating_kn or likely[0], size.static_rating_kn or likely[1]
    return (dynamic * OF_A_PAIR[0], static * OF_A_PAIR[1]) if SET.search(name) else (dynamic, static)


def is_bearing_name(cell: Cell) -> bool:
    return cell.could_be_name and not is_accessory(cell.text) and not DIMENSION_SERIES.fullmatch(cell.text)


def _named(row: Row, layout: Layout, cells: Cells) -> NamedRow | None:
    if (placing := layout.place(cells)) is None:
        return None
    placed = list(placing)
    names: list[Cell] = []
    alias = None
    for role, _, cell in placed:
        if role == NAME and is_bearing_name(cell):
            names.append(cell)
        elif role == CUP and names:
            names[-1:] = [names[-1]._replace(text=pair_name(names[-1], cell), value=None)] if cell.could_be_name else []
        elif role == ALIAS and is_bearing_name(cell):
            alias = cell.text
    if not names:
        return None
    if not alias and len(names) == 2 and not sizes_named(names[0].text) and gost_number(names[0].text):
        alias = names.pop().text if main_digits(names[0].text) != main_digits(names[1].text) else None
    printed = figures_in(iter(placed))
    figures = {role: converted(role, one.value, one.unit, one.text) for role, one in printed.items() if one.value}
    needed = [role for role in ("D", "B") if role in layout.roles] + [
        role for role in printed if role in ("d", *RATINGS)
    ]
    return (
        NamedRow(row, layout, placed, names, alias, printed, figures)
        if all(role in figures for role in needed)
        else None
    )


def _judge(named: NamedRow, bearing_type: str | None, is_gost: bool) -> bool:
    """Sets the reading's standard size and misfit. False if it cannot be a bearing."""
    figures, name = named.figures, named.names[0].text
    outside, width = figures["D"], figures.get("B")
    if figures.get("d", 0) >= outside:
        return False
    named.standard = standard = _standard_of(named, is_gost)
    if standard:
        expected = expected_ratings(standard, f"{name} {named.alias or ''}")
        named.misfit = 0.0 if is_same_size(figures.get("d", standard.bore_mm), standard.bore_mm) else _OTHER_BORE
    else:
        spelled = _spelled(name, is_gost)
        bore = figures.get("d") or next((one for _, one in spelled if one and one < outside), None)
        kind = next((kind for kind, one in spelled if one in (None, bore)), bearing_type) or "cylindrical_roller"
        section = (outside - (bore or _USUAL_BORE_SHARE * outside)) / 2
        least, most = width_limits(kind)
        if width and not least / (1 if bore else 4) < width / section < most:
            return False
        expected = likely_ratings(kind, outside - 2 * section, outside, width or section)
        named.misfit = _NO_WITNESS + (
            _OTHER_BORE if spelled and all(one not in (None, bore) for _, one in spelled) else 0
        )
        if (sizes := spelled_sizes(name)) and not is_same_size(outside, sizes[1]):
            named.misfit += _OTHER_BORE
    for role, likely in zip(RATINGS, expected, strict=True):
        off = abs(log(figures[role] / likely)) if role in figures else _NO_RATING
        if not standard and off > _FAR_FROM_PHYSICS:
            return False
        named.misfit += min(off, _MOST_PER_RATING)
    named.misfit += _ODD_DETAIL * (len(misfits(figures)) + len(named.cells) - len(figures))
    return True


def _standard_of(named: NamedRow, is_gost: bool) -> StandardSize | None:
    outside, width = named.figures["D"], named.figures.get("B")
    names = [cell.text for cell in named.names]
    candidates = [(named.alias, size) for size in sizes_named(named.alias)] if named.alias else []
    if is_gost:
        candidates += [(names[0], size) for size in sizes_under_gost(names[0]).get(outside, ())]
    candidates += [(name, size) for name in names for size in sizes_named(name)]
    return next((size for name, size in candidates if has_sizes(size, name, outside, width)), None)


def _spelled(name: str, is_gost: bool) -> list[tuple[str, float | None]]:
    """The types and bores that a name may spell."""
    if is_gost:
        return [number[:2]] if (number := gost_number(name)) else []
    return [(meaning.bearing_type, meaning.bore_mm) for meaning in meanings(name)]
