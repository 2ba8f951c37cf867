"""A progress bar for long work. Any layer may report; it is drawn only for the command, and only on a terminal."""

import os
import sys
import time
from collections.abc import Iterable, Iterator, Sized
from types import TracebackType
from typing import TYPE_CHECKING, Self, TypeVar

if TYPE_CHECKING:
    from rich.progress import Progress

Item = TypeVar("Item")

# Shorter work gets no bar, which would only flicker and cost the import of rich.
QUIET_SECONDS = 0.5


class ProgressBar:
    """`with ProgressBar("Reading pages", total) as bar: bar.advance()`. Of nested bars the outermost is drawn."""

    drawing_process: int | None = None  # a forked worker inherits this, but has another id
    _outermost: "ProgressBar | None" = None

    def __init__(self, label: str, total: int | None = None, quiet_seconds: float = QUIET_SECONDS) -> None:
        self._label, self._total, self._done = label, total, 0
        self._due = time.monotonic() + quiet_seconds
        self._display: Progress | None = None

    def __enter__(self) -> Self:
        if ProgressBar._outermost is None and ProgressBar.drawing_process == os.getpid():
            ProgressBar._outermost = self
        self.advance(0)
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        if ProgressBar._outermost is self:
            ProgressBar._outermost = None
        if self._display:
            self._display.stop()

    def advance(self, steps: int = 1, label: str | None = None) -> None:
        self._done += steps
        self._label = label or self._label
        if ProgressBar._outermost is not self or time.monotonic() < self._due:
            return
        self._display = self._display or _start_display(self._label, self._total)
        self._display.update(self._display.task_ids[0], completed=self._done, description=self._label)


def show_progress_on_terminal() -> None:
    """The command calls this once. Without it, as in a user's Python program, nothing is drawn."""
    if sys.stderr.isatty() and os.environ.get("TERM") != "dumb":
        ProgressBar.drawing_process = os.getpid()


def track(items: Iterable[Item], label: str, total: int | None = None) -> Iterator[Item]:
    """The items, with a bar that advances as each is finished."""
    with ProgressBar(label, len(items) if isinstance(items, Sized) else total) as bar:
        for item in items:
            yield item
            bar.advance()


def _start_display(label: str, total: int | None) -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    display = Progress(
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        TaskProgressColumn(),
        TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,  # data stays on stdout
    )
    display.add_task(label, total=total)
    display.start()
    return display
