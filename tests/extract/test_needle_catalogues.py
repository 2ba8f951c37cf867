"""Koyo's needle catalogues against what their own numbers and ISO 281 say."""

import re
from dataclasses import replace
from statistics import median

import pytest

from extract.catalogue import extract_source
from extract.source import bundled_source


@pytest.fixture(scope="module")
def needles(full_catalogues):
    listings = extract_source(replace(bundled_source("Koyo"), path=full_catalogues / "koyo.txt"))["listing"]
    return [row for row in listings if row["catalogue"].startswith(("B2020E-1", "BS007EN"))]


def iso_rating_kn(cage):
    """C by ISO 281, for the total roller length that the static rating implies by ISO 76."""
    roller = (cage["over_rollers_mm"] - cage["under_rollers_mm"]) / 2
    gamma = roller / (cage["under_rollers_mm"] + roller)
    total_length = 1000 * cage["static_rating_kn"] / (44 * (1 - gamma) * roller)
    outer_share = (1 + (1.04 * ((1 - gamma) / (1 + gamma)) ** (143 / 108)) ** 4.5) ** (-2 / 9)
    fc = 172.5 * gamma ** (2 / 9) * (1 - gamma) ** (29 / 27) / (1 + gamma) ** 0.25 * outer_share
    return 1.1 * fc * total_length**0.75 * (0.75 * cage["width_mm"]) ** (1 / 36) * roller ** (29 / 27) / 1000


def test_radial_cages_are_rated_by_iso_281(needles):
    cages = [row for row in needles if "cage_assembly,no_inner_ring" in (row["construction"] or "")]
    assert {row["rating_basis"] for row in cages} == {"iso_281"}
    assert median(row["dynamic_rating_kn"] / iso_rating_kn(row) for row in cages) == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize("spelling", [r"(?:K|R?NAO)(\d+)X(\d+)X(\d+)", r"(\d+)BH?TM(\d\d)(\d\d)"])
def test_sizes_are_those_that_the_number_spells(needles, spelling):
    """Size cells are lost or misplaced on several pages."""
    spelt = [(row, match) for row in needles if (match := re.match(spelling, row["designation"]))]
    assert len(spelt) > 40
    for row, match in spelt:
        sizes = [row["bore_mm"], row["outside_diameter_mm"], row["width_mm"]]
        assert sizes == pytest.approx([int(size) for size in match.groups()], abs=0.95), row["designation"]
