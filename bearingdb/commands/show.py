"""`bearingdb show`"""

from typing import Annotated

import typer

from bearingdb.options import DEFAULT_DB, DbOption, Format, FormatOption
from bearingdb.output import display, print_record, print_rows
from schemas.relations.base import SOURCE, Record

PANEL = "Look up"

_NESTED = ("listings", "figure_sources", "findings")
_SHOWN_ELSEWHERE = {"manufacturer", "designation", "suspect", *_NESTED, *(column.name for column in SOURCE)}


def command(
    text: Annotated[list[str], typer.Argument(metavar="TEXT", help="The bearing's number, in any spelling.")],
    maker: Annotated[str | None, typer.Option(help="Only this maker's bearing.")] = None,
    db: DbOption = DEFAULT_DB,
    form: FormatOption = Format.table,
) -> None:
    """Show one bearing: its figures, the catalogue lines they come from, and any doubts.

    Example: bearingdb show "6308 2RS" --maker Koyo
    """
    from warehouse.connection import open_warehouse
    from warehouse.dossier import dossiers

    with open_warehouse(db) as connection:
        bearings = dossiers(connection, " ".join(text), maker)
    if form is not Format.table:
        print_rows(bearings, [name for name in bearings[0] if form is Format.json or name not in _NESTED], form)
        return
    for index, bearing in enumerate(bearings):
        if index:
            print()
        _print_dossier(bearing)


def _print_dossier(bearing: Record) -> None:
    title = display(f"{bearing['manufacturer']} {bearing['designation']}")
    print(title, "=" * len(title), sep="\n")
    if bearing["suspect"]:
        print("SUSPECT: a check doubts a figure of this bearing; see the findings below.")
    print_record({name: value for name, value in bearing.items() if name not in _SHOWN_ELSEWHERE})
    print("\nSources")
    for listing in bearing["listings"]:
        print(display(f"  {listing['designation']} in {listing['catalogue']} ({_place(listing)})"))
        for line in (listing["source_text"] or "").splitlines():
            print(display("    " + line.replace("\t", " | ")))
    for figure in bearing["figure_sources"]:
        print(display(f"  {figure['field']} is taken from {_place(figure)}: {figure['reason']}"))
    if bearing["findings"]:
        print("\nFindings")
    for finding in bearing["findings"]:
        print(display(f"  {finding['severity']} by {finding['rule']} ({_place(finding)}): {finding['message']}"))


def _place(row: Record) -> str:
    parts = (f"{word} {row[f'source_{word}']}" for word in ("page", "line") if row[f"source_{word}"] is not None)
    return ", ".join([row["source_file"], *parts])
