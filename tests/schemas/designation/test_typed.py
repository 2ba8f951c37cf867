import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from schemas.designation.typed import decode

SEALED = {"closure": "contact_seal", "closed_sides": 2}
SHIELDED = {"closure": "shield", "closed_sides": 2}


@pytest.mark.parametrize(
    ("text", "base", "features"),
    [
        ("6003.2ZR.C3", "6003", {"bore_mm": 17, "clearance_group": "C3", **SHIELDED}),
        ("60042RS/C3", "6004", {"bore_mm": 20, **SEALED}),
        ("6202LLUC3/2AS", "6202", {"clearance_group": "C3", **SEALED}),
        ("6205 2 RS C 3", "6205", {"clearance_group": "C3", **SEALED}),
        ("6203-2NSE9", "6203", SEALED),
        ("624rs", "624", {"bore_mm": 4, "closed_sides": 1}),
        ("6082RS", "608", SEALED),
        ("6222RS", "6222", {"closed_sides": 1}),
        ("63022RS", "6302", SEALED),
        ("62/222RS", "62/22", {"bore_mm": 22, **SEALED}),
        ("6805 zz", "61805", SHIELDED),
        ("6205VV", "6205", {"closure": "noncontact_seal"}),
        ("6205-2RSL", "6205", {"closure": "light_seal"}),
        ("6208ZNR", "6208", {"closed_sides": 1, "snap_ring": "ring"}),
        ("6205 P63", "6205", {"tolerance_class": "P6", "clearance_group": "C3"}),
        ("6310/C3VL0241", "6310", {"special_features": "insulated"}),
        ("W 6205-2RS1", "6205", {"construction": "stainless"}),
        ("Koyo W688 ZZ", "688", {"construction": None}),
        ("6205 2RS inox", "6205", {"construction": "stainless"}),
        ("F623ZZ", "623", {"construction": "flanged"}),
        ("7309BEP", "7309", {"contact_angle_deg": 40, "cage": "polyamide"}),
        ("NSK 7205A", "7205", {"contact_angle_deg": 30}),
        ("URB 7205A", "7205", {"contact_angle_deg": 25}),
        ("7205CDF", "7205", {"contact_angle_deg": 15, "arrangement": "DF"}),
        ("7205CDGA/P4A", "7205", {"arrangement": None, "tolerance_class": "P4"}),
        ("3205 A-2RS1TN9/MT33", "3205", {"row_count": 2, **SEALED}),
        ("NJ2208V", "NJ2208", {"construction": "full_complement", "closure": "open"}),
        ("NU 330 ECM/C4VA301", "NU330", {"construction": None, "clearance_group": "C4"}),
        ("Bearing,NU,2210,ECP,SKF", "NU2210", {"ring_design": "NU", "brand": "SKF"}),
        ("SL04 5010 PP", "NNF5010", SEALED),
        ("22218EAKE4", "22218", {"bore_form": "tapered", "bore_taper": "1:12", "oil_groove": True}),
        ("24030 CCK30/W33", "24030", {"bore_taper": "1:30", "oil_groove": True}),
        ("24030 CAK", "24030", {"bore_form": "tapered", "bore_taper": None}),
        ("23122RZ", "23122", {"closure": "open"}),
        ("23052RK", "23052", {"bore_form": "tapered"}),
        ("6032 ZZ", "6032", SHIELDED),
        ("SS 608", "608", {"construction": "stainless"}),
        ("617/612", "617/612", {"bearing_type": "tapered_roller"}),
        ("231/500 CAK/W33", "231/500", {"bore_mm": 500}),
        ("HR32017XJP5", "32017", {"bearing_type": "tapered_roller", "tolerance_class": "P5"}),
        ("32934X2", "32934X2", {"bore_mm": 170}),
        ("30310D", "30310", {"contact_angle_deg": 28.5}),
        ("LM11949/10", "LM11949/LM11910", {"number_system": "inch", "bore_mm": None}),
        ("25580/25520", "25580/25520", {"bearing_type": "tapered_roller"}),
        ("UC208-24", "UC208-24", {"bore_mm": 38.1}),
        ("NA205", "NA205", {"bearing_type": "insert_ball"}),
        ("NA4905", "NA4905", {"bearing_type": "needle_roller"}),
        ("HK 2016.2RS", "HK2016", {"bore_mm": 20, **SEALED}),
        ("Bearing,6319,M,C3,FAG", "6319", {"cage": "brass", "clearance_group": "C3"}),
        ("Rillenkugellager DIN 625 6205 2Z", "6205", SHIELDED),
        ("ROLAMENTO 6203 2RS 17X40X12MM", "6203", SEALED),
        ("Rolamento 22216 K C3 c/ bucha H316", "22216", {"bore_form": "tapered", "internal_design": None}),
        ("Подшипник 6305 2РС С3", "6305", {"clearance_group": "C3", **SEALED}),
        ("подшипник 180205", "6205", SEALED),
        ("Подшипник 7205 ГОСТ 333-79", "30205", {}),
        ("深沟球轴承6205-2RZ/P6", "6205", {"tolerance_class": "P6"}),
        ("ＮＵ２１０ＥＷ", "NU210", {"internal_design": "reinforced"}),
        ("SKF6205ZZ", "6205", {"brand": "SKF", **SHIELDED}),
        ("6205ZZKOYO x 2", "6205", {"brand": "KOYO", **SHIELDED}),
        ("6205 ЗЗ СЗ", "6205", {"clearance_group": "C3", **SHIELDED}),
        ("62O5 RS RS", "6205", SEALED),
        ("62052ZZ", "6205", SHIELDED),
        ("63002ZZ", "63002", SHIELDED),
        ("6205-2RSJEM", "6205", {"clearance_group": "C3", "cage": "steel"}),
        ("6205.0", "6205", {}),
        ("6319MC3", "6319", {"cage": "brass", "clearance_group": "C3"}),
        ("607/8-2Z", "607/8", {"bore_mm": 8, **SHIELDED}),
        ("6072Z", "607", SHIELDED),
        ("608ZZMC3", "608", {"cage": None, "clearance_group": "MC3"}),
        ("6801VVMC3", "61801", {"clearance_group": "MC3"}),
        ("6205-RS1Z", "6205", {"closure": "contact_seal", "special_features": "shield_on_other_side"}),
        ("3004-2RS", "3004", {"bore_mm": 20, "row_count": 2, **SEALED}),
        ("1309K+H309", "1309", {"bore_form": "tapered"}),
        ("NJ 208 E + HJ 208", "NJ208", {}),
        ("53208 + U 208", "53208", {"special_features": "seat_washer"}),
        ("N.U. 208", "NU208", {}),
        ("Timken X32010X", "32010", {}),
        ("25580-25520", "25580/25520", {}),
        ("HM 89449/2/410/2/QCL7C", "HM89449/HM89410", {}),
        ("K-LM11949/K-LM11910", "LM11949/LM11910", {}),
        ("SKF C 2215 K", "C2215", {"bearing_type": "toroidal_roller", "bore_form": "tapered"}),
        ("NKIA 5904", "NKIA5904", {"bore_mm": 20}),
        ("LM20UU", "LM20", {"bore_mm": 20}),
        ("NU 208 brass cage", "NU208", {"oil_groove": False}),
        ("6205 thrust side", "6205", {"closure": "open", "construction": None}),
        ("6205 standard", "6205", {"snap_ring": None, "construction": None}),
        ("6205 Japan", "6205", {"snap_ring": None}),
        ("6205 ball bearing DDUCM", "6205", {"clearance_group": "CM", **SEALED}),
        ("30205 cup and cone", "30205", {"tolerance_class": None, "contact_angle_deg": None}),
        ("6205 DUNR", "6205", {"closed_sides": 1, "snap_ring": "ring"}),
        ("205 UCP", "UCP205", {"construction": "unit"}),
        ("5-46217Е", "7217", {"contact_angle_deg": 25, "tolerance_class": "P5"}),
        ("2210 КМ", "N210", {"bore_form": "cylindrical"}),
        ("3182110", "NN3010", {"bore_form": "tapered"}),
        ("ШС20", "GE20", {"bearing_type": "plain"}),
        ("1621-2RS", "1621", {"bore_mm": 12.7, **SEALED}),
        ("R8", "R8", {"bore_mm": 12.7}),
        ("MF105ZZ", "MF105", {"bore_mm": 5, "construction": "flanged"}),
        ("205PP", "6205", SEALED),
        ("6203-2RS-3/4", "6203", {"bore_mm": 19.05, **SEALED}),
        ("6205ZZST", "6205", {"construction": "stainless", **SHIELDED}),
        ("SKF S7010 CDGA/P4A", "7010", {"construction": None, "closure": "noncontact_seal"}),
        ("7314 BECBJ (EQV. 7314 BJP)", "7314", {"special_features": "universal_matching"}),
        ("7205B x2", "7205", {"contact_angle_deg": 40}),
        ("7008 CTYNDBLP4", "7008", {"arrangement": "DB", "tolerance_class": "P4"}),
        ("7008 CTYNDBL P4", "7008", {"contact_angle_deg": 15, "arrangement": "DB"}),
    ],
)
def test_the_likeliest_reading(text, base, features):
    reading = decode(text)[0]
    expected = {"base_number": base, "unknown_suffix": None, **features}
    assert {name: reading[name] for name in expected} == expected


@pytest.mark.parametrize(
    "text",
    ["", "BB1-4830A", "V-belt SPZ 1210", "Oil seal 25x52x7", "Motor 2200 W 1200 rpm", "Adapter sleeve H 2310",
     "123-6205-01", "2024-12-01", "2205 duplex plate", "M12x1210", "3RT2015-1BB41", "AISI 304", "12/05/2023",
     "O-ring 6205 NBR", "Aluminium 6082", "Bearing grease 400 g", "SKF GS 81110", "INA LR 205", "1200-1450"],
)  # fmt: skip
def test_text_without_a_bearing_number_has_no_reading(text):
    assert decode(text) == []


@pytest.mark.parametrize(
    ("text", "unknown"),
    [("6205NQ", "NQ"), ("6205-2RS-XQ7/C3", "XQ7"), ("6205 2RS ZZ", "ZZ"), ("6205 double sealed", "SEALED"),
     ("6205 w/ snap ring", "SNAP RING"), ("6205/6305", "6305"), ("XY6205ZZ", "XY"),
     ("6205 with seals", "SEALS"), ("Lager 6205 mit Nut", "NUT"), ("6205 flanged", "FLANGED"), ("7205 B pair", "PAIR"),
     ("6205 high temp", "HIGH TEMP")],
)  # fmt: skip
def test_what_is_not_understood_is_kept(text, unknown):
    assert decode(text)[0]["unknown_suffix"] == unknown


def test_iso_comes_before_the_old_system():
    assert [reading["base_number"] for reading in decode("32205")] == ["32205", "NU205"]
    assert [reading["base_number"] for reading in decode("7318 BMP")] == ["7318"]


@given(
    series=st.sampled_from(["60", "62", "63"]),
    code=st.integers(0, 22),
    seal=st.sampled_from(["2RS", "2RS1", "2RSH", "2RSR", "DDU", "LLU", "2NSE"]),
    gaps=st.lists(st.sampled_from(["", " ", "-", ".", "/", ", ", "_"]), min_size=2, max_size=2),
    frame=st.sampled_from(["{}", "Bearing {}", "{} SKF", "Подшипник {}", "轴承{}", "2 pcs {} (fan side)"]),
    case=st.sampled_from([str.upper, str.lower]),
)
def test_separators_case_and_description_change_nothing(series, code, seal, gaps, frame, case):
    reading = decode(case(frame.format(f"{series}{code:02}{gaps[0]}{seal}{gaps[1]}C3")))[0]
    expected = {"base_number": f"{series}{code:02}", "clearance_group": "C3", "unknown_suffix": None, **SEALED}
    assert {name: reading[name] for name in expected} == expected


@given(st.text() | st.lists(st.sampled_from([*"0123456789/-., XKZ²٣", "62", "NU", "RS", "LM", "DB", "T"])).map("".join))
def test_any_text_is_read_or_refused(text):
    assert all(reading["base_number"] and reading["bearing_type"] for reading in decode(text))


def test_the_command_needs_no_warehouse(cli, tmp_path):
    done = cli("decode", "6205", "2RS", "--format", "json", cwd=tmp_path)
    assert [part["text"] for part in json.loads(done.stdout)[0]["parts"]] == ["6205", "2RS"]
    assert "contact seals on both sides" in cli("decode", "6205 2RS", cwd=tmp_path).stdout
    refused = cli("decode", "V-belt", cwd=tmp_path)
    assert refused.returncode == 2 and "holds no bearing number" in refused.stderr


def test_catalogued_standard_numbers_read_the_same_when_typed(db):
    query = "SELECT designation, base_number FROM bearing WHERE number_system = 'standard'"
    readings = [(decode(designation)[:1], base) for designation, base in db.execute(query).fetchall()]
    assert [base for read, base in readings if read and read[0]["base_number"] != base] == []
    assert sum(bool(read) for read, _ in readings) > 0.99 * len(readings)
