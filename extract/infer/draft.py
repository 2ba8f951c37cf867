"""What was inferred from a file, as a profile that a person can read and edit."""

import textwrap
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from extract.infer.basis import Measured, measure_bases
from extract.infer.causes import NO_SIZES, names_apart, place_of
from extract.infer.choice import Inferred, infer_sections
from extract.infer.ranges.draft import EXPLANATION, draft_ranges
from extract.lines import Line
from extract.listing.by_header.section import HeadedSection
from extract.listing.by_shape.blocks import Block
from extract.source import printable_name
from schemas.errors import InputError

_WIDTH = 120
_INTRODUCTION = "# Drafted by bearingdb; edit it freely. docs/inference.md explains the keys.\n"
# By the key that marks a kind of section.
_EXPLANATIONS = {
    "headings": """\
# `headings`: a table belongs to the section whose headings it has, in this order. `read` says what a column holds, and
# a column without it is skipped. Where `read` or `unit` offers several values joined by "or", keep just one.
""",
    "shapes": """\
# `shapes`: the section reads the tables from the designation `first` to `last`. Each layout names the cells of one
# shape of row, like the printed row above it: `no` is a designation, `_` is skipped, `?` marks a cell that only some
# rows print, and a unit follows a colon. Sizes are in mm, ratings in kN and masses in kg unless a unit is given.
""",
    "labels": "# `labels`: each figure of the data sheet stands beside the label that is given here.\n",
}
_BASIS = "# Ratings are taken to follow ISO 281 unless a section or `defaults` gives `rating_basis`.\n"
_NO_TYPE = "No title names the type of these bearings. Give it as, for example, `bearing_type: cylindrical_roller`."


class NoTableError(InputError):
    """The file holds nothing to draft a profile for."""


@dataclass(frozen=True)
class Draft:
    text: str
    doubts: list[str]  # what a person has to settle in the profile
    refusal: str  # what to say if the profile gives no records
    notices: list[tuple[str, str]]  # by rule: what was passed over or measured
    blocks: list[Block]  # for the reading that follows, which would have to find them again


def draft_profile(lines: list[Line], path: Path, maker: str) -> Draft:
    ranges = draft_ranges(lines)
    inference = infer_sections(lines, maker, ranges.lines)
    sections = inference.sections
    if not sections and not ranges.sections:
        raise NoTableError(_refusal(lines, path, inference.passed_over))
    bases = measure_bases([record for one in sections for record in one.listings], maker)
    entries = [_entry(one, bases.get(one.section.name)) for one in sections]
    explanations = [text for key, text in _EXPLANATIONS.items() if any(hasattr(one.section, key) for one in sections)]
    if sections:
        explanations.append(_BASIS)
    if ranges.sections:
        entries.append(_yaml(ranges.sections))
        explanations.append(EXPLANATION)
    head = _yaml({"maker": maker, "publications": [{"name": printable_name(path.stem)}]})
    text = "".join([_INTRODUCTION, *explanations, head, "sections:\n", *entries])
    doubts = [doubt for one in sections if isinstance(one.section, HeadedSection) for doubt in one.section.doubts()]
    doubts += [
        f"Neither designations nor a title tell the type of '{one.section.name}': give it a `bearing_type`."
        for one in sections
        if _lacks_type(one)
    ]
    notices = [("unread_column", doubt) for one in sections for doubt in one.doubts]
    notices += [("table_not_read", reason) for reason in inference.passed_over]
    notices += [("rating_basis", notice) for basis in bases.values() for notice in basis.notices]
    cause = doubts[0].removesuffix(".") if doubts else f"{path} has tables, but none of their rows can be read"
    refusal = f"{cause}; `bearingdb extract --draft` prints the profile, and --profile takes it back."
    if damage := next((one.damage for one in sections if one.damage), None):
        refusal = f"{path} gives no bearings. {damage}"
    return Draft(text, doubts, refusal, notices, inference.blocks)


def _refusal(lines: list[Line], path: Path, passed_over: list[str]) -> str:
    if passed_over:
        return f"{path} gives no bearings. {passed_over[0]}"
    if line := names_apart(lines):
        return f"{path} gives no bearings. The table {place_of(line)} is not read: {NO_SIZES}."
    if unread := [line.unreadable for line in lines if line.unreadable and not line.text]:
        return f"{path} holds no table of rolling bearings on the pages that can be read. {unread[0]}"
    return (
        f"{path} holds no table of rolling bearings or their clearances; a table needs designations, d, D and a width."
    )


def _lacks_type(inferred: Inferred) -> bool:
    return not inferred.listings and getattr(inferred.section, "bearing_type", "") is None


def _entry(inferred: Inferred, basis: Measured | None) -> str:
    section = inferred.section
    settings = section.model_dump(exclude_defaults=True)
    layouts = {key: settings.pop(key) for key in ("headings", "shapes", "facing", "labels") if key in settings}
    notes = [*inferred.doubts, basis.comment if basis else "", _NO_TYPE if _lacks_type(inferred) else ""]
    text = "".join(_comment(line) for note in notes for line in textwrap.wrap(note, _WIDTH - 2))
    keys = _yaml({"name": section.name, **settings, **(basis.keys if basis else {})}, flow=False)
    for key, layout in layouts.items():
        if key in ("shapes", "facing"):
            keys += f"{key}:\n" + "".join(_comment(inferred.examples[one]) + _yaml([one], flow=False) for one in layout)
        else:
            keys += _comment(inferred.examples.get(key, "")) + _yaml(
                {key: layout}, flow=None if key == "headings" else False
            )
    return text + "- " + textwrap.indent(keys, "  ").lstrip()


def _comment(text: str) -> str:
    printable = "".join(char if char.isprintable() else " " for char in text)
    return f"# {printable}".rstrip() + "\n" if text else ""


def _yaml(value: Any, flow: bool | None = None) -> str:
    return yaml.safe_dump(value, sort_keys=False, allow_unicode=True, default_flow_style=flow, width=2 * _WIDTH)
