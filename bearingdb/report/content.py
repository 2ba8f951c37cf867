"""What the page knows. Every grade in it, and their order, is read from `equivalence` or `equivalents`."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from duckdb import DuckDBPyConnection

from bearingdb.report.detail import Detail
from schemas.designation.text import CYRILLIC_LOOK_ALIKES, DASHES
from schemas.designation.words import brands
from schemas.physics import MM_PER_INCH
from schemas.progress import ProgressBar
from schemas.relations.base import Column, Record
from schemas.relations.listing import BEARING_TYPES, FIGURES, RATING_BASES
from schemas.relations.quality import UNCLAIMED
from warehouse.ddl import literal
from warehouse.equivalence.grading import BEST_FIRST
from warehouse.sizes import NEAR_MM, NEAR_SHARE, NEAREST_SIZES, SIZE_SLACK_MM

_SOURCE = "catalogue, source_file, source_line, source_page, source_text"
_FEATURES = """bearing_type, base_number, alias, row_count, ring_design, bore_form, bore_taper, closure, closed_sides,
    contact_angle_deg, arrangement, snap_ring, oil_groove, construction, cage, clearance_group, tolerance_class,
    second_rating_kind, rating_basis, suspect, assembled_width_mm, iso_dynamic_rating_kn, declared_by"""
_VERDICT = "grade, differences, evidence, order_as"
_CHOSEN = "manufacturer IN (FROM page_maker)"
_ROWS_PER_FETCH = 10_000

# A column named `product`, `original` or `candidate` holds a row number of `products` or `references`.
_TABLES = {
    "products": f"""SELECT manufacturer, designation, envelope, {_FEATURES}, {", ".join(it.name for it in FIGURES)},
            {_SOURCE}
        FROM page_product JOIN bearing USING (manufacturer, designation) ORDER BY id""",
    # `rank` is 1 for the bearing that a spelling stands for when no maker is given.
    "spellings": """SELECT id AS product, spelling_key, kind, rank
        FROM bearing_spelling JOIN page_product USING (manufacturer, designation)
        LEFT JOIN (
            SELECT lookup_key AS spelling_key, bearing_id, min(lookup_rank) AS rank
            FROM bearing_lookup WHERE original_id = bearing_id GROUP BY ALL
        ) USING (spelling_key, bearing_id)
        ORDER BY id, spelling_key""",
    "references": """SELECT r.* EXCLUDE (id), (
            SELECT min(lookup_rank) FROM bearing_lookup
            WHERE lookup_key = r.spelling_key AND lookup_brand = upper(r.other_brand)
        ) AS rank
        FROM page_reference r ORDER BY id""",
    # No rating ratio: the rating of the bearing in hand is not on file.
    "reference_substitutes": f"""SELECT e.id AS original, c.id AS candidate, {_VERDICT}
        FROM (FROM page_reference, equivalents(other_designation, maker := other_brand)) e
        JOIN page_product c USING (manufacturer, designation) ORDER BY e.id, {BEST_FIRST}""",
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
    "run": f"""SELECT run_id, strftime(published_at, '%Y-%m-%d %H:%M') AS published_at, restored_run_id,
            package_version, (SELECT count(*) FROM data_change WHERE run_id = r.run_id AND {_CHOSEN}) AS changes
        FROM refresh_run r ORDER BY run_id DESC LIMIT 1""",
}
_CHANGES = f"""SELECT relation, manufacturer, key, change, field, old_value, new_value FROM data_change
    WHERE run_id = (SELECT max(run_id) FROM refresh_run) AND {_CHOSEN} ORDER BY change <> 'changed', rowid"""

# Bearings of one size share most of their data sheet. So each line is stored once, and so is each topic's list of them.
_SHEET_LINE = "topic, item, value, unit, source"
_NUMBER_SHEET_LINES = f"""
    CREATE TEMP TABLE page_sheet AS SELECT id AS product, position, {_SHEET_LINE}
    FROM data_sheets() JOIN page_product USING (manufacturer, designation);

    CREATE TEMP TABLE page_sheet_line AS
    SELECT {_SHEET_LINE}, row_number() OVER (ORDER BY topic, min([product, position])) - 1 AS line
    FROM page_sheet GROUP BY {_SHEET_LINE}"""
_SHEET_TABLES = {
    "sheet_lines": f"SELECT {_SHEET_LINE} FROM page_sheet_line ORDER BY line",
    "sheets": f"""SELECT product, string_agg(line::VARCHAR, ' ' ORDER BY position) AS lines
        FROM page_sheet s JOIN page_sheet_line l
            ON {" AND ".join(f"s.{name} IS NOT DISTINCT FROM l.{name}" for name in _SHEET_LINE.split(", "))}
        GROUP BY product, s.topic ORDER BY product, min(position)""",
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

        CREATE TEMP TABLE page_product AS SELECT manufacturer, designation, bearing_id,
            dense_rank() OVER (ORDER BY envelope_id) AS envelope,
            row_number() OVER (ORDER BY envelope_id, manufacturer, designation) - 1 AS id
        FROM bearing_envelope WHERE {_CHOSEN} AND bearing_type <> 'housed_unit';

        CREATE TEMP TABLE page_reference AS SELECT other_brand, spelling_key,
            min(other_designation) AS other_designation, bool_or(certain) AS certain,
            row_number() OVER (ORDER BY other_brand, spelling_key) - 1 AS id
        FROM cross_reference WHERE listed_designation IS NULL AND {_CHOSEN} GROUP BY other_brand, spelling_key;

        SELECT count(*) FROM page_product"""
    ).fetchall()
    return int(count)


def count_pairs(connection: DuckDBPyConnection) -> int:
    [(pairs,)] = connection.execute(
        """SELECT coalesce(sum(bearings * (bearings - 1)), 0)
        FROM (SELECT count(*) AS bearings FROM page_product GROUP BY envelope)"""
    ).fetchall()
    return int(pairs)


class ContentReader:
    """Reads each table once, however many levels of detail are tried."""

    def __init__(self, connection: DuckDBPyConnection, bar: ProgressBar) -> None:
        self._connection, self._bar = connection, bar
        self._read: dict[str, Record] = {}
        connection.execute(_NUMBER_SHEET_LINES)

    def read(self, detail: Detail) -> Record:
        queries = _TABLES | {
            "substitutes": _substitutes(detail),
            "changes": f"{_CHANGES} LIMIT {detail.most_changes or 'ALL'}",
        }
        if detail.has_data_sheets:
            queries |= _SHEET_TABLES
        return {
            "figures": [
                {"name": it.name, "label": _label(it), "unit": it.unit, "meaning": it.description} for it in FIGURES
            ],
            "bearing_types": BEARING_TYPES,
            "rating_bases": RATING_BASES,
            "brands": brands(),
            "look_alikes": CYRILLIC_LOOK_ALIKES,
            "dashes": DASHES,
            "sizes": {
                "slack_mm": SIZE_SLACK_MM,
                "near_mm": NEAR_MM,
                "near_share": NEAR_SHARE,
                "nearest": NEAREST_SIZES,
                "mm_per_inch": MM_PER_INCH,
            },
            "tables": {name: self._table(query, detail.quotes_lines) for name, query in queries.items()},
        }

    def _table(self, query: str, quotes_lines: bool) -> Record:
        if query not in self._read:
            self._read[query] = _by_column(self._connection, query)
            self._bar.advance()
        return {name: column for name, column in self._read[query].items() if quotes_lines or name != "source_text"}


def _substitutes(detail: Detail) -> str:
    """Best first. `offset` leads from the original's row to the candidate's, which is close by."""
    pairs = f"""SELECT o.id AS original, c.id - o.id AS "offset", {_VERDICT}, rating_ratio,
            sort_order, e.manufacturer, e.designation
        FROM equivalence e JOIN page_product c USING (manufacturer, designation)
        JOIN page_product o ON o.manufacturer = e.original_manufacturer AND o.designation = e.original_designation"""
    if not detail.has_all_pairs:
        pairs += " WHERE grade <> 'same_size'"
    for group, most in (("original, manufacturer", detail.graded_per_maker), ("original", detail.graded_per_bearing)):
        if most:
            pairs = f"FROM ({pairs}) QUALIFY row_number() OVER (PARTITION BY {group} ORDER BY {BEST_FIRST}) <= {most}"
    return f"SELECT * EXCLUDE (sort_order, manufacturer, designation) FROM ({pairs}) ORDER BY original, {BEST_FIRST}"


def _label(figure: Column) -> str:
    """The first clause of its description, with `Basic dynamic load rating` as `Dynamic rating`."""
    label = re.split(r"[;:,.](?: |$)", figure.description)[0].removeprefix("Basic ").replace("load rating", "rating")
    return label[0].upper() + label[1:]


def _by_column(connection: DuckDBPyConnection, query: str) -> Record:
    """Each column holds its values once, and a code per row. Rows come in batches, as the pairs are many."""
    result = connection.execute(query)
    columns: dict[str, tuple[dict[Any, int], list[int]]] = {column[0]: ({}, []) for column in result.description}
    while rows := result.fetchmany(_ROWS_PER_FETCH):
        for (known, codes), values in zip(columns.values(), zip(*rows, strict=True), strict=True):
            codes += [known.setdefault(value, len(known)) for value in values]
    return {name: _packed(list(known), codes) for name, (known, codes) in columns.items()}


def _packed(values: list[Any], codes: list[int]) -> Record:
    """Row numbers that only rise are stored as their steps. Codes pay only where values repeat."""
    if codes and all(type(value) is int for value in values):
        steps = [later - earlier for earlier, later in pairwise([0, *(values[code] for code in codes)])]
        if min(steps) >= 0:
            return {"steps": steps}
    if len(values) > len(codes) / 2:
        return {"values": [values[code] for code in codes]}
    return {"values": values, "codes": codes}
