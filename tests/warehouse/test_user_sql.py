import duckdb
import pytest

from schemas.errors import InputError
from warehouse.user_sql import run_query


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with duckdb.connect("own.duckdb") as connection:
        connection.execute("CREATE TABLE listing AS SELECT 'FV' AS maker, 25 AS bore_mm")
    with duckdb.connect("own.duckdb", read_only=True) as connection:
        yield lambda text: run_query(connection, text)[0]


@pytest.mark.parametrize(
    ("query", "rows"),
    [
        ("SELECT 1 AS a, 2 AS a", [{"a": 1, "a_1": 2}]),
        ("CREATE TEMP TABLE t AS SELECT 'copy' AS a; FROM t;", [{"a": "copy"}]),
        ("CREATE TEMP TABLE t AS SELECT 2 AS load; FROM t;", [{"load": 2}]),
        ("SET VARIABLE d = 25; SELECT maker FROM listing WHERE bore_mm = getvariable('d')", [{"maker": "FV"}]),
        ("PIVOT listing ON maker USING max(bore_mm)", [{"FV": 25}]),
        ("SELECT '\udcff' AS undecodable", [{"undecodable": "?"}]),
        ("SHOW TABLES", [{"name": "listing"}]),
        ("SELECT current_setting('autoinstall_known_extensions') AS a", [{"a": False}]),
    ],
)
def test_queries(run, query, rows):
    assert run(query) == rows


def test_a_users_own_file_can_be_joined(run, tmp_path):
    (tmp_path / "stock.csv").write_text("bore_mm,n\n25,3\n")
    assert run("SELECT n FROM listing JOIN 'stock.csv' USING (bore_mm)") == [{"n": 3}]


@pytest.mark.parametrize(
    "query",
    [
        "DELETE FROM listing",
        "DROP TABLE listing",
        "CREATE TABLE t (a INT)",
        "COPY listing TO 'out.csv'",
        "SELECT 1; COPY listing TO 'out.csv'",
        "EXPLAIN ANALYZE COPY listing TO 'out.csv'",
        "EXPLAIN (ANALYZE) /* µµ */ COPY listing TO 'out.csv'",
        "COPY (PIVOT listing ON maker USING max(bore_mm)) TO 'out.csv'",
        "EXPORT DATABASE 'out'",
        "ATTACH 'out.duckdb' (READ_WRITE)",
        "INSTALL './absent.duckdb_extension'",
    ],
)
def test_nothing_is_written(run, tmp_path, query):
    with pytest.raises(InputError, match="only reads"):
        run(query)
    assert [path.name for path in tmp_path.iterdir()] == ["own.duckdb"]


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        (" ; ", "empty"),
        ("SELEC 1 FRM", "syntax error"),
        ("FROM listings", 'Did you mean "listing"'),
        ("SELECT bore FROM listing", "bore_mm"),
        ("SELECT error('Load must be positive.')", "Load must be positive"),
        ("SET autoinstall_known_extensions = true", "locked"),
    ],
)
def test_a_mistake_gets_one_line(run, query, cause):
    with pytest.raises(InputError, match=cause) as raised:
        run(query)
    assert "\n" not in str(raised.value)
