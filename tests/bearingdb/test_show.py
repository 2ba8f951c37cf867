import json

import pytest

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
        (["6305X"], "closest are 6305"),
        (["6305", "--maker", "FV"], "try --maker NFB"),
        (["6305", "--maker", "SKF"], "it has FV, NFB"),
        (["6405"], "rejected (The bore exceeds the diameter)"),
        (["x' OR true --"], "No catalogue lists"),
        ([""], "No catalogue lists"),
    ],
)
def test_an_unknown_bearing_gets_advice(cli, small, typed, advice):
    done = cli("show", *typed, db=small)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert advice in done.stderr
