"""The bore of each row, where a table prints it once for a group: at the group's top or in its middle."""

from itertools import pairwise

from extract.listing.by_header.figures import carried
from extract.listing.by_header.listings import GROUPED_SHARE
from extract.listing.by_header.numbers import meanings
from extract.listing.by_shape.layout import NamedRow
from extract.listing.by_shape.names import spells_bore
from extract.listing.by_shape.rows import Row, is_same_size

_TOP_SHARE = 0.8  # of the rows whose group is known, for the bore to count as standing at the top


def group_bores(rows: list[Row], readings: list[NamedRow | None], is_gost: bool) -> list[float | None]:
    """None where neither the name nor the run of outside diameters tells to which group a row belongs."""
    printed = [
        reading.figures.get("d") if reading else _lone_figure(row) for row, reading in zip(rows, readings, strict=True)
    ]
    above, below = carried(printed), carried(printed[::-1])[::-1]
    bores = [
        own or (_confirmed(reading, [bore for bore in near if bore], is_gost) if reading else None)
        for reading, own, *near in zip(readings, printed, above, below, strict=True)
    ]
    named = [own for own, reading in zip(printed, readings, strict=True) if reading]
    if named.count(None) < GROUPED_SHARE * len(named) and not _ascend(printed):
        return bores  # a list in which a bore is missing, not a table of groups
    from_the_top = _stand_at_the_top(readings, printed, bores, above)
    known = [at for at, bore in enumerate(bores) if bore]
    for start, end in pairwise([-1, *known, len(rows)]):
        upper, lower = bores[start] if start >= 0 else None, bores[end] if end < len(rows) else None
        restarts = _restarts(readings, max(start, 0), min(end, len(rows) - 1))
        for at in range(start + 1, end):
            if not (reading := readings[at]) or "d" not in reading.layout.roles or reading.standard:
                continue
            if from_the_top or upper == lower:
                # A row that was not read may have opened another group.
                is_cut_off = any(
                    readings[other] is None and len(rows[other].cells) > 1 for other in range(start + 1, at)
                )
                bores[at] = None if is_cut_off and upper != lower else upper
            elif len(restarts) == 1:
                bores[at] = upper if at < restarts[0] else lower
            elif not restarts and None in (upper, lower):
                bores[at] = upper or lower
    return bores


def _ascend(printed: list[float | None]) -> bool:
    return all(one <= other for one, other in pairwise(filter(None, printed)))


def _lone_figure(row: Row) -> float | None:
    return row.cells[0].value if len(row.cells) == 1 else None


def _confirmed(reading: NamedRow, near: list[float], is_gost: bool) -> float | None:
    """One of the bores printed nearby, or else the bore code of a witness."""
    name, standard = reading.names[0].text, reading.standard
    if standard and (printed := [bore for bore in near if is_same_size(bore, standard.bore_mm)]):
        return printed[0]
    if standard and any(spells_bore(one, standard.bore_mm) for one in (name, reading.alias or name)):
        return standard.bore_mm
    spelled = [bore for bore in dict.fromkeys(near) if bore < reading.figures["D"] and spells_bore(name, bore)]
    if len(spelled) == 1:
        return spelled[0]
    coded = {meaning.bore_mm for meaning in meanings(name)}
    return coded.pop() if len(coded) == 1 and not is_gost and "d" not in reading.layout.roles else None


def _stand_at_the_top(
    readings: list[NamedRow | None], printed: list[float | None], bores: list[float | None], above: list[float | None]
) -> bool:
    told = [bore == upper for own, bore, upper in zip(printed, bores, above, strict=True) if bore and not own]
    told += [printed[at] is not None for at in _restarts(readings, 0, len(readings) - 1)]
    first = next((at for at, reading in enumerate(readings) if reading), 0)
    return above[first] is not None and sum(told) >= _TOP_SHARE * len(told)


def _restarts(readings: list[NamedRow | None], first: int, last: int) -> list[int]:
    """Within a group the outside diameters grow, so a smaller one opens the next group."""
    sizes = [(at, reading.figures["D"]) for at in range(first, last + 1) if (reading := readings[at])]
    return [at for (_, before), (at, outside) in pairwise(sizes) if outside < before]
