"""The numbers of a column, whichever marks it uses for decimals and thousands."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal

from extract.cells import Notation, number

_CONTINUED = r"\(?(?i:cont|forts|suite|прод|segue|cd)[^\W\d]*\.?\)?"
_CELL = re.compile(
    r"[≈~(]? ?(?P<number>\d[\d.,' ]*?|[.,]\d+)(?:[eE]\+?(?P<power>\d))?\)?"
    r"(?: ?(?P<unit>mm|мм|kN|KN|кН|N|kgf|kg|кг|g|lbf|lbs?|in|\"|rpm|r/min))?(?: ?\*+| \(?\d\))?"
    rf"(?: {_CONTINUED})?"
)
_UNIT_SPELLINGS = {"мм": "mm", "KN": "kN", "кН": "kN", "кг": "kg", "lbs": "lb", '"': "in", "r/min": "rpm"}
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d\d?)[/⁄](2|4|8|16|32|64)\"?")
# By decimal mark: the notations in the order in which they are tried.
_NOTATIONS: dict[str, tuple[Notation, ...]] = {
    ".": ("comma_thousands", "space_thousands", "point_thousands"),
    ",": ("point_thousands", "space_thousands", "comma_thousands"),
}
_NOTHING = re.compile(rf"[-*.?/ ]*|n/?a|nan|null|none|#n/a|https?://.*|{_CONTINUED}", re.IGNORECASE)
_RANGE = re.compile(r"(?:(?:>|over|св\.?|свыше|от) ?)?(.+?) ?(?:-|~|\.\.\.?|…|to|bis|до) ?(\d.*)", re.IGNORECASE)

Mark = Literal[".", ","]
Ends = tuple[float | None, float | None]


def is_blank(cell: str) -> bool:
    return _NOTHING.fullmatch(cell) is not None


def unit_in(cell: str) -> str | None:
    match = _CELL.fullmatch(cell)
    return _UNIT_SPELLINGS.get(match["unit"], match["unit"]) if match else None


@lru_cache(maxsize=1 << 17)
def figure(cell: str, decimal_mark: str = ".") -> float | None:
    """`decimal_mark` decides only what the cell leaves open: whether 14,000 is fourteen."""
    if len(cell) > 30:
        return None
    if fraction := _FRACTION.fullmatch(cell):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    if not (match := _CELL.fullmatch(cell)):
        return None
    digits = match["number"].replace("'", " ")
    if digits[0] in ".,":
        digits = f"0{digits}"
    elif digits[:-1].isdigit():
        digits = digits.removesuffix(".")
    for notation in _NOTATIONS[decimal_mark]:
        if (value := number(digits, notation)) is not None:
            return float(f"{value:f}e{match['power']}") if match["power"] else value
    return None


def decimal_marks(cells: Iterable[str]) -> list[Mark]:
    """The marks that some cells show to be decimal, since they cannot be grouping thousands there. Commonest first."""
    votes: Counter[Mark] = Counter()
    for cell in cells:
        if ("." in cell or "," in cell) and figure(cell, ".") is not None and figure(cell, ".") == figure(cell, ","):
            mark: Mark = "." if cell.rfind(".") > cell.rfind(",") else ","
            votes[mark] += cell.count(mark) == 1 and not cell.endswith(mark)
    return sorted(+votes, key=lambda mark: (-votes[mark], mark))


def figures_of(cells: list[str], decimal_mark: str) -> list[float | None]:
    """The other mark groups thousands, unless this very column shows it as a decimal mark too."""
    other = "," if decimal_mark == "." else "."
    is_mixed = other in decimal_marks(set(cells))
    return [figure(cell, other if is_mixed and other in cell else decimal_mark) for cell in cells]


def speeds_of(cells: list[str]) -> list[float | None]:
    """A speed has no decimals, so either mark groups thousands."""
    return [figure(cell, "," if "." in cell else ".") for cell in cells]


def carried(values: list[float | None]) -> list[float | None]:
    """Each gap filled with the value before it."""
    last = None
    return [last := value or last for value in values]


def range_in(cell: str, decimal_mark: str) -> Ends:
    match = _RANGE.fullmatch(cell)
    return (figure(match[1], decimal_mark), figure(match[2], decimal_mark)) if match else (None, None)
