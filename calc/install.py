"""Stores the calculations in a warehouse: factor tables, each bearing's factors, and the macros."""

import re
from graphlib import TopologicalSorter

from duckdb import DuckDBPyConnection

from calc.compiler import Compiler
from calc.parameters import parameters_of, sql_text
from calc.source import Macro, Statement, macros, read_statements, topics

CALL = re.compile(r'(\w+)"?\(')
TABLE_NAME = re.compile(r"CREATE TABLE (\w+)")
COMMENTED_COLUMN = re.compile(r"^ +(\w+) [A-Z]+(?:\[\])?,? +-- (.*)$", re.MULTILINE)
# The figures of these tables are pasted into the macros, so every topic's rows for them go in first.
FACTOR_ROWS = re.compile(r"INSERT INTO factor_(curve|range)\b")
FACTOR_TOPIC = "factors"
# The tables of other topics may read those of these, which are made first and in this order.
FIRST_TOPICS = ("bearing_factor", "lookup_limit")


def install(connection: DuckDBPyConnection) -> None:
    """Needs `bearing`, its spellings and the standard tables with their consensus. Replaces an earlier install."""
    compiler = install_formulas(connection)
    for statement in _table_statements():
        if not FACTOR_ROWS.match(statement.sql):
            _run(connection, Statement(statement.comment, _expand_insert(compiler, statement.sql)))
    _store(connection, compiler, tables=True)


def install_formulas(connection: DuckDBPyConnection) -> Compiler:
    """The part that needs no catalogue: the factor tables and the scalar macros."""
    further_rows = [statement for statement in _table_statements() if FACTOR_ROWS.match(statement.sql)]
    for statement in read_statements(FACTOR_TOPIC) + further_rows:
        _run(connection, statement)
    compiler = Compiler(connection)
    _store(connection, compiler, tables=False)
    return compiler


def _table_statements() -> list[Statement]:
    others = [topic for topic in topics() if topic not in (FACTOR_TOPIC, *FIRST_TOPICS)]
    statements = (statement for topic in (*FIRST_TOPICS, *others) for statement in read_statements(topic))
    return [statement for statement in statements if not statement.is_macro]


def _expand_insert(compiler: Compiler, sql: str) -> str:
    return compiler.expand(re.sub(r"(?m)^ *--.*", "", sql)) if sql.startswith("INSERT") else sql


def _run(connection: DuckDBPyConnection, statement: Statement) -> None:
    """The comment above a table and those beside its columns become their COMMENTs."""
    script = [statement.sql.replace("CREATE TABLE", "CREATE OR REPLACE TABLE")]
    if table := TABLE_NAME.match(statement.sql):
        script.append(f"COMMENT ON TABLE {table[1]} IS {sql_text(statement.comment)}")
        for column, meaning in COMMENTED_COLUMN.findall(statement.sql):
            script.append(f"COMMENT ON COLUMN {table[1]}.{column} IS {sql_text(meaning)}")
    connection.execute(";".join(script))


def _store(connection: DuckDBPyConnection, compiler: Compiler, *, tables: bool) -> None:
    chosen = {name: macro for name, macro in macros().items() if macro.is_table == tables and not macro.is_private}
    statements = {name: compiler.create_statement(macro) for name, macro in chosen.items()}
    # DuckDB wants a table macro stored before any that calls it.
    called = {name: sorted(set(CALL.findall(sql)) & chosen.keys() - {name}) for name, sql in statements.items()}
    for name in TopologicalSorter(called).static_order():
        connection.execute(statements[name])
        kind = "MACRO TABLE" if tables else "MACRO"
        connection.execute(f"COMMENT ON {kind} {name} IS {sql_text(comment_of(chosen[name]))}")


def comment_of(macro: Macro) -> str:
    summary, *labelled = macro.comment.splitlines()
    arguments = (
        f"Argument: {parameter.name}: {parameter.meaning}" + (f"; {parameter.accepts}" if parameter.accepts else "")
        for parameter in parameters_of(macro)
    )
    return "\n".join([summary, f"Call: {macro.signature}", *arguments, *labelled])
