"""Whole shafts: model-labelled worked examples, the laws of statics, and mistakes in a description."""

import copy
import json
import math
from pathlib import Path
from xml.etree import ElementTree

import duckdb
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.editions import ROOT

CASES = [json.loads(line) for line in Path(__file__).with_name("shafts.jsonl").read_text().splitlines()]
PLAIN = {
    "bearings": [
        {"name": "A", "maker": "Koyo", "designation": "6308", "x_mm": 0, "takes_thrust": "both"},
        {"name": "B", "maker": "Koyo", "designation": "6308", "x_mm": 200},
    ],
    "steps": [{"rpm": 1000, "forces": [{"x_mm": 50, "fy_kn": -4}]}],
}
OPPOSITE = {"+x": "-x", "-x": "+x"}


def call(db, macro, description):
    result = db.execute(f"FROM {macro}(?)", [json.dumps(description)])
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def solved(db, description):
    return {(row["bearing"], row["step"]): row for row in call(db, "shaft", description)}


def figures(row, names):
    return {name: row[name] for name in names if row[name] is not None and name.endswith(("_kn", "_h", "_mm"))}


def changed(description, path, value):
    result = part = copy.deepcopy(description)
    for key in path[:-1]:
        part = part[key]
    part[path[-1]] = value
    return result


def tapered(first_takes, forces, first_x=0, second_x=180):
    return {
        "bearings": [
            {"name": "A", "maker": "Koyo", "designation": "30308JR", "x_mm": first_x, "takes_thrust": first_takes},
            {"name": "B", "maker": "Koyo", "designation": "32208JR", "x_mm": second_x,
             "takes_thrust": OPPOSITE[first_takes]},
        ],
        "steps": [{"rpm": 900, "forces": step} for step in forces],
    }  # fmt: skip


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_a_worked_example(db, case):
    rows = solved(db, case["shaft"])
    for expected in case["expect"]:
        assert figures(rows[expected["bearing"], expected["step"]], expected) == pytest.approx(
            figures(expected, expected), rel=0.01
        )


lengths, loads = st.integers(-300, 300), st.integers(-80, 80).map(lambda tenths: tenths / 10)
forces = st.fixed_dictionaries(
    {**dict.fromkeys(("x_mm", "y_mm", "z_mm"), lengths), **dict.fromkeys(("fx_kn", "fy_kn", "fz_kn"), loads)}
)
duty_cycles = st.lists(st.lists(forces, min_size=1, max_size=3), min_size=8, max_size=8)


@settings(max_examples=4)
@given(steps=duty_cycles, takes=st.sampled_from(["+x", "-x"]))
def test_the_reactions_balance_the_forces(db, steps, takes):
    rows = solved(db, tapered(takes, steps))
    for number, step in enumerate(steps, start=1):
        bearings = [rows[name, number] for name in "AB"]
        thrust = sum(force["fx_kn"] for force in step)
        assert sum(row["axial_reaction_kn"] for row in bearings) == pytest.approx(-thrust, abs=1e-6)
        assert all(row["fa_kn"] >= row["induced_kn"] - 1e-9 for row in bearings)
        for axis in "yz":
            load, across = f"load_{axis}_kn", f"f{axis}_kn"
            assert sum(row[load] for row in bearings) == pytest.approx(sum(f[across] for f in step), abs=1e-6)
            moment = sum(f["x_mm"] * f[across] - f[f"{axis}_mm"] * f["fx_kn"] for f in step)
            assert sum(row[load] * row["support_x_mm"] for row in bearings) == pytest.approx(moment, abs=1e-6)


@settings(max_examples=3)
@given(steps=duty_cycles)
def test_a_mirrored_shaft_gives_the_mirrored_answer(db, steps):
    mirrored = [[f | {"x_mm": -f["x_mm"], "fx_kn": -f["fx_kn"]} for f in step] for step in steps]
    here, there = solved(db, tapered("+x", steps)), solved(db, tapered("-x", mirrored, second_x=-180))
    for place, row in here.items():
        flipped = {name: -row[name] for name in ("support_x_mm", "axial_reaction_kn") if row[name] is not None}
        assert figures(there[place], row) == pytest.approx(figures(row | flipped, row), rel=1e-6, abs=1e-8)


def test_back_to_back_spreads_the_load_centres_and_face_to_face_draws_them_in(db):
    [(offset,)] = db.execute(
        "SELECT load_centre_mm - width_mm / 2 FROM bearing WHERE manufacturer = 'Koyo' AND designation = '30308JR'"
    ).fetchall()
    for takes, expected in (("+x", -offset), ("-x", offset)):
        assert solved(db, tapered(takes, [[{"fy_kn": 1}]]))["A", 1]["support_x_mm"] == pytest.approx(expected)


def test_standstill_and_an_unloaded_bearing_use_up_no_life(db):
    steady = solved(db, PLAIN)
    resting = [PLAIN["steps"][0] | {"share": 1}, {"rpm": 0, "share": 3, "forces": [{"x_mm": 0, "fy_kn": 12}]}]
    rows = solved(db, PLAIN | {"steps": resting})
    for name in ("A", "B", "system"):
        assert rows[name, None]["l10h_h"] == pytest.approx(4 * steady[name, None]["l10h_h"])
    assert rows["A", None]["static_safety"] == pytest.approx(2)
    over_a = solved(db, changed(PLAIN, ("steps", 0, "forces", 0, "x_mm"), 0))
    assert over_a["B", 1]["fr_kn"] == 0
    assert over_a["system", None]["l10h_h"] == pytest.approx(over_a["A", None]["l10h_h"])


def drive_force(db, turns="+x", **drive):
    drives = [{"x_mm": 100, "pitch_diameter_mm": 200, **drive}]
    [force] = call(
        db, "shaft_forces", PLAIN | {"drives": drives, "steps": [{"rpm": 955, "power_kw": 10, "turns": turns}]}
    )
    return [force[name] for name in ("y_mm", "z_mm", "fx_kn", "fy_kn", "fz_kn")]


def test_drives_push_the_way_that_the_trade_knows(db):
    """Kt is 1 kN. A driving right-handed pinion is pushed along its rotation's right-hand thumb."""
    apart, helix = math.tan(math.radians(20)), math.radians(15)
    assert drive_force(db, kind="v_belt", towards_deg=90) == pytest.approx([0, 0, 0, 0, 2.5])
    assert drive_force(db, kind="chain", factor=1.2, power_pct=50) == pytest.approx([0, 0, 0, 0.6, 0])
    assert drive_force(db, kind="spur_gear", power="out") == pytest.approx([100, 0, 0, -apart, -1])
    assert drive_force(db, kind="spur_gear", power="in", towards_deg=90) == pytest.approx([0, 100, 0, -1, -apart])
    pinion = {"kind": "helical_gear", "power": "out", "helix_angle_deg": 15, "hand": "right"}
    assert drive_force(db, **pinion) == pytest.approx([100, 0, math.tan(helix), -apart / math.cos(helix), -1])
    assert drive_force(db, "-x", **pinion)[2] == pytest.approx(-math.tan(helix))
    bevel = {"kind": "bevel_gear", "power": "out", "cone_angle_deg": 30, "apex": "+x"}
    assert drive_force(db, **bevel) == pytest.approx([100, 0, -apart / 2, -apart * math.sqrt(0.75), -1])
    # A right-handed spiral pinion that turns clockwise, seen from behind, is pulled into the mesh.
    assert drive_force(db, **bevel, helix_angle_deg=35, hand="right")[2] > 0
    assert drive_force(db, "-x", **bevel | {"apex": "-x"}, helix_angle_deg=35, hand="right")[2] < 0


def test_a_proposal_has_the_life_that_it_gets_when_it_is_named(db):
    description = tapered("+x", [[{"x_mm": -40, "y_mm": 40, "fx_kn": 3, "fz_kn": 8}]]) | {"life_h": 20000}
    description["bearings"][0] = {"name": "A", "bore_mm": 40, "x_mm": 0, "takes_thrust": "+x"}
    proposals = call(db, "shaft_proposals", description)
    assert len({row["manufacturer"] for row in proposals}) > 2
    assert all((row["iso_l10h_h"] or row["l10h_h"]) >= 20000 and row["bore_mm"] == 40 for row in proposals)
    best = next(row for row in proposals if row["bearing_type"] == "tapered_roller")
    description["bearings"][0] = {
        "name": "A", "x_mm": 0, "takes_thrust": "+x", "maker": best["manufacturer"], "designation": best["designation"]
    }  # fmt: skip
    rows = solved(db, description)
    assert [rows[name, None]["iso_l10h_h"] for name in "AB"] == pytest.approx(
        [best["iso_l10h_h"], best["partner_iso_l10h_h"]]
    )


@pytest.mark.parametrize(
    ("path", "value", "fault"),
    [
        (("steps", 0, "forces", 0, "fy_kN"), 1, "steps 1, forces 1: fy_kN is no key here; choose from .*fy_kn"),
        (("steps", 0, "rpm"), "1,5", "steps 1: rpm is 1,5; write zero or a positive number"),
        (("steps", 0, "rpm"), None, "steps 1: rpm is missing"),
        (("steps", 0, "power_kw"), 5, "power_kw acts through drives"),
        (("steps",), {"rpm": 1}, "steps is .*; write a list"),
        (("steps",), [7], "steps 1: write keys and values"),
        (("bearings", 0, "takes_thrust"), "left", "bearings 1: takes_thrust is left; write one of"),
        (("bearings", 0, "c_kn"), 30, "bearings 1: "),
        (("bearings", 1, "name"), "A", "one name"),
        (("bearings", 1), {"name": "B", "x_mm": 9, "bore_mm": 40}, "bearings 2: .* life_h"),
        (("drives",), [{"kind": "spur_gear", "x_mm": 1, "pitch_diameter_mm": 9}], "drives 1: power is missing"),
    ],
)
def test_a_fault_in_a_description_names_its_key(db, path, value, fault):
    with pytest.raises(duckdb.InvalidInputException, match=f"shaft_forces: .*{fault}"):
        call(db, "shaft_forces", changed(PLAIN, path, value))


def test_a_shaft_that_cannot_stand_is_refused(db):
    pushed = changed(PLAIN, ("steps", 0, "forces", 0, "fx_kn"), -1)
    with pytest.raises(duckdb.InvalidInputException, match=r"no bearing takes the thrust .* to -x or both"):
        solved(db, changed(pushed, ("bearings", 0, "takes_thrust"), "+x"))
    with pytest.raises(duckdb.InvalidInputException, match="at one point"):
        solved(db, changed(PLAIN, ("bearings", 1, "x_mm"), 0))


def test_the_command_shows_its_working_and_draws_a_users_text_as_text(cli, warehouse_path, tmp_path):
    file = tmp_path / "shaft.yaml"
    text = (ROOT / "docs" / "examples" / "gearbox.yaml").read_text()
    file.write_text(text.replace("name: pulley", "name: '<b>&pulley'"))
    done = cli("shaft", file, "--svg", tmp_path / "shaft.svg", db=warehouse_path)
    assert all(part in done.stdout for part in ("Forces on the shaft", "induced", "system")), done.stderr
    assert any("<b>&pulley" in words for words in ElementTree.parse(tmp_path / "shaft.svg").getroot().itertext())
    file.write_text(text.replace("x_mm: 90,", "x_mm: 90, x_mm: 95,"))
    refused = cli("shaft", file, db=warehouse_path)
    assert (refused.returncode, refused.stderr.count("\n")) == (2, 1)
    assert "x_mm is given twice" in refused.stderr
