"""Sections that name the columns of a table by their headings."""

from collections.abc import Iterator, Sequence
from typing import ClassVar, Self

from pydantic import ConfigDict, Field, model_validator

from extract.ledger import Ledger
from extract.lines import Line
from extract.listing.by_header.figures import Mark
from extract.listing.by_header.tables import Table, find_tables
from extract.profile.section import Settings, Texts

UNSURE = " or "
SKIP = "skip"


class Column(Settings):
    """Where `read` or `unit` holds alternatives, the column is left unread until the user strikes all but one."""

    model_config = ConfigDict(coerce_numbers_to_str=True)

    header: str
    read: str = SKIP
    unit: str | None = None

    @property
    def is_unsure(self) -> bool:
        return UNSURE in self.read or UNSURE in (self.unit or "")


class HeadedSection(Settings):
    relation: ClassVar[str]

    name: str
    title: Texts = []  # words that stand above the table, where its header alone does not tell it apart
    decimal_mark: Mark = "."
    headings: list[Column] = Field(min_length=1)

    def units_for(self, role: str) -> Sequence[str] | None:
        """The units that a column of this role may have, the default first. None for an unknown role."""
        raise NotImplementedError

    def read_table(self, table: Table, ledger: Ledger) -> None:
        raise NotImplementedError

    @model_validator(mode="after")
    def _names_known_roles(self) -> Self:
        for place, column in enumerate(self.headings):
            for role in set(column.read.split(UNSURE)) - {SKIP}:
                if (units := self.units_for(role)) is None:
                    raise ValueError(f"headings[{place}].read: '{role}' is nothing that a column can hold")
                if column.unit and UNSURE not in column.read and not set(column.unit.split(UNSURE)) <= set(units):
                    raise ValueError(f"headings[{place}].unit: {role} takes {', '.join(units) or 'no unit'}")
        return self

    def places(self, role: str) -> list[int]:
        return [at for at, column in enumerate(self.headings) if column.read == role and not column.is_unsure]

    def fit(self, table: Table) -> tuple[int, ...] | None:
        """None when the table is not this section's. Of two sections, the greater value claims it."""
        if len(table.headings) != len(self.headings):
            return None
        pairs = list(zip(table.headings, self.headings, strict=True))
        if not all(heading.is_called(column.header) for heading, column in pairs):
            return None
        above = " ".join(self.text_above(table)).casefold()
        places = [above.rfind(" ".join(words.split()).casefold()) for words in self.title]
        if -1 in places:
            return None
        exact = sum(heading.name == column.header for heading, column in pairs)
        return exact, len(places), sum(places) + sum(map(len, self.title)), sum(map(len, self.title))

    def text_above(self, table: Table) -> Sequence[str]:
        return table.title

    def doubts(self) -> Iterator[str]:
        for place, column in enumerate(self.headings, start=1):
            if column.is_unsure:
                key, choice = ("read", column.read) if UNSURE in column.read else ("unit", column.unit)
                yield (
                    f"Column {place} ('{column.header}') of '{self.name}' is ambiguous and is not read: "
                    f"in the profile, keep one of `{key}: {choice}`."
                )

    def parse(self, tables: list[Table], ledger: Ledger) -> None:
        for doubt in self.doubts():
            ledger.notice("ambiguous_column", doubt, [tables[0].first_line])
        for table in tables:
            self.read_table(table, ledger)


def claim_tables(sections: list[HeadedSection], lines: list[Line]) -> dict[str, list[Table]]:
    """The tables of each section, by its name."""
    claimed: dict[str, list[Table]] = {section.name: [] for section in sections}
    for table in find_tables(lines) if sections else []:
        fits = [(fit, section.name) for section in sections if (fit := section.fit(table))]
        if fits:
            claimed[max(fits, key=lambda pair: pair[0])[1]].append(table)
    return claimed
