"""Rewrites schemas/standard_limits.csv from the warehouse that is named on the command line."""

import math
import sys
from pathlib import Path

from extract.source import BUNDLED_MAKERS
from schemas.iso286 import MAIN_STEPS, ZONE, grade_um, seat_of
from schemas.standard_limits import LIMITS_FILE, Step, Subject, as_csv, limits_of, subject_of
from warehouse.connection import open_warehouse

GRADES = range(3, 14)
# In these zones one limit is the same for every grade, and the other lies a grade's width from it.
UPPER_IS_FIXED = set("abcdefgh")
LOWER_IS_FIXED = set("mnprstuABCDEFGH")


def printed_steps(connection, makers):
    steps = {}
    for relation in ("tolerance", "clearance", "fit"):
        rows = connection.execute(f"FROM {relation} WHERE NOT suspect AND list_contains(?, manufacturer)", [makers])
        names = [column[0] for column in rows.description]
        for row in rows.fetchall():
            record = dict(zip(names, row, strict=True))
            step = Step(record["over_mm"], record["up_to_mm"] or math.inf, limits_of(record))
            steps.setdefault(subject_of(relation, record), []).append((record["manufacturer"], step))
    return {subject: [with_agreement(*vote, votes) for vote in votes] for subject, votes in steps.items()}


def with_agreement(maker, step, votes):
    allies = (
        other
        for other, own in votes
        if own.limits == step.limits and own.over_mm < step.up_to_mm and step.over_mm < own.up_to_mm
    )
    return step._replace(is_agreed=any(other != maker for other in allies))


def other_grades(steps):
    """The zones that follow by ISO 286 from those that are printed."""
    fixed = {}
    for subject, own in steps.items():
        if subject.relation == "fit":
            fixed.setdefault(ZONE.fullmatch(subject.name)[1], set()).update(own)
    for grade in GRADES:
        for over, up_to in zip((0, *MAIN_STEPS), MAIN_STEPS, strict=False):
            half = grade_um(grade, up_to) / 2
            for letter in ("js", "JS"):
                # From grade 7 on, tables may round the half of an odd width down.
                for limit in {half, math.floor(half) if grade >= 7 else half}:
                    yield f"{letter}{grade}", Step(over, up_to, (limit, -limit))
        for letter in fixed.keys() & (UPPER_IS_FIXED | LOWER_IS_FIXED):
            for over, up_to, (upper, lower), _ in fixed[letter]:
                if width := grade_um(grade, up_to):
                    limits = (upper, upper - width) if letter in UPPER_IS_FIXED else (lower + width, lower)
                    yield f"{letter}{grade}", Step(over, up_to, limits)


def render(connection, makers=BUNDLED_MAKERS):
    steps = printed_steps(connection, list(makers))
    for subject in steps:
        if subject.relation == "fit":  # ISO 286 backs these, through the checks that they have passed
            steps[subject] = [step._replace(is_agreed=True) for step in steps[subject]]
    for zone, step in list(other_grades(steps)):
        steps.setdefault(Subject("fit", seat_of(zone), zone), []).append(step)
    return as_csv(steps)


def rewrite(warehouse):
    with open_warehouse(warehouse) as connection:
        LIMITS_FILE.write_text(render(connection), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    rewrite(Path(sys.argv[1]))
