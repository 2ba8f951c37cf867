"""The Prefect API that a flow needs: the user's, or one of our own on loopback. Call this before importing Prefect."""

import os
import signal
import socket
import subprocess
import sys
import urllib.error
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from pathlib import Path
from time import monotonic, sleep

from pipelines.children import SPAWN, end_with_parent, spawning
from schemas.errors import RefreshError

_LOOPBACK = "127.0.0.1"
_LONGEST_START_S = 600
_LONGEST_STOP_S = 10
_POLL_S = 0.1
_DISK_ERRORS = ("No space left", "disk is full", "Disk quota", "File too large", "disk I/O error")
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
    "PREFECT_SERVER_DATABASE_MIGRATE_ON_START": "false",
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
def in_prefect_home(home: Path) -> Iterator[None]:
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
            f"Prefect's server failed ({reason}); try again or, for a server of your own, "
            "check its state and your credentials."
        ) from None


class Server:
    """Takes a port and points Prefect's settings at it. `lasting` gives the server the UI and the scheduler."""

    def __init__(self, home: Path, lasting: bool) -> None:
        self._home, self._lasting = home, lasting
        child_end, self._parent_end = SPAWN.Pipe(duplex=False)
        # Bound here, so that the port is ours; a client that comes early waits in the queue.
        self._listener = socket.create_server((_LOOPBACK, 0))
        self._address = self._listener.getsockname()
        self.url = f"http://{_LOOPBACK}:{self._address[1]}"
        self._configure()
        self._process = SPAWN.Process(target=_serve, args=(self._listener, child_end, home, lasting))

    def start(self) -> None:
        """In the background."""
        with self._listener, spawning():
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
            PREFECT_SERVER_CORS_ALLOWED_ORIGINS=self.url,  # by default any web page could call it
            no_proxy=no_proxy,
            NO_PROXY=no_proxy,
        )

    def wait(self) -> None:
        deadline = monotonic() + _LONGEST_START_S
        while self._process.is_alive() and monotonic() < deadline:
            if self._is_up():
                return
            sleep(_POLL_S)
        log = self._home / "server.log"
        last_line = log.read_text(errors="replace").strip().rpartition("\n")[2] if log.exists() else ""
        if any(error in last_line for error in _DISK_ERRORS):
            remedy = "check the disk's free space and try again"
        else:
            remedy = "install the versions of Prefect and its dependencies that requirements.lock pins"
        raise RefreshError(
            f"Prefect's server did not start in {self._home} ({last_line or 'it gave no reason'}); {remedy}."
        )

    def _is_up(self) -> bool:
        with suppress(OSError), socket.create_connection(self._address, timeout=_LONGEST_START_S) as probe:
            probe.sendall(b"GET /api/health HTTP/1.0\r\n\r\n")
            return bool(probe.recv(1))
        return False

    def close(self) -> None:
        self._listener.close()
        if self._process.pid is None:
            return
        if self._lasting:
            self._process.terminate()
            self._process.join(_LONGEST_STOP_S)
        self._parent_end.close()
        self._process.join(_LONGEST_STOP_S if self._lasting else 0)
        self._process.kill()
        self._process.join()


def _serve(listener: socket.socket, pipe: Connection, home: Path, lasting: bool) -> None:
    end_with_parent(pipe)
    with (home / "server.log").open("w") as log:
        os.dup2(log.fileno(), sys.stdout.fileno())
        os.dup2(log.fileno(), sys.stderr.fileno())
    if lasting:
        _run_prefects_command(listener)
    else:
        from pipelines.quick_server import serve_quickly

        serve_quickly(listener, home)


def _run_prefects_command(listener: socket.socket) -> None:
    port = listener.getsockname()[1]
    listener.close()  # the command binds the port itself
    command = [sys.executable, "-m", "prefect", "--no-prompt", "server", "start", "--analytics-off"]
    server = subprocess.Popen([*command, "--host", _LOOPBACK, "--port", str(port)], stdin=subprocess.DEVNULL)
    signal.signal(signal.SIGTERM, lambda *_: server.terminate())
    server.wait()
