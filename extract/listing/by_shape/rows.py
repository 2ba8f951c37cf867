"""A printed row, and whether it is a witness: a standard number with that number's outside diameter and width."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise
from typing import TYPE_CHECKING, NamedTuple

from extract.lines import Line
from extract.listing.by_header.numbers import SET
from extract.listing.by_shape.cells import Cell, Cells, groupings
from extract.listing.by_shape.names import gost_number, inch_pair_digits, main_digits, sizes_named, sizes_under_gost
from extract.listing.units import MM_PER_UNIT
from schemas.standard_sizes import StandardSize

if TYPE_CHECKING:
    from extract.listing.by_shape.layout import NamedRow

SAME_SIZE_MM = 0.06  # makers round 16.25 to 16.3, and inch sizes in their own ways
ROUNDED_WIDTH_MM = 0.55  # a width may be printed with or without its minus tolerance
_ANGULAR = {"angular_contact_ball", "four_point_ball"}
_WIDTH_REACH = 8  # cells from the outside diameter, with room for inch twins and a tapered bearing's three widths
_GOST_WIDTH_REACH = 3  # a GOST number stands for several sizes, so chance has to be kept smaller


class Witness(NamedTuple):
    cells: Cells
    name_at: int
    outside_at: int
    width_at: int
    size: StandardSize
    unit: str = "mm"
    has_cup: bool = False  # the name is a cone, and the next cell its cup
    is_gost: bool = False


@dataclass(eq=False)
class Row:
    pieces: Cells  # with the thousands of a figure still apart
    facing: Cells = ()  # further figures of this bearing, on the facing page
    answer: "tuple[object, NamedRow | None] | None" = None  # the last choice among layouts, with what was asked

    @cached_property
    def cells(self) -> Cells:
        """In the likeliest grouping."""
        return next(groupings(self.pieces))[1]

    @property
    def lines(self) -> list[Line]:
        return list({cell.line.number: cell.line for cell in self.pieces}.values())

    @property
    def printed(self) -> str:
        return " | ".join(cell.text for cell in self.cells)

    @cached_property
    def witnesses(self) -> list[Witness]:
        """Every way in which the row can be one. The table's other rows decide among them."""
        found = list(_witnesses(self.cells))
        if not found and any(cell.odds is not None for cell in self.pieces) and self._names_its_size:
            return next(filter(None, self.regrouped_witnesses()), [])
        return found

    def regrouped_witnesses(self) -> Iterator[list[Witness]]:
        """For each of the less likely groupings of thousands."""
        return (list(_witnesses(cells)) for _, cells in islice(groupings(self.pieces), 1, None))

    @cached_property
    def _names_its_size(self) -> bool:
        """In any grouping. This spares trying them all on the rows of other tables."""
        values = {cell.value for cell in self.pieces}
        values |= {
            1000 * before.value + cell.value
            for before, cell in pairwise(self.pieces)
            if cell.odds is not None and before.value is not None and cell.value is not None
        }
        names = [cell.text for cell in self.pieces if cell.could_be_name]
        sizes = [size for name in names for size in (*sizes_named(name), *_gost_sizes(name, values))]
        return any(size.outside_diameter_mm in values and size.width_mm in values for size in sizes)


def is_same_size(one: float | None, other: float | None) -> bool:
    return one is not None and other is not None and abs(one - other) <= SAME_SIZE_MM


def widths_of(size: StandardSize, name: str) -> set[float]:
    """Makers differ on some, and a pair may be printed with the width of both its bearings."""
    widths = {vote.width_mm for vote in size.votes if vote.outside_diameter_mm == size.outside_diameter_mm}
    return widths | {2 * size.width_mm} if SET.search(name) else widths


def has_sizes(size: StandardSize, name: str, outside: float, width: float | None) -> bool:
    if not is_same_size(outside, size.outside_diameter_mm):
        return False
    return width is None or any(is_same_size(width, known) for known in widths_of(size, name))


def pair_name(cone: Cell, cup: Cell) -> str:
    return f"{cone.text}/{cup.text}"


def _witnesses(cells: Cells) -> Iterator[Witness]:
    names = [at for at, cell in enumerate(cells) if cell.could_be_name]
    if not names:
        return
    found = [one for at in names for size in sizes_named(cells[at].text) for one in _placed(cells, at, size)]
    for at in names:
        if at + 1 in names and not found and could_be_pair(cells[at], cells[at + 1]):
            sizes = [size for size in sizes_named(pair_name(cells[at], cells[at + 1])) if "/" in size.base_number]
            found += [
                one._replace(has_cup=True)
                for size in sizes
                for one in _placed(cells, at, size)
                if at + 1 not in (one.outside_at, one.width_at)
            ]
    values = {cell.value for cell in cells}
    under_gost = [
        one._replace(is_gost=True)
        for at in names
        # Under GOST 7205 is a tapered bearing, whose cone is as wide as the ball bearing 7205.
        if not found or (len(cells[at].text) == 4 and cells[at].text[0] == "7")
        for size in _gost_sizes(cells[at].text, values)
        for one in _placed(cells, at, size)
        if 0 < one.width_at - one.outside_at <= _GOST_WIDTH_REACH
        if all(size.width_mm > other.size.width_mm for other in found)
    ]
    # Beside a standard number, a GOST number of that type and bore is the same bearing.
    beside = [
        one._replace(name_at=at, is_gost=True)
        for one in found
        for at in (one.name_at - 1, one.name_at + 1)
        if at in names and at not in (one.outside_at, one.width_at) and _is_under_gost(cells[at].text, one.size)
    ]
    yield from under_gost or found + beside


def _gost_sizes(name: str, values: set[float | None]) -> list[StandardSize]:
    by_outside = sizes_under_gost(name)
    return [
        size
        for outside in sorted(by_outside.keys() & values)
        for size in by_outside[outside]
        if size.width_mm in values
    ]


def _is_under_gost(name: str, size: StandardSize) -> bool:
    number = gost_number(name)
    if not number or number.bore_mm not in (size.bore_mm, None) or name.endswith("000"):
        return False
    is_alike = number.bearing_type == size.bearing_type or {number.bearing_type, size.bearing_type} == _ANGULAR
    return is_alike and size not in sizes_named(name)


def could_be_pair(cone: Cell, cup: Cell) -> bool:
    return (main_digits(cone.text), main_digits(cup.text)) in inch_pair_digits()


def _placed(cells: Cells, name_at: int, size: StandardSize) -> Iterator[Witness]:
    for unit, scale in MM_PER_UNIT.items():
        if outsides := _places(cells, size.outside_diameter_mm, scale):
            widths = [at for width in widths_of(size, cells[name_at].text) for at in _places(cells, width, scale)]
            pairs = [(one, other) for one in outsides for other in widths if 0 < abs(one - other) <= _WIDTH_REACH]
            yield from (Witness(cells, name_at, *pair, size, unit) for pair in pairs if name_at not in pair)
            return


def _places(cells: Sequence[Cell], millimetres: float, scale: float) -> list[int]:
    return [at for at, cell in enumerate(cells) if cell.value and abs(cell.value * scale - millimetres) <= SAME_SIZE_MM]
