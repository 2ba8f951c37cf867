"""The .sql files, with the rules filled in. The macro, the view and the commands all grade through them."""

import json
import re
from functools import cache
from pathlib import Path
from string import Template

from schemas.relations.base import Record
from warehouse.ddl import literal
from warehouse.equivalence import rules
from warehouse.equivalence.rules import Group, Rule
from warehouse.equivalence.traits import PAIRS

BEST_FIRST = "sort_order, manufacturer, designation"
# What `bearing_lookup` may take a text for, the surest first.
TIERS = {"old": 0, "own": 1, "printed": 2, "number": 3, "spelling": 4, "house_design": 5}
# What may follow a number, each class within the next: a clearance, codes that suit both systems, anything, a bracket.
RESTS = {"rest_clearance": 0, "rest_neutral": 1, "rest_any": 2, "rest_in_brackets": 3}
EVERYONE = "old listed western cyrillic any"
DESIGN_KEY = "{} {}"  # type and peer number; no spelling has small letters

_COMMENT = re.compile(r"^\s*--.*$", re.MULTILINE)
_FIELD = re.compile(r"\{(.*?)(:g)?\}")


def sql_file(name: str, **values: object) -> str:
    """On one line and without its comments, as a macro stores it."""
    text = Path(__file__).with_name(f"{name}.sql").read_text(encoding="utf-8")
    return Template(" ".join(_COMMENT.sub("", text).split())).safe_substitute(TIERS | RESTS | values)


def rows_of(records: list[Record], types: dict[str, object]) -> str:
    """Records as a query. They go in as a literal, because binding a parameter makes DuckDB import pandas."""
    parsed = f"from_json({literal(json.dumps(records))}, {literal(json.dumps([types]))})"
    return f"SELECT it.* FROM (SELECT unnest({parsed}) AS it)"


def _words(say: str) -> str:
    fields = [match[1] for match in _FIELD.finditer(say)]
    template = literal(_FIELD.sub(lambda match: f"{{{match[2] or ''}}}", say) + "; ")
    return f"format({template}, {', '.join(fields)})" if fields else template


def _said(rule: Rule | Group) -> str:
    words = _words(rule.say) if isinstance(rule, Rule) else _all_said(rule.rules)
    return words if rule.when == "true" else f"CASE WHEN {' '.join(rule.when.split())} THEN {words} END"


def _all_said(group: tuple[Rule | Group, ...]) -> str:
    """Each rule that applies gives its words and a semicolon."""
    return f"concat({', '.join(map(_said, group))})"


@cache
def graded(keys: str = "") -> str:
    """The steps from `asked` to `graded`, which has one row per text and bearing of its envelope.

    `keys` are columns of `asked` to carry along, each followed by a comma.
    """
    original = sql_file("original", keys=keys, traits=PAIRS.added_up("traits"))
    pairs = sql_file(
        "graded",
        keys=keys,
        obstacles=_all_said(rules.OBSTACLES),
        remarks=_all_said(rules.REMARKS),
        is_itself=rules.IS_ITSELF,
        is_stated=rules.IS_STATED,
        is_same_number=rules.IS_SAME_NUMBER,
        ratio=rules.RATIO,
    )
    return f"{original}, {pairs}"
