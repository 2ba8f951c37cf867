"""The bore of each row, where it is printed once per group and that mark may be early, late or missing."""

from math import inf

from extract.listing.by_order.bore_code import coded_bore
from extract.listing.by_order.row import Row
from extract.listing.record import Note
from extract.listing.units import same_length
from schemas.physics import MM_PER_INCH

_ROUNDING_MM = 0.002  # inch sizes are printed to three decimals


def settle_bores(rows: list[Row], codes: list[str]) -> None:
    """`rows` are those of one page. A bore that nothing confirms stays as marked, for the checks to judge."""
    rows = [row for row in rows if row.layout and (not row.refusal or row.value("D"))]
    marks = [mark for row in rows for mark in (row.value("d"), row.facing_bore) if mark]
    coded = [coded_bore(name, codes) if (name := row.first_name()) else None for row in rows]
    left_marks = {row.value("d") for row in rows}
    group = None
    for at, row in enumerate(rows):
        group = row.bore = _group_bore(row, group, left_marks, coded[at])
        if row.value("d") and row.layout and row.layout.bore_on_every_row:
            continue
        if inches := row.value("d_in"):
            _follow_inches(row, inches, marks)
        elif (code := coded[at]) and code != group and code < (row.value("D") or inf) and _in_order(at, rows, coded):
            _move(row, code, "bore code")


def _group_bore(row: Row, above: float | None, left_marks: set[float | None], coded: float | None) -> float | None:
    """A mark that only the facing page prints opens a group too, where the number spells no bore."""
    if own := row.value("d"):
        return own
    if row.facing_bore not in left_marks and (row.facing_bore or 0) > (above or 0) and not coded:
        return row.facing_bore
    return above or row.facing_bore


def _follow_inches(row: Row, inches: float, marks: list[float]) -> None:
    """A mark on the page that is this inch figure gives the millimetres as printed."""
    if row.bore and same_length(row.bore, inches, 0):
        return
    nearest = min(marks, key=lambda mark: abs(mark - inches * MM_PER_INCH), default=None)
    exact = nearest if nearest and same_length(nearest, inches, 0) else round(inches * MM_PER_INCH, 3)
    _move(row, exact, "inch figure")


def _in_order(at: int, rows: list[Row], coded: list[float | None]) -> bool:
    """Bores rise down a page, so a code that breaks the order is a misprint and no witness."""
    last_coded = next(filter(None, reversed(coded[:at])), inf)
    before = min(last_coded, rows[at - 1].bore or 0) if at else 0
    later = (code or row.value("d") for row, code in zip(rows[at + 1 :], coded[at + 1 :], strict=True))
    return before <= (coded[at] or 0) <= next(filter(None, later), inf)


def _move(row: Row, bore: float, witness: str) -> None:
    if row.bore and abs(row.bore - bore) > _ROUNDING_MM:
        message = f"The row stands in the group of bore {row.bore:g}; its {witness} gives {bore:g}."
        row.notes.append(Note("corrected", "group_bore", message, ["d"]))
    row.bore = bore
