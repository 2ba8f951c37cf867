"""What a catalogue's prose offers to order. The profile states each offer and cites its line."""

from pydantic import Field, PositiveInt, field_validator

from extract.ledger import Entry, Ledger
from extract.profile.section import Settings, Texts
from schemas.relations.listing import BEARING_TYPES
from schemas.relations.orderable import ORDERABLE_FEATURE

SECTION = "features to order"


class Offer(Settings):
    bearing_types: Texts = Field(min_length=1)
    codes: Texts = Field(min_length=1)
    series: Texts = Field(default_factory=list)
    closure: str | None = None
    closed_sides: int | None = Field(default=None, ge=0, le=2)
    line: PositiveInt
    evidence: str = Field(min_length=1)

    @field_validator("bearing_types")
    @classmethod
    def _are_known(cls, bearing_types: list[str]) -> list[str]:
        if unknown := set(bearing_types) - set(BEARING_TYPES):
            raise ValueError(f"'{min(unknown)}' is no bearing type")
        return bearing_types


def offers_ledger(offers: list[Offer], maker: str, publication: str, file_name: str) -> Ledger:
    """The offers stand in no table, so the ledger holds records but no rows."""
    ledger = Ledger(maker, publication, SECTION, file_name, ORDERABLE_FEATURE.name)
    for offer in offers:
        shared = {
            **ledger.source(()),
            **offer.model_dump(include={"closure", "closed_sides", "evidence"}),
            "series": ",".join(offer.series) or None,
            "source_line": offer.line,
        }
        ledger.entries += [
            Entry(ORDERABLE_FEATURE.name, {**shared, "bearing_type": bearing_type, "code": code}, ())
            for bearing_type in offer.bearing_types
            for code in offer.codes
        ]
    return ledger
