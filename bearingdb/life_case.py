"""Puts the macros together for `bearingdb life`: a bearing's life, its lubrication, and the sum over a duty cycle."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from bearingdb.calculations import Argument, Calculator, CaseColumn, warnings_without_figures
from schemas.errors import InputError
from schemas.relations.base import Record

if TYPE_CHECKING:
    from bearingdb.duty_cycle import DutyStep

LIVES = ("l10h_h", "iso_l10h_h", "lnh_h", "lnmh_h", "iso_lnmh_h")
_MOST_STEPS_NAMED = 6
# What `lubrication_plan` shares with `bearing_life`.
_OIL_OPTIONS = ("temp_c", "lubricant", "nu_mm2s", "nu40_mm2s", "nu100_mm2s", "viscosity_grade")
_OF_THE_BEARING = (
    "manufacturer", "designation", "bearing_type", "element", "c_kn", "iso_c_kn", "c0_kn", "cu_kn", "f0", "a1", "dm_mm",
    "bore_mm", "outside_diameter_mm", "width_mm", "series", "greased_for_life", "speed_limit_rpm", "method",
)  # fmt: skip


class Subject(NamedTuple):
    """A bearing as a macro takes it: `bearing_life` with maker and number, or `rated_life` with type and rating."""

    macro: str
    arguments: tuple[Argument, Argument]
    named: Mapping[str, Argument]
    note: str | None = None


class LifeCalculation:
    def __init__(self, calculator: Calculator, conditions: Record, ambient_c: float | None) -> None:
        """`conditions` are the named arguments that `bearing_life` and `rated_life` share."""
        self.calculator = calculator
        self.conditions = {name: value for name, value in conditions.items() if value is not None}
        self.ambient_c = ambient_c

    def steady(self, subject: Subject, fr_kn: float, fa_kn: float, rpm: float) -> Record:
        named = {**subject.named, **self.conditions}
        (row,) = self.calculator.rows(subject.macro, *subject.arguments, fr_kn, fa_kn, rpm, **named)
        row["warnings"] = _joined(subject.note, row["warnings"])
        return row | self._lubrication(row, rpm, loads=(fr_kn, fa_kn))

    def over_cycle(self, subject: Subject, steps: Sequence["DutyStep"]) -> list[Record]:
        """A row for each step, and last one for the whole cycle, whose `step` is None."""
        usual_temp = self.conditions.get("temp_c")
        rows = [
            {"step": number, **step._asdict(), "temp_c": usual_temp if step.temp_c is None else step.temp_c}
            for number, step in enumerate(steps, 1)
        ]
        loaded = [row for row in rows if row["fr_kn"] + row["fa_kn"]]
        cases = [{name: row[name] for name in ("fr_kn", "fa_kn", "rpm", "temp_c")} for row in loaded]
        named = {**subject.named, **self.conditions, "temp_c": CaseColumn("temp_c")}
        duty = map(CaseColumn, ("fr_kn", "fa_kn", "rpm"))
        answers = self.calculator.rows_of_cases(cases, subject.macro, *subject.arguments, *duty, **named)
        for row, answer in zip(loaded, answers, strict=True):
            row |= answer
        whole: Record = dict.fromkeys(loaded[0]) | self._whole_cycle(rows, loaded)
        whole["warnings"] = _joined(subject.note, *_warnings_by_step(loaded))
        # Friction follows the mean load, and not the greatest.
        mean_safety = whole["c0_kn"] and whole["p_kn"] and whole["c0_kn"] / whole["p_kn"]
        whole |= self._lubrication(whole | {"static_safety": mean_safety}, whole["rpm"], temp_c=whole["temp_c"])
        names = {name: whole[name] for name in ("manufacturer", "designation", "bearing_type")}
        return [*(dict.fromkeys(whole) | row | names for row in rows), whole]

    def _whole_cycle(self, rows: list[Record], loaded: list[Record]) -> Record:
        wearing = [row for row in loaded if row["rpm"] and row["share"]]
        shares = [row["share"] for row in wearing]
        idle_share = sum(row["share"] for row in rows if not (row["rpm"] and row["fr_kn"] + row["fa_kn"]))
        whole = {name: wearing[0][name] for name in _OF_THE_BEARING}
        for name in LIVES:
            lives = [row[name] for row in wearing]
            if None not in lives:
                whole[name] = self.calculator.value("duty_life", lives, shares, idle_share=idle_share)
        speeds, loads = [row["rpm"] for row in wearing], [row["p_kn"] for row in wearing]
        if None not in loads:
            whole["p_kn"] = self.calculator.value("mean_load", loads, speeds, shares, whole["element"])
        return whole | {
            "share": sum(row["share"] for row in rows),
            "rpm": self.calculator.value("mean_speed", speeds, shares),
            "temp_c": max(_known(wearing, "temp_c"), default=None),
            "p0_kn": max(_known(loaded, "p0_kn"), default=None),
            "static_safety": min(_known(loaded, "static_safety"), default=None),
            "within_limits": all(row["within_limits"] for row in loaded),
        }

    def _lubrication(
        self, life: Record, rpm: float, loads: tuple[float, float] | None = None, temp_c: float | None = None
    ) -> Record:
        """Of one bearing: those of a set are taken to share the load evenly."""
        count = self.conditions.get("bearings", 2 if "arrangement" in self.conditions else 1)
        scale = self.conditions.get("load_factor", 1) / count
        named = {name: self.conditions.get(name) for name in _OIL_OPTIONS}
        if temp_c is not None:
            named["temp_c"] = temp_c
        if loads:
            named |= {"fr_kn": loads[0] * scale, "fa_kn": loads[1] * scale}
        if named["nu_mm2s"] is not None:
            named["nu40_mm2s"] = named["nu100_mm2s"] = None
        figures = [life[name] for name in ("bearing_type", "bore_mm", "outside_diameter_mm", "width_mm")]
        rating, load = (life[name] and life[name] / count for name in ("c_kn", "p_kn"))
        (plan,) = self.calculator.rows(
            "lubrication_plan", *figures, rating, load, rpm or None, e=life["e"], static_safety=life["static_safety"],
            series=life["series"], greased_for_life=life["greased_for_life"], ambient_c=self.ambient_c, **named,
        )  # fmt: skip
        if rpm and None in figures:
            plan["lubrication_warnings"] = "the lubrication needs the bore, the outside diameter and the width"
        if count > 1 and plan["lubrication_method"]:
            plan["lubrication_method"] += "; lubrication and friction are those of one bearing of the set"
        return plan


def listed_subjects(calculator: Calculator, text: str, maker: str | None, own: Mapping[str, Argument]) -> list[Subject]:
    """One for each maker that lists the number, or one stand-in, with what the typed suffixes add to it."""
    from schemas.designation.typed import decode
    from warehouse.equivalence.identify import identify

    readings = decode(text, maker)
    typed = readings[0] if readings else {}
    features = (typed.get("special_features") or "").split(",")
    stabilised = [code for code in ("S0", "S1", "S2", "S3", "S4") if f"heat_stabilised_{code}" in features]
    subjects = []
    for found in identify(calculator.connection, text, maker):
        named = {
            **own,
            "clearance_group": {"C3": "C3", "C4": "C4", "C5": "C4"}.get(found.clearance_group or ""),
            "stabilisation": max(stabilised, default=None),
            "polyamide_cage": typed.get("cage") == "polyamide",
        }
        # Warnings are joined by semicolons, so the note may hold none.
        note = found.note and found.note.rstrip(".").replace("; ", ", and ")
        subjects.append(Subject("bearing_life", (found.manufacturer, found.designation), named, note))
    return subjects


def own_subject(bearing_type: str | None, own: Mapping[str, Argument]) -> Subject:
    named = dict(own)
    rating = named.pop("c_kn")
    if bearing_type is None or rating is None:
        raise InputError("There is no bearing to work on; give its number, or its --type and its rating --c.")
    return Subject("rated_life", (bearing_type, rating), named)


def _known(rows: list[Record], name: str) -> list[float]:
    return [row[name] for row in rows if row[name] is not None]


def _warnings_by_step(rows: list[Record]) -> Iterator[str]:
    steps_of: dict[str, list[str]] = defaultdict(list)
    for row in rows:
        for text in warnings_without_figures(row["warnings"]):
            steps_of[text].append(str(row["step"]))
    for text, steps in steps_of.items():
        if len(steps) == len(rows):
            yield text
        elif len(steps) > _MOST_STEPS_NAMED:
            yield f"{text} (in {len(steps)} steps, the first being {steps[0]})"
        else:
            yield f"{text} (in step {', '.join(steps)})"


def _joined(*warnings: str | None) -> str:
    parts = (part for text in warnings if text for part in text.split("; "))
    return "; ".join(dict.fromkeys(parts))
