"""Choosing the seats of a bearing, and working the fit out."""

import json

import pytest


def fit(db, arguments):
    result = db.execute(f"FROM bearing_fit({arguments})")
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


@pytest.mark.parametrize(
    ("arguments", "zones"),
    [
        ("'Koyo', '6308', p_kn := 3.5", ["k5", "H7"]),
        ("'Koyo', '6308', p_kn := 1", ["js6", "H7"]),
        ("'Koyo', '6308', p_kn := 3.5, rotating := 'outer'", ["h6", "N7"]),
        ("'Koyo', '6308', p_kn := 3.5, rotating := 'outer', floating := true", ["g6", "N7"]),
        ("'NFB', '6308', p_kn := 3.5, rotating := 'indeterminate', shocks := true", ["m5", "M7"]),
        ("'Koyo', '22216RZK', p_kn := 20", ["h9", "H7"]),
    ],
)
def test_one_zone_is_chosen_for_each_seat(db, arguments, zones):
    rows = db.execute(f"SELECT zone, reason FROM chosen_zones({arguments})").fetchall()
    assert [zone for zone, _ in rows] == zones
    assert all(f"names {zone} for" in reason for zone, reason in rows)


def test_a_warning_goes_by_the_probable_range(db):
    [usual] = fit(db, "'Koyo', '6308', shaft_zone := 'k5', clearance_group := 'C3', fr_kn := 3.5")
    assert usual["min_mounted_clearance_um"] < 0 < usual["min_probable_clearance_um"]
    assert usual["min_interference_um"] < usual["required_interference_um"]
    assert usual["warnings"] == ""
    [tight] = fit(db, "'Koyo', '6308', shaft_zone := 'm5'")
    assert "runs preloaded" in tight["warnings"]
    [loose] = fit(db, "'Koyo', '6308', shaft_zone := 'h6', fr_kn := 3.5")
    assert "looser than the load needs" in loose["warnings"]
    assert loose["mounting_temp_c"] is None


def test_a_hollow_shaft_and_a_thin_housing_take_less_clearance(db):
    zones = "'Koyo', '6308', shaft_zone := 'k5', housing_zone := 'N7', fr_kn := 3"
    solid, hollow, thin = (
        fit(db, zones + more) for more in ("", ", shaft_bore_mm := 32", ", housing_diameter_mm := 100")
    )
    for yielding, seat in ((hollow, 0), (thin, 1)):
        assert yielding[0]["min_mounted_clearance_um"] > solid[0]["min_mounted_clearance_um"]
        assert yielding[seat]["ring_stress_mpa"] < solid[seat]["ring_stress_mpa"]
    assert hollow[0]["required_interference_um"] > solid[0]["required_interference_um"]


def test_koyos_example_of_a_shrink_fit(db):
    """90 mm on m5 has 48 µm at most, which needs about 40 °C and then 30 more for the cooling."""
    [seat] = fit(db, "'Koyo', '6218', shaft_zone := 'm5'")
    assert seat["max_interference_um"] == 48
    assert seat["mounting_temp_c"] == pytest.approx(20 + 40 + 30, abs=3)


def test_the_command_ignores_no_option(cli, warehouse_path):
    done = cli("fit", "22216RZK", "--maker", "Koyo", "--clearance", "C3", db=warehouse_path)
    assert all(step in done.stdout for step in ("Clearance C3", "Clearance reduction", "Axial drive-up"))
    typed = cli("fit", "SKF 6205-2RSH/C3", "--fr", "1,2", "--format", "json", db=warehouse_path)
    assert [(row["seat"], row["clearance_group"]) for row in json.loads(typed.stdout)] == [
        ("shaft", "C3"),
        ("housing", "C3"),
    ]
    refused = cli("fit", "6308", "--shaft", "k5", "--housing-diameter", "110", db=warehouse_path)
    assert refused.returncode == 2 and "--housing with its zone" in refused.stderr


def test_an_inch_bearing_gets_its_seat_as_deviations(db):
    [(zone,)] = db.execute("SELECT zone FROM chosen_zones('Koyo', 'LM11949/LM11910') WHERE seat = 'shaft'").fetchall()
    [seat] = fit(db, f"'Koyo', 'LM11949/LM11910', shaft_zone := '{zone}'")
    assert (zone, seat["min_interference_um"], seat["max_interference_um"]) == ("+38/+25", 12, 38)


def test_the_clearance_is_followed_through_mounting_and_heat(cli, small_path):
    arguments = ["fit", "6308", "--maker", "URB", "--shaft", "k5", "--housing", "H7", "--inner-warmer", "5"]
    shaft, housing = json.loads(cli(*arguments, "--format", "json", db=small_path).stdout)
    assert (shaft["max_interference_um"], housing["min_interference_um"]) == (25, -50)
    assert shaft["min_mounted_clearance_um"] == pytest.approx(6 - 25 * 40 / 42 * 0.8)
    assert shaft["max_operating_clearance_um"] == pytest.approx(20 - 2 * 40 / 42 * 0.8 - 5)


def test_a_bearing_without_sizes_says_what_is_missing(cli, small_path):
    done = cli("fit", "A3", "--shaft", "k5", "--fr", "1", db=small_path)
    assert "Warning: the tables give no agreed figure for zone k5" in done.stdout, done.stderr


def test_without_a_load_case_the_recommended_zones_are_listed(cli, small_path):
    for arguments, zones in ((["6308", "--maker", "Koyo", "--fr", "3.5", "--all"], ["k5"]), (["51208"], ["js6"])):
        listed = json.loads(cli("fit", *arguments, "--format", "json", db=small_path).stdout)
        assert [row["zone"] for row in listed] == zones
