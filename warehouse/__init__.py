"""Records to a published DuckDB file."""
