import pytest


def test_friction_is_that_of_krws_example(row):
    """NJ220E at 2200 rpm under 20 kN, with ν = 100 mm²/s: M0 is 2000 N·mm."""
    found = row("bearing_lubrication('URB', 'NJ220E', 20, 0, 2200, lubricant := 'oil', nu_mm2s := 100)")
    assert found["friction_torque_nmm"] == pytest.approx(2000 + 0.0003 * 20000 * 140, rel=1e-3)
    assert (found["grease_fill_g"], found["relubrication_h"]) == (None, None)


def test_the_oil_grade_is_the_thinnest_that_reaches_the_needed_viscosity(rows):
    for found in rows(
        """SELECT needed_nu_mm2s, grade_viscosity(oil_grade, temp) AS given,
            grade_viscosity(oil_grade / 1.5, temp) AS thinner
        FROM (VALUES (200, 50), (800, 70), (5000, 90)) AS cases(speed, temp),
        bearing_lubrication('Koyo', '6308', 3, 0, speed, temp_c := temp)"""
    ):
        assert found["thinner"] < found["needed_nu_mm2s"] <= found["given"]
        assert found["needed_nu_mm2s"] >= 13


def test_a_sealed_bearing_gets_a_grease_life_and_no_interval(row, value):
    found = row("bearing_lubrication('Koyo', '6010 2RS', 2, 0, 3000, temp_c := 60)")
    assert found["grease_life_h"] == pytest.approx(value("grease_life(65, 3000, 2, 21.8, 60)"))
    assert (found["relubrication_h"], found["grease_fill_g"]) == (None, None)


def test_a_hot_bearing_gets_another_grease(row):
    assert row("bearing_lubrication('Koyo', '6308', 3, 0, 800, temp_c := 140)")["grease"].startswith("lithium complex")


@pytest.mark.parametrize(
    ("call", "warning"),
    [
        ("'Koyo', '6010 2RS', 8, 0, 3000", "beyond the range of the formula"),
        ("'Koyo', '6308', 3, 0, 800, temp_c := 110", "no relubrication interval is printed above 100"),
        ("'URB', 'NJ220E', 30, 0, 5000", "too fast for the formula"),
        ("'KRW', '23220', 100, 0, 3000", "friction alone brings the bearing to about"),
    ],
)
def test_what_cannot_be_worked_out_is_a_warning_and_no_error(row, call, warning):
    assert warning in row(f"bearing_lubrication({call})")["lubrication_warnings"]
