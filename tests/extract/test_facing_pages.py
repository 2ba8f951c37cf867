"""Rows that go on on a facing page, and the other brands' numbers printed there."""

LEFT = """
160|230|130|780|1340|FC3246130
|240|168|1180|2020|FC3248168
170|250|170|1170|2080|FC3450170
|260|120|870|1280|FC3452120
|260|225|1650|3100|FC3452225

"""
MASSES = ["160|17.5", "|26.7", "170|28.1", "|23.2", "|43.3"]
SECTION = {
    "bearing_type": "cylindrical_roller",
    "designation": r"FC\d+",
    "bore_code": r"FC(?P<code>\d\d)",
    "columns": "d? D B C C0 no",
    "facing": "d? ref:ref*0-2 mass",
    "patterns": {"ref": r"\d+RV\d+|\d{6}"},
    "brands": [
        {"name": "NSK", "pattern": r"\d+RV\d+", "spells": "^<d>RV<D2>"},
        {"name": "Koyo", "pattern": r"3\d{5}", "last_column": True},
        {"name": "SKF", "pattern": r"3\d{5}"},
    ],
}


def facing(rows, references=None):
    return LEFT + "\n".join(row.replace("|", f"|{(references or {}).get(at, '|')}|") for at, row in enumerate(rows))


def masses(extraction):
    return [row.get("mass_kg") for row in extraction["listing"]]


def references(extraction):
    columns = ("designation", "other_brand", "other_designation", "certain")
    return [tuple(row[column] for column in columns) for row in extraction["interchange"]]


def test_equal_pages_are_joined_row_by_row(read_table):
    found = read_table(facing(MASSES), **SECTION)
    assert masses(found) == [17.5, 26.7, 28.1, 23.2, 43.3]
    assert [row["source_line"] for row in found["listing"]] == [1, 2, 3, 4, 5]


def test_a_lost_row_costs_only_its_own_figures(read_table):
    found = read_table(facing(MASSES[:3] + MASSES[4:]), **SECTION)
    assert masses(found) == [17.5, 26.7, 28.1, None, 43.3]
    assert [finding["rule"] for finding in found["finding"]] == ["facing_page"]


def test_the_facing_page_of_other_bores_is_not_joined(read_table):
    found = read_table(facing([row.replace("160", "180").replace("170", "190") for row in MASSES]), **SECTION)
    assert masses(found) == [None] * 5


def test_a_bore_mark_is_not_taken_for_a_figure_of_a_longer_layout(read_table):
    found = read_table(facing(MASSES), **{**SECTION, "facing": ["d? Ew ref:ref*0-2 mass", "d? mass"]})
    assert [row.get("over_rollers_mm") for row in found["listing"]] == [None] * 5
    assert found["finding"] == []


def test_figures_that_ran_into_one_cell_are_dealt_out(read_table):
    found = read_table(facing(["160|17.5 26.7", "170|28.1", "|23.2 43.3"]), spills="mass", **SECTION)
    assert masses(found) == [17.5, 26.7, 28.1, 23.2, 43.3]


def test_references_are_certain_on_a_page_that_does_not_drift(read_table):
    found = read_table(facing(MASSES, {0: "314190|", 1: "|314191", 2: "|170RV2502"}), **SECTION)
    assert references(found) == [
        ("FC3246130", "SKF", "314190", True),
        ("FC3248168", "Koyo", "314191", True),
        ("FC3450170", "NSK", "170RV2502", True),
    ]


def test_on_a_drifting_page_only_a_witness_makes_a_reference_certain(read_table):
    found = read_table(facing(MASSES, {0: "314190|", 1: "313673|170RV2502"}), **SECTION)
    assert references(found) == [
        ("FC3246130", "SKF", "314190", False),
        ("FC3450170", "SKF", "313673", True),
        ("FC3450170", "NSK", "170RV2502", True),
    ]


def test_references_follow_a_corrected_designation(read_table):
    fix = {"row": {"width_mm": 130}, "field": "designation", "printed": "FC3246130", "right": "FC3246130A"}
    found = read_table(facing(MASSES, {0: "314190|"}), [{**fix, "evidence": "test"}], **SECTION)
    assert references(found) == [("FC3246130A", "SKF", "314190", True)]


def test_a_table_of_nothing_but_numbers(read_table):
    found = read_table(
        "new|foreign|maker\n85105M|539880|FAG\n85108M||",
        table="interchange",
        columns=["designation", "other_designation", "other_brand"],
    )
    assert references(found) == [("85105M", "FAG", "539880", True)]


def test_a_bore_mark_that_only_the_facing_page_prints_opens_a_group(read_table):
    left = "342.9|533.4|301.6|4730|8800|H12\n|457.1|254|3450|6800|H13\n|457.1|254|3350|6400|H14\n"
    left += "347.7|469.9|260.4|3910|8500|H16\n\n"
    section = SECTION | {"designation": r"H\d+", "bore_code": [], "facing": "d? n mass", "brands": []}
    found = read_table(left + "342.9|390|240\n343.1|366|110\n|362|110\n347.7|372|125", **section)
    assert [row["bore_mm"] for row in found["listing"]] == [342.9, 343.1, 343.1, 347.7]


def test_old_numbers_in_a_table_of_numbers_become_aliases(extractions):
    aliases = {row["designation"]: row.get("alias") for row in extractions["URB"]["listing"]}
    assert (aliases["85105M"], aliases["85108M"], aliases["81240M"]) == ("890905M", "890408", None)
