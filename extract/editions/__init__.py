"""A maker's further files: where they are stored, and what a new edition keeps of the old one."""
