"""The reference page and its examples, in this DuckDB and in the oldest that the warehouse serves."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from calc.citations import BY_LINE, readable
from calc.compiler import STRING_OR_NAME, Compiler
from calc.reference import example_of, public_macros, reference_page
from calc.source import read_statements, topics

EXAMPLES = {macro.name: example_of(macro) for macro in public_macros()}
FORMULAS = {macro.name for macro in public_macros() if not macro.is_table}
# Runs in an interpreter that has DuckDB and nothing of ours.
CLIENT = """
import duckdb, json, sys
path, attach, queries = json.load(sys.stdin)
connection = duckdb.connect() if attach else duckdb.connect(path, read_only=True)
connection.execute("SET enable_progress_bar = false")
if attach:
    connection.execute(f"ATTACH '{path}' AS wh (READ_ONLY)")
def answer(query):
    try:
        return connection.execute(query).fetchone()[0]
    except duckdb.InvalidInputException as error:
        return str(error)
print(json.dumps([answer(query) for query in queries]))
"""


@pytest.fixture(params=["current", "old"])
def client(request, warehouse_path):
    python = sys.executable if request.param == "current" else os.environ.get("BEARINGDB_OLD_PYTHON")
    if not python:
        pytest.skip("BEARINGDB_OLD_PYTHON is not set")

    def run(queries, attach=False):
        job = json.dumps([str(warehouse_path), attach, queries])
        done = subprocess.run([python, "-I", "-c", CLIENT], input=job, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    return run


def expected(text):
    return pytest.approx(float(text), rel=2e-4) if re.fullmatch(r"[-\d.]+", text) else text


def test_the_page_is_current():
    page = Path(__file__).parents[2] / "docs" / "functions.md"
    assert page.read_text(encoding="utf-8") == reference_page(), "run: make docs"


def test_every_citation_names_a_place_in_a_publication():
    texts = [each.comment + each.sql for topic in topics() for each in read_statements(topic)]
    assert [found[0] for text in texts for found in BY_LINE.finditer(text)] == [], "add them to calc/citations.yaml"
    assert readable("koyo.txt:670, koyo.txt:674, krw.txt:8692") == (
        "Koyo B2001E-7 section 5-2-2, KRW Rolling Bearings page 146"
    )


def test_each_example_gives_its_value(client):
    answers = dict(zip(EXAMPLES, client([query for query, _ in EXAMPLES.values()]), strict=True))
    assert answers == {name: expected(value) for name, (_, value) in EXAMPLES.items()}


def test_formulas_work_after_attach_without_use(client):
    queries = [EXAMPLES[name][0].replace(f"{name}(", f"wh.{name}(") for name in sorted(FORMULAS)]
    assert client(queries, attach=True) == [expected(EXAMPLES[name][1]) for name in sorted(FORMULAS)]


def test_lateral_joins_and_errors(client):
    cases = "(VALUES ('Koyo', '6308', 'k5'), ('NFB', '6308', 'k5'), ('URB', NULL, 'k5')) AS t(maker, designation, zone)"
    lives, fits, advised, selected, *errors = client(
        [
            f"SELECT [count(*), count(l10h_h)] FROM {cases}, bearing_life(maker, designation, 3.5, 1, 800)",
            f"SELECT sum(max_interference_um) FROM {cases}, seat_fit(maker, designation, zone)",
            f"SELECT count(DISTINCT maker) FROM {cases}, recommended_zones(maker, designation, 'shaft', 'rotating')",
            """SELECT list(bore_mm ORDER BY d) FROM (VALUES (40), (50)) AS t(d),
            select_bearings(3, 0, 800, 1000, bore_mm := d) WHERE rank = 1""",
            "SELECT l10h(1, 0, 1, 'ball')",
            "SELECT count(*) FROM bearing_life('Koyo', 'nonsense', 1, 0, 1)",
            "SELECT count(*) FROM seat_fit('Koyo', '6308', 'z9')",
        ]
    )
    assert (lives, fits, advised, selected) == ([3, 2], 50, 2, [40, 50])
    assert [error.split(": ")[1] for error in errors] == ["l10h", "bearing_life", "seat_fit"]


@pytest.mark.parametrize("macro", [macro for macro in public_macros() if macro.is_table], ids=lambda macro: macro.name)
def test_a_table_macro_reads_each_argument_once(formulas, macro):
    """A second use would be pasted where a table is in scope, and could silently bind to one of its columns."""
    expanded = Compiler(formulas).expand(macro.body, macro)
    names = STRING_OR_NAME.findall(re.sub(r"\bAS \w+|EXCLUDE \(.*?\)", "", expanded))
    argument_rows = expanded.count("AS given(")
    assert {name: names.count(name) for name in macro.defaults} == dict.fromkeys(macro.defaults, argument_rows)


@pytest.mark.parametrize("macro", [macro for macro in public_macros() if macro.is_table], ids=lambda macro: macro.name)
def test_a_table_macro_returns_the_columns_that_its_comment_lists(db, macro):
    listed = re.search(r"Returns: (?:one row|rows) of (.*)", macro.comment)[1].replace(" and ", ", ").split(", ")
    call = EXAMPLES[macro.name][0].partition(" FROM ")[2]
    assert [column[0] for column in db.execute(f"DESCRIBE FROM {call}").fetchall()] == listed
