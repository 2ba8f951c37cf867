"""`bearingdb show`"""

import re
from itertools import groupby
from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import note, print_record, print_rows, say
from schemas.relations.base import SOURCE, Record

PANEL = "Look up"

_BARE_SIZE = re.compile(r"[\d.,/]+(?:[xX×*][\d.,/]+){2}(?:mm|in)?")
_NESTED = ("listings", "figure_sources", "findings", "data_sheet")
_SHOWN_ELSEWHERE = {"manufacturer", "designation", "suspect", "note", *_NESTED, *(column.name for column in SOURCE)}
_TOPICS = {
    "tolerance": "Tolerances", "chamfer": "Chamfer", "clearance": "Clearance before mounting", "preload": "Preload",
    "seat": "Recommended seats", "seat finish": "Form and finish of the seats", "abutment": "Abutments",
    "drive-up": "Mounting on the taper", "accessory": "Accessories",
}  # fmt: skip


def command(
    text: Annotated[
        list[str], typer.Argument(metavar="TEXT", help="The number of a bearing, unit or sleeve, of any brand.")
    ],
    maker: Annotated[str | None, typer.Option(help="Only this maker's bearing.")] = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Show one bearing: its figures, its data sheet, the catalogue lines they come from, and any doubts.

    Example: bearingdb show "6308 2RS" --maker Koyo
    """
    from warehouse.connection import open_warehouse
    from warehouse.dossier import data_sheet, dossiers, part_dossiers

    if _BARE_SIZE.fullmatch("".join(text).replace(" ", "")):
        from bearingdb.commands import find

        note("This is a size, which many bearings share; show one of them by its number.")
        find.command(size=text, maker=[maker] if maker else None, db=db, form=form)
        return
    with open_warehouse(db) as connection:
        parts = part_dossiers(connection, " ".join(text), maker)
        bearings = [] if parts else dossiers(connection, " ".join(text), maker)
        # The makers' sheets for one number are nearly alike, so a reader gets the first.
        for bearing in {Format.json: bearings, Format.table: bearings[:1]}.get(form, []):
            bearing["data_sheet"] = data_sheet(connection, bearing)
    for bearing in bearings:
        del bearing["sheet_number"]
        if bearing["note"]:
            note(bearing["note"])
    found = parts or bearings
    if form is not Format.table:
        print_rows(found, [name for name in found[0] if form is Format.json or name not in _NESTED], form)
        return
    for index, dossier in enumerate(found):
        if index:
            say()
        _print_dossier(dossier)
    if len(bearings) > 1:
        note(f"The data sheet is {bearings[0]['manufacturer']}'s; --maker shows another's.")


def _print_dossier(dossier: Record) -> None:
    title = f"{dossier['manufacturer']} {dossier['designation']}"
    say(title)
    say("=" * len(title))
    if dossier["suspect"]:
        say("SUSPECT: a check doubts one of these figures; see the findings below.")
    print_record({name: value for name, value in dossier.items() if name not in _SHOWN_ELSEWHERE})
    _print_sheet(dossier.get("data_sheet", []), dossier["manufacturer"])
    say()
    say("Sources")
    for listing in dossier.get("listings", [dossier]):
        say(f"  {listing['designation']} in {listing['catalogue']} ({_place(listing)})")
        for line in (listing["source_text"] or "").splitlines():
            say("    " + " | ".join(cell.strip() for cell in line.rstrip().split("\t")))
    for figure in dossier.get("figure_sources", []):
        say(f"  {figure['field']} is taken from {_place(figure)}: {figure['reason']}")
    if dossier["findings"]:
        say()
        say("Findings")
    for finding in dossier["findings"]:
        say(f"  {finding['severity']} by {finding['rule']} ({_place(finding)}): {finding['message']}")


def _print_sheet(sheet: list[Record], maker: str) -> None:
    for topic, rows in groupby(sheet, key=lambda row: row["topic"]):
        lines = [
            {
                "item": row["item"],
                "value": " ".join(filter(None, (row["value"], row["unit"]))),
                "source": row["source"].removeprefix(f"{maker}, ").removeprefix("consensus of "),
            }
            for row in rows
        ]
        say()
        print_rows(lines, ["item", "value", "source"], Format.table, headings={"item": _TOPICS[topic]})


def _place(row: Record) -> str:
    parts = (f"{word} {row[f'source_{word}']}" for word in ("page", "line") if row[f"source_{word}"] is not None)
    return ", ".join([row["source_file"], *parts])
