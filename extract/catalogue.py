"""The stages from a file to its records: read, parse (with locating and correcting), validate."""

import re

from extract.cells import clean
from extract.cross_references import adopt_old_numbers
from extract.infer.basis import check_stated_bases
from extract.ledger import Ledger
from extract.lines import Line
from extract.listing.by_header.section import HeadedSection, claim_tables
from extract.listing.by_header.tables import Table
from extract.listing.by_shape.blocks import Block, find_blocks
from extract.listing.by_shape.listings import read_blocks
from extract.listing.by_shape.section import ShapedSection, claim_blocks
from extract.listing.symbols import SYMBOL_OF
from extract.locate import Located, Span, locate
from extract.profile.corrections import correct
from extract.profile.loader import Profile, load_profile
from extract.profile.offers import offers_ledger
from extract.ranges.by_first_row.marking import mark_doubtful_limits
from extract.ranges.by_first_row.section import claim_range_tables
from extract.readers import read_lines
from extract.renumbering import bundled_edition
from extract.rows.linking import link_parts
from extract.source import Source
from schemas.checks import check_records
from schemas.checks.details import impossible_details
from schemas.errors import InputError
from schemas.relations import EXTRACTED
from schemas.relations.base import Record
from schemas.relations.quality import UNCLAIMED

Extraction = dict[str, list[Record]]  # by relation; a column that a record lacks is NULL

FEW_SECTIONS = 0.25  # of a profile's; so many can match in any catalogue
MOST_REJECTED = 5  # rows for each that loads, in an excerpt of the right catalogue
MOST_IGNORED = 100  # rows for each that loads; an ignored chapter whose end is not found takes in the whole file
_BARE_TAB = re.compile(r"(?<! )\t")


class ProfileMismatchError(InputError):
    """The file is not the one that the profile describes."""


def extract_source(source: Source) -> Extraction:
    return validate(parse(source, read_lines(source.path)))


def parse(source: Source, lines: list[Line], must_fit: bool = True, blocks: list[Block] | None = None) -> list[Ledger]:
    """`blocks` are those of the lines, where the caller has found them already."""
    profile = load_profile(source.profile)
    bundled = prepared(bundled_edition(source), profile)
    found = locate(prepared(lines, profile), profile, bundled)
    ledgers = [_parse_section(source, profile, located) for located in found.sections]
    tables = _headed_tables(profile, lines, found.spans)
    ledgers += [_parse_headed(source, profile, section, tables[section.name]) for section in profile.headed]
    claimed = {line.number for own in tables.values() for table in own for line in table.lines}
    ledgers += _parse_shaped(source, profile, lines, blocks, claimed)
    if bundled:
        check_stated_bases(ledgers, source.maker)
    adopt_old_numbers(ledgers)
    link_parts(ledgers)
    ledgers += _parse_by_first_row(source, profile, lines, claimed)
    for publication in profile.publications:
        if rows := [row for row in found.unclaimed.get(publication.name, []) if row.number not in claimed]:
            ledger = Ledger(source.maker, publication.name, UNCLAIMED, source.file_name, None, rows[0].number)
            for row in rows:
                ledger.reject([row], "unclaimed_row", "No section of the profile claims this table row.")
            ledgers.append(ledger)
    if must_fit and _is_another_catalogue(ledgers):
        raise ProfileMismatchError(
            f"{source.path} holds none of the tables that {source.maker}'s profile describes; "
            "check that it is this maker's catalogue."
        )
    if pages := [line for line in lines if line.unreadable and not line.text]:
        ledger = Ledger(source.maker, profile.publications[0].name, "(unread pages)", source.file_name, None)
        for page in pages:
            ledger.notice("unread_page", str(page.unreadable), [page])
        ledgers.append(ledger)
    if profile.offers:
        ledgers.append(offers_ledger(profile.offers, source.maker, profile.publications[0].name, source.file_name))
    for ledger in ledgers:
        ledger.source_rank = profile.rank
    return ledgers


def _headed_tables(profile: Profile, lines: list[Line], spans: dict[str, Span]) -> dict[str, list[Table]]:
    """Of the sections that fit a table equally well, one of the table's own publication gets it."""
    tables: dict[str, list[Table]] = {section.name: [] for section in profile.headed}
    for publication, (start, end) in spans.items():
        sections = sorted(profile.headed, key=lambda section: profile.publication_of[section.name] != publication)
        for name, own in claim_tables(sections, lines[start:end]).items():
            tables[name] += own
    return tables


def _is_another_catalogue(ledgers: list[Ledger]) -> bool:
    """A few sections match by accident in any catalogue; in an excerpt of the right one, most rows load."""
    sections = [ledger for ledger in ledgers if ledger.relation]
    loaded = sum(len(ledger.loaded_lines()) for ledger in sections)
    if any(finding["rule"] == "ambiguous_table" for ledger in sections for finding in ledger.findings):
        return False  # a table was found, and waits for a person to complete its section
    few = sum(bool(ledger.entries) for ledger in sections) < FEW_SECTIONS * len(sections)
    rejected = sum(len(ledger.rejected) for ledger in ledgers)
    ignored = sum(ledger.coverage()["rows_ignored"] for ledger in ledgers)
    return not loaded or (few and (rejected > MOST_REJECTED * loaded or ignored > MOST_IGNORED * loaded))


def validate(ledgers: list[Ledger]) -> Extraction:
    _withhold_details(ledgers)
    extraction: Extraction = {name: [] for name in EXTRACTED}
    for name in extraction:
        held = [(ledger, entry) for ledger in ledgers for entry in ledger.entries if entry.relation == name]
        withdrawn = set()
        for fault in check_records(EXTRACTED[name], [entry.record for _, entry in held]):
            ledger, entry = held[fault.index]
            if fault.index in withdrawn:
                continue
            if fault.impossible:
                withdrawn.add(fault.index)
                ledger.withdraw(entry, fault.rule, fault.message, fault.fields)
            else:
                ledger.report("suspect", fault.rule, fault.message, entry.record, fault.fields)
    for ledger in ledgers:
        for entry in ledger.entries:
            if entry.relation != "interchange":
                entry.record.setdefault("suspect", False)
            extraction[entry.relation].append(entry.record)
        extraction["finding"] += ledger.findings
        extraction["coverage"].append(ledger.coverage())
    return extraction


def _withhold_details(ledgers: list[Ledger]) -> None:
    """Before the other checks, some of which rely on these figures."""
    held = [(ledger, entry.record) for ledger in ledgers for entry in ledger.entries if entry.relation == "listing"]
    for index, column in impossible_details([record for _, record in held]):
        ledger, record = held[index]
        message = f"{SYMBOL_OF[column]} cannot be {record.pop(column):g} at this size."
        ledger.report("rejected", "impossible_detail", message, record, column)


def prepared(lines: list[Line], profile: Profile) -> list[Line]:
    return [_without_overprint(line) for line in lines] if profile.overprinted else lines


def _without_overprint(line: Line) -> Line:
    first, *copies = _BARE_TAB.split(line.printed)
    if not copies or any(copy != first for copy in copies):
        return line
    return Line(line.number, tuple(map(clean, first.split("\t"))), line.printed, line.page, line.unreadable)


def _parse_section(source: Source, profile: Profile, located: Located) -> Ledger:
    section = located.section
    ledger = Ledger(source.maker, located.publication, section.name, source.file_name, section.relation)
    if not located.stretches:
        if section.relation:
            ledger.notice("section_not_found", f"The section '{section.name}' was not found in the file.")
        return ledger
    ledger.first_line = located.stretches[0][0].number
    for stretch in located.stretches:
        kept = []
        for line in stretch:
            reason = next((why for pattern, why in section.skip.items() if pattern.search(line.text)), None)
            if reason is None:
                kept.append(line)
            elif line.is_row:
                ledger.ignore(line, reason)
        section.parse(kept, ledger)
    _settle(ledger, [line for stretch in located.stretches for line in stretch])
    correct(ledger, [fix for fix in profile.corrections if fix.section == section.name])
    section.finish(ledger)
    return ledger


def _parse_headed(source: Source, profile: Profile, section: HeadedSection, tables: list[Table]) -> Ledger:
    ledger = Ledger(
        source.maker, profile.publication_of[section.name], section.name, source.file_name, section.relation
    )
    if not tables:
        ledger.notice("section_not_found", f"No table in the file has the headings of the section '{section.name}'.")
        return ledger
    ledger.first_line = tables[0].first_line.number
    section.parse(tables, ledger)
    _settle(ledger, [line for table in tables for line in table.lines])
    correct(ledger, [fix for fix in profile.corrections if fix.section == section.name])
    return ledger


def _parse_by_first_row(source: Source, profile: Profile, lines: list[Line], claimed: set[int]) -> list[Ledger]:
    """Adds the lines of their tables to `claimed`."""
    tables = claim_range_tables(profile.by_first_row, lines)
    ledgers = []
    for section in profile.by_first_row:
        publication = profile.publication_of[section.name]
        ledger = Ledger(source.maker, publication, section.name, source.file_name, section.relation)
        if table := tables.get(section.name):
            ledger.first_line = table.rows[0].line.number
            section.read_table(table, ledger)
            _settle(ledger, table.lines)
            correct(ledger, [fix for fix in profile.corrections if fix.section == section.name])
            claimed.update(line.number for line in table.lines)
        else:
            ledger.notice("section_not_found", f"No table in the file has the first row of '{section.name}'.")
        ledgers.append(ledger)
    mark_doubtful_limits(ledgers)
    return ledgers


def _parse_shaped(
    source: Source, profile: Profile, lines: list[Line], blocks: list[Block] | None, claimed: set[int]
) -> list[Ledger]:
    """They leave the `claimed` lines alone, and add their own to them."""
    sections = [section for section in profile.shaped if isinstance(section, ShapedSection)]
    tables = claim_blocks(sections, blocks or find_blocks(lines)) if sections else {}
    unreadable = [line for line in lines if line.unreadable] if profile.shaped else []
    ledgers = []
    for section in profile.shaped:
        ledger = Ledger(source.maker, profile.publication_of[section.name], section.name, source.file_name, "listing")
        if not isinstance(section, ShapedSection):
            section.parse(lines, ledger)
        elif own := tables[section.name]:
            ledger.first_line = own[0].first_line.number
            read_blocks(section, own, ledger, claimed)
        else:
            ledger.notice("section_not_found", f"No table in the file has the rows of the section '{section.name}'.")
        seen = ledger.loaded_lines() | ledger.rejected | ledger.ignored.keys()
        _settle(ledger, [line for line in unreadable if line.number in seen])
        correct(ledger, [fix for fix in profile.corrections if fix.section == section.name])
        claimed |= seen
        ledgers.append(ledger)
    return ledgers


def _settle(ledger: Ledger, lines: list[Line]) -> None:
    """Nothing from an unreadable line stays, and no row is dropped in silence."""
    if unreadable := {line.number: line.unreadable for line in lines if line.unreadable}:
        for entry in list(ledger.entries):
            if reason := next((unreadable[number] for number in entry.lines if number in unreadable), None):
                ledger.withdraw(entry, "unreadable_cell", reason)
    accounted = ledger.loaded_lines() | ledger.rejected | ledger.ignored.keys()
    for line in lines:
        if line.is_row and line.number not in accounted:
            ledger.reject([line], "unread_row", line.unreadable or "The row does not fit the section's layout.")
