"""`bearingdb extract`: the records of one file, without a warehouse."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from bearingdb.options import Format, FormatOption
from schemas.errors import InputError
from schemas.relations import EXTRACTED

PANEL = "Build"

Relation = StrEnum("Relation", list(EXTRACTED))  # type: ignore[misc]
FileArgument = Annotated[Path, typer.Argument(metavar="FILE", help="A catalogue as PDF, CSV, XLSX or text.")]
MakerOption = Annotated[
    str,
    typer.Option(metavar="NAME", help="A bundled maker's name uses its profile; for others the layout is inferred."),
]
ProfileOption = Annotated[Path | None, typer.Option(metavar="YAML", help="Read the file with this profile.")]

_AT_A_GLANCE = (
    "designation", "bearing_type", "bore_mm", "outside_diameter_mm", "width_mm", "dynamic_rating_kn",
    "static_rating_kn", "source_page", "source_line",
)  # fmt: skip
_SAME_IN_EVERY_ROW = ("manufacturer", "catalogue", "source_file", "source_text")


def command(
    file: FileArgument,
    maker: MakerOption,
    table: Annotated[Relation, typer.Option(help="The kind of record to print.")] = Relation["listing"],
    profile: ProfileOption = None,
    draft: Annotated[bool, typer.Option("--draft", help="Print the inferred profile instead of the rows.")] = False,
    show_page: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Draw how page N of a PDF is read, as a PNG in this folder.")
    ] = None,
    form: FormatOption = Format.table,
) -> None:
    """Print the validated bearings of one file. CSV and JSON carry every column.

    Example: bearingdb extract catalogue.pdf --maker ACME
    """
    from bearingdb.output import print_rows
    from extract.preview import extract_file, summary

    if show_page:
        print(_draw(file, maker, profile, show_page))
    elif draft:
        from extract.infer.draft import draft_profile
        from extract.readers import read_lines

        sys.stdout.write(draft_profile(read_lines(file), file, maker).text)
    else:
        extraction = extract_file(file, maker, profile)
        rows, columns = extraction[table], EXTRACTED[table].column_names
        if form is Format.table:
            shown = _AT_A_GLANCE if table == "listing" else [name for name in columns if name not in _SAME_IN_EVERY_ROW]
            columns = [name for name in shown if not rows or any(row.get(name) is not None for row in rows)]
        print_rows(rows, columns, form)
        print(*summary(extraction), sep="\n", file=sys.stderr)


def _draw(file: Path, maker: str, profile: Path | None, number: int) -> Path:
    from extract.picture import draw_page
    from extract.preview import sections_for
    from extract.readers import is_pdf, read_lines
    from extract.readers.pdf.document import count_pages

    if not is_pdf(file):
        raise InputError(
            f"{file} is not a PDF, and only a PDF has pages to draw; --draft shows how its columns are read."
        )
    if number > (pages := count_pages(file)):
        raise InputError(f"{file} has {pages} pages; give --show-page a number up to that.")
    lines, picture = read_lines(file), Path(f"{file.stem}-page-{number}.png")
    draw_page(file, number, lines, sections_for(lines, maker, profile), picture)
    return picture
