"""What can be settled about parts only when all sections of a file are read."""

from collections import defaultdict

from extract.cells import clean
from extract.ledger import Entry, Ledger
from extract.rows.scattered import confirm_sizes
from schemas.part_numbers import Part, read_part
from schemas.relations.base import SOURCE, Record

_KEYS = {
    "housed_unit": ("designation",),
    "accessory": ("designation",),
    "bearing_accessory": ("designation", "accessory"),
}
_SAME_SIZE_MM = 0.11  # one printing may round what another gives in full


def link_parts(ledgers: list[Ledger]) -> None:
    confirm_sizes(ledgers)
    _pair_with_listings(ledgers)
    _keep_one_of_each(ledgers)


def _key(text: str) -> str:
    return text.replace(" ", "").upper()


def _pair_with_listings(ledgers: list[Ledger]) -> None:
    """A part whose number stands in a bearing's row goes with that bearing, provided that it fits the bore."""
    inner_rings = {
        entry.record["designation"]: Part("inner_ring", entry.record.get("outside_diameter_mm") or 0)
        for ledger in ledgers
        for entry in ledger.entries
        if entry.relation == "accessory" and entry.record.get("kind") == "inner_ring"
    }
    for ledger in ledgers:
        for entry in [entry for entry in ledger.entries if entry.relation == "listing"]:
            bearing = entry.record
            for cell in (bearing["source_text"] or "").replace("\n", "\t").split("\t"):
                if "H" not in cell and "R" not in cell and "IM" not in cell:
                    continue
                text = clean(cell)
                part = inner_rings.get(text) or read_part(text)
                if part and text != bearing["designation"] and _fits(part, bearing):
                    pairing = {"designation": bearing["designation"], "accessory": text, "kind": part.kind}
                    source = {name: bearing[name] for name in ("manufacturer", *(column.name for column in SOURCE))}
                    ledger.entries.append(Entry("bearing_accessory", pairing | source, entry.lines))


def _fits(part: Part, bearing: Record) -> bool:
    if part.kind == "angle_ring" and bearing["bearing_type"] != "cylindrical_roller":
        return False
    return abs(part.bearing_bore_mm - (bearing.get("bore_mm") or 0)) <= _SAME_SIZE_MM


def _keep_one_of_each(ledgers: list[Ledger]) -> None:
    """Of a part's printings the fullest stays. It is doubted where its sizes lack a majority among them."""
    printings: dict[tuple[str, ...], list[tuple[Ledger, Entry]]] = defaultdict(list)
    for ledger in ledgers:
        for entry in ledger.entries:
            if entry.relation in _KEYS:
                key = (entry.relation, *(_key(entry.record[name]) for name in _KEYS[entry.relation]))
                printings[key].append((ledger, entry))
    repeats = set()
    for found in (found for found in printings.values() if len(found) > 1):
        records = [entry.record for _, entry in found]
        ledger, kept = max(found, key=lambda pair: _standing(pair[1].record, records))
        if 2 * _standing(kept.record, records)[0] <= len(records):
            other = next(record for record in records if _differences(record, kept.record))
            fields = ",".join(_differences(other, kept.record))
            message = f"Line {other['source_line']} prints this number with another {fields}."
            ledger.report("suspect", "repeat_differs", message, kept.record, fields)
        for ledger, entry in found:
            if entry is not kept:
                repeats.add(id(entry))
                ledger.ignored.update(dict.fromkeys(entry.lines, "another printing of a part that is loaded"))
    for ledger in ledgers:
        ledger.entries = [entry for entry in ledger.entries if id(entry) not in repeats]


def _standing(record: Record, printings: list[Record]) -> tuple[int, int]:
    """How many printings agree with the record, and how many values it has."""
    agreeing = sum(not _differences(record, other) for other in printings)
    return agreeing, sum(value is not None for value in record.values())


def _differences(one: Record, other: Record) -> list[str]:
    return [
        name
        for name, value in one.items()
        if name.endswith("_mm") and value and other.get(name) and abs(value - other[name]) > _SAME_SIZE_MM
    ]
