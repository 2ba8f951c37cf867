import duckdb
import pytest

from warehouse.build import load
from warehouse.cross_checks import check_bearings
from warehouse.resolve import resolve

SOUND = {
    "designation": "6308", "bearing_type": "deep_groove_ball", "bore_mm": 40.0, "outside_diameter_mm": 90.0,
    "width_mm": 23.0, "dynamic_rating_kn": 40.8, "static_rating_kn": 24.0, "rating_basis": "iso_281",
    "catalogue": "Book", "source_file": "book.txt", "source_line": 1, "precedence": 0, "suspect": False,
}  # fmt: skip


def checked(*changes):
    """The findings and the suspect makers, where makers A, B, ... list the bearing with these changes."""
    with duckdb.connect() as connection:
        listings = [SOUND | {"manufacturer": "ABCD"[at]} | change for at, change in enumerate(changes)]
        load(connection, [{"listing": listings}])
        resolve(connection)
        check_bearings(connection)
        findings = connection.sql("SELECT manufacturer, severity, field FROM finding ORDER BY ALL").fetchall()
        marked = (
            "SELECT manufacturer FROM bearing WHERE suspect INTERSECT SELECT manufacturer FROM listing WHERE suspect"
        )
        return findings, [maker for (maker,) in connection.sql(marked).fetchall()]


@pytest.mark.parametrize(("field", "value"), [("width_mm", 32.0), ("dynamic_rating_kn", 80.4)])
def test_the_odd_one_out_is_suspect(field, value):
    assert checked({}, {}, {field: value}) == ([("C", "suspect", field)], ["C"])


def test_two_makers_that_disagree_both_get_a_notice():
    insert = {"designation": "UC308", "bearing_type": "insert_ball", "width_mm": 52.0}
    notices = [("A", "notice", "width_mm"), ("B", "notice", "width_mm")]
    assert checked(insert, insert | {"width_mm": 50.0}) == (notices, [])


def test_the_table_of_standard_sizes_decides_between_two_makers():
    assert checked({}, {"width_mm": 32.0}) == ([("B", "suspect", "width_mm")], ["B"])


def test_a_raised_rating_and_a_declared_special_size_are_not_odd():
    raised = {"dynamic_rating_kn": 52.0, "rating_basis": "iso_281_x1.25"}
    assert checked({}, {}, raised, {"designation": "6308X2", "width_mm": 25.0}) == ([], [])
