"""Options that several commands share, and options for figures, which take a decimal comma and a unit."""

import re
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from bearingdb.quantities import read_length_mm, read_load_kn, read_number
from schemas.closures import CLOSURE_GROUPS
from schemas.errors import InputError
from schemas.relations.listing import BEARING_TYPES

DEFAULT_DB = Path("bearings.duckdb")
_CLOSURE_SPELLINGS = {"shielded": "shield", "zz": "shield", "2z": "shield", "seal": "sealed", "2rs": "contact_seal"}


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


def number_option(help_text: str, *names: str, metavar: str = "NUMBER", **settings: Any) -> Any:
    """For `Annotated[float, number_option("Speed in 1/min.", metavar="RPM")]`."""
    return typer.Option(*names, parser=_parser(read_number), metavar=metavar, help=help_text, **settings)


def load_option(help_text: str, *names: str, **settings: Any) -> Any:
    """Gives kN, from `3.5`, `3,5`, `3.5kN` or `3500N`."""
    return typer.Option(*names, parser=_parser(read_load_kn), metavar="KN", help=help_text, **settings)


def length_option(help_text: str, *names: str, **settings: Any) -> Any:
    """Gives mm, from `25`, `25,4`, `1in` or `3/4"`."""
    return typer.Option(*names, parser=_parser(read_length_mm), metavar="MM", help=help_text, **settings)


def read_bearing_type(text: str) -> str:
    """`deep_groove_ball`, from that, from `deep groove ball` as tables print it, or from `Deep-groove`."""
    name = re.sub(r"[\s_-]+", "_", text.strip().lower()).removesuffix("_bearings").removesuffix("_bearing")
    for spelling in (name, f"{name}_ball", f"{name}_roller"):
        if spelling in BEARING_TYPES:
            return spelling
    raise InputError(f"{text[:40]!r} is no bearing type; choose from {', '.join(BEARING_TYPES)}.")


def read_closure(text: str) -> str:
    """A key of CLOSURE_GROUPS."""
    name = re.sub(r"[\s-]+", "_", text.strip().lower()).replace("non_contact", "noncontact")
    name = _CLOSURE_SPELLINGS.get(name, name)
    if name not in CLOSURE_GROUPS:
        raise InputError(f"{text[:40]!r} is no closure; choose from {', '.join(CLOSURE_GROUPS)}.")
    return name


def completer(*choices: str) -> Callable[[str], list[str]]:
    """For an option's `autocompletion`."""

    def complete(incomplete: str) -> list[str]:
        return [choice for choice in choices if choice.startswith(incomplete)]

    return complete


def _parser(read: Callable[[str], object]) -> Callable[[object], object]:
    def parse(given: object) -> object:
        try:
            return read(str(given))  # a default arrives as a number
        except InputError as error:
            raise typer.BadParameter(str(error)) from None

    return parse


DbOption = Annotated[Path, typer.Option("--db", metavar="PATH", envvar="BEARINGDB_PATH", help="The warehouse file.")]
FormatOption = Annotated[Format, typer.Option("--format", help="How to print the rows.")]
BearingTypeOption = Annotated[
    str | None,
    typer.Option(
        "--type",
        metavar="TYPE",
        parser=_parser(read_bearing_type),
        autocompletion=completer(*BEARING_TYPES),
        help='Only this type, such as deep_groove_ball or "tapered roller".',
    ),
]
ClosureOption = Annotated[
    str | None,
    typer.Option(
        "--closure",
        metavar="KIND",
        parser=_parser(read_closure),
        autocompletion=completer(*CLOSURE_GROUPS),
        help=f"Only this closure: {', '.join(CLOSURE_GROUPS)}.",
    ),
]
