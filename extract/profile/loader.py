"""A catalogue described as data: one YAML file, or a folder with `profile.yaml` and further parts."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import Field, ValidationError

from extract.cross_references import CrossReferenceSection
from extract.listing.by_header.clearances import ClearanceSection
from extract.listing.by_header.listings import ListingSection
from extract.listing.by_header.section import HeadedSection
from extract.listing.by_order.section import RatingSection
from extract.profile.corrections import Correction
from extract.profile.section import IgnoredSection, Patterns, Section, Settings
from extract.ranges import RANGE_SECTIONS
from schemas.errors import InputError

SECTION_KINDS: dict[str, type[Section]] = {
    "listing": RatingSection,
    "interchange": CrossReferenceSection,
    **RANGE_SECTIONS,
}
HEADED_KINDS: dict[str, type[HeadedSection]] = {"listing": ListingSection, "clearance": ClearanceSection}
Model = TypeVar("Model", bound=Settings)
Raw = dict[str, Any]


class Publication(Settings):
    name: str
    start: Patterns = Field(default_factory=list)  # the first publication needs none


class _PartFile(Settings):
    layouts: dict[str, Raw] = Field(default_factory=dict)
    defaults: Raw = Field(default_factory=dict)  # for this file's listing sections
    sections: list[Raw] = Field(default_factory=list)
    corrections: list[Correction] = Field(default_factory=list)


class _MainFile(_PartFile):
    maker: str = Field(min_length=1)
    publications: list[Publication] = Field(min_length=1)
    overprinted: bool = False  # bold text repeats after a tab that has no space before it


@dataclass(frozen=True)
class Chain:
    """Sections of one publication, in the order in which it prints them."""

    publication: str
    sections: list[Section]


@dataclass(frozen=True)
class Profile:
    maker: str
    publications: list[Publication]
    overprinted: bool
    chains: list[Chain]
    headed: list[HeadedSection]  # found by their columns' headings, wherever they stand
    corrections: list[Correction]


def profile_files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    main = path / "profile.yaml"
    return [main, *sorted(file for file in path.rglob("*.yaml") if file != main)]


def load_profile(path: Path) -> Profile:
    main_file, *others = profile_files(path)
    main = _checked(_MainFile, _read_yaml(main_file), main_file, "")
    parts = {main_file: main, **{file: _checked(_PartFile, _read_yaml(file), file, "") for file in others}}
    shared = {name: layout for part in parts.values() for name, layout in part.layouts.items()}
    chains = [chain for file, part in parts.items() for chain in _chains(file, part, shared, main.publications)]
    headed = [_headed(file, raw) for file, part in parts.items() for raw in part.sections if "headings" in raw]
    names = Counter(section.name for chain in chains for section in chain.sections)
    names.update(section.name for section in headed)
    if repeated := [name for name, count in names.items() if count > 1]:
        raise InputError(f"{path}: sections: the name '{repeated[0]}' is used twice; give each section its own.")
    for file, part in parts.items():
        for index, fix in enumerate(part.corrections):
            if fix.section not in names:
                raise InputError(f"{file}: corrections[{index}].section: no section is named '{fix.section}'.")
    corrections = [fix for part in parts.values() for fix in part.corrections]
    return Profile(main.maker, main.publications, main.overprinted, chains, headed, corrections)


def _chains(file: Path, part: _PartFile, shared: dict[str, Raw], publications: list[Publication]) -> list[Chain]:
    """A section's `publication` holds for those after it in the file."""
    by_publication: dict[str, list[Section]] = {}
    publication = publications[0].name
    for index, raw in enumerate(part.sections):
        if "headings" in raw:
            continue
        key = f"sections[{raw.get('name', index)}]"
        settings = _with_layout(raw, {**shared, **part.layouts}, file, key)
        publication = settings.pop("publication", publication)
        if publication not in [known.name for known in publications]:
            raise InputError(f"{file}: {key}.publication: '{publication}' is not listed under publications.")
        table = settings.pop("table", "listing")
        kind = IgnoredSection if "ignore" in settings else SECTION_KINDS.get(str(table))
        if kind is None:
            raise InputError(f"{file}: {key}.table: '{table}' is none of {', '.join(SECTION_KINDS)}.")
        if kind is RatingSection:
            settings = {**part.defaults, **settings}
        by_publication.setdefault(publication, []).append(_checked(kind, settings, file, key))
    return [Chain(name, sections) for name, sections in by_publication.items()]


def _headed(file: Path, raw: Raw) -> HeadedSection:
    settings, key = dict(raw), f"sections[{raw.get('name')}]"
    if (kind := HEADED_KINDS.get(str(settings.pop("table", "listing")))) is None:
        raise InputError(f"{file}: {key}.table: a section with headings is one of {', '.join(HEADED_KINDS)}.")
    return _checked(kind, settings, file, key)


def _with_layout(raw: Raw, layouts: dict[str, Raw], file: Path, key: str) -> Raw:
    """The keys of the layout named by `like`, overridden by the section's own."""
    settings, used = dict(raw), []
    while (name := settings.pop("like", None)) is not None:
        if not isinstance(name, str) or name not in layouts or name in used:
            raise InputError(f"{file}: {key}.like: '{name}' is not a layout, or it refers to itself.")
        used.append(name)
        settings = {**layouts[name], **settings}
    return settings


def _read_yaml(file: Path) -> object:
    try:
        return yaml.load(file.read_bytes(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except OSError as error:
        raise InputError(f"The profile {file} cannot be read ({error.strerror}); check the path.") from None
    except yaml.YAMLError as error:
        raise InputError(f"{file} is not valid YAML: {' '.join(str(error).split())}.") from None


def _checked(model: type[Model], raw: object, file: Path, key: str) -> Model:
    try:
        return model.model_validate(raw)
    except ValidationError as error:
        # A misspelt key is also a missing one, and the misspelling is the better clue.
        first = min(error.errors(), key=lambda problem: problem["type"] != "extra_forbidden")
        place = key + "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in first["loc"])
        reason = "unknown key" if first["type"] == "extra_forbidden" else first["msg"].removeprefix("Value error, ")
        raise InputError(f"{file}: {place.lstrip('.') or 'top level'}: {reason}.") from None
