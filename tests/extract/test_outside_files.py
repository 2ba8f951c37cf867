"""Other makers' files as their owners published them. The figures were read from the pages by a model."""

import pytest

from extract.preview import extract_file
from schemas.errors import InputError
from tests.extract.samples import main_figures

# Printed rows that are loaded, and some of them.
FILES = {
    "skf_en_dgbb_5p.pdf": (101, {"623": (3, 10, 4, 0.54, 0.18), "626-Z": (6, 19, 6, 2.34, 0.95)}),
    "fag_ru_dgbb_gen_c.pdf": (30, {"6000-C": (10, 26, 8, 4.55, 1.96), "6206-C-2Z": (30, 62, 16, 19.3, 11.2)}),
    "nsk_ru_paper_machine.pdf": (
        275,
        {
            "TL22320EAKE4": (100, 215, 73, 860, 930),
            "21307L12CAM": (35, 80, 21, 71, 76),
            "6210L11": (50, 90, 20, 35, 23.2),
        },
    ),
    "rs_en_dgbb_datasheet.pdf": (48, {"608-2RS": (8, 22, 7, 2.111, 0.882), "6310-2RS": (50, 110, 27, 55.8, 34.65)}),
    "skf_dgbb_webpaste.xlsx": (20, {"6302-RSH": (15, 42, 13, 11.9, 5.4)}),
    "skf_dgbb_blank_bores.xlsx": (65, {"6404": (20, 72, 19, 30.7, 15)}),
    "nsk_tapered_mahota.csv": (75, {"HR 30211 J": (55, 100, 22.75, 94.5, 113)}),
    "skf_dgbb_newtons_gentegl.csv": (55, {"6001": (12, 28, 8, 5.07, 2.36)}),
}


@pytest.mark.parametrize("name", FILES)
def test_bearing_rows(outside_files, name):
    rows, some = FILES[name]
    extraction = extract_file(outside_files / name, "Acme")
    assert len({row["source_line"] for row in extraction["listing"]}) == rows
    assert main_figures(extraction).items() >= some.items()


def test_clearance_in_millimetres(outside_files):
    rows = extract_file(outside_files / "nsk_ru_paper_machine.pdf", "Acme")["clearance"]
    assert {(row["bearing_type"], row["bore_form"], row["source_page"]) for row in rows} == {
        ("spherical_roller", "tapered", 27)
    }
    assert len(rows) == 75
    assert [(row["min_um"], row["max_um"]) for row in rows if row["over_mm"] == 1000] == [
        (770, 1030),
        (1030, 1300),
        (1300, 1670),
    ]


@pytest.mark.parametrize(
    ("name", "cause"),
    [("neg_nsk_ru_linear_guides.pdf", "no table of rolling bearings"), ("neg_gost_5721_unreadable.pdf", "damaged")],
)
def test_no_bearings(outside_files, name, cause):
    with pytest.raises(InputError, match=cause):
        extract_file(outside_files / name, "Acme")
