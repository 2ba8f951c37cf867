"""The columns beyond sizes and ratings, each known by its physics. One that is not plain beyond doubt is left out."""

from itertools import pairwise

from extract.infer import thresholds
from extract.infer.by_witness.header import Header
from extract.infer.by_witness.ratings import fit_of
from extract.infer.by_witness.shapes import Shape
from extract.infer.measures import Values, mostly, ratios, typical_ratio
from extract.listing.by_shape.cells import DASH
from extract.listing.by_shape.layout import ALIAS, CUP, NAME, RATINGS, speed_in
from extract.listing.by_shape.names import is_accessory
from extract.listing.units import KG_PER_UNIT, KN_PER_UNIT

# ISO 582, with the sizes that older and inch catalogues add.
_CHAMFERS = frozenset({
    0.05, 0.08, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.1, 1.2, 1.3, 1.5, 1.6, 1.8, 2, 2.1, 2.3, 2.5, 3, 3.3,
    3.5, 3.6, 4, 4.8, 5, 6, 6.4, 7.5, 9.5, 12, 15, 19,
})  # fmt: skip
_STATIC_Y_TIMES_E = {"Y": 0.33, "Y1": 0.66}
_SPEED_DIGITS = 3  # significant ones; a rating in N has as few, but does not fall with the size
_LANDMARKS = (NAME, CUP, "D", "B", *RATINGS)


def find_details(shape: Shape, header: Header, has_bores: bool) -> None:
    _find_ring_widths(shape)
    _find_chamfers(shape, header)
    _find_fatigue_limit(shape, header)
    # Without a column of bores, a table of bearings on sleeves gives the shaft, and the mass of both parts.
    if has_bores or not any(is_accessory(cell.text) for cell in shape.rows[0].cells if cell.is_code):
        find_mass(shape, header)
    find_factors(shape, header)
    find_speeds(shape, header)


def follow_details(shape: Shape, main: Shape) -> None:
    """Between two landmarks that are as far apart as in the main shape, a rare shape has the main one's columns."""

    def landmarks(one: Shape) -> dict[str, int]:
        found = {role: at for role in _LANDMARKS if (at := one.place(role)) is not None}
        return {"start": -1, **dict(sorted(found.items(), key=lambda item: item[1])), "end": len(one.columns)}

    own, theirs = landmarks(shape), landmarks(main)
    for left, right in pairwise(theirs):
        if left in own and right in own and own[right] - own[left] == theirs[right] - theirs[left]:
            for step in range(1, own[right] - own[left]):
                if (role := main.roles.get(theirs[left] + step)) and role[0] not in (NAME, ALIAS):
                    shape.roles.setdefault(own[left] + step, role)
    last, mass = len(shape.columns) - 1, main.roles.get(len(main.columns) - 1)
    if mass and mass[0] == "mass" and shape.place("mass") is None and last in shape.free():
        fit = fit_of(shape.columns[last], [row.mass for row in shape.rows], KG_PER_UNIT[mass[1] or "kg"])
        if abs(fit.offset) < thresholds.MASS_OFFSET:
            shape.roles[last] = mass


def _find_ring_widths(shape: Shape) -> None:
    """Beside a tapered bearing's assembled width stand those of its cone and of its narrower cup."""
    if shape.bearing_type != "tapered_roller":
        return
    least, most = thresholds.RING_WIDTH_SHARES
    widths = shape.columns[shape.places.width]
    near = [at for at in shape.free() if 0 < at - shape.places.outside <= 3]
    rings = [at for at in near if mostly(least < ratio < most for ratio in ratios(shape.columns[at], widths))]
    if len(rings) == 2 and typical_ratio(shape.columns[rings[1]], shape.columns[rings[0]]) < 1:
        unit = shape.roles[shape.places.width][1]
        shape.roles |= {rings[0]: ("Bi", unit), rings[1]: ("Bo", unit)}


def _find_chamfers(shape: Shape, header: Header) -> None:
    at = max(at for at, (role, _) in shape.roles.items() if role in ("D", "B", "Bi", "Bo"))
    for role in ("r", "r1")[: header.symbols.count("r")]:
        at += 1
        if at not in shape.free() or shape.places.unit != "mm":
            return
        rows = [(value, row.sizes[2]) for value, row in zip(shape.columns[at], shape.rows, strict=True) if value]
        if not mostly((value in _CHAMFERS and 4 * value < width for value, width in rows), thresholds.NEARLY_ALL):
            return
        shape.roles[at] = role, None


def _find_fatigue_limit(shape: Shape, header: Header) -> None:
    static = shape.place("C0")
    if static is None or not ("Cu" in header.symbols or header.mentions("Cu")):
        return
    least, most = thresholds.FATIGUE_SHARES["ball" if shape.bearing_type.endswith("ball") else "roller"]
    unit = shape.roles[static][1]
    found = [
        at
        for at in shape.free()
        if least < typical_ratio(shape.columns[at], shape.columns[static]) < most
        and fit_of(shape.columns[at], shape.columns[static]).scatter < thresholds.FATIGUE_SCATTER
        and not _repeats_a_rating(shape, at)
    ]
    nearest = [at for at in found if abs(at - static) <= 2]
    if len(nearest) == 1 or len(found) == 1:
        shape.roles[(nearest or found)[0]] = "Cu", unit


def _repeats_a_rating(shape: Shape, at: int) -> bool:
    """In another unit."""
    for other, (role, unit) in shape.roles.items():
        for scale in KN_PER_UNIT.values() if role in RATINGS else ():
            fit = fit_of(shape.columns[at], shape.columns[other], scale / KN_PER_UNIT[unit or "kN"])
            if abs(fit.offset) + fit.scatter < thresholds.SAME_IN_ANOTHER_UNIT:
                return True
    return False


def find_mass(shape: Shape, header: Header) -> None:
    """Of several masses, the first is that of the first name."""
    if shape.is_witnessed:
        offset = thresholds.CONE_AND_CUP_MASS_OFFSET if shape.places.has_cup else thresholds.MASS_OFFSET
    elif header.mentions("mass"):
        offset = thresholds.PHYSICS_MASS_OFFSET
    else:
        return
    expected = [row.mass for row in shape.rows]
    fits = {
        (at, unit): fit_of(shape.columns[at], expected, KG_PER_UNIT[unit])
        for at in shape.free()
        if not _repeats_a_rating(shape, at)
        for unit in ("kg", "g")
    }
    found = [key for key, fit in fits.items() if abs(fit.offset) < offset and fit.scatter < thresholds.MASS_SCATTER]
    if found and all(at - found[0][0] == step for step, (at, _) in enumerate(found)):
        at, unit = found[0]
        if all(fits[found[0]].scatter <= fits[other].scatter + thresholds.SAME_IN_ANOTHER_UNIT for other in found):
            shape.roles[at] = "mass", None if unit == "kg" else unit


def find_factors(shape: Shape, header: Header) -> None:
    """ISO 281 ties each Y to e, which comes first."""
    if shape.bearing_type == "deep_groove_ball" and "f0" in header.symbols:
        least, most = thresholds.F0_RANGE
        found = [at for at in shape.free() if all(least < value < most for value in shape.columns[at] if value)]
        if len(found) == 1:
            shape.roles[found[0]] = "f0", None
    products = thresholds.Y_TIMES_E.get(shape.bearing_type, {})
    for e in shape.free() if products else ():
        if not thresholds.LOAD_RATIOS[0] < shape.typical(e) < thresholds.LOAD_RATIOS[1]:
            continue
        for roles in (("Y1", "Y2"), ("Y",)):
            places = [_tied_to(shape, e, products[role], after=e) for role in roles if role in products]
            if places and None not in places and len(set(places)) == len(roles):
                shape.roles |= {e: ("e", None)} | {
                    at: (role, None) for at, role in zip(places, roles, strict=True) if at
                }
                if static := _tied_to(shape, e, _STATIC_Y_TIMES_E[roles[0]], after=max(filter(None, places))):
                    shape.roles[static] = "Y0", None
                return


def _tied_to(shape: Shape, e: int, product: float, after: int) -> int | None:
    for at in shape.free():
        rows = [(one, other) for one, other in zip(shape.columns[e], shape.columns[at], strict=True) if one and other]
        # A factor may be rounded to one decimal.
        fits = (abs(one * other / product - 1) < thresholds.Y_TIMES_E_TOLERANCE + 0.05 / other for one, other in rows)
        if after < at <= after + 3 and mostly(fits, thresholds.NEARLY_ALL):
            return at
    return None


def find_speeds(shape: Shape, header: Header) -> None:
    """Only where there are as many columns of speeds as the header names. Grease allows less than oil."""
    speeds = {
        at: values
        for at in shape.free()
        if _are_speeds(shape, at, values := [speed_in(row.cells[at]) for row in shape.rows])
    }
    places, kinds = list(speeds), header.speeds
    if not kinds or len(places) != len(kinds) or places[-1] - places[0] != len(places) - 1:
        return
    beside = [at for at in (places[0] - 1, places[-1] + 1) if 0 <= at < len(shape.columns) and at not in shape.roles]
    if len(kinds) == 1 and any(_could_be_speeds(shape, at) for at in beside):
        return  # the header may mean either column, or both
    if kinds == ["grease", "oil"]:
        ratio = typical_ratio(speeds[places[0]], speeds[places[1]])
        if ratio in (0, 1):
            return
        places = places if ratio < 1 else places[::-1]
    shape.roles |= {at: (kind, None) for at, kind in zip(places, kinds, strict=True)}


def _could_be_speeds(shape: Shape, at: int) -> bool:
    least, most = thresholds.SPEED_TIMES_DIAMETER
    rows = [(row.cells[at], row.sizes[1]) for row in shape.rows]
    return mostly(
        (cell.text == DASH or least < (cell.value or 0) * outside < most for cell, outside in rows), thresholds.HALF
    )


def _are_speeds(shape: Shape, at: int, values: Values) -> bool:
    rows = [(value, row.sizes[1]) for value, row in zip(values, shape.rows, strict=True) if value]
    least, most = thresholds.SPEED_TIMES_DIAMETER
    if not mostly(
        least < value * outside < most and len(f"{value:.0f}".rstrip("0")) <= _SPEED_DIGITS and value % 5 == 0
        for value, outside in rows
    ):
        return False
    falling = fit_of(values, [1 / row.sizes[1] for row in shape.rows]).scatter
    rising = fit_of(values, [row.sizes[1] for row in shape.rows]).scatter
    return falling <= rising and not _repeats_a_rating(shape, at)
