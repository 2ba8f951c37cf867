"""One product's figures, chosen from its listings."""

from collections.abc import Sequence
from typing import NamedTuple

from schemas.relations.base import SOURCE, Record
from schemas.relations.listing import FIGURES, STATED_FEATURES
from warehouse.resolve.products import (
    SIZES,
    Product,
    amended,
    is_of_another_edition,
    other_sizes,
    size_of,
)

RATINGS = ("dynamic_rating_kn", "static_rating_kn")
COMPARED = (*RATINGS, "fatigue_limit_kn", "mass_kg", "e", "y", "y1", "y2", "y0", "f0")
# `construction` is left out: that a number recurs in a precision catalogue does not make it a precision bearing.
FILLED = (
    *(column.name for column in (*FIGURES, *STATED_FEATURES) if column.name != "construction"),
    "second_rating_kind",
    "alias",
)
# These follow from the rolling elements, so they do not carry over to an edition that has redesigned them.
OF_THE_DESIGN = (
    *RATINGS, "fatigue_limit_kn", "grease_speed_rpm", "oil_speed_rpm", "limiting_speed_rpm", "reference_speed_rpm",
    "f0", "under_rollers_mm", "over_rollers_mm", "second_dynamic_rating_kn", "second_static_rating_kn",
    "second_rating_kind",
)  # fmt: skip
LOAD_FACTORS = ("e", "y", "y1", "y2", "y0")
# Editions round to two or three digits.
ROUNDING = 0.015


class Merged(NamedTuple):
    bearing: Record
    sources: list[Record]
    findings: list[Record]

    @property
    def changes(self) -> Record:
        """Where the product may differ from its best listing."""
        names = ("designation", "suspect", *(source["field"] for source in self.sources))
        return {name: self.bearing[name] for name in names}


def merge(product: Product) -> Merged:
    best, *others = product.listings
    merged = Merged({**best, "designation": product.designation, "suspect": best.get("suspect", False)}, [], [])
    errata = [listing for listing in others if "amends" in listing and not _is_outdated(listing, best)]
    overridden: set[str] = set()
    for erratum in errata:
        fields = [name for name in amended(erratum) if name in erratum and name not in overridden]
        overridden.update(fields)
        _amend(merged, erratum, fields)
    for listing in others:
        _compare(merged, best, listing, overridden)
        _fill(merged, listing, _transferable(best, listing, overridden))
        _carry_over(merged, best, listing)
    _keep_type(merged, product)
    if len(product.namesakes) > 1:
        _report_namesakes(merged, product)
    return merged


def _is_outdated(erratum: Record, best: Record) -> bool:
    """An erratum corrects its own edition, not a newer one."""
    return bool(best.get("source_rank", 0) > erratum.get("source_rank", 0))


def _transferable(best: Record, listing: Record, overridden: set[str]) -> Sequence[str]:
    """The figures of a listing that hold for the served one too."""
    if not is_of_another_edition(best, listing):
        return () if listing.get("suspect") or _differing(best, listing, RATINGS, overridden) else FILLED
    doubted = listing.get("doubted", {"designation"}) if listing.get("suspect") else set()
    if doubted & {"designation", *SIZES} or other_sizes(best, listing):
        return ()
    # An edition may put another factor on C, so C0 alone tells whether the design is the same.
    telling = RATINGS[1:] if all("static_rating_kn" in one for one in (best, listing)) else RATINGS
    barred = set(OF_THE_DESIGN) if _differing(best, listing, telling, overridden) else set()
    is_same_angle = not _differing(best, listing, LOAD_FACTORS, overridden)
    if not is_same_angle or (barred and not any(name in best and name in listing for name in LOAD_FACTORS)):
        barred.update(LOAD_FACTORS)
    return [name for name in (*FILLED, "construction", "width_is_of_set") if name not in barred | doubted]


def _fill(merged: Merged, listing: Record, names: Sequence[str]) -> None:
    for name in names:
        if name in listing and name not in merged.bearing:
            _take(merged, listing, name, "filled")
            # A dynamic rating means nothing without its own basis.
            if name == "dynamic_rating_kn" and listing.get("rating_basis") not in (
                None,
                merged.bearing.get("rating_basis"),
            ):
                _take(merged, listing, "rating_basis", "filled")


def _carry_over(merged: Merged, best: Record, listing: Record) -> None:
    """A newer edition that reprints a figure takes over what is known of it: its basis, and any doubt."""
    if best.get("source_rank", 0) <= listing.get("source_rank", 0):
        return
    reprinted = {name for name in COMPARED if name in best and best[name] == listing.get(name)}
    if merged.bearing.get("rating_basis") == "unknown" != listing.get("rating_basis", "unknown") and reprinted >= {
        *RATINGS
    }:
        _take(merged, listing, "rating_basis", "filled")
    doubted = listing.get("doubted", set())
    if doubted & reprinted and not any(name in best for name in doubted - reprinted) and not best.get("suspect"):
        merged.bearing["suspect"] = True
        message = f"This repeats a figure that is doubted in {listing['catalogue']}, line {listing.get('source_line')}."
        _report(merged, best, "suspect", "doubted_value", sorted(doubted & reprinted), message)


def _keep_type(merged: Merged, product: Product) -> None:
    """A newer edition changes figures. Where it seems to change a bearing's type, inference has named a broader one."""
    first = min(product.listings, key=lambda listing: abs(listing.get("source_rank", 0)))
    if first["bearing_type"] != merged.bearing["bearing_type"] and not other_sizes(first, merged.bearing):
        _take(merged, first, "bearing_type", "filled")


def _take(merged: Merged, listing: Record, name: str, reason: str) -> None:
    merged.bearing[name] = listing[name]
    merged.sources.append({**_place(merged, listing), "field": name, "reason": reason})


def _amend(merged: Merged, erratum: Record, fields: list[str]) -> None:
    changed = [name for name in fields if merged.bearing.get(name) != erratum[name]]
    if changed:
        changes = "; ".join(f"{name} {merged.bearing.get(name, 'missing')} becomes {erratum[name]}" for name in changed)
        _report(merged, erratum, "corrected", "erratum", changed, f"The maker's erratum overrides: {changes}.")
        merged.bearing["suspect"] |= erratum.get("suspect", False)
    for name in changed:
        _take(merged, erratum, name, "erratum")


def _differing(best: Record, listing: Record, names: tuple[str, ...], overridden: set[str]) -> list[str]:
    return [
        name
        for name in names
        if name in best
        and name in listing
        and name not in overridden
        and abs(best[name] - listing[name]) > ROUNDING * max(best[name], listing[name])
    ]


def _compare(merged: Merged, best: Record, listing: Record, overridden: set[str]) -> None:
    fields = _differing(best, listing, COMPARED, overridden)
    if is_of_another_edition(best, listing):
        fields = other_sizes(best, listing) + fields
    if not fields:
        return
    is_open = _is_tie(best, listing) and any(name in RATINGS for name in fields)
    merged.bearing["suspect"] |= is_open
    figures = "; ".join(f"{name} is {listing[name]:g} here and {best[name]:g} there" for name in fields)
    message = f"Also listed in {best['catalogue']}, line {best.get('source_line')}, which is served: {figures}."
    if is_open:
        message += " Neither listing outranks the other."
    _report(merged, listing, "suspect" if is_open else "notice", "repeat_disagrees", fields, message)


def _is_tie(best: Record, listing: Record) -> bool:
    """Nothing says which of the two to believe."""
    outranked = listing.get("precedence", 0) < best.get("precedence", 0) or "amends" in listing
    return not outranked and not listing.get("suspect")


def _report_namesakes(merged: Merged, product: Product) -> None:
    own = product.listings[0]
    rivals = [other.listings[0] for other in product.namesakes if other is not product]
    # Within one type, one of two sizes is a misprint; across types the number is merely used twice.
    same_type = [rival for rival in rivals if rival["bearing_type"] == own["bearing_type"]]
    is_first = next(p for p in product.namesakes if p.listings[0]["bearing_type"] == own["bearing_type"]) is product
    is_doubted = any(not is_first or _is_tie(own, rival) for rival in same_type)
    merged.bearing["suspect"] |= is_doubted
    places = "; ".join(f"{r['bearing_type']} {size_of(r)} at line {r.get('source_line')}" for r in rivals)
    message = f"This number, here {size_of(own)}, is also printed on another bearing: {places}."
    _report(merged, own, "suspect" if is_doubted else "notice", "number_reused", list(SIZES), message)


def _place(merged: Merged, listing: Record) -> Record:
    source = {column.name: listing.get(column.name) for column in SOURCE}
    return {"manufacturer": listing["manufacturer"], "designation": merged.bearing["designation"], **source}


def _report(merged: Merged, listing: Record, severity: str, rule: str, fields: list[str], message: str) -> None:
    details = {"severity": severity, "rule": rule, "relation": "bearing", "field": ",".join(fields), "message": message}
    merged.findings.append(_place(merged, listing) | details)
