"""Reads the .sql files of this folder: each statement with the comment that stands above it."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from calc.citations import readable

FOLDER = Path(__file__).parent

STATEMENT = re.compile(r"^(?P<comment>(?:--.*\n)*)(?P<sql>(?:CREATE|INSERT) (?s:.*?));$", re.MULTILINE)
MACRO = re.compile(r"CREATE MACRO (\w+)\((.*?)\) AS\s+(TABLE\s)?(.*)", re.DOTALL)
TITLE = re.compile(r"-- Topic: (.*)")
STRING_OR_COMMENT = re.compile(r"('[^']*')|--.*")
LABEL = re.compile(r"^-- (?=(?:Formula|Returns|Source|Example): )", re.MULTILINE)


@dataclass(frozen=True)
class Statement:
    comment: str
    sql: str

    @property
    def is_macro(self) -> bool:
        return self.sql.startswith("CREATE MACRO")


@dataclass(frozen=True)
class Macro:
    name: str
    topic: str
    defaults: dict[str, str | None]
    is_table: bool
    body: str
    comment: str

    @property
    def is_private(self) -> bool:
        """A private macro is only ever pasted into others, and never stored."""
        return self.name.startswith("_")

    @property
    def signature(self) -> str:
        parameters = (name if default is None else f"{name} := {default}" for name, default in self.defaults.items())
        return f"{self.name}({', '.join(parameters)})"


@cache
def topics() -> dict[str, str]:
    """Each .sql file is a topic. Its title stands in its first line, after `-- Topic:`, or else is its name."""
    titles = {}
    for file in sorted(FOLDER.glob("*.sql")):
        titled = TITLE.match(file.read_text(encoding="utf-8"))
        titles[file.stem] = titled[1] if titled else file.stem.replace("_", " ").capitalize()
    return titles


@cache
def read_statements(topic: str) -> list[Statement]:
    found = STATEMENT.finditer((FOLDER / f"{topic}.sql").read_text(encoding="utf-8"))
    return [Statement(readable(_unwrap(each["comment"])), readable(each["sql"])) for each in found]


@cache
def macros() -> dict[str, Macro]:
    found: dict[str, Macro] = {}
    for topic in topics():
        for macro in (_macro(topic, statement) for statement in read_statements(topic) if statement.is_macro):
            if macro.name in found:
                raise ValueError(f"{found[macro.name].topic}.sql and {topic}.sql both define {macro.name}")
            found[macro.name] = macro
    return found


def _unwrap(comment: str) -> str:
    """One line for the summary and one for each labelled part."""
    return "\n".join(" ".join(re.sub(r"(?m)^--", "", part).split()) for part in LABEL.split(comment))


def _macro(topic: str, statement: Statement) -> Macro:
    found = MACRO.fullmatch(STRING_OR_COMMENT.sub(r"\1", statement.sql))
    if found is None:
        raise ValueError(f"{topic}.sql holds a macro that cannot be read: {statement.sql[:60]}")
    name, parameters, table, body = found.groups()
    pairs = (parameter.partition(":=") for parameter in parameters.split(",") if parameter.strip())
    defaults = {parameter.strip(): default.strip() or None for parameter, _, default in pairs}
    return Macro(name, topic, defaults, bool(table), " ".join(body.split()), statement.comment)
