"""Parsing in other processes of this machine."""

import os
from concurrent.futures import Future, ProcessPoolExecutor
from pathlib import Path
from typing import Protocol

from pipelines.lifeline import SPAWN, hold, spawning
from pipelines.parcel import Parcel, extract_parcel

_MOST_PROCESSES = 4  # each holds a catalogue in memory, and the largest one sets the time anyway


class Workers(Protocol):
    def extract(self, parcel: Parcel, target: Path) -> Future[None]:
        """Start to write the parcel's encoded records to `target`."""

    def close(self) -> None:
        """Abandon whatever is still running."""


class Processes:
    def __init__(self) -> None:
        held, self._lifeline = SPAWN.Pipe(duplex=False)
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        self._pool = ProcessPoolExecutor(min(cores, _MOST_PROCESSES), SPAWN, initializer=hold, initargs=(held,))

    def extract(self, parcel: Parcel, target: Path) -> Future[None]:
        with spawning():
            return self._pool.submit(extract_to, parcel, target)

    def close(self) -> None:
        self._lifeline.close()
        self._pool.shutdown()


def extract_to(parcel: Parcel, target: Path) -> None:
    target.write_bytes(extract_parcel(parcel, target.parent))
