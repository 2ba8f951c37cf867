"""Names the zones of a table of shaft or housing deviations."""

from functools import partial
from itertools import pairwise

from extract.infer.ranges import thresholds
from extract.infer.ranges.context import Context
from extract.infer.ranges.matches import Match
from extract.infer.ranges.naming import Proposal, best_naming, column_entry, evidence_of
from extract.ranges.by_first_row.section import ALTERNATIVE

_ZONES_OF_A_HEADER = 3  # fewer may be the classes P5 and P6, or the groups C3 and C4


def propose_fit(matches: list[Match], context: Context) -> Proposal | None:
    """Interferences equal no zone, so a table of them gets no columns."""
    scores = {}
    for match in matches:
        named = context.score("zone", match.subject.name, match.columns)
        if match.share >= thresholds.LEAST_AGREEING_SHARE if named else not match.differing:
            scores[match] = match.score + named
    naming = best_naming(scores, partial(_order, zones=context.in_caption("zone")))
    named_zones = [one for one in naming.columns if context.score("zone", one.match.subject.name, one.match.columns)]
    letters = {one.match.subject.name.rstrip("0123456789") for one in naming.columns}
    if not named_zones and len(letters) < thresholds.COLUMNS_THAT_PROVE:
        return None
    if 2 * len(named_zones) > len(naming.columns):
        # The bearing's own deviation, which such tables repeat, can equal a zone for a few sizes.
        naming = naming._replace(columns=[one for one in naming.columns if one in named_zones or one.match.is_proven])
    proposal = Proposal("fit", evidence=evidence_of(naming))
    for one in naming.columns:
        zones = ALTERNATIVE.join(match.subject.name for match in one.options)
        limits = None if one.match.limits == "upper lower" else one.match.limits
        proposal.columns[one.match.columns] = column_entry(zones, limits=limits)
    return proposal


def is_about_fits(context: Context) -> bool:
    zones = [zone for zone in context.in_caption("zone") if zone[0] not in "PC"]
    return len(zones) >= _ZONES_OF_A_HEADER


def _order(first: Match, second: Match, zones: list[str]) -> float | None:
    """A table is for one seat, though a few set shafts beside housings, and prints the limits of all zones alike."""
    if first.subject.kind != second.subject.kind:
        return thresholds.OUT_OF_ORDER
    names = first.subject.name, second.subject.name
    is_next = names in pairwise(zones)
    return (thresholds.IN_ORDER if first.limits == second.limits else 0.0) + (thresholds.IN_ORDER if is_next else 0.0)
