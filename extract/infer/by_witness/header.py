"""What the text around a block says, in however broken an order: its symbols, units and words."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

from extract.lines import Line
from extract.listing.by_header.vocabulary import FOREIGN_NUMBER, OTHER_PRODUCTS, PRICE, SPEED_KINDS, SUBJECTS
from extract.listing.by_shape.blocks import Block

_MOST_SMALL_WORDS = 6  # in one cell; a longer one is a sentence
_SMALL_WORD = re.compile(r"(?<!\S)[a-zа-яäöüé]{2,}")
_LATIN = str.maketrans("СВТНЕРо", "CBTHEPo", "ØøΦφ⌀")
_DOT_FOR_A_SPACE = re.compile(r"(?<!\d)\.|\.(?!\d)")
_PARTED_SUBSCRIPT = re.compile(r"(?<=\b[CСP])[_ ]+(?=[0oоru][ra]?\b)")
_TOKEN = re.compile(r"[^\W_]+")
_SYMBOLS = {
    "d": "d|F[wW]?", "D": "D|E[wW]?", "T": "T", "H": "H", "B": "B[cC]?|W", "C": "C", "Cr": "C[raR1]|Cdyn",
    "C0": "C[0oO][raR]?|Cstat", "Cu": "[CP][uU][ra]?", "f0": "f[0o]", "r": r"r(?:s|\d{1,2}s?|s?min)?|Rs?",
}  # fmt: skip
_SYMBOL = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _SYMBOLS.items()))
_NEWTONS = re.compile(r"\bkN\b|\bк[НH]\b|[(\[][NН][)\]]|^N$|\tN\b", re.MULTILINE)
_RARE_UNITS = {"daN": r"\bdaN\b|даН", "kgf": r"kgf|кгс|\bkp\b", "lbf": r"\blbs?f?\b"}
_RATINGS = re.compile(r"\bratings?\b|load\s+capacit|tragzahl|грузопод|nośno|载荷|荷重", re.IGNORECASE)
_SYMBOL_REACH = 4


@dataclass(frozen=True)
class Header:
    lines: tuple[str, ...]  # cells parted by tabs

    @cached_property
    def text(self) -> str:
        return "\n".join(self.lines)

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        """In printed order, each by its usual spelling."""
        tokens = _TOKEN.findall(unicodedata.normalize("NFKC", self.text).translate(_LATIN))
        return tuple(str(match.lastgroup) for token in tokens if (match := _SYMBOL.fullmatch(token)))

    @property
    def names_sizes(self) -> bool:
        return "D" in self.symbols and "d" in self.symbols

    @cached_property
    def names_static(self) -> bool:
        return "C0" in self.symbols or self.mentions("C0")

    @cached_property
    def names_dynamic(self) -> bool:
        return "Cr" in self.symbols or self.mentions("C")

    @property
    def names_static_alone(self) -> bool:
        """A C that does not stand beside the C0 is a ring's width."""
        symbols = [symbol for symbol in self.symbols if symbol != "H"]  # also the Russian N
        return self.names_static and not self.names_dynamic and {"C", "C0"} not in map(set, pairwise(symbols))

    @property
    def names_ratings(self) -> bool:
        return self.names_static or self.names_dynamic or bool(_RATINGS.search(self.text))

    @cached_property
    def has_static_first(self) -> bool | None:
        """Only one line tells an order. A bare C before the static rating may be a ring's width."""
        for line in self.lines:
            order = [symbol for symbol in Header((line,)).symbols if symbol in ("C", "Cr", "C0")]
            order = [symbol for symbol in order if symbol != "C"] if "Cr" in order else order
            if "C0" in order and len(set(order)) > 1:
                return order[0] == "C0"
            static, dynamic = SUBJECTS["C0"].search(line), SUBJECTS["C"].search(line)
            if static and dynamic:
                return static.start() < dynamic.start()
        return None

    @cached_property
    def rare_units(self) -> set[str]:
        return {unit for unit, pattern in _RARE_UNITS.items() if re.search(pattern, self.text)}

    @property
    def names_newtons(self) -> bool:
        return bool(_NEWTONS.search(self.text))

    @property
    def is_of_prices(self) -> bool:
        return bool(PRICE.search(self.text)) and not self.names_ratings

    @property
    def names_other_numbers(self) -> bool:
        return bool(FOREIGN_NUMBER.search(self.text)) or "ISO" in self.text

    @property
    def names_other_products(self) -> bool:
        return bool(OTHER_PRODUCTS.search(self.text))

    def mentions(self, subject: str) -> bool:
        return bool(SUBJECTS[subject].search(self.text))

    @cached_property
    def speeds(self) -> list[str]:
        """The speeds that it names, in the order of their columns. Empty where that order cannot be told."""
        if lubricants := [kind for kind in ("grease", "oil") if self.mentions(kind)]:
            return lubricants
        one_cell_a_line = "\t" not in self.text
        for text in (*self.lines, self.text if one_cell_a_line else ""):
            found = {kind: match.start() for kind, words in SPEED_KINDS.items() if (match := words.search(text))}
            if len(found) == len(SPEED_KINDS):
                return sorted(found, key=found.__getitem__)
        named = [kind for kind, words in SPEED_KINDS.items() if words.search(self.text)]
        return named if len(named) == 1 else []

    def size_steps(self, bearing_type: str | None) -> tuple[int, int] | None:
        """How many columns lie from the bore to the outside diameter, and from there to the width."""
        is_assembled = bearing_type == "tapered_roller" or "thrust" in (bearing_type or "")
        widths = ("T", "H") if is_assembled else ("T", "B", "C", "H")
        for text in (*self.lines, self.text):
            tokens = [token for token in text.translate(_LATIN).split() if len(token) < 4 and token != "mm"]
            symbols = [match and match.lastgroup for match in map(_SYMBOL.fullmatch, tokens)]
            if ("d", "d", "D", "D") in zip(symbols, symbols[1:], symbols[2:], symbols[3:], strict=False):
                symbols = [symbol for symbol, _ in groupby(symbols)]  # each size in mm and in inches
            for at in (at for at, symbol in enumerate(symbols) if symbol == "D"):
                before, after = symbols[max(0, at - 2) : at], symbols[at + 1 : at + _SYMBOL_REACH]
                width = next((symbol for symbol in widths if symbol in after), None)
                if "d" in before and width and "D" not in before + after[: after.index(width)]:
                    return len(before) - before.index("d"), after.index(width) + 1
        return None


def header_of(block: Block) -> Header | None:
    """Of the text above and below the rows, the one that is more like a product table's header."""
    above, below = header_in(block.before), header_in(block.after)
    # Ratings with no sizes, below a header that has the sizes, head a facing page.
    is_facing = _likeness(above) and above.names_sizes and not below.names_sizes
    best = above if is_facing else max(above, below, key=_likeness)
    if block.is_spread:
        best = Header(best.lines + header_in(block.facing_text).lines)
    return best if _likeness(best) else None


def header_in(lines: Sequence[Line]) -> Header:
    labels = [line for line in lines if all(len(_SMALL_WORD.findall(cell)) <= _MOST_SMALL_WORDS for cell in line.cells)]
    texts = (_DOT_FOR_A_SPACE.sub(" ", "\t".join(line.cells)) for line in labels)
    return Header(tuple(_PARTED_SUBSCRIPT.sub("", text) for text in texts))


def _likeness(header: Header) -> int:
    words = ("mass", "load", "designation", "limiting")
    score = 2 * header.names_ratings + header.names_sizes + sum(map(header.mentions, words))
    return score if score > 1 else 0
