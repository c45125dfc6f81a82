"""Tools that make and use catchment tables."""
