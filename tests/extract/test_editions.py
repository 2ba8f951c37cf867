"""A maker's further files: other editions, supplements, and a new edition in the place of the old one."""

import gzip
import os
import re

import duckdb
import pytest
import yaml

from bearingdb.commands.add import command
from extract.adding import add_catalogue
from extract.catalogue import extract_source, parse
from extract.discovery import discover
from extract.readers import read_lines
from extract.source import Source, bundled_source
from schemas.errors import InputError
from tests.extract.samples import EXPECTED, HEADER, ROWS, main_figures, write_csv
from warehouse.build import load
from warehouse.resolve import resolve

NFB = bundled_source("NFB")
SPHERICALS = [
    ["22208", "40", "80", "23", "90", "90", "0.53"],
    ["22210", "50", "90", "23", "98", "106", "0.63"],
    ["22212", "60", "110", "28", "143", "166", "1.15"],
    ["22216", "80", "140", "33", "210", "270", "2.1"],
    ["22220", "100", "180", "46", "375", "480", "4.9"],
]


def raised(table, factor):
    return [[*row[:4], f"{float(row[4]) * factor:.3g}", *row[5:]] for row in table]


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "catalogues"


@pytest.fixture
def sheet(tmp_path):
    return lambda name, table, header=HEADER: write_csv(tmp_path / name, [header, *table])


@pytest.fixture
def excerpt(tmp_path):
    lines = gzip.decompress(NFB.path.read_bytes()).splitlines()
    (tmp_path / "excerpt.txt").write_bytes(b"\n".join(lines[: len(lines) // 2]))
    return tmp_path / "excerpt.txt"


def names(folder):
    return sorted(entry.name for entry in folder.iterdir())


def edit(profile, **keys):
    data = yaml.safe_load(profile.read_text())
    data["sections"][0] |= keys.pop("section", {})
    profile.write_text("# Checked against the book.\n" + yaml.safe_dump(data | keys, sort_keys=False))


def listings(folder):
    (source,) = discover(folder, [])
    return extract_source(source)["listing"]


def test_a_file_that_the_bundled_profile_does_not_fit_stands_beside_it(sheet, folder):
    added = add_catalogue(sheet("NFB 2030.csv", ROWS), "nfb", folder)
    assert (names(folder), added.rank, added.replaces_bundled) == (["NFB 2030.csv", "NFB 2030.yaml"], -1, False)
    assert {(row["manufacturer"], row["catalogue"]) for row in added.extraction["listing"]} == {("NFB", "NFB 2030")}
    assert [source.bundled for source in discover(folder, [NFB])] == [True, False]


@pytest.mark.parametrize("name", ["nfb.csv", "koyo.csv", ".nfb.csv"])
def test_a_supplement_never_takes_a_bundled_maker_s_name(sheet, folder, name):
    add_catalogue(sheet(name, ROWS), "NFB", folder)
    assert [source.bundled for source in discover(folder, [NFB, bundled_source("Koyo")])] == [True, True, False]


def test_an_excerpt_replaces_and_says_what_that_removes_and_supplement_undoes_it(excerpt, folder, capsys):
    command(excerpt, "NFB", folder)
    said = capsys.readouterr().out
    lost, total = (int(count.replace(",", "")) for count in re.search(r"remove (\S+) of the (\S+)", said).groups())
    assert 0 < lost < total
    assert said.index("--supplement") < said.index("--accept-changes")
    assert names(folder) == ["nfb.txt"]
    command(excerpt, "NFB", folder, supplement=True)
    assert names(folder) == ["excerpt.txt", "excerpt.yaml"]


def served(folder):
    connection = duckdb.connect()
    load(connection, map(extract_source, discover(folder, [])))
    resolve(connection)
    query = "SELECT manufacturer, count(*), max(dynamic_rating_kn) FILTER (designation = '6205'), bool_or(suspect)"
    return connection.execute(f"{query} FROM bearing GROUP BY ALL").fetchall()


def test_a_second_file_gives_way_until_it_is_called_newer(sheet, folder):
    add_catalogue(sheet("book.csv", ROWS), "ACME", folder)
    leaflet = sheet("leaflet.csv", [*raised(ROWS, 0.95), *SPHERICALS])
    add_catalogue(leaflet, "Acme.", folder)
    assert served(folder) == [("ACME", 15, 14.8, False)]
    add_catalogue(leaflet, "acme", folder, newer=True)
    assert names(folder) == ["acme-2.csv", "acme-2.yaml", "acme.csv", "acme.yaml"]
    assert served(folder) == [("ACME", 15, 14.1, False)]


def test_a_new_layout_is_drafted_and_the_edits_carry_over(sheet, folder):
    profile = add_catalogue(sheet("old.csv", ROWS), "Acme", folder).profile
    fix = {"field": "mass_kg", "printed": float(ROWS[1][6]), "evidence": "Weighed."}
    fix |= {"section": "balls", "right": 0.125, "row": {"designation": ROWS[1][0]}}
    edit(profile, section={"name": "balls", "closure": "shield", "rating_basis": "unknown"}, corrections=[fix])
    order = [1, 2, 3, 5, 4, 6, 0]
    moved = [[row[at] for at in order] for row in [HEADER, *ROWS]]
    added = add_catalogue(sheet("new.csv", moved[1:], moved[0]), "Acme", folder, replace=True)
    found = listings(folder)
    assert main_figures({"listing": found}) == EXPECTED
    assert {(row["section"], row["closure"], row["rating_basis"]) for row in found} == {("balls", "shield", "unknown")}
    assert found[1]["mass_kg"] == 0.125
    assert profile.read_text().startswith("# Checked against the book.")
    assert "drafted anew" in added.remarks[0]
    assert names(folder) == ["acme.csv", "acme.yaml", "acme.yaml.old"]


def test_ratings_that_change_places_are_not_read_by_the_old_layout(sheet, folder):
    add_catalogue(sheet("old.csv", ROWS), "Acme", folder)
    swapped = [[row[at] for at in (0, 1, 2, 3, 5, 4, 6)] for row in [HEADER, *ROWS]]
    add_catalogue(sheet("new.csv", swapped[1:], swapped[0]), "Acme", folder, replace=True)
    assert main_figures({"listing": listings(folder)}) == EXPECTED


def test_a_measured_basis_does_not_carry_over(sheet, folder):
    add_catalogue(sheet("old.csv", raised(ROWS, 1.2)), "Acme", folder)
    assert {row["rating_basis"] for row in listings(folder)} == {"iso_281_x1.25"}
    add_catalogue(sheet("new.csv", ROWS), "Acme", folder, replace=True)
    assert {row["rating_basis"] for row in listings(folder)} == {"iso_281"}


def test_an_edition_of_the_same_layout_leaves_the_profile_as_it_is(sheet, folder):
    profile = add_catalogue(sheet("old.csv", ROWS), "Acme", folder).profile
    edit(profile, section={"closure": "shield"})
    before = profile.read_text()
    add_catalogue(sheet("new.csv", raised(ROWS, 0.98)), "Acme", folder, replace=True)
    assert (profile.read_text(), names(folder)) == (before, ["acme.csv", "acme.yaml"])


def test_replacing_one_of_several_supplements_needs_its_name(sheet, folder):
    add_catalogue(sheet("balls.csv", ROWS), "NFB", folder)
    add_catalogue(sheet("rollers.csv", SPHERICALS), "NFB", folder)
    with pytest.raises(InputError, match=r"balls\.csv, rollers\.csv"):
        add_catalogue(sheet("other.csv", ROWS[1:]), "NFB", folder, replace=True)
    added = add_catalogue(sheet("balls.csv", ROWS[1:]), "NFB", folder, replace=True)
    assert (added.file.name, added.rank, len(added.replaced)) == ("balls.csv", -1, len(ROWS))


@pytest.mark.parametrize("maker", ["Acme", "NFB"])
def test_a_file_name_need_not_be_utf_8(sheet, folder, maker):
    added = add_catalogue(sheet(os.fsdecode(b"caf\xe9.csv"), ROWS), maker, folder)
    assert {row["catalogue"] for row in added.extraction["listing"]} == {"café"}
    assert added.file.name == ("café.csv" if maker == "NFB" else "acme.csv")


def test_a_profile_may_end_in_yml(sheet, folder):
    profile = add_catalogue(sheet("old.csv", ROWS), "Acme", folder).profile
    profile.rename(profile.with_suffix(".yml"))
    (folder / "compose.yml").write_text("services: {}")
    assert len(listings(folder)) == len(ROWS)


def test_sections_survive_a_renumbering_of_their_tables(tmp_path):
    def records(source):
        ledgers = [ledger for ledger in parse(source, read_lines(source.path)) if ledger.relation != "listing"]
        return [(ledger.section, entry.lines) for ledger in ledgers for entry in ledger.entries]

    bundled = bundled_source("FV")
    text = gzip.decompress(bundled.path.read_bytes()).decode()
    (tmp_path / "fv.txt").write_text(re.sub(r"(?<=Table )\d+", lambda number: str(int(number[0]) + 1), text))
    assert records(Source("FV", tmp_path / "fv.txt", bundled.profile)) == records(bundled)


def test_a_column_that_the_user_renamed_or_skipped_is_so_in_the_new_layout(tmp_path, folder):
    def text(name, order):
        lines = [[*row, f"{400_000 // int(row[2]) // 100 * 100}"] for row in ROWS]
        (tmp_path / name).write_text("".join("\t".join(line[at] for at in order) + "\n" for line in lines))
        return tmp_path / name

    profile = add_catalogue(text("old.txt", range(8)), "Acme", folder).profile
    drafted = profile.read_text()
    profile.write_text(re.sub(r"(?m)(^ +- no .*) mass \w+$", r"\1 _ reference", drafted))
    assert profile.read_text() != drafted
    add_catalogue(text("new.txt", [1, 2, 3, 4, 5, 0, 6, 7]), "Acme", folder, replace=True)
    assert main_figures({"listing": listings(folder)}) == EXPECTED
    assert not any(row.get("mass_kg") for row in listings(folder))
