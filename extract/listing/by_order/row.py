"""A table row on its way from cells to records."""

from dataclasses import dataclass, field

from extract.lines import Line
from extract.listing.by_order.layout import Key, Layout
from extract.listing.by_order.tokens import DASH, Token
from extract.listing.record import Note

BORE = ("d", "")


@dataclass(slots=True)
class Row:
    """A row without a layout could not be read. It keeps its place, so that its neighbours keep theirs."""

    lines: list[Line]
    layout: Layout | None = None
    cells: dict[Key, Token] = field(default_factory=dict)
    refusal: tuple[str, str] | None = None  # rule and reason
    notes: list[Note] = field(default_factory=list)
    bore: float | None = None
    facing_bore: float | None = None
    joined: "Row | None" = None  # the row of the facing page

    def value(self, symbol: str) -> float | None:
        token = self.cells.get((symbol, ""))
        return token.value if token else None

    def names(self) -> dict[str, str]:
        """Each designation of the row, by its variant."""
        return {
            variant: token.text
            for (symbol, variant), token in self.cells.items()
            if symbol == "no" and not token.kinds & DASH
        }

    def first_name(self) -> str | None:
        return next(iter(self.names().values()), None)
