"""The sizes at which makers' tables change from one range to the next."""

import re

from schemas.iso286 import INTERMEDIATE_STEPS, MAIN_STEPS

_SMALL_BEARINGS = (0.6, 1, 2.5, 14, 24, 150)
_FOUR_POINT_BEARINGS = (17, 60, 220, 260, 300, 350, 600, 700)
_INCH_BEARINGS = (31.75, 50.8, 76.2, 101.6, 127, 266.7, 304.8, 508, 609.6, 914.4, 1219.2)
SIZE_STEPS = frozenset((*MAIN_STEPS, *INTERMEDIATE_STEPS, *_SMALL_BEARINGS, *_FOUR_POINT_BEARINGS, *_INCH_BEARINGS))
_WIDEST_STEP = 8  # as a ratio, from 2.5 to 18 mm

_WHOLE = "|".join(str(step) for step in sorted(SIZE_STEPS, reverse=True) if step == int(step) and step > 1)
_PAIR = re.compile(rf"(?<![\d.,])({_WHOLE})(?:[.,]0+)?(?=(?:[^\d+]{{0,12}}[^\d+.,])({_WHOLE})(?:[.,]0+)?(?![.,]?\d))")
_WIDEST_USUAL_STEP = 2.3  # from 18 to 40 mm


def is_step_pair(over: float, up_to: float) -> bool:
    """A lower end of 0 is an open one."""
    if up_to not in SIZE_STEPS:
        return False
    return over == 0 or (over in SIZE_STEPS and over < up_to <= _WIDEST_STEP * over)


def step_pairs_in(text: str) -> list[tuple[float, float]]:
    """Neighbouring figures that could be a usual range. It is quick enough for every line of a catalogue."""
    pairs = ((float(over), float(up_to)) for over, up_to in _PAIR.findall(text))
    return [(over, up_to) for over, up_to in pairs if over < up_to <= _WIDEST_USUAL_STEP * over]
