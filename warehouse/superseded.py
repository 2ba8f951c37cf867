"""Of a table row that two files of one maker print, the row of the higher rank is served."""

from duckdb import DuckDBPyConnection

from schemas.relations import EXTRACTED
from schemas.relations.base import SOURCE
from warehouse.changes import KEYS, value_fields
from warehouse.ddl import identifier, literal

_RANKS = "SELECT DISTINCT manufacturer, source_file, coalesce(source_rank, 0) AS source_rank FROM coverage"
# Bearings are merged figure by figure in `resolve`, and a bearing has many cross-references to one brand.
_NOT_SUPERSEDED = ("bearing", "interchange")
_CONTRADICTED = ("own.source_rank < better.source_rank", "count(message) > 0")
# Of rows that agree, those of the file that came first stay, so that a newer one changes only what differs.
_REPRINTED = (
    "abs(own.source_rank) > abs(better.source_rank)",
    """count(message) = 0 AND min(better_low) <= low AND max(better_high) >= high
    AND list_has_all(list(better_low), list(better_high) FILTER (better_high < high)) IS NOT FALSE""",
)


def drop_superseded(connection: DuckDBPyConnection) -> None:
    """After the consensus has marked its odd ones out, because a suspect row supersedes nothing."""
    if connection.execute(f"FROM ({_RANKS}) WHERE source_rank <> 0").fetchone():
        for relation in KEYS:
            if relation not in _NOT_SUPERSEDED and value_fields(relation):
                _drop_repeats(connection, relation, *_CONTRADICTED)
                _drop_repeats(connection, relation, *_REPRINTED)


def _drop_repeats(connection: DuckDBPyConnection, relation: str, yields: str, verdict: str) -> None:
    """`yields` says to which rows of other files a row gives way, and `verdict` when those it overlaps drop it."""
    fields = list(map(identifier, value_fields(relation)))
    columns = EXTRACTED[relation].column_names
    is_ranged = "over_mm" in columns
    low, high = ("coalesce(over_mm, 0)", "coalesce(up_to_mm, 'infinity'::DOUBLE)") if is_ranged else ("0", "1")
    same_key = " AND ".join(f"own.{key} IS NOT DISTINCT FROM better.{key}" for key in map(identifier, KEYS[relation]))
    differences = ", ".join(
        f"CASE WHEN own.{field} <> better.{field} THEN concat({literal(name)}, ' is ', own.{field}, ' here and ', "
        f"better.{field}, ' there') END"
        for name, field in zip(value_fields(relation), fields, strict=True)
    )
    source = ", ".join(column.name for column in SOURCE)
    connection.execute(f"""
        CREATE TEMP TABLE repeated AS
        WITH ranked AS (
            SELECT {relation}.rowid AS row_id, *, {low} AS low, {high} AS high
            FROM {relation} JOIN ({_RANKS}) USING (manufacturer, source_file)
        ), pairs AS (
            SELECT own.row_id, own.low, own.high, better.low AS better_low, better.high AS better_high,
                'Also printed in ' || better.catalogue || concat(', line ' || better.source_line)
                    || ', which is served: ' || nullif(concat_ws('; ', {differences}), '') || '.' AS message
            FROM ranked own JOIN ranked better
                ON own.manufacturer = better.manufacturer AND {yields} AND {same_key}
                AND own.low < better.high AND better.low < own.high
            WHERE better.suspect IS NOT TRUE
        )
        SELECT row_id, min(message) AS message FROM pairs GROUP BY row_id, low, high
        HAVING {verdict};

        INSERT INTO finding BY NAME
        SELECT manufacturer, 'notice' AS severity, 'repeat_disagrees' AS rule, {literal(relation)} AS relation,
            message, {source}
        FROM {relation} JOIN repeated ON row_id = {relation}.rowid WHERE message IS NOT NULL ORDER BY row_id;

        DELETE FROM {relation} WHERE rowid IN (SELECT row_id FROM repeated);
        DROP TABLE repeated
    """)
