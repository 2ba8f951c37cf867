"""A row's further names: other versions of the bearing, a maker's own number, or a cross-reference."""

from math import log

from extract.infer import thresholds
from extract.infer.by_witness.header import Header
from extract.infer.by_witness.shapes import Shape, SizedRow
from extract.infer.measures import mostly, ratios
from extract.listing.by_header.numbers import meanings
from extract.listing.by_shape.cells import DASH, Cell
from extract.listing.by_shape.layout import ALIAS, NAME, RATINGS, is_bearing_name
from extract.listing.by_shape.listings import is_version_of
from extract.listing.by_shape.names import gost_number, main_digits, sizes_named
from extract.listing.by_shape.rows import Row, has_sizes

_LARGEST_MINIATURE_MM = 30
_SHORTEST_OWN_NUMBER = 4  # digits


def find_names(shape: Shape, header: Header, rows: list[Row]) -> None:
    """`rows` are all those of the table."""
    first = shape.places.name
    is_gost = mostly((row.is_gost for row in shape.rows), thresholds.HALF)
    for at in range(len(shape.columns)):
        filled = [(row.cells[at], row) for row in shape.rows if row.cells[at].text != DASH]
        if at in shape.roles or not filled or not mostly(is_bearing_name(cell) for cell, _ in filled):
            continue
        if mostly(cell.value in row.sizes for cell, row in filled):
            continue  # the 500 of NU18/500, printed again
        if not is_gost and mostly(is_version_of(cell.text, row.name) for cell, row in filled):
            if not _has_sealed_width(shape):
                shape.roles[at] = NAME, None
        elif ALIAS in _roles(shape) or not shape.is_witnessed or shape.places.has_cup:
            continue
        elif is_gost:
            if mostly((_is_standard(*one) for one in filled), thresholds.WITNESS_SHARE):
                shape.roles[at] = ALIAS, None
        elif abs(at - first) <= 2 and mostly((_spells_its_bore(*one) for one in filled), thresholds.MAJORITY):
            shape.roles[at] = ALIAS, None
        elif _is_own_number(shape, at, header, rows) and len(filled) == len(shape.rows):
            shape.roles |= {at: (NAME, None), first: (ALIAS, None)}


def drop_names_with_own_ratings(shape: Shape) -> None:
    """Where a row holds several bearings, each with ratings beside it, those that were found are the first one's."""
    first = shape.places.name
    ratings = [at for role in RATINGS if (at := shape.place(role)) is not None]
    others = [at for at, (role, _) in shape.roles.items() if role == NAME and at != first]
    for other in others:
        if ratings and all(_is_another_rating(shape, at + other - first, at) for at in ratings):
            del shape.roles[other]


def _is_another_rating(shape: Shape, at: int, rating: int) -> bool:
    if at not in shape.free():
        return False
    found = ratios(shape.columns[at], shape.columns[rating])
    return mostly(abs(log(ratio)) < thresholds.RATING_OFFSET for ratio in found)


def _roles(shape: Shape) -> set[str]:
    return {role for role, _ in shape.roles.values()}


def _is_standard(cell: Cell, row: SizedRow) -> bool:
    return any(meaning.has_bore(row.sizes[0]) for meaning in meanings(cell.text)) or any(
        has_sizes(size, cell.text, row.sizes[1], None) for size in sizes_named(cell.text)
    )


def _spells_its_bore(cell: Cell, row: SizedRow) -> bool:
    number = gost_number(cell.text)
    return number is not None and number.bore_mm == row.sizes[0] and not cell.text.endswith("000")


def _is_own_number(shape: Shape, at: int, header: Header, rows: list[Row]) -> bool:
    """As against a stock code: the standard number beside it is a cross-reference, by the header or by its gaps."""
    cells = [row.cells[at] for row in shape.rows]
    if len({cell.text for cell in cells}) < thresholds.MOSTLY * len(cells) or len(cells) < thresholds.FEWEST_WITNESSES:
        return False
    is_long = mostly(
        len(main_digits(cell.text)) >= _SHORTEST_OWN_NUMBER and not cell.text.endswith("00") for cell in cells
    )
    if not mostly(cell.is_code for cell in cells) and not (is_long and abs(at - shape.places.name) == 1):
        return False
    from_end = shape.places.name - len(shape.columns), at - len(shape.columns)
    has_gaps = any(
        row.cells[from_end[0]].text == DASH and is_bearing_name(row.cells[from_end[1]])
        for row in rows
        if len(row.cells) - len(shape.columns) in (0, 1)
    )
    return has_gaps or (at < shape.places.name and header.names_other_numbers)


def _has_sealed_width(shape: Shape) -> bool:
    """Small bearings are wider with seals than without, and the row does not say which number has which width."""
    if shape.bearing_type != "deep_groove_ball" or shape.places.width + 1 not in shape.free():
        return False
    rows = [
        (value, row.sizes)
        for value, row in zip(shape.columns[shape.places.width + 1], shape.rows, strict=True)
        if value
    ]
    return mostly(
        outside <= _LARGEST_MINIATURE_MM and 1 <= value / width < thresholds.SEALED_WIDTH
        for value, (_, outside, width) in rows
    )
