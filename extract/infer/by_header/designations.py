"""Which columns hold designations. A column is confirmed when its numbers spell the bore that another one prints."""

import re
from dataclasses import dataclass
from functools import partial

from extract.infer import thresholds
from extract.infer.by_header.sample import OtherMakersError, Sample
from extract.infer.measures import mostly
from extract.listing.by_header.figures import carried
from extract.listing.by_header.listings import full_name
from extract.listing.by_header.numbers import SET, designation_in, meanings
from extract.listing.by_header.vocabulary import CONE, CUP, FOREIGN_NUMBER, types_named
from extract.listing.by_shape.names import CLOSURE_CODE, RING_DESIGN
from schemas.designation.words import brand_of, brands
from schemas.physics import MM_PER_INCH

_MM_PREFERRED = 0.15  # where the bore is printed in inches too
_CONE_TO_CUP = 1000
_SIBLING_COLUMNS = 8
_NAMING = (None, "d", "D")  # words over designations too: "tapered bore", "outer"
_DIGITS = re.compile(r"\d{3,}")
_LETTERS = re.compile(r"[A-Z]{1,4}-?|\d[A-Z]-?")
_SUFFIX = re.compile(r"[-/.]? ?(?:\d?[A-Z][A-Z\d]*[-/. ]?){1,3}")


@dataclass(frozen=True)
class Designations:
    names: list[str]  # one for each row that the sample keeps
    bore: tuple[int, str] | None  # the column, and its unit, that the designations confirm


def find_designations(sample: Sample, maker: str) -> Designations | None:
    """Leaves only the rows with a designation in the sample."""
    candidates = [at for at in range(len(sample.headings)) if _could_be_names(sample, at)]
    pieces = {at: _pieces(sample, at) for at in candidates}
    names = {at: [full_name(row, at, *pieces[at]) for row in sample.rows] for at in candidates}
    confirmed = {at: bore for at in candidates if (bore := _spelled_bore(sample, at, names[at]))}
    chosen = _own_columns(sample, list(confirmed) or _by_heading(sample, candidates), maker)
    if not chosen:
        return None
    first = chosen[0]
    prefix, tail = pieces[first]
    for role, places in (("designation", chosen), ("prefix", prefix), ("tail", tail)):
        for at in places:
            sample.assign(at, role)
    if first not in confirmed and (cup := _cup(sample, first, candidates)) is not None:
        sample.assign(cup, "cup")
        names[first] = [name and f"{name}/{cell}" for name, cell in zip(names[first], sample.cells[cup], strict=True)]
    _variants(sample, max([first, *tail]) + 1)
    for at in range(len(sample.headings)):
        if at not in sample.roles and sample.share(at, lambda cell: len(types_named(cell)) == 1) > thresholds.MAJORITY:
            sample.assign(at, "type")
            break
    sample.keep([row for row, name in zip(sample.rows, names[first], strict=True) if name])
    return Designations([name for name in names[first] if name], confirmed.get(first))


def _could_be_names(sample: Sample, at: int) -> bool:
    heading = sample.headings[at]
    if sample.is_numeric(at):
        measured = heading.subject != "designation" and (
            heading.symbol or heading.units or heading.subject not in _NAMING
        )
        if (
            measured
            or sample.share(at, lambda cell: re.search(r"[.,]\d*[1-9]|\d \d{3}", cell)) > thresholds.WITNESS_SHARE
        ):
            return False
        if any(other != at and sample.cells[other] == sample.cells[at] for other in sample.free()):
            return sample.headings[at].subject == "designation"  # else a bore that is printed twice
    return sample.share(at, designation_in) > thresholds.NUMERIC


def _pieces(sample: Sample, at: int) -> tuple[list[int], list[int]]:
    """Letters before and after the number that stand in columns of their own."""

    def is_piece(other: int, pattern: re.Pattern[str]) -> bool:
        if not 0 <= other < len(sample.headings) or sample.share(other, pattern.fullmatch) < thresholds.NEARLY_ALL:
            return False
        return sample.headings[other].name in ("", sample.headings[at].name) and not sample.share(
            other, lambda cell: re.search(r"\d{3}", cell)
        )

    is_prefix = is_piece(at - 1, _LETTERS) or _is_ring_design(sample, at)
    if at + 1 < len(sample.headings) and _is_variant(sample, at + 1):
        # A number that comes again with another seal is one bearing in each row.
        is_tail = len(set(sample.filled(at))) < thresholds.MOSTLY * len(sample.filled(at))
    else:
        is_tail = is_piece(at + 1, _SUFFIX)
    return [at - 1] if is_prefix else [], [at + 1] if is_tail else []


def _is_ring_design(sample: Sample, at: int) -> bool:
    return at > 0 and sample.is_numeric(at) and sample.share(at - 1, RING_DESIGN.fullmatch) > thresholds.NEARLY_ALL


def _is_variant(sample: Sample, at: int) -> bool:
    return (
        max(sample.share(at, CLOSURE_CODE.fullmatch), sample.share(at, RING_DESIGN.fullmatch)) > thresholds.NEARLY_ALL
    )


def _variants(sample: Sample, start: int) -> None:
    """Columns that only name a seal or a rib design: 6205 | ZZ | DDU, or NU205 | NJ | NUP."""
    for at in range(start, len(sample.headings)):
        if sample.filled(at) and not _is_variant(sample, at):
            return
        if sample.filled(at):
            sample.assign(at, "variant")


def _spelled_bore(sample: Sample, at: int, names: list[str | None]) -> tuple[int, str] | None:
    readings = [[one for one in meanings(name) if one.bore_mm] if name else [] for name in names]
    if sum(map(bool, readings)) < thresholds.CODED_NAMES * sum(map(bool, names)):
        return None
    best, found = (0.0, False), None
    for other in sample.free():
        heading = sample.headings[other]
        if other == at or heading.symbol not in (None, "d", "D", "d1", "Fw", "F", "di", "Di", "D1", "dw"):
            continue
        # A second designation may never stand on the first row of a group, which alone prints the bore.
        values = sample.values[other]
        values = (
            values
            if sum(bool(own and value) for own, value in zip(readings, values, strict=True)) > 2
            else carried(values)
        )
        pairs = [(own, value) for own, value in zip(readings, values, strict=True) if own and value]
        for unit, scale in (("mm", 1.0), ("in", MM_PER_INCH)) if pairs else ():
            share = sum(any(one.has_bore(value * scale) for one in own) for own, value in pairs) / len(pairs)
            rank = (round(share, 1) + (_MM_PREFERRED if unit == "mm" else 0), heading.symbol == "d")
            if share >= thresholds.MAJORITY and rank > best:
                best, found = rank, (other, unit)
    return found


def _by_heading(sample: Sample, candidates: list[int]) -> list[int]:
    """For numbers that spell no bore. Of several columns, the one that reads most like bearing numbers."""
    varied = [at for at in candidates if len(set(sample.filled(at))) > thresholds.HALF * len(sample.filled(at))]
    called = [
        at for at in varied if sample.headings[at].subject == "designation" or _cup(sample, at, candidates) is not None
    ]
    called = called or [at for at in varied if sample.headings[at].mentions("designation")]
    possible = called or [at for at in varied if not sample.is_numeric(at) and not _is_another_code(sample, at)]
    known = partial(sample.share, test=lambda cell: meanings(designation_in(cell) or "?"))
    return sorted(possible, key=lambda at: (-round(known(at)), sample.is_numeric(at) and at + 1 not in candidates))[:1]


def _is_another_code(sample: Sample, at: int) -> bool:
    return sample.headings[at].subject == "other" or bool(FOREIGN_NUMBER.search(sample.headings[at].name))


def _cup(sample: Sample, cone: int, candidates: list[int]) -> int | None:
    pair = sample.headings[cone : cone + 2]
    if cone + 1 not in candidates:
        return None
    if not (CONE.search(pair[0].text) and CUP.search(pair[1].text)):
        # Under one label, a cup is known by a number that is its cone's but for the last digits.
        has_one_label = sample.with_symbol("T") and pair[1].name in ("", pair[0].name)
        rows = [cells for cells in zip(*sample.cells[cone : cone + 2], strict=True) if all(map(designation_in, cells))]
        return (
            cone + 1 if has_one_label and mostly((_are_mates(*cells) for cells in rows), thresholds.MAJORITY) else None
        )
    # Inner and outer also head diameters, which are short plain numbers.
    is_named = not sample.is_numeric(cone) or any(heading.mentions("designation") for heading in pair)
    return cone + 1 if is_named or sample.share(cone, lambda cell: len(cell) > 3) > thresholds.MOSTLY else None


def _are_mates(cone: str, cup: str) -> bool:
    ones, others = _DIGITS.findall(cone), _DIGITS.findall(cup)
    return bool(ones and others) and 0 < abs(int(ones[0]) - int(others[0])) < _CONE_TO_CUP


def _own_columns(sample: Sample, places: list[int], maker: str) -> list[int]:
    """Not other brands' numbers, nor old ones, nor a column that a facing page repeats."""
    if len(places) < 2:
        return places
    named = {at: set(re.findall("[A-Z]+", sample.headings[at].name.upper())) & set(brands()) for at in places}
    own = [
        at for at in places if brand_of(maker) in named[at] or maker.casefold() == sample.headings[at].name.casefold()
    ]
    own = own or [at for at in places if not named[at] and not FOREIGN_NUMBER.search(sample.headings[at].name)]
    if not own:
        raise OtherMakersError(f"its designation columns are headed with other makers' names, and none with {maker}")
    first = own[0]
    return [first, *(at for at in own[1:] if _is_sibling(sample, at, first))]


def _is_sibling(sample: Sample, at: int, first: int) -> bool:
    """Another version of the row's bearing has the same digits. A stock code or another system's number has not."""
    pairs = [
        (one, other)
        for one, other in zip(sample.cells[first], sample.cells[at], strict=True)
        if designation_in(one) and designation_in(other)
    ]
    same_digits = mostly(_DIGITS.findall(one)[:1] == _DIGITS.findall(other)[:1] for one, other in pairs)
    # A matched pair has neither the width nor the ratings of its single bearing.
    if mostly((bool(SET.search(one)) != bool(SET.search(other)) for one, other in pairs), thresholds.HALF):
        return False
    return abs(at - first) < _SIBLING_COLUMNS and (
        not pairs or (same_digits and any(one != other for one, other in pairs))
    )
