import shutil
from hashlib import sha256

import duckdb
import pytest

from extract.source import Source
from pipelines.refresh import Refresh, Request
from schemas.errors import InputError, RefreshError
from schemas.version import FORMAT_VERSION
from tests.editions import CUT_OFF, FIRST, SECOND, put, rating, refresh, rows

CHANGES = "SELECT run_id, relation, manufacturer, key, change, field, old_value, new_value FROM data_change"


def snapshot(folder):
    return {path: path.stat().st_mtime_ns for path in [folder, *folder.rglob("*")]}


def test_the_first_run_is_recorded_with_its_checksums(published, sources):
    assert rows(published, "SELECT run_id, format_version, sources_folder, bearings, changes FROM refresh_run") == [
        (1, FORMAT_VERSION, str(sources), 16, 0)
    ]
    assert rows(published, "SELECT source_file, bundled, checksum FROM refresh_source") == [
        ("acme.txt", False, sha256(FIRST.encode()).hexdigest())
    ]


def test_with_nothing_changed_nothing_is_written(published, sources):
    (sources / "acme.txt").touch()
    before = snapshot(published.parent)
    outcome = Refresh(Request(published), bundled=[]).look()
    assert not outcome.published
    assert outcome.makers[0]["bearings"] == 16
    assert snapshot(published.parent) == before


def test_force_parses_and_publishes_again(published):
    said = []
    outcome = refresh(published, force=True, said=said)
    assert (outcome.published, outcome.run["run_id"], outcome.run["changes"]) == (True, 2, 0)
    assert "Reading acme.txt" in said


def test_a_new_edition_with_every_line_moved_records_only_the_altered_rating(published, sources):
    lines = rows(published, "SELECT designation, source_line FROM bearing")
    put(sources, SECOND)
    refresh(published)
    assert not set(lines) & set(rows(published, "SELECT designation, source_line FROM bearing"))
    assert rows(published, CHANGES) == [(2, "bearing", "Acme", "6308", "changed", "dynamic_rating_kn", "40.8", "41.5")]


def test_only_a_changed_catalogue_is_parsed_again(published, sources):
    put(sources, maker="Bolt")
    said = []
    refresh(published, said=said)
    assert said[0] == "Reading bolt.txt"
    assert rows(published, "SELECT manufacturer, count(*) FROM bearing GROUP BY 1 ORDER BY 1") == [
        ("Acme", 16),
        ("Bolt", 16),
    ]


def test_a_changed_profile_is_a_change(published, sources):
    profile = sources / "acme.yaml"
    profile.write_text(profile.read_text().replace("Ball Bearings", "Catalogue 2"))
    refresh(published)
    assert rows(published, "SELECT DISTINCT catalogue FROM bearing") == [("Acme Catalogue 2",)]
    assert len(list(published.parent.glob("*.state/cache/*"))) == 1


def test_a_damaged_cache_is_parsed_anew(published, sources):
    [cached] = published.parent.glob("*.state/cache/*")
    cached.write_bytes(cached.read_bytes()[:-20])
    put(sources, maker="Bolt")
    assert refresh(published).run["bearings"] == 32


def test_a_remembered_folder_that_is_gone_stops_the_refresh(published, sources):
    shutil.rmtree(sources)
    with pytest.raises(InputError, match=r"sources folder .* cannot be read"):
        refresh(published)


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (b"", "is empty"),
        (bytes(range(256)) * 20, "is a binary file"),
        (b"Price list\n1\t2\t3\t4\n", "holds none of the tables"),
    ],
    ids=["empty", "binary", "another maker's"],
)
def test_an_unusable_file_is_named_and_the_warehouse_stays(published, sources, content, complaint):
    before = published.read_bytes()
    (sources / "acme.txt").write_bytes(content)
    with pytest.raises(InputError, match=f"^{sources / 'acme.txt'} {complaint}"):
        refresh(published)
    assert published.read_bytes() == before


def test_a_mistake_in_a_profile_names_the_users_file(published, sources):
    profile = sources / "acme.yaml"
    profile.write_text(profile.read_text().replace("start:", "stat:"))
    with pytest.raises(InputError, match=f"^{profile}: .*stat: unknown key"):
        refresh(published)


def test_a_cut_off_source_is_stopped_by_the_gate_until_it_is_accepted(published, sources):
    before = published.read_bytes()
    put(sources, CUT_OFF)
    with pytest.raises(RefreshError, match=r"Acme lost the section 'medium series'.*--accept-changes"):
        refresh(published)
    assert published.read_bytes() == before
    refresh(published, accept_changes=True)
    assert rows(published, "SELECT change, count(*) FROM data_change GROUP BY 1") == [("removed", 8)]


def test_a_users_file_does_not_silently_give_way_to_the_bundled_tables(published, sources, tmp_path):
    shipped = shutil.move(put(sources, SECOND), tmp_path / "shipped")
    sources.mkdir()
    with pytest.raises(RefreshError, match=r"Acme's catalogue acme\.txt is not in the sources folder"):
        refresh(published, bundled=[Source("Acme", shipped / "acme.txt", shipped / "acme.yaml", bundled=True)])
    assert rating(published) == 40.8


def test_a_link_to_the_warehouse_stays_a_link_and_permissions_are_kept(published, sources, tmp_path):
    link = tmp_path / "link.duckdb"
    link.symlink_to(published)
    published.chmod(0o640)
    refresh(link, put(sources, SECOND))
    assert link.is_symlink()
    assert rating(published) == 41.5
    assert published.stat().st_mode & 0o777 == 0o640


@pytest.mark.parametrize("make", [lambda path: path.touch(), lambda path: duckdb.connect(str(path)).close()])
def test_a_file_that_holds_nothing_is_taken_over(tmp_path, sources, make):
    db = tmp_path / "it's a {name}.duckdb"
    make(db)
    assert refresh(db, sources).run["run_id"] == 1


def test_a_first_refresh_from_a_cut_off_source_is_held_against_the_profile(tmp_path):
    db, sources = tmp_path / "bearings.duckdb", put(tmp_path / "sources", CUT_OFF)
    with pytest.raises(RefreshError, match=r"acme\.txt lacks the section 'medium series'.*--accept-changes"):
        refresh(db, sources)
    assert not db.exists()
    refresh(db, sources, accept_changes=True)
    assert refresh(db, put(sources, f"\n{CUT_OFF}")).published


def test_a_later_release_may_rename_sections_and_add_relations(tmp_path):
    db, shipped = tmp_path / "bearings.duckdb", put(tmp_path / "shipped")
    profile = shipped / "acme.yaml"
    bundled = [Source("Acme", shipped / "acme.txt", profile, bundled=True)]
    refresh(db, bundled=bundled)
    with duckdb.connect(str(db)) as connection:
        connection.execute("DROP TABLE drive_up")
    profile.write_text(profile.read_text().replace("name: medium series", "name: series 63"))
    outcome = refresh(db, bundled=bundled)
    assert (outcome.published, outcome.run["changes"]) == (True, 0)
