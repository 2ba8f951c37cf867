from typing import Annotated

import typer

from bearingdb.commands.refresh import DaskOption, SourcesOption
from bearingdb.options import DEFAULT_DB, DbOption

PANEL = "Build"


def command(
    cron: Annotated[str, typer.Option(metavar="EXPR", help="When to refresh: minute, hour, day, month, weekday.")],
    timezone: Annotated[str, typer.Option(metavar="NAME", help="The clock it follows, such as Europe/Berlin.")] = "UTC",
    sources: SourcesOption = None,
    dask: DaskOption = None,
    db: DbOption = DEFAULT_DB,
) -> None:
    """Refresh on a timetable until stopped, as a Prefect deployment.

    Starts a Prefect server on this machine and prints the address of its UI, unless PREFECT_API_URL names yours.

    Example: bearingdb schedule --cron "0 6 * * 1" --timezone Europe/Berlin --sources catalogues
    """
    from pipelines.refresh import Request
    from pipelines.schedule import serve

    serve(Request(db.absolute(), sources and sources.resolve(), dask=dask), cron, timezone)
