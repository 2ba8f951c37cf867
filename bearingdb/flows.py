"""The entry point for Prefect deployments: `bearingdb.flows.refresh`."""

from pipelines.flow import refresh_flow

__all__ = ["refresh"]

refresh = refresh_flow.with_options()
# A deployment stores these names on the user's server, so they must be the public ones.
vars(refresh).update(__module__=__name__, __name__="refresh")
