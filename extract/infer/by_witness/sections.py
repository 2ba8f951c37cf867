"""Tables to the sections of a profile. Neighbouring tables that are read alike share one."""

from dataclasses import dataclass

from extract.infer import thresholds
from extract.infer.by_witness.tables import Table, find_tables
from extract.infer.measures import mostly
from extract.lines import Line
from extract.listing.by_shape.blocks import Block
from extract.listing.by_shape.cells import DASH
from extract.listing.by_shape.layout import Layout, NamedRow
from extract.listing.by_shape.listings import lender_of
from extract.listing.by_shape.names import CLOSURE_CODE
from extract.listing.by_shape.rows import Row
from extract.listing.by_shape.section import ShapedSection


@dataclass
class Drafted:
    section: ShapedSection
    blocks: list[Block]
    examples: dict[Layout, Row]  # a printed row for each layout
    names: set[str]
    is_witnessed: bool
    doubt: str | None


def infer_shaped_sections(blocks: list[Block], lines: list[Line]) -> list[Drafted]:
    place = {block: at for at, block in enumerate(blocks)}
    drafts: list[Drafted] = []
    for table in find_tables(blocks, lines):
        goes_on = bool(drafts) and drafts[-1].section.seal_codes and _has_empty_seal_columns(table)
        if not (draft := _drafted(table, seal_codes=goes_on)):
            continue
        between = blocks[place[drafts[-1].blocks[-1]] + 1 : place[table.blocks[0]]] if drafts else []
        if not drafts or not _merge(drafts[-1], draft, between):
            drafts.append(draft)
    return drafts


def _drafted(table: Table, seal_codes: bool) -> Drafted | None:
    """`seal_codes`: the table goes on with one that has them. Large bearings come with one seal code at most."""
    section = ShapedSection(
        name="bearings",
        first="",
        last="",
        shapes=list(map(str, table.layouts)),
        facing=list(map(str, table.facing)),
        bearing_type=table.bearing_type,
        numbers="gost" if table.is_gost else "iso",
    )
    readings = [[section.read_row(row) for row in block.rows] for block in table.blocks]
    names = [own for block in readings if (own := [named.names[0].text for named in block if named])]
    if not names:
        return None
    earlier = {name for own in names[:-1] for name in own}
    read = [named for own in readings for named in own if named]
    borrowing = sum(
        lender_of(block.rows, own, at) is not None
        for block, own in zip(table.blocks, readings, strict=True)
        for at in range(len(own))
    )
    rated = sum("C" in named.figures for named in read)
    traits = {
        "first": names[0][0],
        "last": next((name for name in reversed(names[-1]) if name not in earlier), names[-1][-1]),
        "seal_codes": seal_codes or sum(map(_lists_seals, read)) >= thresholds.SEAL_CODE_ROWS * len(read),
        "shared_ratings": borrowing >= max(thresholds.FEWEST_WITNESSES, thresholds.SHARED_RATINGS * rated),
    }
    examples = table.layouts | table.facing
    return Drafted(
        section.model_copy(update=traits),
        table.blocks,
        examples,
        earlier | set(names[-1]),
        table.is_witnessed,
        table.doubt,
    )


def _has_empty_seal_columns(table: Table) -> bool:
    following = [row.cells[row.places.name + 1 :][:1] for row in table.sized]
    return mostly((any(cell.text == DASH for cell in cells) for cells in following), thresholds.HALF)


def _lists_seals(named: NamedRow) -> bool:
    return any(map(CLOSURE_CODE.fullmatch, named.names[0].codes))


def _merge(draft: Drafted, following: Drafted, between: list[Block]) -> bool:
    one, other = draft.section, following.section
    varying = {"first", "last", "shapes", "facing"}
    if one.model_dump(exclude=varying) != other.model_dump(exclude=varying) or one.shapes[0] != other.shapes[0]:
        return False
    if other.last in draft.names or (draft.doubt, draft.is_witnessed) != (following.doubt, following.is_witnessed):
        return False
    if _disagree(one.layouts, other.layouts) or _disagree(one.facing_layouts, other.facing_layouts):
        return False
    settings = one.model_dump() | {
        "last": other.last,
        "shapes": list(dict.fromkeys(one.shapes + other.shapes)),
        "facing": list(dict.fromkeys(one.facing + other.facing)),
    }
    merged = ShapedSection.model_validate(settings)
    if any(merged.read_row(row) for block in between for row in block.full_rows):
        return False
    draft.section = merged
    draft.blocks = [*draft.blocks, *between, *following.blocks]
    draft.examples = following.examples | draft.examples
    draft.names |= following.names
    return True


def _disagree(ones: list[Layout], others: list[Layout]) -> bool:
    """Two layouts for one shape of row."""

    def shape(layout: Layout) -> tuple[int, ...]:
        return len(layout.roles), *(layout.roles.index(role) for role in ("no", "D", "B") if role in layout.roles)

    return any(
        shape(one) == shape(other) for one in ones for other in others if one not in others and other not in ones
    )
