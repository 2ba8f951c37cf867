"""Records a release for test_promises.py. Run it with a Python that has that release's wheel installed:

    python tests/released/record.py tests/released/VERSION

The folder must hold `catalogues`, with a profile of each kind that the release reads. It gets a small warehouse with
history and a user's objects, and `interface.json`, which lists the names that programs can rely on.
"""

import gzip
import inspect
import json
import shutil
import sys
import tempfile
from pathlib import Path

import duckdb
import typer

import bearingdb
from bearingdb.cli import build_app

OWN_OBJECTS = """
CREATE TABLE stock (number VARCHAR PRIMARY KEY, pieces INTEGER); INSERT INTO stock VALUES ('6205', 4);
CREATE VIEW stocked AS SELECT manufacturer, designation FROM bearing JOIN stock ON number = designation;
CREATE MACRO double_life(c, p) AS 2 * l10(c, p, 'ball');
"""
COLUMNS = """
SELECT table_name, list(column_name || ' ' || data_type ORDER BY column_index) FROM duckdb_columns()
WHERE table_name IN (SELECT name FROM refresh_object)
    AND column_name NOT IN (SELECT manufacturer FROM bearing) -- design_by_maker has a column per maker
    AND table_name NOT IN (SELECT table_name FROM duckdb_tables() WHERE comment LIKE 'Internal%')
GROUP BY 1 ORDER BY 1
"""
MACROS = """
SELECT function_name, parameters, function_type, comment FROM duckdb_functions()
WHERE function_name IN (SELECT name FROM refresh_object) ORDER BY 1
"""


def interface(warehouse):
    commands = typer.main.get_command(build_app()).commands
    items = {name: getattr(bearingdb, name) for name in bearingdb.__all__}
    with duckdb.connect(str(warehouse), read_only=True) as connection:
        relations = dict(connection.execute(COLUMNS).fetchall())
        macros = connection.execute(MACROS).fetchall()
        results = {
            name: result_columns(connection, name, comment) for name, _, kind, comment in macros if "table" in kind
        }
    return {
        "commands": {
            name: sorted(flag for parameter in command.params for flag in parameter.opts if flag.startswith("-"))
            for name, command in commands.items()
        },
        "functions": {
            name: list(inspect.signature(item).parameters) if inspect.isfunction(item) else []
            for name, item in items.items()
        },
        "relations": relations,
        "macros": {name: parameters for name, parameters, _, _ in macros},
        "results": results,
    }


def result_columns(connection, macro, comment):
    """A macro's comment gives its call, unless it takes just one text."""
    call = next((line for line in comment.splitlines() if line.startswith("Call: ")), "")
    takes_none = call.endswith("()")
    required = [] if takes_none else [parameter for parameter in call.split(",") if ":=" not in parameter]
    return connection.sql(f"FROM {macro}({', '.join('NULL' for _ in required)})").columns


def write_warehouse(catalogues, path):
    """Two runs, of which the second changes a rating. It holds none of the bundled tables, so that it is small."""
    from bearingdb._internal.pipelines.refresh import Refresh, Request

    sources = shutil.copytree(catalogues, path.parent / "catalogues")
    text = (sources / "written.txt").read_text()
    for edition in (text.replace("17.5", "17.1"), text):
        (sources / "written.txt").write_text(edition)
        refresh = Refresh(Request(path, sources), bundled=())
        with refresh.locked():
            refresh.run()
    # A copy has no free blocks, in which the name of the temporary folder would stay.
    with duckdb.connect(str(path)) as connection:
        connection.execute("UPDATE refresh_run SET sources_folder = 'catalogues';" + OWN_OBJECTS)
        connection.execute(f"ATTACH '{path}.copy' AS copied (STORAGE_VERSION 'v1.2.0')")
        connection.execute(f"COPY FROM DATABASE {path.stem} TO copied")
    Path(f"{path}.copy").replace(path)


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    with tempfile.TemporaryDirectory() as scratch:
        warehouse = Path(scratch, "bearings.duckdb")
        write_warehouse(folder / "catalogues", warehouse)
        (folder / "warehouse.gz").write_bytes(gzip.compress(warehouse.read_bytes(), mtime=0))
        parts = (
            f'"{part}": {{\n' + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in names.items()) + "\n}"
            for part, names in interface(warehouse).items()
        )
        (folder / "interface.json").write_text("{\n" + ",\n".join(parts) + "\n}\n")
