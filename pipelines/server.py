"""The Prefect API that a flow needs: the user's, or one of our own on loopback. Call this before importing Prefect."""

import asyncio
import os
import socket
import sqlite3
import sys
import urllib.error
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from importlib.metadata import version
from multiprocessing.connection import Connection
from pathlib import Path
from time import monotonic

from pipelines.lifeline import SPAWN, hold, spawning
from schemas.errors import RefreshError

_LOOPBACK = "127.0.0.1"
_LONGEST_START_S = 600
_LONGEST_STOP_S = 10
_PRIVATE_AND_QUIET = {
    "DO_NOT_TRACK": "1",
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
    "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
    "PREFECT_TELEMETRY_ENABLE_RESOURCE_METRICS": "false",
    "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
    "PREFECT_SERVER_EPHEMERAL_ENABLED": "false",
    "PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL": "CRITICAL",
}
# Nobody will look at the records of a server that ends with the refresh.
_THROWAWAY = {
    "PREFECT_SERVER_UI_ENABLED": "false",
    "PREFECT_LOGGING_TO_API_ENABLED": "false",
    "PREFECT_SERVER_REGISTER_BLOCKS_ON_START": "false",
}


def users_api() -> str | None:
    """Only the environment can name one: no profile, and no `.env` that happens to lie in the working folder."""
    return os.environ.get("PREFECT_API_URL") or None


def answers(api_url: str) -> bool:
    try:
        urllib.request.urlopen(f"{api_url.rstrip('/')}/health", timeout=10).close()
    except urllib.error.HTTPError as refusal:
        return refusal.code in (401, 403)  # Prefect itself will present the user's credentials
    except (OSError, ValueError):
        return False
    return True


@contextmanager
def at_home(home: Path) -> Iterator[None]:
    """Prefect reads settings from files in the working folder, so the process moves to a folder that has none."""
    home.mkdir(parents=True, exist_ok=True)
    os.environ.update(_PRIVATE_AND_QUIET, PREFECT_HOME=str(home))
    sys.path[:] = [str(Path(entry).absolute()) for entry in sys.path]
    before = Path.cwd()
    os.chdir(home)
    try:
        yield
    finally:
        os.chdir(before)


@contextmanager
def api_faults() -> Iterator[None]:
    """Turns a server that refuses us or breaks down into one sentence."""
    import httpx

    try:
        yield
    except (httpx.HTTPError, RuntimeError) as error:
        # Prefect wraps what its client meets while it checks the server's version, and while it polls.
        cause = error if isinstance(error, httpx.HTTPError) else error.__cause__
        if not isinstance(cause, httpx.HTTPError) and "Service exceeded error threshold" not in str(error):
            raise
        reason = f"status {cause.response.status_code}" if isinstance(cause, httpx.HTTPStatusError) else "no answer"
        raise RefreshError(
            f"Prefect's server failed ({reason}); check the disk's free space or, for a server of your own, "
            "its state and your credentials."
        ) from None


class Server:
    """Starts at once and in the background. `lasting` gives it the UI and the scheduler."""

    def __init__(self, home: Path, lasting: bool) -> None:
        self._home, self._lasting = home, lasting
        held, self._lifeline = SPAWN.Pipe(duplex=False)
        # Bound here, so that the port is ours; a client that comes early waits in the queue.
        with socket.create_server((_LOOPBACK, 0)) as listener:
            self._address = listener.getsockname()
            self.url = f"http://{_LOOPBACK}:{self._address[1]}"
            self._configure()
            self._process = SPAWN.Process(target=_serve, args=(listener, held, home, lasting))
            with spawning():
                self._process.start()

    def _configure(self) -> None:
        for name in [name for name in os.environ if name.startswith("PREFECT_")]:
            del os.environ[name]
        no_proxy = ",".join(filter(None, [os.environ.get("no_proxy") or os.environ.get("NO_PROXY"), _LOOPBACK]))
        os.environ.update(
            _PRIVATE_AND_QUIET | ({} if self._lasting else _THROWAWAY),
            PREFECT_HOME=str(self._home),
            PREFECT_API_URL=f"{self.url}/api",
            PREFECT_SERVER_UI_STATIC_DIRECTORY=str(self._home / "ui"),
            PREFECT_SERVER_DATABASE_MIGRATE_ON_START="false",
            PREFECT_SERVER_CORS_ALLOWED_ORIGINS=self.url,  # by default any web page could call it
            no_proxy=no_proxy,
            NO_PROXY=no_proxy,
        )

    def wait(self, meanwhile: Callable[[], None] = lambda: None) -> None:
        deadline = monotonic() + _LONGEST_START_S
        with suppress(OSError), socket.create_connection(self._address, timeout=0.1) as probe:
            probe.sendall(b"GET /api/health HTTP/1.0\r\n\r\n")
            while monotonic() < deadline:
                meanwhile()
                with suppress(TimeoutError):
                    if probe.recv(1024):
                        return
                    break
        self._process.join(1)
        log = self._home / "server.log"
        last_words = log.read_text(errors="replace").strip().rpartition("\n")[2] if log.exists() else ""
        raise RefreshError(
            f"Prefect's server did not start in {self._home} ({last_words or 'it gave no reason'}); "
            "check the disk's free space and try again."
        )

    def close(self) -> None:
        if self._lasting:
            self._process.terminate()
            self._process.join(_LONGEST_STOP_S)
        self._lifeline.close()
        self._process.kill()
        self._process.join()


def _serve(listener: socket.socket, lifeline: Connection, home: Path, lasting: bool) -> None:
    hold(lifeline)
    with (home / "server.log").open("w") as log:
        os.dup2(log.fileno(), 1)
        os.dup2(log.fileno(), 2)
    import uvicorn
    from prefect.server.api.server import create_app

    async def serve() -> None:
        await _prepare_database(home / "prefect.db")
        app = create_app(ephemeral=not lasting, webserver_only=not lasting, final=True)
        await uvicorn.Server(uvicorn.Config(app, log_level="error", lifespan="on")).serve([listener])

    asyncio.run(serve())


async def _prepare_database(database: Path) -> None:
    """Creating Prefect's tables takes longer than all the parsing, so an empty database is kept to copy from."""
    from prefect.server.database import provide_database_interface

    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "bearingdb")  # noqa: PTH111
    template = cache / f"prefect-{version('prefect')}.db"
    is_new = not database.exists()
    draft = database.with_suffix(".new")
    if is_new and _copy_database(template, draft):
        draft.replace(database)
        return
    await provide_database_interface().create_db()
    if is_new:
        with suppress(OSError):  # without the template the next start is merely slower
            cache.mkdir(parents=True, exist_ok=True)
            draft = template.with_suffix(f".{os.getpid()}")
            if _copy_database(database, draft):
                draft.replace(template)


def _copy_database(source: Path, target: Path) -> bool:
    try:
        with closing(sqlite3.connect(f"{source.absolute().as_uri()}?mode=ro", uri=True)) as original:
            original.execute("SELECT version_num FROM alembic_version")
            with closing(sqlite3.connect(target)) as copy:
                original.backup(copy)
    except sqlite3.Error:
        target.unlink(missing_ok=True)
        return False
    return True
