"""The sections of a file. Where its header and its witnesses both read a table, the witnesses judge the header."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from math import isclose

from extract.infer import thresholds
from extract.infer.by_header.sample import OtherMakersError
from extract.infer.by_header.sections import Headed, infer_headed_sections
from extract.infer.by_witness.sections import Drafted, infer_shaped_sections
from extract.infer.causes import place_of, unread_blocks
from extract.infer.data_sheet import infer_data_sheet
from extract.infer.summary import is_confirmed
from extract.ledger import Ledger
from extract.lines import Line
from extract.listing.by_header.listings import ListingSection
from extract.listing.by_header.section import SKIP, UNSURE, claim_tables
from extract.listing.by_shape.blocks import Block, find_blocks
from extract.listing.by_shape.listings import read_blocks
from extract.listing.by_shape.names import main_digits
from extract.listing.by_shape.section import ShapedSection
from extract.listing.data_sheet import DataSheetSection
from schemas.relations.base import Record

_MAIN_FIGURES = ("bore_mm", "outside_diameter_mm", "width_mm", "dynamic_rating_kn", "static_rating_kn")
_HEADED_AS = {"Cr": "C", "Ca": "C", "C0r": "C0", "C0a": "C0", "Pu": "Cu"} | {
    role: role for role in ("B", "C", "C0", "Cu", "mass")
}
_SPOILT_ROWS = ("designation_cell", "garbled_cell", "spreadsheet_damage")  # the row's fault, not the header's


@dataclass
class Inferred:
    section: ListingSection | ShapedSection | DataSheetSection
    listings: list[Record]
    examples: dict[str, str]  # a printed row, by the layout or the key of the section above which it stands
    doubts: list[str] = field(default_factory=list)
    damage: str | None = None  # what a spreadsheet has done to its designations


@dataclass
class Inference:
    sections: list[Inferred]
    blocks: list[Block]
    passed_over: list[str]  # why each table that looks like a bearing table is not read


def infer_sections(lines: list[Line], maker: str, range_lines: set[int]) -> Inference:
    """`range_lines` are the numbers of the lines that tolerance, clearance and fit tables hold."""
    blocks = find_blocks(lines)
    headed, refused = infer_headed_sections(lines, maker)
    foreign = {line.number for table, why in refused if isinstance(why, OtherMakersError) for line in table.lines}
    drafts = [one for one in infer_shaped_sections(blocks, lines) if one.blocks[0].first_line.number not in foreign]
    shaped = [_read_shaped(draft, set()) for draft in drafts]
    headed = _upheld(headed, drafts, shaped, lines)
    taken = {line.number for one in headed for table in one.tables for line in table.lines}
    sections = [_read_headed(one) for one in headed]
    read = taken | range_lines
    for draft, whole in zip(drafts, shaped, strict=True):
        own = {line.number for block in draft.blocks for row in block.full_rows for line in row.lines}
        rest = whole if own.isdisjoint(taken) else _read_shaped(draft, taken)
        if rest.listings or rest is whole:
            sections.append(rest)
            read |= own
    if not any(one.listings for one in sections) and (sheet := infer_data_sheet(lines)):
        ledger = _ledger()
        sheet.parse(lines, ledger)
        sections = [Inferred(sheet, _listings(ledger), {})]
    causes = [*unread_blocks(blocks), *((table.first_line, str(why)) for table, why in refused)]
    reasons = {line.number: f"The table {place_of(line)} is not read: {why}." for line, why in causes}
    return Inference(
        _numbered(sections), blocks, [why for number, why in sorted(reasons.items()) if number not in read]
    )


def _upheld(headed: list[Headed], drafts: list[Drafted], shaped: list[Inferred], lines: list[Line]) -> list[Headed]:
    """The headed sections that stand, each with the tables that it will claim."""
    witnessed: dict[int, Record] = {}
    guessed: dict[int, Record] = {}
    for draft, one in zip(drafts, shaped, strict=True):
        for record in one.listings:
            (witnessed if draft.is_witnessed else guessed).setdefault(record["source_line"], record)
    kept = [one for one in headed if _holds_its_own(one, witnessed, guessed)]
    if len(kept) == len(headed) and not any(one.section.title for one in kept):
        return kept
    claimed = claim_tables([one.section.model_copy(update={"name": str(at)}) for at, one in enumerate(kept)], lines)
    return [Headed(one.section, own) for one, own in zip(kept, claimed.values(), strict=True) if own]


def _ledger() -> Ledger:
    return Ledger("", "", "", "", "listing")


def _listings(ledger: Ledger) -> list[Record]:
    return [entry.record for entry in ledger.entries if entry.relation == "listing"]


def _read_shaped(draft: Drafted, taken: set[int]) -> Inferred:
    ledger = _ledger()
    read_blocks(draft.section, draft.blocks, ledger, taken)
    examples = {str(layout): row.printed for layout, row in draft.examples.items()}
    place = place_of(draft.blocks[0].first_line)
    doubts = (
        [f"The table {place} has no ratings, since {draft.doubt}; name C and C0 in its `shapes`."]
        if draft.doubt
        else []
    )
    damage = next((one["message"] for one in ledger.findings if one["rule"] == "spreadsheet_damage"), None)
    return Inferred(draft.section, _listings(ledger), examples, doubts, damage)


def _read_headed(headed: Headed) -> Inferred:
    ledger = _ledger()
    headed.section.parse(headed.tables, ledger)
    rows = headed.tables[0].rows
    example = max(rows[:5], key=lambda row: sum(map(bool, row.cells)))
    return Inferred(
        headed.section, _listings(ledger), {"headings": " | ".join(example.cells)}, list(_unread_columns(headed))
    )


def _unread_columns(headed: Headed) -> Iterator[str]:
    """Those that are headed as a figure which the section does not read from any other column."""
    read = {role for column in headed.section.headings for role in column.read.split(UNSURE)}
    table = headed.tables[0]
    for at, (heading, column) in enumerate(zip(table.headings, headed.section.headings, strict=True)):
        role = _HEADED_AS.get(heading.symbol or heading.subject or "")
        if role and role not in read and column.read == SKIP and any(table.column(at)):
            yield (
                f"Column {at + 1} ('{column.header}') of the table {place_of(table.first_line)} is not read, "
                f"since its cells do not fit {role}; to read it, give it `read: {role}` in the profile."
            )


def _holds_its_own(headed: Headed, witnessed: dict[int, Record], guessed: dict[int, Record]) -> bool:
    """A header names more columns than rows can. It loses where it reads less, or other figures than the witnesses."""
    numbers = [line.number for table in headed.tables for line in table.lines]
    if not any(number in witnessed or number in guessed for number in numbers):
        return True
    ledger = _ledger()
    headed.section.parse(headed.tables, ledger)
    own = {record["source_line"]: record for record in reversed(_listings(ledger))}
    spoilt = {finding["source_line"] for finding in ledger.findings if finding["rule"] in _SPOILT_ROWS}
    proven = {number: witnessed[number] for number in numbers if number in witnessed and number not in spoilt}
    # Two tables side by side share their lines.
    proven = {
        number: one for number, one in proven.items() if number not in own or not _is_another_bearing(own[number], one)
    }
    agreed = {
        one["source_line"]
        for one in _listings(ledger)
        if one["source_line"] in proven and not _differ(one, proven[one["source_line"]])
    }
    contradicted = len(proven.keys() & own.keys() - agreed)
    if contradicted > thresholds.CONTRADICTED_ROWS * len(proven):
        return False
    likely = {number: guessed[number] for number in numbers if number in guessed}
    return _figures_in(own) >= _figures_in(proven) + thresholds.UNWITNESSED_WEIGHT * _figures_in(likely)


def _is_another_bearing(one: Record, other: Record) -> bool:
    return main_digits(one["designation"]) != main_digits(other["designation"]) and is_confirmed(one)


def _differ(one: Record, other: Record) -> bool:
    pairs = [(one.get(name), other.get(name)) for name in _MAIN_FIGURES]
    lacks_cup = other["designation"].startswith(one["designation"] + "/")
    return lacks_cup or any(a and b and not isclose(a, b, rel_tol=thresholds.SAME_FIGURE) for a, b in pairs)


def _figures_in(records: dict[int, Record]) -> int:
    return sum(record.get(name) is not None for record in records.values() for name in _MAIN_FIGURES)


def _numbered(sections: list[Inferred]) -> list[Inferred]:
    counts: Counter[str] = Counter()
    for one in sections:
        counts[one.section.name] += 1
        one.section = one.section.model_copy(update={"name": f"{one.section.name} {counts[one.section.name]}"})
        for record in one.listings:
            record["section"] = one.section.name
    return sections
