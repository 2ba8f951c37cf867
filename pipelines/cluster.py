"""Parsing on a Dask cluster. Files travel as bytes, so its workers need bearingdb but no shared disk."""

import logging
import warnings
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any

from extract.lines import Line
from extract.readers import is_pdf
from pipelines.parcel import Parcel, extract_parcel, unpacked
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
            raise InputError("--dask needs the optional extra; install `bearingdb[dask]`.") from None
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

    def extract(self, parcel: Parcel, target: Path) -> Future[None]:
        return self._waiting.submit(self._extract, parcel, target)

    def close(self) -> None:
        self._client.close()
        self._waiting.shutdown(cancel_futures=True)

    def _extract(self, parcel: Parcel, target: Path) -> None:
        from distributed import KilledWorker

        try:
            lines = self._read_pdf(parcel, target.parent)
            # Scattered, because Dask would search every line of an ordinary argument for further tasks.
            [sent] = self._client.scatter([_Sealed(parcel, lines)], hash=False)
            encoded = self._client.submit(_extract_sealed, sent, pure=False).result()
        except (KilledWorker, CancelledError, ImportError, RuntimeError) as error:
            raise RefreshError(
                f"The Dask cluster at {self._address} could not read {parcel.source.path.name} "
                f"({type(error).__name__}); check that its workers are running and have bearingdb installed."
            ) from None
        target.write_bytes(encoded)

    def _read_pdf(self, parcel: Parcel, scratch: Path) -> list[Line] | None:
        """None for any other format."""
        from extract.readers.pdf.document import count_pages, number_lines
        from extract.readers.pdf.pages import read_pages

        with unpacked(parcel, scratch) as source:
            if not is_pdf(source.path):
                return None
            pages = range(1, count_pages(source.path) + 1)
        [data] = self._client.scatter([parcel.data], hash=False)
        batches = [
            self._client.submit(read_pages, data, pages[first : first + PAGES_PER_BATCH], pure=False)
            for first in range(0, len(pages), PAGES_PER_BATCH)
        ]
        return number_lines(self._client.gather(batches), parcel.source.path)


class _Sealed:
    def __init__(self, parcel: Parcel, lines: list[Line] | None) -> None:
        self.parcel = parcel
        self.lines = lines


def _extract_sealed(sealed: _Sealed) -> bytes:
    return extract_parcel(sealed.parcel, lines=sealed.lines)
