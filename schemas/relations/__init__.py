"""The relations that extraction fills."""

from schemas.relations.listing import INTERCHANGE, LISTING
from schemas.relations.quality import COVERAGE, FINDING
from schemas.relations.standards import CLEARANCE, DRIVE_UP, FIT, FIT_RECOMMENDATION, TOLERANCE

EXTRACTED = {
    relation.name: relation
    for relation in (LISTING, TOLERANCE, CLEARANCE, FIT, FIT_RECOMMENDATION, DRIVE_UP, INTERCHANGE, FINDING, COVERAGE)
}
