"""Tools that bring data in."""
