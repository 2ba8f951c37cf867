"""Koyo's tables in which figures stand in another column or row, against what holds for all such bearings."""

import re
from collections import defaultdict

import pytest


@pytest.fixture(scope="module")
def listings(extractions):
    return extractions["Koyo"]["listing"]


def test_a_slewing_rim_is_not_rated_by_the_profile_shift_of_its_gear(listings):
    rims = [row for row in listings if row["bearing_type"] == "slewing"]
    assert any("\t0.25\t" in row["source_text"] for row in rims)
    assert min(row["static_rating_kn"] for row in rims) > 1000


def test_inserts_of_one_size_share_their_outside_diameter_and_ratings(listings):
    sizes = defaultdict(set)
    for row in listings:
        if size := re.match(r"(?:U[CK]|ER|RB)(.\d\d)(?!.*S6)", row["designation"]):  # S6 is stainless
            sizes[size[1]].add((row["outside_diameter_mm"], row["dynamic_rating_kn"], row["static_rating_kn"]))
    assert len(sizes) > 50
    assert {size: figures for size, figures in sizes.items() if len(figures) > 1} == {}
    assert {"ER207", "RB208", "UC218", "UCX18"} <= {row["designation"] for row in listings}


def test_a_cup_has_one_outside_diameter_whatever_its_cone(listings):
    cups = defaultdict(set)
    for row in listings:
        if row["section"] in ("inch: TDO", "inch: TNA") and (cup := re.search(r"/(\d{3,}D)$", row["designation"])):
            cups[cup[1]].add(round(row["outside_diameter_mm"], 1))
    assert len(cups) > 50
    assert {cup: sizes for cup, sizes in cups.items() if len(sizes) > 1} == {}
    assert "NA938/932D" in {row["designation"] for row in listings}


def test_two_rows_set_as_one_give_two_bearings(listings):
    masses = {row["designation"]: row["mass_kg"] for row in listings if "4TR686A 4TR686D" in row["source_text"]}
    assert masses == {"4TR686A": 554, "4TR686D": 555}
