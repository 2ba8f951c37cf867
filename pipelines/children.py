"""Child processes that cannot outlive the process that started them, however that one ends."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection

# Forking is unsafe once DuckDB or Prefect have started threads.
SPAWN = multiprocessing.get_context("spawn")


@contextmanager
def spawning() -> Iterator[None]:
    """Children started here ignore Ctrl-C, which would print their tracebacks before `end_with_parent`."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    resource_tracker.ensure_running()  # its start would lift the block
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def end_with_parent(pipe: Connection) -> None:
    """In a child: end at once, with any children of its own, when the other end of the pipe closes."""
    leads_group = hasattr(os, "setsid")
    if leads_group:
        os.setsid()  # Ctrl-C then reaches only the parent, which ends its children in order

    def watch() -> None:
        with suppress(EOFError, OSError):
            pipe.recv()
        if leads_group:
            os.killpg(os.getpid(), signal.SIGKILL)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
    collect_seldom()


def collect_seldom() -> None:
    """Imports and parsing make millions of objects that stay, and scanning them for garbage takes a fifth longer."""
    gc.set_threshold(200_000, 20, 50)
