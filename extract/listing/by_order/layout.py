"""The order of cells in a row, written as one line of column names, and the ways in which a row can fit it."""

import re
from dataclasses import dataclass
from functools import cache

from extract.listing.by_order.tokens import ANY, DASH, NUMBER
from extract.listing.symbols import NAME_PIECES, NUMBERS, TEXTS

Key = tuple[str, str]  # symbol and variant; a figure without a variant holds for every designation of the row
Placement = tuple[tuple[Key, int], ...]  # where each kept column stands among the row's tokens

_COLUMN = re.compile(
    r"(?P<symbols>[\w+]+)(?:@(?P<variants>[\w,]+))?(?::(?P<pattern>\w+))?"
    r"(?:(?P<optional>\?)|\*(?P<least>\d\d?)(?:-(?P<most>\d\d?))?)?"
)
_ANY_RUN, _MAY_END, _BY_POSITION = "...", "|", "="


@dataclass(frozen=True)
class Column:
    copies: tuple[tuple[Key, ...], ...]  # what each repeat of the column is kept as; none for a run of any cells
    least: int = 0
    accepts: int = ANY
    may_end_before: bool = False
    name_bit: int = 0  # for a designation, the bit of its pattern

    @property
    def keys(self) -> list[Key]:
        return [key for copy in self.copies for key in copy]


class Layout:
    def __init__(self, text: str, bits: dict[str, int]) -> None:
        words = text.split()
        self.keeps_blanks = words[:1] == [_BY_POSITION]
        self.columns = _columns(words[self.keeps_blanks :], bits)
        self.keys = {key for column in self.columns for key in column.keys}
        self.name_bits = {key: column.name_bit for column in self.columns if column.name_bit for key in column.keys}
        self.bore_on_every_row = any(("d", "") in column.keys and column.least for column in self.columns)
        self._placements: dict[tuple[tuple[int, ...], bool], list[Placement]] = {}

    def placements(self, kinds: tuple[int, ...], names_optional: bool) -> list[Placement]:
        """Every way to lay tokens of these kinds on the columns."""
        if (known := self._placements.get((kinds, names_optional))) is None:
            known = self._placements[kinds, names_optional] = self._search(kinds, names_optional)
        return known

    def _search(self, kinds: tuple[int, ...], names_optional: bool) -> list[Placement]:
        reached: dict[int, set[Placement]] = {0: {()}}  # by the number of tokens used
        complete: set[Placement] = set()
        for column in self.columns:
            after: dict[int, set[Placement]] = {}
            least = 0 if names_optional and column.name_bit else column.least
            for count, keys in enumerate(column.copies):
                if column.may_end_before:
                    complete |= reached.get(len(kinds), set())
                if count >= least:
                    _merge(after, reached)
                reached = {
                    used + 1: {way + tuple((key, used) for key in keys) for way in ways}
                    for used, ways in reached.items()
                    if used < len(kinds) and kinds[used] & column.accepts
                }
            _merge(after, reached)
            if not column.copies:
                for used, ways in reached.items():
                    _merge(after, dict.fromkeys(range(used, len(kinds) + 1), ways))
            if not (reached := after):
                break
        return sorted(complete | reached.get(len(kinds), set()))


def _merge(into: dict[int, set[Placement]], more: dict[int, set[Placement]]) -> None:
    for used, ways in more.items():
        into.setdefault(used, set()).update(ways)


@cache
def layout_of(text: str, bits: tuple[tuple[str, int], ...]) -> Layout:
    return Layout(text, dict(bits))


def _columns(words: list[str], bits: dict[str, int]) -> list[Column]:
    columns: list[Column] = []
    may_end = False
    for word in words:
        if word == _MAY_END:
            may_end = True
        elif word == _ANY_RUN:
            columns.append(Column(()))
        elif match := _COLUMN.fullmatch(word):
            columns.append(_column(match, bits, [key for column in columns for key in column.keys], may_end))
        else:
            raise ValueError(f"'{word}' is not a column")
    return columns


def _column(match: re.Match[str], bits: dict[str, int], taken: list[Key], may_end: bool) -> Column:
    symbols = match["symbols"].split("+")
    if unknown := set(symbols) - NUMBERS - TEXTS - {"_", "n"}:
        raise ValueError(f"'{min(unknown)}' is none of _, n, {', '.join(sorted(NUMBERS | TEXTS))}")
    is_name = symbols[0] in NAME_PIECES
    pattern = match["pattern"] or ("designation" if is_name else None)
    if pattern and pattern not in bits:
        raise ValueError(f"'{pattern}' is not listed under patterns")
    if pattern:
        accepts = bits[pattern] | bits[pattern] << 1 | DASH
    else:
        accepts = NUMBER | DASH if symbols[0] in NUMBERS or symbols[0] == "n" else ANY
    copies = []
    for _ in range(int(match["most"] or match["least"] or 1)):
        variants = (match["variants"] or "").split(",")
        if symbols[0] in ("no", "ref") and not match["variants"]:
            variants = [f"#{sum(symbol == symbols[0] for symbol, _ in taken):02}"]
        keys = tuple((symbol, variant) for symbol in symbols if symbol not in ("_", "n") for variant in variants)
        if twice := set(keys) & set(taken):
            raise ValueError(f"'{min(twice)[0]}' stands twice; give each its @variant")
        taken += keys
        copies.append(keys)
    least = int(match["least"] or not match["optional"])
    return Column(tuple(copies), least, accepts, may_end, bits[pattern] if is_name and pattern else 0)
