import json

import pytest

from bearingdb.commands.show import command
from bearingdb.options import Format
from tests.small_warehouse import small_warehouse  # noqa: F401


@pytest.mark.parametrize("typed", [["6205-2rs"], ["6205", "2RS"], ["６２０５　２ＲＳ"]])
def test_any_spelling_finds_every_makers_bearing_with_all_its_listings(cli, small, typed):
    bearings = json.loads(cli("show", *typed, "--format", "json", db=small).stdout)
    assert [(each["manufacturer"], [row["source_line"] for row in each["listings"]]) for each in bearings] == [
        ("FV", [20]),
        ("NFB", [10, 90]),
    ]


@pytest.mark.parametrize("typed", [["6205 2RS", "--maker", "nfb"], ["nfb 6205 2RS"]])
def test_the_maker_narrows_it(cli, small, typed):
    _, row = cli("show", *typed, "--format", "csv", db=small).stdout.splitlines()
    assert row.startswith("NFB,6205")


def test_a_doubted_bearing_is_shown_with_its_line_and_the_reason(cli, small):
    text = cli("show", "6305", db=small).stdout
    for part in ("SUSPECT", "22.5", "nfb.txt, line 11", "6305 | 25 | 62", "Heavier than a solid ring."):
        assert part in text


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        (["6305", "--maker", "FV"], "try --maker NFB"),
        (["6405"], "rejected (The bore exceeds the diameter)"),
        (["x' OR true --"], "Nothing found"),
        ([""], "Nothing found"),
    ],
)
def test_an_unknown_bearing_gets_advice(cli, small, typed, advice):
    done = cli("show", *typed, db=small)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert advice in done.stderr


@pytest.fixture
def show(warehouse_path, capsys):
    def run(text, maker=None, form=Format.json):
        command([text], maker, warehouse_path, form)
        printed = capsys.readouterr().out
        return json.loads(printed) if form is Format.json else printed

    return run


def test_another_brand_s_number_shows_a_stand_in_with_the_typed_clearance(show):
    [bearing] = show("SKF 22216 EK/C3")
    assert (bearing["base_number"], bearing["bore_form"]) == ("22216", "tapered")
    assert "figures are those of" in bearing["note"]
    assert [row["value"] for row in bearing["data_sheet"] if "this bearing" in row["item"]] == ["95 to 120"]


def test_the_data_sheet_is_printed_by_topic(show):
    text = " ".join(show("6308", "Koyo", Format.table).split())
    assert text.index("Tolerances") < text.index("C3, radial 15 to 33 µm") < text.index("Recommended seats")


def test_units_sleeves_and_sizes_are_shown_too(show):
    assert [(unit["manufacturer"], unit["centre_height_mm"]) for unit in show("NTN ucp 206")] == [
        ("Koyo", 42.9),
        ("URB", 42.9),
    ]
    assert [sleeve["designation"] for sleeve in show("H316")] == ["H316X", "H316", "H 316"]
    assert "6205" in {bearing["designation"] for bearing in show("25x52x15")}
