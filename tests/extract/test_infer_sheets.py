"""Spreadsheets as people keep them, read with no profile."""

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from extract.infer.draft import draft_profile
from extract.listing.by_header.figures import figure
from extract.preview import extract_file
from extract.readers import read_lines
from schemas.errors import InputError
from tests.extract.samples import EXPECTED, ROWS, figures_in, main_figures, messages, write_csv

PLAIN = ["Designation", "d", "D", "B", "C", "C0", "Mass"]


@pytest.fixture
def sheet(tmp_path):
    return lambda *rows, separator=",": write_csv(tmp_path / "table.csv", rows, separator)


def scaled(factor, form="{:.6g}"):
    return [[*row[:4], *(form.format(float(cell) * factor) for cell in row[4:6]), row[6]] for row in ROWS]


@pytest.mark.parametrize(
    "header",
    [
        "designation;bore_mm;outer_diameter_mm;width_mm;C_kN;C0_kN;mass_kg",
        "name;d;d;b;c;c0;m",
        "DESIGNATION;D;d;B;C;C0;MASS",
        "Bearing;Inner Diameter (ID);Outer Diameter (OD);Thickness;Dynamic Load;Static Load;Weight",
        "id;innerDiameter;outerDiameter;width;dynamicLoadRating;staticLoadRating;weight",
        "Part No.;I.D.;O.D.;W;Cr (kN);Cor (kN);Wt",
        "Bezeichnung;d in mm;D in mm;B in mm;C dyn. in kN;C stat. in kN;Gewicht",
        "Rodamiento;Diámetro interior;Diámetro exterior;Ancho;Carga dinámica;Carga estática;Peso",
        "Обозначение;d, мм;D, мм;В, мм;С, кН;С0, кН;Масса, кг",
        "轴承型号;内径;外径;宽度;额定动载荷;额定静载荷;重量",
        "Laakeri;Sisähalkaisija;Ulkohalkaisija;Leveys;Kantoluku yksi;Kantoluku kaksi;Paino",
        "Bearing;Ød;ØD;B;Basic dynamic load rating C [kN];Basic static load rating C₀ [kN];kg",
        "N°;d1;d2;L;Cdyn;C0;kg",
        "",
    ],
)
def test_header_in_any_wording_or_none(sheet, header):
    assert figures_in(sheet(header.split(";"), *ROWS, separator=";")) == EXPECTED


@pytest.mark.parametrize(
    ("factor", "form"), [(1000, "{:.0f}"), (1000, "{:,.0f}"), (1, "{:g} kN"), (1000, "{:.2E}"), (101.9716, "{:.6g}")]
)
def test_unit_of_the_ratings_follows_from_their_size(sheet, factor, form):
    found = figures_in(sheet(PLAIN, *scaled(factor, form), separator=";"))
    assert found == {name: pytest.approx(row, rel=1e-5) for name, row in EXPECTED.items()}


def test_points_that_group_thousands(sheet):
    rows = [[cell.replace(",", ".") for cell in row[:6]] for row in scaled(1000, "{:,.0f}")]
    small = ["623", "3", "10", "4", "540", "180"]
    assert figures_in(sheet(PLAIN[:6], small, *rows)) == EXPECTED | {"623": (3, 10, 4, 0.54, 0.18)}


def test_unit_that_the_figures_contradict_is_overruled_aloud(sheet):
    extraction = extract_file(sheet([*PLAIN[:4], "C kN", "C0 kN", "kg"], *scaled(1000)), "Acme")
    assert main_figures(extraction) == EXPECTED
    assert messages(extraction, "unit_overruled")[0] == "The column 'C kN' is headed kN, but is read as N."


def test_sizes_in_inches_and_ratings_in_pounds(sheet):
    rows = [[row[0], *(f"{float(cell) / 25.4:.4f}" for cell in row[1:4]), *row[4:6]] for row in scaled(224.809)]
    found = figures_in(sheet(["Part", "Bore", "OD", "Width", "Dynamic", "Static"], *rows))
    assert found == {name: pytest.approx(row, rel=1e-5) for name, row in EXPECTED.items()}


def test_dealers_list_with_three_sizes_in_one_cell(sheet):
    rows = [[f"Bearing SKF {row[0]}", "x".join(row[1:4]), "4.90"] for row in ROWS]
    assert figures_in(sheet(["Item", "Size", "Price"], *rows)) == {
        name: (*row[:3], None, None) for name, row in EXPECTED.items()
    }


def test_sealed_version_with_a_width_of_its_own_is_left_out(sheet):
    rows = ["Open,Shielded,d,D,B,B1,Cr,C0r", "685,685ZZ,5,11,3,5,715,281", "686,686ZZ,6,13,3.5,5,1080,440"]
    assert list(figures_in(sheet(*(row.split(",") for row in rows)))) == ["685", "686"]


def test_centred_bore_holds_as_far_as_the_outside_diameters_grow(sheet):
    rows = ["Cylindrical roller bearings", "Bearing,d,D,B,C,C0", "XA-1,35,72,17,50,50", "XA-2,,68,15,25,26"]
    rows += ["XA-3,40,80,18,55,55", "XA-4,,90,23,83,81", "XA-5,,75,16,33,35", "XA-6,45,85,19,63,66"]
    found = figures_in(sheet(*(row.split(",") for row in rows)))
    assert [figures[0] for figures in found.values()] == [35, 40, 40, 40, 45, 45]


def test_table_without_widths(sheet):
    found = figures_in(sheet(*([*row[:3], *row[4:]] for row in [PLAIN, *scaled(1000)])))
    assert found == {name: (*row[:2], None, *row[3:]) for name, row in EXPECTED.items()}


def test_static_rating_first_without_a_header(sheet):
    assert figures_in(sheet(*([*row[:4], row[5], row[4]] for row in ROWS))) == EXPECTED


def test_bad_rows_are_rejected_and_the_others_kept(sheet):
    bad = [
        ["6208", "45", "80", "18", "32.5", "19", "0.37"],
        ["6209", "45", "85", "19", "35100", "21600", "0.42"],
        ["6210", "50", "90", "20", "3T.1", "23.2", "0.45"],
        ["6211", "55", "100", "2.1", "46.2", "29", "0.61"],
    ]
    extraction = extract_file(sheet(PLAIN, *ROWS, *bad), "Acme")
    assert main_figures(extraction) == EXPECTED
    rules = [finding["rule"] for finding in extraction["finding"]]
    assert rules == ["bore_code", "garbled_cell", "rating_unit", "width_for_size"]
    assert [(row["rows_seen"], row["rows_rejected"]) for row in extraction["coverage"]] == [(14, 4)]


def test_row_number_and_other_brands_are_no_designations(sheet):
    rows = [[str(index), f"{row[0]}-Z", *row] for index, row in enumerate(ROWS, 1)]
    assert figures_in(sheet(["ID", "SKF", "Acme", *PLAIN[1:]], *rows)) == EXPECTED
    with pytest.raises(InputError, match="other makers' names"):
        figures_in(sheet(["ID", "SKF", "FAG", *PLAIN[1:]], *rows))


def test_mixed_types_in_one_table(sheet):
    others = [
        ["30205", "25", "52", "16.25", "38.1", "33.5", "0.15"],
        ["NK 25/20", "25", "33", "20", "19", "32.5", "0.04"],
        ["Z-1", "25", "52", "15", "14", "8", "0.1"],
    ]
    extraction = extract_file(sheet(PLAIN, *ROWS, *others), "Acme")
    assert [row["bearing_type"] for row in extraction["listing"][-2:]] == ["tapered_roller", "needle_roller"]
    assert len(messages(extraction, "unknown_type")) == 1


def test_witnesses_overrule_a_header_that_has_slipped(sheet):
    assert figures_in(sheet(["", *PLAIN], *([*row, ""] for row in ROWS))) == EXPECTED


def test_workbook_with_titles_side_notes_and_two_sheets(tmp_path):
    book = openpyxl.Workbook()
    for row in [["Gearbox project"], [], [*PLAIN, None, "Fr", 2500, "n", 1450], *ROWS[:5]]:
        book.active.append(row)
    second = book.create_sheet("More")
    for row in [[*PLAIN[1:6], "Bearing"], *([*map(float, row[1:6]), int(row[0])] for row in ROWS[5:])]:
        second.append(row)
    book.save(tmp_path / "book.xlsx")
    assert figures_in(tmp_path / "book.xlsx") == EXPECTED


def test_ambiguous_column_is_named_and_settled_in_the_profile(sheet, tmp_path):
    rows = [[*row[:5], f"{float(row[4]) * 1.2:.4g}", row[5]] for row in ROWS]
    path = sheet([*PLAIN[:4], "C new", "C old", "C0"], *rows)
    extraction = extract_file(path, "Acme")
    assert {row.get("dynamic_rating_kn") for row in extraction["listing"]} == {None}
    assert messages(extraction, "ambiguous_column")[0] == (
        "Column 5 ('C new') of 'bearings 1' is ambiguous and is not read: "
        "in the profile, keep one of `read: C or skip`."
    )
    profile = tmp_path / "acme.yaml"
    draft = draft_profile(read_lines(path), path, "Acme").text
    profile.write_text(draft.replace("C or skip", "C", 1).replace("C or skip", "skip"))
    assert main_figures(extract_file(path, "Acme", profile)) == EXPECTED


def test_witnesses_tell_the_close_ratings_of_rollers_apart(sheet):
    rows = ["22208,40,80,23,98.5,90", "22210,50,90,23,107,108", "22310,50,110,40,228,224", "22314,70,150,51,413,430"]
    extraction = extract_file(sheet(*(row.split(",") for row in rows)), "Acme")
    assert main_figures(extraction)["22310"] == (50, 110, 40, 228, 224)


def test_cone_and_cup_widths_do_not_pass_for_the_assembled_width(sheet):
    rows = ["No,d,D,B,C,Cr,C0r", "30205,25,52,15,13,38.1,33.5", "30206,30,62,16,14,50,44"]
    extraction = extract_file(sheet(*(row.split(",") for row in rows)), "Acme")
    assert main_figures(extraction)["30205"] == (25, 52, None, 38.1, 33.5)
    assert "keep one of `read: B or Bi`" in messages(extraction, "ambiguous_column")[0]


def test_ambiguous_diameter_stops_with_the_remedy(sheet):
    rows = [[f"XA{row[1]}-{row[2]}", row[1], *(str(int(row[2]) + more) for more in (1, 3)), *row[3:]] for row in ROWS]
    with pytest.raises(InputError, match=r"Column 3 .* keep one of `read: D or skip`; `bearingdb extract --draft`"):
        figures_in(sheet(["Deep groove ball bearings"], ["Bearing", *PLAIN[1:3], *PLAIN[2:]], *rows))


@pytest.mark.parametrize(
    ("wrong", "right", "complaint"),
    [
        ("read: Cx", "read: C0", "'Cx' is nothing"),
        ("unit: kgs", "unit: kg", "takes kg"),
        ("read: C", "read: C0", "two"),
    ],
)
def test_mistake_in_an_edited_profile_is_named(sheet, tmp_path, wrong, right, complaint):
    path, profile = sheet(PLAIN, *ROWS), tmp_path / "acme.yaml"
    profile.write_text(draft_profile(read_lines(path), path, "Acme").text.replace(right, wrong))
    with pytest.raises(InputError, match=rf"acme.yaml: sections\[bearings 1\].*{complaint}"):
        extract_file(path, "Acme", profile)


@given(st.integers(0, 10**9), st.integers(0, 3), st.sampled_from([". ", ", ", ".,", ",.", ".'"]))
def test_figure_reads_back_what_was_printed(digits, decimals, marks):
    value = digits / 10**decimals
    printed = f"{value:,.{decimals}f}".translate(str.maketrans(".,", marks))
    assert figure(printed, marks[0]) == value
