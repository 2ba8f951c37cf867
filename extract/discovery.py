"""The catalogues in a user's sources folder, each with its profile."""

from collections.abc import Sequence
from pathlib import Path

from extract.profile.yaml_file import read_yaml
from extract.readers import SHEET_SUFFIXES
from extract.source import PROFILE_SUFFIXES, Source, profile_files
from schemas.errors import InputError

SUFFIXES = (".txt", ".txt.gz", ".pdf", *SHEET_SUFFIXES)
_FORMATS = ".txt, .pdf, .csv or .xlsx"


def discover(folder: Path | None, bundled: Sequence[Source]) -> list[Source]:
    """The bundled sources, each replaced by a file that is named for its maker, and then the folder's others."""
    sources = {source.maker.lower(): source for source in bundled}
    if folder is None:
        return list(sources.values())
    entries = entries_in(folder)
    files, profiles = catalogues_among(entries), profiles_among(entries)
    for entry in entries:
        stem = entry.stem.lower()
        if (stem in sources or stem in profiles) and stem not in files and not (entry.is_dir() or _is_profile(entry)):
            raise InputError(f"{entry} is in a format that cannot be read; give the catalogue as {_FORMATS}.")
    if orphans := sorted(profiles.keys() - files.keys()):
        raise InputError(
            f"The profile {profiles[orphans[0]]} has no catalogue of the same name beside it; "
            "put the file back, or remove the profile."
        )
    spellings = {source.maker.casefold(): source.maker for source in bundled}
    for stem, path in files.items():
        if stem in profiles:
            named = maker_of(profiles[stem])
            if stem in sources and named.lower() != stem:
                raise InputError(f"{path} is named for {spellings[stem]} but its profile is {named}'s; rename both.")
            sources[stem] = Source(spellings.setdefault(named.casefold(), named), path, profiles[stem])
        elif stem in sources:
            sources[stem] = Source(sources[stem].maker, path, sources[stem].profile)
        else:
            raise InputError(
                f"{path} has no profile {stem}.yaml beside it and is not named for a bundled maker (as krw.txt is); "
                "rename it, move it away, or draft a profile with `bearingdb add`."
            )
    return list(sources.values())


def entries_in(folder: Path) -> list[Path]:
    """Hidden files and the locks that office programs leave are passed over."""
    try:
        return sorted(entry for entry in folder.iterdir() if not entry.name.startswith((".", "~$")))
    except OSError as error:
        raise InputError(
            f"The sources folder {folder} cannot be read ({error.strerror}); put it back or name one with --sources."
        ) from None


def catalogues_among(entries: list[Path]) -> dict[str, Path]:
    """By stem in lower case. acme.csv comes before acme-2.csv, so that a maker keeps the first file's spelling."""
    return _by_stem([entry for entry in entries if suffix_of(entry, SUFFIXES)], SUFFIXES)


def profiles_among(entries: list[Path]) -> dict[str, Path]:
    """By stem in lower case. A .yml file counts only beside its catalogue, as it may belong to another program."""
    profiles = [entry for entry in entries if _is_profile(entry)]
    found = _by_stem([entry for entry in profiles if not suffix_of(entry, (".yml",))], PROFILE_SUFFIXES)
    files = catalogues_among(entries)
    for stem, entry in _by_stem([entry for entry in profiles if suffix_of(entry, (".yml",))], (".yml",)).items():
        if stem in files:
            found.setdefault(stem, entry)
    return found


def suffix_of(entry: Path, suffixes: Sequence[str]) -> str:
    return next((suffix for suffix in suffixes if entry.name.lower().endswith(suffix)), "")


def maker_of(profile: Path) -> str:
    """The full check of a profile is slow to import, so it is called here only to word a fault."""
    keys = read_yaml(profile_files(profile)[0])
    if isinstance(keys, dict) and isinstance(maker := keys.get("maker"), str) and maker:
        return maker
    from extract.profile.loader import load_profile

    return load_profile(profile).maker


def _is_profile(entry: Path) -> bool:
    if entry.is_dir():
        return any((entry / f"profile{suffix}").is_file() for suffix in PROFILE_SUFFIXES)
    return entry.suffix.lower() in PROFILE_SUFFIXES


def _by_stem(entries: list[Path], suffixes: Sequence[str]) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for entry in entries:
        stem = entry.name.lower().removesuffix(suffix_of(entry, suffixes))
        if found.setdefault(stem, entry) != entry:
            raise InputError(f"{found[stem]} and {entry.name} stand for the same catalogue; remove one of them.")
    return dict(sorted(found.items()))
