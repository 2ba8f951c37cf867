"""The rows of `application_limit`, as `bearing_life` tells them and `select_bearings` honours them."""

import duckdb
import pytest

# Each case just beyond a limit, the same case just within it, and what is said.
LIMITS = [
    ("'URB', '6308', 0, {}, 100", 12.1, 11.9, "axial capacity of 12 kN"),
    ("'Koyo', '6010 2RS', 0, {}, 100", 4.2, 4.1, "0.25 C0 in diameter series"),
    ("'Koyo', '30208', 8, {}, 100", 2.4, 2.5, "induces a thrust of about 2.5 kN"),
    ("'Koyo', '7208B', 5.7, {}, 100", 4.9, 5, "induces a thrust of about 5 kN"),
    ("'Acme', 'A2', 8, {}, 100", 0, 2, "induces a thrust, which"),
    ("'KRW', '23220', 30, {}, 100", 11, 10, "may skid"),
    ("'URB', '6308', 3, 0, 100, temp_c := {}", 121, 120, "order them stabilised"),
    ("'URB', '6308', 3, 0, 100, stabilisation := 'S1', temp_c := {}", 201, 200, "stabilised"),
    ("'Koyo', '6010 2RS', 3, 0, 100, temp_c := {}", 121, 120, "seals end at 120 °C"),
    ("'Koyo', '6010 2RS', 3, 0, 100, temp_c := {}", -41, -40, "seals end at -40 °C"),
    ("'URB', '6210 TN', 3, 0, 100, temp_c := {}", 121, 120, "polyamide cage"),
    ("'URB', '6308', 3, 0, 100, temp_c := 130, polyamide_cage := {}", "true", "false", "polyamide cage"),
    ("'Koyo', 'UC210', 3, 0, 100, temp_c := {}", 101, 100, "standard insert bearing"),
    ("'Koyo', '6308', {}, 0, 5000", 3.3, 3.1, "holds only up to P = C/16"),
    ("'URB', '6308', {}, 0, 4000", 4.1, 4, "holds only up to P = 0.1 C"),
    ("'URB', '6308', 10, 0, {}", 3100, 2900, "holds only up to P"),
    ("'URB', '6308', 2, {}, 4000", 0.6, 0.5, "holds only up to Fa = 0.25 Fr"),
    ("'Koyo', '6010 2RS', 1, 0, {}", 4900, 4800, "lip rubs at 15 m/s"),
    ("'Koyo', '6010 2RS', 1, 0, {}, lubricant := 'oil'", 4801, 4800, "above the limit of 4800 rpm"),
    ("'Koyo', '7208B', 1, 1, {}, arrangement := 'DB', preload := 'heavy'", 3301, 3300, "above the limit of 3300"),
    ("'Koyo', '7208BDB', 1, 1, {}, preload := 'medium'", 5251, 5249, "above the limit of 5250"),
    ("'Koyo', 'UC210', 1, 0, {}, shaft_zone := 'h8'", 1401, 1400, "above the limit of 1400"),
    ("'URB', 'NU208', {}, 0, 1", 36, 35, "static safety is below 1.5"),
    ("'URB', 'NU208', {}, 0, 0", 54, 53, "static safety is below 1,"),
    ("'URB', '6308', {}, 0, 1, service := 'precise'", 12.1, 12, "static safety is below 2"),
    ("'Koyo', 'HK5020', {}, 0, 1", 21, 20, "static safety is below 3"),
    ("'FV', '29420', 0, {}, 1", 626, 625, "static safety is below 4"),
    ("'URB', '6308', 3, 0, 100, misalignment_arcmin := {}", 9, 8, "above the 8 minutes"),
    ("'KRW', '23220', 30, 0, 100, misalignment_arcmin := {}", 151, 150, "above the 150 minutes"),
    ("'Koyo', '7208BDB', 3, 0, 100, misalignment_arcmin := {}", 1, 0, "allows no misalignment"),
    ("'Koyo', 'K40X45X17', 3, 0, 100, hardness_hrc := {}", "NULL", 60, "hardened to 58 HRC"),
    ("'URB', '6308', 3, 0, 100, nu_mm2s := {}", 12, 13, "viscosity is below 13"),
    ("'Koyo', '30208', 3, 3, 100, nu_mm2s := {}", 19, 20, "viscosity is below 20"),
]


@pytest.mark.parametrize(("call", "beyond", "within", "warning"), LIMITS)
def test_a_limit_is_told_from_where_it_is_broken(rows, call, beyond, within, warning):
    cases = f"(VALUES (1, {beyond}), (2, {within})) AS cases(place, tried)"
    broken, kept = rows(f"SELECT warnings FROM {cases}, bearing_life({call.format('tried')}) ORDER BY place")
    assert warning in broken["warnings"]
    assert warning not in kept["warnings"]


def test_each_limit_has_a_source_and_a_quantity_that_is_measured(rows):
    assert rows("FROM application_limit WHERE source IS NULL OR place IS NULL OR at_least + at_most IS NOT NULL") == []


def test_a_changed_row_of_the_table_changes_the_answer(small_path, tmp_path):
    copy = tmp_path / "copy.duckdb"
    copy.write_bytes(small_path.read_bytes())
    with duckdb.connect(str(copy)) as connection:
        connection.execute("UPDATE application_limit SET at_most = 0.1 WHERE quantity = 'Fa/C0'")
        [(warnings,)] = connection.execute("SELECT warnings FROM bearing_life('URB', '6308', 0, 3, 100)").fetchall()
    assert "axial capacity of 2.4 kN" in warnings


@pytest.mark.parametrize(
    "conditions", ["temp_c := 150", "misalignment_arcmin := 5, service := 'shock'", "viscosity_grade := 46"]
)
def test_a_selection_keeps_just_the_bearings_that_are_within_their_limits(db, conditions):
    [(kept, dropped, differing)] = db.execute(
        f"""SELECT count(*) FILTER (chosen.within_limits), count(*) FILTER (NOT chosen.within_limits),
            count(*) FILTER (chosen.within_limits <> life.within_limits)
        FROM select_bearings(4, 1, 3000, 500, bore_mm := 40, keep_ruled_out := true, {conditions}) AS chosen,
        bearing_life(chosen.manufacturer, chosen.designation, 4, 1, 3000, {conditions}) AS life"""
    ).fetchall()
    assert (kept > 10, dropped > 10, differing) == (True, True, 0)
