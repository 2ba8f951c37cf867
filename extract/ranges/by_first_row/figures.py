"""The figures of a printed line, in every way in which its dashes and spaces can be understood."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from itertools import product
from typing import NamedTuple

from extract.lines import Line
from schemas.physics import MM_PER_INCH

_INCH_DECIMALS = 4  # a figure with so many may repeat its neighbour in inches
_INCH_ROUNDING = 0.00006
_LEAST_INCH_SIZE_MM = 70  # the steps of inch bearings begin at 76.2 mm
_RANGE_FIGURES = 4
_WORDS_OF_A_SENTENCE = 7

_DIGITS_OR_DASH = re.compile(r"\d+|(?<!\S)[-\ue000-\uf8ff](?!\S)")
_PLAIN_CELL = re.compile(r"[-+]?\d+(?:[.,]\d+)?|-?")
_ATTACHED_MINUS = re.compile(r"- ?\d")
_NOISE = re.compile(r"\([^()]*\)|\.{2,}|[…~÷<>≤≥/;*‘’'`]|(?<=\d)(?:[mµ]m|мк?м)\b|\.(?!\d)")
_SIGN_AFTER_FIGURE = re.compile(r"(?<=\d)(?=[-+±])")
_HYPHEN_RANGE = re.compile(r"(?<!\S)(?<![-+] )([1-9][\d.,]*|0[.,]\d+)-(?=\d)")
_RANGE_CELL = re.compile(r"(\d[\d.,]*(?: \d{3})?) ?- ?(\d[\d.,]*(?: \d{3})?)")
_NUMBER = re.compile(r"([-+±]?)(\d+(?:[.,]\d+)?|[1-9][.,]\d{3}[.,]\d+)")
_DASH = re.compile(r"-{1,3}|[\ue000-\uf8ff]")  # a symbol font's dash has a private code
_THOUSAND = re.compile(r"[-+±]?[1-4]")
_HUNDREDS = re.compile(r"\d{3}(?:[.,]\d+)?")
_GROUPED = re.compile(r"([1-9])([.,])(\d{3}(?:[.,]\d+)?)")
_PLAIN_DECIMAL = re.compile(r"(?:(?<![\d.,])0|\d\d)([.,])\d\d")


class Cell(NamedTuple):
    text: str
    line: Line


class Figure(NamedTuple):
    value: float | None  # None for a dash or an empty cell
    line: Line
    cell: int
    sign: str = ""  # as printed; ± makes it both limits


Figures = tuple[Figure, ...]


class _Minus(Enum):
    """When a dash that stands apart from the next figure is its sign."""

    IN_ITS_CELL = 1
    ALWAYS = 2
    NEVER = 3


class _Word(NamedTuple):
    text: str
    cell: int


@dataclass(frozen=True, eq=False)
class FigureLine:
    """A printed line. In a text with one cell a line, or in a ruled table, it is made of several of the file's."""

    cells: Sequence[Cell]
    place: int  # the index of its first line among the file's
    headings: Sequence[str] = ()  # of each cell, where the file shows for certain what stands above it
    spanned: Sequence[Line] = ()  # in a ruled table, the lines that the row takes in

    @cached_property
    def text(self) -> str:
        return " ".join(cell.text for cell in self.cells if cell.text)

    @property
    def line(self) -> Line:
        return self.cells[0].line

    @property
    def label(self) -> str:
        return " ".join(word.text for word in self._words if not _NUMBER.fullmatch(word.text))

    @cached_property
    def _words(self) -> list[_Word]:
        if all(_PLAIN_CELL.fullmatch(cell.text) for cell in self.cells):
            return [_Word(cell.text, at) for at, cell in enumerate(self.cells) if cell.text]
        texts = _with_ranges_parted([_NOISE.sub(" ", cell.text).strip() for cell in self.cells])
        return [
            _Word(word, at)
            for at, text in enumerate(texts)
            for word in _SIGN_AFTER_FIGURE.sub(" ", _HYPHEN_RANGE.sub(r"\1 ", text)).split()
        ]

    @cached_property
    def readings(self) -> list[Figures]:
        """The likeliest comes first. The table chooses one by the number of figures that its rows have."""
        if self._is_prose:
            return [()]
        with_thousands = _with_thousands_joined(self._words)
        spellings = [with_thousands] if len(with_thousands) == len(self._words) else [with_thousands, self._words]
        habits = list(_Minus) if any(word.text == "-" for word in self._words) else [_Minus.IN_ITS_CELL]
        if len(habits) > 1 and _has_signs_apart([cell.text for cell in self.cells]):
            habits.insert(0, _Minus.ALWAYS)
        found: dict[tuple[float | None, ...], Figures] = {}
        for words, minus in product(spellings, habits):
            figures = self._figures(words, minus)
            found.setdefault(tuple(figure.value for figure in figures), figures)
        return list(found.values())

    @property
    def _is_prose(self) -> bool:
        """A quick test, which spares most lines the parsing."""
        figures = len(_DIGITS_OR_DASH.findall(self.text))
        return not figures or (figures < _RANGE_FIGURES and self.text.count(" ") > _WORDS_OF_A_SENTENCE)

    @cached_property
    def holds_figures(self) -> bool:
        """Whether figures outnumber words, or are too many for a sentence."""
        count = len(self.readings[0])
        return count > 0 and (count >= _RANGE_FIGURES or count >= len(self.label.split()))

    def _figures(self, words: list[_Word], minus: _Minus) -> Figures:
        decimal_marks = set(_PLAIN_DECIMAL.findall(self.text))
        figures: list[Figure] = []
        sign = ""
        for at, (text, cell) in enumerate(words):
            if text in ("+", "±") or (text == "-" and _is_minus(words, at, minus)):
                sign = text
                continue
            if text.isascii() and text.isdigit() and not sign and len(figures) > _RANGE_FIGURES:
                figures.append(Figure(float(text), self.cells[cell].line, cell))
            elif number := _NUMBER.fullmatch(text):
                sign, value = number[1] or sign, _value(number[2], decimal_marks)
                if not _repeats_in_inches(number[2], value, figures):
                    figures.append(Figure(-value + 0.0 if sign == "-" else value, self.cells[cell].line, cell, sign))
            elif _DASH.fullmatch(text):
                figures.append(Figure(None, self.cells[cell].line, cell))
            sign = ""
        return tuple(figures)


def with_both_limits(figures: Figures) -> Figures:
    """Each ± figure becomes an upper and a lower limit."""
    both: list[Figure] = []
    for figure in figures:
        if figure.sign == "±" and figure.value is not None:
            both += [figure._replace(sign="+"), figure._replace(value=-figure.value, sign="-")]
        else:
            both.append(figure)
    return tuple(both)


def _with_ranges_parted(texts: list[str]) -> list[str]:
    """`5 - 20` is a range. `0 - 8` is one only at the start of a row or among others; else it is two deviations."""
    ranges = [_RANGE_CELL.fullmatch(text) for text in texts]
    first = next((at for at, text in enumerate(texts) if text), 0)
    among_others = any(found and found[1] != "0" for found in ranges[first + 1 :])
    return [
        f"{found[1]} {found[2]}" if found and (among_others or (at == first and found[1] != "0")) else text
        for at, (text, found) in enumerate(zip(texts, ranges, strict=True))
    ]


def _with_thousands_joined(words: list[_Word]) -> list[_Word]:
    joined: list[_Word] = []
    for word in words:
        last = joined[-1] if joined else None
        if last and last.cell == word.cell and _THOUSAND.fullmatch(last.text) and _HUNDREDS.fullmatch(word.text):
            joined[-1] = _Word(last.text + word.text, word.cell)
        else:
            joined.append(word)
    return joined


def _has_signs_apart(cells: list[str]) -> bool:
    """No minus stands in its figure's cell, and one that follows a zero shows where they stand instead."""
    is_attached = any(_ATTACHED_MINUS.search(cell) for cell in cells)
    return not is_attached and any(
        cells[at : at + 2] == ["0", "-"] and cells[at + 2][:1].isdigit() for at in range(len(cells) - 2)
    )


def _is_minus(words: list[_Word], at: int, minus: _Minus) -> bool:
    following = words[at + 1] if at + 1 < len(words) else None
    if following is None or not following.text[0].isdigit() or not following.text.strip("0.,"):
        return False
    if minus is _Minus.ALWAYS or (at > 0 and words[at - 1].text == "0"):
        return True
    return minus is _Minus.IN_ITS_CELL and following.cell == words[at].cell


def _value(digits: str, decimal_marks: set[str]) -> float:
    """`1.250` is a thousand and more, unless the line shows that its mark is the decimal one."""
    grouped = _GROUPED.fullmatch(digits)
    if grouped and (grouped[2] not in decimal_marks or not grouped[3].isdigit()):
        digits = grouped[1] + grouped[3]
    return float(digits.replace(",", "."))


def _repeats_in_inches(digits: str, value: float, before: list[Figure]) -> bool:
    if not before or before[-1].value is None:
        return False
    metric = abs(before[-1].value)
    if len(before) <= _RANGE_FIGURES and metric > _LEAST_INCH_SIZE_MM and round(value * MM_PER_INCH, 1) == metric:
        return True
    if len(digits.replace(",", ".").partition(".")[2]) < _INCH_DECIMALS:
        return False
    return any(abs(metric / per_inch - value) < _INCH_ROUNDING for per_inch in (MM_PER_INCH, 1000 * MM_PER_INCH))
