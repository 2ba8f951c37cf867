"""The stages of a refresh as plain functions. The Prefect flow runs each one as a task."""

import gzip
import sys
import zlib
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path
from typing import Any, Protocol, TypeVar

from extract.discovery import discover
from extract.source import Source, bundled_sources
from pipelines.snapshot import (
    BUILDING_CODE,
    ReadError,
    Snapshot,
    code_checksum,
    decode_coverage,
    decode_extraction,
    take_snapshot,
)
from pipelines.workers import Processes, Workers
from schemas.errors import RefreshError
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.gate import Edition, is_missing, objections
from warehouse.history import Inputs, last_run
from warehouse.store import Store
from warehouse.summary import per_maker

Result = TypeVar("Result")
_LOSSES_NAMED = 3
_STEPS_BESIDE_READING = 3  # starting, building and publishing


class StageRunner(Protocol):
    def __call__(self, name: str, stage: Callable[..., Result], *arguments: Any) -> Result: ...


def directly(name: str, stage: Callable[..., Result], *arguments: Any) -> Result:
    return stage(*arguments)


def to_stderr(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


@dataclass(frozen=True)
class Request:
    db: Path
    sources: Path | None = None
    force: bool = False
    accept_changes: bool = False
    dask: str | None = None


@dataclass(frozen=True)
class Outcome:
    published: bool
    run: Record  # the last row of `refresh_run`
    makers: list[Record]

    def headline(self, db: Path) -> str:
        run = self.run
        if not self.published:
            return f"{db} is up to date: nothing has changed since run {run['run_id']} of {run['published_at']} UTC."
        changes = f", {run['changes']:,} change{'' if run['changes'] == 1 else 's'}" if run["run_id"] > 1 else ""
        return f"Published {db} as run {run['run_id']}: {run['bearings']:,} bearings{changes}."


@dataclass(frozen=True)
class _Earlier:
    """What the published warehouse says about itself."""

    run: Record = field(default_factory=dict)
    sources: list[Record] = field(default_factory=list)
    coverage: list[Record] = field(default_factory=list)


class Refresh:
    def __init__(
        self,
        request: Request,
        bundled: Sequence[Source] | None = None,
        workers: Workers | None = None,
        say: Callable[[str], None] = to_stderr,
    ) -> None:
        self.request = request
        self.store = Store(request.db)
        self.say = say
        self.on_step: Callable[[str], None] = lambda _: None  # told of each long step as it begins
        self._bundled = bundled_sources() if bundled is None else bundled
        self._workers = workers
        self._cache = self.store.folder / "cache"
        self._jobs: dict[str, Future[None]] = {}
        self._earlier = _Earlier()
        self._early: list[Snapshot] = []
        self._coverage: dict[str, list[Record]] = {}  # by the key of each snapshot that is extracted
        self._built: Inputs | None = None

    def look(self) -> Outcome | None:
        """The outcome if there is nothing to do. Takes no lock and writes nothing."""
        snapshots = self._readable_snapshots()
        return self._outcome(published=False) if snapshots and self._is_current(snapshots) else None

    @contextmanager
    def locked(self) -> Iterator[None]:
        with ExitStack() as stack:
            stack.enter_context(self.store.locked(self.say))
            stack.callback(self._stop_workers)
            yield

    def count_steps(self) -> int:
        return len(self.discover()) + _STEPS_BESIDE_READING

    def start_early(self) -> None:
        """Set the parsing going before the stages ask for it."""
        snapshots = self._readable_snapshots()
        if snapshots and not self._is_current(snapshots):
            self._early = snapshots
            self._start(snapshots)

    def finish_parsing(self) -> None:
        """Wait for what `start_early` set going."""
        self._extract_all(self._early, directly)

    def build_early(self) -> None:
        """Build before the stages ask for it. They still check the sources, and build again if one has changed."""
        if self._early:
            self._build(self._early)

    def run(self, stage: StageRunner = directly) -> Outcome:
        """All stages, in order. Call it inside `locked`."""
        snapshots = [
            stage(f"read {source.file_name}", take_snapshot, source) for source in stage("discover", self.discover)
        ]
        if self._is_current(snapshots):
            return self._outcome(published=False)
        self._start(snapshots)
        self._extract_all(snapshots, stage)
        if not self.request.accept_changes:
            makers = [snapshot.source.maker for snapshot in snapshots] + [
                row["manufacturer"] for row in self._earlier.sources
            ]
            spellings = {maker.casefold(): maker for maker in reversed(makers)}
            for maker in dict.fromkeys(spellings[maker.casefold()] for maker in makers):
                stage(f"check {maker}", self._check, maker, snapshots)
        built = stage("build", self._build, snapshots)
        self.on_step("Publishing")
        stage("publish", self._publish, built, snapshots)
        return self._outcome(published=True)

    def discover(self) -> list[Source]:
        with self.store.published() as connection:
            if connection:
                run = last_run(connection)
                sources = fetch_records(connection, f"FROM refresh_source WHERE run_id = {run['run_id']}")
                self._earlier = _Earlier(run, sources, fetch_records(connection, "FROM coverage"))
        folder = self._folder()
        return discover(Path(folder) if folder else None, self._bundled)

    def _folder(self) -> str | None:
        return str(self.request.sources.absolute()) if self.request.sources else self._earlier.run.get("sources_folder")

    def _readable_snapshots(self) -> list[Snapshot]:
        """None at all if a read fails: the `read` stage tries again, and reports it."""
        with suppress(ReadError):
            return [take_snapshot(source) for source in self.discover()]
        return []

    def _inputs(self, snapshots: list[Snapshot]) -> Inputs:
        parts = (code_checksum(BUILDING_CODE), *(snapshot.key for snapshot in snapshots))
        checksum = sha256(" ".join(parts).encode()).hexdigest()
        return Inputs(checksum, self._folder(), tuple(snapshot.as_record() for snapshot in snapshots))

    def _is_current(self, snapshots: list[Snapshot]) -> bool:
        inputs, run = self._inputs(snapshots), self._earlier.run
        unchanged = (inputs.checksum, inputs.sources_folder) == (run.get("checksum"), run.get("sources_folder"))
        return unchanged and not self.request.force and not self.store.log.exists()

    def _start(self, snapshots: list[Snapshot]) -> None:
        unstarted = (snapshot for snapshot in snapshots if snapshot.key not in self._jobs)
        if pending := [snapshot for snapshot in unstarted if self.request.force or not self._is_cached(snapshot)]:
            self._workers = self._workers or self._start_workers()
            for snapshot in sorted(pending, key=_size, reverse=True):
                self._jobs[snapshot.key] = self._workers.extract(snapshot, self.store.scratch / snapshot.key)
            self.say(f"Reading {', '.join(snapshot.source.file_name for snapshot in pending)}")

    def _start_workers(self) -> Workers:
        if not self.request.dask:
            return Processes()
        from pipelines.cluster import Cluster

        return Cluster(self.request.dask)

    def _stop_workers(self) -> None:
        if self._workers:
            self._workers.close()
            self._workers = None

    def _wait_for(self, job: Future[None]) -> None:
        try:
            with self.store.writing():
                job.result()
        except BrokenExecutor:
            raise RefreshError("A parsing process was killed, perhaps for lack of memory; try again.") from None

    def _cached(self, snapshot: Snapshot) -> Path:
        return self._cache / f"{snapshot.key}.json.gz"

    def _is_cached(self, snapshot: Snapshot) -> bool:
        try:
            return bool(gzip.decompress(self._cached(snapshot).read_bytes()))
        except (OSError, EOFError, zlib.error):
            return False

    def _extract_all(self, snapshots: list[Snapshot], stage: StageRunner) -> None:
        # A second's work for `build`, done while we wait anyway. DuckDB imports pandas to bind a parameter.
        import pandas  # noqa: F401

        from warehouse import build  # noqa: F401

        for snapshot in sorted(snapshots, key=_size):
            stage(f"extract {snapshot.source.file_name}", self._extract, snapshot)
        self._stop_workers()

    def _extract(self, snapshot: Snapshot) -> None:
        """Read, parse and validate, unless the cache holds the result."""
        if snapshot.key in self._coverage:
            return
        self.on_step(f"Reading {snapshot.source.file_name}")
        if job := self._jobs.get(snapshot.key):
            self._wait_for(job)
            with self.store.writing():
                self._cache.mkdir(exist_ok=True)
                (self.store.scratch / snapshot.key).replace(self._cached(snapshot))
        coverage = self._coverage[snapshot.key] = decode_coverage(self._cached(snapshot))
        records = sum(row["records"] for row in coverage)
        missing = sum(map(is_missing, coverage))
        self.say(
            f"{snapshot.source.maker}: {records:,} records from {snapshot.source.file_name}"
            + ("" if job else " (unchanged)")
            + (f"; {missing} of its profile's sections not found" if missing else "")
        )

    def _check(self, maker: str, snapshots: list[Snapshot]) -> None:
        """The publishing gate."""
        earlier = (self._earlier.sources, self._earlier.coverage)
        own = [snapshot for snapshot in snapshots if snapshot.source.maker == maker]
        coverage = [row for snapshot in own for row in self._coverage[snapshot.key]]
        shipped = {source.profile for source in self._bundled}
        found = objections(
            maker,
            Edition(*([row for row in rows if row["manufacturer"].casefold() == maker.casefold()] for rows in earlier)),
            Edition([snapshot.as_record() for snapshot in own], coverage),
            bundled_profile=any(snapshot.source.profile in shipped for snapshot in own),
        )
        if found:
            more = f" (and {len(found) - _LOSSES_NAMED} more losses)" if len(found) > _LOSSES_NAMED else ""
            raise RefreshError(
                f"Nothing was published, because {', '.join(found[:_LOSSES_NAMED])}{more}; "
                "check the source, or refresh with --accept-changes if that is intended."
            )

    def _build(self, snapshots: list[Snapshot]) -> Path:
        from warehouse.build import build_warehouse

        built, inputs = self.store.scratch / "built.duckdb", self._inputs(snapshots)
        if inputs == self._built:
            return built
        self.on_step("Building")
        self.say("Building the warehouse")
        extractions = (decode_extraction(self._cached(snapshot).read_bytes()) for snapshot in snapshots)
        with self.store.writing():
            built.unlink(missing_ok=True)
            build_warehouse(extractions, built, inputs)
        self._built = inputs
        return built

    def _publish(self, built: Path, snapshots: list[Snapshot]) -> None:
        with self.store.writing():
            self.store.publish(built, self.say)
        with suppress(OSError):  # the warehouse is published, and the next refresh tidies up again
            for outdated in set(self._cache.iterdir()) - set(map(self._cached, snapshots)):
                outdated.unlink()

    def _outcome(self, published: bool) -> Outcome:
        with self.store.published() as connection:
            if connection is None:
                raise RefreshError(f"{self.store.path} was removed during the refresh; run it again.")
            return Outcome(published, last_run(connection), per_maker(connection))


def _size(snapshot: Snapshot) -> int:
    return len(snapshot.data)
