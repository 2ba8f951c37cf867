import shutil

import pytest

from tests.editions import put, refresh


@pytest.fixture(scope="session")
def first_edition(tmp_path_factory):
    """A folder with a warehouse of the first edition and its state, and the sources folder that it remembers."""
    folder = tmp_path_factory.mktemp("first_edition")
    sources = put(tmp_path_factory.mktemp("sources"))
    refresh(folder / "bearings.duckdb", sources)
    return folder, sources


@pytest.fixture
def sources(first_edition):
    shutil.rmtree(first_edition[1], ignore_errors=True)
    return put(first_edition[1])


@pytest.fixture
def published(first_edition, sources, tmp_path):
    return shutil.copytree(first_edition[0], tmp_path / "published") / "bearings.duckdb"
