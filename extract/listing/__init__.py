"""Product tables to listings: two ways of finding the cells, and one way of making a record from them."""
