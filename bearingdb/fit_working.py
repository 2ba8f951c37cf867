"""The rows of `bearing_fit` for one bearing, printed step by step."""

from collections.abc import Iterator

from bearingdb.calculations import Calculator, Step, figure, print_steps
from bearingdb.output import display
from schemas.relations.base import Record


def joined(*texts: str | None) -> str:
    """The parts of texts that are joined by semicolons, each once."""
    return "; ".join(dict.fromkeys(part for text in texts if text for part in text.split("; ") if part))


def print_fit(calculator: Calculator, seats: list[Record]) -> None:
    first = seats[0]
    steps = [step for seat in seats for step in _seat_steps(seat)]
    steps += _clearance_steps(first)
    drive_ups = []
    if any(seat["seat"] == "shaft" and seat["min_interference_um"] is None for seat in seats):
        drive_ups = calculator.rows("bearing_drive_up", first["manufacturer"], first["designation"])
    for row in drive_ups:
        steps += _drive_up_steps(row, first["clearance_group"])
    notes: list[tuple[str, str | None]] = [
        (f"{seat['seat'].capitalize()} {seat['zone']}", seat["reason"]) for seat in seats if seat["reason"]
    ]
    notes += [(f"Source, {seat['seat']}", (seat["source"] or "").replace("; ", ". ")) for seat in seats]
    notes.append(("Source, clearance", first["clearance_source"]))
    notes += [("Warning", row["warnings"]) for row in (*seats, *drive_ups)]
    print_steps(f"{first['manufacturer']} {first['designation']}", steps, notes)


def _span(row: Record, name: str) -> str | None:
    return _between(row[f"min_{name}_um"], row[f"max_{name}_um"])


def _between(low: float | None, high: float | None) -> str | None:
    return None if low is None or high is None else f"{figure(round(low, 1))} to {figure(round(high, 1))}"


def _seat_steps(seat: Record) -> Iterator[Step]:
    name, ring = ("Shaft", "Bore") if seat["seat"] == "shaft" else ("Housing", "Outside diameter")
    size = f"{display(seat['size_mm'])} mm"
    yield Step(f"{name} {seat['zone']}", size, _between(seat["seat_lower_um"], seat["seat_upper_um"]), "µm")
    tolerance = f"class {seat['tolerance_class']}" if seat["tolerance_class"] else ""
    yield Step(ring, tolerance, _between(seat["ring_lower_um"], seat["ring_upper_um"]), "µm")
    yield Step(f"{name} interference", "negative is play", _span(seat, "interference"), "µm")
    yield Step("Probable range", "of 99.7 % of mountings", _span(seat, "probable_interference"), "µm")
    yield Step("Probable interference", "a third below the top", seat["probable_interference_um"], "µm")
    if seat["seat"] == "shaft":
        yield Step("Required interference", "for the load, shaft ground", seat["required_interference_um"], "µm")
    yield Step("Stress in the ring", "at the greatest interference", seat["ring_stress_mpa"], "MPa")
    if seat["mounting_temp_c"] is not None:
        yield Step("Heat the bearing to", "for a shaft at 20 °C", round(seat["mounting_temp_c"]), "°C")


def _clearance_steps(fit: Record) -> Iterator[Step]:
    before = f"{fit['clearance_direction']}, before mounting"
    yield Step(f"Clearance {fit['clearance_group']}", before, _span(fit, "clearance"), "µm")
    yield Step("Mounted clearance", "less the fits, on steel", _span(fit, "mounted_clearance"), "µm")
    yield Step("Operating clearance", "less the warmer inner ring", _span(fit, "operating_clearance"), "µm")
    yield Step("Probable clearance", "of 99.7 % of mountings", _span(fit, "probable_clearance"), "µm")


def _drive_up_steps(row: Record, clearance_group: str | None) -> Iterator[Step]:
    yield Step("Clearance reduction", row["source"], _span(row, "reduction"), "µm")
    if row["min_drive_up_mm"] is not None:
        drive_up = f"{figure(row['min_drive_up_mm'])} to {figure(row['max_drive_up_mm'])}"
        yield Step("Axial drive-up", f"taper {row['taper']}", drive_up, "mm")
    least_left = row.get(f"residual_{clearance_group}_um".lower())
    yield Step("Least clearance left", f"for {clearance_group}, measured", least_left, "µm")
