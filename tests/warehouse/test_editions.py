"""Which of a maker's files is served, where they repeat a bearing or a limit."""

import duckdb
import pytest

from tests.small_warehouse import coverage, finding, listing, printed
from warehouse.build import load
from warehouse.resolve import resolve
from warehouse.superseded import drop_superseded

SIZE = (25, 52, 15)


def built(rank, earlier, later, relation="listing", **others):
    own = {"source_file": "leaflet.txt", "precedence": 100 * rank}
    sections = [coverage("A", "balls", 1, 0), coverage("A", "balls", 1, 0) | own | {"source_rank": rank}]
    connection = duckdb.connect()
    load(connection, [{relation: [*earlier, *(row | own for row in later)], "coverage": sections, **others}])
    resolve(connection)
    drop_superseded(connection)
    return lambda query: connection.execute(query).fetchall()


@pytest.mark.parametrize(("rank", "served"), [(-1, (17.5, 14)), (1, (14.0, 14))])
def test_either_edition_is_served_on_its_own_basis_and_fills_the_other_s_gaps(rank, served):
    earlier = listing("A", 1, "6205 2RS", (*SIZE, 17.5, 7.85), rating_basis="iso_281_x1.25", f0=13.9)
    rows = built(rank, [earlier], [listing("A", 1, "6205-2RS", (*SIZE, 14.0, 7.85), mass_kg=0.13)])
    query = "SELECT designation, dynamic_rating_kn, iso_dynamic_rating_kn, f0, mass_kg, suspect FROM bearing"
    assert rows(query) == [("6205 2RS", *served, 13.9, 0.13, False)]
    assert rows("SELECT severity, field FROM finding") == [("notice", "dynamic_rating_kn")]


def test_a_redesigned_bearing_keeps_its_chamfer_but_not_its_speed():
    earlier = listing("A", 1, "6205", (*SIZE, 11, 6.5), chamfer_mm=1, grease_speed_rpm=9000)
    rows = built(1, [earlier], [listing("A", 1, "6205", (*SIZE, 14.0, 7.85))])
    assert rows("SELECT static_rating_kn, chamfer_mm, grease_speed_rpm FROM bearing") == [(7.85, 1, None)]


def test_a_rating_that_fills_a_gap_brings_its_basis():
    earlier = listing("A", 1, "6205", (*SIZE, 17.5, 7.85), rating_basis="iso_281_x1.25")
    rows = built(1, [earlier], [listing("A", 1, "6205", (*SIZE, None, None))])
    assert rows("SELECT dynamic_rating_kn, iso_dynamic_rating_kn FROM bearing") == [(17.5, 14)]


@pytest.mark.parametrize(("number", "rank", "width"), [("XY25", -1, 15), ("XY25", 1, 16), ("6205", 1, 15)])
def test_another_size_is_a_finding_and_is_not_served_against_the_standard(number, rank, width):
    rows = built(rank, [listing("A", 1, number, (*SIZE, 14, 7.85))], [listing("A", 1, number, (25, 52, 16, 14, 7.85))])
    assert rows("SELECT designation, width_mm, suspect FROM bearing") == [(number, width, False)]
    assert rows("SELECT rule, field FROM finding") == [("repeat_disagrees", "width_mm")]


@pytest.mark.parametrize(("mass", "is_suspect"), [(1.3, True), (0.13, False), (None, False)])
def test_a_doubt_stays_with_its_figure_and_the_row_s_other_figures_fill_gaps(mass, is_suspect):
    earlier = listing("A", 1, "6205", (*SIZE, 14, 7.85), mass_kg=1.3, f0=13.9, suspect=True)
    doubt = finding(printed("A", 1, ""), "suspect", "mass", "6205", "Too heavy.") | {"field": "mass_kg"}
    later = listing("A", 1, "6205", (*SIZE, 14, 7.85), mass_kg=mass, rating_basis="unknown")
    rows = built(1, [earlier], [later], finding=[doubt])
    assert rows("SELECT mass_kg, f0, rating_basis, suspect FROM bearing") == [(mass, 13.9, "iso_281", is_suspect)]


def test_a_doubted_row_of_a_newer_file_displaces_nothing():
    later = listing("A", 1, "6205", (*SIZE, 140, 7.85), suspect=True)
    rows = built(1, [listing("A", 1, "6205", (*SIZE, 14, 7.85))], [later])
    assert rows("SELECT dynamic_rating_kn, suspect FROM bearing") == [(14, False)]


def test_an_erratum_does_not_correct_a_newer_edition():
    erratum = listing("A", 2, "6205", (*SIZE, 13, 7.85), amends="dynamic_rating_kn")
    rows = built(1, [listing("A", 1, "6205", (*SIZE, 12, 7.85)), erratum], [listing("A", 1, "6205", (*SIZE, 14, 7.85))])
    assert rows("SELECT dynamic_rating_kn FROM bearing") == [(14,)]


def fit(over, up_to, upper):
    limits = {"over_mm": over, "up_to_mm": up_to, "upper_um": upper, "lower_um": 2, "suspect": False}
    return {**printed("A", over, "row"), "seat": "shaft", "zone": "k5", **limits}


@pytest.mark.parametrize(("rank", "upper"), [(-1, 11), (1, 12)])
def test_a_repeated_limit_is_served_once_and_a_new_range_is_added(rank, upper):
    rows = built(rank, [fit(18, 30, 11), fit(30, 50, 13)], [fit(18, 30, 12), fit(30, 50, 13), fit(50, 80, 15)], "fit")
    assert rows("SELECT over_mm, upper_um FROM fit ORDER BY 1") == [(18, upper), (30, 13), (50, 15)]
    assert rows("SELECT rule, relation, source_line FROM finding") == [("repeat_disagrees", "fit", 18)]


def test_a_row_that_better_ones_cover_only_in_part_stays():
    rows = built(-1, [fit(30, 35, 13), fit(40, 50, 13)], [fit(30, 50, 13)], "fit")
    assert rows("SELECT count(*) FROM fit") == [(3,)]
