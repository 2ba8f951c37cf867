"""Product tables: one or more bearings per row, with sizes and ratings."""
