"""Inference from a heading above each column: for numbers that are not standard, and for the finer columns."""
