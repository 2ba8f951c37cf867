"""A table of nothing but numbers: the maker's own beside another brand's."""

from typing import Literal, Self

from pydantic import model_validator

from extract.ledger import Ledger
from extract.lines import Line
from extract.profile.section import Section

_NEEDED = ("designation", "other_designation", "other_brand")


class CrossReferenceSection(Section):
    relation = "interchange"

    columns: list[Literal["designation", "other_designation", "other_brand", "old", "_"]]

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if missing := [name for name in _NEEDED if name not in self.columns]:
            raise ValueError(f"columns: {missing[0]} is missing")
        return self

    def parse(self, lines: list[Line], ledger: Ledger) -> None:
        for line in lines:
            filled = [cell for cell in line.cells if cell]
            values: dict[str, str] = dict(zip(self.columns, filled, strict=False))
            if not line.in_table or not any(map(str.isdigit, values.get("designation", ""))):
                continue
            if "old" in values:
                ledger.old_numbers[values["designation"]] = values["old"]
            if len(filled) == len(self.columns):
                ledger.load("interchange", {**{name: values[name] for name in _NEEDED}, "certain": True}, [line])
            else:
                ledger.ignore(line, "no other brand's number is printed")


def adopt_old_numbers(ledgers: list[Ledger]) -> None:
    """An old number from such a table becomes the alias of the listings, in whichever section they stand."""
    old = {new: number for ledger in ledgers for new, number in ledger.old_numbers.items()}
    for entry in (entry for ledger in ledgers for entry in ledger.entries):
        if entry.relation == "listing" and entry.record["designation"] in old:
            entry.record.setdefault("alias", old[entry.record["designation"]])
