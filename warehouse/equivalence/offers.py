"""Which of the features that a catalogue offers to order apply to which of its bearings."""

from duckdb import DuckDBPyConnection

from schemas.designation.codes import Scope, divide
from schemas.designation.grammar import family_of
from schemas.designation.reading import add_up
from schemas.designation.table import Features
from schemas.designation.words import brand_of
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.equivalence.traits import MATCHING, needs_met_by, needs_of

OFFER_TYPES: dict[str, object] = {
    "manufacturer": "VARCHAR",
    "feature_set": "INTEGER",
    "series": "VARCHAR",
    "offers": "VARCHAR",
}


def offers_by_range(connection: DuckDBPyConnection, feature_sets: dict[int, Features]) -> tuple[list[Record], int]:
    """Per maker, set of features and start of the basic number, its `need=code|` pairs; and that start's length."""
    offered: dict[tuple[str, str], list[Record]] = {}
    length = 1
    for offer in fetch_records(connection, "FROM orderable_feature ORDER BY rowid"):
        offer["starts"] = tuple((offer["series"] or "").split(","))
        length = max(length, *map(len, offer["starts"]))
        offered.setdefault((offer["manufacturer"], offer["bearing_type"]), []).append(offer)
    ranges = connection.execute(
        f"""SELECT DISTINCT manufacturer, feature_set, left(base_number, {length})
        FROM bearing JOIN envelope USING (manufacturer, designation) WHERE number_system = 'standard' ORDER BY ALL"""
    ).fetchall()
    records = []
    known: dict[tuple[object, ...], str] = {}
    for maker, feature_set, series in ranges:
        listed = feature_sets[feature_set]
        offers = offered.get((maker, listed["bearing_type"]), [])
        codes = tuple(offer["code"] for offer in offers if _applies(offer, series, listed))
        if (maker, feature_set, codes) not in known:
            known[maker, feature_set, codes] = _codes_by_need(codes, Scope(brand_of(maker), family_of(listed)), listed)
        if text := known[maker, feature_set, codes]:
            records.append({"manufacturer": maker, "feature_set": feature_set, "series": series, "offers": text})
    return records, length


def _applies(offer: Record, series: str, listed: Features) -> bool:
    is_closed_alike = all(offer[name] in (None, listed[name]) for name in ("closure", "closed_sides"))
    return is_closed_alike and series.startswith(offer["starts"])


def _codes_by_need(codes: tuple[str, ...], scope: Scope, listed: Features) -> str:
    met = needs_met_by(listed)
    by_need: dict[str, str] = {}
    for code in codes:
        added = add_up(divide(code.upper(), scope))
        needs = needs_of(added)
        if MATCHING.say in needs_met_by(added):
            needs.append(MATCHING.say)
        if not _has_another(listed, added):
            for need in needs:
                if need not in met:
                    by_need.setdefault(need, code)
    return "".join(f"{need}={code}|" for need, code in by_need.items())


def _has_another(listed: Features, added: Features) -> bool:
    """A code is not added to a number that already names a class, a set or a feature of the same sort."""
    if any(listed[name] and name in added for name in ("tolerance_class", "snap_ring", "preload")):
        return True
    special = added.get("special_features", "")
    if special == "universal_matching" and listed["arrangement"]:
        return True
    return bool(special) and special.partition("_")[0] in (listed["special_features"] or "")
