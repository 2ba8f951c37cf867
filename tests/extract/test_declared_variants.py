"""Numbers that a catalogue gives by rule, or that follow from a row's ISO 355 series."""

import pytest

from extract.listing.by_order.bore_code import bore_code_of, coded_bore
from schemas.errors import InputError

ROLLER = {
    "bearing_type": "cylindrical_roller",
    "designation": r"NU\d{3}E?",
    "columns": "no d D B Fw C C0 limiting mass",
}
NU208 = "NU208E|40|80|18|49,5|53|53|9000|0,37"
RULE = {"rule": "Page 7: write NJ for NU.", "of": "^NU"}


def values(extraction, *columns):
    return [tuple(row.get(column) for column in columns) for row in extraction["listing"]]


def test_a_variant_cites_its_rule_and_has_only_the_figures_that_hold(read_table):
    found = read_table(NU208, **ROLLER, declares=[RULE | {"numbers": ["NJ", "N"], "without": "mass"}])
    assert values(found, "designation", "dynamic_rating_kn", "mass_kg", "declared_by", "source_line") == [
        ("NU208E", 53, 0.37, None, 1),
        ("NJ208E", 53, None, RULE["rule"], 1),
        ("N208E", 53, None, RULE["rule"], 1),
    ]
    assert [(row["rows_loaded"], row["records"]) for row in found["coverage"]] == [(1, 3)]


def test_without_its_inner_ring_a_bearing_takes_the_raceway_as_its_bore(read_table):
    bare = RULE | {"numbers": "RNU", "take": {"d": "Fw"}, "construction": "no_inner_ring", "without": "mass"}
    assert values(read_table(NU208, **ROLLER, declares=[bare]), "bore_mm", "construction")[1] == (49.5, "no_inner_ring")


def test_a_rule_applies_only_to_the_rows_that_it_names(read_table):
    rows = f"{NU208}|1-3\nNU209E|45|85|19|54,5|61|63|8500|0,43|1"
    keys = ROLLER | {"columns": f"{ROLLER['columns']} _"}
    found = read_table(rows, **keys, declares=[RULE | {"numbers": "NJ", "row": " 1-3$"}])
    assert values(found, "designation") == [("NU208E",), ("NU209E",), ("NJ208E",)]


@pytest.mark.parametrize(("field", "printed", "is_shared"), [("static_rating_kn", 53, True), ("mass_kg", 0.37, False)])
def test_a_variant_shares_the_doubts_about_the_figures_that_it_takes(read_table, field, printed, is_shared):
    doubt = {"row": {"designation": "NU208E"}, "field": field, "printed": printed, "evidence": "It is odd."}
    found = read_table(NU208, [doubt], **ROLLER, declares=[RULE | {"numbers": "NJ", "without": "mass"}])
    assert values(found, "suspect") == [(True,), (is_shared,)]


def test_a_rule_can_scale_a_printed_figure(read_table):
    found = read_table(NU208, **ROLLER, declares=[RULE | {"times": {"limiting": 0.8}}])
    assert values(found, "limiting_speed_rpm", "declared_by") == [(7200, None)]
    assert [(row["rule"], RULE["rule"] in row["message"]) for row in found["finding"]] == [("declared_figure", True)]


@pytest.mark.parametrize("keys", [{}, {"numbers": r"\2"}, {"times": {"speed": 0.8}}, {"times": {"oil": 0}}])
def test_a_rule_that_cannot_work_is_refused(read_table, keys):
    with pytest.raises(InputError, match="declares"):
        read_table(NU208, **ROLLER, declares=[RULE | keys])


def test_a_tapered_row_without_a_number_is_named_by_its_iso_355_series(read_table):
    found = read_table(
        """
        15|42|14,25|27,4|19,2|2FB
        20|47|15,25|34,2|25,5|-
        25|62|18,25|60,3|46,9|30305JR|2FB
        25|62|18,25|49,7|42,5|30305DJR|7FB
        30|72|20,75|63,5|54,9|7FB
        140|195|29|232|293|4CB
        """,
        bearing_type="tapered_roller",
        designation=r"3\d{4}[A-Z]*",
        patterns={"series": r"\d[A-Z]{2}"},
        columns="d D B C C0 no iso355:series",
    )
    assert values(found, "designation", "iso_355_series") == [
        ("30302JR", "2FB"),
        ("30305JR", "2FB"),
        ("30305DJR", "7FB"),
        ("30306DJR", "7FB"),
        ("T4CB140", "4CB"),
    ]
    assert [row["source_line"] for row in found["finding"] if row["rule"] == "no_designation"] == [2]


def test_the_code_of_a_bore_spells_that_bore():
    for bore in (10, 12, 15, 17, 22, 28, 32, *range(20, 2000, 5)):
        assert coded_bore(f"302{bore_code_of(bore)}", ["iso"]) == bore


def test_a_double_direction_number_mends_a_lost_bore_mark(read_table):
    found = read_table(
        "10|32|22|20,8|24,8|52202\n|60|45|69,5|89,4|52405\n20|47|28|34,7|50,4|52205",
        bearing_type="thrust_ball",
        designation=r"52\d{3}",
        bore_code="iso_double_direction",
        columns="d? D B C C0 no",
    )
    assert values(found, "bore_mm") == [(10,), (15,), (20,)]
