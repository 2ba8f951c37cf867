"""The refresh as a Prefect flow, with a task per catalogue and stage."""

from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path
from typing import Any

from prefect import flow, get_run_logger, task
from prefect.artifacts import create_table_artifact
from prefect.cache_policies import NO_CACHE
from prefect.client.schemas.objects import State

from pipelines.refresh import Outcome, Refresh, Request, Result, to_stderr
from pipelines.snapshot import ReadError
from schemas.errors import BearingdbError
from warehouse.connection import BusyError

RETRY_DELAYS_S = [1.0, 3.0, 6.0]
ARTIFACT_KEY = "bearingdb-quality"

# A refresh that holds its lock and has been parsing while the server started.
started_refresh: ContextVar[Refresh | None] = ContextVar("started_refresh", default=None)


@flow(name="bearingdb-refresh", persist_result=False)
def refresh_flow(
    db: Path, sources: Path | None = None, force: bool = False, accept_changes: bool = False, dask: str | None = None
) -> Outcome:
    """Build the bearing warehouse from the catalogues and publish it, unless nothing has changed."""
    # A served flow is pickled with every global that it names, so it names nothing but a function and a class.
    return _serve(Request(db, sources, force, accept_changes, dask))


def _serve(request: Request) -> Outcome:
    if refresh := started_refresh.get():
        return _run(refresh)
    refresh = Refresh(request, say=_say)
    try:
        with refresh.locked():
            outcome = _run(refresh)
    except BearingdbError as error:
        _say(str(error))
        raise
    _say(outcome.headline(request.db))
    return outcome


def _run(refresh: Refresh) -> Outcome:
    try:
        outcome = refresh.run(_as_task)
    except BearingdbError as error:
        create_table_artifact([{"refused": str(error)}], ARTIFACT_KEY, "The last good warehouse stays in place.")
        raise
    create_table_artifact(outcome.makers, ARTIFACT_KEY, outcome.headline(refresh.request.db))
    return outcome


def _as_task(name: str, stage: Callable[..., Result], *arguments: Any) -> Result:
    # The arguments stay in the closure, since Prefect would walk and hash them.
    @task(
        name=name.partition(" ")[0],
        task_run_name=name.replace("{", "{{").replace("}", "}}"),
        cache_policy=NO_CACHE,
        persist_result=False,
        retries=len(RETRY_DELAYS_S),
        retry_delay_seconds=RETRY_DELAYS_S,
        retry_condition_fn=_is_transient,
    )
    def run_stage() -> Result:
        return stage(*arguments)

    return run_stage()


def _is_transient(task: object, task_run: object, state: State[Any]) -> bool:
    return isinstance(state.data, ReadError | BusyError)


def _say(line: str) -> None:
    get_run_logger().info("%s", line)
    to_stderr(line)
