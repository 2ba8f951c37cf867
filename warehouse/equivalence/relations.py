"""The columns of the equivalence relations."""

from schemas.relations.base import MANUFACTURER, Column, Relation
from schemas.relations.bearing import BEARING

_OF_BEARING = {column.name: column for column in BEARING.columns}

# What two bearings of one design have in common.
DESIGN_KEY = (
    "bearing_type", "row_count", "ring_design", "bore_form", "closure", "closed_sides", "contact_angle_deg",
    "arrangement", "snap_ring",
)  # fmt: skip
MAIN_FIGURES = (
    "bearing_type", "bore_mm", "outside_diameter_mm", "width_mm", "assembled_width_mm", "dynamic_rating_kn",
    "iso_dynamic_rating_kn", "static_rating_kn", "grease_speed_rpm", "mass_kg",
)  # fmt: skip
COPIED = (
    "manufacturer", "designation", "base_number", "number_system", *MAIN_FIGURES, *DESIGN_KEY[1:], "bore_taper",
    "oil_groove", "construction", "internal_design", "cage", "clearance_group", "preload", "tolerance_class",
    "special_features", "unknown_suffix", "e", "chamfer_mm", "under_rollers_mm", "inner_ring_width_mm",
    "outer_ring_width_mm", "suspect",
)  # fmt: skip

BEARING_ENVELOPE = Relation(
    "bearing_envelope",
    "One row per bearing of known size, with what grading compares. It serves `equivalents`; query `bearing` instead.",
    (
        Column("envelope_id", "INTEGER", "Equal for equal bore, outside diameter and width; changes with a refresh."),
        *(_OF_BEARING[name] for name in COPIED),
    ),
)

CROSS_REFERENCE = Relation(
    "cross_reference",
    "One row per printed cross-reference, tied to the products in `bearing` and checked against their sizes.",
    (
        MANUFACTURER,
        Column("designation", "VARCHAR", "The maker's own product.", required=True),
        Column("other_brand", "VARCHAR", "The other brand.", required=True),
        Column("other_designation", "VARCHAR", "The other brand's number, as printed.", required=True),
        Column("spelling_key", "VARCHAR", "`spelling_key` of that number.", required=True),
        Column(
            "certain", "BOOLEAN", "False when it may have slid from another row or the sizes differ.", required=True
        ),
        Column("listed_manufacturer", "VARCHAR", "The other brand, if its own catalogue lists the number."),
        Column("listed_designation", "VARCHAR", "The number as `bearing` names it, if listed."),
        Column("sizes_agree", "BOOLEAN", "Whether both catalogues give one envelope; NULL if only one lists it."),
    ),
)

ANSWER_COLUMNS = {
    "manufacturer": "The substitute's maker.",
    "designation": "The substitute.",
    "grade": "drop_in, near or same_size.",
    "differences": "What differs or is unknown, in words; empty when nothing does.",
    "rating_ratio": "The substitute's dynamic rating over the original's, both on the ISO 281 basis.",
    "evidence": "stated: a catalogue prints the cross-reference; derived: matched by sizes and features.",
    "agreement": "Why the answer holds: what the two have in common.",
    **{name: _OF_BEARING[name].description for name in MAIN_FIGURES},
}
DESIGN_COLUMNS = {
    name: _OF_BEARING[name].description
    for name in ("base_number", "bore_mm", "outside_diameter_mm", "assembled_width_mm", *DESIGN_KEY, "construction")
}
