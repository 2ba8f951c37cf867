"""What the makers ask of a bearing's surroundings, beyond the zones of ISO 286."""

from schemas.relations.base import MANUFACTURER, SOURCE, SUSPECT, Column, Relation
from schemas.relations.standards import LOAD_CASE, SEAT, SIZE_RANGE, VARIANT

CHAMFER_LIMIT = Relation(
    "chamfer_limit",
    "One row per smallest chamfer and size range: how large that chamfer may be.",
    (
        MANUFACTURER,
        Column("family", "VARCHAR", "radial, tapered_metric or thrust.", required=True),
        VARIANT,
        Column("chamfer_mm", "DOUBLE", "The smallest chamfer, as the product tables print it.", required=True),
        *SIZE_RANGE,
        Column("max_radial_mm", "DOUBLE", "Largest chamfer in the radial direction.", required=True),
        Column("max_axial_mm", "DOUBLE", "Largest chamfer in the axial direction.", required=True),
        SUSPECT,
        *SOURCE,
    ),
)

SEAT_DEVIATION = Relation(
    "seat_deviation",
    "One row per load case and size range for which a maker recommends a seat by its deviations, not by a zone.",
    (
        MANUFACTURER,
        SEAT,
        Column("variant", "VARCHAR", "The bearings or the use, such as inch tapered or roll neck.", required=True),
        Column("tolerance_classes", "VARCHAR", "Comma-separated classes of the bearing; NULL for any."),
        *LOAD_CASE,
        *SIZE_RANGE,
        Column("upper_um", "DOUBLE", "Upper deviation of the seat.", required=True),
        Column("lower_um", "DOUBLE", "Lower deviation of the seat.", required=True),
        SUSPECT,
        *SOURCE,
    ),
)

SEAT_FINISH = Relation(
    "seat_finish",
    "One row per limit on the form or roughness of a seat, by the bearing's tolerance class and the seat's size.",
    (
        MANUFACTURER,
        SEAT,
        Column("variant", "VARCHAR", "NULL for ordinary use, or spindle."),
        Column("tolerance_class", "VARCHAR", "Tolerance class of the bearing.", required=True),
        Column(
            "feature",
            "VARCHAR",
            "What is limited. A roughness is Ra.",
            required=True,
            values=("cylindricity", "roundness", "coaxiality", "shoulder_runout", "roughness", "shoulder_roughness"),
        ),
        *SIZE_RANGE,
        Column("max_um", "DOUBLE", "The limit.", required=True),
        SUSPECT,
        *SOURCE,
    ),
)

PRELOAD = Relation(
    "preload",
    "One row per series, bore and level of preload of matched pairs of angular contact ball bearings.",
    (
        MANUFACTURER,
        Column("series", "VARCHAR", "How the numbers of the series begin, such as 70 or ACT0.", required=True),
        Column("contact_angle_deg", "DOUBLE", "Contact angle of the series.", required=True),
        Column("bore_mm", "DOUBLE", "Bore d.", required=True),
        Column("level", "VARCHAR", "Level of preload.", required=True, values=("slight", "light", "medium", "heavy")),
        Column("preload_kn", "DOUBLE", "Axial preload of a pair in DB or DF arrangement.", required=True),
        SUSPECT,
        *SOURCE,
    ),
)
