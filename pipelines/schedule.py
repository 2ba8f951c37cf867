"""The refresh served as a Prefect deployment."""

import logging
import os
import re
import signal
import sys
from contextlib import ExitStack, closing
from datetime import datetime
from hashlib import sha256
from pathlib import Path
from zoneinfo import ZoneInfo

from cronsim import CronSim, CronSimError
from filelock import FileLock, Timeout

from pipelines.refresh import Refresh, Request, to_stderr
from pipelines.server import Server, answers, api_faults, in_prefect_home, users_api
from schemas.errors import InputError

_CRON_FIELDS = 5
_NICKNAMES = {
    "@hourly": "0 * * * *",
    "@daily": "0 0 * * *",
    "@midnight": "0 0 * * *",
    "@weekly": "0 0 * * 0",
    "@monthly": "0 0 1 * *",
    "@yearly": "0 0 1 1 *",
    "@annually": "0 0 1 1 *",
}


class _RunnerErrors(logging.Handler):
    """Reports a run that crashed or never started, and so wrote no message of its own."""

    def emit(self, record: logging.LogRecord) -> None:
        to_stderr(record.getMessage().partition("\n")[0])


def serve(request: Request, cron: str, timezone: str) -> None:
    """Runs until SIGINT or SIGTERM. The request's paths must be absolute."""
    # A mistake shows now, not at the first run.
    next_run(cron, timezone)
    refresh = Refresh(request)
    refresh.discover()
    if (api := users_api()) and not answers(api):
        raise InputError("No Prefect server answers at PREFECT_API_URL; start it, or unset the variable to use ours.")
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    home = refresh.store.folder / "prefect"
    with ExitStack() as stack:
        try:
            stack.enter_context(in_prefect_home(home))
            stack.enter_context(FileLock(home / "lock", timeout=0))
        except Timeout:
            raise InputError(f"Another `bearingdb schedule` is serving {request.db}; stop that one first.") from None
        except OSError as error:
            raise refresh.store.unwritable(error) from None
        server = None if api else stack.enter_context(closing(Server(home, lasting=True)))
        if server:
            server.start()
        os.environ.setdefault("PREFECT_RUNNER_POLL_FREQUENCY", "5")

        from prefect.schedules import Cron
        from prefect.settings import get_current_settings

        from pipelines.flow import refresh_flow

        try:
            timetable = Cron(cron, timezone=timezone)
        except ValueError:
            raise _no_timetable(cron) from None
        if server:
            to_stderr("Starting a Prefect server")
            server.wait()
        print(f"Prefect UI: {server.url if server else get_current_settings().ui_url}", flush=True)
        first_run = next_run(cron, timezone)
        to_stderr(f"Refreshing {request.db} on '{cron}', next at {first_run:%Y-%m-%d %H:%M %Z}. Stop with Ctrl-C.")
        logging.getLogger("prefect.runner").addHandler(_RunnerErrors(logging.ERROR))
        stack.enter_context(api_faults())
        refresh_flow.serve(
            name=_deployment_name(refresh.store.path),
            schedule=timetable,
            parameters={"db": request.db, "sources": request.sources, "dask": request.dask},
            limit=1,
            print_starting_message=False,
        )


def next_run(cron: str, timezone: str) -> datetime:
    try:
        zone = ZoneInfo(timezone)
    except (KeyError, ValueError, OSError):
        raise InputError(f"'{timezone}' is not a time zone; give a name such as Europe/Berlin or UTC.") from None
    fields = _NICKNAMES.get(cron.strip().lower(), cron).replace("?", "*").split()
    # Prefect takes seconds as a sixth field, and cronsim as the first.
    days_and_times, seconds = fields[:_CRON_FIELDS], fields[_CRON_FIELDS : _CRON_FIELDS + 1]
    try:
        return next(CronSim(" ".join(seconds + days_and_times), datetime.now(zone)))
    except (CronSimError, StopIteration):
        raise _no_timetable(cron) from None


def _no_timetable(cron: str) -> InputError:
    return InputError(
        f"'{cron}' is not a cron expression that ever fires; give five fields in quotes, "
        "as in '0 6 * * 1' for 06:00 on Mondays."
    )


def _deployment_name(db: Path) -> str:
    """Warehouses of the same name in different folders may share a server."""
    return f"{re.sub(r'[^A-Za-z0-9]+', '-', db.stem)}-{sha256(os.fsencode(db)).hexdigest()[:6]}"
