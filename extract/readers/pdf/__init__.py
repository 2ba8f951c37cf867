"""PDF pages to lines of cells."""
