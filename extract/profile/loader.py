"""A catalogue described as data: one YAML file, or a folder with `profile.yaml` and further parts."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from pydantic import Field, ValidationError

from extract.listing.by_header.section import HeadedSection
from extract.listing.by_shape.section import ShapedSection
from extract.listing.data_sheet import DataSheetSection
from extract.listing.settings import ListingSettings
from extract.profile.corrections import Correction
from extract.profile.kinds import PRODUCT_KEYS, AnySection, kind_of
from extract.profile.offers import Offer
from extract.profile.section import Patterns, Section, Settings
from extract.profile.yaml_file import read_yaml
from extract.ranges.by_first_row.section import FirstRowSection
from extract.source import profile_files
from schemas.errors import InputError

NOTATION_OF_MARK = {".": "comma_thousands", ",": "point_thousands"}
MOST_RANKS = 10_000
PRECEDENCE_PER_RANK = 100  # beyond any that a bundled section has
Model = TypeVar("Model", bound=Settings)
Raw = dict[str, Any]
Placed = tuple[str, AnySection]  # with its publication


class Publication(Settings):
    name: str
    start: Patterns = Field(default_factory=list)  # the first publication needs none


class _PartFile(Settings):
    layouts: dict[str, Raw] = Field(default_factory=dict)
    defaults: Raw = Field(default_factory=dict)  # for this file's listing sections
    sections: list[Raw] = Field(default_factory=list)
    corrections: list[Correction] = Field(default_factory=list)
    to_order: list[Offer] = Field(default_factory=list)


class _MainFile(_PartFile):
    maker: str = Field(min_length=1)
    publications: list[Publication] = Field(min_length=1)
    overprinted: bool = False  # bold text repeats after a tab that has no space before it
    rank: int = Field(default=0, ge=-MOST_RANKS, le=MOST_RANKS)  # among the files of one maker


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
    by_first_row: list[FirstRowSection]  # tables by size range, wherever they stand
    corrections: list[Correction]
    publication_of: dict[str, str]  # by section
    rank: int
    offers: list[Offer]
    shaped: list[ShapedSection | DataSheetSection]  # found by the shape of their rows, or by their labels


def load_profile(path: Path) -> Profile:
    main_file, *others = profile_files(path)
    main = _checked(_MainFile, read_yaml(main_file), main_file, "")
    parts = {main_file: main, **{file: _checked(_PartFile, read_yaml(file), file, "") for file in others}}
    shared = {name: layout for part in parts.values() for name, layout in part.layouts.items()}
    placed = {file: list(_sections(file, part, shared, main)) for file, part in parts.items()}
    names = Counter(section.name for own in placed.values() for _, section in own)
    if repeated := [name for name, count in names.items() if count > 1]:
        raise InputError(f"{path}: sections: the name '{repeated[0]}' is used twice; give each section its own.")
    for file, part in parts.items():
        for index, fix in enumerate(part.corrections):
            if fix.section not in names:
                raise InputError(f"{file}: corrections[{index}].section: no section is named '{fix.section}'.")
    corrections = [fix for part in parts.values() for fix in part.corrections]
    chains = [chain for own in placed.values() for chain in _chains(own)]
    headed = [section for own in placed.values() for _, section in own if isinstance(section, HeadedSection)]
    by_first_row = [section for own in placed.values() for _, section in own if isinstance(section, FirstRowSection)]
    unplaced = (ShapedSection, DataSheetSection)
    shaped = [section for own in placed.values() for _, section in own if isinstance(section, unplaced)]
    publication_of = {section.name: publication for own in placed.values() for publication, section in own}
    offers = [offer for part in parts.values() for offer in part.to_order]
    return Profile(
        main.maker,
        main.publications,
        main.overprinted,
        chains,
        headed,
        by_first_row,
        corrections,
        publication_of,
        main.rank,
        offers,
        shaped,
    )


def _sections(file: Path, part: _PartFile, shared: dict[str, Raw], main: _MainFile) -> Iterator[Placed]:
    """The one merge: the file's defaults, then the layouts named by `like`, then the section's own keys.

    A section's `publication` holds for those after it in the file.
    """
    layouts = {**shared, **part.layouts}
    defaults = _with_layout(part.defaults, layouts, file, "defaults")
    if unknown := defaults.keys() - PRODUCT_KEYS:
        raise InputError(f"{file}: defaults.{min(unknown)}: unknown key.")
    publication = main.publications[0].name
    for index, raw in enumerate(part.sections):
        key = f"sections[{name if isinstance(name := raw.get('name'), str) else index}]"
        settings = _with_layout(raw, layouts, file, key)
        publication = _text(settings.pop("publication", publication), file, f"{key}.publication")
        if publication not in [known.name for known in main.publications]:
            raise InputError(f"{file}: {key}.publication: '{publication}' is not listed under publications.")
        try:
            kind = kind_of(settings, _text(settings.pop("table", "listing"), file, f"{key}.table"))
        except ValueError as error:
            raise InputError(f"{file}: {key}.table: {error}.") from None
        if issubclass(kind, ListingSettings):
            # A file may hold product tables of several kinds, and each takes the defaults that it has a key for.
            taken = {name: value for name, value in _with_marks(defaults, kind).items() if name in kind.model_fields}
            settings = {**taken, **_with_marks(settings, kind)}
            settings["precedence"] = _precedence(settings.get("precedence"), main.rank)
        yield publication, _checked(kind, settings, file, key)


def _precedence(stated: object, rank: int) -> object:
    """A newer file outranks the others whatever its sections state. A section of a supplement may state its way up."""
    if stated is None:
        return rank * PRECEDENCE_PER_RANK
    return stated + rank * PRECEDENCE_PER_RANK if rank > 0 and isinstance(stated, int) else stated


def _chains(placed: list[Placed]) -> list[Chain]:
    by_publication: dict[str, list[Section]] = {}
    for publication, section in placed:
        if isinstance(section, Section) and not isinstance(section, FirstRowSection):
            by_publication.setdefault(publication, []).append(section)
    return [Chain(name, sections) for name, sections in by_publication.items()]


def _with_layout(raw: Raw, layouts: dict[str, Raw], file: Path, key: str) -> Raw:
    """The keys of the layout named by `like`, overridden by the section's own."""
    settings, used = dict(raw), []
    while (like := settings.pop("like", None)) is not None:
        if (name := _text(like, file, f"{key}.like")) not in layouts or name in used:
            raise InputError(f"{file}: {key}.like: '{name}' is not a layout, or it refers to itself.")
        used.append(name)
        settings = {**layouts[name], **settings}
    return settings


def _with_marks(settings: Raw, kind: type[AnySection]) -> Raw:
    """`notation` and `decimal_mark` say the same thing, and a product table takes either."""
    own, other, meaning = "notation", "decimal_mark", NOTATION_OF_MARK
    if own not in kind.model_fields:
        own, other, meaning = other, own, {notation: mark for mark, notation in NOTATION_OF_MARK.items()}
    if other in kind.model_fields or own not in kind.model_fields or settings.get(other) not in list(meaning):
        return settings
    return {own: meaning[settings[other]], **{key: value for key, value in settings.items() if key != other}}


def _text(value: object, file: Path, key: str) -> str:
    if isinstance(value, list | dict):
        raise InputError(f"{file}: {key}: Input should be a valid string.")
    return str(value)


def _checked(model: type[Model], raw: object, file: Path, key: str) -> Model:
    try:
        return model.model_validate(raw)
    except ValidationError as error:
        # A misspelt key is also a missing one, and the misspelling is the better clue.
        first = min(error.errors(), key=lambda problem: problem["type"] != "extra_forbidden")
        place = key + "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in first["loc"])
        reason = "unknown key" if first["type"] == "extra_forbidden" else first["msg"].removeprefix("Value error, ")
        if first["type"] == "model_type":
            reason = "keys with values are expected here, as in `name: value`"
        raise InputError(f"{file}: {place.lstrip('.') or 'top level'}: {reason}.") from None
