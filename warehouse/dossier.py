"""Everything that the warehouse holds on one bearing."""

import unicodedata

from duckdb import DuckDBPyConnection

from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.ddl import literal
from warehouse.equivalence import makers_of
from warehouse.equivalence.search import closest_numbers
from warehouse.query import known_maker


def dossiers(connection: DuckDBPyConnection, text: str, maker: str | None) -> list[Record]:
    """Per maker of that number, its row of `bearing` with the lists `listings`, `figure_sources` and `findings`."""
    maker = None if maker is None else known_maker(connection, maker)
    text = " ".join(unicodedata.normalize("NFKC", text.encode(errors="replace").decode()).split())
    bearings = _spelled(connection, text)
    if not bearings:
        maker, text = split_maker(connection, text, maker)
        bearings = _spelled(connection, text)
    wanted = [bearing for bearing in bearings if maker in (None, bearing["manufacturer"])]
    if not wanted:
        raise InputError(_why_unknown(connection, text, maker, bearings))
    return [
        {
            **bearing,
            "listings": _rows_about(connection, "listing", bearing),
            "figure_sources": _rows_about(connection, "figure_source", bearing),
            "findings": _rows_about(connection, "finding", bearing),
        }
        for bearing in wanted
    ]


def _spelled(connection: DuckDBPyConnection, text: str) -> list[Record]:
    return fetch_records(
        connection,
        f"""SELECT bearing.* FROM bearing JOIN bearing_spelling AS spelling USING (manufacturer, designation)
            WHERE spelling.spelling_key = spelling_key({literal(text)})
            ORDER BY list_position(['printed', 'variant', 'short', 'old_number'], spelling.kind),
                lower(manufacturer)""",
    )


def split_maker(connection: DuckDBPyConnection, text: str, maker: str | None) -> tuple[str | None, str]:
    """The maker and the number of `Koyo 6205` or `6205 Koyo`, unless `maker` names another."""
    for name in makers_of(connection):
        if maker is None or maker.strip().lower() == name.lower():
            if text.lower().startswith(f"{name.lower()} "):
                return name, text[len(name) + 1 :]
            if text.lower().endswith(f" {name.lower()}"):
                return name, text[: -len(name) - 1]
    return maker, text


def _rows_about(connection: DuckDBPyConnection, relation: str, bearing: Record) -> list[Record]:
    maker, designation = literal(bearing["manufacturer"]), literal(bearing["designation"])
    return fetch_records(
        connection,
        f"""FROM {relation} WHERE manufacturer = {maker}
            AND (designation = {designation} OR spelling_key(designation) IN (
                SELECT spelling_key FROM bearing_spelling WHERE manufacturer = {maker} AND designation = {designation}
                    AND kind != 'old_number'))
            ORDER BY source_file, source_line""",
    )


def _why_unknown(connection: DuckDBPyConnection, text: str, maker: str | None, elsewhere: list[Record]) -> str:
    key = f"spelling_key({literal(text)})"
    of_maker = f"manufacturer = {literal(maker)}" if maker else "true"
    rejected = fetch_records(
        connection,
        f"FROM finding WHERE {of_maker} AND severity = 'rejected' AND spelling_key(designation) = {key} LIMIT 1",
    )
    if rejected:
        row = rejected[0]
        return (
            f"{row['manufacturer']} prints {row['designation']} at line {row['source_line']} of {row['source_file']}, "
            f"but the row was rejected ({row['message'].rstrip('.')}); check the catalogue."
        )
    unknown = f"{maker} lists no bearing {text!r}" if maker else f"No catalogue lists a bearing {text!r}"
    if elsewhere:
        return f"{unknown}; try --maker {' or '.join(bearing['manufacturer'] for bearing in elsewhere)}."
    hint = "`bearingdb equivalents` also takes other brands' numbers and sizes"
    if closest := closest_numbers(connection, text, maker):
        return f"{unknown}; the closest are {', '.join(closest)}, and {hint}."
    return f"{unknown}; {hint}."
