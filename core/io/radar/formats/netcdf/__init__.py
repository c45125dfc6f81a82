"""Grids in CF NetCDF."""
