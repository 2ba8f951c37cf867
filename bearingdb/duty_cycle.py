"""Reads a duty cycle from a CSV file or a workbook: one row for each step."""

import re
from math import isfinite
from pathlib import Path
from typing import NamedTuple

from bearingdb.quantities import KN_PER_UNIT, read_load_kn, read_number
from extract.readers.sheet.grid import read_grids
from extract.readers.sheet.model import Row
from schemas.errors import InputError

_HEADINGS = {
    "fr_kn": ("fr", "radial", "radial_load"),
    "fa_kn": ("fa", "axial", "axial_load", "thrust"),
    "rpm": ("rpm", "n", "speed"),
    "share": ("share", "time", "duration", "hours", "percent"),
    "temp_c": ("temp", "temperature"),
}
_LABELS = ("step", "no", "no.", "#", "name", "note", "notes", "comment", "description")
_FIGURE = re.compile(r"\s*[-+]?[.,]?\d")
_SUMS = re.compile(r"\s*(grand total|totals?|sum|mean|average)\W*$", re.IGNORECASE)
_UNITS = {
    "fr_kn": tuple(KN_PER_UNIT),
    "fa_kn": tuple(KN_PER_UNIT),
    "rpm": ("rpm", "1_min", "min_1", "r_min"),
    "share": ("pct", "percent", "h", "hours", "min", "s"),
    "temp_c": ("c",),
}
_REMEDY = "head the columns fr_kn, fa_kn, rpm and share, and temp_c if you need it"


class DutyStep(NamedTuple):
    fr_kn: float = 0
    fa_kn: float = 0
    rpm: float = 0
    share: float = 1
    temp_c: float | None = None


class _Column(NamedTuple):
    at: int
    unit: str


def read_duty_cycle(path: Path) -> list[DutyStep]:
    rows = read_grids(path)[0].rows
    # A title may stand above the headings, and a row of sums below the steps.
    start = next((at for at, row in enumerate(rows) if _is_header(row)), 0)
    header, rows = rows[start], [row for row in rows[start + 1 :] if not any(map(_SUMS.match, row.cells))]
    columns = _columns(header, rows, path)
    steps = [_step(row, columns, path) for row in rows]
    if not any(step.share and step.rpm and step.fr_kn + step.fa_kn for step in steps):
        raise InputError(f"No step of {path} turns under load; give one a load, a speed and a share above 0.")
    return steps


def _is_header(row: Row) -> bool:
    return sum(_meaning(cell)[0] is not None for cell in row.cells) > 1


def _columns(header: Row, rows: list[Row], path: Path) -> dict[str, _Column]:
    """A column of figures that is not understood is refused, since a load that is left out would lengthen the life."""
    columns: dict[str, _Column] = {}
    for at, heading in enumerate(header.cells):
        name, unit = _meaning(heading)
        has_figures = any(_FIGURE.match(row.cells[at]) for row in rows)
        if name is None and (heading.strip().lower() in _LABELS or not has_figures):
            continue
        if name is None:
            raise InputError(f"The column {heading[:40]!r} of {path} is not understood; {_REMEDY}.")
        if name in columns:
            raise InputError(f"{path} has two columns for {name}; delete one.")
        columns[name] = _Column(at, unit)
    for needed in (("fr_kn", "fa_kn"), ("rpm",), ("share",)):
        if not columns.keys() & needed:
            raise InputError(f"{path} has no column {' or '.join(needed)}; {_REMEDY}.")
    return columns


def _meaning(heading: str) -> tuple[str | None, str]:
    """The field that a heading names, and the unit that it adds."""
    words = "_".join(re.findall(r"[^\W_]+", heading.lower())) or ("share" if "%" in heading else "")
    for name, spellings in _HEADINGS.items():
        for spelling in spellings:
            unit = words.removeprefix(f"{spelling}_")
            if words == spelling:
                return name, ""
            if unit != words and unit in _UNITS[name]:
                return name, unit
    return None, ""


def _step(row: Row, columns: dict[str, _Column], path: Path) -> DutyStep:
    figures = {}
    for name, column in columns.items():
        text = row.cells[column.at].strip()
        try:
            if text or name in ("rpm", "share"):
                figures[name] = _figure(name, text, column.unit)
        except InputError as error:
            raise InputError(f"{path}, row {row.number}, {name}: {error}") from None
    return DutyStep(**figures)


def _figure(name: str, text: str, unit: str) -> float:
    if name.endswith("_kn"):
        value = read_load_kn(text + unit if text[-1].isdigit() else text)
    else:
        value = read_number(text.removesuffix("%") if name == "share" else text)
    if not isfinite(value) or (value < 0 and name != "temp_c"):
        raise InputError(f"{text[:40]!r} cannot be used; write a finite number, and no minus sign.")
    return value
