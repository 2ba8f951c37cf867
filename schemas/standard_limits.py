"""The tolerances, clearances and fits that the bundled makers print and do not contradict one another on.

They name the columns of a table that no profile describes, and raise doubts. None is ever served as a maker's own.
`make sizes` rewrites standard_limits.csv, which has a line for each subject.
"""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

LIMITS_FILE = Path(__file__).with_suffix(".csv")
_ONE_MAKER = "?"

Limits = tuple[float, float | None]  # upper and lower, in µm; a maximum has no lower one


class Subject(NamedTuple):
    """What one column of limits is about. A field that does not apply is empty."""

    relation: str
    kind: str  # the family, bearing type or seat
    name: str  # the symbol, clearance group or zone
    variant: str = ""
    tolerance_class: str = ""
    bore_form: str = ""
    direction: str = ""


class Step(NamedTuple):
    over_mm: float
    up_to_mm: float  # infinite when open
    limits: Limits
    is_agreed: bool = True  # False where a single maker prints them


def subject_of(relation: str, record: Mapping[str, Any]) -> Subject:
    kind = record.get("family") or record.get("bearing_type") or record["seat"]
    name = record.get("symbol") or record.get("clearance_group") or record["zone"]
    return Subject(relation, kind, name, *(record.get(field) or "" for field in Subject._fields[3:]))


def limits_of(record: Mapping[str, Any]) -> Limits:
    return (record["max_um"], record["min_um"]) if "max_um" in record else (record["upper_um"], record["lower_um"])


class StandardLimits:
    """Where makers differ and none is outvoted, a subject has several limits for one size."""

    def __init__(self, steps: Mapping[Subject, list[Step]]) -> None:
        self.steps = steps
        self._limits: dict[tuple[Subject, float], set[Limits]] = {}
        self._by_size: dict[float, dict[Limits, list[Subject]]] = {}

    def limits_at(self, subject: Subject, size_mm: float) -> set[Limits]:
        if (subject, size_mm) not in self._limits:
            steps = self.steps.get(subject, ())
            self._limits[subject, size_mm] = {step.limits for step in steps if step.over_mm < size_mm <= step.up_to_mm}
        return self._limits[subject, size_mm]

    def has_consensus(self, subject: Subject, size_mm: float) -> bool:
        return any(step.is_agreed and step.over_mm < size_mm <= step.up_to_mm for step in self.steps.get(subject, ()))

    def subjects_with(self, limits: Limits, size_mm: float) -> list[Subject]:
        if size_mm not in self._by_size:
            index: dict[Limits, list[Subject]] = {}
            for subject, steps in self.steps.items():
                for over, up_to, own, _ in steps:
                    if over < size_mm <= up_to:
                        index.setdefault(own, []).append(subject)
            self._by_size[size_mm] = index
        return self._by_size[size_mm].get(limits, [])


@cache
def standard_limits() -> StandardLimits:
    _, *lines = LIMITS_FILE.read_text(encoding="utf-8").splitlines()
    rows = (line.split(";") for line in lines)
    return StandardLimits({Subject(*row[:-1]): [_step(text) for text in row[-1].split()] for row in rows})


def _step(text: str) -> Step:
    over, up_to, upper, lower = text.removesuffix(_ONE_MAKER).split("/")
    return Step(
        float(over), float(up_to), (float(upper), float(lower) if lower else None), not text.endswith(_ONE_MAKER)
    )


def as_csv(steps: Mapping[Subject, Iterable[Step]]) -> str:
    lines = [
        ";".join((*Subject._fields, "steps (over_mm/up_to_mm/upper_um/lower_um, and ? if one maker alone prints it)"))
    ]
    for subject in sorted(steps):
        texts = (
            "/".join("" if figure is None else f"{figure:g}" for figure in (over, up_to, *limits))
            + ("" if is_agreed else _ONE_MAKER)
            for over, up_to, limits, is_agreed in _joined(steps[subject])
        )
        lines.append(";".join((*subject, " ".join(texts))))
    return "\n".join(lines) + "\n"


def _joined(steps: Iterable[Step]) -> list[Step]:
    """Ranges with equal limits that touch or overlap become one."""
    joined: list[Step] = []
    last_with: dict[tuple[Limits, bool], int] = {}
    for step in sorted(steps, key=lambda step: (*step[:2], step.limits[0], step.limits[1] or 0, step.is_agreed)):
        at = last_with.get(step[2:])
        if at is not None and step.over_mm <= joined[at].up_to_mm:
            joined[at] = joined[at]._replace(up_to_mm=max(step.up_to_mm, joined[at].up_to_mm))
        else:
            last_with[step[2:]] = len(joined)
            joined.append(step)
    return joined
