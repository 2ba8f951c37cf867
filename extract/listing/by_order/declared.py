"""Variants that a catalogue declares by a rule, such as "write NJ for NU", instead of printing them."""

from collections.abc import Sequence

from extract.cells import clean
from extract.ledger import Entry, Ledger
from extract.listing.by_order.settings import Declaration
from extract.listing.settings import Features
from extract.listing.symbols import FIGURES
from schemas.relations.base import Record

_FEATURES = set(Features.model_fields) - {"construction", "without"}


def declare(declarations: Sequence[Declaration], ledger: Ledger) -> None:
    """This follows the corrections, so that a variant shares the corrected figures and the doubts of its row."""
    printed = [entry for entry in ledger.entries if entry.relation == "listing"] if declarations else []
    for entry in printed:
        for declaration in declarations:
            if not _applies(declaration, entry.record):
                continue
            for number in declaration.numbers:
                _enter_variant(declaration, number, entry, ledger)
            if not declaration.numbers:
                _scale(declaration, entry.record, ledger)


def _applies(declaration: Declaration, record: Record) -> bool:
    if not declaration.of.search(record["designation"]):
        return False
    if any(record.get(FIGURES[symbol]) is None for symbol in declaration.take.values()):
        return False
    if declaration.row is None:
        return True
    return bool(declaration.row.search(" ".join(filter(None, map(clean, record["source_text"].split("\t"))))))


def _enter_variant(declaration: Declaration, number: str, entry: Entry, ledger: Ledger) -> None:
    printed = entry.record
    dropped = {"alias", "suspect", *(FIGURES[symbol] for symbol in declaration.without)}
    if "d" in declaration.take:
        dropped.add("coded_bore_mm")
    variant = {name: value for name, value in printed.items() if name not in dropped}
    variant |= declaration.model_dump(include=_FEATURES, exclude_none=True)
    variant |= {FIGURES[symbol]: printed[FIGURES[source]] for symbol, source in declaration.take.items()}
    builds = {*declaration.construction, *(printed.get("construction") or "").split(",")} - {""}
    variant["construction"] = ",".join(sorted(builds)) or None
    variant["designation"] = declaration.of.sub(number, printed["designation"], count=1)
    variant["declared_by"] = declaration.rule
    _scale(declaration, variant, ledger)
    ledger.entries.append(Entry(entry.relation, variant, entry.lines))
    for doubt in _doubts_about(printed, ledger):
        if not doubt["field"] or set(doubt["field"].split(",")) - dropped:
            ledger.report("suspect", doubt["rule"], doubt["message"], variant, doubt["field"])


def _doubts_about(record: Record, ledger: Ledger) -> list[Record]:
    if not record.get("suspect"):
        return []
    wanted = "suspect", record["source_line"], record["designation"]
    return [one for one in ledger.findings if (one["severity"], one["source_line"], one["designation"]) == wanted]


def _scale(declaration: Declaration, record: Record, ledger: Ledger) -> None:
    for symbol, factor in declaration.times.items():
        field = FIGURES[symbol]
        if (printed := record.get(field)) is not None:
            record[field] = round(printed * factor, 6)
            message = f"{field} is {record[field]:g}, {factor:g} times the printed {printed:g}. {declaration.rule}"
            ledger.report("corrected", "declared_figure", message, record, field)
