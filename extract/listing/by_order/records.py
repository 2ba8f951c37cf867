"""A row to one listing per designation, in the warehouse's names and units."""

from collections.abc import Iterator

from extract.ledger import Ledger
from extract.listing.by_order.bore_code import coded_bore
from extract.listing.by_order.plausibility import DETAILS, Figures, misfits, same_length
from extract.listing.by_order.reading import RowReader
from extract.listing.by_order.row import Row
from extract.listing.by_order.settings import Features, RatingSettings
from extract.listing.by_order.symbols import (
    ADDED_MASS,
    FIGURES,
    INCH_TWINS,
    KN_PER_UNIT,
    MM_PER_INCH,
    NAME_PIECES,
    NUMBERS,
    RACEWAY,
)
from extract.listing.by_order.tokens import DASH, Token
from schemas.relations.base import Record

Note = tuple[str, str, str, str]
_STATED = tuple(name for name in Features.model_fields if name not in ("construction", "without"))


class RecordMaker:
    def __init__(self, reader: RowReader, ledger: Ledger) -> None:
        self._settings: RatingSettings = reader.settings
        self._scale = reader.scale
        self._ledger = ledger
        self._stated: dict[tuple[int, ...], tuple[Record, set[str]]] = {}
        self._has_bore = any(
            symbol == "d" for layouts in self._settings.layouts.values() for one in layouts for symbol, _ in one.keys
        )

    def enter(self, row: Row) -> list[Record]:
        names = row.names()
        refusal = row.refusal
        if not refusal and not names:
            refusal = "no_designation", "The row prints no designation."
        if not refusal and self._has_bore and not row.bore and not any(("d", name) in row.cells for name in names):
            refusal = "no_bore", "Neither the row, its group nor its designation gives the bore."
        if refusal:
            self._ledger.reject(row.lines, *refusal, designation=row.first_name())
            return []
        return [record for variant in names if (record := self._enter_one(row, variant))]

    def _enter_one(self, row: Row, variant: str) -> Record | None:
        cells = {symbol: token for (symbol, of), token in row.cells.items() if not of}
        cells.update((symbol, token) for (symbol, of), token in row.cells.items() if of == variant)
        wanted = [piece for piece in NAME_PIECES if piece in cells or (row.layout and (piece, "") in row.layout.keys)]
        if any(piece not in cells or cells[piece].kinds & DASH for piece in wanted):
            self._ledger.reject(row.lines, "no_designation", "A part of the designation is lost.", cells["no"].text)
            return None
        name = "".join(NAME_PIECES[piece] + cells[piece].text for piece in wanted)
        stated, without = self._features(name, variant)
        figures = {
            symbol: token.value if (scale := self._scale.get(symbol, 1)) == 1 else float(f"{token.value * scale:.6g}")
            for symbol, token in cells.items()
            if token.value is not None and symbol in NUMBERS and symbol not in without
        }
        if row.bore and ("d", variant) not in row.cells:
            figures["d"] = row.bore
        if self._settings.bore_from_code and (bore := coded_bore(name, self._settings.bore_code)):
            figures["d"] = bore
        notes = [*row.notes, *_cell_notes(cells), *_settle(figures, cells)]
        values: Record = {FIGURES[symbol]: value for symbol, value in figures.items() if symbol in FIGURES}
        if (old := cells.get("old")) and not old.kinds & DASH:
            values["alias"] = old.text
        if "C2" not in figures and "C02" not in figures:
            stated = {**stated, "second_rating_kind": None}
        record = self._ledger.load("listing", {"designation": name, **stated, **values}, row.lines)
        for severity, rule, message, symbols in notes:
            columns = ",".join(FIGURES[symbol] for symbol in symbols.split() if symbol in FIGURES)
            self._ledger.report(severity, rule, message, record, columns or None)
        return record

    def _features(self, name: str, variant: str) -> tuple[Record, set[str]]:
        """The section's, overridden by the variant's and then by those of each pattern that the designation has."""
        settings = self._settings
        layers: list[Features] = [settings]
        if variant in settings.variants:
            layers.append(settings.variants[variant])
        layers += [features for pattern, features in settings.by_designation.items() if pattern.search(name)]
        key = tuple(map(id, layers))
        if key not in self._stated:
            stated = {
                field: value for layer in layers for field in _STATED if (value := getattr(layer, field)) is not None
            }
            stated["construction"] = ",".join(sorted({one for layer in layers for one in layer.construction})) or None
            stated["amends"] = ",".join(FIGURES[symbol] for symbol in settings.amends) or None
            without = {symbol for layer in layers for symbol in layer.without}
            self._stated[key] = {"rating_basis": "iso_281", "precedence": settings.precedence, **stated}, without
        return self._stated[key]


def _cell_notes(cells: dict[str, Token]) -> Iterator[Note]:
    for symbol, token in cells.items():
        if token.value is None:
            if symbol in FIGURES and token.garbled:
                yield "rejected", "garbled_cell", f"{symbol} is printed as '{token.text}', which is no number.", symbol
        elif token.twin and not _twins_agree(symbol, token.value, token.twin):
            yield "suspect", "units_disagree", f"{symbol} is printed as '{token.text}' in two units.", symbol


def _twins_agree(symbol: str, value: float, twin: float) -> bool:
    if symbol in INCH_TWINS.values():
        return same_length(value, twin, 0.02)
    return symbol not in ("C", "C0") or abs(twin * KN_PER_UNIT["lbf"] - value) <= 0.06 * value


def _millimetres(inches: float, decimals: int) -> float:
    """The roundest size that would be printed as these inches: 2.047 is 52."""
    roundings = (round(inches * MM_PER_INCH, places) for places in range(3) if decimals >= 3)
    return next((mm for mm in roundings if round(mm / MM_PER_INCH, decimals) == inches), round(inches * MM_PER_INCH, 3))


def _settle(figures: Figures, cells: dict[str, Token]) -> Iterator[Note]:
    """Completes the figures in place, and withholds details that cannot be right."""
    for twin, size in INCH_TWINS.items():
        if twin in figures and size not in figures:
            figures[size] = _millimetres(figures[twin], len(cells[twin].text.partition(".")[2]))
    if RACEWAY in figures and "d" in figures and "D" in figures:
        raceway = figures.pop(RACEWAY)
        figures["Fw" if 2 * raceway < figures["d"] + figures["D"] else "Ew"] = raceway
    if ADDED_MASS in cells and "mass" in figures:
        mass = figures.pop("mass")
        if ADDED_MASS in figures:
            figures["mass"] = round(mass + figures[ADDED_MASS], 6)
    for symbol in dict.fromkeys(misfits(figures)):
        if symbol in DETAILS:
            yield "rejected", "impossible_detail", f"{symbol} cannot be {figures.pop(symbol):g} at this size.", symbol
        elif name := INCH_TWINS.get(symbol):
            message = f"{name} is printed as {figures[name]:g} mm and as {figures[symbol]:g} inch."
            yield "suspect", "units_disagree", message, name
