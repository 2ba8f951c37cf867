"""What can be settled about parts only when all sections of a file are read."""

import re
from collections import defaultdict

from extract.cells import clean
from extract.ledger import Entry, Ledger
from extract.rows.scattered import confirm_sizes
from schemas.part_numbers import PART_LETTERS, Part, read_part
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
    _check_pairings(ledgers)
    _compare_housings(ledgers)


def _of(relation: str, ledgers: list[Ledger]) -> list[tuple[Ledger, Entry]]:
    return [(ledger, entry) for ledger in ledgers for entry in ledger.entries if entry.relation == relation]


def _key(text: str) -> str:
    return text.replace(" ", "").upper()


def _check_pairings(ledgers: list[Ledger]) -> None:
    """A table of parts may print a bearing on the wrong row, which shows in its bore."""
    housings = {
        _key(entry.record["designation"]): (ledger, entry.record) for ledger, entry in _of("accessory", ledgers)
    }
    bearings = {_key(entry.record["designation"]): entry.record for _, entry in _of("listing", ledgers)}
    for ledger, entry in _of("bearing_accessory", ledgers):
        number = entry.record["accessory"]
        part, bearing = read_part(number), bearings.get(_key(entry.record["designation"]))
        if part is None or bearing is None:
            continue
        if not _fits(part, bearing):
            ledger.withdraw(entry, "part_for_bore", f"{number} is for another bore.", "accessory")
            continue
        own_ledger, housing = housings.get(_key(number), (ledger, {}))
        seat = housing.get("bearing_outside_diameter_mm")
        if seat and seat != bearing.get("outside_diameter_mm") and not housing.get("suspect"):
            message = f"The seat of {seat:g} mm does not fit {bearing['designation']}, which is printed with it."
            own_ledger.report("suspect", "seat_for_bearing", message, housing, "bearing_outside_diameter_mm")


def _pair_with_listings(ledgers: list[Ledger]) -> None:
    """A part whose number stands in a bearing's row goes with that bearing, provided that it fits the bore."""
    inner_rings = {
        entry.record["designation"]: Part("inner_ring", entry.record.get("outside_diameter_mm") or 0)
        for _, entry in _of("accessory", ledgers)
        if entry.record.get("kind") == "inner_ring"
    }
    # Few rows name a part, and a search for the letters is far quicker than reading every cell.
    letters = {re.escape(re.split(r"\d", number)[0].strip()) for number in inner_rings}
    hint = re.compile(f"(?:{'|'.join([*PART_LETTERS, *sorted(letters)])}) ?\\d")
    for ledger, entry in _of("listing", ledgers):
        bearing = entry.record
        if not hint.search(bearing["source_text"] or ""):
            continue
        for text in map(clean, re.split("[\t\n]", bearing["source_text"])):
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
        _doubt_minority(ledger, kept.record, kept.record, records, "number")
        for ledger, entry in found:
            if entry is not kept:
                repeats.add(id(entry))
                ledger.ignored.update(dict.fromkeys(entry.lines, "another printing of a part that is loaded"))
    for ledger in ledgers:
        ledger.entries = [entry for entry in ledger.entries if id(entry) not in repeats]


def _compare_housings(ledgers: list[Ledger]) -> None:
    """Units in one housing have the same mounting sizes. Those that lack a majority are doubted."""
    by_housing: dict[str, list[tuple[Ledger, Record]]] = defaultdict(list)
    for ledger, entry in _of("housed_unit", ledgers):
        if housing := entry.record.get("housing_designation"):
            by_housing[f"{_key(housing)} {entry.record.get('material')}"].append((ledger, entry.record))
    for units in by_housing.values():
        housings = [unit | {"shaft_mm": None} for _, unit in units]
        for (ledger, unit), housing in zip(units, housings, strict=True):
            _doubt_minority(ledger, unit, housing, housings, "housing")


def _doubt_minority(ledger: Ledger, record: Record, sizes: Record, printings: list[Record], what: str) -> None:
    others = [other for other in printings if _differences(other, sizes)]
    if 2 * len(others) >= len(printings):
        fields = ",".join(_differences(others[0], sizes))
        message = f"Line {others[0]['source_line']} prints this {what} with another {fields}."
        ledger.report("suspect", "repeat_differs", message, record, fields)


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
