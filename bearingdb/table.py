"""Rows laid out as a text table that fits a given width."""

import re
import textwrap
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

_GAP = "  "
_INDENT = "    "
# Prose that is wrapped narrower than this is harder to read than on a line of its own.
_NARROWEST_PROSE = 24
_SPACE_IN_FIGURE = re.compile(r"(?<=\d) (?=\d)")
_GLUE = "\x00"
_HEADING_PART = re.compile(r"[^_ ]+[_ ]*|[_ ]+")
_NAMING_COLUMNS = ("manufacturer", "maker", "designation")


@dataclass(frozen=True)
class TextColumn:
    heading: str
    cells: Sequence[str]
    is_numeric: bool = False

    @cached_property
    def full_width(self) -> int:
        return max(map(text_width, [self.heading, *self.cells]))

    @cached_property
    def folded_width(self) -> int:
        """With the heading on several lines, and every cell on one."""
        return max(map(text_width, [*_fold(self.heading, 0), *self.cells]))

    @cached_property
    def least_width(self) -> int:
        """With prose wrapped as well."""
        words = [*_fold(self.heading, 0), *(word for cell in self.cells for word in _glued(cell).split(" "))]
        return min(self.folded_width, max(_NARROWEST_PROSE, *map(text_width, words)))


def lay_out(columns: Sequence[TextColumn], room: int | None) -> Iterator[str]:
    """The first layout that fits: as it is; headings folded and prose wrapped; the longest prose under its row;
    the columns in several tables. A single row becomes a list of names and values instead of the last two.
    """
    if room is None:
        yield from _table(columns, [column.full_width for column in columns])
    elif _fits(columns, room):
        yield from _table(columns, _widths(columns, room))
    elif len(columns[0].cells) == 1:
        yield from record_lines([column.heading for column in columns], [column.cells[0] for column in columns], room)
    else:
        prose = max(columns, key=lambda column: column.folded_width - column.least_width)
        others = [column for column in columns if column is not prose]
        if others and prose is not columns[0] and prose.folded_width > prose.least_width and _fits(others, room):
            yield from _table(others, _widths(others, room), below=prose, room=room)
            return
        for index, part in enumerate(_split(columns, room)):
            if index:
                yield ""
            yield from _table(part, _widths(part, room))


def record_lines(names: Sequence[str], cells: Sequence[str], room: int | None) -> Iterator[str]:
    indent = max(map(text_width, names), default=0)
    for name, cell in zip(names, cells, strict=True):
        if not cell:
            continue
        parts = wrap(cell, max(room - indent - len(_GAP), _NARROWEST_PROSE)) if room else [cell]
        for index, part in enumerate(parts):
            yield _pad("" if index else name, indent, False) + _GAP + part


def wrap(text: str, width: int, hanging: str = "") -> list[str]:
    """Breaks between words only, and never inside `12 000` or `6205 2RS`."""
    if text_width(text) <= width:
        return [text]
    parts = textwrap.wrap(
        _glued(text), max(width, 1), subsequent_indent=hanging, break_long_words=False, break_on_hyphens=False
    )
    return [part.replace(_GLUE, " ") for part in parts]


def text_width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(sign) else 1 + (unicodedata.east_asian_width(sign) in "WF") for sign in text)


def _total(widths: Sequence[int]) -> int:
    return sum(widths) + len(_GAP) * (len(widths) - 1)


def _fits(columns: Sequence[TextColumn], room: int) -> bool:
    return _total([column.least_width for column in columns]) <= room


def _widths(columns: Sequence[TextColumn], room: int) -> list[int]:
    """Folds headings first, since that costs a line once and wrapping costs one in every row."""
    widths = [min(column.full_width, max(room, column.least_width)) for column in columns]
    for floors in ([column.folded_width for column in columns], [column.least_width for column in columns]):
        while _total(widths) > room:
            spare = [width - floor for width, floor in zip(widths, floors, strict=True)]
            if max(spare) <= 0:
                break
            widths[spare.index(max(spare))] -= 1
    return widths


def _split(columns: Sequence[TextColumn], room: int) -> Iterator[list[TextColumn]]:
    """Each part repeats the columns that name the row."""
    naming = [column for column in columns if column.heading in _NAMING_COLUMNS] or [columns[0]]
    if not _fits(naming, room // 2):
        numbers = [str(number) for number in range(1, len(columns[0].cells) + 1)]
        naming = [TextColumn("row", numbers, is_numeric=True)]
    part = list(naming)
    for column in columns:
        if any(column is repeated for repeated in naming):
            continue
        if len(part) > len(naming) and not _fits([*part, column], room):
            yield part
            part = list(naming)
        part.append(column)
    yield part


def _table(
    columns: Sequence[TextColumn], widths: Sequence[int], below: TextColumn | None = None, room: int = 0
) -> Iterator[str]:
    def line(parts: Sequence[str]) -> str:
        return _GAP.join(map(_pad, parts, widths, (column.is_numeric for column in columns))).rstrip()

    headings = [_fold(column.heading, width) for column, width in zip(columns, widths, strict=True)]
    height = max(map(len, headings), default=0)
    yield from map(line, zip(*([""] * (height - len(parts)) + parts for parts in headings), strict=True))
    yield line(["-" * width for width in widths])
    for index, cells in enumerate(zip(*(column.cells for column in columns), strict=True)):
        yield from map(line, zip_longest(*map(wrap, cells, widths), fillvalue=""))
        if below and below.cells[index]:
            yield from (_INDENT + part for part in wrap(below.cells[index], room - len(_INDENT)))


def _fold(heading: str, width: int) -> list[str]:
    """Breaks after an underscore too, so that the column's name can still be read off."""
    lines = [""]
    for part in _HEADING_PART.findall(heading):
        if lines[-1] and text_width((lines[-1] + part).rstrip()) > width:
            lines.append("")
        lines[-1] += part
    return [line.rstrip() for line in lines]


def _glued(text: str) -> str:
    return _SPACE_IN_FIGURE.sub(_GLUE, text)


def _pad(text: str, width: int, to_right: bool) -> str:
    padding = " " * (width - text_width(text))
    return padding + text if to_right else text + padding
