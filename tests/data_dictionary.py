"""Rewrites docs/data-dictionary.md from a warehouse: the one named, or else one built from the bundled tables."""

import sys
import tempfile
from pathlib import Path

from warehouse.connection import open_warehouse
from warehouse.describe import macros, relations

PAGE = Path(__file__).parent.parent / "docs" / "data-dictionary.md"

INTRODUCTION = """\
# Data dictionary

Every table, view and macro of the warehouse. `make dictionary` writes this page from the comments stored in the file,
which any client can read:

```sql
SELECT column_name, comment FROM duckdb_columns() WHERE table_name = 'bearing';
```

Names end in their unit. Unknown is NULL. A range means `over_mm < size <= up_to_mm`, with 0 for an open lower end.
"""


def table(header, rows):
    def line(cells):
        return "| " + " | ".join(" ".join((cell or "").split()).replace("|", "\\|") for cell in cells) + " |"

    return "\n".join([line(header), "|" + "---|" * len(header), *map(line, rows)]) + "\n"


def render(connection):
    internal = [each for each in relations(connection) if each.comment.startswith("Internal")]
    described = [each for each in relations(connection) if each not in internal]
    overview = [(f"[`{each.name}`](#{each.name})", each.kind, each.comment) for each in described]
    parts = [INTRODUCTION, table(("Relation", "Kind", "Holds"), overview)]
    for relation in described:
        columns = [(f"`{each['name']}`", each["type"], each["unit"], each["comment"]) for each in relation.columns]
        parts += [f"## {relation.name}\n", table(("Column", "Type", "Unit", "Meaning"), columns)]
    calls = [
        (f"`{'FROM ' if each['gives_table'] else ''}{each['name']}({', '.join(each['parameters'])})`", each["comment"])
        for each in macros(connection)
    ]
    parts += ["## Macros\n", "[Functions](functions.md) has the formula of each calculation.\n"]
    parts.append(table(("Call", "Gives"), calls))
    parts += ["## Internal relations\n", "These serve the macros, and may change in any release.\n"]
    parts.append(table(("Relation", "Holds"), [(f"`{each.name}`", each.comment) for each in internal]))
    return "\n".join(parts)


def rewrite(warehouse):
    with open_warehouse(warehouse) as connection:
        PAGE.write_text(render(connection), encoding="utf-8")


def main():
    if len(sys.argv) > 1:
        rewrite(Path(sys.argv[1]))
        return
    from extract.catalogue import extract_source
    from extract.source import bundled_sources
    from warehouse.build import build_warehouse

    with tempfile.TemporaryDirectory() as scratch:
        warehouse = Path(scratch) / "bearings.duckdb"
        build_warehouse([extract_source(source) for source in bundled_sources()], warehouse)
        rewrite(warehouse)


if __name__ == "__main__":
    main()
