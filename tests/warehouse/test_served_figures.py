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


@pytest.mark.parametrize(
    ("maker", "designation", "column", "value"),
    [
        ("URB", "30312A", "housing_abutment_mm", 118),  # Da max, as for every maker
        ("URB", "30312A", "housing_abutment_min_mm", 112),
        ("Koyo", "30312JR", "housing_abutment_mm", 118),
        ("Koyo", "46220A", "housing_abutment_mm", None),  # only Da min is printed
        ("Koyo", "SA205", "width_mm", 30.5),  # with the collar
        ("URB", "NUTR 30", "width_mm", 29),  # over the inner ring
        ("Koyo", "52405", "bore_mm", 15),
        ("Koyo", "45DS704842C", "contact_angle_deg", None),
        ("Koyo", "LM48548/LM48510", "chamfer_mm", None),
        ("Koyo", "7900CDF", "load_centre_spread_mm", 1.7),
        ("Koyo", "6900NR", "snap_ring_diameter_mm", 24.8),
        ("Koyo", "32304JR", "iso_355_series", "2FD"),
        ("Koyo", "KAC020", "rating_basis", "iso_281"),
        ("NFB", "6011-2RS", "oil_speed_rpm", None),
        ("KRW", "NJ1038E.M3A", "mass_kg", None),
        ("KRW", "24022EAK30.S.M", "bore_taper", "1:30"),
        ("URB", "305-2ZR", "limiting_speed_rpm", 10400),
        ("URB", "SI20ES", "static_rating_kn", 60),
    ],
)
def test_a_column_has_one_meaning_for_all_makers(db, maker, designation, column, value):
    query = f"SELECT {column} FROM bearing WHERE manufacturer = ? AND designation = ?"
    assert db.execute(query, [maker, designation]).fetchall() == [(value,)]


def test_few_bearings_are_suspect_and_each_has_its_reason(db):
    assert db.execute("SELECT avg(suspect::INTEGER) FROM bearing").fetchall()[0][0] <= 0.03
    unexplained = """FROM bearing b WHERE suspect AND NOT EXISTS (
        FROM finding f WHERE f.manufacturer = b.manufacturer AND f.severity = 'suspect'
            AND (f.designation = b.designation OR f.source_line = b.source_line))"""
    assert db.sql(f"SELECT designation {unexplained}").fetchall() == []
