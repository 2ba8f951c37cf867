"""`bearingdb export`"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption
from bearingdb.output import note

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
        typer.Option(
            metavar="NAME", help="A table or view to export; can be repeated. Without it, all but the internal ones."
        ),
    ] = None,
    db: DbOption = DEFAULT_DB,
) -> None:
    """Write the tables as Parquet, CSV or XLSX, with a datapackage.json of columns, units and keys.

    Replaces only unedited files of an earlier export.

    Example: bearingdb export out --format xlsx --table bearing
    """
    from warehouse.connection import open_warehouse
    from warehouse.export import export

    with open_warehouse(db) as connection:
        if form is FileFormat.xlsx and not table:
            note("Writing the tables into one workbook, which is slow; --table picks fewer.")
        for path in export(connection, folder, form.value, table or ()):
            print(path)
