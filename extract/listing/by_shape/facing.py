"""Rows that run over facing pages, joined only where sizes or ratings prove which two halves belong together."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise
from math import log
from statistics import median

from extract.listing.by_header.numbers import meanings
from extract.listing.by_shape.cells import Cell
from extract.listing.by_shape.names import sizes_named, sizes_under_gost
from extract.listing.by_shape.rows import Row, could_be_pair, pair_name
from schemas.standard_sizes import StandardSize

_FEWEST_PROOFS = 2
_PROVEN_SHARE = 0.7
_SAME_RATING = log(1.25)  # a row's rating against the standard one, beside the other rows of its page
_RATING_SCALES = (1.0, 0.001)  # kN and N
_FEWEST_RATINGS = 5
_MOST_MISSING_ROWS = 4


def witness_share(rows: list[Row]) -> float:
    return sum(bool(row.witnesses) for row in rows) / len(rows)


def joined(left: list[Row], right: list[Row], has_ratings_right: bool) -> list[Row] | None:
    """The rows of both pages as one table. A row whose join is not proven keeps its two halves apart.

    `has_ratings_right`: the right page's header names ratings, and the left one's does not.
    """
    if abs(len(left) - len(right)) > _MOST_MISSING_ROWS or witness_share(right) > 1 - _PROVEN_SHARE:
        return None
    sizes = [row.witnesses[0].size if row.witnesses else None for row in left]
    repeats_names = len(left) == len(right) and _repeats_names(right, sizes)
    are_both_named = all(2 * sum(map(_has_coded_name, rows)) > len(rows) for rows in (left, right))
    if are_both_named and not (repeats_names and all(map(_share_a_name, left, right))):
        return None  # two tables, each with its own bearings
    is_witnessed = witness_share(left) >= 1 - _PROVEN_SHARE
    if not is_witnessed and (rows := _joined_by_sizes(left, right)):
        return rows
    if len(left) != len(right):
        return None
    bores = _repeated_bores(left, right)
    halves = [row.pieces[bores.get(at, 0) :] for at, row in enumerate(right)]
    if (fits := _rating_fits(right, sizes)) and not _rating_fits(left, sizes):
        sure = _among_fits(fits)
        return [Row(row.pieces + halves[at]) if at in sure else row for at, row in enumerate(left)]
    if bores and has_ratings_right:
        return [Row(row.pieces + half) for row, half in zip(left, halves, strict=True)]
    if is_witnessed and (bores or repeats_names):
        for row, half in zip(left, halves, strict=True):
            row.facing = Row(half).cells
        return left
    return None


def _joined_by_sizes(left: list[Row], right: list[Row]) -> list[Row] | None:
    """The names stand on one page and the sizes on the other. Pages of unequal length are tried from both ends."""
    partners: dict[int, tuple[int, Row]] = {}
    for shift in dict.fromkeys((0, len(right) - len(left))):
        pairs = [(at, at + shift) for at in range(len(left)) if 0 <= at + shift < len(right)]
        if (
            sum(_could_join(left[one], right[other]) or _could_join(right[other], left[one]) for one, other in pairs)
            < _FEWEST_PROOFS
        ):
            continue
        rows = [Row(left[one].pieces + right[other].pieces) for one, other in pairs]
        is_named = [_has_standard_name(left[one]) or _has_standard_name(right[other]) for one, other in pairs]
        for index in _proven(rows, is_named, is_whole=len(left) == len(right)):
            at, other = pairs[index]
            if partners.pop(at, None) is None:
                partners[at] = other, rows[index]
    if sum(bool(row.witnesses) for _, row in partners.values()) < _FEWEST_PROOFS:
        return None
    taken = {other for other, _ in partners.values()}
    apart = [row for at, row in enumerate(right) if at not in taken]
    return [partners[at][1] if at in partners else row for at, row in enumerate(left)] + apart


def _could_join(named: Row, sized: Row) -> bool:
    """A quick look, which spares the full search on most pairs of tables."""
    names = [cell.text for cell in named.cells if cell.could_be_name and not _is_round(cell)]
    names += [pair_name(*pair) for pair in pairwise(named.cells) if could_be_pair(*pair)]
    outsides = {size.outside_diameter_mm for name in names for size in sizes_named(name)}
    outsides.update(outside for name in names for outside in sizes_under_gost(name))
    return any(cell.value in outsides for cell in sized.pieces)


def _has_standard_name(row: Row) -> bool:
    return any(sizes_named(cell.text) for cell in row.cells if cell.could_be_name and not _is_round(cell))


def _is_round(cell: Cell) -> bool:
    return cell.text.isdigit() and (len(cell.text) == 3 or cell.text.endswith("00"))


def _proven(rows: list[Row], is_named: list[bool], is_whole: bool) -> Iterator[int]:
    """A witness proves its own join, and two prove the rows between them.

    Where the pages are out of step, versions of one size match by chance. So there a whole run of one size counts only
    between two other sizes that match as well.
    """
    proofs = [at for at, row in enumerate(rows) if row.witnesses]
    judged = sorted({*proofs, *(at for at, named in enumerate(is_named) if named)})
    runs: list[list[int]] = [[]]
    misses = 0
    for at in judged:
        misses = 0 if rows[at].witnesses else misses + 1
        if not misses:
            runs[-1].append(at)
        elif runs[-1] and (misses > 1 or not is_whole or len(proofs) < 0.9 * len(judged)):
            runs.append([])
    for run in filter(None, runs):
        sizes = [rows[at].witnesses[0].size for at in run]
        opens, closes = run[0] == judged[0], run[-1] == judged[-1]
        doubtful = [size for size, is_end in ((sizes[0], opens), (sizes[-1], closes)) if not is_end]
        if not is_whole and opens and closes:
            doubtful = [sizes[0], sizes[-1]]
        sure = [at for at, size in zip(run, sizes, strict=True) if size not in doubtful or sizes.count(size) == 1]
        if len(set(sizes)) >= _FEWEST_PROOFS + (not (opens and closes)) and sure:
            yield from range(0 if opens and is_whole else sure[0], len(rows) if closes and is_whole else sure[-1] + 1)


def _rating_fits(rows: list[Row], sizes: list[StandardSize | None]) -> list[bool | None]:
    """Whether each row keeps step with its standard rating, in the column that does so best. None for no witness.

    Empty unless that column fits most rows, and better than it would one row higher or lower.
    """
    columns = [
        [row.cells[at].value if -len(row.cells) <= at < len(row.cells) else None for row in rows]
        for at in range(-len(rows[0].cells), len(rows[0].cells))
    ]
    forces = [
        (_scatter(ratios), median(ratios), values)
        for values in columns
        if len(ratios := _log_ratios(values, sizes)) >= _FEWEST_RATINGS
        and any(abs(median(ratios) + log(scale)) < log(2) for scale in _RATING_SCALES)
    ]
    if not forces:
        return []
    scatter, usual, values = min(forces, key=lambda force: force[0])
    if any(
        _scatter(shifted) <= scatter for shifted in (_log_ratios(values[1:], sizes), _log_ratios(values, sizes[1:]))
    ):
        return []
    ratios_by_row = [_log_ratios([value], [size]) for value, size in zip(values, sizes, strict=True)]
    fits = [abs(own[0] - usual) < _SAME_RATING if own else None for own in ratios_by_row]
    return fits if fits.count(True) >= _PROVEN_SHARE * (len(fits) - fits.count(None)) else []


def _among_fits(fits: list[bool | None]) -> set[int]:
    """Neighbouring sizes are rated much alike, so a row's own fit counts only with that of the rows around it."""
    judged = [at for at, fit in enumerate(fits) if fit is not None]
    sure = set()
    for at in range(len(fits)):
        place = bisect_left(judged, at)
        if all(fits[other] for other in judged[max(0, place - _FEWEST_PROOFS) : place + _FEWEST_PROOFS + 1]):
            sure.add(at)
    return sure


def _log_ratios(values: list[float | None], sizes: list[StandardSize | None]) -> list[float]:
    pairs = zip(values, sizes, strict=False)
    return [log(value / size.static_rating_kn) for value, size in pairs if value and size and size.static_rating_kn]


def _scatter(ratios: list[float]) -> float:
    usual = median(ratios or [0.0])
    return sum(abs(one - usual) for one in ratios) / max(1, len(ratios))


def _has_coded_name(row: Row) -> bool:
    return any(meaning.bore_mm for cell in row.cells if cell.is_code for meaning in meanings(cell.text))


def _share_a_name(one: Row, other: Row) -> bool:
    """One may add a letter for the tapered bore, as in 1309 K."""
    names = [[cell.text for cell in row.cells if cell.could_be_name and meanings(cell.text)] for row in (one, other)]
    return not all(names) or any(theirs.startswith(own) for own in names[0] for theirs in names[1])


def _repeated_bores(left: list[Row], right: list[Row]) -> dict[int, int]:
    """The rows that open with the same bore on both pages, each with the number of pieces of that bore.

    Empty unless these are all the rows that open a group, and their bores grow.
    """
    repeats: dict[int, tuple[float, int]] = {}
    for at, (one, other) in enumerate(zip(left, right, strict=True)):
        openings = {cell.value for cell in (*one.cells[:2], one.pieces[0])} - {None}
        for cell in (other.pieces[0], other.cells[0]):
            if cell.value in openings and cell.value:
                repeats[at] = cell.value, len(cell.text.split())
    bores = [bore for bore, _ in repeats.values()]
    if len(set(bores)) < _FEWEST_PROOFS or bores != sorted(bores):
        return {}
    sizes = [row.witnesses[0].size.bore_mm if row.witnesses else None for row in left]
    opened = [at for at in range(1, len(left)) if sizes[at - 1] and sizes[at] and sizes[at - 1] != sizes[at]]
    shortest = min(len(left[at].cells) for at in repeats)
    as_long = [at for at, row in enumerate(left) if len(row.cells) >= shortest]
    is_whole = all(at in repeats for at in opened) if opened else len(repeats) >= _PROVEN_SHARE * len(as_long)
    return {at: pieces for at, (_, pieces) in repeats.items()} if is_whole else {}


def _repeats_names(rows: list[Row], sizes: list[StandardSize | None]) -> bool:
    repeats = [
        any(size in sizes_named(cell.text) for cell in row.cells if cell.could_be_name)
        for row, size in zip(rows, sizes, strict=True)
        if size and _has_standard_name(row)
    ]
    return len(repeats) >= max(_FEWEST_PROOFS, len(rows) / 2) and all(repeats)
