"""A file to read, with the profile that describes it."""

import os
from dataclasses import dataclass
from pathlib import Path

CATALOGUES = Path(__file__).parent / "catalogues"
BUNDLED_MAKERS = ("KRW", "Koyo", "URB", "FV", "NFB")
PROFILE_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Source:
    maker: str
    path: Path
    profile: Path
    bundled: bool = False

    @property
    def file_name(self) -> str:
        return printable_name(self.path.name.removesuffix(".gz"))


def printable_name(name: str) -> str:
    """A file's name as text that can be stored. Bytes that are not UTF-8 mostly come from an old Windows archive."""
    try:
        name.encode()
    except UnicodeEncodeError:
        name = os.fsencode(name).decode("cp1252", errors="replace")
    return "".join(character if character.isprintable() else " " for character in name)


def bundled_source(maker: str) -> Source | None:
    """The tables and profile that ship for a maker, whose name may be in any case."""
    for name in BUNDLED_MAKERS:
        if name.lower() == maker.lower():
            folder = CATALOGUES / name.lower()
            return Source(name, folder / f"{name.lower()}.txt.gz", folder, bundled=True)
    return None


def bundled_sources() -> list[Source]:
    return [source for maker in BUNDLED_MAKERS if (source := bundled_source(maker))]


def profile_files(profile: Path) -> list[Path]:
    """The main file comes first. A profile is one file, or a folder with `profile.yaml` and further parts."""
    if not profile.is_dir():
        return [profile]
    parts = sorted(file for suffix in PROFILE_SUFFIXES for file in profile.rglob(f"*{suffix}"))
    named = [profile / f"profile{suffix}" for suffix in PROFILE_SUFFIXES]
    main = next((file for file in named if file in parts), named[0])
    return [main, *(file for file in parts if file != main)]
