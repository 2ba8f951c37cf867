"""The engineering calculations, as SQL macros and their factor tables."""
