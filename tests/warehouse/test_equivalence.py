import duckdb
import pytest

from tests.small_warehouse import finding, listing, printed
from warehouse.build import load
from warehouse.connection import fetch_records
from warehouse.equivalence import add_equivalence
from warehouse.equivalence.search import Ask, search
from warehouse.resolve import resolve

BALL = (25, 52, 15, 14.0, 7.85)
FOUR_ROW = {"bearing_type": "cylindrical_roller", "under_rollers_mm": 212}
TYPES = {"6": "deep_groove_ball", "7": "angular_contact_ball", "N": "cylindrical_roller", "2": "spherical_roller"}


def built(*listings, interchange=(), findings=()):
    connection = duckdb.connect()
    load(connection, [{"listing": listings, "interchange": interchange, "finding": findings}])
    resolve(connection)
    add_equivalence(connection)
    return connection


def answers(db, text, maker=None):
    found = db.execute(
        "SELECT manufacturer, designation, grade, evidence FROM equivalents(?, maker := ?)", [text, maker]
    )
    return found.fetchall()


def reference(designation, brand, number, certain=True):
    other = {"other_brand": brand, "other_designation": number, "certain": certain}
    return {**printed("FV", 1, ""), "designation": designation, **other}


# Original, substitute, what else is known of the substitute, grade, words in `differences`.
PAIRS = [
    ("6205 2RS", "6205-2RSR", {}, "drop_in", ""),
    ("6205", "6205 M", {}, "drop_in", "cage brass"),
    ("6205", "6205 NR", {}, "drop_in", "has a snap ring"),
    ("6205 C3", "6205", {}, "drop_in", "order as C3"),
    ("6205", "6205 P5", {}, "drop_in", "higher precision"),
    ("6205 XQ", "6205XQ", {}, "drop_in", ""),
    ("6205", "6205", {"dynamic_rating_kn": 12.6}, "drop_in", ""),
    ("22205", "22205 W33", {}, "drop_in", "has an oil groove"),
    ("6205", "6205", {"dynamic_rating_kn": 12.5}, "near", "only 89 %"),
    ("6205", "6205", {"rating_basis": "iso_281_x1.25"}, "near", "only 80 %"),
    ("6205", "6205", {"rating_basis": "unknown"}, "near", "rating unknown"),
    ("6205", "6205", {"suspect": True}, "near", "suspect"),
    ("6205", "6205", {"row_count": 2}, "near", "rows"),
    ("6205", "6205", {"construction": "filling_slot"}, "near", "filling slots"),
    ("6205 2RS", "6205 RS", {}, "near", "one side"),
    ("6205 2RS", "6205 2RZ", {}, "near", "non-contact seal"),
    ("6205 NR", "6205 N", {}, "near", "no snap ring"),
    ("6205", "6205 C3", {}, "near", "clearance C3"),
    ("6205 P5", "6205 P6", {}, "near", "lower precision"),
    ("6205 P5", "6205", {}, "near", "lower precision than P5"),
    ("6205", "6205 XQ", {}, "near", "unknown suffix XQ"),
    ("6205 VL0241", "6205", {}, "near", "insulated"),
    ("6205", "SS 6205", {}, "near", "stainless"),
    ("7205B", "7205C", {}, "near", "15° instead of 40°"),
    ("7205", "7205", {}, "near", "contact angle unknown"),
    ("7205BDB", "7205BDF", {}, "near", "DF instead of DB"),
    ("NU205", "NJ205", {}, "near", "ring design NJ"),
    ("NJ205", "NJ205V", {}, "near", "full complement"),
    ("22205 W33", "22205", {}, "near", "no oil groove"),
    ("22205", "22205 K", {}, "near", "tapered bore"),
    ("22205 K30", "22205 K", {}, "near", "taper 1:12"),
    ("32205", "32205 B", {}, "near", "steeper"),
    ("32205", "32205", {"e": 0.55}, "near", "another contact angle"),
    ("6205", "NU205", {}, "same_size", "cylindrical roller instead of deep groove ball"),
]


@pytest.fixture(scope="module")
def pairs():
    def row(maker, place, number, more):
        bearing_type = TYPES.get(number.removeprefix("SS ")[0], "tapered_roller")
        sized = listing(f"{maker}{place}", 1, number, (25, 100 + place, *BALL[2:]), bearing_type=bearing_type)
        return sized | more

    originals = [row("A", place, pair[0], {"e": 0.37}) for place, pair in enumerate(PAIRS)]
    return built(*originals, *(row("B", place, pair[1], pair[2]) for place, pair in enumerate(PAIRS)))


@pytest.mark.parametrize("place", range(len(PAIRS)), ids=lambda place: f"{PAIRS[place][0]} > {PAIRS[place][4]}")
def test_each_rule(pairs, place):
    original, _, _, grade, words = PAIRS[place]
    query = "SELECT grade, differences FROM equivalents(?, maker := ?)"
    [(got, differences)] = pairs.execute(query, [original, f"A{place}"]).fetchall()
    assert got == grade and (words in differences if words else differences == ""), differences


def test_sizes_match_through_rounding_and_no_further():
    bores = {"A": 34.925, "B": 34.93, "C": 35}
    db = built(*(listing(maker, 1, "6207", (bore, 72, 17, 25, 15)) for maker, bore in bores.items()))
    assert answers(db, "6207", "A") == [("B", "6207", "drop_in", "derived")]


def test_spellings_old_numbers_and_the_callers_own_columns():
    db = built(listing("Koyo", 1, "6805 ZZ", BALL), listing("FV", 1, "61805-2Z", BALL, alias="1080805"))
    for text in ("6805zz", "61805.2ZR", "６８０５ ZZ C3"):
        assert answers(db, text, "koyo") == [("FV", "61805-2Z", "drop_in", "derived")]
    assert len(answers(db, "1080805")) == len(answers(db, "6805 ZZ", "SKF")) == 2
    assert answers(db, "1080805", "Koyo") == answers(db, None) == answers(db, "'; --") == []
    joined = """SELECT e.designation FROM (VALUES ('FV', '61805-2Z')) parts(manufacturer, designation),
        equivalents(designation, maker := manufacturer) e"""
    assert db.execute(joined).fetchall() == [("6805 ZZ",)]


def test_references_hold_both_ways_and_only_where_the_sizes_agree():
    db = built(
        listing("FV", 1, "FC3852168", (190, 260, 168, 1100, 2600), **FOUR_ROW),
        listing("Koyo", 1, "38FC26168-1", (190, 260, 168, 1100, 2600), **FOUR_ROW | {"under_rollers_mm": 213}),
        listing("Koyo", 2, "38FC27200", (190, 270, 200, 1500, 3300), **FOUR_ROW),
        interchange=[
            reference("FC3852168", "KOYO", "38FC26168-1"),
            reference("FC3852168", "KOYO", "38FC27200"),
            reference("FC3852168", "SKF", "313651"),
            reference("FC3852168", "FAG", "507735", certain=False),
        ],
    )
    assert answers(db, "FC3852168", "FV") == [("Koyo", "38FC26168-1", "drop_in", "stated")]
    assert answers(db, "38FC26168-1", "Koyo") == [("FV", "FC3852168", "drop_in", "stated")]
    assert answers(db, "38FC27200", "Koyo") == []
    assert db.execute("SELECT rule FROM finding").fetchall() == [("reference_size_differs",)]
    assert answers(db, "313651", "SKF")[0] == ("FV", "FC3852168", "near", "stated")
    assert {evidence for *_, evidence in answers(db, "507735")} == {"derived"}


def test_a_number_printed_for_several_brands_is_ranked_alike_in_any_row_order():
    brands = ["SKF", "FAG", "TIMKEN", "NTN", "IKO", "NSK", "KOYO", "INA"]
    db = built(
        listing("FV", 1, "FC3852168", (190, 260, 168, 1100, 2600), **FOUR_ROW),
        interchange=[reference("FC3852168", brand, "313651", certain=False) for brand in brands],
    )
    ranked = db.execute("SELECT lookup_brand FROM bearing_lookup WHERE lookup_key = '313651' ORDER BY lookup_rank")
    assert [brand for (brand,) in ranked.fetchall()] == sorted(brands)


def test_the_view_has_a_column_for_any_maker():
    db = built(*(listing(maker, 1, "6205", BALL) for maker in ('O\'Neil "B"', "Closure", "$order")))
    [design] = fetch_records(db, "FROM design_by_maker")
    assert design['O\'Neil "B"'] == design["Closure_"] == design["$order"] == "6205"
    assert len(answers(db, "6205", "$order")) == 2


def test_a_typed_number_borrows_size_and_rating_from_its_peers():
    ratings = {"A": 10, "B": 14, "C": 15}
    db = built(*(listing(maker, 1, "6205 2RS", (25, 52, 15, rating, 8)) for maker, rating in ratings.items()))
    texts = ["SKF 6205-2RSH/C3", "6205 2RS stainless", "6205-2RS-XQ", "25 x 52 x 15 mm", "6305"]
    skf, stainless, strange, size, unlisted = search(db, [Ask(text) for text in texts])
    assert {it["manufacturer"]: it["grade"] for it in skf.candidates} == {"A": "near", "B": "drop_in", "C": "drop_in"}
    assert "order as C3" in skf.candidates[0]["differences"] and "14 kN" in skf.candidates[0]["original"]
    assert {it["grade"] for it in stainless.candidates + strange.candidates} == {"near"}
    assert [it["grade"] for it in size.candidates] == ["same_size"] * 3
    assert unlisted.readings and not unlisted.candidates


def test_only_a_doubt_about_what_the_grade_rests_on_withholds_a_drop_in():
    doubts = {"B": ["mass_kg"], "C": ["grease_speed_rpm,oil_speed_rpm"], "D": ["mass_kg", "width_mm"], "E": [None]}
    findings = [
        finding(printed(maker, 1, ""), "suspect", "doubted_value", "6205", "Doubted.") | {"field": field}
        for maker, fields in doubts.items()
        for field in fields
    ]
    db = built(*(listing(maker, 1, "6205", BALL, suspect=maker != "A") for maker in "ABCDE"), findings=findings)
    rows = fetch_records(db, "FROM equivalents('6205', maker := 'A')")
    assert {row["manufacturer"] for row in rows if row["grade"] == "drop_in"} == {"B", "C"}
    assert all("suspect" in row["differences"] for row in rows)


def test_the_313_series_is_the_steep_dj_design():
    sizes, tapered = (50, 110, 29.25, 110, 125), {"bearing_type": "tapered_roller"}
    numbers = {"NFB": "31310", "Koyo": "30310DJR", "URB": "30310A"}
    db = built(*(listing(maker, 1, number, sizes, **tapered) for maker, number in numbers.items()))
    assert [(row[0], row[2]) for row in answers(db, "31310", "NFB")] == [("Koyo", "drop_in"), ("URB", "near")]


def test_a_brand_beside_the_number_names_the_maker_in_sql():
    db = built(listing("Koyo", 1, "6205 2RS", BALL), listing("NFB", 1, "6205-2RS", BALL))
    in_hand = answers(db, "6205 2RS", " koyo ")
    assert [row[0] for row in in_hand] == ["NFB"]
    assert answers(db, "Koyo 6205 2RS") == answers(db, "6205-2rs, koyo") == in_hand
    assert len(answers(db, "SKF 6205-2RS1/C3")) == 2


def test_no_drop_in_in_the_catalogues_breaks_the_definition(db):
    same = ["bearing_type", "bore_form", "closure", "closed_sides", "arrangement", "unknown_suffix"]
    [(checked, broken)] = db.execute(
        f"""SELECT count(*), count(*) FILTER (
            {" OR ".join(f"o.{name} IS DISTINCT FROM c.{name}" for name in same)}
            OR o.row_count <> c.row_count OR o.ring_design <> c.ring_design
            OR o.oil_groove > c.oil_groove AND NOT coalesce(e.order_as LIKE '%W33%', false)
            OR abs(o.bore_mm - c.bore_mm) + abs(o.outside_diameter_mm - c.outside_diameter_mm) > 0.05
            OR abs(o.assembled_width_mm - c.assembled_width_mm) > 0.11 AND c.bearing_type <> 'insert_ball'
            OR NOT coalesce(c.iso_dynamic_rating_kn / o.iso_dynamic_rating_kn > 0.8999, false))
        FROM equivalence e JOIN bearing c USING (manufacturer, designation)
        JOIN bearing o ON o.manufacturer = original_manufacturer AND o.designation = original_designation
        WHERE grade = 'drop_in'"""
    ).fetchall()
    assert checked > 10_000 and broken == 0


def test_the_macro_the_view_and_the_search_agree(db):
    originals = db.execute(
        "SELECT designation, manufacturer FROM bearing_envelope WHERE bearing_id % 1500 = 0 AND width_mm > 0"
    ).fetchall()
    viewed = """SELECT manufacturer, designation, grade, evidence FROM equivalence
        WHERE original_designation = ? AND original_manufacturer = ?"""
    for original, answer in zip(originals, search(db, [Ask(*original) for original in originals]), strict=True):
        others = [it for it in answer.candidates if not it["is_the_original"]]
        searched = [(it["manufacturer"], it["designation"], it["grade"], it["evidence"]) for it in others]
        assert searched == answers(db, *original), original
        assert sorted(searched) == sorted(db.execute(viewed, original).fetchall()), original


def test_derived_matching_finds_the_pairs_that_fv_prints_for_koyo(db):
    listed = "other_brand ILIKE 'koyo' AND certain"
    pairs = db.execute(
        f"""SELECT DISTINCT i.designation, s.designation FROM interchange i
        JOIN bearing_spelling s ON s.manufacturer = 'Koyo' AND s.spelling_key = spelling_key(other_designation)
        WHERE {listed} AND kind = 'printed'"""
    ).fetchall()
    kinds = "bearing_type IN ('cylindrical_roller', 'tapered_roller') AND row_count > 1"
    blind = built(
        *fetch_records(db, f"FROM listing WHERE manufacturer IN ('FV', 'Koyo') AND ({kinds} OR row_count IS NULL)")
    )
    found = blind.execute(
        "SELECT original_designation, designation FROM equivalence WHERE grade <> 'same_size'"
    ).fetchall()
    assert len(pairs) > 80 and len(set(pairs) & set(found)) >= 0.9 * len(pairs)


def test_a_bearing_that_lacks_a_size_is_found_but_paired_with_nothing():
    db = built(*(listing(maker, 1, "6205", (None, *BALL[1:])) for maker in "AB"))
    assert len(answers(db, "6205")) == 1 and answers(db, "6205", "A") == []


@pytest.mark.parametrize(("cup_chamfer", "grade"), [(3.2, "drop_in"), (0.8, "near"), (None, "near")])
def test_another_cone_and_cup_must_clear_the_same_fillets(cup_chamfer, grade):
    inch = {"sizes": (63.5, 112.712, 30.162, 111, 164), "bearing_type": "tapered_roller", "e": 0.4, "chamfer_mm": 3.6}
    db = built(
        listing("A", 1, "3982/3920", second_chamfer_mm=3.2, **inch),
        listing("B", 1, "3982/3925", second_chamfer_mm=cup_chamfer, **inch),
    )
    assert answers(db, "3982/20", "A") == [("B", "3982/3925", grade, "derived")]


def test_a_second_standard_number_on_one_size_is_no_drop_in():
    spherical = {"sizes": (35, 80, 21, 71, 73), "bearing_type": "spherical_roller"}
    db = built(listing("A", 1, "21307", **spherical), listing("B", 1, "22307", **spherical))
    assert answers(db, "21307", "A") == [("B", "22307", "near", "derived")]


def test_an_old_number_on_two_sizes_gives_no_drop_in():
    db = built(
        listing("FV", 1, "6205", BALL, alias="205"),
        listing("FV", 2, "6305", (25, 62, 17, 22, 11), alias="205"),
        listing("Koyo", 1, "6205", BALL),
        listing("Koyo", 2, "6305", (25, 62, 17, 22, 11)),
    )
    assert [grade for _, _, grade, _ in answers(db, "205", "FV")] == ["near"]
    assert db.execute("FROM bearing_spelling WHERE spelling_key = '205'").fetchall() == []


@pytest.mark.parametrize(
    ("text", "grade"),
    [
        ("Bearing 6205 52x25x15 mm", "drop_in"),
        ("6205 25x62x17", "near"),
        ("6205 sealed", "near"),
        ("6205 inox", "near"),
    ],
)
def test_the_description_is_not_lost_when_the_number_is_catalogued(text, grade):
    [answer] = search(built(listing("A", 1, "6205", BALL)), [Ask(text)])
    assert [it["grade"] for it in answer.candidates] == [grade]
