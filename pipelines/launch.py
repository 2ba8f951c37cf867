"""A refresh in a process of its own, which may set Prefect's environment as it likes."""

from contextlib import ExitStack, closing

from pipelines.children import collect_seldom
from pipelines.refresh import Outcome, Refresh, Request
from pipelines.server import Server, answers, api_faults, in_prefect_home, users_api
from schemas.progress import ProgressBar


def launch(request: Request) -> Outcome:
    """The request's paths must be absolute.

    Parsing keeps all cores busy and building only one, so a server of our own starts beside the build.
    """
    refresh = Refresh(request)
    if outcome := refresh.look():
        return outcome
    collect_seldom()
    with refresh.locked(), ExitStack() as stack:
        if outcome := refresh.look():  # the refresh that held the lock has done the work
            return outcome
        bar = stack.enter_context(ProgressBar("Reading", refresh.count_steps(), quiet_seconds=0))
        refresh.on_step = lambda label: bar.advance(label=label)
        home = refresh.store.scratch / "prefect"
        with refresh.store.writing():
            stack.enter_context(in_prefect_home(home))
        server = None
        if not ((api := users_api()) and answers(api)):
            if api:
                refresh.say("The server that PREFECT_API_URL names does not answer, so this run is not recorded there")
            server = stack.enter_context(closing(Server(home, lasting=False)))
        refresh.start_early()

        from pipelines.flow import refresh_flow, started_refresh

        if server:
            refresh.finish_parsing()
            server.start()
            refresh.build_early()
            server.wait()
        started_refresh.set(refresh)
        with api_faults():
            return refresh_flow(request.db, request.sources, request.force, request.accept_changes, request.dask)
