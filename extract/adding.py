"""Puts a catalogue and its profile into a sources folder, under the names by which a refresh pairs them."""

import filecmp
import re
import shutil
from itertools import count
from pathlib import Path
from typing import NamedTuple

from extract.catalogue import Extraction
from extract.discovery import SUFFIXES
from extract.preview import reading
from extract.profile.loader import load_profile
from extract.readers import SHEET_SUFFIXES, is_pdf
from extract.source import BUNDLED_MAKERS, bundled_source
from schemas.errors import InputError


class Added(NamedTuple):
    file: Path
    profile: Path | None  # None where a bundled profile serves
    extraction: Extraction


def add_catalogue(path: Path, maker: str, folder: Path, profile: Path | None, replace: bool) -> Added:
    """Nothing is written unless the file gives records, and a profile that is there already is kept.

    A maker's further files are numbered. With `replace`, the file is a new edition of the maker's first.
    """
    suffix, bundled = _suffix(path), bundled_source(maker.strip())
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file; --sources takes a folder.")
    if profile and profile.is_dir():
        raise InputError(f"{profile} is a folder; copy it into {folder} under the catalogue's name yourself.")
    stem, earlier = _place(path, maker, folder, replace)
    if bundled and stem != bundled.maker.lower() and not profile:
        raise InputError(
            f"{folder} already holds a catalogue of {bundled.maker}; give --replace to put this in its place."
        )
    target, target_profile = folder / (stem + suffix), folder / f"{stem}.yaml"
    kept = next(
        (one for one in (target_profile, folder / stem) if one.is_file() or (one / "profile.yaml").is_file()), None
    )
    if kept and profile and not replace and not (kept.is_file() and filecmp.cmp(kept, profile, shallow=False)):
        raise InputError(f"{kept} is there already; give --replace to put {profile} in its place.")
    with reading(path, maker, profile or kept) as file:
        if (named := load_profile(file.source.profile).maker).casefold() != file.source.maker.casefold():
            raise InputError(f"{file.source.profile} is the profile of {named}; give that name, or change its `maker`.")
        extraction = file.extract()
        new_profile = profile or (None if kept or bundled else file.source.profile)
        copies = {target: path, **({target_profile: new_profile} if new_profile else {})}
        _store(copies, folder, [old for old in earlier if old != target])
    return Added(target, target_profile if new_profile else kept, extraction)


def _suffix(path: Path) -> str:
    """One that a refresh will look for, and that selects the same reader."""
    if is_pdf(path):
        return ".pdf"
    name = path.name.lower()
    fallback = ".xlsx" if name.endswith(SHEET_SUFFIXES) else ".txt.gz" if name.endswith(".gz") else ".txt"
    return next((suffix for suffix in SUFFIXES if name.endswith(suffix)), fallback)


def _place(path: Path, maker: str, folder: Path, replace: bool) -> tuple[str, list[Path]]:
    """The stem to store the file under, and the catalogues that have that stem now."""
    slug = re.sub(r"[\W_]+", "-", maker.lower())[:60].strip("-")
    if slug in map(str.lower, BUNDLED_MAKERS) and not bundled_source(maker.strip()):
        slug += "-other"
    entries = list(folder.iterdir()) if folder.is_dir() else []
    for number in count(1):
        stem = slug if number == 1 else f"{slug}-{number}"
        files = [entry for entry in entries if entry.name.lower() in [stem + suffix for suffix in SUFFIXES]]
        if not files or replace or filecmp.cmp(files[0], path, shallow=False):
            break
    return stem, files


def _store(copies: dict[Path, Path], folder: Path, superseded: list[Path]) -> None:
    """Hidden drafts first, so that a refresh never meets half a file."""
    drafts = {target: folder / f".{target.name}.part" for target in copies}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        try:
            for target, origin in copies.items():
                shutil.copyfile(origin, drafts[target])
            for old in superseded:
                old.unlink()
            for target, draft in drafts.items():
                draft.replace(target)
        finally:
            for draft in drafts.values():
                draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{folder} cannot be written ({error.strerror}); choose another folder.") from None
