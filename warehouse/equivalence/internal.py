"""The tables behind `equivalents` and `decode_number`, which are no part of the public interface."""

from duckdb import DuckDBPyConnection

from schemas.relations.bearing import BEARING
from warehouse.ddl import comment
from warehouse.equivalence.traits import TRAITS

_TABLES = {
    "bearing_envelope": "one row per bearing or housed unit, with what grading compares.",
    "bearing_original": "one row per bearing, other brand's number, or basic number and build that a text can name.",
    "bearing_lookup": "one row per spelling, number or cross-reference, and the original that it names.",
    "basic_number": "one row per basic number of a known series, of today or old, and the texts that may mean it.",
    "number_pattern": "one row per number system that is no series.",
    "code_family": "one row per family of bearings, with its prefixes and suffixes.",
}
_COLUMNS = {
    **{column.name: column.description for column in BEARING.columns},
    **{trait.name: trait.meaning for trait in TRAITS},
    "bearing_id": "Number of the bearing's row in `bearing_envelope`; changes with a refresh.",
    "envelope_id": "Equal for equal bore, outside diameter and assembled width; negative if one is unknown.",
    "type_said": "The type in words.",
    "traits": "What grading compares, as one text of names and values.",
    "marks": "The sum of `likeness`.",
    "printed_key": "`spelling_key` of its designation.",
    "peer_number": "Equal for makers' own names of one basic number.",
    "design_number": "As `peer_number`, and equal for the 313 series and 303..DJ too.",
    "stated_ids": "The bearings that a certain cross-reference pairs it with.",
    "is_doubted": "True when a figure on which the grade rests is suspect.",
    "is_described": "True when enough is known to pair it with a bearing of another number.",
    "supplies": "The needs that it meets, as listed or to order.",
    "offers": "The needs that it meets to order, each with its code.",
    "tapered_e": "e, of a tapered roller bearing only.",
    "insert_width_mm": "The inner ring's width, of an insert only.",
    "limiting_slots": "`slots`, of a single-row bearing only.",
    "harmless_slots": "`slots`, of a bearing of several rows only.",
    **{f"some_{name}": f"`{name}`, or NULL for none." for name in ("specials", "extras", "unknown")},
    **{f"lacks_{name}": f"True when `{name}` is NULL." for name in ("ring_design", "taper")},
    "needs_angle": "True for a type whose contact angle must be known.",
    "is_four_row": "True for four rows.",
    "is_single_row_tapered": "True for a single-row tapered roller bearing.",
    "has_fitted_rings": "True when the width of each ring bears on the fit.",
    "has_unstated_holes": "True for roller bearings of several rows, whose oil holes no table states.",
    "snap_ring_said": "The remark on a snap ring or groove that the original lacks.",
    "remark": "What is said of its figures when it is the substitute.",
    "figure_remark": "What is said of its figures when it is the original.",
    "original_id": "Names the rows of `bearing_original`; changes with a refresh.",
    "rivals": "The `likeness` of each row with this `original_id`.",
    "rates_below": "A text that differs from `likeness` by this much does not borrow the rating.",
    "own_id": "Its `bearing_id`, if it is a bearing on file under its own number.",
    "label": "Brand and number.",
    "own_doubt": "Why no bearing is a drop-in for it.",
    "sizes_mm": "Bore, outside diameter and assembled width.",
    "rating_kn": "Dynamic rating on the ISO 281 basis: its own, or the median of its peers.",
    "own_ratings": "The same for each maker among the peers.",
    **{f"{end}_e": f"The {end} e of a substitute with the same contact angle." for end in ("least", "most")},
    **{
        f"least_{name}": "Below this, a substitute's is remarked on."
        for name in ("static_rating_kn", "grease_speed_rpm")
    },
    "lookup_key": "The `spelling_key`.",
    "lookup_brand": "Whose number it is, in capitals.",
    "lookup_rank": "Of a spelling: 1 for the bearing that it names when no maker is given.",
    "lookup_standing": "Decides between rows of one tier.",
    "lookup_tier": "The lower, the surer the reading.",
    "lookup_bare_tier": "The same when no brand is named.",
    "lookup_audiences": "The kinds of text that may mean it: with a sign of the old system, a brand, or neither.",
    "lookup_least_rest": "The least class of what follows the key.",
    "lookup_most_rest": "The greatest class of what follows the key.",
    "lookup_family": "The row of `code_family` that reads what follows the key.",
    "lookup_traits": "What the key itself says, as `traits`.",
    "lookup_doubt": "Why the reading is not certain.",
    "lookup_own_doubt": "The same when its own brand is named.",
    "lookup_remark": "How the key was read, where that needs saying.",
    "number_kind": "basic_number or old_number.",
    "family": "Bearings on which the codes mean the same.",
    "features": "What it says in the columns of `bearing`, as one text of names and values.",
    "meaning": "What it says, in words.",
    "doubt": "Why the reading is not certain, or why there is none.",
    "pattern_id": "Number of the system.",
    "pattern": "Regular expression for the whole basic number.",
    "followed_by": "Regular expression for what must follow it.",
    "bore_group": "The group of `pattern` that holds the bore.",
    "has_bore_code": "True when that is a bore code and not millimetres.",
    "trait_codes": "Each code with the brands that do not use it so and its traits, the longest first.",
    "feature_codes": "The same with its features and meaning.",
}


def create_internal(connection: DuckDBPyConnection, name: str, query: str) -> None:
    connection.execute(f"CREATE TABLE {name} AS {query}")
    columns = [column[0] for column in connection.execute(f"FROM {name} LIMIT 0").description]
    text = f"Internal to `equivalents`, and free to change: {_TABLES[name]}"
    comment(connection, "TABLE", name, text, {column: _COLUMNS[column] for column in columns})
