"""Rows of the bundled catalogues that slid sideways, or up and down against their facing page."""


def listings(extractions, maker, section):
    return {row["designation"]: row for row in extractions[maker]["listing"] if row["section"] == section}


def test_a_cylindrical_roller_bearing_has_the_raceway_of_its_loose_ring_and_a_mass(extractions):
    found = listings(extractions, "URB", "cylindrical roller")
    assert len(found) > 500
    for name, row in found.items():
        assert row["mass_kg"], name
        assert row.get("under_rollers_mm" if name.startswith("N ") else "over_rollers_mm") is None, name
        assert name.startswith("N ") or row["under_rollers_mm"], name


def test_masses_realign_the_inch_bearings_around_a_row_that_is_out_of_order(extractions):
    found = listings(extractions, "URB", "tapered roller, inch")
    names = ("LM102949/LM102910", "3779/3730", "LM104949/LM104911", "72212/72487B")
    assert [found[name]["mass_kg"] for name in names] == [0.3, 0.905, 0.411, 2.1]
