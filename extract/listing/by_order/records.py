"""A row's cells, dealt out to each of its designations."""

from extract.ledger import Ledger
from extract.listing.by_order.bore_code import coded_bore
from extract.listing.by_order.row import Row
from extract.listing.by_order.settings import RatingSettings
from extract.listing.by_order.tokens import DASH
from extract.listing.record import Cell, ListingMaker
from extract.listing.symbols import ADDED_MASS, LABELS, NAME_PIECES, NUMBERS


class RowDealer:
    def __init__(self, settings: RatingSettings, ledger: Ledger) -> None:
        self._settings = settings
        self._ledger = ledger
        self._maker = ListingMaker(settings, ledger)
        self._has_bore = any(
            symbol == "d" for layouts in settings.layouts.values() for one in layouts for symbol, _ in one.keys
        )

    def enter(self, row: Row) -> None:
        names = row.names()
        refusal = row.refusal
        if not refusal and not names:
            refusal = "no_designation", "The row prints no designation."
        if not refusal and self._has_bore and not row.bore and not any(("d", name) in row.cells for name in names):
            refusal = "no_bore", "Neither the row, its group nor its designation gives the bore."
        if refusal:
            self._ledger.reject(row.lines, *refusal, designation=row.first_name())
            return
        for variant in names:
            self._enter_variant(row, variant)

    def _enter_variant(self, row: Row, variant: str) -> None:
        tokens = {symbol: token for (symbol, of), token in row.cells.items() if not of}
        tokens.update((symbol, token) for (symbol, of), token in row.cells.items() if of == variant)
        wanted = [piece for piece in NAME_PIECES if piece in tokens or (row.layout and (piece, "") in row.layout.keys)]
        if any(piece not in tokens or tokens[piece].kinds & DASH for piece in wanted):
            self._ledger.reject(row.lines, "no_designation", "A part of the designation is lost.", tokens["no"].text)
            return
        name = "".join(NAME_PIECES[piece] + tokens[piece].text for piece in wanted)
        # A dash for the second part's mass leaves the whole mass unknown.
        cells = {
            symbol: Cell(token.text, token.value, None, token.twin)
            for symbol, token in tokens.items()
            if symbol in NUMBERS and (token.value is not None or token.garbled or symbol == ADDED_MASS)
        }
        labels = {
            name: token.text
            for symbol, name in LABELS.items()
            if (token := tokens.get(symbol)) and not token.kinds & DASH
        }
        self._maker.enter(
            name,
            cells,
            row.lines,
            bore_mm=self._bore(row, name, variant),
            variant=self._settings.variants.get(variant),
            known=labels,
            notes=row.notes,
        )

    def _bore(self, row: Row, name: str, variant: str) -> float | None:
        if self._settings.bore_from_code and (bore := coded_bore(name, self._settings.bore_code)):
            return bore
        return None if ("d", variant) in row.cells else row.bore
