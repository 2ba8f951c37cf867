"""Bearing makers' catalogues as one DuckDB warehouse."""
