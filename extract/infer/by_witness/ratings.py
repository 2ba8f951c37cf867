"""The vote for the columns of C and C0, and for their unit. Where it is not clear, they stay unread."""

from collections.abc import Iterator, Sequence
from math import log
from statistics import median
from typing import NamedTuple

from extract.infer import thresholds
from extract.infer.by_witness.header import Header
from extract.infer.by_witness.shapes import Shape, Values
from extract.listing.by_header.numbers import meanings
from extract.listing.by_shape.layout import NAME, RATINGS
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


class Habits(NamedTuple):
    """What the rest of a file shows."""

    units: set[str]  # beyond kN and N: those that it names, until a table shows which one it uses
    has_static_first: bool | None = None


def habits_of(shape: Shape) -> Habits | None:
    dynamic, static = map(shape.place, RATINGS)
    if dynamic is None or static is None:
        return None
    return Habits({shape.roles[static][1] or "kN"}.difference(_USUAL_UNITS), static < dynamic)


def fit_of(values: Values, expected: Sequence[float | None], scale: float = 1.0) -> Fit:
    """The scatter is what three rows in four keep within."""
    ratios = [log(value * scale / likely) for value, likely in zip(values, expected, strict=True) if value and likely]
    if not ratios:
        return Fit(99.0, 99.0)
    offset = median(ratios)
    return Fit(offset, sorted(abs(ratio - offset) for ratio in ratios)[3 * len(ratios) // 4])


def vote_on_ratings(shape: Shape, header: Header, habits: Habits) -> str | None:
    """Gives the columns their roles, or returns why it cannot choose among several."""
    if header.is_of_prices:
        return None
    units = [*_USUAL_UNITS, *(header.rare_units or habits.units)]
    fits = {role: dict(_fitting(shape, role, units, header)) for role in RATINGS}
    worst = thresholds.WORST_PAIR if header.names_ratings else thresholds.WORST_UNNAMED_PAIR
    if header.names_static_alone:
        worst = thresholds.WORST_DENIED_PAIR
    static_first = next((one for one in (header.has_static_first, habits.has_static_first) if one is not None), None)
    pairs = sorted(pair for pair in _pairs(shape, fits, bool(static_first)) if pair.cost < worst)
    pairs = [
        pair
        for pair in pairs
        if pair.unit != "kN"
        or pair.cost < thresholds.WORST_PAIR_IN_KN + (0 if shape.is_witnessed else thresholds.PHYSICS_ALLOWANCE)
    ]
    if not header.names_ratings and not (shape.is_witnessed and len(shape.rows) >= thresholds.FEWEST_WITNESSES):
        return None
    if not pairs:
        return (
            "no two of its columns keep step with the ratings of these sizes"
            if header.names_static and header.names_dynamic
            else None
        )
    if (pairs[0].static < pairs[0].dynamic) != bool(static_first) and pairs[0].cost > thresholds.WORST_TURNED_PAIR:
        # Older standards give rollers half of today's C0, so a loose fit in the other order proves nothing.
        pairs = [pair for pair in pairs if (pair.static < pair.dynamic) == static_first]
        if not pairs:
            return "nothing tells which of two columns is the static rating"
    best = pairs[0]
    rivals = [pair for pair in pairs[1:] if pair.cost - best.cost < thresholds.CLEAR_LEAD]
    if {"daN", "kgf"} <= {pair.unit for pair in (best, *rivals)}:
        return "its ratings may be in daN or in kgf"
    close = [best, *(pair for pair in rivals if pair.unit == best.unit)]
    if len(close) > 1:
        # Of two whole pairs for one bearing, the second is for a stated exception, such as another cage.
        best = min(close, key=lambda pair: (pair.dynamic, pair.static))
        is_one_bearing = sum(role == NAME for role, _ in shape.roles.values()) == 1
        if not is_one_bearing or any(
            {pair.dynamic, pair.static} & {best.dynamic, best.static} for pair in close if pair != best
        ):
            return "several of its columns could be the load ratings"
    unit = None if best.unit == "kN" else best.unit
    shape.roles |= {best.dynamic: ("C", unit), best.static: ("C0", unit)}
    return None


def _expected(shape: Shape, role: str) -> list[float]:
    return [row.ratings[RATINGS.index(role)] for row in shape.rows]


def _fitting(shape: Shape, role: str, units: list[str], header: Header) -> Iterator[tuple[tuple[int, str], Fit]]:
    expected = _expected(shape, role)
    offset = thresholds.NAMED_RATING_OFFSET if header.names_ratings else thresholds.RATING_OFFSET
    scatter = thresholds.NAMED_RATING_SCATTER if header.names_ratings else thresholds.RATING_SCATTER
    for at in shape.free():
        fit = fit_of(shape.columns[at], expected)
        if fit.scatter < scatter and not _is_something_else(shape, at, fit):
            for unit in units:
                if abs(own := fit.offset + log(KN_PER_UNIT[unit])) < offset:
                    yield (at, unit), Fit(own, fit.scatter)


def _is_something_else(shape: Shape, at: int, as_rating: Fit) -> bool:
    """A mass in grams or a shoulder's diameter grows with the bearing too, but keeps closer to its own measure."""
    values = shape.columns[at]
    mass = fit_of(values, [row.mass for row in shape.rows], KG_PER_UNIT["g"])
    if abs(mass.offset) < thresholds.CONE_AND_CUP_MASS_OFFSET and 2 * mass.scatter < as_rating.scatter:
        return True
    if fit_of(values, [1 / row.sizes[1] for row in shape.rows]).scatter < as_rating.scatter / 2:
        return True  # a speed
    rows = [(value, *row.sizes[:2]) for value, row in zip(values, shape.rows, strict=True) if value]
    if len(rows) < thresholds.OWN_VOTE or not all(
        0.98 * bore <= value <= 1.02 * outside for value, bore, outside in rows
    ):
        return False
    return any(fit_of(values, [row.sizes[side] for row in shape.rows]).scatter < as_rating.scatter for side in (0, 1))


def _pairs(shape: Shape, fits: dict[str, dict[tuple[int, str], Fit]], static_first: bool) -> Iterator[_Pair]:
    expected_ratio = [row.ratings[0] / row.ratings[1] for row in shape.rows]
    for (dynamic, unit), one in fits["C"].items():
        for (static, static_unit), other in fits["C0"].items():
            if unit != static_unit or not 0 < abs(dynamic - static) <= _FARTHEST_APART:
                continue
            columns = zip(shape.columns[dynamic], shape.columns[static], strict=True)
            ratio = fit_of([a / b if a and b else None for a, b in columns], expected_ratio)
            cost = one.scatter + other.scatter + ratio.scatter
            cost += thresholds.PER_OFFSET * (abs(one.offset) + abs(other.offset))
            cost += thresholds.PER_UNEQUAL_OFFSET * abs(ratio.offset - thresholds.USUAL_DYNAMIC_LEAD)
            cost += thresholds.PER_CELL_BETWEEN * (abs(dynamic - static) - 1)
            if (static < dynamic) != static_first:
                cost += thresholds.UNUSUAL_ORDER
            if unit not in _USUAL_UNITS:
                cost += thresholds.UNUSUAL_UNIT
            yield _Pair(cost, dynamic, static, unit)


def find_lone_rating(shape: Shape, header: Header) -> None:
    """With no partner to confirm it, a rating needs known numbers, a close fit and a header that names it alone."""
    has_dynamic = header.names_dynamic or ("C" in header.symbols and not header.names_static)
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
    if not named:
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
        if all(at + shift in shape.free() for at in named.values())
    )
    close = [misfit for misfit, _ in misfits if misfit < thresholds.PHYSICS_OFFSET]
    is_alone = len(close) == 1 and (misfits[0][1] == own.outside - theirs.outside or not shape.is_witnessed)
    is_clear = bool(close) and close[0] < thresholds.FOLLOWS_MAIN_SHAPE
    if is_alone or (is_clear and all(other > close[0] + 2 * thresholds.CLEAR_LEAD for other in close[1:])):
        shape.roles |= {at + misfits[0][1]: (role, unit) for role, at in named.items()}
