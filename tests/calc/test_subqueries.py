import duckdb
import pytest

from calc.compiler import Compiler
from calc.reference import public_macros
from calc.subqueries import without_with


@pytest.mark.parametrize(
    "query",
    [
        "WITH a AS (SELECT 1 AS x), b AS (SELECT a.x + 1 AS y FROM a) SELECT y, 'WITH a AS (FROM a' FROM b",
        "WITH a(x) AS (VALUES (1), (2)) SELECT x FROM a UNION ALL SELECT max(x) FROM a ORDER BY 1",
        "WITH a AS (SELECT 1 AS x) FROM (WITH a AS (SELECT x + 1 AS x FROM a) FROM a) AS l JOIN a AS r ON l.x > r.x",
    ],
)
def test_a_query_keeps_its_answer_and_loses_its_steps(query):
    rewritten = without_with(query)
    assert "WITH" not in rewritten.replace("'WITH", "")
    assert duckdb.sql(rewritten).fetchall() == duckdb.sql(query).fetchall()


@pytest.mark.parametrize(
    "reader", ["FROM bearing JOIN asked ON true", "FROM bearing, asked", "SELECT (SELECT n FROM asked) FROM bearing"]
)
def test_the_arguments_are_never_pasted_where_a_table_could_supply_them(reader):
    query = f"WITH asked AS (FROM (SELECT designation) AS given(n)) {reader}"
    assert without_with(query) == query


def test_no_stored_macro_has_a_with_clause_which_duckdb_1_4_1_would_lose(formulas):
    compiler = Compiler(formulas)
    assert [macro.name for macro in public_macros() if "WITH " in compiler.create_statement(macro)] == []
