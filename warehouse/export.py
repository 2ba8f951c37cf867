"""The warehouse as Parquet, CSV or XLSX files, described by a Frictionless datapackage.json."""

import hashlib
import json
import re
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from schemas.errors import InputError
from schemas.progress import track
from schemas.relations.base import Record
from warehouse.datapackage import describe_package
from warehouse.ddl import identifier, literal
from warehouse.describe import Described, relations
from warehouse.objects import built_objects
from warehouse.query import fetch, one_of
from warehouse.spreadsheet import Sheet, replacing, write_csv, write_workbook

_DESCRIPTOR = "datapackage.json"
_WORKBOOK = "bearings.xlsx"
_LEGEND = "(columns)"
# Checksums of what earlier exports wrote: only a file that still matches may be replaced.
_RECEIPT = ".bearingdb-export.json"
_ROWS_PER_FETCH = 10_000
# Its hundreds of thousands of pairs would take minutes to write into a workbook, and soon outgrow a sheet.
_NOT_IN_WORKBOOK = "equivalence"


def export(connection: DuckDBPyConnection, folder: Path, form: str, names: Sequence[str] = ()) -> list[Path]:
    """Write the named tables and views, or else all that are meant for users, and give the files written."""
    chosen = _by_slug(_choose(connection, names, form))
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
            package = describe_package(connection, chosen, files)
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


def _choose(connection: DuckDBPyConnection, names: Sequence[str], form: str) -> list[Described]:
    available = relations(connection)
    if names:
        wanted = {one_of(name, [relation.name for relation in available], "table or view") for name in names}
        return [relation for relation in available if relation.name in wanted]
    # A user's own view may read files or take hours, so it is written only when named.
    built = {item.name for item in built_objects(connection)}
    return [
        relation
        for relation in available
        if (_is_public(relation, form) if relation.name in built else relation.kind == "table")
    ]


def _is_public(relation: Described, form: str) -> bool:
    is_internal = (relation.comment or "").startswith("Internal")
    return not is_internal and not (form == "xlsx" and relation.name == _NOT_IN_WORKBOOK)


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
    for slug, relation in track(chosen.items(), "Exporting"):
        query, path = f"FROM {identifier(relation.name)}", folder / files[slug]
        if form == "parquet":
            connection.execute(f"COPY ({query}) TO {literal(str(path.resolve()))} (FORMAT parquet, COMPRESSION zstd)")
        elif form == "csv":
            columns = [column["name"] for column in relation.columns]
            write_csv(path, _streamed(connection, query, columns), columns)
        else:
            sheets[slug] = fetch(connection, query)
    if sheets:
        legend = [
            {"sheet": slug, "column": column["name"], "unit": column["unit"], "description": column["comment"]}
            for slug, relation in chosen.items()
            for column in relation.columns
        ]
        write_workbook(folder / _WORKBOOK, {**sheets, _LEGEND: (legend, list(legend[0]))})


def _streamed(connection: DuckDBPyConnection, query: str, columns: Sequence[str]) -> Iterator[Record]:
    result = connection.execute(query)
    while rows := result.fetchmany(_ROWS_PER_FETCH):
        yield from (dict(zip(columns, row, strict=True)) for row in rows)
