"""The feature columns of a product: what its table states, and otherwise what its designation says."""

from schemas.designation.grammar import unnamed_angle
from schemas.designation.listed import Listed
from schemas.designation.reading import joined, set_size, with_defaults
from schemas.relations.base import Record
from schemas.relations.listing import RATING_BASES, STATED_FEATURES

_STATED = [column.name for column in STATED_FEATURES]
ROWS_BY_TYPE = {"spherical_roller": 2, "self_aligning_ball": 2, "deep_groove_ball": 1, "insert_ball": 1}


def decoded_features(bearing: Record, reading: Listed) -> Record:
    decoded = with_defaults(reading.features)
    decoded.pop("bore_mm", None)
    found = decoded | {name: bearing[name] for name in _STATED if name in bearing}
    found["construction"] = joined(bearing.get("construction"), decoded.get("construction"))
    construction = found["construction"] or ""
    found.setdefault("row_count", ROWS_BY_TYPE.get(bearing["bearing_type"]))
    if found["closure"] == "open":
        found["closed_sides"] = 0
    elif not found["closed_sides"]:
        found["closed_sides"] = None
    if "snap_ring" in construction:
        found.setdefault("snap_ring", "groove")
    if "unknown_suffix" not in found:
        found.setdefault("contact_angle_deg", unnamed_angle(reading.number, reading.scope))
    if "width_mm" in bearing:
        count = 1 if bearing.get("width_is_of_set") else set_size(found.get("arrangement"))
        # For a track roller some makers print the outer ring's width, though the inner ring is wider.
        inner = bearing.get("inner_ring_width_mm", 0) if bearing["bearing_type"] == "track_roller" else 0
        found.setdefault("assembled_width_mm", max(bearing["width_mm"], inner) * count)
    found["rating_basis"] = bearing.get("rating_basis", "unknown")
    if (factor := RATING_BASES[found["rating_basis"]]) and "dynamic_rating_kn" in bearing:
        found["iso_dynamic_rating_kn"] = round(bearing["dynamic_rating_kn"] / factor, 4)
    return found
