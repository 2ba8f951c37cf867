"""Blocks to tables, each with the layouts that its rows vote for."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from extract.infer import thresholds
from extract.infer.by_witness.details import find_details, find_factors, find_mass, follow_details
from extract.infer.by_witness.header import Header, header_in, header_of
from extract.infer.by_witness.names import drop_names_with_own_ratings, find_names
from extract.infer.by_witness.ratings import Habits, find_lone_rating, follow_ratings, vote_on_ratings
from extract.infer.by_witness.shapes import Shape, SizedRow, shapes_of, sized_by_steps, witnesses_in
from extract.infer.measures import mostly
from extract.infer.titles import Title, title_in
from extract.lines import Line
from extract.listing.by_header.numbers import designation_in, meanings
from extract.listing.by_shape.blocks import Block
from extract.listing.by_shape.layout import RATINGS, Layout, NamedRow, best_reading
from extract.listing.by_shape.names import is_accessory, spells_bore, standard_widths
from extract.listing.by_shape.rows import Row
from schemas.physics import has_standard_section

_NO_RINGS = ("plain", "linear_ball")  # bushings print the same columns as bearings, so their numbers must be known
_WELL_READ = 2.6  # the misfit of a witness with another bore or one odd rating; a worse row may have another shape


@dataclass
class Table:
    blocks: list[Block]
    sized: list[SizedRow]
    header: Header
    bearing_type: str | None
    layouts: dict[Layout, Row] = field(default_factory=dict)  # each with a row that has it, the main one first
    facing: dict[Layout, Row] = field(default_factory=dict)
    main: Shape | None = None
    doubt: str | None = None

    @property
    def rows(self) -> list[Row]:
        return [row for block in self.blocks for row in block.full_rows]

    @property
    def is_witnessed(self) -> bool:
        return self.sized[0].standard is not None

    @cached_property
    def is_gost(self) -> bool:
        return mostly((row.is_gost for row in self.sized), thresholds.HALF)

    @property
    def is_rated(self) -> bool:
        return any(role in layout.roles for layout in self.layouts for role in RATINGS)


def find_tables(blocks: list[Block], lines: list[Line]) -> list[Table]:
    habits = Habits(header_in([line for block in blocks for line in block.before + block.after]).rare_units)
    tables: list[Table] = []
    for table in _pooled(_candidates(blocks, lines)):
        goes_on = tables and tables[-1].header.symbols == table.header.symbols and table.header.names_ratings
        _vote(table, habits, tables[-1].main if goes_on else None)
        if _holds_bearings(table):
            tables.append(table)
            if table.main:
                habits.learn(table.main)
    return tables


def _candidates(blocks: list[Block], lines: list[Line]) -> Iterator[Table]:
    """One for each block in which sizes can be found. A block with no header goes on under the one before."""
    place = {line.number: at for at, line in enumerate(lines)}
    previous: Table | None = None
    last_header = Header(())
    for block in blocks:
        rows = block.full_rows
        witnesses = witnesses_in(rows)
        is_witnessed = len(witnesses) >= thresholds.WITNESS_SHARE * len(rows)
        if not is_witnessed and not any(
            cell.could_be_name and len(cell.text) > 3 for row in rows for cell in row.cells
        ):
            continue
        header = header_of(block) or last_header
        if is_witnessed:
            table = Table([block], witnesses, header, _uniform_type(witnesses))
        else:
            end = place[block.first_line.number]
            start = place[previous.rows[-1].lines[-1].number] if previous else 0
            above = lines[max(start, end - thresholds.TITLE_REACH) : end]
            table = _without_witnesses(block, header, above, previous)
            if header is last_header and not (previous and _shares_a_shape(previous, table)):
                continue
        if table.sized:
            previous, last_header = table, header
            yield table


def _uniform_type(rows: list[SizedRow]) -> str | None:
    bearing_type, count = Counter(row.bearing_type for row in rows).most_common(1)[0]
    return bearing_type if count >= thresholds.NEARLY_ALL * len(rows) else None


def _without_witnesses(block: Block, header: Header, above: list[Line], previous: Table | None) -> Table:
    """The header tells the order of the sizes, or else the standard sizes do, under whatever numbers."""
    near = header_in(block.before + block.after)
    title = title_in(header_in(block.before).lines) or title_in(near.lines) or _last_title(above)
    goes_on = previous is not None and previous.header.symbols == header.symbols and len(above) < thresholds.TITLE_REACH
    bearing_type = title.bearing_type if title else previous.bearing_type if previous and goes_on else None
    steps = header.size_steps(bearing_type)
    sized = sized_by_steps(block.full_rows, steps or (1, 1), bearing_type)
    is_standard = (row.sizes[2] in standard_widths().get(row.sizes[:2], ()) for row in sized)
    if (
        2 * len(sized) < len(block.full_rows)
        or near.names_other_products
        or not (steps or mostly(is_standard, thresholds.HALF))
    ):
        sized = []
    return Table([block], sized, header, (_uniform_type(sized) if sized else None) or bearing_type)


def _last_title(lines: list[Line]) -> Title | None:
    return title_in([line.text for line in lines if len(line.cells) < 3])


def _pooled(candidates: Iterator[Table]) -> list[Table]:
    """Blocks that are too small for a vote of their own join a neighbour of the same shape."""
    tables: list[Table] = []
    for table in candidates:
        last = tables[-1] if tables else None
        is_small = last and min(len(last.sized), len(table.sized)) < thresholds.FULL_TABLE
        if last and is_small and _are_alike(last, table):
            last.blocks += table.blocks
            last.sized += table.sized
        else:
            tables.append(table)
    return tables


def _are_alike(one: Table, other: Table) -> bool:
    same_kind = (one.is_witnessed, one.bearing_type) == (other.is_witnessed, other.bearing_type)
    return _shares_a_shape(one, other) and same_kind and one.header.symbols == other.header.symbols


def _shares_a_shape(one: Table, other: Table) -> bool:
    return not {row.places for row in one.sized}.isdisjoint(row.places for row in other.sized)


def _vote(table: Table, habits: Habits, previous: Shape | None) -> None:
    """`previous` is the main shape of the table before, if that has the same header."""
    shapes = shapes_of(table.sized)
    voters = [shape for shape in shapes if len(shape.rows) >= thresholds.OWN_VOTE] or shapes[:1]
    doubts = []
    for shape in shapes:
        is_needed = len(shape.rows) >= thresholds.FEWEST_WITNESSES and not any(map(_has_ratings, voters))
        if shape in voters or is_needed:
            find_names(shape, table.header, table.rows)
            doubts.append(vote_on_ratings(shape, table.header, habits))
            if shape not in voters and _has_ratings(shape):
                voters.append(shape)
    model = next(filter(_has_ratings, voters), previous)
    for shape in voters:
        if model and not _has_ratings(shape):
            follow_ratings(shape, model)
        if not any(map(_has_both_ratings, voters)) and not _has_ratings(shape):
            find_lone_rating(shape, table.header)
        drop_names_with_own_ratings(shape)
        find_details(shape, table.header, has_bores=any(row.bore_at is not None for row in table.sized))
    voters.sort(key=lambda shape: not _has_ratings(shape))
    for shape in voters:
        _add_layout(table, shape)
    table.main = voters[0]
    table.doubt = None if _has_ratings(table.main) else next(filter(None, doubts), None)
    _add_rare_shapes(table, table.main, [row for row in table.sized if not _is_well_read(table, row)])
    _add_rare_shapes(table, table.main, _unread_others(table, table.main))
    _vote_on_facing_page(table)


def _is_well_read(table: Table, row: SizedRow) -> bool:
    reading = _reading(table, row.row)
    return reading is not None and (reading.misfit < _WELL_READ or not row.standard)


def _unread_others(table: Table, main: Shape) -> list[SizedRow]:
    """The rows that are no witnesses and that no layout reads, with their sizes in the order of the main shape."""
    model = next((row for row in main.rows if row.bore_at is not None), None)
    if not model or model.bore_at is None or not _has_ratings(main):
        return []
    steps = model.places.outside - model.bore_at + 1, model.places.width - model.places.outside
    if min(steps) < 1:
        return []
    rows = sized_by_steps(table.rows, steps, table.bearing_type)
    return [row for row in rows if not row.row.witnesses and not _reading(table, row.row)]


def _has_ratings(shape: Shape | None) -> bool:
    return shape is not None and any(shape.place(role) is not None for role in RATINGS)


def _has_both_ratings(shape: Shape) -> bool:
    return all(shape.place(role) is not None for role in RATINGS)


def _reading(table: Table, row: Row) -> NamedRow | None:
    return best_reading(row, tuple(table.layouts), table.bearing_type, table.is_gost)


def _add_rare_shapes(table: Table, main: Shape, rows: list[SizedRow]) -> None:
    for shape in shapes_of(rows):
        if shape.is_witnessed:
            find_names(shape, table.header, table.rows)
        follow_ratings(shape, main)
        drop_names_with_own_ratings(shape)
        follow_details(shape, main)
        is_unread = not _reading(table, shape.rows[0].row)
        if _has_ratings(shape) or (shape.is_witnessed and is_unread):
            _add_layout(table, shape)


def _add_layout(table: Table, shape: Shape) -> None:
    """One for each place in which its rows print the bore, or else for the place that the table's other rows show."""
    examples = {row.bore_at: row.row for row in reversed(shape.rows) if row.bore_at is not None}
    if not examples:
        other = next((row for row in table.sized if row.bore_at is not None), None)
        shift = shape.places.outside - other.places.outside if other and other.bore_at else 0
        examples = {max(0, (other.bore_at or 0) + shift): shape.rows[0].row} if other else {}
    is_optional = any(row.bore_at is None for row in (*table.sized, *shape.rows))
    for bore_at, row in examples.items() or [(None, shape.rows[0].row)]:
        table.layouts.setdefault(shape.layout(bore_at, is_optional), row)


def _vote_on_facing_page(table: Table) -> None:
    by_count: dict[int, list[SizedRow]] = {}
    for sized in table.sized:
        if cells := sized.row.facing:
            by_count.setdefault(len(cells), []).append(sized._replace(cells=cells))
    rows = max(by_count.values(), key=len, default=[])
    if len(rows) >= thresholds.OWN_VOTE:
        shape, header = Shape(rows), header_in(table.blocks[0].facing_text)
        find_factors(shape, header)
        if header.mentions("mass"):
            find_mass(shape, header)
        if shape.roles:
            table.facing[shape.layout(None, is_bore_optional=False)] = Row(rows[0].row.facing)


def _holds_bearings(table: Table) -> bool:
    """Tables of sleeves, seats and housings print bearing numbers and diameters too."""
    if len(table.sized) < thresholds.FEWEST_WITNESSES and not (table.is_rated and header_of(table.blocks[0])):
        return False
    if table.is_witnessed:
        return table.is_rated or len(table.sized) >= thresholds.UNRATED_WITNESS_SHARE * len(table.rows)
    is_known = mostly(bool(meanings(row.name)) for row in table.sized)
    names_accessories = mostly(
        any(is_accessory(cell.text) for cell in row.cells if cell.is_code) for row in table.sized
    )
    if not is_known and (names_accessories or not mostly(designation_in(row.name) is not None for row in table.sized)):
        return False
    bores = [row.sizes[0] for row in table.sized]
    if not is_known and (len(set(bores)) < min(2, len(bores)) or not mostly(a <= b for a, b in pairwise([0, *bores]))):
        return False  # a product table runs from small to large
    if table.bearing_type in _NO_RINGS and not (is_known and table.bearing_type == "plain"):
        return False
    if table.is_rated:
        return table.bearing_type is not None or mostly(has_standard_section(*row.sizes[:2]) for row in table.sized)
    spells_bores = mostly(spells_bore(row.name, row.sizes[0]) for row in table.sized)
    has_header = table.header.size_steps(table.bearing_type) is not None and (
        is_known or not table.header.names_ratings
    )
    return spells_bores and has_header and table.bearing_type is not None
