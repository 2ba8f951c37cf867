"""The search for misprints: checks that need more than one row. They raise doubts and never change a figure."""

from pathlib import Path
from string import Template

from duckdb import DuckDBPyConnection

from schemas.relations.listing import FIGURES, RATING_BASES
from schemas.standard_sizes import VOTES_FILE
from warehouse.ddl import as_lines, literal, rows_from
from warehouse.misprints.neighbours import SECTION_EXPONENT
from warehouse.misprints.series import out_of_series

# The `$names` of the SQL files.
_SETTINGS = {
    "same_size_mm": 0.35,  # makers round a width such as 60.3 differently
    "same_ring_width_mm": 1.0,  # designs of one tapered bearing differ by that
    "section_exponent": SECTION_EXPONENT,
    "off_plan": 0.1,  # a logarithm; the sizes of ISO 15 scatter by as much about its plan
    "sizes_in_plan": 5,
    "series_votes": 2,  # tables of other types or makers that it takes to outvote one
    "repeat_factor": 1.1,  # between two tables of one file
    "edition_factor": 1.35,  # a new edition raises a rating by less
    "rating_factor": 1.6,  # designs of different decades differ by less
    "slower_share": 0.85,  # above this share of the faster speed, a table makes no difference for seals or grease
    "usual_angles_deg": [15, 20, 25, 30, 35, 40, 45],
    "angle_rounding_deg": 1.5,
    "centre_rounding_mm": 1.0,  # some tables print whole millimetres
    "centre_share": 0.04,
    "roller_middle": 0.44,  # of T; the median of 2,000 tapered roller bearings, of which 98 % lie within 0.08 of it
    "tapered_centre_share": 0.16,  # of T
    "fillet_rounding": 1.25,  # tables give a fillet of 2.5 for a chamfer of 2.1, or 0.6 for 0.5
    "series_and_bore": literal(r"^[A-Z]*(\d+?)(\d\d|/\d+)$"),
    "bases": list(RATING_BASES),
    "basis_factors": f"[{', '.join(str(factor or 'NULL') for factor in RATING_BASES.values())}]",
    "figures": [*(column.name for column in FIGURES if column.type == "DOUBLE"), "contact_angle_deg"],
    "votes_file": literal(str(VOTES_FILE)),
}
_DOUBT_TYPES = {
    "listing_id": "BIGINT", "rule": "VARCHAR", "field": "VARCHAR", "printed": "DOUBLE", "expected": "DOUBLE",
    "reason": "VARCHAR",
}  # fmt: skip


def find_misprints(connection: DuckDBPyConnection) -> None:
    """Sizes come first, since every other figure is judged by them. Of two doubts about a figure, the first is kept."""
    for name in ("examined", "sizes", "geometry"):
        _run(connection, name)
    if doubts := out_of_series(connection):
        connection.execute(f"INSERT INTO doubt BY NAME {rows_from(_DOUBT_TYPES)}", [as_lines(doubts)])
    for name in ("repeats", "findings"):
        _run(connection, name)


def _run(connection: DuckDBPyConnection, name: str) -> None:
    text = Path(__file__).with_name(f"{name}.sql").read_text(encoding="utf-8")
    connection.execute(Template(text).safe_substitute(_SETTINGS))
