"""`bearingdb export`"""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption

PANEL = "Inspect"


class FileFormat(StrEnum):
    parquet = "parquet"
    csv = "csv"
    xlsx = "xlsx"


def command(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where the files go; made if it is missing.")] = Path(
        "export"
    ),
    form: Annotated[FileFormat, typer.Option("--format", help="The kind of file.")] = FileFormat.parquet,
    table: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A table or view to export; can be repeated. Without it, every table."),
    ] = None,
    db: DbOption = DEFAULT_DB,
) -> None:
    """Write the tables as Parquet, CSV or XLSX, with a datapackage.json of columns and units.

    Replaces only unedited files of an earlier export.

    Example: bearingdb export out --format xlsx --table bearing
    """
    from warehouse.connection import open_warehouse
    from warehouse.export import export

    with open_warehouse(db) as connection:
        if form is FileFormat.xlsx and not table:
            print("Writing every table into one workbook, which is slow; --table picks fewer.", file=sys.stderr)
        for path in export(connection, folder, form.value, table or ()):
            print(path)
