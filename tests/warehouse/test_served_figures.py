"""What the five catalogues, taken together, must serve."""

import pytest


@pytest.mark.parametrize(
    ("maker", "designation", "column", "value"),
    [
        ("Koyo", "46218", "fatigue_limit_kn", 28.8),  # the correction booklet
        ("Koyo", "BM2026", "dynamic_rating_kn", 31.5),  # an erratum over both editions
        ("Koyo", "NA4920", "dynamic_rating_kn", 152),  # the later edition
        ("Koyo", "6008", "dynamic_rating_kn", 20.9),  # the product table over a leaflet
        ("Koyo", "2TR400L", "dynamic_rating_kn", 4720),  # the radial rating over the axial one
        ("Koyo", "6308", "iso_dynamic_rating_kn", 40.8),
        ("NFB", "6308", "iso_dynamic_rating_kn", 40.8),
        ("URB", "6308", "iso_dynamic_rating_kn", 40.8),
    ],
)
def test_precedence_and_rating_basis(db, maker, designation, column, value):
    query = f"SELECT {column} FROM bearing WHERE manufacturer = ? AND designation = ?"
    assert db.execute(query, [maker, designation]).fetchall() == [(pytest.approx(value, rel=0.005),)]


def test_certain_koyo_references_have_the_sizes_that_koyo_prints(db):
    pairs, differing = db.execute("""
        SELECT count(*), count(*) FILTER (greatest(abs(koyo.bore_mm - fv.bore_mm), abs(koyo.width_mm - fv.width_mm),
                                                   abs(koyo.outside_diameter_mm - fv.outside_diameter_mm)) > 0.6)
        FROM interchange JOIN bearing fv USING (manufacturer, designation)
        JOIN bearing koyo ON koyo.manufacturer = other_brand AND koyo.designation = other_designation
        WHERE certain""").fetchone()
    assert pairs > 90
    assert differing == 0
