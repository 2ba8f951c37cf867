"""`bearingdb extract`: the records of one file, without a warehouse."""

import gc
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

# Few enough columns for a terminal of 80. The row's page or line follows them.
_AT_A_GLANCE = {
    "listing": ["designation", "bearing_type", "bore_mm", "outside_diameter_mm", "width_mm", "dynamic_rating_kn",
                "static_rating_kn"],
    "tolerance": ["family", "variant", "tolerance_class", "symbol", "over_mm", "up_to_mm", "upper_um", "lower_um"],
    "clearance": ["bearing_type", "variant", "bore_form", "direction", "clearance_group", "over_mm", "up_to_mm",
                  "min_um", "max_um"],
    "fit": ["seat", "zone", "over_mm", "up_to_mm", "upper_um", "lower_um"],
    "finding": ["severity", "rule", "designation", "message"],
}  # fmt: skip
_HEADINGS = {
    "tolerance_class": "class", "clearance_group": "group", "bore_form": "bore", "over_mm": "over",
    "up_to_mm": "up to", "upper_um": "upper, µm", "lower_um": "lower, µm", "min_um": "min, µm", "max_um": "max, µm",
}  # fmt: skip
_RANGE_TABLES = ("tolerance", "clearance", "fit")
_OBJECTS_BETWEEN_COLLECTIONS = 200_000  # imports and parsing make millions that stay, and no garbage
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
    from extract.readers import is_pdf, start_reading

    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    pending = None if show_page or draft else start_reading(file)
    from bearingdb.output import SHORT_HEADINGS, note, print_rows
    from extract.infer.ranges.summary import range_summary
    from extract.infer.summary import counts, summary
    from extract.preview import extract_file, reading

    if show_page:
        print(_draw(file, maker, profile, show_page))
    elif draft:
        with reading(file, maker, None, infer=True) as drafted:
            sys.stdout.write(drafted.source.profile.read_text(encoding="utf-8"))
    else:
        extraction = extract_file(file, maker, profile, pending.result() if pending else None)
        rows, columns = extraction[table], EXTRACTED[table].column_names
        if form is Format.table:
            shown = _AT_A_GLANCE.get(table) or [name for name in columns if name not in _SAME_IN_EVERY_ROW]
            shown = [*shown, "source_page" if is_pdf(file) else "source_line"] if table in _AT_A_GLANCE else shown
            columns = [name for name in shown if not rows or any(row.get(name) is not None for row in rows)]
        print_rows(rows, columns, form, SHORT_HEADINGS | _HEADINGS)
        lines = (
            [counts(extraction), *range_summary(extraction, table)] if table in _RANGE_TABLES else summary(extraction)
        )
        note("\n".join(lines))
    gc.freeze()  # else the exit looks through them all once more


def _draw(file: Path, maker: str, profile: Path | None, number: int) -> Path:
    from extract.infer.draft import NoTableError
    from extract.picture import draw_page
    from extract.preview import reading
    from extract.profile.loader import load_profile
    from extract.readers import is_pdf, read_lines
    from extract.readers.pdf.document import count_pages

    if not is_pdf(file):
        raise InputError(
            f"{file} is not a PDF, and only a PDF has pages to draw; --draft shows how its columns are read."
        )
    if number > (pages := count_pages(file)):
        raise InputError(f"{file} has {pages} pages; give --show-page a number up to that.")
    lines, picture = read_lines(file), Path(f"{file.stem}-page-{number}.png")
    try:
        with reading(file, maker, profile, lines=lines) as read:
            described = load_profile(read.source.profile)
    except NoTableError:
        described = None  # the picture helps most where nothing is read
    draw_page(file, number, lines, described, picture)
    return picture
