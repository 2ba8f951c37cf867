"""Finds publications and sections by their content and order, never by line number."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from extract.lines import Line, tables_in
from extract.profile.loader import Chain, Profile
from extract.profile.section import IgnoredSection, Section
from extract.renumbering import renumbered

Anchor = Sequence[re.Pattern[str]]
Span = tuple[int, int]


@dataclass
class Located:
    publication: str
    section: Section
    stretches: list[list[Line]]  # empty when the section was not found


@dataclass
class Map:
    sections: list[Located]
    unclaimed: dict[str, list[Line]]  # table rows outside every section, by publication
    landmarks: set[int]  # numbers of the lines by which something was found
    spans: dict[str, Span]  # of each publication, as indexes of lines


def locate(lines: list[Line], profile: Profile, bundled: list[Line] | None = None) -> Map:
    """`bundled` are the lines of the edition for which the profile was written, where that is another."""
    finder = _Finder(lines)
    found = Map([], {}, finder.landmarks, _publication_spans(finder, profile))
    if bundled:
        for publication, (start, end) in _publication_spans(_Finder(bundled), profile).items():
            first, last = found.spans[publication]
            finder.reword({first + at: text for at, text in renumbered(lines[first:last], bundled[start:end]).items()})
    for publication, span in found.spans.items():
        chains = [chain for chain in profile.chains if chain.publication == publication]
        owners = _claim(finder, chains, span)
        stretches: dict[str, list[list[Line]]] = {}
        previous = None
        for line, owner in zip(lines[span[0] : span[1]], owners, strict=True):
            if owner is None:
                if line.is_row:
                    found.unclaimed.setdefault(publication, []).append(line)
            elif owner == previous:
                stretches[owner[0]][-1].append(line)
            else:
                stretches.setdefault(owner[0], []).append([line])
            previous = owner
        found.sections += [
            Located(publication, section, stretches.get(section.name, []))
            for chain in chains
            for section in chain.sections
        ]
    return found


class _Finder:
    def __init__(self, lines: list[Line]) -> None:
        self.lines = lines
        self.landmarks: set[int] = set()
        self._filled = [index for index, line in enumerate(lines) if line.text]
        self._texts = [lines[index].text for index in self._filled]

    def reword(self, texts: dict[int, str]) -> None:
        """Lines, by index, to be searched as if they had these texts."""
        for index, text in texts.items():
            self._texts[bisect_left(self._filled, index)] = text

    def first(self, pattern: re.Pattern[str], span: Span) -> int | None:
        low, high = (bisect_left(self._filled, edge) for edge in span)
        search, texts = pattern.search, self._texts
        return next((self._filled[at] for at in range(low, high) if search(texts[at])), None)

    def every(self, pattern: re.Pattern[str], span: Span) -> list[int]:
        low, high = (bisect_left(self._filled, edge) for edge in span)
        return [self._filled[at] for at in range(low, high) if pattern.search(self._texts[at])]

    def keep(self, indexes: Sequence[int]) -> None:
        self.landmarks.update(self.lines[index].number for index in indexes)

    def in_order(self, anchors: list[Anchor], span: Span) -> list[int | None]:
        """Where each anchor ends. When some are absent, the order that places most of their patterns wins."""
        patterns = [pattern for anchor in anchors for pattern in anchor]
        places = self._earliest(patterns, span) or _longest_order([self.every(p, span) for p in patterns])
        self.keep([place for place in places if place is not None])
        remaining = iter(places)
        steps = [list(islice(remaining, len(anchor))) for anchor in anchors]
        return [None if None in step or not step else step[-1] for step in steps]

    def _earliest(self, patterns: list[re.Pattern[str]], span: Span) -> list[int | None] | None:
        places: list[int | None] = []
        cursor = span[0]
        for pattern in patterns:
            if (place := self.first(pattern, (cursor, span[1]))) is None:
                return None
            places.append(place)
            cursor = place + 1
        return places


_Trail = tuple[int, int, "_Trail | None"]


def _longest_order(candidates: list[list[int]]) -> list[int | None]:
    """At most one place per pattern, strictly rising, for as many patterns as possible."""
    ends: list[int] = []
    trails: list[_Trail] = []
    for which, places in enumerate(candidates):
        for place in reversed(places):
            length = bisect_left(ends, place)
            if length == len(ends) or place < ends[length]:
                ends[length : length + 1] = [place]
                trails[length : length + 1] = [(which, place, trails[length - 1] if length else None)]
    chosen: list[int | None] = [None] * len(candidates)
    trail = trails[-1] if trails else None
    while trail:
        which, chosen[which], trail = trail[0], trail[1], trail[2]
    return chosen


def _publication_spans(finder: _Finder, profile: Profile) -> dict[str, Span]:
    total = len(finder.lines)
    starts = [0, *finder.in_order([publication.start for publication in profile.publications[1:]], (0, total))]
    spans = {}
    for position, (publication, start) in enumerate(zip(profile.publications, starts, strict=True)):
        end = next((later for later in starts[position + 1 :] if later is not None), total)
        spans[publication.name] = (end if start is None else start, end)
    return spans


def _claim(finder: _Finder, chains: list[Chain], span: Span) -> list[tuple[str, int] | None]:
    """For each line of the span, the name and start of the section that holds it."""
    opened = [_openings(finder, chain, span) for chain in chains]
    all_starts = sorted(start for openings in opened for start, _ in openings)
    ignored: list[tuple[int, int, str]] = []
    read: list[tuple[int, int, str]] = []
    for openings in opened:
        own_starts = sorted(start for start, _ in openings)
        for start, section in openings:
            # An ignored stretch goes on after a section that another file places inside it.
            rivals = own_starts if isinstance(section, IgnoredSection) else all_starts
            limit = next(iter(rivals[bisect_right(rivals, start) :]), span[1])
            claim = (start, _end(finder, section, (start, limit)), section.name)
            (ignored if isinstance(section, IgnoredSection) else read).append(claim)
    owners: list[tuple[str, int] | None] = [None] * (span[1] - span[0])
    for start, end, name in (*sorted(ignored), *read):
        owners[start - span[0] : end - span[0]] = [(name, start)] * (end - start)
    return owners


def _openings(finder: _Finder, chain: Chain, span: Span) -> list[tuple[int, Section]]:
    ordered = [section for section in chain.sections if not section.repeats]
    places = finder.in_order([section.start for section in ordered], span)
    openings = [(place, section) for place, section in zip(places, ordered, strict=True) if place is not None]
    for section in chain.sections:
        if section.repeats and (first := finder.in_order([section.start], span)[0]) is not None:
            again = finder.every(section.start[-1], (first, span[1]))
            finder.keep(again)
            openings += [(place, section) for place in again]
    return openings


def _end(finder: _Finder, section: Section, span: Span) -> int:
    start, end = span
    if section.end and (place := finder.first(section.end, (start + 1, end))) is not None:
        finder.keep([place])
        end = place
    if section.tables:
        lines = finder.lines[start:end]
        if last := next(islice(tables_in(lines), section.tables - 1, None), None):
            end = start + 1 + next(offset for offset, line in enumerate(lines) if line is last[-1])
    return end
