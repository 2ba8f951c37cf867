"""Puts a catalogue and its profile into a sources folder, under the names by which a refresh pairs them."""

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from extract.catalogue import Extraction, ProfileMismatchError, extract_source
from extract.editions.folder import MakersFiles, Stored, own_stem, store, stored_suffix
from extract.editions.redraft import redraft
from extract.lines import Line
from extract.preview import reading
from extract.profile.loader import load_profile
from extract.profile.text import ProfileText
from extract.readers import read_lines
from extract.source import Source
from schemas.errors import InputError
from schemas.relations.base import Record


class Added(NamedTuple):
    maker: str
    file: Path
    profile: Path | None  # None where a bundled profile serves
    extraction: Extraction
    rank: int  # 0 for a maker's first file, above it for a newer one and below it for a supplement
    replaces_bundled: bool
    replaced: list[Record]  # the listings of the catalogue that the file takes the place of
    remarks: Sequence[str]


def add_catalogue(
    path: Path,
    maker: str,
    folder: Path,
    profile: Path | None = None,
    replace: bool = False,
    *,
    supplement: bool = False,
    newer: bool = False,
) -> Added:
    """Nothing is written unless the file gives records, and a profile that is there already keeps its edits."""
    if profile and profile.is_dir():
        raise InputError(f"{profile} is a folder; copy it into {folder} under the catalogue's name yourself.")
    if not any(map(str.isalnum, maker)):
        raise InputError("The maker's name is empty or not printable; give one such as SKF.")
    files = MakersFiles(folder, maker)
    with tempfile.TemporaryDirectory() as scratch:
        request = _Request(path, folder, profile, replace, supplement, newer)
        return _Adding(request, files, read_lines(path), Path(scratch)).add()


class _Request(NamedTuple):
    path: Path
    folder: Path
    profile: Path | None
    replace: bool
    supplement: bool
    newer: bool

    @property
    def is_beside(self) -> bool:
        return self.supplement or self.newer


class _Adding:
    def __init__(self, request: _Request, files: MakersFiles, lines: list[Line], scratch: Path) -> None:
        self._request, self._files, self._lines, self._scratch = request, files, lines, scratch
        self._remarks: list[str] = []
        self._superseded: list[Path] = []

    def add(self) -> Added:
        request, files = self._request, self._files
        again = next((one for one in files.further if one.holds(request.path)), None)
        if again and not (request.replace and not request.is_beside and self._fits_bundled_profile()):
            return self._with_own_profile(again)
        if again:  # a supplement is promoted, and would otherwise be read twice
            self._superseded += [file for file in (again.file, again.profile) if file and file.is_file()]
        if files.bundled and not request.is_beside and not request.profile and not files.first.profile:
            if extraction := self._fits_bundled_profile():
                return self._with_bundled_profile(extraction)
            self._remarks.append(f"The bundled profile of {files.maker} does not fit this file, so it has its own.")
            return self._with_own_profile(self._further_place())
        return self._with_own_profile(self._place())

    def _fits_bundled_profile(self) -> Extraction | None:
        if not self._files.bundled:
            return None
        try:
            return self._extract(None)
        except ProfileMismatchError:
            return None

    def _place(self) -> Stored:
        request, files, first = self._request, self._files, self._files.first
        if files.bundled and request.is_beside:
            if first.file and first.holds(request.path):
                self._superseded += [file for file in (first.file, first.profile) if file and file.is_file()]
                self._remarks.append(f"{first.file} was the same file and is removed, so the bundled tables are back.")
            return self._further_place()
        if first.holds(request.path) or (not first.file and (files.bundled or not files.further)):
            return first
        if request.replace and not request.supplement and first.file:
            return first
        return self._further_place()

    def _further_place(self) -> Stored:
        """With --replace, that of the further file which has this one's name, or of the only one."""
        path, further = self._request.path, self._files.further
        if not self._request.replace or not further:
            return self._files.free_place(path)
        named = [one for one in further if one.is_called(own_stem(path))] or further
        if len(named) > 1:
            names = ", ".join(one.file.name for one in named if one.file)
            raise InputError(f"{self._files.maker} has the files {names}; name {path} like the one that it replaces.")
        return named[0]

    def _with_bundled_profile(self, extraction: Extraction) -> Added:
        request, first = self._request, self._files.first
        if first.file and not request.replace and not first.holds(request.path):
            raise InputError(
                f"{request.folder} already holds a catalogue of {self._files.maker}; give --replace to put this "
                "in its place, or --supplement to put it beside."
            )
        return self._store(first, None, extraction, rank=0)

    def _with_own_profile(self, place: Stored) -> Added:
        request, kept = self._request, place.profile
        rank = self._rank(place)
        if request.profile:
            named = load_profile(request.profile).maker
            if named.casefold() != self._files.maker.casefold():
                raise InputError(f"{request.profile} is the profile of {named}; give that name, or change its `maker`.")
            text = self._ranked(ProfileText.read(request.profile), rank)
            if kept and not request.replace and (kept.is_dir() or text.data != ProfileText.read(kept).data):
                raise InputError(f"{kept} is there already; give --replace to put {request.profile} in its place.")
            if kept and kept.is_dir():
                raise InputError(f"{kept} is a folder; move it away to put {request.profile} in its place.")
        elif not kept:
            with reading(request.path, self._files.maker, None, infer=True, lines=self._lines) as file:
                text = self._ranked(ProfileText.read(file.source.profile), rank)
                return self._store(place, text, file.extract(), rank)
        elif (named := load_profile(kept).maker).casefold() != self._files.maker.casefold():
            raise InputError(f"{kept} is the profile of {named}; give that name, or change its `maker`.")
        elif kept.is_dir():
            if rank != place.rank:
                raise InputError(f"{kept} is a folder, which `add` does not edit; write `rank: {rank}` there yourself.")
            return self._store(place, None, self._extract(kept), rank)
        else:
            text = self._ranked(self._for_new_edition(place, ProfileText.read(kept)), rank)
        return self._store(place, text, self._extract(text.write(self._scratch / "profile.yaml")), text.rank)

    def _rank(self, place: Stored) -> int:
        """A file that is there already keeps its rank, unless an option says otherwise."""
        request, files = self._request, self._files
        others = [one for one in (files.first, *files.further) if one.file and one != place]
        if not others and (place == files.first or not files.bundled):
            return place.rank
        if request.newer:
            is_highest = place.rank > max((one.rank for one in others), default=0) and place.rank > 0
            return place.rank if is_highest else files.next_rank(is_newer=True, moved=place)
        if place.profile or place == files.first:
            is_demoted = request.supplement and not request.replace and place.rank > 0
            return -place.rank if is_demoted else place.rank
        return files.next_rank(is_newer=False)

    def _ranked(self, text: ProfileText, rank: int) -> ProfileText:
        """A given profile may state its own rank."""
        is_stated = self._request.profile and "rank" in text.data and not self._request.is_beside
        return text if is_stated or rank == text.rank else text.with_rank(rank)

    def _for_new_edition(self, place: Stored, text: ProfileText) -> ProfileText:
        if not place.file or not place.profile or place.holds(self._request.path):
            return text
        old = Source(self._files.maker, place.file, place.profile)
        redrafted, remarks = redraft(old, self._request.path, self._lines, self._scratch)
        self._remarks += remarks
        return redrafted

    def _extract(self, profile: Path | None) -> Extraction:
        with reading(self._request.path, self._files.maker, profile, lines=self._lines) as file:
            return file.extract()

    def _replaced(self, place: Stored) -> list[Record]:
        bundled = self._files.bundled if place == self._files.first else None
        if place.holds(self._request.path) and not bundled:
            return []
        old = bundled
        if place.file and not place.holds(self._request.path):
            profile = place.profile or (bundled and bundled.profile)
            old = Source(self._files.maker, place.file, profile) if profile else None
        try:
            return extract_source(old)["listing"] if old else []
        except InputError:  # a damaged file is just what one replaces
            return []

    def _store(self, place: Stored, text: ProfileText | None, extraction: Extraction, rank: int) -> Added:
        request, files = self._request, self._files
        stem = (
            place.profile.name.removesuffix(place.profile.suffix)
            if place.profile and place.profile.is_file()
            else place.stem
        )
        target = request.folder / (stem + stored_suffix(request.path))
        profile = place.profile or (request.folder / f"{stem}.yaml" if text else None)
        copies = {target: request.path}
        if text and profile and not (place.profile and text.is_written_in(profile)):
            copies[profile] = text.write(self._scratch / "stored.yaml")
            if place.profile and text.without_rank != ProfileText.read(profile).without_rank:
                copies[backup := profile.with_name(f"{profile.name}.old")] = profile
                self._remarks.append(f"The profile as it was is kept as {backup}.")
        replaced = self._replaced(place)
        store(copies, request.folder, [old for old in (place.file, *self._superseded) if old and old != target])
        replaces_bundled = files.bundled is not None and place == files.first
        return Added(files.maker, target, profile, extraction, rank, replaces_bundled, replaced, self._remarks)
