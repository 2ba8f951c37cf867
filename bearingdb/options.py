"""Options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

DEFAULT_DB = Path("bearings.duckdb")


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


DbOption = Annotated[Path, typer.Option("--db", metavar="PATH", envvar="BEARINGDB_PATH", help="The warehouse file.")]
FormatOption = Annotated[Format, typer.Option("--format", help="How to print the rows.")]
