"""Everything that the warehouse holds on one bearing, housed unit or accessory."""

import re
import unicodedata

from duckdb import DuckDBPyConnection

from schemas.designation.typed import tidy
from schemas.designation.words import without_words
from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.ddl import literal
from warehouse.equivalence import makers_of
from warehouse.equivalence.identify import Identified, identify

# The classes and groups that the look-ups read at the end of a number.
_TRAILING_CODE = re.compile(r"P(?:6X|[02456])|C[1-5NM]")


def dossiers(connection: DuckDBPyConnection, text: str, maker: str | None) -> list[Record]:
    """Per maker of that number, its row of `bearing` with the lists `listings`, `figure_sources` and `findings`.

    `note` says whose figures are borrowed for a number that is not on file. `sheet_number` is for `data_sheet`.
    """
    found = []
    for identified in _identified(connection, *_maker_and_number(connection, text, maker)):
        key = f"manufacturer = {literal(identified.manufacturer)} AND designation = {literal(identified.designation)}"
        [bearing] = fetch_records(connection, f"FROM bearing WHERE {key}")
        about = {
            "listings": _rows_about(connection, "listing", bearing),
            "figure_sources": _rows_about(connection, "figure_source", bearing),
            "findings": _rows_about(connection, "finding", bearing),
        }
        found.append(bearing | about | {"note": identified.note, "sheet_number": _with_codes(bearing, identified)})
    return found


def data_sheet(connection: DuckDBPyConnection, dossier: Record) -> list[Record]:
    arguments = f"{literal(dossier['manufacturer'])}, {literal(dossier['sheet_number'])}"
    return fetch_records(connection, f"FROM data_sheet({arguments})")


def part_dossiers(connection: DuckDBPyConnection, text: str, maker: str | None) -> list[Record]:
    """Per maker, the housed unit or accessory of that number with its `findings`; none if a bearing bears it."""
    maker, text = _maker_and_number(connection, text, maker)
    if _spelled(connection, text):
        return []
    # These numbers are standard, so a brand that is not on file narrows nothing.
    on_file = maker and maker.lower() in map(str.lower, makers_of(connection))
    of_maker = f"lower(manufacturer) = lower({literal(str(maker))})" if on_file else "true"
    text = without_words(tidy(text))
    # Koyo's H316X is the H316 of the others, and a stock list may write 205 UCP.
    turned = " ".join(reversed(text.split()))
    keys = ", ".join(f"spelling_key({literal(spelling)})" for spelling in (text, f"{text}X", turned))
    for relation in ("housed_unit", "accessory"):
        query = (
            f"FROM {relation} WHERE {of_maker} AND spelling_key(designation) IN ({keys}) ORDER BY lower(manufacturer)"
        )
        if parts := fetch_records(connection, query):
            return [part | _about_part(connection, part) for part in parts]
    return []


def _about_part(connection: DuckDBPyConnection, part: Record) -> Record:
    maker, designation = literal(part["manufacturer"]), literal(part["designation"])
    about = {
        "findings": fetch_records(
            connection, f"FROM finding WHERE manufacturer = {maker} AND designation = {designation}"
        )
    }
    if "kind" not in part:
        return about
    fitted = connection.execute(
        f"""SELECT DISTINCT of_bearing FROM lookup_accessory
        WHERE of_maker = {maker} AND spelling_key(accessory) = spelling_key({designation}) ORDER BY 1"""
    ).fetchall()
    return about | {"fits": ", ".join(name for (name,) in fitted) or None}


def _maker_and_number(connection: DuckDBPyConnection, text: str, maker: str | None) -> tuple[str | None, str]:
    text = " ".join(unicodedata.normalize("NFKC", text.encode(errors="replace").decode()).split())
    maker = maker and maker.encode(errors="replace").decode().strip()
    return (maker, text) if _spelled(connection, text) else split_maker(connection, text, maker)


def _identified(connection: DuckDBPyConnection, maker: str | None, text: str) -> list[Identified]:
    """A number that is on file as typed needs no reading, and one that was rejected must not pass for a stand-in."""
    listed = _spelled(connection, text)
    if wanted := [bearing for bearing in listed if not maker or bearing.manufacturer.lower() == maker.lower()]:
        return wanted
    _refuse_rejected(connection, text, maker)
    try:
        return identify(connection, text, maker)
    except InputError:
        if not listed:
            raise
        others = " or ".join(bearing.manufacturer for bearing in listed)
        raise InputError(f"{maker} lists no bearing {text!r}; try --maker {others}.") from None


def _spelled(connection: DuckDBPyConnection, text: str) -> list[Identified]:
    rows = connection.execute(
        f"""SELECT manufacturer, designation FROM bearing_spelling WHERE spelling_key = spelling_key({literal(text)})
        ORDER BY list_position(['printed', 'variant', 'short', 'old_number'], kind), lower(manufacturer)"""
    ).fetchall()
    return [Identified(*row) for row in rows]


def _with_codes(bearing: Record, identified: Identified) -> str:
    """The number with the class and clearance that were typed, unless the bearing has such codes of its own."""
    if bearing["tolerance_class"] or bearing["clearance_group"]:
        return identified.designation
    typed = (identified.tolerance_class, identified.clearance_group)
    return " ".join([identified.designation, *(code for code in typed if code and _TRAILING_CODE.fullmatch(code))])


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


def _refuse_rejected(connection: DuckDBPyConnection, text: str, maker: str | None) -> None:
    of_maker = f"lower(manufacturer) = lower({literal(maker)})" if maker else "true"
    for row in fetch_records(
        connection,
        f"""FROM finding WHERE {of_maker} AND severity = 'rejected'
        AND spelling_key(designation) = spelling_key({literal(text)}) LIMIT 1""",
    ):
        raise InputError(
            f"{row['manufacturer']} prints {row['designation']} at line {row['source_line']} of {row['source_file']}, "
            f"but the row was rejected ({row['message'].rstrip('.')}); check the catalogue."
        )
