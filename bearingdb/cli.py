"""The `bearingdb` command."""

import errno
import io
import os
import sys
from importlib import import_module
from typing import Annotated

import typer

from bearingdb.help import Overview, Subcommand
from bearingdb.output import note
from schemas.errors import BearingdbError
from schemas.progress import show_progress_on_terminal
from schemas.version import PACKAGE_VERSION

# Help lists the commands in this order, which is the order in which a newcomer needs them.
COMMANDS = (
    "refresh", "extract", "add", "schedule", "restore",
    "show", "limits", "equivalents", "find", "match", "decode", "sql",
    "life", "fit", "select", "shaft",
    "quality", "changes", "report", "export",
)  # fmt: skip
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as a shell reports SIGINT and SIGPIPE


def build_app(only: str | None = None) -> typer.Typer:
    """Only the subcommand that is asked for is imported, which keeps a query's start short."""
    app = typer.Typer(
        cls=Overview,
        add_completion=only not in COMMANDS,
        rich_markup_mode=None,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_about)
    for name in [only] if only in COMMANDS else COMMANDS:
        module = import_module(f"bearingdb.commands.{name}")
        app.command(name, cls=Subcommand, rich_help_panel=module.PANEL)(module.command)
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"bearingdb {PACKAGE_VERSION}")
        raise typer.Exit


def _about(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version and exit.")
    ] = False,
) -> None:
    """Bearing makers' catalogues as one DuckDB warehouse. Start with `bearingdb refresh`."""


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Data in a pipe or file is UTF-8 whatever the locale; a terminal shows what it can.
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="backslashreplace")
    show_progress_on_terminal()
    try:
        try:
            build_app(sys.argv[1] if len(sys.argv) > 1 else None)(prog_name="bearingdb")
        finally:
            sys.stdout.flush()
    except BearingdbError as error:
        note(str(error))
        sys.exit(error.exit_status)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except BrokenPipeError:
        _discard_output()
        sys.exit(_PIPE_CLOSED)
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise
        _discard_output()
        sys.exit(f"The output is incomplete ({error.strerror}); free some space and run the command again.")
    except RuntimeError as error:
        if str(error) != "Query interrupted":  # how DuckDB reports Ctrl-C during a query
            raise
        sys.exit(_INTERRUPTED)


def _discard_output() -> None:
    """Python flushes stdout again on exit, and would complain again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
