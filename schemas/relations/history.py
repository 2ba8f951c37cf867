"""What each refresh read, made and changed."""

from schemas.relations.base import Column, Relation

RUN_ID = Column("run_id", "INTEGER", "Number of the refresh, from 1; the highest made this file.", required=True)

REFRESH_RUN = Relation(
    "refresh_run",
    "One row per published refresh or restore.",
    (
        RUN_ID,
        Column("published_at", "TIMESTAMP", "When the file was made, in UTC.", required=True),
        Column("restored_run_id", "INTEGER", "For a restore, the run whose data came back; NULL for a refresh."),
        Column("package_version", "VARCHAR", "Version of bearingdb that built the data.", required=True),
        Column("format_version", "INTEGER", "Version of the warehouse's layout.", required=True),
        Column("checksum", "VARCHAR", "SHA-256 over all sources, their profiles and the code that read them."),
        Column("sources_folder", "VARCHAR", "The user's folder of catalogues, which the next refresh reads again."),
        Column("bearings", "INTEGER", "Rows of `bearing`."),
        Column("listings", "INTEGER", "Rows of `listing`."),
        Column("rows_rejected", "INTEGER", "Printed table rows that were rejected or unclaimed."),
        Column("changes", "INTEGER", "Rows that the run added to `data_change`; the first run adds none."),
    ),
)

REFRESH_SOURCE = Relation(
    "refresh_source",
    "One row per refresh and file that it read.",
    (
        RUN_ID,
        Column("manufacturer", "VARCHAR", "The maker of the catalogue.", required=True),
        Column("source_file", "VARCHAR", "Name of the file.", required=True),
        Column("bundled", "BOOLEAN", "True for tables that ship with bearingdb, false for a user's.", required=True),
        Column("checksum", "VARCHAR", "SHA-256 of the file.", required=True),
        Column("profile_checksum", "VARCHAR", "SHA-256 over the files of its profile.", required=True),
    ),
)

DATA_CHANGE = Relation(
    "data_change",
    "One row per bearing or table entry that a run added or removed, and per value that it changed.",
    (
        RUN_ID,
        Column("relation", "VARCHAR", "The relation that holds the row.", required=True),
        Column("manufacturer", "VARCHAR", "The maker of the row.", required=True),
        Column("key", "VARCHAR", "The designation, or the table's keys and size range.", required=True),
        Column("change", "VARCHAR", "What happened.", required=True, values=("added", "removed", "changed")),
        Column("field", "VARCHAR", "The column that changed; NULL when a whole row came or went."),
        Column("old_value", "VARCHAR", "The value before; for a removed row, all its values."),
        Column("new_value", "VARCHAR", "The value after; for an added row, all its values."),
    ),
)

REFRESH_OBJECT = Relation(
    "refresh_object",
    "One row per object that a refresh replaces. Everything else in the file is the user's, and is kept.",
    (
        Column("kind", "VARCHAR", "TABLE, VIEW, MACRO, MACRO TABLE, SEQUENCE, TYPE or SCHEMA.", required=True),
        Column("schema_name", "VARCHAR", "The schema that holds it.", required=True),
        Column("name", "VARCHAR", "Its name.", required=True),
    ),
)

HISTORY = {relation.name: relation for relation in (REFRESH_RUN, REFRESH_SOURCE, DATA_CHANGE, REFRESH_OBJECT)}
