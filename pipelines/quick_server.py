"""The Prefect server of a single refresh, which starts in half the time of `prefect server start`.

This is the one place that uses Prefect's internals, and the reason why Prefect is capped at a tested minor version.
"""

import asyncio
import os
import socket
import sqlite3
from contextlib import closing, suppress
from importlib.metadata import version
from pathlib import Path

import uvicorn
from prefect.server.api.server import create_app
from prefect.server.database import provide_database_interface


def serve_quickly(listener: socket.socket, home: Path) -> None:
    async def serve() -> None:
        await _prepare_database(home / "prefect.db")
        app = create_app(ephemeral=True, webserver_only=True, final=True)
        await uvicorn.Server(uvicorn.Config(app, log_level="error", lifespan="on")).serve([listener])

    asyncio.run(serve())


async def _prepare_database(database: Path) -> None:
    """Creating Prefect's tables takes longer than all the parsing, so an empty database is kept to copy from."""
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
