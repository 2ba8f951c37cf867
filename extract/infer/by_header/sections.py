"""Sections for the tables that have a heading above each column."""

from bisect import bisect_left
from dataclasses import dataclass
from itertools import takewhile

from extract.infer import thresholds
from extract.infer.by_header.listing import infer_listing
from extract.infer.by_header.sample import NotReadError
from extract.infer.titles import Title, title_in
from extract.lines import Line
from extract.listing.by_header.listings import ListingSection
from extract.listing.by_header.tables import Table, find_tables, has_header


@dataclass
class Headed:
    section: ListingSection
    tables: list[Table]


def infer_headed_sections(lines: list[Line], maker: str) -> tuple[list[Headed], list[tuple[Table, NotReadError]]]:
    """The sections, and why each table that looks like a bearing table has none."""
    sections: list[Headed] = []
    passed_over = []
    layouts: dict[tuple[str, ...], dict[str | None, tuple[Title | None, list[Table]]]] = {}
    for table in filter(has_header, find_tables(lines)):
        title = title_in(table.title)
        by_title = layouts.setdefault(tuple(heading.name for heading in table.headings), {})
        by_title.setdefault(title.words.casefold() if title else None, (title, []))[1].append(table)
    for by_title in layouts.values():
        found: list[tuple[Title | None, ListingSection, list[Table]]] = []
        for title, tables in by_title.values():
            try:
                earlier = _title_before(tables[0], lines) if len(by_title) == 1 and not title else None
                if section := infer_listing(tables, title, maker, earlier):
                    found.append((title, section, tables))
            except NotReadError as reason:
                passed_over.append((tables[0], reason))
        sections += _told_apart(found, shares_layout=len(by_title) > 1)
    return sections, passed_over


def _title_before(table: Table, lines: list[Line]) -> Title | None:
    """A leaflet names its bearings on the page before their table."""
    end = bisect_left(lines, table.first_line.number, key=lambda line: line.number)
    above = lines[max(0, end - thresholds.TITLE_REACH) : end]
    return title_in([line.text for line in takewhile(lambda line: not line.is_row, reversed(above))][::-1])


def _told_apart(found: list[tuple[Title | None, ListingSection, list[Table]]], shares_layout: bool) -> list[Headed]:
    """A title goes into the profile only where tables with one header have to be read differently."""
    if not shares_layout or all(section == found[0][1] and not section.bearing_type for _, section, _ in found):
        return [Headed(section, [table for _, _, own in found for table in own]) for _, section, _ in found[:1]]
    return [
        Headed(section.model_copy(update={"title": [title.words] if title else []}), tables)
        for title, section, tables in found
    ]
