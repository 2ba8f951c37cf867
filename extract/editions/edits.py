"""What a user has changed in a drafted section, and how that carries over to a section of another layout."""

import re
from dataclasses import dataclass, field
from typing import Any

from extract.editions.sections import SectionReading, columns_of
from extract.infer.basis import Measured
from extract.listing.settings import ListingSettings
from extract.listing.symbols import SYMBOL_OF
from extract.profile.text import Keys

BASIS_KEYS = ("rating_basis", "by_type")
# What a section says of its bearings or limits, wherever their cells stand. Units belong to the layout.
_DESCRIBING = {
    *(ListingSettings.model_fields.keys() - {"force_unit", "mass_unit"}),
    *("publication", "family", "variant", "tolerance_class", "direction", "seat"),
}
_SKIP = "_"


@dataclass(frozen=True)
class Edits:
    states_basis: bool  # the basis is the user's word, not a measurement
    changes_layout: bool = False
    described: Keys = field(default_factory=dict)
    removed: frozenset[str] = frozenset()
    columns: dict[str, Keys] = field(default_factory=dict)  # edited columns of `headings`, by header
    symbols: dict[str, str] = field(default_factory=dict)  # what the user reads in place of a drafted symbol

    @classmethod
    def none(cls, defaults: Keys) -> "Edits":
        return cls(states_basis=any(key in defaults for key in BASIS_KEYS))

    def applied_to(self, drafted: Keys) -> Keys:
        gone = self.removed | set(BASIS_KEYS if self.states_basis else ())
        keys = {name: value for name, value in drafted.items() if name not in gone}
        keys |= self.described
        if "headings" in keys:
            keys["headings"] = [self.columns.get(str(column["header"]), column) for column in keys["headings"]]
        for name in keys.keys() & {"shapes", "facing"} if self.symbols else ():
            layouts = keys[name]
            keys[name] = self._renamed(layouts) if isinstance(layouts, str) else list(map(self._renamed, layouts))
        return keys

    def _renamed(self, layout: str) -> str:
        """Left alone where the new edition prints the user's figure in a column of its own."""
        printed = {match[0] for item in layout.split() if (match := re.match(r"\w+", item))}
        symbols = {old: new for old, new in self.symbols.items() if new in (_SKIP, *self.symbols) or new not in printed}

        def rename(item: re.Match[str]) -> str:
            new = symbols.get(item["symbol"], item["symbol"])
            return _SKIP if new == _SKIP else new + item["unit"]

        return re.sub(r"(?<!\S)(?P<symbol>\w+)(?P<unit>(?::\w+)?)", rename, layout)


def edits_of(kept: SectionReading, drafted: SectionReading | None, basis: Measured | None, defaults: Keys) -> Edits:
    """Both are readings of the old edition, and `basis` is what the kept section's ratings show there."""
    keys, draft = kept.item.keys, drafted.item.keys if drafted else {}
    stated = {name: keys[name] for name in BASIS_KEYS if keys.get(name, "iso_281") != "iso_281"}
    states_basis = Edits.none(defaults).states_basis or stated != (basis.keys if basis else {})
    changed = {name for name in keys.keys() | draft.keys() if keys.get(name) != draft.get(name)}
    described = (changed & _DESCRIBING) - set(BASIS_KEYS) | set(BASIS_KEYS if states_basis else ())
    is_same_kind = drafted is not None and all((name in keys) == (name in draft) for name in ("shapes", "headings"))
    return Edits(
        states_basis,
        changes_layout=bool(changed - _DESCRIBING - {"name"}),
        described={name: value for name, value in keys.items() if name in described},
        removed=frozenset(described - keys.keys() if is_same_kind else ()),
        columns=_edited_columns(keys.get("headings", []), draft.get("headings", [])),
        symbols=_edited_symbols(kept, drafted) if drafted and kept.relation == "listing" else {},
    )


def _edited_columns(kept: list[Any], drafted: list[Any]) -> dict[str, Keys]:
    headers = [str(column["header"]) for column in kept]
    return {
        header: column
        for header, column in zip(headers, kept, strict=True)
        if drafted and column not in drafted and headers.count(header) == 1
    }


def _edited_symbols(kept: SectionReading, drafted: SectionReading) -> dict[str, str]:
    """Told by the values: a column that the draft calls `grease` and the profile `limiting`, or does not read."""
    lines = {entry.lines[0] for entry in kept.entries} & {entry.lines[0] for entry in drafted.entries}
    own, theirs = columns_of(kept, lines), columns_of(drafted, lines)
    symbols = {}
    for column, values in theirs.items():
        if any(values) and own[column] != values:
            if renamed := next((name for name in own if own[name] == values), None):
                symbols[SYMBOL_OF[column]] = SYMBOL_OF[renamed]
            elif not any(own[column]) and "shapes" in kept.item.keys:
                symbols[SYMBOL_OF[column]] = _SKIP
    return symbols
