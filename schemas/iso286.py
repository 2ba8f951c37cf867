"""The size steps and standard tolerance grades of ISO 286-1."""

import re
from bisect import bisect_left

ZONE = re.compile(r"^(js|JS|[a-hjkmnprstuA-HJKMNPRSTU])(\d\d?)$")

MAIN_STEPS = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150)
# The zones far from the nominal size move within a main step, at these sizes.
INTERMEDIATE_STEPS = (40, 65, 100, 140, 160, 200, 225, 280, 355, 450, 560, 710, 900, 1120, 1400, 1800, 2240, 2800)

_GRADES_UM: dict[int, tuple[float, ...]] = {
    3: (2, 2.5, 2.5, 3, 4, 4, 5, 6, 8, 10, 12, 13, 15, 16, 18, 21, 24, 29, 35, 41, 50),
    4: (3, 4, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 33, 39, 46, 55, 68),
    5: (4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27, 32, 36, 40, 47, 55, 65, 78, 96),
    6: (6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40, 44, 50, 56, 66, 78, 92, 110, 135),
    7: (10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63, 70, 80, 90, 105, 125, 150, 175, 210),
    8: (14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97, 110, 125, 140, 165, 195, 230, 280, 330),
    9: (25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155, 175, 200, 230, 260, 310, 370, 440, 540),
    10: (40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250, 280, 320, 360, 420, 500, 600, 700, 860),
    11: (60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400, 440, 500, 560, 660, 780, 920, 1100, 1350),
    12: (100, 120, 150, 180, 210, 250, 300, 350, 400, 460, 520, 570, 630, 700, 800, 900, 1050, 1250, 1500, 1750, 2100),
    13: (140, 180, 220, 270, 330, 390, 460, 540, 630, 720, 810, 890, 970,
         1100, 1250, 1400, 1650, 1950, 2300, 2800, 3300),
}  # fmt: skip


def seat_of(zone: str) -> str:
    return "shaft" if zone.islower() else "housing"


def main_step(over_mm: float, up_to_mm: float | None) -> tuple[float, float] | None:
    """The main step that holds the whole range, if one does."""
    if up_to_mm is None or not 0 < up_to_mm <= MAIN_STEPS[-1]:
        return None
    at = bisect_left(MAIN_STEPS, up_to_mm)
    start = MAIN_STEPS[at - 1] if at else 0
    return (float(start), float(MAIN_STEPS[at])) if over_mm >= start else None


def grade_um(grade: int, size_mm: float) -> float | None:
    """The width of a zone of this grade; None beyond IT3 to IT13 and 3150 mm."""
    if grade not in _GRADES_UM or not 0 < size_mm <= MAIN_STEPS[-1]:
        return None
    return _GRADES_UM[grade][bisect_left(MAIN_STEPS, size_mm)]
