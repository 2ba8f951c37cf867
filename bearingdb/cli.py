"""The `bearingdb` command."""

import pkgutil
import sys
from importlib import import_module

import typer

from bearingdb import commands
from schemas.errors import BearingdbError


def build_app(only: str | None = None) -> typer.Typer:
    """Only the subcommand that is asked for is imported, which keeps a query's start short."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback()(_about)
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [only] if only in names else names:
        module = import_module(f"{commands.__name__}.{name}")
        app.command(name, rich_help_panel=module.PANEL)(module.command)
    return app


def _about() -> None:
    """Bearing makers' catalogues as one DuckDB warehouse. Start with `bearingdb refresh`."""


def main() -> None:
    try:
        build_app(sys.argv[1] if len(sys.argv) > 1 else None)(prog_name="bearingdb")
    except BearingdbError as error:
        print(error, file=sys.stderr)
        sys.exit(error.exit_status)
