"""Zones by load case. Merged cells have lost which rows they span, so a profile names the cases; the text gives
their sizes and zones."""

import re
from collections.abc import Iterator
from itertools import product
from typing import Annotated, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from extract.ledger import Ledger
from extract.lines import Line
from extract.profile.section import Section, Settings, as_list
from extract.ranges.columns import Size
from extract.ranges.kinds import BearingTypes
from schemas.iso286 import ZONE, seat_of
from schemas.relations.base import Record

_ZONE = r"(?:js|JS|[d-hjkmnprsD-HJKMNPR]) ?\d\d?"
_ZONE_CELL = re.compile(rf"{_ZONE}(?:(?:, | or | ){_ZONE})*")
_ASIDE = re.compile(r" ?\([^()]*\)| ?/ ?IT ?\d")  # a finer alternative, or a form tolerance
_END = re.compile(r"-|\d+(?:\.\d+)?")
_WRITTEN_RANGE = re.compile(r"-|>?(?P<over>\d+)(?:\.\.\.(?P<up_to>\d+))?|≤(?P<only>\d+)")
_DASHES = Size(0.0, None)


class Case(Settings):
    """Holds from the line that `at` matches up to the next case."""

    at: re.Pattern[str]
    load_case: str
    variant: str | None = None
    ring_load: Annotated[
        list[Literal["rotating", "stationary", "indeterminate", "axial_only"]], BeforeValidator(as_list)
    ] = Field(default_factory=list)
    load_level: Annotated[list[Literal["light", "normal", "heavy"]], BeforeValidator(as_list)] = Field(
        default_factory=list
    )
    bearing_types: BearingTypes | None = None
    sizes: list[BearingTypes] | None = None  # the types of each size column, where they differ from the section's
    over_mm: float = 0  # these three transcribe what the text has lost or spelt out; `at` must then quote it
    up_to_mm: float | None = None
    zone: str | None = Field(default=None, pattern=ZONE.pattern)


class RecommendationSection(Section):
    relation: ClassVar[str | None] = "fit_recommendation"

    seat: Literal["shaft", "housing"] | None = None  # needless where every case transcribes its zone
    variant: str | None = None
    bearing_types: BearingTypes = Field(default_factory=list)
    sizes: list[BearingTypes] = Field(default_factory=list)  # the types of each size column before the zone
    facing: re.Pattern[str] | None = None  # from here on, a table holds the zones of the rows before, by order
    cases: list[Case] = Field(min_length=1)

    @model_validator(mode="after")
    def _zones_suit_the_seat(self) -> Self:
        if self.seat is None and not all(case.zone for case in self.cases):
            raise ValueError("seat: name the shaft or the housing, unless every case has its zone")
        if odd := [case.zone for case in self.cases if case.zone and self.seat not in (None, seat_of(case.zone))]:
            raise ValueError(f"cases: {odd[0]} is not a zone of a {self.seat}")
        return self

    def parse(self, lines: list[Line], ledger: Ledger) -> None:
        lines = [line for line in lines if line.text]
        turn = next((at for at, line in enumerate(lines) if self.facing and self.facing.search(line.text)), len(lines))
        rows = list(self._rows(lines[:turn], ledger))
        zone_lines = [line for _, line in rows]
        if self.facing:
            zone_lines = [line for line in lines[turn:] if self._zones(line)[1]]
            if len(zone_lines) != len(rows):
                message = f"The table has {len(rows)} rows, but its facing page {len(zone_lines)} zones."
                ledger.reject(lines[:1], "table_shape", message)
                return
        for (case, line), zone_line in zip(rows, zone_lines, strict=True):
            at, zones = self._zones(zone_line)
            before = line.cells if self.facing else line.cells[:at]
            zones = [case.zone] if case.zone else zones
            records = [{**record, "zone": zone} for zone in zones for record in self._records(case, before)]
            for record in records:
                ledger.load("fit_recommendation", record, (line, zone_line))
            if not records:
                ledger.reject([line], "unread_row", "The row's zone or its size ranges cannot be read.")

    def _rows(self, lines: list[Line], ledger: Ledger) -> Iterator[tuple[Case, Line]]:
        starts: list[int | None] = []
        cursor, shared = 0, False
        for case in self.cases:
            # Transcribed cases may share a line.
            first = cursor - 1 if shared and case.zone else cursor
            start = next((at for at in range(first, len(lines)) if case.at.search(lines[at].text)), None)
            if start is None:
                ledger.notice("case_not_found", f"No row matches '{case.at.pattern}' any more.", lines[:1])
            else:
                cursor, shared = start + 1, bool(case.zone)
            starts.append(start)
        for case, start, end in zip(self.cases, starts, [*starts[1:], len(lines)], strict=True):
            if start is not None:
                yield case, lines[start]
                # Without the next case, nothing tells where this one ends.
                if not case.zone and end is not None:
                    yield from ((case, line) for line in self._continuation(lines[start + 1 : end]))

    def _continuation(self, lines: list[Line]) -> Iterator[Line]:
        for line in lines:
            if not (line.is_row if self.facing else self._zones(line)[1]):
                return
            yield line

    def _zones(self, line: Line) -> tuple[int, list[str]]:
        """The first cell that holds nothing but zones of this seat."""
        for at, cell in enumerate(line.cells):
            if _ZONE_CELL.fullmatch(bare := _ASIDE.sub("", cell)) and bare[0].islower() == (self.seat == "shaft"):
                return at, [zone.replace(" ", "") for zone in re.findall(_ZONE, bare)]
        return 0, []

    def _records(self, case: Case, cells: tuple[str, ...]) -> Iterator[Record]:
        columns = self.sizes if case.sizes is None else case.sizes
        printed = zip(columns, _sizes(cells, len(columns)), strict=False)
        sized = [(types, size) for types, size in printed if size != _DASHES]
        if not columns:
            types = self.bearing_types if case.bearing_types is None else case.bearing_types
            sized = [(types, Size(case.over_mm, case.up_to_mm))]
        loads = list(product(case.ring_load or (None,), case.load_level or (None,)))
        for (types, size), (ring_load, load_level) in product(sized, loads):
            yield {
                "seat": self.seat or seat_of(str(case.zone)),
                "variant": case.variant or self.variant,
                "ring_load": ring_load,
                "load_level": load_level,
                "load_case": case.load_case,
                "bearing_types": ",".join(types) or None,
                "over_mm": size.over,
                "up_to_mm": size.up_to,
            }


def _sizes(cells: tuple[str, ...], count: int) -> list[Size]:
    """`count` ranges, printed as pairs of ends or written out as >18...100; none if the cells hold anything else."""
    words = [word for cell in cells if all(map(_is_size, cell.split())) for word in cell.split()]
    if len(words) == 2 * count and all(map(_END.fullmatch, words)):
        ends = [None if word == "-" else float(word) for word in words]
        return [Size(over or 0.0, up_to) for over, up_to in zip(ends[::2], ends[1::2], strict=True)]
    written = [found for word in words if (found := _WRITTEN_RANGE.fullmatch(word))]
    if not len(words) == len(written) == count:
        return []
    return [Size(float(end["over"] or 0), float(end["up_to"] or end["only"] or 0) or None) for end in written]


def _is_size(word: str) -> bool:
    return bool(_END.fullmatch(word) or _WRITTEN_RANGE.fullmatch(word))
