"""Brings a warehouse of an older format to today's, from the records that it holds. No source is read."""

import atexit
import os
import shutil
import sys
import tempfile
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from schemas.errors import RefreshError
from schemas.version import FORMAT_VERSION, PACKAGE_VERSION
from warehouse.carry_over import EARLIER, with_user_objects
from warehouse.ddl import copy_rows, create_table, literal, open_writable
from warehouse.objects import register_objects
from warehouse.store import Store

# Today's checks find again what the older ones had found.
_DROP_REPEATED_FINDINGS = """
DELETE FROM finding WHERE rowid >= {first_new} AND EXISTS (
    FROM finding earlier WHERE earlier.rowid < {first_new}
    AND earlier.manufacturer = finding.manufacturer AND earlier.rule = finding.rule
    AND earlier.message = finding.message AND earlier.source_line IS NOT DISTINCT FROM finding.source_line
)
"""


def upgrade(old: Path, target: Path) -> None:
    """Write the records and the history of `old` to a new file, and derive all else. A user's objects stay out."""
    from schemas.relations import EXTRACTED
    from schemas.relations.history import HISTORY, REFRESH_OBJECT
    from warehouse.build import STEPS

    with open_writable(target) as connection:
        connection.execute(f"ATTACH {literal(str(old))} AS {EARLIER} (READ_ONLY)")
        for relation in (*EXTRACTED.values(), *HISTORY.values()):
            create_table(connection, relation)
            if relation is not REFRESH_OBJECT:
                copy_rows(connection, EARLIER, relation)
        connection.execute(f"DETACH {EARLIER}")
        [(first_new,)] = connection.execute("SELECT count(*) FROM finding").fetchall()
        connection.begin()
        for step in STEPS:
            step(connection)
        connection.commit()
        connection.execute(_DROP_REPEATED_FINDINGS.format(first_new=first_new))
        connection.execute(
            f"UPDATE refresh_run SET format_version = {FORMAT_VERSION} "
            "WHERE run_id = (SELECT max(run_id) FROM refresh_run)"
        )
        register_objects(connection)
        connection.execute("CHECKPOINT")


def upgraded_copy(path: Path) -> Path:
    """A copy for today's commands to read until the next refresh. The warehouse itself stays as it is."""
    store = Store(path)
    name = sha256(repr((store.state(), PACKAGE_VERSION)).encode()).hexdigest()[:16]
    copy = store.upgraded / f"{name}.duckdb"
    if os.access(copy, os.R_OK):
        return copy
    print(f"Upgrading a copy of {path}, which has an older format; `bearingdb refresh` ends this.", file=sys.stderr)
    scratch, lasts = _scratch_folder(store)
    with store.writing():
        old = store.copy_to(scratch / "old.duckdb")
        finished = scratch / "new.duckdb"
        upgrade(old, finished)
        with suppress(RefreshError):  # an object of the user's whose name this format takes must not stop a query
            finished = with_user_objects(finished, old, path)
        if not lasts:
            return finished
        store.share_like_warehouse(finished, say=lambda _: None)
        for outdated in set(store.upgraded.glob("*.duckdb")) - {copy}:
            outdated.unlink(missing_ok=True)
        finished.replace(copy)
    return copy


def _scratch_folder(store: Store) -> tuple[Path, bool]:
    """And whether the copy can be kept. Only the warehouse's owner writes beside it, lest a refresh be locked out."""
    is_owner = not hasattr(os, "geteuid") or os.geteuid() == store.path.stat().st_uid
    try:
        if is_owner:
            store.upgraded.mkdir(parents=True, exist_ok=True)
        folder = tempfile.mkdtemp(dir=store.upgraded if is_owner else None)
    except OSError:
        folder, is_owner = tempfile.mkdtemp(), False
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder), is_owner
