import duckdb
import pytest


def interference(found):
    return tuple(found[f"{end}_interference_um"] for end in ("min", "max", "probable"))


def test_the_makers_own_tables_give_the_interference(row):
    shaft, housing = (row(f"seat_fit('URB', '6308', '{zone}')") for zone in ("k5", "H7"))
    assert interference(shaft) == pytest.approx((2, 25, 25 - 23 / 3))
    assert interference(housing) == pytest.approx((-50, 0, -50 / 3))
    assert (shaft["source"], shaft["warnings"]) == ("seat: URB, test.txt:1; ring: URB, test.txt:1", "")


@pytest.mark.parametrize("call", ["'URB', '6308', 'k5', tolerance_class := 'p6'", "'URB', '6308/P63', 'k5'"])
def test_a_tolerance_class_narrows_the_ring(row, call):
    assert row(f"seat_fit({call})")["max_interference_um"] == 23


def test_a_maker_without_tables_gets_the_consensus_and_is_told(row):
    found = row("seat_fit('Acme', 'A1', 'k5')")
    assert found["max_interference_um"] == 25
    assert "ring: consensus of 3 of 3 makers" in found["source"]
    assert "Acme prints no table of zone k5" in found["warnings"]


def test_a_suspect_figure_yields_to_the_consensus(row):
    found = row("seat_fit('FV', '6308', 'k5')")
    assert found["seat_upper_um"] == 13
    assert "FV's figure for zone k5 is suspect, so the consensus is used" in found["warnings"]


def test_a_suspect_figure_with_nothing_better_is_served_with_a_warning(row):
    assert "the figure for zone r6 is suspect" in row("zone_limits(40, 'r6', maker := 'fv')")["warnings"]


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        ("'KRW', '6220', 'k5'", "no agreed figure for zone k5 at 100"),
        ("'URB', '22328K', 'h9'", "tapered bore"),
        ("'Koyo', 'K40X45X17', 'k5'", "no ring"),
        ("'FV', 'GE40ES', 'k5'", "do not cover this plain bearing"),
        ("'Koyo', '30208', 'k5'", "no agreed figure for the ring"),
        ("'FV', '6308', 'r6'", "suspect"),
    ],
)
def test_an_interference_that_the_tables_do_not_give_is_null_with_its_reason(row, call, reason):
    found = row(f"seat_fit({call})")
    assert interference(found) == (None, None, None)
    assert reason in found["warnings"]


def test_a_range_includes_its_upper_end_only(row):
    assert [row(f"clearance_limits({bore}, 'deep_groove_ball')")["max_um"] for bore in (30, 40, 40.1)] == [None, 20, 23]


@pytest.mark.parametrize(("call", "limits"), [("'6308'", (6, 20)), ("'6308 C3'", (15, 33))])
def test_the_clearance_group_comes_from_the_designation(row, call, limits):
    found = row(f"bearing_clearance('Koyo', {call})")
    assert (found["min_um"], found["max_um"]) == limits


def test_each_ring_is_looked_up_by_its_own_size(rows):
    found = {row["symbol"]: (row["size_mm"], row["lower_um"]) for row in rows("FROM bearing_tolerance('URB', '6308')")}
    assert (found["dmp"], found["Dmp"], found["Kia"]) == ((40, -12), (90, -15), (40, None))


@pytest.mark.parametrize(("load", "zones"), [("2.5", ["js6"]), ("2.6", ["k5"]), ("6", []), ("NULL", ["js6", "k5"])])
def test_the_load_picks_the_recommended_zone(rows, load, zones):
    found = rows(f"FROM recommended_zones('Koyo', '6308', 'shaft', 'rotating', p_kn := {load})")
    assert [row["zone"] for row in found] == zones


def test_another_makers_advice_is_marked_as_borrowed(row):
    assert "borrowed" in row("recommended_zones('Acme', 'A1', 'shaft', 'rotating', load_level := 'light')")["warnings"]
    own, borrowed = (row(f"bearing_drive_up('{maker}', '22328K')") for maker in ("URB", "NFB"))
    assert (own["min_drive_up_mm"], own["warnings"]) == (1.1, "")
    assert "borrowed" in borrowed["warnings"]


def test_a_lateral_join_looks_each_row_up_on_its_own(rows):
    found = rows(
        """SELECT max_interference_um AS most FROM (VALUES (1, 'URB', '6308', 'k5'), (2, 'FV', '6308', 'H7'),
            (3, 'URB', '6308', 'k5'), (4, 'URB', '6308', NULL)) AS parts(id, manufacturer, designation, zone),
        seat_fit(manufacturer, designation, zone) ORDER BY id"""
    )
    assert [row["most"] for row in found] == [25, 0, 25, None]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("seat_fit('URB', '6308', 'z9')", "seat_fit: unknown zone z9"),
        ("seat_fit('URB', '9999', 'k5')", "seat_fit: no bearing 9999"),
        ("seat_fit('URB', '6308', 'k5', tolerance_class := 'P9')", "seat_fit: unknown tolerance class P9"),
        ("bearing_clearance('URB', '6308', clearance_group := 'C9')", "bearing_clearance: unknown clearance group C9"),
        ("bearing_drive_up('URB', '9999')", "bearing_drive_up: no bearing 9999"),
        ("recommended_zones('URB', '9999', 'shaft', 'rotating')", "recommended_zones: no bearing 9999"),
        ("tolerance_limits(40, 'xyz')", "tolerance_limits: unknown symbol xyz"),
        ("zone_limits(40, 'k5', maker := 'Nobody')", "zone_limits: no maker Nobody"),
    ],
)
def test_error(rows, call, message):
    with pytest.raises(duckdb.InvalidInputException, match=message):
        rows(f"SELECT count(*) FROM {call}")
