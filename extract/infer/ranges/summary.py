"""What a person should know beside the rows of tolerance, clearance or fit tables."""

from collections.abc import Iterator, Mapping
from textwrap import shorten

from schemas.relations.base import Record

_NOTICES = ("ambiguous_table", "ambiguous_column")
_MOST_NOTICES = 8
_LONGEST_LIST = 200  # characters
# The column that divides a relation's records, and the one that lists what each part holds.
_OUTLINE = {
    "tolerance": ("family", "tolerance_class"),
    "clearance": ("bearing_type", "clearance_group"),
    "fit": ("seat", "zone"),
}


def range_summary(extraction: Mapping[str, list[Record]], relation: str) -> Iterator[str]:
    """What was found, then what was seen and could not be named."""
    records = extraction[relation]
    tables = len({record["section"] for record in records})
    found = f"{len(records):,} {relation} limits in " + ("one table" if tables == 1 else f"{tables} tables")
    if records:
        suspect = sum(bool(record["suspect"]) for record in records)
        yield f"{found}, {suspect:,} of them suspect:"
        yield from _outline(records, relation)
    else:
        yield f"No {relation} table was read. One needs at least three size ranges that follow one another."
    notices = [
        finding["message"]
        for rule in _NOTICES
        for finding in extraction["finding"]
        if (finding["rule"], finding["relation"]) == (rule, relation)
    ]
    yield from notices[:_MOST_NOTICES]
    if len(notices) > _MOST_NOTICES:
        yield f"`extract --table finding` lists {len(notices) - _MOST_NOTICES} more such notices."
    if notices:
        yield "`extract --draft` prints the profile to complete, and --profile takes it back."


def _outline(records: list[Record], relation: str) -> Iterator[str]:
    part, member = _OUTLINE[relation]
    members: dict[str, dict[str, None]] = {}
    for record in records:
        traits = [name for name in (record.get("direction"), record.get("bore_form")) if name in ("axial", "tapered")]
        title = ", ".join([record[part], *(name.replace("tapered", "tapered bore") for name in traits)])
        members.setdefault(title, {})[record[member] or "no class"] = None
    for title, names in members.items():
        yield f"  {title}: {shorten(' '.join(names), _LONGEST_LIST, placeholder=' ...')}"
