"""Figures that reach a product from its row or its number, but do not hold for it. `listing` keeps them as printed."""

from duckdb import DuckDBPyConnection

from schemas.relations.base import SOURCE

# By ISO 281, e = 1.5 tan(angle). A design letter names a range of angles, which is narrower than this.
_ANGLE_TOLERANCE_DEG = 4
_SOURCE = ", ".join(column.name for column in SOURCE)
_SPEED_COLUMNS = "grease_speed_rpm, oil_speed_rpm, limiting_speed_rpm, reference_speed_rpm"

# A row that prints one set of speeds for its open and its closed numbers gives those of the open bearing. A contact
# seal lowers them all, and a bearing that is closed on both sides cannot run in oil. A track roller's speed is
# set by its rollers, and holds with seals too.
_SPEEDS = f"""
    CREATE TEMP TABLE shared_speed AS
    WITH product AS (
        SELECT rowid AS place, manufacturer, source_file, source_line, closure, closed_sides, {_SPEED_COLUMNS},
            hash({_SPEED_COLUMNS}) AS speeds
        FROM bearing WHERE bearing_type <> 'track_roller'
    ), closed AS (
        FROM product SEMI JOIN (FROM product WHERE closure = 'open')
            USING (manufacturer, source_file, source_line, speeds)
    )
    SELECT place, list(field ORDER BY field) AS fields,
        min(rpm) FILTER (closure = 'contact_seal' AND field <> 'reference_speed_rpm') AS open_rpm
    FROM (UNPIVOT closed ON {_SPEED_COLUMNS} INTO NAME field VALUE rpm)
    WHERE closure = 'contact_seal' OR (closed_sides = 2 AND field = 'oil_speed_rpm')
    GROUP BY place;

    INSERT INTO finding BY NAME
    SELECT manufacturer, designation, 'notice' AS severity, 'speed_of_open_bearing' AS rule, 'bearing' AS relation,
        array_to_string(fields, ',') AS field, {_SOURCE},
        'The row prints ' || array_to_string(fields, ' and ') || ' for the open bearing, '
            || 'which a closed one does not reach.' AS message
    FROM bearing JOIN shared_speed ON bearing.rowid = place ORDER BY manufacturer, designation;

    UPDATE bearing SET open_speed_rpm = open_rpm,
        grease_speed_rpm = CASE WHEN NOT list_contains(fields, 'grease_speed_rpm') THEN grease_speed_rpm END,
        oil_speed_rpm = CASE WHEN NOT list_contains(fields, 'oil_speed_rpm') THEN oil_speed_rpm END,
        limiting_speed_rpm = CASE WHEN NOT list_contains(fields, 'limiting_speed_rpm') THEN limiting_speed_rpm END,
        reference_speed_rpm = CASE WHEN NOT list_contains(fields, 'reference_speed_rpm') THEN reference_speed_rpm END
    FROM shared_speed WHERE bearing.rowid = place;
    DROP TABLE shared_speed;
"""

# C and D give a steep angle in a standard number, but in a special one they only count its designs.
_ANGLES = f"""
    UPDATE bearing SET contact_angle_deg = NULL,
        construction = nullif(trim(replace(',' || construction || ',', ',steep_angle,', ','), ','), '')
    WHERE bearing_type = 'tapered_roller' AND number_system <> 'standard'
        AND abs(degrees(atan(e / 1.5)) - contact_angle_deg) > {_ANGLE_TOLERANCE_DEG}
"""


def withhold_foreign_figures(connection: DuckDBPyConnection) -> None:
    connection.execute(_SPEEDS)
    connection.execute(_ANGLES)
