"""The look-ups choose the table by the bearing. Expected figures are read from the catalogues."""

import duckdb
import pytest

from tests.lookup_shares import shares
from tests.small_warehouse import EXTRACTION, printed
from warehouse.build import build_warehouse


@pytest.mark.parametrize(
    ("maker", "number", "symbol", "expected"),
    [
        ("Koyo", "397/394A", "Ts", ("4", 203, 0)),
        ("Koyo", "51106", "Ts", ("P0", 0, -75)),
        ("Koyo", "52206", "T1s", ("P0", 50, -150)),
        ("URB", "51106", "Hs", ("P0", 20, -250)),
        ("Koyo", "22216RZK", "dmp", ("P0", 46, 0)),
        ("Koyo", "22216RZK", "d1mp-dmp", ("P0", 30, 0)),
        ("Koyo", "234420B", "dmp", ("P5", 0, -10)),
    ],
)
def test_the_variant_and_class_follow_from_the_bearing(db, maker, number, symbol, expected):
    query = f"SELECT tolerance_class, upper_um, lower_um FROM bearing_tolerance('{maker}', '{number}') WHERE symbol = ?"
    assert db.execute(query, [symbol]).fetchall() == [expected]


def test_a_roller_thrust_bearing_does_not_get_the_height_of_a_ball_bearing(db):
    query = "SELECT upper_um FROM bearing_tolerance('KRW', '811/1000M') WHERE symbol = 'Ts'"
    assert db.execute(query).fetchall() == [(None,)]


def test_a_maker_s_own_clearance_groups_go_before_the_consensus(db):
    query = "SELECT clearance_group, direction FROM bearing_clearance('Koyo', '5206')"
    assert db.execute(query).fetchall() == [("CDN", "radial")]


@pytest.mark.parametrize(
    ("number", "seat", "ring_load", "expected"),
    [
        ("397/394A", "shaft", "rotating", {(None, 38, 25)}),
        ("HK2020", "shaft", "rotating", {("h5", 0, -9)}),
        ("HK2020", "housing", "rotating", {("R6", -24, -37)}),
        ("51106", "shaft", "rotating", {("js6", 6.5, -6.5)}),
    ],
)
def test_seats_come_from_the_table_of_the_bearing_s_kind(db, number, seat, ring_load, expected):
    call = f"recommended_zones('Koyo', '{number}', '{seat}', '{ring_load}', load_level := 'normal')"
    assert set(db.execute(f"SELECT zone, upper_um, lower_um FROM {call}").fetchall()) == expected


def test_the_look_ups_reach_nearly_all_bearings_to_which_they_apply(db):
    assert [question for question, (_, share) in shares(db, 300).items() if share < 0.93] == []


def test_a_suspect_figure_gives_way_even_to_one_other_maker(tmp_path):
    def k5(maker, upper, suspect):
        limits = {"seat": "shaft", "zone": "k5", "over_mm": 30, "up_to_mm": 50, "upper_um": upper, "lower_um": 2}
        return {**printed(maker, 1, "k5"), **limits, "suspect": suspect}

    build_warehouse([{**EXTRACTION, "fit": [k5("NFB", 31, True), k5("FV", 13, False)]}], tmp_path / "w.duckdb")
    with duckdb.connect(str(tmp_path / "w.duckdb"), read_only=True) as connection:
        query = "SELECT upper_um, warnings FROM zone_limits(40, 'k5', maker := 'NFB')"
        [(upper, warning)] = connection.execute(query).fetchall()
    assert (upper, warning) == (13, "NFB's figure for zone k5 is suspect, so the consensus is used")


def test_a_data_sheet_gathers_each_topic_with_its_source(db):
    sheet = db.execute("FROM data_sheet('Koyo', '22216RZK C3')").fetchall()
    values = {(topic, item): value for topic, item, value, _, _ in sheet}
    assert values["tolerance", "outside diameter Dmp, class P0"] == "0 / -18"
    assert values["chamfer", "largest chamfer for r 2 mm, radial / axial"] == "3 / 4.5"
    assert values["clearance", "C3, radial (this bearing)"] == "95 to 120"
    assert values["seat", "shaft: adapter or withdrawal sleeve"] == "h9 0 / -74"
    assert values["abutment", "shaft shoulder da, min."] == "90"
    assert values["drive-up", "reduction of clearance"] == "35 to 50"
    assert values["accessory", "adapter sleeve for a 70 mm shaft"] == "H316X, nut AN16"
    assert all(".txt:" in source or "consensus" in source for *_, source in sheet)


def test_preloads_go_by_series_angle_and_bore(db):
    query = "SELECT value FROM data_sheets() WHERE topic = 'preload' AND designation = '7004ATAP4DB' ORDER BY position"
    assert db.execute(query).fetchall() == [("50",), ("100",), ("200",)]


def test_a_maker_that_prints_no_pairing_gets_its_own_sleeve_by_the_basic_number(db):
    query = "SELECT accessory, made_by, evidence FROM bearing_accessories('KRW', '22216EAK.S.M') WHERE kind LIKE 'ad%'"
    assert db.execute(query).fetchall() == [("H316", "KRW", "derived")]


def test_units_are_compared_by_their_mounting_sizes(db):
    query = "SELECT manufacturer, designation, grade, differences FROM unit_equivalents('ucp 206', maker := 'URB')"
    found = {(maker, number): rest for maker, number, *rest in db.execute(query).fetchall()}
    assert found["Koyo", "UCP206"] == ["drop_in", ""]
    assert found["URB", "SBP206"] == ["near", "insert SB206, not UC206"]
    assert not {number for _, number in found} & {"UCPH206", "UCP306", "UCF206", "UCP206-18"}


def test_a_unit_in_another_housing_is_no_drop_in_although_its_bolts_agree(db):
    query = "SELECT grade, differences FROM unit_equivalents('UCF308', maker := 'URB') WHERE designation = 'UCFS308'"
    assert db.execute(query).fetchall() == [("near", "another housing, whose other sizes may differ")]


def test_a_unit_whose_sizes_are_unknown_is_no_drop_in(db):
    query = "SELECT grade, differences FROM unit_equivalents('UCP205', maker := 'URB') WHERE manufacturer = 'Koyo'"
    assert db.execute(f"{query} AND designation = 'UCP205'").fetchall() == [
        ("near", "its mounting sizes are not known")
    ]


def test_a_sleeve_that_two_makers_contradict_is_suspect(db):
    query = "SELECT manufacturer FROM accessory WHERE suspect AND spelling_key(designation) = 'H3134'"
    assert db.execute(query).fetchall() == [("URB",)]


@pytest.mark.parametrize("relation", ["housed_unit", "accessory"])
def test_a_maker_lists_each_part_once(db, relation):
    query = f"SELECT manufacturer, spelling_key(designation) FROM {relation} GROUP BY ALL HAVING count(*) > 1"
    assert db.execute(query).fetchall() == []
