"""Gives the tables of a new edition the numbers that they have in the bundled one, by which its profile finds them.

Many sections are found by a caption such as "Table 21 Tolerances". One table more in front would make that the caption
of another class, so the tables are recognised by their rows and words, in their printed order.
"""

import filecmp
import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain, islice
from typing import NamedTuple

from extract.lines import Line
from extract.readers.text import read_text
from extract.source import Source, bundled_source, profile_files

_CAPTION = re.compile(r"\b[Tt]able ?(?P<number>(?:[A-Z]\d?-)?\d+(?:(?:-|\. ?)\d+)?)")
_WORD = re.compile(r"[^\W\d]{2,}|\(\d\)")
_FIGURE = re.compile(r"\d+")
ROWS_COMPARED = 8
LINES_TO_ROWS = 60  # within which a caption's first rows stand
WEIGHT_OF_WORDS = 0.3
SAME_TABLE = 0.65  # a likeness that leaves room for a few changed figures, or for a reworded caption
FOR_THE_SAME_NUMBER = 0.01  # decides between tables that are printed twice

Run = tuple[str, ...]  # three figures in a row
NO_FIGURES: Run = ()


class _Caption(NamedTuple):
    place: int
    number: str
    words: frozenset[str]
    figures: frozenset[Run]


def bundled_edition(source: Source) -> list[Line]:
    """The lines for which the profile was written, if it is a bundled one and the file is not."""
    bundled = bundled_source(source.maker)
    if not bundled or not source.profile.is_dir() or filecmp.cmp(source.path, bundled.path, shallow=False):
        return []
    own, shipped = profile_files(source.profile), profile_files(bundled.profile)
    is_shipped = len(own) == len(shipped) and all(map(filecmp.cmp, own, shipped))
    return read_text(bundled.path) if is_shipped else []


def renumbered(lines: Sequence[Line], bundled: Sequence[Line]) -> dict[int, str]:
    """By index, the text of each caption whose table has another number in the bundled edition.

    A table that the bundled edition lacks loses its number, if that is now another table's.
    """
    captions = _captions(lines)
    numbers = {own.place: known.number for own, known in _aligned(captions, _captions(bundled))}
    given = {numbers[own.place] for own in captions if numbers.get(own.place, own.number) != own.number}
    texts = {}
    for own in captions:
        number = numbers.get(own.place, "?" if own.number in given else own.number)
        if number != own.number and (match := _CAPTION.search(text := lines[own.place].text)):
            texts[own.place] = text[: match.start("number")] + number + text[match.end("number") :]
    return texts


def _captions(lines: Sequence[Line]) -> list[_Caption]:
    captions = []
    for index, line in enumerate(lines):
        if "able" in line.text and (match := _CAPTION.search(line.text)):
            rows = islice((row for row in lines[index + 1 : index + LINES_TO_ROWS] if row.is_row), ROWS_COMPARED)
            figures = [figure for row in rows for figure in _FIGURE.findall(row.text)]
            runs = frozenset(zip(figures, figures[1:], figures[2:], strict=False))
            captions.append(_Caption(index, match["number"], frozenset(_WORD.findall(line.text.casefold())), runs))
    return captions


def _likenesses(caption: _Caption, bundled: list[_Caption], printing: dict[Run, list[int]]) -> dict[int, float]:
    """By place among the bundled captions, for those that are alike enough. `printing` gives the places of each run."""
    shared = Counter(chain.from_iterable(printing.get(run, ()) for run in caption.figures or [NO_FIGURES]))
    likenesses = {}
    for at, runs in shared.items():
        known = bundled[at]
        figures = 2 * runs / (len(caption.figures) + len(known.figures)) if caption.figures else None
        if figures is None or WEIGHT_OF_WORDS + (1 - WEIGHT_OF_WORDS) * figures >= SAME_TABLE:
            words = 2 * len(caption.words & known.words) / (len(caption.words) + len(known.words))
            likeness = words if figures is None else WEIGHT_OF_WORDS * words + (1 - WEIGHT_OF_WORDS) * figures
            if likeness >= SAME_TABLE:
                likenesses[at] = likeness + FOR_THE_SAME_NUMBER * (caption.number == known.number)
    return likenesses


def _aligned(captions: list[_Caption], bundled: list[_Caption]) -> list[tuple[_Caption, _Caption]]:
    """The pairs of greatest total likeness that keep the order of both editions."""
    printing: dict[Run, list[int]] = {}
    for at, known in enumerate(bundled):
        for run in known.figures or [NO_FIGURES]:
            printing.setdefault(run, []).append(at)
    totals = [[0.0] * (len(bundled) + 1)]
    for caption in captions:
        above, row = totals[-1], [0.0]
        likenesses = _likenesses(caption, bundled, printing)
        for at in range(len(bundled)):
            row.append(max(above[at + 1], row[at], above[at] + likenesses.get(at, 0)))
        totals.append(row)
    pairs = []
    own, at = len(captions), len(bundled)
    while own and at:
        if totals[own][at] == totals[own - 1][at]:
            own -= 1
        elif totals[own][at] == totals[own][at - 1]:
            at -= 1
        else:
            own, at = own - 1, at - 1
            pairs.append((captions[own], bundled[at]))
    return pairs
