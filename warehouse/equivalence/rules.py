"""The rules that grade a substitute `c` against an original `o` of the same type and envelope, as SQL.

Each maps a condition to the words that tell it. An obstacle keeps the pair from `drop_in`; a remark is only said.
"""

# Sizes this close differ by the rounding of an inch figure; 19 and 19.05 mm stay apart.
SAME_DIAMETER_MM = 0.012
SAME_WIDTH_MM = 0.06
LEAST_RATING_RATIO = 0.9
# For a tapered roller bearing e is 1.5 tan(contact angle), so this allows about two degrees.
SAME_ANGLE_RATIO = 1.15
# Words in `construction` that describe a range rather than a fit or a function, or that have a rule of their own.
_DESCRIPTIVE = "inch|thin_section|precision|matched_pair|snap_ring|steep_angle|filling_slot|ball"
# Special features that do no harm where they are not needed.
_HARMLESS = "heat_|locating_|universal_|oil_holes|matched_rings|insulated|case_hardened|pin_hole"
_CLASSES = "['P0', 'P6X', '2', 'P6', '3', 'P5', 'SP', '0', 'P4', 'UP', 'P2']"

BUILD = rf"nullif(trim(regexp_replace(concat(construction, ','), '\b({_DESCRIPTIVE}),', '', 'g'), ','), '')"
IS_STEEP = "coalesce(construction LIKE '%steep_angle%', false)"
# Whether number and figures say enough of a design to pair it with a bearing of another number. The other
# types have one standard number per size, so a second number there is a special or a misprint.
IS_DESCRIBED = """coalesce(row_count > 0, bearing_type = 'needle_roller') AND CASE bearing_type
    WHEN 'tapered_roller' THEN e IS NOT NULL
    WHEN 'cylindrical_roller' THEN number_system <> 'house' OR coalesce(row_count = 4 AND under_rollers_mm > 0, false)
    WHEN 'deep_groove_ball' THEN number_system <> 'house'
    WHEN 'needle_roller' THEN number_system <> 'house'
    ELSE false END"""
# No grade rests on these, so a doubt about them is only said. A tapered bearing's e tells its contact angle.
_SIDE_FIGURES = "mass_kg|[a-z]+_speed_rpm|fatigue_limit_kn|static_rating_kn|f0|[a-z]+_abutment_mm|y[012]?"
IS_DOUBTED = f"""suspect AND NOT coalesce((
    SELECT bool_and(regexp_full_match(coalesce(f.field, ''),
        '(({_SIDE_FIGURES}' || CASE WHEN bearing.bearing_type = 'tapered_roller' THEN '' ELSE '|e' END || '),?)+'))
    FROM finding f
    WHERE f.severity = 'suspect' AND f.manufacturer = bearing.manufacturer AND f.designation = bearing.designation
), false)"""
# ISO's 313 series is 303..DJ at Koyo and NSK; no other bearings have this angle.
IS_SAME_NUMBER = """(c.base_number = o.base_number
    OR coalesce(c.contact_angle_deg = 28.8 AND o.contact_angle_deg = 28.8, false))"""

# What the rules on features read beside the columns of `bearing`.
DERIVED_FEATURES = f"""
    {BUILD} AS build, {IS_STEEP} AS is_steep,
    concat(replace(closure, 'noncontact', 'non-contact'), [' on one side', ' on both sides'][closed_sides])
        AS closed_as,
    coalesce(tolerance_class, CASE WHEN construction LIKE '%precision%' THEN 'P5' ELSE 'P0' END) AS least_class,
    list_position({_CLASSES}, least_class) AS precision_rank,
    coalesce(construction LIKE '%filling_slot%', false) AS has_slots,
    coalesce(string_split(special_features, ','), []) AS specials"""


def _instead(column: str, none: str = "unknown") -> str:
    return f"concat(coalesce(c.{column}, '{none}'), ' instead of ', coalesce(o.{column}, '{none}'))"


FEATURE_OBSTACLES = {
    "c.row_count <> o.row_count": "format('rows: {} instead of {}', c.row_count, o.row_count)",
    "c.ring_design <> o.ring_design": f"'ring design ' || {_instead('ring_design')}",
    "c.bore_form <> o.bore_form": "format('{} bore instead of {}', c.bore_form, o.bore_form)",
    "c.bore_taper <> o.bore_taper": f"'taper ' || {_instead('bore_taper')}",
    "c.closed_as <> o.closed_as": _instead("closed_as"),
    "c.arrangement IS DISTINCT FROM o.arrangement": _instead("arrangement", "single bearing"),
    "c.build IS DISTINCT FROM o.build": _instead("build", "ordinary build"),
    "c.has_slots AND NOT o.has_slots AND c.row_count = 1": "'filling slots limit its axial load'",
    "c.bearing_type <> 'tapered_roller' AND c.contact_angle_deg <> o.contact_angle_deg": (
        "format('contact angle {:g}° instead of {:g}°', c.contact_angle_deg, o.contact_angle_deg)"
    ),
    "o.snap_ring = 'ring' AND c.snap_ring IS DISTINCT FROM 'ring'": "'no snap ring'",
    "o.snap_ring = 'groove' AND c.snap_ring IS NULL": "'no snap ring groove'",
    "o.oil_groove AND NOT c.oil_groove": "'its number names no oil groove and holes'",
    "c.preload IS DISTINCT FROM o.preload": f"'preload or special clearance ' || {_instead('preload', 'none')}",
    "c.precision_rank < o.precision_rank AND c.tolerance_class IS NULL": (
        "'lower precision as listed: order as ' || o.least_class"
    ),
    "c.precision_rank < o.precision_rank AND c.tolerance_class IS NOT NULL": (
        f"'lower precision, ' || {_instead('least_class')}"
    ),
    "NOT list_has_all(c.specials, o.specials)": "'the original has: ' || o.special_features",
    f"len([s FOR s IN c.specials IF NOT (s IN o.specials OR regexp_matches(s, '{_HARMLESS}'))]) > 0": (
        "'has: ' || c.special_features"
    ),
    "c.unknown_suffix IS DISTINCT FROM o.unknown_suffix": (
        "'unknown suffix ' || concat_ws(', ', o.unknown_suffix || ' on the original', c.unknown_suffix)"
    ),
}

# What is not known of the two. A catalogue that pairs them settles it.
FEATURE_GAPS = {
    "(c.ring_design IS NULL) <> (o.ring_design IS NULL)": f"'ring design ' || {_instead('ring_design')}",
    "c.bore_form = o.bore_form AND (c.bore_taper IS NULL) <> (o.bore_taper IS NULL)": (
        f"'taper ' || {_instead('bore_taper')}"
    ),
    "c.bearing_type LIKE 'angular%' AND c.contact_angle_deg + o.contact_angle_deg IS NULL": "'contact angle unknown'",
}

# For tapered roller bearings of which one has no e.
ANGLE_CODE_OBSTACLES = {
    "c.is_steep AND NOT o.is_steep": "'steeper contact angle'",
    "o.is_steep AND NOT c.is_steep": "'shallower contact angle'",
    "c.is_steep AND o.is_steep AND coalesce(c.contact_angle_deg, 0) <> coalesce(o.contact_angle_deg, 0)": (
        "'contact angle may differ'"
    ),
}

FEATURE_REMARKS = {
    "c.cage IS DISTINCT FROM o.cage": f"'cage ' || {_instead('cage', 'standard')}",
    "c.internal_design IS DISTINCT FROM o.internal_design": (
        f"'internal design ' || {_instead('internal_design', 'standard')}"
    ),
    "c.has_slots AND NOT o.has_slots AND c.row_count > 1": "'has filling slots'",
    "c.snap_ring = 'ring' AND o.snap_ring IS DISTINCT FROM 'ring'": "'has a snap ring, to be taken off'",
    "c.snap_ring = 'groove' AND o.snap_ring IS NULL": "'has a snap ring groove'",
    "c.oil_groove AND NOT o.oil_groove": "'has an oil groove and holes'",
    "c.precision_rank > o.precision_rank": "'higher precision, ' || c.least_class",
    f"NOT list_has_all(o.specials, c.specials) AND regexp_matches(c.special_features, '{_HARMLESS}')": (
        "'has: ' || c.special_features"
    ),
}

# The rules below weigh figures, so they run for each pair, and each adds to the time that `equivalents` takes.
# `f` holds the outcome of the rules above.
PAIR_OBSTACLES = {
    "c.clearance_group <> coalesce(o.clearance_group, 'CN')": f"'clearance ' || {_instead('clearance_group', 'CN')}",
    "NOT (is_stated OR is_itself)": "f.gaps",
    "e_ratio IS NULL": "f.angle_code_obstacles",
    f"c.bearing_type = 'tapered_roller' AND e_ratio > {SAME_ANGLE_RATIO}": (
        "format('another contact angle: e {} instead of {}', c.e, o.e)"
    ),
    "NOT (is_stated OR is_same_number OR c.is_described AND o.is_described)": (
        "'another number whose design is not fully stated: compare the drawings'"
    ),
    "NOT (is_stated OR is_same_number) AND c.row_count = 4 AND fw_differs": "'the inner rings do not interchange'",
    """NOT (is_stated OR is_same_number) AND c.bearing_type = 'tapered_roller' AND c.row_count = 1
        AND coalesce(abs(c.chamfer_mm - o.chamfer_mm) + abs(c.second_chamfer_mm - o.second_chamfer_mm) > 0.5, true)
    """: "'the chamfers differ or are unknown: check the fillets'",
    "rings_differ AND NOT is_standard_tapered": "'a ring has another width'",
    f"ratio < {LEAST_RATING_RATIO - 1e-9}": "format('dynamic rating only {:g} % on the ISO basis', floor(100 * ratio))",
    "ratio IS NULL": "'dynamic rating unknown on the ISO basis'",
    "c.is_doubted": "'a figure of it is suspect'",
    "o.is_doubted": "'a figure of the original is suspect'",
}

PAIR_REMARKS = {
    "c.suspect AND NOT c.is_doubted": "'a figure of it that the grade does not use is suspect'",
    "c.clearance_group IS NULL": "'order as ' || nullif(o.clearance_group, 'CN')",
    "NOT (is_stated OR is_same_number) AND c.row_count > 1 AND c.bearing_type LIKE '%roller'": (
        "'another number: check the oil holes on the drawings'"
    ),
    "fw_differs OR rings_differ AND is_standard_tapered": "'the rings do not interchange singly'",
    f"c.static_rating_kn < {LEAST_RATING_RATIO} * o.static_rating_kn": (
        "format('static rating {:g} kN instead of {:g}', c.static_rating_kn, o.static_rating_kn)"
    ),
    "c.grease_speed_rpm < 0.75 * o.grease_speed_rpm": (
        "format('grease speed {:g} rpm instead of {:g}', c.grease_speed_rpm, o.grease_speed_rpm)"
    ),
}
