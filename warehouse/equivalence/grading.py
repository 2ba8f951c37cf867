"""The rules that grade a substitute `c` against an original `o`, as SQL. Every answer in the product comes from them."""

from warehouse.equivalence.relations import MAIN_FIGURES

LEAST_RATING_RATIO = 0.9
# Of two tapered roller bearings, e is 1.5 tan(contact angle); this allows about two degrees.
SAME_ANGLE_RATIO = 1.15
# Words in `construction` that describe a range rather than how the bearing fits or works, or that a rule of their own judges.
_DESCRIPTIVE = "inch|thin_section|precision|matched_pair|snap_ring|steep_angle|filling_slot|ball"
# Special features that do no harm where they are not needed.
_HARMLESS = "heat_|locating_|universal_|oil_holes|matched_rings|insulated|case_hardened|pin_hole"
_PRECISION = "['P0', 'P6X', '2', 'P6', '3', 'P5', 'SP', '0', 'P4', 'UP', 'P2']"


def _words(column: str) -> str:
    return f"replace(replace({column}, '_', ' '), ',', ', ')"


def _number(value: str) -> str:
    return f"format('{{:g}}', {value})"


def _instead(column: str, none: str) -> str:
    return f"concat(coalesce(c.{column}, '{none}'), ' instead of ', coalesce(o.{column}, '{none}'))"


BUILD = rf"nullif(trim(regexp_replace(concat(construction, ','), '\b({_DESCRIPTIVE}),', '', 'g'), ','), '')"
IS_STEEP = "coalesce(construction LIKE '%steep_angle%', false)"

# Worked out once per bearing, before the pairs are formed.
_DERIVED = f"""
    {BUILD} AS build,
    concat({_words("closure")}, [' on one side', ' on both sides'][closed_sides]) AS closed_as,
    coalesce(tolerance_class, if(construction LIKE '%precision%', 'P5', 'P0')) AS least_class,
    {IS_STEEP} AS is_steep,
    coalesce(construction LIKE '%filling_slot%', false) AS has_slots,
    coalesce(string_split(special_features, ','), []) AS specials,
    CASE bearing_type
        WHEN 'tapered_roller' THEN e IS NOT NULL OR number_system = 'standard'
        WHEN 'cylindrical_roller' THEN number_system <> 'house' OR coalesce(row_count = 4 AND under_rollers_mm > 0, false)
        ELSE number_system <> 'house' AND bearing_type NOT IN ('insert_ball', 'track_roller', 'plain')
    END AS is_described
"""

# Each of these keeps a pair of one type from `drop_in`. `is_akin`: the two share a number, or a catalogue pairs them.
OBSTACLES = {
    "c.row_count <> o.row_count": "concat('rows: ', c.row_count, ' instead of ', o.row_count)",
    "c.ring_design <> o.ring_design OR (NOT is_stated AND c.ring_design IS DISTINCT FROM o.ring_design)": (
        f"concat('ring design ', {_words(_instead('ring_design', 'plain or unknown'))})"
    ),
    "c.bore_form <> o.bore_form": "concat(c.bore_form, ' bore instead of ', o.bore_form)",
    "c.bore_form = o.bore_form AND c.bore_taper IS DISTINCT FROM o.bore_taper": (
        f"concat('taper ', {_instead('bore_taper', 'unknown')})"
    ),
    "c.closed_as <> o.closed_as": "concat(c.closed_as, ' instead of ', o.closed_as)",
    "c.arrangement IS DISTINCT FROM o.arrangement": _instead("arrangement", "single bearing"),
    "c.build IS DISTINCT FROM o.build": _words(_instead("build", "ordinary build")),
    "c.has_slots AND NOT o.has_slots AND c.row_count = 1": "'filling slots limit its axial load'",
    "NOT is_tapered AND c.contact_angle_deg <> o.contact_angle_deg": (
        f"concat('contact angle ', {_number('c.contact_angle_deg')}, '° instead of ', {_number('o.contact_angle_deg')}, '°')"
    ),
    """c.bearing_type LIKE 'angular%' AND c.contact_angle_deg + o.contact_angle_deg IS NULL
        AND NOT (is_stated OR is_itself)""": "'contact angle unknown'",
    f"is_tapered AND greatest(c.e / o.e, o.e / c.e) > {SAME_ANGLE_RATIO}": (
        "concat('another contact angle: e ', c.e, ' instead of ', o.e)"
    ),
    """is_tapered AND c.e + o.e IS NULL AND (NOT is_akin OR c.is_steep <> o.is_steep
        OR abs(c.contact_angle_deg - o.contact_angle_deg) > 1)""": (
        "CASE WHEN c.is_steep = o.is_steep THEN 'contact angle may differ' "
        "WHEN c.is_steep THEN 'steeper contact angle' ELSE 'shallower contact angle' END"
    ),
    "o.snap_ring IS NOT NULL AND c.snap_ring IS NULL": "if(o.snap_ring = 'ring', 'no snap ring', 'no snap ring groove')",
    "o.snap_ring = 'ring' AND c.snap_ring = 'groove'": "'groove without the snap ring'",
    "o.oil_groove AND NOT c.oil_groove": "'its number names no oil groove and holes'",
    "c.clearance_group <> coalesce(o.clearance_group, 'CN')": f"concat('clearance ', {_instead('clearance_group', 'CN')})",
    "c.preload IS DISTINCT FROM o.preload": f"concat('preload or special clearance ', {_instead('preload', 'none')})",
    f"list_position({_PRECISION}, c.least_class) < list_position({_PRECISION}, o.least_class)": (
        "concat('lower precision as listed', if(c.tolerance_class IS NULL, ': order as ', ': needs '), o.least_class)"
    ),
    "NOT list_has_all(c.specials, o.specials)": f"concat('the original has ', {_words('o.special_features')})",
    f"len([s FOR s IN c.specials IF NOT (list_contains(o.specials, s) OR regexp_matches(s, '{_HARMLESS}'))]) > 0": (
        f"concat('has ', {_words('c.special_features')})"
    ),
    "c.unknown_suffix IS DISTINCT FROM o.unknown_suffix": (
        "concat('unknown suffix ', concat_ws(', ', o.unknown_suffix || ' on the original', c.unknown_suffix))"
    ),
    "NOT is_akin AND NOT (c.is_described AND o.is_described AND c.row_count + o.row_count IS NOT NULL)": (
        "'another number whose design is not fully stated: compare the drawings'"
    ),
    "NOT is_akin AND c.row_count = 4 AND abs(c.under_rollers_mm - o.under_rollers_mm) > 0.1": (
        "'the inner rings do not interchange'"
    ),
    "NOT is_akin AND is_tapered AND c.row_count = 1 AND abs(c.chamfer_mm - o.chamfer_mm) > 0.5": (
        "concat('chamfer ', c.chamfer_mm, ' mm instead of ', o.chamfer_mm)"
    ),
    "rings_differ AND NOT (is_akin AND c.number_system = 'standard' AND c.row_count = 1 AND is_tapered)": (
        "'a ring has another width'"
    ),
    f"ratio < {LEAST_RATING_RATIO} - 1e-9": "concat('dynamic rating only ', floor(100 * ratio)::INTEGER, ' % on the ISO basis')",
    "ratio IS NULL": (
        "if(c.dynamic_rating_kn + o.dynamic_rating_kn IS NULL, 'dynamic rating unknown', concat('rating basis unknown: ', "
        f"{_number('c.dynamic_rating_kn')}, ' kN printed against ', {_number('o.dynamic_rating_kn')}))"
    ),
    "c.suspect OR o.suspect": "if(c.suspect, 'a figure of it is suspect', 'a figure of the original is suspect')",
    "o.doubt IS NOT NULL": "o.doubt",
}

# These are said, and leave the grade alone.
REMARKS = {
    "c.clearance_group IS NULL AND o.clearance_group <> 'CN'": "concat('order as ', o.clearance_group)",
    "c.cage IS DISTINCT FROM o.cage": _words(
        "concat(coalesce(c.cage, 'standard'), ' cage instead of ', coalesce(o.cage, 'standard'))"
    ),
    "c.internal_design IS DISTINCT FROM o.internal_design": (
        f"concat('internal design ', {_words(_instead('internal_design', 'standard'))})"
    ),
    "c.has_slots AND NOT o.has_slots AND c.row_count > 1": "'has filling slots'",
    "c.snap_ring IS NOT NULL AND c.snap_ring <> coalesce(o.snap_ring, '') AND o.snap_ring IS DISTINCT FROM 'ring'": (
        "if(c.snap_ring = 'ring', 'has a snap ring, to be taken off', 'has a snap ring groove')"
    ),
    "c.oil_groove AND NOT o.oil_groove": "'has an oil groove and holes'",
    f"list_position({_PRECISION}, c.least_class) > list_position({_PRECISION}, o.least_class)": (
        "concat('higher precision, ', c.least_class)"
    ),
    f"NOT list_has_all(o.specials, c.specials) AND regexp_matches(c.special_features, '{_HARMLESS}')": (
        f"concat('has ', {_words('c.special_features')})"
    ),
    "abs(c.under_rollers_mm - o.under_rollers_mm) > 0.1": (
        f"concat('Fw ', {_number('c.under_rollers_mm')}, ' mm instead of ', {_number('o.under_rollers_mm')}, ': change both rings')"
    ),
    "rings_differ AND is_akin AND c.number_system = 'standard' AND c.row_count = 1 AND is_tapered": (
        "'cone or cup has another width: change both'"
    ),
    f"c.static_rating_kn < {LEAST_RATING_RATIO} * o.static_rating_kn": (
        "concat('static rating ', floor(100 * c.static_rating_kn / o.static_rating_kn)::INTEGER, ' %')"
    ),
    "c.grease_speed_rpm < 0.75 * o.grease_speed_rpm": (
        "concat('grease speed ', c.grease_speed_rpm::BIGINT, ' instead of ', o.grease_speed_rpm::BIGINT, ' rpm')"
    ),
    "o.remark IS NOT NULL": "o.remark",
}


def _said(rules: dict[str, str]) -> str:
    cases = ",\n".join(f"CASE WHEN {condition} THEN {words} END" for condition, words in rules.items())
    return f"concat_ws('; ', {cases})"


# From `original` (the columns of `named`) to `graded`: one row per original and bearing of its envelope.
GRADED = f"""
stated AS (
    SELECT DISTINCT unnest([manufacturer, listed_manufacturer]) AS from_maker,
        unnest([designation, listed_designation]) AS from_number,
        unnest([listed_manufacturer, manufacturer]) AS to_maker, unnest([listed_designation, designation]) AS to_number
    FROM cross_reference WHERE certain AND sizes_agree
), compared AS (
    SELECT o.ask_id, o.label, o.is_in_hand, o.manufacturer AS original_manufacturer, o.designation AS original_designation,
        c.manufacturer, c.designation, {", ".join(f"c.{name}" for name in MAIN_FIGURES)},
        coalesce(c.manufacturer = o.manufacturer AND c.designation = o.designation, false) AS is_itself,
        s.to_maker IS NOT NULL AND o.kind NOT LIKE '%reference' OR (is_itself AND o.kind = 'reference') AS is_stated,
        c.base_number = o.base_number AS is_same_number,
        is_stated OR is_same_number AS is_akin,
        c.bearing_type = o.bearing_type AS is_same_type,
        c.bearing_type = 'tapered_roller' AS is_tapered,
        greatest(abs(c.inner_ring_width_mm - o.inner_ring_width_mm), abs(c.outer_ring_width_mm - o.outer_ring_width_mm))
            > 0.5 AS rings_differ,
        c.iso_dynamic_rating_kn / o.iso_dynamic_rating_kn AS ratio,
        CASE WHEN is_same_type THEN {_said(OBSTACLES)}
            ELSE concat({_words("c.bearing_type")}, ' instead of ', {_words("o.bearing_type")}) END AS obstacles,
        CASE WHEN is_same_type THEN {_said(REMARKS)} END AS remarks
    FROM (SELECT *, {_DERIVED} FROM original) o
    JOIN (SELECT *, {_DERIVED} FROM bearing_envelope $only_these_envelopes) c USING (envelope_id)
    LEFT JOIN stated s ON s.from_maker = o.manufacturer AND s.from_number = o.designation
        AND s.to_maker = c.manufacturer AND s.to_number = c.designation
), graded AS (
    SELECT *,
        CASE WHEN NOT is_same_type THEN 'same_size' WHEN obstacles = '' THEN 'drop_in' ELSE 'near' END AS grade,
        concat_ws('; ', nullif(obstacles, ''), nullif(remarks, '')) AS differences,
        round(ratio, 3) AS rating_ratio,
        if(is_stated, 'stated', 'derived') AS evidence,
        concat_ws(', ',
            concat({_number("bore_mm")}, 'x', {_number("outside_diameter_mm")}, 'x', {_number("assembled_width_mm")}),
            CASE WHEN is_same_type THEN {_words("bearing_type")} END,
            CASE WHEN is_same_number THEN 'same basic number' END,
            CASE WHEN is_stated THEN 'printed cross-reference' END,
            CASE WHEN grade = 'drop_in' THEN 'every feature that bears on fit, enough rating' END
        ) AS agreement
    FROM compared
)"""

BEST_FIRST = """is_same_type DESC, obstacles <> '', is_itself DESC, is_stated DESC, is_same_number DESC,
    len(string_split(obstacles, '; ')), length(remarks), abs(ln(ratio)) NULLS LAST, manufacturer, designation"""


def graded(*, few_originals: bool) -> str:
    """For a few originals the candidates are cut down first; the view over all of them leaves that to the planner."""
    only = "WHERE envelope_id IN (SELECT envelope_id FROM original)" if few_originals else ""
    return GRADED.replace("$only_these_envelopes", only)
