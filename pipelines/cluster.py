"""Parsing on a Dask cluster. Files travel as bytes, so its workers need bearingdb but no shared disk."""

import importlib
import logging
import warnings
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any

from extract.lines import Line
from extract.readers import is_pdf
from pipelines.snapshot import Snapshot, as_files, extract_snapshot
from schemas.errors import InputError, RefreshError

PAGES_PER_BATCH = 16
_CONNECT_S = 15
_WAIT_FOR_WORKER_S = 120
_CATALOGUES_AT_ONCE = 32


class Cluster:
    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise InputError("--dask needs Dask; run `pip install '.[dask]'` in a clone of bearingdb.") from None
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        warnings.filterwarnings("ignore", "Sending large graph")
        self._address = address
        connect: Any = Client  # which carries no type annotations
        try:
            self._client = connect(address, timeout=_CONNECT_S, set_as_default=False)
        except (OSError, ValueError):
            raise InputError(f"No Dask scheduler answers at {address}; start one or check the address.") from None
        try:
            self._client.wait_for_workers(1, timeout=_WAIT_FOR_WORKER_S)
        except TimeoutError:
            self._client.close()
            raise RefreshError(f"The Dask cluster at {address} has no worker; start one with `dask worker`.") from None
        self._waiting = ThreadPoolExecutor(_CATALOGUES_AT_ONCE)

    def extract(self, snapshot: Snapshot, target: Path) -> Future[None]:
        return self._waiting.submit(self._extract, snapshot, target)

    def close(self) -> None:
        self._client.close()
        self._waiting.shutdown(cancel_futures=True)

    def _extract(self, snapshot: Snapshot, target: Path) -> None:
        from distributed import KilledWorker

        try:
            self._require_same_program()
            lines = self._read_pdf(snapshot, target.parent)
            # Scattered, because Dask would search every line of an ordinary argument for further tasks.
            [sent] = self._client.scatter([_Job(snapshot, lines)], hash=False)
            encoded = self._client.submit(_extract_job, sent, pure=False).result()
        except (KilledWorker, CancelledError, ImportError, RuntimeError) as error:
            raise RefreshError(
                f"The Dask cluster at {self._address} could not read {snapshot.source.path.name} "
                f"({type(error).__name__}); check that its workers are running and have bearingdb installed "
                "in the same way as here."
            ) from None
        target.write_bytes(encoded)

    def _require_same_program(self) -> None:
        """A job whose module a worker lacks fails inside Dask, before any code of ours can say why."""
        self._client.submit(importlib.import_module, __name__, pure=False).result()

    def _read_pdf(self, snapshot: Snapshot, scratch: Path) -> list[Line] | None:
        """None for any other format."""
        from extract.readers.pdf.document import count_pages, number_lines
        from extract.readers.pdf.pages import read_pages

        with as_files(snapshot, scratch) as source:
            if not is_pdf(source.path):
                return None
            pages = range(1, count_pages(source.path) + 1)
        [data] = self._client.scatter([snapshot.data], hash=False)
        batches = [
            self._client.submit(read_pages, data, pages[first : first + PAGES_PER_BATCH], pure=False)
            for first in range(0, len(pages), PAGES_PER_BATCH)
        ]
        return number_lines(self._client.gather(batches), snapshot.source.path)


class _Job:
    """Not a dataclass or a tuple, which Dask would take apart."""

    def __init__(self, snapshot: Snapshot, lines: list[Line] | None) -> None:
        self.snapshot = snapshot
        self.lines = lines


def _extract_job(job: _Job) -> bytes:
    return extract_snapshot(job.snapshot, lines=job.lines)
