"""The row of `bearing` whose figures answer for a typed text: the bearing itself, or a stand-in of standard size."""

from typing import NamedTuple

from duckdb import DuckDBPyConnection

from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.ddl import literal
from warehouse.equivalence import makers_of
from warehouse.equivalence.originals import spellings_of
from warehouse.equivalence.search import Answer, Ask, closest_numbers, search, why_none

_NAMED_AT_MOST = 5


class Identified(NamedTuple):
    """`manufacturer` and `designation` are the key of `bearing`. The clearance and class are those of the text."""

    manufacturer: str
    designation: str
    note: str | None = None  # whose figures are borrowed; None for the bearing itself
    clearance_group: str | None = None
    tolerance_class: str | None = None


def identify(connection: DuckDBPyConnection, text: str, maker: str | None = None) -> list[Identified]:
    """One per maker that lists the number, or else one stand-in. Raises InputError with the reason if there is none."""
    ask = Ask(text, maker)
    (answer,) = search(connection, [ask])
    features = answer.readings[0].features if answer.readings else {}
    typed = features.get("clearance_group"), features.get("tolerance_class")
    if listed := _listed(connection, answer):
        return [Identified(*bearing, None, *typed) for bearing in listed]
    own_maker = next((name for name in makers_of(connection) if name.upper() == answer.named), None)
    candidates = [it for it in answer.candidates if own_maker in (None, it["manufacturer"])]
    if answer.original:
        candidates = [it for it in candidates if it["grade"] != "same_size"]
    if not candidates:
        reason = f"{own_maker} lists no such bearing" if answer.candidates else why_none(ask, answer)
        makers = dict.fromkeys(it["manufacturer"] for it in answer.candidates if it["grade"] != "same_size")
        closest = ", ".join(closest_numbers(connection, text, own_maker))
        remedy = f"the closest numbers are {closest}" if closest else "`bearingdb find` searches by size"
        if makers:
            remedy = f"try --maker {' or '.join(makers)}"
        raise InputError(f"Nothing found for {text[:80]!r}: {reason}; {remedy}.")
    if candidates[0].get("insert_designation"):
        [insert, *_] = identify(connection, candidates[0]["insert_designation"], candidates[0]["manufacturer"])
        return [insert._replace(note=f"{answer.notes[0]} The figures are those of {insert[0]} {insert[1]}.")]
    if "housing" in candidates[0]:
        raise InputError(f"{answer.notes[0]} Its insert is not on file; name the insert instead.")
    stand_in, why = _stand_in(answer, candidates, text.strip())
    bearing = stand_in["manufacturer"], stand_in["designation"]
    differs = f" It differs: {stand_in['differences']}." if answer.original and stand_in["grade"] == "near" else ""
    return [Identified(*bearing, f"{why}; the figures are those of {' '.join(bearing)}.{differs}", *typed)]


def _listed(connection: DuckDBPyConnection, answer: Answer) -> list[tuple[str, str]]:
    """The makers' products under the first spelling that any of them lists."""
    spellings = [literal(spelling) for spelling, _ in spellings_of(answer)]
    if not spellings:
        return []
    # Without its maker, an old number names a product only where the text has no other reading.
    kinds = "true" if answer.named or not answer.readings else "kind <> 'old_number'"
    found = fetch_records(
        connection,
        f"""SELECT manufacturer, designation
        FROM (SELECT unnest([{", ".join(spellings)}]) AS spelling, unnest(range({len(spellings)})) AS place)
        JOIN bearing_spelling ON spelling_key = spelling_key(spelling)
        WHERE {literal(answer.named)} IN ('', upper(manufacturer)) AND {kinds}
        QUALIFY place = min(place) OVER () ORDER BY lower(manufacturer)""",
    )
    return [(row["manufacturer"], row["designation"]) for row in found]


def _stand_in(answer: Answer, candidates: list[Record], text: str) -> tuple[Record, str]:
    """The candidate whose figures are likeliest to be right, and why one is needed."""
    if answer.original:
        drop_ins = [it for it in candidates if it["grade"] == "drop_in" and it["rating_ratio"]]
        # The best substitute may be far stronger, and would overstate the life.
        usual = min(drop_ins, key=_departure, default=candidates[0])
        return usual, f"{text} is not on file"
    if not answer.notes:
        types = dict.fromkeys(it["bearing_type"].replace("_", " ") for it in candidates)
        return candidates[0], f"{text} is only a size, which is made as {', '.join(types)}"
    pairs = list(dict.fromkeys(it["designation"] for it in candidates))
    if len(pairs) > 1:
        raise InputError(f"{text} is one ring of several pairs; name one, such as {', '.join(pairs[:_NAMED_AT_MOST])}.")
    return candidates[0], f"{text} is one ring of a pair"


def _departure(candidate: Record) -> tuple[bool, float]:
    return "basic number" not in candidate["agreement"], round(abs(candidate["rating_ratio"] - 1), 2)
