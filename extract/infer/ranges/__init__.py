"""Names the columns of tolerance, clearance and fit tables: the figures propose, and the words decide."""
