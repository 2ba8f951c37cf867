"""Which columns hold the load ratings, and in which unit. The header proposes and the bearings' size confirms."""

from math import log, sqrt
from statistics import linear_regression, median

from extract.infer import thresholds
from extract.infer.by_header.sample import Sample
from extract.infer.measures import Values, mostly, ratios, typical_ratio
from extract.listing.by_header.heading import Heading
from extract.listing.by_header.numbers import SET
from extract.listing.by_header.section import SKIP, UNSURE
from extract.listing.units import KN_PER_UNIT

Likely = dict[str, Values]  # in kN for each row, by role

_SYMBOLS = {
    "C": (("C", "c", "Cr", "C1", "Cd"), ("Ca",)),
    "C0": (("C0", "C0r", "Cs"), ("C0a",)),
}
_OF_A_PAIR = {"C": 1.66, "C0": 2.0}  # 2 ** 0.7 for balls and 2 ** (7 / 9) for rollers
_PREFERRED = ("kN", "N", "daN", "kgf", "lbf")
# What an unlabelled rating comes to, as a multiple of the likely kN.
_IN_POUNDS = (110, 450)  # in a table of inch sizes
_UNIT_BY_SIZE = (
    (0.25, 4, "kN"), (40, 150, "kgf"), (150, 400, f"kgf{UNSURE}lbf{UNSURE}N"), (400, 4000, "N"),
)  # fmt: skip


def find_ratings(sample: Sample, likely: Likely, is_thrust: bool, diameters: tuple[Values, Values]) -> None:
    named = {role: _named(sample, role, is_thrust) for role in likely}
    if not any(named.values()):
        return
    # C also names a ring's width or a groove's place. A rating has a force's unit or stands beside the static one.
    beside = [at for at in named["C"] if sample.units(at) or any(abs(at - other) < 3 for other in named["C0"])]
    worded = [at for at in named["C"] if not _could_be_a_width(sample.headings[at])]
    if named["C0"] and not beside and not worded:
        sample.doubt(named["C"][:1], "C", SKIP)
    named["C"] = beside or (worded if named["C0"] else named["C"])
    for role, other, step in (("C", "C0", -1), ("C0", "C", 1)):
        # A label that spans both ratings is found above the first only.
        beside = [at + step for at in named[other][:1] if at + step in sample.with_subject(None, "load")]
        if not named[role] and beside and _is_steady(sample, beside[0], likely[role]):
            named[role] = beside
    for role, places in named.items():
        partner = named["C0" if role == "C" else "C"]
        units = {at: unit for at in places if (unit := _unit(sample, at, role, likely, partner))}
        units = {
            at: unit
            for at, unit in units.items()
            if not _runs_against(sample, at, likely[role]) and not _repeats_a_diameter(sample, at, diameters)
        }
        if units:
            _choose(sample, units, role)
        else:
            sample.doubt(places[:1], role, SKIP)
    _check_pair(sample, likely, has_static_heading=bool(named["C0"] or sample.with_symbol("C0", "C0r", "C0a")))


def _could_be_a_width(heading: Heading) -> bool:
    return heading.symbol in ("C", "c") and heading.subject not in ("C", "load")


def _repeats_a_diameter(sample: Sample, at: int, diameters: tuple[Values, Values]) -> bool:
    """Such as the limits of a seat."""
    found = [ratios(sample.values[at], sizes) for sizes in diameters]
    return any(len(own) > 2 and mostly(abs(ratio - 1) < thresholds.SAME_FIGURE for ratio in own) for own in found)


def _check_pair(sample: Sample, likely: Likely, has_static_heading: bool) -> None:
    dynamic, static = sample.place("C"), sample.place("C0")
    if dynamic is not None and static is not None:
        unit, static_unit = sample.roles[dynamic][1], sample.roles[static][1]
        if abs(dynamic - static) == 1 and unit != static_unit and static_unit not in sample.units(static):
            sample.doubt([dynamic], "C", SKIP, unit=unit)
            sample.doubt([static], "C0", SKIP, unit=static_unit)
        elif _order_score(sample, dynamic, static, likely) < -thresholds.BETTER_SWAPPED:
            sample.doubt([dynamic], "C", "C0", unit=unit)
            sample.doubt([static], "C", "C0", unit=static_unit)
    elif (lone := dynamic if static is None else static) is not None and not _has_rivals(sample):
        # One rating of a pair that fits while the other does not may stand under its neighbour's heading.
        # A C that follows another rating is a static one that has lost its subscript.
        follows_rating = lone - 1 in sample.free() and sample.headings[lone - 1].subject == "load"
        if has_static_heading or (follows_rating and _is_steady(sample, lone - 1, likely["C"])):
            sample.doubt([lone], "C", "C0", unit=sample.roles[lone][1])


def _has_rivals(sample: Sample) -> bool:
    return any(role.startswith("C") and UNSURE in role and unit for role, unit in sample.roles.values())


def _named(sample: Sample, role: str, is_thrust: bool) -> list[int]:
    radial, axial = (sample.with_symbol(*symbols) for symbols in _SYMBOLS[role])
    # A thrust bearing with a radial rating too is a combined one, and the two become rivals.
    places = [*axial, *radial] if is_thrust else radial
    other = "C0" if role == "C" else "C"
    # A subscript that was lost leaves two columns headed C, which their words still tell apart.
    places = [at for at in places if sample.headings[at].subject != other or sample.headings[at].symbol != "C"]
    places += [at for at in sample.with_symbol("C") if role == "C0" and sample.headings[at].subject == "C0"]
    places = places or sample.with_subject(role)
    # The speeds' unit may reach over the rating beside them. Whether it is a rating, its size tells.
    return [at for at in places if set(sample.units(at)) <= {"rpm"} or KN_PER_UNIT.keys() & sample.units(at)]


def _unit(sample: Sample, at: int, role: str, likely: Likely, partner: list[int]) -> str | None:
    size = typical_ratio(sample.values[at], likely[role])
    other = likely["C0" if role == "C" else "C"]
    stated = list(sample.units(at))
    for neighbour in [place for place in partner if abs(place - at) == 1]:
        if 1 / 3 < size / (other_size := typical_ratio(sample.values[neighbour], other) or 1e-9) < 3:
            stated = stated or list(sample.units(neighbour))
            size = sqrt(size * other_size)
            break
    fitting = {unit: abs(log(size * KN_PER_UNIT[unit])) for unit in stated if unit in KN_PER_UNIT and size}
    if fitting and min(fitting.values()) < log(thresholds.STATED_UNIT_HOLDS):
        return min(fitting, key=lambda unit: fitting[unit])
    if "kN" in fitting and 1 / thresholds.LIGHTEST_RATING < size < 1:
        return "kN"  # no unit is larger
    in_inches = any(unit == "in" for _, unit in sample.roles.values())
    return "lbf" if in_inches and _IN_POUNDS[0] < size < _IN_POUNDS[1] else _unit_by_size(size)


def _unit_by_size(size: float) -> str | None:
    return next((unit for low, high, unit in _UNIT_BY_SIZE if low <= size < high), None)


def _in_kn(sample: Sample, at: int, unit: str | None) -> Values:
    return [value and value * KN_PER_UNIT.get(unit or "", 1.0) for value in sample.values[at]]


def _choose(sample: Sample, units: dict[int, str], role: str) -> None:
    """The same rating in two units is no ambiguity, and nor is that of a matched pair beside a single bearing's."""
    places = sorted(units, key=lambda at: _PREFERRED.index(units[at]) if units[at] in _PREFERRED else len(_PREFERRED))
    if sample.share(sample.place("designation") or 0, SET.search) < thresholds.HALF:
        places = [
            at for at in places if not any(_is_twin(sample, at, one, units[one], _OF_A_PAIR[role]) for one in places)
        ] or places
    best = places[0]
    rivals = [at for at in places[1:] if not _is_twin(sample, at, best, units[best])]
    for at in [best, *rivals]:
        sample.assign(at, UNSURE.join((role, SKIP)) if rivals else role, units[at])


def _is_twin(sample: Sample, at: int, other: int, unit: str, times: float = 1) -> bool:
    found = ratios(_in_kn(sample, other, unit), sample.values[at])
    return any(
        mostly(abs(times * ratio / scale - 1) < thresholds.SAME_RATING for ratio in found)
        for scale in KN_PER_UNIT.values()
    )


def _is_steady(sample: Sample, at: int, likely: Values) -> bool:
    """Whether a column rises and falls with the rating that the size suggests."""
    found = [log(ratio) for ratio in ratios(sample.values[at], likely)]
    return len(found) >= 3 and mostly(abs(one - median(found)) < thresholds.NAMED_RATING_SCATTER for one in found)


def _runs_against(sample: Sample, at: int, likely: Values) -> bool:
    """Such as a speed under a rating's heading."""
    pairs = [(log(size), log(value)) for value, size in zip(sample.values[at], likely, strict=True) if value and size]
    sizes = [size for size, _ in pairs]
    return (
        len(pairs) > 4
        and max(sizes) - min(sizes) > 1
        and linear_regression(*zip(*pairs, strict=True)).slope < thresholds.LEAST_HEADED_SLOPE
    )


def _order_score(sample: Sample, dynamic: int, static: int, likely: Likely) -> float:
    """Above zero where the two columns fit better in this order than swapped."""
    one, other = (_in_kn(sample, at, sample.roles.get(at, ("", None))[1]) for at in (dynamic, static))
    rows = [row for row in zip(one, other, likely["C"], likely["C0"], strict=True) if all(row)]
    logs = [(log(a / b), log(c / c0)) for a, b, c, c0 in rows if a and b and c and c0]
    return median([abs(printed + expected) - abs(printed - expected) for printed, expected in logs] or [0.0])
