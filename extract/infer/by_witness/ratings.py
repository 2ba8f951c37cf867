"""The vote for the columns of C and C0, and for their unit. Where it is not clear, they stay unread."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import log
from statistics import linear_regression, median
from typing import NamedTuple

from extract.infer import thresholds
from extract.infer.by_witness.header import Header
from extract.infer.by_witness.shapes import Shape
from extract.infer.measures import Values, mostly
from extract.listing.by_header.numbers import meanings
from extract.listing.by_shape.cells import Cells
from extract.listing.by_shape.layout import NAME, RATINGS
from extract.listing.by_shape.names import is_accessory
from extract.listing.units import KG_PER_UNIT, KN_PER_UNIT

_USUAL_UNITS = ("kN", "N")
_FARTHEST_APART = 5  # cells; some makers print e and the Y factors between the two ratings


class Fit(NamedTuple):
    """How a column stands to the values expected of it."""

    offset: float
    scatter: float


class _Pair(NamedTuple):
    cost: float
    dynamic: int
    static: int
    unit: str


@dataclass
class Habits:
    """What the rest of a file shows."""

    units: set[str]  # beyond kN and N: those that it names, until a table shows which one it uses
    rows_by_order: Counter[bool] = field(default_factory=Counter)  # True for the static rating first

    @property
    def has_static_first(self) -> bool | None:
        return self.rows_by_order.most_common(1)[0][0] if self.rows_by_order else None

    def learn(self, shape: Shape) -> None:
        dynamic, static = map(shape.place, RATINGS)
        if dynamic is not None and static is not None and shape.is_witnessed:
            self.units = {shape.roles[static][1] or "kN"}.difference(_USUAL_UNITS)
            self.rows_by_order[static < dynamic] += len(shape.rows)


def fit_of(values: Values, expected: Sequence[float | None], scale: float = 1.0) -> Fit:
    """The scatter is what three rows in four keep within."""
    ratios = [log(value * scale / likely) for value, likely in zip(values, expected, strict=True) if value and likely]
    if not ratios:
        return Fit(99.0, 99.0)
    offset = median(ratios)
    return Fit(offset, sorted(abs(ratio - offset) for ratio in ratios)[3 * len(ratios) // 4])


def vote_on_ratings(shape: Shape, header: Header, habits: Habits) -> str | None:
    """Gives the columns their roles, or returns why it cannot."""
    is_proven = shape.is_witnessed and len(shape.rows) >= thresholds.FEWEST_WITNESSES
    if header.is_of_prices or not (header.names_ratings or is_proven):
        return None
    # Beside newtons, kgf and lbf are rounded copies.
    units = [*_USUAL_UNITS, *([] if header.names_newtons else sorted(header.rare_units or habits.units))]
    fits = {role: dict(_fitting(shape, role, units, header)) for role in RATINGS}
    pairs = [pair for pair in _pairs(shape, fits) if pair.cost < _worst_cost(shape, header, habits, pair.unit)]
    if not pairs:
        names_both = header.names_static and header.names_dynamic
        return "no two of its columns keep step with the ratings of these sizes" if names_both else None
    pairs = _in_likely_order(pairs, header, habits)
    if not pairs:
        return "nothing tells which of two columns is the static rating"
    close = [pair for pair in pairs if pair.cost - pairs[0].cost < thresholds.CLEAR_LEAD]
    if {"daN", "kgf"} <= {pair.unit for pair in close}:
        return "its ratings may be in daN or in kgf"
    # Of two whole pairs for one bearing, the second is for a stated exception, such as another cage.
    best, *rivals = sorted((pair for pair in close if pair.unit == close[0].unit), key=lambda pair: pair[1:])
    is_one_for_each = sum(role == NAME for role, _ in shape.roles.values()) == len(rivals) + 1
    if any(is_one_for_each or {pair.dynamic, pair.static} & {best.dynamic, best.static} for pair in rivals):
        return "several of its columns could be the load ratings"
    unit = None if best.unit == "kN" else best.unit
    shape.roles |= {best.dynamic: ("C", unit), best.static: ("C0", unit)}
    return None


def _worst_cost(shape: Shape, header: Header, habits: Habits, unit: str) -> float:
    # A table of bearings with their sleeves has many lengths, and may leave the ratings to another page.
    is_of_sleeves = any(cell.is_code and is_accessory(cell.text) for cell in shape.rows[0].cells)
    if header.names_static_alone or (is_of_sleeves and header.names_sizes and not header.names_ratings):
        return thresholds.WORST_DENIED_PAIR
    if not header.names_ratings:
        return thresholds.WORST_PAIR_IN_KN if habits.rows_by_order else thresholds.WORST_UNNAMED_PAIR
    could_be_lengths = unit == "kN" and shape.is_witnessed and _spread(_expected(shape, "C")) < thresholds.WIDE_RANGE
    return thresholds.WORST_PAIR_IN_KN if could_be_lengths else thresholds.WORST_PAIR


def _spread(values: list[float]) -> float:
    return log(max(values) / min(values))


def _in_likely_order(pairs: list[_Pair], header: Header, habits: Habits) -> list[_Pair]:
    """Best first. A maker keeps one order, C first as a rule. A converted header may have any, and so counts little."""
    static_first, weight = bool(habits.has_static_first), thresholds.UNUSUAL_ORDER
    if habits.has_static_first is None and header.has_static_first:
        static_first, weight = True, thresholds.ORDER_OF_HEADER
    usual = [pair for pair in pairs if (pair.static < pair.dynamic) == static_first]
    # Older standards give rollers half of today's C0, so a loose fit in the other order proves nothing.
    limit = thresholds.WORST_TURNED_PAIR if weight == thresholds.UNUSUAL_ORDER else thresholds.WORST_PAIR
    turned = [pair._replace(cost=pair.cost + weight) for pair in pairs if pair not in usual and pair.cost < limit]
    return sorted(usual + turned)


def _expected(shape: Shape, role: str) -> list[float]:
    return [row.ratings[RATINGS.index(role)] for row in shape.rows]


def _fitting(shape: Shape, role: str, units: list[str], header: Header) -> Iterator[tuple[tuple[int, str], Fit]]:
    expected = _expected(shape, role)
    offset = thresholds.NAMED_RATING_OFFSET if header.names_ratings else thresholds.RATING_OFFSET
    scatter = thresholds.NAMED_RATING_SCATTER if header.names_ratings else thresholds.RATING_SCATTER
    for at in shape.free():
        fit = fit_of(shape.columns[at], expected)
        if (
            fit.scatter < scatter
            and not _grows_too_slowly(shape.columns[at], expected)
            and not _is_something_else(shape, at, fit)
        ):
            for unit in units:
                if abs(own := fit.offset + log(KN_PER_UNIT[unit])) < offset:
                    yield (at, unit), Fit(own, fit.scatter)


def _grows_too_slowly(values: Values, expected: list[float]) -> bool:
    """A length grows with about the root of the rating."""
    rows = [(log(likely), log(value)) for value, likely in zip(values, expected, strict=True) if value]
    sizes = [likely for likely, _ in rows]
    if len(rows) < thresholds.OWN_VOTE or max(sizes) - min(sizes) < thresholds.WIDE_RANGE:
        return False
    return linear_regression(sizes, [value for _, value in rows]).slope < thresholds.LEAST_SLOPE


def _is_something_else(shape: Shape, at: int, as_rating: Fit) -> bool:
    """A mass in grams or a shoulder's diameter grows with the bearing too, but keeps closer to its own measure."""
    values = shape.columns[at]
    mass = fit_of(values, [row.mass for row in shape.rows], KG_PER_UNIT["g"])
    if abs(mass.offset) < thresholds.CONE_AND_CUP_MASS_OFFSET and 2 * mass.scatter < as_rating.scatter:
        return True
    if fit_of(values, [1 / row.sizes[1] for row in shape.rows]).scatter < as_rating.scatter / 2:
        return True  # a speed
    if _follows_the_bore(shape, at):
        return True
    rows = [(value, *row.sizes[:2]) for value, row in zip(values, shape.rows, strict=True) if value]
    if len(rows) < thresholds.OWN_VOTE or not all(
        0.98 * bore <= value <= 1.02 * outside for value, bore, outside in rows
    ):
        return False
    return any(fit_of(values, [row.sizes[side] for row in shape.rows]).scatter < as_rating.scatter for side in (0, 1))


def _follows_the_bore(shape: Shape, at: int) -> bool:
    """The sizes of a sleeve or nut are the same for every bearing of one bore, which no rating is."""
    if shape.bearing_type == "track_roller":
        return False  # a thicker outer ring holds the same rollers
    rows = [(value, *row.sizes[:2]) for value, row in zip(shape.columns[at], shape.rows, strict=True) if value]
    repeats = [
        value == next_value
        for (value, bore, outside), (next_value, next_bore, next_outside) in pairwise(rows)
        if bore == next_bore and outside != next_outside
    ]
    return len(repeats) >= thresholds.FEWEST_WITNESSES and mostly(repeats)


def _pairs(shape: Shape, fits: dict[str, dict[tuple[int, str], Fit]]) -> Iterator[_Pair]:
    expected_ratio = [row.ratings[0] / row.ratings[1] for row in shape.rows]
    for (dynamic, unit), one in fits["C"].items():
        for (static, static_unit), other in fits["C0"].items():
            if unit != static_unit or not 0 < abs(dynamic - static) <= _FARTHEST_APART:
                continue
            if any(cell.could_be_name and cell.is_code for cell in _between(shape, dynamic, static)):
                continue  # the two belong to different bearings of one row
            columns = zip(shape.columns[dynamic], shape.columns[static], strict=True)
            ratio = fit_of([a / b if a and b else None for a, b in columns], expected_ratio)
            cost = one.scatter + other.scatter + ratio.scatter
            cost += thresholds.PER_OFFSET * (abs(one.offset) + abs(other.offset))
            cost += thresholds.PER_UNEQUAL_OFFSET * abs(ratio.offset - thresholds.USUAL_DYNAMIC_LEAD)
            cost += thresholds.PER_CELL_BETWEEN * (abs(dynamic - static) - 1)
            if unit not in _USUAL_UNITS:
                cost += thresholds.UNUSUAL_UNIT
            yield _Pair(cost, dynamic, static, unit)


def _between(shape: Shape, one: int, other: int) -> Cells:
    return shape.rows[0].cells[min(one, other) + 1 : max(one, other)]


def find_lone_rating(shape: Shape, header: Header) -> None:
    """With no partner to confirm it, a rating needs known numbers, a close fit and a header that names it alone."""
    has_dynamic = header.names_dynamic or ("C" in header.symbols and not header.names_static_alone)
    if (
        not all(meanings(row.name) or row.standard for row in shape.rows)
        or has_dynamic == header.names_static
        or header.is_of_prices
    ):
        return
    role = "C" if has_dynamic else "C0"
    fits = _fitting(shape, role, [*_USUAL_UNITS, *header.rare_units], header)
    costs = sorted((fit.scatter + thresholds.PER_OFFSET * abs(fit.offset), *key) for key, fit in fits)
    if costs and costs[0][0] < thresholds.WORST_LONE_RATING:
        best, at, unit = costs[0]
        if all(cost - best > thresholds.CLEAR_LEAD for cost, _, other in costs[1:] if other == unit):
            shape.roles[at] = role, None if unit == "kN" else unit


def follow_ratings(shape: Shape, main: Shape) -> None:
    """A rare shape has its ratings as far from the sizes, the name or the row's end as the main shape has."""
    named = {role: at for role in RATINGS if (at := main.place(role)) is not None}
    # With no standard size to confirm them, a few rows do not overrule the vote of many.
    if not named or (not shape.is_witnessed and len(main.rows) < thresholds.OWN_VOTE <= len(shape.rows)):
        return
    unit = main.roles[next(iter(named.values()))][1]
    scale = KN_PER_UNIT[unit or "kN"]
    usual = {role: fit_of(main.columns[at], _expected(main, role), scale).offset for role, at in named.items()}
    own, theirs = shape.places, main.places
    shifts = {own.outside - theirs.outside, own.name - theirs.name, own.count_of_cells - theirs.count_of_cells}
    shifts = set(range(min(shifts), max(shifts) + 1))
    misfits = sorted(
        (
            max(
                abs(fit_of(shape.columns[at + shift], _expected(shape, role), scale).offset - usual[role])
                for role, at in named.items()
            ),
            shift,
        )
        for shift in shifts
        if all(at + shift in shape.free() and not _follows_the_bore(shape, at + shift) for at in named.values())
    )
    close = [misfit for misfit, _ in misfits if misfit < thresholds.PHYSICS_OFFSET]
    is_repeated = (
        len(shape.rows) > thresholds.FEWEST_WITNESSES and misfits[:1] and misfits[0][1] == own.outside - theirs.outside
    )
    is_alone = len(close) == 1 and (is_repeated or not shape.is_witnessed)
    is_clear = bool(close) and close[0] < thresholds.FOLLOWS_MAIN_SHAPE
    if is_alone or (is_clear and all(other > close[0] + 2 * thresholds.CLEAR_LEAD for other in close[1:])):
        shape.roles |= {at + misfits[0][1]: (role, unit) for role, at in named.items()}
