"""`bearingdb decode`: what a bearing number means."""

from typing import Annotated

import typer

from bearingdb.options import Format, FormatOption
from schemas.errors import InputError

PANEL = "Look up"


def command(
    text: Annotated[list[str], typer.Argument(metavar="TEXT", help="A bearing number, alone or in a description.")],
    maker: Annotated[str | None, typer.Option(help="The brand whose codes these are, if the text names none.")] = None,
    form: FormatOption = Format.table,
) -> None:
    """Explain a bearing number part by part. Needs no warehouse.

    Example: bearingdb decode "SKF 6205-2RSH/C3"
    """
    from bearingdb.output import print_record, print_rows
    from schemas.designation.context import NO_NUMBER
    from schemas.designation.typed import decode, read_text

    typed = " ".join(text)
    readings = decode(typed, maker)
    if not readings:
        refusal = read_text(typed, maker).refusal
        why = " of a known system" if refusal == NO_NUMBER else f", since {refusal}"
        raise InputError(
            f"{typed[:80]!r} holds no bearing number{why}; type one such as 6205-2RS, "
            "or look a maker's own number up with `bearingdb show`."
        )
    if form is not Format.table:
        print_rows(readings, list(readings[0]), form)
        return
    for place, reading in enumerate(readings):
        if place:
            print("\nIt can also be read as:\n")
        print_rows(reading.pop("parts"), ["text", "meaning"], form)
        print()
        print_record({name: value for name, value in reading.items() if value})
