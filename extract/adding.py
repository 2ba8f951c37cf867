"""Puts a catalogue and its profile into a sources folder, under the names by which a refresh pairs them."""

import tempfile
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from extract.catalogue import Extraction, ProfileMismatchError, extract_source
from extract.editions.folder import MakersFiles, Stored, store, stored_suffix
from extract.editions.placement import Request, further_place, place_for, rank_for
from extract.editions.redraft import redraft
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
    request = Request(path, folder, profile, replace, supplement, newer)
    with tempfile.TemporaryDirectory() as scratch:
        return _Adding(request, MakersFiles(folder, maker), Path(scratch)).add()


class _Adding:
    def __init__(self, request: Request, files: MakersFiles, scratch: Path) -> None:
        self._request, self._files, self._scratch = request, files, scratch
        self._lines = read_lines(request.path)
        self._remarks: list[str] = []
        self._superseded: list[Path] = []
        self._backups: dict[Path, Path] = {}

    def add(self) -> Added:
        request, files = self._request, self._files
        may_replace_bundled = files.bundled and not (request.is_beside or request.profile or files.first.profile)
        if again := next((one for one in files.further if one.holds(request.path)), None):
            if not (may_replace_bundled and request.replace and self._by_bundled_profile):
                return self._with_own_profile(again)
            self._supersede(again)
        if may_replace_bundled:
            if self._by_bundled_profile:
                return self._with_bundled_profile(self._by_bundled_profile)
            self._remarks.append(f"The bundled profile of {files.maker} does not fit this file, so it has its own.")
            return self._with_own_profile(further_place(request, files))
        if files.bundled and request.is_beside and files.first.holds(request.path):
            self._supersede(files.first)
        return self._with_own_profile(place_for(request, files))

    def _supersede(self, same: Stored) -> None:
        """The file changes from a replacement to a supplement or back, and must not be read twice."""
        if same.profile and same.profile.is_dir():
            raise InputError(f"{same.file} is the same file; move it and its profile {same.profile} away first.")
        self._superseded += [file for file in (same.file, same.profile) if file]
        self._remarks.append(f"{same.file} was the same file, and is removed.")
        if same.profile:
            self._back_up(same.profile)

    def _back_up(self, profile: Path) -> None:
        backup = profile.with_name(f"{profile.name}.old")
        self._backups[backup] = profile
        self._remarks.append(f"The profile as it was is kept as {backup}.")

    @cached_property
    def _by_bundled_profile(self) -> Extraction | None:
        try:
            return self._extract(None)
        except ProfileMismatchError:
            return None

    def _with_bundled_profile(self, extraction: Extraction) -> Added:
        request, first = self._request, self._files.first
        if first.file and not request.replace and not first.holds(request.path):
            raise InputError(
                f"{request.folder} already holds a catalogue of {self._files.maker}; give --replace to put this "
                "in its place, or --supplement to put it beside."
            )
        return self._store(first, None, extraction)

    def _with_own_profile(self, place: Stored) -> Added:
        request, kept = self._request, place.profile
        rank = rank_for(place, request, self._files)
        if request.profile:
            text = self._given_profile(request.profile, kept, rank)
        elif not kept:
            with reading(request.path, self._files.maker, None, infer=True, lines=self._lines) as file:
                return self._store(place, ProfileText.read(file.source.profile).with_rank(rank), file.extract())
        elif kept.is_dir():
            self._check_maker(kept)
            if rank != place.rank:
                raise InputError(f"{kept} is a folder, which `add` does not edit; write `rank: {rank}` there yourself.")
            return self._store(place, None, self._extract(kept))
        else:
            text = self._kept_profile(kept, place).with_rank(rank)
        # A fault is reported under the name of the user's own file, unless that has been drafted anew.
        own = request.profile or kept
        is_unchanged = own is not None and text.without_rank == ProfileText.read(own).without_rank
        return self._store(place, text, self._extract(own if is_unchanged else text.write(self._scratch / "new.yaml")))

    def _check_maker(self, profile: Path) -> None:
        if (named := load_profile(profile).maker).casefold() != self._files.maker.casefold():
            raise InputError(f"{profile} is the profile of {named}; give that name, or change its `maker`.")

    def _given_profile(self, given: Path, kept: Path | None, rank: int) -> ProfileText:
        self._check_maker(given)
        text = ProfileText.read(given)
        if kept and kept.is_dir():
            raise InputError(f"{kept} is a folder; move it away to put {given} in its place.")
        if kept and not self._request.replace and text.without_rank != ProfileText.read(kept).without_rank:
            raise InputError(f"{kept} is there already; give --replace to put {given} in its place.")
        return text if "rank" in text.data and not self._request.is_beside else text.with_rank(rank)

    def _kept_profile(self, kept: Path, place: Stored) -> ProfileText:
        self._check_maker(kept)
        if not place.file or place.holds(self._request.path):
            return ProfileText.read(kept)
        old = Source(self._files.maker, place.file, kept)
        text, remarks = redraft(old, self._request.path, self._lines, self._scratch)
        self._remarks += remarks
        return text

    def _extract(self, profile: Path | None) -> Extraction:
        with reading(self._request.path, self._files.maker, profile, lines=self._lines) as file:
            return file.extract()

    def _replaced(self, place: Stored) -> list[Record]:
        old = self._files.bundled if place == self._files.first else None
        if place.file and not place.holds(self._request.path):
            profile = place.profile or (old.profile if old else None)
            old = Source(self._files.maker, place.file, profile) if profile else None
        try:
            return extract_source(old)["listing"] if old else []
        except InputError:  # a damaged file is just what one replaces
            return []

    def _store(self, place: Stored, text: ProfileText | None, extraction: Extraction) -> Added:
        request, files = self._request, self._files
        target = request.folder / (place.name + stored_suffix(request.path))
        profile = place.profile or (request.folder / f"{place.name}.yaml" if text else None)
        copies = {target: request.path}
        before = _text_of(place.profile) if text and place.profile else None
        if text and profile and text != before:
            copies[profile] = text.write(self._scratch / "stored.yaml")
            if place.profile and (not before or text.without_rank != before.without_rank):
                self._back_up(profile)
        replaced = self._replaced(place)
        store(
            self._backups | copies,
            request.folder,
            [old for old in (place.file, *self._superseded) if old and old != target],
        )
        rank = text.rank if text else place.rank
        replaces_bundled = files.bundled is not None and place == files.first
        return Added(files.maker, target, profile, extraction, rank, replaces_bundled, replaced, self._remarks)


def _text_of(profile: Path) -> ProfileText | None:
    """None for a damaged profile, which --replace with --profile may put right."""
    try:
        return ProfileText.read(profile)
    except InputError:
        return None
