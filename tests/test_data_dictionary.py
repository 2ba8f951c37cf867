import duckdb

from tests.data_dictionary import PAGE, render
from warehouse.describe import macros, relations


def uncommented(connection):
    described = relations(connection)
    return [
        *(relation.name for relation in described if not relation.comment),
        *(f"{each.name}.{column['name']}" for each in described for column in each.columns if not column["comment"]),
        *(macro["name"] for macro in macros(connection) if not macro["comment"]),
    ]


def test_everything_in_the_warehouse_has_a_comment(db):
    assert uncommented(db) == []


def test_a_missing_comment_is_noticed_on_every_kind_of_object():
    with duckdb.connect() as connection:
        connection.execute(
            "CREATE TABLE t (a INT); CREATE VIEW v AS FROM t; CREATE MACRO m(x) AS x; CREATE MACRO n() AS TABLE FROM t"
        )
        assert uncommented(connection) == ["t", "v", "t.a", "v.a", "m", "n"]


def test_the_page_is_current(db):
    assert PAGE.read_text(encoding="utf-8") == render(db), "docs/data-dictionary.md is stale; run `make dictionary`."
