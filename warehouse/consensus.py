"""Makers print the same standard tables, so they check one another. Each maker counts once, however often it prints
a table, and ranges are cut at every size where any maker cuts them."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from schemas.relations.base import SOURCE, Relation
from schemas.relations.standards import CLEARANCE, FIT, TOLERANCE
from warehouse.ddl import comment, literal


@dataclass(frozen=True)
class _Compared:
    relation: Relation
    key: tuple[str, ...]
    limits: tuple[str, str]
    subject: str  # the column that names a row in a finding


_COMPARED = (
    _Compared(TOLERANCE, ("family", "variant", "tolerance_class", "symbol"), ("upper_um", "lower_um"), "symbol"),
    _Compared(
        CLEARANCE,
        ("bearing_type", "variant", "bore_form", "direction", "clearance_group"),
        ("min_um", "max_um"),
        "clearance_group",
    ),
    _Compared(FIT, ("seat", "zone"), ("upper_um", "lower_um"), "zone"),
)
# The German and Japanese standards differ by up to 2 % in the lengths of large sleeves.
_PART_SIZE_SHARE = 0.03


def add_consensus(connection: DuckDBPyConnection) -> None:
    for table in _COMPARED:
        _create_view(connection, table)
        _mark_odd_ones(connection, table)
    _mark_odd_parts(connection)


def _same(left: str, right: str, columns: tuple[str, ...]) -> str:
    return " AND ".join(f"{left}.{name} IS NOT DISTINCT FROM {right}.{name}" for name in columns)


def _create_view(connection: DuckDBPyConnection, table: _Compared) -> None:
    name, key, limits = table.relation.name, ", ".join(table.key), ", ".join(table.limits)
    step = f"{key}, over_mm"
    # Written without a join, so that a filter on the key reaches the table before anything is compared.
    connection.execute(f"""
        CREATE VIEW {name}_consensus AS
        WITH printed AS (
            SELECT {key}, {limits}, manufacturer, suspect,
                   over_mm AS low, coalesce(up_to_mm, 'infinity'::DOUBLE) AS high
            FROM {name}
        ), by_key AS (
            SELECT {key}, list_sort(list_distinct(list(low) || list(high))) AS edges,
                   list(struct_pack({limits}, manufacturer, suspect, low, high)) AS printings
            FROM printed GROUP BY {key}
        ), with_edges AS (
            SELECT {key}, edges, unnest(printings, recursive := true) FROM by_key
        ), cut AS (
            SELECT {key}, {limits}, manufacturer, suspect, edges,
                   unnest(range(list_position(edges, low), list_position(edges, high))) AS place
            FROM with_edges
        ), offered AS (
            SELECT {key}, edges[place] AS over_mm, edges[place + 1] AS up_to_mm, manufacturer, {limits},
                   count(*) AS times, bool_or(suspect IS NOT TRUE) AS trusted
            FROM cut GROUP BY ALL
        ), votes AS (
            SELECT *, count(DISTINCT manufacturer) OVER (PARTITION BY {step}) AS makers_printing
            FROM offered
            QUALIFY rank() OVER (PARTITION BY {step}, manufacturer ORDER BY trusted DESC, times DESC) = 1
        ), tally AS (
            SELECT {step}, up_to_mm, {limits}, count(*) AS makers_agreeing, makers_printing
            FROM votes GROUP BY ALL HAVING bool_or(trusted)
        )
        SELECT {step}, nullif(up_to_mm, 'infinity'::DOUBLE) AS up_to_mm, {limits},
               makers_agreeing::INTEGER AS makers_agreeing, makers_printing::INTEGER AS makers_printing
        FROM tally
        QUALIFY count(*) OVER (PARTITION BY {step} ORDER BY makers_agreeing DESC) = 1
    """)
    kept = (*table.key, "over_mm", "up_to_mm", *table.limits)
    columns = {column.name: column.description for column in table.relation.columns if column.name in kept}
    columns["makers_agreeing"] = "Makers that print these limits for this range."
    columns["makers_printing"] = "Makers that print any limits for this range."
    description = (
        f"The limits in `{name}` that most makers print, with ranges cut wherever any maker cuts them. "
        "There is no row where the makers tie, or where only suspect figures are printed."
    )
    comment(connection, "VIEW", f"{name}_consensus", description, columns)


def _shown(alias: str, limits: tuple[str, str]) -> str:
    figures = ", ".join(f"printf('%g', {alias}.{name})" for name in limits)
    return f"concat_ws(' / ', {figures}) || ' µm'"


def _mark_odd_ones(connection: DuckDBPyConnection, table: _Compared) -> None:
    """A row is odd when no other maker prints its limits, and at least two agree on others."""
    name = table.relation.name
    source = ", ".join(column.name for column in SOURCE)

    def covers(alias: str) -> str:
        return (
            f"{_same(alias, 'agreed', table.key)} AND {alias}.over_mm <= agreed.over_mm "
            f"AND agreed.over_mm < coalesce({alias}.up_to_mm, 'infinity'::DOUBLE)"
        )

    connection.execute(f"""
        CREATE TEMP TABLE odd_one AS
        SELECT own.rowid AS row_id, own.*,
               own.{table.subject} || printf(' is printed for sizes just above %g mm as ', agreed.over_mm)
               || {_shown("own", table.limits)} || ', but ' || makers_agreeing || ' makers print '
               || {_shown("agreed", table.limits)} || '.' AS message
        FROM {name} own JOIN {name}_consensus agreed ON {covers("own")}
        WHERE makers_agreeing > 1 AND NOT ({_same("own", "agreed", table.limits)})
          AND NOT EXISTS (
              FROM {name} ally
              WHERE {covers("ally")} AND {_same("ally", "own", table.limits)} AND ally.manufacturer <> own.manufacturer)
        QUALIFY row_number() OVER (PARTITION BY own.rowid ORDER BY agreed.over_mm) = 1;

        INSERT INTO finding BY NAME
        SELECT manufacturer, 'suspect' AS severity, 'odd_one_out' AS rule, {literal(name)} AS relation,
               {literal(",".join(table.limits))} AS field, message, {source}
        FROM odd_one ORDER BY row_id;

        UPDATE {name} SET suspect = true WHERE rowid IN (SELECT row_id FROM odd_one);
        DROP TABLE odd_one
    """)


def _mark_odd_parts(connection: DuckDBPyConnection) -> None:
    """A size of a sleeve or ring is odd when it is far from the one that two other makers print for that number."""
    source = ", ".join(column.name for column in SOURCE)
    connection.execute(f"""
        CREATE TEMP TABLE odd_part AS
        WITH sizes AS (
            UNPIVOT (SELECT rowid AS row_id, *, rtrim(replace(designation, ' ', ''), 'X') AS part
                     FROM accessory)
            ON shaft_mm, outside_diameter_mm, width_mm INTO NAME field VALUE size
        ), agreed AS (
            SELECT part, field, size AS expected_value FROM sizes
            GROUP BY part, field, size HAVING count(DISTINCT manufacturer) > 1
            QUALIFY count(*) OVER (PARTITION BY part, field) = 1
        )
        FROM sizes JOIN agreed USING (part, field) WHERE abs(size / expected_value - 1) > {_PART_SIZE_SHARE};

        INSERT INTO finding BY NAME
        SELECT manufacturer, 'suspect' AS severity, 'odd_one_out' AS rule, 'accessory' AS relation, designation, field,
               printf('%s is printed as %g, but other makers print %g.', field, size, expected_value) AS message,
               {source}
        FROM odd_part ORDER BY row_id, field;

        UPDATE accessory SET suspect = true WHERE rowid IN (SELECT row_id FROM odd_part);
        DROP TABLE odd_part
    """)
