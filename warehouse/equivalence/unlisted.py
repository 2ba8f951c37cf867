"""A typed number that no catalogue prints: its features come from the number, its size and rating from its peers."""

import re
from collections import Counter
from statistics import median_high

from schemas.designation.reading import Reading, set_size
from schemas.relations.base import Record
from schemas.relations.bearing import FEATURE_NAMES

# One basic number has one size under each of these ring designs.
_SIBLING_RINGS = (("NU", "NJ", "NUP", "N", "NF"), ("NN", "NNU"), ("QJ", "QJF", "Q"))
_SIBLING_SERIES = ((r"^5(?=[23]\d\d$)", "3"), (r"^3(?=[23]\d\d$)", "5"), (r"^61([89])/(?=\d$)", r"6\1"), ("^617", "67"))
_FROM_PEER = ("envelope_id", "bore_mm", "outside_diameter_mm", "assembled_width_mm", "chamfer_mm", "second_chamfer_mm")


def peer_numbers(reading: Reading) -> list[str]:
    """Basic numbers of the same size, its own first."""
    base: str = reading.features["base_number"]
    letters = re.split(r"\d", base, maxsplit=1)[0]
    siblings = next((rings for rings in _SIBLING_RINGS if letters in rings), ())
    others = [ring + base.removeprefix(letters) for ring in siblings if ring != letters]
    return [base, *others, *(re.sub(one, other, base) for one, other in _SIBLING_SERIES if re.match(one, base))]


def original_from(reading: Reading, peers: list[Record]) -> Record | None:
    """`peers` are the catalogued bearings under its `peer_numbers`."""
    wanted = {name: reading.features.get(name) for name in FEATURE_NAMES}
    peers = [peer for peer in peers if peer["bearing_type"] == wanted["bearing_type"] and peer["envelope_id"] > 0]
    if not peers:
        return None
    alike = _closest(wanted, peers)
    sizes = Counter(
        envelope for envelope, _ in dict.fromkeys((peer["envelope_id"], peer["manufacturer"]) for peer in alike)
    )
    (envelope, makers), *other_sizes = sizes.most_common()
    alike = [peer for peer in alike if peer["envelope_id"] == envelope]
    model = alike[0]
    is_alike = _is_built_alike(wanted, model)
    rating, how_rated = _rating(wanted, alike, reading.maker) if is_alike else (None, None)
    # The e of a tapered bearing tells its contact angle, and so whether a bearing of another number will do.
    es = [
        peer["e"]
        for peer in alike
        if is_alike and peer["e"] and peer["contact_angle_deg"] == wanted["contact_angle_deg"]
    ]
    words = [part.text.lower() for part in reading.parts if part.kind == "word" and part.features]
    # What a number leaves unsaid is taken from the peers only where it cannot vary.
    implied = {
        name: model[name]
        for name in ("row_count", "contact_angle_deg")
        if wanted[name] is None and wanted["row_count"] != 1 and all(peer[name] == model[name] for peer in alike)
    }
    return {
        **wanted,
        **implied,
        **{name: model[name] for name in _FROM_PEER},
        "iso_dynamic_rating_kn": rating,
        "is_doubted": False,
        "is_described": bool(es) or (model["is_described"] and wanted["bearing_type"] != "tapered_roller"),
        "stated_ids": [],
        "e": median_high(es) if es else None,
        "kind": "typed",
        "is_in_hand": False,
        "label": " ".join(filter(None, (reading.maker, reading.designation, *words, how_rated))),
        "doubt": "the catalogues differ on its size" if any(count == makers for _, count in other_sizes) else None,
    }


def _likeness(wanted: Record, peer: Record) -> tuple[bool, ...]:
    """In order of weight. The first four can change a bearing's size."""

    def share(name: str, word: str) -> bool:
        return (word in (wanted[name] or "")) == (word in (peer[name] or ""))

    return (
        set_size(peer["arrangement"]) == set_size(wanted["arrangement"]),
        (peer["closure"] == "open") == (wanted["closure"] == "open"),
        share("special_features", "seat_washer"),
        all(share("construction", word) for word in ("flanged", "full_complement", "steep_angle")),
        not peer["is_doubted"],
        share("construction", "stainless") and share("construction", "ceramic"),
        peer["contact_angle_deg"] == wanted["contact_angle_deg"] or wanted["contact_angle_deg"] is None,
        peer["unknown_suffix"] in (None, wanted["unknown_suffix"]),
    )


def _closest(wanted: Record, peers: list[Record]) -> list[Record]:
    likeness = [_likeness(wanted, peer) for peer in peers]
    most = max(likeness)
    return [peer for peer, its in zip(peers, likeness, strict=True) if its == most]


def _is_built_alike(wanted: Record, peer: Record) -> bool:
    return all(_likeness(wanted, peer)[:5])


def _rating(wanted: Record, peers: list[Record], brand: str | None) -> tuple[float | None, str | None]:
    """The brand's own rating if it is on file, or else the median over the makers of the same capacity class."""

    def is_reinforced(bearing: Record) -> bool:
        return "reinforced" in (bearing["internal_design"] or "")

    rated = [peer for peer in peers if peer["iso_dynamic_rating_kn"]]
    if not rated:
        return None, None
    same_class = [peer for peer in rated if is_reinforced(peer) == is_reinforced(wanted)]
    if brand in (of_class := _best_by_maker(same_class)):
        return of_class[brand], None
    of_all = _best_by_maker(rated).values()
    rating = median_high(of_class.values()) if of_class else max(of_all)
    if is_reinforced(wanted):
        rating = max(rating, median_high(of_all))
    return rating, f"(rating taken as {rating:.4g} kN from the catalogued {peers[0]['base_number']})"


def _best_by_maker(peers: list[Record]) -> dict[str, float]:
    ascending = sorted(peers, key=lambda peer: peer["iso_dynamic_rating_kn"])
    return {peer["manufacturer"].upper(): peer["iso_dynamic_rating_kn"] for peer in ascending}
