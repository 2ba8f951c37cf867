"""Housed units, and the parts that go with a bearing."""

from schemas.relations.base import MANUFACTURER, SOURCE, SUSPECT, Column, Relation

HOUSINGS = (
    "pillow_block", "tapped_base_pillow_block", "square_flange", "oval_flange", "adjustable_flange", "round_flange",
    "triangular_flange", "bracket_flange", "take_up", "take_up_frame", "cartridge", "hanger",
)  # fmt: skip
ACCESSORY_KINDS = (
    "adapter_sleeve", "withdrawal_sleeve", "lock_nut", "lock_washer", "angle_ring", "inner_ring", "thrust_washer",
    "snap_ring", "plummer_block",
)  # fmt: skip

_KIND = Column("kind", "VARCHAR", "What the part is.", required=True, values=ACCESSORY_KINDS)

HOUSED_UNIT = Relation(
    "housed_unit",
    "One row per unit of a housing and an insert bearing.",
    (
        MANUFACTURER,
        Column("designation", "VARCHAR", "The unit's number as printed.", required=True),
        Column("housing", "VARCHAR", "Type of housing.", required=True, values=HOUSINGS),
        Column(
            "material",
            "VARCHAR",
            "What the housing is made of.",
            values=("cast_iron", "pressed_steel", "stainless_steel", "light_alloy"),
        ),
        Column("housing_designation", "VARCHAR", "The housing's own number."),
        Column("insert_designation", "VARCHAR", "The insert bearing's number."),
        Column("shaft_mm", "DOUBLE", "Diameter of the shaft; with an adapter sleeve, that of the sleeve's bore."),
        Column("centre_height_mm", "DOUBLE", "From the base of a pillow block, or the end of a hanger, to the axis."),
        Column("bolt_spacing_mm", "DOUBLE", "Distance between neighbouring bolt holes."),
        Column("bolt_circle_mm", "DOUBLE", "Diameter of the circle of bolt holes in a round flange."),
        Column("bolt_size", "VARCHAR", "Thread of the fixing bolts, such as M10."),
        Column("guide_spacing_mm", "DOUBLE", "Distance between the guide ways of a take-up housing."),
        Column("outside_diameter_mm", "DOUBLE", "Outside diameter of a cartridge."),
        Column("mass_kg", "DOUBLE", "Mass of the unit."),
        SUSPECT,
        *SOURCE,
    ),
)

ACCESSORY = Relation(
    "accessory",
    "One row per sleeve, nut, washer, loose ring or plummer block.",
    (
        MANUFACTURER,
        Column("designation", "VARCHAR", "The part's number as printed.", required=True),
        _KIND,
        Column("shaft_mm", "DOUBLE", "Diameter of the shaft that a sleeve takes."),
        Column("bore_mm", "DOUBLE", "Bore or thread diameter; for a sleeve or a plummer block, the bearing's bore."),
        Column("outside_diameter_mm", "DOUBLE", "Outside diameter; for an adapter sleeve, that of its nut."),
        Column("width_mm", "DOUBLE", "Overall width, length of a sleeve, or thickness of a washer or snap ring."),
        Column("bearing_outside_diameter_mm", "DOUBLE", "The bearing's D, for a snap ring or a plummer block."),
        Column("centre_height_mm", "DOUBLE", "From the base of a plummer block to the axis."),
        Column("bolt_spacing_mm", "DOUBLE", "Distance between the bolt holes of a plummer block."),
        Column("thread", "VARCHAR", "Thread of a sleeve or nut, such as M80x2."),
        Column("lock_nut", "VARCHAR", "The nut that goes with a sleeve."),
        Column("lock_washer", "VARCHAR", "The washer or clip that secures that nut."),
        Column("mass_kg", "DOUBLE", "Mass; of an adapter sleeve, with its nut and washer."),
        SUSPECT,
        *SOURCE,
    ),
)

BEARING_ACCESSORY = Relation(
    "bearing_accessory",
    "One row per pairing of a bearing and a part that a catalogue prints.",
    (
        MANUFACTURER,
        Column("designation", "VARCHAR", "The bearing's number as printed; join on `spelling_key`.", required=True),
        Column("accessory", "VARCHAR", "The part's number; `accessory` has it where sizes are printed.", required=True),
        _KIND,
        SUSPECT,
        *SOURCE,
    ),
)
