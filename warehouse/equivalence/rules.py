"""The rules that grade a substitute `c` against an original `o` of the same type and envelope.

`when` is SQL over their figures and traits. `say` is the words, with SQL in braces. An obstacle keeps the pair from
`drop_in`, and a remark is only said. Every comparison here adds to the time that DuckDB takes to plan `equivalents`.
"""

from typing import NamedTuple

# Sizes this close differ by the rounding of an inch figure; 19 and 19.05 mm stay apart.
SAME_DIAMETER_MM = 0.012
SAME_WIDTH_MM = 0.06
# An insert is held by its outer ring and locked to the shaft, so no shoulder meets the end of its inner ring.
SAME_INSERT_WIDTH_MM = 0.35
SAME_RING_WIDTH_MM = 0.5
SAME_RACEWAY_MM = 0.1
SAME_CHAMFERS_MM = 0.5
LEAST_RATING_RATIO = 0.9
LEAST_SPEED_RATIO = 0.75
# For a tapered roller bearing e is 1.5 tan(contact angle), so this allows about two degrees.
SAME_ANGLE_RATIO = 1.15


class Rule(NamedTuple):
    name: str
    when: str
    say: str


class Group(NamedTuple):
    """Rules that apply only to some pairs."""

    when: str
    rules: "tuple[Rule | Group, ...]"


IS_ITSELF = "c.bearing_id = o.bearing_id"
IS_STATED = "list_contains(o.stated_ids, c.bearing_id)"
IS_SAME_NUMBER = "c.design_number = o.design_number"
RATIO = "c.iso_dynamic_rating_kn / o.iso_dynamic_rating_kn"
_RINGS_DIFFER = f"""greatest(abs(c.inner_ring_width_mm - o.inner_ring_width_mm),
    abs(c.outer_ring_width_mm - o.outer_ring_width_mm)) > {SAME_RING_WIDTH_MM}e0"""
_RACEWAYS_DIFFER = f"abs(c.under_rollers_mm - o.under_rollers_mm) > {SAME_RACEWAY_MM}e0"


def _instead(trait: str, lead: str = "") -> Rule:
    return Rule(trait, when=f"c.{trait} <> o.{trait}", say=f"{lead}{{c.{trait}}} instead of {{o.{trait}}}")


_OF_THE_DESIGN = (
    _instead("row_count", "rows: "),
    _instead("ring_design", "ring design "),
    Rule("bore_form", when="c.bore_form <> o.bore_form", say="{c.bore_form} bore instead of {o.bore_form}"),
    _instead("taper", "taper "),
    _instead("closure"),
    _instead("arrangement"),
    _instead("build"),
    Rule("angle", when="c.angle <> o.angle", say="contact angle {c.angle}° instead of {o.angle}°"),
    _instead("preload", "preload or special clearance "),
    Rule(
        "clearance",
        when="c.clearance_group <> o.clearance",
        say="clearance {c.clearance_group} instead of {o.clearance}",
    ),
    Rule("filling_slots", when="c.limiting_slots > o.slots", say="filling slots limit its axial load"),
    Rule("special_feature", when="c.some_specials <> o.specials", say="has: {c.specials}"),
    Rule(
        "unknown_suffix",
        when="c.unknown <> o.unknown",
        say="unknown suffix {concat_ws(', ', o.unknown_said, c.some_unknown)}",
    ),
)
# What is not known of the two. A catalogue that pairs them settles it.
_GAPS = (
    Rule("ring_design_unknown", when="c.lacks_ring_design <> o.lacks_ring_design", say="ring design unknown"),
    Rule("taper_unknown", when="c.lacks_taper <> o.lacks_taper AND c.bore_form = o.bore_form", say="taper unknown"),
    Rule("angle_unknown", when="c.needs_angle AND (c.angle IS NULL OR o.angle IS NULL)", say="contact angle unknown"),
)
_OF_ANOTHER_NUMBER = (
    Rule(
        "design_not_stated",
        when="NOT (c.is_described AND o.is_described)",
        say="another number whose design is not fully stated: compare the drawings",
    ),
    Rule("inner_rings", when=f"c.is_four_row AND {_RACEWAYS_DIFFER}", say="the inner rings do not interchange"),
    Rule(
        "chamfers",
        when=f"""c.is_single_row_tapered AND coalesce(abs(c.chamfer_mm - o.chamfer_mm)
            + abs(c.second_chamfer_mm - o.second_chamfer_mm) > {SAME_CHAMFERS_MM}e0, true)""",
        say="the chamfers differ or are unknown: check the fillets",
    ),
)
# Nothing that is unknown or doubted sets a bearing apart from itself.
_OF_ANOTHER_BEARING = (
    Group(f"NOT {IS_STATED}", (*_GAPS, Group(f"NOT {IS_SAME_NUMBER}", _OF_ANOTHER_NUMBER))),
    Rule(
        "tapered_angle",
        when="c.tapered_e NOT BETWEEN o.least_e AND o.most_e",
        say="another contact angle: e {c.tapered_e} instead of {o.tapered_e}",
    ),
    Rule(
        "tapered_angle_code",
        when="c.steep <> o.steep AND (c.tapered_e IS NULL OR o.tapered_e IS NULL)",
        say="{CASE '' WHEN o.steep THEN 'steeper' WHEN c.steep THEN 'shallower' ELSE 'unsure' END} contact angle",
    ),
    Rule("ring_width", when=f"c.has_fitted_rings AND {_RINGS_DIFFER}", say="a ring has another width"),
    Rule(
        "rating",
        when=f"{RATIO} < {LEAST_RATING_RATIO - 1e-9}e0",
        say=f"dynamic rating only {{floor(100 * {RATIO})::INTEGER}} % on the ISO basis",
    ),
    Rule(
        "rating_unknown",
        when="(c.iso_dynamic_rating_kn IS NULL OR o.iso_dynamic_rating_kn IS NULL) AND c.printed_key <> o.bare_key",
        say="dynamic rating unknown on the ISO basis",
    ),
    Rule("doubted", when="c.is_doubted", say="a figure of it is suspect"),
    Rule("original_doubted", when="o.is_doubted", say="a figure of the original is suspect"),
)
# The needs of traits.py that the substitute neither meets nor offers to order.
_UNMET = "[need FOR need IN o.needs IF NOT contains(c.supplies, need || '|')]"
OBSTACLES = (
    *_OF_THE_DESIGN,
    Rule("unmet_needs", when="true", say=f"{{list_aggr({_UNMET}, 'string_agg', '; ')}}"),
    Rule("reading", when="true", say="{o.doubt}"),
    Group(f"NOT {IS_ITSELF}", _OF_ANOTHER_BEARING),
)

REMARKS = (
    _instead("cage", "cage "),
    _instead("design", "internal design "),
    Rule("has_slots", when="c.harmless_slots > o.slots", say="has filling slots"),
    Rule("has_snap_ring", when="c.snap_ring > o.snap_ring", say="{c.snap_ring_said}"),
    Rule("has_oil_groove", when="c.oil_groove > o.oil_groove", say="has an oil groove and holes"),
    Rule("higher_precision", when="c.precision > o.precision", say="higher precision, {c.tolerance_class}"),
    Rule("has_extras", when="c.some_extras <> o.extras", say="has: {c.extras}"),
    Rule(
        "insert_width",
        when="c.insert_width_mm <> o.insert_width_mm",
        say="width {c.insert_width_mm:g} mm instead of {o.insert_width_mm:g}",
    ),
    Rule(
        "oil_holes",
        when=f"c.has_unstated_holes AND NOT ({IS_SAME_NUMBER} OR {IS_STATED})",
        say="another number: check the oil holes on the drawings",
    ),
    Rule(
        "rings_not_single",
        when=f"{_RACEWAYS_DIFFER} OR NOT c.has_fitted_rings AND {_RINGS_DIFFER}",
        say="the rings do not interchange singly",
    ),
    Rule(
        "static_rating",
        when="c.static_rating_kn < o.least_static_rating_kn",
        say="static rating {c.static_rating_kn:g} kN instead of {o.static_rating_kn:g}",
    ),
    Rule(
        "grease_speed",
        when="c.grease_speed_rpm < o.least_grease_speed_rpm",
        say="grease speed {c.grease_speed_rpm:g} rpm instead of {o.grease_speed_rpm:g}",
    ),
    Rule("own_figures", when="true", say="{c.remark}"),
    Rule("original_figures", when=f"NOT {IS_ITSELF}", say="{o.figure_remark}"),
    Rule("how_read", when="true", say="{o.remark}"),
)
