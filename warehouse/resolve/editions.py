"""Products of a maker who has several files, such as two editions or a catalogue and a leaflet."""

import json

import duckdb
from duckdb import DuckDBPyConnection

from schemas.relations.base import Record
from warehouse.resolve.products import Product, group_products
from warehouse.resolve.spellings import create_spelling_key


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


def lost_products(earlier: list[Record], later: list[Record]) -> tuple[list[str], int]:
    """The products of the earlier listings that the later ones lack, and how many the earlier ones have in all."""
    if not earlier:
        return [], 0
    earlier = sorted(earlier, key=lambda listing: (bool(listing.get("amends")), -listing.get("precedence", 0)))
    listings = [
        {**{name: value for name, value in listing.items() if value is not None}, "source_rank": rank}
        for rank, edition in enumerate((earlier, later))
        for listing in edition
    ]
    with duckdb.connect() as connection:
        create_spelling_key(connection)
        query = """SELECT spelling_key(unnest(from_json(?, '["VARCHAR"]')))"""
        keys = connection.execute(query, [json.dumps([listing["designation"] for listing in listings])]).fetchall()
    for listing, (key,) in zip(listings, keys, strict=True):
        listing["spelling_key"] = key
    had = [product for product in group_products(listings) if product.listings[0]["source_rank"] == 0]
    return [product.designation for product in had if product.listings[-1]["source_rank"] == 0], len(had)


def _serving_order(listing: Record) -> tuple[bool, bool, int, int]:
    """A newer file displaces no sound listing with one that is in doubt."""
    is_doubted = listing["source_rank"] > 0 and listing.get("suspect", False)
    return "amends" in listing, is_doubted, -listing.get("precedence", 0), listing["place"]
