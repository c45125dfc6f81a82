"""Clutter and spokes in gridded depths, found from the data and mended."""
