"""Whether a table's header is in step with its rows."""

import re
from collections.abc import Callable

from extract.infer.sample import NotReadError, Sample, typical_ratio
from extract.listing.by_header.heading import Heading
from extract.listing.by_header.numbers import designation_in

_MEASURES = ("grease", "oil", "limiting", "mass", "load", "C", "C0", "Cu")
_RATINGS = ("Cr", "C0r", "Ca", "C0a")
_LETTERED = re.compile(r"[A-Z]+ ?\d{3}|\d{3,}[A-Z]{1,3}(?<!N)$")


def check_header(sample: Sample, number: int, bore: tuple[int, str] | None) -> None:
    """A header that has slipped against its rows would give every column a neighbour's meaning."""
    if (bore and _misses_bore(sample, bore[0])) or (not sample.is_pdf and _misses_number(sample, number, bool(bore))):
        raise NotReadError("its header is out of step with its rows; line the two up")


def _misses_number(sample: Sample, number: int, is_confirmed: bool) -> bool:
    own = sample.headings[number]
    if _has_numbers_under(sample, lambda one: one.symbol in _RATINGS if is_confirmed else one.subject in _MEASURES):
        return True
    if own.subject == "designation":
        return not is_confirmed and sample.is_numeric(number) and bool(own.units)
    called = [at for at, heading in enumerate(sample.headings) if heading.subject == "designation"]
    over_figures = [at for at in called if at in sample.free() and sample.share(at, designation_in) < 0.7]
    if not own.name:
        # A label spans the columns to its right, never those to its left.
        return (
            bool(over_figures)
            or number + 1 in called
            or (is_confirmed and number - 1 in sample.free() and number - 1 in called)
        )
    if _is_measure(own) if is_confirmed else over_figures:
        return True
    return bool(own.symbol) and number + 1 in called and number + 1 in sample.free()


def _is_measure(heading: Heading) -> bool:
    return bool(heading.units) or heading.subject in _MEASURES


def _has_numbers_under(sample: Sample, is_for_figures: Callable[[Heading], bool]) -> bool:
    return any(
        is_for_figures(heading) and sample.share(at, lambda cell: _LETTERED.match(designation_in(cell) or "")) > 0.25
        for at, heading in enumerate(sample.headings)
    )


def _misses_bore(sample: Sample, bore: int) -> bool:
    if sample.headings[bore].symbol == "d":
        return False
    sizes = {at: typical_ratio(sample.values[at], sample.values[bore]) for at in sample.with_symbol("d", "D")}
    bores, outsides = ([size for at, size in sizes.items() if sample.headings[at].symbol == one] for one in "dD")
    # d and D that have only changed places are told apart by their size. Else D has moved on to the widths.
    if bores and outsides and max(outsides) < min(bores) and sample.headings[bore].symbol != "D":
        return True
    is_named = sample.is_pdf or sample.headings[bore].subject == "d"
    return not is_named and any(not 1 < size < 12 for size in bores)
