"""Other brands' numbers printed beside a row. On a sparse page they slide up or down, so they need a witness."""

import re
from math import ceil, floor
from typing import NamedTuple

from extract.ledger import Ledger
from extract.lines import Line
from extract.listing.by_order.row import Row
from extract.listing.by_order.settings import Brand
from extract.listing.by_order.tokens import DASH

_SAME_BORE_MM = 0.5  # a facing page rounds its bore marks


class Reference(NamedTuple):
    brand: Brand
    number: str


def enter_references(page: list[Row], brands: list[Brand], ledger: Ledger) -> None:
    named = [row for row in page if row.first_name() and not row.refusal]
    printed = [(row, references) for row in page if (references := _references(row, brands, ledger))]
    witnessed = [_witnessed(references, named) for _, references in printed]
    drifts = _is_disturbed(page) or any(
        fitting and not _among(row, fitting) for (row, _), fitting in zip(printed, witnessed, strict=True)
    )
    for (row, references), fitting in zip(printed, witnessed, strict=True):
        owner, certain = _owner(row, fitting, drifts)
        if not _among(owner, named):
            continue
        line = _printed_on(row)
        # A line that holds the cells of several rows mixes their references, so each must prove itself.
        mixed = sum(_printed_on(other) is line for other in page) > 1
        for brand, number in references:
            values = {
                "designation": owner.first_name(),
                "other_brand": brand.name,
                "other_designation": number,
                "certain": certain and (bool(brand.spells) or not mixed),
            }
            ledger.load("interchange", values, [line, owner.lines[0]])


def _owner(row: Row, fitting: list[Row] | None, drifts: bool) -> tuple[Row, bool]:
    """The row that a line of references belongs to, and whether that is certain."""
    if not fitting:
        return row, fitting is None and not drifts
    one_size = len({(other.bore, other.value("D"), other.value("B")) for other in fitting}) == 1
    if _among(row, fitting):
        return row, one_size or not drifts
    return min(fitting, key=lambda other: abs(other.lines[0].number - row.lines[0].number)), len(fitting) == 1


def _among(row: Row, rows: list[Row]) -> bool:
    return any(row is other for other in rows)


def _printed_on(row: Row) -> Line:
    facing = row.joined
    return (facing if facing and any(symbol == "ref" for symbol, _ in facing.cells) else row).lines[0]


def _is_disturbed(page: list[Row]) -> bool:
    """Rows without a partner, or a bore mark beside a row of another bore."""
    if any(row.joined for row in page) and not all(row.joined for row in page):
        return True
    return any(row.facing_bore and row.bore and abs(row.facing_bore - row.bore) > _SAME_BORE_MM for row in page)


def _references(row: Row, brands: list[Brand], ledger: Ledger) -> list[Reference]:
    numbers = [token.text for (symbol, _), token in row.cells.items() if symbol == "ref" and not token.kinds & DASH]
    line = _printed_on(row)
    found = []
    for at, number in enumerate(numbers):
        last = at == len(numbers) - 1 and _in_last_column(number, line)
        fitting = (brand for brand in brands if brand.pattern.fullmatch(number) and (last or not brand.last_column))
        if brand := next(fitting, None):
            found.append(Reference(brand, number))
        else:
            ledger.notice("unknown_brand", f"The reference {number} has no known brand's pattern.", [line])
    return found


def _in_last_column(number: str, line: Line) -> bool:
    """Only the mass follows."""
    return number in "\t".join(line.cells).rstrip("\t").split("\t")[-2:]


def _witnessed(references: list[Reference], rows: list[Row]) -> list[Row] | None:
    """The rows whose sizes all the references spell; None when none of them spells any."""
    witnesses = [(brand.spells, number) for brand, number in references if brand.spells]
    if not witnesses:
        return None
    return [row for row in rows if all(re.search(_spelt(spells, row), number) for spells, number in witnesses)]


def _spelt(template: str, row: Row) -> str:
    bore, outside, width = row.bore or 0, row.value("D") or 0, row.value("B") or 0
    leading = outside / 10 ** (len(str(int(outside))) - 2)
    sizes = {"d": bore, "d5": bore / 5, "D10": outside / 10, "D2": leading, "B": width}
    return re.sub(r"<(d5?|D10|D2|B)>", lambda size: f"(?:{floor(sizes[size[1]])}|{ceil(sizes[size[1]])})", template)
