"""Tolerances, clearances and fits. A range means over_mm < size <= up_to_mm."""

from schemas.relations.base import MANUFACTURER, SOURCE, SUSPECT, Column, Relation
from schemas.relations.listing import BEARING_TYPES, BORE_FORMS

SIZE_RANGE = (
    Column("over_mm", "DOUBLE", "Lower end of the size range, excluded; 0 when open."),
    Column("up_to_mm", "DOUBLE", "Upper end of the size range, included; NULL when open."),
)
VARIANT = Column("variant", "VARCHAR", "NULL for the ordinary table, else the name of the special one.")
SEAT = Column("seat", "VARCHAR", "The part that carries the ring.", required=True, values=("shaft", "housing"))
ZONE = Column("zone", "VARCHAR", "ISO 286 tolerance zone, such as k5 or H7.", required=True)
LOAD_CASE = (
    Column(
        "ring_load",
        "VARCHAR",
        "How the load moves against the ring on this seat.",
        values=("rotating", "stationary", "indeterminate", "axial_only"),
    ),
    Column("load_level", "VARCHAR", "Size of the load; NULL for any.", values=("light", "normal", "heavy")),
    Column("load_case", "VARCHAR", "The operating conditions in a few words.", required=True),
)

TOLERANCE = Relation(
    "tolerance",
    "One row per limit of a bearing tolerance table.",
    (
        MANUFACTURER,
        Column("family", "VARCHAR", "radial, tapered_metric, tapered_inch, thrust and so on.", required=True),
        VARIANT,
        Column("tolerance_class", "VARCHAR", "P0, P6, P6X, P5, P4, P2, SP, UP; inch 4, 2, 3, 0, 00."),
        Column("symbol", "VARCHAR", "What is limited: dmp, Dmp, Bs, Kia, Kea and others.", required=True),
        *SIZE_RANGE,
        Column("upper_um", "DOUBLE", "Upper deviation, or the maximum."),
        Column("lower_um", "DOUBLE", "Lower deviation; NULL for a maximum."),
        SUSPECT,
        *SOURCE,
    ),
)

CLEARANCE = Relation(
    "clearance",
    "One row per bore range and clearance group.",
    (
        MANUFACTURER,
        Column("bearing_type", "VARCHAR", "Type of bearing.", required=True, values=BEARING_TYPES),
        VARIANT,
        Column("bore_form", "VARCHAR", "Form of the bore.", required=True, values=BORE_FORMS),
        Column("direction", "VARCHAR", "Direction of the play.", required=True, values=("radial", "axial")),
        Column("clearance_group", "VARCHAR", "C1, C2, CN, C3, C4, C5 or a special group.", required=True),
        *SIZE_RANGE,
        Column("min_um", "DOUBLE", "Least clearance before mounting."),
        Column("max_um", "DOUBLE", "Greatest clearance before mounting."),
        SUSPECT,
        *SOURCE,
    ),
)

FIT = Relation(
    "fit",
    "One row per tolerance zone of a seat and size range.",
    (
        MANUFACTURER,
        SEAT,
        ZONE,
        *SIZE_RANGE,
        Column("upper_um", "DOUBLE", "Upper deviation of the seat.", required=True),
        Column("lower_um", "DOUBLE", "Lower deviation of the seat.", required=True),
        SUSPECT,
        *SOURCE,
        Column("variant", "VARCHAR", "Always NULL: the zones of ISO 286 have no special tables."),
    ),
)

FIT_RECOMMENDATION = Relation(
    "fit_recommendation",
    "One row per load case, size range and zone that a maker recommends.",
    (
        MANUFACTURER,
        SEAT,
        Column("variant", "VARCHAR", "NULL for ordinary use, else the special one: high accuracy, sleeve, J series."),
        *LOAD_CASE,
        Column("bearing_types", "VARCHAR", "Comma-separated bearing types; NULL for all radial bearings."),
        *SIZE_RANGE,
        ZONE,
        SUSPECT,
        *SOURCE,
    ),
)

DRIVE_UP = Relation(
    "drive_up",
    "One row per bore range of a table for mounting on a tapered seat.",
    (
        MANUFACTURER,
        Column("bearing_type", "VARCHAR", "Type of bearing.", required=True, values=BEARING_TYPES),
        Column("taper", "VARCHAR", "Taper of the bore; NULL where no drive-up is printed.", values=("1:12", "1:30")),
        Column("mounted_on", "VARCHAR", "NULL where the maker makes no difference.", values=("shaft", "sleeve")),
        *SIZE_RANGE,
        Column("min_reduction_um", "DOUBLE", "Least reduction of radial clearance."),
        Column("max_reduction_um", "DOUBLE", "Greatest reduction of radial clearance."),
        Column("min_drive_up_mm", "DOUBLE", "Least axial drive-up."),
        Column("max_drive_up_mm", "DOUBLE", "Greatest axial drive-up."),
        Column("residual_cn_um", "DOUBLE", "Least clearance left after mounting, group CN."),
        Column("residual_c3_um", "DOUBLE", "Least clearance left after mounting, group C3."),
        Column("residual_c4_um", "DOUBLE", "Least clearance left after mounting, group C4."),
        SUSPECT,
        *SOURCE,
    ),
)
