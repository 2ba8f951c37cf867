"""The tolerance, clearance and fit tables of a file as sections of a profile."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from extract.infer.ranges import thresholds
from extract.infer.ranges.clearances import propose_clearance
from extract.infer.ranges.context import Context
from extract.infer.ranges.fits import is_about_fits, propose_fit
from extract.infer.ranges.matches import matches_in, units_of
from extract.infer.ranges.naming import Entry, Proposal
from extract.infer.ranges.tolerances import propose_tolerance
from extract.lines import Line
from extract.ranges.by_first_row.finding import find_range_tables
from extract.ranges.by_first_row.table import RangeTable, TableKey
from extract.ranges.columns import SKIP

EXPLANATION = """\
# A section with `first_row` is a table by size range, and `columns` names its figures after the range, in order.
# A column that offers several names is not read until you keep one, nor is a section until you delete its `doubt`.
"""


@dataclass(frozen=True)
class RangeDraft:
    sections: list[Entry]
    lines: set[int]  # the numbers of the lines that they claim


class _Candidate(NamedTuple):
    table: RangeTable
    unit: str
    proposal: Proposal


def draft_ranges(lines: Sequence[Line]) -> RangeDraft:
    candidates = [
        _Candidate(table, unit, proposal)
        for table in find_range_tables(lines)
        for unit in units_of(table)
        if (proposal := _propose(table, unit, Context(lines, table)))
    ]
    chosen = sorted(_best_readings(candidates), key=lambda one: (one.table.start, one.table.part))
    counts: Counter[str] = Counter()
    sections = []
    for table, unit, proposal in chosen:
        counts[proposal.relation] += 1
        sections.append(_section(f"{proposal.relation} {counts[proposal.relation]}", table, unit, proposal))
    return RangeDraft(sections, {line.number for one in chosen for line in one.table.lines})


def _propose(table: RangeTable, unit: str, context: Context) -> Proposal | None:
    is_plain = table.key.layout in ("one_line", "transposed", "ruled") and not table.key.ranges_from
    matches = matches_in(table, unit)
    own = {name: [one for one in matches if one.subject.relation == name] for name in ("fit", "clearance", "tolerance")}
    proposals = [
        propose_fit(own["fit"], context) if own["fit"] else None,
        propose_clearance(table, own["clearance"], context) if own["clearance"] or is_plain else None,
        # A table of fits repeats the bearing's deviation beside its zones or interferences.
        propose_tolerance(own["tolerance"], context) if own["tolerance"] and not is_about_fits(context) else None,
    ]
    if found := [proposal for proposal in proposals if proposal]:
        return max(found, key=lambda proposal: proposal.evidence)
    is_large = (
        len(table.rows) >= thresholds.LEAST_ROWS_FOR_A_NOTICE and table.width >= thresholds.LEAST_COLUMNS_FOR_A_NOTICE
    )
    return _unnamed(context) if is_plain and is_large else None


def _unnamed(context: Context) -> Proposal | None:
    """A table whose words are those of a tolerance, clearance or fit table, and whose figures are not."""
    relations = context.in_caption("relation")
    if is_about_fits(context):
        return Proposal("fit", doubt="its figures are not the deviations of its zones, and may be interferences")
    if "clearance" in relations and context.in_caption("group"):
        return Proposal("clearance", doubt="its figures equal no clearances that the bundled makers print")
    if "tolerance" in relations and context.in_caption("symbol"):
        return Proposal("tolerance", doubt="its figures equal no tolerances that the bundled makers print")
    return None


def _best_readings(candidates: list[_Candidate]) -> list[_Candidate]:
    """Of the ways to read the same lines, the one in which most figures agree; cells that rules enclose win a tie."""
    chosen = []
    taken: set[tuple[int, int]] = set()
    for one in sorted(candidates, key=lambda one: (-one.proposal.evidence, one.table.key.layout != "ruled")):
        own = {(place, one.table.part) for place in range(one.table.start, one.table.end + 1)}
        if len(own & taken) <= thresholds.MOST_SHARED_LINES * len(own):
            chosen.append(one)
            taken |= own
    return chosen


def _section(name: str, table: RangeTable, unit: str, proposal: Proposal) -> Entry:
    usual = TableKey(table.key.first_row)
    keys = zip(("arranged", "ranges_from", "occurrence"), table.key[1:], usual[1:], strict=True)
    section: Entry = {"name": name, "table": proposal.relation, "first_row": table.key.first_row}
    section |= {key: value for key, value, default in keys if value != default}
    if proposal.doubt:
        section["doubt"] = proposal.doubt
    if unit == "mm":
        section["unit"] = "mm"
    return {**section, **proposal.settings, "columns": _columns(proposal, table.width)}


def _columns(proposal: Proposal, width: int) -> list[Entry | str]:
    columns: list[Entry | str] = []
    done = 0
    for span in (*sorted(proposal.columns, key=lambda span: span.start), range(width, width)):
        if skipped := span.start - done:
            columns.append(SKIP if skipped == 1 else f"{SKIP} {skipped}")
        if span:
            columns.append(proposal.columns[span])
        done = span.stop
    return columns
