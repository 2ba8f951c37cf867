"""Bearings as their catalogues print them, and the cross-references printed beside them."""

from schemas.relations.base import MANUFACTURER, SOURCE, SUSPECT, Column, Relation

BEARING_TYPES = (
    "deep_groove_ball", "angular_contact_ball", "four_point_ball", "self_aligning_ball", "cylindrical_roller",
    "needle_roller", "tapered_roller", "spherical_roller", "thrust_ball", "angular_contact_thrust_ball",
    "cylindrical_roller_thrust", "needle_roller_thrust", "tapered_roller_thrust", "spherical_roller_thrust",
    "insert_ball", "track_roller", "combined", "backing", "screw_down", "slewing", "linear_ball", "plain",
)  # fmt: skip
CLOSURES = ("open", "shield", "contact_seal", "light_seal", "noncontact_seal")
BORE_FORMS = ("cylindrical", "tapered")
# What the printed dynamic rating is divided by to reach the ISO 281 figure.
RATING_BASES = {"iso_281": 1.0, "iso_281_x1.1": 1.1, "iso_281_x1.25": 1.25, "unknown": None}
SECOND_RATINGS = ("axial", "radial", "track_roller", "pressed_cage")
CONSTRUCTIONS = (
    "full_complement", "no_inner_ring", "cage_assembly", "drawn_cup", "closed_end", "split", "double_direction",
    "sphered_seat", "wide_inner_ring", "filling_slot", "flanged", "snap_ring", "stainless", "ceramic", "thin_section",
    "precision", "inch", "double_cup", "double_cone", "steep_angle", "matched_pair", "stud", "yoke", "ball", "unit",
    "no_outer_ring", "cylindrical_outside", "cylindrical_tread", "eccentric", "heavy_stud",
)  # fmt: skip

FIGURES = (
    Column("bore_mm", "DOUBLE", "Bore d; Fw for a bearing without inner ring."),
    Column("outside_diameter_mm", "DOUBLE", "Outside diameter D; Ew for a cage assembly."),
    Column("width_mm", "DOUBLE", "Width B; T or H for tapered and thrust bearings; as printed for sets."),
    Column("dynamic_rating_kn", "DOUBLE", "Basic dynamic load rating C as printed; axial for thrust bearings."),
    Column("static_rating_kn", "DOUBLE", "Basic static load rating C0; axial for thrust bearings."),
    Column("fatigue_limit_kn", "DOUBLE", "Fatigue load limit Cu."),
    Column("grease_speed_rpm", "DOUBLE", "Limiting speed with grease."),
    Column("oil_speed_rpm", "DOUBLE", "Limiting speed with oil."),
    Column("limiting_speed_rpm", "DOUBLE", "Limiting speed where no lubricant is named."),
    Column("reference_speed_rpm", "DOUBLE", "Thermal reference speed."),
    Column("mass_kg", "DOUBLE", "Mass."),
    Column("e", "DOUBLE", "Ratio Fa/Fr at which the load factors change."),
    Column("y", "DOUBLE", "Axial load factor of a single-row bearing for Fa/Fr > e."),
    Column("y1", "DOUBLE", "Axial load factor of a multi-row bearing for Fa/Fr <= e."),
    Column("y2", "DOUBLE", "Axial load factor of a multi-row bearing for Fa/Fr > e."),
    Column("y0", "DOUBLE", "Static axial load factor."),
    Column("f0", "DOUBLE", "Calculation factor f0 of a ball bearing."),
    Column("chamfer_mm", "DOUBLE", "Smallest chamfer r."),
    Column("second_chamfer_mm", "DOUBLE", "Smallest chamfer r1 of the other face or ring."),
    Column("under_rollers_mm", "DOUBLE", "Diameter under the rollers, F or Fw."),
    Column("over_rollers_mm", "DOUBLE", "Diameter over the rollers, E or Ew."),
    Column("inner_ring_width_mm", "DOUBLE", "Width of the inner ring or cone, where printed apart."),
    Column("outer_ring_width_mm", "DOUBLE", "Width of the outer ring or cup, where printed apart."),
    Column("load_centre_mm", "DOUBLE", "Distance a to the load centre."),
    Column("shaft_abutment_mm", "DOUBLE", "Shaft shoulder diameter da."),
    Column("housing_abutment_mm", "DOUBLE", "Housing shoulder diameter Da."),
    Column("fillet_mm", "DOUBLE", "Largest fillet radius ra."),
    Column("second_dynamic_rating_kn", "DOUBLE", "Dynamic rating of a second pair; see `second_rating_kind`."),
    Column("second_static_rating_kn", "DOUBLE", "Static rating of a second pair; see `second_rating_kind`."),
)

# What a table's heading says about all its bearings. In `listing` NULL leaves it to the designation.
STATED_FEATURES = (
    Column("row_count", "INTEGER", "Rows of rolling elements in one bearing."),
    Column("bore_form", "VARCHAR", "Form of the bore.", values=BORE_FORMS),
    Column("closure", "VARCHAR", "Kind of shield or seal.", values=CLOSURES),
    Column("closed_sides", "INTEGER", "Sides that carry a shield or seal."),
    Column("contact_angle_deg", "DOUBLE", "Nominal contact angle."),
    Column("construction", "VARCHAR", "Features of build, sorted and comma-separated, such as `full_complement`."),
)

LISTING = Relation(
    "listing",
    "One row per printed occurrence of a bearing, after corrections.",
    (
        MANUFACTURER,
        Column("designation", "VARCHAR", "The number as printed; inch pairs as CONE/CUP.", required=True),
        Column("alias", "VARCHAR", "The maker's old number."),
        Column("bearing_type", "VARCHAR", "Type of bearing.", required=True, values=BEARING_TYPES),
        *FIGURES,
        Column("second_rating_kind", "VARCHAR", "What the second rating pair is for.", values=SECOND_RATINGS),
        Column("coded_bore_mm", "DOUBLE", "The bore that the designation spells, where it spells one."),
        *STATED_FEATURES,
        Column("width_is_of_set", "BOOLEAN", "True when `width_mm` spans a whole set rather than one bearing of it."),
        Column("rating_basis", "VARCHAR", "How the dynamic rating relates to ISO 281.", values=tuple(RATING_BASES)),
        Column("precedence", "INTEGER", "Rank among a maker's listings of one product; the highest is served."),
        Column("amends", "VARCHAR", "For an erratum, the comma-separated columns in which it overrides other rows."),
        SUSPECT,
        *SOURCE,
    ),
)

INTERCHANGE = Relation(
    "interchange",
    "One row per cross-reference that a catalogue prints.",
    (
        MANUFACTURER,
        Column("designation", "VARCHAR", "The maker's own number.", required=True),
        Column("other_brand", "VARCHAR", "The other brand, told by the pattern of its number.", required=True),
        Column("other_designation", "VARCHAR", "The other brand's number.", required=True),
        Column("certain", "BOOLEAN", "False when the reference may have slid from another row.", required=True),
        *SOURCE,
    ),
)
