"""The forms in which converted catalogues print their rating tables, read with no profile and mostly no header."""

import pickle
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extract.catalogue import parse, validate
from extract.infer.draft import draft_profile
from extract.infer.summary import summary
from extract.listing.by_shape.cells import CellReader, groupings
from extract.listing.by_shape.layout import parse_layout
from extract.preview import extract_file, reading
from extract.readers.text import lines_of
from extract.source import Source
from schemas.errors import InputError
from tests.extract.samples import main_figures, messages

# number, d, D, B, C, C0, grease, oil, mass
BEARINGS = [
    ("6004", 20, 42, 12, 9.45, 5.05, 17000, 20000, 0.069),
    ("6204", 20, 47, 14, 12.9, 6.65, 15000, 18000, 0.11),
    ("6304", 20, 52, 15, 15.8, 7.85, 13000, 16000, 0.14),
    ("6005", 25, 47, 12, 10.2, 5.9, 15000, 18000, 0.08),
    ("6205", 25, 52, 15, 14.1, 7.9, 13000, 15000, 0.13),
    ("6305", 25, 62, 17, 22.3, 11.5, 11000, 14000, 0.23),
    ("6008", 40, 68, 15, 16.9, 11.6, 10000, 12000, 0.19),
    ("6208", 40, 80, 18, 29.3, 17.9, 8500, 10000, 0.37),
    ("6308", 40, 90, 23, 40.8, 24.1, 7500, 9000, 0.63),
    ("6012", 60, 95, 18, 29.6, 23.3, 6700, 8000, 0.42),
    ("6212", 60, 110, 22, 52.3, 36.1, 5600, 6700, 0.78),
    ("6312", 60, 130, 31, 81.8, 52.1, 5000, 6000, 1.7),
]
EXPECTED = {row[0]: row[1:6] for row in BEARINGS}
HEADER = "d|D|B|Cr|C0r|Grease|Oil|Designation|Mass"


def printed(form, bore_on=(0, 1, 2), bearings=BEARINGS):
    """A line for each bearing. `bore_on` says which rows of each group of three print the bore."""
    lines = []
    for at, (no, d, outside, width, dynamic, static, grease, oil, mass) in enumerate(bearings):
        figures = {"no": no, "d": d if at % 3 in bore_on else "", "D": outside, "B": width, "C": dynamic, "C0": static}
        figures |= {"CN": round(1000 * dynamic), "C0N": round(1000 * static), "grease": grease, "oil": oil, "m": mass}
        figures |= {"Ckgf": round(dynamic / 0.0980665) * 10, "C0kgf": round(static / 0.0980665) * 10}
        figures |= {"gost": no[1:] if no[1] != "0" else "1" + no[2:], "own": f"ZK-{7301 + 13 * at}"}
        lines.append(re.sub(r"\|+", "|", form.format(**figures)).strip("| "))
    return lines


USUAL = "{d}|{D}|{B}|{C}|{C0}|{grease}|{oil}|{no}|{m}"


@pytest.fixture
def read(tmp_path):
    def extraction(*lines, profile=None):
        (tmp_path / "acme.txt").write_text("\n".join(lines).replace("|", "\t"), encoding="utf-8")
        return extract_file(tmp_path / "acme.txt", "Acme", profile)

    return extraction


def one_cell_a_line(lines):
    return [cell for line in lines for cell in line.split("|")]


def spaced(lines):
    return [line.replace(",", " ") for line in lines]


FORMS = {
    "bore at the top": printed(USUAL, [0]),
    "bore in the middle": printed(USUAL, [1]),
    "no tabs": [line.replace("|", " ") for line in printed(USUAL, [0])],
    "one cell a line": one_cell_a_line(printed(USUAL, [0])),
    "one cell a line, name first": one_cell_a_line(printed("{no}|•|•|{d}|{D}|{B}|{C}|{C0}|{oil}|{m}")),
    "one cell a line, sizes last": one_cell_a_line(printed("{d}|{C}|{C0}|{oil}|{no}|{D}|{B}|{m}", [0])),
    "ratings before the sizes": printed("{d}|{C}|{C0}|{grease}|{oil}|{D}|{B}|{no}", [0]),
    "static rating first": printed("{no}|{d}|{D}|{B}|{m}|{C0}|{C}"),
    "thousands by space": spaced(printed("{d} {D} {B} {CN:,} {C0N:,} {grease:,} {oil:,} {no}", [0])),
    "N beside kgf": spaced(printed("{d}|{D}|{B}|{CN:,} {C0N:,}|{Ckgf:,} {C0kgf:,}|{oil:,}|{no}", [0])),
    "thousands by dot": [
        line.translate(str.maketrans(".,", ",.")).replace("|", ". |")
        for line in printed("{d}|{D}|{B}|{CN:,}|{C0N:,}|{oil:,}|{m}|{no}", [0])
    ],
    "inches beside millimetres": [
        f"{d} {d / 25.4:.4f}|{D} {D / 25.4:.4f}|{B} {B / 25.4:.3f}|{no}|{C} {C * 224.8:.0f}|{C0} {C0 * 224.8:.0f}"
        for no, d, D, B, C, C0, *_ in BEARINGS
    ],
    "control characters": printed("{d}|{D}|{B}|\x02|{C}|{C0}|\x02|{oil}|{no}"),
    "zeros as padding": printed("{d} {D} {B} 0 {C} 0 {C0} 00 {oil} {no}"),
    "name on a line of its own": "\n".join(printed("{no}\n{d} {D} {B} {C} {C0} {oil}")).split("\n"),
    "rows over two lines": "\n".join(printed("{no}|{d}|{D}|{B}|{m}|{C}\n{C0}|{grease}|{oil}")).split("\n"),
    "below stray figures": ["- 110", "B 185", *one_cell_a_line(printed("{d}|{D}|{B}|{C}|{C0}|{no}", [0]))],
    "side by side": [f"{one}|{other}" for one, other in zip(printed(USUAL)[:6], printed(USUAL)[6:], strict=True)],
    "facing pages": [
        *printed("{d}|{D}|{B}|{C}|{C0}", [0]), "-- 1 of 2 --", *printed("{grease}|{oil}|{no}|{m}"), "-- 2 of 2 --"
    ],
    "ratings on the facing page": [
        *printed("{d}|{D}|{B}|{no}", [0, 1, 2]), "-- 1 of 2 --", *printed("{C}|{C0}|{oil}|{m}"), "-- 2 of 2 --"
    ],
}  # fmt: skip


@pytest.mark.parametrize("form", FORMS)
def test_form_is_read_without_a_header(read, form):
    assert main_figures(read(*FORMS[form])) == EXPECTED


def test_header_after_the_rows_names_the_speeds(read):
    extraction = read(*printed(USUAL, [0]), "Basic load ratings|Limiting speeds", HEADER)
    row = extraction["listing"][4]
    assert (row["grease_speed_rpm"], row["oil_speed_rpm"], row["mass_kg"]) == (13000, 15000, 0.13)


def test_speeds_that_no_header_names_stay_unread(read):
    assert not any("rpm" in name for row in read(*printed(USUAL))["listing"] for name in row)


def test_several_numbers_and_seal_codes_are_bearings_of_their_own(read):
    figures = main_figures(read(*printed("{d} {D} {B} {no} {no}-2Z {no}-2RS {CN} {C0N}")))
    assert figures["6205"] == figures["6205-2RS"] == EXPECTED["6205"]
    figures = main_figures(read(*printed("{d}|{D}|{B}|{C}|{C0}|{no} ZZ|VV DDU")))
    assert [name for name in figures if "6205" in name] == ["6205", "6205 ZZ", "6205 VV", "6205 DDU"]


@pytest.mark.parametrize(("own", "name"), [("{gost}", "205"), ("{own}", "ZK-7353")])
def test_own_number_is_the_designation_and_the_iso_number_its_alias(read, own, name):
    extraction = read("Our number|ISO", "d|D|B|Cr|C0r", *printed(own + "|{no}|{d}|{D}|{B}|{C}|{C0}", [1]))
    assert main_figures(extraction)[name] == EXPECTED["6205"]
    assert [row["alias"] for row in extraction["listing"]] == list(EXPECTED)


def test_name_keeps_its_material_and_leaves_a_list_of_cages_behind(read):
    assert "HYB MR 115" in main_figures(read("5 11 4 0.71 0.28 HYB MR 115", *printed("{d} {D} {B} {C} {C0} {no}")))
    assert "6205 E" in main_figures(read(*printed("{d} {D} {B} {C} {C0} {no} E J, ML")))


def test_one_word_for_two_speeds_names_neither(read):
    lines = printed(
        "{d}|{D}|{B}|{C}|{C0}|{grease}|{oil}|{no}", bearings=[(*row[:7], row[7] + 1, 0) for row in BEARINGS]
    )
    assert not any("rpm" in name for row in read("Limiting speed", "d|D|B|Cr|C0r", *lines)["listing"] for name in row)


@pytest.mark.parametrize("row", ["1.5 4 1.2 0.112 0.033 681X", "8 16 5 1.33 0.57 628/8-2Z"])
def test_number_with_a_bore_of_its_own_is_not_held_against_the_standard(read, row):
    first = read(row, *printed("{d} {D} {B} {C} {C0} {no}"))["listing"][0]
    assert (first["bore_mm"], first["suspect"]) == (float(row.split()[0]), False)


def test_snap_ring_groove_is_no_unit_of_force(read):
    assert main_figures(read(*printed("{d} {D} {B} {CN} {C0N} {no}N")))["6205N"] == EXPECTED["6205"]


def test_garbled_header_does_not_swap_the_ratings(read):
    assert main_figures(read("Co|C", *printed(USUAL, [0]))) == EXPECTED


def test_ratings_on_the_middle_row_of_three_hold_for_all(read):
    lines = printed("{no}|{d}|{D}|{B}|{m}\n{no}-Z|{d}|{D}|{B}|{C}|{C0}|{m}\n{no}-2RS|{d}|{D}|{B}|{m}")
    figures = main_figures(read(*lines))
    assert figures == {name + code: row for name, row in EXPECTED.items() for code in ("", "-Z", "-2RS")}


@pytest.mark.parametrize("right", ["{grease}|{oil}|{no}|{m}", "{C}|{C0}|{oil}|{m}"])
def test_facing_pages_that_are_out_of_step_give_no_wrong_row(read, right):
    left = "{d}|{D}|{B}|{C}|{C0}" if "{no}" in right else "{d}|{D}|{B}|{no}"
    slipped = [*BEARINGS[:7], *BEARINGS[8:], ("6412", 60, 150, 35, 108, 70, 4300, 5000, 2.8)]
    figures = main_figures(read(*printed(left), "-- 1 of 2 --", *printed(right, bearings=slipped), "-- 2 of 2 --"))
    assert "6204" in figures
    assert all(row in (EXPECTED.get(name), (*EXPECTED[name][:3], None, None)) for name, row in figures.items())


def test_row_that_lost_a_cell_and_row_that_is_not_standard_are_read(read):
    lines = printed("{d}|{D}|{B}|1|{C}|{C0}|{grease}|{oil}|{no}", [0])
    lines[4] = "52|15|14.1|7.9|13000|15000|6205"
    lines.insert(8, "84|20|1|33.3|19.5|8000|9500|AB 40-17")
    assert main_figures(read(*lines)) == EXPECTED | {"AB 40-17": (40, 84, 20, 33.3, 19.5)}


@pytest.mark.parametrize(
    ("row", "outcome"),
    [
        ("25|52|15|15.3|7.9", (25, 52, 15, 15.3, 7.9)),
        ("25|53|15|14.1|7.9", "D is printed as 53 mm, where other makers print 52."),
        ("25|52|12|14.1|7.9", "B is printed as 12 mm, where other makers print 15."),
        ("25|52|15|41.1|7.9", "C is printed as 41.1, far from other makers' rating of this size."),
        ("26|52|15|14.1|7.9", "The bore is 26, but the designation spells 25."),
    ],
)
def test_no_figure_comes_from_the_standard_sizes(read, row, outcome):
    lines = printed("{d}|{D}|{B}|{C}|{C0}|{no}")
    lines[4] = f"{row}|6205"
    extraction = read(*lines)
    assert main_figures(extraction).get("6205") in (tuple(map(float, row.split("|"))), None)
    assert outcome in (main_figures(extraction).get("6205"), *(one["message"] for one in extraction["finding"]))


def test_prices_are_no_ratings(read):
    lines = [f"{no}|{0.95 * c:.2f}|{1000 * mass:.0f}|{d}|{D}|{B}|1" for no, d, D, B, c, *_, mass in BEARINGS]
    assert main_figures(read(*lines)) == {name: (*row[:3], None, None) for name, row in EXPECTED.items()}


def test_static_rating_alone_is_not_taken_for_the_dynamic_one(read):
    extraction = read(*printed("{d}|{D}|{B}|{C0}|{m}|{no}/HT", [0]), "Static load rating|Mass", "d|D|B|C0")
    assert main_figures(extraction)["6205/HT"] == (25, 52, 15, None, 7.9)


def test_standard_number_decides_the_type_and_accessories_are_no_bearings(read):
    extraction = read("Spherical roller bearings", *printed(USUAL), "65|85|50|20|18|4000|5000|H 2313|0.5")
    assert {row["bearing_type"] for row in extraction["listing"]} == {"deep_groove_ball"}
    assert main_figures(extraction) == EXPECTED


def test_axial_factors_follow_from_their_ties_to_e(read):
    rows = [
        "30205 25 52 16.25 15 13 32.5 34 0.37 1.6 0.9", "30305 25 62 18.25 17 15 47.5 46 0.3 2 1.1",
        "31305 25 62 18.25 17 13 38 40.5 0.83 0.72 0.4", "32008 40 68 19 19 14.5 53 71 0.38 1.6 0.9",
    ]  # fmt: skip
    row = read(*rows)["listing"][1]
    assert [row[name] for name in ("width_mm", "inner_ring_width_mm", "e", "y", "y0")] == [18.25, 17, 0.3, 2, 1.1]


def test_data_sheet(read):
    extraction = read(
        "6205-2RS", "Deep groove ball bearing", "Bore diameter|25 mm", "Outside diameter: 52 mm", "Width", "15 mm",
        "Basic dynamic load rating|C|14 800 N", "Basic static load rating|C0|7.8 kN", "Limiting speed|8|500 r/min",
    )  # fmt: skip
    assert main_figures(extraction) == {"6205-2RS": (25, 52, 15, 14.8, 7.8)}
    assert extraction["listing"][0]["limiting_speed_rpm"] == 8500


def test_draft_shows_a_row_above_its_layout_and_can_be_edited(read, tmp_path):
    read(*printed(USUAL, [0]))
    with reading(tmp_path / "acme.txt", "Acme", None) as file:
        draft = file.source.profile.read_text()
    assert "  # 20 | 42 | 12 | 9.45 | 5.05 | 17000 | 20000 | 6004 | 0.069\n  - d? D B C C0 _ _ no mass\n" in draft
    (tmp_path / "acme.yaml").write_text(draft.replace("C0 _ _", "C0 _ limiting"))
    # A new edition has moved the table, changed a rating and dropped the last bearing.
    lines = ["Foreword", "", *(line.replace("14.1", "14.6") for line in printed(USUAL, [0])[:-1])]
    row = read(*lines, profile=tmp_path / "acme.yaml")["listing"][4]
    assert (row["dynamic_rating_kn"], row["limiting_speed_rpm"]) == (14.6, 15000)


def test_draft_gives_the_same_records_from_lines_that_went_to_a_worker_one_by_one(read, tmp_path):
    preview = read(*FORMS["facing pages"])["listing"]
    lines = lines_of((tmp_path / "acme.txt").read_text())
    (tmp_path / "acme.yaml").write_text(draft_profile(lines, tmp_path / "acme.txt", "Acme").text)
    source = pickle.loads(pickle.dumps(Source("Acme", tmp_path / "acme.txt", tmp_path / "acme.yaml")))
    assert validate(parse(source, [pickle.loads(pickle.dumps(line)) for line in lines]))["listing"] == preview


def test_table_of_an_unknown_type_still_gives_a_draft(read, tmp_path):
    with pytest.raises(InputError, match="give it a `bearing_type`; `bearingdb extract --draft`"):
        read("Model|d|D|B|Cr|C0r", *printed("{own}|{d}|{D}|{B}|{C}|{C0}"))
    with reading(tmp_path / "acme.txt", "Acme", None) as file:
        (tmp_path / "acme.yaml").write_text(file.source.profile.read_text() + "  bearing_type: deep_groove_ball\n")
    assert len(extract_file(tmp_path / "acme.txt", "Acme", tmp_path / "acme.yaml")["listing"]) == len(BEARINGS)


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (printed("{d}|{D}|{B}|{C}|{C0}"), "no designations"),
        (
            [*printed("{no}"), "Dimensions in mm", *printed("{D}"), "Load ratings in kN", *printed("{C}")],
            "separate block",
        ),
        (["Minutes of the meeting", "Nothing was decided."], "no table of rolling bearings"),
    ],
)
def test_refusal_names_its_cause(read, lines, cause):
    with pytest.raises(InputError, match=cause):
        read(*lines)


def test_summary_counts_confirmed_rows_and_places_the_unread_ones(read):
    lines = [*printed(USUAL), "65|134|32|83|55|4800|5600|AB 65-3|1.8", "Prices of our seals", "1|2|3|4", "5|6|7|9"]
    said = list(summary(read(*lines)))
    assert said[1] == "Of the listings, 12 are confirmed by a standard size and 13 have both ratings."
    assert said[2] == "2 table-like lines are left unread: 2 at lines 15-16."


@pytest.mark.parametrize(("name", "bore"), [("Feb-06", 30), ("6209-02-01", 45), ("2.22E+05", 50), ("62100", 50)])
def test_designation_that_a_spreadsheet_changed_is_rejected(tmp_path, name, bore):
    sizes = {30: "62,16,19.5,11.3", 45: "85,19,32.7,20.3", 50: "90,20,35.1,23.2"}[bore]
    rows = ["Designation,d,D,B,C (kN),C0 (kN)", *printed("{no},{d},{D},{B},{C},{C0}"), f"{name},{bore},{sizes}"]
    (tmp_path / "acme.csv").write_text("\n".join(rows))
    extraction = extract_file(tmp_path / "acme.csv", "Acme")
    assert main_figures(extraction) == EXPECTED
    assert messages(extraction, "spreadsheet_damage")[0].startswith("A spreadsheet has turned the designation into a")


def test_ratings_that_became_dates_cost_only_their_own_rows(tmp_path):
    rows = printed("{no};{d};{D};{B};{C};{C0}")
    rows[:5] = [row.rpartition(";")[0] + ";11. Mrz" for row in rows[:5]]
    (tmp_path / "acme.csv").write_text("\n".join(["Designation;d;D;B;C (kN);C0 (kN)", *rows]))
    extraction = extract_file(tmp_path / "acme.csv", "Acme")
    assert main_figures(extraction) == dict(list(EXPECTED.items())[5:])
    assert len(messages(extraction, "garbled_cell")) == 5


@given(st.lists(st.integers(1, 999).flatmap(lambda n: st.sampled_from([n, 100 * n, 1000 * n])), min_size=1, max_size=3))
def test_one_grouping_of_thousands_is_the_printed_one(figures):
    lines = lines_of("12 000\n" + " ".join(f"{figure:,}".replace(",", " ") for figure in figures))
    cells, _ = CellReader(lines).read(lines[1])
    assert figures in [[cell.value for cell in grouping] for _, grouping in groupings(cells)]


@settings(max_examples=40)
@given(st.lists(st.tuples(st.integers(0, 107), st.text("0123456789 .,-/*xZN\t\n", max_size=6)), max_size=25))
def test_damaged_table_gives_a_draft_or_a_refusal(tmp_path_factory, damage):
    cells = one_cell_a_line(printed(USUAL))
    for place, text in damage:
        cells[place] = text
    text = "\n".join("\t".join(cells[at : at + 9]) for at in range(0, len(cells), 9))
    try:
        draft = draft_profile(lines_of(text), tmp_path_factory.getbasetemp() / "acme.txt", "Acme").text
    except InputError as refusal:
        assert "acme.txt" in str(refusal)
    else:
        assert all(parse_layout(layout).roles.count("D") == 1 for layout in re.findall(r"\n  - ([^{].*)", draft))
