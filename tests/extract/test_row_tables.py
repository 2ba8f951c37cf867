"""Tables of parts, units, chamfers and seats, on a few rows each."""

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from extract.catalogue import extract_source
from extract.rows.layout import FIGURE, Layout
from extract.source import Source
from schemas.errors import InputError
from schemas.part_numbers import read_part, read_unit

SLEEVES = {"table": "accessory", "ditto": "shaft_mm", "columns": "shaft_mm? width_mm designation"}
CHAMFERS = {
    "table": "chamfer_limit",
    "ditto": "chamfer_mm",
    "values": {"family": "radial"},
    "columns": "chamfer_mm? over_mm up_to_mm max_radial_mm max_axial_mm",
}
INSERTS = {"start": "^Inserts", "bearing_type": "insert_ball", "designation": r"UC\d+", "columns": "d D B C C0 no"}
INSERT_ROWS = "Inserts\n20|47|31|12.8|6.65|UC204\n25|52|34.1|14|7.85|UC205\n30|62|38.1|19.5|11.3|UC206"


@pytest.fixture
def read(tmp_path):
    def records(text, *sections):
        named = [{"name": f"s{at}", "start": "^Table", **section} for at, section in enumerate(sections)]
        profile = {"maker": "Acme", "publications": [{"name": "Acme"}], "sections": named}
        (tmp_path / "acme.yaml").write_text(yaml.safe_dump(profile))
        (tmp_path / "acme.txt").write_text("Table\n" + text.replace("|", "\t"))
        return extract_source(Source("Acme", tmp_path / "acme.txt", tmp_path / "acme.yaml"))

    return records


def values(found, relation, *columns):
    return [tuple(row.get(column) for column in columns) for row in found[relation]]


def rules(found):
    return [finding["rule"] for finding in found["finding"]]


@given(st.lists(st.integers(0, 999), min_size=1, max_size=6))
def test_a_layout_reads_only_rows_of_its_length(figures):
    cells = Layout("a? _ b", {"a": FIGURE, "b": FIGURE}).read("\t".join(map(str, figures)))
    expected = {2: {"b": str(figures[-1])}, 3: {"a": str(figures[0]), "b": str(figures[-1])}}.get(len(figures))
    assert (cells and cells[None]) == expected


@given(st.sampled_from(["H", "OH ", "AHX", "HJ ", "SN "]), st.sampled_from(["2", "23", "240"]), st.integers(4, 96))
def test_a_part_number_ends_in_the_bore_code(letters, series, code):
    assert read_part(f"{letters}{series}{code:02}").bearing_bore_mm == 5 * code


@pytest.mark.parametrize(
    ("text", "bore"), [("UCP205", 25), ("UCF201-8E", 12.7), ("UCPX05", 25), ("UFL08", 8), ("SBPTH201-90", 12)]
)
def test_a_unit_number_spells_its_bore(text, bore):
    assert read_unit(text).bore_mm == bore


def test_a_group_s_cell_is_carried_down_but_not_past_an_unread_row(read):
    found = read("0.3|-|40|0.6|1\n|40|-|0.8|1\n0.6|-|40|1|2|9\n|40|-|1.3|2", CHAMFERS)
    assert values(found, "chamfer_limit", "chamfer_mm", "over_mm", "up_to_mm") == [(0.3, 0, 40), (0.3, 40, None)]
    assert values(found, "coverage", "rows_loaded", "rows_rejected") == [(2, 2)]


def test_a_shaft_that_has_slid_to_another_bore_is_withheld(read):
    found = read("65|55|H315\n|43|H215\n70|73|H2315\n|59|H316", SLEEVES)
    assert values(found, "accessory", "shaft_mm", "bore_mm") == [(65, 75), (65, 75), (None, 75), (70, 80)]


def test_a_facing_table_is_read_only_when_its_rows_match(read):
    section = SLEEVES | {"facing": "thread _ lock_nut"}
    left = "17|24|H204\n20|26|H205\n\n"
    found = read(left + "M 20 X 1|7|KM 4\nM 30 X 1,5|8|KM 6", section)
    assert values(found, "accessory", "thread", "lock_nut") == [("M20x1", "KM 4"), (None, None)]
    found = read(left + "M 25 X 1,5|8|KM 5", section)
    assert (values(found, "accessory", "thread"), rules(found)) == ([(None,), (None,)], ["table_shape"])


def test_a_facing_table_can_go_by_a_shared_column(read):
    section = {
        "table": "accessory",
        "columns": "designation bearing_outside_diameter_mm mass_kg",
        "facing": "bearing_outside_diameter_mm centre_height_mm bolt_spacing_mm",
        "joined_on": "bearing_outside_diameter_mm",
    }
    found = read("72|50|150\n62|50|150\n72|60|150\n\nSN 506|62|2,3\nSN 507|72|2,5", section)
    assert values(found, "accessory", "designation", "centre_height_mm") == [("SN 506", 50), ("SN 507", None)]


def test_a_part_is_kept_once_and_pairs_with_each_bearing(read):
    section = SLEEVES | {"columns": "shaft_mm? width_mm bearing designation", "rewrite": {r"\+": r"\t"}}
    found = read("17|28|2204K+H304X\n|28|1304K+H304X", section)
    assert values(found, "accessory", "designation", "kind") == [("H304X", "adapter_sleeve")]
    assert values(found, "bearing_accessory", "designation") == [("2204K",), ("1304K",)]


def test_a_sleeve_in_a_bearing_s_row_pairs_with_it_only_if_it_fits(read):
    section = {
        "bearing_type": "self_aligning_ball",
        "designation": r"\d+K",
        "patterns": {"sleeve": r"H\d+"},
        "columns": "d D B C C0 no _:sleeve",
    }
    found = read("20|47|14|9.9|2.6|1204K|H204\n25|52|15|12.1|3.3|1205K|H206", section)
    assert values(found, "bearing_accessory", "designation", "accessory") == [("1204K", "H204")]


def test_a_ring_whose_number_spells_other_sizes_is_rejected(read):
    columns = "bore_mm outside_diameter_mm width_mm designation"
    section = {"table": "accessory", "values": {"kind": "inner_ring"}, "columns": columns}
    found = read("8|12|12.4|IM 8 12 12,4\n10|14|12.4|IM 9 13 12,4", section)
    assert (values(found, "accessory", "bore_mm"), rules(found)) == ([(8,)], ["size_in_number"])


def test_the_numbers_of_a_group_go_to_the_rows_of_their_threads(read):
    section = {
        "table": "accessory",
        "values": {"kind": "lock_nut"},
        "grouped_numbers": True,
        "patterns": {"designation": r"(?:AN )?\d\d(?: \d\d)*"},
        "columns": "designation? thread outside_diameter_mm width_mm",
    }
    found = read("AN 02 03|M 15x1|25|5\n|M 17x1|28|5\n04|M 20x1|32|6\n|M 30x1.5|45|7", section)
    assert values(found, "accessory", "designation", "bore_mm") == [("AN02", 15), ("AN03", 17), ("AN04", 20)]


def test_a_scattered_unit_takes_sizes_only_from_a_line_with_its_insert_s_width(read):
    series = {"housing": "pillow_block", "insert": "UC", "sizes": "centre_height_mm bolt_spacing_mm B"}
    rows = (
        "20|33.3|95|31|M10|UCP205-14\n|||||UCP205\n1 1/8|1 11/16 42.9|4 3/4 121|1.500 38.1|M14|UCP206-18\n|||||UCP206"
    )
    found = read(f"{rows}\n{INSERT_ROWS}", {"table": "scattered_units", "series": {"UCP": series}}, INSERTS)
    assert values(found, "housed_unit", "designation", "insert_designation", "shaft_mm", "centre_height_mm") == [
        ("UCP205-14", "UC205-14", 22.225, None),
        ("UCP205", "UC205", 25, None),
        ("UCP206-18", "UC206-18", 28.575, 42.9),
        ("UCP206", "UC206", 30, 42.9),
    ]


def test_a_unit_is_checked_against_its_number(read):
    section = {
        "table": "housed_unit",
        "values": {"housing": "pillow_block"},
        "columns": "shaft_mm centre_height_mm mass_kg designation insert_designation",
    }
    found = read("25|36,5|1|UCP205|UC206\n35|42,9|1|UCP206|UC206\n35|476|1|UCP207|UC207", section)
    assert rules(found) == ["insert_of_unit", "shaft_code", "size_for_shaft"]


def test_a_unit_is_doubted_where_the_others_in_its_housing_have_another_size(read):
    section = {
        "table": "housed_unit",
        "values": {"housing": "oval_flange"},
        "columns": "shaft_mm bolt_spacing_mm mass_kg designation housing_designation",
    }
    found = read("75|225|5|UCFL215|FL215\n75|255|5|UELFL215|FL 215\n65|225|5|UKFL215|FL215", section)
    assert values(found, "housed_unit", "suspect") == [(False,), (True,), (False,)]


def test_without_one_of_its_load_cases_a_table_gives_no_seats(read):
    section = {
        "table": "seat_deviation",
        "values": {"seat": "shaft", "variant": "inch tapered"},
        "columns": "_? over_mm up_to_mm upper_um lower_um",
        "cases": [{"at": f"^{name}", "values": {"load_case": name}} for name in ("Light", "Heavy")],
    }
    found = read("Light|-|76.2|+13|0\nHeavy|-|76.2|+ 38|+ 25", section)
    assert values(found, "seat_deviation", "load_case", "upper_um") == [("Light", 13), ("Heavy", 38)]
    other = {**CHAMFERS, "start": "^Chamfers"}
    found = read("Light|-|76.2|+13|0\n|76.2|300|+ 38|+ 25\nChamfers\n0.3|-|40|0.6|1", section, other)
    assert (found["seat_deviation"], rules(found)) == ([], ["case_not_found"])


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        ({"columns": "chamfer"}, "'chamfer' is none of"),
        ({"columns": "chamfer_mm*2"}, "is not a column"),
        ({"columns": "chamfer_mm@odd"}, "not listed under variants"),
        ({"values": {"colour": "red"}}, "has no column colour"),
        ({"values": {"over_mm": "wide"}}, "must be a number"),
        ({"rewrite": {"a": r"\2"}}, "is not valid"),
        ({"joined_on": "colour"}, "has no column colour"),
    ],
)
def test_a_mistake_in_the_profile_is_named(read, change, complaint):
    with pytest.raises(InputError, match=complaint):
        read("0.3|-|40|0.6|1", CHAMFERS | change)
