"""What the labels above one column say: a symbol, a unit and a subject."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from extract.columns.vocabulary import PER_MINUTE, SUBJECTS, UNITS

_LATIN = str.maketrans("СВТНЕРДмо", "CBTHEPDmo", "ØøΦφϕ⌀∅≈~")
_UNIT_OF = {word: unit for unit, words in UNITS.items() for word in words.split()}
_GLUED_UNIT = re.compile(r"(?<![^\W\d_])([dDBTH]|C[0o]?[ra]?|[CP]u|mass|weight)(mm|k[Nn]|kgf|kg|lbf|N)\b")
_PARTED_SUBSCRIPT = re.compile(r"\b([A-Za-z])[ _]((?:[0o][ra]?|[1-9]|[raieuw]|ur)\b|0(?=_))")
_CAMEL = re.compile(r"(?<=[a-z]{3})(?=[A-Z])")
_TOKEN = re.compile(r"[^\W_]+(?:,\d\b)?")
_SYMBOL = re.compile(
    r"[A-Za-zα-ω](?:\d{1,2}(?:,\d)?[a-z]?|[a-z]\d?|[o0][ra]|[OR]|[0O][RA]|ur|a90|dyn|stat|[GB]|[ϑθ]r)?"
)
_LIMIT = re.compile(r"(?<=\w)(?:min|max)$")
_SHORT_WORDS = frozenset({"of", "or", "on", "no", "No", "Nr", "nr", "de", "di", "du", "in", "to", "en", "la", "at", "id",
                          "Id", "od", "Od", "wt", "Wt", "x", "up"})  # fmt: skip
_SPELLINGS = {
    "Co": "C0", "CO": "C0", "co": "C0", "c0": "C0", "Cor": "C0r", "COR": "C0r", "C0R": "C0r", "cor": "C0r", "c0r": "C0r",
    "Coa": "C0a", "COA": "C0a", "C0A": "C0a", "CR": "Cr", "cr": "Cr", "Cdyn": "Cr", "Cstat": "C0r", "C10": "Cr",
    "c": "C", "b": "B", "t": "T", "pu": "Pu", "cu": "Cu", "fo": "f0", "Yo": "Y0", "y": "Y", "y0": "Y0", "y1": "Y1",
    "y2": "Y2",
}  # fmt: skip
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
    tokens = _TOKEN.findall(_CAMEL.sub(" ", _PARTED_SUBSCRIPT.sub(r"\1\2", text)))
    units, others = [], []
    for place, token in enumerate(tokens):
        is_last = place == len(tokens) - 1
        if unit := _UNIT_OF.get(token.lower()):
            units.append(unit)
        elif token == "N" or (is_last and (token in ("in", "g", "г") or (token in "nНH" and place > 0))):
            units.append({"in": "in", "g": "g", "г": "g"}.get(token, "N"))
        elif token.lower() not in ("min", "max", "мин", "макс"):
            others.append(_LIMIT.sub("", token.translate(_LATIN)))
    symbols = [token for token in others if _SYMBOL.fullmatch(token) and token not in _SHORT_WORDS]
    if len(symbols) != 1 or symbols[0] not in (others[0], others[-1]) or len(others) > 6:
        return [], units
    return [_SPELLINGS.get(symbols[0], symbols[0])], units
