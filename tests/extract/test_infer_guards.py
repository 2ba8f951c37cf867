"""Tables with no profile that would give wrong figures if they were taken at their word."""

import pytest

from extract.listing.by_header.row_checks import RefusedError, check_designation
from extract.preview import extract_file
from schemas.errors import InputError
from tests.extract.samples import EXPECTED, ROWS, main_figures, messages, write_csv

HEADER = "Designation,d,D,B,C,C0,Mass"
CONES = [
    "19.050,45.237,15.494,31.8,30.1,LM11949,LM11910",
    "25.400,50.292,14.224,31.2,32.1,L44643,L44610",
    "31.750,59.131,15.875,44.8,43.1,LM67048,LM67010",
    "44.450,82.931,23.812,96.8,100,25580,25520",
]


@pytest.fixture
def read(tmp_path):
    def extraction(*lines):
        rows = [line.split(",") if isinstance(line, str) else line for line in lines]
        return extract_file(write_csv(tmp_path / "table.csv", rows), "Acme")

    return extraction


def test_cone_and_cup_under_one_label(read):
    figures = main_figures(read("d,D,T,Cr,C0r,Bearing No.,", *CONES))
    assert figures["25580/25520"] == (44.45, 82.931, 23.812, 96.8, 100)
    assert len(figures) == len(CONES)


def test_witnesses_overrule_a_heading_that_takes_cups_for_masses(read):
    figures = main_figures(read("d,D,T,Cr,C0r,Bearing No.,Mass", *CONES))
    assert figures["25580/25520"] == (44.45, 82.931, 23.812, 96.8, 100)
    assert all("/" in name for name in figures)


@pytest.mark.parametrize("cell", ["6207 6307", "6207 0.29", "61.5", "50", "1-2"])
def test_cell_that_holds_no_single_designation_is_rejected(read, cell):
    extraction = read(HEADER, *ROWS, [cell, "35", "72", "17", "27", "15.3", "0.29"])
    assert main_figures(extraction) == EXPECTED
    assert len(messages(extraction, "designation_cell")) == 1


def test_outside_diameter_of_another_series_is_rejected(read):
    extraction = read(HEADER, *ROWS, "6007,35,100,25,55.3,31,0.95")
    assert main_figures(extraction) == EXPECTED
    assert len(messages(extraction, "diameter_series")) == 1


def test_no_bundled_product_is_refused_for_its_number(db):
    products = db.sql("SELECT designation, bore_mm, outside_diameter_mm FROM bearing WHERE NOT suspect").fetchall()
    refused = []
    for name, bore, outside in products:
        try:
            check_designation(name, {"d": bore, "D": outside})
        except RefusedError:
            refused.append(name)
    assert len(products) > 20_000
    assert refused == []


@pytest.mark.parametrize(("row", "bore"), [("6208,,80,18,32.5,19,0.37", 40), ("6207,,62,16,20.3,11.2,0.2", None)])
def test_group_without_its_bore_needs_code_and_outside_diameter_to_agree(read, row, bore):
    extraction = read(HEADER, *ROWS[:-1], row, ROWS[-1])
    assert main_figures(extraction).get(row[:4], [None])[0] == bore
    assert len(messages(extraction, "group_bore")) == (bore is not None)


def test_limits_of_a_seat_are_no_ratings(read):
    rows = [[*row[:4], f"{int(row[1]) - 0.008}", f"{int(row[2]) + 0.013}"] for row in ROWS]
    assert {figures[3:] for figures in main_figures(read(HEADER[:-5], *rows)).values()} == {(None, None)}


def test_bearing_without_inner_ring_does_not_take_that_ring_s_bore(read):
    rows = ["20,25,37,17,21,25.5,NA4904", "25,30,42,17,23.6,31.5,NA4905", "25,30,42,17,23.6,31.5,RNA4905"]
    figures = main_figures(read("d,Fw,D,B,Cr,C0r,Bearing No.", *rows))
    assert (figures["NA4905"][0], figures["RNA4905"][0]) == (25, 30)


def test_pair_does_not_take_its_single_bearing_s_figures(read):
    rows = [
        "25,52,15,14.8,9.3,7205B,7205BDB",
        "30,62,16,22.5,14.3,7206B,7206BDB",
        "40,80,18,34.5,24,7208B,7208BDB",
    ]
    assert set(main_figures(read("d,D,B,Cr,C0r,Bearing No.,", *rows))) == {"7205B", "7206B", "7208B"}


def test_number_with_grouped_thousands_is_not_read_as_its_last_digits(read):
    rows = ["6 204,20,47,14,12.9,6.65,0.11", "6 304,20,52,15,15.8,7.85,0.14", "6 205,25,52,15,14.1,7.9,0.13"]
    with pytest.raises(InputError, match="grouped thousands; format its column as text"):
        read(HEADER, *rows, "6 308,40,90,23,40.8,24.1,0.63")
