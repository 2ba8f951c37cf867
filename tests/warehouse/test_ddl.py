from datetime import datetime

import duckdb

from schemas.relations.base import Column, Relation
from warehouse.ddl import create_table, insert

SAMPLE = Relation(
    "sample",
    "One column of each type.",
    (
        Column("text", "VARCHAR", ""),
        Column("figure", "DOUBLE", ""),
        Column("count", "INTEGER", ""),
        Column("lines", "INTEGER[]", ""),
        Column("flag", "BOOLEAN", ""),
        Column("moment", "TIMESTAMP", ""),
    ),
)


def stored(records):
    with duckdb.connect() as connection:
        create_table(connection, SAMPLE)
        insert(connection, SAMPLE, records)
        return connection.execute("FROM sample").fetchall()


def test_values_of_every_type_arrive_unchanged():
    row = ("it's \"½\"\n\\n \0 Ø'); --", 0.1 + 0.2, -3, [1, 2], False, datetime(2026, 1, 2, 3, 4, 5))
    assert stored([dict(zip(SAMPLE.column_names, row, strict=True))]) == [row]


def test_what_a_record_lacks_is_null_and_what_is_no_column_is_passed_over():
    rows = stored([{"text": "a", "other": 1}, {"text": "b", "figure": float("nan")}, {"figure": 2}])
    assert [row[:2] for row in rows] == [("a", None), ("b", None), (None, 2.0)]


def test_many_records_keep_their_order():
    assert [row[2] for row in stored([{"count": number} for number in range(130_000)])] == list(range(130_000))
