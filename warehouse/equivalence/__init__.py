"""Cross-brand equivalence. Pairs are graded when they are asked for, so the file grows only with the bearings."""

from pathlib import Path
from string import Template

from duckdb import DuckDBPyConnection

from schemas.designation.words import brands
from schemas.relations.base import Relation
from warehouse.ddl import comment, create_table, identifier, literal
from warehouse.equivalence.grading import BEST_FIRST, feature_differences, graded
from warehouse.equivalence.relations import (
    ANSWER_COLUMNS,
    BEARING_ENVELOPE,
    BEARING_LOOKUP,
    COPIED,
    CROSS_REFERENCE,
    DESIGN_COLUMNS,
    DESIGN_KEY,
    FEATURE_DIFFERENCE,
    FEATURES,
    ORDER_COLUMNS,
)
from warehouse.equivalence.rules import BUILD, IS_DESCRIBED, IS_DOUBTED, IS_STEEP, SAME_DIAMETER_MM, SAME_WIDTH_MM


def sql_file(name: str, **values: object) -> str:
    return Template(Path(__file__).with_name(f"{name}.sql").read_text(encoding="utf-8")).safe_substitute(values)


def makers_of(connection: DuckDBPyConnection) -> list[str]:
    return [maker for (maker,) in connection.execute("SELECT DISTINCT manufacturer FROM bearing ORDER BY 1").fetchall()]


def named(makers: list[str], best_only: str) -> str:
    """From `asked` to the catalogued bearing that each text names; `best_only` keeps one by the order in $order."""
    order = "is_own DESC, wanted NULLS FIRST, lookup_rank"
    brands = ", ".join(literal(maker.upper()) for maker in makers) or "''"
    return sql_file("named", best_only=best_only.replace("$order", order), brands=brands)


def add_equivalence(connection: DuckDBPyConnection) -> None:
    envelopes = sql_file("envelope", diameter=SAME_DIAMETER_MM, width=SAME_WIDTH_MM)
    connection.execute(f"CREATE TEMP TABLE envelope AS {envelopes}")
    _fill(connection, CROSS_REFERENCE, sql_file("cross_reference"))
    columns = {"features": ", ".join(FEATURES), "copied": ", ".join(COPIED)}
    flags = {"is_described": IS_DESCRIBED, "is_doubted": IS_DOUBTED}
    _fill(connection, BEARING_ENVELOPE, sql_file("bearing_envelope", **columns, **flags))
    connection.execute("DROP TABLE envelope")
    _fill(connection, BEARING_LOOKUP, sql_file("lookup"))
    _fill(connection, FEATURE_DIFFERENCE, f"{feature_differences('bearing_envelope')} ORDER BY 1, 2")
    _report_unequal_references(connection)
    makers = makers_of(connection)
    _create_equivalents(connection, makers)
    _create_equivalence(connection)
    _create_design_by_maker(connection, makers)


def _fill(connection: DuckDBPyConnection, relation: Relation, query: str) -> None:
    create_table(connection, relation)
    connection.execute(f"INSERT INTO {relation.name} {query}")


def _report_unequal_references(connection: DuckDBPyConnection) -> None:
    connection.execute(
        """INSERT INTO finding BY NAME
        SELECT i.manufacturer, 'notice' AS severity, 'reference_size_differs' AS rule, 'interchange' AS relation,
            i.designation, 'other_designation' AS field,
            format('{} lists {} as {:g}x{:g}x{:g}, which is not this bearing''s size; the reference is not used.',
                b.manufacturer, b.designation, b.bore_mm, b.outside_diameter_mm, b.assembled_width_mm) AS message,
            i.catalogue, i.section, i.source_file, i.source_line, i.source_page, i.source_text
        FROM cross_reference r
        JOIN interchange i USING (manufacturer, designation, other_brand, other_designation)
        JOIN bearing b ON b.manufacturer = r.listed_manufacturer AND b.designation = r.listed_designation
        WHERE NOT r.sizes_agree ORDER BY i.manufacturer, i.source_line, i.other_designation"""
    )


def _create_equivalents(connection: DuckDBPyConnection, makers: list[str]) -> None:
    names = "|".join(sorted({*brands(), *(maker.upper() for maker in makers if maker.isalnum())}))
    branded = literal(rf"^\s*(?:({names})[\s,]+)?(.*?)(?:[\s,]+({names}))?\s*$")
    # Arguments are pasted in as text, so they are used only where no table's column can capture them.
    connection.execute(
        f"""CREATE MACRO equivalents(text, maker := NULL) AS TABLE
        WITH asked(ask_id, asked_key, asked_brand) AS (
            SELECT 0, spelling_key(parts.number), coalesce(given, nullif(parts.before, ''), parts.after)
            FROM (
                SELECT regexp_extract(upper(text::VARCHAR), {branded}, ['before', 'number', 'after']),
                    nullif(upper(trim(maker::VARCHAR)), '')
            ) AS typed(parts, given)
        )
        SELECT {", ".join(ANSWER_COLUMNS)}, original, order_as, sort_order
        FROM ({graded(f"({named(makers, 'ORDER BY $order LIMIT 1')})")})
        WHERE NOT (is_in_hand AND is_itself) ORDER BY {BEST_FIRST}"""
    )
    text = (
        "equivalents(text, maker := NULL): the substitutes for a catalogued number, an old number or a printed "
        "cross-reference, graded and best first. `maker` names the bearing in hand. No rows if the number is unknown."
    )
    comment(connection, "MACRO TABLE", "equivalents", text)


def _create_equivalence(connection: DuckDBPyConnection) -> None:
    everything = """(SELECT *, 0 AS ask_id, true AS is_in_hand, '' AS label, NULL::VARCHAR AS doubt,
        NULL::VARCHAR AS remark FROM bearing_envelope)"""
    connection.execute(
        f"""CREATE VIEW equivalence AS SELECT original_manufacturer, original_designation, {", ".join(ANSWER_COLUMNS)},
        order_as, sort_order
        FROM ({graded(everything)}) WHERE NOT is_itself"""
    )
    originals = {
        "original_manufacturer": "Maker of the bearing in hand.",
        "original_designation": "The bearing in hand.",
    }
    text = "One row per bearing and substitute, graded as by `equivalents`. Pairs are worked out when read: filter it."
    comment(connection, "VIEW", "equivalence", text, originals | ANSWER_COLUMNS | ORDER_COLUMNS)


def _create_design_by_maker(connection: DuckDBPyConnection, makers: list[str]) -> None:
    columns = dict(DESIGN_COLUMNS)
    cells = []
    for maker in makers:
        name = maker
        while name.lower() in map(str.lower, columns):
            name += "_"
        columns[name] = f"The numbers under which {maker} lists this design."
        numbers = f"string_agg(designation, '; ' ORDER BY designation) FILTER (manufacturer = {literal(maker)})"
        cells.append(f", {numbers} AS {identifier(name)}")
    connection.execute(
        f"""CREATE VIEW design_by_maker AS
        SELECT first(base_number ORDER BY number_system <> 'standard', base_number) AS base_number,
            min(bore_mm) AS bore_mm, min(outside_diameter_mm) AS outside_diameter_mm,
            min(assembled_width_mm) AS assembled_width_mm, {", ".join(DESIGN_KEY)},
            build AS construction {"".join(cells)}
        FROM (SELECT *, {BUILD} AS build FROM bearing_envelope)
        GROUP BY envelope_id, {", ".join(DESIGN_KEY)}, build, bearing_type = 'tapered_roller' AND {IS_STEEP}
        ORDER BY ALL"""
    )
    text = "One row per design and a column per maker. It weighs no rating or suffix: grades are in `equivalence`."
    comment(connection, "VIEW", "design_by_maker", text, columns)
