"""`bearingdb quality`"""

import sys
from enum import StrEnum
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from schemas.errors import InputError

PANEL = "Inspect"

# A table for reading leaves out the columns that CSV and JSON carry for tracing.
_SECTION_COLUMNS = [
    "manufacturer", "section", "first_line", "rows_seen", "rows_loaded", "rows_rejected", "rows_ignored",
    "ignored_because",
]  # fmt: skip
_FINDING_COLUMNS = ["manufacturer", "source_line", "severity", "rule", "designation", "message"]
_UNCLAIMED_COLUMNS = ["manufacturer", "source_page", "source_line", "source_text"]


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
    from bearingdb.output import print_rows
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
            print_rows(rows, _SECTION_COLUMNS if form is Format.table else columns, form)
        elif lists_findings:
            filters["severity"] = severity
            filters["rule"] = None if rule is None else one_of(rule, quality_report.rules(connection), "rule")
            filters["section"] = UNCLAIMED if unclaimed else None
            rows, columns = quality_report.findings(connection, filters)
            readable = _UNCLAIMED_COLUMNS if unclaimed else _FINDING_COLUMNS
            print_rows(rows, readable if form is Format.table else columns, form)
        else:
            print_rows(*quality_report.per_maker(connection, filters), form)
            if form is Format.table:
                print()
                print_rows(*quality_report.per_rule(connection, filters), form)
                sys.stdout.flush()
                print(
                    "\nUnclaimed rows count as rejected. Details: --coverage, --findings, --unclaimed.", file=sys.stderr
                )
