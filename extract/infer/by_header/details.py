"""The columns beyond sizes and ratings. One that is not plain beyond doubt is left out."""

from math import exp, log
from statistics import median

from extract.infer import thresholds
from extract.infer.by_header.sample import Sample
from extract.infer.by_header.sizes import assign_length, millimetres
from extract.infer.measures import Values, mostly, typical_ratio
from extract.listing.by_header.figures import speeds_of
from extract.listing.by_header.heading import Heading
from extract.listing.plausibility import misfits
from extract.listing.symbols import SPEEDS
from extract.listing.units import KG_PER_UNIT, KN_PER_UNIT

_LENGTHS = {
    "r": ("r", "r1,2", "r12"), "r1": ("r1", "r3,4"), "Fw": ("Fw", "F"), "Ew": ("Ew", "E"), "a": ("a",),
    "da": ("da",), "Da": ("Da",), "ra": ("ra",),
}  # fmt: skip
_FACTORS = ("e", "f0", "Y", "Y0", "Y1", "Y2")
_SPEED_SYMBOLS = {"nG": "limiting", "nB": "reference", "nϑr": "reference", "nθr": "reference"}


def find_details(sample: Sample, bearing_type: str, bores: Values, outside: Values, masses: Values) -> None:
    _find_fatigue_limit(sample)
    _find_mass(sample, masses)
    _find_speeds(sample, outside)
    _find_factors(sample, bearing_type)
    for role, symbols in _LENGTHS.items():
        places = sample.with_symbol(*symbols)
        # Of a shoulder's two limits, the least is kept for the shaft and the greatest for the housing.
        places.sort(key=lambda at: typical_ratio(sample.values[at], outside), reverse=role == "Da")
        if len(places) == 1 or (places and role in ("da", "Da")):
            assign_length(sample, places[0], role)
    _drop_misfits(sample, bores, outside)


def _drop_misfits(sample: Sample, bores: Values, outside: Values) -> None:
    """A symbol that means something else to this maker shows in figures that the detail cannot have."""
    for at, (role, _) in list(sample.roles.items()):
        if role in _LENGTHS or role in ("e", "f0", "Y0"):
            values = millimetres(sample, at) if role in _LENGTHS else sample.values[at]
            rows = [(value, d, D) for value, d, D in zip(values, bores, outside, strict=True) if value and d and D]
            fits = [role not in misfits({role: value, "d": d, "D": D}) for value, d, D in rows]
            inner = [(2 * value < d + D) == (role == "da") for value, d, D in rows if role in ("da", "Da")]
            if not mostly(fits) or (inner and not mostly(inner)):
                del sample.roles[at]


def _fitting_unit(values: Values, likely: Values, scales: dict[str, float], within: float) -> str | None:
    size = typical_ratio(values, likely)
    return next((unit for unit, scale in scales.items() if size and abs(log(size * scale)) < log(within)), None)


def _find_fatigue_limit(sample: Sample) -> None:
    static = sample.place("C0")
    places = sample.with_symbol("Pu", "Cu", "Cur", "Cua") or sample.with_subject("Cu")
    if static is None or not places or (static_unit := sample.roles[static][1]) not in KN_PER_UNIT:
        return
    likely = [
        value and thresholds.USUAL_FATIGUE_SHARE * value * KN_PER_UNIT[static_unit] for value in sample.values[static]
    ]
    scales = {
        unit: KN_PER_UNIT[unit] for unit in (*sample.units(places[0]), static_unit, "kN", "N") if unit in KN_PER_UNIT
    }
    if unit := _fitting_unit(sample.values[places[0]], likely, scales, thresholds.STATED_UNIT_HOLDS):
        sample.assign(places[0], "Cu", unit)


def _find_mass(sample: Sample, likely: Values) -> None:
    def is_mass(at: int) -> bool:
        heading = sample.headings[at]
        if heading.symbol in _FACTORS:
            return False
        return heading.subject == "mass" or heading.symbol == "m" or bool(KG_PER_UNIT.keys() & sample.units(at))

    for at in sorted(filter(is_mass, sample.free()), key=lambda at: "lb" in sample.units(at)):
        stated = [unit for unit in KG_PER_UNIT if unit in sample.units(at)]
        in_inches = any(unit == "in" for _, unit in sample.roles.values())
        scales = {unit: KG_PER_UNIT[unit] for unit in stated or ([] if in_inches else ["kg", "g"])}
        if unit := _fitting_unit(
            sample.values[at],
            likely,
            scales,
            thresholds.STATED_UNIT_HOLDS if stated else exp(thresholds.PHYSICS_MASS_OFFSET),
        ):
            sample.assign(at, "mass", unit)
            return


def _find_speeds(sample: Sample, outside: Values) -> None:
    roles = {
        at: _speed_role(sample.headings[at]) for at in range(len(sample.headings)) if _holds_speeds(sample, at, outside)
    }
    has_variants = sum(role in ("designation", "variant") for role, _ in sample.roles.values()) > 1
    lubricants = {"grease", "oil"}.intersection(roles.values())
    for role in SPEEDS:
        places = [at for at in roles if roles[at] == role]
        if role in lubricants:
            # With a column for each seal, the first goes with the first designation. The label may miss that one.
            is_plain = (len(places) == 1 or has_variants) and roles.get(places[0] - 1, "oil") not in (None, "limiting")
        else:
            # A column known only by the word for speed, beside one for grease or oil, is for the other lubricant.
            is_plain = len(places) == 1 and (
                not lubricants or role == "reference" or bool(sample.headings[places[0]].symbol)
            )
        # A word for speed over one of two such columns may be meant for both.
        beside_unnamed = role == "limiting" and any(
            roles.get(at + step, role) is None for at in places for step in (-1, 1)
        )
        if is_plain and not beside_unnamed:
            sample.assign(places[0], role)


def _speed_role(heading: Heading) -> str | None:
    role = heading.subject if heading.subject in ("grease", "oil") else _SPEED_SYMBOLS.get(heading.symbol or "")
    return role or (heading.subject if heading.subject in SPEEDS else None)


def _holds_speeds(sample: Sample, at: int, outside: Values) -> bool:
    heading = sample.headings[at]
    if at in sample.roles or (not _speed_role(heading) and (heading.symbol or set(heading.units) - {"rpm"})):
        return False
    products = [
        speed * size for speed, size in zip(speeds_of(sample.cells[at]), outside, strict=True) if speed and size
    ]
    return (
        bool(products)
        and thresholds.HEADED_SPEED_TIMES_DIAMETER[0] < median(products) < thresholds.HEADED_SPEED_TIMES_DIAMETER[1]
    )


def _find_factors(sample: Sample, bearing_type: str) -> None:
    for role in ("e", "f0", "Y0"):
        if len(places := sample.with_symbol(role)) == 1:
            sample.assign(places[0], role)
    if (e := sample.place("e")) is None:
        return
    inverse = [value and 1 / value for value in sample.values[e]]
    for at in sample.with_symbol("Y", "Y1", "Y2", "Y3"):
        product = typical_ratio(sample.values[at], inverse)
        for role, expected in thresholds.Y_TIMES_E.get(bearing_type, {}).items():
            if abs(product / expected - 1) < thresholds.SAME_RATING and sample.place(role) is None:
                sample.assign(at, role)
