"""`bearingdb quality`"""

from enum import StrEnum
from itertools import groupby
from operator import itemgetter
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import SHORT_HEADINGS, note, print_rows
from schemas.errors import InputError
from schemas.relations.base import Record

PANEL = "Inspect"

# A table for reading leaves out the columns that CSV and JSON carry for tracing.
_SECTION_COLUMNS = [
    "manufacturer", "section", "first_line", "rows_seen", "rows_loaded", "rows_rejected", "rows_ignored",
    "ignored_because",
]  # fmt: skip
_FINDING_COLUMNS = ["manufacturer", "source_line", "severity", "rule", "designation", "message"]
_UNCLAIMED_COLUMNS = ["manufacturer", "source_page", "source_line", "source_text"]
_SUMMARY_HEADINGS = {
    "manufacturer": "maker",
    **{name: name.replace("_", " ") for name in ("suspect_bearings", "rows_seen")},
    **{f"rows_{fate}": fate for fate in ("loaded", "rejected", "ignored", "unclaimed")},
}
_RULES_PER_SEVERITY = 4


class Severity(StrEnum):
    rejected = "rejected"
    suspect = "suspect"
    corrected = "corrected"
    notice = "notice"


def command(
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="Only this maker.")] = None,
    coverage: Annotated[bool, typer.Option("--coverage", help="List the row counts of every section.")] = False,
    findings: Annotated[bool, typer.Option("--findings", help="List every finding.")] = False,
    severity: Annotated[
        Severity | None,
        typer.Option(metavar="LEVEL", help=f"List the findings of one severity: {', '.join(Severity)}."),
    ] = None,
    rule: Annotated[str | None, typer.Option(metavar="NAME", help="List the findings of this rule.")] = None,
    unclaimed: Annotated[bool, typer.Option("--unclaimed", help="List the table rows that no section read.")] = False,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Show what became of every table row, and what the checks found.

    Example: bearingdb quality --maker KRW --severity suspect
    """
    from schemas.relations.quality import UNCLAIMED
    from warehouse import quality_report
    from warehouse.connection import open_warehouse
    from warehouse.query import known_maker, one_of

    lists_findings = findings or unclaimed or severity is not None or rule is not None
    if coverage and lists_findings:
        raise InputError("--coverage lists sections and the other options list findings; give one or the other.")
    with open_warehouse(db) as connection:
        filters = {"manufacturer": None if maker is None else known_maker(connection, maker)}
        if coverage:
            rows, columns = quality_report.sections(connection, filters)
            print_rows(rows, _SECTION_COLUMNS if form is Format.table else columns, form, SHORT_HEADINGS)
        elif lists_findings:
            filters["severity"] = severity
            filters["rule"] = None if rule is None else one_of(rule, quality_report.rules(connection), "rule")
            filters["section"] = UNCLAIMED if unclaimed else None
            rows, columns = quality_report.findings(connection, filters)
            # A column that a filter fixes would say the same in every row.
            readable = [
                name for name in (_UNCLAIMED_COLUMNS if unclaimed else _FINDING_COLUMNS) if not filters.get(name)
            ]
            print_rows(rows, readable if form is Format.table else columns, form, SHORT_HEADINGS)
        else:
            print_rows(*quality_report.per_maker(connection, filters), form, _SUMMARY_HEADINGS)
            if form is Format.table:
                _print_commonest_rules(quality_report.per_rule(connection, filters)[0], all_of_them=maker is not None)


def _print_commonest_rules(rules: list[Record], all_of_them: bool) -> None:
    shown = []
    for _, of_severity in groupby(rules, key=itemgetter("severity")):
        shown += list(of_severity)[: None if all_of_them else _RULES_PER_SEVERITY]
    lines = [rule | {"most": f"{rule['most_at']} ({rule['most']})"} for rule in shown]
    columns = ["severity", "rule", "findings"] if all_of_them else ["severity", "rule", "findings", "most"]
    print()
    print_rows(lines, columns, Format.table, {"most": "most at"})
    if len(shown) < len(rules):
        note(f"\nThese are the commonest {len(shown)} of {len(rules)} rules; --maker lists all of one maker.")
    note("Unclaimed rows count as rejected. Details: --coverage, --findings, --unclaimed.")
