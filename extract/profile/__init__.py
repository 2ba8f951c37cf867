"""A catalogue described as data: its sections, their layouts and its corrections."""
