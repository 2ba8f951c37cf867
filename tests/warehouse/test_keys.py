import re
from pathlib import Path

import duckdb
import pytest

from schemas.relations.keys import FOREIGN_KEYS, PRIMARY_KEYS
from warehouse.datapackage import is_primary_key

MANUAL = (Path(__file__).parents[2] / "docs" / "other-tools.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("relation", PRIMARY_KEYS)
def test_a_primary_key_names_one_row(db, relation):
    assert is_primary_key(db, relation)


@pytest.mark.parametrize("key", FOREIGN_KEYS, ids=lambda key: f"{key.relation}.{key.columns[-1]}")
def test_a_foreign_key_finds_its_row(db, key):
    columns = ", ".join(key.columns)
    orphans = f"""SELECT {columns} FROM {key.relation} WHERE coalesce({columns}) IS NOT NULL
        EXCEPT SELECT {", ".join(PRIMARY_KEYS[key.target])} FROM {key.target}"""
    assert db.execute(orphans).fetchall() == []


def test_the_manual_states_every_key_and_draws_every_reference():
    stated = {
        relation: tuple(re.findall(r"`(\w+)`", columns))
        for relations, columns in re.findall(r"^\| (.*) \| (.*) \|$", MANUAL.split("## Keys")[1].split("```")[0], re.M)
        for relation in re.findall(r"`(\w+)`", relations)
    }
    assert stated == PRIMARY_KEYS
    drawn = re.findall(r'(\w+) \S+--\S+ (\w+) : "(.*)"', MANUAL)
    assert set(drawn) == {(key.target, key.relation, ", ".join(key.columns)) for key in FOREIGN_KEYS}


def test_an_attached_warehouse_finds_its_macros_by_the_search_path(warehouse_path):
    with duckdb.connect() as own:
        own.execute(f"ATTACH '{warehouse_path}' AS wh (READ_ONLY); SET search_path = 'memory,wh'")
        own.execute("CREATE TABLE mine AS FROM equivalents('6205') LIMIT 3")
        assert own.execute("SELECT count(*) FROM memory.mine").fetchone() == (3,)
        assert own.execute("SELECT count(*) FROM bearing_life('Koyo', '6308', 3.5, 1, 800)").fetchone() == (1,)
