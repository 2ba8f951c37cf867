"""A row's layout, such as `shaft_mm? designation _*2 mass_kg ...`, and the matching of a row's cells against it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

FIGURE = r"[-+]? ?\d+(?: \d{3})*(?:[.,]\d+)?|-"

_WORD = re.compile(
    r"(?P<names>[a-z_+]+)(?:@(?P<tags>[\w,]+))?(?:(?P<optional>\?)|\*(?P<least>\d+)(?:-(?P<most>\d+))?)?"
)
_ANY_CELL = r"[^\t]+"

Cells = dict[str | None, dict[str, str]]  # by tag, then by column; the tag None holds what all records share


@dataclass(frozen=True)
class _Column:
    names: list[str]
    tags: list[str | None]


class Layout:
    """`patterns` says what the cell of each name may hold. A name that starts with `_` is matched and passed over."""

    def __init__(self, text: str, patterns: Mapping[str, str]) -> None:
        self.columns: list[_Column] = []
        self._pattern = re.compile("".join(self._piece(word, patterns) for word in text.split()))

    def _piece(self, word: str, patterns: Mapping[str, str]) -> str:
        if word == "...":
            return rf"(?:{_ANY_CELL}\t)*?"
        found = _WORD.fullmatch(word)
        names = found["names"].split("+") if found else [word]
        if not found or (word[0] != "_" and found["least"]):
            raise ValueError(f"columns: '{word}' is not a column, such as mass_kg, shaft_mm?, max_um@tag, _*3 or ...")
        if unknown := [name for name in names if name != "_" and name not in patterns]:
            raise ValueError(f"columns: '{unknown[0]}' is none of {', '.join(patterns)}")
        cell = patterns.get(names[0], _ANY_CELL)
        if word[0] == "_":
            least = found["least"] or (0 if found["optional"] else 1)
            return rf"(?:(?:{cell})\t){{{least},{found['most'] or found['least'] or 1}}}"
        self.columns.append(_Column(names, list(found["tags"].split(",")) if found["tags"] else [None]))
        return rf"(?:(?P<cell{len(self.columns) - 1}>{cell})\t){found['optional'] or ''}"

    def read(self, text: str) -> Cells | None:
        """`text` is a row's filled cells, joined by tabs. None when it does not fill the layout exactly."""
        found = self._pattern.fullmatch(text + "\t")
        if found is None:
            return None
        cells: Cells = {None: {}}
        for at, column in enumerate(self.columns):
            if (cell := found[f"cell{at}"]) is not None:
                for tag in column.tags:
                    cells.setdefault(tag, {}).update(dict.fromkeys(column.names, cell))
        return cells
