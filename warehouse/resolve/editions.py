"""Products of a maker who has several files, such as two editions or a catalogue and a leaflet."""

import json

import duckdb
from duckdb import DuckDBPyConnection

from schemas.relations.base import Record
from schemas.standard_sizes import standard_size
from warehouse.resolve.products import SIZES, Product, group_products, is_of_another_edition, other_sizes
from warehouse.resolve.spellings import create_spelling_key


def group_editions(connection: DuckDBPyConnection, maker: str, listings: list[Record]) -> list[Product]:
    """`listings` are best first. Files are grouped in the order of their adding, so that products keep their names."""
    query = "SELECT DISTINCT source_file, source_rank FROM coverage WHERE manufacturer = ? AND source_rank <> 0"
    if not (ranks := dict(connection.execute(query, [maker]).fetchall())):
        return group_products(listings)
    doubted = _doubted_fields(connection, maker)
    for place, listing in enumerate(listings):
        listing |= {"source_rank": ranks.get(listing["source_file"], 0), "place": place}
        if fields := doubted.get((listing["source_file"], listing.get("source_line"), listing["designation"])):
            listing["doubted"] = fields
    products = group_products(sorted(listings, key=lambda listing: abs(listing["source_rank"])))
    for product in products:
        _doubt_other_sizes(product)
        product.listings.sort(key=_serving_order)
    return products


def _doubted_fields(connection: DuckDBPyConnection, maker: str) -> dict[tuple[object, ...], set[str]]:
    """By listing. A doubt that names no column is one of the whole row, and counts as one of its designation."""
    query = """SELECT source_file, source_line, designation, string_agg(coalesce(field, 'designation'), ',')
        FROM finding WHERE manufacturer = ? AND severity = 'suspect' GROUP BY ALL"""
    return {tuple(place): set(fields.split(",")) for *place, fields in connection.execute(query, [maker]).fetchall()}


def _doubt_other_sizes(product: Product) -> None:
    """A standard number has one envelope. A later file that prints another has misprinted the size or the number."""
    first, *later = product.listings
    differing = [listing for listing in later if is_of_another_edition(first, listing) and other_sizes(first, listing)]
    standard = standard_size(product.reading.features["base_number"]) if differing else None
    if standard and standard.agreeing > 1 and not other_sizes(first, standard._asdict()):
        for listing in differing:
            listing |= {"suspect": True, "doubted": set(SIZES)}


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
