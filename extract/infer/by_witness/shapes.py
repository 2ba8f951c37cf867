"""Rows whose name and sizes have been found, grouped by where those stand."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import chain, islice, pairwise
from statistics import median, mode
from typing import NamedTuple

from extract.infer import thresholds
from extract.infer.measures import Values, mostly
from extract.infer.titles import UNKNOWN_TYPE
from extract.listing.by_header.numbers import SET, meanings
from extract.listing.by_shape.cells import DASH, LEAST_BORE_SHARE, Cells
from extract.listing.by_shape.layout import CUP, NAME, SKIP, Layout, expected_ratings, is_bearing_name
from extract.listing.by_shape.names import main_digits, sizes_named, spelled_sizes, spells_bore
from extract.listing.by_shape.rows import ROUNDED_WIDTH_MM, Row, Witness, is_same_size
from extract.listing.units import MM_PER_UNIT
from schemas.physics import OF_TWO_WIDTHS, likely_mass, likely_ratings, width_limits
from schemas.standard_sizes import StandardSize

_BORE_SHARES = (LEAST_BORE_SHARE, 0.99)  # of the outside diameter


class Places(NamedTuple):
    """Among the cells of a row, its bore left out."""

    count_of_cells: int
    name: int
    outside: int
    width: int
    unit: str
    has_cup: bool


class SizedRow(NamedTuple):
    row: Row
    name: str
    cells: Cells  # without the bore
    places: Places
    bore_at: int | None  # where it was printed
    bearing_type: str | None
    sizes: tuple[float, float, float]
    standard: StandardSize | None = None
    is_gost: bool = False

    @property
    def ratings(self) -> tuple[float, float]:
        if self.standard:
            return expected_ratings(self.standard, self.name)
        return likely_ratings(self.bearing_type or UNKNOWN_TYPE, *self.sizes)

    @property
    def mass(self) -> float:
        if self.standard and self.standard.mass_kg:
            return self.standard.mass_kg * (2 if SET.search(self.name) else 1)
        return likely_mass(*self.sizes)


@dataclass(eq=False)
class Shape:
    """Rows with their cells in the same places, and what has been worked out about each place so far."""

    rows: list[SizedRow]
    roles: dict[int, tuple[str, str | None]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.places = self.rows[0].places
        self.columns: list[Values] = [
            [row.cells[at].value for row in self.rows] for at in range(len(self.rows[0].cells))
        ]
        self.is_witnessed = 2 * sum(bool(row.standard) for row in self.rows) >= len(self.rows)
        self.bearing_type = Counter(row.bearing_type for row in self.rows).most_common(1)[0][0] or UNKNOWN_TYPE

    @classmethod
    def with_sizes(cls, rows: list[SizedRow]) -> "Shape":
        places = rows[0].places
        unit = None if places.unit == "mm" else places.unit
        roles = {places.name: (NAME, None), places.outside: ("D", unit), _overall_width_place(rows): ("B", unit)}
        return cls(rows, roles | ({places.name + 1: (CUP, None)} if places.has_cup else {}))

    def free(self) -> list[int]:
        """Columns of figures that have no role yet."""
        return [
            at
            for at, values in enumerate(self.columns)
            if at not in self.roles
            and 3 * sum(map(bool, values)) >= len(values)
            and not any(row.cells[at].is_code for row in self.rows[:: 1 + len(self.rows) // 3])
        ]

    def place(self, role: str) -> int | None:
        return next((at for at, (known, _) in self.roles.items() if known == role), None)

    def typical(self, at: int) -> float:
        return median([value for value in self.columns[at] if value] or [0.0])

    def layout(self, bore_at: int | None, is_bore_optional: bool) -> Layout:
        items = [self.roles.get(at, (SKIP, None)) for at in range(len(self.columns))]
        if bore_at is not None:
            items.insert(bore_at, ("d", "in" if self.places.unit == "in" else None))
        optional = bore_at if is_bore_optional else None
        return Layout(tuple(role for role, _ in items), tuple(unit for _, unit in items), optional)


def _overall_width_place(rows: list[SizedRow]) -> int:
    """Track rollers and sealed needle bearings print both rings' widths, and a standard size may match the lesser."""
    places = rows[0].places
    if not mostly(row.bearing_type in OF_TWO_WIDTHS for row in rows):
        return places.width
    for at in (places.width - 1, places.width + 1):
        if 0 <= at < places.count_of_cells and at not in (places.name, places.outside):
            ratios = [(row.cells[at].value or 0) / (row.cells[places.width].value or 1) for row in rows]
            if len(rows) >= thresholds.FEWEST_WITNESSES and all(1 < one < thresholds.WIDER_RING for one in ratios):
                return at
    return places.width


def shapes_of(rows: list[SizedRow]) -> list[Shape]:
    """The commonest first."""
    groups = defaultdict(list)
    for row in rows:
        groups[row.places].append(row)
    return [Shape.with_sizes(own) for own in sorted(groups.values(), key=len, reverse=True)]


def witnesses_in(rows: list[Row]) -> list[SizedRow]:
    """A row may print a size twice, or a speed that reads as a number. It takes the places that most rows share."""

    def steps(witness: Witness) -> tuple[int, int]:
        return witness.name_at - witness.outside_at, witness.width_at - witness.outside_at

    is_gost = _follow_gost(rows)
    ways = {row: [one for one in row.witnesses if is_gost or not one.is_gost] for row in rows}
    witnessed = [row for row in rows if ways[row]]
    votes = Counter(step for row in witnessed for step in set(map(steps, ways[row])))
    widths = Counter(step for row in witnessed for step in {steps(one)[1] for one in ways[row]})
    chosen = {
        row: min(
            ways[row],
            key=lambda one: (-widths[steps(one)[1]], _is_rare(votes, steps(one)), not one.is_gost, one.name_at),
        )
        for row in witnessed
    }
    chosen = _regrouped(chosen)
    bore_steps = _bore_steps(list(chosen.values()))
    bores = {row: _bore_place(witness, bore_steps) for row, witness in chosen.items()}
    # A row of the very shape of those with a bore has its bore there too, even if that is not the standard one.
    usual = {
        (len(one.cells), one.name_at, one.outside_at): bores[row]
        for row, one in chosen.items()
        if bores[row] is not None
    }
    for row, one in chosen.items():
        place = usual.get((len(one.cells), one.name_at, one.outside_at))
        if bores[row] is None and place not in (one.width_at, one.name_at + one.has_cup):
            bores[row] = place
    return [_sized(row, one, bores[row]) for row, one in chosen.items()]


def _regrouped(chosen: dict[Row, Witness]) -> dict[Row, Witness]:
    """A row of a rare shape may have the usual one if its thousands are grouped otherwise."""

    def from_the_end(one: Witness) -> tuple[int, ...]:
        return tuple(len(one.cells) - at for at in (one.name_at, one.outside_at, one.width_at))

    usual = mode(map(from_the_end, chosen.values())) if chosen else ()
    for row, witness in chosen.items():
        if from_the_end(witness) != usual:
            others = (one for own in islice(row.regrouped_witnesses(), thresholds.REGROUPINGS) for one in own)
            chosen[row] = next(
                (one for one in others if from_the_end(one) == usual and one.size == witness.size), witness
            )
    return chosen


def _follow_gost(rows: list[Row]) -> bool:
    """Whether the maker's own numbers are the GOST ones. Those may also follow its standard numbers as a courtesy."""
    witnessed = [row for row in rows if row.witnesses]
    under_gost = [row for row in witnessed if any(one.is_gost for one in row.witnesses)]
    if len(under_gost) < max(1, len(witnessed) / 2):
        return False
    # 20221 is a GOST number of a standard size, but also an ISO number that nobody else may list.
    names = [next(one.cells[one.name_at].text for one in row.witnesses if one.is_gost) for row in under_gost]
    if mostly(bool(meanings(name)) and not sizes_named(name) for name in names):
        return False
    # Where a row has a standard number that nobody else lists, a figure may pass for a GOST number.
    alone = [row for row in under_gost if all(one.is_gost for one in row.witnesses) and not _has_iso_name(row)]
    first = [
        row
        for row in under_gost
        if not _has_iso_name(row, before=min(one.name_at for one in row.witnesses if one.is_gost))
    ]
    return 2 * len(first) > len(under_gost) or len(alone) >= thresholds.GOST_ALONE * len(under_gost)


def _has_iso_name(row: Row, before: int | None = None) -> bool:
    own = {one.name_at for one in row.witnesses if one.is_gost}
    cells = [cell for at, cell in enumerate(row.witnesses[0].cells[:before]) if at not in own and is_bearing_name(cell)]
    return any(meaning.has_bore(row.witnesses[0].size.bore_mm) for cell in cells for meaning in meanings(cell.text))


def _is_rare(votes: Counter[tuple[int, int]], step: tuple[int, int]) -> bool:
    return 3 * votes[step] < max(votes.values())


def _bore_places(witness: Witness) -> list[int]:
    scale, taken = (
        MM_PER_UNIT[witness.unit],
        (witness.name_at, witness.name_at + witness.has_cup, witness.outside_at, witness.width_at),
    )
    return [
        at
        for at, cell in enumerate(witness.cells)
        if cell.value and at not in taken and is_same_size(cell.value * scale, witness.size.bore_mm)
    ]


def _bore_steps(witnesses: list[Witness]) -> list[int | None]:
    """From the outside diameter to the bore; None stands for the start of the row. A pasted list may have several."""
    steps: Counter[int | None] = Counter(at - one.outside_at for one in witnesses for at in _bore_places(one))
    steps[None] = sum(0 in _bore_places(one) for one in witnesses)
    # A later cell may equal the bore by chance, but not in many rows.
    usual = [
        step
        for step, count in steps.items()
        if step in (None, -1) or count >= min(thresholds.FULL_TABLE, thresholds.UNRATED_WITNESS_SHARE * len(witnesses))
    ]
    return sorted(usual, key=lambda step: (-steps[step], step is not None, abs(step or 0)))


def _bore_place(witness: Witness, steps: list[int | None]) -> int | None:
    places = (0 if step is None else witness.outside_at + step for step in steps)
    return next((at for at in places if at in _bore_places(witness)), None)


def _sized(row: Row, witness: Witness, bore_at: int | None) -> SizedRow:
    cells, places = _without_bore(witness.cells, bore_at, witness.name_at, witness.outside_at, witness.width_at)
    size = witness.size
    width = (cells[places.width].value or 0) * MM_PER_UNIT[witness.unit]
    places = places._replace(unit=witness.unit, has_cup=witness.has_cup)
    sizes = size.bore_mm, size.outside_diameter_mm, width
    return SizedRow(
        row, cells[places.name].text, cells, places, bore_at, size.bearing_type, sizes, size, witness.is_gost
    )


def _without_bore(cells: Cells, bore_at: int | None, name: int, outside: int, width: int) -> tuple[Cells, Places]:
    if bore_at is not None:
        cells = cells[:bore_at] + cells[bore_at + 1 :]
        name, outside, width = (at - (at > bore_at) for at in (name, outside, width))
    return cells, Places(len(cells), name, outside, width, "mm", has_cup=False)


def sized_by_steps(rows: list[Row], steps: tuple[int, int], bearing_type: str | None) -> list[SizedRow]:
    """For rows that are no witnesses, where a header or a neighbouring table tells the order of the sizes."""
    found = []
    bore = None
    for row in rows:
        if sized := _sized_by_steps(row, steps, bearing_type, bore):
            found.append(sized)
            bore = sized.sizes[0]
    return found


def _sized_by_steps(row: Row, steps: tuple[int, int], bearing_type: str | None, group: float | None) -> SizedRow | None:
    cells = row.cells
    cone = _cone_place(cells) if bearing_type == "tapered_roller" else None
    name = _name_place(cells, group) if cone is None else cone
    taken = (name,) if cone is None else (cone, cone + 1)
    figures = [at for at, cell in enumerate(cells) if cell.value and at not in taken]
    if name is None or not figures:
        return None
    coded = next((meaning.bearing_type for meaning in meanings(cells[name].text) if cone is None), bearing_type)
    if own := spelled_sizes(cells[name].text):
        return _sized_as_spelled(row, name, own, coded)
    # The sizes are the first figures of a row, but for a mass or a price.
    tries: list[tuple[int | None, float | None, int]] = [(at, cells[at].value, at + steps[0]) for at in figures[:1]]
    tries += [(None, group, figures[0] + steps[0] - 1), *((at, cells[at].value, at + steps[0]) for at in figures[1:3])]
    spelled = {meaning.bore_mm for meaning in meanings(cells[name].text)} if cone is None else set()
    if spelled and None not in spelled:
        tries = [one for one in tries if one[1] in spelled] or tries[:1]
    for bore_at, bore, outside in tries:
        width = outside + steps[1]
        if width < len(cells) and outside not in taken and width not in taken and cells[outside].text != DASH:
            sizes = bore or 0, cells[outside].value or 0, cells[width].value or 0
            if _could_be_sizes(*sizes, coded):
                rest, places = _without_bore(cells, bore_at, name, outside, width)
                return SizedRow(
                    row, cells[name].text, rest, places._replace(has_cup=cone is not None), bore_at, coded, sizes
                )
    return None


def _sized_as_spelled(
    row: Row, name: int, sizes: tuple[float, float, float], bearing_type: str | None
) -> SizedRow | None:
    """A name such as K12X16X10 points out the cells of its own sizes, whatever the header seems to say."""
    cells, (bore, outside, width) = row.cells, sizes
    outside_at = next((at for at, cell in enumerate(cells) if is_same_size(cell.value, outside)), None)
    if outside_at is None:
        return None
    widths = {at: cell.value for at, cell in enumerate(cells) if at > outside_at and cell.value}
    width_at = next((at for at, value in widths.items() if abs(value - width) < ROUNDED_WIDTH_MM), None)
    if width_at is None:
        return None
    bore_at = next((at for at in reversed(range(outside_at)) if is_same_size(cells[at].value, bore)), None)
    rest, places = _without_bore(cells, bore_at, name, outside_at, width_at)
    return SizedRow(row, cells[name].text, rest, places, bore_at, bearing_type, (bore, outside, widths[width_at]))


def _name_place(cells: Cells, group: float | None) -> int | None:
    """The first name with letters, or else a plain number that spells the bore."""
    names = [at for at, cell in enumerate(cells) if is_bearing_name(cell)]
    bores = [bore for bore in (group, *(cell.value for cell in cells[:2])) if bore]
    plain = [at for at in names if len(cells[at].text) > 3 and not cells[at].text.endswith("00")]
    coded = (at for at in names if cells[at].is_code)
    return next(chain(coded, (at for at in plain if any(spells_bore(cells[at].text, bore) for bore in bores))), None)


def _cone_place(cells: Cells) -> int | None:
    """A cup's number is its cone's but for the last digits. Two round figures are ratings or speeds."""
    for at, (cone, cup) in enumerate(pairwise(cells)):
        if is_bearing_name(cone) and is_bearing_name(cup) and not cone.text.endswith("00"):
            ones, others = main_digits(cone.text), main_digits(cup.text)
            is_telling = len(ones) > 4 or (cone.is_code and len(ones) > 2)
            if is_telling and ones != others and len(ones) == len(others) and ones[:-3] == others[:-3]:
                return at
    return None


def _could_be_sizes(bore: float, outside: float, width: float, bearing_type: str | None) -> bool:
    if bore < 1 or not outside or not _BORE_SHARES[0] < bore / outside < _BORE_SHARES[1]:
        return False
    least, most = width_limits(bearing_type or UNKNOWN_TYPE)
    return least < 2 * width / (outside - bore) < most
