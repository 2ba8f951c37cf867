"""The refresh served as a Prefect deployment."""

import asyncio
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

from filelock import FileLock, Timeout

from pipelines.refresh import Refresh, Request, to_stderr
from pipelines.server import Server, answers, api_faults, at_home, users_api
from schemas.errors import InputError


class _Complaints(logging.Handler):
    """A run that crashed or never started cannot speak for itself."""

    def emit(self, record: logging.LogRecord) -> None:
        to_stderr(record.getMessage().partition("\n")[0])


def serve(request: Request, cron: str, timezone: str) -> None:
    """Runs until SIGINT or SIGTERM. The request's paths must be absolute."""
    refresh = Refresh(request)
    refresh.discover()  # a mistake shows now, not at the first run
    if (api := users_api()) and not answers(api):
        raise InputError("No Prefect server answers at PREFECT_API_URL; start it, or unset the variable to use ours.")
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    home = refresh.store.folder / "prefect"
    with ExitStack() as stack:
        with refresh.store.writing():
            stack.enter_context(at_home(home))
        try:
            stack.enter_context(FileLock(home / "lock", timeout=0))
        except Timeout:
            raise InputError(f"Another `bearingdb schedule` is serving {request.db}; stop that one first.") from None
        server = None if api else stack.enter_context(closing(Server(home, lasting=True)))
        os.environ.setdefault("PREFECT_RUNNER_POLL_FREQUENCY", "5")

        from prefect.schedules import Cron
        from prefect.settings import get_current_settings

        from pipelines.flow import refresh_flow

        next_run(cron, timezone)
        if server:
            to_stderr("Starting a Prefect server")
            server.wait()
        print(f"Prefect UI: {server.url if server else get_current_settings().ui_url}", flush=True)
        first_run = next_run(cron, timezone)
        to_stderr(f"Refreshing {request.db} on '{cron}', next at {first_run:%Y-%m-%d %H:%M %Z}. Stop with Ctrl-C.")
        logging.getLogger("prefect.runner").addHandler(_Complaints(logging.ERROR))
        stack.enter_context(api_faults())
        refresh_flow.serve(
            name=_deployment_name(refresh.store.path),
            schedule=Cron(cron, timezone=timezone),
            parameters={"db": request.db, "sources": request.sources, "dask": request.dask},
            limit=1,
            print_starting_message=False,
        )


def next_run(cron: str, timezone: str) -> datetime:
    from prefect.server.schemas.schedules import CronSchedule

    try:
        zone = ZoneInfo(timezone)
    except (KeyError, ValueError, OSError):
        raise InputError(f"'{timezone}' is not a time zone; give a name such as Europe/Berlin or UTC.") from None
    try:
        [first] = asyncio.run(CronSchedule(cron=cron, timezone=timezone).get_dates(n=1))
        return first.astimezone(zone)
    except ValueError:
        raise InputError(
            f"'{cron}' is not a cron expression that ever fires; give five fields in quotes, "
            "as in '0 6 * * 1' for 06:00 on Mondays."
        ) from None


def _deployment_name(db: Path) -> str:
    """Warehouses of the same name in different folders may share a server."""
    return f"{re.sub(r'[^A-Za-z0-9]+', '-', db.stem)}-{sha256(os.fsencode(db)).hexdigest()[:6]}"
