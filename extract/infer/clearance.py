"""A section for a clearance table: a chain of bore ranges, then a least and a greatest value for each group."""

import re
from itertools import pairwise
from statistics import median

from extract.infer.sample import NotReadError, Sample, Values, mostly
from extract.infer.titles import title_in, whole_words
from extract.listing.by_header.clearances import ClearanceSection
from extract.listing.by_header.figures import Mark, decimal_marks, range_in
from extract.listing.by_header.tables import Table
from extract.listing.by_header.vocabulary import AXIAL, CLEARANCE, CYLINDRICAL_BORE, RADIAL, TAPERED_BORE

_GROUP = re.compile(
    r"(?<![^\W_])(?:[CС] ?([0-5NM])|(?:group|gruppe|grupo|gruppo|groupe) ?([2-5N])"
    r"|(normale?|нормальн\w+|standard|普通|基本组))(?![^\W_])",
    re.IGNORECASE,
)
_LEAST_ROWS = 3


def infer_clearance(table: Table) -> ClearanceSection | None:
    """None for a table of something else."""
    groups = [_group(heading.labels) for heading in table.headings]
    if len(set(groups) - {None}) < 2 or len(table.rows) < _LEAST_ROWS:
        return None
    marks = decimal_marks({cell for row in table.rows for cell in row.cells})
    mark: Mark = marks[0] if marks else "."
    sample = Sample([table], mark)
    if not _find_bores(sample):
        return None
    found = _find_groups(sample, groups)
    caption = " ".join(table.caption)
    if len(found) < 2 or not (CLEARANCE.search(caption) or {"CN", "C3"} <= {group for group, _ in found}):
        return None
    title = title_in(table.caption)
    # Prose above the table's own caption may speak of any bore.
    forms = _assign_groups(sample, found, caption[max(0, caption.rfind(title.words) - 80) :] if title else caption)
    about = next((line for line in reversed(table.caption) if CLEARANCE.search(line) and _has_direction(line)), "")
    axial = None if RADIAL.search(about) else AXIAL.search(about)
    words = [title.words] if title else []
    return ClearanceSection(
        name="clearance",
        title=[*words, *forms, *([whole_words(about, [axial.span()])] if axial else [])],
        decimal_mark=mark,
        headings=sample.columns(),
        bearing_type=title.bearing_type if title else None,
        direction="axial" if axial else "radial",
    )


def _has_direction(line: str) -> bool:
    return bool(RADIAL.search(line) or AXIAL.search(line))


def _group(labels: tuple[str, ...]) -> str | None:
    for label in reversed(labels):
        named = {(match[1] or match[2] or "N").upper().replace("0", "N") for match in _GROUP.finditer(label)}
        if len(named) == 1 and len(label) < 25:
            return f"C{named.pop()}"
    return None


def _is_chain(lows: Values, highs: Values) -> bool:
    return mostly((high is not None and high == low for high, low in zip(highs, lows[1:], strict=False)), 0.7)


def _find_bores(sample: Sample) -> bool:
    if len(sample.headings) > 1 and _is_chain(sample.values[0], sample.values[1]):
        sample.assign(0, "over")
        sample.assign(1, "up_to")
    elif _is_chain(*_range_ends(sample, 0)):
        sample.assign(0, "range")
    return bool(sample.roles)


def _range_ends(sample: Sample, at: int) -> tuple[Values, Values]:
    ends = [range_in(cell, sample.decimal_mark) for cell in sample.cells[at]]
    return [low for low, _ in ends], [high for _, high in ends]


def _find_groups(sample: Sample, groups: list[str | None]) -> list[tuple[str, list[int]]]:
    """A group's name may stand over both of its columns, or over either. A lone column is no range."""
    found = []
    at = len(sample.roles)
    while at < len(groups):
        named = set(groups[at : at + 2]) - {None}
        if groups[at] and _rises(*_range_ends(sample, at)):
            found.append((str(groups[at]), [at]))
        elif len(named) == 1 and at + 1 < len(groups) and _rises(sample.values[at], sample.values[at + 1]):
            # A name over the next column belongs to the next pair if it spans that too.
            if groups[at] or groups[at + 1 : at + 3] != [groups[at + 1]] * 2:
                found.append((str(named.pop()), [at, at + 1]))
                at += 1
        elif not named and not found:
            at += 1  # a pair of no known group
        at += 1
    return found


def _rises(lows: Values, highs: Values) -> bool:
    return mostly(low < high for low, high in zip(lows, highs, strict=True) if low is not None and high is not None)


def _assign_groups(sample: Sample, found: list[tuple[str, list[int]]], caption: str) -> list[str]:
    """Returns the words by which the caption names the form of the bore."""
    names = [group for group, _ in found]
    second_half = next((index for index, group in enumerate(names) if group in names[:index]), len(names))
    cylindrical, tapered = ([*pattern.finditer(caption)] for pattern in (CYLINDRICAL_BORE, TAPERED_BORE))
    if second_half < len(names):
        if not (cylindrical and tapered):
            raise NotReadError("it prints each clearance group twice, and not for a cylindrical and a tapered bore")
        # The second half starts where the groups stop rising.
        second_half = next(at for at, (one, two) in enumerate(pairwise(names), 1) if _rank(two) <= _rank(one))
        tapered_first = tapered[-1].start() < cylindrical[-1].start()
    else:
        # Where both are named apart, the nearer is a subheading over these rows.
        tapered_first = bool(tapered) and (not cylindrical or tapered[-1].start() - cylindrical[-1].end() > 20)
    for index, (group, places) in enumerate(found):
        highs = sample.values[places[1]] if len(places) == 2 else _range_ends(sample, places[0])[1]
        unit = "mm" if median(high for high in highs if high) < 3 else "um"
        stem = f"{'tapered ' * (tapered_first == (index < second_half))}{group}"
        for at, end in zip(places, ("min", "max") if len(places) == 2 else ("range",), strict=True):
            sample.assign(at, f"{stem} {end}", unit)
    return [whole_words(caption, [matches[-1].span()]) for matches in (cylindrical, tapered) if matches]


def _rank(group: str) -> int:
    return "12MN345".index(group[1])
