"""Under which name and with which rank a file with a profile of its own is stored."""

from pathlib import Path
from typing import NamedTuple

from extract.editions.folder import MakersFiles, Stored, own_stem
from schemas.errors import InputError


class Request(NamedTuple):
    path: Path
    folder: Path
    profile: Path | None
    replace: bool
    supplement: bool
    newer: bool

    @property
    def is_beside(self) -> bool:
        return self.supplement or self.newer


def place_for(request: Request, files: MakersFiles) -> Stored:
    """The place of a bundled maker's first file is that of the bundled tables."""
    first = files.first
    if files.bundled and request.is_beside:
        return further_place(request, files)
    is_first = not first.file and (files.bundled or not files.further)
    replaces_first = first.file and request.replace and not request.supplement
    return first if is_first or replaces_first or first.holds(request.path) else further_place(request, files)


def further_place(request: Request, files: MakersFiles) -> Stored:
    """With --replace, that of the further file which has this one's name, or of the only one."""
    if not request.replace or not files.further:
        return files.free_place(request.path)
    named = [one for one in files.further if one.is_called(own_stem(request.path))] or files.further
    if len(named) > 1:
        names = ", ".join(one.file.name for one in named if one.file)
        raise InputError(f"{files.maker} has the files {names}; name {request.path} like the one that it replaces.")
    return named[0]


def rank_for(place: Stored, request: Request, files: MakersFiles) -> int:
    """Its sign says whether the file is served before the maker's first, and its size in which order the files came.

    A file that is there already keeps its rank, unless an option says otherwise.
    """
    others = [one.rank for one in (files.first, *files.further) if one != place and (one.file or files.bundled)]
    if not others:
        return place.rank
    following = 1 + max(map(abs, others))
    is_known = place.profile is not None or place == files.first
    if request.newer:
        return abs(place.rank) if is_known and abs(place.rank) > max(others) else following
    if not is_known:
        return -following
    return -abs(place.rank) if request.supplement and not request.replace else place.rank
