"""The warehouse as Parquet, CSV or XLSX files, described by a Frictionless datapackage.json."""

import hashlib
import json
import re
import tempfile
from collections.abc import Sequence
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from schemas.errors import InputError
from schemas.relations.base import Record
from warehouse.ddl import identifier, literal
from warehouse.describe import Described, relations
from warehouse.query import fetch, one_of
from warehouse.spreadsheet import Sheet, replacing, write_csv, write_workbook

_DESCRIPTOR = "datapackage.json"
_WORKBOOK = "bearings.xlsx"
_LEGEND = "(columns)"
# Checksums of what earlier exports wrote: only a file that still matches may be replaced.
_RECEIPT = ".bearingdb-export.json"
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


def export(connection: DuckDBPyConnection, folder: Path, form: str, names: Sequence[str] = ()) -> list[Path]:
    """Write the named tables and views, or else every table, and give the files written."""
    chosen = _by_slug(_choose(relations(connection), names))
    files = {slug: _WORKBOOK if form == "xlsx" else f"{slug}.{form}" for slug in chosen}
    written = [*dict.fromkeys(files.values()), _DESCRIPTOR]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        receipt = _read_receipt(folder)
        _refuse_foreign_files(folder, written, receipt)
        # Nothing in the folder changes until every file is complete.
        with tempfile.TemporaryDirectory(prefix=".export-", dir=folder) as scratch:
            drafts = Path(scratch)
            _write_data(connection, chosen, files, drafts, form)
            resources = [_resource(slug, relation, drafts / files[slug]) for slug, relation in chosen.items()]
            package = {"name": "bearingdb", "title": "Bearing makers' catalogues", "resources": resources}
            (drafts / _DESCRIPTOR).write_text(json.dumps(package, indent=2) + "\n", encoding="utf-8")
            # The old checksums stay valid too, so that an export cut off between two files can be run again.
            for name in written:
                present = [_checksum(folder / name)] if (folder / name).exists() else []
                receipt[name] = [*present, _checksum(drafts / name)]
            with replacing(folder / _RECEIPT) as draft:
                draft.write_text(json.dumps(receipt), encoding="utf-8")
            for name in written:
                (drafts / name).replace(folder / name)
    except OSError as error:
        raise InputError(f"{folder} cannot be written as a folder ({error.strerror}); choose another.") from None
    except duckdb.Error as error:
        raise InputError(f"The export failed ({str(error).splitlines()[0]}); nothing was replaced.") from None
    return [folder / name for name in written]


def _choose(available: list[Described], names: Sequence[str]) -> list[Described]:
    wanted = {one_of(name, [relation.name for relation in available], "table or view") for name in names}
    return [relation for relation in available if (relation.name in wanted if wanted else relation.kind == "table")]


def _by_slug(chosen: list[Described]) -> dict[str, Described]:
    """A user's table can have any name; its slug suits a file, a sheet and a resource."""
    slugs: dict[str, Described] = {}
    for relation in sorted(chosen, key=lambda relation: not relation.name.isidentifier()):
        slug = stem = re.sub(r"[^a-z0-9_]", "_", relation.name.lower())[:28]
        repeat = 1
        while slug in slugs:
            repeat += 1
            slug = f"{stem}_{repeat}"
        slugs[slug] = relation
    return slugs


def _read_receipt(folder: Path) -> dict[str, list[str]]:
    try:
        receipt = json.loads((folder / _RECEIPT).read_bytes())
    except (FileNotFoundError, ValueError):
        return {}
    return receipt if isinstance(receipt, dict) else {}


def _refuse_foreign_files(folder: Path, names: list[str], receipt: dict[str, list[str]]) -> None:
    for name in names:
        path = folder / name
        if path.is_symlink() or (path.exists() and not (path.is_file() and _checksum(path) in receipt.get(name, ()))):
            raise InputError(
                f"{path} was not written by an export, or was edited since; move it or use another folder."
            )


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _write_data(
    connection: DuckDBPyConnection, chosen: dict[str, Described], files: dict[str, str], folder: Path, form: str
) -> None:
    sheets: dict[str, Sheet] = {}
    for slug, relation in chosen.items():
        query, path = f"FROM {identifier(relation.name)}", folder / files[slug]
        if form == "parquet":
            connection.execute(f"COPY ({query}) TO {literal(str(path.resolve()))} (FORMAT parquet, COMPRESSION zstd)")
        elif form == "csv":
            write_csv(path, *fetch(connection, query))
        else:
            sheets[slug] = fetch(connection, query)
    if sheets:
        legend = [
            {"sheet": slug, "column": column["name"], "unit": column["unit"], "description": column["comment"]}
            for slug, relation in chosen.items()
            for column in relation.columns
        ]
        write_workbook(folder / _WORKBOOK, {**sheets, _LEGEND: (legend, list(legend[0]))})


def _resource(slug: str, relation: Described, path: Path) -> Record:
    form = path.suffix[1:]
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
        schema={"fields": [_field(column) for column in relation.columns]},
    )


def _field(column: Record) -> Record:
    kind = next((kind for pattern, kind in _FIELD_TYPES.items() if re.fullmatch(pattern, column["type"])), "string")
    return _without_unknowns(name=column["name"], type=kind, description=column["comment"], unit=column["unit"])


def _without_unknowns(**properties: object) -> Record:
    return {name: value for name, value in properties.items() if value is not None}
