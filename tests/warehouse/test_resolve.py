import duckdb
import pytest

from tests.small_warehouse import listing
from warehouse.build import load
from warehouse.connection import fetch_records
from warehouse.resolve import resolve

SIZE = (25, 52, 15)
RATED = (*SIZE, 14.0, 7.85)


def resolved(*listings):
    connection = duckdb.connect()
    load(connection, [{"listing": listings}])
    resolve(connection)
    return connection


def rows(connection, query):
    return connection.execute(query).fetchall()


def test_the_highest_precedence_is_served_and_the_disagreement_is_a_finding():
    db = resolved(
        listing("A", 1, "6205", (*SIZE, 11.2, 7.85), mass_kg=0.13), listing("A", 2, "6205", RATED, precedence=5)
    )
    assert rows(db, "SELECT dynamic_rating_kn, mass_kg, source_line, suspect FROM bearing") == [(14, None, 2, False)]
    assert rows(db, "SELECT severity, field, source_line FROM finding") == [("notice", "dynamic_rating_kn", 1)]


def test_repeats_of_equal_rank_that_disagree_are_suspect():
    db = resolved(listing("A", 1, "6205", RATED), listing("A", 2, "6205", (*SIZE, 11.2, 7.85)))
    assert rows(db, "SELECT suspect, (SELECT severity FROM finding) FROM bearing") == [(True, "suspect")]


def test_a_gap_is_filled_from_a_listing_that_agrees_and_stays_traceable():
    db = resolved(
        listing("A", 1, "6205", RATED, precedence=5),
        listing("A", 2, "6205", RATED, mass_kg=9, precedence=1, suspect=True),
        listing("A", 3, "6205", RATED, mass_kg=0.13),
    )
    assert rows(db, "SELECT mass_kg, source_line FROM bearing") == [(0.13, 1)]
    assert rows(db, "SELECT field, reason, source_line FROM figure_source") == [("mass_kg", "filled", 3)]


@pytest.mark.parametrize("precedence", [-1, 9])
def test_an_erratum_overrides_only_its_fields_whatever_its_precedence(precedence):
    db = resolved(
        listing("A", 1, "6205", RATED, mass_kg=0.13, rating_basis="iso_281_x1.25"),
        listing("A", 2, "6205", (*SIZE, 12.5, 7.0), amends="dynamic_rating_kn", precedence=precedence),
    )
    served = "SELECT dynamic_rating_kn, iso_dynamic_rating_kn, static_rating_kn, mass_kg, suspect FROM bearing"
    assert rows(db, served) == [(12.5, 10, 7.85, 0.13, False)]
    assert rows(db, "SELECT field, reason, source_line FROM figure_source") == [("dynamic_rating_kn", "erratum", 2)]


def test_spellings_merge_and_products_do_not():
    spherical = {"sizes": (150, 320, 108, 1370, 1850), "bearing_type": "spherical_roller"}
    db = resolved(
        listing("A", 1, "22330MBK", **spherical),
        listing("A", 2, "22330 K.MB", **spherical),
        listing("A", 3, "6205", RATED),
        listing("A", 4, "6205R", RATED),
        listing("A", 5, "62/22", (22, 50, 14, 13, 7)),
        listing("A", 6, "6222", (110, 200, 38, 144, 117)),
        listing("A", 7, "623 2RS", (3, 10, 4, 0.6, 0.2)),
        listing("A", 8, "6232 RS", (160, 290, 48, 200, 200)),
    )
    names = ["22330MBK", "62/22", "6205", "6205R", "6222", "623 2RS", "6232 RS"]
    assert [name for (name,) in rows(db, "SELECT designation FROM bearing ORDER BY 1")] == names
    find = "SELECT designation FROM bearing_spelling WHERE spelling_key = spelling_key(?)"
    for text, name in [
        ("22330 k mb", names[0]),
        ("６２／２２", "62/22"),
        ("623-DDU", "623 2RS"),
        ("6232-RS", "6232 RS"),
    ]:
        assert db.execute(find, [text]).fetchall() == [(name,)]


def test_one_number_on_two_sizes_or_types_is_two_products():
    db = resolved(
        listing("A", 1, "6205", RATED),
        listing("A", 2, "6205", (25, 62, 17, 22.5, 11.6)),
        listing("A", 3, "6205", RATED, bearing_type="tapered_roller"),
    )
    assert rows(db, "SELECT designation, suspect FROM bearing ORDER BY source_line") == [
        ("6205", True),
        ("6205 (25x62x17)", True),
        ("6205 (25x52x15 tapered_roller)", False),
    ]


def test_a_stated_feature_outranks_the_designation_and_a_set_is_measured_whole():
    angular = {"sizes": RATED, "bearing_type": "angular_contact_ball"}
    db = resolved(
        listing("A", 1, "7205BDB", contact_angle_deg=45, **angular),
        listing("A", 2, "7205BDT", width_is_of_set=True, rating_basis=None, **angular),
    )
    query = "SELECT contact_angle_deg, assembled_width_mm, iso_dynamic_rating_kn FROM bearing ORDER BY 1"
    assert rows(db, query) == [(40, 15, None), (45, 30, 14)]


def test_the_order_of_loading_changes_nothing():
    listings = [listing("A", line, "6205", RATED, mass_kg=line / 10) for line in (1, 2, 3)]
    assert fetch_records(resolved(*listings), "FROM bearing") == fetch_records(
        resolved(*listings[::-1]), "FROM bearing"
    )


@pytest.mark.parametrize(
    ("designation", "field", "value"),
    [("46218", "fatigue_limit_kn", 28.8), ("BM2026", "dynamic_rating_kn", 31.5), ("NA4920", "dynamic_rating_kn", 152),
     ("6008", "dynamic_rating_kn", 20.9)],
)  # fmt: skip
def test_koyos_errata_and_later_editions_are_served(db, designation, field, value):
    query = f"SELECT {field} FROM bearing WHERE manufacturer = 'Koyo' AND designation = ?"
    assert db.execute(query, [designation]).fetchall() == [(value,)]
