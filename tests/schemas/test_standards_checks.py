"""Each check on the standard tables fires on the right row, and on no sound one."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from schemas.checks import check_records
from schemas.iso286 import MAIN_STEPS, grade_um, main_step, seat_of
from schemas.relations import EXTRACTED

SOURCE = {"manufacturer": "Acme", "catalogue": "Book", "section": "table", "source_file": "acme.txt"}


def tolerance(over, up_to, upper, lower=None, symbol="dmp", tolerance_class="P0"):
    key = {"family": "radial", "tolerance_class": tolerance_class, "symbol": symbol}
    return {**key, "over_mm": over, "up_to_mm": up_to, "upper_um": upper, "lower_um": lower}


def clearance(over, up_to, least, most, group="CN"):
    key = {"bearing_type": "deep_groove_ball", "bore_form": "cylindrical", "direction": "radial"}
    return {**key, "clearance_group": group, "over_mm": over, "up_to_mm": up_to, "min_um": least, "max_um": most}


def fit(zone, over, up_to, upper, lower):
    return {
        "seat": seat_of(zone),
        "zone": zone,
        "over_mm": over,
        "up_to_mm": up_to,
        "upper_um": upper,
        "lower_um": lower,
    }


def drive_up(**changed):
    sizes = {"bearing_type": "spherical_roller", "taper": "1:12", "over_mm": 80, "up_to_mm": 100}
    figures = {"min_reduction_um": 45, "max_reduction_um": 60, "min_drive_up_mm": 0.7, "max_drive_up_mm": 0.9}
    return {**sizes, **figures, "residual_cn_um": 35, "residual_c3_um": 50, **changed}


def column(*lowers):
    return [tolerance(over, up_to, 0, lower) for over, up_to, lower in zip(MAIN_STEPS, MAIN_STEPS[1:], lowers)]  # noqa: B905


@pytest.mark.parametrize(
    ("relation", "records", "expected"),
    [
        ("tolerance", column(-8, -8, -10, -12), []),
        ("tolerance", column(-8, -10, -1, -15), [(2, "grows_with_size", False)]),
        ("tolerance", column(-8, -100, -12, -15), [(1, "grows_with_size", False)]),
        ("tolerance", column(-8, 10, -12), [(1, "limit_order", True)]),
        ("tolerance", [tolerance(3, 6, -5, symbol="Kia")], [(0, "limit_order", True)]),
        ("tolerance", [tolerance(150, 150, 0, -7)], [(0, "range_order", True)]),
        ("tolerance", [tolerance(0, 18, 0, -8), tolerance(30, None, 0, -9)], [(0, "range_gap", False)]),
        (
            "tolerance",
            [tolerance(0, None, 0, -8), tolerance(18, 30, 0, -9)],
            [(0, "range_overlap", False), (1, "range_overlap", False)],
        ),
        ("tolerance", [*column(-8), tolerance(3, 6, 0, -9, tolerance_class="P5")], [(1, "class_order", False)]),
        ("tolerance", [tolerance(3, 6, 0, -200, "Bs"), tolerance(3, 6, 0, -400, "Bs", "P5")], []),
        (
            "tolerance",
            [tolerance(18, 30, 2, symbol="VDp"), tolerance(18, 30, 9, symbol="VDmp")],
            [(0, "variation_order", False)],
        ),
        ("clearance", [clearance(10, 18, 18, 3)], [(0, "limit_order", True)]),
        ("clearance", [clearance(10, 18, 5, 18), clearance(18, 24, 3, 20)], [(1, "grows_with_size", False)]),
        ("clearance", [clearance(10, 18, 3, 25, "C3"), clearance(10, 18, 5, 18)], [(0, "group_order", False)]),
        ("fit", [fit("k5", 30, 50, 13, 2), fit("K7", 30, 50, 7, -18), fit("r6", 50, 65, 60, 41)], []),
        ("fit", [fit("js7", 6, 10, 7, -7), fit("js3", 3, 6, 1.2, -1.2), fit("M7", 10, 18, 0, -18)], []),
        ("fit", [fit("k5", 30, 50, 11, 2)], [(0, "fit_width", True)]),
        ("fit", [fit("js6", 6, 10, 4, -4)], [(0, "fit_width", True)]),
        ("fit", [fit("m5", 630, 800, 62, 30)], [(0, "older_it5", False)]),
        ("fit", [fit("G7", 30, 50, 16, -9)], [(0, "zone_position", True)]),
        ("fit", [fit("h6", 30, 50, 16, 0)], [(0, "zone_position", True)]),
        ("fit", [fit("r6", 50, 80, 60, 41)], [(0, "zone_step", True)]),
        ("fit", [fit("h6", 18, 50, 0, -16)], [(0, "zone_step", True)]),
        (
            "fit_recommendation",
            [{"seat": "shaft", "zone": "H7", "load_case": "any", "over_mm": 0}],
            [(0, "zone_of_seat", True)],
        ),
        ("drive_up", [drive_up()], []),
        ("drive_up", [drive_up(taper="1:30")], [(0, "drive_up_against_taper", False)]),
        ("drive_up", [drive_up(residual_c3_um=30)], [(0, "group_order", False)]),
        ("drive_up", [drive_up(taper=None, max_reduction_um=40)], [(0, "limit_order", True)]),
    ],
)
def test_faults(relation, records, expected):
    faults = check_records(EXTRACTED[relation], [{**SOURCE, **record} for record in records])
    assert [(fault.index, fault.rule, fault.impossible) for fault in faults] == expected


@given(st.integers(5, 13), st.floats(3.1, 3150))
def test_the_table_of_grades_follows_the_formula_of_iso_286(grade, size):
    over, up_to = main_step(size - 1e-9, size) or main_step(size, size)
    mean = (over * up_to) ** 0.5
    unit = 0.45 * mean ** (1 / 3) + 0.001 * mean if up_to <= 500 else 0.004 * mean + 2.1
    multiple = (7, 10, 16, 25, 40, 64, 100, 160, 250)[grade - 5]
    assert grade_um(grade, size) == pytest.approx(multiple * unit, rel=0.1)
