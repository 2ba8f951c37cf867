"""Help pages in plain text that fits 80 columns, and a bad option's value refused in one sentence."""

from itertools import groupby
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from schemas.errors import InputError

# By the name of the option's type, in old and new versions of Typer.
_METAVARS = {"float": "NUMBER", "float range": "NUMBER", "path": "PATH", "file": "FILE", "directory": "DIR"}
_METAVARS |= dict.fromkeys(("int", "int range", "integer", "integer range"), "N")
_LONGEST_METAVAR = 24


class Overview(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        """Under their headings, each with the whole first sentence of its help."""
        width = max(map(len, self.commands))
        for panel, commands in groupby(self.commands.items(), lambda item: getattr(item[1], "rich_help_panel", "")):
            with formatter.section(panel):
                formatter.write_dl([(name.ljust(width), command.get_short_help_str(200)) for name, command in commands])


class Subcommand(TyperCommand):
    def __init__(self, *arguments: Any, **settings: Any) -> None:
        super().__init__(*arguments, **settings)
        for parameter in self.params:
            if not parameter.metavar:
                _describe_value(parameter)

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return ["[OPTIONS]", *(_argument_label(parameter) for parameter in self.params if _is_argument(parameter))]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        """An option that names a `rich_help_panel` is listed under that heading."""
        sections: dict[str, list[tuple[str, str]]] = {}
        for parameter in self.get_params(ctx):
            if record := parameter.get_help_record(ctx):
                usual = "Options"
                if _is_argument(parameter):
                    usual, record = "Arguments", (_argument_label(parameter), record[1])
                elif "--help" in parameter.opts:
                    record = ("--help, -h", record[1])  # every line starts with a long option
                sections.setdefault(getattr(parameter, "rich_help_panel", None) or usual, []).append(record)
        for heading, records in sections.items():
            with formatter.section(heading):
                formatter.write_dl(records)

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        try:
            return super().parse_args(ctx, args)
        except typer.BadParameter as error:
            if not error.message:  # a missing option, for which the usage line is the remedy
                raise
            raise InputError(error.format_message()) from None


def _is_argument(parameter: Any) -> bool:
    return bool(parameter.param_type_name == "argument")


def _argument_label(argument: Any) -> str:
    """Each version of Typer decorates an argument in a way of its own, so the label is made here."""
    name = argument.metavar.strip("[]")
    return name if argument.required else f"[{name}]"


def _value_type(parameter: Any) -> tuple[str, list[str]]:
    """The name of the type, and its choices. From 0.29 Typer has a description in place of Click's type."""
    if hasattr(parameter, "type"):
        name, choices = parameter.type.name, getattr(parameter.type, "choices", ())
    else:
        name = parameter.display_type(None).strip("<>").removeprefix("list[").removesuffix("]")
        choices = parameter.type_descriptor.choices or ()
    return name.lower(), [str(choice) for choice in choices]


def _describe_value(parameter: Any) -> None:
    type_name, choices = _value_type(parameter)
    if len("|".join(choices)) > _LONGEST_METAVAR:
        parameter.metavar = "NAME"
        parameter.help = f"{parameter.help or ''} One of {', '.join(choices)}."
    elif choices:
        parameter.metavar = "|".join(choices)
    elif not _is_argument(parameter) and type_name in _METAVARS:
        parameter.metavar = _METAVARS[type_name]
    else:
        parameter.metavar = "NAME" if parameter.name == "maker" else parameter.name.upper()
