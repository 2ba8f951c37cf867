"""The build step that holds the products against each other, once all catalogues are loaded."""

from duckdb import DuckDBPyConnection

from warehouse.misprints import find_misprints


def check_bearings(connection: DuckDBPyConnection) -> None:
    find_misprints(connection)
