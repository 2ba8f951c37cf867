from pathlib import Path
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import note, print_rows, say
from schemas.errors import InputError
from schemas.relations.base import Record

PANEL = "Calculate"


def command(
    file: Annotated[Path, typer.Argument(help="The YAML file that describes the shaft.")],
    svg: Annotated[Path | None, typer.Option(metavar="FILE", help="Draw the forces and reactions here.")] = None,
    step: Annotated[
        int | None, typer.Option(metavar="N", help="The step to draw.", show_default="the heaviest")
    ] = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Work out the loads and lives of a shaft's two bearings, or propose bearings for it.

    Example: bearingdb shaft docs/examples/gearbox.yaml --svg gearbox.svg
    """
    from bearingdb.calculations import Calculator
    from bearingdb.shaft.description import as_json, read_description
    from bearingdb.shaft.working import print_proposals, print_working
    from warehouse.connection import open_warehouse

    if step is not None and svg is None:
        raise InputError("--step chooses what --svg draws; add --svg with the name of a file.")
    with open_warehouse(db) as connection:
        calculator = Calculator(connection, {})
        description = read_description(file, calculator)
        text = as_json(description)
        open_positions = [
            str(bearing["name"])
            for bearing in description["bearings"]
            if bearing.get("designation") is None and bearing.get("c_kn") is None
        ]
        try:
            rows = calculator.rows("shaft", text)
            forces = calculator.rows("shaft_forces", text)
            proposals = calculator.rows("shaft_proposals", text) if open_positions else []
        except InputError as error:
            raise InputError(f"{file}: {str(error)[0].lower()}{str(error)[1:]}") from None
    title = str(description.get("name") or file.name)
    if svg:
        _write_drawing(svg, title, rows, forces, step)
    if form is not Format.table:
        print_rows(rows + proposals, list(rows[0] | (proposals[0] if proposals else {})), form)
        return
    say(f"{title}\n")
    print_working(rows, forces)
    for position in open_positions:
        own = [row for row in proposals if row["bearing"] == position]
        print_proposals(position, float(description["life_h"]), own)


def _write_drawing(path: Path, title: str, rows: list[Record], forces: list[Record], step: int | None) -> None:
    from bearingdb.shaft.drawing import draw_shaft
    from warehouse.spreadsheet import replacing

    if path.exists() and path.suffix.lower() != ".svg":
        raise InputError(f"{path} exists and was left alone; name a new file, or one that ends in .svg.")
    loaded = [row for row in rows if row["fr_kn"] is not None]
    if step is None:
        step = max(loaded, key=lambda row: row["fr_kn"] + (row["fa_kn"] or 0))["step"]
    if not (bearings := [row for row in loaded if row["step"] == step]):
        raise InputError(f"There is no step {step}; give --step from 1 to {loaded[-1]['step']}.")
    with replacing(path) as draft:
        draft.write_bytes(draw_shaft(f"{title}, step {step}", bearings, [f for f in forces if f["step"] == step]))
    note(f"Wrote {path}.")
