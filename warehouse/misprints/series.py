"""Figures that are out of line with the neighbouring sizes in their table, and with the other makers."""

from collections.abc import Iterator
from math import log
from typing import NamedTuple

import numpy as np
from duckdb import DuckDBPyConnection

from schemas.relations.base import Record
from warehouse.misprints.figures import FIGURES, Figure, as_key
from warehouse.misprints.neighbours import Deviation, Floats, Marks, Neighbours
from warehouse.misprints.peers import Peers, compare_with_peers

# Evidence is weighed in multiples of the logarithm of a figure's factor.
SECONDED = 0.4  # what a further scale must show of a deviation, and the peers if there are any
BEYOND_ALL_BUT_ONE = 1.7  # what is asked of a high figure that one neighbour shares; a low one is often a new design
AMONG_CLOSE = 0.75  # what is enough for a figure that lies CLOSE_SPREADS times as far out as its neighbours lie apart
CLOSE_SPREADS = 3
IRREGULAR = 1.3  # what is asked of special and miniature bearings, whose rolling elements follow no plan
ERRATIC = 5  # what is asked where `Figure.is_erratic`
ONE_PEER = 1.4  # what is asked against a single other maker
UNSECONDED = 2.7  # what is asked against other makers where the rest of the row agrees with the figure

_ROWS = {
    "listing_id": "listing_id",
    "design": as_key("design_key"),
    "maker": as_key("manufacturer"),
    "bore": "bore_mm",
    "outside": "outside_diameter_mm",
    "width": "width_mm",
    "is_irregular": "number_system = 'house' OR bore_mm <= 12",
    # A bearing whose size is in doubt has no place in a series.
    "is_sized": "listing_id NOT IN (SELECT listing_id FROM doubt WHERE field IN ('outside_diameter_mm', 'width_mm'))",
}


class Verdict(NamedTuple):
    odd: Marks
    offset: Floats  # the logarithm of printed over expected
    by_peers: Marks  # where other makers bear the doubt out


def out_of_series(connection: DuckDBPyConnection) -> list[Record]:
    """Rows for `doubt`."""
    columns = _columns(connection, {*_ROWS.values(), *(text for figure in FIGURES for text in figure.expressions)})
    rows = {name: columns[text] for name, text in _ROWS.items()}
    if not len(rows["listing_id"]):
        return []
    neighbours = Neighbours(rows["design"], rows["bore"], rows["outside"], rows["width"])
    with np.errstate(divide="ignore", invalid="ignore"):  # NaN stands for a figure that is not printed
        return [doubt for figure in FIGURES for doubt in _doubts(figure, columns, rows, neighbours)]


def _columns(connection: DuckDBPyConnection, expressions: set[str]) -> dict[str, Floats]:
    chosen = ", ".join(f"coalesce(({text})::DOUBLE, 'NaN') AS c{at}" for at, text in enumerate(expressions))
    found = connection.execute(f"SELECT {chosen} FROM examined ORDER BY listing_id").fetchnumpy()
    return {text: np.asarray(column, dtype=float) for text, column in zip(expressions, found.values(), strict=True)}


def _doubts(
    figure: Figure, columns: dict[str, Floats], rows: dict[str, Floats], neighbours: Neighbours
) -> Iterator[Record]:
    printed, origin = columns[figure.printed], columns[figure.measured_from]
    measure = np.where((rows["is_sized"] > 0) & (printed != origin), np.log(np.abs(printed - origin)), np.nan)
    scaled = [measure - np.log(columns[scale]) for scale in figure.scales]
    comparable = measure - np.log(columns[figure.basis])
    trusted = columns[figure.is_sound] > 0
    views = [neighbours.deviation(logarithms, trusted) for logarithms in scaled]
    peers = compare_with_peers(comparable, trusted, columns[figure.peer_number], rows["maker"])
    allowance = np.select([columns[figure.is_erratic] > 0, rows["is_irregular"] > 0], [ERRATIC, IRREGULAR], 1)
    verdict = _judge(figure, views, peers, allowance)
    for at in np.flatnonzero(verdict.odd):
        expected = origin[at] + (printed[at] - origin[at]) / np.exp(verdict.offset[at])
        yield {
            "listing_id": int(rows["listing_id"][at]),
            "rule": "out_of_series",
            "field": figure.field,
            "printed": float(printed[at]),
            "expected": float(f"{expected:.3g}"),
            "reason": "other makers print about" if verdict.by_peers[at] else "the sizes next to it suggest about",
        }


def _judge(figure: Figure, views: list[Deviation], peers: Peers, allowance: Floats) -> Verdict:
    by_size = views[0]
    side = np.sign(by_size.offset)
    step = allowance * log(figure.factor)
    peer_step = allowance * log(figure.factor_with_peers or figure.factor)
    outstanding = [_stands_out(view, side, step) for view in views]
    seconded = [
        stands_out | np.isnan(view.offset) | (side * view.gap > SECONDED * log(figure.factor))
        for view, stands_out in zip(views, outstanding, strict=True)
    ]
    is_backed = side * peers.gap <= SECONDED * peer_step  # another maker prints much the same
    is_outstanding = np.any(outstanding, axis=0)
    if figure.follows_row:
        is_outstanding = np.where(np.isnan(views[-1].offset), outstanding[0], outstanding[-1])
    odd_in_table = is_outstanding & np.all(seconded, axis=0) & np.isfinite(side) & ~is_backed

    # Makers differ by design, so theirs counts only if the bearing leans the same way within its own table.
    peer_side = np.sign(peers.gap)
    needed = np.where(peers.makers > 1, peer_step, np.maximum(step, ONE_PEER * peer_step))
    leans = np.where(
        np.isnan(side), (peers.makers > 1) & (np.abs(peers.gap) > step), peer_side * by_size.offset > needed
    )
    for by_row in views[1:]:
        needed = np.where(peer_side * by_row.offset < SECONDED * peer_step, UNSECONDED * needed, needed)
    odd_among_makers = (np.abs(peers.gap) > needed) & leans

    offset = by_size.offset
    for view, stands_out in zip(views[1:], outstanding[1:], strict=True):
        offset = np.where(stands_out & (view.spread_but_one < by_size.spread_but_one), view.offset, offset)
    return Verdict(odd_in_table | odd_among_makers, np.where(odd_among_makers, peers.offset, offset), odd_among_makers)


def _stands_out(view: Deviation, side: Floats, step: Floats) -> Marks:
    """Among neighbours that scatter, a figure must also lie farther outside them than they lie apart."""
    beyond_all = side * view.gap > np.maximum(step, view.spread)
    beyond_most = (side > 0) & (view.gap_but_one > BEYOND_ALL_BUT_ONE * np.maximum(step, view.spread_but_one))
    beyond_close = side * view.gap > np.maximum(AMONG_CLOSE * step, CLOSE_SPREADS * view.spread)
    return np.asarray(beyond_all | beyond_most | beyond_close)
