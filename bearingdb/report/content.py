"""What the page knows. Every grade in it is read from `equivalence` or `equivalents`."""

import re
from collections.abc import Sequence
from typing import Any

from duckdb import DuckDBPyConnection

from schemas.designation.text import CYRILLIC_LOOK_ALIKES
from schemas.designation.words import brands
from schemas.relations.base import Column, Record
from schemas.relations.listing import FIGURES, RATING_BASES
from schemas.relations.quality import UNCLAIMED
from warehouse.ddl import literal

_SOURCE = "catalogue, source_file, source_line, source_page, source_text"
_FEATURES = """bearing_type, base_number, alias, row_count, ring_design, bore_form, bore_taper, closure, closed_sides,
    contact_angle_deg, arrangement, snap_ring, oil_groove, construction, cage, clearance_group, tolerance_class,
    second_rating_kind, rating_basis, suspect, assembled_width_mm, iso_dynamic_rating_kn"""
_VERDICT = "c.id AS candidate, grade, differences, evidence"
_CHOSEN = "manufacturer IN (FROM page_maker)"

# A column named `product`, `original` or `candidate` holds a row number of `products` or `references`.
_TABLES = {
    "products": f"""SELECT manufacturer, designation, {_FEATURES}, {", ".join(it.name for it in FIGURES)}, {_SOURCE}
        FROM page_product JOIN bearing USING (manufacturer, designation) ORDER BY id""",
    "spellings": """SELECT id AS product, spelling_key, kind
        FROM bearing_spelling JOIN page_product USING (manufacturer, designation) ORDER BY id, spelling_key""",
    "substitutes": f"""SELECT o.id AS original, {_VERDICT}, rating_ratio
        FROM equivalence e JOIN page_product c USING (manufacturer, designation)
        JOIN page_product o ON o.manufacturer = e.original_manufacturer AND o.designation = e.original_designation
        ORDER BY o.id, c.id""",
    "references": "SELECT * EXCLUDE (id) FROM page_reference ORDER BY id",
    # No rating ratio: the rating of the bearing in hand is not on file.
    "reference_substitutes": f"""SELECT e.id AS original, {_VERDICT}
        FROM (FROM page_reference, equivalents(other_designation, maker := other_brand)) e
        JOIN page_product c USING (manufacturer, designation) ORDER BY e.id, c.id""",
    "reference_sources": f"""SELECT r.id AS original, manufacturer, designation, i.certain, {_SOURCE}
        FROM interchange i JOIN page_reference r
            ON r.other_brand = i.other_brand AND r.spelling_key = spelling_key(i.other_designation)
        WHERE {_CHOSEN} ORDER BY ALL""",
    "figure_sources": f"""SELECT id AS product, field, reason, {_SOURCE}
        FROM figure_source JOIN page_product USING (manufacturer, designation) ORDER BY ALL""",
    "findings": f"""SELECT p.id AS product, f.manufacturer, severity, rule, relation, f.designation, field, message,
            {_SOURCE}
        FROM finding f
        LEFT JOIN bearing_spelling s ON s.manufacturer = f.manufacturer AND s.kind <> 'old_number'
            AND s.spelling_key = spelling_key(f.designation)
        LEFT JOIN page_product p ON p.manufacturer = s.manufacturer AND p.designation = s.designation
        WHERE f.{_CHOSEN}
        ORDER BY list_position(['suspect', 'corrected', 'rejected'], severity), f.designation IS NULL,
            lower(f.manufacturer), source_file, source_line, f.rowid""",
    "coverage": f"""SELECT manufacturer, sum(rows_seen) AS rows_seen, sum(rows_loaded) AS rows_loaded,
            sum(rows_rejected) AS rows_rejected, sum(rows_ignored) AS rows_ignored,
            coalesce(sum(rows_seen) FILTER (section = {literal(UNCLAIMED)}), 0) AS rows_unclaimed
        FROM coverage WHERE {_CHOSEN} GROUP BY manufacturer ORDER BY lower(manufacturer)""",
    # Not `sources_folder`: the page goes to other people.
    "run": """SELECT run_id, strftime(published_at, '%Y-%m-%d %H:%M') AS published_at, restored_run_id, package_version
        FROM refresh_run ORDER BY run_id DESC LIMIT 1""",
    "changes": f"""SELECT relation, manufacturer, key, change, field, old_value, new_value FROM data_change
        WHERE run_id = (SELECT max(run_id) FROM refresh_run) AND {_CHOSEN} ORDER BY change <> 'changed', rowid""",
}


def choose_products(connection: DuckDBPyConnection, makers: Sequence[str]) -> int:
    """Numbers the products of these makers, or of all, in temporary tables, and counts them."""
    wanted = f"manufacturer IN ({', '.join(map(literal, makers))})" if makers else "true"
    # In order of size, neighbouring rows are alike and compress well.
    [(count,)] = connection.execute(
        f"""CREATE TEMP TABLE page_maker AS FROM (
            SELECT manufacturer FROM coverage UNION SELECT manufacturer FROM bearing
            UNION SELECT manufacturer FROM data_change
        ) WHERE {wanted};

        CREATE TEMP TABLE page_product AS SELECT manufacturer, designation,
            row_number() OVER (ORDER BY bore_mm, outside_diameter_mm, assembled_width_mm, manufacturer, designation) - 1
                AS id
        FROM bearing WHERE {_CHOSEN};

        CREATE TEMP TABLE page_reference AS SELECT other_brand, spelling_key,
            min(other_designation) AS other_designation, bool_or(certain) AS certain,
            row_number() OVER (ORDER BY other_brand, spelling_key) - 1 AS id
        FROM cross_reference WHERE listed_designation IS NULL AND {_CHOSEN} GROUP BY other_brand, spelling_key;

        SELECT count(*) FROM page_product"""
    ).fetchall()
    return int(count)


def count_pairs(connection: DuckDBPyConnection) -> int:
    [(pairs,)] = connection.execute(
        f"""SELECT coalesce(sum(bearings * (bearings - 1)), 0)
        FROM (SELECT count(*) AS bearings FROM bearing_envelope WHERE {_CHOSEN} GROUP BY envelope_id)"""
    ).fetchall()
    return int(pairs)


def read_content(connection: DuckDBPyConnection) -> Record:
    return {
        "figures": [
            {"name": it.name, "label": _label(it), "unit": it.unit, "meaning": it.description} for it in FIGURES
        ],
        "rating_bases": RATING_BASES,
        "brands": brands(),
        "look_alikes": CYRILLIC_LOOK_ALIKES,
        "tables": {name: _by_column(connection, query) for name, query in _TABLES.items()},
    }


def without_quotes(content: Record) -> Record:
    tables = {
        table: {name: values for name, values in columns.items() if name != "source_text"}
        for table, columns in content["tables"].items()
    }
    return content | {"tables": tables}


def _label(figure: Column) -> str:
    """The first clause of its description, with `Basic dynamic load rating` as `Dynamic rating`."""
    label = re.split(r"[;,.](?: |$)", figure.description)[0].removeprefix("Basic ").replace("load rating", "rating")
    return label[0].upper() + label[1:]


def _by_column(connection: DuckDBPyConnection, query: str) -> Record:
    """Each column holds its values once, and a code per row. Rows come in batches, as the pairs are many."""
    result = connection.execute(query)
    columns: dict[str, tuple[dict[Any, int], list[int]]] = {column[0]: ({}, []) for column in result.description}
    while rows := result.fetchmany(10_000):
        for (known, codes), values in zip(columns.values(), zip(*rows, strict=True), strict=True):
            codes += [known.setdefault(value, len(known)) for value in values]
    return {name: _packed(list(known), codes) for name, (known, codes) in columns.items()}


def _packed(values: list[Any], codes: list[int]) -> Record:
    """Codes pay only where values repeat."""
    if len(values) > len(codes) / 2:
        return {"values": [values[code] for code in codes]}
    return {"values": values, "codes": codes}
