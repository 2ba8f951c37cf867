"""Mistakes in a profile, corrections, and the account of every row."""

import pytest
import yaml

from extract.catalogue import extract_source
from extract.profile.loader import load_profile
from extract.profile.yaml_file import read_yaml
from extract.source import CATALOGUES, Source
from schemas.errors import InputError

BALL = {"bearing_type": "deep_groove_ball", "designation": r"6\d{3}", "columns": "d D B C C0 no"}
ROWS = "25|52|15|14|7.8|6205\n30|26|16|19.5|11.3|6206"
FIX = {"row": {"designation": "6206"}, "field": "outside_diameter_mm", "printed": 26, "evidence": "ISO 15."}


@pytest.mark.parametrize(
    ("mistake", "said"),
    [
        ({"colums": "d"}, r"sections\[table\].colums: unknown key"),
        ({"columns": "d D X"}, r"sections\[table\]: columns: 'X' is none of"),
        ({"columns": "d d"}, "'d' stands twice"),
        ({"columns": "no:short"}, "'short' is not listed under patterns"),
        ({"bearing_type": "ball"}, r"bearing_type: 'ball' is none of"),
        ({"designation": "("}, r"sections\[table\].designation: "),
        ({"like": "nothing"}, r"sections\[table\].like: 'nothing' is not a layout"),
        ({"variants": {"zz": {}}}, "no column is marked @zz"),
    ],
)
def test_a_mistake_is_reported_with_its_file_and_key(read_table, mistake, said):
    with pytest.raises(InputError, match=rf"acme\.yaml: .*{said}"):
        read_table(ROWS, **{**BALL, **mistake})


def test_an_impossible_row_is_rejected_and_the_rest_loads(read_table):
    found = read_table(ROWS, **BALL)
    assert [row["designation"] for row in found["listing"]] == ["6205"]
    assert [(f["severity"], f["rule"], f["source_line"]) for f in found["finding"]] == [
        ("rejected", "outside_not_above_bore", 2)
    ]


def test_a_correction_changes_the_value_and_keeps_the_print(read_table):
    found = read_table(ROWS, [{**FIX, "right": 62}], **BALL)
    assert found["listing"][1]["outside_diameter_mm"] == 62
    assert "\t26\t" in found["listing"][1]["source_text"]
    assert [finding["severity"] for finding in found["finding"]] == ["corrected"]


SEVERAL = {**FIX, "field": ["outside_diameter_mm", "width_mm", "static_rating_kn"], "printed": [26, 16, 11.3]}


def test_a_correction_of_several_fields_reports_each_that_it_changes(read_table):
    found = read_table(ROWS, [{**SEVERAL, "right": [62, 16, None]}], **BALL)
    assert [found["listing"][1][field] for field in SEVERAL["field"]] == [62, 16, None]
    assert [finding["field"] for finding in found["finding"]] == ["outside_diameter_mm", "static_rating_kn"]


def test_a_correction_of_several_fields_needs_all_of_them_as_printed(read_table):
    found = read_table(ROWS.replace("|26|", "|62|"), [{**SEVERAL, "right": [62, 17, 12]}], **BALL)
    assert found["listing"][1]["width_mm"] == 16
    assert [finding["rule"] for finding in found["finding"]] == ["stale_correction"]


def test_a_correction_needs_a_value_for_each_field(read_table):
    with pytest.raises(InputError, match="right needs one value for each field"):
        read_table(ROWS, [{**SEVERAL, "right": 62}], **BALL)


def test_a_correction_that_no_longer_matches_is_reported(read_table):
    found = read_table(ROWS.replace("|26|", "|62|"), [{**FIX, "right": 62}], **BALL)
    assert [finding["rule"] for finding in found["finding"]] == ["stale_correction"]


def test_rows_outside_every_section_are_shown(read_table):
    found = read_table(f"{ROWS}\nSleeves\n20|25|38|0.1", end="^Sleeves", **BALL)
    assert [(row["section"], row["rows_seen"], row["rows_loaded"]) for row in found["coverage"]] == [
        ("table", 2, 1),
        ("(unclaimed)", 1, 0),
    ]


@pytest.mark.parametrize(
    ("content", "said"),
    [(b"", "is empty"), (bytes(range(256)) * 9, "binary"), (b"A letter\n", "none of the tables"), (None, "not a file")],
)
def test_a_file_that_is_no_catalogue_gets_one_sentence(read_table, tmp_path, content, said):
    read_table(ROWS, **BALL)
    if content is not None:
        (tmp_path / "other.txt").write_bytes(content)
    with pytest.raises(InputError, match=said):
        extract_source(Source("Acme", tmp_path / "other.txt", tmp_path / "acme.yaml"))


def written(tmp_path, text):
    (tmp_path / "acme.yaml").write_text(f"maker: Acme\n{text}\n")
    return load_profile(tmp_path / "acme.yaml")


def test_a_date_may_name_a_publication_unless_there_is_no_such_day(tmp_path):
    assert written(tmp_path, "publications: [{name: 2026-02-28}]").publications[0].name == "2026-02-28"
    with pytest.raises(InputError, match=r"acme\.yaml .*2026-02-30 in line 2 is no date"):
        written(tmp_path, "publications: [{name: 2026-02-30}]")


ALIASES = "\n".join(f"  a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]" for n in range(12))
NESTED = f"publications: [{{name: Book}}]\nlayouts:\n z:\n  a0: &a0 [x]\n{ALIASES}\n"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"{NESTED}sections: [{{name: *a12, start: x, ignore: y}}]", r"sections\[0\].name: Input should be a valid"),
        (f"{NESTED}sections: [{{name: a, like: *a12}}]", "like: Input should be a valid string"),
        (f"{NESTED}sections: [{{name: a, table: *a12}}]", "table: Input should be a valid string"),
        (f"{NESTED}defaults: {{<<: {{columns: *a12}}}}", "nested too deeply"),
        ("layouts: " + "[" * 100 + "]" * 100, "nested too deeply"),
        ("rank: !!int many", "not valid YAML"),
        ("overprinted: !!bool perhaps", "not valid YAML"),
        (
            "publications: [{name: Book}]\nsections: [{name: [a, b], start: x, ignore: y}]",
            "name: Input should be a valid",
        ),
        ("publications: [{name: Book}]\ndefaults: {7: x, y: z}", "defaults"),
    ],
    ids=["alias", "like", "table", "merge", "depth", "int", "bool", "name", "key"],
)
def test_yaml_that_is_no_profile_gets_one_sentence(tmp_path, text, said):
    with pytest.raises(InputError, match=said):
        written(tmp_path, text)


def test_every_bundled_profile_reads_alike_without_libyaml():
    for file in CATALOGUES.rglob("*.yaml"):
        assert yaml.load(file.read_bytes(), yaml.SafeLoader) == read_yaml(file), file
