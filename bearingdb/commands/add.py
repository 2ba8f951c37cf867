"""`bearingdb add`: a catalogue and its drafted profile into a sources folder."""

import shlex
import sys
from pathlib import Path
from typing import Annotated

import typer

from bearingdb.commands.extract import FileArgument, MakerOption, ProfileOption

PANEL = "Build"


def command(
    file: FileArgument,
    maker: MakerOption,
    sources: Annotated[Path, typer.Option(metavar="DIR", help="The folder of your catalogues; made if it is missing.")],
    profile: ProfileOption = None,
    replace: Annotated[
        bool, typer.Option("--replace", help="The file is a new edition: it takes the old one's place and its profile.")
    ] = False,
) -> None:
    """Store a catalogue with a drafted, editable profile, for the next refresh to load.

    Example: bearingdb add catalogue.pdf --maker ACME --sources catalogues
    """
    from extract.adding import add_catalogue
    from extract.preview import summary
    from warehouse.gate import is_missing

    added = add_catalogue(file, maker, sources, profile, replace)
    print(*summary(added.extraction), sep="\n", file=sys.stderr)
    how = f"with the profile {added.profile}" if added.profile else "in place of this maker's bundled tables"
    print(f"Stored {added.file} {how}.")
    refresh = f"bearingdb refresh --sources {shlex.quote(str(sources))}"
    if missing := sum(map(is_missing, added.extraction["coverage"])):
        print(f"It lacks {missing} of its profile's sections, which a refresh accepts only when told to.")
        refresh += " --accept-changes"
    print(f"Next: {refresh}")
