"""Fit tables that print shaft and housing side by side, each pair of limits followed by its zone in brackets."""

import re
from dataclasses import replace

from extract.cells import Notation
from extract.ledger import Ledger
from extract.lines import Line
from extract.ranges.columns import ZONES, Item, Reading, Size
from extract.ranges.figures import Row, figures_in
from extract.ranges.rows import read_row
from schemas.iso286 import seat_of

_LABEL = re.compile(r"\(([a-z]{1,2}\d\d?|[A-Z]{1,2}\d\d?)\)")


def read_labelled(items: list[Item], lines: list[Line], notation: Notation, ledger: Ledger) -> list[Reading]:
    """`items` lay out one side. Limits that stand alone are a second zone for that seat's last range."""
    readings = []
    last: dict[str, Size] = {}
    for line in (line for line in lines if line.is_row):
        *sides, _ = _LABEL.split("\t".join(line.cells))
        for text, zone in zip(sides[::2], sides[1::2], strict=True):
            row = Row(line, [figure for cell in text.split("\t") for figure in figures_in(cell.strip(), notation)])
            named = [replace(item, name=zone) if item.name == ZONES else item for item in items]
            seat = seat_of(zone)
            found = read_row(named, row)
            if not found and seat in last:
                found = read_row([item for item in named if item.is_read], row, size=last[seat])
            if found:
                readings += found
                last[seat] = found[0].size
            else:
                last.pop(seat, None)
                ledger.reject([line], "unread_row", f"The figures before ({zone}) do not fit the section's layout.")
    return readings
