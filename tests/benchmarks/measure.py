"""What a benchmark reports, and the timers that they share."""

import subprocess
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass

import psutil


@dataclass(frozen=True)
class Measure:
    name: str
    value: float
    unit: str  # "x" for a ratio
    at_most: float | None = None
    at_least: float | None = None
    detail: str = ""

    @property
    def met(self):
        return (self.at_most is None or self.value <= self.at_most) and (
            self.at_least is None or self.value >= self.at_least
        )


def best_seconds(action, runs=3):
    def once():
        start = time.perf_counter()
        action()
        return time.perf_counter() - start

    return min(once() for _ in range(runs))


def run_process(command, env=None):
    """Seconds, and the peak of the resident megabytes summed over the process and its descendants.

    Memory is sampled, because the kernel's own peak for a child starts at its parent's size.
    """
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(
        [str(word) for word in command], env=env, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    )
    with ThreadPoolExecutor(1) as waiter:
        ended = waiter.submit(process.communicate)
        while wait([ended], timeout=0.2).not_done:
            with suppress(psutil.Error):
                peak = max(peak, sum(one.memory_info().rss for one in [process, *process.children(recursive=True)]))
    if process.returncode:
        raise RuntimeError(ended.result()[1])
    return time.perf_counter() - start, peak / 2**20
