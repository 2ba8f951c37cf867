"""Product tables whose rows are read by their shape, with standard sizes as witnesses and no need of a header."""
