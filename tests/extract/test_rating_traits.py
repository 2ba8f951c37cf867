"""Each trait of a product table, on a few rows."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from extract.listing.by_order.bore_code import coded_bore
from extract.listing.by_order.layout import Layout
from extract.listing.by_order.tokens import ANY, NUMBER

BALL = {"bearing_type": "deep_groove_ball", "designation": r"6\d{3}(?: (?:ZZ|2RS))?"}
SIZES = ("designation", "bore_mm", "outside_diameter_mm", "width_mm", "dynamic_rating_kn")


def values(extraction, *columns):
    return [tuple(row.get(column) for column in columns) for row in extraction["listing"]]


def rules(extraction):
    return [(finding["source_line"], finding["rule"]) for finding in extraction["finding"]]


def test_rows_that_slid_left_or_right_read_the_same(read_table):
    found = read_table(
        """
        20|47|14|12,8|6,6|6204|0,11
        |25|47|12|10,1|5,8|6005
        52||15|14|7,8|6205|0,13
        """,
        columns="d? D B C C0 no mass?",
        **BALL,
    )
    assert values(found, *SIZES, "mass_kg") == [
        ("6204", 20, 47, 14, 12.8, 0.11),
        ("6005", 25, 47, 12, 10.1, None),
        ("6205", 25, 52, 15, 14, 0.13),
    ]
    assert rules(found) == []


@pytest.mark.parametrize("marks", [("20", "25", "", ""), ("20", "", "", "25"), ("20", "", "", ""), ("", "", "25", "")])
def test_the_bore_code_mends_a_mark_that_is_early_late_or_missing(read_table, marks):
    rows = ["47|14|12.8|6.6|6204", "52|15|15.9|7.8|6304", "52|15|14|7.8|6205", "62|17|22.5|11.6|6305"]
    found = read_table("\n".join(map("|".join, zip(marks, rows, strict=True))), columns="d? D B C C0 no", **BALL)
    assert values(found, "bore_mm") == [(20,), (20,), (25,), (25,)]


def test_a_bore_code_out_of_order_is_a_misprint_and_no_witness(read_table):
    found = read_table(
        "20|42|12|9.4|5|6004\n|47|14|12.8|6.6|6206\n|52|15|15.9|7.8|6304", columns="d? D B C C0 no", **BALL
    )
    assert values(found, "designation") == [("6004",), ("6304",)]
    assert rules(found) == [(2, "bore_code")]


def test_a_false_mark_on_a_row_without_designation_misleads_no_other(read_table):
    found = read_table("25|52|15|14|7.8|6205\n30|62|17|22|11\n|80|21|36|19|6405", columns="d? D B C C0 no", **BALL)
    assert values(found, "designation", "bore_mm") == [("6205", 25), ("6405", 25)]


def test_the_inch_figure_mends_a_late_mark(read_table):
    found = read_table(
        """
        25.400|1.0000|50.292|14.224|26|30|L44643|L44610
        |1.0625|50.292|14.224|26|30|L44649|L44610
        26.988|1.0625|57.150|19.845|42|50|1997X|1922
        """,
        columns="d? d_in D B C C0 no cup",
        bearing_type="tapered_roller",
        designation=r"L?\d{4,5}X?",
        bore_code=[],
    )
    assert values(found, "designation", "bore_mm")[:2] == [("L44643/L44610", 25.4), ("L44649/L44610", 26.988)]


def test_sizes_come_from_the_code_and_the_inches_where_no_millimetres_are_printed(read_table):
    found = read_table("2.047|0.591|14|7.8|6205", columns="D_in B_in C C0 no", bore_from_code=True, **BALL)
    assert values(found, *SIZES) == [("6205", 25, 52, 15, 14)]


STACK = "25|47|12|10.1|5.8|6005 2RS 6205 2RS 6305 2RS\n|52|15|14|7.8|\n"


def test_stacked_designations_are_dealt_out(read_table):
    found = read_table(STACK + "|62|17|22.5|11.6|", columns="d? D B C C0 no", stacked=True, **BALL)
    assert values(found, "designation", "outside_diameter_mm") == [("6005 2RS", 47), ("6205 2RS", 52), ("6305 2RS", 62)]


def test_a_stack_that_does_not_match_its_rows_is_rejected_whole(read_table):
    found = read_table(STACK + "30|62|16|19.5|11.3|6206", columns="d? D B C C0 no", stacked=True, **BALL)
    assert values(found, "designation") == [("6206",)]
    assert rules(found) == [(1, "stack_miscounted"), (2, "stack_miscounted")]


def test_each_designation_of_a_row_has_its_own_figures(read_table):
    found = read_table(
        "25|52|15|14|7.8|13 000|8 400|15 000|6205 ZZ|6205 2RS|130",
        columns="d D B C C0 grease@zz grease@rs oil no@zz no@rs mass",
        variants={"rs": {"closure": "contact_seal", "without": "oil"}},
        notation="space_thousands",
        mass_unit="g",
        **BALL,
    )
    assert values(found, "grease_speed_rpm", "oil_speed_rpm", "closure", "mass_kg") == [
        (13000, 15000, None, 0.13),
        (8400, None, "contact_seal", 0.13),
    ]


def test_newtons_become_kilonewtons(read_table):
    found = read_table("25|52|15|14000|7850|6205", columns="d D B C C0 no", force_unit="N", **BALL)
    assert values(found, "dynamic_rating_kn", "static_rating_kn") == [(14, 7.85)]


def test_dual_cells_are_checked_against_their_twin_and_speeds_are_split(read_table):
    found = read_table(
        """
        25 0.9843|52 2.0472|15 0.591|6205|14.0 3150|7.8 1750|13000 15000
        30 1.1811|62 2.4409|16 0.630|6206|19.5 3150|11.3 2540|11000 13000
        """,
        columns="d D B no C C0 grease oil",
        dual_cells=True,
        **BALL,
    )
    assert values(found, *SIZES, "oil_speed_rpm")[0] == ("6205", 25, 52, 15, 14, 15000)
    assert rules(found) == [(2, "units_disagree")]


def test_an_inch_line_is_a_bearing_only_if_it_has_a_designation(read_table):
    found = read_table(
        """
        25|52|15|6205|14|7.8
        0.9843|2.0472|0.591|6205 ZZ|13.5|7.6
        30|62|16|6206|19.5|11.3
        1.1811|2.4409|0.630||4380|2540
        """,
        columns="d D B no C C0",
        inch_lines=True,
        **BALL,
    )
    assert values(found, *SIZES)[1:] == [("6205 ZZ", 25, 52, 15, 13.5), ("6206", 30, 62, 16, 19.5)]
    assert found["coverage"][0]["rows_loaded"] == 4


def test_a_second_line_completes_the_row_and_a_ditto_fills_it(read_table):
    found = read_table(
        "25|52|15|6205\n14|7.8|0.13\n25|6205 ZZ|13.5|7.6",
        columns=["d D B no", "d no C C0"],
        second_line="C C0 mass",
        ditto=["D", "B"],
        **BALL,
    )
    assert values(found, *SIZES) == [("6205", 25, 52, 15, 14), ("6205 ZZ", 25, 52, 15, 13.5)]


def test_a_figure_that_cannot_be_placed_is_left_out(read_table):
    found = read_table("25|52|15|14|7.8|6205|13000", columns="d D B C C0 no grease? oil?", **BALL)
    assert values(found, "grease_speed_rpm", "oil_speed_rpm") == [(None, None)]
    assert rules(found) == [(1, "ambiguous_cell")]


def test_a_row_whose_rating_cannot_be_placed_is_rejected(read_table):
    found = read_table("25|52|15|14|7.8|6205\n30|62|16|19.5|6206", columns="d D B C? C0? no", **BALL)
    assert rules(found) == [(2, "ambiguous_row")]


def test_a_garbled_figure_is_withheld_and_a_lost_designation_rejects(read_table):
    found = read_table("25|52|15|14|7,|6205\n30|62|16|19.5|11.3", columns="d D B C C0 no", **BALL)
    assert values(found, "designation", "static_rating_kn") == [("6205", None)]
    assert rules(found) == [(1, "garbled_cell"), (2, "no_designation")]


@pytest.mark.parametrize(
    ("designation", "bore"),
    [("6203", 17), ("NU 2334 E", 170), ("62/22", 22), ("239/900EA", 900), ("624 2ZR", 4), ("NNC49 12V", 60)],
)
def test_iso_bore_codes(designation, bore):
    assert coded_bore(designation, ["iso"]) == bore


@given(st.lists(st.sampled_from(["n", "n?", "n*2", "n*0-3", "_"]), min_size=1, max_size=6), st.integers(0, 12))
def test_a_layout_takes_exactly_the_row_lengths_that_its_columns_allow(words, length):
    spans = {"n": (1, 1), "_": (1, 1), "n?": (0, 1), "n*2": (2, 2), "n*0-3": (0, 3)}
    least, most = (sum(spans[word][end] for word in words) for end in (0, 1))
    placements = Layout(" ".join([*words, "mass"]), {}).placements((NUMBER | ANY,) * (length + 1), False)
    assert placements == ([((("mass", ""), length),)] if least <= length <= most else [])
