"""Files to records: readers, the table engine and each maker's profile."""
