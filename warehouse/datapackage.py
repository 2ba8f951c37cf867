"""The Frictionless datapackage.json of an export: columns, units, keys, and which refresh the data is from."""

import datetime
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from schemas.relations.base import Record
from schemas.relations.keys import FOREIGN_KEYS, PRIMARY_KEYS, ForeignKey
from warehouse.connection import fetch_records
from warehouse.ddl import identifier
from warehouse.describe import Described

_MEDIA_TYPES = {
    "parquet": "application/vnd.apache.parquet",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_FIELD_TYPES = {
    r".*\[\d*\]": "array",
    r"(STRUCT|MAP)\(.*": "object",
    r"U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER": "integer",
    r"DOUBLE|FLOAT|DECIMAL.*": "number",
    r"BOOLEAN": "boolean",
    r"DATE": "date",
    r"TIMESTAMP.*": "datetime",
}
_UTC = "%Y-%m-%dT%H:%M:%SZ"


def describe_package(
    connection: DuckDBPyConnection, chosen: Mapping[str, Described], files: Mapping[str, str]
) -> Record:
    """Both mappings go by the resource's name."""
    # A user's second catalogue of one maker can repeat a unit or a sleeve, so a key is stated only where it holds.
    keyed = {
        relation.name: slug
        for slug, relation in chosen.items()
        if relation.name in PRIMARY_KEYS and is_primary_key(connection, relation.name)
    }
    resources = [_resource(slug, relation, Path(files[slug]), keyed) for slug, relation in chosen.items()]
    [run] = fetch_records(connection, "FROM refresh_run ORDER BY run_id DESC LIMIT 1")
    return {
        "name": "bearingdb",
        "title": "Bearing makers' catalogues",
        "created": datetime.datetime.now(datetime.UTC).strftime(_UTC),
        "run": _without_unknowns(
            run_id=run["run_id"],
            published_at=run["published_at"].strftime(_UTC),
            **{name: run[name] for name in ("package_version", "format_version", "checksum")},
        ),
        "sources": _sources(connection, run["run_id"]),
        "resources": resources,
    }


def is_primary_key(connection: DuckDBPyConnection, relation: str) -> bool:
    columns = PRIMARY_KEYS[relation]
    query = f"""SELECT 1 FROM {identifier(relation)} GROUP BY {_listed(columns)}
        HAVING count(*) > 1 OR {" OR ".join(f"{identifier(column)} IS NULL" for column in columns)} LIMIT 1"""
    return not connection.execute(query).fetchall()


def _listed(columns: Sequence[str]) -> str:
    return ", ".join(map(identifier, columns))


def _sources(connection: DuckDBPyConnection, run_id: int) -> list[Record]:
    publications = fetch_records(
        connection,
        f"""SELECT DISTINCT catalogue AS title, manufacturer, source_file AS file, checksum AS sha256
        FROM coverage LEFT JOIN (FROM refresh_source WHERE run_id = {run_id}) USING (manufacturer, source_file)
        WHERE rows_loaded > 0 ORDER BY manufacturer, file, title""",
    )
    return [_without_unknowns(**publication) for publication in publications]


def _resource(slug: str, relation: Described, path: Path, keyed: Mapping[str, str]) -> Record:
    form = path.suffix[1:]
    references = [key for key in FOREIGN_KEYS if key.relation == relation.name and key.target in keyed]
    return _without_unknowns(
        name=slug,
        type="table",
        profile="tabular-data-resource" if form == "csv" else None,
        title=relation.name,
        description=relation.comment,
        path=path.name,
        format=form,
        mediatype=_MEDIA_TYPES[form],
        encoding="utf-8" if form == "csv" else None,
        dialect={"csv": {"delimiter": ",", "lineTerminator": "\n"}, "xlsx": {"excel": {"sheet": slug}}}.get(form),
        schema=_without_unknowns(
            fields=[_field(column) for column in relation.columns],
            primaryKey=PRIMARY_KEYS[relation.name] if relation.name in keyed else None,
            foreignKeys=[_foreign_key(key, keyed[key.target]) for key in references] or None,
        ),
    )


def _foreign_key(key: ForeignKey, resource: str) -> Record:
    return {"fields": key.columns, "reference": {"resource": resource, "fields": PRIMARY_KEYS[key.target]}}


def _field(column: Record) -> Record:
    kind = next((kind for pattern, kind in _FIELD_TYPES.items() if re.fullmatch(pattern, column["type"])), "string")
    return _without_unknowns(name=column["name"], type=kind, description=column["comment"], unit=column["unit"])


def _without_unknowns(**properties: object) -> Record:
    return {name: value for name, value in properties.items() if value is not None}
