"""A maker's product: its listings merged, and its designation decoded."""

from schemas.relations.base import MANUFACTURER, SOURCE, Column, Relation
from schemas.relations.listing import LISTING, STATED_FEATURES

DECODED_FEATURES = (
    Column("base_number", "VARCHAR", "The basic number in ISO form: 6822 is 61822."),
    Column(
        "number_system",
        "VARCHAR",
        "standard: an ISO series; inch: cone and cup; shared: another that makers share; house: the maker's own.",
        values=("standard", "inch", "shared", "house"),
    ),
    Column("assembled_width_mm", "DOUBLE", "Width as mounted: of the whole set, for a set."),
    Column("arrangement", "VARCHAR", "Set arrangement such as DB, DF or DT; NULL for a single bearing."),
    Column("ring_design", "VARCHAR", "Which ring has the ribs or is split, such as NU, NJ or QJ."),
    Column(
        "bore_taper", "VARCHAR", "Taper of a tapered bore, where the designation names it.", values=("1:12", "1:30")
    ),
    Column("snap_ring", "VARCHAR", "`groove` or `ring`; NULL for neither.", values=("groove", "ring")),
    Column("oil_groove", "BOOLEAN", "True when the designation names an oil groove and holes in the outer ring."),
    Column("internal_design", "VARCHAR", "`reinforced` for higher capacity, or the maker's design code."),
    Column("cage", "VARCHAR", "The cage's material, where the designation names it."),
    Column("clearance_group", "VARCHAR", "Clearance group, where the designation names it."),
    Column("preload", "VARCHAR", "The maker's code for a preload or a special clearance."),
    Column("tolerance_class", "VARCHAR", "Tolerance class, where the designation names it."),
    Column("special_features", "VARCHAR", "What else a substitute must have, comma-separated, such as `insulated`."),
    Column("unknown_suffix", "VARCHAR", "Parts of the designation whose meaning is not known."),
)

_END_OF_SOURCE = LISTING.columns.index(SOURCE[-1]) + 1

BEARING = Relation(
    "bearing",
    "One row per maker's product: spellings merged, figures chosen by precedence.",
    (
        *(column for column in LISTING.columns[:_END_OF_SOURCE] if column.name not in ("precedence", "amends")),
        *DECODED_FEATURES,
        Column("iso_dynamic_rating_kn", "DOUBLE", "Dynamic rating on the ISO 281 basis; NULL if that is unknown."),
        *LISTING.columns[_END_OF_SOURCE:],
        Column(
            "open_speed_rpm",
            "DOUBLE",
            "For a bearing with contact seals whose row prints only the open bearing's speeds: the lowest of those. "
            "Its own limit is lower, and unknown.",
        ),
        Column(
            "rating_above_peers",
            "DOUBLE",
            "Median ratio of the ISO-basis dynamic ratings of this bearing's range to other makers' at equal number, "
            "where that is clearly above 1 with no stated factor; else NULL.",
        ),
    ),
)

_DESIGNATION = Column("designation", "VARCHAR", "The product, as `bearing` names it.", required=True)

BEARING_SPELLING = Relation(
    "bearing_spelling",
    "One row per way to write a maker's product. Join on `spelling_key(text)`.",
    (
        MANUFACTURER,
        Column("spelling_key", "VARCHAR", "The spelling as `spelling_key` gives it; unique per maker.", required=True),
        _DESIGNATION,
        Column(
            "kind",
            "VARCHAR",
            "printed: in the catalogue; variant: the same in other codes; short: without cage or design codes; "
            "old_number: the maker's old number.",
            required=True,
            values=("printed", "variant", "short", "old_number"),
        ),
    ),
)

FIGURE_SOURCE = Relation(
    "figure_source",
    "One row per value in `bearing` that comes from another listing than the one its source columns name.",
    (
        MANUFACTURER,
        _DESIGNATION,
        Column("field", "VARCHAR", "The column of `bearing`.", required=True),
        Column(
            "reason",
            "VARCHAR",
            "erratum: it overrides the main listing; filled: the main listing has no value.",
            required=True,
            values=("erratum", "filled"),
        ),
        *SOURCE,
    ),
)

# What a designation can say without a catalogue.
FEATURE_NAMES = (
    "base_number",
    "bearing_type",
    "bore_mm",
    *(column.name for column in STATED_FEATURES),
    *(column.name for column in DECODED_FEATURES[1:]),
)
