"""The queries that apply the rules. The macro, the view and the commands all grade through them."""

import re

from warehouse.equivalence import rules
from warehouse.equivalence.relations import FEATURES, MAIN_FIGURES

_FLAT = r"\1_"


def _said(conditions: dict[str, str], *given: str) -> str:
    cases = [f"CASE WHEN {condition} THEN {words} END" for condition, words in conditions.items()]
    return f"concat_ws('; ', {', '.join([*given, *cases])})"


def _in_words(conditions: dict[str, str], when: str = "true") -> str:
    said = f"regexp_replace(replace({_said(conditions)}, '_', ' '), ',(\\S)', ', \\1', 'g')"
    return f"CASE WHEN c.bearing_type = o.bearing_type AND {when} THEN nullif({said}, '') END"


def feature_differences(originals: str) -> str:
    """Compares each set of features among `originals` with each set that shares an envelope with it."""

    def sets(source: str) -> str:
        distinct = f"SELECT DISTINCT feature_set, {', '.join(FEATURES)} FROM {source}"
        return f"(SELECT *, {rules.DERIVED_FEATURES} FROM ({distinct}))"

    return f"""
    WITH neighbour AS MATERIALIZED (
        FROM bearing_envelope WHERE envelope_id IN (SELECT envelope_id FROM {originals})
    )
    SELECT original_set, substitute_set,
        CASE WHEN c.bearing_type = o.bearing_type THEN {_in_words(rules.FEATURE_OBSTACLES)}
            ELSE replace(c.bearing_type || ' instead of ' || o.bearing_type, '_', ' ') END AS obstacles,
        {_in_words(rules.FEATURE_GAPS)} AS gaps,
        {_in_words(rules.ANGLE_CODE_OBSTACLES, "c.bearing_type = 'tapered_roller'")} AS angle_code_obstacles,
        {_in_words(rules.FEATURE_REMARKS)} AS remarks,
        coalesce(len(string_split(obstacles, ';')), 0) AS obstacle_count
    FROM (
        SELECT DISTINCT original_set, substitute_set
        FROM (SELECT DISTINCT envelope_id, feature_set AS original_set FROM {originals})
        JOIN (SELECT DISTINCT envelope_id, feature_set AS substitute_set FROM neighbour) USING (envelope_id)
    )
    JOIN {sets(originals)} o ON o.feature_set = original_set
    JOIN {sets("neighbour")} c ON c.feature_set = substitute_set"""


_PAIR_FACTS = {
    "is_itself": "(c.bearing_id IS NOT DISTINCT FROM o.bearing_id)",
    "is_stated": "list_contains(o.stated_ids, c.bearing_id)",
    "is_same_number": rules.IS_SAME_NUMBER,
    "is_same_type": "(c.bearing_type = o.bearing_type)",
    "ratio": "c.iso_dynamic_rating_kn / o.iso_dynamic_rating_kn",
    "e_ratio": "exp(abs(ln(c.e / o.e)))",
    "fw_differs": "abs(c.under_rollers_mm - o.under_rollers_mm) > 0.1",
    "rings_differ": """greatest(abs(c.inner_ring_width_mm - o.inner_ring_width_mm),
        abs(c.outer_ring_width_mm - o.outer_ring_width_mm)) > 0.5""",
    "is_standard_tapered": "c.bearing_type = 'tapered_roller' AND c.number_system = 'standard' AND c.row_count = 1",
}

BEST_FIRST = "sort_order, manufacturer, designation"


def graded(originals: str, differences: str = "feature_difference") -> str:
    """One row per original and bearing of its envelope.

    `originals` has the columns of `bearing_envelope`, and `ask_id`, `label`, `doubt`, `remark` and `is_in_hand`.
    """
    obstacles = _said(rules.PAIR_OBSTACLES, "f.obstacles", "o.doubt")
    remarks = _said(rules.PAIR_REMARKS, "f.remarks", "o.remark")
    # The facts of a pair get a query level of their own: as aliases they would be planned once for each use.
    read = sorted(set(re.findall(r"\b[cof]\.\w+", obstacles + remarks)))
    flat = re.compile(r"\b([cof])\.(?=\w)")
    return f"""
    SELECT *,
        CASE WHEN NOT is_same_type THEN 'same_size' WHEN obstacles = '' THEN 'drop_in' ELSE 'near' END AS grade,
        trim(obstacles || '; ' || remarks, '; ') AS differences,
        round(ratio, 3) AS rating_ratio, NULL::VARCHAR AS order_as,
        (NOT is_same_type)::INT * 4000000 + (obstacles <> '')::INT * 2000000 + (NOT is_itself)::INT * 1000000
            + feature_obstacles * 40000 + (NOT is_stated)::INT * 20000 + (NOT is_same_number)::INT * 10000
            + strlen(obstacles || remarks) AS sort_order,
        CASE WHEN is_stated THEN 'stated' ELSE 'derived' END AS evidence,
        CASE WHEN NOT is_same_type THEN 'envelope' WHEN is_stated THEN 'envelope, type, printed cross-reference'
            WHEN is_same_number THEN 'envelope, type, basic number' ELSE 'envelope, type' END AS agreement
    FROM (
        SELECT * EXCLUDE ({", ".join(name.replace(".", "_") for name in read)}),
            CASE WHEN is_same_type THEN {flat.sub(_FLAT, obstacles)} ELSE f_obstacles END AS obstacles,
            CASE WHEN is_same_type THEN {flat.sub(_FLAT, remarks)} ELSE '' END AS remarks
        FROM (
            SELECT o.ask_id, o.label AS original, o.manufacturer AS original_manufacturer,
                o.designation AS original_designation, o.is_in_hand, f.obstacle_count AS feature_obstacles,
                c.manufacturer, c.designation, {", ".join(f"c.{name}" for name in MAIN_FIGURES)},
                {", ".join(f"{fact} AS {name}" for name, fact in _PAIR_FACTS.items())},
                {", ".join(f"{name} AS {name.replace('.', '_')}" for name in read)}
            FROM {originals} o JOIN bearing_envelope c USING (envelope_id)
            JOIN {differences} f ON f.original_set = o.feature_set AND f.substitute_set = c.feature_set
        )
    )"""
