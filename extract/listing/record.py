"""Named cells to a listing in the warehouse's columns and units. Every way of finding cells ends here.

Nothing here judges a bearing. The checks in `schemas.checks` reject and doubt, after the corrections.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from extract.ledger import Ledger
from extract.lines import Line
from extract.listing.plausibility import TWIN_TOLERANCE, Figures, odd_twins
from extract.listing.settings import Features, ListingSettings
from extract.listing.symbols import ADDED_MASS, FIGURES, INCH_TWINS, RACEWAY
from extract.listing.units import KN_PER_UNIT, converted, millimetres, same_length
from schemas.relations.base import Record

_STATED = tuple(name for name in Features.model_fields if name not in ("construction", "without"))
_LBF_TOLERANCE = 0.06  # ratings in pounds are rounded to two digits


class Cell(NamedTuple):
    """A printed figure. With no value it is garbled; a blank or a dash is no cell at all."""

    text: str
    value: float | None
    unit: str | None = None  # the section's own, if not given
    twin: float | None = None  # the same quantity in inch, lbf or lb, printed beside it


class Note(NamedTuple):
    """A finding about the listings of one row."""

    severity: str
    rule: str
    message: str
    symbols: Sequence[str] = ()


class ListingMaker:
    def __init__(self, settings: ListingSettings, ledger: Ledger) -> None:
        self._settings = settings
        self._ledger = ledger
        self._stated: dict[tuple[int, ...], tuple[Record, set[str]]] = {}

    def figure(self, symbol: str, cell: Cell) -> float | None:
        """In the warehouse's unit."""
        if cell.value is None:
            return None
        return converted(symbol, cell.value, cell.unit or self._settings.default_units.get(symbol), cell.text)

    def enter(
        self,
        designation: str,
        cells: Mapping[str, Cell],
        lines: Sequence[Line],
        *,
        bore_mm: float | None = None,
        variant: Features | None = None,
        known: Record | None = None,
        notes: Sequence[Note] = (),
    ) -> Record:
        """`cells` are by symbol, and the first of `lines` prints the designation.

        `bore_mm` is the bore of the row's group or code, and overrides a cell. `known` holds the columns of `listing`
        that the row itself tells, such as its type or old number, and overrides the profile.
        """
        stated, without = self.stated(designation, variant, (known or {}).get("bearing_type"))
        figures = {
            symbol: value
            for symbol, cell in cells.items()
            if symbol not in without and (value := self.figure(symbol, cell)) is not None
        }
        if bore_mm:
            figures["d"] = bore_mm
        _complete(figures, cells)
        found = [*notes, *_cell_notes(cells), *_twin_notes(figures)]
        values: Record = {FIGURES[symbol]: value for symbol, value in figures.items() if symbol in FIGURES}
        if "C2" not in figures and "C02" not in figures:
            values["second_rating_kind"] = None
        record = self._ledger.load("listing", {"designation": designation, **stated, **values, **(known or {})}, lines)
        for note in found:
            columns = ",".join(FIGURES[symbol] for symbol in note.symbols if symbol in FIGURES)
            self._ledger.report(note.severity, note.rule, note.message, record, columns or None)
        return record

    def stated(
        self, designation: str, variant: Features | None = None, bearing_type: str | None = None
    ) -> tuple[Record, set[str]]:
        """What the profile says of a bearing, and which printed figures do not hold for it.

        The section's features are overridden by the variant's, the type's, and those of each pattern that matches.
        """
        settings = self._settings
        layers: list[Features] = [settings, variant] if variant else [settings]
        matching = [features for pattern, features in settings.by_designation.items() if pattern.search(designation)]
        if settings.by_type:
            types = [bearing_type, *(layer.bearing_type for layer in reversed([*layers, *matching]))]
            if of_type := settings.by_type.get(next(filter(None, types), "")):
                layers.append(of_type)
        layers += matching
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


def _cell_notes(cells: Mapping[str, Cell]) -> Iterator[Note]:
    for symbol, cell in cells.items():
        if cell.value is None:
            if symbol in FIGURES:
                message = f"{symbol} is printed as '{cell.text}', which is no number."
                yield Note("rejected", "garbled_cell", message, [symbol])
        elif cell.twin and not _twins_agree(symbol, cell.value, cell.twin):
            yield Note("suspect", "units_disagree", f"{symbol} is printed as '{cell.text}' in two units.", [symbol])


def _twins_agree(symbol: str, value: float, twin: float) -> bool:
    if symbol in INCH_TWINS.values():
        return same_length(value, twin, TWIN_TOLERANCE)
    return symbol not in ("C", "C0") or abs(twin * KN_PER_UNIT["lbf"] - value) <= _LBF_TOLERANCE * value


def _complete(figures: Figures, cells: Mapping[str, Cell]) -> None:
    """Inch sizes, a raceway of either ring and a mass in two parts become columns of `listing`."""
    for twin, size in INCH_TWINS.items():
        if twin in figures and size not in figures:
            figures[size] = millimetres(figures[twin], cells[twin].text)
    if RACEWAY in figures and "d" in figures and "D" in figures:
        raceway = figures.pop(RACEWAY)
        figures["Fw" if 2 * raceway < figures["d"] + figures["D"] else "Ew"] = raceway
    if ADDED_MASS in cells and "mass" in figures:
        mass = figures.pop("mass")
        if ADDED_MASS in figures:
            figures["mass"] = round(mass + figures[ADDED_MASS], 6)


def _twin_notes(figures: Figures) -> Iterator[Note]:
    for twin in odd_twins(figures):
        size = INCH_TWINS[twin]
        message = f"{size} is printed as {figures[size]:g} mm and as {figures[twin]:g} inch."
        yield Note("suspect", "units_disagree", message, [size])
