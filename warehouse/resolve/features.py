"""The feature columns of a product: what its table states, and otherwise what its designation says."""

from schemas.designation.listed import Listed
from schemas.designation.reading import joined, with_defaults
from schemas.relations.base import Record
from schemas.relations.listing import RATING_BASES

ROWS_BY_TYPE = {"spherical_roller": 2, "self_aligning_ball": 2, "deep_groove_ball": 1, "insert_ball": 1}
# Makers whose single-row angular contact bearings have this angle when the number names none.
UNNAMED_ANGLE_DEG = {"KOYO": 30.0, "KRW": 30.0, "NTN": 30.0, "NACHI": 30.0}


def set_size(arrangement: str | None) -> int:
    return {"D": 2, "T": 3, "Q": 4}[arrangement[0]] if arrangement else 1


def decoded_features(bearing: Record, reading: Listed) -> Record:
    decoded = with_defaults(reading.features)
    decoded.pop("bore_mm", None)
    found = {name: bearing.get(name, value) for name, value in decoded.items()}
    found["construction"] = joined(bearing.get("construction"), decoded.get("construction"))
    construction = found["construction"] or ""
    if "row_count" not in bearing and "row_count" not in found:
        found["row_count"] = ROWS_BY_TYPE.get(bearing["bearing_type"])
    if found["closure"] == "open":
        found["closed_sides"] = 0
    elif not found["closed_sides"]:
        found["closed_sides"] = None
    if "snap_ring" in construction:
        found.setdefault("snap_ring", "groove")
    if reading.scope.family == "angular_contact_ball" and reading.number.system == "standard":
        unnamed = None if "unknown_suffix" in found else UNNAMED_ANGLE_DEG.get(reading.scope.maker or "")
        found.setdefault("contact_angle_deg", bearing.get("contact_angle_deg", unnamed))
    if "width_mm" in bearing:
        count = 1 if bearing.get("width_is_of_set") else set_size(found.get("arrangement"))
        found.setdefault("assembled_width_mm", bearing["width_mm"] * count)
    found["rating_basis"] = bearing.get("rating_basis", "unknown")
    if (factor := RATING_BASES[found["rating_basis"]]) and "dynamic_rating_kn" in bearing:
        found["iso_dynamic_rating_kn"] = round(bearing["dynamic_rating_kn"] / factor, 4)
    return found
