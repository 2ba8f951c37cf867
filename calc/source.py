"""Reads the .sql files of this folder: each statement with the comment that stands above it."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent
TOPICS = {
    "bearings": "Life and selection of listed bearings",
    "seats": "Tolerances, fits and clearances of listed bearings",
    "life": "Life",
    "duty": "Duty cycles, sets and systems",
    "loads": "Loads",
    "drives": "Drive forces",
    "fits": "Interference and clearance",
    "friction": "Friction, heat and speed",
    "lubrication": "Lubrication",
}
# Files of private macros only: the stages that several table macros share.
STAGES = ("load_chain", "life_chain", "lookups")

STATEMENT = re.compile(r"^(?P<comment>(?:--.*\n)*)(?P<sql>(?:CREATE|INSERT) (?s:.*?));$", re.MULTILINE)
MACRO = re.compile(r"CREATE MACRO (\w+)\((.*?)\) AS\s+(TABLE\s)?(.*)", re.DOTALL)
STRING_OR_COMMENT = re.compile(r"('[^']*')|--.*")
LABEL = re.compile(r"^-- (?=(?:Formula|Returns|Source|Example): )", re.MULTILINE)


@dataclass(frozen=True)
class Statement:
    comment: str
    sql: str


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


def read_statements(stem: str) -> list[Statement]:
    text = (FOLDER / f"{stem}.sql").read_text(encoding="utf-8")
    return [Statement(_unwrap(found["comment"]), found["sql"]) for found in STATEMENT.finditer(text)]


@cache
def macros() -> dict[str, Macro]:
    found = (_macro(topic, statement) for topic in (*TOPICS, *STAGES) for statement in read_statements(topic))
    return {macro.name: macro for macro in found}


def _unwrap(comment: str) -> str:
    """One line for the summary and one for each labelled part."""
    return "\n".join(" ".join(re.sub(r"(?m)^--", "", part).split()) for part in LABEL.split(comment))


def _macro(topic: str, statement: Statement) -> Macro:
    found = MACRO.fullmatch(STRING_OR_COMMENT.sub(r"\1", statement.sql))
    if found is None:
        raise ValueError(f"{topic}.sql may hold only macros, not: {statement.sql[:60]}")
    name, parameters, table, body = found.groups()
    pairs = (parameter.partition(":=") for parameter in parameters.split(",") if parameter.strip())
    defaults = {parameter.strip(): default.strip() or None for parameter, _, default in pairs}
    return Macro(name, topic, defaults, bool(table), " ".join(body.split()), statement.comment)
