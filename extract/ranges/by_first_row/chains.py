"""Chains of size ranges, one range to a row: each begins where the one before it ends."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from extract.ranges.by_first_row.figures import FigureLine, Figures
from extract.ranges.columns import Size
from extract.size_steps import SIZE_STEPS, is_step_pair

LEAST_ROWS = 3
_NOTE_LINES = 12  # a note beside the first rows can stand between them, a word to a line
_LINES_BETWEEN_ROWS = 6  # lower limits, interferences, or a row that cannot be read
_PAGE_BREAK_LINES = 30


class Link(NamedTuple):
    size: Size
    at: int  # the line's index in its stretch
    readings: list[Figures]  # of its other figures


Chain = list[Link]
_Finder = Callable[[Figures], Iterator[tuple[Size, Figures]]]


def chains_in(stretch: list[FigureLine], taken: set[int]) -> list[Chain]:
    """Lines whose index is in `taken` belong to other tables. A range at the start of a row outranks one after it."""
    taken = set(taken)
    chains: list[Chain] = []
    for finder, edge in ((_at_the_start, 0), (_further_on, -1)):
        for chain in _joined(_linked(stretch, finder, taken), stretch):
            chain = _with_open_first_row(chain, stretch, edge, taken)
            if is_chain([link.size for link in chain]) and not taken & {link.at for link in chain}:
                chains.append(chain)
                taken.update(link.at for link in chain)
    return sorted(chains, key=lambda chain: chain[0].at)


def is_chain(sizes: list[Size]) -> bool:
    """Most ranges begin where the last one ended, and most lie between usual steps."""
    linked = sum(one.up_to == other.over for one, other in pairwise(sizes))
    usual = sum(size.up_to is None or is_step_pair(size.over, size.up_to) for size in sizes)
    return len(sizes) >= LEAST_ROWS and 2 * linked > len(sizes) - 1 and 2 * usual > len(sizes)


def size_in(ends: Figures) -> Size | None:
    """A dash is an open end."""
    if len(ends) != 2 or any(end.sign for end in ends):
        return None
    over, up_to = ends[0].value or 0.0, ends[1].value
    is_range = over in SIZE_STEPS if up_to is None else over < up_to
    return Size(over, up_to) if is_range else None


def _at_the_start(figures: Figures) -> Iterator[tuple[Size, Figures]]:
    if size := size_in(figures[:2]):
        yield size, figures[2:]


def _further_on(figures: Figures) -> Iterator[tuple[Size, Figures]]:
    """At the end of the row; or anywhere in a row of deviations, where a range stands out by having no signs."""
    are_deviations = 2 * sum(bool(figure.sign) for figure in figures) >= len(figures) - 2
    for at in reversed(range(1, len(figures) - 1)):
        if (size := size_in(figures[at : at + 2])) is None:
            continue
        if at == len(figures) - 2 or (are_deviations and size.over and is_step_pair(size.over, size.up_to or 0)):
            yield size, figures[:at] + figures[at + 2 :]


def _links_of(line: FigureLine, at: int, finder: _Finder) -> list[Link]:
    readings: dict[Size, list[Figures]] = {}
    for figures in line.readings if line.holds_figures else ():
        for size, others in finder(figures):
            readings.setdefault(size, []).append(others)
    return [Link(size, at, own) for size, own in readings.items()]


def _linked(stretch: list[FigureLine], finder: _Finder, taken: set[int]) -> list[Chain]:
    chains: list[Chain] = []
    ending_at: dict[float | None, Chain] = {}
    for at, line in enumerate(stretch):
        links = [] if at in taken else _links_of(line, at, finder)
        link = next((link for link in links if _continues(ending_at.get(link.size.over), at)), None)
        if link:
            ending_at[link.size.up_to] = ending_at.pop(link.size.over)
            ending_at[link.size.up_to].append(link)
            continue
        for link in links:
            last = ending_at.get(link.size.up_to)
            if last and last[-1].size == link.size and at - last[-1].at == 1 and len(last) > 1:
                continue  # a merged cell repeats its range
            if link.size.over or not _continues(last, at):
                chains.append([link])
                ending_at[link.size.up_to] = chains[-1]
    return chains


def _continues(chain: Chain | None, at: int) -> bool:
    if not chain:
        return False
    return 0 < at - chain[-1].at <= (_NOTE_LINES if len(chain) < LEAST_ROWS else _LINES_BETWEEN_ROWS)


def _joined(chains: list[Chain], stretch: list[FigureLine]) -> list[Chain]:
    """A table goes on after a row that cannot be read, and its last rows may stand on the next page."""
    joined: list[Chain] = []
    for chain in chains:
        if joined and _goes_on(joined[-1], chain, stretch):
            joined[-1] = joined[-1] + chain
        elif len(chain) > 1:
            joined.append(chain)
    return joined


def _goes_on(before: Chain, chain: Chain, stretch: list[FigureLine]) -> bool:
    last, first = before[-1], chain[0]
    if last.size.up_to is None or first.size.over < last.size.up_to or first.at <= last.at:
        return False
    between = stretch[last.at + 1 : first.at]
    is_alike = bool({len(figures) for figures in last.readings} & {len(figures) for figures in first.readings})
    if first.size.over == last.size.up_to:
        return is_alike and len(chain) < LEAST_ROWS and len(between) < _PAGE_BREAK_LINES
    is_near = len(between) < _LINES_BETWEEN_ROWS and all(line.holds_figures for line in between)
    return is_near and (len(chain) > 1 or (is_alike and is_step_pair(first.size.over, first.size.up_to or 0)))


def _with_open_first_row(chain: Chain, stretch: list[FigureLine], edge: int, taken: set[int]) -> Chain:
    """The first row may leave its lower end empty. `edge` is the index of the figure that is then its upper end."""
    first = chain[0]
    at = first.at - 1
    if at < 0 or at in taken or not first.size.over:
        return chain
    width = len(first.readings[0])
    readings = [
        figures[1:] if edge == 0 else figures[:-1]
        for figures in stretch[at].readings
        if figures and figures[edge].value == first.size.over and width / 2 <= len(figures) - 1 <= width
    ]
    return [Link(Size(0.0, first.size.over), at, readings), *chain] if readings else chain
