"""`bearingdb add`: a catalogue and its drafted profile into a sources folder."""

import shlex
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bearingdb.commands.extract import FileArgument, MakerOption, ProfileOption

if TYPE_CHECKING:
    from extract.adding import Added

PANEL = "Build"
_NAMED = 3


def command(
    file: FileArgument,
    maker: MakerOption,
    sources: Annotated[Path, typer.Option(metavar="DIR", help="The folder of your catalogues; made if it is missing.")],
    profile: ProfileOption = None,
    replace: Annotated[
        bool, typer.Option("--replace", help="The file is a new edition: it takes the old one's place and your edits.")
    ] = False,
    supplement: Annotated[
        bool, typer.Option("--supplement", help="Store it beside the maker's other tables, to add to them.")
    ] = False,
    newer: Annotated[
        bool, typer.Option("--newer", help="Store it beside them, and serve its figures where it repeats a product.")
    ] = False,
) -> None:
    """Store a catalogue with a drafted, editable profile, for the next refresh to load.

    Example: bearingdb add catalogue.pdf --maker ACME --sources catalogues
    """
    from bearingdb.output import note, say
    from extract.adding import add_catalogue
    from extract.preview import summary
    from extract.source import bundled_source

    added = add_catalogue(file, maker, sources, profile, replace, supplement=supplement, newer=newer)
    for line in summary(added.extraction):
        note(line)
    if added.maker != maker and not bundled_source(maker):
        say(f"The maker is on file as {added.maker}, and keeps that spelling.")
    for line in (*added.remarks, _placed(added)):
        say(line)
    again = ["bearingdb", "add", str(file), "--maker", added.maker, "--sources", str(sources)]
    for line in _next_steps(added, shlex.join(again), shlex.join(["bearingdb", "refresh", "--sources", str(sources)])):
        say(line)


def _placed(added: "Added") -> str:
    stored = f"Stored {added.file}" + (f" with the profile {added.profile}" if added.profile else "")
    if added.replaces_bundled:
        return f"{stored} in place of this maker's bundled tables."
    if added.rank > 0:
        return f"{stored}. Where it repeats a product, its figures are served; `bearingdb changes` will list them."
    if added.rank < 0:
        return (
            f"{stored}. It adds products and fills gaps. Where it repeats a product, the earlier figures stay; "
            "add it again with --newer to serve its own."
        )
    return f"{stored}."


def _next_steps(added: "Added", add: str, refresh: str) -> Iterator[str]:
    """Where bearings would go, the step that loses none comes first."""
    from warehouse.gate import is_missing, is_sharp_loss
    from warehouse.resolve.editions import lost_products

    lost, total = lost_products(added.replaced, added.extraction["listing"])
    if lost:
        examples = ", ".join(lost[:_NAMED])
        yield f"A refresh would remove {len(lost):,} of the {total:,} bearings that it replaces, such as {examples}."
    elif total:
        yield f"It keeps all the {total:,} bearings that it replaces."
    missing = sum(map(is_missing, added.extraction["coverage"]))
    if missing:
        yield f"It lacks {missing} of its profile's sections, which a refresh accepts only when told to."
    is_stopped = missing or is_sharp_loss(len(lost), total)
    if lost and added.replaces_bundled:
        yield f"If it is an excerpt or a leaflet, keep them with: {add} --supplement"
    if lost and is_stopped:
        yield f"Only if they are to go: {refresh} --accept-changes"
    else:
        yield f"Next: {refresh}{' --accept-changes' if is_stopped else ''}"
