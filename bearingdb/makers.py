"""The makers that a user names in an option."""

from collections.abc import Iterable

from duckdb import DuckDBPyConnection

from schemas.errors import InputError
from warehouse.query import known_maker


def known_makers(connection: DuckDBPyConnection, typed: Iterable[str]) -> list[str]:
    """As the warehouse spells them, in the order given. One text may name several, with commas between."""
    makers = []
    for text in typed:
        try:
            makers.append(known_maker(connection, text))
        except InputError:
            if not text.strip(", "):
                raise
            makers += [known_maker(connection, name) for name in text.split(",") if name.strip()]
    return list(dict.fromkeys(makers))
