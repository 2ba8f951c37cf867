"""Tables by size range that are found by their chain of ranges, and known in a profile by their first row."""
