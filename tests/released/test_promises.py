"""Programs, warehouses and profiles of every release keep working. Each folder here was written by its release."""

import gzip
import json
import shutil
from pathlib import Path

import pytest

import bearingdb
from schemas.version import FORMAT_VERSION
from tests.editions import refresh, rows
from tests.released.record import interface
from warehouse.store import Store

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/interface.json"))
KEPT = [
    "FROM stock",
    "FROM stocked ORDER BY ALL",
    "SELECT double_life(20, 2)",
    "SELECT run_id, published_at, checksum, package_version FROM refresh_run WHERE run_id <= 2 ORDER BY 1",
    "SELECT run_id, manufacturer, key, field, old_value, new_value FROM data_change WHERE run_id <= 2 ORDER BY ALL",
    """SELECT manufacturer, designation, bore_mm, outside_diameter_mm, width_mm, dynamic_rating_kn, static_rating_kn,
        mass_kg, rating_basis, source_line FROM listing ORDER BY ALL""",
    "SELECT manufacturer, tolerance_class, symbol, over_mm, up_to_mm, upper_um, lower_um FROM tolerance ORDER BY ALL",
    "SELECT manufacturer, clearance_group, over_mm, up_to_mm, min_um, max_um FROM clearance ORDER BY ALL",
    "SELECT manufacturer, zone, over_mm, up_to_mm, upper_um, lower_um FROM fit ORDER BY ALL",
]
CALLS = [
    "show 6205 --maker Written",
    "equivalents 6205",
    "life 6205 --maker Written --fr 2 --rpm 800",
    "fit 6205 --maker Written --shaft k5",
    "select --fr 1 --rpm 800 --life 1000",
    "changes",
]

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


@pytest.fixture
def old(release, tmp_path):
    shutil.copytree(release / "catalogues", tmp_path / "catalogues")
    path = tmp_path / "bearings.duckdb"
    path.write_bytes(gzip.decompress((release / "warehouse.gz").read_bytes()))
    return path


def kept(db):
    answers = [rows(db, query) for query in KEPT]
    assert all(answers)
    return answers


@each_release
def test_no_name_of_a_release_is_gone_or_has_moved(release, warehouse_path):
    then, now = json.loads((release / "interface.json").read_text()), interface(warehouse_path)
    lost = {
        f"{part} {name}": [item for item in items if item not in now[part].get(name, [])] or "gone"
        for part, names in then.items()
        for name, items in names.items()
        if name not in now[part] or not set(items) <= set(now[part][name])
    }
    assert lost == {}
    for part in ("functions", "results"):
        assert [name for name, items in then[part].items() if now[part][name][: len(items)] != items] == []


@each_release
def test_the_commands_answer_on_an_old_warehouse_and_leave_it_as_it_is(old, cli):
    before = old.read_bytes()
    for call in CALLS:
        done = cli(*call.split(), "--format", "json", db=old)
        assert done.returncode == 0 and json.loads(done.stdout), f"{call}: {done.stderr}"
    with bearingdb.connect(old) as connection:
        assert connection.execute("SELECT pieces, double_life(20, 2) FROM stock").fetchall() == [(4, 2000)]
    assert old.read_bytes() == before


@each_release
def test_an_old_warehouse_and_its_profiles_come_whole_through_a_refresh_and_a_restore(old):
    before = kept(old)
    assert refresh(old, old.parent / "catalogues").published
    assert kept(old) == before
    store = Store(old)
    with store.locked(print):
        store.restore(print)
    assert kept(old) == before
    runs = rows(old, "SELECT format_version, restored_run_id FROM refresh_run WHERE run_id > 2 ORDER BY run_id")
    assert runs == [(FORMAT_VERSION, None), (FORMAT_VERSION, 2)]
    assert rows(old, "FROM bearing_fit('Written', '6205', shaft_zone := 'k5')")
