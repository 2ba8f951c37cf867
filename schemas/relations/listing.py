"""Bearings as their catalogues print them, and the cross-references printed beside them."""

from schemas.relations.base import MANUFACTURER, SOURCE, SUSPECT, Column, Relation

BEARING_TYPES = (
    "deep_groove_ball", "angular_contact_ball", "four_point_ball", "self_aligning_ball", "cylindrical_roller",
    "needle_roller", "tapered_roller", "spherical_roller", "thrust_ball", "angular_contact_thrust_ball",
    "cylindrical_roller_thrust", "needle_roller_thrust", "tapered_roller_thrust", "spherical_roller_thrust",
    "insert_ball", "track_roller", "combined", "backing", "screw_down", "slewing", "linear_ball", "plain",
    "toroidal_roller",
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
    "no_outer_ring", "cylindrical_outside", "cylindrical_tread", "eccentric", "heavy_stud", "rod_end",
)  # fmt: skip

FIGURES = (
    Column("bore_mm", "DOUBLE", "Bore d; Fw for a bearing without inner ring."),
    Column("outside_diameter_mm", "DOUBLE", "Outside diameter D; Ew for a cage assembly; the head's for a rod end."),
    Column(
        "width_mm",
        "DOUBLE",
        "Overall width: B, or T or H for tapered and thrust bearings, with any locking collar. For a set, see "
        "`width_is_of_set`.",
    ),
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
    Column("load_centre_mm", "DOUBLE", "Distance a from the back face of one bearing to its load centre."),
    Column("shaft_abutment_mm", "DOUBLE", "Smallest shaft shoulder diameter, da min."),
    Column("housing_abutment_mm", "DOUBLE", "Largest housing shoulder diameter, Da max."),
    Column("fillet_mm", "DOUBLE", "Largest fillet radius ra."),
    Column("second_dynamic_rating_kn", "DOUBLE", "Dynamic rating of a second pair; see `second_rating_kind`."),
    Column("second_static_rating_kn", "DOUBLE", "Static rating of a second pair; see `second_rating_kind`."),
    Column(
        "shaft_abutment_max_mm", "DOUBLE", "Largest shaft shoulder diameter; of a tapered bearing, at its small face."
    ),
    Column("housing_abutment_min_mm", "DOUBLE", "Smallest housing shoulder diameter, Da min."),
    Column("second_shaft_abutment_mm", "DOUBLE", "Smallest shaft shoulder diameter at the other face, db min."),
    Column("second_housing_abutment_max_mm", "DOUBLE", "Largest housing shoulder diameter at the other face, Db max."),
    Column("second_housing_abutment_min_mm", "DOUBLE", "Smallest housing shoulder diameter at the other face, Db min."),
    Column("second_fillet_mm", "DOUBLE", "Largest fillet radius rb, at the chamfer r1."),
    Column("cage_gap_mm", "DOUBLE", "Least axial room Sa for the cage of a tapered bearing, at its small face."),
    Column("second_cage_gap_mm", "DOUBLE", "Least axial room Sb for the cage at the large face."),
    Column(
        "load_centre_spread_mm", "DOUBLE", "Distance between the two load centres of a pair or a double-row bearing."
    ),
    Column("groove_diameter_mm", "DOUBLE", "Diameter of the snap ring groove."),
    Column("groove_position_mm", "DOUBLE", "Distance from the face of the outer ring to the snap ring groove."),
    Column("groove_width_mm", "DOUBLE", "Width of the snap ring groove."),
    Column("snap_ring_diameter_mm", "DOUBLE", "Outside diameter of the fitted snap ring."),
    Column("snap_ring_thickness_mm", "DOUBLE", "Thickness of the snap ring."),
)

# Later figures stand at the end of `listing` and `bearing`, so that the columns of format 1 keep their places.
_FIRST_FIGURES = 29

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
    "One row per printed occurrence of a bearing, after corrections, and per variant that a catalogue declares.",
    (
        MANUFACTURER,
        Column("designation", "VARCHAR", "The number as printed; inch pairs as CONE/CUP.", required=True),
        Column("alias", "VARCHAR", "The maker's old number."),
        Column("bearing_type", "VARCHAR", "Type of bearing.", required=True, values=BEARING_TYPES),
        *FIGURES[:_FIRST_FIGURES],
        Column("second_rating_kind", "VARCHAR", "What the second rating pair is for.", values=SECOND_RATINGS),
        Column("coded_bore_mm", "DOUBLE", "The bore that the designation spells, where it spells one."),
        *STATED_FEATURES,
        Column("width_is_of_set", "BOOLEAN", "True when `width_mm` spans a whole set rather than one bearing of it."),
        Column("rating_basis", "VARCHAR", "How the dynamic rating relates to ISO 281.", values=tuple(RATING_BASES)),
        Column("precedence", "INTEGER", "Rank among a maker's listings of one product; the highest is served."),
        Column("amends", "VARCHAR", "For an erratum, the comma-separated columns in which it overrides other rows."),
        SUSPECT,
        *SOURCE,
        *FIGURES[_FIRST_FIGURES:],
        Column("iso_355_series", "VARCHAR", "The dimension series of a tapered bearing by ISO 355, such as 3CC."),
        Column("snap_ring_number", "VARCHAR", "The maker's number of the snap ring."),
        Column(
            "declared_by",
            "VARCHAR",
            "NULL for a printed number. Otherwise the catalogue's rule by which this number follows from the row in "
            "`source_text`; only the figures that the rule carries over are filled.",
        ),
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
