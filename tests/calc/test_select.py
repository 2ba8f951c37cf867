import duckdb
import pytest


@pytest.fixture
def names(rows):
    return lambda call: [f"{row['manufacturer']} {row['designation']}" for row in rows(f"FROM select_bearings({call})")]


BALLS = "bore_mm := 40, bearing_type := 'deep_groove_ball'"


def test_a_raised_rating_gains_nothing(names):
    # Koyo's 6308 lasts 64,078 h as printed, and 32,808 h on the ISO basis.
    assert names(f"3.5, 0, 800, 33200, {BALLS}") == ["Acme A1", "FV 6308"]


def test_the_smallest_come_first_then_the_longest_lived_and_suspect_rows_last(names):
    assert names(f"3.5, 0, 800, 30000, {BALLS}") == ["Acme A1", "FV 6308", "URB 6308", "Koyo 6308", "NFB 6308"]


def test_ranking_by_life_puts_an_unknown_basis_after_the_known(rows):
    found = rows(f"FROM select_bearings(3.5, 0, 800, 33200, {BALLS}, rank_by := 'life')")
    assert [(row["rank"], row["manufacturer"]) for row in found] == [(1, "FV"), (2, "Acme")]
    assert "basis is unknown" in found[1]["warnings"]


def test_bearings_that_cannot_take_the_duty_are_left_out(names):
    radial = names("5, 0, 800, 100")
    assert {"URB NU 208", "Koyo 6308"} <= set(radial)
    assert not {"Koyo 51208", "FV GE40ES", "Koyo KRV30", "Acme A3"} & set(radial)
    assert not {"URB NU 208", "Acme A2"} & set(names("5, 1, 800, 100"))
    assert names("3, 0, 9000, 100") == ["Acme A1", "Koyo 6308"]
    assert names("3, 0, 9000, 100, lubricant := 'grease'") == ["Acme A1"]
    assert "URB 1208" not in names("7, 0, 1, 1, min_static_safety := 0")
    assert "URB 6308" not in names("5, 0, 1, 1, min_static_safety := 5")


def test_limits(names):
    assert names("1, 0, 100, 1, maker := 'urb', min_bore_mm := 51, max_bore_mm := 100") == ["URB NJ 220 E"]
    narrow = "max_outside_diameter_mm := 79, max_width_mm := 17, specials := true"
    assert names(f"1, 0, 100, 1, {narrow}") == ["Koyo K40X45X17"]
    assert names("1, 0, 100, 1, bearing_type := 'track_roller'") == ["Koyo KRV30"]


def test_each_candidate_has_the_life_that_bearing_life_gives(db):
    [(candidates, differing)] = db.execute(
        """SELECT count(*), count(*) FILTER (life.l10h_h IS DISTINCT FROM chosen.l10h_h OR chosen.iso_l10h_h < 20000)
        FROM select_bearings(8, 2, 1500, 20000, bore_mm := 50) AS chosen,
        bearing_life(chosen.manufacturer, chosen.designation, 8, 2, 1500) AS life"""
    ).fetchall()
    assert candidates > 20
    assert differing == 0


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("0, 0, 800, 1", "fr_kn or fa_kn"),
        ("1, 0, 800, 1, maker := 'Nobody'", "no maker Nobody"),
        ("1, 0, 800, 1, bearing_type := 'ball'", "bearing_type must be one of"),
        ("1, 0, 800, 1, bearing_type := 'plain'", "ISO 281 does not cover"),
        ("1, 0, 800, 1, min_bore_mm := 50, max_bore_mm := 40", "min_bore_mm must not exceed"),
    ],
)
def test_error(names, call, message):
    with pytest.raises(duckdb.InvalidInputException, match=f"select_bearings: {message}"):
        names(call)


def test_specials_come_on_request_or_with_their_type(names):
    assert "Koyo K40X45X17" not in names("1, 0, 100, 1")
    assert "Koyo K40X45X17" in names("1, 0, 100, 1, specials := true")
    assert "Koyo K40X45X17" in names("1, 0, 100, 1, bearing_type := 'needle_roller'")


def test_a_roller_bearing_needs_more_static_safety_unless_the_caller_says_how_much(names):
    duty = "25, 0, 1, 1, bearing_type := 'cylindrical_roller', bore_mm := 40, service := 'shock'"
    assert (names(duty), names(f"{duty}, min_static_safety := 2")) == ([], ["URB NU 208"])


def test_closure(names):
    assert names("1, 0, 100, 1, closure := 'sealed', bearing_type := 'deep_groove_ball'") == ["Koyo 6010 2RS"]
    assert "Koyo 6010 2RS" not in names("1, 0, 100, 1, closure := 'open'")


def test_the_variants_of_a_design_fold_under_the_plainest(db):
    found = db.execute(
        """SELECT design_rank, closure, outside_diameter_mm, width_mm
        FROM select_bearings(2, 0, 1500, 3000, bore_mm := 25)
        WHERE kind = 'deep_groove_ball' AND design_rank = 1 ORDER BY variant_rank"""
    ).fetchall()
    assert found[0] == (1, "open", 52, 15)
    assert {row[2:] for row in found} == {(52, 15)} and {"shield", "contact_seal"} <= {row[1] for row in found}
