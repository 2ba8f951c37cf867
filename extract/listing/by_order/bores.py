"""The bore of each row, where it is printed once per group and that mark may be early, late or missing."""

from math import inf

from extract.listing.by_order.bore_code import coded_bore
from extract.listing.by_order.row import Row
from extract.listing.record import Note
from extract.listing.units import MM_PER_INCH, same_length


def settle_bores(rows: list[Row], codes: list[str]) -> None:
    """`rows` are those of one page. A bore that nothing confirms stays as marked, for the checks to judge."""
    rows = [row for row in rows if row.layout and (not row.refusal or row.value("D"))]
    marks = [mark for row in rows for mark in (row.value("d"), row.facing_bore) if mark]
    coded = [coded_bore(name, codes) if (name := row.first_name()) else None for row in rows]
    left_marks = {row.value("d") for row in rows}
    group = None
    for at, row in enumerate(rows):
        own = row.value("d")
        # A mark that only the facing page prints opens a group too.
        lost = row.facing_bore not in left_marks and (row.facing_bore or 0) > (group or 0) and not coded[at]
        group = own or (row.facing_bore if lost else group or row.facing_bore)
        row.bore = group
        if own and row.layout and row.layout.bore_on_every_row:
            continue
        if inches := row.value("d_in"):
            if not group or not same_length(group, inches, 0):
                nearest = min(marks, key=lambda mark: abs(mark - inches * MM_PER_INCH), default=None)
                exact = nearest if nearest and same_length(nearest, inches, 0) else round(inches * MM_PER_INCH, 3)
                _move(row, exact, "inch figure")
        elif (code := coded[at]) and code != group and code < (row.value("D") or inf) and _in_order(at, rows, coded):
            _move(row, code, "bore code")


def _in_order(at: int, rows: list[Row], coded: list[float | None]) -> bool:
    """Bores rise down a page, so a code that breaks the order is a misprint and no witness."""
    last_coded = next(filter(None, reversed(coded[:at])), inf)
    before = min(last_coded, rows[at - 1].bore or 0) if at else 0
    later = (code or row.value("d") for row, code in zip(rows[at + 1 :], coded[at + 1 :], strict=True))
    return before <= (coded[at] or 0) <= next(filter(None, later), inf)


def _move(row: Row, bore: float, witness: str) -> None:
    if row.bore and abs(row.bore - bore) > 0.002:
        message = f"The row stands in the group of bore {row.bore:g}; its {witness} gives {bore:g}."
        row.notes.append(Note("corrected", "group_bore", message, ["d"]))
    row.bore = bore
