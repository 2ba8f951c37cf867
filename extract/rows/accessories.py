"""Tables of sleeves, nuts, washers, rings and plummer blocks."""

import re
from collections import Counter, defaultdict
from typing import ClassVar

from extract.ledger import Ledger
from extract.lines import Line
from extract.rows.table import Row, RowSection
from schemas.designation.basic_number import bore_of
from schemas.part_numbers import read_part, spelled_sizes
from schemas.relations.base import Record

_THREAD = r"(?:M|Tr) ?(\d+) ?[xX] ?\d+(?:[.,]\d+)?"
_GROUP_OF_NUMBERS = re.compile(r"([A-Z]+ ?)?(\d+(?: \d+)*)")
_BEARINGS = ("bearing", "second_bearing")  # cells that name a bearing which the part fits


class AccessorySection(RowSection):
    relation: ClassVar[str | None] = "accessory"
    text_patterns: ClassVar[dict[str, str]] = {
        "designation": r"[A-Z][^\t]*\d[^\t]*",
        "thread": _THREAD,
        **dict.fromkeys(_BEARINGS, r"[A-Z]*[ -]?\d{3,}[^\t]*|-"),
    }

    grouped_numbers: bool = False  # `AN 02 03 04` stands for three rows, and a bare `05` for AN 05

    def rows(self, lines: list[Line], ledger: Ledger) -> list[Row]:
        rows = super().rows(lines, ledger)
        return _ungrouped(rows, ledger) if self.grouped_numbers else rows

    def enter(self, record: Record, lines: list[Line], ledger: Ledger) -> None:
        bearings = [record.pop(name, None) for name in _BEARINGS]
        if "designation" not in record:
            ledger.reject(lines, "unread_row", "The row has no number.")
            return
        sizes = [record.get(name) for name in ("bore_mm", "outside_diameter_mm", "width_mm")]
        if spelled_sizes(record["designation"]) not in (None, sizes):
            ledger.reject(
                lines, "size_in_number", "The row's sizes are not those in its number.", record["designation"]
            )
            return
        if part := read_part(record["designation"]):
            record.setdefault("kind", part.kind)
            record.setdefault("bore_mm", part.bearing_bore_mm)
        if thread := record.get("thread"):
            record["thread"] = thread.replace(" ", "").replace("X", "x").replace(",", ".")
            if record.get("kind") == "lock_nut":
                record["bore_mm"] = _diameter(thread)
        entered = ledger.load("accessory", record, lines)
        if thread and record.get("kind") == "adapter_sleeve" and _diameter(thread) != record.get("bore_mm"):
            # An adapter's thread is as large as the bearing's bore, so this one and its nut are another row's.
            entered.update(thread=None, lock_nut=None, lock_washer=None)
            message = f"The thread {thread} is not that of this sleeve; it is withheld with its nut and washer."
            ledger.report("corrected", "thread_of_sleeve", message, entered, "thread,lock_nut,lock_washer")
        for bearing in filter(None, bearings):
            pairing = {"designation": bearing, "accessory": record["designation"], "kind": record.get("kind")}
            ledger.load("bearing_accessory", pairing, lines)

    def finish(self, ledger: Ledger) -> None:
        """A shaft that is printed once for all sleeves of a bore may have slid by a row or two."""
        by_bore: dict[float, list[Record]] = defaultdict(list)
        for entry in ledger.entries:
            if "shaft_mm" in self.ditto and entry.record.get("shaft_mm") and entry.record.get("bore_mm"):
                by_bore[entry.record["bore_mm"]].append(entry.record)
        for bore, sleeves in by_bore.items():
            possible = Counter(sleeve["shaft_mm"] for sleeve in sleeves if sleeve["shaft_mm"] < bore)
            for sleeve in sleeves:
                if 2 * possible[sleeve["shaft_mm"]] <= possible.total():
                    message = f"The shaft of {sleeve['shaft_mm']:g} mm may be another group's, and is withheld."
                    ledger.report("corrected", "shaft_of_sleeve", message, sleeve, "shaft_mm")
                    sleeve["shaft_mm"] = None


def _diameter(thread: str) -> float | None:
    found = re.match(_THREAD, thread)
    return float(found[1]) if found else None


def _ungrouped(rows: list[Row], ledger: Ledger) -> list[Row]:
    """Each row takes that number of its group whose bore code spells the row's own bore or thread."""
    numbered = []
    letters = ""
    codes: list[str] = []
    for row in rows:
        cells = row.cells[None]
        if group := _GROUP_OF_NUMBERS.fullmatch(cells.get("designation", "")):
            letters, codes = group[1] or letters, group[2].split()
        bore = _diameter(cells["thread"]) if "thread" in cells else float(cells.get("bore_mm", "nan").replace(",", "."))
        if letters and (code := next((code for code in codes if bore_of(code) == bore), None)):
            cells["designation"] = letters.strip() + code
            numbered.append(row)
        else:
            ledger.reject(row.lines, "bore_code", "No number of the row's group stands for its size.")
    return numbered
