"""Tables that are found by their header and read by column, as drafted profiles describe them."""
