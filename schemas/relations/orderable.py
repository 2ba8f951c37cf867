"""Features that a maker supplies to order, though its product tables list the bearings without them."""

from schemas.relations.base import MANUFACTURER, SOURCE, SUSPECT, Column, Relation

ORDERABLE_FEATURE = Relation(
    "orderable_feature",
    "One row per code that a catalogue offers to order for a range. `equivalents` adds it in `order_as`.",
    (
        MANUFACTURER,
        Column("bearing_type", "VARCHAR", "The type of the range.", required=True),
        Column("code", "VARCHAR", "The maker's suffix, such as W33 or P5.", required=True),
        Column(
            "series", "VARCHAR", "How the range's basic numbers start, comma-separated; NULL for all standard ones."
        ),
        Column("closure", "VARCHAR", "The closure that the offer is limited to; NULL for any."),
        Column("closed_sides", "INTEGER", "The number of closed sides that it is limited to; NULL for any."),
        Column("evidence", "VARCHAR", "What the cited line says, in short.", required=True),
        SUSPECT,
        *SOURCE,
    ),
)
