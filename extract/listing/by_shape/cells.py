"""A line to cells, whether tabs, spaces or dots part them: figures, dashes and names.

A space may part two figures or group the thousands of one. The cells keep that open, with the odds of either.
"""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from extract.lines import Line
from extract.listing.by_header.figures import Mark, figure
from extract.listing.by_header.heading import UNIT_OF
from extract.listing.by_header.numbers import meanings
from extract.listing.by_shape.names import CLOSURE_CODE, DIMENSION_SERIES, is_accessory, main_digits, sizes_named
from extract.listing.units import KG_PER_UNIT, KN_PER_UNIT
from schemas.designation.words import brands
from schemas.physics import MM_PER_INCH

DASH = "-"

_MOST_GROUPINGS = 24
_MOST_DOUBTFUL_SPACES = 7
_CERTAIN = 9.0  # odds are logarithms; these are never overturned
_FEWEST_TWINS = 2
LEAST_BORE_SHARE = 0.15  # of the outside diameter
_TWIN_ROUNDING, _POUND_ROUNDING = 0.001, 0.02
_MARK_MEMORY = 4  # how many lines with the other decimal mark it takes to change the file's habit
_MARKS = "*•►▶■●▲◆#†‡«»<>≈~.,;" + "".join(map(chr, range(32)))
_BARE_FRACTION = re.compile(r"\.\d{1,4}")
_FOOTNOTE = re.compile(r"^\(?\d\)$|\(\d\)$|(?<!\()\d\)$")
_SIZES = re.compile(r"[\d.,]+(?:[xXхХ*][\d.,]+){2}")
_SYMBOL = re.compile(r"\W*[^\W\d](?:\D|\d(?!\d))*")  # such as C0r or r1,2
_MATERIALS = ("HYB", "HC", "SS")
_SET_CODES = ("DB", "DF", "DT")
_SIGNED = re.compile(r"[-+±][\d.,]+")
_GROUP = re.compile(r"\d{3}(?:[.,]\d+)?|0\d{3}")
_LETTERS = re.compile(r"[-/]?[A-ZА-Я]{1,6}(?:[-/.+][-/.+A-ZА-Я]*)?")
_ROUND_AND_WHOLE = re.compile(r"[1-9]\d{2,}0")
_THREE_DIGITS = re.compile(r"\d{3}")
_SPACED, _UNSPACED = re.compile(r"\d 000\b|(?<![\d.,])\d \d00\b"), re.compile(r"\d\d000\b")


class Cell(NamedTuple):
    text: str
    value: float | None  # None for a dash or a name with letters
    line: Line
    column: int  # among the line's own cells
    codes: tuple[str, ...] = ()  # bare codes that follow a name, such as the seals in 6205 | ZZ | DDU
    odds: float | None = None  # that this is no cell, but further thousands of the figure before it

    @property
    def is_code(self) -> bool:
        return self.value is None and self.text != DASH

    @property
    def could_be_name(self) -> bool:
        if self.value is None:
            return self.text != DASH and not _SIGNED.fullmatch(self.text)
        return len(self.text) > 2 and self.text.isdigit()


Cells = tuple[Cell, ...]


class _Kind(Enum):
    FIGURE = auto()
    DASH = auto()
    LETTERS = auto()  # capitals that may begin or end a name
    CODE = auto()
    WORD = auto()


class _Token(NamedTuple):
    text: str
    kind: _Kind
    column: int
    is_first: bool  # after a tab, or after a mark that parts cells as well
    opens_list: bool = False  # a comma follows, as in the cages J, ML


class CellReader:
    """Reads a file's lines in order, since a line that shows no decimal mark has that of the lines before it."""

    def __init__(self, lines: Sequence[Line]) -> None:
        text = "\n".join(cell for line in lines for cell in line.cells)
        self._spaces_thousands = 20 * len(_SPACED.findall(text)) >= len(_UNSPACED.findall(text))
        self._comma_lead = 1 if text.count("0,") > text.count("0.") else -1

    def read(self, line: Line) -> tuple[Cells, int]:
        """The cells of a line, and how many words it has beside them."""
        tokens = list(_tokens(line))
        mark = self._decimal_mark(tokens)
        cells: list[Cell] = []
        words = at = 0
        while at < len(tokens):
            token = tokens[at]
            is_bare = token.kind is _Kind.FIGURE and (at + 1 == len(tokens) or tokens[at + 1].is_first)
            end = at if is_bare or token.kind is _Kind.WORD else _end_of_name(tokens, at, cells)
            if end > at:
                cells.append(Cell(" ".join(one.text for one in tokens[at:end]), None, line, token.column))
            elif token.kind is _Kind.FIGURE:
                odds = self._odds_of_thousands(tokens, at, cells)
                text = token.text.lstrip(".") if mark == "," else token.text  # there a dot only fills space
                cells.append(Cell(text, figure(text, mark), line, token.column, odds=odds))
            elif token.kind is _Kind.DASH:
                cells.append(Cell(DASH, None, line, token.column))
            elif token.kind is not _Kind.WORD and (owner := _last_name(cells)) is not None:
                cells[owner] = cells[owner]._replace(codes=(*cells[owner].codes, token.text))
            else:
                words += 1
            at = max(end, at + 1)
        return _without_twins(cells), words

    def _decimal_mark(self, tokens: list[_Token]) -> Mark | str:
        shown = {_mark_shown(token.text) for token in tokens if token.kind is _Kind.FIGURE} - {None}
        if len(shown) == 1:
            step = 1 if "," in shown else -1
            self._comma_lead = max(-_MARK_MEMORY, min(_MARK_MEMORY, self._comma_lead + step)) or step
            return "," if "," in shown else "."
        return "," if self._comma_lead > 0 else "."

    def _odds_of_thousands(self, tokens: list[_Token], at: int, cells: list[Cell]) -> float | None:
        token, before = tokens[at], cells[-1] if cells else None
        if not before or not _GROUP.fullmatch(token.text) or before.text != tokens[at - 1].text:
            return None
        if not before.text.isdigit() or len(before.text) > 3:
            return None
        if token.is_first:
            return _CERTAIN if token.text == "000" else None
        if token.text[0] == "0":
            return _CERTAIN
        if not self._spaces_thousands:
            return None
        if sum(bool(_ROUND_AND_WHOLE.fullmatch(other.text)) for other in tokens) > 1:
            return -3.0  # the row writes its speeds without a space
        if not token.text.isdigit():
            return 0.5 if len(before.text) == 1 and len(token.text) == len("125,00") else -1.0
        if before.odds is not None and before.odds > 0:
            # Millions have three significant digits, and so end in 000.
            return None if before.text == "000" else -3.0
        ends_in_000 = at + 1 < len(tokens) and tokens[at + 1].text == "000"
        if ends_in_000 and len((before.text + token.text).rstrip("0")) > 3:
            return -2.0
        if len(before.text) == 1 or (token.text.endswith("00") and not ends_in_000):
            return 2.0
        if token.text.endswith("0") and len(before.text) == 2:
            return 0.5
        return -1.0 if token.text.endswith("0") else -2.0


def _without_twins(cells: list[Cell]) -> Cells:
    """Sizes that are repeated in inches, and ratings or masses that share their cell with pounds."""
    if sum(_decimals(cell) > 2 for cell in cells) < _FEWEST_TWINS:
        return tuple(cells)
    inches = {
        at + step
        for at, cell in enumerate(cells)
        for step in (1, -1)
        if 0 <= at + step < len(cells) and _is_in_inches(cells[at + step], cell)
    }
    if len(inches) < _FEWEST_TWINS:
        return tuple(cells)
    pounds = {at for at in range(1, len(cells)) if _is_in_pounds(cells[at], cells[at - 1])}
    kept = [at for at in range(len(cells)) if at not in inches and at not in pounds]
    if (bore_at := _lone_inch_bore(cells, inches)) is not None:
        cells[bore_at] = cells[bore_at]._replace(value=round((cells[bore_at].value or 0) * MM_PER_INCH, 3))
        if bore_at and cells[bore_at - 1].text == DASH:
            kept.remove(bore_at - 1)
    return tuple(cells[at] if at - 1 in kept else cells[at]._replace(odds=None) for at in kept)


def _lone_inch_bore(cells: list[Cell], inches: set[int]) -> int | None:
    """A group's bore may be printed once in millimetres, and in every row in inches."""
    at = min(inches) - 2
    if at < 0 or any(cell.value for cell in cells[:at]):
        return None
    bore, outside, twin = cells[at : at + 3]
    if not bore.value or not outside.value or _decimals(bore) != _decimals(twin):
        return None
    return at if LEAST_BORE_SHARE < bore.value * MM_PER_INCH / outside.value < 1 else None


def _decimals(cell: Cell) -> int:
    return len(cell.text.partition(".")[2] or cell.text.partition(",")[2])


def _is_in_inches(cell: Cell, metric: Cell) -> bool:
    if not cell.value or not metric.value or cell.text.isdigit():
        return False
    last_digit = 10.0 ** -len(re.split("[.,]", cell.text)[-1]) if "/" not in cell.text else 0.0
    return last_digit < 0.1 and abs(metric.value / MM_PER_INCH - cell.value) <= max(
        last_digit, _TWIN_ROUNDING * cell.value
    )


def _is_in_pounds(cell: Cell, metric: Cell) -> bool:
    if not cell.value or not metric.value or cell.column != metric.column:
        return False
    return any(
        abs(cell.value * scale / metric.value - 1) < _POUND_ROUNDING
        for scale in (KN_PER_UNIT["lbf"], KG_PER_UNIT["lb"])
    )


def groupings(cells: Cells) -> Iterator[tuple[float, Cells]]:
    """The ways to join thousands, likeliest first, each with how much less likely it is than the first."""
    likely = {at for at, cell in enumerate(cells) if cell.odds is not None and cell.odds > 0}
    yield 0.0, _joined(cells, likely)
    doubts = {at: abs(cell.odds) for at, cell in enumerate(cells) if cell.odds is not None and cell.odds < _CERTAIN}
    places = sorted(doubts, key=doubts.__getitem__)[:_MOST_DOUBTFUL_SPACES]
    changes = [(sum(doubts[at] for at in own), own) for count in (1, 2, 3) for own in combinations(places, count)]
    for cost, changed in sorted(changes)[: _MOST_GROUPINGS - 1]:
        yield cost, _joined(cells, likely.symmetric_difference(changed))


def _joined(cells: Cells, places: set[int]) -> Cells:
    if not places:
        return cells
    result: list[Cell] = []
    for at, cell in enumerate(cells):
        if at in places and result:
            text = f"{result[-1].text} {cell.text}"
            result[-1] = Cell(text, float(text.replace(" ", "").replace(",", ".")), cell.line, result[-1].column)
        else:
            result.append(cell)
    return tuple(result)


def _tokens(line: Line) -> Iterator[_Token]:
    for column, cell in enumerate(line.cells):
        is_first = True
        for word in cell.split():
            text, kind = _classified(word)
            if kind is None:
                is_first = True
            elif kind is _Kind.CODE and is_first and _SIZES.fullmatch(text):
                yield from (_Token(size, _Kind.FIGURE, column, True) for size in re.split("[xXхХ*]", text))
            else:
                yield _Token(text, kind, column, is_first, word[-1] == ",")
                is_first = word[-1] in ".,;" and kind is not _Kind.WORD


@lru_cache(maxsize=1 << 17)
def _classified(word: str) -> tuple[str, _Kind | None]:
    """No kind for what only fills space: bullets, footnote marks, and zeros that pad a column."""
    text = word if _BARE_FRACTION.fullmatch(word) else _FOOTNOTE.sub("", word.strip(_MARKS)).strip(_MARKS)
    if text and not text.strip("-"):
        return DASH, _Kind.DASH
    if not any(map(str.isalnum, text)) or text in ("0", "00"):
        return text, None
    if figure(text) is not None and not (("/" in text or text.endswith("N")) and meanings(text)):
        return text, _Kind.FIGURE
    if _LETTERS.fullmatch(text) and text not in brands():
        return text, _Kind.LETTERS
    if not any(map(str.isdigit, text)) or (_SYMBOL.fullmatch(text) and not text.isupper()):
        return text, _Kind.WORD
    return text, _Kind.CODE


@lru_cache(maxsize=1 << 16)
def _mark_shown(text: str) -> str | None:
    if figure(text, ".") != figure(text, ",") or ("." not in text and "," not in text):
        return None
    return "." if text.rfind(".") > text.rfind(",") else ","


def _last_name(cells: list[Cell]) -> int | None:
    at = next((at for at in reversed(range(len(cells))) if cells[at].text != DASH), None)
    return at if at is not None and (cells[at].is_code or _is_standard(cells[at].text)) else None


def _is_standard(text: str) -> bool:
    return len(text) > 2 and bool(meanings(text))


def _end_of_name(tokens: list[_Token], start: int, cells: list[Cell]) -> int:
    """Where the name that begins at `start` ends, or `start` if none begins there. A bare number is left a figure."""
    first = tokens[start]
    at = start + 1
    if first.text in _MATERIALS and at < len(tokens) and not tokens[at].is_first and _is_prefix(tokens, at, False):
        at += 2
    elif _is_prefix(tokens, start, follows_name=bool(cells) and cells[-1].is_code):
        at += 1
    elif first.kind is _Kind.CODE:
        if not _is_name_alone(first.text):
            return start
    elif first.kind is not _Kind.FIGURE or not _could_be_number(first.text):
        return start
    elif _has_letters_inside(tokens, start):
        at += 2
    while at < len(tokens) and _is_suffix(tokens, at):
        at += 1
    return start if at == start + 1 and first.kind is _Kind.FIGURE else at


def _could_be_number(text: str) -> bool:
    return text.isdigit() and len(text) > 2 and (text[0] != "0" or len(text) > 4)


def _is_name_alone(code: str) -> bool:
    """As against a seal code or the symbol of a column."""
    if CLOSURE_CODE.fullmatch(code) or not code.strip("-")[0].isalnum():
        return False
    return code[0].isdigit() or not _SYMBOL.fullmatch(code) or bool(meanings(code)) or code[:2].isalpha()


def _is_prefix(tokens: list[_Token], at: int, follows_name: bool) -> bool:
    token = tokens[at]
    if token.kind not in (_Kind.LETTERS, _Kind.CODE) or at + 1 == len(tokens):
        return False
    number = tokens[at + 1]
    joined = f"{token.text} {number.text}"
    if not number.text[0].isdigit():
        return False
    if number.kind is _Kind.FIGURE and not number.text.isdigit():
        return "/" in number.text and not number.is_first and _is_standard(joined)  # NK 15/16 is no fraction
    if token.kind is _Kind.CODE:
        return not number.is_first and not meanings(token.text) and _is_standard(joined)
    if number.is_first:
        return not follows_name and _is_standard(joined)
    after = tokens[at + 2].text if at + 2 < len(tokens) else ""
    is_measure = after.lower() in UNIT_OF or after == "g" or bool(_GROUP.fullmatch(after) and after[0] == "0")
    if token.text == "N" or CLOSURE_CODE.fullmatch(token.text):
        return _is_standard(joined) or "/" in number.text or len(number.text) > 4
    return not is_measure and (len(number.text) > 1 or not (_GROUP.fullmatch(after) and "," in after))


def _has_letters_inside(tokens: list[_Token], at: int) -> bool:
    """635 KV 9001, alone between two tabs."""
    inner, after = tokens[at + 1 : at + 3], tokens[at + 3 : at + 4]
    if len(inner) < 2 or inner[0].kind is not _Kind.LETTERS or not _could_be_number(inner[1].text):
        return False
    is_whole_cell = tokens[at].is_first and not any(token.is_first for token in inner)
    is_whole_cell = is_whole_cell and all(token.is_first or token.kind is _Kind.LETTERS for token in after)
    has_own_bore = any(meaning.has_bore(float(inner[1].text)) for meaning in meanings(tokens[at].text))
    return is_whole_cell and not has_own_bore and not _begins_known_name(tokens, at + 1)


def _begins_known_name(tokens: list[_Token], at: int) -> bool:
    if at + 1 == len(tokens) or tokens[at + 1].is_first or not tokens[at + 1].text[0].isdigit():
        return False
    joined = f"{tokens[at].text} {tokens[at + 1].text}"
    if tokens[at].kind is _Kind.CODE:
        return not meanings(tokens[at].text) and _is_standard(joined)
    repeats_number = len(digits := main_digits(tokens[at + 1].text)) > 2 and digits == main_digits(tokens[at - 1].text)
    return _is_standard(joined) or is_accessory(joined) or repeats_number or len(digits) > 3


def _is_suffix(tokens: list[_Token], at: int) -> bool:
    token, before = tokens[at], tokens[at - 1]
    if token.is_first or token.kind not in (_Kind.LETTERS, _Kind.CODE) or DIMENSION_SERIES.fullmatch(token.text):
        return False
    if _begins_known_name(tokens, at):
        # 7205 A 14000 is a name and a rating, but 7205 HYB 7205 is two names.
        following = tokens[at + 1].text
        is_figure = following.isdigit() and following.endswith("0") and following != main_digits(before.text)
        return is_figure and _is_standard(before.text) and not _is_standard(f"{token.text} {following}")
    if token.opens_list and token.kind is _Kind.LETTERS:
        return False
    if token.text in _SET_CODES:
        return not any(other.text in _SET_CODES for other in tokens[at + 1 : at + 2])
    if token.kind is _Kind.LETTERS:
        return not (CLOSURE_CODE.fullmatch(token.text) and CLOSURE_CODE.fullmatch(before.text))
    if not _THREE_DIGITS.search(token.text):
        return not is_accessory(token.text) and not meanings(token.text)
    is_another_name = token.text[0].isdigit() or sizes_named(token.text) or is_accessory(token.text)
    return not is_another_name and main_digits(token.text) != main_digits(before.text)
