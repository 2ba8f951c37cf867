"""A typed text, and what is found for it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from schemas.designation.reading import Reading
from schemas.designation.typed import Typed
from schemas.relations.base import Record
from warehouse.equivalence.traits import TRAITS

# What two lines must share to be interchangeable both ways. Cage and internal design are not among it.
_KEY_TRAITS = {
    "ring_design": "{}", "bore_form": "{} bore", "closure": "{}", "angle": "{}°", "steep": "steep angle {}",
    "arrangement": "{}", "build": "{}", "snap_ring": "snap {}", "oil_groove": "oil groove", "preload": "preload {}",
    "specials": "{}", "extras": "{}", "clearance": "{}", "unknown": "{}",
}  # fmt: skip
_DEFAULTS = {trait.name: trait.default for trait in TRAITS}
_CLASS_NEED = "lower precision than "


class Ask(NamedTuple):
    text: str
    maker: str | None = None


@dataclass
class Answer:
    ask: Ask
    typed: Typed
    named: str  # the maker in hand, in capitals; empty if none is named
    # label, base_number, design_number, bearing_type, the three sizes, doubt, and the traits as text
    original: Record | None = None
    candidates: list[Record] = field(default_factory=list)  # best first; `is_the_original` marks the bearing in hand
    notes: list[str] = field(default_factory=list)  # sentences on the answer as a whole
    refusal: str | None = None

    @property
    def readings(self) -> list[Reading]:
        return self.typed.readings

    @property
    def sleeve(self) -> str | None:
        """The sleeve that the text names beside the bearing."""
        parts = self.readings[0].parts if self.readings else ()
        return next((part.text for part in parts if part.meaning.startswith("sleeve")), None)

    @property
    def other_readings(self) -> list[str]:
        """What else the text may mean: an old number, or a second bearing beside the first."""
        taken = self.original and self.original["base_number"]
        return [
            f"{it.features['base_number']} ({it.features['bearing_type'].replace('_', ' ')})"
            for it in self.readings[1:]
            if it.features["base_number"] != taken
        ]

    @property
    def interchange_key(self) -> str | None:
        """Equal for texts that name one design in one size, whatever the brand; None if the reading is in doubt."""
        if not self.original or self.original["doubt"]:
            return None
        values: dict[str, dict[str, None]] = {}
        for pair in sorted(self.original["traits"].replace(">}", ">").split("|")):
            name, _, value = pair.partition(">")
            if value != _DEFAULTS.get(name):
                values.setdefault(name, {})[value] = None
        number = self.original["design_number"]
        words = [form.format(value) for name, form in _KEY_TRAITS.items() for value in values.get(name, ())]
        words += [need.removeprefix(_CLASS_NEED) for need in values.get("needs", ()) if need.startswith(_CLASS_NEED)]
        # A reinforced cylindrical roller bearing replaces an ordinary one, but not the other way round.
        if self.original["bearing_type"] == "cylindrical_roller" and "reinforced" in values.get("design", ()):
            words.append("reinforced")
        return ", ".join([number, *(word for word in words if not number.startswith(word))])

    def withhold(self, doubt: str) -> None:
        """No candidate is a drop-in."""
        if self.original:
            self.original["doubt"] = doubt
        for candidate in self.candidates:
            if candidate["grade"] != "same_size":
                candidate["grade"] = "near"
                candidate["differences"] = "; ".join(filter(None, (doubt, candidate["differences"])))
