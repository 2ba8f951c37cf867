"""The short names by which a layout calls the columns of `listing`."""

FIGURES = {
    "d": "bore_mm",
    "D": "outside_diameter_mm",
    "B": "width_mm",
    "C": "dynamic_rating_kn",
    "C0": "static_rating_kn",
    "Cu": "fatigue_limit_kn",
    "C2": "second_dynamic_rating_kn",
    "C02": "second_static_rating_kn",
    "grease": "grease_speed_rpm",
    "oil": "oil_speed_rpm",
    "limiting": "limiting_speed_rpm",
    "reference": "reference_speed_rpm",
    "mass": "mass_kg",
    "e": "e",
    "Y": "y",
    "Y1": "y1",
    "Y2": "y2",
    "Y0": "y0",
    "f0": "f0",
    "r": "chamfer_mm",
    "r1": "second_chamfer_mm",
    "Fw": "under_rollers_mm",
    "Ew": "over_rollers_mm",
    "Bi": "inner_ring_width_mm",
    "Bo": "outer_ring_width_mm",
    "a": "load_centre_mm",
    "da": "shaft_abutment_mm",
    "Da": "housing_abutment_mm",
    "ra": "fillet_mm",
    "da_max": "shaft_abutment_max_mm",
    "Da_min": "housing_abutment_min_mm",
    "db": "second_shaft_abutment_mm",
    "Db_max": "second_housing_abutment_max_mm",
    "Db_min": "second_housing_abutment_min_mm",
    "rb": "second_fillet_mm",
    "Sa": "cage_gap_mm",
    "Sb": "second_cage_gap_mm",
    "spread": "load_centre_spread_mm",
    "groove_D": "groove_diameter_mm",
    "groove_a": "groove_position_mm",
    "groove_b": "groove_width_mm",
    "ring_D": "snap_ring_diameter_mm",
    "ring_f": "snap_ring_thickness_mm",
}
SYMBOL_OF = {column: symbol for symbol, column in FIGURES.items()}
FORCES = frozenset({"C", "C0", "Cu", "C2", "C02"})
SPEEDS = ("grease", "oil", "limiting", "reference")
INCH_TWINS = {"d_in": "d", "D_in": "D", "B_in": "B"}
RACEWAY = "FE"  # Fw or Ew in one column
ADDED_MASS = "more_mass"  # of a part that is weighed apart, such as the cup
NUMBERS = frozenset({*FIGURES, *INCH_TWINS, RACEWAY, ADDED_MASS})

# What stands between the pieces of a designation that is printed in several cells.
NAME_PIECES = {"no": "", "cup": "/", "tail": ""}
LABELS = {"old": "alias", "iso355": "iso_355_series", "ring_no": "snap_ring_number"}
TEXTS = frozenset({*NAME_PIECES, *LABELS, "ref"})
