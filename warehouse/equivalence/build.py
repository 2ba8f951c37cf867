"""The step of a refresh that makes the tables, macros and views of equivalence."""

from duckdb import DuckDBPyConnection

from calc.subqueries import without_with
from schemas.designation.names import design_number, names_of, peer_numbers
from schemas.designation.table import Features
from schemas.relations.base import Record
from warehouse.connection import fetch_records
from warehouse.ddl import comment, create_table, identifier, literal
from warehouse.equivalence import grading, makers_of, rules, traits
from warehouse.equivalence.grading import graded, rows_of, sql_file
from warehouse.equivalence.internal import create_internal
from warehouse.equivalence.macros import create_macros
from warehouse.equivalence.number_tables import CATALOGUED, add_number_tables
from warehouse.equivalence.offers import OFFER_TYPES, offers_by_range
from warehouse.equivalence.relations import (
    ANSWER_COLUMNS,
    CROSS_REFERENCE,
    DESIGN_COLUMNS,
    DESIGN_KEY,
    FEATURES,
    ORDER_COLUMNS,
)
from warehouse.equivalence.traits import DESCRIPTIVE

# Figures on which no grade rests.
_SIDE_FIGURES = "mass_kg|[a-z]+_speed_rpm|fatigue_limit_kn|static_rating_kn|f0|[a-z0-9_]+_abutment_mm|y[012]?"
# `original_id` is a `bearing_id`, or else counts on from one of these.
_FIRST_REFERENCE_ID, _FIRST_DESIGN_ID, _FIRST_UNIT_ID = 100_000_000, 200_000_000, 300_000_000
# Those of `unit_equivalents`. A pillow block has slots for its bolts.
_UNIT_TOLERANCES_MM = {"seat": 0.2, "holes": 0.5, "slots": 1.5}
# Traits that only an original needs.
_OF_ORIGINALS = ("clearance", "likeness", "needs")


def build(connection: DuckDBPyConnection) -> None:
    envelopes = sql_file(
        "envelope",
        diameter=rules.SAME_DIAMETER_MM,
        width=rules.SAME_WIDTH_MM,
        insert_width=rules.SAME_INSERT_WIDTH_MM,
        features=", ".join(f"b.{name}" for name in FEATURES),
    )
    connection.execute(f"CREATE TEMP TABLE envelope AS {envelopes}")
    create_table(connection, CROSS_REFERENCE)
    connection.execute(f"INSERT INTO cross_reference {sql_file('cross_reference')}")
    _create_substitutes(connection)
    add_number_tables(connection)
    _create_originals(connection)
    connection.execute("DROP TABLE envelope; DROP TABLE design; DROP TABLE referred")
    _report_unequal_references(connection)
    makers = makers_of(connection)
    create_macros(connection, makers)
    _create_equivalence(connection)
    _create_design_by_maker(connection, makers)


def _create_substitutes(connection: DuckDBPyConnection) -> None:
    distinct = f"""SELECT DISTINCT feature_set, {", ".join(FEATURES)}
        FROM bearing JOIN envelope USING (manufacturer, designation) ORDER BY feature_set"""
    feature_sets = {record["feature_set"]: record for record in fetch_records(connection, distinct)}
    offers, series_length = offers_by_range(connection, feature_sets)
    bases = connection.execute("SELECT DISTINCT base_number FROM bearing WHERE base_number IS NOT NULL").fetchall()
    renamed = [
        {"base_number": base, "design_number": design} for (base,) in bases if (design := design_number(base)) != base
    ]
    texts = [trait.name for trait in traits.TRAITS if trait.name not in _OF_ORIGINALS]
    trait_types = {
        "feature_set": "INTEGER",
        "marks": "INTEGER",
        **dict.fromkeys((*texts, "traits", "meets"), "VARCHAR"),
    }
    query = sql_file(
        "bearing_envelope",
        side_figures=_SIDE_FIGURES,
        trait_sets=rows_of([_trait_set(features) for features in feature_sets.values()], dict(trait_types)),
        design_numbers=rows_of(renamed, {"base_number": "VARCHAR", "design_number": "VARCHAR"}),
        offers=rows_of(offers, OFFER_TYPES),
        series_length=series_length,
    )
    create_internal(connection, "bearing_envelope", query)


def _trait_set(features: Features) -> Record:
    return {
        **traits.trait_columns(features),
        "feature_set": features["feature_set"],
        "marks": traits.likeness_of(features),
        "traits": traits.as_text(features, gives_way=True),
        "meets": "".join(f"{need}|" for need in traits.needs_met_by(features)),
    }


def _create_originals(connection: DuckDBPyConnection) -> None:
    designs = sql_file("design", reinforced=traits.WEIGHTS["reinforced"], first_id=_FIRST_DESIGN_ID)
    connection.execute(f"CREATE TEMP TABLE design AS {designs}")
    connection.execute(f"CREATE TEMP TABLE referred AS {sql_file('referred', first_id=_FIRST_REFERENCE_ID)}")
    originals = sql_file(
        "bearing_original",
        other_build=traits.OTHER_BUILD,
        any_build=2 * max(traits.WEIGHTS.values()),
        same_angle=rules.SAME_ANGLE_RATIO,
        least_rating=rules.LEAST_RATING_RATIO,
        least_speed=rules.LEAST_SPEED_RATIO,
    )
    create_internal(connection, "bearing_original", originals)
    lookup = sql_file(
        "lookup",
        peers=_peers(connection),
        catalogued=literal(CATALOGUED),
        everyone=literal(grading.EVERYONE),
        design_key=literal(grading.DESIGN_KEY),
    )
    create_internal(connection, "bearing_lookup", lookup)
    units = {"first_id": _FIRST_UNIT_ID, "catalogued": literal(CATALOGUED), "everyone": literal(grading.EVERYONE)}
    connection.execute(sql_file("units_on_file", diameter=rules.SAME_DIAMETER_MM, **units, **_UNIT_TOLERANCES_MM))


def _peers(connection: DuckDBPyConnection) -> str:
    """For each basic number, the numbers on file that may lend it their figures, in order of preference."""
    on_file = [number for (number,) in connection.execute("SELECT DISTINCT peer_number FROM design").fetchall()]
    borrowers = {name for number in on_file for peer in peer_numbers(number) for name in names_of(peer)}
    others = [
        {"base_number": name, "peer_number": peer, "preference": place}
        for name in sorted(borrowers)
        for place, peer in enumerate(peer_numbers(name))
        if peer != name
    ]
    types: dict[str, object] = {"base_number": "VARCHAR", "peer_number": "VARCHAR", "preference": "INTEGER"}
    return f"{rows_of(others, types)} UNION ALL SELECT DISTINCT peer_number, peer_number, 0 FROM design"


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


def _create_equivalence(connection: DuckDBPyConnection) -> None:
    columns = ANSWER_COLUMNS | ORDER_COLUMNS
    keys = "original_manufacturer, original_designation,"
    query = sql_file("equivalence", graded=graded(keys), columns=", ".join(columns))
    connection.execute(f"CREATE VIEW equivalence AS {without_with(query)}")
    originals = {
        "original_manufacturer": "Maker of the bearing in hand.",
        "original_designation": "The bearing in hand.",
    }
    text = "One row per bearing and substitute, graded as by `equivalents`. Pairs are worked out when read: filter it."
    comment(connection, "VIEW", "equivalence", text, originals | columns)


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
    query = sql_file(
        "design_by_maker", design=", ".join(DESIGN_KEY), cells="".join(cells), descriptive="|".join(DESCRIPTIVE)
    )
    connection.execute(f"CREATE VIEW design_by_maker AS {query}")
    text = "One row per design and a column per maker. It weighs no rating or suffix: grades are in `equivalence`."
    comment(connection, "VIEW", "design_by_maker", text, columns)
