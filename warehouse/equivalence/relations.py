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
    "special_features", "unknown_suffix",
)  # fmt: skip
COPIED = (
    "manufacturer", "designation", "base_number", "number_system", *MAIN_FIGURES, *FEATURES[1:], "clearance_group",
    "e", "chamfer_mm", "second_chamfer_mm", "under_rollers_mm", "inner_ring_width_mm", "outer_ring_width_mm",
    "suspect",
)  # fmt: skip
_INTERNAL = "Internal to `equivalents`, and free to change: "
_BEARING_ID = Column("bearing_id", "INTEGER", "Number of the row in `bearing_envelope`; changes with a refresh.")

BEARING_ENVELOPE = Relation(
    "bearing_envelope",
    _INTERNAL + "one row per bearing, with what grading compares.",
    (
        _BEARING_ID,
        Column(
            "envelope_id",
            "INTEGER",
            "Equal for equal bore, outside diameter and assembled width; negative if one is unknown.",
        ),
        Column("feature_set", "INTEGER", "Equal for equal features, whatever the size."),
        Column("is_described", "BOOLEAN", "True when enough is known to pair it with a bearing of another number."),
        Column("is_doubted", "BOOLEAN", "True when a figure on which the grade rests is suspect."),
        Column("stated_ids", "INTEGER[]", "The bearings that a certain cross-reference pairs it with."),
        *(_OF_BEARING[name] for name in COPIED),
    ),
)

FEATURE_DIFFERENCE = Relation(
    "feature_difference",
    _INTERNAL + "one row per two sets of features that occur in one envelope.",
    (
        Column("original_set", "INTEGER", "`feature_set` of the original."),
        Column("substitute_set", "INTEGER", "`feature_set` of the substitute."),
        Column("obstacles", "VARCHAR", "Differences that rule out a drop-in."),
        Column("gaps", "VARCHAR", "Unknowns that rule it out unless a catalogue pairs the two."),
        Column("angle_code_obstacles", "VARCHAR", "Differences in angle code, for tapered bearings that lack e."),
        Column("remarks", "VARCHAR", "Differences that leave the grade alone."),
        Column("obstacle_count", "INTEGER", "How many `obstacles` there are; the fewer, the nearer."),
    ),
)

# Macro arguments are pasted in as text, so a column here must not be named like one of the caller's.
BEARING_LOOKUP = Relation(
    "bearing_lookup",
    _INTERNAL + "one row per spelling or cross-reference and the bearing that it names.",
    (
        Column("lookup_key", "VARCHAR", "The `spelling_key`."),
        Column("lookup_brand", "VARCHAR", "Whose number it is, in capitals."),
        Column("lookup_kind", "VARCHAR", "`kind` of `bearing_spelling`, `reference` or `uncertain_reference`."),
        Column("lookup_rank", "INTEGER", "1 for the bearing that the key names when no maker is given."),
        Column("lookup_is_ambiguous", "BOOLEAN", "True when the key names another size just as well."),
        Column("lookup_label", "VARCHAR", "Brand and number, for another brand's number."),
        Column("lookup_doubt", "VARCHAR", "Why the bearing only stands in for the one that is meant."),
        Column("lookup_stated_ids", "INTEGER[]", "For another brand's number, all bearings stated to replace it."),
        Column("lookup_remark", "VARCHAR", "How the key was read, where that needs saying."),
        _BEARING_ID,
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
DESIGN_COLUMNS = {
    name: _OF_BEARING[name].description
    for name in ("base_number", "bore_mm", "outside_diameter_mm", "assembled_width_mm", *DESIGN_KEY, "construction")
}
