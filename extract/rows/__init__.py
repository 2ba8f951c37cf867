"""Tables whose cells are named for the columns of a relation: parts, housed units, chamfers, seats and preloads."""

from extract.profile.section import Section
from extract.rows.accessories import AccessorySection
from extract.rows.kinds import ChamferSection, PreloadSection, SeatDeviationSection, SeatFinishSection, UnitSection
from extract.rows.scattered import ScatteredUnitSection

ROW_SECTIONS: dict[str, type[Section]] = {
    "accessory": AccessorySection,
    "housed_unit": UnitSection,
    "scattered_units": ScatteredUnitSection,
    "chamfer_limit": ChamferSection,
    "seat_deviation": SeatDeviationSection,
    "seat_finish": SeatFinishSection,
    "preload": PreloadSection,
}
