"""Cross-brand equivalence. Pairs are graded when they are asked for, so the file grows only with the bearings."""

from duckdb import DuckDBPyConnection


def makers_of(connection: DuckDBPyConnection) -> list[str]:
    return [maker for (maker,) in connection.execute("SELECT DISTINCT manufacturer FROM bearing ORDER BY 1").fetchall()]


def add_equivalence(connection: DuckDBPyConnection) -> None:
    from warehouse.equivalence.build import build  # a query must not pay for what only a refresh needs

    build(connection)
