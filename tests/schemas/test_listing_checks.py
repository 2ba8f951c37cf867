import pytest

from schemas.checks import check_records
from schemas.checks.listing import LISTING_RULES
from schemas.relations.listing import LISTING

SOUND = {
    "manufacturer": "Acme", "catalogue": "Book", "source_file": "acme.txt", "designation": "22216",
    "bearing_type": "spherical_roller", "bore_mm": 80.0, "coded_bore_mm": 80.0, "outside_diameter_mm": 140.0,
    "width_mm": 33.0, "dynamic_rating_kn": 208.0, "static_rating_kn": 260.0, "fatigue_limit_kn": 37.0, "mass_kg": 2.0,
    "e": 0.22, "y1": 3.1, "y2": 4.6, "y0": 3.0, "grease_speed_rpm": 2900.0, "oil_speed_rpm": 3500.0,
}  # fmt: skip
FAULTS = {
    "no_outside_diameter": {"outside_diameter_mm": None},
    "outside_not_above_bore": {"outside_diameter_mm": 80.0},
    "not_positive": {"width_mm": 0.0},
    "bore_code": {"coded_bore_mm": 85.0},
    "mass_above_solid_ring": {"mass_kg": 3.1},
    "mass_too_low": {"mass_kg": 0.2},
    "rating_for_size": {"dynamic_rating_kn": 2080.0, "static_rating_kn": 2600.0},
    "rating_ratio": {"dynamic_rating_kn": 1208.0},
    "fatigue_limit": {"fatigue_limit_kn": 137.0},
    "e_against_y": {"y2": 6.4},
    "grease_above_oil": {"grease_speed_rpm": 29000.0},
}


def test_a_sound_row_passes_and_so_does_one_with_unknown_figures():
    bare = {name: value for name, value in SOUND.items() if isinstance(value, str)} | {"outside_diameter_mm": 140.0}
    assert check_records(LISTING, [SOUND, bare]) == []


@pytest.mark.parametrize("rule", [rule.name for rule in LISTING_RULES])
def test_each_rule_finds_its_fault(rule):
    assert (1, rule) in [(fault.index, fault.rule) for fault in check_records(LISTING, [SOUND, SOUND | FAULTS[rule]])]
