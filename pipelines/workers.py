"""Parsing in other processes of this machine."""

import os
from concurrent.futures import Future, ProcessPoolExecutor
from pathlib import Path
from typing import Protocol

from pipelines.children import SPAWN, end_with_parent, spawning
from pipelines.snapshot import Snapshot, extract_snapshot

_MOST_PROCESSES = 4  # each holds a catalogue in memory, and the largest one sets the time anyway


class Workers(Protocol):
    def extract(self, snapshot: Snapshot, target: Path) -> Future[None]:
        """Start to write the snapshot's encoded records to `target`."""

    def close(self) -> None:
        """Abandon whatever is still running."""


class Processes:
    def __init__(self) -> None:
        child_end, self._parent_end = SPAWN.Pipe(duplex=False)
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        self._pool = ProcessPoolExecutor(
            min(cores, _MOST_PROCESSES), SPAWN, initializer=end_with_parent, initargs=(child_end,)
        )

    def extract(self, snapshot: Snapshot, target: Path) -> Future[None]:
        with spawning():
            return self._pool.submit(extract_to, snapshot, target)

    def close(self) -> None:
        self._parent_end.close()
        self._pool.shutdown()


def extract_to(snapshot: Snapshot, target: Path) -> None:
    target.write_bytes(extract_snapshot(snapshot, target.parent))
