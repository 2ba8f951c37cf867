import pytest

from schemas.designation.codes import FAMILIES
from schemas.designation.listed import read_listed
from schemas.designation.table import features, rows
from schemas.relations.bearing import BEARING
from schemas.relations.listing import BEARING_TYPES


@pytest.mark.parametrize(
    ("designation", "maker", "bearing_type", "bore", "expected"),
    [
        ("NA130902/131401D", "Koyo", "tapered_roller", 228.6, {"number_system": "inch", "row_count": 2}),
        ("NA1070", "Koyo", "needle_roller", 70, {"number_system": "house"}),
        ("46218", "Koyo", "tapered_roller", 90, {"number_system": "house"}),
        ("462/500", "Koyo", "tapered_roller", 500, {"number_system": "house", "row_count": 2}),
        ("320/32JR", "Koyo", "tapered_roller", 32, {"base_number": "320/32"}),
        ("32208CR", "Koyo", "tapered_roller", 40, {"contact_angle_deg": 20, "internal_design": "reinforced"}),
        ("32207AR", "URB", "tapered_roller", 35, {"construction": "flanged"}),
        ("32209AP2F2DBT57,5", "URB", "tapered_roller", 45, {"arrangement": "DB", "assembled_width_mm": 57.5}),
        ("365/362Bcl.3", "URB", "tapered_roller", 50, {"base_number": "365/362B", "tolerance_class": "3"}),
        ("M224749D/710/710D", "Koyo", "tapered_roller", 120.65, {"base_number": "M224749D/M224710/M224710D"}),
        ("7206CTAP4DB", "URB", "angular_contact_ball", 30, {"cage": "phenolic", "arrangement": "DB"}),
        ("NNC49 12V", "KRW", "cylindrical_roller", 60, {"base_number": "NNC4912"}),
        ("22216EA.S.M", "KRW", "spherical_roller", 80, {"oil_groove": True}),
        ("22220E", "FV", "spherical_roller", 100, {"oil_groove": None}),
        ("7204C-5", "Koyo", "angular_contact_ball", 20, {"contact_angle_deg": 15, "clearance_group": None}),
        ("6232RS", "NFB", "deep_groove_ball", 160, {"base_number": "6232", "closed_sides": 1}),
        ("6232RS", "Koyo", "deep_groove_ball", 3, {"base_number": "623", "closed_sides": 2}),
        ("6205DDU", "NSK Europe", "deep_groove_ball", 25, {"closure": "contact_seal", "closed_sides": 2}),
    ],
)
def test_the_table_decides_how_a_number_is_read(designation, maker, bearing_type, bore, expected):
    found = read_listed(designation, maker, bearing_type, bore).features
    assert {name: found.get(name) for name in expected} == expected
    assert "unknown_suffix" not in found


@pytest.mark.parametrize(
    ("designation", "maker", "bearing_type", "feature"),
    [
        ("SB610D", "Koyo", "deep_groove_ball", "closure"),
        ("2007105EK", "NFB", "tapered_roller", "bore_form"),
        ("24NJ/NJP2480", "Koyo", "cylindrical_roller", "snap_ring"),
        ("3230X2DT", "FV", "angular_contact_ball", "arrangement"),
    ],
)
def test_no_feature_is_guessed_from_a_letter_that_means_it_elsewhere(designation, maker, bearing_type, feature):
    assert feature not in read_listed(designation, maker, bearing_type).features


def test_the_tables_name_only_real_columns_values_and_families():
    columns = {column.name: column for column in BEARING.columns}
    families = {"*", *BEARING_TYPES, *" ".join(FAMILIES.values()).split()}
    cells = [row[3] for table in ("prefixes", "suffixes", "numbers") for row in rows(table)]
    for cell in cells + [row[4] for row in rows("series")]:
        for name, value in features(cell, "T1").items():
            assert not columns[name].values or value in columns[name].values, cell
    for row in rows("prefixes") + rows("suffixes"):
        assert len(row) == 5 and set(row[1].split()) <= families, row


def test_nearly_every_standard_number_is_understood(db):
    query = (
        "SELECT avg((unknown_suffix IS NULL)::INT) FROM bearing WHERE number_system = 'standard' GROUP BY manufacturer"
    )
    shares = [share for (share,) in db.execute(query).fetchall()]
    assert len(shares) == 5 and min(shares) >= 0.98
