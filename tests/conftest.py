import os
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest
from hypothesis import settings

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def folder_named_by(variable):
    if not os.environ.get(variable):
        pytest.skip(f"{variable} is not set")
    return Path(os.environ[variable]).resolve()


@pytest.fixture(scope="session")
def full_catalogues():
    return folder_named_by("BEARINGDB_CATALOGUES")


@pytest.fixture(scope="session")
def outside_files():
    return folder_named_by("BEARINGDB_OUTSIDE")


@pytest.fixture(scope="session")
def corpus():
    return folder_named_by("BEARINGDB_CORPUS")


@pytest.fixture(scope="session")
def cases():
    return folder_named_by("BEARINGDB_CASES")


@pytest.fixture(scope="session")
def extractions():
    from extract.catalogue import extract_source
    from extract.source import bundled_sources

    return {source.maker: extract_source(source) for source in bundled_sources()}


@pytest.fixture(scope="session")
def warehouse_path(request, tmp_path_factory):
    """Built once from the bundled tables, unless BEARINGDB_TEST_WAREHOUSE names one to reuse."""
    if reused := os.environ.get("BEARINGDB_TEST_WAREHOUSE"):
        return Path(reused)
    from warehouse.build import build_warehouse

    path = tmp_path_factory.mktemp("warehouse") / "bearings.duckdb"
    build_warehouse(list(request.getfixturevalue("extractions").values()), path)
    return path


@pytest.fixture(scope="session")
def db(warehouse_path):
    with duckdb.connect(str(warehouse_path), read_only=True) as connection:
        yield connection


@pytest.fixture(scope="session")
def cli():
    def run(*arguments, db=None, env=None, cwd=None):
        command = [sys.executable, "-m", "bearingdb", *map(str, arguments), *(["--db", str(db)] if db else [])]
        environment = {**os.environ, "PYTHONPATH": str(ROOT), "COLUMNS": "200", **(env or {})}
        return subprocess.run(command, capture_output=True, text=True, env=environment, cwd=cwd, check=False)

    return run


@pytest.fixture
def read_table(tmp_path):
    """Extracts rows written with | between the cells, by a profile of one section with these keys."""
    import yaml

    from extract.catalogue import extract_source
    from extract.source import Source

    def read(text, corrections=(), **keys):
        section = {"name": "table", "start": ".", **keys}
        profile = {"maker": "Acme", "publications": [{"name": "Book"}], "sections": [section]}
        profile["corrections"] = [{"section": "table", **correction} for correction in corrections]
        (tmp_path / "acme.yaml").write_text(yaml.safe_dump(profile, sort_keys=False), encoding="utf-8")
        lines = [line.strip().replace("|", "\t") for line in text.strip().split("\n")]
        (tmp_path / "acme.txt").write_text("\n".join(lines), encoding="utf-8")
        return extract_source(Source("Acme", tmp_path / "acme.txt", tmp_path / "acme.yaml"))

    return read
