"""A snapshot of a catalogue and its profile, as bytes: what is checksummed is what is parsed, anywhere."""

import gzip
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from hashlib import sha256
from pathlib import Path

from pydantic_core import from_json, to_json

from extract.lines import Line
from extract.readers import MAX_FILE_MB
from extract.source import CATALOGUES, Source, profile_files
from schemas.errors import InputError, RefreshError
from schemas.relations.base import Record

_ROOT = Path(__file__).parent.parent
PARSING_CODE = ("extract", "schemas")
BUILDING_CODE = ("calc", "warehouse")


class ReadError(InputError):
    """A file could not be read just now; a later try may succeed."""


@dataclass(frozen=True)
class Snapshot:
    source: Source
    data: bytes = field(repr=False)
    profile: dict[str, bytes] = field(repr=False)  # by path, relative to the folder that holds the profile
    checksum: str
    profile_checksum: str
    code: str

    @property
    def key(self) -> str:
        """Covers everything that the records depend on."""
        parts = (self.source.maker, self.source.file_name, self.checksum, self.profile_checksum, self.code)
        return sha256(ascii(parts).encode()).hexdigest()

    def as_record(self) -> Record:
        return {
            "manufacturer": self.source.maker,
            "source_file": self.source.file_name,
            "bundled": self.source.bundled,
            "checksum": self.checksum,
            "profile_checksum": self.profile_checksum,
        }


def take_snapshot(source: Source) -> Snapshot:
    parts = sorted(profile_files(source.profile))
    profile = {part.relative_to(source.profile.parent).as_posix(): _read(part) for part in parts}
    data = _read(source.path)
    return Snapshot(source, data, profile, sha256(data).hexdigest(), _digest(profile), code_checksum(PARSING_CODE))


@cache
def code_checksum(packages: tuple[str, ...]) -> str:
    """Code installed from a checkout changes without a new version number, so its text is what counts."""
    files = (file for package in packages for file in (_ROOT / package).rglob("*") if file.is_file())
    return _digest(
        {
            file.relative_to(_ROOT).as_posix(): file.read_bytes()
            for file in sorted(files)
            if file.suffix != ".pyc" and not file.is_relative_to(CATALOGUES)
        }
    )


@contextmanager
def as_files(snapshot: Snapshot, scratch: Path | None = None) -> Iterator[Source]:
    """The snapshot as files again. A fault found in them is reported under the original paths."""
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        source = snapshot.source
        copy = Source(source.maker, Path(folder, "file", source.path.name), Path(folder, "yaml", source.profile.name))
        files = {copy.profile.parent / name: data for name, data in snapshot.profile.items()}
        files[copy.path] = snapshot.data
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
        try:
            yield copy
        except InputError as error:
            message = str(error).replace(str(copy.path), str(source.path))
            raise InputError(message.replace(str(copy.profile), str(source.profile))) from None


def extract_snapshot(snapshot: Snapshot, scratch: Path | None = None, lines: list[Line] | None = None) -> bytes:
    """The validated records, encoded. `lines` spares the reading when that was done elsewhere."""
    from extract.catalogue import extract_source, parse, validate

    if snapshot.code != code_checksum(PARSING_CODE):
        raise RefreshError("A worker runs another version of bearingdb; install the same one everywhere.")
    with as_files(snapshot, scratch) as source:
        extraction = extract_source(source) if lines is None else validate(parse(source, lines))
    # Two lines, so that the gate can have the coverage without decoding all the rest.
    encoded = to_json(extraction["coverage"]) + b"\n" + to_json(extraction)
    return gzip.compress(encoded, compresslevel=1, mtime=0)


def decode_coverage(file: Path) -> list[Record]:
    with gzip.open(file) as lines:
        coverage: list[Record] = from_json(lines.readline())
    return coverage


def decode_extraction(encoded: bytes) -> dict[str, list[Record]]:
    extraction: dict[str, list[Record]] = from_json(gzip.decompress(encoded).rpartition(b"\n")[2])
    return extraction


def _read(path: Path) -> bytes:
    try:
        before = path.stat()
        if not path.is_file():
            raise InputError(f"{path} is not a file; put the catalogue itself under that name.")
        if before.st_size > MAX_FILE_MB << 20:
            raise InputError(f"{path} is larger than the limit of {MAX_FILE_MB:,} MB; split it into parts.")
        data = path.read_bytes()
        after = path.stat()
    except OSError as error:
        raise ReadError(f"{path} cannot be read ({error.strerror}); check that it is there and readable.") from None
    if (before.st_mtime_ns, before.st_size) != (after.st_mtime_ns, after.st_size):
        raise ReadError(f"{path} is still being written; refresh again when it is complete.")
    return data


def _digest(files: Mapping[str, bytes]) -> str:
    return sha256(ascii([(name, sha256(data).hexdigest()) for name, data in files.items()]).encode()).hexdigest()
