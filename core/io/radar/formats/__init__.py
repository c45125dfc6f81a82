"""A module or a package for each radar format. `table` lists them."""
