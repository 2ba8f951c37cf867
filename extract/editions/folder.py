"""A sources folder as `add` sees it: whose files it holds, which names are free, and how to write to it."""

import filecmp
import re
import shutil
from collections.abc import Mapping, Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple

from extract.discovery import SUFFIXES, catalogues_among, entries_in, maker_of, profiles_among, suffix_of
from extract.profile.yaml_file import read_yaml
from extract.readers import SHEET_SUFFIXES, is_pdf
from extract.source import BUNDLED_MAKERS, bundled_source, printable_name, profile_files
from schemas.errors import InputError

_LONGEST_STEM = 60


class Stored(NamedTuple):
    """A catalogue in the folder. Without a profile it is read with the bundled one; without a file it is awaited."""

    stem: str
    file: Path | None = None
    profile: Path | None = None

    @property
    def name(self) -> str:
        """The stem in the case that it has in the folder."""
        return self.profile.stem if self.profile and self.profile.is_file() else self.stem

    def holds(self, path: Path) -> bool:
        return self.file is not None and self.file.is_file() and filecmp.cmp(self.file, path, shallow=False)

    @property
    def keys(self) -> dict[str, object]:
        try:
            keys = read_yaml(profile_files(self.profile)[0]) if self.profile else None
        except InputError:  # reported where the profile is used
            return {}
        return keys if isinstance(keys, dict) else {}

    @property
    def rank(self) -> int:
        rank = self.keys.get("rank")
        return rank if isinstance(rank, int) else 0

    def is_called(self, stem: str) -> bool:
        """By its name in the folder, or by that of its publication, which a draft takes from the original file."""
        publications = self.keys.get("publications")
        names = (
            [one.get("name") for one in publications if isinstance(one, dict)] if isinstance(publications, list) else []
        )
        return stem.casefold() in [name.casefold() for name in (self.stem, *names) if isinstance(name, str)]


class MakersFiles:
    def __init__(self, folder: Path, maker: str) -> None:
        if folder.exists() and not folder.is_dir():
            raise InputError(f"{folder} is a file; --sources takes a folder.")
        entries = entries_in(folder) if folder.is_dir() else []
        files, profiles = catalogues_among(entries), profiles_among(entries)
        self._all = {stem: Stored(stem, files.get(stem), profiles.get(stem)) for stem in sorted({*files, *profiles})}
        self._taken = {*self._all, *(entry.stem.lower() for entry in entries), *map(str.lower, BUNDLED_MAKERS)}
        self.bundled = bundled_source(maker.strip())
        self._slug = _slug(maker)
        makers = {stem: _readable_maker(profile) for stem, profile in profiles.items()}
        spellings = {stem: named for stem, named in makers.items() if named and _slug(named) == self._slug}
        self.maker = self.bundled.maker if self.bundled else next(iter(spellings.values()), " ".join(maker.split()))
        self.first = self._all.get(self._slug, Stored(self._slug))
        self.further = [self._all[stem] for stem in spellings if stem != self._slug and stem in files]

    def free_place(self, path: Path) -> Stored:
        """A bundled maker's further file keeps its own name. Other makers' files are numbered."""
        stem = own_stem(path) if self.bundled else self._slug
        for number in count(1):
            name = stem if number == 1 else f"{stem}-{number}"
            awaited = self._all.get(name.lower())
            if awaited and not awaited.file and awaited.profile and _readable_maker(awaited.profile) == self.maker:
                return awaited
            if name.lower() not in self._taken:
                break
        return Stored(name)


def _slug(maker: str) -> str:
    """Equal for two spellings of a name: ACME Ltd. and Acme Ltd."""
    slug = re.sub(r"[\W_]+", "-", maker.lower())[:_LONGEST_STEM].strip("-")
    is_lookalike = slug in map(str.lower, BUNDLED_MAKERS) and not bundled_source(maker.strip())
    return f"{slug}-other" if is_lookalike else slug


def _readable_maker(profile: Path) -> str | None:
    """A faulty profile stops a refresh, which names the fault. It need not stop another catalogue's adding."""
    try:
        return maker_of(profile)
    except InputError:
        return None


def own_stem(path: Path) -> str:
    name = printable_name(path.name)
    stem = name[: -len(suffix)] if (suffix := suffix_of(Path(name), SUFFIXES)) else Path(name).stem
    return stem.lstrip(".~$ ")[:_LONGEST_STEM].rstrip(". ") or "catalogue"


def stored_suffix(path: Path) -> str:
    """One that a refresh will look for, and that selects the same reader."""
    if is_pdf(path):
        return ".pdf"
    name = path.name.lower()
    fallback = ".xlsx" if name.endswith(SHEET_SUFFIXES) else ".txt.gz" if name.endswith(".gz") else ".txt"
    return suffix_of(path, SUFFIXES) or fallback


def store(copies: Mapping[Path, Path], folder: Path, superseded: Sequence[Path]) -> None:
    """`copies` are by target. They are written under hidden names first, so that a refresh never meets half a file."""
    parts = {target: folder / f".{target.name}.part" for target in copies}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        try:
            for target, origin in copies.items():
                shutil.copyfile(origin, parts[target])
            for old in superseded:
                old.unlink()
            for target, part in parts.items():
                part.replace(target)
        finally:
            for part in parts.values():
                part.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{folder} cannot be written ({error.strerror}); choose another folder.") from None
