"""The entry point for Prefect deployments: `bearingdb.flows.refresh`."""

from pipelines.flow import refresh_flow as refresh

__all__ = ["refresh"]
