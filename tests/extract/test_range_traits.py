"""Each trait of a table by size range, on a few rows."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from extract.ranges.figures import figures_in
from schemas.errors import InputError

RADIAL = {"table": "tolerance", "family": "radial"}
BALL = {"table": "clearance", "bearing_type": "deep_groove_ball"}
SHOWN = {
    "tolerance": ("symbol", "tolerance_class", "over_mm", "up_to_mm", "upper_um", "lower_um"),
    "clearance": ("clearance_group", "over_mm", "up_to_mm", "min_um", "max_um"),
    "fit": ("zone", "over_mm", "up_to_mm", "upper_um", "lower_um"),
}


def values(found, relation, *columns):
    return [tuple(row.get(column) for column in columns or SHOWN[relation]) for row in found[relation]]


def rules(found):
    return [(finding["source_line"], finding["rule"]) for finding in found["finding"]]


@given(st.lists(st.integers(-9999, 9999), min_size=1, max_size=4), st.sampled_from(["", " "]))
def test_signed_figures_in_one_cell_come_back(numbers, gap):
    cell = " ".join(f"{'-' if number < 0 else '+'}{gap}{abs(number):,}".replace(",", " ") for number in numbers)
    assert [figure.value for figure in figures_in(cell, "space_thousands")] == numbers


@pytest.mark.parametrize(
    ("cell", "notation", "expected"),
    [
        ("800 1000", "plain", [800, 1000]),
        ("80 120", "space_thousands", [80, 120]),
        ("1 219.2 (48.0)", "space_thousands", [1219.2]),
        ("1,090", "comma_thousands", [1090]),
        ("a) +2,5", "plain", [2.5]),
        ("-4 -12 4T", "plain", [-4, -12]),
        ("7∙8∙9", "plain", []),
        ("Δd1mp-Δdmp 0", "plain", [0]),
    ],
)
def test_labels_and_notes_are_no_figures(cell, notation, expected):
    assert [figure.value for figure in figures_in(cell, notation)] == expected


def test_shared_columns_open_ends_and_dashes(read_table):
    found = read_table(
        "All types|-|18|0|-8|10|-\n|18|-|0|-10|13|4", columns=["range", "dmp P0+P6", "Kia P0 P5"], **RADIAL
    )
    assert values(found, "tolerance") == [
        ("dmp", "P0", 0, 18, 0, -8),
        ("dmp", "P6", 0, 18, 0, -8),
        ("Kia", "P0", 0, 18, 10, None),
        ("dmp", "P0", 18, None, 0, -10),
        ("dmp", "P6", 18, None, 0, -10),
        ("Kia", "P0", 18, None, 13, None),
        ("Kia", "P5", 18, None, 4, None),
    ]
    assert rules(found) == []


def test_a_row_with_a_figure_too_many_or_too_few_gives_nothing(read_table):
    found = read_table("10|18|0|9|3|18\n18|24|0|10|5\n24|30|1|11|5|20|7", columns=["range", "C2 CN"], **BALL)
    assert values(found, "clearance") == [("C2", 10, 18, 0, 9), ("CN", 10, 18, 3, 18)]
    assert rules(found) == [(2, "unread_row"), (3, "unread_row")]


def test_half_a_pair_is_rejected(read_table):
    found = read_table("10|18|+203|-|0|-8", columns=["range", "Ts", "dmp"], **RADIAL)
    assert values(found, "tolerance", "symbol") == [("dmp",)]
    assert rules(found) == [(1, "one_limit")]


def test_the_range_may_come_last_and_one_limit_implies_a_zero(read_table):
    columns = [{"read": "dmp", "limits": "lower"}, {"read": "d1mp-dmp", "limits": "upper"}, "range"]
    found = read_table("|-20|+35|80 120", columns=columns, **RADIAL)
    assert values(found, "tolerance") == [("dmp", None, 80, 120, 0, -20), ("d1mp-dmp", None, 80, 120, 35, 0)]


def test_groups_that_share_their_boundaries(read_table):
    found = read_table("24|30|15|25|40|55", columns=["range", "C2 CN C3"], limits="boundaries", **BALL)
    assert values(found, "clearance", "min_um", "max_um") == [(15, 25), (25, 40), (40, 55)]


def test_millimetres_with_inches_beside_them(read_table):
    found = read_table(
        "30.000 1.1811|40.000 1.5748|0.035 0.0014|0.007 0.0003",
        columns=["range", "C2"],
        limits="upper lower",
        unit="mm",
        dual_units=True,
        **BALL,
    )
    assert values(found, "clearance") == [("C2", 30, 40, 7, 35)]


def test_a_second_range_becomes_part_of_the_variant(read_table):
    found = read_table(
        "-|304.8|-|-|+203|0\n304.8|609.6|-|508.0|+381|-381\n304.8|609.6|508.0|-|+400|-400",
        columns=["range", "outside_range", "Ts (single-row)"],
        **RADIAL,
    )
    assert [row["variant"] for row in found["tolerance"]] == [
        "single-row",
        "single-row, D up to 508 mm",
        "single-row, D over 508 mm",
    ]


def test_a_column_that_is_printed_for_some_sizes_only(read_table):
    found = read_table(
        "10|18|0 -8 8L|+5 -3\n18|30||+5 -4", table="fit", columns=["range", {"read": "h5", "up_to_mm": 18}, "j5"]
    )
    assert values(found, "fit") == [("h5", 10, 18, 0, -8), ("j5", 10, 18, 5, -3), ("j5", 18, 30, 5, -4)]


def test_each_table_names_its_own_zones(read_table):
    found = read_table(
        "over|up to|js 6|j 5\n500|630|± 22|-\n\nover|up to|H7\n30|50|+ 25 0",
        table="fit",
        columns=["range", {"read": "zones", "one_cell": True}],
    )
    assert values(found, "fit") == [("js6", 500, 630, 22, -22), ("H7", 30, 50, 25, 0)]
    assert values(found, "fit", "seat") == [("shaft",), ("housing",)]


def test_limits_on_two_lines_survive_a_lost_line(read_table):
    found = read_table(
        "10|18|+18|± 9|+6\n18|30|+21|± 10.5|+6\n||0|0||-15",
        table="fit",
        two_lines=True,
        columns=["range", "H7", {"read": "skip", "second_line": True}, "JS7 K7"],
    )
    assert values(found, "fit") == [("H7", 18, 30, 21, 0), ("JS7", 18, 30, 10.5, -10.5), ("K7", 18, 30, 6, -15)]
    assert rules(found) == [(1, "unread_row")]


def test_only_the_finer_zones_keep_the_finer_range(read_table):
    found = read_table(
        "+51 +32|+60 +41|50|65\n|+62 +43|65|80",
        table="fit",
        columns=[{"read": "p6", "optional": True, "main_step": True}, "r6", "range"],
    )
    assert values(found, "fit") == [("p6", 50, 80, 51, 32), ("r6", 50, 65, 60, 41), ("r6", 65, 80, 62, 43)]


@pytest.mark.parametrize(("right", "zones"), [("+6|-12|0\n+6|-15|0", "H7 H7 K7 K7"), ("+6|-15|0", "H7 H7")])
def test_a_facing_table_is_joined_only_when_the_counts_agree(read_table, right, zones):
    found = read_table(
        f"10|18|+18|0\n18|30|+21|0\n\n{right}", table="fit", columns=["range", "H7"], facing=["K7", "skip"]
    )
    assert [row["zone"] for row in found["fit"]] == zones.split()
    assert [row["over_mm"] for row in found["fit"]] == [10, 18, 10, 18][: len(found["fit"])]


def test_zones_printed_in_the_rows_of_two_tables_side_by_side(read_table):
    found = read_table(
        "500|560|+194|+150(r6)|500|630|+146|+76(F7)\n560|630|+199|+155(r6)|||+92|+22 (G7)",
        table="fit",
        zones_in_rows=True,
        columns=["range", "zones"],
    )
    assert values(found, "fit") == [
        ("r6", 500, 560, 194, 150),
        ("F7", 500, 630, 146, 76),
        ("r6", 560, 630, 199, 155),
        ("G7", 500, 630, 92, 22),
    ]


TRANSPOSED = """
    over|18|30|50|80
    up to|30|50|80 120
    Deviation|Δdmp|0|0|0|0
    -|10|-12|-15|-20
    Variation|Vdp|13|15|19
    Taper|Vdp|19|22
"""
ACROSS = {
    **RADIAL,
    "transposed": True,
    "split_signs": True,
    "columns": ["range", "dmp", {"read": "Vdp", "up_to_mm": 80}, {"read": "Vdp", "variant": "tapered", "over_mm": 50}],
}


def test_a_transposed_table_with_split_signs_and_short_lines(read_table):
    found = read_table(TRANSPOSED, **ACROSS)
    assert values(found, "tolerance", "over_mm", "upper_um", "lower_um") == [
        *[(18, 0, -10), (30, 0, -12), (50, 0, -15), (80, 0, -20)],
        *[(18, 13, None), (30, 15, None), (50, 19, None)],
        *[(50, 19, None), (80, 22, None)],
    ]
    assert found["coverage"][0]["rows_ignored"] == 2


def test_a_lost_figure_does_not_shift_the_rest_of_a_short_line(read_table):
    assert rules(read_table(TRANSPOSED.replace("13|15|19", "13|19"), **ACROSS)) == [(5, "table_shape")]


@pytest.mark.parametrize("line", ["", "Variation|Vdp|13|15|19\nVariation|Vdmp|8|9|11"])
def test_a_transposed_table_with_a_line_lost_or_added_gives_nothing(read_table, line):
    with pytest.raises(InputError):
        read_table(TRANSPOSED.replace("Variation|Vdp|13|15|19", line), **ACROSS)


def test_figures_after_a_transposed_table_do_not_disturb_it(read_table):
    found = read_table(TRANSPOSED + "\nA new table\n1|2|3", **ACROSS)
    assert len(found["tolerance"]) == 9
    assert [rule for _, rule in rules(found)] == ["unread_row"]


def test_deviations_interleaved_with_interferences(read_table):
    found = read_table(
        "over|50|80\nup to|80|120\n15|30|18|38\nk5|21|26\n2|2|3|3",
        table="fit",
        transposed=True,
        interleaved=True,
        limits="upper _ lower",
        columns=["range", "k5"],
    )
    assert values(found, "fit") == [("k5", 50, 80, 15, 2), ("k5", 80, 120, 18, 3)]


def test_a_repair_is_reported_and_so_is_one_that_no_longer_matches(read_table):
    keys = {"table": "fit", "columns": ["range", "H9"]}
    keys["repairs"] = [{"printed": r"± (\d+) 0", "right": r"+\1 0", "evidence": "H starts at 0."}]
    found = read_table("10|18|± 43 0", **keys)
    assert values(found, "fit") == [("H9", 10, 18, 43, 0)]
    assert [row["message"] for row in found["finding"]] == ["'± 43 0' is read as '+43 0': H starts at 0."]
    assert rules(read_table("10|18|+ 43 0", **keys)) == [(None, "stale_correction")]


def test_drive_up_gives_a_record_for_each_taper_that_is_printed(read_table):
    found = read_table(
        "65|80|0.04|0.05|0.6|0.75|-|-|0.025\n80|100|0.045|0.06|0.7|0.9|1.7|2.2|0.035",
        table="drive_up",
        bearing_type="spherical_roller",
        unit="mm",
        columns=["range", "reduction 1:12 1:30/sleeve residual_cn"],
    )
    assert values(
        found, "drive_up", "taper", "mounted_on", "min_reduction_um", "max_drive_up_mm", "residual_cn_um"
    ) == [
        ("1:12", None, 40, 0.75, 25),
        ("1:12", None, 45, 0.9, 35),
        ("1:30", "sleeve", 45, 2.2, 35),
    ]


LIGHT = {"at": "^Light", "load_case": "light", "load_level": "light", "ring_load": "rotating"}
HEAVY = {"at": "^Heavy", "load_case": "heavy", "load_level": "heavy"}
ADVICE = {"table": "fit_recommendation", "seat": "shaft", "sizes": ["deep_groove_ball", "tapered_roller"]}
ADVISED = ("load_level", "bearing_types", "over_mm", "up_to_mm", "zone")
EXPECTED_ADVICE = [
    ("light", "deep_groove_ball", 18, 100, "js6"),
    ("light", "tapered_roller", 0, 40, "js6"),
    ("light", "tapered_roller", 40, 140, "k6"),
    ("heavy", "tapered_roller", 200, None, "r6"),
]


@pytest.mark.parametrize(
    ("text", "more"),
    [
        ("Light|18|100|-|40|js 6|Pumps\n|-|-|40|140|k 6\nHeavy|-|-|200|-|r 6", {}),
        ("Light|18...100|≤40|js6(js5)\n|-|>40...140|k6\nHeavy|-|>200|r6", {}),
        ("Light|18|100|-|40\n|-|-|40|140\nHeavy|-|-|200|-\n\nZone|Use\njs6|Pumps\nk6|-\nr6|-", {"facing": "^Zone"}),
    ],
)
def test_recommended_zones_and_sizes_are_read_from_the_text(read_table, text, more):
    found = read_table(text, cases=[LIGHT, HEAVY], **ADVICE, **more)
    assert values(found, "fit_recommendation", *ADVISED) == EXPECTED_ADVICE


def test_the_rows_of_a_case_that_is_not_found_go_to_no_other(read_table):
    found = read_table("Light|18|100|-|40|js 6\nSevere|-|-|200|-|r 6", cases=[LIGHT, HEAVY], **ADVICE)
    assert {row["zone"] for row in found["fit_recommendation"]} == {"js6"}
    assert "case_not_found" in [rule for _, rule in rules(found)]


def test_transcribed_cases_share_a_line_and_lapse_when_it_changes(read_table):
    quoted = {"at": "≤250 >250 j6 js6", "load_case": "axial"}
    cases = [LIGHT, {**quoted, "up_to_mm": 250, "zone": "j6"}, {**quoted, "over_mm": 250, "zone": "js6"}]
    for printed, zones in (("j6 js6", ["k6", "j6", "js6"]), ("j6 k6", ["k6"])):
        found = read_table(
            f"Light|k6\nAxial|≤250 >250|{printed}", table="fit_recommendation", seat="shaft", cases=cases
        )
        assert [row["zone"] for row in found["fit_recommendation"]] == zones


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ({"table": "fit", "columns": ["range", "k5 q7"]}, "'q7' is not an ISO 286 zone"),
        ({"table": "fit", "columns": ["range", "skip two", "k5"]}, "'skip two' should be"),
        ({"table": "fit", "columns": ["range", "rest", "k5"]}, "`rest` can only be the last"),
        ({"table": "fit", "columns": ["range", "k5", "range"]}, "a row has one `range`"),
        ({"table": "fit", "columns": ["k5"], "transposed": True}, "needs its `range`"),
        ({"table": "fit", "columns": ["k5"], "repairs": [{"printed": "a", "right": r"\2", "evidence": "."}]}, "right"),
        ({**BALL, "columns": ["range", "CN"], "limits": "upper"}, "a lower and an upper limit"),
        ({**BALL, "columns": ["range", "CN"], "bearing_type": "ball"}, "'ball' is none of"),
        ({"table": "drive_up", "bearing_type": "spherical_roller", "columns": ["1:10"]}, "'1:10' is not"),
        ({**ADVICE, "cases": [{**HEAVY, "zone": "H7"}]}, "H7 is not a zone of a shaft"),
    ],
)
def test_a_mistake_in_the_profile_names_file_section_and_cause(read_table, keys, complaint):
    with pytest.raises(InputError, match=rf"acme\.yaml: sections\[table\].*{complaint}"):
        read_table("10|18|9|1", **keys)
