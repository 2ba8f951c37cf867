"""What all sections of a profile share: a name, and the content by which they are found."""

import re
from typing import Annotated, ClassVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PositiveInt

from extract.ledger import Ledger
from extract.lines import Line


def as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


Patterns = Annotated[list[re.Pattern[str]], BeforeValidator(as_list)]
Texts = Annotated[list[str], BeforeValidator(as_list)]


class Settings(BaseModel):
    """Part of a profile. An unknown key is a mistake, never a comment."""

    model_config = ConfigDict(extra="forbid", frozen=True)


class Section(Settings):
    relation: ClassVar[str | None] = None

    name: str
    start: Patterns  # each is sought after the one before; the section begins at the last
    end: re.Pattern[str] | None = None
    tables: PositiveInt | None = None
    repeats: bool = False  # opens again at every line that matches `start`, in any order with other sections
    skip: dict[re.Pattern[str], str] = {}  # rows to ignore, each with its reason

    def parse(self, lines: list[Line], ledger: Ledger) -> None:
        """Enter the records that these lines hold in the ledger."""
        raise NotImplementedError

    def finish(self, ledger: Ledger) -> None:
        """Derive what depends on corrected values."""


class IgnoredSection(Section):
    """Tables that hold nothing for the warehouse. Other sections may lie inside one."""

    ignore: str

    def parse(self, lines: list[Line], ledger: Ledger) -> None:
        for line in lines:
            if line.is_row:
                ledger.ignore(line, self.ignore)
