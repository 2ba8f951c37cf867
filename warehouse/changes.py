"""What differs between two warehouses. Only printed values count: not their place in the file, nor what is derived."""

import duckdb

from schemas.relations import EXTRACTED
from schemas.relations.base import MANUFACTURER, SOURCE, SUSPECT
from schemas.relations.listing import FIGURES
from warehouse.ddl import identifier, literal

# The columns that name a row. A size range, where the relation has one, completes the key.
KEYS = {
    "bearing": ("designation",),
    "tolerance": ("family", "variant", "tolerance_class", "symbol"),
    "clearance": ("bearing_type", "variant", "bore_form", "direction", "clearance_group"),
    "fit": ("seat", "zone"),
    "fit_recommendation": ("seat", "ring_load", "load_level", "load_case", "bearing_types"),
    "drive_up": ("bearing_type", "taper", "mounted_on"),
    "chamfer_limit": ("family", "variant", "chamfer_mm"),
    "seat_deviation": ("seat", "variant", "tolerance_classes", "ring_load", "load_level", "load_case"),
    "seat_finish": ("seat", "variant", "tolerance_class", "feature"),
    "preload": ("series", "contact_angle_deg", "bore_mm", "level"),
    "housed_unit": ("designation",),
    "accessory": ("designation",),
    "bearing_accessory": ("designation", "accessory"),
    "orderable_feature": ("bearing_type", "code"),
    "interchange": ("designation", "other_brand"),
}
_BEARING_FIELDS = ("alias", "bearing_type", *(column.name for column in FIGURES), "rating_basis")
_NOT_VALUES = {column.name for column in (MANUFACTURER, SUSPECT, *SOURCE)} | {"over_mm", "up_to_mm"}

# A key that a catalogue prints twice has the sorted list of its values.
_DIFFERENCES = """
WITH earlier AS ({earlier}), later AS ({later}),
touched AS ((FROM earlier EXCEPT FROM later) UNION ALL (FROM later EXCEPT FROM earlier)),
cells AS (
    SELECT manufacturer, key, is_new, unnest({names}) AS field, unnest({texts}) AS value,
        unnest(range({count})) AS place
    FROM (SELECT false AS is_new, * FROM earlier UNION ALL SELECT true, * FROM later)
    SEMI JOIN touched USING (manufacturer, key)
),
fields AS (
    SELECT manufacturer, key, field, place,
        CASE WHEN bool_and(is_new) THEN 'added' WHEN bool_or(is_new) THEN 'changed' ELSE 'removed' END AS change,
        nullif(array_to_string(list_sort(list_distinct(list(value) FILTER (NOT is_new))), ' | '), '') AS old_value,
        nullif(array_to_string(list_sort(list_distinct(list(value) FILTER (is_new))), ' | '), '') AS new_value
    FROM cells GROUP BY manufacturer, key, field, place
)
SELECT manufacturer, key, change, field, old_value, new_value
FROM fields WHERE change = 'changed' AND old_value IS DISTINCT FROM new_value
UNION ALL
SELECT manufacturer, key, change, NULL,
    string_agg(field || '=' || old_value, ', ' ORDER BY place),
    string_agg(field || '=' || new_value, ', ' ORDER BY place)
FROM fields WHERE change <> 'changed' AND (old_value IS NOT NULL OR new_value IS NOT NULL)
GROUP BY manufacturer, key, change
"""


def record_changes(connection: duckdb.DuckDBPyConnection, earlier: str, run_id: int) -> None:
    """Add to `data_change` what differs from the database that is attached as `earlier`.

    A relation or column that only the later release has is no change in a catalogue, and is passed over.
    """
    for relation, keys in KEYS.items():
        old_table = identifier(earlier, "main", relation)
        old_columns = _columns(connection, earlier, relation)
        if not old_columns.issuperset(keys):
            continue
        fields = [name for name in value_fields(relation) if name in old_columns]
        parts = [*map(identifier, keys), *([_size_range()] if "over_mm" in old_columns else [])]
        rows = f"SELECT manufacturer, concat_ws(' ', {', '.join(parts)}) AS key, {', '.join(map(identifier, fields))}"
        differences = _DIFFERENCES.format(
            earlier=f"{rows} FROM {old_table}",
            later=f"{rows} FROM {identifier(relation)}",
            names=f"[{', '.join(map(literal, fields))}]",
            texts=f"[{', '.join(f'{identifier(name)}::VARCHAR' for name in fields)}]",
            count=len(fields),
        )
        connection.execute(
            f"INSERT INTO data_change BY NAME SELECT {run_id} AS run_id, {literal(relation)} AS relation, * "
            f"FROM ({differences}) ORDER BY manufacturer, key, field"
        )


def _columns(connection: duckdb.DuckDBPyConnection, database: str, relation: str) -> set[str]:
    place = ", ".join(map(literal, (database, "main", relation)))
    query = f"SELECT column_name FROM duckdb_columns() WHERE [database_name, schema_name, table_name] = [{place}]"
    return {name for (name,) in connection.execute(query).fetchall()}


def value_fields(relation: str) -> list[str]:
    if relation == "bearing":
        return list(_BEARING_FIELDS)
    return [name for name in EXTRACTED[relation].column_names if name not in {*_NOT_VALUES, *KEYS[relation]}]


def _size_range() -> str:
    return "concat_ws(' ', 'over ' || printf('%g', over_mm), 'up to ' || printf('%g', up_to_mm))"
