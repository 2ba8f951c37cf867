"""The row of `bearing` whose figures answer for a typed text: the bearing itself, or a stand-in of standard size."""

from typing import NamedTuple

from duckdb import DuckDBPyConnection

from schemas.designation.typed import brand_in, tidy
from schemas.designation.words import without_words
from schemas.errors import InputError
from warehouse.connection import fetch_records
from warehouse.ddl import literal
from warehouse.equivalence import makers_of
from warehouse.equivalence.search import Answer, Ask, closest_numbers, search, why_none


class Identified(NamedTuple):
    """`manufacturer` and `designation` are the key of `bearing`. The clearance and class are those of the text."""

    manufacturer: str
    designation: str
    note: str | None = None  # whose figures are borrowed; None for the bearing itself
    clearance_group: str | None = None
    tolerance_class: str | None = None


def identify(connection: DuckDBPyConnection, text: str, maker: str | None = None) -> list[Identified]:
    """One per maker that lists the number, or else one stand-in. Raises InputError with the reason if there is none."""
    on_file = {name.upper(): name for name in makers_of(connection)}
    brand = (maker or brand_in(tidy(text)) or "").strip().upper()
    ask = Ask(text, maker)
    (answer,) = search(connection, [ask])
    features = answer.readings[0].features if answer.readings else {}
    typed = features.get("clearance_group"), features.get("tolerance_class")
    listed = fetch_records(
        connection,
        f"""SELECT manufacturer, designation FROM bearing_spelling
        WHERE spelling_key IN (spelling_key({literal(text)}), spelling_key({literal(without_words(tidy(text)))}))
            AND {literal(brand)} IN ('', upper(manufacturer)) ORDER BY lower(manufacturer)""",
    )
    if listed:
        return [Identified(row["manufacturer"], row["designation"], None, *typed) for row in listed]
    if stand_in := _stand_in(answer, on_file.get(brand)):
        note = f"{text.strip()} is not on file; the figures are those of {' '.join(stand_in)}."
        return [Identified(*stand_in, note, *typed)]
    reason = f"{on_file.get(brand, 'no catalogue')} lists none like it" if answer.candidates else why_none(ask, answer)
    closest = ", ".join(closest_numbers(connection, text, on_file.get(brand)))
    remedy = f"the closest numbers are {closest}" if closest else "`bearingdb find` searches by size"
    raise InputError(f"Nothing found for {text[:80]!r}: {reason}; {remedy}.")


def _stand_in(answer: Answer, maker: str | None) -> tuple[str, str] | None:
    for candidate in answer.candidates:
        if candidate["grade"] != "same_size" and maker in (None, candidate["manufacturer"]):
            return candidate["manufacturer"], candidate["designation"]
    return None
