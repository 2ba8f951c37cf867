"""Tables with the ranges across the top, in a line of lower and a line of upper ends, and one limit to a line."""

from extract.ledger import Ledger
from extract.ranges.columns import RANGE, Item, Reading, Size, size_from
from extract.ranges.figures import Figure, Row


def read_transposed(items: list[Item], rows: list[Row], ledger: Ledger, step: int) -> list[Reading]:
    """Only every `step`th figure of a line is a limit."""
    expected = sum(len(item.roles) for item in items)
    if len(rows) > expected and rows[expected].line.number > rows[expected - 1].line.number + 1:
        rows = rows[:expected]  # what follows after a break is no part of the table
    if len(rows) != expected:
        # Lines are told apart by their order alone, so with one missing none can be trusted.
        for row in rows:
            ledger.reject([row.line], "table_shape", f"The table has {len(rows)} lines of figures, not {expected}.")
        return []
    remaining = iter(rows)
    sizes: list[Size] = []
    readings = []
    for item in items:
        by_role = [(role, next(remaining)) for role in item.roles]
        used = {role: row for role, row in by_role if role != "_"}
        lines = tuple(row.line for row in used.values())
        for role, row in by_role:
            if item.name == RANGE:
                ledger.ignore(row.line, "the size ranges of a transposed table")
            elif role == "_":
                ledger.ignore(row.line, "a line that repeats other figures or follows from them")
        if item.name == RANGE:
            sizes = _sizes(used["lower"].figures, used["upper"].figures)
        elif item.is_read:
            own = [size for size in sizes if item.column.printed_for(size)]
            limits = {role: row.figures[::step] for role, row in used.items()}
            if any(len(figures) != len(own) for figures in limits.values()):
                ledger.reject(lines, "table_shape", f"The figures of {item.name} do not match its {len(own)} ranges.")
                continue
            readings += [
                Reading(item, size, {role: figures[at].value for role, figures in limits.items()}, lines)
                for at, size in enumerate(own)
            ]
    return readings


def _sizes(lower: list[Figure], upper: list[Figure]) -> list[Size]:
    sizes = [size_from(("lower", "upper"), list(ends)) for ends in zip(lower, upper, strict=False)]
    return [size for size in sizes if size] if len(lower) == len(upper) and all(sizes) else []
