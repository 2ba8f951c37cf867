"""A maker's product: its listings merged, and its designation decoded."""

from schemas.relations.base import Column, Relation
from schemas.relations.listing import LISTING

DECODED_FEATURES = (
    Column("base_number", "VARCHAR", "The basic number in ISO form: 6822 is 61822."),
    Column("assembled_width_mm", "DOUBLE", "Width as mounted: of the whole set, for a set."),
    Column("arrangement", "VARCHAR", "Set arrangement such as DB, DF or DT; NULL for a single bearing."),
    Column("snap_ring", "VARCHAR", "`groove` or `ring`; NULL for neither."),
    Column("cage", "VARCHAR", "The cage, where the designation names it."),
    Column("clearance_group", "VARCHAR", "Clearance group, where the designation names it."),
    Column("tolerance_class", "VARCHAR", "Tolerance class, where the designation names it."),
)

BEARING = Relation(
    "bearing",
    "One row per maker's product: spellings merged, figures chosen by precedence.",
    (
        *(column for column in LISTING.columns if column.name not in ("precedence", "amends")),
        *DECODED_FEATURES,
        Column("iso_dynamic_rating_kn", "DOUBLE", "Dynamic rating on the ISO 281 basis; NULL if that is unknown."),
    ),
)
