"""Sizes and ratings on one page, designations on the next, with rows lost or doubled between them."""

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

SECTION = {
    "bearing_type": "spherical_roller",
    "designation": r"2\d{4}[A-Z\d]+",
    "columns": "d? D B C C0",
    "facing": "d? Y0 grease oil no",
    "align": "series",
}
# Sizes and ratings, then the factor, the speeds and the designations that share them.
DESIGNS = [
    ("80|23|88|98", "2.1|4800|6300", ["22208C", "22208CK"]),
    ("80|23|78|87", "2.1|4400|5800", ["22208MB", "22208KMB", "22208MA"]),
    ("90|23|99|120", "2.6|4500|6000", ["21308C", "21308CK"]),
    ("90|33|140|145", "1.6|4300|5600", ["22308C", "22308CK", "22308CW33"]),
    ("85|23|93|105", "2.5|4500|6000", ["22209C", "22209CK"]),
]
RATINGS = {name: float(left.split("|")[2]) for left, _, names in DESIGNS for name in names}
LEFT = [left for left, _, names in DESIGNS for _ in names]
RIGHT = [f"{right}|{name}" for _, right, names in DESIGNS for name in names]


def spread(left=LEFT, right=RIGHT):
    return "\n".join([*left, "", *right])


def ratings(extraction):
    return {row["designation"]: row["dynamic_rating_kn"] for row in extraction["listing"]}


def without(*names):
    return {name: rating for name, rating in RATINGS.items() if name not in names}


@settings(derandomize=True, max_examples=25, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.integers(-1, 1), min_size=len(DESIGNS), max_size=len(DESIGNS)))
def test_rows_lost_or_doubled_inside_runs_change_no_rating(read_table, changes):
    left = [row for (row, _, names), change in zip(DESIGNS, changes, strict=True) for _ in range(len(names) + change)]
    assert ratings(read_table(spread(left), **SECTION)) == RATINGS


def test_pages_of_equal_length_that_slid_inside_are_not_zipped(read_table):
    left = [*LEFT[1:], LEFT[-1]]
    assert len(left) == len(RIGHT)
    assert ratings(read_table(spread(left), **SECTION)) == RATINGS


def test_the_bore_is_that_of_the_number_whatever_the_group_mark(read_table):
    found = read_table(spread([f"35|{LEFT[0]}", *LEFT[1:]]), **SECTION)
    assert [row["bore_mm"] for row in found["listing"]] == [40] * 10 + [45] * 2


def test_two_designs_with_one_rating_left_are_both_rejected(read_table):
    found = read_table(spread(LEFT[2:]), **SECTION)
    unsettled = DESIGNS[0][2] + DESIGNS[1][2]
    assert ratings(found) == without(*unsettled)
    assert {row["designation"] for row in found["finding"] if row["rule"] == "facing_page"} >= set(unsettled)


def test_a_number_whose_size_is_lost_takes_no_neighbours(read_table):
    left = [row for row in LEFT if not row.startswith("90|23")]
    assert ratings(read_table(spread(left), **SECTION)) == without("21308C", "21308CK")


def test_an_uneven_run_serves_only_the_figures_of_its_majority(read_table):
    outvoted = [*LEFT[:7], "90|33|140|154", *LEFT[7:]]
    listing = read_table(spread(outvoted), **SECTION)["listing"]
    assert [row["static_rating_kn"] for row in listing if row["width_mm"] == 33] == [145] * 3
    undecided = [*LEFT[:7], "90|33|140|154", *LEFT[9:]]
    assert ratings(read_table(spread(undecided), **SECTION)) == without(*DESIGNS[3][2])


def test_designs_of_one_letter_are_told_apart_by_their_static_factor(read_table):
    left = ["180|60|500|620", "180|60|407|507", "180|60|407|507"]
    right = ["2|1800|2400|22317C", "2|1800|2400|22317CK", "2.9|2200|2800|22317CA"]
    assert ratings(read_table(spread(left, right), **SECTION)) == {"22317C": 500, "22317CK": 500, "22317CA": 407}


def test_ratings_that_vary_within_a_design_pair_off_only_on_even_pages(read_table):
    left = ["215|58|590|800", "215|58|560|800", "215|58|510|740"]
    right = ["2.5|1700|2200|22224C", "2.5|1700|2200|22224CK", "2.3|1500|2000|22224MB"]
    assert ratings(read_table(spread(left, right), **SECTION)) == {"22224C": 590, "22224CK": 560, "22224MB": 510}
    uneven = spread([*LEFT, *left, left[-1]], [*RIGHT, *right])
    assert ratings(read_table(uneven, **SECTION)) == RATINGS


def test_a_misprinted_bore_code_does_not_split_its_run(read_table):
    right = [row.replace("22308CK", "22318CK") for row in RIGHT]
    fix = {"row": {}, "field": "designation", "printed": "22318CK", "right": "22308CK", "evidence": "its sizes"}
    assert ratings(read_table(spread(right=right), corrections=[fix], **SECTION)) == RATINGS
