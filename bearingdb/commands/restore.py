from bearingdb.options import DEFAULT_DB, DbOption
from bearingdb.output import note, say
from schemas.errors import InputError

PANEL = "Build"


def command(db: DbOption = DEFAULT_DB) -> None:
    """Bring back the warehouse as it was before the last refresh.

    The history and your own tables stay as they are now. A second restore undoes the first.

    Example: bearingdb restore
    """
    from warehouse.connection import open_warehouse
    from warehouse.history import last_run
    from warehouse.store import Store

    store = Store(db)
    if not store.previous.is_file():
        raise InputError(f"There is no earlier warehouse for {db}; one is kept from its second refresh on.")
    with store.locked(note), store.writing():
        store.restore(note)
        with open_warehouse(db) as connection:
            run = last_run(connection)
    say(
        f"Restored {db} to run {run['restored_run_id'] or run['run_id']}: {run['bearings']:,} bearings. "
        "The next refresh reads the sources again, so put them right first."
    )
