"""What the labels above one column say: a symbol, a unit and a subject."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from extract.listing.by_header.vocabulary import PER_MINUTE, SUBJECTS, UNITS

_LATIN = str.maketrans("СВТНЕРДмо", "CBTHEPDmo", "ØøΦφϕ⌀∅≈~")
UNIT_OF = {word: unit for unit, words in UNITS.items() for word in words.split()}
_GLUED_UNIT = re.compile(r"(?<![^\W\d_])([dDBTH]|C[0o]?[ra]?|[CP]u|mass|weight)(mm|k[Nn]|kgf|kg|lbf|N)\b")
_PARTED_SUBSCRIPT = re.compile(r"\b([A-Za-z])(?: ?_| )(?:([0oO]) ?([ra])\b|([0oO]\b|0(?=_))|([1-9]s?|[racieuws]|ur)\b)")
_CAMEL = re.compile(r"(?<=[a-z]{3})(?=[A-Z])")
_TOKEN = re.compile(r"[^\W_]+(?:,\d\b)?")
_SYMBOL = re.compile(r"[A-Za-zα-ω](?:\d\d?(?:,\d)?[a-z]?|[a-z]\d?|[o0O][raRA]|[ORGB]|ur|a90|dyn|stat|[ϑθ]r)?")
_LIMIT = re.compile(r"(?<=\w)(?:min|max)$")
_SHORT_WORDS = frozenset({"of", "or", "on", "no", "nr", "in", "to", "en", "la", "at", "id", "od", "wt", "x", "up"})
_SPELLINGS = {
    "C0": ("Co", "CO", "co", "c0"), "C0r": ("Cor", "COR", "COr", "C0R", "cor", "c0r", "Cstat"), "Pu": ("pu",),
    "C0a": ("Coa", "COA", "C0A", "COa"), "Cr": ("CR", "cr", "Cdyn", "C10"), "Cu": ("cu",), "f0": ("fo",), "Y": ("y",),
    "Y0": ("Yo", "y0"), "Y1": ("y1",), "Y2": ("y2",), "r": ("rs",), "r1": ("r1s",),
}  # fmt: skip
_SYMBOL_OF = {spelling: symbol for symbol, spellings in _SPELLINGS.items() for spelling in spellings}
_LONGEST_NAME = 50
_NEAREST = 6  # labels further from the column than this belong to something else on the page


@dataclass(frozen=True)
class Heading:
    labels: tuple[str, ...]  # from the top down
    symbol: str | None
    units: tuple[str, ...]
    subject: str | None
    name: str  # the few labels by which a profile knows the column

    @property
    def text(self) -> str:
        return " ".join(self.labels)

    @property
    def is_known(self) -> bool:
        return bool(self.symbol or self.units or self.subject)

    def mentions(self, subject: str) -> bool:
        """In any of its labels, not only the nearest."""
        return self.subject == subject or any(_subject(label) == subject for label in self.labels)

    def is_called(self, name: str) -> bool:
        return name == self.name or (bool(name) and all(part in self.labels for part in name.split(" / ")))


@lru_cache(maxsize=1 << 14)
def heading_of(labels: tuple[str, ...]) -> Heading:
    labels = labels[-_NEAREST:]
    symbol = subject = None
    units: list[str] = []
    telling = set()
    for place in reversed(range(len(labels))):
        symbols, own_units = _symbols_and_units(labels[place])
        if own_units and (not units or len(labels[place]) < 8):
            units = own_units + units
            # A phrase about millimetres spans several columns, and which ones it touches is chance.
            telling |= {place} if own_units != ["mm"] or len(labels[place]) < 8 else set()
        if symbol == "H" and symbols and symbols[0][0] in "CP":
            symbol, units = None, ["N", *units]  # the Russian N
        if symbols and not symbol and sum(len(label) > 7 for label in labels[place + 1 :]) < 2:
            symbol = symbols[0]
            telling.add(place)
    for place in reversed(range(len(labels))):
        # A word such as "Reference" may need the line below it.
        found = _subject(" ".join(labels[place : place + 2]))
        if found and (subject is None or (subject in ("limiting", "load") and found in _SHARPER[subject])):
            subject = found
            telling |= set() if symbol or len(labels[place]) > _LONGEST_NAME else {place}
    if symbol == "H" and subject in ("C", "C0", "Cu", "load"):
        symbol, units = None, ["N", *units]
    named = [labels[place] for place in sorted(telling)] or labels[-1:]
    return Heading(labels, symbol, tuple(units), subject, " / ".join(named))


_SHARPER = {"limiting": ("reference", "grease", "oil"), "load": ("C", "C0", "Cu")}


def _subject(label: str) -> str | None:
    words = _CAMEL.sub(" ", label).replace("_", " ")
    return next((subject for subject, pattern in SUBJECTS.items() if pattern.search(words)), None)


def _symbols_and_units(label: str) -> tuple[list[str], list[str]]:
    """A label with several symbols, or with one in the midst of words, is a phrase and gives none."""
    text = PER_MINUTE.sub(" rpm ", unicodedata.normalize("NFKC", label).replace("μ", "µ"))
    text = re.sub(r"\b([IO])\.D\b\.?", r"\1D", _GLUED_UNIT.sub(r"\1 \2", text))
    tokens = _TOKEN.findall(_CAMEL.sub(" ", _PARTED_SUBSCRIPT.sub(r"\1\2\3\4\5", text)))
    units, others = [], []
    for place, token in enumerate(tokens):
        is_last = place == len(tokens) - 1
        if unit := UNIT_OF.get(token.lower()):
            units.append(unit)
        elif token == "N" or (is_last and (token in ("in", "g", "г") or (token in "nНH" and place > 0))):
            units.append({"in": "in", "g": "g", "г": "g"}.get(token, "N"))
        elif token.lower() not in ("min", "max", "мин", "макс"):
            others.append(_LIMIT.sub("", token.translate(_LATIN)))
    symbols = [token for token in others if _SYMBOL.fullmatch(token) and token.lower() not in _SHORT_WORDS]
    symbols = [token for token in symbols if len(others) == 1 or token not in ("de", "di", "du", "da", "do")]
    if len(symbols) != 1 or symbols[0] not in (others[0], others[-1]) or len(others) > 6:
        return [], units
    return [_SYMBOL_OF.get(symbols[0], symbols[0])], units
