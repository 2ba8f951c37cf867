"""Products of a maker who has several files, such as two editions or a catalogue and a leaflet."""

from duckdb import DuckDBPyConnection

from schemas.relations.base import Record
from warehouse.resolve.products import Product, group_products


def source_ranks(connection: DuckDBPyConnection, maker: str) -> dict[str, int]:
    """By file. One that is not listed has rank 0, as a maker's first file has."""
    query = "SELECT DISTINCT source_file, source_rank FROM coverage WHERE manufacturer = ? AND source_rank <> 0"
    return dict(connection.execute(query, [maker]).fetchall())


def group_editions(listings: list[Record], ranks: dict[str, int]) -> list[Product]:
    """`listings` are best first. Files are grouped in the order of their adding, so that products keep their names."""
    if not ranks:
        return group_products(listings)
    for place, listing in enumerate(listings):
        listing |= {"source_rank": ranks.get(listing["source_file"], 0), "place": place}
    products = group_products(sorted(listings, key=lambda listing: abs(listing["source_rank"])))
    for product in products:
        product.listings.sort(key=_serving_order)
    return products


def _serving_order(listing: Record) -> tuple[bool, bool, int]:
    """A newer file displaces no sound listing with one that is in doubt."""
    return "amends" in listing, listing["source_rank"] > 0 and listing.get("suspect", False), listing["place"]
