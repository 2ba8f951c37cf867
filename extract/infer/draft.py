"""The tables of a file to a profile that a person can read and edit."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import yaml

from extract.infer.clearance import infer_clearance
from extract.infer.listing import infer_listing
from extract.infer.sample import NotReadError
from extract.infer.titles import Title, title_in
from extract.lines import Line
from extract.listing.by_header.listings import ListingSection
from extract.listing.by_header.section import HeadedSection
from extract.listing.by_header.tables import Table, find_tables
from extract.source import printable_name
from schemas.errors import InputError

_INTRODUCTION = """\
# Drafted by bearingdb; edit it freely. A table belongs to the section whose headings it has, in this order.
# `read` says what a column holds, and a column without it is skipped. Where `read` or `unit` offers
# several values joined by "or", the column stays unread until you keep just one.
# Ratings are taken to follow ISO 281. If this maker's do not, give `rating_basis` in a section or in `defaults`.
"""


@dataclass(frozen=True)
class Draft:
    text: str
    doubts: list[str]  # ambiguous columns
    passed_over: list[str]  # tables that look like bearing tables and have no section


def draft_profile(lines: list[Line], path: Path, maker: str) -> Draft:
    sections, passed_over = infer_sections(lines, maker)
    if not sections:
        if passed_over:
            raise InputError(f"{path} gives no bearings. {passed_over[0]}")
        raise InputError(
            f"{path} holds no table of rolling bearings or their clearances; "
            "a table needs designations, d, D and a width."
        )
    doubts = [doubt for section in sections for doubt in section.doubts()]
    return Draft(_as_yaml(sections, path, maker), doubts, passed_over)


def infer_sections(lines: list[Line], maker: str) -> tuple[list[HeadedSection], list[str]]:
    """The sections, and why each table that looks like a bearing table has none."""
    sections: list[HeadedSection] = []
    passed_over = []
    layouts: dict[tuple[str, ...], dict[str | None, tuple[Title | None, list[Table]]]] = {}
    for table in find_tables(lines):
        try:
            clearance = infer_clearance(table)
        except NotReadError as reason:
            passed_over.append(_passed_over(table, reason))
            continue
        if clearance:
            sections += [clearance] * (clearance not in sections)
        else:
            title = title_in(table.title)
            by_title = layouts.setdefault(tuple(heading.name for heading in table.headings), {})
            by_title.setdefault(title.words.casefold() if title else None, (title, []))[1].append(table)
    for by_title in layouts.values():
        found: list[tuple[Title | None, ListingSection]] = []
        for title, tables in by_title.values():
            try:
                found += [(title, section)] if (section := infer_listing(tables, title, maker)) else []
            except NotReadError as reason:
                passed_over.append(_passed_over(tables[0], reason))
        sections += _told_apart(found, shares_layout=len(by_title) > 1)
    return _numbered(sections), passed_over


def _passed_over(table: Table, reason: NotReadError) -> str:
    line = table.first_line
    place = f"on page {line.page}" if table.block else f"at line {line.number}"
    return f"The table {place} is not read: {reason}."


def _told_apart(found: list[tuple[Title | None, ListingSection]], shares_layout: bool) -> list[HeadedSection]:
    """A title goes into the profile only where tables with one header have to be read differently."""
    if not shares_layout or all(section == found[0][1] and not section.bearing_type for _, section in found):
        return [section for _, section in found[:1]]
    return [section.model_copy(update={"title": [title.words] if title else []}) for title, section in found]


def _numbered(sections: list[HeadedSection]) -> list[HeadedSection]:
    counts: Counter[str] = Counter()
    numbered = []
    for section in sorted(sections, key=lambda section: section.relation != "listing"):
        counts[section.name] += 1
        numbered.append(section.model_copy(update={"name": f"{section.name} {counts[section.name]}"}))
    return numbered


def _as_yaml(sections: list[HeadedSection], path: Path, maker: str) -> str:
    entries = []
    for section in sections:
        settings = section.model_dump(exclude_defaults=True)
        always = {} if section.relation == "listing" else {"table": section.relation}
        headings = settings.pop("headings")
        entries.append({"name": section.name, **always, **settings, "headings": headings})
    profile = {"maker": maker, "publications": [{"name": printable_name(path.stem)}], "sections": entries}
    return _INTRODUCTION + yaml.safe_dump(
        profile, sort_keys=False, allow_unicode=True, default_flow_style=None, width=200
    )
