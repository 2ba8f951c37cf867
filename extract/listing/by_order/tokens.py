"""Cells to tokens, each of which knows what kinds of column it could stand in."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from extract.cells import Notation, number

NUMBER, DASH, ANY = 1, 2, 4
_FIRST_PATTERN_BIT = 8
_GARBLED = re.compile(r"[a-z]?\d[\d.,]*")
# Two figures in one cell are the speeds with grease and with oil if they lie within these bounds.
_SLOWEST_RPM = 100
_MOST_OIL_OVER_GREASE = 4
_THOUSANDS = r"\d{1,2} \d{3}"


class Token(NamedTuple):
    text: str
    kinds: int
    value: float | None = None
    twin: float | None = None  # the same quantity in inch, lbf or lb, printed in the same cell

    @property
    def garbled(self) -> bool:
        return bool(self.kinds & NUMBER) and self.value is None


BLANK = Token("", DASH | ANY)


def pattern_bits(names: Iterable[str]) -> dict[str, int]:
    """For each named pattern, the bit of one match. The next bit marks a stack of matches."""
    return {name: _FIRST_PATTERN_BIT << (2 * place) for place, name in enumerate(names)}


class Tokenizer:
    def __init__(self, patterns: dict[str, re.Pattern[str]], notation: Notation, dual: bool, stacked: bool) -> None:
        self._notation, self._dual, self._stacked = notation, dual, stacked
        self._patterns = [(bit, patterns[name]) for name, bit in pattern_bits(patterns).items()]
        self._words = [re.compile(rf"(?:{pattern.pattern})(?= |$)") for pattern in patterns.values()]
        if notation == "space_thousands":
            self._words.append(re.compile(rf"{_THOUSANDS}(?= |$)"))
        self._seen: dict[str, tuple[Token, ...]] = {}

    def tokens(self, cells: Iterable[str], keep_blanks: bool = False) -> list[Token]:
        found: list[Token] = []
        seen = self._seen
        for cell in cells:
            if cell:
                found += seen.get(cell) or seen.setdefault(cell, self._of_cell(cell))
            elif keep_blanks:
                found.append(BLANK)
        return found

    def unstacked(self, token: Token, bit: int) -> list[str]:
        """The designations of a cell, in order."""
        return [token.text] if token.kinds & bit else self._split(token.text)

    def _of_cell(self, cell: str) -> tuple[Token, ...]:
        """Narrow columns run together, so a cell that is nothing known is read word by word."""
        whole = self._token(cell)
        if " " not in cell:
            return (whole,)
        parts = [self._token(word) for word in self._split(cell)]
        if self._stacked and len(parts) > 1 and not all(part.kinds & DASH for part in parts):
            stacks = sum(bit << 1 for bit, _ in self._patterns if all(part.kinds & (bit | DASH) for part in parts))
            whole = whole._replace(kinds=whole.kinds | stacks)
        if self._dual and len(parts) == 2 and _are_twins(*parts):
            return (parts[0]._replace(text=cell, kinds=parts[0].kinds & (NUMBER | DASH | ANY), twin=parts[1].value),)
        return (whole,) if whole.kinds != ANY else tuple(parts)

    def _split(self, cell: str) -> list[str]:
        words, at = [], 0
        while at < len(cell):
            ends = [match.end() for word in self._words if (match := word.match(cell, at))]
            end = max([*ends, (cell + " ").index(" ", at)])
            words.append(cell[at:end])
            at = end + 1
        return words

    def _token(self, text: str) -> Token:
        if text == "-":
            return Token(text, DASH | ANY)
        kinds = ANY + sum(bit for bit, pattern in self._patterns if pattern.fullmatch(text))
        value = number(text[1:-1] if text[0] == "(" and text[-1] == ")" else text, self._notation)
        if value is not None or (kinds == ANY and _GARBLED.fullmatch(text)):
            kinds |= NUMBER
        return Token(text, kinds, value)


def _are_twins(first: Token, second: Token) -> bool:
    if first.value is None or second.value is None:
        return bool(first.kinds & second.kinds & DASH)
    two_speeds = _SLOWEST_RPM <= first.value <= second.value <= _MOST_OIL_OVER_GREASE * first.value
    return not two_speeds
