"""The search for misprints, on a new maker's series whose figures follow the laws of size with a little scatter."""

import random
from math import pi, radians, tan

import duckdb
import pytest

from warehouse.build import load
from warehouse.cross_checks import check_bearings
from warehouse.resolve import resolve

SERIES_2 = [
    (20, 47, 14), (25, 52, 15), (30, 62, 16), (35, 72, 17), (40, 80, 18), (45, 85, 19), (50, 90, 20), (55, 100, 21),
    (60, 110, 22), (65, 120, 23), (70, 125, 24), (75, 130, 25), (80, 140, 26),
]  # fmt: skip
FACTORS = {
    "mass_kg": 1.6, "dynamic_rating_kn": 0.6, "static_rating_kn": 1.7, "fatigue_limit_kn": 0.5, "grease_speed_rpm": 1.6,
    "f0": 0.7, "chamfer_mm": 3, "load_centre_mm": 0.1, "outside_diameter_mm": 1.05, "width_mm": 1.2,
}  # fmt: skip


def listing(maker, line, designation, **figures):
    source = {"catalogue": "Book", "section": "table", "source_file": "book.txt", "source_line": line}
    return {"manufacturer": maker, "designation": designation, "rating_basis": "iso_281", **source, **figures}


def series(maker, seed=0):
    scatter = random.Random(seed)
    rows = []
    for line, (bore, outside, width) in enumerate(SERIES_2):
        pitch, section = (bore + outside) / 2, (outside - bore) / 2
        static = 0.017 * pitch * section * scatter.uniform(0.97, 1.03)
        figures = {
            "bore_mm": bore, "outside_diameter_mm": outside, "width_mm": width, "static_rating_kn": static,
            "dynamic_rating_kn": static ** (2 / 3) * section**0.47, "fatigue_limit_kn": static / 20,
            "mass_kg": 5.2e-6 * pi * pitch * section * width * scatter.uniform(0.97, 1.03), "f0": 14,
            "grease_speed_rpm": round(4e5 / pitch, -2), "chamfer_mm": 1.1, "shaft_abutment_mm": bore + 7,
            "load_centre_mm": round(width / 2 + pitch / 2 * tan(radians(40))),
        }  # fmt: skip
        rows.append(listing(maker, line, f"72{bore // 5:02}B", bearing_type="angular_contact_ball", **figures))
    return rows


def built(listings, query):
    with duckdb.connect() as connection:
        load(connection, [{"listing": listings}])
        resolve(connection)
        check_bearings(connection)
        return connection.sql(query).fetchall()


def doubts(listings):
    query = """SELECT manufacturer, designation, field, expected_value FROM finding
        SEMI JOIN (FROM bearing WHERE suspect) USING (manufacturer, designation) WHERE severity = 'suspect'"""
    return {(maker, name, field): expected for maker, name, field, expected in built(listings, query)}


def test_sound_series_raise_no_doubt():
    assert doubts([row for seed in range(3) for row in series(f"Maker {seed}", seed)]) == {}


def test_each_kind_of_misprint_is_named_with_its_expected_value():
    """Each is one maker's, at a place of its own."""
    listings, right = [], {}
    for seed, (field, factor) in enumerate(FACTORS.items()):
        rows = series(f"Maker {seed}", seed)
        row = rows[seed + 1]
        right[row["manufacturer"], row["designation"], field] = row[field]
        row[field] *= factor
        listings += rows
    found = doubts(listings)
    assert {key: found.get(key) for key in right} == pytest.approx(right, rel=0.2)
    assert {key[:2] for key in found} == {key[:2] for key in right}


def test_one_table_is_enough_to_find_a_misprint():
    rows = series("Acme")
    rows[4]["mass_kg"] /= 2
    rows[8]["shaft_abutment_mm"] += 20
    assert doubts(rows).keys() == {("Acme", "7208B", "mass_kg"), ("Acme", "7212B", "shaft_abutment_mm")}


def test_the_load_centre_of_another_angle_puts_both_in_doubt():
    rows = series("Acme")
    rows[4]["load_centre_mm"] = 23
    assert doubts(rows) == {("Acme", "7208B", "contact_angle_deg"): 25, ("Acme", "7208B", "load_centre_mm"): 34.2}


def test_a_cup_has_one_diameter():
    cones = {"49576": (44.45, 98.425), "49580": (47.625, 101.6), "49585": (50.8, 101.6)}
    rows = [
        listing("Acme", 1, f"{cone}/49520", bearing_type="tapered_roller", bore_mm=bore, outside_diameter_mm=outside)
        | {"width_mm": 31.75}
        for cone, (bore, outside) in cones.items()
    ]
    assert doubts(rows) == {("Acme", "49576/49520", "outside_diameter_mm"): 101.6}


@pytest.mark.parametrize(("factor", "basis", "is_doubted"), [(0.85, "iso_281", True), (1.25, "iso_281_x1.25", False)])
def test_a_repeat_that_differs_puts_the_served_rating_in_doubt(factor, basis, is_doubted):
    served = series("Acme")[0]
    repeat = served | {"source_line": 90, "precedence": -1, "rating_basis": basis}
    repeat["dynamic_rating_kn"] *= factor
    assert bool(doubts([served, repeat])) == is_doubted


def test_closed_bearings_do_not_get_the_speeds_of_the_open_one_in_their_row():
    row = {"bearing_type": "deep_groove_ball", "bore_mm": 25, "outside_diameter_mm": 52, "width_mm": 15}
    row |= {"grease_speed_rpm": 12000, "oil_speed_rpm": 15000}
    rows = [listing("Acme", 1, f"6205{suffix}", **row) for suffix in ("", "-2RS", "-Z", "-ZZ")]
    assert built(
        rows, "SELECT designation, grease_speed_rpm, oil_speed_rpm, open_speed_rpm FROM bearing ORDER BY 1"
    ) == [
        ("6205", 12000, 15000, None),
        ("6205-2RS", None, None, 12000),
        ("6205-Z", 12000, 15000, None),
        ("6205-ZZ", 12000, None, None),
    ]


def test_a_printed_number_outranks_a_declared_one():
    printed = series("Acme")[0]
    declared = printed | {"source_line": 0, "precedence": 9, "declared_by": "A rule.", "static_rating_kn": 99}
    query = "SELECT declared_by, suspect, (SELECT count(*) FROM finding) FROM bearing"
    assert built([declared, printed | {"source_line": 5}], query) == [(None, False, 0)]
