"""A product table: the traits in the order in which they apply."""

from extract.ledger import Ledger
from extract.lines import Line, tables_in
from extract.listing.by_order.bore_code import coded_bore
from extract.listing.by_order.bores import settle_bores
from extract.listing.by_order.declared import declare
from extract.listing.by_order.facing import by_position, join, spreads
from extract.listing.by_order.iso_355 import name_by_iso_355
from extract.listing.by_order.reading import RowReader
from extract.listing.by_order.records import RowDealer
from extract.listing.by_order.references import enter_references
from extract.listing.by_order.series import by_series
from extract.listing.by_order.settings import RatingSettings
from extract.listing.by_order.tables import read_table

ALIGNMENTS = {"position": by_position, "series": by_series}


class RatingSection(RatingSettings):
    relation = "listing"

    def parse(self, lines: list[Line], ledger: Ledger) -> None:
        reader = RowReader(self)
        dealer = RowDealer(self, ledger)
        tables = list(tables_in(lines))
        if self.facing:
            pages = [join(left, right, ALIGNMENTS[self.align](left, right)) for left, right in spreads(tables, reader)]
        else:
            pages = [read_table(table, reader, self.layouts["columns"]) for table in tables]
        for rows in pages:
            settle_bores(rows, self.bore_code)
        name_by_iso_355([row for rows in pages for row in rows])
        for rows in pages:
            for row in rows:
                dealer.enter(row)
            if self.brands:
                enter_references(rows, self.brands, ledger)

    def finish(self, ledger: Ledger) -> None:
        for entry in ledger.entries:
            if entry.relation == self.relation:
                entry.record["coded_bore_mm"] = coded_bore(entry.record["designation"], self.bore_code)
        declare(self.declares, ledger)
