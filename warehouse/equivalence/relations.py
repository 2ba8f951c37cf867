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
FEATURES = (
    *DESIGN_KEY, "bore_taper", "oil_groove", "construction", "internal_design", "cage", "preload", "tolerance_class",
    "clearance_group", "special_features", "unknown_suffix",
)  # fmt: skip

CROSS_REFERENCE = Relation(
    "cross_reference",
    "One row per printed cross-reference, tied to the products in `bearing` and checked against their sizes.",
    (
        MANUFACTURER,
        Column("designation", "VARCHAR", "The maker's own product.", required=True),
        Column("other_brand", "VARCHAR", "The other brand.", required=True),
        Column("other_designation", "VARCHAR", "The other brand's number, as printed.", required=True),
        Column("spelling_key", "VARCHAR", "`spelling_key` of that number.", required=True),
        Column("listed_manufacturer", "VARCHAR", "The other brand, if its own catalogue lists the number."),
        Column("listed_designation", "VARCHAR", "The number as `bearing` names it, if listed."),
        Column("sizes_agree", "BOOLEAN", "Whether both catalogues give one envelope; NULL unless both give it."),
        Column(
            "certain", "BOOLEAN", "False when it may have slid from another row or the sizes differ.", required=True
        ),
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
# These follow `original`, so that the earlier columns keep their places.
ORDER_COLUMNS = {
    "order_as": "The full number to order, where the substitute needs codes that its listed number lacks.",
    "sort_order": "The lower, the better the substitute. Best first is by this, the maker and the number.",
}
COLUMNS = [*ANSWER_COLUMNS, "original", *ORDER_COLUMNS]
DESIGN_COLUMNS = {
    name: _OF_BEARING[name].description
    for name in ("base_number", "bore_mm", "outside_diameter_mm", "assembled_width_mm", *DESIGN_KEY, "construction")
}
