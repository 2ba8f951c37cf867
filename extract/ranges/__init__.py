"""Tables that give values by size range: tolerances, clearances, fits and the like."""

from extract.profile.section import Section
from extract.ranges.kinds import ClearanceSection, DriveUpSection, FitSection, ToleranceSection
from extract.ranges.recommendation import RecommendationSection

RANGE_SECTIONS: dict[str, type[Section]] = {
    "tolerance": ToleranceSection,
    "clearance": ClearanceSection,
    "fit": FitSection,
    "drive_up": DriveUpSection,
    "fit_recommendation": RecommendationSection,
}
