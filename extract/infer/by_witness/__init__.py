"""Inference from the rows: standard sizes show where the columns stand, and the header only confirms."""
