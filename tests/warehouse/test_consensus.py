"""The vote across makers, on a few rows and on the bundled tables."""

import duckdb
import pytest
import yaml

from extract.catalogue import extract_source
from extract.source import Source, bundled_sources
from warehouse.build import load
from warehouse.consensus import add_consensus


def bore(maker, over, up_to, lower, line=1, suspect=False):
    source = {"manufacturer": maker, "catalogue": "Book", "source_file": "book.txt", "source_line": line}
    key = {"family": "radial", "tolerance_class": "P0", "symbol": "dmp", "over_mm": over, "up_to_mm": up_to}
    return {**source, **key, "upper_um": 0, "lower_um": lower, "suspect": suspect}


def compared(extractions):
    connection = duckdb.connect()
    load(connection, extractions)
    add_consensus(connection)
    return connection


def vote(*rows):
    with compared([{"tolerance": rows}]) as connection:
        agreed = "SELECT over_mm, up_to_mm, lower_um, makers_agreeing, makers_printing FROM tolerance_consensus"
        marked = connection.sql("SELECT manufacturer FROM tolerance WHERE suspect").fetchall()
        messages = connection.sql("SELECT manufacturer, message FROM finding").fetchall()
        return connection.sql(f"{agreed} ORDER BY ALL").fetchall(), [maker for (maker,) in marked], messages


def test_ranges_are_cut_wherever_a_maker_cuts_them():
    agreed, marked, _ = vote(bore("A", 120, 180, -25), bore("B", 120, 150, -25), bore("B", 250, None, -35))
    assert agreed == [(120, 150, -25, 2, 2), (150, 180, -25, 1, 1), (250, None, -35, 1, 1)]
    assert marked == []


def test_the_odd_one_out_is_marked_and_explained():
    agreed, marked, messages = vote(bore("A", 120, 180, -25), bore("B", 150, 180, -25), bore("C", 150, 180, -52))
    assert agreed[-1] == (150, 180, -25, 2, 3)
    assert marked == ["C"]
    assert messages == [
        ("C", "dmp is printed for sizes just above 150 mm as 0 / -52 µm, but 2 makers print 0 / -25 µm.")
    ]


def test_a_maker_counts_once_and_a_tie_gives_no_consensus():
    assert vote(*(bore("A", 10, 18, -8, line) for line in (1, 2, 3)), bore("B", 10, 18, -9)) == ([], [], [])


def test_a_makers_one_bad_printing_is_odd_when_another_maker_confirms_the_rest():
    rows = [bore("A", 10, 18, lower, line) for line, lower in enumerate((-8, -8, -9))]
    assert vote(*rows, bore("B", 10, 18, -8))[:2] == ([(10, 18, -8, 2, 2)], ["A"])


def test_a_minority_of_two_is_not_odd():
    rows = [bore(maker, 10, 18, lower) for maker, lower in zip("ABCDE", (-8, -8, -8, -9, -9), strict=True)]
    assert vote(*rows) == ([(10, 18, -8, 3, 5)], [], [])


def test_suspect_figures_alone_make_no_consensus():
    doubted = bore("A", 10, 18, -80, suspect=True)
    assert vote(doubted)[0] == []
    assert vote(doubted, bore("B", 10, 18, -8))[0] == [(10, 18, -8, 1, 2)]


def test_the_makers_agree_on_a_common_fit(db):
    query = "SELECT upper_um, lower_um, makers_agreeing FROM fit_consensus WHERE zone = 'k6' AND over_mm = 80"
    assert db.sql(query).fetchall() == [(25, 3, 4)]


def test_every_recommendation_case_is_found(db):
    assert db.sql("SELECT message FROM finding WHERE rule IN ('case_not_found', 'table_shape')").fetchall() == []


# Model-labelled misprints: maker, line (the first of a pair), and what a finding about it must say.
MISPRINTS = [
    ("KRW", 1775, "lower one, 12 µm"),
    ("KRW", 1779, "Bs"),
    ("KRW", 1944, "275 / 350"),
    ("KRW", 1977, "C5"),
    ("KRW", 2021, "C4"),
    ("KRW", 4170, "74"),
    ("NFB", 1982, "C4"),
    ("FV", 1647, "110 / 140"),
    ("FV", 1648, "105"),
    ("FV", 1741, "136"),
    ("URB", 955, "Bs"),
    ("URB", 1054, "-25"),
    ("URB", 1105, "over 150 up to 150"),
    ("URB", 1226, "VDp"),
    ("URB", 1350, "25 / 0"),
    ("URB", 1474, "13"),
    ("URB", 1509, "start at 18"),
    ("URB", 1996, "G7"),
    ("URB", 2014, "G7"),
    ("Koyo", 2083, "layout"),
    ("Koyo", 25507, "layout"),
]
# KRW alone prints this table, and 70 for 75 breaks no order.
MISSED = [("KRW", 2021, "C4")]


@pytest.fixture(scope="module")
def unaided(tmp_path_factory):
    """The tables by size range, read without any correction or repair."""
    extractions = []
    for source in bundled_sources():
        folder = tmp_path_factory.mktemp(source.maker)
        for file in (source.profile / "profile.yaml", *source.profile.glob("standards/*.yaml")):
            part = yaml.safe_load(file.read_bytes())
            part.pop("corrections", None)
            for section in part.get("sections", ()):
                section.pop("repairs", None)
            (folder / file.name).write_text(yaml.safe_dump(part, sort_keys=False), encoding="utf-8")
        found = extract_source(Source(source.maker, source.path, folder))
        extractions.append({**found, "finding": [row for row in found["finding"] if row["relation"]]})
    with compared(extractions) as connection:
        yield connection


def test_the_checks_catch_the_known_misprints_unaided(unaided):
    query = "FROM finding WHERE manufacturer = ? AND source_line = ? AND contains(message, ?)"
    assert [misprint for misprint in MISPRINTS if not unaided.execute(query, misprint).fetchall()] == MISSED


def test_a_short_line_that_starts_late_agrees_with_the_other_maker(db):
    query = "SELECT upper_um, makers_agreeing FROM tolerance_consensus WHERE tolerance_class = 'SP' AND symbol = 'VDp'"
    assert db.sql(f"{query} AND over_mm = 30").fetchall() == [(4, 2)]
