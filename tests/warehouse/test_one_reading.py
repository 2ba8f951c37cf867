"""SQL and Python read a typed number alike, and neither gives a drop-in for what is not that bearing."""

import random

import pytest

from schemas.designation.codes import Scope, codes
from schemas.designation.typed import decode
from schemas.errors import InputError
from schemas.relations.bearing import FEATURE_NAMES
from warehouse.connection import fetch_records
from warehouse.equivalence.grading import rows_of
from warehouse.equivalence.identify import identify
from warehouse.equivalence.search import Ask, search, why_none

NUMBERS = {
    "deep_groove_ball": ["6205", "6308", "61805", "6805", "62/22", "62206"],
    "miniature": ["608", "688", "625"],
    "angular_contact_ball": ["7205", "7010", "7312"],
    "self_aligning_ball": ["1206", "2308"],
    "cylindrical_roller": ["NU 208", "NJ2210", "NN3020"],
    "tapered_roller": ["30206", "32008", "HR32210", "LM11949/10"],
    "spherical_roller": ["22216", "23124", "231/500"],
    "needle_roller": ["HK2016", "NA4905", "NKI 25/20"],
    "old_groove": ["180205", "76-180306", "80018"],
}
# The text, a drop-in that it must get, and what is to be ordered for it.
ANSWERED = [
    ("SKF NU 208 ECP", "Koyo NU208R", None),
    ("SKF 22216 EK/C3", "Koyo 22216RZK", "22216RZK W33 C3"),
    ("NSK 6205 P5", "NFB 6205", "6205 P5"),
    ("SKF 7205 BECBP", "URB 7205B", "7205B UA"),
    ("6205DDUCM      NS7S5 NSK", "Koyo 6205 2RS", "6205 2RS CM"),
    ("180205 (6205 2RS) *KG", "Koyo 6205 2RS", None),
    ("ГОСТ 7208", "Koyo 30208JR", None),
    ("76-180306", "Koyo 6306 2RS", "6306 2RS P6 C3"),
    ("SKF 625 2Z", "Koyo 625 ZZ", None),
    ("MR105ZZ", "Koyo WML5010 ZZ", None),
    ("INA NKI 25/20", "Koyo NKJ25/20A", None),
    ("LM11910/LM11949", "Koyo LM11949/LM11910", None),
    ("SET4", "URB L44649/L44610", None),
    ("URB UEL 205", "Koyo NA205", None),
    ("GE20ES", "URB GE20ES", None),
    ("UCP 205 *CX", "URB UCP205", None),
    ("6208", "Koyo 6208", None),
]
NOT_THAT_BEARING = [
    "VKBA 6320", "QWB 6205 ZZ", "SKF TIH 220m", "HTD-6008M (20mm)", "spacer for bearing 6205", "NU208 inner ring only",
    "6205 one way bearing", "6205 2RS VITON", "pillow block UC208", "22320 for vibrating screen", "SKF NU 1007 ECP",
    "6205 (6205 2RS)", "6205 / 6305", "Подшипник 7208", "1607-2RS", "942/32", "3220 6", "6203-2RS-3/4", "6205 (20mm)",
    "32208 CP", "6205 2RS frobnicated", "SKF 205", "GOST 7804", "6205 conveyor C2", "22216 + H316", "1200 KG",
    "шайба 6205", "6205 单向",
]  # fmt: skip


def in_sql(db, macro, texts):
    table = rows_of([{"typed": text} for text in texts], {"typed": "VARCHAR"})
    return fetch_records(db, f"SELECT typed, m.* FROM ({table}), {macro}(typed) m")


def drop_ins_by_door(db, texts):
    """For each text, the drop-ins of SQL and those of the command, each with its `order_as`."""

    def named(rows):
        kept = (row for row in rows if row["grade"] == "drop_in" and not row.get("is_the_original"))
        return {f"{row['manufacturer']} {row['designation']}": row["order_as"] for row in kept}

    rows = {text: [] for text in texts}
    for row in in_sql(db, "equivalents", rows):
        rows[row["typed"]].append(row)
    answers = search(db, [Ask(text) for text in texts])
    return {text: (named(rows[text]), named(it.candidates)) for text, it in zip(texts, answers, strict=True)}


@pytest.fixture(scope="module")
def drawn():
    """Numbers with any codes of their family, in any order, with a brand or none."""
    chance, texts = random.Random(13), set()
    while len(texts) < 600:
        family = chance.choice(list(NUMBERS))
        brand = chance.choice([None, None, "SKF", "FAG", "NSK", "NTN", "KOYO", "ZKL"])
        known = [code.replace("#", "3") for code in codes("suffixes", Scope(brand, family)).literal]
        tail = "".join(chance.choice(["", " ", "-", "/"]) + code for code in chance.sample(known, chance.randint(0, 3)))
        frame = chance.choice(["{1} {0}", "{0} {1}", "Bearing {0} *{1}"]) if brand else "{0}"
        texts.add(frame.format(f"{chance.choice(NUMBERS[family])} {tail}", brand))
    return sorted(texts)


def test_sql_decodes_as_python_does_or_gives_a_reason(db, drawn):
    rows = in_sql(db, "decode_number", drawn)
    assert len(rows) == len(drawn)
    understood = agreed = 0
    for row in rows:
        python = next((reading for reading in decode(row["typed"])[:1] if not reading["reason"]), None)
        understood += python is not None
        if not row["reason"]:
            assert python, row["typed"]
            assert [row[name] for name in FEATURE_NAMES] == [python[name] for name in FEATURE_NAMES], row["typed"]
            agreed += 1
    assert agreed > 0.95 * understood > 300


def test_sql_never_grades_higher_and_nearly_always_alike(db, drawn):
    found = drop_ins_by_door(db, drawn)
    assert [text for text, (sql, command) in found.items() if not sql.items() <= command.items()] == []
    alike = [sql == command for sql, command in found.values() if command]
    assert len(alike) > 100 and sum(alike) >= 0.95 * len(alike)


def test_both_doors_find_the_drop_in(db):
    found = drop_ins_by_door(db, [text for text, *_ in ANSWERED])
    for text, drop_in, order_as in ANSWERED:
        sql, command = found[text]
        assert sql == command and command.get(drop_in, "missing") == order_as, text


def test_neither_door_gives_a_drop_in_for_what_is_not_that_bearing(db):
    found = drop_ins_by_door(db, NOT_THAT_BEARING)
    assert {text: both for text, both in found.items() if any(both)} == {}


def test_the_type_in_words_is_a_sign_of_the_old_system(db):
    [answer] = search(db, [Ask("tapered roller bearing 7208")])
    assert answer.original["base_number"] == "30208"


def test_a_feature_that_no_line_of_the_catalogue_offers_stays_near(db):
    grades = dict(db.execute("SELECT designation, grade FROM equivalents('SKF 22328 CC/W33')").fetchall())
    assert grades["22328 CA"] == "near" and grades["22328RZ"] == "drop_in"


def test_decode_number_gives_one_row_with_a_reason(db):
    for text in ("NULL", "''", "'V-belt'", "'6205 2RS ZZ'", "'6205 ~|> 7 \\'"):
        [row] = fetch_records(db, f"FROM decode_number({text})")
        assert row["reason"] and row["base_number"] is None


def test_a_list_of_old_numbers_puts_a_number_of_both_systems_in_doubt(db):
    def grades(asks):
        return {it["grade"] for it in search(db, asks, best_per_maker=True)[0].candidates}

    old = [Ask(f"{series}{code:02}") for series in (1801, 1802, 1803, 802, 803, 422) for code in range(17)]
    assert "drop_in" in grades([Ask("32209")]) and "drop_in" not in grades([Ask("32209"), *old])


def test_units_sleeves_rings_and_refusals_are_explained(db):
    texts = ["205 UCP", "22216 EK + H316", "LM11949", "VKBA 6320", "7205B for pump P-101"]
    unit, sleeve, cone, kit, prose = search(db, [Ask(text) for text in texts])
    assert "its insert is UC" in unit.notes[0] and unit.candidates[0]["grade"] == "drop_in"
    assert any(it["grade"] == "drop_in" and "takes the sleeve H316" in it["differences"] for it in sleeve.candidates)
    assert "LM11949/LM11910" in [it["designation"] for it in cone.candidates if it["grade"] == "near"]
    assert "VKBA before the number" in why_none(Ask(texts[3]), kit)
    assert prose.candidates[0]["grade"] == "drop_in"


def test_interchangeable_lines_share_a_key(db):
    texts = ["SKF 6205-2RSH", "BRG 6205 DDU NSK", "6205LLU", "Koyo 6205 2RS", "6205 2RS C3", "6205 ZZ", "6205 one way"]
    *same, clearance, shielded, doubted = (it.interchange_key for it in search(db, [Ask(text) for text in texts]))
    assert set(same) == {"6205, contact seal on both sides"} and len({same[0], clearance, shielded}) == 3
    assert doubted is None


def test_closed_on_both_sides_ranks_before_open(db):
    near = db.execute(
        "SELECT designation FROM equivalents('6308 2RS', maker := 'Koyo') WHERE grade = 'near'"
    ).fetchall()
    assert near.index(("6308 ZZ",)) < min(near.index(("6308",)), near.index(("6308-RS",)))


def test_a_text_is_identified_or_given_a_stand_in(db):
    assert [it.note for it in identify(db, "6205 C3", "Koyo")] == [None]
    [stand_in] = identify(db, "SKF 22216 EK/C3")
    assert "K" in stand_in.designation and stand_in.clearance_group == "C3" and "not on file" in stand_in.note
    assert identify(db, "GOST 7208")[0].designation.startswith("30208")
    assert identify(db, "UCP205")[0].designation.replace(" ", "") == "UC205"
    with pytest.raises(InputError, match="try --maker"):
        identify(db, "7205B", "KRW")


def test_every_listed_number_finds_its_own_substitutes_even_if_it_starts_like_a_brand(db):
    lost = db.execute("""
        WITH listed AS (SELECT original_manufacturer, original_designation, count(*) FROM equivalence GROUP BY ALL)
        FROM listed EXCEPT
        SELECT original_manufacturer, original_designation, count(*)
        FROM listed, equivalents(original_designation, maker := original_manufacturer) GROUP BY ALL
    """)
    assert lost.fetchall() == []
