"""The relations that extraction fills."""

from schemas.relations.listing import INTERCHANGE, LISTING
from schemas.relations.mounting import CHAMFER_LIMIT, PRELOAD, SEAT_DEVIATION, SEAT_FINISH
from schemas.relations.orderable import ORDERABLE_FEATURE
from schemas.relations.parts import ACCESSORY, BEARING_ACCESSORY, HOUSED_UNIT
from schemas.relations.quality import COVERAGE, FINDING
from schemas.relations.standards import CLEARANCE, DRIVE_UP, FIT, FIT_RECOMMENDATION, TOLERANCE

EXTRACTED = {
    relation.name: relation
    for relation in (
        *(LISTING, TOLERANCE, CLEARANCE, FIT, FIT_RECOMMENDATION, DRIVE_UP),
        *(CHAMFER_LIMIT, SEAT_DEVIATION, SEAT_FINISH, PRELOAD),
        *(HOUSED_UNIT, ACCESSORY, BEARING_ACCESSORY, ORDERABLE_FEATURE),
        *(INTERCHANGE, FINDING, COVERAGE),
    )
}
