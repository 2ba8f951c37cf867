"""The rating basis of a drafted section, measured against other makers' ratings of the same bearings.

Equal sizes and an equal static rating mean equal rolling elements, for which ISO 281 gives an equal dynamic rating.
What remains is the maker's own factor. The maker's other editions have no vote, since the factor changes between them.
"""

from collections.abc import Iterable, Sequence
from statistics import median
from typing import Any, NamedTuple

from extract.ledger import Ledger
from extract.listing.by_shape.names import sizes_named, sizes_under_gost
from schemas.physics import SAME_SIZE_MM, SAME_STATIC_RATING
from schemas.relations.base import Record
from schemas.standard_sizes import StandardSize, Vote

ISO, TENTH_MORE, QUARTER_MORE, UNKNOWN = "iso_281", "iso_281_x1.1", "iso_281_x1.25", "unknown"
# The bundled sections of known basis have medians of 0.95 to 1.05 on ISO 281, and 1.21 to 1.32 with a quarter more.
ISO_MEDIANS = (0.75, 1.08)
QUARTER_MEDIANS = (1.19, 1.35)
TENTH_RATIOS = (1.07, 1.13)  # a tenth is within the reach of a better design, so nearly every ratio must show it
SCATTER = 0.08  # how far the ratios of one basis lie from their median
MOST = 0.8  # with a smaller share of agreeing ratios, the evidence is mixed
FEWEST_FOR_A_FACTOR = 3
ENOUGH = 5  # ratios; a section with fewer is judged with the file's other bearings of its type
ENOUGH_TO_OVERRULE = 20  # ratios, against a basis that a bundled profile states
SAMPLED = 150  # listings of one section and type; more would not move the median
_OUTSIDE_ISO_281 = ("plain", "linear_ball")
_SIZES = ("bore_mm", "outside_diameter_mm", "width_mm")


class Measured(NamedTuple):
    keys: dict[str, Any]  # for the section in the profile; none where ISO 281 holds, which is the default
    comment: str
    notices: list[str]


class _Verdict(NamedTuple):
    basis: str
    evidence: str
    needs_notice: bool = True

    @property
    def is_between(self) -> bool:
        """Above ISO 281 and below any factor."""
        return self.basis == ISO and self.needs_notice


def measure_bases(listings: Iterable[Record], maker: str) -> dict[str, Measured]:
    """By section. Each type of bearing is measured apart, since a maker may raise the ratings of some types only."""
    rated: dict[tuple[str, str], list[Record]] = {}
    sections: dict[str, dict[str, _Verdict]] = {}
    for listing in listings:
        sections.setdefault(listing["section"], {})
        if listing.get("dynamic_rating_kn") and listing.get("bearing_type"):
            rated.setdefault((listing["section"], listing["bearing_type"]), []).append(listing)
    ratios = {place: _ratios(own, maker) for place, own in rated.items()}
    by_type: dict[str, list[float]] = {}
    for (_, bearing_type), own in ratios.items():
        by_type.setdefault(bearing_type, []).extend(own)
    is_all_iso = {_judge(own).basis for own in by_type.values() if own} == {ISO}
    for (section, bearing_type), own in ratios.items():
        is_standard = is_all_iso and bearing_type not in _OUTSIDE_ISO_281
        sections[section][bearing_type] = _judge_section(own, by_type[bearing_type], is_standard)
    noticed: set[tuple[str, str]] = set()
    return {name: _measured(name, verdicts, noticed) for name, verdicts in sections.items()}


def check_stated_bases(ledgers: Sequence[Ledger], maker: str) -> None:
    """For another edition that is read with a bundled profile, whose bases were measured on the bundled edition.

    Where the ratings show the quarter to have come or gone, that is served. The tables of the same stated basis that
    cannot be measured are then of unknown basis.
    """
    tables: list[tuple[Ledger, str, list[Record], _Verdict | None]] = []
    for ledger in ledgers:
        rated = [entry.record for entry in ledger.entries if entry.record.get("dynamic_rating_kn")]
        for stated in (ISO, QUARTER_MORE):
            if own := [listing for listing in rated if listing.get("rating_basis") == stated]:
                ratios = _ratios(own, maker)
                tables.append((ledger, stated, own, _judge(ratios) if len(ratios) >= ENOUGH_TO_OVERRULE else None))
    opposite = {ISO: QUARTER_MORE, QUARTER_MORE: ISO}
    overruled = {
        stated
        for _, stated, _, verdict in tables
        if verdict and verdict.basis == opposite[stated] and not verdict.is_between
    }
    for ledger, stated, own, verdict in tables:
        basis = verdict.basis if verdict and not verdict.is_between else UNKNOWN
        if stated in overruled and basis != stated:
            for listing in own:
                listing["rating_basis"] = basis
            evidence = verdict.evidence if verdict else "other tables of this edition have changed their basis"
            ledger.notice(
                "rating_basis", f"The rating basis of '{ledger.section}' is {basis}, not {stated}: {evidence}."
            )


def _ratios(listings: Sequence[Record], maker: str) -> list[float]:
    """One for each basic number and rating, so that the seals and cages of one bearing count once."""
    ratios: dict[tuple[str, float], float] = {}
    for listing in listings[:: 1 + len(listings) // SAMPLED]:
        peers = [
            (vote.base_number, vote.dynamic_rating_kn)
            for size in _standard_sizes(listing)
            for vote in size.votes
            if vote.dynamic_rating_kn and vote.manufacturer.casefold() != maker.casefold() and _is_alike(listing, vote)
        ]
        if peers:
            numbers, ratings = zip(*peers, strict=True)
            ratios[min(numbers), listing["dynamic_rating_kn"]] = listing["dynamic_rating_kn"] / median(ratings)
    return list(ratios.values())


def _standard_sizes(listing: Record) -> set[StandardSize]:
    """All that its numbers can stand for. Type, sizes and C0 then tell which they do."""
    names = [name for name in (listing["designation"], listing.get("alias")) if name]
    under_gost = sizes_under_gost(names[0]).get(listing.get("outside_diameter_mm", 0), [])
    return {size for name in names for size in sizes_named(name)} | set(under_gost)


def _is_alike(listing: Record, vote: Vote) -> bool:
    """A figure that the file does not print cannot differ."""
    sizes = zip(_SIZES, vote.sizes, strict=True)
    if vote.bearing_type != listing["bearing_type"]:
        return False
    if any(abs((listing.get(name) or size) - size) > SAME_SIZE_MM for name, size in sizes):
        return False
    if static := listing.get("static_rating_kn"):
        return vote.static_rating_kn is not None and abs(static / vote.static_rating_kn - 1) <= SAME_STATIC_RATING
    return True


def _judge_section(own: Sequence[float], of_type: Sequence[float], is_standard: bool) -> _Verdict:
    """`is_standard`: every type of the file that can be compared follows ISO 281."""
    if own:
        if len(own) >= ENOUGH or len(own) == len(of_type):
            return _judge(own)
        if abs(median(own) / median(of_type) - 1) <= SCATTER:
            return _judge(of_type)
        verdict = _judge(own)
        unlike = _Verdict(UNKNOWN, f"{verdict.evidence}, unlike the file's other bearings of this type")
        return verdict if verdict.basis in (ISO, UNKNOWN) else unlike
    # A factor is never taken on trust from other sections: special ranges often lack it.
    if is_standard or (of_type and _judge(of_type).basis == ISO):
        return _Verdict(ISO, "no other maker rates these numbers, and the file's like tables follow ISO 281", False)
    return _Verdict(UNKNOWN, "no other maker rates these numbers at an equal C0")


def _judge(ratios: Sequence[float]) -> _Verdict:
    def mostly_between(least: float, most: float) -> bool:
        return sum(least <= ratio <= most for ratio in ratios) >= MOST * len(ratios)

    middle = median(ratios)
    counted = f"{len(ratios)} bearing{'s' if len(ratios) > 1 else ''}"
    found = f"C is {middle:.2f} times the other makers' at equal number and C0 ({counted})"
    if ISO_MEDIANS[0] <= middle < ISO_MEDIANS[1] and mostly_between(0, QUARTER_MEDIANS[0]):
        return _Verdict(ISO, found, needs_notice=False)
    if len(ratios) < FEWEST_FOR_A_FACTOR:
        return _Verdict(UNKNOWN, f"{found}, which are too few to show a factor")
    if QUARTER_MEDIANS[0] <= middle <= QUARTER_MEDIANS[1] and mostly_between(ISO_MEDIANS[1], float("inf")):
        return _Verdict(QUARTER_MORE, found)
    if mostly_between(*TENTH_RATIOS):
        return _Verdict(TENTH_MORE, found)
    if not mostly_between(middle * (1 - SCATTER), middle * (1 + SCATTER)):
        return _Verdict(UNKNOWN, f"{found}, but mixed, from {min(ratios):.2f} to {max(ratios):.2f}")
    if ISO_MEDIANS[1] <= middle < QUARTER_MEDIANS[0]:
        return _Verdict(ISO, f"{found}, which is high but no known factor")
    return _Verdict(UNKNOWN, f"{found}, which is no known factor")


def _measured(section: str, verdicts: dict[str, _Verdict], noticed: set[tuple[str, str]]) -> Measured:
    """`noticed` holds the types and bases that an earlier section's notice has named, and gains this one's."""
    keys: dict[str, Any] = {}
    others = {name: {"rating_basis": verdict.basis} for name, verdict in verdicts.items() if verdict.basis != ISO}
    if len({verdict.basis for verdict in verdicts.values()}) == 1:
        keys = next(iter(others.values()), {})
    elif others:
        keys = {"by_type": others}
    notices = []
    for name, verdict in verdicts.items():
        if verdict.needs_notice and (name, verdict.basis) not in noticed:
            noticed.add((name, verdict.basis))
            notices.append(
                f"The rating basis of {name.replace('_', ' ')} bearings is drafted as {verdict.basis}, first in "
                f"'{section}': {verdict.evidence}. If the catalogue states it, set `rating_basis` in the section."
            )
    comment = "; ".join(f"{name}: {verdict.evidence}" for name, verdict in verdicts.items())
    return Measured(keys, f"Rating basis, {comment}." if comment else "", notices)
