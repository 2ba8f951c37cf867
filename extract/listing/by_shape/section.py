"""Sections that read product rows by their shape, between a first and a last designation."""

from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field

from extract.listing.by_shape.blocks import Block, is_full
from extract.listing.by_shape.layout import NAME, Layout, NamedRow, best_reading, parse_layout
from extract.listing.by_shape.rows import Row
from extract.listing.settings import ListingSettings
from extract.listing.units import scales_for
from extract.profile.section import as_list


def _is_layout(text: str) -> str:
    parse_layout(text)
    return text


def _reads_a_bearing(text: str) -> str:
    if missing := [role for role in (NAME, "D") if role not in parse_layout(text).roles]:
        raise ValueError(f"'{text}' has no {missing[0]}; every layout needs a designation (no) and D")
    return text


class ShapedSection(ListingSettings):
    """`bearing_type` holds for the rows whose designation does not tell their type."""

    model_config = ConfigDict(coerce_numbers_to_str=True)
    relation: ClassVar[str] = "listing"

    name: str
    first: str  # a designation of its first table
    last: str
    shapes: Annotated[
        list[Annotated[str, AfterValidator(_reads_a_bearing)]], BeforeValidator(as_list), Field(min_length=1)
    ]
    facing: Annotated[list[Annotated[str, AfterValidator(_is_layout)]], BeforeValidator(as_list)] = []
    numbers: Literal["iso", "gost"] = "iso"
    seal_codes: bool = False  # 6205 ZZ VV DDU is the open bearing and three sealed ones
    shared_ratings: bool = False  # versions of one size have their figures on one of their rows only

    @cached_property
    def layouts(self) -> list[Layout]:
        return [self._with_units(parse_layout(text)) for text in self.shapes]

    @cached_property
    def facing_layouts(self) -> list[Layout]:
        return [self._with_units(parse_layout(text)) for text in self.facing]

    def _with_units(self, layout: Layout) -> Layout:
        pairs = zip(layout.roles, layout.units, strict=True)
        units = tuple(unit or self.default_units.get(role) if scales_for(role) else None for role, unit in pairs)
        return Layout(layout.roles, units, layout.optional)

    def read_row(self, row: Row) -> NamedRow | None:
        return best_reading(row, self.layouts, self.bearing_type, self.numbers == "gost") if is_full(row) else None

    def prints(self, block: Block, designation: str) -> bool:
        start = designation.partition("/")[0]
        rows = [row for row in block.rows if any(cell.text.startswith(start) for cell in row.pieces)]
        return any((named := self.read_row(row)) and named.names[0].text == designation for row in rows)


def claim_blocks(sections: list[ShapedSection], blocks: list[Block]) -> dict[str, list[Block]]:
    """The blocks of each section, by its name. Sections stand in the order of the file.

    Where a new edition has dropped a section's first or last designation, the section reaches to its neighbour.
    """
    starts: list[int | None] = []
    ends: list[int | None] = []
    cursor = 0
    for section in sections:
        start = _block_with(section, section.first, blocks, cursor)
        end = _block_with(section, section.last, blocks, cursor if start is None else start)
        starts.append(start)
        ends.append(end)
        cursor = next((at + 1 for at in (end, start) if at is not None), cursor)
    claimed: dict[str, list[Block]] = {section.name: [] for section in sections}
    done = 0
    for index, (section, start, end) in enumerate(zip(sections, starts, ends, strict=True)):
        if start is not None or end is not None:
            limit = next((later for later in starts[index + 1 :] if later is not None), len(blocks))
            done, begin = limit if end is None else end + 1, done if start is None else start
            claimed[section.name] = blocks[begin:done]
    return claimed


def _block_with(section: ShapedSection, designation: str, blocks: list[Block], start: int) -> int | None:
    return next((at for at in range(start, len(blocks)) if section.prints(blocks[at], designation)), None)
