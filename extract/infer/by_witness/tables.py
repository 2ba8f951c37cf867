"""Blocks to tables, each with the layouts that its rows vote for."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from extract.infer import thresholds
from extract.infer.by_witness.details import find_details, find_factors, find_mass, follow_details
from extract.infer.by_witness.header import Header, header_in, header_of
from extract.infer.by_witness.names import find_names
from extract.infer.by_witness.ratings import Habits, find_lone_rating, follow_ratings, vote_on_ratings
from extract.infer.by_witness.shapes import Shape, SizedRow, shapes_of, sized_by_steps, witnesses_in
from extract.infer.sample import mostly
from extract.infer.titles import Title, title_in
from extract.lines import Line
from extract.listing.by_header.numbers import meanings
from extract.listing.by_shape.blocks import Block
from extract.listing.by_shape.layout import RATINGS, SKIP, Layout, best_reading
from extract.listing.by_shape.names import spells_bore, standard_widths
from extract.listing.by_shape.rows import Row, is_same_size
from schemas.physics import has_standard_section
from schemas.relations.listing import BEARING_TYPES

_NO_RINGS = ("plain", "linear_ball")  # bushings print the same columns as bearings, so their numbers must be known
_WELL_READ = 2.6  # the misfit of a witness with another bore or one odd rating; a worse row may have another shape


@dataclass
class Table:
    blocks: list[Block]
    sized: list[SizedRow]
    header: Header
    bearing_type: str | None
    is_gost: bool = False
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
            dynamic, static = (table.main.place(role) if table.main else None for role in RATINGS)
            if dynamic is not None and static is not None and table.is_witnessed:
                habits = habits._replace(has_static_first=static < dynamic)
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
        if table.sized:
            previous, last_header = table, header
            yield table


def _uniform_type(rows: list[SizedRow]) -> str | None:
    bearing_type, count = Counter(row.bearing_type for row in rows).most_common(1)[0]
    return bearing_type if count >= thresholds.UNIFORM_TYPE * len(rows) and bearing_type in BEARING_TYPES else None


def _without_witnesses(block: Block, header: Header, above: list[Line], previous: Table | None) -> Table:
    """The header tells the order of the sizes, or else the standard sizes do, under whatever numbers."""
    near = header_in(block.before + block.after)
    title = title_in(header_in(block.before).lines) or title_in(near.lines) or _last_title(above)
    goes_on = previous is not None and previous.header.symbols == header.symbols and len(above) < thresholds.TITLE_REACH
    bearing_type = title.bearing_type if title else previous.bearing_type if previous and goes_on else None
    steps = header.size_steps(bearing_type)
    sized = sized_by_steps(block.full_rows, steps or (1, 1), bearing_type)
    is_standard = (row.sizes[2] in standard_widths().get(row.sizes[:2], ()) for row in sized)
    if 2 * len(sized) < len(block.full_rows) or near.names_other_products or not (steps or mostly(is_standard, 0.5)):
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
    shares_a_shape = {row.places for row in one.sized} & {row.places for row in other.sized}
    same_kind = (one.is_witnessed, one.bearing_type) == (other.is_witnessed, other.bearing_type)
    return bool(shares_a_shape) and same_kind and one.header.symbols == other.header.symbols


def _vote(table: Table, habits: Habits, previous: Shape | None) -> None:
    """`previous` is the main shape of the table before, if that has the same header."""
    shapes = shapes_of(table.sized)
    has_bores = any(row.bore_at is not None for row in table.sized)
    main: Shape | None = None
    voters = [shape for shape in shapes if len(shape.rows) >= thresholds.OWN_VOTE] or shapes[:1]
    for shape in shapes:
        if shape in voters or (not _has_ratings(main) and len(shape.rows) >= thresholds.FEWEST_WITNESSES):
            table.is_gost |= find_names(shape, table.header, table.rows)
            table.doubt = vote_on_ratings(shape, table.header, habits) or table.doubt
            if not _has_ratings(shape) and (model := main if _has_ratings(main) else previous):
                follow_ratings(shape, model)
            if not _has_ratings(shape):
                find_lone_rating(shape, table.header)
            find_details(shape, table.header, has_bores)
            if main is None or (_has_ratings(shape) and not _has_ratings(main)):
                main = shape
            _add_layout(table, shape)
    assert main
    table.main = main
    # First the witnesses that those layouts do not read well, then the other rows that they do not read.
    _add_rare_shapes(
        table, main, [row for row in table.sized if _misfit(table, row.row) > _WELL_READ + 2 * (not row.standard)]
    )
    bore = next((row for row in main.rows if row.bore_at is not None), None)
    if (
        bore
        and bore.bore_at is not None
        and bore.bore_at <= bore.places.outside < bore.places.width
        and _has_ratings(main)
    ):
        steps = bore.places.outside - bore.bore_at + 1, bore.places.width - bore.places.outside
        others = [row for row in sized_by_steps(table.rows, steps, table.bearing_type) if not row.row.witnesses]
        _add_rare_shapes(table, main, [row for row in others if _misfit(table, row.row) == float("inf")])
    _vote_on_facing_page(table)


def _has_ratings(shape: Shape | None) -> bool:
    return shape is not None and any(shape.place(role) is not None for role in RATINGS)


def _misfit(table: Table, row: Row) -> float:
    reading = best_reading(row, list(table.layouts), table.bearing_type, table.is_gost)
    return reading.misfit if reading else float("inf")


def _add_rare_shapes(table: Table, main: Shape, rows: list[SizedRow]) -> None:
    for shape in shapes_of(rows):
        if shape.is_witnessed:
            find_names(shape, table.header, table.rows)
        follow_ratings(shape, main)
        follow_details(shape, main)
        is_unread = _misfit(table, shape.rows[0].row) == float("inf")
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
        cells = sized.row.facing
        if cells:
            has_bore = is_same_size(cells[0].value, sized.sizes[0])
            by_count.setdefault(len(cells) - has_bore, []).append(sized._replace(cells=cells[has_bore:]))
    rows = max(by_count.values(), key=len, default=[])
    if len(rows) >= thresholds.OWN_VOTE and len(by_count) <= 2:
        shape, header = Shape(rows), header_in(table.blocks[0].facing_text)
        find_factors(shape, header)
        if header.mentions("mass"):
            find_mass(shape, header)
        if shape.roles:
            table.facing[shape.layout(0, is_bore_optional=True, bore_role=SKIP)] = Row(rows[0].row.facing)


def _holds_bearings(table: Table) -> bool:
    """Tables of sleeves, seats and housings print bearing numbers and diameters too."""
    if len(table.sized) < thresholds.FEWEST_WITNESSES and not table.is_rated:
        return False
    if table.is_witnessed:
        return table.is_rated or len(table.sized) >= thresholds.UNRATED_WITNESS_SHARE * len(table.rows)
    is_known = mostly(bool(meanings(row.name)) for row in table.sized)
    if table.bearing_type in _NO_RINGS and not (is_known and table.bearing_type == "plain"):
        return False
    if table.is_rated:
        return table.bearing_type is not None or mostly(has_standard_section(*row.sizes[:2]) for row in table.sized)
    spells_bores = mostly(spells_bore(row.name, row.sizes[0]) for row in table.sized)
    has_header = table.header.size_steps(table.bearing_type) is not None and not table.header.names_ratings
    return spells_bores and has_header and table.bearing_type is not None
