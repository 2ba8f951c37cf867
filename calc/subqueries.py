"""Rewrites the steps of a WITH clause as subqueries.

The .sql files name their steps for the reader. DuckDB 1.4.0 and 1.4.1 lose every WITH clause of a macro that they
read from a file, and later versions plan a subquery faster. A step that is read twice is pasted twice. A step stays
as it is when it is MATERIALIZED or RECURSIVE, or when pasting it could change its meaning.
"""

import re

STRING_OR_WITH = re.compile(r"'[^']*'|\b(WITH) (?!RECURSIVE|ORDINALITY)")
STRING_OR_BRACKET = re.compile(r"'[^']*'|[()]")
STEP_HEAD = re.compile(r"(\w+)(\([\w, ]+\))? AS (MATERIALIZED )?\( ?")
# What may stand before a query that sees no table of an enclosing one.
NO_TABLE_IN_SCOPE = re.compile(r"(^|(?<!DISTINCT )FROM|UNION( ALL)?( BY NAME)?| AS( MATERIALIZED)?)$")
LONGEST_LEAD = len("UNION ALL BY NAME")
BARE_ALIAS = re.compile(r" [a-z_]")
# The compiler's name for the row that reads the caller's arguments.
ARGUMENT_ROW = "given"


def without_with(sql: str) -> str:
    """The last clause goes first, so that those inside a clause are gone when its turn comes."""
    for start in reversed([found.start() for found in STRING_OR_WITH.finditer(sql) if found[1]]):
        end = _closing(sql, start)
        sql = sql[:start] + _rewritten(sql[start:end].removeprefix("WITH ")) + sql[end:]
    return sql


def _closing(sql: str, start: int) -> int:
    """Where the bracket that encloses `start` closes."""
    depth = 0
    for found in STRING_OR_BRACKET.finditer(sql, start):
        if found[0] == "(":
            depth += 1
        elif found[0] == ")":
            if depth == 0:
                return found.start()
            depth -= 1
    return len(sql)


def _rewritten(clause: str) -> str:
    """`clause` is one or more steps, followed by the query that reads them."""
    kept = []
    while head := STEP_HEAD.match(clause):
        end = _closing(clause, head.end())
        body, clause = clause[head.end() : end], clause[end + 1 :].lstrip(", ")
        if (pasted := _pasted(head, body, clause)) is None:
            kept.append(f"{head[0]}{body})")
        else:
            clause = pasted
    return f"WITH {', '.join(kept)} {clause}" if kept else clause


def _pasted(head: re.Match[str], body: str, rest: str) -> str | None:
    """`rest` with the step's body in place of its name, or None if the step must stay."""
    name, columns, materialized = head.groups()
    if materialized:
        return None
    mention = re.compile(rf"'[^']*'|(?<![\w.])(?<!AS )((?<!DISTINCT )FROM |JOIN )?({name})\b(?![.(])")
    for use in reversed([found for found in mention.finditer(rest) if found[2]]):
        before, after = rest[: use.start(2)], rest[use.end() :]
        has_alias = after.startswith(" AS ") or BARE_ALIAS.match(after)
        if not use[1] or (has_alias and columns):
            return None
        if f" AS {ARGUMENT_ROW}(" in body and _has_table_in_scope(before):
            return None  # a caller's column could be taken for one of that table
        alias = "" if has_alias else f" AS {name}{columns or ''}"
        rest = f"{before}({body}){alias}{after}"
    return rest


def _has_table_in_scope(before: str) -> bool:
    """Whether a subquery that follows `before` could read the columns of a table beside or around it."""
    open_brackets = []
    for found in STRING_OR_BRACKET.finditer(before):
        if found[0] == "(":
            open_brackets.append(found.start())
        elif found[0] == ")":
            open_brackets.pop()
    places = (*open_brackets, len(before))
    return not all(NO_TABLE_IN_SCOPE.search(before[:at].rstrip("( ")[-LONGEST_LEAD:]) for at in places)
