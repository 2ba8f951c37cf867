"""Which columns hold the bore, the outside diameter and the width."""

from statistics import median

from extract.infer import thresholds
from extract.infer.by_header.sample import NotReadError, Sample
from extract.infer.measures import Values, mostly, ratios, typical_ratio
from extract.listing.by_header.section import SKIP
from schemas.physics import MM_PER_INCH, OF_TWO_WIDTHS, width_limits

_LENGTHS = {"mm", "in"}
_ROUNDED_64TH = 0.04
_LARGEST_INCH_BORE = 12
_NEAR_COLUMNS = 5


def find_diameters(sample: Sample, confirmed: tuple[int, str] | None, coded: Values) -> Values:
    """Returns each row's bore in mm. `coded` are the bores that the designations spell."""
    if confirmed:
        sample.assign(confirmed[0], "d", confirmed[1])
    elif bores := _lengths(sample, sample.with_symbol("d") or sample.with_symbol("Fw") or sample.with_subject("d")):
        # A header in lower case calls both diameters d.
        smallest = min(bores, key=lambda at: typical_ratio(millimetres(sample, at), millimetres(sample, bores[0])))
        in_mm = [at for at in bores if _is_same(sample, at, smallest) and "mm" in sample.units(at)]
        sample.assign(place := (in_mm or [smallest])[0], "d", _length_unit(sample, place))
    elif not mostly(map(bool, coded)) or any("d" in (one.symbol, one.subject) for one in sample.headings):
        raise NotReadError("no column is headed d or holds the bores that the designations spell")
    bores_mm = _carried_down(millimetres(sample, at), coded) if (at := sample.place("d")) is not None else coded
    _find_outside(sample, bores_mm)
    return bores_mm


def millimetres(sample: Sample, at: int) -> Values:
    unit = sample.roles[at][1] if at in sample.roles else _length_unit(sample, at)
    return [value and value * (MM_PER_INCH if unit == "in" else 1) for value in sample.values[at]]


def assign_length(sample: Sample, at: int, role: str) -> None:
    sample.assign(at, role, _length_unit(sample, at))


def _length_unit(sample: Sample, at: int) -> str:
    stated = _LENGTHS.intersection(sample.units(at))
    if len(stated) == 1:
        return stated.pop()
    values = sample.values[at]
    for other in range(max(0, at - 3), min(at + 4, len(sample.values))):
        if mostly(
            abs(ratio / MM_PER_INCH - 1) < thresholds.SAME_LENGTH for ratio in ratios(sample.values[other], values)
        ):
            return "in"
        if mostly(
            abs(ratio / MM_PER_INCH - 1) < thresholds.SAME_LENGTH for ratio in ratios(values, sample.values[other])
        ):
            return "mm"
    if (bore := sample.place("d")) is not None:
        return sample.roles[bore][1] or "mm"
    # Bores in inches are small numbers of sixty-fourths; small metric ones are whole or half millimetres.
    sizes = [value for value in values if value]
    fractions = mostly((abs(size * 64 - round(size * 64)) < _ROUNDED_64TH for size in sizes), thresholds.MAJORITY)
    return (
        "in"
        if median(sizes) < _LARGEST_INCH_BORE and fractions and not mostly(size * 2 % 1 == 0 for size in sizes)
        else "mm"
    )


def _lengths(sample: Sample, places: list[int]) -> list[int]:
    return [at for at in places if not sample.units(at) or _LENGTHS.intersection(sample.units(at))]


def _carried_down(printed: Values, coded: Values) -> Values:
    last = None
    return [(last := value) if value else code or last for value, code in zip(printed, coded, strict=True)]


def _is_same(sample: Sample, one: int, other: int) -> bool:
    return mostly(
        abs(ratio - 1) < thresholds.SAME_LENGTH
        for ratio in ratios(millimetres(sample, one), millimetres(sample, other))
    )


def _choose(sample: Sample, places: list[int], role: str) -> None:
    """The same length in two units is no ambiguity."""
    if all(_is_same(sample, at, places[0]) for at in places[1:]):
        assign_length(sample, min(places, key=lambda at: _length_unit(sample, at) != "mm"), role)
    else:
        sample.doubt(places, role, SKIP)


def _find_outside(sample: Sample, bores: Values) -> None:
    def exceeding(places: list[int]) -> list[int]:
        return [
            at
            for at in _lengths(sample, places)
            if mostly(
                thresholds.OUTSIDE_PER_BORE[0] < ratio < thresholds.OUTSIDE_PER_BORE[1]
                for ratio in ratios(millimetres(sample, at), bores)
            )
        ]

    for places in (sample.with_symbol("D"), sample.with_subject("D"), sample.with_symbol("d", "Ew", "De", "Do")):
        if found := exceeding(places):
            _choose(sample, found, "D")
            return
    raise NotReadError("no column is headed D or holds diameters that exceed the bore")


def find_width(sample: Sample, bearing_type: str, sections: Values) -> None:
    """For a tapered or thrust bearing that is the assembled T or H, not the width B or C of one ring.

    `sections` are the heights (D - d) / 2.
    """
    least, most = width_limits(bearing_type)
    diameters = [at for at, (role, _) in sample.roles.items() if role in ("d", "D")]

    def narrower(places: list[int]) -> list[int]:
        return [
            at
            for at in _lengths(sample, places)
            if mostly(least < ratio < most for ratio in ratios(millimetres(sample, at), sections))
            and not (sample.units(at) == ("in",) and any(_is_same(sample, at, other) for other in diameters))
        ]

    is_assembled = bearing_type == "tapered_roller" or "thrust" in bearing_type
    total = [sample.with_symbol("T"), sample.with_symbol("H"), sample.with_subject("H"), sample.with_symbol("t", "h")]
    plain = [sample.with_symbol("B"), sample.with_subject("B"), sample.with_symbol("W", "w", "Bc", "b", "L")]
    # A ring's width C stands among the sizes. The rating C stands next to the static one.
    rings = [at for at in narrower(sample.with_symbol("C", "c")) if _is_a_size(sample, at, bearing_type)]
    if is_assembled:
        choices = [*total, *plain, rings]
    elif bearing_type == "insert_ball":
        # The inner ring, with its collar if it has one, is wider than the outer ring C.
        inner = narrower(sample.with_symbol("B", "Bi", "B1"))
        choices = [sorted(inner, key=lambda at: typical_ratio(millimetres(sample, at), sections))[-1:], *plain]
    else:
        # Far from the diameters, H and T are a housing's bore or a tolerance.
        near = [[at for at in places if abs(at - max(diameters)) < _NEAR_COLUMNS] for places in total]
        choices = [*plain, rings, *near]
    for places in choices:
        if found := narrower(places):
            if is_assembled and places in plain and (rings or len(found) > 1):
                _total_width(sample, [*found, *rings])
            elif bearing_type in OF_TWO_WIDTHS:
                _choose(sample, _wider_ring(sample, found[0]) or found, "B")
            else:
                _choose(sample, found, "B")
            break
    has_cup = bearing_type in ("tapered_roller", "insert_ball", "plain", "track_roller")
    cones = narrower(sample.with_symbol("B")) if is_assembled else []
    for role, places in (("Bi", cones), ("Bo", rings if has_cup else [])):
        for at in [at for at in places if at not in sample.roles][:1]:
            assign_length(sample, at, role)


def _wider_ring(sample: Sample, width: int) -> list[int]:
    """The column of the other ring's width, if that ring stands out beyond the one headed B."""
    return [
        at
        for at in sample.with_symbol("B1", "Bi")
        if mostly(
            1 < one < thresholds.WIDER_RING for one in ratios(millimetres(sample, at), millimetres(sample, width))
        )
    ]


def _total_width(sample: Sample, places: list[int]) -> None:
    """With no T, a cone and a cup of one row do not give the assembled width. Of three widths it is the greatest."""
    reference = millimetres(sample, places[0])
    widest = max(places, key=lambda at: typical_ratio(millimetres(sample, at), reference))
    if all(_is_same(sample, at, widest) for at in places):
        _choose(sample, places, "B")
    elif len(places) > 2:
        assign_length(sample, widest, "B")
    else:
        sample.doubt([widest], "B", "Bi")


def _is_a_size(sample: Sample, at: int, bearing_type: str) -> bool:
    if sample.units(at) or sample.headings[at].subject in ("C", "load"):
        return bool(_LENGTHS.intersection(sample.units(at)))
    widths = sample.with_symbol("T", "B") or sample.with_symbol("t", "b")
    within = [mostly(ratio <= 1 for ratio in ratios(sample.values[at], sample.values[width])) for width in widths]
    if bearing_type == "tapered_roller" and widths:
        return any(within)  # no such bearing has fewer kN than millimetres of width
    dynamic = [*sample.with_symbol("C", "c", "Cr", "Ca", "C1"), *sample.with_subject("C")]
    static = [*sample.with_symbol("C0", "C0r", "C0a"), *sample.with_subject("C0")]
    if not static:
        return len(dynamic) > 1 and all(within)
    return all(within) and at != min(dynamic, key=lambda other: min(abs(other - place) for place in static))
