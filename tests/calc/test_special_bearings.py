"""Linear bushings, slewing rings, track rollers, loose needles and defect frequencies. The catalogues' worked
examples are held to their model-labelled recomputation."""

import json
from pathlib import Path

import duckdb
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

STEPS = [json.loads(line) for line in Path(__file__).with_name("special_examples.jsonl").read_text().splitlines()]
SQL = {
    "needle_complement_c": "needle_complement_rating(28, {dwe_mm}, {lwe_mm})",  # both examples have 28 needles
    "linear_life_km": "linear_life({c_kn}, {p_kn})",
    "linear_life_h": "linear_hours({life_km}, {stroke_mm}, {cycles_per_min})",
    "linear_travel_km": "linear_travel({life_h}, {stroke_mm}, {cycles_per_min})",
    "linear_required_c": "required_linear_rating({p_kn}, {life_km}, contact_factor := {contact_factor})",
    "slewing_axial_load": "(slewing_loads({forces_kn}, {forces_kn}, load_factor := {load_factor})).axial_kn",
    "slewing_moment": "(slewing_loads({forces_kn}, {arms_mm}, load_factor := {load_factor})).moment_knm",
}


@pytest.mark.parametrize("step", STEPS, ids=lambda step: f"{step['manufacturer']}:{step['line']}")
def test_step(value, step):
    assert value(SQL[step["quantity"]].format(**step["inputs"])) == pytest.approx(step["recomputed"], rel=1e-3)


def test_a_soft_shaft_shortens_a_bushings_life(value):
    assert value("linear_life(1, 0.5, hardness_hrc := 55) / linear_life(1, 0.5)") == pytest.approx(0.76**3)


def test_a_slewing_ring_of_rollers(value):
    rating = value("slewing_static_rating('roller', 100, 20, 1000, 90, element_length_mm := 20, hardness_hrc := 45)")
    assert rating == pytest.approx(220 * 0.8 * 100 * 20 * 20 / 1000)


def test_koyos_track_roller_and_its_limits(db):
    query = "SELECT l10h_h, rpm, warnings FROM track_roller_life('Koyo', 'KRV30', ?, 0.6096, duty := ?)"
    life, rpm, warnings = db.execute(query, [4.45, "normal"]).fetchone()
    assert (life, rpm) == pytest.approx((604, 388), rel=0.01)
    assert "half the rating" not in warnings and "static safety" not in warnings
    warnings = db.execute(query, [8, "shock"]).fetchone()[2]
    assert "half the rating" in warnings and "static safety is below 1.5" in warnings
    with pytest.raises(duckdb.InvalidInputException, match="not a track_roller"):
        db.execute("FROM track_roller_life('Koyo', '6308', 1, 1)")


@settings(max_examples=20)
@given(st.integers(3, 15), st.floats(0.02, 0.2), st.integers(0, 90), st.sampled_from(["inner", "outer"]))
def test_defect_frequencies_obey_the_kinematics(formulas, count, size, angle, rotating):
    call = (
        f"defect_frequencies(600, {count}, {100 * size}, 100, contact_angle_deg := {angle}, rotating := '{rotating}')"
    )
    [(hz,)] = formulas.execute(f"SELECT {call}").fetchall()
    assert hz["bpfo_hz"] + hz["bpfi_hz"] == pytest.approx(10 * count)
    # The elements pass the ring that stands still at the speed of their cage.
    assert hz["bpfo_hz" if rotating == "inner" else "bpfi_hz"] == pytest.approx(count * hz["ftf_hz"])


def test_balls_that_do_not_fit_their_circle_are_refused(value):
    with pytest.raises(duckdb.InvalidInputException, match="do not fit"):
        value("defect_frequencies(1800, 9, 39.04, 7.94)")
