"""What became of every table row."""

from schemas.relations.base import MANUFACTURER, SOURCE, Column, Relation

UNCLAIMED = "(unclaimed)"

FINDING = Relation(
    "finding",
    "One row per rejected, corrected or suspect value, and per notice about a source.",
    (
        MANUFACTURER,
        Column(
            "severity",
            "VARCHAR",
            "rejected: not loaded; suspect: loaded and doubted; corrected: changed on evidence; notice: no row.",
            required=True,
            values=("rejected", "suspect", "corrected", "notice"),
        ),
        Column("rule", "VARCHAR", "Name of the check or trait that spoke.", required=True),
        Column("relation", "VARCHAR", "The relation that the row belongs to."),
        Column("designation", "VARCHAR", "The bearing concerned, if any."),
        Column("field", "VARCHAR", "The columns concerned, comma-separated."),
        Column("message", "VARCHAR", "The reason, in words.", required=True),
        *SOURCE,
        Column("expected_value", "DOUBLE", "What the search for misprints expected in `field`. It is never served."),
    ),
)

COVERAGE = Relation(
    "coverage",
    f"One row per section. Table rows that no section claims stand as rejected under `{UNCLAIMED}`.",
    (
        MANUFACTURER,
        Column("catalogue", "VARCHAR", "The publication.", required=True),
        Column("section", "VARCHAR", "The section of the maker's profile.", required=True),
        Column("relation", "VARCHAR", "The relation it feeds; NULL for a section that is ignored."),
        Column("source_file", "VARCHAR", "Name of the file that was read.", required=True),
        Column("first_line", "INTEGER", "Where the section starts; NULL when it was not found."),
        Column("last_line", "INTEGER", "Its last table row."),
        Column("rows_seen", "INTEGER", "Printed table rows: loaded + rejected + ignored.", required=True),
        Column("rows_loaded", "INTEGER", "Rows that gave at least one record.", required=True),
        Column("rows_rejected", "INTEGER", "Rows that gave none; `finding` says why.", required=True),
        Column("rows_ignored", "INTEGER", "Rows passed over by a written rule.", required=True),
        Column("records", "INTEGER", "Records loaded; one row can give several.", required=True),
        Column("ignored_because", "VARCHAR", "The written rules that applied."),
        Column(
            "source_rank",
            "INTEGER",
            "Where a maker's files repeat a row, that of the highest rank is served. NULL counts as 0.",
        ),
    ),
)
