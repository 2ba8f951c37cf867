"""A shaft for the command: its description, its working and its drawing. The arithmetic is in calc/."""
