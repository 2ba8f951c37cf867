"""Listings to products: `bearing`, its spellings, and the source of every figure."""

from duckdb import DuckDBPyConnection

from schemas.relations.base import Record
from schemas.relations.bearing import BEARING, FIGURE_SOURCE
from schemas.relations.listing import LISTING
from schemas.relations.quality import FINDING
from warehouse.ddl import as_lines, create_table, insert, literal, rows_from
from warehouse.resolve.editions import group_editions
from warehouse.resolve.features import decoded_features
from warehouse.resolve.precedence import Merged, merge
from warehouse.resolve.products import Product
from warehouse.resolve.spellings import add_spellings, create_spelling_key, create_spelling_table
from warehouse.resolve.withheld import withhold_foreign_figures


def resolve(connection: DuckDBPyConnection) -> None:
    create_spelling_key(connection)
    create_spelling_table(connection)
    create_table(connection, BEARING)
    create_table(connection, FIGURE_SOURCE)
    # One maker at a time, so that memory does not grow with their number.
    for (maker,) in connection.execute("SELECT DISTINCT manufacturer FROM listing ORDER BY 1").fetchall():
        products = group_editions(connection, maker, _listings(connection, maker))
        merged = [merge(product) for product in products]
        _insert_bearings(connection, maker, products, merged)
        insert(connection, FIGURE_SOURCE, [source for result in merged for source in result.sources])
        insert(connection, FINDING, [finding for result in merged for finding in result.findings])
        add_spellings(connection, maker, products)
    withhold_foreign_figures(connection)


def _insert_bearings(connection: DuckDBPyConnection, maker: str, products: list[Product], merged: list[Merged]) -> None:
    """Only what differs from a product's best listing travels back to DuckDB; the rest is copied there."""
    changes = [
        {
            "listing": product.listings[0]["listing"],
            **result.changes,
            **decoded_features(result.bearing, product.reading),
        }
        for product, result in zip(products, merged, strict=True)
    ]
    changed = set().union(*changes)
    types = {"listing": "BIGINT"} | {column.name: column.type for column in BEARING.columns if column.name in changed}
    columns = {"change": changed, "listing": set(LISTING.column_names)}
    values = [
        f"coalesce({', '.join(sources)}) AS {name}"
        for name in BEARING.column_names
        if (sources := [f"{table}.{name}" for table, names in columns.items() if name in names])
    ]
    connection.execute(
        f"""INSERT INTO bearing BY NAME SELECT {", ".join(values)}
        FROM ({rows_from(types)}) change
        JOIN (SELECT rowid AS place, * FROM listing WHERE manufacturer = ?) listing ON place = change.listing
        ORDER BY change.designation""",
        [as_lines(changes), maker],
    )


def _listings(connection: DuckDBPyConnection, maker: str) -> list[Record]:
    """Best first, and without their NULLs. The order is total, so that equal input gives an equal `bearing`."""
    cursor = connection.execute(
        f"""SELECT *, rowid AS listing, spelling_key(designation) AS spelling_key
        FROM listing WHERE manufacturer = {literal(maker)}
        ORDER BY declared_by IS NOT NULL, amends IS NOT NULL, coalesce(precedence, 0) DESC, coalesce(suspect, false),
            dynamic_rating_kn IS NULL, source_file, source_page, source_line, designation, rowid"""
    )
    names = [column[0] for column in cursor.description]
    return [
        {name: value for name, value in zip(names, row, strict=True) if value is not None} for row in cursor.fetchall()
    ]
